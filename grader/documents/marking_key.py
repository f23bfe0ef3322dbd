"""The marking key: every student's keys and accepted ranges, on few pages."""

from grader.documents.key_texts import accepted_text, key_text
from grader.documents.paper_text import look_of, owner
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.messages import say
from grader.typeset.document import Document, Keys

_ON_A_PAGE = 120


def marking_key(record: Record) -> Document:
    language = record.layout.language
    ends = dict.fromkeys(owner(paper, record) for paper in record.papers[:1] + record.papers[-1:])
    return Document(
        look_of(record.layout),
        tuple(keys for paper in record.papers for keys in _keys(paper, record)),
        say("typeset.marking_key", language),
        instructions=(say("typeset.key_guide", language),),
        footer=f"{' – '.join(ends)} · {record.code}",
    )


def _keys(paper: Paper, record: Record) -> list[Keys]:
    language = record.layout.language
    entries = tuple(
        (key.label, key_text(key, posed.problem, language), accepted_text(key.low, key.high, "", language))
        for posed in paper.problems
        for key in posed.keys
    )
    name = "" if record.numbered else paper.student.name
    student = " · ".join(filter(None, (owner(paper, record), name)))
    return [Keys(student, entries[start : start + _ON_A_PAGE]) for start in range(0, len(entries), _ON_A_PAGE)]

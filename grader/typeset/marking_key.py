"""The marking key: every student's keys and accepted ranges, on few pages."""

from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.messages import say
from grader.typeset.document import Document, Keys
from grader.typeset.exam_papers import look_of, owner
from grader.typeset.key_texts import accepted_text, key_text


def marking_key(record: Record) -> Document:
    language = record.layout.language
    ends = dict.fromkeys(owner(paper, record) for paper in record.papers[:1] + record.papers[-1:])
    return Document(
        look_of(record.layout),
        tuple(_keys(paper, record) for paper in record.papers),
        say("typeset.marking_key", language),
        instructions=(say("typeset.key_guide", language),),
        footer=f"{' – '.join(ends)} · {record.code}",
    )


def _keys(paper: Paper, record: Record) -> Keys:
    language = record.layout.language
    entries = (
        (key.label, key_text(key, posed.problem, language), accepted_text(key.low, key.high, "", language))
        for posed in paper.problems
        for key in posed.keys
    )
    name = "" if record.numbered else paper.student.name
    return Keys(" · ".join(filter(None, (owner(paper, record), name))), tuple(entries))

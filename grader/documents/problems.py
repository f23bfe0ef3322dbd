"""The parts that problems give to a sheet."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from grader.content.blocks import Statement
from grader.messages import Language, say
from grader.typeset.document import Part, Room, Title
from grader.typeset.parts import labelled, problem_title, stages, worth


@dataclass(frozen=True)
class Numbering:
    """A problem's place in an exam: its number, its points and its answers' labels and ranges, by step name."""

    number: int
    labels: Mapping[str, str]
    points: float | None = None
    accepted: Mapping[str, str] = field(default_factory=dict)


def statement_parts(
    statement: Statement, numbering: Numbering, language: Language, room: float = 0, fillable: bool = True
) -> list[Part]:
    """A problem with its answer boxes, followed by `room` mm for working."""
    parts = labelled(statement.blocks, numbering.labels, fillable=fillable)
    working = [Room(say("typeset.room", language, number=numbering.number), room)] if room else []
    return [*stages(_title(statement.title, numbering, language), parts), *working]


def table_appendix(statements: Iterable[Statement], language: Language) -> list[Part]:
    """The tables that the problems need, each once."""
    tables = dict.fromkeys(table for statement in statements for table in statement.tables)
    return [Title(say("typeset.tables", language)), *tables] if tables else []


def _title(title: str, numbering: Numbering, language: Language) -> Title:
    return problem_title(
        numbering.number, title, language, "" if numbering.points is None else worth(numbering.points, language)
    )

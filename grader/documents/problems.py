"""The parts that problems give to a sheet and to a worked solution."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.content.blocks import Solution, Statement, Strong, Working
from grader.content.maths import Maths, Row, Space
from grader.messages import Language, say
from grader.typeset.document import Part, Room, Step, Title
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


def solution_parts(solution: Solution, numbering: Numbering, language: Language) -> list[Part]:
    notes = {
        name: say("typeset.accepted_range", language, range=text) for name, text in numbering.accepted.items() if text
    }
    return [_title(solution.title, numbering, language), *labelled(solution.blocks, numbering.labels, notes)]


def table_appendix(statements: Iterable[Statement], language: Language) -> list[Part]:
    """The tables that the problems need, each once."""
    tables = dict.fromkeys(table for statement in statements for table in statement.tables)
    return [Title(say("typeset.tables", language)), *tables] if tables else []


def formula_sheet(problems: Iterable[tuple[str, Sequence[Maths]]], language: Language) -> list[Part]:
    """Each problem's title and formulas. None is printed twice."""
    printed: set[Maths] = set()
    steps = []
    for title, formulas in problems:
        if line := tuple(
            Row((formula, Space(wide=True), Space(wide=True))) for formula in formulas if formula not in printed
        ):
            steps.append(Step(Working("", (Strong(title),), None, line, (), asked=False)))
        printed.update(formulas)
    return [Title(say("typeset.formulas", language)), *steps] if steps else []


def _title(title: str, numbering: Numbering, language: Language) -> Title:
    return problem_title(
        numbering.number, title, language, "" if numbering.points is None else worth(numbering.points, language)
    )

"""The documents that problems make: the sheet and the worked solution."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.content.blocks import Solution, Statement, Working
from grader.messages import Language, say
from grader.typeset.document import NewPage, Part, Room, Step, Title
from grader.typeset.parts import labelled, problem_title, stages, worth


@dataclass(frozen=True)
class Slot:
    """A problem's place in an exam: its number, its points and its answers' labels and ranges, by step name."""

    number: int
    labels: Mapping[str, str]
    points: float | None = None
    accepted: Mapping[str, str] = field(default_factory=dict)


def statement_parts(statement: Statement, slot: Slot, language: Language, room: float = 0) -> list[Part]:
    """A problem with its answer boxes, followed by `room` mm for working."""
    parts = labelled(statement.blocks, slot.labels, fillable=True)
    working = [Room(say("typeset.room", language), min(room, 220))] if room else []
    return [*stages(_title(statement.title, slot, language), parts), *working]


def solution_parts(solution: Solution, slot: Slot, language: Language) -> list[Part]:
    notes = {name: say("typeset.accepted_range", language, range=text) for name, text in slot.accepted.items() if text}
    return [_title(solution.title, slot, language), *labelled(solution.blocks, slot.labels, notes)]


def table_appendix(statements: Iterable[Statement], language: Language) -> list[Part]:
    """The tables that the problems need, each once."""
    tables = dict.fromkeys(table for statement in statements for table in statement.tables)
    return [NewPage(), Title(say("typeset.tables", language)), *tables] if tables else []


def formula_sheet(solutions: Sequence[Solution], language: Language) -> list[Part]:
    """The formulas that the problems use, each once and in symbols alone."""
    formulas = dict.fromkeys(step.formula for solution in solutions for step in solution.workings if step.formula)
    steps = (Step(Working("", (), formula, (formula,), (), asked=False)) for formula in formulas)
    return [Title(say("typeset.formulas", language)), *steps] if formulas else []


def _title(title: str, slot: Slot, language: Language) -> Title:
    return problem_title(slot.number, title, language, "" if slot.points is None else worth(slot.points, language))

"""One student's paper: their problems, givens, labels and keys."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any, NamedTuple

from grader.content.labels import label, open_label
from grader.exams.entries import equal_rules
from grader.exams.exam import Exam, Item
from grader.exams.met import NOTHING_MET, Met
from grader.exams.roster import Student
from grader.problems.draw import draw
from grader.problems.model import Answer, Problem, Variant
from grader.problems.solve import carried_over, evaluate, restore
from grader.problems.theory import reordered

_OTHER_SEEDS = 30


class Key(NamedTuple):
    """The key to one answer. `low` and `high` bound what is accepted; they are None for text."""

    label: str
    name: str
    value: float | str
    unit: str
    low: float | None
    high: float | None
    points: float


@dataclass(frozen=True, slots=True)
class Posed:
    """A problem as it stands on one sheet."""

    item: Item
    given: Mapping[str, Any]
    keys: tuple[Key, ...]

    @property
    def problem(self) -> Problem:
        return self.item.problem

    @property
    def by_hand(self) -> float:
        """Those of its points that are for the working."""
        return self.item.rules.by_hand

    @property
    def points(self) -> float:
        return round(sum(key.points for key in self.keys) + self.by_hand, 9)

    @property
    def labels(self) -> dict[str, str]:
        """By the step's name."""
        return {key.name: key.label for key in self.keys}

    def variant(self) -> Variant:
        """For printing: the recorded givens and keys, with the other steps worked out."""
        answers = tuple(Answer(key.name, key.value, key.unit, key.low, key.high) for key in self.keys)
        return Variant(self.problem, self.given, evaluate(self.problem, self.given), answers)


@dataclass(frozen=True, slots=True)
class Paper:
    student: Student
    file_name: str
    """The id, made safe and distinct on every file system; without a suffix."""
    problems: tuple[Posed, ...]
    id: str = ""
    """Permanent, and never another paper's: the numbers were drawn for it, whatever becomes of the student's id."""

    @property
    def keys(self) -> list[Key]:
        return [key for posed in self.problems for key in posed.keys]

    @property
    def open_labels(self) -> frozenset[str]:
        return frozenset(open_label(number) for number, posed in enumerate(self.problems, 1) if posed.problem.is_open)

    @property
    def points(self) -> float:
        return round(sum(posed.points for posed in self.problems), 9)


@dataclass(frozen=True)
class Design:
    """What a student brings from an earlier exam: their givens, or else the seed and the id to draw them with."""

    given: Mapping[str, Any] = field(default_factory=dict)
    seed: str = ""
    drawn_for: str = ""


def pose(variant: Variant, number: int = 1, item: Item | None = None) -> Posed:
    """A variant as problem `number` of a sheet; marked by the default rules unless its `item` is given."""
    item = item or Item(variant.problem.id, variant.problem, equal_rules(variant.problem))
    keys = []
    for index, answer in enumerate(variant.answers):
        own = item.rules.tolerances.get(answer.name)
        low, high = own.around(float(answer.value)) if own else (answer.low, answer.high)
        keys.append(
            Key(label(number, index), answer.name, answer.value, answer.unit, low, high, item.rules.points[answer.name])
        )
    return Posed(item, variant.given, tuple(keys))


def draw_paper(
    exam: Exam,
    student: Student,
    file_name: str,
    paper_id: str = "",
    designs: Mapping[str, Design] | None = None,
    met: Met = NOTHING_MET,
) -> Paper:
    """The paper's id is the student's, unless another is given. `designs` are by the item's key."""
    paper_id = paper_id or student.id
    posed = []
    for number, item in enumerate(exam.items_for(paper_id, met), 1):
        if not (design := (designs or {}).get(item.key)):
            variant = _unmet_variant(item.problem, item.seed_in(exam), paper_id, met)
        elif design.given:
            variant = carried_over(item.problem, design.given)
        else:
            variant = draw(item.problem, design.seed, design.drawn_for)
        posed.append(pose(variant, number, item))
    return Paper(student, file_name, tuple(posed), paper_id)


def _unmet_variant(problem: Problem, seed: str, paper_id: str, met: Met) -> Variant:
    """The seed's own variant, unless the student has met its numbers and other seeds give others."""
    first = draw(problem, seed, paper_id)
    others = (draw(problem, f"{seed} unmet {number}", paper_id) for number in range(_OTHER_SEEDS))
    return next((variant for variant in chain([first], others) if not met.has_numbers(problem, variant.given)), first)


def rekeyed(paper: Paper, exam: Exam) -> Paper:
    """The same paper, with the same givens, under a corrected exam."""
    posed = []
    for number, old in enumerate(paper.problems, 1):
        item = exam.items[old.item.key]
        known = {name: value for name, value in old.given.items() if name not in item.problem.steps}
        if old.problem.question and item.problem.question:
            known = reordered(old.problem.question, item.problem.question, known)
        posed.append(pose(restore(item.problem, known), number, item))
    return replace(paper, problems=tuple(posed))

"""Marking one question for all students in turn. Nothing here marks the class."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.exams.exam import Item
from grader.jobs.grades.decisions import deciding, note_page_change
from grader.jobs.grades.grading import Grading
from grader.messages import message
from grader.results.examinees import Examinee
from grader.results.hand_marks import UNMARKED, HandMark, HandPoints
from grader.results.rubrics import ItemChange, changed

POINTS, ITEMS = "points", "items"
"""The parts of a mark that a fault may be about."""


@dataclass(frozen=True)
class PileEntry:
    """One student who was set the problem."""

    examinee: Examinee
    hand: HandPoints
    is_due: bool
    """They are known to have sat the exam, so their working must be marked."""

    @property
    def id(self) -> str:
        return self.examinee.student.id

    @property
    def is_marked(self) -> bool:
        return self.hand.points is not None


@dataclass(frozen=True)
class Pile:
    """The students who were set one problem, whatever its number on their sheets."""

    item: Item
    turns: Sequence[PileEntry]

    @property
    def due(self) -> list[PileEntry]:
        return [turn for turn in self.turns if turn.is_due]

    @property
    def marked(self) -> int:
        return sum(turn.is_marked for turn in self.turns)

    def turn(self, student: str) -> PileEntry:
        """With no student, the first who is not marked."""
        if not student:
            return next((turn for turn in self.due if not turn.is_marked), (self.due or self.turns)[0])
        if found := next((turn for turn in self.turns if turn.id == student), None):
            return found
        raise InputError(message("hand.not_on_paper", id=student, problem=self.item.key))

    def beside(self, student: str, step: int) -> PileEntry | None:
        """The next that is due, or with a step of -1 the one before."""
        turns = list(self.turns)[::step]
        after = turns[[turn.id for turn in turns].index(student) + 1 :]
        return next((turn for turn in after if turn.is_due), None)

    def next_unmarked(self, student: str) -> PileEntry | None:
        """After the last student it goes on from the first."""
        at = [turn.id for turn in self.turns].index(student)
        others = [*self.turns[at + 1 :], *self.turns[:at]]
        return next((turn for turn in others if turn.is_due and not turn.is_marked), None)

    def having(self, item: str) -> int:
        return sum(item in (turn.hand.mark.items or ()) for turn in self.turns)


def piles(grading: Grading) -> dict[str, Pile]:
    """Each problem with points by hand that somebody was set, in the order of the exam file."""
    items = {key: item for key, item in grading.record.exam.items.items() if item.rules.by_hand}
    turns: dict[str, list[PileEntry]] = {key: [] for key in items}
    in_review = {student for entry in grading.intake.sorted_out.review for student in entry.students}
    # Before anything is handed in, the working is on paper, and anybody may have some.
    is_on_paper = not grading.ledger.received
    for examinee in grading.examinees if items else ():
        decisions = grading.decisions(examinee)
        is_marked = any(hand.mark.is_given for hand in decisions.hand.values())
        has_sat = bool(examinee.work or decisions.answers or decisions.adjust) or examinee.student.id in in_review
        for key in (posed.item.key for posed in examinee.paper.problems if posed.by_hand):
            turns[key].append(
                PileEntry(examinee, decisions.hand.get(key, UNMARKED), is_on_paper or is_marked or has_sat)
            )
    return {key: Pile(items[key], own) for key, own in turns.items() if own}


def pile_of(grading: Grading, problem: str) -> Pile:
    if pile := piles(grading).get(problem):
        return pile
    raise InputError(message("rubric.no_question", problem=problem))


def mark_question(
    folder: Path,
    problem: str,
    student: str,
    mark: HandMark | None,
    changes: Mapping[str, ItemChange],
    receipt: str = "",
) -> tuple[Pile, dict[str, InputError]]:
    """Keep a mark and changes to the rubric. Returns the pile as it now is, and why any of them was not kept.

    `receipt` is that of the online attempt that the page showed.
    """
    faults = {}
    with deciding(folder) as grading:
        grading.turn_to(receipt)
        examinee = pile_of(grading, problem).turn(student).examinee
        rubric = grading.rubric(problem)
        if mark and len(rubric.chosen(mark.items or ())) != len(mark.items or ()):
            faults[ITEMS] = InputError(message("rubric.item_gone"))
        elif mark:
            try:
                grading.give(examinee, problem, mark)
            except InputError as fault:
                faults[POINTS] = fault
        for name, change in changes.items():
            try:
                grading.keep_rubric(problem, changed(grading.rubric(problem), change))
            except InputError as fault:
                faults[name] = fault
        if mark or changes:
            note_page_change(folder)
        return pile_of(grading, problem), faults

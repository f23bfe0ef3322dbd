"""Marks that a person gives to a whole problem: for its working, or in place of all its points.

The ledger keeps each with what the problem was worth then. So it follows when the points change, and stops counting
when it would mean something else.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import msgspec

from grader.content.labels import open_label
from grader.content.numbers import points_field
from grader.errors import InputError
from grader.exams.names import may_be_same
from grader.exams.paper import Paper, Posed
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.messages import message
from grader.problems import seeds
from grader.results.examinees import Examinee
from grader.results.rubrics import ROUNDING, Rubric, RubricItem


class HandMark(msgspec.Struct, frozen=True, omit_defaults=True):
    """One student's, for one problem. With neither points nor items, the problem is not marked."""

    points: float | None = None
    """They count in place of what the items earn."""
    items: tuple[str, ...] | None = None
    """The ids of the chosen items of the problem's rubric. An empty tuple is a mark too: none of them applies."""
    comment: str = ""

    @property
    def is_given(self) -> bool:
        return self.points is not None or self.items is not None


class StoredMark(msgspec.Struct, frozen=True, omit_defaults=True):
    """One that was taken back stays, with an empty mark, so that an old table does not bring it back."""

    identity: str
    student: str
    """Their id at the time."""
    problem: str
    """Its `Item.key`, which is the same on every sheet."""
    mark: HandMark
    order: int
    """Larger is later."""
    by_hand: float
    """The problem's points for working at the time; 0 if the mark replaced all its points."""
    worths: tuple[float, ...]
    """Of each answer at the time."""
    table: str = ""
    """The name of the table that gave it; empty if a page did."""
    last_cell: float | str | None = None
    """What the last table that spoke of it said."""
    sat: tuple[str, str] | None = None
    """On a numbered exam, the name and the sheet of a student from whom no answers had come."""
    about: str = ""
    """For an online attempt, a digest of what the problem showed to its marker. See `marked_work`."""


@dataclass(frozen=True, slots=True)
class HandPoints:
    """A hand mark as it counts today."""

    mark: HandMark = HandMark()  # noqa: RUF009 (it is frozen)
    points: float | None = None
    """In today's points. None if the problem is not marked, or its mark no longer counts."""
    is_outdated: bool = False
    rubric: Rubric | None = None
    """If that is what gives the points."""

    @property
    def items(self) -> list[RubricItem]:
        """Those that give the points."""
        return self.rubric.chosen(self.mark.items or ()) if self.rubric else []


UNMARKED = HandPoints()
ClassHandMarks = dict[tuple[str, str, str], StoredMark]
"""By the student's identity today, the problem, and what the mark is about."""


def marked_work(examinee: Examinee, problem: str) -> str:
    """Two attempts share a mark only if they have the same numbers, answers and photos. Empty for other work."""
    if not (work := examinee.work) or not (online := work.online):
        return ""
    number, posed = next(each for each in enumerate(examinee.paper.problems, 1) if each[1].item.key == problem)
    texts = [work.answers.get(label, ()) for label in (open_label(number), *(key.label for key in posed.keys))]
    return seeds.digest(online.paper, online.numbers, *map(" | ".join, texts), *online.photos).hex()[:12]


def most_by_hand(posed: Posed) -> float:
    """The most that a person can give."""
    return posed.by_hand or posed.points


def check_hand_points(points: float, posed: Posed) -> None:
    """A problem that is dropped is worth nothing, whatever is given."""
    most = most_by_hand(posed)
    if not points >= 0 or (most and points > most + ROUNDING):
        key = "hand.over_working" if posed.by_hand else "hand.over_problem"
        raise InputError(message(key, points=points_field(points, 4), most=points_field(most)))


def by_identity(stored: Iterable[StoredMark], record: Record) -> ClassHandMarks:
    """The marks of a student who was merged into another go with them."""
    merged = {gone.id: heir.id for gone in record.withdrawn if (heir := _heir(gone, record))}
    moved = (msgspec.structs.replace(own, identity=merged.get(own.identity, own.identity)) for own in stored)
    return {(own.identity, own.problem, own.about): own for own in sorted(moved, key=lambda own: own.order)}


def _heir(gone: Paper, record: Record) -> Paper | None:
    """Whoever has since taken a removed student's id is that student only if the names agree."""
    holder = next((paper for paper in record.papers if paper.student.id == gone.student.id), None)
    if holder and may_be_same(holder.student.name, gone.student.name):
        return holder
    return record.papers_today.get(gone.id)


def known_by_marks(marks: ClassHandMarks) -> dict[Student, str]:
    """Those who sat a numbered exam and handed in no answers, each with their sheet."""
    sat = {
        own.identity: (Student(own.student, own.sat[0]), own.sat[1])
        for own in marks.values()
        if own.sat and own.mark.is_given
    }
    return dict(sat.values())


def standing_marks(examinee: Examinee, marks: ClassHandMarks, mates: Iterable[str]) -> Mapping[str, StoredMark]:
    """By problem. A member of a group who has no mark of their own has the latest that a mate was given."""
    if not marks:
        return {}
    found, mates = {}, list(mates)
    for problem in (posed.item.key for posed in examinee.paper.problems):
        # A mark that was given before any hand-in is for the first.
        abouts = [marked_work(examinee, problem), *(() if examinee.is_later_attempt else ("",))]
        own, *others = (
            next((marks[who, problem, about] for about in abouts if (who, problem, about) in marks), None)
            for who in (examinee.identity, *mates)
        )
        if not own or not own.mark.is_given:
            shared = [mark for mark in others if mark and mark.mark.is_given]
            own = max(shared, key=lambda mark: mark.order, default=own)
        if own:
            found[problem] = own
    return found


def counted(stored: StoredMark, posed: Posed, rubric: Rubric) -> HandPoints:
    mark, most = stored.mark, most_by_hand(posed)
    if mark.points is None and mark.items is not None and posed.by_hand:
        return HandPoints(mark, rubric.earned(mark.items), rubric=rubric)
    # A mark for working counts for nothing while the problem has no points for that.
    if mark.points is None or not most or (stored.by_hand and not posed.by_hand):
        return HandPoints(mark)
    if not _means_the_same(stored, posed):
        return HandPoints(mark, is_outdated=True)
    before = stored.by_hand or sum(stored.worths)
    return HandPoints(mark, most if mark.points >= before - ROUNDING else round(mark.points * most / before, 6))


def _means_the_same(stored: StoredMark, posed: Posed) -> bool:
    """A mark for a whole problem cannot follow when one of its answers is dropped: who knows what that one earned?"""
    if stored.by_hand or posed.by_hand:
        return bool(stored.by_hand and posed.by_hand)
    return [bool(worth) for worth in stored.worths] == [bool(key.points) for key in posed.keys]

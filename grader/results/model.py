"""The marks of a whole class."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from grader.exams.paper import Paper, Posed
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.marking.mark import Mark
from grader.messages import Message, joined, message
from grader.results.hand_marks import UNMARKED, HandPoints
from grader.submissions.identity.merging import StudentWork
from grader.submissions.model import Lms, Review
from grader.submissions.pictures import Pictures

Marks = tuple[tuple[Mark, ...], ...]
"""For each problem of a paper."""


def earned(posed: Posed, marks: tuple[Mark, ...], hand: HandPoints) -> float:
    """A hand mark is for the working. Where the problem has no points for that, it replaces the answers' points."""
    if hand.points is not None and not posed.by_hand:
        return hand.points
    return sum(mark.points for mark in marks) + (hand.points or 0)


@dataclass(frozen=True, slots=True)
class Result:
    """One student's marks. The paper's own `student` is a numbered sheet, or whoever the paper was made for."""

    student: Student
    file_name: str
    paper: Paper
    work: StudentWork | None
    marks: Marks
    submitted: bool
    points: float
    max_points: float
    grade: float
    passed: bool
    comment: str = ""
    adjustment: float = 0
    hand: Mapping[str, HandPoints] = field(default_factory=dict)
    """By the problem's `Item.key`."""
    attempt: int = 0
    """The number of the online attempt that counts; 0 if none does."""
    handed_in: datetime | None = None
    """When that attempt was."""
    late_days: int = 0
    penalty: float = 0
    """The points that lateness cost. `points` is what is left."""
    is_at_work: bool = False
    """They are answering online, in an attempt that is neither handed in nor over."""

    def by_hand(self, posed: Posed) -> HandPoints:
        return self.hand.get(posed.item.key, UNMARKED)

    @property
    def problem_points(self) -> list[float]:
        return [
            earned(posed, marks, self.by_hand(posed))
            for posed, marks in zip(self.paper.problems, self.marks, strict=True)
        ]

    @property
    def unmarked(self) -> list[int]:
        """The numbers of the problems that wait for a person's mark. An absent student has none."""
        if not self.submitted:
            return []
        return [
            number
            for number, posed in enumerate(self.paper.problems, 1)
            if (hand := self.by_hand(posed)).is_outdated or (posed.by_hand and hand.points is None)
        ]

    def is_replaced(self, posed: Posed) -> bool:
        """Whether a hand mark counts in place of the problem's answers."""
        return not posed.by_hand and self.by_hand(posed).points is not None

    @property
    def is_answered(self) -> bool:
        return not self.lacks_points or any(mark.status != "blank" or mark.overridden for _, mark in self.by_answer())

    @property
    def lacks_points(self) -> bool:
        """Whether the answers that count have earned nothing. Points by hand say nothing about them."""
        if not self.hand:
            return not self.points
        marks = [mark for posed, mark in self.by_answer() if mark.key.points and not self.is_replaced(posed)]
        return bool(marks) and sum(mark.points for mark in marks) + self.adjustment <= 0

    @property
    def has_blank(self) -> bool:
        counting = (mark for posed, mark in self.by_answer() if not self.is_replaced(posed))
        return any(mark.status == "blank" and mark.key.points and not mark.overridden for mark in counting)

    def by_answer(self) -> Iterator[tuple[Posed, Mark]]:
        for posed, marks in zip(self.paper.problems, self.marks, strict=True):
            for mark in marks:
                yield posed, mark


@dataclass(frozen=True)
class Results:
    record: Record
    students: tuple[Result, ...]
    review: tuple[Review, ...]
    warnings: tuple[Message, ...] = ()
    lms: Lms | None = None
    causes: Mapping[str, Message] = field(default_factory=dict)
    """Why a student's grade differs from the last run's."""
    pictures: Pictures = field(default_factory=Pictures, compare=False)

    @cached_property
    def open_entries(self) -> Mapping[str, list[Review]]:
        """The review entries that may change a student's grade, by student."""
        entries: dict[str, list[Review]] = {}
        for item in self.review:
            if item.kind in ("replaced", "outdated-points"):
                continue
            for student in item.students:
                entries.setdefault(student, []).append(item)
        return entries

    def is_waiting(self, result: Result) -> bool:
        """Whether a grade would mislead before the student's files are reviewed, or their working is marked.

        Points from the instructor alone make no grade for a student whose first answers are still to come.
        """
        is_early = result.is_at_work and result.submitted and not result.work
        return bool(result.unmarked) or is_early or self.awaits_review(result)

    def awaits_review(self, result: Result) -> bool:
        if not (entries := self.open_entries.get(result.student.id)):
            return False
        if any(item.holds_grade for item in entries):
            return True
        return result.lacks_points or (result.has_blank and any(item.ungraded for item in entries))

    @property
    def has_hand_ins(self) -> bool:
        return any(result.attempt for result in self.students)

    @property
    def submitted(self) -> list[Result]:
        return [result for result in self.students if result.submitted]

    @cached_property
    def graded(self) -> list[Result]:
        """Those who have a grade: nobody gets a zero for work that is missing or still to be reviewed."""
        return [result for result in self.students if result.submitted and not self.is_waiting(result)]

    @property
    def waiting(self) -> list[Result]:
        return list(filter(self.is_waiting, self.students))

    @property
    def in_review(self) -> list[Result]:
        return list(filter(self.awaits_review, self.students))

    @property
    def unmarked_summary(self) -> Message | None:
        """How many wait for points by hand, and for which problems."""
        if not (waiting := [numbers for result in self.students if (numbers := result.unmarked)]):
            return None
        counts = sorted(Counter(number for numbers in waiting for number in numbers).items())
        parts = [message("hand.waiting_for", count=count, number=number) for number, count in counts]
        problems = joined(parts, ", ")
        return message("hand.waiting", count=len(waiting), problems=problems)

    @cached_property
    def with_answers(self) -> list[Result]:
        """Those whose answers are settled, whether or not their working has been marked."""
        settled = (result for result in self.submitted if not self.awaits_review(result))
        return [result for result in settled if result.work or not result.hand]

    @property
    def missing(self) -> list[Result]:
        return [
            result for result in self.students if not (result.submitted or result.is_at_work or self.is_waiting(result))
        ]

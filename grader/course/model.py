"""A course as its file describes it, and how each student's grade arose.

Grades are exact fractions on the course's scale. Show an unrounded one with `exact.cut`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Literal

from grader.errors import Place
from grader.exams.roster import Student
from grader.exams.settings import Scale
from grader.messages import Language, Message
from grader.results.model import Result, Results


@dataclass(frozen=True)
class MarksColumn:
    """Where a table holds marks from outside, and what full marks are."""

    heading: str
    top: Fraction
    worksheets: tuple[str, ...] = ()


@dataclass(frozen=True)
class Assessment:
    """An exam folder, or else a column of the table at `path`. Its name is unique in the course."""

    name: str
    path: Path
    column: MarksColumn | None = None
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class CoursePart:
    name: str
    assessments: tuple[Assessment, ...]
    weight: Fraction
    """As written. It is 0 for a part that gives a bonus."""
    best: int | None = None
    at_least: Fraction | None = None
    resit: Assessment | None = None
    keeps_better: bool = False
    """A resit counts only if it is better."""
    bonus: Fraction = Fraction(0)
    """What full marks in this part add to the course grade."""

    @property
    def with_resit(self) -> tuple[Assessment, ...]:
        return (*self.assessments, self.resit) if self.resit else self.assessments

    @property
    def folders(self) -> tuple[Path, ...]:
        """Of its exams and its resit. They may not exist yet."""
        return tuple(each.path for each in self.with_resit if not each.column)


@dataclass(frozen=True)
class Personal:
    """What the course file says about one student, who is named as it was typed."""

    student: str
    place: Place
    excused: frozenset[str] = frozenset()
    """The names of assessments."""
    bonus: Fraction = Fraction(0)
    other_ids: tuple[str, ...] = ()
    """What exams or tables call them."""


@dataclass(frozen=True)
class Course:
    path: Path
    roster: Path
    parts: tuple[CoursePart, ...]
    scale: Scale = field(default_factory=Scale)
    title: str = ""
    language: Language | None = None
    """If the file states it; see `CourseGrades.language`."""
    id_column: str | None = None
    name_columns: tuple[str, ...] = ()
    cap: Fraction | None = None
    """The highest grade of a student who misses a part's minimum."""
    bonus_can_pass: bool = True
    """Otherwise only those who pass without it get their bonus."""
    personal: tuple[Personal, ...] = ()
    ignored: tuple[str, ...] = ()
    """The ids of people who have marks and are known not to be on the roster."""
    warnings: tuple[Message, ...] = ()

    @property
    def assessments(self) -> tuple[Assessment, ...]:
        """Each once, in the file's order, with the resits last."""
        usual = (each for part in self.parts for each in part.assessments)
        return tuple(dict.fromkeys((*usual, *(part.resit for part in self.parts if part.resit))))

    @property
    def folders(self) -> tuple[Path, ...]:
        return tuple(each.path for each in self.assessments if not each.column)


@dataclass(frozen=True)
class Earned:
    """What a student has in one assessment, before the course's rules."""

    points: Fraction
    max_points: Fraction
    is_waiting: bool = False
    result: Result | None = field(default=None, compare=False)
    """In an exam. Its student may have another id than the roster's."""

    @property
    def share(self) -> Fraction:
        return self.points / self.max_points if self.max_points else Fraction(0)


ScoreState = Literal["counted", "dropped", "replaced", "excused", "not-sat", "waiting", "not-held"]


@dataclass(frozen=True)
class Score:
    """One assessment in one student's part.

    counted    it was sat, and is in the part's grade
    dropped    it was sat, and is not among the best; or it is a resit that was no better
    replaced   it was sat, and the resit counts in its place
    not-sat, not-held    it is 0 if it `counts`
    """

    assessment: Assessment
    state: ScoreState
    grade: Fraction | None
    """None unless it was sat and is settled."""
    counts: bool
    """The part's grade is the mean of the scores that count, with 0 for one that has no grade."""
    earned: Earned | None = None


@dataclass(frozen=True)
class PartGrade:
    part: CoursePart
    scores: tuple[Score, ...]
    resit: Score | None
    grade: Fraction | None
    """None if the student waits in this part or is excused from all of it."""
    weight: Fraction = Fraction(0)
    """Its share of this student's total. Their shares add up to 1, without the parts that they are excused from."""

    @property
    def with_resit(self) -> tuple[Score, ...]:
        return (*self.scores, self.resit) if self.resit else self.scores

    @property
    def is_waiting(self) -> bool:
        return any(score.state == "waiting" for score in self.with_resit)

    @property
    def is_excused(self) -> bool:
        return self.grade is None and not self.is_waiting

    @property
    def misses_minimum(self) -> bool:
        return self.grade is not None and self.part.at_least is not None and self.grade < self.part.at_least


Verdict = Literal["passed", "below-pass", "below-minimum", "waiting", "excused"]
"""The last means excused from every part, so that nothing is left to grade."""


@dataclass(frozen=True)
class StudentGrade:
    student: Student
    parts: tuple[PartGrade, ...]
    verdict: Verdict
    bonus: Fraction = Fraction(0)
    """What counts of it: the student's own, and that of the bonus parts."""
    total: Fraction | None = None
    """The weighted parts and the bonus, at most the scale's maximum. Not rounded."""
    grade: Fraction | None = None
    """The total, rounded, and then capped if a minimum is missed."""
    is_capped: bool = False
    withheld_bonus: Fraction = Fraction(0)
    """A bonus that does not count, because the student does not pass without it."""
    so_far: Fraction | None = None
    """The weighted parts, as if the course had only the assessments that were held. Not rounded."""

    @property
    def passed(self) -> bool | None:
        return None if self.grade is None else self.verdict == "passed"

    @property
    def has_sat(self) -> bool:
        """Whether they took part in anything."""
        return any(score.earned for part in self.parts for score in part.with_resit)


@dataclass(frozen=True)
class CourseGrades:
    course: Course
    students: tuple[StudentGrade, ...]
    """In the roster's order."""
    results: Mapping[str, Results] = field(default_factory=dict)
    """Of each exam folder that exists, by the assessment's name."""
    not_held: tuple[Assessment, ...] = ()
    """Those that do not exist yet, or in which nobody has marks yet. Resits are among them."""
    warnings: tuple[Message, ...] = ()
    personal: Mapping[str, list[Personal]] = field(default_factory=dict)
    """By the roster's id."""

    @property
    def language(self) -> Language:
        """The course file's, or else that of its first exam."""
        return self.course.language or next((each.record.layout.language for each in self.results.values()), "en")

    @property
    def is_provisional(self) -> bool:
        """Whether the grades count a 0 for an assessment that is still to come."""
        return any(each in self.not_held for part in self.course.parts if part.weight for each in part.assessments)

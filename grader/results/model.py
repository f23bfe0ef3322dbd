"""The marks of a whole class."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.errors import InputError, suggest
from grader.exams.assembled import assembled
from grader.exams.paper import Paper, Posed
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.exams.settings import Credit, Scale
from grader.files.names import FileNames
from grader.marking.mark import Mark
from grader.marking.marker import mark_problem
from grader.messages import Message, clipped, message
from grader.problems.solve import evaluate
from grader.problems.tolerance import as_key, within
from grader.results.overrides import AnswerOverride, Overrides, StudentOverride
from grader.submissions.identity.merging import Assignment, Work
from grader.submissions.model import Lms, Review

_NO_OVERRIDE = StudentOverride()
_PROBED = 25
"""Papers on which each problem's recorded key is worked out again."""
Marks = tuple[tuple[Mark, ...], ...]
"""For each problem of a paper."""


class Sitter(NamedTuple):
    student: Student
    file_name: str
    paper: Paper
    work: Work | None


@dataclass(frozen=True, slots=True)
class Result:
    """One student's marks. On a numbered exam the paper's own `student` is the sheet."""

    student: Student
    file_name: str
    paper: Paper
    work: Work | None
    marks: Marks
    submitted: bool
    points: float
    max_points: float
    grade: float
    passed: bool
    comment: str = ""
    adjustment: float = 0

    @property
    def is_answered(self) -> bool:
        return bool(self.points) or any(mark.status != "blank" or mark.overridden for _, mark in self.by_answer())

    @property
    def has_blank(self) -> bool:
        return any(m.status == "blank" and m.key.points and not m.overridden for _, m in self.by_answer())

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

    @cached_property
    def open_entries(self) -> Mapping[str, list[Review]]:
        """The review entries that may change a student's grade, by student."""
        entries: dict[str, list[Review]] = {}
        for item in self.review:
            for student in item.students if item.reason.key != "submissions.replaced" else ():
                entries.setdefault(student, []).append(item)
        return entries

    def is_waiting(self, result: Result) -> bool:
        """Whether a student's grade would be misleading before their files have been reviewed."""
        if not (entries := self.open_entries.get(result.student.id)):
            return False
        return not result.points or (result.has_blank and any(item.ungraded for item in entries))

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
    def missing(self) -> list[Result]:
        return [result for result in self.students if not result.submitted and not self.is_waiting(result)]


def sitters(record: Record, assignment: Assignment) -> list[Sitter]:
    """On a numbered exam, the students are those who submitted."""
    if not record.numbered:
        return [Sitter(p.student, p.file_name, p, assignment.works.get(p.student.id)) for p in record.papers]
    sheets, names = {paper.student.id: paper for paper in record.papers}, FileNames()
    works = sorted(assignment.works.values(), key=lambda work: work.student.id)
    papers = [sheets.get(work.variant) or assembled(work.variant, sheets) for work in works]
    return [Sitter(w.student, names.of(w.student.id), paper, w) for w, paper in zip(works, papers, strict=True)]


def check_overrides(overrides: Overrides, students: Mapping[str, object]) -> None:
    for name, override in overrides.students.items():
        if name not in students:
            raise InputError(
                message("grade.override_student", name=name, remedy=suggest(name, students)), override.place
            )


def mark_paper(paper: Paper, work: Work | None, override: StudentOverride | None, credit: Credit) -> Marks:
    own = override.by_label(paper) if override else {}
    answers, doubts = (work.answers, work.doubts) if work else ({}, {})
    if own:
        answers = {**answers, **{label: (item.answer,) for label, item in own.items() if item.answer is not None}}
        doubts = {label: doubt for label, doubt in doubts.items() if label not in own or own[label].answer is None}
    marks = [tuple(mark_problem(posed, answers, credit, doubts)) for posed in paper.problems]
    if own:
        marks = [tuple(_overridden(mark, own.get(mark.key.label), work) for mark in problem) for problem in marks]
    return tuple(marks)


def totalled(sitter: Sitter, marks: Marks, override: StudentOverride | None, scale: Scale) -> Result:
    override = override or _NO_OVERRIDE
    earned = sum([mark.share * mark.key.points for problem in marks for mark in problem])
    max_points = sitter.paper.points
    points = round(min(max(earned + override.adjust, 0.0), max_points), 6)
    grade = scale.grade(points, max_points)
    submitted = sitter.work is not None or bool(override.adjust or override.by_label(sitter.paper))
    passed = submitted and grade >= scale.pass_mark
    return Result(*sitter, marks, submitted, points, max_points, grade, passed, override.comment, override.adjust)


def _overridden(mark: Mark, override: AnswerOverride | None, work: Work | None) -> Mark:
    if override is None:
        return mark
    typed = " | ".join(work.answers.get(mark.key.label, ())) if work else ""
    mark = mark._replace(text=typed or mark.text, comment=override.comment, overridden=override.answer is not None)
    if override.points is None:
        return mark
    # 3.33 means all of 10/3; an answer that is dropped is worth nothing, whatever was decided before.
    worth = mark.key.points
    if worth and override.points > worth + 0.005:
        cause = message("grade.override_points", points=f"{override.points:g}", worth=f"{worth:.4g}")
        raise InputError(cause, override.place)
    share = 1.0 if override.points >= worth - 0.005 else override.points / worth
    return mark._replace(share=share, overridden=True)


def answers_to_review(result: Result, override: StudentOverride | None = None) -> Iterator[Review]:
    """Unreadable answers, labels that the sheet does not have, and unlabelled text that may be a missing answer."""
    if not (work := result.work):
        return
    student, file = result.student.id, work.files[-1]
    labels = set(override.answers if override else ())
    for problem in result.marks:
        for mark in problem:
            labels.add(mark.key.label)
            if mark.status == "unreadable" and not mark.overridden and mark.key.points:
                text = clipped(mark.text)
                fields = {"student": student, "label": mark.key.label, "text": text, "cause": mark.reason}
                yield Review(file, message("grade.unreadable", **fields), (student,), ungraded=False)
    strays = [label for label, texts in work.answers.items() if texts and label not in labels]
    if strays and file not in work.seen:
        reason = message("grade.strays", student=student, labels=", ".join(strays[:12]), label=strays[0])
        yield Review(file, reason, (student,), ungraded=False)
    if work.unplaced and result.has_blank:
        yield from work.unplaced


def drifted(record: Record) -> list[Message]:
    """The problems whose recorded key the engine no longer reproduces."""
    probes: dict[str, list[Posed]] = {}
    for paper in record.papers[: 20 * _PROBED]:
        for posed in paper.problems:
            probes.setdefault(posed.item.key, []).append(posed)
    return [
        message("grade.drift", problem=key)
        for key, all_posed in probes.items()
        if not all(map(_reproduces, all_posed[:_PROBED]))
    ]


def _reproduces(posed: Posed) -> bool:
    if posed.problem.question:
        return True
    try:
        values = evaluate(posed.problem, posed.given)
    except InputError:
        return False
    pairs = ((as_key(values[key.name]), key.value) for key in posed.keys)
    return all(a == b if isinstance(a, str) or isinstance(b, str) else within(a, b, b) for a, b in pairs)

"""The review list as a form: its entries gathered into cases."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from grader.exams.paper import Posed
from grader.jobs.grades.grading import Grading
from grader.marking.mark import Mark
from grader.messages import Message
from grader.results.decisions import Outdated, answer_token, stray_answers, strays_token
from grader.results.model import Result, Results
from grader.submissions.model import Answers, Review, ReviewKind, Submission

Subject = Literal["answer", "strays", "file", "paper", "fall", "adjustment", "notice", "scan"]
_SUBJECTS: Mapping[ReviewKind, Subject] = {
    "unreadable-answer": "answer",
    "outdated-decision": "answer",
    "stray-label": "strays",
    "other-paper": "paper",
    "grade-fell": "fall",
    "outdated-adjustment": "adjustment",
    "no-points": "notice",
    "outdated-points": "notice",
    "stored-file": "notice",
    "doubtful-box": "scan",
    "missing-page": "scan",
}


@dataclass(frozen=True)
class Case:
    """The entries that one decision settles. The names of its fields end in `key`, which is the same on every page."""

    key: str
    subject: Subject
    entry: Review
    reasons: tuple[Message, ...]
    students: tuple[Result, ...]
    submission: Submission | None = None
    shown: str = ""
    """What tells later whether it still is as the page showed it."""
    posed: Posed | None = None
    mark: Mark | None = None
    outdated: Outdated | None = None
    strays: Answers = field(default_factory=dict)


def field_key(*name: str) -> str:
    """What the names of a case's fields end in."""
    return hashlib.sha256(repr(name).encode()).hexdigest()[:12]


def is_about_file(item: Review) -> bool:
    return item.kind not in _SUBJECTS


def cases_of(results: Results, grading: Grading) -> list[Case]:
    """Scanned boxes and pages are left to their own pages."""
    readings = {version.name: version.reading for version in grading.intake.versions}
    scanned = {name for name, reading in readings.items() if reading.scan}
    grouped: dict[tuple[Subject, str, str], list[Review]] = {}
    for item in results.review:
        subject = _SUBJECTS.get(item.kind, "file")
        if subject == "scan" or (subject == "file" and item.file in scanned):
            continue
        about = item.students[0] if item.students and subject != "file" else item.file
        grouped.setdefault((subject, about, item.label), []).append(item)
    by_id = {result.student.id: result for result in results.students}
    cases = []
    for name, entries in grouped.items():
        concerned = dict.fromkeys(student for item in entries for student in item.students)
        case = Case(
            key=field_key(*name),
            subject=name[0],
            entry=entries[0],
            reasons=tuple({str(item.reason): item.reason for item in entries}.values()),
            students=tuple(by_id[student] for student in concerned if student in by_id),
            submission=readings.get(entries[0].file),
        )
        if case.subject == "answer":
            case = _with_answer(case, grading)
        elif case.subject == "strays":
            examinee = grading.examinee(case.students[0].student.id)
            case = replace(case, strays=stray_answers(examinee), shown=strays_token(examinee))
        elif case.submission:
            case = replace(case, shown=case.submission.id)
        cases.append(case)
    return [case for case in cases if not _is_settled_by_confirming(case)]


def _is_settled_by_confirming(case: Case) -> bool:
    """A confirmed box that reads otherwise in a new scan is doubtful again."""
    is_doubtful = case.mark is not None and case.mark.scan == "doubtful"
    return is_doubtful and case.outdated is not None and case.outdated.override.points is None


def _with_answer(case: Case, grading: Grading) -> Case:
    result, label = case.students[0], case.entry.label
    examinee = grading.examinee(result.student.id)
    posed, mark = next(pair for pair in result.by_answer() if pair[1].key.label == label)
    outdated = grading.decisions(examinee).outdated.get(label)
    return replace(case, posed=posed, mark=mark, shown=answer_token(examinee, mark.key), outdated=outdated)

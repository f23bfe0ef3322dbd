"""The review list as a form: its entries gathered into cases, and the decisions that come back."""

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from flask import request

from grader.errors import InputError, Place
from grader.exams.paper import Posed
from grader.files.yamlfile import Node
from grader.jobs.grades.decisions import Decision, OnAnswer, OnFile, OnStrays, OnStudent
from grader.jobs.grades.grading import Grading
from grader.marking.mark import Mark
from grader.messages import Message, message
from grader.results.decisions import Outdated, answer_token, stray_answers, strays_token
from grader.results.model import Result, Results
from grader.results.overrides import IGNORE, AnswerOverride
from grader.submissions.model import Answers, Review, ReviewKind, Submission
from grader.web.base import whole_number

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


def posted_cases() -> Iterator[tuple[str, Decision | InputError]]:
    """The cases in which something was chosen or typed, by key."""
    files = dict(zip(request.form.getlist("file-case"), request.form.getlist("file"), strict=False))
    for key in request.form.getlist("case"):
        try:
            if decision := _on_file(key, files[key]) if key in files else _on_student(key):
                yield key, decision
        except InputError as fault:
            yield key, fault
    if reopened := request.form.get("reopen"):
        yield "reopen", OnFile(reopened, "")


def turn_to_shown(grading: Grading) -> None:
    """To the online attempt that the address or the form names. If that is gone, the page shows the one that counts."""
    with suppress(InputError):
        grading.turn_to(request.values.get("attempt", ""))


def typed(field: str) -> str:
    return request.form.get(field, "").strip()


def typed_number(field: str, least: float = 0) -> float | None:
    text = typed(field)
    try:
        return Node(text.replace(",", ".").replace("−", "-"), Place(field), field).number(least, 1e6) if text else None
    except InputError:
        raise InputError(message("web.bad_points", text=text)) from None


def typed_override(key: str) -> AnswerOverride:
    answer, comment, seen = (typed(f"{name}-{key}") for name in ("answer", "comment", "shown"))
    return AnswerOverride(answer or None, typed_number(f"points-{key}"), comment, seen)


def _on_file(key: str, file: str) -> OnFile | None:
    owner, chosen, paper = typed(f"owner-{key}"), typed(f"chosen-{key}"), typed(f"paper-{key}")
    is_ignored, page = f"ignore-{key}" in request.form, whole_number(f"page-{key}", 0, 999)
    if (is_ignored and (owner or chosen)) or (owner and chosen and owner != chosen):
        raise InputError(message("web.one_choice"))
    if is_ignored or owner or chosen:
        return OnFile(file, None if is_ignored else owner or chosen, paper, typed(f"shown-{key}"), page)
    if paper:
        raise InputError(message("grade.override_file", field=file))
    return None


def _on_strays(key: str, student: str) -> OnStrays | OnFile | None:
    chosen = {label: typed(f"move-{label}-{key}") for label in request.form.getlist(f"stray-{key}")}
    moves = {label: "" if target == IGNORE else target for label, target in chosen.items() if target}
    if not (ignored := typed(f"ignore-{key}")):
        return OnStrays(student, moves, typed(f"shown-{key}")) if moves else None
    if moves:
        raise InputError(message("web.one_choice"))
    return OnFile(ignored, None, shown=typed(f"shown-file-{key}"))


def _on_student(key: str) -> Decision | None:
    student, chosen = typed(f"student-{key}"), typed(f"chosen-{key}")
    if label := typed(f"label-{key}"):
        override = typed_override(key)
        if override.answer is not None or override.points is not None:
            return OnAnswer(student, label, override)
        if chosen == "keep":
            kept = typed_override(f"kept-{key}")
            return OnAnswer(student, label, replace(kept, comment=override.comment or kept.comment, seen=override.seen))
        if chosen == "withdraw":
            return OnAnswer(student, label, override)
        if override.comment:
            raise InputError(message("web.comment_alone"))
        return None
    if f"stray-{key}" in request.form:
        return _on_strays(key, student)
    if ignored := typed(f"ignore-{key}"):
        if chosen or f"accept-{key}" in request.form:
            raise InputError(message("web.one_choice"))
        return OnFile(ignored, None, shown=typed(f"shown-{key}"))
    adjust, accept = typed_number(f"adjust-{key}", least=-1e6), typed_number(f"accept-{key}")
    missing = whole_number(f"missing-{key}", 1, 999)
    decision = OnStudent(student, adjust=adjust, paper=chosen or None, accept=accept, missing_page=missing)
    return None if decision == OnStudent(student) else decision

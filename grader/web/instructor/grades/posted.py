"""The decisions that come back from a form."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from flask import request

from grader.errors import InputError, Place
from grader.files.yamlfile import Node
from grader.jobs.grades.decisions import Decision, OnAnswer, OnFile, OnStrays, OnStudent
from grader.jobs.grades.grading import Grading
from grader.messages import message
from grader.results.overrides import IGNORE, AnswerOverride
from grader.web.base import whole_number
from grader.web.instructor.typed_numbers import with_point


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


def typed_points(field: str, least: float = 0) -> float | None:
    text = typed(field)
    try:
        return Node(with_point(text), Place(field), field).number(least, 1e6) if text else None
    except InputError:
        raise InputError(message("web.bad_points", text=text)) from None


def typed_override(key: str) -> AnswerOverride:
    answer, comment, seen = (typed(f"{name}-{key}") for name in ("answer", "comment", "shown"))
    return AnswerOverride(answer or None, typed_points(f"points-{key}"), comment, seen)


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
    adjust, accept = typed_points(f"adjust-{key}", least=-1e6), typed_points(f"accept-{key}")
    missing = whole_number(f"missing-{key}", 1, 999)
    decision = OnStudent(student, adjust=adjust, paper=chosen or None, accept=accept, missing_page=missing)
    return None if decision == OnStudent(student) else decision

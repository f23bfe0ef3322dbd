"""The instructor's decisions: on the review list, and on one student's page."""

import json
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.content.labels import Lettering, printed_label
from grader.documents.key_texts import accepted_text, key_text
from grader.errors import InputError
from grader.exams.paper import Posed
from grader.files.atomic import Busy
from grader.jobs.grades.decisions import Decision, OnAnswer, OnFile, OnStudent, decide, opened
from grader.jobs.grades.marking import mark_one
from grader.jobs.grades.originals import originals_of
from grader.jobs.grades.own_ledger import RESULTS
from grader.jobs.grades.typing_in import typed_papers
from grader.marking.mark import Mark
from grader.messages import clipped, message
from grader.problems.text import Filler
from grader.problems.wording import ask
from grader.results.attempts import lateness
from grader.results.decisions import answer_token
from grader.results.feedback import reading_text
from grader.results.model import Result
from grader.results.overrides import IGNORE, AnswerOverride
from grader.typeset.parts import prompt, with_verb
from grader.web.base import language, words
from grader.web.instructor.desk import desk
from grader.web.instructor.grades.grading import folder_page, folder_url
from grader.web.instructor.grades.posted import posted_cases, turn_to_shown, typed, typed_override, typed_points

pages = Blueprint("deciding", __name__)
_ANSWER_FIELDS = ("answer", "points", "comment")
_WHOLE_FIELDS = ("adjust", "comment", "paper")
pages.add_app_template_filter(printed_label)


@pages.app_template_global()
def beside_key(posed: Posed, mark: Mark, lettering: Lettering) -> dict[str, object]:
    """What was asked, how the answer was read, and the key."""
    key, problem = mark.key, posed.problem
    filler = Filler(problem, posed.variant().values, language())
    step = problem.steps.get(key.name)
    return {
        "prompt": with_verb(prompt(ask(step, filler)), language()) if step else (),
        "read_as": reading_text(posed, mark, language(), lettering),
        "key": key_text(key, problem, language(), lettering),
        "accepted": accepted_text(key.low, key.high, key.unit, language()),
    }


@pages.app_template_global()
def answer_fields(own: AnswerOverride | None) -> dict[str, str]:
    """A decision as the fields show it. A dash is a blank answer."""
    own = own or AnswerOverride()
    answer = "" if own.answer is None else own.answer or "-"
    return {"answer": answer, "points": "" if own.points is None else f"{own.points:.12g}", "comment": own.comment}


@pages.app_template_global()
def stray_targets(result: Result, lettering: Lettering) -> list[tuple[str, str]]:
    """What may become of an answer under a label that the sheet lacks. The blank answers come first."""
    marks = sorted((mark for _, mark in result.by_answer()), key=lambda mark: bool(mark.text))
    moves = [
        (
            mark.key.label,
            words(
                "folder.move_over" if mark.text else "folder.move_to_blank",
                label=printed_label(mark.key.label, lettering),
                text=clipped(mark.text, 20),
            ),
        )
        for mark in marks
    ]
    return [("", words("folder.undecided")), *moves, (IGNORE, words("folder.ignore_stray"))]


def keep(path: Path, posted: Iterable[tuple[str, Decision | InputError]]) -> dict[str, InputError]:
    """Returns why each of the others was not kept, so that the page can show it again as it was typed."""
    items = dict(posted)
    faults = {key: item for key, item in items.items() if isinstance(item, InputError)}
    decisions = {key: item for key, item in items.items() if not isinstance(item, InputError)}
    try:
        return faults | decide(path, decisions)
    except InputError as fault:
        return faults | dict.fromkeys(decisions, InputError(fault.cause) if isinstance(fault, Busy) else fault)


@pages.post("/review/<path:name>")
def save_review(name: str) -> ResponseReturnValue:
    posted = dict(posted_cases())
    if faults := keep(desk().workspace.exam_folder(name), posted.items()):
        return folder_page(name, faults), 400
    return redirect(url_for("grading.folder", name=name, decided=len(posted), _anchor=_place_after(posted)), 303)


def _place_after(decided: Collection[str]) -> str:
    """The open case that follows the last decided one, or else the nearest before it."""
    keys = request.form.getlist("case")
    last = max((at for at, key in enumerate(keys) if key in decided), default=None)
    nearest = [] if last is None else [key for key in (*keys[last:], *reversed(keys[:last])) if key not in decided]
    return f"case-{nearest[0]}" if nearest else "review"


@pages.post("/settle/<path:name>")
def settle_file(name: str) -> ResponseReturnValue:
    """One file alone, for programs."""
    form = request.form
    if not (typed("owner") or "reopen" in form or "ignore" in form):
        raise InputError(message("grade.override_file", field=form["file"]))
    owner = "" if "reopen" in form else None if "ignore" in form else typed("owner")
    for fault in decide(
        desk().workspace.exam_folder(name), {0: OnFile(form["file"], owner, typed("variant"))}
    ).values():
        raise fault
    return redirect(folder_url(name, "review"), 303)


@pages.get("/student/<path:name>")
def student(name: str) -> str:
    return _student_page(name, request.args["id"], {})


def _student_page(name: str, student: str, faults: Mapping[str, InputError]) -> str:
    path = desk().workspace.exam_folder(name)
    grading = opened(path)
    counted = grading.examinee(student).receipt
    turn_to_shown(grading)
    examinee = grading.examinee(student)
    result, decisions = mark_one(grading, examinee), grading.decisions(examinee)
    documents = {
        "sheet": f"sheets/{result.paper.file_name}.pdf",
        "solution": f"solutions/{result.paper.file_name}.pdf",
        "feedback": f"{RESULTS}/feedback/{result.file_name}.pdf",
    }
    if result.work and result.work.online and result.work.online.numbers > 1:
        # The printed ones have the first attempt's numbers.
        del documents["sheet"], documents["solution"]
    if examinee.receipt != counted:
        del documents["feedback"]
    adjust = f"{decisions.adjust:.12g}" if decisions.adjust else ""
    return render_template(
        "instructor/student.html",
        name=name,
        record=grading.record,
        result=result,
        decisions=decisions,
        entries=[entry for entry in grading.intake.sorted_out.review if student in entry.students],
        originals=originals_of(grading, examinee.student),
        is_typed_in=examinee.identity in typed_papers(grading),
        receipt=examinee.receipt,
        counted=counted,
        attempts=grading.tried(examinee),
        lateness=lateness(result),
        tokens={key.label: answer_token(examinee, key) for key in result.paper.keys},
        whole={"adjust": adjust, "comment": examinee.override.comment, "paper": examinee.override.paper},
        faults=faults,
        documents={kind: file for kind, file in documents.items() if (path / file).exists()},
    )


@pages.post("/student/<path:name>")
def override_marks(name: str) -> ResponseReturnValue:
    """Only what was changed on the page is saved, so a decision made elsewhere meanwhile stays."""
    student, posted = request.form["id"], dict[str, Decision | InputError]()
    for label in request.form.getlist("label"):
        if _is_changed(f"was-{label}", {field: f"{field}-{label}" for field in _ANSWER_FIELDS}):
            try:
                posted[label] = OnAnswer(student, label, typed_override(label), typed("attempt"))
            except InputError as fault:
                posted[label] = fault
    for field in _WHOLE_FIELDS:
        if field in request.form and _is_changed("was", {field: field}):
            try:
                posted[field] = _on_whole(student, field)
            except InputError as fault:
                posted[field] = fault
    if faults := keep(desk().workspace.exam_folder(name), posted.items()):
        return _student_page(name, student, faults), 400
    if "adjust" not in request.form:
        return redirect(folder_url(name, "review"), 303)
    return redirect(url_for(".student", name=name, id=student, saved=1, attempt=typed("attempt") or None), 303)


def _on_whole(student: str, field: str) -> OnStudent:
    if field == "adjust":
        return OnStudent(student, adjust=typed_points(field, least=-1e6) or 0)
    return OnStudent(student, comment=typed(field)) if field == "comment" else OnStudent(student, paper=typed(field))


def _is_changed(hidden: str, fields: Mapping[str, str]) -> bool:
    """Against what the page showed, which the field `hidden` holds. A browser may change the ends of lines."""
    try:
        was = json.loads(request.form[hidden])
        return any(typed(field).split() != was[name].split() for name, field in fields.items())
    except (LookupError, ValueError, TypeError, AttributeError):
        return True

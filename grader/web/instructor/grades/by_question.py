"""The page that marks one question for all students in turn."""

import json
from collections.abc import Mapping
from pathlib import Path

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.content.labels import open_label
from grader.content.numbers import number_text, points_text
from grader.errors import InputError
from grader.files.atomic import Busy
from grader.jobs.grades.by_question import POINTS, Pile, PileEntry, mark_question, pile_of
from grader.jobs.grades.decisions import opened, original
from grader.jobs.grades.marking import mark_one
from grader.jobs.grades.originals import MOST_PAGES, drawn_page, originals_of
from grader.messages import message
from grader.problems.rubrics import signed_points
from grader.problems.solution import solution
from grader.problems.wording import statement
from grader.results.hand_marks import HandMark
from grader.results.rubrics import ItemChange
from grader.submissions.online.inbox import Inbox
from grader.web.base import language, said, whole_number, words
from grader.web.instructor.desk import desk
from grader.web.instructor.grades.posted import turn_to_shown, typed, typed_points

pages = Blueprint("by_question", __name__)
_NONE = "none"
"""Ticked among the items, it says that the student was marked and earned none of them."""
_NEW, _WHOLE = "new", "whole"
_LONGEST_COMMENT = 5000


@pages.app_template_filter("signed")
def _signed(points: float) -> str:
    return signed_points(points, language())


@pages.app_template_filter("typable")
def _typable(points: float | None) -> str:
    return "" if points is None else number_text(round(points, 2), language()).replace("−", "-")


@pages.get("/marking/<path:name>")
def question(name: str) -> str:
    return _page(name, request.args["problem"], request.args.get("id", ""), {})


def _page(name: str, problem: str, student: str, faults: Mapping[str, InputError]) -> str:
    grading = opened(desk().workspace.exam_folder(name))
    turn_to_shown(grading)
    pile = pile_of(grading, problem)
    turn = pile.turn(student)
    examinee, result = turn.examinee, mark_one(grading, turn.examinee)
    at = [posed.item.key for posed in examinee.paper.problems].index(problem)
    posed, work = examinee.paper.problems[at], examinee.work
    variant, lettering = posed.variant(), grading.record.layout.labels
    written = work.answers.get(open_label(at + 1), ()) if work and posed.problem.is_open else ()
    return render_template(
        "instructor/question.html",
        name=name,
        record=grading.record,
        pile=pile,
        turn=turn,
        number=at + 1,
        posed=posed,
        marks=result.marks[at],
        statement=statement(variant, language(), lettering),
        solution=solution(variant, language(), lettering=lettering, rubric=()),
        written=written,
        # The working comes first, because the boxes are marked already.
        scans=sorted(work.pages if work else (), key=lambda page: bool(page.scan.boxes)),
        originals=originals_of(grading, examinee.student),
        photos=work.online.photos if work and work.online else (),
        rubric=grading.rubric(problem),
        kept=_shown(turn),
        values=_posted() if faults else _shown(turn),
        state=_state(pile, turn),
        faults=faults,
    )


def _shown(turn: PileEntry) -> dict[str, object]:
    """A mark as the form's fields hold it."""
    mark = turn.hand.mark
    items = [] if mark.items is None else sorted(mark.items) or [_NONE]
    points = _typable(None if mark.points is None else turn.hand.points)
    return {"items": items, "points": points, "comment": mark.comment}


def _posted() -> dict[str, object]:
    return {"items": sorted(set(request.form.getlist("item"))), "points": typed(POINTS), "comment": _comment()}


def _comment() -> str:
    return "\n".join(typed("comment").splitlines())


def _state(pile: Pile, turn: PileEntry) -> dict[str, object]:
    """What changes on the page when a mark is saved."""
    total, most = words("rubric.unmarked"), points_text(pile.item.rules.by_hand, language())
    if turn.hand.points is not None:
        total = f"{points_text(turn.hand.points, language())} / {most}"
    progress = words("rubric.progress", marked=pile.marked, count=len(pile.due))
    return {"total": total, "progress": progress, "marked": pile.marked, "count": len(pile.due)}


@pages.post("/marking/<path:name>")
def save(name: str) -> ResponseReturnValue:
    """Only what was changed on the page is saved. The script asks `quietly`, and leaves the rubric for a button."""
    problem, student, is_quiet = request.form["problem"], request.form["id"], "quietly" in request.form
    pile, faults = _keep(desk().workspace.exam_folder(name), problem, student, with_rubric=not is_quiet)
    if is_quiet:
        told = {field: said(fault) for field, fault in faults.items()}
        kept = {} if faults or not pile else {"was": json.dumps(_posted()), **_state(pile, pile.turn(student))}
        return {"faults": told, **kept}
    if faults or not pile:
        return _page(name, problem, student, faults), 400
    go = request.form.get("go", "")
    others = {
        "next": pile.beside(student, 1),
        "previous": pile.beside(student, -1),
        "unmarked": pile.next_unmarked(student),
        "chosen": pile.turn(request.form.get("chosen", student)),
    }
    onward = others.get(go) or pile.turn(student)
    at_end = go if go in others and not others[go] else None
    attempt = (typed("attempt") or None) if go == "stay" else None
    return redirect(url_for(".question", name=name, problem=problem, id=onward.id, end=at_end, attempt=attempt), 303)


def _keep(path: Path, problem: str, student: str, *, with_rubric: bool) -> tuple[Pile | None, dict[str, InputError]]:
    faults: dict[str, InputError] = {}
    mark = _posted_mark(faults)
    changes = _posted_changes(faults) if with_rubric else {}
    try:
        pile, refused = mark_question(path, problem, student, mark, changes, typed("attempt"))
    except InputError as fault:
        return None, faults | {_WHOLE: InputError(fault.cause) if isinstance(fault, Busy) else fault}
    return pile, faults | refused


def _posted_mark(faults: dict[str, InputError]) -> HandMark | None:
    """None if it is as the page showed it, or is faulty."""
    try:
        if json.loads(request.form.get("was", "")) == _posted():
            return None
    except ValueError:
        pass
    if len(_comment()) > _LONGEST_COMMENT:
        faults["comment"] = InputError(message("rubric.long_comment", limit=_LONGEST_COMMENT))
        return None
    try:
        points = typed_points(POINTS)
    except InputError as fault:
        faults[POINTS] = fault
        return None
    ticked = dict.fromkeys(request.form.getlist("item"))
    return HandMark(points, tuple(item for item in ticked if item != _NONE) if ticked else None, _comment())


def _posted_changes(faults: dict[str, InputError]) -> dict[str, ItemChange]:
    """By the item's id. Each field is compared with what it showed, so a change made elsewhere meanwhile stays."""
    changes = {}
    for item in request.form.getlist("row"):
        text, worth = typed(f"text-{item}"), typed(f"worth-{item}")
        is_reworded, is_reweighed = text != typed(f"was-text-{item}"), worth != typed(f"was-worth-{item}")
        try:
            if f"delete-{item}" in request.form:
                changes[item] = ItemChange(item, is_deleted=True)
            elif is_reworded or is_reweighed:
                points = typed_points(f"worth-{item}", least=-1e6) if is_reweighed else None
                if is_reweighed and points is None:
                    raise InputError(message("rubric.needs_points"))
                changes[item] = ItemChange("" if item == _NEW else item, text if is_reworded else None, points)
        except InputError as fault:
            faults[item] = fault
    return changes


@pages.get("/marking-picture/<path:name>")
def picture(name: str) -> Response:
    """A scanned page, a photo or a page of a file. It is drawn anew, so nothing that a student wrote can run."""
    folder = desk().workspace.exam_folder(name)
    number, turns = whole_number("page", 1, MOST_PAGES), whole_number("turn", 0, 3) or 0
    if "photo" in request.args:
        data = Inbox(folder).photo(request.args["photo"]) or abort(404)
    elif number:
        data = original(opened(folder), request.args["file"])[1]
    else:
        grading, file = opened(folder), request.args["file"]
        work = grading.examinee(request.args["id"]).work
        page = next((page for page in (work.pages if work else ()) if page.file == file), None) or abort(404)
        data = (grading.pictures.page(page.scan) or abort(404)).data
    return Response(drawn_page(data, number or 1, turns) or abort(404), mimetype="image/jpeg")

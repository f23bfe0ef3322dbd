"""The page on which the instructor confirms how scanned boxes were read."""

from collections.abc import Mapping

from flask import Blueprint, abort, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import InputError
from grader.jobs.grades.decisions import opened
from grader.jobs.grades.marking import mark_class
from grader.web.base import said, whole_number
from grader.web.instructor.desk import desk
from grader.web.instructor.grades.boxes import VIEWS, View, boxes_of, posted_boxes, posted_reading, ticked_in
from grader.web.instructor.grades.deciding import keep

pages = Blueprint("confirming", __name__)
PAGE_SIZE = 60


@pages.get("/confirm/<path:name>")
def confirm(name: str) -> str:
    return _page(name, {})


@pages.post("/confirm/<path:name>")
def save(name: str) -> ResponseReturnValue:
    """The script sends the boxes that were `accepted`. The button sends a whole page. Nobody is marked."""
    is_scripted, view = "accepted" in request.form, _view()
    posted = posted_boxes(only_changed=view != "doubtful" and not is_scripted)
    faults = keep(desk().workspace.exam_folder(name), posted)
    if is_scripted:
        return jsonify(faults={key: said(fault) for key, fault in faults.items()})
    if faults:
        return _page(name, faults), 400
    return redirect(url_for(".confirm", name=name, show=view, start=whole_number("next", 0, 10**8)), 303)


def _view() -> View:
    return next((view for view in VIEWS if view == request.args.get("show", VIEWS[0])), None) or abort(400)


def _page(name: str, faults: Mapping[str, InputError]) -> str:
    """`start` counts all the boxes, shown or not, so that confirming some does not make the next page skip others."""
    grading = opened(desk().workspace.exam_folder(name))
    boxes, view = boxes_of(mark_class(grading), grading), _view()
    start = whole_number("start", 0, 10**8) or 0
    places = [place for place, box in enumerate(boxes) if view in box.views]
    earlier, later = [place for place in places if place < start], [place for place in places if place >= start]
    if view == "doubtful" and not later:
        earlier, later = [], places
    shown = [box for box in boxes if box.key in faults] if faults else [boxes[place] for place in later[:PAGE_SIZE]]
    return render_template(
        "instructor/confirm.html",
        name=name,
        record=grading.record,
        view=view,
        counts={each: sum(each in box.views for box in boxes) for each in VIEWS},
        boxes=shown,
        texts={box.key: posted_reading(box.key) if box.key in faults else box.text for box in shown},
        ticked_in=ticked_in,
        faults=faults,
        previous=earlier[-PAGE_SIZE:][0] if earlier else None,
        next=whole_number("next", 0, 10**8) if faults else later[:PAGE_SIZE][-1] + 1 if later else 0,
    )

"""The instructor's page of a homework's grades in the LMS: who is unsent and why, sending again, and the roster."""

from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.jobs.lti.roster import fetch_roster
from grader.jobs.lti.scores import SENDER_PATIENCE, placements_of, send_grades, sending_state
from grader.jobs.progress import Progress
from grader.lms.lti.model import Placement
from grader.lms.lti.store import LtiStore
from grader.messages import message
from grader.submissions.online import times
from grader.web.instructor.desk import JobResult, desk, start

pages = Blueprint("lti_scores", __name__)


@pages.app_template_global()
def is_linked(name: str) -> bool:
    """Whether any course links to the exam folder."""
    return bool(placements_of(_store(), desk().workspace.exam_folder(name)))


@pages.get("/lms-grades/<path:name>")
def listing(name: str) -> str:
    store, folder, now = _store(), desk().workspace.exam_folder(name), times.now()
    states = [sending_state(store, each, now) for each in placements_of(store, folder)]
    return render_template("instructor/lti_scores.html", name=name, states=states)


@pages.post("/lms-grades/<path:name>")
def act(name: str) -> ResponseReturnValue:
    store, back = _store(), url_for(".listing", name=name)
    placement = _chosen(store, desk().workspace.exam_folder(name))

    def send(progress: Progress) -> JobResult:
        send_grades(store, [placement], times.now(), at_once=True, patience=SENDER_PATIENCE)
        return JobResult()

    def fetch(progress: Progress) -> JobResult:
        done = fetch_roster(store, placement)
        return JobResult(done.notes, done.warnings)

    match request.form["action"]:
        case "send":
            return start(message("lti_scores.sending"), send, back)
        case "roster":
            return start(message("lti_scores.fetching"), fetch, back)
        case "forget":
            store.forget(placement)
        case _:
            abort(400)
    return redirect(back, 303)


def _store() -> LtiStore:
    return LtiStore(desk().workspace.root)


def _chosen(store: LtiStore, folder: Path) -> Placement:
    chosen = (each for each in placements_of(store, folder) if str(each.id) == request.form["placement"])
    return next(chosen, None) or abort(404)

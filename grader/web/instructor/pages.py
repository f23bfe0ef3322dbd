"""The addresses that belong to no one task: the first page, progress bars and downloads."""

from pathlib import Path

from flask import Blueprint, Response, abort, redirect, render_template
from flask.typing import ResponseReturnValue

from grader.jobs.grades.decisions import is_behind, renew_feedback
from grader.jobs.grades.own_ledger import RESULTS
from grader.jobs.grades.publishing import FEEDBACK, REPORT
from grader.web.base import REPORT_POLICY
from grader.web.instructor.desk import desk, sent
from grader.web.instructor.overview.home import first_page, make_sample
from grader.web.instructor.overview.listing import folder_titles, title_from

pages = Blueprint("instructor", __name__)


@pages.app_template_global()
def folder_title(name: str) -> str:
    """Of an exam folder, also one that has no title or is gone."""
    return folder_titles(desk().workspace).get(name) or title_from(Path(name))


@pages.get("/")
def home() -> str:
    return first_page()


@pages.post("/sample")
def sample() -> ResponseReturnValue:
    return make_sample()


@pages.get("/task/<name>")
def task(name: str) -> ResponseReturnValue:
    running = desk().tasks.get(name) or abort(404)
    if running.fault and running.refused:
        return redirect(running.back, 303)
    if (outcome := running.outcome) and not (outcome.notes or outcome.warnings or outcome.downloads or outcome.changes):
        return redirect(running.onward, 303)
    return render_template("instructor/task.html", task=running, name=name)


@pages.get("/task/<name>/<int:number>")
def made(name: str, number: int) -> Response:
    outcome = (desk().tasks.get(name) or abort(404)).outcome
    if not outcome or number >= len(outcome.downloads) or not outcome.downloads[number].exists():
        abort(404)
    return sent(outcome.downloads[number])


@pages.get("/files/<path:name>")
def download(name: str) -> Response:
    """Only the report is shown in the browser, and then in a sandbox, as it holds students' text."""
    path = desk().workspace.inside(name)
    if path.parts[-3:-1] == (RESULTS, FEEDBACK) and is_behind(path.parents[2]):
        renew_feedback(path.parents[2], path.stem)
    if path.parts[-2:] != (RESULTS, REPORT):
        return sent(path)
    response = sent(path, as_attachment=False)
    response.headers["Content-Security-Policy"] = REPORT_POLICY
    return response

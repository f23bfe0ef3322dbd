"""The instructor's site: who may enter, the first page, progress bars and downloads."""

import tempfile
from pathlib import Path
from typing import IO
from urllib.parse import urlsplit

from flask import Blueprint, Flask, Request, Response, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.files.limits import MB
from grader.jobs.grades.decisions import is_behind, renew_feedback
from grader.jobs.grades.own_ledger import RESULTS
from grader.jobs.grades.publishing import FEEDBACK, REPORT
from grader.web.base import REPORT_POLICY, is_direct, is_same, new_site
from grader.web.course import grades as course
from grader.web.course import settings as course_settings
from grader.web.course import student as course_student
from grader.web.desk import Desk, desk, sent
from grader.web.grades import by_question, confirming, deciding, grading, sorting, typing_in
from grader.web.lti import platforms as lti_platforms
from grader.web.lti import scores as lti_scores
from grader.web.overview.home import first_page, make_sample
from grader.web.overview.listing import folder_titles, title_from
from grader.web.setting import composing, opening, students
from grader.web.setting.adapting import page as adapting
from grader.web.workspace import Workspace
from grader.web.writing import pages as writing

pages = Blueprint("instructor", __name__)
UPLOAD_LIMIT = 500 * MB
_LARGE_UPLOAD = 10 * MB


class _Request(Request):
    def _get_file_stream(self, *args: object, **about: object) -> IO[bytes]:
        """Werkzeug's documented hook. Only a large upload goes to disk: a class has more files than may be open."""
        return tempfile.SpooledTemporaryFile(_LARGE_UPLOAD)


def instructor_site(workspace: Workspace, token: str, practice_url: str) -> Flask:
    site = new_site("instructor", UPLOAD_LIMIT, _admit)
    site.request_class = _Request
    site.extensions["desk"] = Desk(workspace, token)
    site.jinja_env.globals["practice_url"] = practice_url
    site.register_blueprint(pages)
    site.register_blueprint(writing.pages)
    for module in (composing, grading, deciding, confirming, sorting, students, by_question, lti_platforms, lti_scores):
        site.register_blueprint(module.pages)
    for module in (adapting, opening, course, course_settings, course_student, typing_in):
        site.register_blueprint(module.pages)
    return site


def _admit() -> Response | None:
    if not is_direct() or request.remote_addr not in ("127.0.0.1", "::1"):
        abort(403, "foreign_host")
    if request.headers.get("Origin", own := f"http://{request.host}") != own:
        abort(403, "forged")
    # A cookie goes to every port of its host, so each running site needs a name of its own.
    cookie = f"instructor-{urlsplit(own).port}"
    if request.method == "GET" and is_same(request.args.get("token", ""), desk().token):
        entered = Response(status=303, headers={"Location": url_for("instructor.home")})
        entered.set_cookie(cookie, desk().token, httponly=True, samesite="Lax")
        return entered
    if not is_same(request.cookies.get(cookie, ""), desk().token):
        abort(403, "needs_token")
    g.csrf = desk().csrf
    return None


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

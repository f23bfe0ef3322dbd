"""The instructor's site, which has a port of its own on this computer: its pages, and who may enter."""

import tempfile
from functools import partial
from typing import IO
from urllib.parse import urlsplit

from flask import Flask, Request, Response, abort, g, request, url_for

from grader.files.limits import MB
from grader.web.base import is_direct, is_same, new_site
from grader.web.instructor import pages
from grader.web.instructor.course import grades as course_grades
from grader.web.instructor.course import settings as course_settings
from grader.web.instructor.course import student as course_student
from grader.web.instructor.desk import Desk
from grader.web.instructor.grades import by_question, confirming, deciding, grading, sorting, typing_in
from grader.web.instructor.lti import platforms as lti_platforms
from grader.web.instructor.lti import scores as lti_scores
from grader.web.instructor.setting import composing, opening, students
from grader.web.instructor.setting.adapting import page as adapting
from grader.web.instructor.writing import pages as writing_pages
from grader.web.workspace import Workspace

UPLOAD_LIMIT = 500 * MB
_LARGE_UPLOAD = 10 * MB
_MODULES = (
    pages, writing_pages, composing, adapting, students, opening, grading, deciding, confirming, sorting, by_question,
    typing_in, course_grades, course_settings, course_student, lti_platforms, lti_scores,
)  # fmt: skip


class _Request(Request):
    def _get_file_stream(self, *args: object, **about: object) -> IO[bytes]:
        """Werkzeug's documented hook. Only a large upload goes to disk: a class has more files than may be open."""
        return tempfile.SpooledTemporaryFile(_LARGE_UPLOAD)


def instructor_site(workspace: Workspace, token: str, practice_url: str) -> Flask:
    desk = Desk(workspace, token, practice_url)
    site = new_site("instructor", UPLOAD_LIMIT, partial(_admit, desk))
    site.request_class = _Request
    site.extensions["desk"] = desk
    site.jinja_env.globals["practice_url"] = practice_url
    for module in _MODULES:
        site.register_blueprint(module.pages)
    return site


def _admit(desk: Desk) -> Response | None:
    if not is_direct() or request.remote_addr not in ("127.0.0.1", "::1"):
        abort(403, "foreign_host")
    if request.headers.get("Origin", own := f"http://{request.host}") != own:
        abort(403, "forged")
    # A cookie goes to every port of its host, so each running site needs a name of its own.
    cookie = f"instructor-{urlsplit(own).port}"
    if request.method == "GET" and is_same(request.args.get("token", ""), desk.token):
        entered = Response(status=303, headers={"Location": url_for("instructor.home")})
        entered.set_cookie(cookie, desk.token, httponly=True, samesite="Lax")
        return entered
    if not is_same(request.cookies.get(cookie, ""), desk.token):
        abort(403, "needs_token")
    g.csrf = desk.csrf
    return None

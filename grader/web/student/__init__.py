"""The site on the students' port: practice, homework and an LMS's launches."""

import hashlib
import re
import secrets
from functools import partial

from flask import Flask, Response, abort, current_app, g, request

from grader.errors import InputError
from grader.files.limits import MB
from grader.messages import user_language
from grader.practice.shelf import Shelf
from grader.practice.store import Store
from grader.web.base import YEAR, cookieless_pages, error_page, is_direct, new_site, said, words
from grader.web.student import practice
from grader.web.student.homework import answering
from grader.web.student.homework.guarded_shelf import GuardedShelf
from grader.web.student.homework.links import accept_links
from grader.web.student.homework.served import Homeworks
from grader.web.student.lti import launch
from grader.web.student.room import Room
from grader.web.workspace import Workspace

_COOKIE = "student"
_NAME = re.compile(r"[0-9a-f]{32}")


def practice_site(shelf: Shelf, store: Store, is_shared: bool = False, workspace: Workspace | None = None) -> Flask:
    """A shared site answers under any host name, and its practice takes no files. Homework lies in `workspace`."""
    site = new_site("student", (1 if is_shared else 10) * MB, partial(_admit, is_shared))
    homeworks = Homeworks(workspace.root if workspace else None)
    accept_links(site, homeworks)
    site.extensions["room"] = Room(GuardedShelf(shelf, homeworks), store, is_shared, homeworks, workspace)
    site.register_blueprint(practice.pages)
    site.register_blueprint(answering.pages)
    site.register_blueprint(launch.pages)
    site.register_error_handler(InputError, _discreet_error)
    site.after_request(_name_student)
    return site


def _admit(is_shared: bool) -> None:
    if not is_shared and not is_direct():
        abort(403, "foreign_host")
    if cookieless_pages():
        return
    known = request.cookies.get(_COOKIE, "")
    g.student = known if _NAME.fullmatch(known) else secrets.token_hex(16)
    g.csrf = hashlib.sha256(f"form {g.student}".encode()).hexdigest()[:32]


def _discreet_error(error: InputError) -> tuple[str, int]:
    """An error about a file or a homework may quote a path, a key or a name, so only the instructor reads it."""
    if request.blueprint == practice.pages.name and error.place is None:
        return error_page(said(error), 400)
    current_app.logger.warning(error.text(user_language()))
    return error_page(words("out_of_service"), 503)


def _name_student(response: Response) -> Response:
    if "student" in g and request.method == "GET":
        response.set_cookie(_COOKIE, g.student, max_age=YEAR, httponly=True, samesite="Lax")
    return response

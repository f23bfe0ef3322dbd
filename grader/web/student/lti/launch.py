"""The addresses that an LMS launches, on the students' port. Nothing here uses a cookie, so all works in a frame."""

from flask import Response, abort, g, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.files.atomic import Busy
from grader.jobs.lti.grants import follow_moves
from grader.jobs.lti.launch import learner_path
from grader.lms.lti import has_library
from grader.lms.lti.claims import Launch, LaunchRefused
from grader.lms.lti.platforms import TOOL_PATHS
from grader.messages import LANGUAGES, message
from grader.submissions.online import times
from grader.web.base import CookielessPages, language, said, words
from grader.web.student.lti import choosing as lti_choosing
from grader.web.student.lti.site import folder_with, frame_origins, launch_url, lti_store, practice_topics

pages = CookielessPages("lti", __name__, framed_by=frame_origins)
pages.add_url_rule("/lti/choose", view_func=lti_choosing.choose, methods=["POST"])


@pages.before_request
def _check_library() -> None:
    if not has_library():
        raise LaunchRefused(message("lti.not_installed"))


@pages.errorhandler(LaunchRefused)
def _refused(error: LaunchRefused) -> tuple[str, int]:
    return render_template("student/lti/refused.html", text=said(error)), 403


@pages.errorhandler(Busy)
def _busy(error: Busy) -> tuple[str, int]:
    return render_template("student/lti/refused.html", text=words("lti.busy")), 503


@pages.get(TOOL_PATHS["keys"])
def keys() -> Response:
    from grader.lms.lti.tool import public_keys

    # Some platforms ask before the tool knows them. A workspace gets no key from a stranger's request alone.
    return jsonify(public_keys(lti_store()) if lti_store().path.is_file() else {"keys": []})


@pages.route(TOOL_PATHS["login"], methods=["GET", "POST"])
def login() -> ResponseReturnValue:
    from grader.lms.lti.launch import begin_login

    return redirect(begin_login(lti_store(), request.values, launch_url(), times.now()), 303)


@pages.route(TOOL_PATHS["launch"], methods=["GET", "POST"])
def launch() -> ResponseReturnValue:
    from grader.lms.lti.launch import checked_launch

    if request.method != "POST":
        raise LaunchRefused(message("lti.not_from_lms"))
    store = lti_store()
    launched = checked_launch(store, request.form, times.now())
    g.language = next((known for known in LANGUAGES if launched.locale.lower().startswith(known)), language())
    if launched.linking and not launched.is_instructor:
        raise LaunchRefused(message("lti.instructors_only"))
    if launched.practice and not launched.linking:
        return _practice(launched)
    follow_moves(store, launched.course, folder_with)
    if launched.is_instructor and not launched.user.is_test:
        return lti_choosing.welcome(launched)
    platform = store.platform(launched.course.platform) or abort(404)
    return redirect(learner_path(store, platform, launched), 303)


def _practice(launched: Launch) -> ResponseReturnValue:
    """Practice knows a student by a cookie, which a frame may not keep."""
    if launched.practice in practice_topics():
        url = url_for("student.topic", topic=launched.practice, language=language())
    else:
        url = url_for("student.home", language=language())
    if request.headers.get("Sec-Fetch-Dest") == "document":
        return redirect(url, 303)
    return render_template("student/lti/practice.html", url=url, title=launched.title)

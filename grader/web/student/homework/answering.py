"""A student's own homework page. Its address is the secret, so it needs no cookie."""

from dataclasses import asdict

from flask import Response, abort, current_app, g, jsonify, redirect, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from grader.errors import InputError
from grader.files.limits import MB
from grader.messages import user_language
from grader.submissions.online import times
from grader.submissions.online.model import Refusal, RefusalCause, WorkState
from grader.submissions.online.photos import MOST_PHOTOS, PHOTO_BYTES
from grader.web.base import CookielessPages, said, words
from grader.web.student.homework import links
from grader.web.student.homework.marks import released
from grader.web.student.homework.view import HomeworkView
from grader.web.student.lti.site import frame_origins
from grader.web.student.saving import CONFLICT, RefusalKind, RefusedSave, is_from_script, posted_answers, posted_tab

pages = CookielessPages("homework", __name__, limit=PHOTO_BYTES + MB, framed_by=frame_origins)
_PATH = "/homework/<handle>/<secret>"
_FORM_BYTES = 2 * MB
_KINDS: dict[RefusalCause, RefusalKind] = {"out_of_date": "stale", "blank": "blank"}


@pages.route(_PATH, methods=["GET", "POST"])
def paper(handle: str, secret: str) -> ResponseReturnValue:
    view = _view(handle, secret)
    if request.method != "POST":
        return _page(view)
    request.max_content_length = request.max_form_memory_size = _FORM_BYTES
    inbox, state = view.found.inbox, view.state
    if "start" in request.form or "again" in request.form:
        # If it is refused, the page says why.
        (inbox.again if "again" in request.form else inbox.start)(state.student, state.now)
        return redirect(request.path, 303)
    typed = posted_answers(view.printed, view.answers)
    if request.form.get("draft", view.draft) != view.draft:
        reason = words("homework_page.refused_other_paper")
        return _refuse(view, RefusedSave("over", reason, typed, {}, view.printed, view.ticks))
    act = inbox.hand_in if "hand_in" in request.form else inbox.save
    try:
        outcome = act(state.student, typed, state.now, posted_tab(view.attempt))
    except InputError as error:
        if is_from_script():
            raise
        # The usual error page would take the typed text with it.
        current_app.logger.warning(error.text(user_language()))
        failed = RefusedSave("failed", words("out_of_service"), typed, view.answers, view.printed, view.ticks)
        return _page(view, failed), 503
    if isinstance(outcome, Refusal):
        view = HomeworkView(view.found, outcome.state)
        return _refuse(view, _refused(outcome, view, typed))
    if is_from_script():
        return _saved(HomeworkView(view.found, outcome))
    return redirect(request.path + ("/photos" if "photos" in request.form else ""), 303)


@pages.route(f"{_PATH}/photos", methods=["GET", "POST"])
def photos(handle: str, secret: str) -> ResponseReturnValue:
    """Apart from the answers, so that no failed upload can take typed text with it."""
    view = _view(handle, secret)
    if request.method != "POST":
        return _photos_page(view) if view.shows_paper else redirect(view.found.link.path, 303)
    try:
        outcome = _change_photos(view)
    except RequestEntityTooLarge:
        return _photos_page(view, words("online.large_photo", megabytes=PHOTO_BYTES // MB)), 413
    except InputError as error:
        if error.place:
            raise
        return _photos_page(view, said(error)), 400
    if isinstance(outcome, Refusal):
        return _photos_page(view, words("homework_page.photos_closed")), CONFLICT
    return redirect(request.path, 303)


@pages.get(f"{_PATH}/photos/<name>")
def photo(handle: str, secret: str, name: str) -> Response:
    view = _view(handle, secret)
    is_own = any(name in attempt.photos for attempt in view.state.attempts)
    if not (jpeg := view.found.inbox.photo(name) if is_own else None):
        abort(404)
    return Response(jpeg, mimetype="image/jpeg")


def _view(handle: str, secret: str) -> HomeworkView:
    found = links.find(handle, secret)
    g.language = found.record.layout.language
    return HomeworkView(found, found.inbox.state(found.link.student, times.now()))


def _page(view: HomeworkView, refused: RefusedSave | None = None) -> str:
    is_answering = view.shows_paper and not (refused and refused.kind == "over")
    template = "student/homework/paper.html" if is_answering else "student/homework/status.html"
    texts = refused.merged if refused else view.answers
    return render_template(template, view=view, refused=refused, texts=texts, released=released(view))


def _saved(view: HomeworkView) -> Response:
    echoes = {label: asdict(echo) for label, echo in view.echoes(view.answers).items()}
    return jsonify(revision=view.revision, echoes=echoes, seconds=view.seconds_left, lateness=view.lateness)


def _refused(refusal: Refusal, view: HomeworkView, typed: dict[str, str]) -> RefusedSave:
    reason = words(f"homework_page.refused_{refusal.cause}")
    kind = _KINDS.get(refusal.cause, "over")
    return RefusedSave(kind, reason, typed, view.answers, view.printed, view.ticks, view.revision)


def _refuse(view: HomeworkView, refused: RefusedSave) -> ResponseReturnValue:
    return refused.for_script() if is_from_script() else (_page(view, refused), CONFLICT)


def _change_photos(view: HomeworkView) -> WorkState | Refusal:
    inbox, state = view.found.inbox, view.state
    if request.form.get("draft", view.draft) != view.draft or not view.shows_paper:
        return Refusal("out_of_date", state)
    if name := request.form.get("remove"):
        return inbox.remove_photo(state.student, name, state.now, view.attempt)
    upload = request.files.get("photo")
    return inbox.add_photo(state.student, upload.read() if upload else b"", state.now, view.attempt)


def _photos_page(view: HomeworkView, fault: str = "") -> str:
    return render_template(
        "student/homework/photos.html", view=view, fault=fault, most=MOST_PHOTOS, size=PHOTO_BYTES, mb=MB
    )

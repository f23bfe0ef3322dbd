"""The practice pages: exercises, the mock exam, and the check of an answer file."""

import tempfile
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.practice import choosing
from grader.practice.attempt import Attempt, answered, found, hinted, marks, revealed, verdicts
from grader.practice.hints import hints
from grader.practice.mock import MAX_MINUTES, Mock, Mocks, kept_answers, total
from grader.practice.shelf import Exercise, Shelf
from grader.practice.verify import verify
from grader.problems.bank import Entry
from grader.problems.turning.ways import can_turn
from grader.web.base import (
    attachment,
    language,
    whole_number,
    words,
)
from grader.web.fields import form_of, posted_texts, tick_words
from grader.web.student.room import room
from grader.web.student.saving import CONFLICT, RefusedSave, is_from_script, posted_answers, posted_tab, posted_ticks
from grader.web.workspace import safe_name

pages = Blueprint("student", __name__)


def _shelf() -> Shelf:
    """The same one throughout a request."""
    if "shelf" not in g:
        g.shelf = room().shelf.current()
    shelf: Shelf = g.shelf
    return shelf


def _filters() -> dict[str, Any]:
    return {name: value for name in ("subject", "level", "kind", "turned") if (value := request.values.get(name))}


def _turning() -> choosing.Turning | None:
    return choosing.Turning() if "turned" in _filters() else None


def _chosen() -> list[Entry]:
    filters = _filters()
    return _shelf().matching(filters.get("subject", ""), whole_number("level", 1, 3), filters.get("kind"))


@pages.get("/")
def home() -> str:
    topics, history = _shelf().topics, room().store.history(g.student)
    return render_template(
        "student/practice/home.html",
        topics=topics,
        standings=choosing.standings(topics, history),
        suggested=choosing.weakest_first(topics, history)[0] if history else None,
    )


@pages.get("/topic/<topic>")
def topic(topic: str) -> str:
    if topic not in _shelf().topics:
        abort(404)
    latest = {done.problem: done.score for done in reversed(room().store.history(g.student))}
    return render_template(
        "student/practice/topic.html",
        topic=topic,
        entries=_shelf().matching(topic),
        latest=latest,
        unfinished=room().store.unfinished(g.student, topic),
    )


@pages.get("/next")
def another() -> ResponseReturnValue:
    """`problem` names this one only; the filters also hold for those that follow."""
    name = request.args.get("problem")
    entries = _shelf().matching(name) if name else _chosen()
    offered = choosing.offer(_shelf(), entries, room().store.history(g.student), turning=_turning())
    return redirect(url_for(".exercise", name=offered.problem.id, code=offered.code, **_filters()))


@pages.route("/problem/<path:name>/<code>", methods=["GET", "POST"])
def exercise(name: str, code: str) -> str:
    if name not in _shelf().entries and name not in _shelf().left_out:
        abort(404)
    shown, store = _shelf().linked(name, code), room().store
    if request.method == "POST":
        attempt = store.change(g.student, shown, lambda old: _after_post(old, shown))
    else:
        attempt = store.attempt(g.student, shown)
    judged = marks(shown, attempt.answers)
    right = found(judged)
    return render_template(
        "student/practice/exercise.html",
        exercise=shown,
        form=form_of(shown, language()),
        attempt=attempt,
        verdicts=verdicts(shown, judged, language()),
        hints={step: hints(shown, step, right, language()) for step in attempt.hints if step in shown.labels},
        solution=shown.solution(language()) if attempt.revealed else None,
        filters=_filters(),
        can_turn=can_turn(shown.problem),
    )


def _after_post(attempt: Attempt, shown: Exercise) -> Attempt:
    """Every button sends the whole form, so the answers are judged whichever was pressed."""
    attempt = answered(attempt, shown, posted_texts(shown))
    step, _, count = request.form.get("hint", "").partition(":")
    if step in shown.labels and count in ("1", "2", "3"):
        attempt = hinted(attempt, step, int(count))
    return revealed(attempt, shown) if "solution" in request.form else attempt


@pages.get("/sheet.pdf")
def sheet() -> Response:
    from grader.jobs.previews import practice_pdf

    pdf = practice_pdf([item.variant for item in choosing.sheet(_shelf(), _chosen(), _turning())], language())
    return attachment(pdf, "practice.pdf")


@pages.route("/mock", methods=["GET", "POST"])
def mock() -> ResponseReturnValue:
    mocks = Mocks(_shelf(), room().store, g.student)
    sitting = mocks.current()
    if request.method != "POST":
        return _mock_page(mocks, None if sitting and sitting.is_over and "new" in request.args else sitting)
    if "start" in request.form and (sitting is None or sitting.is_over):
        mocks.start(_chosen(), whole_number("minutes", 1, MAX_MINUTES) or 0)
    elif "start" not in request.form and (refused := _save_mock(mocks, sitting)):
        # The script of release 1.0 names no tab, and expects no refusal.
        if "tab" in request.form:
            return refused.for_script()
        if "revision" in request.form:
            return _mock_page(mocks, mocks.current(), refused), CONFLICT
    return ("", 204) if is_from_script() else redirect(url_for(".mock"), 303)


def _save_mock(mocks: Mocks, sitting: Mock | None) -> RefusedSave | None:
    over = words("homework_page.refused_mock_over")
    # A tab that still shows an earlier mock exam must not write into this one.
    if not sitting or request.form.get("deadline") != str(sitting.deadline):
        labels = {name: name for name in request.form if name[:1].isdecimal()}
        return RefusedSave("over", over, posted_answers(labels, {}), {}, labels, posted_ticks())
    exercises = mocks.exercises(sitting)
    labels = {label: label for exercise in exercises for label in exercise.labels.values()}
    typed, is_hand_in = kept_answers(exercises, posted_answers(labels, sitting.answers)), "hand_in" in request.form
    sitting = mocks.current(dict.fromkeys(labels, "") | typed, is_hand_in, posted_tab(attempt=1)) or sitting
    if sitting.answers == typed and (is_hand_in or not sitting.is_over):
        return None
    ticks = tick_words(form_of(exercise, language()) for exercise in exercises)
    if sitting.is_over:
        return RefusedSave("over", over, typed, sitting.answers, labels, ticks)
    reason = words("homework_page.refused_stale_mock")
    return RefusedSave("stale", reason, typed, sitting.answers, labels, ticks, sitting.revision)


def _mock_page(mocks: Mocks, sitting: Mock | None, refused: RefusedSave | None = None) -> str:
    if sitting is None:
        return render_template(
            "student/practice/mock_start.html", topics=_shelf().topics, most=MAX_MINUTES, refused=refused
        )
    marked, exercises = mocks.marked(sitting) if sitting.is_over else [], mocks.exercises(sitting)
    return render_template(
        "student/practice/mock.html",
        mock=sitting,
        refused=refused,
        texts=refused.merged if refused and refused.kind == "stale" else sitting.answers,
        labels={label: label for item in exercises for label in item.labels.values()},
        ticks=tick_words(form_of(item, language()) for item in exercises),
        forms=[(item, form_of(item, language())) for item in exercises],
        verdicts={item.number: verdicts(item, judged, language()) for item, judged in marked},
        total=total(marked),
    )


@pages.route("/verify", methods=["GET", "POST"])
def readable() -> str:
    takes_files, text, read = not room().is_shared, request.form.get("text", ""), []
    upload = request.files.get("file")
    if upload and not takes_files:
        abort(403, "no_files_here")
    if request.method == "POST":
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / (safe_name(upload.filename or "") if upload else "answers.txt")
            # Pasted text must never be taken for a zip or a PDF, which are known by how they begin.
            path.write_bytes(upload.read() if upload else f"\n{text}".replace("%PDF", "% PDF").encode(errors="replace"))
            read = verify([path])
    return render_template("student/practice/verify.html", read=read, text=text, takes_files=takes_files)


@pages.post("/forget")
def forget() -> ResponseReturnValue:
    room().store.forget(g.student)
    return redirect(url_for(".home"), 303)

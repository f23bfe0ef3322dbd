"""The instructor's pages before the exam: the bank, the exam file, and generating."""

from collections.abc import Mapping
from urllib.parse import urlencode

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.messages import Message, message
from grader.practice.shelf import Shelf, new_code
from grader.problems import bank
from grader.problems.doubts import doubt_warnings
from grader.problems.draw import draw
from grader.problems.model import Problem
from grader.problems.turning.ways import ways
from grader.web.base import attachment, language, whole_number, words
from grader.web.instructor.desk import desk, sent
from grader.web.instructor.live_preview import sample_of
from grader.web.instructor.setting import exam_page
from grader.web.instructor.setting.adapting.labels import short_name
from grader.web.instructor.setting.exam_editor import ExamDraft
from grader.web.instructor.setting.papers import TARGETS, exported_file

pages = Blueprint("composing", __name__)


def _shelf() -> Shelf:
    """Read anew for each page, as the instructor may be writing problems."""
    return Shelf([desk().workspace.root])


def _to_exam(name: str, focus: str | None = None) -> ResponseReturnValue:
    return redirect(url_for(".exam", name=name, focus=focus), 303)


@pages.get("/bank")
def browse() -> str:
    return _bank_page({})


@pages.post("/bank")
def search() -> ResponseReturnValue:
    """The list is one form, so a search takes the ticks along."""
    asked = [(key, text) for key, text in request.form.items(multi=True) if text and key != "csrf"]
    return redirect(f"{url_for('.browse')}?{urlencode(asked)}", 303)


def _bank_page(faults: Mapping[str, Message]) -> str:
    shelf, asked = _shelf(), request.values
    topic, kind, word = (asked.get(name, "").strip() or None for name in ("topic", "kind", "word"))
    found = bank.entries(shelf.library, topic, whole_number("level", 1, 3), kind, word, faults=[])
    ticked = [shelf.entries[name] for name in dict.fromkeys(asked.getlist("problem")) if name in shelf.entries]
    return render_template(
        "instructor/bank.html",
        entries=[entry for entry in found if entry not in ticked],
        ticked=ticked,
        is_found=bool(found),
        topics=shelf.topics,
        faults=faults,
        left_out=shelf.faults,
        warnings=shelf.warnings(shelf.entries.values()),
        exams=desk().workspace.exam_files(),
    )


@pages.get("/bank/<path:name>")
def preview(name: str) -> ResponseReturnValue:
    seed = request.args.get("seed", "1")
    way = _way()
    problem = _shelf().problem(name)
    variant = draw(bank.turned(problem, way.get("find"), way.get("knowing")), seed)
    if "grid" in request.args:
        from grader.jobs.previews import grid_pdf

        return attachment(grid_pdf(variant, language()), "grid.pdf")
    if "pdf" in request.args:
        from grader.jobs.previews import preview_pdf

        return attachment(preview_pdf(variant, language(), with_solution=True), "preview.pdf")
    return render_template(
        "instructor/preview.html",
        problem=variant.problem,
        warnings=doubt_warnings(variant.problem),
        sample=sample_of(variant, language()),
        seed=seed,
        way=way,
        ways=ways(problem),
        other_seed=new_code(),
        exams=desk().workspace.exam_files(),
    )


@pages.app_template_global()
def way_text(problem: Problem | None, find: object, knowing: object) -> str:
    """In the statement's symbols. An exam file may name what the problem lacks, and that is shown as it is written."""
    quantities = problem.forward.quantities if problem else {}
    unknown, known = (
        short_name(quantities[name], language()) if name in quantities else name for name in (str(find), str(knowing))
    )
    return words("turning.way" if knowing else "turning.find_only", find=unknown, knowing=known)


def _way() -> dict[str, str]:
    """How the request turns its problem round."""
    return {key: name for key in ("find", "knowing") if (name := request.values.get(key))}


@pages.post("/new")
def create() -> ResponseReturnValue:
    return _to_exam(ExamDraft.create(desk().workspace.root, request.form["title"], language()).path.name)


@pages.post("/add")
def add() -> ResponseReturnValue:
    name = request.form["exam"]
    draft = ExamDraft.read(desk().workspace.exam_file(name))
    if not (names := request.form.getlist("problem")):
        return _bank_page({"exam": message("web.nothing_ticked")}), 400
    if not draft.is_readable:
        return _bank_page({"exam": message("exam_page.mend_first")}), 400
    into = request.form.get("into", "")
    draft.with_problems(names, _shelf().library, "pool" in request.form, _way(), into).save()
    return _to_exam(name, f"entry-{into or len(draft.entries)}")


@pages.get("/exam/<name>")
@pages.get("/exam/<path:name>")
def exam(name: str) -> ResponseReturnValue:
    return exam_page.show(name)


@pages.post("/exam/<name>")
@pages.post("/exam/<path:name>")
def save(name: str) -> ResponseReturnValue:
    return exam_page.save(name)


@pages.get("/quiz/<target>/<path:name>")
def quiz(target: str, name: str) -> ResponseReturnValue:
    known = next((each for each in TARGETS if each == target), None) or abort(404)
    file = exported_file(desk().workspace.exam_file(name), known)
    return sent(file) if file.is_file() else abort(404)

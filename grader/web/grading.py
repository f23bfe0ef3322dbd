"""The instructor's pages of a generated exam: its papers, the submissions, the review list and the marks."""

import io
from pathlib import Path

from flask import Blueprint, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.errors import InputError, Place
from grader.exams.examfile import read_exam
from grader.exams.paper import Posed
from grader.files.yamlfile import Node
from grader.jobs import decisions
from grader.jobs.grade import REPORT, RESULTS, current_results, grade
from grader.jobs.handout import handout
from grader.jobs.progress import Progress
from grader.jobs.regrade import rekey
from grader.jobs.uploads import UPLOAD
from grader.jobs.workspace import keep_upload, safe_name
from grader.marking.mark import Mark
from grader.messages import catalogue, message
from grader.problems.text import Filler
from grader.problems.wording import ask
from grader.results.feedback import reading_text
from grader.results.overrides import AnswerOverride, StudentOverride, read_overrides
from grader.typeset.key_texts import accepted_text, key_text
from grader.typeset.parts import prompt
from grader.web.base import language, words
from grader.web.desk import Outcome, desk, start, uploads

pages = Blueprint("grading", __name__)
_PAPERS = ("print.pdf", "sheets", "answers", "answers.xlsx", "marking-key.pdf", "solutions")


@pages.app_template_global()
def beside_key(posed: Posed, mark: Mark) -> dict[str, object]:
    """What was asked, how the answer was read, and the key."""
    key, problem = mark.key, posed.problem
    filler = Filler(problem, posed.variant().values, language())
    return {
        "prompt": prompt(ask(problem.steps[key.name], filler)) if key.name in problem.steps else (),
        "read_as": reading_text(posed, mark, language()),
        "key": key_text(key, problem, language()),
        "accepted": accepted_text(key.low, key.high, key.unit, language()),
    }


@pages.app_template_global()
def file_title(file: str) -> str:
    folder, _, name = file.rpartition("/")
    if folder.endswith(UPLOAD):
        return words("file_upload", name=name)
    return words(f"web.file_{name}") if f"file_{name}" in catalogue("web") else name


def _result_files(out: Path) -> list[Path]:
    """Whatever the results hold, the report first; not the JSON files in which they remember things."""
    found = [*sorted(out.glob("*")), *sorted(out.glob(f"{UPLOAD}/*"))]
    shown = [path for path in found if path.name[0] != "." and path.name != UPLOAD and path.suffix != ".json"]
    return sorted(shown, key=lambda path: (path.name != REPORT, path.parent != out, path.is_dir()))


def _page(name: str, anchor: str | None = None) -> str:
    return url_for(".folder", name=name, _anchor=anchor)


@pages.get("/folder/<path:name>")
def folder(name: str) -> str:
    workspace = desk().workspace
    path = workspace.exam_folder(name)
    results, overrides = current_results(path), read_overrides(path)
    return render_template(
        "instructor/folder.html",
        name=name,
        results=results,
        papers=[paper for paper in _PAPERS if (path / paper).exists()],
        made=[item.relative_to(path).as_posix() for item in _result_files(path / RESULTS)],
        is_behind=decisions.is_behind(path),
        open_answers=decisions.open_answers(results, overrides),
        open_files=decisions.open_files(results, path),
        overrides=overrides,
        exam_files=workspace.files_of(name),
    )


@pages.post("/grade/<path:name>")
def run_grading(name: str) -> ResponseReturnValue:
    """Add the uploaded submissions, if any, and write the results anew; first apply a corrected exam file, if asked."""
    workspace = desk().workspace
    path = workspace.exam_folder(name)
    submissions, gradebook = _kept(path, "submissions"), next(iter(_kept(path, "gradebook")), None)
    column = request.form.get("grade_column", "").strip()
    corrected = read_exam(workspace.exam_file(request.form["exam"])) if "exam" in request.form else None

    def work(progress: Progress) -> Outcome:
        warnings = rekey(path, corrected, progress) if corrected else ()
        graded = grade(path, submissions, progress=progress, grade_column=column, gradebook=gradebook)
        changed = [message("web.marks_changed", count=len(graded.changes))] if corrected else []
        return Outcome([*changed, *graded.advice], warnings)

    return start(message("web.grading"), work, _page(name, "results"))


@pages.post("/handout/<path:name>")
def hand_out(name: str) -> ResponseReturnValue:
    path = desk().workspace.exam_folder(name)
    gradebook, base_url = next(iter(_kept(path, "gradebook")), None), request.form.get("base_url", "").strip()

    def work(progress: Progress) -> Outcome:
        handed = handout(path, path / "handout" / ("for-lms" if gradebook else "papers"), gradebook, base_url)
        return Outcome(handed.advice, handed.warnings, [made for made in (handed.path, handed.links) if made])

    return start(message("web.handout"), work, _page(name))


def _kept(path: Path, field: str) -> list[Path]:
    return [keep_upload(path, upload.filename or "", upload.stream) for upload in uploads(field)]


@pages.get("/original/<path:name>")
def original(name: str) -> ResponseReturnValue:
    file, content = decisions.original(desk().workspace.exam_folder(name), request.args["file"])
    return send_file(io.BytesIO(content), as_attachment=True, download_name=safe_name(file))


@pages.post("/settle/<path:name>")
def settle_file(name: str) -> ResponseReturnValue:
    path, form = desk().workspace.exam_folder(name), request.form
    if "reopen" in form:
        decisions.reopen_file(path, form["file"])
    elif "ignore" in form:
        decisions.decide_file(path, form["file"], None)
    elif owner := form.get("owner", "").strip():
        variant = form.get("variant", "").strip()
        decisions.decide_file(path, form["file"], f"{owner}, variant {variant}" if variant else owner)
    else:
        raise InputError(message("grade.override_file", field=form["file"]))
    return redirect(_page(name, "review"), 303)


@pages.get("/student/<path:name>")
def student(name: str) -> str:
    path = desk().workspace.exam_folder(name)
    results = current_results(path)
    result = decisions.result_of(results, request.args["id"])
    override = read_overrides(path).students.get(result.student.id, StudentOverride())
    documents = {
        "sheet": f"sheets/{result.paper.file_name}.pdf",
        "solution": f"solutions/{result.paper.file_name}.pdf",
        "feedback": f"{RESULTS}/feedback/{result.file_name}.pdf",
    }
    return render_template(
        "instructor/student.html",
        name=name,
        record=results.record,
        result=result,
        override=override,
        own=override.by_label(result.paper),
        documents={kind: file for kind, file in documents.items() if (path / file).exists()},
    )


@pages.post("/student/<path:name>")
def override_marks(name: str) -> ResponseReturnValue:
    """From a student's page, with every answer; or from the review list, with one."""
    form = request.form
    answers = {
        label: AnswerOverride(
            form.get(f"answer-{label}", "").strip() or None,
            _number(f"points-{label}", least=0),
            form.get(f"comment-{label}", "").strip(),
        )
        for label in form.getlist("label")
    }
    whole = (_number("adjust", least=-1e6) or 0, form.get("comment", "").strip()) if "adjust" in form else None
    decisions.decide_marks(desk().workspace.exam_folder(name), form["id"], answers, whole)
    return redirect(url_for(".student", name=name, id=form["id"], saved=1) if whole else _page(name, "review"), 303)


def _number(field: str, least: float) -> float | None:
    text = request.form.get(field, "").strip().replace(",", ".").replace("−", "-")
    try:
        return Node(text, Place(field), field).number(least, 1e6) if text else None
    except InputError:
        raise InputError(message("web.bad_points", text=text)) from None

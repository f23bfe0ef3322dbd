"""The instructor's pages of a generated exam: its papers, the submissions and the results."""

from collections.abc import Callable, Mapping
from fnmatch import fnmatch
from pathlib import Path

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.tables import TABLES
from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.jobs.grades import decisions
from grader.jobs.grades.by_question import piles
from grader.jobs.grades.dropped import grade_upload
from grader.jobs.grades.marking import mark_class
from grader.jobs.grades.own_ledger import POINTS, RESULTS
from grader.jobs.grades.points_file import todays_workbook
from grader.jobs.grades.publishing import REPORT
from grader.jobs.grades.regrade import regrade
from grader.jobs.grades.uploads import UPLOAD
from grader.jobs.progress import Progress
from grader.jobs.setting.handout import handout
from grader.jobs.setting.print_files import LATE_PRINT, LATER_VOLUME, further_prints
from grader.messages import Message, catalogue, message
from grader.results.tables import Change
from grader.web.base import attachment, words
from grader.web.instructor.desk import JobResult, RefusedForm, desk, kept_upload, kept_uploads, start
from grader.web.instructor.grades.review import cases_of
from grader.web.instructor.grades.scanned_pages import next_steps
from grader.web.instructor.overview.exam_state import state_when_marked
from grader.web.workspace import safe_name

pages = Blueprint("grading", __name__)
_PAPERS = ("sheets", "answer-sheets", "answers", "answers.xlsx", "marking-key.pdf", "solutions")


@pages.app_template_global()
def file_title(file: str) -> str:
    folder, _, name = file.rpartition("/")
    if folder.endswith(UPLOAD):
        return words("file_upload", name=name)
    if fnmatch(name, LATER_VOLUME.format("*")):
        return words("file_print_part", name=name)
    if fnmatch(name, LATE_PRINT.format("*")):
        return words("file_late_print", name=name)
    return words(f"web.file_{name}") if f"file_{name}" in catalogue("web") else name


def _result_files(out: Path) -> list[Path]:
    """Whatever the results hold, the report first; not the JSON files in which they remember things."""
    found = [*sorted(out.glob("*")), *sorted(out.glob(f"{UPLOAD}/*"))]
    shown = [path for path in found if path.name[0] != "." and path.name != UPLOAD and path.suffix != ".json"]
    return sorted(shown, key=lambda path: (path.name != REPORT, path.parent != out, path.is_dir()))


def folder_url(name: str, anchor: str | None = None) -> str:
    return url_for("grading.folder", name=name, _anchor=anchor)


@pages.get("/folder/<path:name>")
def folder(name: str) -> str:
    return folder_page(name, {})


def folder_page(name: str, faults: Mapping[str, InputError]) -> str:
    """`faults` says why cases of the review list were not saved, by their keys."""
    workspace = desk().workspace
    path = workspace.exam_folder(name)
    grading = decisions.opened(path)
    results = mark_class(grading)
    return render_template(
        "instructor/folder.html",
        name=name,
        results=results,
        state=state_when_marked(workspace, name, grading, results),
        to_print=[file for file in ("print.pdf", *further_prints(path), TABLES) if (path / file).exists()],
        papers=[file for file in _PAPERS if (path / file).exists()],
        made=[item.relative_to(path).as_posix() for item in _result_files(path / RESULTS)],
        is_behind=decisions.is_behind(path),
        cases=cases_of(results, grading),
        scans=next_steps(results, grading),
        faults=faults,
        refusal=desk().refused_forms.get(name) if "refused" in request.args else None,
        piles=piles(grading),
        overrides=grading.overrides,
        exam_files=workspace.files_of(name),
    )


@pages.post("/grade/<path:name>")
def run_grading(name: str) -> ResponseReturnValue:
    """Add the uploaded submissions, if any, and write the results anew; first apply a corrected exam file, if asked."""
    workspace = desk().workspace
    path = workspace.exam_folder(name)
    submissions, gradebook = kept_uploads("submissions", path), kept_upload("gradebook", path)
    points = kept_upload("points", path)
    column, roster = request.form.get("grade_column", "").strip(), kept_upload("roster", path)
    corrected = read_exam(workspace.exam_file(request.form["exam"]), path) if "exam" in request.form else None

    def work(progress: Progress) -> JobResult:
        notes = []
        changes: list[Change] = []
        if corrected:
            graded = regrade(path, corrected, gradebook=gradebook, grade_column=column, progress=progress)
            notes.append(message("web.marks_changed", count=len(graded.changes)))
            changes += graded.changes
        if submissions or points or not corrected:
            graded = grade_upload(
                path,
                submissions,
                gradebook=gradebook,
                grade_column=column,
                points=points,
                roster=roster,
                progress=progress,
            )
            # What the instructor's own decisions changed is no news.
            changes += graded.changes if submissions or points else ()
        lettering = graded.results.record.layout.labels
        return JobResult([*notes, *graded.advice], graded.results.warnings, changes=changes, lettering=lettering)

    given = {"submissions": submissions, "points": points, "gradebook": gradebook or column, "exam": corrected}
    field = next((field for field, value in given.items() if value), "update")
    # New submissions change what the next step is, which the top of the page tells.
    return _start(message("web.grading"), work, name, field, None if submissions else "results")


@pages.get("/points/<path:name>")
def points_workbook(name: str) -> ResponseReturnValue:
    content = todays_workbook(decisions.opened(desk().workspace.exam_folder(name)))
    return attachment(content, POINTS)


@pages.post("/handout/<path:name>")
def hand_out(name: str) -> ResponseReturnValue:
    path = desk().workspace.exam_folder(name)
    gradebook, base_url = kept_upload("gradebook", path), request.form.get("base_url", "").strip()

    def work(progress: Progress) -> JobResult:
        handed = handout(path, path / "handout" / ("for-lms" if gradebook else "papers"), gradebook, base_url)
        return JobResult(handed.advice, handed.warnings, [made for made in (handed.path, handed.links) if made])

    return _start(message("web.handout"), work, name, "worksheet" if gradebook else "base_url")


def _start(
    title: Message, work: Callable[[Progress], JobResult], name: str, field: str, anchor: str | None = None
) -> ResponseReturnValue:
    """If the job fails, the exam's page says why beside `field`."""
    forms, typed = desk().refused_forms, request.form.to_dict()
    forms.pop(name, None)

    def refused(fault: InputError) -> None:
        forms[name] = RefusedForm(fault, typed)

    return start(title, work, url_for("grading.folder", name=name, refused=field), folder_url(name, anchor), refused)


@pages.get("/original/<path:name>")
def original(name: str) -> ResponseReturnValue:
    file, content = decisions.original(decisions.opened(desk().workspace.exam_folder(name)), request.args["file"])
    return attachment(content, safe_name(file))

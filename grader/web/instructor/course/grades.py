"""The pages of a course's grades: the class, one student, the downloads, and next year's copy."""

import io
import re
import tempfile
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.model import AssessmentGrade, CourseGrades
from grader.course.report import course_report
from grader.course.uploads import course_uploads
from grader.course.wording import CourseWording, still_to_come
from grader.errors import InputError
from grader.files.archives import write_entries
from grader.jobs.course.files import course_tables, remembered_gradebook, results_folder, write_course_files
from grader.jobs.course.grades import course_grades
from grader.jobs.course.next_year import copy_course
from grader.jobs.grades.publishing import REPORT
from grader.lms.canvas import assignments_in
from grader.lms.gradebook import read_gradebook
from grader.lms.grades import Uploads
from grader.messages import Message, message
from grader.web.base import REPORT_POLICY, attachment, language
from grader.web.instructor.desk import desk, kept_upload
from grader.web.instructor.overview.listing import course_titles
from grader.web.workspace import safe_name

pages = Blueprint("course", __name__)
_EVERYTHING = "course.zip"


@dataclass(frozen=True)
class ExamLinks:
    """`folders` are the workspace's exam folders, by their real paths."""

    folders: Mapping[Path, str]

    @classmethod
    def of_workspace(cls) -> "ExamLinks":
        workspace = desk().workspace
        return cls({workspace.path_of(each.name).resolve(): each.name for each in workspace.exam_folders()})

    def to(self, score: AssessmentGrade) -> str:
        """To where the marks are settled, or else to the marked paper. Nothing for a table, or an exam elsewhere."""
        name, result = self.folders.get(score.assessment.path.resolve()), score.earned and score.earned.result
        if name is None:
            return ""
        if result and result.unmarked:
            problem = result.paper.problems[result.unmarked[0] - 1].item.key
            return url_for("by_question.question", name=name, id=result.student.id, problem=problem)
        if result and score.state != "waiting":
            return url_for("deciding.student", name=name, id=result.student.id)
        return url_for("grading.folder", name=name, _anchor="review" if score.state == "waiting" else None)


def titled_grades(name: str) -> CourseGrades:
    """With the exams called as the first page calls them."""
    workspace = desk().workspace
    return course_grades(workspace.course_file(name), titles=course_titles(workspace, name))


@pages.get("/course/<path:name>")
def grades(name: str) -> str:
    return _page(name, {})


def _page(name: str, faults: dict[str, Message]) -> str:
    path = desk().workspace.course_file(name)
    try:
        graded = titled_grades(name)
    except InputError as fault:
        return render_template("instructor/course_fault.html", name=name, fault=fault)
    book, planned = None, Uploads()
    try:
        book = remembered_gradebook(results_folder(path))
        planned = course_uploads(graded, book)
    except InputError as fault:
        faults.setdefault("gradebook", fault.cause)
    return render_template(
        "instructor/course.html",
        name=name,
        grades=graded,
        wording=CourseWording(graded, language()),
        to_come=still_to_come(graded),
        exam_links=ExamLinks.of_workspace(),
        book=book,
        columns=[found[0] for found in assignments_in(book).values()] if book and book.kind == "canvas" else [],
        planned=planned,
        faults=faults,
        everything=_EVERYTHING,
    )


@pages.post("/course/<path:name>")
def take_gradebook(name: str) -> ResponseReturnValue:
    graded = titled_grades(name)
    with tempfile.TemporaryDirectory() as folder:
        path, column = kept_upload("gradebook", Path(folder)), request.form.get("grade_column", "")
        try:
            # The list of assignments was that of the earlier gradebook.
            if path and column not in read_gradebook(path).header:
                column = ""
            write_course_files(graded, gradebook=path, grade_column=column)
        except InputError as fault:
            return _page(name, {"gradebook": fault.cause}), 400
    return redirect(url_for(".grades", name=name, _anchor="lms"), 303)


@pages.post("/course-copy/<path:name>")
def copy(name: str) -> ResponseReturnValue:
    workspace, folder = desk().workspace, request.form["folder"].strip()
    try:
        if not re.fullmatch(r"\w[\w -]{0,60}", folder):
            raise InputError(message("course_pages.needs_folder"))
        if (target := workspace.root / safe_name(folder)).exists():
            raise InputError(message("course_pages.folder_taken"))
        copied = copy_course(workspace.course_file(name), target)
    except InputError as fault:
        return _page(name, {"folder": fault.cause}), 400
    name = workspace.name_of(copied.path)
    return render_template("instructor/course_copied.html", name=name, warnings=copied.warnings)


@pages.get("/course-report/<path:name>")
def report(name: str) -> Response:
    page = course_report(titled_grades(name), language())
    return Response(page, mimetype="text/html", headers={"Content-Security-Policy": REPORT_POLICY})


@pages.get("/course-files/<path:name>")
def download(name: str) -> Response:
    """Made when it is asked for, so that it is never behind the marks."""
    graded, file = titled_grades(name), request.args.get("file", "")
    files = _files(graded)
    if file != _EVERYTHING:
        return attachment(files.get(file) or abort(404), file)
    files[REPORT] = course_report(graded, graded.language).encode()
    write_entries(packed := io.BytesIO(), files.items(), zipfile.ZIP_DEFLATED)
    return attachment(packed.getvalue(), file)


def _files(graded: CourseGrades) -> dict[str, bytes]:
    planned = course_uploads(graded, remembered_gradebook(results_folder(graded.course.path)))
    files = {**course_tables(graded), **{upload.name: upload.content for upload in planned.files}}
    return {
        name: own.encode() if isinstance(own, str) else own
        for name, own in files.items()
        if isinstance(own, str | bytes)
    }

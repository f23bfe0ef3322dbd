"""The instructor's first page: what needs attention, and every exam with its next step."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from flask import render_template, url_for
from flask.typing import ResponseReturnValue

from grader.jobs.course.grades import course_grades
from grader.jobs.demo import run_demo
from grader.jobs.grades.current import file_stamps, folder_stamps
from grader.jobs.progress import Progress
from grader.messages import message
from grader.web.base import language
from grader.web.instructor.desk import JobResult, desk, start
from grader.web.instructor.overview.checks import Check
from grader.web.instructor.overview.exam_state import ExamState, Todo, exam_sources, exam_state
from grader.web.instructor.overview.listing import ListedCourse, ListedExam, listing_of
from grader.web.instructor.setting.exam_editor import ExamDraft

PATIENCE = 1.0
"""Seconds that the page waits for its checks. It shows the others as they end."""
_SAMPLE = "output/sample"


@dataclass(frozen=True)
class ExamRow:
    exam: ListedExam
    url: str = ""
    """Empty if the workspace does not hold it."""
    check: Check[ExamState] | None = None

    @property
    def title(self) -> str:
        return self.exam.title


@dataclass(frozen=True)
class CourseRows:
    title: str
    url: str
    check: Check[tuple[Todo, ...]]
    exams: list[ExamRow]


def first_page() -> str:
    listing = listing_of(desk().workspace)
    courses = [_course_rows(course) for course in listing.courses]
    others = [_exam_row(exam) for exam in listing.others]
    # An exam may count in two courses.
    exams = {row.url: row for rows in (*(course.exams for course in courses), others) for row in rows if row.check}
    checks: list[Check[Any]] = [row.check for row in exams.values() if row.check]
    checks += (course.check for course in courses)
    desk().checks.wait_for(checks, PATIENCE)
    return render_template(
        "instructor/home.html",
        folder_name=desk().workspace.root.name,
        # Asked before any finding is shown, so that one which comes in meanwhile is not missed.
        is_checking=not all(check.done.is_set() for check in checks),
        courses=courses,
        others=others,
        exams=list(exams.values()),
    )


def make_sample() -> ResponseReturnValue:
    folder, chosen = desk().workspace.path_of(_SAMPLE), language()
    onward = url_for("grading.folder", name=_SAMPLE)

    def work(progress: Progress) -> JobResult:
        # Pressing the button again must not undo what was tried on the sample.
        if not folder.exists():
            run_demo(folder, chosen, progress)
        return JobResult()

    return start(message("overview.making_sample"), work, url_for("instructor.home"), onward)


def _exam_row(exam: ListedExam) -> ExamRow:
    workspace, checks = desk().workspace, desk().checks
    if exam.folder:
        file = [workspace.path_of(exam.file)] if exam.file else []
        sources = exam_sources(workspace, exam.folder), file_stamps(file)
        check = checks.of(exam.folder, sources, partial(exam_state, workspace, exam.folder))
        return ExamRow(exam, url_for("grading.folder", name=exam.folder), check)
    if exam.file:
        path = workspace.path_of(exam.file)
        check = checks.of(exam.file, (exam, file_stamps([path])), partial(_draft_state, exam, path))
        return ExamRow(exam, url_for("composing.exam", name=exam.file), check)
    return ExamRow(exam)


def _draft_state(exam: ListedExam, path: Path) -> ExamState:
    step, anchor = ("generate", "generate") if ExamDraft.read(path).entries else ("choose_problems", "problems")
    next_step = Todo(message(f"overview.{step}"), "composing.exam", {"name": exam.file, "_anchor": anchor})
    return ExamState(message("overview.exported" if exam.is_exported else "overview.draft"), (), next_step)


def _course_rows(listed: ListedCourse) -> CourseRows:
    exams, path = list(map(_exam_row, listed.exams.values())), desk().workspace.path_of(listed.name)
    files = [path]
    if listed.course:
        files += [listed.course.roster, *(each.path for each in listed.course.assessments if each.column)]
    folders = zip(listed.exams, exams, strict=True)
    sources = file_stamps(files), [row.check.sources if row.check else folder_stamps(own) for own, row in folders]
    check = desk().checks.of(listed.name, sources, partial(_course_needs, listed.name, path))
    return CourseRows(listed.title, url_for("course.grades", name=listed.name), check, exams)


def _course_needs(name: str, path: Path) -> tuple[Todo, ...]:
    count = sum(student.grade is None for student in course_grades(path).students)
    text = message("overview.no_course_grade", count=count)
    return (Todo(text, "course.grades", {"name": name, "_anchor": "students"}),) if count else ()

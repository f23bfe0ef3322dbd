"""A course's results folder: the workbook, the registry's table, the report and the files for an LMS."""

import shutil
from dataclasses import replace
from pathlib import Path

import msgspec

from grader.course.model import CourseGrades
from grader.course.report import course_report
from grader.course.uploads import course_uploads
from grader.course.workbook import course_workbook, registry_csv
from grader.errors import InputError, Place
from grader.exams.record import RECORD
from grader.files.atomic import locked, write_file
from grader.files.staging import staged
from grader.files.stored import read_stored
from grader.jobs.grades.grade import chosen_gradebook
from grader.jobs.grades.own_ledger import RESULTS_JSON
from grader.jobs.grades.publishing import REPORT, WORKBOOK
from grader.jobs.grades.uploads import UPLOAD, is_upload, write_uploads
from grader.lms.gradebook import Gradebook
from grader.messages import Message, message

FORMAT = 1
REGISTRY, _GRADEBOOK = "grades.csv", "course-gradebook.json"


class _KeptGradebook(msgspec.Struct):
    format: int
    gradebook: Gradebook


def results_folder(course_file: Path) -> Path:
    """`course-results` for course.yaml. Two courses in one folder do not share it."""
    return course_file.with_name(f"{course_file.stem}-results")


def remembered_gradebook(out: Path) -> Gradebook | None:
    if not (out / _GRADEBOOK).exists():
        return None
    return read_stored(out / _GRADEBOOK, FORMAT, _KeptGradebook, "course_report.give_gradebook_again").gradebook


def course_tables(grades: CourseGrades) -> dict[str, str | bytes]:
    return {WORKBOOK: course_workbook(grades), REGISTRY: registry_csv(grades)}


def write_course_files(
    grades: CourseGrades, out: Path | None = None, *, gradebook: Path | None = None, grade_column: str | None = None
) -> list[Message]:
    """`gradebook` and `grade_column` are the last run's if they are None. Returns what to tell the instructor."""
    out = out or results_folder(grades.course.path)
    _check_folder(out, grades)
    with locked(out, patience=2):
        earlier = remembered_gradebook(out)
        if earlier and grade_column is not None:
            earlier = replace(earlier, chosen="")
        book = chosen_gradebook(gradebook, grade_column or "", earlier)
        uploads = course_uploads(grades, book)
        with staged(out) as stage:
            for name, content in course_tables(grades).items():
                write_file(stage / name, content)
            write_file(stage / REPORT, course_report(grades, grades.language))
            if book:
                write_file(stage / _GRADEBOOK, msgspec.json.encode(_KeptGradebook(FORMAT, book)))
            advice = write_uploads(uploads, stage, out)
            _clear_old_uploads(out / UPLOAD, stage / UPLOAD)
    return [message("course_report.written", folder=out, workbook=WORKBOOK, table=REGISTRY, report=REPORT), *advice]


def _check_folder(out: Path, grades: CourseGrades) -> None:
    """The files must not take the place of an exam's results, or of a table that the course reads."""
    course = grades.course
    sources = {path.resolve() for path in (course.roster, *(each.path for each in course.assessments))}
    overwrites = any((out / name).resolve() in sources for name in (WORKBOOK, REGISTRY))
    if overwrites or (out / RESULTS_JSON).exists() or (out / RECORD).exists():
        raise InputError(message("course_report.folder_in_use"), Place(out))


def _clear_old_uploads(old: Path, new: Path) -> None:
    """They would contradict the new grades. What the instructor put beside them stays."""
    new.mkdir(exist_ok=True)
    for path in old.glob("*"):
        if not is_upload(path):
            (shutil.copytree if path.is_dir() else shutil.copy2)(path, new / path.name)

"""The grade files of whichever LMS is in use."""

from pathlib import Path

from grader.lms import canvas, eclass, moodle
from grader.lms.gradebook import Gradebook
from grader.lms.grades import GradeList, Uploads

LMS_NAMES = ("moodle", "canvas", "eclass")


def uploads_for(lms: str, grades: GradeList, book: Gradebook | None, feedback: Path | None = None) -> Uploads:
    """`lms` is one of `LMS_NAMES`, and `feedback` the folder of the feedback documents."""
    if lms == "moodle":
        return moodle.moodle_uploads(grades, book, feedback)
    if lms == "canvas":
        return canvas.canvas_uploads(grades, book)
    return eclass.eclass_uploads(grades, book)

"""Write each student's feedback, as PDF and HTML."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from grader.documents.feedback import feedback_document
from grader.documents.paper_text import look_of
from grader.exams.record import Record
from grader.files.atomic import write_file
from grader.jobs.pool import batches, spread
from grader.jobs.progress import Progress
from grader.results.feedback import feedback
from grader.results.model import Result, Results
from grader.submissions.pictures import Pictures
from grader.typeset.html import page_html
from grader.typeset.typst.engine import typst_pdf

_WORTH_A_POOL = 25


def write_feedback(results: Results, folder: Path, progress: Progress, workers: int | None) -> None:
    students, done = results.submitted, 0
    work = partial(write_some, replace(results.record, papers=(), withdrawn=(), retakes={}), results.pictures, folder)
    for count in spread(work, batches(students, 10), workers if len(students) > _WORTH_A_POOL else 1):
        progress("feedback", done := done + count, len(students))


def write_some(record: Record, pictures: Pictures, folder: Path, students: Sequence[Result]) -> int:
    for result in students:
        document = feedback_document(feedback(result, record, pictures), look_of(record.layout))
        write_file(folder / f"{result.file_name}.pdf", typst_pdf(document))
        write_file(folder / f"{result.file_name}.html", page_html(document))
    return len(students)

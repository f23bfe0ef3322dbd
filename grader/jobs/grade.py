"""Grade submissions against a generated exam, and write the results."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError
from grader.exams.record import read_record
from grader.files.staging import staged
from grader.jobs.grading import Grading, holding
from grader.jobs.marking import mark_class
from grader.jobs.own_files import OwnFiles
from grader.jobs.own_ledger import RESULTS, keep_gradebook, kept_gradebook
from grader.jobs.progress import Progress, silent
from grader.jobs.publishing import Graded, changes_since, publish
from grader.jobs.stored_files import RECOVERED
from grader.jobs.uploads import plan_uploads
from grader.lms.gradebook import Gradebook, read_gradebook
from grader.messages import message
from grader.results.overrides import OVERRIDES, write_overrides
from grader.submissions.collect import read_all
from grader.submissions.finding import find_files


def grade(
    folder: Path,
    submissions: Sequence[Path] = (),
    *,
    out: Path | None = None,
    fresh: bool = False,
    feedback: bool = True,
    gradebook: Path | None = None,
    grade_column: str = "",
    progress: Progress = silent,
    workers: int | None = None,
) -> Graded:
    """Add the submissions to the ledger, after which the earlier ones no longer count if `fresh`, and mark them all.

    `gradebook` is an LMS's grade export, and `grade_column` the assignment in it; the ledger keeps them too.
    """
    out = out or folder / RESULTS
    with holding(folder, out):
        grading = Grading(folder, out, read_record(folder), fresh)
        ledger = grading.ledger
        book = chosen_gradebook(gradebook, grade_column, None if fresh else kept_gradebook(ledger))
        if fresh:
            ledger.note("standings", {})
        if submissions:
            grading.judge_what_was_seen()
            own = OwnFiles(folder, out, grading.record, submissions)
            files = find_files(submissions, own.is_skipped, lambda done, total: progress("reading", done, total))
            files = (file for file in files if not own.is_packed_tables(file))
            ledger.receive(read_all(files, own.is_instructors, ledger.keep, grading.record.layout.labels))
        keep_gradebook(ledger, book)
        grading.judge()
        grading.notice_losses()
        results = mark_class(grading, progress, workers)
        changes = [] if fresh else changes_since(out, results)
        # A gradebook that does not fit is refused before the ledger keeps it.
        plan_uploads(results, book, None)
        grading.save()
        with staged(out) as stage:
            graded = publish(results, changes, book, out, stage, feedback=feedback, progress=progress, workers=workers)
        has_overrides = (folder / OVERRIDES).exists() or (folder / RECOVERED).exists()
        if results.review and not has_overrides and os.access(folder, os.W_OK):
            write_overrides({}, folder / OVERRIDES, grading.record.layout.language)
    return graded


def chosen_gradebook(path: Path | None, column: str, earlier: Gradebook | None) -> Gradebook | None:
    """It is kept under its name alone, which still holds when the folder has moved."""
    book = replace(read_gradebook(path), file=path.name) if path else earlier
    if column and not (book and book.kind == "canvas"):
        raise InputError(message("lms.column_needs_canvas"))
    return book and replace(book, chosen=column or (earlier.chosen if earlier else ""))

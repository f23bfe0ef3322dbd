"""Grade submissions against a generated exam, and write the results."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from grader.errors import InputError
from grader.exams.printed_sheets import has_answer_sheets
from grader.exams.record import read_record
from grader.exams.roster import read_roster
from grader.files.staging import staged
from grader.jobs.grades.grading import Grading, holding
from grader.jobs.grades.hand_ins import view_inbox
from grader.jobs.grades.marking import mark_class
from grader.jobs.grades.own_files import OwnFiles
from grader.jobs.grades.own_ledger import RESULTS, keep_gradebook, keep_roster, kept_gradebook
from grader.jobs.grades.points import take_points
from grader.jobs.grades.points_file import renew_workbook
from grader.jobs.grades.publishing import Graded, changes_since, publish
from grader.jobs.grades.stored_files import RECOVERED
from grader.jobs.grades.uploads import plan_uploads
from grader.jobs.progress import Progress, silent
from grader.lms.gradebook import Gradebook, read_gradebook
from grader.messages import message
from grader.results.overrides import OVERRIDES, write_overrides
from grader.submissions.collect import read_all
from grader.submissions.finding import find_files
from grader.submissions.model import Submission
from grader.submissions.online import times
from grader.submissions.open_labels import OpenLabels


def grade(
    folder: Path,
    submissions: Sequence[Path] = (),
    *,
    out: Path | None = None,
    fresh: bool = False,
    feedback: bool = True,
    gradebook: Path | None = None,
    grade_column: str = "",
    roster: Path | None = None,
    points: Path | None = None,
    progress: Progress = silent,
    workers: int | None = None,
) -> Graded:
    """Add the submissions to the ledger, after which the earlier ones no longer count if `fresh`, and mark them all.

    What was handed in online is added too, also after a `fresh` start.
    `gradebook` is an LMS's grade export, and `grade_column` the assignment in it; the ledger keeps them too.
    It also keeps a `roster`, against which the ids on numbered answer sheets are matched.
    `points` is a table of points given by hand, which count from now on, also after a `fresh` start.
    """
    out = out or folder / RESULTS
    with holding(folder, out):
        grading = Grading(folder, out, read_record(folder), fresh)
        ledger = grading.ledger
        book = chosen_gradebook(gradebook, grade_column, None if fresh else kept_gradebook(ledger))
        if roster and not grading.record.numbered:
            raise InputError(message("scans.roster_needs_numbered"))
        listed = read_roster(roster).students if roster else ()
        if fresh:
            ledger.note("standings", {})
        grading.take_hand_ins(view_inbox(folder, grading.record, times.now()))
        if submissions:
            grading.judge_what_was_seen()
            ledger.receive(_read(submissions, grading, progress, workers))
        if listed or fresh:
            keep_roster(ledger, listed)
        keep_gradebook(ledger, book)
        grading.judge()
        taken = [take_points(points, grading)] if points else []
        grading.notice_losses()
        results = mark_class(grading, progress, workers)
        changes = [] if fresh else changes_since(out, results)
        # A gradebook that does not fit is refused before the ledger keeps it.
        plan_uploads(results, book, None)
        grading.save()
        # Before the results, which would else look older than the decisions.
        has_overrides = (folder / OVERRIDES).exists() or (folder / RECOVERED).exists()
        if results.review and not has_overrides and os.access(folder, os.W_OK):
            write_overrides({}, folder / OVERRIDES, grading.record.layout.language)
        with staged(out) as stage:
            graded = publish(results, changes, book, out, stage, feedback=feedback, progress=progress, workers=workers)
        results = replace(results, warnings=(*results.warnings, *renew_workbook(grading)))
    return replace(graded, results=results, advice=(*taken, *graded.advice))


def _read(paths: Sequence[Path], grading: Grading, progress: Progress, workers: int | None) -> list[Submission]:
    folder, record, ledger = grading.folder, grading.record, grading.ledger
    own, takes_scans = OwnFiles(folder, grading.out, record, paths), has_answer_sheets(folder, record)
    files = find_files(paths, own.is_skipped, partial(progress, "reading"), takes_scans)
    files = (file for file in files if not own.is_packed_tables(file))
    if not takes_scans:
        return read_all(
            files, own.is_instructors, ledger.keep, record.layout.labels, OpenLabels(record.papers, record.numbered)
        )
    from grader.jobs.scans.scanning import Delivery

    return Delivery(folder, record, ledger, own.is_instructors).read(files, progress, workers)


def chosen_gradebook(path: Path | None, column: str, earlier: Gradebook | None) -> Gradebook | None:
    """It is kept under its name alone, which still holds when the folder has moved."""
    book = replace(read_gradebook(path), file=path.name) if path else earlier
    if column and not (book and book.kind == "canvas"):
        raise InputError(message("lms.column_needs_canvas"))
    return book and replace(book, chosen=column or (earlier.chosen if earlier else ""))

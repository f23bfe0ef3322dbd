"""Grade submissions against a generated exam, and write the results."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.errors import InputError
from grader.exams.record import Record, read_record
from grader.files.atomic import locked, remove_file, remove_partial_files, write_file
from grader.files.staging import is_unsettled, settle
from grader.files.stored import read_stored, stored_in
from grader.jobs.garbage import rare_collections
from grader.jobs.marking import mark_class
from grader.jobs.own_files import RESULTS, OwnFiles
from grader.jobs.progress import Progress, silent
from grader.jobs.uploads import plan_uploads, write_uploads
from grader.lms.gradebook import Gradebook, read_gradebook, remember_gradebook, remembered_gradebook
from grader.lms.people import identified
from grader.messages import Message, message
from grader.results import tables
from grader.results.model import Results, answers_to_review, check_overrides, drifted, sitters
from grader.results.overrides import OVERRIDES, Overrides, read_overrides, write_overrides
from grader.submissions.collect import collect
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.merging import assign
from grader.submissions.memory import Batch, remember, remembered, with_batch
from grader.submissions.review import as_submission, decisions_by_file, still_unread, with_students

__all__ = ["REPORT", "RESULTS", "WORKBOOK", "Graded", "current_results", "grade"]

REPORT, WORKBOOK = "report.html", "grades.xlsx"
LARGE_CLASS = 2000
"""Above this many, a run without feedback is kept quick by leaving out the report and the workbook too."""


@dataclass(frozen=True)
class Graded:
    results: Results
    out: Path
    changes: tuple[tables.Change, ...]
    """The marks that differ from the last run's."""
    json: str
    advice: tuple[Message, ...] = ()
    """Where each file for the LMS goes, and what is still needed."""


@rare_collections(5_000_000)
def grade(
    folder: Path,
    submissions: Sequence[Path] = (),
    out: Path | None = None,
    fresh: bool = False,
    feedback: bool = True,
    progress: Progress = silent,
    workers: int | None = None,
    grade_column: str = "",
    gradebook: Path | None = None,
) -> Graded:
    """Add the submissions to those that `out` remembers, unless `fresh`, and mark them all.

    `gradebook` is an LMS's grade export, and `grade_column` the assignment in it; `out` remembers them too.
    """
    if is_unsettled(folder):
        with locked(folder):
            settle(folder)
    record, out = read_record(folder), out or folder / RESULTS
    overrides = read_overrides(folder)
    with locked(out):
        remove_partial_files(out)
        batches = [] if fresh else remembered(out, record.code)
        book = _gradebook(gradebook, grade_column, None if fresh else remembered_gradebook(out))
        if submissions:
            batches = with_batch(batches, _read(submissions, OwnFiles(folder, out, record, submissions), progress))
        results = _mark_all(record, batches, overrides, progress, book, workers)
        changes = [] if fresh else _changes(results, out)
        uploads = plan_uploads(results, book, out / "feedback" if feedback else None)
        if submissions or fresh:
            remember(batches, out, record.code)
        if gradebook or grade_column or fresh:
            remember_gradebook(book, out)
        write_file(out / "grades.csv", tables.grades_csv(results))
        if changes:
            write_file(out / "changes.csv", tables.changes_csv(changes))
        else:
            remove_file(out / "changes.csv")
        advice = _report(results, out, feedback)
        if feedback or (out / "feedback").exists():
            _feedback(results, out, feedback, progress, workers)
        advice += write_uploads(uploads, out)
        if results.review and not (folder / OVERRIDES).exists() and os.access(folder, os.W_OK):
            write_overrides(Overrides(), folder, record.layout.language)
        # Last, so that a run which is stopped and repeated still reports the same changes.
        write_file(out / "results.json", text := tables.results_json(results))
    return Graded(results, out, tuple(changes), text, tuple(advice))


def current_results(folder: Path, overrides: Overrides | None = None) -> Results:
    """The marks of what has been read so far, under the folder's overrides or those given. Nothing is written."""
    record, out = read_record(folder), folder / RESULTS
    return _mark_all(
        record, remembered(out, record.code), overrides or read_overrides(folder), book=remembered_gradebook(out)
    )


def _mark_all(
    record: Record,
    batches: Sequence[Batch],
    overrides: Overrides,
    progress: Progress = silent,
    book: Gradebook | None = None,
    workers: int | None = 1,
) -> Results:
    roster = [paper.student for paper in record.papers]
    unread = [item for batch in batches for item in batch.collected.review]
    files = [submission for batch in batches for submission in batch.collected.submissions]
    read = len(files)
    files += map(as_submission, unread)
    if book:
        files = identified(files, book.people, Directory(() if record.numbered else roster))
    decisions, unused = decisions_by_file(overrides.files, [item.file for item in files])
    assignment = assign(files[:read], roster, record.code, record.numbered, decisions)
    everyone = sitters(record, assignment)
    check_overrides(overrides, {student.id: student for student, *_ in everyone})
    marked = mark_class(record, everyone, overrides, progress, workers)

    directory, answered = Directory([r.student for r in marked]), {r.student.id for r in marked if r.is_answered}
    undecided = [replace(item, students=()) for item in unread if item.file not in decisions]
    review = list(with_students([*undecided, *assignment.review], files, assignment, directory))
    review += still_unread(unread, decisions, directory, answered, record.numbered)
    review += (item for r in marked for item in answers_to_review(r, overrides.students.get(r.student.id)))
    warnings = [message("grade.override_unused", file=name) for name in unused]
    if (templates := record.layout.templates) and not Path(templates).is_dir():
        warnings.append(message("grade.templates_gone", folder=templates))
    lms = next((batch.collected.lms for batch in reversed(batches) if batch.collected.lms), None)
    return Results(record, tuple(marked), tuple(review), (*drifted(record), *warnings), lms)


def _read(paths: Sequence[Path], own: OwnFiles, progress: Progress) -> Batch:
    collected = collect(paths, own.is_skipped, lambda done, total: progress("reading", done, total), own.is_instructors)
    return Batch(tuple(str(path.resolve()) for path in paths), collected)


def _gradebook(path: Path | None, column: str, earlier: Gradebook | None) -> Gradebook | None:
    book = read_gradebook(path) if path else earlier
    if column and not (book and book.kind == "canvas"):
        raise InputError(message("lms.column_needs_canvas"))
    return book and replace(book, chosen=column or (earlier.chosen if earlier else ""))


def _report(results: Results, out: Path, feedback: bool) -> list[Message]:
    if not feedback and len(results.students) > LARGE_CLASS:
        remove_file(out / REPORT)
        remove_file(out / WORKBOOK)
        return [message("grade.no_report", count=LARGE_CLASS)]
    from grader.results.report import report_html
    from grader.results.statistics import answer_statistics
    from grader.results.workbook import grades_workbook

    answers = answer_statistics(results.graded, list(results.record.exam.items.values()))
    write_file(out / WORKBOOK, grades_workbook(results, answers))
    write_file(out / REPORT, report_html(results, answers))
    return []


def _changes(results: Results, out: Path) -> list[tables.Change]:
    if not (path := out / "results.json").exists():
        return []
    earlier = read_stored(path, tables.FORMAT, "writing.delete_results")
    with stored_in(path, "writing.delete_results"):
        return list(tables.changes(earlier, results))


def _feedback(results: Results, out: Path, wanted: bool, progress: Progress, workers: int | None) -> None:
    from grader.jobs.feedback import remove_feedback, write_feedback

    if wanted:
        write_feedback(results, out, progress, workers)
    else:
        remove_feedback(out, keep=set())

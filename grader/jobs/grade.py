"""Grade submissions against a generated exam, and write the results."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.exams.record import RECORD, Record, read_record
from grader.files.atomic import locked, remove_partial_files, write_file
from grader.files.staging import is_unsettled, settle
from grader.files.stored import read_stored, stored_in
from grader.jobs.progress import Progress, silent
from grader.marking import tables
from grader.marking.overrides import OVERRIDES, Overrides, read_overrides, write_overrides
from grader.marking.results import Results, answers_to_review, check_overrides, drifted, mark_paper, sitters
from grader.messages import message
from grader.submissions.collect import collect
from grader.submissions.identity import assign
from grader.submissions.memory import Batch, remember, remembered, with_batch

RESULTS = "results"
_OWN = (RECORD, OVERRIDES, "solutions", "replaced", "print.pdf", "marking-key.pdf", ".lock")
"""What an exam folder holds that is nobody's submission."""


@dataclass(frozen=True)
class Graded:
    results: Results
    out: Path
    changes: tuple[tables.Change, ...]
    """The marks that differ from the last run's."""
    json: str


def grade(
    folder: Path,
    submissions: Sequence[Path] = (),
    out: Path | None = None,
    fresh: bool = False,
    feedback: bool = True,
    progress: Progress = silent,
    workers: int | None = None,
) -> Graded:
    """Add the submissions to those that `out` remembers, unless `fresh`, and mark them all."""
    if is_unsettled(folder):
        with locked(folder):
            settle(folder)
    record, out = read_record(folder), out or folder / RESULTS
    overrides = read_overrides(folder)
    with locked(out):
        remove_partial_files(out)
        batches = [] if fresh else remembered(out, record.code)
        if submissions:
            batches = with_batch(batches, _read(submissions, folder, out, progress))
        results = mark_all(record, batches, overrides, progress)
        changes = [] if fresh else _changes(results, out)
        if submissions or fresh:
            remember(batches, out, record.code)
        write_file(out / "grades.csv", tables.grades_csv(results))
        if changes:
            write_file(out / "changes.csv", tables.changes_csv(changes))
        else:
            (out / "changes.csv").unlink(missing_ok=True)
        if feedback or (out / "feedback").exists():
            _feedback(results, out, feedback, progress, workers)
        # Last, so that a run which is stopped and repeated still reports the same changes.
        write_file(out / "results.json", text := tables.results_json(results))
        if results.review and not (folder / OVERRIDES).exists() and os.access(folder, os.W_OK):
            write_overrides(Overrides(), folder, record.layout.language)
    return Graded(results, out, tuple(changes), text)


def current_results(folder: Path, out: Path | None = None) -> Results:
    """The marks of what has been read so far, under today's overrides. Nothing is written."""
    record = read_record(folder)
    return mark_all(record, remembered(out or folder / RESULTS, record.code), read_overrides(folder))


def mark_all(record: Record, batches: Sequence[Batch], overrides: Overrides, progress: Progress = silent) -> Results:
    submissions = [submission for batch in batches for submission in batch.collected.submissions]
    unread = [item for batch in batches for item in batch.collected.review]
    assignment = assign(submissions, [p.student for p in record.papers], record.code, record.numbered, overrides.files)
    everyone = sitters(record, assignment)
    check_overrides(overrides, {student.id: student for student, *_ in everyone})
    marked = []
    for student, file_name, paper, work in everyone:
        marked.append(mark_paper(record, student, file_name, paper, work, overrides.students.get(student.id)))
        progress("marking", len(marked), len(everyone))
    review = [item for item in unread if item.file not in overrides.files]
    review += [*assignment.review, *(item for result in marked for item in answers_to_review(result))]
    known = {item.file for item in submissions} | {item.file for item in unread}
    warnings = [message("grade.override_unused", file=name) for name in overrides.files if name not in known]
    lms = next((batch.collected.lms for batch in reversed(batches) if batch.collected.lms), None)
    return Results(record, tuple(marked), tuple(review), (*drifted(record), *warnings), lms)


def _read(paths: Sequence[Path], folder: Path, out: Path, progress: Progress) -> Batch:
    own = {(folder / name).resolve() for name in _OWN} | {out.resolve()}
    names = {path.name for path in own}
    collected = collect(
        paths,
        skip=lambda path: path.name in names and path.resolve() in own,
        progress=lambda done, total: progress("reading", done, total),
    )
    return Batch(tuple(str(path.resolve()) for path in paths), collected)


def _changes(results: Results, out: Path) -> list[tables.Change]:
    if not (path := out / "results.json").exists():
        return []
    earlier = read_stored(path, tables.FORMAT)
    with stored_in(path):
        return list(tables.changes(earlier, results))


def _feedback(results: Results, out: Path, wanted: bool, progress: Progress, workers: int | None) -> None:
    from grader.jobs.feedback import remove_feedback, write_feedback

    if wanted:
        write_feedback(results, out, progress, workers)
    else:
        remove_feedback(out, keep=set())

"""Grade the files that were dropped on a page, among which there may be the LMS's gradebook."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from grader.errors import InputError
from grader.jobs.grades.grade import grade
from grader.jobs.grades.publishing import Graded
from grader.jobs.progress import Progress
from grader.lms.gradebook import read_gradebook
from grader.messages import message
from grader.submissions.collect import collect

_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")


def grade_upload(
    folder: Path,
    files: Sequence[Path],
    *,
    gradebook: Path | None,
    grade_column: str,
    points: Path | None,
    roster: Path | None,
    progress: Progress,
) -> Graded:
    """As `grade`. A gradebook among the files serves as one, and if it does not fit the rest is still graded."""
    dropped = [path for path in files if path.suffix.lower() in _TABLES and _is_gradebook(path)]
    submissions = [path for path in files if path not in dropped]
    run = partial(
        grade, folder, submissions, grade_column=grade_column, points=points, roster=roster, progress=progress
    )
    tried = None if gradebook else next(iter(dropped), None)
    notes = [message("folder.spare_gradebook", file=path.name) for path in dropped if path != tried]
    try:
        graded = run(gradebook=gradebook or tried)
        notes += [message("folder.is_gradebook", file=tried.name)] if tried else []
    except InputError as fault:
        if not tried:
            raise
        graded = run()
        notes.append(message("folder.unfit_gradebook", file=tried.name, cause=fault.cause))
    return replace(graded, advice=(*notes, *graded.advice))


def _is_gradebook(path: Path) -> bool:
    """A class table or a quiz's responses may have a gradebook's columns too, beside the answers."""
    try:
        read_gradebook(path)
    except InputError:
        return False
    return all(found.fault and found.fault.kind != "shifted-row" for found in collect([path]))

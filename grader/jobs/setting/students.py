"""Change the students of a generated exam, and print what that alters."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, Place
from grader.exams.changes import Changed
from grader.exams.neighbours import is_graded
from grader.exams.record import Record
from grader.jobs.grades.hand_ins import view_inbox
from grader.jobs.locking import held_record
from grader.jobs.progress import Progress, silent
from grader.jobs.setting.printing import Engine, Printer, late_notes
from grader.messages import Message, listing, message
from grader.submissions.online import times

RecordChange = Callable[[Record], Changed]


@dataclass(frozen=True)
class ChangeReport:
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]


def change_students(
    folder: Path,
    changes: Sequence[RecordChange],
    *,
    reprint: bool = False,
    engine: Engine | None = None,
    progress: Progress = silent,
) -> ChangeReport:
    """All the changes are made, or none. Unless an engine is named, a folder without sheets gets none."""
    with held_record(folder) as old:
        record = old
        if changes and old.numbered:
            raise InputError(message("students.numbered"), Place(folder))
        notes = []
        for change in changes:
            record, note = change(record)
            notes.append(note)
        drafts = _stranded_drafts(folder, old, record)
        printer = Printer(folder, engine or ("builtin" if (folder / "sheets").is_dir() else "none"), progress)
        record, warnings = printer.print_changes(old, record, reprint)
    if printer.engine != "none":
        notes.append(message("students.printed", file=folder / "print.pdf"))
        notes += late_notes(old, record, folder)
    if changes and is_graded(folder):
        notes.append(message("students.grade_again"))
    return ChangeReport(tuple(notes), (*warnings, *drafts))


def _stranded_drafts(folder: Path, old: Record, new: Record) -> list[Message]:
    """A link stops with its paper, so what was begun on it cannot be finished. Call it before `new` is written."""
    kept = {paper.id for paper in new.papers}
    gone = [paper for paper in old.papers if paper.id not in kept]
    inbox = view_inbox(folder, old, times.now()) if gone else None
    names = [paper.student.id_and_name for paper in gone if inbox and paper.id in inbox.at_work]
    return [message("online.draft_stranded", students=listing(names, separator="; "))] if names else []

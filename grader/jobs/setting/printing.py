"""Bring the documents of an exam folder into line with its record, and tell which sheets are out of date."""

import shutil
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from grader.documents.tables import TABLES, class_tables, has_class_tables
from grader.exams.imprint import imprints
from grader.exams.paper import Paper
from grader.exams.printed_sheets import ANSWER_SHEETS, LAYOUTS
from grader.exams.record import Record, write_record
from grader.files.staging import staged
from grader.jobs.progress import Progress
from grader.jobs.setting.print_files import LATE_PRINT, further_prints, write_print_run
from grader.jobs.setting.renaming import renamed_overrides, write_renamed
from grader.messages import Message, listing, message

Engine = Literal["builtin", "latex", "none"]


@dataclass(frozen=True)
class Printer:
    """Use it while holding the folder's lock. Each method returns the record as it was stored, and warnings."""

    folder: Path
    engine: Engine
    progress: Progress
    workers: int | None = None

    def print_all(self, record: Record) -> tuple[Record, tuple[Message, ...]]:
        record = replace(record, printed=imprints(record.exam, record.papers))
        return record, self._write(record, self.folder, record.papers)

    def print_changes(self, old: Record, record: Record, reprint: bool = False) -> tuple[Record, tuple[Message, ...]]:
        """Print the sheets that this change adds or alters; with `reprint`, also those that were out of date before."""
        before, now = imprints(old.exam, old.papers), imprints(record.exam, record.papers)
        added = [paper for paper in record.papers if paper.id not in old.printed]
        stale = [] if self.engine == "none" else outdated(record, self.folder)
        again = [paper for paper in stale if reprint or before.get(paper.id) != now[paper.id]]
        missing = [paper for paper in record.papers if not _has_sheet(paper, self.folder)]
        printed = {paper.id: now[paper.id] for paper in (*added, *again, *missing)}
        record = replace(record, printed={**old.printed, **printed})
        late = [paper for paper in record.papers if paper.id in printed]
        if self.engine == "none" or len(late) == len(record.papers):
            late = []
        record = replace(record, late_prints=old.late_prints + bool(late))
        renamed = renamed_overrides(self.folder, old, record)
        if again:
            warnings = self._write_aside(old, record, added + again, late)
        else:
            warnings = self._write(record, self.folder, added, late)
        if renamed:
            write_renamed(renamed, self.folder, record)
            warnings += (message("grade.overrides_renamed"),)
        if behind := [paper.student.id for paper in outdated(record, self.folder)]:
            warnings += (message("generate.outdated", count=len(behind), students=listing(behind, 5)),)
        if self.engine != "none" and late and has_class_tables(old) and class_tables(old) != class_tables(record):
            warnings += (message("generate.tables_changed", file=self.folder / TABLES),)
        if self.engine == "none" and before.keys() != now.keys() and (self.folder / "print.pdf").exists():
            warnings += (message("generate.print_run_outdated"),)
        return record, warnings

    def _write(
        self, record: Record, folder: Path, fresh: Sequence[Paper], late: Sequence[Paper] = ()
    ) -> tuple[Message, ...]:
        """The record comes last: until it is there, a run that was stopped has changed nobody's key."""
        students = [paper.student.id for paper in fresh]
        warnings = write_documents(record, folder, self.engine, students, self.progress, self.workers)
        if late:
            write_print_run(late, record.layout, folder, LATE_PRINT.format(record.late_prints))
        write_record(record, folder)
        return warnings

    def _write_aside(
        self, old: Record, record: Record, fresh: Sequence[Paper], late: Sequence[Paper]
    ) -> tuple[Message, ...]:
        """Sheets that exist are replaced all together or not at all. Whatever was typed into a form stays."""
        from grader.jobs.setting.papers import untouched_forms

        with staged(self.folder) as stage:
            _copy([self.folder / name for name in ("sheets", "solutions", LAYOUTS, "answers.xlsx")], stage)
            if record.layout.answer_sheet:
                _copy([self.folder / ANSWER_SHEETS], stage)
            elif (self.folder / ANSWER_SHEETS).is_dir():
                (stage / ANSWER_SHEETS).mkdir()
            warnings = self._write(record, stage, fresh, late)
            # When every sheet is printed again, the earlier print files hold only outdated ones.
            for name in further_prints(self.folder):
                if not (stage / name).exists() and not (late and Path(name).match(LATE_PRINT.format("*"))):
                    (stage / name).mkdir()
            if has_class_tables(old) and not has_class_tables(record):
                (stage / TABLES).mkdir()
            ids = {paper.id for paper in fresh}
            blank = untouched_forms(old, [paper for paper in old.papers if paper.id in ids], self.folder)
            _copy([path for path in (self.folder / "answers").glob("*") if path not in blank], stage / "answers")
        return warnings


def late_notes(old: Record, record: Record, folder: Path) -> tuple[Message, ...]:
    """Names the print file that this change wrote, if it wrote one."""
    if record.late_prints == old.late_prints:
        return ()
    return (message("generate.late_print", file=folder / LATE_PRINT.format(record.late_prints)),)


def outdated(record: Record, folder: Path) -> list[Paper]:
    """The papers whose sheets in the folder no longer show what the record says."""
    now = imprints(record.exam, record.papers)
    changed = (paper for paper in record.papers if record.printed.get(paper.id, now[paper.id]) != now[paper.id])
    return [paper for paper in changed if _has_sheet(paper, folder)]


def _has_sheet(paper: Paper, folder: Path) -> bool:
    return (folder / "sheets" / f"{paper.file_name}.pdf").is_file()


def _copy(paths: Collection[Path], target: Path) -> None:
    for path in paths:
        if path.is_dir():
            shutil.copytree(path, target / path.name)
        elif path.is_file():
            shutil.copy2(path, target / path.name)


def write_documents(
    record: Record,
    folder: Path,
    engine: Engine,
    fresh: Sequence[str],
    progress: Progress,
    workers: int | None = None,
    handouts: bool = True,
) -> tuple[Message, ...]:
    if engine == "none":
        return ()
    from grader.jobs.setting.class_tables import write_class_tables
    from grader.jobs.setting.papers import write_papers

    def advance(done: int) -> None:
        progress("typesetting", done, len(record.papers))

    warnings = write_papers(record, folder, engine, fresh, advance, workers, handouts)
    if handouts:
        write_class_tables(record, folder, with_tex=engine == "latex")
    return tuple(warnings)

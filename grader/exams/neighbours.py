"""The other exams near an exam folder: a resit beside the first sitting, or an exam that this one replaced."""

from contextlib import suppress
from pathlib import Path

from grader.errors import InputError
from grader.exams.record import RECORD, Record, read_outline, read_record

REPLACED = "replaced"
GRADING = ("results", "ledger")
"""The folders that grading adds to an exam folder."""


def folders_beside(folder: Path) -> list[Path]:
    """The exam folders that have the same parent, then those under `replaced`. What cannot be read is left out."""
    own = folder.resolve()
    return [path for path in (*_exams_in(own.parent), *_exams_in(own / REPLACED)) if path.resolve() != own]


def records_with_seed(folders: list[Path], seed: str) -> dict[Path, Record]:
    """Only these can share an exam's numbers or its code. A damaged record is left out."""
    records = {}
    for folder in folders:
        with suppress(InputError):
            if read_outline(folder).exam.seed == seed:
                records[folder] = read_record(folder)
    return records


def is_graded(folder: Path) -> bool:
    return any((folder / name).exists() for name in GRADING)


def _exams_in(parent: Path) -> list[Path]:
    found = []
    with suppress(OSError):
        for path in sorted(parent.iterdir()):
            with suppress(OSError):
                if not path.name.startswith(".") and (path / RECORD).is_file():
                    found.append(path)
    return found

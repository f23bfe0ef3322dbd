"""Hold an exam folder while its record is read and changed."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.exams.record import Record, read_record, record_path
from grader.files.atomic import locked
from grader.files.staging import settle


@contextmanager
def held_record(folder: Path, patience: float = 0) -> Iterator[Record]:
    """`patience` is how many seconds to wait for another run."""
    # Before the lock, which would leave its file in any folder.
    record_path(folder)
    with locked(folder, patience):
        settle(folder)
        yield read_record(folder)

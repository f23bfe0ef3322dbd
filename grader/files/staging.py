"""Replace many files of a folder as one: all are written aside first, and moved in only when they are complete."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.files.atomic import write_error, write_file

_STAGE = ".staged"
_READY = ".ready"


@contextmanager
def staged(folder: Path, keep_in: str = "") -> Iterator[Path]:
    """A folder whose entries replace their namesakes in `folder`. Those are moved to `keep_in`, if it is given.

    Hold the folder's lock. An empty folder in the stage only clears its namesake away.
    """
    settle(folder)
    try:
        (folder / _STAGE).mkdir()
        yield folder / _STAGE
        write_file(folder / _STAGE / _READY, keep_in)
    except OSError as error:
        raise write_error(error, folder) from None
    finally:
        settle(folder)


def is_unsettled(folder: Path) -> bool:
    return (folder / _STAGE / _READY).exists()


def settle(folder: Path) -> None:
    """Finish the move that a killed run began, or drop what it had not finished writing."""
    stage = folder / _STAGE
    if is_unsettled(folder):
        keep_in = (stage / _READY).read_text(encoding="utf-8")
        aside = folder / keep_in if keep_in else stage / ".old"
        for new in sorted(entry for entry in stage.iterdir() if not entry.name.startswith(".")):
            old = folder / new.name
            try:
                if old.exists():
                    aside.mkdir(parents=True, exist_ok=True)
                    old.replace(aside / new.name)
                if new.is_dir() and not any(new.iterdir()):
                    new.rmdir()
                else:
                    new.replace(old)
            except OSError as error:
                raise write_error(error, old) from None
        (stage / _READY).unlink()
    shutil.rmtree(stage, ignore_errors=True)

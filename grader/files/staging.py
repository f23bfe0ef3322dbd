"""Replace many files of a folder as one: all are written aside first, and moved in only when they are complete."""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from grader.files.atomic import move, write_error, write_file

_STAGE = ".staged"
_READY = ".ready"


@contextmanager
def staged(folder: Path, keep_in: str = "") -> Iterator[Path]:
    """A folder whose entries replace their namesakes in `folder`. Those are moved to `keep_in`, if it is given.

    Hold the folder's lock. An empty folder in the stage only clears its namesake away.
    """
    with staged_together([folder], keep_in) as (stage,):
        yield stage


@contextmanager
def staged_together(folders: list[Path], keep_in: str = "") -> Iterator[list[Path]]:
    """A stage for each folder. If one file cannot be replaced, those that were are put back, in all the folders."""
    distinct = list(dict.fromkeys(folders))
    for folder in distinct:
        settle(folder)
    try:
        for folder in distinct:
            (folder / _STAGE).mkdir()
        yield [folder / _STAGE for folder in folders]
        _move_or_undo(distinct, keep_in)
    except OSError as error:
        raise write_error(error, folders[0]) from None
    finally:
        for folder in distinct:
            settle(folder)


def is_unsettled(folder: Path) -> bool:
    return (folder / _STAGE / _READY).exists()


def settle(folder: Path) -> None:
    """Finish the move that a killed run began, or drop what it had not finished writing."""
    if is_unsettled(folder):
        _move(folder, ExitStack())
        (folder / _STAGE / _READY).unlink()
    shutil.rmtree(folder / _STAGE, ignore_errors=True)


def _move_or_undo(folders: Iterable[Path], keep_in: str) -> None:
    undo = ExitStack()
    try:
        for folder in folders:
            write_file(folder / _STAGE / _READY, keep_in)
            undo.callback((folder / _STAGE / _READY).unlink)
            _move(folder, undo)
    except Exception:
        with suppress(OSError):
            undo.close()
        raise


def _move(folder: Path, undo: ExitStack) -> None:
    stage = folder / _STAGE
    keep_in = (stage / _READY).read_text(encoding="utf-8")
    aside = folder / keep_in if keep_in else stage / ".old"
    entries = [entry for entry in stage.iterdir() if not entry.name.startswith(".")]
    # The JSON moves last, so a program that finds the new one also finds the other new files.
    for new in sorted(entries, key=lambda entry: (entry.suffix == ".json", entry.name)):
        old = folder / new.name
        try:
            _swap(new, old, aside, undo)
        except OSError as error:
            raise write_error(error, old) from None


def _swap(new: Path, old: Path, aside: Path, undo: ExitStack) -> None:
    kept = aside / new.name
    if old.exists() and not aside.exists():
        aside.mkdir(parents=True)
        undo.callback(aside.rmdir)
    if old.is_file() and new.is_file():
        # A copy, so that a reader never finds the file missing.
        shutil.copy2(old, kept)
        try:
            move(new, old)
        except OSError:
            kept.unlink()
            raise
        undo.callback(move, kept, old)
        undo.callback(move, old, new)
        return
    if old.exists():
        move(old, kept)
        undo.callback(move, kept, old)
    if new.is_dir() and not any(new.iterdir()):
        new.rmdir()
    else:
        move(new, old)
        undo.callback(move, old, new)

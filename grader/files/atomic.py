"""Writing that leaves either the old file or the new one, and a lock for a folder."""

import errno
import os
import shutil
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from grader.errors import InputError, Place
from grader.messages import message

_PARTIAL = ".partial"
_PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5, 1) if sys.platform == "win32" else ()


class Busy(InputError):
    """Another run holds the folder's lock."""


def write_file(path: Path, content: bytes | str) -> None:
    """Write a whole file, or nothing. Text is UTF-8, with its line ends as given."""
    with replacing(path) as temporary:
        temporary.write_bytes(content.encode("utf-8", "replace") if isinstance(content, str) else content)


def write_pdf(path: Path, content: bytes) -> None:
    """To a path that the user typed, which by a slip may be that of an exam or a roster."""
    if path.is_file() and path.suffix.lower() != ".pdf":
        raise InputError(message("writing.not_pdf"), Place(path))
    write_file(path, content)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary path to write to, which becomes `path` if the block ends well."""
    if path.name in ("", "..") or os.path.isdir(path):  # noqa: PTH112 (Path raises if the name is too long)
        raise InputError(message("writing.is_folder"), Place(path))
    temporary = path.with_name(f".{path.name[:100]}.{os.getpid()}{_PARTIAL}")
    try:
        if not path.parent.is_dir():
            path.parent.mkdir(parents=True, exist_ok=True)
        yield temporary
        move(temporary, path)
    except BaseException as error:
        with suppress(OSError):
            temporary.unlink()
        if isinstance(error, OSError):
            raise write_error(error, path) from None
        raise


def move(source: Path, target: Path) -> None:
    """Windows refuses while either is open, and a virus scanner or one of our own pages opens a file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def write_error(error: OSError, path: Path) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return InputError(message("writing.disk_full"), Place(path))
    if isinstance(error, IsADirectoryError):
        return InputError(message("writing.is_folder"), Place(path))
    if isinstance(error, FileExistsError | NotADirectoryError):
        return InputError(message("writing.is_file"), Place(path))
    if isinstance(error, PermissionError):
        return InputError(message("writing.in_use"), Place(path))
    return InputError(message("writing.failed", cause=error.strerror or error), Place(path))


@contextmanager
def locked(folder: Path, patience: float = 0) -> Iterator[None]:
    """Keep other runs out of a folder, waiting `patience` seconds for one to end. A killed process frees its lock."""
    from filelock import FileLock, Timeout

    lock = FileLock(folder / ".lock", timeout=patience)
    made = _absent(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise Busy(message("writing.busy"), Place(folder)) from None
    except OSError as error:
        raise write_error(error, folder) from None
    try:
        yield
    except InputError:
        if made and all(path.name == ".lock" or _is_empty(path) for path in folder.iterdir()):
            lock.release()
            shutil.rmtree(folder, ignore_errors=True)
            _remove_empty(made[1:])
        raise
    finally:
        lock.release()


def _absent(folder: Path) -> list[Path]:
    """The folders that making this one adds, the innermost first. A refused command takes them away again."""
    return list(takewhile(lambda path: not os.path.lexists(path), (folder, *folder.parents)))


def _is_empty(path: Path) -> bool:
    return path.is_dir() and not any(path.iterdir())


def _remove_empty(folders: Iterable[Path]) -> None:
    with suppress(OSError):
        for folder in folders:
            folder.rmdir()


def remove_partial_files(*folders: Path) -> None:
    """Clear what a killed run left behind. Call it while holding the lock."""
    for folder in folders:
        for leftover in folder.glob(f".*{_PARTIAL}"):
            leftover.unlink(missing_ok=True)


def remove_file(path: Path) -> None:
    """Remove a file if it is there. Windows refuses while it is open in a spreadsheet."""
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise write_error(error, path) from None

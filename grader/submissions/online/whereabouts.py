"""Tell a homework's folder from its copies, which have the same links. A note in it says where it was last in use."""

from contextlib import suppress
from pathlib import Path

import msgspec

from grader.errors import InputError
from grader.files.atomic import write_file

FORMAT = 1
NOTE = "online/whereabouts.json"


class _Note(msgspec.Struct, frozen=True):
    format: int
    path: str
    inode: int
    """The folder's number on its disk, which it keeps when it is renamed or moved there."""


def note_in_use(folder: Path) -> None:
    """A folder that cannot be written to takes no answers either, so it needs no note."""
    with suppress(OSError, InputError):
        if _read(folder) != (note := _true_note(folder)):
            write_file(folder / NOTE, msgspec.json.encode(note))


def in_use(folders: list[Path]) -> list[Path]:
    """Of folders with the same links, those that lie where they were last in use, or else were moved from there."""
    stayed, moved = [], []
    for folder in folders:
        with suppress(OSError):
            noted, true = _read(folder), _true_note(folder)
            if noted and noted.path == true.path:
                stayed.append(folder)
            elif noted and noted.inode and noted.inode == true.inode:
                moved.append(folder)
    return stayed or moved


def used_elsewhere(folder: Path) -> Path | None:
    """Where the folder, or its original, was last in use, unless that is here. Raises `OSError` if that has gone."""
    noted = _read(folder)
    return Path(noted.path) if noted and not folder.samefile(noted.path) else None


def _true_note(folder: Path) -> _Note:
    return _Note(FORMAT, str(folder.resolve()).encode(errors="replace").decode(), folder.stat().st_ino)


def _read(folder: Path) -> _Note | None:
    try:
        note = msgspec.json.decode((folder / NOTE).read_bytes(), type=_Note)
    except (OSError, msgspec.DecodeError):
        return None
    return note if note.format == FORMAT else None

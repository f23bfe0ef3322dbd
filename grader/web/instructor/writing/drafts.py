"""Unfinished work. It is no problem file, so that no list or exam ever meets it."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

import msgspec

from grader.errors import InputError
from grader.files.atomic import remove_file, write_file
from grader.files.stored import NewerFormat, read_stored
from grader.web.instructor.writing.manuscript import Manuscript

FORMAT = 1
FOLDER = ".drafts"


class StoredDraft(msgspec.Struct):
    format: int
    name: str
    """The id of the problem that it changes, or the code of a new one."""
    manuscript: Manuscript


@dataclass(frozen=True)
class Drafts:
    workspace: Path

    def all(self) -> list[StoredDraft]:
        found = []
        for path in sorted((self.workspace / FOLDER).glob("*.json")):
            try:
                found.append(read_stored(path, FORMAT, StoredDraft))
            except NewerFormat:
                raise
            except InputError:
                continue
        return sorted(found, key=lambda draft: draft.manuscript.title)

    def get(self, name: str) -> Manuscript | None:
        return next((draft.manuscript for draft in self.all() if draft.name == name), None)

    def keep(self, name: str, manuscript: Manuscript) -> None:
        write_file(self._path(name), msgspec.json.encode(StoredDraft(FORMAT, name, manuscript)))

    def discard(self, name: str) -> None:
        remove_file(self._path(name))

    def _path(self, name: str) -> Path:
        return self.workspace / FOLDER / f"{hashlib.sha256(name.encode()).hexdigest()[:16]}.json"

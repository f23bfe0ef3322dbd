"""A YAML file that a page changes, while the rest stays as it was written: fields, their order and comments."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import chain, count
from pathlib import Path
from typing import Any, ClassVar, Self

import yaml

from grader.errors import InputError, Place
from grader.files.atomic import write_file
from grader.files.text import read_text
from grader.files.yaml_editing import patched, yaml_text
from grader.messages import message
from grader.web.instructor.file_fields import fields_in
from grader.web.workspace import safe_name


@dataclass(frozen=True)
class FileDraft:
    path: Path
    text: str
    last_field: ClassVar[str] = ""

    @classmethod
    def read(cls, path: Path, version: str | None = None) -> Self:
        """`version` is that of the draft which the user saw."""
        draft = cls(path, read_text(path))
        if version not in (None, draft.version):
            raise InputError(message("web.changed_meanwhile"), Place(path.name))
        return draft

    def save(self) -> None:
        write_file(self.path, self.text)

    @property
    def version(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()[:16]

    @property
    def fields(self) -> dict[str, Any]:
        return fields_in(self.text, self.path.name)

    @property
    def is_readable(self) -> bool:
        return self._readable_fields() is not None

    def reads_as(self, other: "FileDraft") -> bool:
        """A browser sends text back with line ends of its own."""
        return self.text.splitlines() == other.text.splitlines()

    def with_fields(self, changes: Mapping[str, Any]) -> Self:
        """An empty value removes its field."""
        draft = self
        for key, value in changes.items():
            if value != draft.fields.get(key, ""):
                draft = draft._patched(key, value) or draft.rewritten(key, value)
        return draft

    def rewritten(self, key: str, value: Any) -> Self:
        """Without the comments inside the field."""
        return self._with(key, value or None, yaml_text({key: value}) if value else "")

    def _patched(self, key: str, value: Any) -> Self | None:
        """With the comments inside the field kept too, where its layout allows that."""
        fields = self.fields
        if not value or key not in fields:
            return None
        draft = replace(self, text=patched(self.text, self._nodes[key][1], fields[key], value))
        return draft if draft._holds(fields | {key: value}) else None

    def _holds(self, fields: Mapping[str, Any]) -> bool:
        return self._readable_fields() == fields

    def _readable_fields(self) -> dict[str, Any] | None:
        try:
            return self.fields
        except InputError:
            return None

    @property
    def _lines(self) -> list[str]:
        return [line + "\n" for line in self.text.removesuffix("\n").split("\n")]

    @property
    def _nodes(self) -> dict[str, tuple[yaml.Node, yaml.Node]]:
        root = yaml.compose(self.text, yaml.BaseLoader)
        return {key.value: (key, value) for key, value in root.value} if isinstance(root, yaml.MappingNode) else {}

    def _span(self, key: str) -> tuple[int, int]:
        """The lines of a field, without the comments that stand before the next. A new one goes above `last_field`."""
        lines = self._lines
        starts = {name: nodes[0].start_mark.line for name, nodes in self._nodes.items()}
        start = starts.get(key, 0)
        end = min((line for line in starts.values() if line > start), default=len(lines))
        if key not in starts:
            end = starts.get(self.last_field, len(lines))
        while end > start and (not lines[end - 1].strip() or lines[end - 1].startswith("#")):
            end -= 1
        return (start, end) if key in starts else (end, end)

    def _with(self, key: str, value: Any, text: str) -> Self:
        wanted = {name: item for name, item in {**self.fields, key: value}.items() if item is not None}
        (start, end), lines = self._span(key), self._lines
        rewritten = replace(self, text="".join([*lines[:start], text, *lines[end:]]))
        if rewritten._holds(wanted):
            return rewritten
        # Anchors, or braces round the whole file, tie its lines together: the fields are then written anew.
        return replace(self, text=yaml_text(wanted))


def file_name_for(title: str, otherwise: str) -> str:
    return safe_name("-".join(title.lower().replace("/", " ").replace("\\", " ").split()[:8] or [otherwise]) + ".yaml")


def free_path(folder: Path, title: str, otherwise: str, reserved: Iterable[str] = ()) -> Path:
    """For a new file. Titles that begin alike get a number, also if only capitals tell them apart."""
    first = folder / file_name_for(title, otherwise)
    taken = {path.stem.casefold() for path in (*folder.glob("*.y*ml"), *map(Path, reserved))}
    numbered = (first.with_stem(f"{first.stem}-{number}") for number in count(2))
    return next(path for path in chain([first], numbered) if path.stem.casefold() not in taken)

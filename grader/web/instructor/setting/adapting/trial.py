"""Read one entry as its exam would, and tell which of its fields a fault is about."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from grader.errors import InputError, Place
from grader.exams.exam import Item
from grader.exams.examfile import exam_from
from grader.files.yamlfile import Node
from grader.messages import LANGUAGES, Language
from grader.problems.draw import time_limit
from grader.web.instructor.setting.adapting.place import EntryFields, EntryPlace
from grader.web.instructor.setting.exam_editor import ExamDraft

FieldPath = tuple[str, ...]
READING_SECONDS = 10.0
"""An own wording is tried on many variants, which takes about four seconds for the largest project."""
_OF_THE_EXAM = ("seed", "folders", "language", "points", "tolerance", "significant_figures")
_OF_THE_POOL = ("points", "by_hand", "rubric", "tolerance", "turned")


@dataclass(frozen=True)
class Surroundings:
    """The exam round an entry. Its other problems are left out, so that a fault in one of them is not in the way."""

    draft: ExamDraft
    place: EntryPlace

    @property
    def language(self) -> Language:
        return next((each for each in LANGUAGES if each == self.draft.fields.get("language")), "en")

    def item(self, entry: EntryFields, *, in_pool: bool = True) -> Item:
        """Raises `InputError` or `OutOfTime`."""
        outside = Place(self.draft.path)
        fields = {key: Node.of(item, outside, key) for key, item in self.draft.fields.items() if key in _OF_THE_EXAM}
        node = self._node(entry, (), _paths(entry))
        if in_pool and self.place.member is not None:
            pool: Any = self.draft.entries[self.place.index]
            shared = {"pick": "1"} | {key: pool[key] for key in _OF_THE_POOL if key in pool}
            node = Node(Node.of(shared, outside).mapping() | {"from": Node([node], outside)}, outside)
        with time_limit(READING_SECONDS):
            exam = exam_from(Node(fields | {"problems": Node([node], outside)}, outside), self.draft.path.parent)
        return next(iter(exam.items.values()))

    def field_at_fault(self, entry: EntryFields, error: InputError) -> FieldPath:
        if error.place and error.place.file == self.draft.path and error.place.line:
            return _paths(entry)[error.place.line - 1]
        return ()

    def _node(self, data: Any, path: FieldPath, paths: Sequence[FieldPath]) -> Node:
        """Each field stands on a line of its own, so that a fault's line leads back to it."""
        place, name = Place(self.draft.path, paths.index(path) + 1), path[-1] if path else ""
        if isinstance(data, dict):
            return Node({key: self._node(item, (*path, key), paths) for key, item in data.items()}, place, name)
        return Node.of(data, place, name)


def _paths(data: Any, path: FieldPath = ()) -> list[FieldPath]:
    below = data.items() if isinstance(data, dict) else ()
    return [path, *(found for key, item in below for found in _paths(item, (*path, key)))]

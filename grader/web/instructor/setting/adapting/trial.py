"""Read one entry as its exam would."""

from dataclasses import dataclass
from typing import Any

from grader.errors import Place
from grader.exams.exam import Item
from grader.exams.examfile import exam_from
from grader.files.yamlfile import Node
from grader.problems.draw import time_limit
from grader.web.instructor.file_fields import routed_node
from grader.web.instructor.setting.adapting.place import EntryFields, EntryPlace
from grader.web.instructor.setting.exam_editor import ExamDraft

READING_SECONDS = 10.0
"""An own wording is tried on many variants, which takes about four seconds for the largest project."""
_OF_THE_EXAM = ("seed", "folders", "language", "points", "tolerance", "significant_figures")
_OF_THE_POOL = ("points", "by_hand", "rubric", "tolerance", "turned")


@dataclass(frozen=True)
class Surroundings:
    """The exam round an entry. Its other problems are left out, so that a fault in one of them is not in the way."""

    draft: ExamDraft
    place: EntryPlace

    def item(self, entry: EntryFields, *, in_pool: bool = True) -> Item:
        """Raises `OutOfTime`, or an `InputError` whose `route_of` begins at the entry."""
        outside = Place(self.draft.path)
        fields = {key: Node.of(item, outside, key) for key, item in self.draft.fields.items() if key in _OF_THE_EXAM}
        node = routed_node(entry, self.draft.path)
        if in_pool and self.place.member is not None:
            pool: Any = self.draft.entries[self.place.index]
            shared = {"pick": "1"} | {key: pool[key] for key in _OF_THE_POOL if key in pool}
            node = Node(Node.of(shared, outside).mapping() | {"from": Node([node], outside)}, outside)
        with time_limit(READING_SECONDS):
            exam = exam_from(Node(fields | {"problems": Node([node], outside)}, outside), self.draft.path.parent)
        return next(iter(exam.items.values()))

"""Where a problem's entry stands in an exam file, and how a changed one is written there."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import yaml

from grader.web.instructor.file_fields import as_list, put
from grader.web.instructor.setting.exam_editor import ExamDraft, entry_fields

EntryFields = dict[str, Any]
"""A problem's entry as plain data, with its `id`."""


@dataclass(frozen=True)
class EntryPlace:
    index: int
    member: int | None = None
    """In the pool's list."""

    def __str__(self) -> str:
        """As the exam's page numbers it."""
        return str(self.index) if self.member is None else f"{self.index}.{self.member}"


def entries_of(draft: ExamDraft) -> dict[EntryPlace, EntryFields]:
    """Each problem that the file names, alone or in a pool."""

    def listed() -> Iterator[tuple[EntryPlace, Any]]:
        for index, entry in enumerate(draft.entries):
            if isinstance(entry, dict) and "from" in entry:
                yield from ((EntryPlace(index, at), member) for at, member in enumerate(as_list(entry["from"])))
            else:
                yield EntryPlace(index), entry

    entries = {place: entry_fields(entry) for place, entry in listed()}
    return {place: entry for place, entry in entries.items() if isinstance(entry.get("id"), str)}


def find_again(draft: ExamDraft, address: str, opened: EntryFields) -> EntryPlace | None:
    """The entry that a page was opened on, though the file may have changed since."""
    entries = entries_of(draft)
    same_problem = [place for place, entry in entries.items() if entry["id"] == opened["id"]]
    for places in ([place for place in same_problem if entries[place] == opened], same_problem):
        if found := [place for place in places if len(places) == 1 or str(place) == address]:
            return found[0]
    return None


def with_changes(stored: EntryFields, opened: EntryFields, edited: EntryFields) -> EntryFields:
    """Only what was changed on the page, so that a page which stood open undoes no other change."""
    entry = dict(stored)
    for key in opened | edited:
        if edited.get(key) != opened.get(key):
            put(entry, key, edited.get(key))
    return entry


def with_entry(draft: ExamDraft, place: EntryPlace, entry: EntryFields) -> ExamDraft:
    draft = _with_id_field(draft, place)
    entries: list[Any] = list(draft.entries)
    if place.member is None:
        entries[place.index] = entry
    else:
        members = as_list(entries[place.index]["from"])
        members[place.member] = entry
        entries[place.index] = entries[place.index] | {"from": members}
    return draft.with_fields({"problems": entries})


def _with_id_field(draft: ExamDraft, place: EntryPlace) -> ExamDraft:
    """`- keys/check` becomes `- id: keys/check`, so that each new field gets a line of its own."""
    node = yaml.compose(draft.text, yaml.BaseLoader)
    for step in ("problems", place.index, *(() if place.member is None else ("from", place.member))):
        if isinstance(step, str) and isinstance(node, yaml.MappingNode):
            node = next((value for key, value in node.value if key.value == step), None)
        elif isinstance(step, int) and isinstance(node, yaml.SequenceNode) and not node.flow_style:
            node = node.value[step]
        else:
            return draft
    if not isinstance(node, yaml.ScalarNode) or draft.text[node.start_mark.index] == "&":
        return draft
    return replace(draft, text=f"{draft.text[: node.start_mark.index]}id: {draft.text[node.start_mark.index :]}")

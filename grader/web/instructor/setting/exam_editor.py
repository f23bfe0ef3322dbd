"""Change an exam file, and leave the rest of it as it was written: other fields, their order and their comments."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from grader.files.locations import BANK
from grader.files.yaml_editing import yaml_text
from grader.jobs.starters import write_starter
from grader.messages import Language
from grader.problems.library import Library
from grader.web.instructor.file_draft import FileDraft, free_path
from grader.web.instructor.file_fields import as_fields, as_list
from grader.web.workspace import relative_name

ProblemEntry = str | dict[str, Any]
"""One of the file's `problems`: an id, an adjusted problem or a pool."""


class ExamDraft(FileDraft):
    last_field = "problems"

    @classmethod
    def create(cls, folder: Path, title: str, language: Language) -> "ExamDraft":
        draft = cls.read(write_starter("exam", free_path(folder, title, "exam"), language))
        draft = draft.with_fields({"title": title.strip()}).with_entries([])
        draft.save()
        return draft

    @property
    def entries(self) -> list[ProblemEntry]:
        return as_list(self.fields.get("problems"))

    @property
    def language(self) -> Language:
        return "el" if self.fields.get("language") == "el" else "en"

    def with_entries(self, entries: Sequence[ProblemEntry]) -> "ExamDraft":
        """An entry that was there before keeps its lines, wherever it has moved to."""
        lines, node = self._lines, self._nodes.get("problems", (None, None))[1]
        written: list[tuple[ProblemEntry, str]] = []
        indent = "  "
        if isinstance(node, yaml.SequenceNode) and not node.flow_style:
            starts = [item.start_mark.line for item in node.value]
            ends = [*starts[1:], self._span("problems")[1]]
            written = [(e, "".join(lines[a:b])) for e, a, b in zip(self.entries, starts, ends, strict=True)]
            indent = " " * node.start_mark.column
        text = "problems:\n"
        for entry in entries:
            old = next((pair for pair in written if pair[0] == entry), None)
            text += old[1] if old else "".join(indent + line for line in yaml_text([entry]).splitlines(keepends=True))
        return self._with("problems", list(entries) or "", text)

    def with_problems(
        self,
        names: Sequence[str],
        library: Library,
        as_pool: bool,
        way: Mapping[str, str] | None = None,
        into: str = "",
    ) -> "ExamDraft":
        """The folders of the instructor's own problems are added to `folders`. `way` turns a problem round.

        `into` is the number of a pool that they join.
        """
        own = [path.parent for path in map(library.find, names) if not path.is_relative_to(BANK)]
        relative = [relative_name(folder, self.path.parent.resolve()) for folder in own]
        folders = as_list(self.fields.get("folders"))
        missing = [name for name in dict.fromkeys(relative) if name not in folders]
        draft = self.with_fields({"folders": [*folders, *missing]}) if missing else self
        entries: list[ProblemEntry] = [{"id": name, **way} if way else name for name in names]
        present = self.entries
        for at, pool in enumerate(map(entry_fields, present)):
            if str(at) == into and "from" in pool:
                members = as_list(pool["from"])
                present[at] = pool | {"from": [*members, *(entry for entry in entries if entry not in members)]}
                return draft.with_entries(present)
        added: list[ProblemEntry] = [{"pick": "1", "from": entries}] if as_pool else entries
        return draft.with_entries([*self.entries, *added])


def entry_fields(entry: Any) -> dict[str, Any]:
    return as_fields(entry, "id")

"""All that stands in the form, as it was typed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.messages import LANGUAGES, Language

CALCULATION = "calculation"
FIRST_ROWS = {
    CALCULATION: {"given": 2, "steps": 1},
    "single": {"options": 4},
    "multiple": {"options": 4},
    "true-false": {},
    "matching": {"pairs": 3},
    "order": {"items": 4},
    "gaps": {"options": 1},
    "explain": {"rubric": 2},
    "sketch": {"rubric": 2},
}
"""Each kind of problem, with the empty rows that its form starts with."""


@dataclass
class Manuscript:
    """Lists and cells are named after the file's fields: the row ``steps-2`` has the cell ``steps-2-formula``.

    A row keeps its name when it moves. Words have a cell for each language, such as ``title-el``.
    """

    cells: dict[str, str] = field(default_factory=dict)
    rows: list[str] = field(default_factory=list)
    source: str = ""
    """The file as it was when the form was opened."""

    @classmethod
    def blank(cls, kind: str, language: Language) -> "Manuscript":
        manuscript = cls({"kind": kind, "languages": language, "spelling": language, "level": "2", "word_bank": "yes"})
        for name, count in FIRST_ROWS[kind].items():
            for _ in range(count):
                manuscript.add(name)
        return manuscript

    def __getitem__(self, cell: str) -> str:
        return self.cells.get(cell, "").strip()

    @property
    def languages(self) -> tuple[Language, ...]:
        return tuple(language for language in LANGUAGES if language == self["languages"]) or LANGUAGES

    @property
    def spelling(self) -> Language:
        """The language of the form's symbols and decimal marks."""
        return "el" if self["spelling"] == "el" else "en"

    @property
    def title(self) -> str:
        return self[f"title-{self.spelling}"] or self["title-el"] or self["title-en"]

    def rows_of(self, name: str) -> list[str]:
        return [row for row in self.rows if list_of(row) == name and row != self["removed"]]

    def filled_rows(self, name: str) -> list[str]:
        """A row in which nothing was typed does not count. A given's `source` is a menu, and always has a value."""
        typed = [cell for cell in self.cells if self[cell] and not cell.endswith("-source")]
        return [row for row in self.rows_of(name) if any(cell.startswith(f"{row}-") for cell in typed)]

    def add(self, name: str, cells: Mapping[str, str] | None = None) -> str:
        number = 1
        while f"{name}-{number}" in self.rows:
            number += 1
        self.rows.append(row := f"{name}-{number}")
        self.cells |= {f"{row}-{key}": text for key, text in (cells or {}).items()}
        return row

    def remove(self, row: str) -> None:
        """The row can be brought back until another is removed."""
        gone = f"{self['removed']}-"
        self.rows = [other for other in self.rows if not f"{other}-".startswith(gone)]
        self.cells = {cell: text for cell, text in self.cells.items() if not cell.startswith(gone)} | {"removed": row}

    def bring_back(self) -> str:
        return self.cells.pop("removed", "")

    def move(self, row: str, by: int) -> None:
        siblings = self.rows_of(list_of(row))
        if 0 <= (place := siblings.index(row) + by) < len(siblings):
            here, there = self.rows.index(row), self.rows.index(siblings[place])
            self.rows[here], self.rows[there] = self.rows[there], self.rows[here]


def list_of(row: str) -> str:
    return row.rpartition("-")[0]

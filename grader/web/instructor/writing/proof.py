"""What a manuscript comes to: the text of its file, its preview, and each finding beside the cell that it concerns."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from grader.checking.check import check
from grader.errors import InputError, Place
from grader.files.text import read_text
from grader.files.yamlfile import Node
from grader.messages import LANGUAGES, Language, Message, message
from grader.problems.definition import expand
from grader.problems.draw import OutOfTime, draw, time_limit
from grader.problems.inherited import build_fitting
from grader.problems.library import Library, problem_id
from grader.problems.model import Problem
from grader.problems.names import declared
from grader.problems.wording import unstated
from grader.web.instructor.file_fields import Route, fields_in, placed_node, section
from grader.web.instructor.live_preview import DRAWING_SECONDS, Preview, Remark, preview_of
from grader.web.instructor.writing.file_text import merged, rewritten
from grader.web.instructor.writing.filing import FieldPath, Filing
from grader.web.instructor.writing.manuscript import Manuscript
from grader.web.instructor.writing.showing import shown
from grader.web.instructor.writing.typed_formulas import (
    formula_for_form,
    multiplies_a_power_of_e,
    multiplies_a_quotient,
)

VARIANTS = 40
"""As many as `grader check` makes."""
_SECONDS = 60


@dataclass(frozen=True)
class _InForm(Place):
    """The cell, row or list of the form that a value came from."""

    cell: str = ""
    title: str = ""

    def text(self, language: Language) -> str:
        return self.title

    def page_text(self, language: Language) -> str:
        return self.title


class Proof:
    def __init__(self, manuscript: Manuscript, path: Path, library: Library) -> None:
        self.manuscript, self.path, self.library = manuscript, path, library
        original = fields_in(manuscript.source)
        others = self._other_names(original)
        self.filing = Filing(manuscript, original, others)
        self.faults = dict(self.filing.faults)
        self.remarks: list[Remark] = []
        self.fields, self._text_now = self.filing.fields, ""
        if manuscript.source:
            opened = shown(manuscript.source, manuscript.spelling)
            before = Filing(opened, original, others)
            # What the form cannot read in a hand-written file stays as it is there, for as long as nobody changes it.
            for cell, fault in before.faults.items():
                if self.faults.get(cell) == fault and all(opened[c] == manuscript[c] for c in _in_each_language(cell)):
                    del self.faults[cell]
            self._text_now = read_text(path)
            self.fields = merged(fields_in(self._text_now), before.fields, self.filing.fields)
        self.problem = None if self.faults.keys() - self.filing.unworded else self._built()

    @property
    def text(self) -> str:
        return rewritten(self._text_now, self.fields)

    @property
    def is_sound(self) -> bool:
        return bool(self.problem) and not self.faults and not any(remark.is_fault for remark in self.remarks)

    def preview(self, seed: str, language: Language, *, thorough: bool = False) -> Preview:
        """`thorough` adds the whole of `check` to the quick one."""
        preview = preview_of(self.problem, seed, language) if self.problem else Preview(seed)
        cell = self._trace(self.problem, seed) if self.problem and preview.faults else ""
        for remark in preview.remarks:
            self._note(remark, cell)
        for row in (*self.manuscript.rows_of("steps"), *self.manuscript.rows_of("require")):
            if multiplies_a_quotient(formula := self.manuscript[f"{row}-formula"]):
                self.remarks.append(Remark(message("authoring.quotient", formula=formula), is_fault=False))
            if multiplies_a_power_of_e(formula):
                self.remarks.append(Remark(message("authoring.power_of_e", formula=formula), is_fault=False))
        if self.problem and self.is_sound and thorough:
            self._check(self.problem)
        return replace(preview, remarks=tuple(self.remarks))

    def _other_names(self, original: dict[str, Any]) -> set[str]:
        """Its tables, and the givens and steps that it inherits."""
        names: set[str] = set()
        with suppress(InputError):
            names = declared(expand(Node.of(original, Place(self.path)), self.path.parent, self.library).mapping())
        return {name.rstrip(".") for name in names} - {*section(original, "given"), *section(original, "steps")}

    def _built(self) -> Problem | None:
        try:
            node = expand(placed_node(self.fields, self._place), self.path.parent, self.library, (self.path,))
            return build_fitting(problem_id(self.path), node)
        except InputError as error:
            words = self._in_symbols(error.cause)
            self.remarks.append(Remark(words))
            if isinstance(error.place, _InForm) and error.place.cell:
                self._mark(error.place.cell, words)
            return None

    def _place(self, route: Route) -> Place:
        path = tuple(map(str, route))
        return _InForm(self.path, None, self._cell(path), self._title(path))

    def _title(self, path: FieldPath) -> str:
        return self.filing.symbols.typed.get(path[1], path[1]) if path[1:] and path[0] in ("given", "steps") else "–"

    def _cell(self, path: FieldPath) -> str:
        """The nearest to a field of the file that the form has."""
        depth = max((len(known) for known in self.filing.rows if path[: len(known)] == known), default=0)
        row = self.filing.rows.get(path[:depth], "")
        parts = [*filter(None, [row]), *path[depth:]]
        names = ["-".join(parts[:length]) for length in range(len(parts), 0, -1)]
        for name in names:
            endings = ("", *(f"-{language}" for language in self.manuscript.languages), "-0")
            for cell in (name + ending for ending in endings):
                if cell in self.manuscript.cells or cell in self.manuscript.rows or self.manuscript.rows_of(cell):
                    return cell
        return ""

    def _trace(self, problem: Problem, seed: str) -> str:
        """Mark a statement that leaves a given out. If no variant can be made, give the cell that prevents it."""
        try:
            with time_limit(DRAWING_SECONDS):
                variant = draw(problem, seed)
            for language in self.manuscript.languages:
                if names := unstated(variant, language):
                    symbols = ", ".join(self.filing.symbols.typed.get(name, name) for name in names)
                    self.faults.setdefault(f"text-{language}", message("authoring.unstated", symbols=symbols))
        except InputError as error:
            return error.place.cell if isinstance(error.place, _InForm) else ""
        except OutOfTime:
            pass
        return ""

    def _note(self, remark: Remark, cell: str = "") -> None:
        words = self._in_symbols(remark.words)
        self.remarks.append(replace(remark, words=words))
        if remark.about and not cell:
            name, _, mistake = remark.about[0].partition(".")
            paths = [("steps", name, "mistakes", mistake), ("steps", name), ("given", name)]
            cell = next((self.filing.rows[path] for path in paths if path in self.filing.rows), "")
        if remark.is_fault and cell:
            self._mark(cell, words)

    def _mark(self, cell: str, words: Message) -> None:
        """The fault of a whole step or condition stands at its formula."""
        has_formula = self.manuscript[f"{cell}-formula"] and self.manuscript[f"{cell}-source"] in ("", "formula")
        self.faults.setdefault(f"{cell}-formula" if has_formula else cell, words)

    def _check(self, problem: Problem) -> None:
        try:
            with time_limit(_SECONDS):
                faults = list(check(problem, VARIANTS).faults.values())
        except OutOfTime:
            faults = [message("preview.out_of_time")]
        for fault in faults:
            self._note(Remark(fault, (str(fault.fields.get("name", "")),)))

    def _in_symbols(self, words: Message) -> Message:
        """The author knows a quantity by its symbol, and a mistake by its formula."""
        fields = dict(words.fields)
        for key in ("name", "names", "field", "source", "formula", "part", "call"):
            if isinstance(text := fields.get(key), str):
                rows = (row for path, row in self.filing.rows.items() if text in (".".join(path[1::2]), path[-1]))
                mistake = next((row for row in rows if "-mistakes-" in row), None)
                spelt = formula_for_form(text, self.filing.symbols, self.manuscript.spelling)
                fields[key] = self.manuscript[f"{mistake}-formula"] if mistake else spelt
        return replace(words, fields=fields)


def _in_each_language(cell: str) -> list[str]:
    return [re.sub("-e[nl]$", f"-{language}", cell) for language in LANGUAGES]

"""From the form to the fields of a problem file, with a fault for each cell that cannot be read."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

from grader.errors import InputError
from grader.messages import Message, message
from grader.web.instructor.file_fields import as_fields, as_list, section, without_empty
from grader.web.instructor.typed_numbers import is_one_number, listed_values, number_for_file
from grader.web.instructor.writing.manuscript import CALCULATION, Manuscript
from grader.web.instructor.writing.showing import STEP_TICKS, own_picture
from grader.web.instructor.writing.symbols import Symbols, is_symbol, name_for, tidy
from grader.web.instructor.writing.typed_formulas import (
    formula_for_file,
    unit_for_file,
    without_left_side,
)

FieldPath = tuple[str, ...]
_DESIGNATION = re.compile(r"[^\W\d_].*|\d+[^\W\d_]\w*\d")


class Filing:
    """`original` holds the fields of the file that was opened. `others` are its names that have no row."""

    def __init__(self, manuscript: Manuscript, original: Mapping[str, Any], others: Collection[str] = ()) -> None:
        self.typed, self.original = manuscript, original
        self.faults: dict[str, Message] = {}
        self.unfilled: set[str] = set()
        """The faults that are only work still to do."""
        self.unworded: set[str] = set()
        """Those of them that leave the problem computable."""
        self.rows: dict[FieldPath, str] = {}
        """The row that each given, step or item came from."""
        self.names: dict[str, str] = {}
        """By row."""
        self.symbols = Symbols({name: name for name in others})
        kind = manuscript["kind"]
        self._name_rows()
        self.fields = without_empty(
            {
                "title": self.words("title", needed=True),
                "question": "" if kind == CALCULATION else kind,
                "topic": manuscript["topic"],
                "level": manuscript["level"],
                **(self.calculation() if kind == CALCULATION else {}),
                "text": self.words("text", needed=True),
                "figure": self.figure(),
                **({} if kind == CALCULATION else self.question(kind)),
            }
        )

    def fault(self, cell: str, cause: Message) -> None:
        self.faults.setdefault(cell, cause)

    def lacks(self, cell: str, cause: Message | None = None) -> None:
        self.fault(cell, cause or message("authoring.needed"))
        self.unfilled.add(cell)

    def read(self, cell: str, reader: Callable[[str], Any], needed: bool = False) -> Any:
        if not (text := self.typed[cell]):
            if needed:
                self.lacks(cell)
            return ""
        try:
            return reader(text)
        except InputError as error:
            self.fault(cell, error.cause)
            return text

    def words(self, cell: str, needed: bool = False) -> str | dict[str, str]:
        languages = self.typed.languages
        needed = needed or any(self.typed[f"{cell}-{language}"] for language in languages)
        texts = {name: self.read(f"{cell}-{name}", self.symbols.text_for_file, needed) for name in languages}
        for name in (name for name in languages if needed and not texts[name]):
            self.unworded.add(f"{cell}-{name}")
            texts[name] = max(texts.values(), key=len) or "…"
        return (
            {str(name): text for name, text in texts.items()}
            if len(texts) > 1 and any(texts.values())
            else texts[languages[0]]
        )

    def number(self, text: str) -> str:
        return number_for_file(text, self.typed.spelling)

    def formula(self, text: str, symbol: str = "") -> str:
        return formula_for_file(without_left_side(text, symbol), self.symbols, self.typed.spelling)

    def ticks(self, row: str, keys: Collection[str]) -> dict[str, str]:
        return {key: "yes" for key in keys if self.typed[f"{row}-{key}"]}

    def figure(self) -> Any:
        old, figures = own_picture(self.original), as_list(self.original.get("figure"))
        new = []
        if image := self.typed["figure-image"]:
            width, description = self.read("figure-width", self.number), self.words("figure-description", needed=True)
            new = [without_empty(old | {"image": image, "width": width, "description": description})]
        at = figures.index(old) if old else len(figures)
        figures = [*figures[:at], *new, *figures[at + 1 :]]
        return figures[0] if len(figures) == 1 else figures

    def _name_rows(self) -> None:
        """A row from the file keeps its name whatever its symbol becomes, because exams know it by that name."""
        rows = [*self.typed.filled_rows("given"), *self.typed.filled_rows("steps")]
        taken = {*self.symbols.typed, *section(self.original, "given"), *section(self.original, "steps")}
        for row in sorted(rows, key=lambda row: not self.typed[f"{row}-name"]):
            symbol, name = tidy(self.typed[f"{row}-symbol"]), self.typed[f"{row}-name"]
            self.names[row] = name = name or name_for(symbol if is_symbol(symbol) else "result", taken)
            taken.add(name)
            handle = name if self.typed[f"{row}-by_name"] else symbol
            if not handle:
                if row in self.typed.rows_of("given"):
                    self.lacks(f"{row}-symbol")
            elif handle != name and not is_symbol(handle):
                self.fault(f"{row}-symbol", message("authoring.bad_symbol", symbol=handle))
            elif self.symbols.find(handle):
                self.fault(f"{row}-symbol", message("authoring.symbol_twice", symbol=handle))
            else:
                self.symbols.typed[name] = handle

    def calculation(self) -> dict[str, Any]:
        steps = self.typed.filled_rows("steps")
        if not any(self.typed[f"{row}-asked"] for row in steps):
            self.lacks("steps", message("authoring.nothing_asked"))
        ticked = [cell.removeprefix("tables-") for cell in self.typed.cells if cell.startswith("tables-")]
        kept = [table for table in as_list(self.original.get("tables")) if isinstance(table, dict) or table in ticked]
        return {
            "given": {self.names[row]: self.given(row) for row in self.typed.filled_rows("given")},
            "steps": {self.names[row]: self.step(row) for row in steps},
            "require": self.listed("require", lambda row: self.read(f"{row}-formula", self.formula)),
            "tables": [*kept, *(table for table in ticked if table not in kept)],
        }

    def listed(self, key: str, item: Callable[[str], Any]) -> list[Any]:
        rows = self.typed.filled_rows(key)
        self.rows |= {(key, str(at)): row for at, row in enumerate(rows)}
        return list(map(item, rows))

    def quantity(self, key: str, row: str) -> dict[str, Any]:
        self.rows[key, self.names[row]] = row
        symbol: Any = tidy(self.typed[f"{row}-symbol"])
        old = as_fields(section(self.original, key).get(self.names[row]), "").get("symbol")
        if symbol and isinstance(old, dict):
            symbol = old | {self.typed.spelling: symbol}
        return {"symbol": symbol, "unit": self.unit(row)}

    def unit(self, row: str) -> str:
        return unit_for_file(self.typed[f"{row}-unit"])

    def given(self, row: str) -> dict[str, Any]:
        fields, source = self.quantity("given", row), self.typed[f"{row}-source"] or "range"

        def bound(text: str) -> str:
            return self.number(text) if is_one_number(text) else self.formula(text)

        def value(text: str) -> str:
            return text if not fields["unit"] and _DESIGNATION.fullmatch(text) else self.number(text)

        if source == "range":
            fields["range"] = [self.read(f"{row}-range-{end}", bound, needed=True) for end in (0, 1)]
            fields["step"] = self.read(f"{row}-step", self.number, needed=True)
        elif source == "one_of":
            fields["one_of"] = self.read(f"{row}-one_of", lambda text: list(map(value, _values(text))), needed=True)
        elif source == "value":
            fields["value"] = self.read(f"{row}-value", value, needed=True)
        elif source == "formula":
            fields["formula"] = self.own_formula(row, row)
            fields["step"] = self.read(f"{row}-step", self.number)
            fields["digits"] = "" if fields["step"] else "3"
        return without_empty(fields)

    def own_formula(self, row: str, owner: str) -> Any:
        symbol = self.typed[f"{owner}-symbol"]
        return self.read(f"{row}-formula", lambda text: self.formula(text, symbol), not self.typed[f"{row}-kept"])

    def step(self, row: str) -> dict[str, Any]:
        def others(text: str) -> list[str]:
            return [self.formula(line, self.typed[f"{row}-symbol"]) for line in text.splitlines() if line.strip()]

        fields = {
            **self.quantity("steps", row),
            "formula": self.own_formula(row, row),
            "also": self.read(f"{row}-also", others),
            "empirical": "",
            **self.ticks(row, STEP_TICKS),
            "ask": self.words(f"{row}-ask", needed=True) if self.typed[f"{row}-asked"] else "",
            "explain": self.words(f"{row}-explain"),
            "mistakes": self.mistakes(row),
        }
        if self.typed[f"{row}-empirical"]:
            formulas = [
                fields["formula"],
                *fields["also"],
                *(m.get("formula", "") for m in fields["mistakes"].values()),
            ]
            used = re.findall(r"[A-Za-z]\w*", " ".join(formulas), re.ASCII)
            units = {name: self.unit(other) for other, name in self.names.items() if name in used}
            fields["empirical"] = without_empty(units | self.book_units(self.names[row]))
        return without_empty(fields)

    def book_units(self, step: str) -> dict[str, str]:
        """A file may give an empirical formula other units than its rows have. Those do not follow the rows."""
        items = section(self.original, "given") | section(self.original, "steps")
        declared = section(as_fields(items.get(step), ""), "empirical")
        return {name: unit for name, unit in declared.items() if unit != as_fields(items.get(name), "").get("unit")}

    def mistakes(self, step: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        rows = self.typed.filled_rows(f"{step}-mistakes")
        taken = {self.typed[f"{row}-name"] for row in rows}
        for row in rows:
            # Each name is the problem's only one, so that feedback and statistics tell its mistakes apart.
            free = (f"{self.names[step]}-mistake-{number}" for number in range(1, len(rows) + 2))
            name = self.typed[f"{row}-name"] or next(name for name in free if name not in {*taken, *found})
            self.rows["steps", self.names[step], "mistakes", name] = row
            parts = {"formula": self.own_formula(row, step), "say": self.words(f"{row}-say")}
            found[name] = without_empty(parts | self.ticks(row, ("small",)))
        return found

    def question(self, kind: str) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        if kind == "true-false":
            fields["answer"] = self.read("answer", str, needed=True)
        elif kind == "matching":
            fields["pairs"] = self.listed("pairs", self.pair)
            self.at_least("pairs", 2)
        elif kind == "order":
            fields["items"] = self.listed("items", self.option)
            self.at_least("items", 3)
        elif kind in ("explain", "sketch"):
            fields["model_answer"] = self.words("model_answer", needed=True)
            fields["rubric"] = self.listed("rubric", self.criterion)
            fields["room"] = self.read("room", self.number)
            self.at_least("rubric", 1)
        if kind == "gaps" and not self.typed["word_bank"]:
            fields["word_bank"] = "no"
        elif kind in ("single", "multiple", "matching", "gaps"):
            fields["options"] = self.listed("options", self.option)
        if kind in ("single", "multiple"):
            self.at_least("options", 2)
            right = sum(bool(self.typed[f"{row}-right"]) for row in self.typed.filled_rows("options"))
            if not 0 < right < len(fields["options"]):
                self.lacks("options", message("authoring.tick_the_right"))
        return fields | {"explain": self.words("explain")}

    def at_least(self, key: str, count: int) -> None:
        if len(self.typed.filled_rows(key)) < count:
            self.lacks(key, message("authoring.more_rows", count=count))

    def option(self, row: str) -> Any:
        words, ticks = self.words(f"{row}-text", needed=True), self.ticks(row, ("right", "last"))
        return {**(words if isinstance(words, dict) else {self.typed.languages[0]: words}), **ticks} if ticks else words

    def pair(self, row: str) -> dict[str, Any]:
        return {side: self.words(f"{row}-{side}", needed=True) for side in ("item", "match")}

    def criterion(self, row: str) -> dict[str, Any]:
        points = self.read(f"{row}-points", self.number, needed=True)
        return {"points": points, "text": self.words(f"{row}-text", needed=True)}


def _values(text: str) -> list[str]:
    if len(values := listed_values(text)) < 2:
        raise InputError(message("authoring.list_form"))
    return values

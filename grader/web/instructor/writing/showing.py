"""From a problem's file to the form. What the form has no control for is left out here, and stays in the file."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from grader.errors import InputError, Place
from grader.files.yamlfile import NUMBER, Node
from grader.messages import LANGUAGES, Language, message
from grader.web.instructor.file_fields import as_fields, as_list, fields_in, section
from grader.web.instructor.typed_numbers import number_for_form
from grader.web.instructor.writing.manuscript import CALCULATION, FIRST_ROWS, Manuscript
from grader.web.instructor.writing.symbols import Symbols, is_symbol, look
from grader.web.instructor.writing.typed_formulas import formula_for_form

STEP_TICKS = ("exact", "rarely_varies", "constants_meant")


def shown(source: str, spelling: Language) -> Manuscript:
    return _Showing(source, spelling).manuscript


def own_picture(fields: Mapping[str, Any]) -> dict[str, Any]:
    return next((item for item in as_list(fields.get("figure")) if isinstance(item, dict) and "image" in item), {})


def _is_bilingual(value: Any) -> bool:
    if isinstance(value, dict):
        return value.keys() >= set(LANGUAGES) or any(_is_bilingual(v) for key, v in value.items() if key != "symbol")
    return isinstance(value, list) and any(map(_is_bilingual, value))


def _typed_for(printed: dict[str, str]) -> dict[str, str]:
    """Each quantity's symbol, or its name where the symbol could also be taken for another quantity."""
    typed = {name: symbol if is_symbol(symbol) else name for name, symbol in printed.items()}
    while True:
        looks = [look(text) for text in typed.values()]
        unclear = {name: name for name, text in typed.items() if text != name and looks.count(look(text)) > 1}
        if not unclear:
            return typed
        typed |= unclear


def _in(value: Any, language: Language) -> str:
    if isinstance(value, dict):
        value = value.get(language) or value.get("en") or value.get("el")
    return value.strip() if isinstance(value, str) else ""


def _ticked(value: Any) -> str:
    return "yes" if value and Node.of(value, Place("")).flag() else ""


class _Showing:
    def __init__(self, source: str, spelling: Language) -> None:
        self.fields = fields = fields_in(source)
        self.spelling, self.symbols = spelling, Symbols()
        kind = str(fields.get("question", CALCULATION))
        if kind not in FIRST_ROWS:
            raise InputError(message("authoring.unknown_kind", kind=kind))
        is_greek = re.search("[ά-ώ]{3}", _in(fields.get("title"), "el") + _in(fields.get("text"), "el"))
        languages = "both" if _is_bilingual(fields) else "el" if is_greek else "en"
        cells = {"kind": kind, "languages": languages, "spelling": spelling, "level": str(fields.get("level", "2"))}
        self.manuscript = Manuscript(cells | {"topic": str(fields.get("topic", ""))}, source=source)
        self.cells = self.manuscript.cells
        if kind == CALCULATION:
            self.calculation()
        else:
            self.question()
        for key in ("title", "text"):
            self.words(key, fields.get(key))
        if picture := own_picture(fields):
            self.cells |= {"figure-image": str(picture["image"]), "figure-width": self.value(picture.get("width", ""))}
            self.words("figure-description", picture.get("description"))

    def words(self, cell: str, value: Any) -> None:
        for language in self.manuscript.languages:
            self.cells[f"{cell}-{language}"] = self.symbols.text_for_form(_in(value, language))

    def formula(self, source: Any) -> str:
        return formula_for_form(" ".join(str(source).split()), self.symbols, self.spelling)

    def value(self, text: Any) -> str:
        return number_for_form(text, self.spelling) if NUMBER.fullmatch(str(text)) else str(text)

    def calculation(self) -> None:
        givens = {name: as_fields(item, "value") for name, item in section(self.fields, "given").items()}
        steps = {name: as_fields(item, "formula") for name, item in section(self.fields, "steps").items()}
        printed = {name: _in(item.get("symbol"), self.spelling) for name, item in (givens | steps).items()}
        self.symbols.typed |= _typed_for(printed)
        for key, items, fill in (("given", givens, self.given), ("steps", steps, self.step)):
            for name, item in items.items():
                cells = {"name": name, "symbol": printed[name], "unit": str(item.get("unit", ""))}
                by_name = "" if self.symbols.typed[name] == printed[name] else "yes"
                fill(self.manuscript.add(key, cells | {"by_name": by_name}), item)
        for condition in as_list(self.fields.get("require")):
            self.manuscript.add("require", {"formula": self.formula(condition)})
        for table in as_list(self.fields.get("tables")):
            if isinstance(table, str):
                self.cells[f"tables-{table}"] = "yes"

    def given(self, row: str, item: Mapping[str, Any]) -> None:
        cells = {"source": "kept", "step": self.value(item.get("step", ""))}
        if "options" in item or "between" in item:
            pass
        elif len(bounds := as_list(item.get("range"))) == 2:
            cells |= {"source": "range", "range-0": self.formula(bounds[0]), "range-1": self.formula(bounds[1])}
            cells["step"] = cells["step"] or "1"
        elif _is_plain_list(item.get("one_of")):
            cells |= {"source": "one_of", "one_of": "; ".join(map(self.value, item["one_of"]))}
        elif isinstance(item.get("value"), str):
            cells |= {"source": "value", "value": self.value(item["value"])}
        elif "formula" in item:
            cells |= {"source": "formula", "formula": self.formula(item["formula"])}
        self.cells |= {f"{row}-{key}": text for key, text in cells.items()}

    def step(self, row: str, item: Mapping[str, Any]) -> None:
        self.computed(row, item, STEP_TICKS)
        self.cells[f"{row}-asked"] = "yes" if item.get("ask") else ""
        self.cells[f"{row}-empirical"] = "yes" if "empirical" in item else ""
        self.cells[f"{row}-also"] = "\n".join(map(self.formula, as_list(item.get("also"))))
        for key in ("ask", "explain"):
            self.words(f"{row}-{key}", item.get(key))
        for name, mistake in section(item, "mistakes").items():
            own, parts = self.manuscript.add(f"{row}-mistakes", {"name": name}), as_fields(mistake, "formula")
            self.computed(own, parts, ("small",))
            self.words(f"{own}-say", parts.get("say"))

    def computed(self, row: str, item: Mapping[str, Any], ticks: Collection[str]) -> None:
        """An equation or a borrowed step has no formula to show."""
        self.cells[f"{row}-formula"] = self.formula(item.get("formula", ""))
        self.cells[f"{row}-kept"] = "" if "formula" in item else "yes"
        self.cells |= {f"{row}-{key}": _ticked(item.get(key)) for key in ticks}

    def question(self) -> None:
        fields, add = self.fields, self.manuscript.add
        for key in ("explain", "model_answer"):
            self.words(key, fields.get(key))
        self.cells["answer"] = (_ticked(fields["answer"]) or "no") if fields.get("answer") else ""
        self.cells["word_bank"] = _ticked(fields.get("word_bank", "yes"))
        self.cells["room"] = self.value(fields.get("room", ""))
        for key in ("options", "items"):
            for item in as_list(fields.get(key)):
                row = add(key, {tick: _ticked(as_fields(item, "en").get(tick)) for tick in ("right", "last")})
                self.words(f"{row}-text", item)
        for pair in as_list(fields.get("pairs")):
            row = add("pairs")
            for side in ("item", "match"):
                self.words(f"{row}-{side}", as_fields(pair, "item").get(side))
        for item in (as_fields(item, "text") for item in as_list(fields.get("rubric"))):
            row = add("rubric", {"points": self.value(item.get("points", ""))})
            self.words(f"{row}-text", item.get("text", item))


def _is_plain_list(values: Any) -> bool:
    return isinstance(values, list) and all(
        isinstance(text, str) and not re.search(r"[\s;,|]", text) for text in values
    )

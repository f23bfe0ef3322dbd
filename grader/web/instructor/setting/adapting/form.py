"""From an entry to the form's values, and from what was typed back to an entry."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from grader.content.numbers import with_decimal_mark
from grader.errors import InputError, Place
from grader.files.yamlfile import Node
from grader.messages import Language, message
from grader.problems.build import thaw
from grader.problems.definition import adjusted
from grader.problems.draw import OutOfTime, draw, time_limit
from grader.problems.fields import words
from grader.problems.inherited import build_fitting
from grader.problems.model import Problem, Step, Variant
from grader.problems.other_units import other_units
from grader.problems.turning.graph import turn
from grader.problems.turning.ways import ways
from grader.web.instructor.file_fields import as_flag, as_list, put, section
from grader.web.instructor.setting.adapting.givens import GivenRow, Picking
from grader.web.instructor.setting.adapting.labels import given_label, in_words
from grader.web.instructor.setting.adapting.markers import Markers
from grader.web.instructor.setting.adapting.place import EntryFields
from grader.web.instructor.setting.adapting.trial import Surroundings
from grader.web.instructor.setting.adapting.typed import TypedForm, written

_KEPT_BY_RESET = ("id", "points", "by_hand", "rubric", "stages", "same_as", "drop")
"""They are about the problem's part in the exam, and not about the problem."""


@dataclass(frozen=True)
class AskedRow:
    step: Step
    label: str
    units: list[str]

    def control(self, name: str) -> str:
        return f"answer-{self.step.name}-{name}"

    def has_own_settings(self, values: Mapping[str, str]) -> bool:
        is_in_other_unit = values.get(self.control("unit"), self.step.unit) != self.step.unit
        return is_in_other_unit or any(values.get(self.control(name)) for name in ("points", "tolerance", "drop"))


def as_in_the_bank(entry: EntryFields) -> EntryFields:
    return {key: item for key, item in entry.items() if key in _KEPT_BY_RESET}


class EntryForm:
    """`start` is the entry that the form began with. `language` is the reader's, which may not be the exam's."""

    def __init__(self, exam: Surroundings, start: EntryFields, language: Language) -> None:
        self.exam, self.start, self.language = exam, start, language
        self.original = exam.item({"id": start["id"]}, in_pool=False).problem
        self.forward = self.original.forward
        self.start_way = " ".join(str(start[key]) for key in ("find", "knowing") if key in start)
        prompts = [self._own(section(section(start, "answers"), name), "ask") for name in section(start, "answers")]
        texts = [self._original("text"), self._own(start, "text"), *prompts]
        self.markers = Markers(self.forward, texts, exam.draft.language)

    @cached_property
    def _alike(self) -> Problem:
        """The same object for each request, so that what was found out about an instructor's own problem is kept."""
        return thaw(self.original.id, self.original.frozen, str(self.original.place.file))

    @cached_property
    def givens(self) -> list[GivenRow]:
        own, rows = self._with_own_givens(), []
        for name, given in self.forward.givens.items():
            start = Picking.of(own.givens[name])
            units = [given.unit] if given.hidden else other_units(self._alike, name)
            values = [variant.values[name] for variant in _some_variants(self._alike.forward)]
            usual = sorted(value for value in values if isinstance(value, float))
            label = given_label(given, self.forward, self.language)
            rows.append(GivenRow(given, start, label, list(dict.fromkeys([*units, start.unit])), usual))
        return [row for row in rows if row.has_controls]

    def _with_own_givens(self) -> Problem:
        """If the entry has a fault there, the form shows the bank's, and the preview tells the fault."""
        givens = {name: item for name, item in section(self.start, "given").items() if name in self.forward.givens}
        if givens:
            with suppress(InputError):
                changed = adjusted(self.original.source, {"given": Node.of(givens, Place(""))})
                return build_fitting(self.original.id, changed).forward
        return self.forward

    @cached_property
    def ways(self) -> list[tuple[str, str]]:
        """Each as the unknown and the result that is stated."""
        if self.original.question:
            return []
        return [(find, knowing) for find, steps in ways(self._alike).items() for knowing in steps]

    def answers(self, way: str) -> list[AskedRow]:
        """Those that can be asked when the problem is turned that way."""
        if self.original.question:
            return []
        problem = self._asking_all(way)
        rows = []
        for name in problem.asked:
            step = problem.steps[name]
            own_unit = str(section(section(self.start, "answers"), name).get("unit", step.unit))
            units = [*other_units(self._alike, name), own_unit] if name in self.forward.steps else [step.unit]
            label = in_words(step.prompt, problem, self.language) if step.prompt else ""
            rows.append(AskedRow(step, label, list(dict.fromkeys(units))))
        return rows

    def _asking_all(self, way: str) -> Problem:
        entry = {key: item for key, item in self.start.items() if key in ("id", "state", "stages")}
        # An own prompt makes an answer of a step that the problem only works out.
        unprompted = [name for name, step in self.forward.steps.items() if not step.prompt]
        own = {name: section(section(self.start, "answers"), name) for name in unprompted}
        put(entry, "answers", {name: {"ask": fields["ask"]} for name, fields in own.items() if "ask" in fields})
        problem = self.original
        with suppress(InputError, OutOfTime):
            problem = self.exam.item(entry, in_pool=False).problem
            find, _, knowing = way.partition(" ")
            knowing = knowing or next((step for unknown, step in self.ways if unknown == find), "")
            if find in problem.forward.givens and knowing in problem.forward.steps:
                problem = turn(problem.forward, find, knowing)
        return problem

    def _original(self, key: str) -> str:
        """As its file has it, with the gaps of a question filled in."""
        return words(self.original.source.mapping()[key])[self.exam.draft.language].strip()

    def _own(self, fields: Mapping[str, Any], key: str) -> str:
        text = fields.get(key, "")
        return str(text.get(self.exam.draft.language, "") if isinstance(text, dict) else text).strip()

    def values(self) -> dict[str, str]:
        """What the controls hold when the page is opened."""
        values = {"way": self.start_way, **self._marking_values(self.start, "")}
        values["title"] = self._own(self.start, "title") or self._original("title")
        values["text"] = self.markers.shown(self._own(self.start, "text") or self._original("text"))
        for row in self.givens:
            values |= row.values(self.language)
        for answer in self.answers(self.start_way):
            values |= self._answer_values(answer, self.start_way)
        return values

    def _marking_values(self, fields: Mapping[str, Any], prefix: str) -> dict[str, str]:
        values = {key: with_decimal_mark(str(fields.get(key, "")), self.language) for key in ("points", "tolerance")}
        values["drop"] = "yes" if as_flag(fields.get("drop")) else ""
        return {prefix + key: text for key, text in values.items()}

    def _answer_values(self, row: AskedRow, way: str) -> dict[str, str]:
        name = row.step.name
        own, listed = section(section(self.start, "answers"), name), self.start.get("ask")
        is_asked = not listed or name in as_list(listed) or name == way.split(" ")[0]
        return self._marking_values(own, row.control("")) | {
            row.control("listed"): "yes",
            row.control("asked"): "yes" if is_asked else "",
            row.control("unit"): str(own.get("unit", row.step.unit)),
            row.control("ask"): self.markers.shown(self._own(own, "ask")),
        }

    def read(self, form: TypedForm) -> EntryFields:
        """The entry with whatever was typed over. Faults are noted in the form."""
        entry, shown = dict(self.start), TypedForm(self.values(), self.language)
        self._read_marking(form, shown, entry, "")
        for key in ("title", "text"):
            if _differs(form, shown, key):
                text = self.markers.written(form.text(key)) if key == "text" else form.text(key)
                is_original = form.text(key) == self.markers.shown(self._original(key))
                self._put_words(entry, key, "" if is_original else text)
        givens = section(entry, "given")
        if _differs(form, shown, "way"):
            givens.pop(str(entry.get("knowing")), None)
            find, _, knowing = form.text("way").partition(" ")
            put(entry, "find", find)
            put(entry, "knowing", knowing)
        for row in self.givens:
            if (picking := row.read(form)) != row.start:
                put(givens, row.given.name, row.fields(picking, section(givens, row.given.name)))
        if givens != section(entry, "given"):
            put(entry, "given", givens)
        if rows := self.answers(form.text("way")):
            self._read_answers(form, shown, entry, rows)
        return entry

    def _read_answers(self, form: TypedForm, shown: TypedForm, entry: EntryFields, rows: list[AskedRow]) -> None:
        way, answers = form.text("way"), section(entry, "answers")
        for row in rows:
            shown.values |= (start := self._answer_values(row, way))
            # Another unknown brings answers that the page did not have yet.
            if not form.text(row.control("listed")):
                form.values |= start
            own = section(answers, row.step.name)
            self._read_marking(form, shown, own, row.control(""))
            if _differs(form, shown, control := row.control("unit")):
                put(own, "unit", "" if form.text(control) == row.step.unit else form.text(control))
            if _differs(form, shown, control := row.control("ask")):
                self._put_words(own, "ask", self.markers.written(form.text(control)))
            if own != section(answers, row.step.name):
                put(answers, row.step.name, own)
        asked = [row.step.name for row in rows if form.text(row.control("asked"))]
        unknown = next((row for row in rows if row.step.name == way.split(" ")[0]), None)
        if unknown and unknown.step.name not in asked:
            form.faults[unknown.control("asked")] = message("adapt.unknown_is_asked")
        elif not asked:
            form.faults[rows[0].control("asked")] = message("adapt.tick_one")
        if any(_differs(form, shown, control) for control in ("way", *(row.control("asked") for row in rows))):
            put(entry, "ask", asked if len(asked) < len(rows) else None)
        if (answers, entry.get("ask"), way) != (section(entry, "answers"), self.start.get("ask"), self.start_way):
            put(entry, "answers", {name: fields for name, fields in answers.items() if name in asked})

    def _read_marking(self, form: TypedForm, shown: TypedForm, fields: dict[str, Any], prefix: str) -> None:
        if _differs(form, shown, control := f"{prefix}points"):
            points = form.number(control) if form.text(control) else None
            if points is not None and points < 0:
                form.faults[control] = message("adapt.not_negative")
            put(fields, "points", "" if points is None else written(points))
        if _differs(form, shown, control := f"{prefix}tolerance"):
            put(fields, "tolerance", form.amount(control))
        if _differs(form, shown, control := f"{prefix}drop"):
            put(fields, "drop", "yes" if form.text(control) else "")

    def _put_words(self, fields: dict[str, Any], key: str, text: str) -> None:
        """Of a text in two languages, only the exam's changes."""
        if both := section(fields, key):
            put(both, self.exam.draft.language, text)
        put(fields, key, both or text)


def _differs(form: TypedForm, shown: TypedForm, control: str) -> bool:
    typed, was = form.text(control), shown.text(control)
    # A control of one line drops the line breaks of its text.
    return typed != was and (control == "text" or typed != was.replace("\n", ""))


@lru_cache(maxsize=32)
def _some_variants(problem: Problem) -> list[Variant]:
    variants = []
    with suppress(InputError, OutOfTime), time_limit(0.5):
        for number in range(20):
            variants.append(draw(problem, f"usual{number}"))
    return variants

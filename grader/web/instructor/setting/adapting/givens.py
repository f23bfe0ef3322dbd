"""The controls of one given: how its values are picked, and its unit."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from grader.content.blocks import Rich
from grader.engine.units import unit
from grader.files.yamlfile import NUMBER
from grader.messages import Language, message
from grader.problems.model import Derived, Given, OneOf, Range
from grader.problems.rescaling import rescaled
from grader.web.instructor.setting.adapting.typed import TypedForm, shown, written

Mode = Literal["follows", "range", "list", "fixed", "ticks"]
_CONTROLS: dict[Mode, tuple[str, ...]] = {"range": ("low", "high", "step"), "list": ("values",), "fixed": ("value",)}
_NUMBER_CONTROLS = ("low", "high", "step", "values", "value")
_SOURCE_FIELDS = ("range", "step", "one_of", "between", "value", "formula", "digits")


@dataclass(frozen=True)
class Picking:
    """How a given gets its values."""

    mode: Mode
    unit: str
    numbers: tuple[float, ...] = ()
    """The two ends and the step, the list, or the one value."""
    texts: frozenset[str] = frozenset()

    @classmethod
    def of(cls, given: Given) -> "Picking":
        source = given.source
        if given.needs or given.type not in ("number", "text") or (isinstance(source, OneOf) and source.between):
            return cls("follows", given.unit)
        if isinstance(source, Range):
            return cls("range", given.unit, (source.low.value({}), source.high.value({}), source.step))
        values = source.values.value({}) if isinstance(source, OneOf) else (source.formula.value({}),)
        if given.type == "text":
            return cls("ticks", given.unit, texts=frozenset(values))
        return cls("list" if len(values) > 1 else "fixed", given.unit, tuple(float(written(each)) for each in values))

    def converted(self, new_unit: str) -> "Picking":
        factor = unit(self.unit).to(unit(new_unit))
        steps = [self.mode == "range" and at == 2 for at in range(len(self.numbers))]
        numbers = (rescaled(each, factor, is_step=is_step) for each, is_step in zip(self.numbers, steps, strict=True))
        return replace(self, unit=new_unit, numbers=tuple(numbers))


@dataclass(frozen=True)
class GivenRow:
    given: Given
    """As the bank has it."""
    start: Picking
    """As the entry has it."""
    label: Rich
    units: Sequence[str]
    usual: Sequence[float]
    """Some values that the bank's problem gives it, in rising order."""

    def control(self, name: str) -> str:
        return f"given-{self.given.name}-{name}"

    @property
    def original(self) -> Picking:
        return Picking.of(self.given)

    @property
    def modes(self) -> list[Mode]:
        """What is computed from other givens, as a table's cell is, cannot be set apart from them."""
        is_computed = isinstance(self.given.source, Derived) and self.given.needs
        free: list[Mode] = ["range", "list", "fixed"] if self.given.type == "number" and not is_computed else []
        own = [mode for mode in (self.start.mode, self.original.mode) if mode not in free]
        return [*dict.fromkeys(own), *free]

    @property
    def has_controls(self) -> bool:
        return len(self.modes) > 1 or len(self.units) > 1 or len(self.choices) > 1

    @property
    def choices(self) -> list[str]:
        if self.start.mode != "ticks":
            return []
        source = self.given.source
        listed = source.values.value({}) if isinstance(source, OneOf) and not self.given.needs else ()
        return list(dict.fromkeys([*listed, *sorted(self.original.texts | self.start.texts)]))

    def first_control(self, form: TypedForm) -> str:
        """Where a remark on the whole given belongs."""
        mode = self._mode(form)
        other = "tick-0" if mode == "ticks" else "mode" if len(self.modes) > 1 else "unit"
        return self.control(_CONTROLS.get(mode, (other,))[0])

    def has_fault(self, form: TypedForm) -> bool:
        return any(control.startswith(self.control("")) for control in form.faults)

    def values(self, language: Language) -> dict[str, str]:
        values = {"mode": self.start.mode, "unit": self.start.unit, **self._numbers_shown(self.start, language)}
        values |= {f"tick-{at}": "yes" for at, choice in enumerate(self.choices) if choice in self.start.texts}
        return {self.control(name): text for name, text in values.items()}

    def memory(self, values: Mapping[str, str]) -> str:
        """The numbers on the page with their unit, by which the next post tells what to convert."""
        return json.dumps([values.get(self.control(name), "") for name in ("unit", *_NUMBER_CONTROLS)])

    def _numbers_shown(self, picking: Picking, language: Language) -> dict[str, str]:
        """The controls of the other modes get numbers to start from."""
        if self.given.type != "number":
            return {}
        own = picking.numbers[:2] if picking.mode == "range" else picking.numbers
        usual = Picking("list", self.given.unit, tuple(self.usual)).converted(picking.unit).numbers
        if not (numbers := own or usual):
            return {}
        low, high, middle = min(numbers), max(numbers), (own[0] if own else usual[len(usual) // 2])
        step = self.given.source.step if isinstance(self.given.source, Range) else 1.0
        step = rescaled(step, unit(self.given.unit).to(unit(picking.unit)), is_step=True)
        single = {"low": low, "high": high, "step": picking.numbers[2] if picking.mode == "range" else step}
        listed = picking.numbers if picking.mode == "list" else dict.fromkeys((low, middle, high))
        texts = {name: shown(number, language) for name, number in (single | {"value": middle}).items()}
        return texts | {"values": "; ".join(shown(number, language) for number in listed)}

    def _mode(self, form: TypedForm) -> Mode:
        return next((mode for mode in self.modes if mode == form.text(self.control("mode"))), self.start.mode)

    def read(self, form: TypedForm) -> Picking:
        """With a fault in the form, it is as the entry has it."""
        mode, new_unit = self._mode(form), form.text(self.control("unit"))
        new_unit = new_unit if new_unit in self.units else self.start.unit
        if mode == "ticks":
            texts = frozenset(choice for at, choice in enumerate(self.choices) if form.text(self.control(f"tick-{at}")))
            if not texts:
                form.faults[self.control("tick-0")] = message("adapt.tick_one")
            return replace(self.start, texts=texts or self.start.texts)
        self._convert(form, new_unit)
        if (picking := self._typed(form, mode, new_unit)) is None:
            return self.start
        if picking != self.start:
            self._check(form, picking)
        return picking

    def _typed(self, form: TypedForm, mode: Mode, in_unit: str) -> Picking | None:
        controls = [self.control(name) for name in _CONTROLS.get(mode, ())]
        read = form.numbers(controls[0]) if mode == "list" else [form.number(control) for control in controls]
        if read is None or None in read:
            return None
        return Picking(mode, in_unit, tuple(number for number in read if number is not None))

    def _convert(self, form: TypedForm, new_unit: str) -> None:
        """The numbers that the page showed go with the unit. Those typed over since are meant in the new one."""
        controls = [self.control(name) for name in _NUMBER_CONTROLS]
        old_unit, *texts = json.loads(form.text(self.control("memory")) or self.memory(self.values(form.language)))
        if old_unit == new_unit or old_unit not in self.units:
            return
        before = TypedForm(dict(zip(controls, texts, strict=True)), form.language)
        for mode, names in _CONTROLS.items():
            if (picking := self._typed(before, mode, old_unit)) is None:
                continue
            # From the numbers that they came from, so that rounding does not add up.
            sources = [own for own in (self.start, self.original) if own.converted(old_unit) == picking]
            converted = self._numbers_shown([*sources, picking][0].converted(new_unit), form.language)
            for name in names:
                if form.text(self.control(name)) == before.text(self.control(name)):
                    form.values[self.control(name)] = converted[name]

    def _check(self, form: TypedForm, picking: Picking) -> None:
        numbers, first = picking.numbers, self.first_control(form)
        if picking.mode == "range" and numbers[2] < 1e-9:
            form.faults[self.control("step")] = message("adapt.step_positive")
        elif picking.mode == "range" and numbers[0] > numbers[1]:
            form.faults[self.control("high")] = message("adapt.ends_swapped")
        elif self.given.is_count and not all(number.is_integer() for number in numbers):
            form.faults[first] = message("adapt.whole_numbers")
        elif numbers and min(numbers) < 0 <= min(self.usual, default=-1) and not self.given.signed:
            form.faults[first] = message("adapt.not_negative")

    def fields(self, picking: Picking, old: Mapping[str, Any]) -> dict[str, Any]:
        """What the entry's `given` says of it: how it differs from the bank's, and whatever has no control."""
        kept = {key: item for key, item in old.items() if key not in (*_SOURCE_FIELDS, "unit", "convert_to")}
        if picking.unit != self.given.unit:
            kept["convert_to"] = picking.unit
        if picking.mode == self.start.mode == "follows":
            factor = unit(self.start.unit).to(unit(picking.unit))
            return kept | {key: _in_new_unit(old[key], factor, key) for key in _SOURCE_FIELDS if key in old}
        if picking == self.original.converted(picking.unit):
            return kept
        numbers = [written(number) for number in picking.numbers]
        if picking.mode == "range":
            source: dict[str, Any] = {"range": numbers[:2], "step": numbers[2]}
            if self.original.mode == "range" and picking.unit == self.given.unit:
                ends_and_step = [written(number) for number in self.original.numbers]
                original = {"range": ends_and_step[:2], "step": ends_and_step[2]}
                source = {key: item for key, item in source.items() if item != original[key]}
            return kept | source
        if picking.mode == "ticks":
            texts = [choice for choice in self.choices if choice in picking.texts]
            # Without options, a designation such as 6204 would be read as a number.
            if not self.given.options and all(map(NUMBER.fullmatch, texts)):
                kept["options"] = {text: text for text in self.choices}
            return kept | {"one_of": texts}
        return kept | ({"one_of": numbers} if picking.mode == "list" else {"value": numbers[0]})


def _in_new_unit(item: Any, factor: float, key: str) -> Any:
    """Formulas convert themselves."""
    if isinstance(item, list):
        return [_in_new_unit(each, factor, key) for each in item]
    if key == "digits" or not NUMBER.fullmatch(str(item)):
        return item
    return written(rescaled(float(item), factor, is_step=key == "step"))

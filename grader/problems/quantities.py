"""The givens and steps of a problem file, compiled in an order in which each can be computed."""

import keyword
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from grader.engine.tables import Table
from grader.engine.units import Unit, unit
from grader.errors import suggest
from grader.files.yamlfile import Node
from grader.problems.equations import root_formula
from grader.problems.fields import flag, formula, measure, optional_words, options
from grader.problems.formulas.textbook import Constants
from grader.problems.formulas.tree import Call, Conditional, Constant, Expression, Formula, FormulaValue, Name, Type
from grader.problems.formulas.typed import Declared, Scope
from grader.problems.model import AnswerKind, Derived, Given, Mistake, OneOf, Range, Step
from grader.problems.needs import needs_of
from grader.problems.temperatures import is_difference, is_temperature

MAX_QUANTITIES = 1000
STATED_DIGITS = 3
"""A step that is handed to the student as a given is rounded to this many digits."""
_SHARED = ("symbol", "unit", "options", "signed", "formula", "constants_meant", "difference")
_GIVEN = (*_SHARED, "range", "step", "one_of", "between", "value", "digits", "hidden", "continuous", "caption", "ask")
_STEP = (
    *_SHARED, "ask", "known_as", "explain", "exact", "also", "reading", "cap", "mistakes", "empirical", "caption",
    "counted_in", "show_case", "sign_convention", "sign_stated", "rarely_varies", "solve", "between",
)  # fmt: skip
_MISTAKE = ("formula", "solve", "between", "say", "credit", "small", "once", "when", "empirical")
_RESERVED = ("pi", "π", "row", "true", "false", "none")


class Quantities:
    """Compiles each given and step after the ones that it names, wherever those stand in the file."""

    def __init__(
        self, fields: Mapping[str, Node], tables: Mapping[str, Table], system: str, as_meant: frozenset[str] | None
    ) -> None:
        self.givens = fields["given"].mapping() if "given" in fields else {}
        self.steps = fields["steps"].mapping()
        self.nodes = {**self.givens, **self.steps}
        self.compiled: dict[str, Given | Step] = {}
        self.declared: dict[str, Declared] = {}
        self.needs: dict[str, list[str]] = {}
        self.scope = Scope(_Names(self), tables, system, as_meant)
        self.stated = {self.known(node) for node in fields["state"].items()} if "state" in fields else set()
        if len(self.nodes) > MAX_QUANTITIES:
            raise fields["steps"].fault("problems.too_many_steps", limit=MAX_QUANTITIES)
        for name, node in self.nodes.items():
            if name in self.givens and name in self.steps:
                raise node.fault("yaml.repeated", line=self.givens[name].place.line)
            if not name.isidentifier() or keyword.iskeyword(name) or name in _RESERVED or name.startswith("_"):
                raise node.fault("problems.bad_name")

    def known(self, node: Node) -> str:
        if (name := node.text()) not in self.nodes:
            raise node.fault("formulas.unknown_name", name=name, remedy=suggest(name, self.nodes))
        return name

    def in_order(self, staged: bool) -> dict[str, Given | Step]:
        """In a staged problem a given comes just before its first use, so that a stage can be redrawn alone."""
        names = [*self.steps, *self.givens] if staged else [*self.givens, *self.steps]
        for name in names:
            self.add(name)
        for name, step in self.compiled.items():
            if isinstance(step, Step) and "mistakes" in (fields := self.fields(name)):
                self.compiled[name] = replace(step, mistakes=self.mistakes(step, fields))
        return self.compiled

    def fields(self, name: str) -> dict[str, Node]:
        node, is_step = self.nodes[name], name in self.steps
        if not isinstance(node.value, dict):
            return {"formula" if is_step else "value": node}
        return _with_one_formula(node, _STEP) if is_step else node.fields(_GIVEN)

    def add(self, first: str) -> None:
        path = [first]
        while path:
            name = path[-1]
            if name not in self.needs:
                self.needs[name] = needs_of(name, self.fields(name), self.nodes, self.givens)
            waiting = next((need for need in self.needs[name] if need not in self.compiled), None)
            if waiting == name and name in self.steps:
                raise self.nodes[name].fault("problems.needs_itself", name=name)
            if waiting in path:
                raise self.nodes[name].fault("problems.circular", names=" → ".join([*path, str(waiting)]))
            if waiting:
                path.append(waiting)
            elif path.pop() not in self.compiled:
                item = self.step(name) if name in self.steps else self.given(name)
                self.compiled[name] = _stated(item) if name in self.stated else item
                self.declared[name] = Declared(item.type, unit(item.unit), tuple(item.options), item.is_temperature)

    def shared(self, name: str, fields: Mapping[str, Node]) -> dict[str, Any]:
        return {
            "name": name,
            "place": self.nodes[name].place,
            "unit": measure(fields["unit"]).name if "unit" in fields else "",
            "symbol": optional_words(fields, "symbol"),
            "options": options(fields["options"]) if "options" in fields else {},
            "signed": flag(fields, "signed"),
            "constants_meant": flag(fields, "constants_meant"),
        }

    def given(self, name: str) -> Given:
        node, fields = self.nodes[name], self.fields(name)
        shared = self.shared(name, fields)
        target = shared["unit"]
        sources = [key for key in ("range", "one_of", "value", "formula") if key in fields]
        if len(sources) > 1 or not (sources or shared["options"]):
            raise node.fault("problems.one_source")
        for key, goes_with in (("step", ("range", "formula")), ("between", ("one_of",)), ("digits", ("formula",))):
            if key in fields and not set(goes_with) & set(sources):
                raise fields[key].fault("problems.goes_with", others=" / ".join(goes_with))
        step = fields["step"].number(1e-9) if "step" in fields else None
        source: Range | OneOf | Derived
        kind: Type
        if "range" in fields:
            source = Range(*self.bounds(fields["range"], target), step or 1.0)
            kind = "number"
        elif "formula" in fields or "value" in fields:
            computed = self.own_formula(fields["formula"], fields, target) if "formula" in fields else None
            digits = fields["digits"].whole(1, 12) if "digits" in fields else 12
            source = Derived(computed or _literal(fields["value"], shared), step, digits)
            kind = source.formula.type
        else:
            listed = fields.get("one_of") or Node.of(list(shared["options"]), node.place)
            is_formula = isinstance(listed.value, str)
            values = formula(listed, self.scope, target) if is_formula else _literal(listed, shared)
            if values.type not in ("numbers", "texts") or ("between" in fields and values.type == "texts"):
                raise listed.fault("problems.needs_list")
            source = OneOf(values, self.bounds(fields["between"], target) if "between" in fields else None)
            kind = "number" if values.type == "numbers" else "text"
        return Given(
            **shared,
            type=kind,
            needs=tuple(dict.fromkeys(need for item in source.formulas for need in item.names)),
            source=source,
            is_temperature=is_temperature(
                fields, source.formula if isinstance(source, Derived) and source.formula.names else None
            ),
            hidden=flag(fields, "hidden"),
            continuous=flag(fields, "continuous"),
            caption=optional_words(fields, "caption"),
            prompt=optional_words(fields, "ask"),
        )

    def bounds(self, node: Node, target: str) -> tuple[Formula, Formula]:
        if len(node.items()) != 2:
            raise node.fault("problems.two_bounds")
        low, high = (
            _constant(item.number(), "number", target)
            if item.is_number()
            else formula(item, self.scope, target, "number")
            for item in node.items()
        )
        if all(item.is_number() for item in node.items()) and low.value({}) > high.value({}):
            raise node.fault("problems.two_bounds")
        return low, high

    def own_formula(
        self, node: Node, fields: Mapping[str, Node], target: str, wanted: Type | None = None, *, is_slip: bool = False
    ) -> Formula:
        constants: Constants = "meant" if flag(fields, "constants_meant") else "slips" if is_slip else "convert"
        empirical, difference = _empirical(fields), is_difference(fields)
        return formula(node, self.scope, target, wanted, empirical, constants=constants, is_difference=difference)

    def root(self, name: str, fields: Mapping[str, Node], target: str) -> Formula:
        if "between" not in fields:
            raise fields["solve"].fault("problems.needs_between")
        bounds = self.bounds(fields["between"], target)
        return root_formula(
            fields["solve"],
            name,
            target,
            bounds,
            self.scope,
            _empirical(fields),
            constants="meant" if flag(fields, "constants_meant") else "convert",
            is_temperature=is_temperature(fields, None),
        )

    def step(self, name: str) -> Step:
        fields = self.fields(name)
        shared = self.shared(name, fields)
        if "solve" in fields:
            main = self.root(name, fields, shared["unit"])
        else:
            main = self.own_formula(fields["formula"], fields, shared["unit"])
        if main.type in ("numbers", "texts"):
            raise fields["formula"].fault("problems.step_is_list")
        conventions = fields.get("sign_convention")
        others = fields["also"].items() if "also" in fields else []
        alternatives = tuple(self.own_formula(node, fields, shared["unit"], "number") for node in others)
        kind: AnswerKind = "verdict" if main.type == "truth" else "choice" if shared["options"] else "designation"
        if main.type == "number":
            is_exact = fields["exact"].flag() if "exact" in fields else self.is_exact(main.expression)
            kind = "exact" if is_exact and "reading" not in fields else "number"
        return Step(
            **shared,
            type=main.type,
            needs=main.names,
            formula=main,
            kind=kind,
            rounds=not flag(fields, "exact"),
            prompt=optional_words(fields, "ask"),
            known_as=optional_words(fields, "known_as"),
            explanation=optional_words(fields, "explain"),
            caption=optional_words(fields, "caption"),
            alternatives=alternatives,
            reading=fields["reading"].number(1e-9) if "reading" in fields else None,
            counted_in=fields["counted_in"].number(10) if "counted_in" in fields else None,
            sign_conventions=tuple(item.text() for item in conventions.items()) if conventions else (),
            sign_stated="sign_stated" not in fields or fields["sign_stated"].flag(),
            rarely_varies=flag(fields, "rarely_varies"),
            shows_case=fields["show_case"].flag() if "show_case" in fields else True,
            is_temperature=is_temperature(fields, main),
            cap=fields["cap"].number(0.5, 50) / 100 if "cap" in fields else 0.05,
        )

    def is_exact(self, node: Expression) -> bool:
        """A count, a standard size or a table entry, or a choice among such."""
        match node:
            case Name(name):
                item = self.compiled[name]
                return isinstance(item, Given) or item.kind == "exact"
            case Call(role="selection"):
                return all(map(self.is_exact, node.arguments))
            case Conditional(_, then, otherwise):
                return self.is_exact(then) and self.is_exact(otherwise)
        return isinstance(node, Constant) or (isinstance(node, Call) and node.role in ("rounding", "lookup"))

    def mistakes(self, step: Step, step_fields: Mapping[str, Node]) -> tuple[Mistake, ...]:
        order = list(self.compiled)
        too_late = {name for name in order[order.index(step.name) :] if isinstance(self.compiled[name], Step)}
        found = []
        for name, node in step_fields["mistakes"].mapping().items():
            fields = _with_one_formula(node, _MISTAKE) if isinstance(node.value, dict) else {"formula": node}
            inherited, is_slip = {**step_fields, **fields}, not step.formula.is_reread
            if "solve" not in fields:
                wrong = self.own_formula(fields["formula"], inherited, step.unit, step.type, is_slip=is_slip)
            elif step.type == "number":
                wrong = self.root(step.name, inherited, step.unit)
            else:
                raise node.fault("yaml.missing_field", missing="formula")
            when = formula(fields["when"], self.scope, wanted="truth") if "when" in fields else None
            if later := too_late & {*wrong.names, *(when.names if when else ())}:
                raise node.fault("problems.mistake_looks_ahead", name=min(later))
            credit = fields["credit"].number(0, 1) if "credit" in fields else None
            say, small, once = optional_words(fields, "say"), flag(fields, "small"), flag(fields, "once")
            found.append(Mistake(name, step.name, wrong, say, credit, small, when, once))
        return tuple(found)


def _stated(item: Given | Step) -> Given:
    return replace(item, listed=True) if isinstance(item, Given) else item.as_given(STATED_DIGITS)


class _Names(Mapping[str, Declared]):
    """Offers every name of the file as a suggestion, though only compiled ones have a meaning yet."""

    def __init__(self, quantities: Quantities) -> None:
        self.quantities = quantities

    def __getitem__(self, name: str) -> Declared:
        return self.quantities.declared[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.quantities.nodes)

    def __len__(self) -> int:
        return len(self.quantities.nodes)


def _with_one_formula(node: Node, known: tuple[str, ...]) -> dict[str, Node]:
    """The fields of a step or a mistake, which has either a formula or an equation."""
    fields = node.fields(known, () if "solve" in node.mapping() else ("formula",))
    if "solve" in fields and "formula" in fields:
        raise fields["solve"].fault("problems.formula_or_solve")
    if "between" in fields and "solve" not in fields:
        raise fields["between"].fault("problems.goes_with", others="solve")
    return fields


def _empirical(fields: Mapping[str, Node]) -> dict[str, Unit] | None:
    declared = fields.get("empirical")
    return None if declared is None else {name: measure(item) for name, item in declared.mapping().items()}


def _constant(value: FormulaValue, kind: Type, target: str) -> Formula:
    return Formula(str(value), Constant(value), kind, target, target, 1.0, ())


def _literal(node: Node, shared: Mapping[str, Any]) -> Formula:
    """A value or a list of values, as typed. With a unit they must be numbers; with options they are text."""
    items = node.items()
    if not items:
        raise node.fault("problems.needs_list")
    numeric = not shared["options"] and (bool(shared["unit"]) or all(item.is_number() for item in items))
    values = tuple(
        item.number() if numeric else item.one_of(shared["options"]) if shared["options"] else item.text()
        for item in items
    )
    if isinstance(node.value, list):
        return _constant(values, "numbers" if numeric else "texts", shared["unit"])
    return _constant(values[0], "number" if numeric else "text", shared["unit"])

"""Read a formula as a textbook means it: with constants that convert its units, and a radian as a plain number."""

import ast
import copy
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal, TypeGuard

from grader.engine.errors import NoValue
from grader.engine.units import ONE, Unit, unit
from grader.errors import InputError
from grader.problems.formulas.compiler import Compiler, NumberIn, TakenAs
from grader.problems.formulas.conversions import ImpliedUnits, Monomial, best_reading, lacks_a_turn, selections
from grader.problems.formulas.functions import ROOTS
from grader.problems.formulas.tree import CANNOT_COMPUTE, names_in
from grader.problems.formulas.typed import Scope

_PASS_THE_UNIT_ON = ("abs", "min", "max")
_TAKE_THE_SECONDS_UNIT = ("ceil", "floor", "round", "next_up", "next_down", "nearest")
_DEGREE, _RADIAN, _PERCENT, _GRAVITY = map(unit, ("deg", "rad", "%", "m/s^2"))
_TAKES = dict.fromkeys(("sin", "cos", "tan", "radians"), _DEGREE) | dict.fromkeys(
    ("asin", "acos", "atan", "exp", "log", "ln", "lg", "log10", "ceil", "floor", "round"), ONE
)
Constants = Literal["convert", "meant", "slips"]
"""What constants are taken for. In a named mistake, a 60 or a power of ten may be the very slip that is meant."""
_Factors = list[tuple[ast.expr, float]]


@dataclass(frozen=True)
class Finding:
    constant: str | None
    """As the formula has it. None where the 2π between power and torque is missing."""
    is_certain: bool = False
    units: Mapping[str, str] | None = None
    """The unit that the constant implies for each name."""
    is_torque: bool = False


def as_a_book_means(
    tree: ast.expr, scope: Scope, target: str | None, constants: Constants = "convert"
) -> tuple[ast.expr, list[Finding]]:
    """The formula with what is certain put right, and all that was noticed."""
    reader = _BookReader(scope, constants)
    return reader.read(tree, None if target is None else unit(target)), reader.findings


def expects_radians(tree: ast.expr, scope: Scope) -> bool:
    """Whether a sine, cosine or tangent is taken of something times π/180."""
    reader = _BookReader(scope, "convert")
    for node in ast.walk(tree):
        match node:
            case ast.Call(ast.Name("sin" | "cos" | "tan"), [angle], []) if reader.arc_constants(angle):
                return True
    return False


class _BookReader:
    def __init__(self, scope: Scope, constants: Constants) -> None:
        self.scope, self.constants_meant, self.has_slips = scope, constants == "meant", constants == "slips"
        self.findings: list[Finding] = []

    def read(self, node: ast.expr, wanted: Unit | None) -> ast.expr:
        """`wanted` is the unit in which the author may think that this part must come out."""
        try:
            return self._read(node, wanted)
        except (InputError, NoValue, RecursionError, *CANNOT_COMPUTE):
            # The compiler reports a fault. And a part of a valid formula may mean nothing alone, as (1, 2) does.
            return node

    def _read(self, node: ast.expr, wanted: Unit | None) -> ast.expr:
        match node:
            case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
                left, right = self._alike([left, right], wanted)
                return ast.BinOp(left, operator, right)
            case ast.Compare(left, operators, rights):
                left, *others = self._alike([left, *rights], None)
                return ast.Compare(left, operators, others)
            case ast.IfExp(test, body, orelse):
                return ast.IfExp(self.read(test, None), self.read(body, wanted), self.read(orelse, wanted))
            case ast.BoolOp(logic, operands):
                return ast.BoolOp(logic, [self.read(operand, None) for operand in operands])
            case ast.UnaryOp(operator, operand):
                return ast.UnaryOp(operator, self.read(operand, wanted))
            case ast.Call(ast.Name(name), arguments, []) if name in _PASS_THE_UNIT_ON:
                return ast.Call(node.func, self._alike(arguments, wanted), [])
            case ast.Call(ast.Name(name), [value, series], []) if name in _TAKE_THE_SECONDS_UNIT:
                return ast.Call(node.func, [self.read(value, self._unit(series)), series], [])
            case ast.Call(ast.Name("exp"), [exponent], []):
                return ast.Call(node.func, [self._exponent(exponent)], [])
            case ast.Call(ast.Name("sin" | "cos" | "tan"), [angle], []) if degrees := self._bare_degrees(angle):
                return ast.Call(node.func, [degrees], [])
            case ast.BinOp(base, ast.Pow() as operator, exponent) if self._number(exponent) is None:
                return ast.BinOp(self.read(base, ONE), operator, self._exponent(exponent))
            case ast.Call(function, arguments, keywords) if (name := ast.unparse(function)) not in ROOTS:
                named = [ast.keyword(keyword.arg, self.read(keyword.value, None)) for keyword in keywords]
                return ast.Call(function, [self.read(argument, _TAKES.get(name)) for argument in arguments], named)
            case ast.BinOp() | ast.Call():
                return self._product(node, wanted)
        return node

    def arc_constants(self, angle: ast.expr) -> _Factors:
        """A product's constants, if π/180 is among them."""
        constants = self._constants(angle)
        term = Monomial([number for _, number in constants], [], None)
        return constants if term.has(1 / _RADIAN.factor, 0.005) else []

    def _bare_degrees(self, angle: ast.expr) -> ast.expr | None:
        """In cos(20π/180), the π/180 shows that the plain number is in degrees."""
        if self.constants_meant or not (constants := self.arc_constants(angle)) or self._unit(angle) != ONE:
            return None
        self.findings.append(Finding(self._as_typed(angle, 1 / _RADIAN.factor), is_certain=True))
        return TakenAs.of(_changed(angle, self._without(constants, 1 / _RADIAN.factor)), _DEGREE)

    def _exponent(self, node: ast.expr) -> ast.expr:
        """The angle in e^(μα) is in radians."""
        read = self.read(node, ONE)
        if self._unit(read).dimension != _RADIAN.dimension:
            return read
        angles = [part for part, _ in self._factors(read, 1) if self._unit(part).dimension == _RADIAN.dimension]
        return _changed(read, {id(angle): NumberIn.of(angle, _RADIAN) for angle in angles})

    def _alike(self, nodes: Sequence[ast.expr], wanted: Unit | None) -> list[ast.expr]:
        """The parts of a sum or a comparison. One that converts nothing shows the unit of the others."""
        units = []
        for node in nodes:
            with suppress(InputError):
                units += [self._unit(node)] if self._is_plain(node) else []
        is_percent = _PERCENT in (wanted, *units) and any(self._number(node) == 100 for node in nodes)
        if is_percent and not self.constants_meant:
            self.findings.append(Finding("100", is_certain=True))
            return [TakenAs.of(n, _PERCENT) if self._number(n) == 100 else self.read(n, _PERCENT) for n in nodes]
        shown = next((own for own in units if own.name is not None), wanted or next(iter(units), None))
        return [self.read(node, shown) for node in nodes]

    def _is_plain(self, node: ast.expr) -> bool:
        if self._number(node) is not None or (isinstance(node, ast.Call) and ast.unparse(node.func) == "quantity"):
            return True
        numbers = (part.value for part in ast.walk(node) if isinstance(part, ast.Constant))
        return all(0.11 < abs(number) < 9 for number in numbers if isinstance(number, int | float) and number)

    def _product(self, node: ast.expr, wanted: Unit | None) -> ast.expr:
        constants = self._constants(node)
        measured = [(part, power) for part, power in self._factors(node, 1) if self._number(part) is None]
        if not measured:
            return node
        inner = {
            id(part): self._factor(part, power, wanted if len(measured) == 1 else None) for part, power in measured
        }
        units = [(ONE if _is_power(part) else self._unit(inner[id(part)]), power) for part, power in measured]
        numbers = [] if self.constants_meant else [number for _, number in constants]
        term = Monomial(numbers, units, wanted)
        if wanted and term.dimension != wanted.dimension:
            if weight := self._weight(term, constants, wanted):
                return self.read(_changed(node, weight), wanted)
            term = Monomial(numbers, units, None)
        if dropped := self._degrees(node, term, constants):
            return _changed(node, inner | dropped)
        reading = best_reading(term)
        if reading and self.has_slips and (term.is_decimal(reading.factor) or term.size(reading.factor) == 60):
            reading = None
        if (
            reading
            and term.is_decimal(reading.factor / reading.folded)
            and any(_is_small(part) for part, _ in constants)
        ):
            reading = replace(reading, is_certain=False)
        if not self.constants_meant and lacks_a_turn(term, reading):
            self.findings.append(Finding(None))
        elif reading and (not term.radians or _may_drop_radians(term, reading)):
            names = {
                p.id: own.name
                for (p, _), own in zip(measured, reading.units, strict=True)
                if isinstance(p, ast.Name) and own.name
            }
            is_torque = bool(term.power_of(unit("kW"))) and term.turn != 1
            self.findings.append(Finding(self._as_typed(node, reading.factor), reading.is_certain, names, is_torque))
            if reading.is_certain:
                return _in_units(node, inner, reading.units, reading.result)
        elif term.radians and _may_drop_radians(term, None):
            return self._with_radians(node, inner, term)
        return _changed(node, inner)

    def _factor(self, node: ast.expr, power: float, wanted: Unit | None) -> ast.expr:
        if _is_power(node) and self._number(node.right) is not None:
            return ast.BinOp(self.read(node.left, ONE), node.op, node.right)
        return self.read(node, None if not wanted or not power else wanted if power == 1 else wanted ** (1 / power))

    def _with_radians(self, node: ast.expr, inner: Mapping[int, ast.expr], term: Monomial) -> ast.expr:
        own = term.unit_of(term.units) * _RADIAN**term.radians
        return _in_units(node, inner, term.units, term.wanted if term.wanted and own == term.wanted else own)

    def _weight(self, term: Monomial, constants: _Factors, wanted: Unit) -> dict[int, ast.expr]:
        """In a mass times 9.81, the constant is an acceleration."""
        for part, number in constants:
            for power in (1, -1, 0.5):
                is_gravity = math.isclose(number, 9.81**power, rel_tol=0.002) and not self.constants_meant
                if is_gravity and (term.unit_of(term.units) * _GRAVITY**power).dimension == wanted.dimension:
                    self.findings.append(Finding(self._as_typed(part, self._number(part) or 1), is_certain=True))
                    return {id(part): TakenAs.of(part, _GRAVITY)}
        return {}

    def _degrees(self, node: ast.expr, term: Monomial, constants: _Factors) -> dict[int, ast.expr]:
        """An angle that stays an angle needs no π/180, so those constants go."""
        if term.radians or term.dimension != _DEGREE.dimension or not term.constants:
            return {}
        if term.wanted and term.factor(term.units, term.wanted) != 1 and best_reading(term):
            return {}
        for factor in (_RADIAN.factor, 1 / _RADIAN.factor):
            for share in (1, 2, 1 / 2):
                if term.has(factor * share, 0.005):
                    self.findings.append(Finding(self._as_typed(node, factor * share), is_certain=True))
                    return self._without(constants, factor)
        return {}

    def _without(self, constants: _Factors, factor: float) -> dict[int, ast.expr]:
        """The constants as one number, without that factor."""
        rest = math.prod(number for _, number in constants) / factor
        rest = next((near for near in (1, 2, 0.5, 4, 0.25) if math.isclose(rest, near, rel_tol=0.005)), rest)
        changes: dict[int, ast.expr] = {}
        for part, number in constants:
            own = self._number(part) or 1
            power = math.log(number) / math.log(abs(own)) if abs(own) != 1 else 0
            changes[id(part)] = ast.Constant(math.copysign(float(f"{rest ** (1 / power):.12g}") if power else 1, own))
            rest = 1 if power else rest
        return changes

    def _constants(self, product: ast.expr) -> _Factors:
        """Its constants, each with the number that it multiplies the product by."""
        factors = self._factors(product, 1)
        return [(part, abs(number) ** power) for part, power in factors if (number := self._number(part))]

    def _as_typed(self, product: ast.expr, factor: float) -> str:
        """Those of its constants that come nearest to the factor: 9550 for 9549.3, or 60/(2·π)."""
        factors = self._factors(product, 1)
        constants = [(abs(number), power) for part, power in factors if (number := self._number(part))]

        def distance(some: Sequence[tuple[float, float]]) -> float:
            return round(abs(sum(power * math.log(number) for number, power in some) - math.log(factor)), 2)

        return _fraction_text(min(selections(constants), key=distance))

    def _factors(self, node: ast.expr, power: float) -> Iterator[tuple[ast.expr, float]]:
        match node:
            case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
                yield from self._factors(left, power)
                yield from self._factors(right, power if isinstance(operator, ast.Mult) else -power)
            case ast.UnaryOp(ast.USub(), ast.BinOp() as operand):
                yield from self._factors(operand, power)
            case ast.BinOp(base, ast.Pow(), exponent) if (number := self._number(exponent)) and not self._is_ratio(
                base
            ):
                yield from self._factors(base, power * number)
            case ast.Call(ast.Name(name), [body]) if name in ROOTS:
                yield from self._factors(body, power * ROOTS[name])
            case _:
                yield node, power

    def _is_ratio(self, node: ast.expr) -> bool:
        """(C/P)³ is a plain number, whatever stands beside it."""
        with suppress(InputError):
            return self._number(node) is None and not any(self._unit(node).dimension)
        return False

    def _number(self, node: ast.expr) -> float | None:
        """The value of a part that is a plain constant."""
        if any(isinstance(part, ast.Name) and part.id in self.scope.names for part in ast.walk(node)):
            return None
        with suppress(InputError, *CANNOT_COMPUTE):
            typed = Compiler(self.scope, as_written=True).visit(node)
            if typed.type == "number" and typed.unit == ONE and not names_in(typed.node):
                return float(typed.node.value({}))
        return None

    def _unit(self, node: ast.expr) -> Unit:
        return Compiler(self.scope, as_written=True).visit(node).unit


def _fraction_text(constants: Sequence[tuple[float, float]]) -> str:
    """Each comes with its power. A lone divisor is written without its line."""

    def text(number: float, power: float) -> str:
        base = "π" if number == math.pi else f"{number:.12g}"
        return f"{base}^{power:g}" if power > 1 else base

    above = "·".join(text(number, power) for number, power in constants if power > 0)
    below = [text(number, -power) for number, power in constants if power < 0]
    if not above or not below:
        return above or "·".join(below)
    return f"{above}/{below[0]}" if len(below) == 1 else f"{above}/({'·'.join(below)})"


def _is_small(node: ast.expr) -> bool:
    """0.002 may as well be a coefficient of friction as a conversion."""
    return isinstance(node, ast.Constant) and isinstance(node.value, float) and node.value < 0.1


def _is_power(node: ast.expr) -> TypeGuard[ast.BinOp]:
    """Among a product's factors, only a plain number is still raised to a power."""
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow)


def _may_drop_radians(term: Monomial, reading: ImpliedUnits | None) -> bool:
    """Not where degrees or whole turns might be meant instead."""
    if term.turn != 1 and term.radians * math.log(term.turn) > 0:
        is_folded = reading and not math.isclose(reading.factor, term.factor(reading.units, reading.result))
        return bool(is_folded) or term.has(term.turn)
    if reading:
        return reading.is_certain
    angles = [own for own in (*term.units, term.wanted) if own and own.dimension[3]]
    return len(term.units) > 1 and all("rad" in (own.name or "") for own in angles)


def _in_units(node: ast.expr, inner: Mapping[int, ast.expr], units: Sequence[Unit], result: Unit) -> ast.expr:
    bare = {key: NumberIn.of(part, own) for (key, part), own in zip(inner.items(), units, strict=True)}
    return TakenAs.of(_changed(node, bare), result)


def _changed(node: ast.expr, changes: Mapping[int, ast.expr]) -> ast.expr:
    """A copy of a product with other factors. Parsed formulas are shared, so none is changed in place."""
    if id(node) in changes:
        return changes[id(node)]
    node = copy.copy(node) if isinstance(node, ast.BinOp | ast.UnaryOp | ast.Call) else node
    if isinstance(node, ast.BinOp):
        node.left, node.right = _changed(node.left, changes), _changed(node.right, changes)
    elif isinstance(node, ast.UnaryOp):
        node.operand = _changed(node.operand, changes)
    elif isinstance(node, ast.Call):
        node.args = [_changed(argument, changes) for argument in node.args]
    return node

"""Notice a formula that converts units by hand, as a textbook's does, although the units already convert themselves.

A constant is suspect if it is the very factor that the units of its product need, so no list of constants is kept.
"""

import ast
import math
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from grader.engine.units import ONE, Unit, unit
from grader.errors import InputError
from grader.messages import Message, message
from grader.problems.formulas.compiler import Compiler, parse
from grader.problems.formulas.tree import CANNOT_COMPUTE, Formula, names_in
from grader.problems.formulas.typed import Scope
from grader.problems.model import Derived, Problem, Step

_TURN, _DEGREE = 2 * math.pi, math.pi / 180
_NEAR = 0.025
"""Books round their constants, and take a kp for 10 N."""
_LARGE, _FOLDED = 600, 8
"""A large conversion still shows when a small factor is folded into it, as 2 is in 2000 and π in 19100."""
_MOST_CONSTANTS = 8
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_PASS_THE_UNIT_ON = ("abs", "min", "max")
_POWER, _TORQUE, _RPM, _ANGLE = (unit(name) for name in ("kW", "N*m", "rpm", "deg"))


class _Doubt(NamedTuple):
    constant: float | None
    """None where the 2π between power and torque is missing."""
    takes_a_turn: bool = False


def conversion_doubts(problem: Problem) -> Iterator[tuple[str, Message]]:
    """Each with the name of its step or given."""
    for name, item in problem.quantities.items():
        written = problem.definition.get("steps" if name in problem.definition["steps"] else "given", {})[name]
        if item.constants_meant or (isinstance(written, Mapping) and "empirical" in written):
            continue
        formulas = [item.formula, *item.alternatives] if isinstance(item, Step) else []
        if not isinstance(item, Step) and isinstance(item.source, Derived) and item.source.formula.names:
            formulas = [item.source.formula]
        for formula in formulas:
            wanted = unit(item.unit) if item.type == "number" else None
            if doubt := _first_doubt(formula, wanted, problem.scope):
                yield name, _said(doubt, name, formula, problem)
                break


def _first_doubt(formula: Formula, wanted: Unit | None, scope: Scope) -> _Doubt | None:
    try:
        return next(_Reader(scope).doubts(parse(formula.source), wanted), None)
    except (InputError, *CANNOT_COMPUTE):
        # A part of a valid formula may mean nothing alone, as (1, 2) does.
        return None


def _said(doubt: _Doubt, name: str, formula: Formula, problem: Problem) -> Message:
    fields = {"place": problem.quantities[name].place, "name": name}
    if doubt.constant is None:
        return message("problems.no_turn", **fields)
    units = ", ".join(f"{used}: {own}" for used in formula.names if (own := problem.quantities[used].unit))
    key = "problems.converts_torque" if doubt.takes_a_turn else "problems.converts_twice"
    constant = max(doubt.constant, 1 / doubt.constant)
    return message(key, constant=f"{constant:.6g}", units=f"{{{units}}}", **fields)


class _Reader:
    def __init__(self, scope: Scope) -> None:
        self.compiler = Compiler(scope, as_written=True)

    def doubts(self, node: ast.expr, wanted: Unit | None) -> Iterator[_Doubt]:
        """`wanted` is the unit in which the author may think that this part must come out."""
        match node:
            case ast.BinOp(left, ast.Add() | ast.Sub(), right) | ast.Compare(left, _, [right]):
                for one, other in ((left, right), (right, left)):
                    yield from self.doubts(one, wanted if wanted and self._fits(one, wanted) else self._unit(other))
            case ast.IfExp(test, body, orelse):
                yield from self.doubts(test, None)
                yield from self._each([body, orelse], wanted)
            case ast.BoolOp(_, operands):
                yield from self._each(operands, None)
            case ast.UnaryOp(_, operand):
                yield from self.doubts(operand, wanted)
            case ast.Call(ast.Name(name), arguments) if name in _PASS_THE_UNIT_ON:
                yield from self._each(arguments, wanted)
            case ast.Call(function, arguments, keywords) if ast.unparse(function) not in _ROOTS:
                # What is rounded comes out in the unit of the step or of the series that it is rounded to.
                rounded_to = self._unit(arguments[1]) if len(arguments) == 2 else ONE
                yield from self._each([*arguments, *(keyword.value for keyword in keywords)], rounded_to)
            case ast.BinOp() | ast.Call():
                yield from self._product(node, wanted)

    def _each(self, nodes: list[ast.expr], wanted: Unit | None) -> Iterator[_Doubt]:
        for node in nodes:
            yield from self.doubts(node, wanted)

    def _product(self, node: ast.expr, wanted: Unit | None) -> Iterator[_Doubt]:
        constants, measured, own = [], [], ONE
        for factor, power in self._factors(node, 1):
            if (number := self._number(factor)) is not None:
                constants += [abs(number) ** power] if number else []
                continue
            measured.append((self._unit(factor), power))
            own *= measured[-1][0] ** power
            if isinstance(factor, ast.BinOp) and isinstance(factor.op, ast.Pow):
                yield from self._each([factor.left, factor.right], ONE)
            else:
                yield from self.doubts(factor, None)
        needed = own.to(wanted) if wanted and own.dimension == wanted.dimension else 1.0
        turn = _turn(measured, own)
        products = _products(constants[:_MOST_CONSTANTS])
        suspects = [(needed, False), (needed * turn, True)] if turn != 1 else [(needed, False)]
        if own.dimension == _ANGLE.dimension:
            suspects += [(_DEGREE, False), (1 / _DEGREE, False)]
        for suspect, takes_a_turn in suspects if needed != 1 or own.dimension == _ANGLE.dimension else ():
            if not _is_near(suspect, 1) and (found := next((p for p in products if _is_near(p, suspect)), None)):
                yield _Doubt(found, takes_a_turn)
        if max(needed, 1 / needed) >= _LARGE and any(1 / _FOLDED < product / needed < _FOLDED for product in products):
            yield _Doubt(needed)
        if turn != 1 and not any(_is_near(product, turn) or _is_near(product, 2 * turn) for product in products):
            yield _Doubt(None)

    def _factors(self, node: ast.expr, power: float) -> Iterator[tuple[ast.expr, float]]:
        match node:
            case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
                yield from self._factors(left, power)
                yield from self._factors(right, power if isinstance(operator, ast.Mult) else -power)
            case ast.BinOp(base, ast.Pow(), exponent) if (number := self._number(exponent)) is not None:
                yield from self._factors(base, power * number)
            case ast.Call(ast.Name(name), [body]) if name in _ROOTS:
                yield from self._factors(body, power * _ROOTS[name])
            case _:
                yield node, power

    def _number(self, node: ast.expr) -> float | None:
        """The value of a part that is a plain constant."""
        typed = self.compiler.visit(node)
        if typed.type != "number" or typed.unit != ONE or names_in(typed.node):
            return None
        try:
            return float(typed.node.value({}))
        except CANNOT_COMPUTE:
            return None

    def _unit(self, node: ast.expr) -> Unit:
        return self.compiler.visit(node).unit

    def _fits(self, node: ast.expr, wanted: Unit) -> bool:
        return self._unit(node).dimension == wanted.dimension


def _turn(measured: list[tuple[Unit, float]], result: Unit) -> float:
    """The 2π that lies between a power and a torque at so many turns a minute; 1 in any other product."""
    rate = sum(power for own, power in measured if own == _RPM)
    others = [own.dimension for own, _ in measured if own != _RPM and any(own.dimension)]
    if rate == -1 and others == [_POWER.dimension]:
        return 1 / _TURN
    if rate == 1 and others == [_TORQUE.dimension] and result.dimension == _POWER.dimension:
        return _TURN
    return 1


def _products(constants: list[float]) -> list[float]:
    """Of every choice among them, the fewest first."""
    sizes = range(1, len(constants) + 1)
    return [math.prod(chosen) for size in sizes for chosen in combinations(constants, size)]


def _is_near(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_NEAR)

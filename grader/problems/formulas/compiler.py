"""From a formula's text to its tree. Only arithmetic, comparisons and listed functions pass; nothing is run as code."""

import ast
import re
import warnings
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import islice, pairwise

from grader.engine.errors import NoValue
from grader.engine.units import ONE, Unit, unit
from grader.errors import InputError, suggest
from grader.messages import message, verbatim
from grader.problems.formulas import engine_calls, functions
from grader.problems.formulas.context import Frame
from grader.problems.formulas.spelling import as_comparison, respelled
from grader.problems.formulas.tree import (
    CANNOT_COMPUTE,
    PI,
    Comparison,
    Conditional,
    Constant,
    Formula,
    Logic,
    Name,
    Power,
    Product,
    Sum,
    names_in,
    walk,
)
from grader.problems.formulas.typed import Converter, Scope, Typed, coherent

MAX_LENGTH = 2000
MAX_PARTS = 2000
"""Counted with the engine's formulas written out."""
MAX_NESTING = 60
MAX_POWER = 100
_WITH_UNIT = re.compile(r"(?<![\w.])(\d+\.?\d*(?:[eE][+-]?\d+)?)\s*\[([^\[\]\"']*)\]")
_LIST_WITH_UNIT = re.compile(r"\[([-\d., ]+)\]\s*(\[[^\[\]\"']*\])")
_SPELLINGS = str.maketrans({"^": "**", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "²": "**2", "³": "**3", "\n": " "})
_SOLVER = re.compile(r"^\s*(\w*solve\w*|(find_?)?roots?|root_?of|fzero|newton|bisect|goal_?seek)\s*\(", re.IGNORECASE)
_RELATIONS = {ast.LtE: "≤", ast.GtE: "≥", ast.Lt: "<", ast.Gt: ">", ast.Eq: "=", ast.NotEq: "≠"}


@lru_cache(maxsize=1024)
def parse(source: str) -> ast.expr:
    if len(source) > MAX_LENGTH:
        raise InputError(message("formulas.too_long", limit=MAX_LENGTH))
    text = _WITH_UNIT.sub(r'quantity(\1, "\2")', _LIST_WITH_UNIT.sub(_unit_on_each, source))
    text = respelled(text).translate(_SPELLINGS)
    if _SOLVER.search(text):
        raise InputError(message("formulas.solve_form"))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(text.strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        key = "formulas.syntax" if as_comparison(text) == text else "formulas.equals_sign"
        raise InputError(message(key, source=source[:200])) from None
    if len(text) > MAX_NESTING and _is_too_deep(tree):
        raise InputError(message("formulas.too_complex"))
    return tree


def _unit_on_each(found: re.Match[str]) -> str:
    return f"[{', '.join(f'{number} {found[2]}' for number in found[1].split(','))}]"


def _is_too_deep(tree: ast.AST) -> bool:
    """Even quoting such a formula in a message would exhaust the stack."""
    level = [tree]
    for _ in range(2 * MAX_NESTING):
        if not (level := [part for node in level for part in ast.iter_child_nodes(node)]):
            return False
    return True


def compile_tree(
    tree: ast.expr,
    source: str,
    scope: Scope,
    target: str | None = None,
    empirical: Mapping[str, Unit] | None = None,
    *,
    offsets: bool = True,
) -> Formula:
    """Check a formula's names, types and dimensions, and settle its units.

    `target` is the unit of the result, if it is a number. An `empirical` formula takes the listed names as bare
    numbers in the listed units, and its result is taken to be in the target unit.
    Without `offsets`, every temperature converts like a difference.
    """
    try:
        # The units on the sheet are kept where they fit together; otherwise all go into the problem's system.
        compiler = Compiler(scope, as_written=True, empirical=empirical, offsets=offsets)
        formula = compiler.formula(tree, source, target)
        if compiler.units.needed and empirical is None:
            formula = Compiler(scope, as_written=False, offsets=offsets).formula(tree, source, target)
    except NoValue as error:
        raise InputError(verbatim(error.english, error.greek)) from None
    except (OverflowError, ZeroDivisionError, RecursionError):
        raise InputError(message("formulas.too_complex")) from None
    return formula


def _zeros(measured: Typed, factor: Typed, power: int) -> float:
    """Half the sum of two temperatures is a temperature."""
    if measured.zeros and factor.unit == ONE and isinstance(factor.node, Constant) and factor.node.constant:
        return float(round(measured.zeros * factor.node.value({}) ** power, 9))
    return 0


class _WithUnit(ast.expr):
    """A part that no author writes: `textbook.py` puts it in."""

    _fields = ("value",)
    value: ast.expr
    unit: Unit

    @classmethod
    def of(cls, value: ast.expr, own: Unit) -> ast.expr:
        node = cls.__new__(cls)
        node.value, node.unit = value, own
        return node


class NumberIn(_WithUnit):
    """The bare number that a quantity has in the unit."""


class TakenAs(_WithUnit):
    """A bare number, taken to be in the unit."""


class Compiler:
    def __init__(
        self, scope: Scope, as_written: bool, empirical: Mapping[str, Unit] | None = None, offsets: bool = True
    ) -> None:
        self.scope, self.as_written, self.empirical = scope, as_written, empirical
        self.units = Converter(offsets)
        self.frame: Frame | None = None
        """Set while the body of an engine formula is read."""
        self.depth = 0
        self.topics: set[str] = set()
        self.tables: set[str] = set()

    def formula(self, tree: ast.expr, source: str, target: str | None) -> Formula:
        typed = self.visit(tree)
        scale, wanted = 1.0, typed.unit
        if typed.type in ("number", "numbers"):
            system_unit = coherent(typed.unit, self.scope.system)
            wanted = unit(target) if target is not None else typed.unit if typed.unit.name else system_unit
            if self.empirical is not None or typed.is_zero:
                typed = replace(typed, unit=wanted)
            if typed.unit.dimension != wanted.dimension:
                found = typed.unit.describe()
                raise InputError(message("formulas.result_unit", found=found, wanted=wanted.describe()))
            if typed.unit.name is None and typed.unit == system_unit:
                typed = replace(typed, unit=system_unit)
            is_temperature = self.units.offsets and typed.zeros == 1
            if typed.unit.name is None or typed.type == "numbers" or is_temperature:
                typed = self.units.to(typed, wanted)
            scale = typed.unit.to(wanted)
        working = typed.unit.name or ""
        names, topics, tables = names_in(typed.node), frozenset(self.topics), frozenset(self.tables)
        formula = Formula(source, typed.node, typed.type, working, wanted.name or "", scale, names, topics, tables)
        return replace(formula, zeros=typed.zeros, is_shifted=self.units.shifted)

    def visit(self, node: ast.expr) -> Typed:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise InputError(message("formulas.too_complex"))
        typed = self._visit(node)
        self.depth -= 1
        may_grow = not isinstance(node, ast.BinOp | ast.Constant | ast.Name)
        if may_grow and next(islice(walk(typed.node), MAX_PARTS, None), None):
            raise InputError(message("formulas.too_complex"))
        return typed

    def number(self, node: ast.expr) -> Typed:
        return self.units.expect(self.visit(node), "number")

    def _visit(self, node: ast.expr) -> Typed:
        match node:
            case NumberIn():
                return self.number_in(node)
            case TakenAs():
                return Typed(self.number(node.value).node, unit=node.unit)
            case ast.Constant(bool(truth)):
                return Typed(Constant(truth), "truth")
            case ast.Constant(int(number) | float(number)) if abs(number) < 1e100:
                return Typed(Constant(float(number)))
            case ast.Constant(str(text)):
                return Typed(Constant(text), "text")
            case ast.Name(name):
                return self.name(name)
            case ast.Attribute(ast.Name("row"), column) if self.frame is None:
                return self.name(f"row.{column}")
            case ast.Attribute() if self.frame is None:
                return functions.whole_column(self, node)
            case ast.List(items) | ast.Tuple(items) if items and (self.depth > 1 or isinstance(node, ast.List)):
                return functions.list_of(self, [self.visit(item) for item in items])
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.number(operand)
            case ast.UnaryOp(ast.USub(), operand):
                inner = self.number(operand)
                if isinstance(operand, ast.Constant):
                    return replace(inner, node=Constant(-inner.node.value({})))
                return replace(
                    inner,
                    node=Sum(((-1, inner.node),)),
                    zeros=1 if isinstance(inner.node, Constant) and inner.zeros else -inner.zeros,
                )
            case ast.UnaryOp(ast.Not(), operand):
                return Typed(Logic("not", (self.truth(operand).node,)), "truth")
            case ast.BinOp(ast.Name("e"), ast.Pow(), exponent) if self.frame is None and "e" not in self.scope.names:
                return functions.call(self, ast.Call(ast.Name("exp"), [exponent], []))
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow() as operator, right):
                return self.arithmetic(self.number(left), operator, self.number(right))
            case ast.BoolOp(logic, operands):
                truths = tuple(self.truth(operand).node for operand in operands)
                return Typed(Logic("and" if isinstance(logic, ast.And) else "or", truths), "truth")
            case ast.Compare(left, operators, rights):
                pairs = zip(operators, pairwise([left, *rights]), strict=True)
                tests = [self.comparison(a, operator, b) for operator, (a, b) in pairs]
                return Typed(tests[0] if len(tests) == 1 else Logic("and", tuple(tests)), "truth")
            case ast.IfExp(test, body, orelse):
                then, otherwise = self.units.alike([self.visit(body), self.visit(orelse)])
                return replace(then, node=Conditional(self.truth(test).node, then.node, otherwise.node))
            case ast.Call():
                if function := engine_calls.resolve(node.func, self.frame):
                    self.topics.add(function.__module__.removeprefix("grader.engine."))
                    return engine_calls.call(self, function, node)
                return functions.call(self, node)
        raise InputError(message("formulas.not_allowed", part=ast.unparse(node)[:80]))

    def number_in(self, node: NumberIn) -> Typed:
        """Its unit is settled, so it does not move the rest of the formula into the problem's system."""
        before = self.as_written, self.units.needed
        self.as_written = True
        typed = self.units.to(replace(self.number(node.value), zeros=0), node.unit)
        self.as_written, self.units.needed = before
        return Typed(typed.node)

    def truth(self, node: ast.expr) -> Typed:
        return self.units.expect(self.visit(node), "truth")

    def name(self, name: str) -> Typed:
        if self.frame is not None:
            return self.frame.name(name)
        if name in ("pi", "π"):
            return Typed(PI)
        if name in ("true", "false"):
            return Typed(Constant(name == "true"), "truth")
        if (declared := self.scope.names.get(name)) is None:
            if name == "e":
                # It is not taken for 2.718, since it may be an eccentricity that the author forgot to give.
                raise InputError(message("formulas.lone_e"))
            raise InputError(message("formulas.unknown_name", name=name, remedy=suggest(name, self.scope.names)))
        typed = Typed(
            Name(name, 1.0, declared.unit.name or ""), declared.type, declared.unit, int(declared.is_temperature)
        )
        if declared.type != "number":
            return typed
        if self.empirical is not None:
            if name not in self.empirical and any(declared.unit.dimension):
                raise InputError(message("formulas.undeclared", name=name))
            return replace(self.units.to(typed, self.empirical.get(name, ONE)), unit=ONE, zeros=0)
        return self.leaf(typed)

    def leaf(self, typed: Typed) -> Typed:
        """A quantity in the unit that this formula is worked in."""
        return typed if self.as_written else self.units.to(typed, coherent(typed.unit, self.scope.system))

    def arithmetic(self, left: Typed, operator: ast.operator, right: Typed) -> Typed:
        if isinstance(operator, ast.Pow):
            return self.power(left, self.units.to(right, ONE))
        if isinstance(operator, ast.Add | ast.Sub):
            sign = 1 if isinstance(operator, ast.Add) else -1
            if sign > 0 and left.zeros and isinstance(right.node, Constant):
                right = replace(right, zeros=0)  # In t + 20 °C, the constant is a rise.
            left, right = self.units.alike(functions.with_arcs(self, left, right))
            terms = left.node.terms if isinstance(left.node, Sum) else ((1, left.node),)
            return replace(left, node=Sum((*terms, (sign, right.node))), zeros=left.zeros + sign * right.zeros)
        power = 1 if isinstance(operator, ast.Mult) else -1
        factors = left.node.factors if isinstance(left.node, Product) else ((1, left.node),)
        zeros = _zeros(left, right, power) or (_zeros(right, left, power) if power > 0 else 0)
        return Typed(Product((*factors, (power, right.node))), unit=left.unit * right.unit**power, zeros=zeros)

    def power(self, base: Typed, exponent: Typed) -> Typed:
        if names_in(exponent.node):
            return Typed(Power(self.units.to(base, ONE).node, exponent.node))
        try:
            power = exponent.node.value({})
        except CANNOT_COMPUTE:
            power = MAX_POWER + 1
        if not abs(power) <= MAX_POWER:
            raise InputError(message("formulas.power", limit=MAX_POWER))
        return Typed(Power(base.node, exponent.node), unit=base.unit**power)

    def comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> Comparison | Logic:
        if isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.List | ast.Tuple):
            tests = tuple(self.comparison(left, ast.Eq(), item) for item in right.elts)
            return Logic("or" if isinstance(operator, ast.In) else "not", tests)
        if (relation := _RELATIONS.get(type(operator))) is None:
            raise InputError(message("formulas.not_allowed", part=ast.unparse(right)[:80]))
        a, b = self.visit(left), self.visit(right)
        # What a temperature is compared with is a temperature too, such as a limit from a table.
        zeros = int(1 in (a.zeros, b.zeros))
        a, b = self.units.alike([replace(side, zeros=side.zeros or zeros) for side in (a, b)])
        self.units.expect(a, "number", *(("text", "truth") if relation in "=≠" else ()))
        if isinstance(a.node, Name) and isinstance(b.node, Constant) and a.type == "text":
            options, word = self.scope.names[a.node.name].options, str(b.node.constant)
            if options and word not in options and self.frame is None:
                remedy = suggest(word, options)
                raise InputError(message("formulas.unknown_option", name=a.node.name, option=word, remedy=remedy))
        return Comparison(a.node, relation, b.node)

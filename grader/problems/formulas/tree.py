"""A compiled formula. Its units are settled, so it computes on plain floats."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import wraps
from typing import Any, Literal, TypeVar

from grader.engine.errors import NoValue
from grader.engine.maths import at_most
from grader.messages import Message, message, verbatim

FormulaValue = float | str | bool | tuple[Any, ...]
Values = Mapping[str, Any]
Type = Literal["number", "text", "truth", "numbers", "texts"]
_Node = TypeVar("_Node")
_Found = TypeVar("_Found")
_MOST_KEPT = 5000
CANNOT_COMPUTE = (ArithmeticError, ValueError, LookupError)
"""What evaluating may raise: a division by zero, a root of a negative number, a row that no table has."""


def no_value(cause: Message) -> NoValue:
    return NoValue(cause.text("en"), cause.text("el"))


def why_no_value(error: Exception) -> Message:
    """Python's own words, such as "math domain error", are neither plain nor Greek."""
    return verbatim(error.english, error.greek) if isinstance(error, NoValue) else message("problems.undefined")


@dataclass(frozen=True, slots=True)
class Constant:
    constant: FormulaValue

    def value(self, values: Values) -> Any:
        return self.constant


PI = Constant(math.pi)


@dataclass(frozen=True, slots=True)
class Name:
    """A given or a step, brought into `unit` by `scale`."""

    name: str
    scale: float = 1.0
    unit: str = ""

    def value(self, values: Values) -> Any:
        return values[self.name] if self.scale == 1.0 else values[self.name] * self.scale


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple[tuple[int, "Expression"], ...]
    """Each with its sign."""

    def value(self, values: Values) -> Any:
        return add([sign * term.value(values) for sign, term in self.terms])


def add(terms: list[float]) -> float:
    """A sum without the noise that cancelling leaves: 250.029 - 250.028 is 0.001, and 0.3 - 0.1 - 0.2 is 0."""
    total, largest = math.fsum(terms), max(map(abs, terms))
    if total.is_integer() and largest < 1e13:
        return total + 0.0
    return round(total, 13 - math.floor(math.log10(largest))) + 0.0 if abs(total) < largest else total


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple[tuple[int, "Expression"], ...]
    """Each with its power: 1 above the line, -1 below."""

    def value(self, values: Values) -> Any:
        result = 1.0
        for power, factor in self.factors:
            result = result * factor.value(values) if power > 0 else result / factor.value(values)
        return result


@dataclass(frozen=True, slots=True)
class Power:
    base: "Expression"
    exponent: "Expression"

    def value(self, values: Values) -> Any:
        return math.pow(self.base.value(values), self.exponent.value(values))


CallRole = Literal["function", "selection", "rounding", "lookup", "reading"]
"""A function is smooth (sin); a selection passes on one of its arguments (max); a rounding (ceil) and a look-up
have exact results; a reading is an approximate look-up, or the root of an equation."""


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    function: Callable[..., Any]
    arguments: tuple["Expression", ...]
    role: CallRole

    def value(self, values: Values) -> Any:
        return self.function(*[argument.value(values) for argument in self.arguments])


def _equal(a: Any, b: Any) -> bool:
    return a == b if isinstance(a, str | bool) else at_most(a, b) and at_most(b, a)


RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "≤": at_most,
    "≥": lambda a, b: at_most(b, a),
    "<": lambda a, b: not at_most(b, a),
    ">": lambda a, b: not at_most(a, b),
    "=": _equal,
    "≠": lambda a, b: not _equal(a, b),
}


@dataclass(frozen=True, slots=True)
class Comparison:
    left: "Expression"
    relation: str
    right: "Expression"

    def value(self, values: Values) -> Any:
        return RELATIONS[self.relation](self.left.value(values), self.right.value(values))


@dataclass(frozen=True, slots=True)
class Logic:
    operator: Literal["and", "or", "not"]
    operands: tuple["Expression", ...]

    def value(self, values: Values) -> Any:
        truths = (operand.value(values) for operand in self.operands)
        return all(truths) if self.operator == "and" else any(truths) == (self.operator == "or")


@dataclass(frozen=True, slots=True)
class Conditional:
    condition: "Expression"
    then: "Expression"
    otherwise: "Expression"

    def value(self, values: Values) -> Any:
        return (self.then if self.condition.value(values) else self.otherwise).value(values)


Expression = Constant | Name | Sum | Product | Power | Call | Comparison | Logic | Conditional


def children(node: Expression) -> tuple[Expression, ...]:
    match node:
        case Sum(parts) | Product(parts):
            return tuple(part for _, part in parts)
        case Power(first, second) | Comparison(first, _, second):
            return first, second
        case Call(arguments=operands) | Logic(operands=operands):
            return operands
        case Conditional(condition, then, otherwise):
            return condition, then, otherwise
    return ()


def walk(node: Expression) -> Iterator[Expression]:
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def per_node(work: Callable[[_Node], _Found]) -> Callable[[_Node], _Found]:
    """Cache by identity: hashing a tree is slow, and equal ones may differ in print, as 1 and yes do."""
    kept: dict[int, tuple[_Node, _Found]] = {}

    @wraps(work)
    def keeping(node: _Node) -> _Found:
        if (found := kept.get(id(node))) is None:
            if len(kept) > _MOST_KEPT:
                kept.clear()
            found = kept[id(node)] = node, work(node)
        return found[1]

    return keeping


@per_node
def has_choice(node: Expression) -> bool:
    return any(isinstance(part, Conditional) for part in walk(node))


@per_node
def names_in(node: Expression) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


@per_node
def converted_in(node: Expression) -> tuple[Name, ...]:
    """The names that enter in another unit than their own."""
    return tuple(dict.fromkeys(part for part in walk(node) if isinstance(part, Name) and part.scale != 1))


@dataclass(frozen=True)
class Formula:
    """An expression, and the way from the unit that it is worked in to the unit of its step."""

    source: str
    expression: Expression
    type: Type
    working_unit: str
    unit: str
    scale: float
    names: tuple[str, ...]
    topics: frozenset[str] = frozenset()
    """The modules of the engine whose functions it calls."""
    tables: frozenset[str] = frozenset()
    """The tables that it reads."""
    zeros: float = 0
    """1 if the result is a temperature, and 0 if it is a difference of two."""
    is_shifted: bool = False
    """It brings a temperature into another scale."""
    is_reread: bool = False
    """It is computed as a textbook means it."""
    is_empirical: bool = False

    def value(self, values: Values) -> Any:
        result = self.expression.value(values)
        if self.type != "number":
            return result
        if not math.isfinite(result := float(result) * self.scale):
            raise OverflowError("the result is too large")
        return result


def flat_factors(node: Expression, power: int = 1) -> Iterator[tuple[int, Expression]]:
    """The factors of nested products, each with 1 if it stands above the line and -1 if below."""
    if isinstance(node, Product):
        for own, factor in node.factors:
            yield from flat_factors(factor, power * own)
    else:
        yield power, node

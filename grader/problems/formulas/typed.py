"""Expressions with their type and unit while a formula compiles, and the conversions between them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.engine.tables import Table
from grader.engine.units import ONE, Unit, compose, tidy, unit
from grader.errors import InputError
from grader.messages import message
from grader.problems.formulas.tree import Call, Constant, Expression, Name, Product, Type

SYSTEMS = ("N-mm", "kp-cm", "daN-cm", "N-m", "kN-m")
"""The units of force and length that a solution may be worked in."""


@dataclass(frozen=True)
class Declared:
    """What a formula may know of a name."""

    type: Type
    unit: Unit = ONE
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Scope:
    names: Mapping[str, Declared]
    tables: Mapping[str, Table] = field(default_factory=dict)
    system: str = "N-mm"


@dataclass(frozen=True)
class Typed:
    node: Expression
    type: Type = "number"
    unit: Unit = ONE

    @property
    def is_zero(self) -> bool:
        """A plain 0 goes with every unit."""
        return self.unit == ONE and self.node == Constant(0.0)


def coherent(own: Unit, system: str) -> Unit:
    """The unit of the system that measures the same thing; speeds, powers and times keep their own."""
    force, length, time, angle, temperature = own.dimension
    if time or temperature:
        return own
    force_unit, length_unit = system.split("-")
    size = unit(force_unit) ** force * unit(length_unit) ** length
    name = compose([(force_unit, force), (length_unit, length), ("deg", angle)])
    return Unit(size.factor, own.dimension, name)


class Converter:
    """Converts between units, and remembers whether it had to."""

    def __init__(self) -> None:
        self.needed = False

    def expect(self, typed: Typed, *types: Type) -> Typed:
        if typed.type not in types:
            found, wanted = message(f"formulas.{typed.type}"), message(f"formulas.{types[0]}")
            raise InputError(message("formulas.wrong_type", found=found, wanted=wanted))
        return typed

    def to(self, typed: Typed, target: Unit) -> Typed:
        self.expect(typed, "number", "numbers")
        if typed.is_zero:
            return replace(typed, unit=target)
        if typed.unit.dimension != target.dimension:
            if ONE in (typed.unit, target):
                measured = target if typed.unit == ONE else typed.unit
                raise InputError(message("formulas.bare_number", unit=measured.describe()))
            raise InputError(message("formulas.dimensions", found=typed.unit.describe(), wanted=target.describe()))
        factor = typed.unit.to(target)
        if factor != 1:
            self.needed = True
        return Typed(_scaled(typed, factor, target), typed.type, target)

    def alike(self, values: Sequence[Typed]) -> list[Typed]:
        """The values in one type and one unit."""
        model = next((value for value in values if not value.is_zero), values[0])
        if model.type != "number":
            return [self.expect(value, model.type) for value in values]
        return [self.to(self.expect(value, "number"), model.unit) for value in values]


def _scaled(typed: Typed, factor: float, target: Unit) -> Expression:
    node = typed.node
    if factor == 1:
        return node
    if typed.type == "numbers":
        return Call("list", lambda numbers: tuple(tidy(number * factor) for number in numbers), (node,), "lookup")
    if isinstance(node, Name) and target.name is not None:
        return Name(node.name, tidy(node.scale * factor), target.name)
    if isinstance(node, Constant) and isinstance(node.constant, float):
        return Constant(tidy(node.constant * factor))
    factors = node.factors if isinstance(node, Product) else ((1, node),)
    if factor > 1:
        return Product(((1, Constant(factor)), *factors))
    return Product((*factors, (-1, Constant(float(f"{1 / factor:.13g}")))))

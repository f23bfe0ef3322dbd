"""Find the units in which a product's constants are the very factor that its units need. No constants are listed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, islice, product
from typing import TypeVar

from grader.engine.units import ONE, Unit, unit

_Constant = TypeVar("_Constant")
_TURN = 2 * math.pi
_SAME, _SAME_ELSEWHERE, _NEAR = 0.005, 0.002, 0.025
"""Books round their constants, and take a kp for 10 N. Among many units a constant must fit more closely."""
_TELLING, _LARGE = 50, 500
"""Smaller constants are often honest ones, as in bh³/12 and Fl³/48EI."""
_ROUND = (10, 20, 25, 50)
"""The sizes of coefficients such as 0.1 and 0.02."""
_FOLDED = (2, 4, math.pi, math.pi / 2, math.pi / 4)
_FOLDED_IN_LARGE = (*_FOLDED, 3, 5, 8, 16 / math.pi, 32 / math.pi)
"""What hides in a conversion, as 2 does in 2000 and π in 19100."""
_MOST_CONSTANTS, _MOST_CHOICES = 8, 500
_SYSTEMS = (
    "mm cm m N kN N*mm N*m kN*m MPa GPa Pa bar W kW m/s m/min mm/min s min h rpm 1/s mm^2 m^2 N/m N/mm"
    " l/min m^3/s Pa*s",
    "mm cm m kp kp*cm kp*m kp/cm^2 PS kW m/s s min h rpm 1/s",
    "in ft lbf lbf*in lbf*ft psi hp ft/min ft/s s min h rpm 1/s gpm",
)
"""The units that books use together."""
_BOOKS = [[unit(name) for name in names.split()] for names in _SYSTEMS]
_RADIAN, _RPM, _POWER, _TORQUE, _LENGTH = map(unit, ("rad", "rpm", "kW", "N*m", "mm"))
_BASIC = [unit(name) for name in ("N", "mm", "N*mm", "MPa", "W")]


@dataclass(frozen=True)
class ImpliedUnits:
    """The units that a product's constants imply."""

    units: tuple[Unit, ...]
    result: Unit
    factor: float
    """The part of the constants that converts."""
    is_certain: bool
    folded: float = 1
    """What else is hidden in that factor."""


@dataclass(frozen=True)
class Monomial:
    """A product, taken apart."""

    constants: Sequence[float]
    measured: Sequence[tuple[Unit, float]]
    """The unit of each other factor, with its power."""
    wanted: Unit | None

    @cached_property
    def units(self) -> tuple[Unit, ...]:
        return tuple(own for own, _ in self.measured)

    def unit_of(self, units: Sequence[Unit]) -> Unit:
        result = ONE
        for own, (_, power) in zip(units, self.measured, strict=True):
            result *= own**power
        return result

    @cached_property
    def radians(self) -> float:
        """How many radians the product lacks, which a book takes for plain numbers."""
        return self.wanted.dimension[3] - self.unit_of(self.units).dimension[3] if self.wanted else 0

    def factor(self, units: Sequence[Unit], result: Unit) -> float:
        size = math.prod(own.factor**power for own, (_, power) in zip(units, self.measured, strict=True))
        return float(size * _RADIAN.factor**self.radians / result.factor)

    @cached_property
    def dimension(self) -> tuple[float, ...]:
        return (self.unit_of(self.units) * _RADIAN**self.radians).dimension

    @cached_property
    def choices(self) -> list[tuple[float, ...]]:
        return selections(self.constants)

    @cached_property
    def parts(self) -> list[float]:
        return [math.prod(some) for some in self.choices]

    @cached_property
    def turn(self) -> float:
        """The 2π that turns into radians what counts whole turns."""
        rate = self.power_of(_RPM) - (self.wanted is not None and self.wanted.dimension == _RPM.dimension)
        return float(_TURN**rate)

    def power_of(self, like: Unit) -> float:
        return sum(power for own, power in self.measured if own.dimension == like.dimension)

    def has(self, number: float, tolerance: float = _NEAR) -> bool:
        return any(self.is_near(part, number, tolerance) for part in self.parts)

    def is_near(self, one: float, other: float, tolerance: float) -> bool:
        return math.isclose(one, other, rel_tol=tolerance / self.root)

    @cached_property
    def root(self) -> float:
        """2 if the quantities stand under a square root, where 1000 shows as 31.6."""
        return 1 / min([1.0, *(abs(power) for own, power in self.measured if own != ONE and power)])

    def size(self, number: float) -> float:
        return float(round(max(number, 1 / number) ** self.root, 6))

    def is_decimal(self, number: float) -> bool:
        exponent = math.log10(self.size(number))
        return math.isclose(exponent, round(exponent), abs_tol=0.01)

    @cached_property
    def quantities(self) -> int:
        return sum(own != ONE for own in self.units)


def selections(constants: Sequence[_Constant]) -> list[tuple[_Constant, ...]]:
    """Every choice among a product's constants, the fewest first."""
    constants = constants[:_MOST_CONSTANTS]
    return [some for size in range(1, len(constants) + 1) for some in combinations(constants, size)]


def best_reading(term: Monomial) -> ImpliedUnits | None:
    """The one that explains most of the large constants with the fewest others. The sheet's own units come first."""
    if not term.constants:
        return None

    def rank(reading: ImpliedUnits) -> tuple[float, bool, int, bool]:
        used = next(some for some in term.choices if term.is_near(math.prod(some), reading.factor, _NEAR))
        sizes = [term.size(number) for number in used]
        explained = sum(math.log(size) for size in sizes if _asks_for_a_reason(size))
        return -round(explained, 3), not reading.is_certain, len(used), reading.folded != 1

    own = list(_in_own_units(term))
    best = min((*own, *_in_other_units(term)), key=rank, default=_unexplained(term))
    # A plain 10 before a cube root is as large as 1000 under it.
    if best and term.root > 1 and best not in own and any(reading.is_certain for reading in own):
        return replace(best, is_certain=False)
    # A book that labels 71620·P/n with HP or daN·cm puts in the numbers as they stand, and so do its students.
    if best and best.is_certain and best not in own:
        alike = (reading for reading in own if term.is_near(reading.factor, best.factor, _NEAR))
        return next((replace(reading, is_certain=True) for reading in alike), best)
    return best


def _asks_for_a_reason(size: float) -> bool:
    """The 12 of bh³/12 is honest, but the 9.55 of 9.55·10⁶ is part of a conversion."""
    return size not in _ROUND and (size > 12 or (size > 9 and not size.is_integer()))


def lacks_a_turn(term: Monomial, reading: ImpliedUnits | None) -> bool:
    """Whether power and torque are related by a speed in rpm, without the 2π."""
    rate = sum(power for own, power in term.measured if own == _RPM)
    gives_power = term.dimension == _POWER.dimension
    if term.wanted and term.wanted.dimension == _RPM.dimension and not term.power_of(_RPM):
        rate = -1 if (term.power_of(_POWER), term.power_of(_TORQUE)) == (1, -1) else 0
    elif not (term.power_of(_POWER) == -rate or (term.power_of(_TORQUE) == rate == 1 and gives_power)):
        return False
    # Power over speed in joules is the work of one turn.
    if not rate or (term.wanted and term.wanted.name in ("J", "kJ") and rate < 0):
        return False
    turn, rest = _TURN**rate, reading.factor / term.factor(reading.units, reading.result) if reading else 1
    # With a diameter the 2 cancels, and beside a section's π it is often folded into 16.
    shown = (turn, math.pi ** (2 * rate), *([math.pi**rate] if term.power_of(_LENGTH) or term.quantities == 2 else ()))
    return math.isclose(rest, 1, rel_tol=_NEAR) and not any(term.has(number) for number in shown)


def _in_own_units(term: Monomial) -> Iterator[ImpliedUnits]:
    if not term.wanted or math.isclose(needed := term.factor(term.units, term.wanted), 1, rel_tol=_NEAR):
        return
    size, is_decimal = term.size(needed), term.is_decimal(needed)
    for factor in dict.fromkeys((needed, needed * term.turn)):
        if term.has(factor) and term.size(factor) > 1.1:
            # Ten diameters are as likely as centimetres turned into millimetres.
            is_certain = term.has(factor, _SAME) and not (is_decimal and size < _TELLING and term.has(needed, 1e-9))
            yield ImpliedUnits(term.units, term.wanted, factor, is_certain)
        else:
            yield from _folded_in(term, term.wanted, factor, needed)
    for part in term.parts:
        # 16667 is a million turns over 60 minutes. A million that the units need, as Mpsi does, is not in the constant.
        if (
            not is_decimal
            and term.size(part) > size
            and not term.has(needed)
            and any(math.isclose(part / needed, n, rel_tol=_SAME) for n in (1e6, 1e-6))
        ):
            yield ImpliedUnits(term.units, term.wanted, part, is_certain=True)


def _folded_in(term: Monomial, wanted: Unit, factor: float, needed: float) -> Iterator[ImpliedUnits]:
    size, is_decimal = term.size(needed), term.is_decimal(needed)
    if size < 9:
        return
    hidden = (2, 4) if factor != needed else _FOLDED_IN_LARGE if size >= _LARGE else _FOLDED
    for folded in (number ** (sign / term.root) for number in hidden for sign in (1, -1)):
        both = factor * folded
        if not term.has(both, _SAME):
            continue
        if not is_decimal:
            # 0.262 is π/12, but 1/6 is hardly 2/12.
            if (size >= _TELLING and term.size(both) > 9) or (term.quantities > 1 and folded == math.pi):
                yield ImpliedUnits(term.units, wanted, both, is_certain=True, folded=folded)
        elif term.size(both) >= min(2 * size, _LARGE / 2) and (term.quantities > 1 or size >= _LARGE):
            # l/500 may be a limit of deflection, or twice a length in metres.
            yield ImpliedUnits(term.units, wanted, both, term.quantities > 1 and size >= _TELLING, folded)


def _unexplained(term: Monomial) -> ImpliedUnits | None:
    """A large constant beside a large conversion may hold that conversion and something else."""
    if not term.wanted or term.size(needed := term.factor(term.units, term.wanted)) < _TELLING:
        return None
    for part in term.parts:
        is_near = term.size(needed) >= _LARGE and term.size(part / needed) < 12
        is_odd = term.quantities > 1 and not term.is_decimal(part) and part in term.constants
        if term.size(part) >= _LARGE and (is_near or is_odd):
            return ImpliedUnits(term.units, term.wanted, part, is_certain=False)
    return None


def _in_other_units(term: Monomial) -> Iterator[ImpliedUnits]:
    """The book may take watts where the sheet gives kilowatts."""
    # Among so many units, an honest coefficient such as 0.1 would soon be explained away.
    term = replace(term, constants=[number for number in term.constants if _may_convert(term.size(number))])
    if not term.constants or max(map(term.size, term.parts)) < 9:
        return
    needed = term.factor(term.units, term.wanted) if term.wanted else 1
    for units, result in _unit_choices(term):
        plain = term.factor(units, result)
        if term.size(plain) >= 1000 and term.quantities > 1 and term.size(needed) > term.size(needed / plain):
            for folded in (math.pi, 1 / math.pi):
                if any(math.isclose(own, plain * folded, rel_tol=_SAME_ELSEWHERE) for own in term.constants):
                    yield ImpliedUnits(units, result, plain * folded, is_certain=True, folded=folded)
        for factor in dict.fromkeys((plain, plain * term.turn)):
            if term.size(plain) < _TELLING or term.size(factor) < 9 or not term.has(factor, _SAME_ELSEWHERE):
                continue
            if not term.is_decimal(factor):
                # Inches and feet give many round numbers, such as 144, that are honest in metric formulas.
                if term.quantities > 1 or (term.power_of(_RPM) and (needed != 1 or not term.wanted)):
                    is_contrary = term.size(needed) >= _TELLING and (needed > 1) != (plain > 1)
                    # 180/π can only turn radians into degrees, whichever way the other units go.
                    is_angle = bool(term.radians) and math.isclose(factor, _RADIAN.factor**term.radians)
                    yield ImpliedUnits(units, result, factor, is_certain=is_angle or not is_contrary)
            elif term.size(factor) >= 1000 and term.quantities > 1:
                goes_part_way = term.size(needed) > max(term.size(needed / factor), term.size(factor))
                yield ImpliedUnits(units, result, factor, goes_part_way)
            elif term.size(factor) >= 1000 and units == term.units and (result in _BASIC or not term.wanted):
                yield ImpliedUnits(units, result, factor, is_certain=False)


def _may_convert(size: float) -> bool:
    return (size > 9 and size not in _ROUND) or any(
        math.isclose(size, own, rel_tol=_SAME) for own in (2, 4, math.pi, _TURN)
    )


def _unit_choices(term: Monomial) -> Iterator[tuple[tuple[Unit, ...], Unit]]:
    """Quantities of one kind go in in one unit, or all as the sheet has them. The fewest changes come first."""
    kinds = list(dict.fromkeys(own.dimension for own in term.units if any(own.dimension)))
    found = []
    for book in _BOOKS:
        is_the_sheets = any(own in book and own not in _BOOKS[0] for own in term.units)
        # Another system is tried only for power, whose constants are in every book.
        if book is not _BOOKS[0] and not is_the_sheets and _POWER.dimension not in (*kinds, term.dimension):
            continue
        may_keep = book is _BOOKS[0] or is_the_sheets
        options: list[list[Unit | None]] = [[own for own in book if own.dimension == kind] for kind in kinds]
        options = [[None, *listed] if may_keep or not listed else listed for listed in options]
        results = [own for own in book if own.dimension == term.dimension]
        if term.wanted and (may_keep or not results):
            results.insert(0, term.wanted)
        for chosen, result in product(islice(product(*options), _MOST_CHOICES), results or [_coherent(term)]):
            by_kind = dict(zip(kinds, chosen, strict=True))
            units = tuple(by_kind.get(own.dimension) or (own if any(own.dimension) else ONE) for own in term.units)
            found.append((units, result))
    yield from sorted(found, key=lambda choice: sum(a != b for a, b in zip(choice[0], term.units, strict=True)))


def _coherent(term: Monomial) -> Unit:
    """In N, mm and s."""
    return Unit(1.0, term.unit_of(term.units).dimension)

"""Units of measurement, read strictly and converted exactly.

A general units library starts slowly and misreads this subject's spellings (Nm, PS, kp, 1/min), so the few
dozen units of the course are defined here. A revolution is a plain number: rpm is 1/min.

>>> convert(1, "kp", "N")
9.80665
>>> convert(132.6, "MPa", "N/mm^2")
132.6
"""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache

from grader.engine.errors import NoValue

Dimension = tuple[float, float, float, float, float]
"""Exponents of force, length, time, angle and temperature."""


@dataclass(frozen=True)
class Unit:
    factor: float
    """The size of the unit in N, mm, s, degrees and °C."""
    dimension: Dimension
    name: str | None = field(default=None, compare=False)
    """As written in ASCII; None for a unit that only arises inside a formula."""

    def __mul__(self, other: "Unit") -> "Unit":
        if other == ONE or self == ONE:
            return self if other == ONE else other
        a, b, c, d, e = (round(x + y, 9) for x, y in zip(self.dimension, other.dimension, strict=True))
        return Unit(tidy(self.factor * other.factor), (a, b, c, d, e))

    def __pow__(self, power: float) -> "Unit":
        a, b, c, d, e = (round(x * power, 9) + 0.0 for x in self.dimension)
        return Unit(tidy(self.factor**power), (a, b, c, d, e))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def to(self, other: "Unit") -> float:
        """The number that turns a value in this unit into one in the other."""
        if self.dimension != other.dimension:
            mine, theirs = self.describe(), other.describe()
            raise NoValue(f"{mine} cannot be converted to {theirs}.", f"Το {mine} δεν μετατρέπεται σε {theirs}.")
        ratio = self.factor / other.factor
        short = float(f"{ratio:.9g}")
        return short if math.isclose(ratio, short, rel_tol=1e-13) else ratio

    def describe(self) -> str:
        """The unit's name, or else its dimension in N, mm and s; 1 for a plain number."""
        return self.name or compose(zip(("N", "mm", "s", "deg", "degC"), self.dimension, strict=True)) or "1"


def tidy(value: float) -> float:
    """Drop the binary noise in a float's last digits, so that 0.1 + 0.2 is 0.3."""
    return float(f"{value:.15g}")


def compose(powers: "zip[tuple[str, float]] | list[tuple[str, float]]") -> str:
    """The ASCII name of a product of units: N/mm^2 for N to the 1 and mm to the -2."""
    terms = [(name if abs(power) == 1 else f"{name}^{abs(power):g}", power) for name, power in powers if power]
    above = "*".join(term for term, power in terms if power > 0)
    below = "".join(f"/{term}" for term, power in terms if power < 0)
    return (above or "1") + below if below else above


ONE = Unit(1.0, (0, 0, 0, 0, 0), "")
_KP = 9.80665
_SIZES: dict[Dimension, dict[str, float]] = {
    (0, 0, 0, 0, 0): {"%": 0.01, "rev": 1},
    (1, 0, 0, 0, 0): {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kp": _KP, "kgf": _KP, "Mp": 1e3 * _KP, "t": 1e3 * _KP},
    (0, 1, 0, 0, 0): {"um": 1e-3, "mm": 1, "cm": 10, "dm": 100, "m": 1e3, "km": 1e6, "in": 25.4},
    (0, 0, 1, 0, 0): {"s": 1, "min": 60, "h": 3600},
    (0, 0, 0, 1, 0): {"deg": 1, "rad": 180 / math.pi},
    (0, 0, 0, 0, 1): {"degC": 1, "K": 1},
    (0, 0, -1, 0, 0): {"rpm": 1 / 60, "Hz": 1},
    (1, -2, 0, 0, 0): {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "bar": 0.1, "at": _KP / 100},
    (1, 1, 0, 0, 0): {"J": 1e3, "kJ": 1e6, "Nm": 1e3, "Nmm": 1, "kNm": 1e6, "kpm": 1e3 * _KP, "kpcm": 10 * _KP},
    (1, 1, -1, 0, 0): {"W": 1e3, "kW": 1e6, "MW": 1e9, "PS": 75e3 * _KP, "HP": 745699.87158227},
    (1, -1, 2, 0, 0): {"kg": 1e-3, "g": 1e-6},
}  # fmt: skip
NAMED = {name: Unit(size, dim, name) for dim, sizes in _SIZES.items() for name, size in sizes.items()}
ZEROS = {"degC": 0.0, "K": -273.15}
"""Where each scale of temperature starts, in °C. `Unit` converts differences."""
_SPELLINGS = str.maketrans({"·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4", "µ": "u", "μ": "u", "°": "deg"})
_SPELLINGS |= {ord(greek): latin for greek, latin in zip("ΜΝΚΡΗ", "MNKPH", strict=True)}
_TERM = re.compile(r"([*/]?)(1|[A-Za-z%]+)(?:\^?(-?\d))?")


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read a unit such as ``N*m``, ``kp/cm^2`` or ``1/min``. Each ``/`` divides by the one unit after it."""
    spelt = text.strip().replace("στρ", "rev").translate(_SPELLINGS)
    name = re.sub(r"\s*([*/^])\s*", r"\1", spelt).replace(" ", "*")
    result, position = ONE, 0
    while position < len(name):
        term = _TERM.match(name, position)
        if not term or bool(term[1]) != bool(position) or (term[2] != "1" and term[2] not in NAMED):
            raise NoValue(f"'{text}' is not a known unit.", f"Η μονάδα «{text}» δεν είναι γνωστή.")
        power = int(term[3] or 1) * (-1 if term[1] == "/" else 1)
        result, position = result * NAMED.get(term[2], ONE) ** power, term.end()
    return Unit(result.factor, result.dimension, name)


def convert(value: float, source: str, target: str) -> float:
    return tidy(value * unit(source).to(unit(target)))


@lru_cache(maxsize=256)
def printed(name: str) -> str:
    """A unit as it is set in print.

    >>> printed("N*m"), printed("kp/cm^2"), printed("um"), printed("deg")
    ('N·m', 'kp/cm²', 'μm', '°')
    """
    for ascii_form, form in (("*", "·"), ("^2", "²"), ("^3", "³"), ("^4", "⁴"), ("deg", "°"), ("um", "μm")):
        name = name.replace(ascii_form, form)
    return name

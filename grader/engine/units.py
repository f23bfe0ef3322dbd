"""Units of measurement, read strictly and converted exactly.

A general units library starts slowly and misreads this subject's spellings (Nm, PS, kp, 1/min), so the
units of the course are defined here. A revolution is a plain number: rpm is 1/min.

>>> convert(1, "kp", "N")
9.80665
>>> convert(132.6, "MPa", "N/mm^2")
132.6
"""

import math
import re
from collections.abc import Iterable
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


def compose(powers: Iterable[tuple[str, float]]) -> str:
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
"""The units of most problems. No two differ only in case, and none is a usual symbol such as P or l."""
_LBF, _KCAL, _BTU, _GALLON = 4.4482216152605, 4186.8e3, 1055.05585262e3, 231 * 25.4**3
_PSI = _LBF / 25.4**2
_FURTHER_SIZES: dict[Dimension, dict[str, float]] = {
    (0, 0, 0, 0, 0): {"teeth": 1},
    (1, 0, 0, 0, 0): {"lbf": _LBF, "kip": 1e3 * _LBF},
    (0, 1, 0, 0, 0): {"ft": 304.8, "mil": 0.0254, "uin": 25.4e-6},
    (0, 0, 1, 0, 0): {"ms": 1e-3},
    (0, 0, 0, 0, 1): {"degF": 5 / 9},
    (0, 0, -1, 0, 0): {"kHz": 1e3},
    (0, 1, -1, 0, 0): {"fpm": 304.8 / 60},
    (0, 3, 0, 0, 0): {"ml": 1e3, "mL": 1e3, "l": 1e6, "L": 1e6, "gal": _GALLON},
    (0, 3, -1, 0, 0): {"gpm": _GALLON / 60},
    (0, 2, -1, 0, 0): {"cSt": 1, "St": 100},
    (1, -2, 0, 0, 0): {
        "mPa": 1e-9, "mbar": 1e-4, "atm": 0.101325, "psi": _PSI, "ksi": 1e3 * _PSI, "kpsi": 1e3 * _PSI,
        "Mpsi": 1e6 * _PSI,
    },
    (1, -2, 1, 0, 0): {"cP": 1e-9, "P": 1e-7, "reyn": _PSI, "ureyn": 1e-6 * _PSI},
    (1, 1, 0, 0, 0): {
        "MJ": 1e9, "Wh": 3.6e6, "kWh": 3.6e9, "cal": _KCAL / 1e3, "kcal": _KCAL, "BTU": _BTU, "Btu": _BTU,
    },
    (1, 1, -1, 0, 0): {"hp": NAMED["HP"].factor},
    (1, -1, 2, 0, 0): {"lb": 0.45359237e-3, "lbm": 0.45359237e-3, "slug": _LBF / 304.8},
}  # fmt: skip
KNOWN = NAMED | {name: Unit(size, dim, name) for dim, sizes in _FURTHER_SIZES.items() for name, size in sizes.items()}
"""With the thermal, fluid and US customary units."""
ZEROS = {"degC": 0.0, "K": -273.15, "degF": -160 / 9}
"""Where each scale of temperature starts, in °C. `Unit` converts differences."""
_SPELLINGS = str.maketrans({"·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4", "µ": "u", "μ": "u", "°": "deg"})
_SPELLINGS |= str.maketrans({"℃": "degC", "℉": "degF", "\u212a": "K", "\u00a0": " ", "ℓ": "l"})
_SPELLINGS |= {ord(greek): latin for greek, latin in zip("ΜΝΚΡΗ", "MNKPH", strict=True)}
_TERM = re.compile(r"([*/]?)(?:(1|(?!sqrt)[A-Za-z%]+)|(sqrt)?\(([^()]+)\))(?:\^?(-?\d(?:\.\d+)?))?")


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read a unit such as ``N*m``, ``1/min``, ``W/(m^2*K)`` or ``sqrt(MPa)``.

    Each ``/`` divides by the one unit or bracket after it.
    """
    spelt = text.strip().replace("στρ", "rev").replace("⁻¹", "^-1").replace("^(1/2)", "^0.5").translate(_SPELLINGS)
    spelt = re.sub(r"√(\w+)", r"sqrt(\1)", spelt).replace("√", "sqrt")
    name = re.sub(r"\s*([*/^])\s*", r"\1", spelt).replace(" ", "*")
    if (found := _product(name)) is None:
        raise NoValue(f"'{text}' is not a known unit.", f"Η μονάδα «{text}» δεν είναι γνωστή.")
    return Unit(found.factor, found.dimension, name)


def _product(name: str) -> Unit | None:
    result, position = ONE, 0
    while position < len(name):
        term = _TERM.match(name, position)
        if not term or bool(term[1]) != bool(position):
            return None
        joint, word, root, bracket, exponent = term.groups()
        if (base := _product(bracket) if bracket else ONE if word == "1" else KNOWN.get(word)) is None:
            return None
        power = float(exponent or 1) * (-1 if joint == "/" else 1) * (0.5 if root else 1)
        result, position = result * base**power, term.end()
    return result


def zero_shift(source: str | None, target: str | None) -> float:
    """What a temperature gains, beyond the factor, in another scale; 0 for all other units.

    >>> zero_shift("degC", "K"), zero_shift("degC", "degF")
    (273.15, 32.0)
    """
    if source not in ZEROS or target not in ZEROS:
        return 0.0
    return round((ZEROS[source] - ZEROS[target]) / KNOWN[target].factor, 10)


def convert(value: float, source: str, target: str) -> float:
    return tidy(value * unit(source).to(unit(target)))


@lru_cache(maxsize=256)
def printed(name: str) -> str:
    """A unit as it is set in print.

    >>> printed("N*m"), printed("kp/cm^2"), printed("um"), printed("deg")
    ('N·m', 'kp/cm²', 'μm', '°')
    """
    name = re.sub(r"sqrt\((\w+)\)|(\w+)\^0\.5\b", r"√\1\2", name).replace("sqrt", "√")
    name = re.sub(r"\bu(?=reyn|in)", "μ", name)
    for ascii_form, form in (("*", "·"), ("^2", "²"), ("^3", "³"), ("^4", "⁴"), ("deg", "°"), ("um", "μm")):
        name = name.replace(ascii_form, form)
    return name

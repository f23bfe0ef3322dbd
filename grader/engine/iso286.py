"""ISO 286 limits and fits, in exact decimals. Sizes are in mm, deviations and tolerances in µm.

>>> seat = fit(45, "H6", "k5")
>>> print(seat.shaft.upper, seat.shaft.largest, seat.clearance_max, seat.clearance_min, seat.kind)
13 45.013 14 -13 transition
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from grader.engine.errors import NoValue
from grader.engine.tables import table

Size = Decimal | float
Kind = Literal["clearance", "transition", "interference"]

GRADES = ("01", *map(str, range(19)))
CLEARANCE_LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
LETTERS = (*CLEARANCE_LETTERS, "js", "j", "k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")
LARGEST_SIZE = 3150
_CLASS = re.compile(r"([A-Z]+|[a-z]+)([0-9]+)")
_ZERO = Decimal(0)


@dataclass(frozen=True)
class ToleranceClass:
    """A letter, which places the zone, and a grade, which gives its width. IT01 is grade -1."""

    letter: str
    grade: int

    @property
    def is_hole(self) -> bool:
        return self.letter.isupper()

    @property
    def fixes_upper(self) -> bool:
        """Whether the letter gives the upper deviation (a to h, J to ZC) and not the lower."""
        return (self.letter.lower() in CLEARANCE_LETTERS) != self.is_hole

    def __str__(self) -> str:
        return self.letter + GRADES[self.grade + 1]


@dataclass(frozen=True)
class Zone:
    """A tolerance class at one size."""

    size: Decimal
    name: str
    upper: Decimal
    lower: Decimal

    @property
    def tolerance(self) -> Decimal:
        return self.upper - self.lower

    @property
    def largest(self) -> Decimal:
        return self.size + self.upper / 1000

    @property
    def smallest(self) -> Decimal:
        return self.size + self.lower / 1000


@dataclass(frozen=True)
class Fit:
    """A hole and a shaft of one nominal size. A negative clearance is an interference."""

    hole: Zone
    shaft: Zone

    @property
    def clearance_max(self) -> Decimal:
        return self.hole.upper - self.shaft.lower

    @property
    def clearance_min(self) -> Decimal:
        return self.hole.lower - self.shaft.upper

    @property
    def kind(self) -> Kind:
        return "clearance" if self.clearance_min >= 0 else "interference" if self.clearance_max <= 0 else "transition"


def tolerance_class(name: str) -> ToleranceClass:
    """Read a class such as H7 or js6."""
    parts = _CLASS.fullmatch(name)
    if not parts:
        raise NoValue(
            f"'{name}' is no tolerance class. Write a letter and a grade: H7 for a hole, g6 for a shaft.",
            f"Το «{name}» δεν είναι κλάση ανοχής. Γράψτε γράμμα και βαθμίδα: H7 για οπή, g6 για άξονα.",
        )
    if parts[1].lower() not in LETTERS:
        letters = " ".join(LETTERS).upper() if name.isupper() else " ".join(LETTERS)
        raise NoValue(
            f"ISO 286 has no class {name}: its letters are {letters}.",
            f"Το ISO 286 δεν έχει κλάση {name}: τα γράμματά του είναι {letters}.",
        )
    if parts[2] not in GRADES:
        raise NoValue(
            f"ISO 286 has no class {name}: its grades are 01, 0 and 1 to 18.",
            f"Το ISO 286 δεν έχει κλάση {name}: οι βαθμίδες του είναι 01, 0 και 1 έως 18.",
        )
    return ToleranceClass(parts[1], GRADES.index(parts[2]) - 1)


def exact(value: Size) -> Decimal:
    """The decimal that a float stands for, without its binary noise."""
    return value if isinstance(value, Decimal) else Decimal(f"{value:.12g}")


def size_step(size: Size) -> tuple[Decimal, Decimal]:
    """The ends of the step of the standard tolerances: over the first, up to and including the second."""
    row = table("iso286_grades").row(size=float(_covered(size)))
    return exact(row.number("size_over")), exact(row.number("size_upto"))


def standard_tolerance(size: Size, grade: int) -> Decimal:
    """The tolerance IT of a grade."""
    if not -1 <= grade <= 18:
        raise NoValue(f"ISO 286 has no grade IT{grade}.", f"Το ISO 286 δεν έχει βαθμίδα IT{grade}.")
    size, name = _covered(size), f"IT{GRADES[grade + 1]}"
    if grade >= 14:
        _only_over_1(size, name, name)
    return _cell("iso286_grades", name, size, name)


def delta(size: Size, of: ToleranceClass) -> Decimal:
    """What is added to the upper deviation of the holes K, M, N up to IT8 and P to ZC up to IT7; else 0."""
    if not of.is_hole or of.letter.lower() in (*CLEARANCE_LETTERS, "js", "j") or not 3 < exact(size) <= 500:
        return _ZERO
    if of.grade > (8 if of.letter in ("K", "M", "N") else 7):
        return _ZERO
    if of.grade < 3:
        raise NoValue(
            "over 3 up to 500 mm, the holes K to ZC start at IT3.",
            "άνω των 3 έως και 500 mm, οι οπές K έως ZC αρχίζουν από τη βαθμίδα IT3.",
        )
    return standard_tolerance(size, of.grade) - standard_tolerance(size, of.grade - 1)


@lru_cache(maxsize=4096)
def zone(size: Size, name: str) -> Zone:
    """The deviations of a class. One that the standard leaves undefined is refused, with the reason."""
    size, of = _covered(size), tolerance_class(name)
    try:
        width = standard_tolerance(size, of.grade)
        if of.letter.lower() == "js":
            return Zone(size, name, width / 2, -width / 2)
        if of.letter.lower() in ("a", "b"):
            _only_over_1(size, of.letter, of.letter)
        fixed = _hole_deviation(size, of) if of.is_hole else _shaft_deviation(size, of)
    except NoValue as reason:
        raise NoValue(
            f"ISO 286 does not define {name} at {size:f} mm: {reason.english}",
            f"Το ISO 286 δεν ορίζει την κλάση {name} στα {size:f} mm: {reason.greek}",
        ) from None
    return Zone(size, name, fixed, fixed - width) if of.fixes_upper else Zone(size, name, fixed + width, fixed)


def fit(size: Size, hole: str, shaft: str) -> Fit:
    check_pair(hole, shaft)
    return Fit(zone(size, hole), zone(size, shaft))


def check_pair(hole: str, shaft: str) -> None:
    """Refuse two classes that are not a hole and then a shaft."""
    first, second = tolerance_class(hole), tolerance_class(shaft)
    if not first.is_hole or second.is_hole:
        meant = f"{shaft}/{hole}" if second.is_hole and not first.is_hole else f"{hole.upper()}/{shaft.lower()}"
        raise NoValue(
            f"{hole}/{shaft} is no fit. Write the hole first, in capitals, then the shaft, in small letters: {meant}.",
            f"Το {hole}/{shaft} δεν είναι συναρμογή. Γράψτε πρώτα την οπή με κεφαλαία και μετά τον άξονα με πεζά: "
            f"{meant}.",
        )


def _shaft_deviation(size: Decimal, of: ToleranceClass) -> Decimal:
    if of.letter == "j":
        if not 5 <= of.grade <= 8:
            raise NoValue("j exists only as j5, j6, j7 and j8.", "το j υπάρχει μόνο ως j5, j6, j7 και j8.")
        return _cell("iso286_shafts", "j5_6" if of.grade <= 6 else str(of), size, str(of))
    column = of.letter if of.letter != "k" else "k4_7" if 4 <= of.grade <= 7 else "k_other"
    return _cell("iso286_shafts", column, size, of.letter)


def _hole_deviation(size: Decimal, of: ToleranceClass) -> Decimal:
    if of.letter == "J":
        if not 6 <= of.grade <= 8:
            raise NoValue("J exists only as J6, J7 and J8.", "το J υπάρχει μόνο ως J6, J7 και J8.")
        return _cell("iso286_holes_j", str(of), size, "J")
    if of.letter == "K" and of.grade > 8 and size > 3:
        raise NoValue("K above IT8 exists only up to 3 mm.", "το K πάνω από IT8 υπάρχει μόνο έως και 3 mm.")
    if of.letter == "N" and of.grade > 8:
        _only_over_1(size, "N above IT8", "N πάνω από IT8")
        if 3 < size <= 500:
            return _ZERO
    if str(of) == "M6" and 250 < size <= 315:
        # The standard's one exception: its own rule would give -11.
        return Decimal(-9)
    column = "k4_7" if of.letter == "K" else of.letter.lower()
    return delta(size, of) - _cell("iso286_shafts", column, size, of.letter)


def _covered(size: Size) -> Decimal:
    size = exact(size)
    if not size.is_finite() or not 0 < size <= LARGEST_SIZE:
        raise NoValue(
            f"ISO 286 covers sizes over 0 up to {LARGEST_SIZE} mm, not {size:f} mm.",
            f"Το ISO 286 καλύπτει διαστάσεις άνω του 0 έως και {LARGEST_SIZE} mm, όχι {size:f} mm.",
        )
    return size


def _only_over_1(size: Decimal, english: str, greek: str) -> None:
    if size <= 1:
        raise NoValue(f"{english} exists only over 1 mm.", f"το {greek} υπάρχει μόνο άνω του 1 mm.")


def _cell(name: str, column: str, size: Decimal, subject: str) -> Decimal:
    data = table(name)
    for row in data.where(size=float(size)):
        if row.cells[column] is not None:
            return exact(row.number(column))
    filled = [row for row in data.rows if row.cells[column] is not None]
    over, upto = filled[0].number("size_over"), filled[-1].number("size_upto")
    english, greek = (
        (f"over {over:g}", f"άνω των {over:g}") if size <= over else (f"up to {upto:g}", f"έως και {upto:g}")
    )
    raise NoValue(f"{subject} exists only {english} mm.", f"το {subject} υπάρχει μόνο {greek} mm.")

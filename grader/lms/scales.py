"""Moodle's scales, such as "Fail, Pass, Merit": which item a grade earns."""

import re
from collections.abc import Sequence
from itertools import pairwise

from grader.exams.settings import Scale
from grader.lms.gradebook import number_in

# The worksheet has an item a line, and its download writes each line break as three spaces.
_BETWEEN_ITEMS = re.compile(r"\s*\n\s*| {3,}")
_ROUNDING = 1e-9


def items_in(cell: str) -> list[str]:
    """The items of a worksheet's Scale cell, the lowest first."""
    return [item for item in _BETWEEN_ITEMS.split(cell) if item]


def thresholds(items: Sequence[str], scale: Scale) -> list[tuple[float, str]]:
    """Each item with the lowest grade that earns it. A pass and a fail never share an item."""
    if len(items) == 1:
        return [(scale.pass_mark, items[0])]
    numbers = [number for item in items if (number := number_in(item)) is not None]
    all_are_numbers = len(numbers) == len(items)
    if all_are_numbers and len(items) > 2 and all(low < high for low, high in pairwise(numbers)):
        return list(zip(_nearest([number * scale.top / numbers[-1] for number in numbers], scale), items, strict=True))
    width = (scale.top - scale.pass_mark) / (len(items) - 1)
    return [(0, items[0]), *((scale.pass_mark + at * width, item) for at, item in enumerate(items[1:]))]


def _nearest(grades: Sequence[float], scale: Scale) -> list[float]:
    """Where each of these grades begins to be the nearest one on its own side of the pass mark."""
    fails = [grade < scale.pass_mark - _ROUNDING for grade in grades]
    starts = [0 if fails[0] else scale.pass_mark]
    for at in range(1, len(grades)):
        starts.append((grades[at - 1] + grades[at]) / 2 if fails[at - 1] == fails[at] else scale.pass_mark)
    return starts


def item_for(grade: float, thresholds: Sequence[tuple[float, str]]) -> str:
    """Nothing, for a fail on a scale that has no item for one."""
    return next((item for lowest, item in reversed(thresholds) if grade >= lowest - _ROUNDING), "")

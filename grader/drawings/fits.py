"""Toleranced sizes, fits and dimension chains."""

import math
from itertools import accumulate, pairwise

from grader.drawings.canvas import THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import corners, flipped, revolved
from grader.drawings.labels import LabelText, in_mm, lettered, signed, toleranced, width_of
from grader.drawings.measure import Measure
from grader.drawings.sketch import EAST, NORTH, SOUTH, WEST, Sketch
from grader.drawings.symbols import shaft
from grader.drawings.values import (
    Choice,
    Measures,
    Text,
    Value,
    all_known,
    chosen,
    fault,
    known,
    listed,
    ratio,
    shown,
    sized,
    spread,
)
from grader.messages import Language, message, say


def _text(words: Text) -> str:
    return (words.text if isinstance(words, Measure) else words) or ""


def _callout(size: Value, classes: Text, prefix: str = "Ø") -> LabelText:
    """A size as a drawing states it: Ø45 H7/g6."""
    size = in_mm(size)
    if size and size.text:
        return f"{prefix}{size.text} {_text(classes)}".strip()
    return lettered(size.symbol, f" {_text(classes)}".rstrip()) if size else _text(classes)


def _bush(sketch: Sketch, radius: float) -> None:
    wall = [(0, radius), (24, radius), (24, radius + 4), (7, radius + 4), (7, radius + 7), (0, radius + 7)]
    sketch.cut(wall, flipped(wall))


def fitted_parts(size: Value = None, fit: Text = None) -> Drawing:
    sketch = Sketch()
    _bush(sketch, 11)
    shaft(sketch, -14, 34, 11, "l")
    sketch.diameters(43, 0, ((34, 11), _callout(size, fit)))
    return sketch.finish(message("drawings.fitted_parts"))


def toleranced_part(
    size: Value = None, upper: Value = None, lower: Value = None, tolerance_class: Text = None, kind: Choice = None
) -> Drawing:
    kind = chosen("kind", kind or ("hole" if _text(tolerance_class).isupper() else None), "shaft", "hole", "length")
    sketch = Sketch()
    words = toleranced(_callout(size, tolerance_class, "" if kind == "length" else "Ø"), upper, lower)
    if kind == "hole":
        sketch.box(0, -12, 24, 12)
        _bush(sketch, 12)
        sketch.axis((-2, 0), (26, 0))
        sketch.diameters(35, 0, ((24, 12), words))
    elif kind == "shaft":
        shaft(sketch, -14, 0, 15, "l")
        sketch.shape(revolved([(0, 12), (28.5, 12), (30, 10.5)]))
        sketch.line((28.5, -12), (28.5, 12))
        sketch.axis((0, 0), (32, 0))
        sketch.diameters(41, 0, ((28.5, 12), words))
    else:
        sketch.cut([(0, 0), (50, 0), (50, 12), (0, 12)])
        sketch.length((0, 0), (50, 0), -6, words)
    return sketch.finish(message("drawings.toleranced_part"))


def tolerance_zones(
    size: Value = None,
    fit: Text = None,
    hole_upper: Value = None,
    hole_lower: Value = None,
    shaft_upper: Value = None,
    shaft_lower: Value = None,
    clearance_max: Value = None,
    clearance_min: Value = None,
    *,
    language: Language = "en",
) -> Drawing:
    pairs = {"hole": (hole_upper, hole_lower), "shaft": (shaft_upper, shaft_lower)}
    classes = {"hole" if name.isupper() else "shaft": name.strip() for name in _text(fit).split("/") if name}
    members = [m for m in pairs if any(pairs[m])] or [m for m in pairs if m in classes] or list(pairs)
    if any(any(pair) and not all(pair) for pair in pairs.values()):
        raise fault("drawings.bad_zone")
    deviations = [value for member in members for value in pairs[member]]
    true = all_known(deviations)
    numbers = true or [n for member in members for n in ((3, 1) if member == "hole" else (-1, -2.6))]
    if any(upper <= lower for upper, lower in zip(numbers[::2], numbers[1::2], strict=True)):
        raise fault("drawings.bad_zone")
    scale = 30 / (max(0, *numbers) - min(0, *numbers))
    ys = [-number * scale for number in numbers]
    sketch = Sketch()
    start = 6 + max(10, *map(width_of, deviations))
    second = start + (62 if clearance_max or clearance_min else 26)
    end = (second if len(members) == 2 else start) + 14 + start
    floor = max(0, *ys) + 6
    for member, x, top, bottom in zip(members, (start, second), ys[::2], ys[1::2], strict=False):
        sketch.cut(corners(x, top, x + 14, bottom), lean=1 if member == "hole" else -1)
        edge, side = (x, WEST) if x == start else (x + 14, EAST)
        outwards = 1 if side == EAST else -1
        sketch.note((edge, top), signed(pairs[member][0]), side + 45 * outwards)
        sketch.note((edge, bottom), signed(pairs[member][1]), side - 45 * outwards)
        word = say(f"drawings.{member}", language)
        sketch.note((x + 7, floor - 2), f"{word} {classes.get(member, '')}".strip(), SOUTH)
    sketch.line((-3, 0), (end, 0))
    sketch.note((-3, 0), "0", WEST)
    sketch.arrow((0, 0), (0, min(-8, *ys)), pen=THIN)
    sketch.note((0, min(-8, *ys)), "+", NORTH)
    if size:
        sketch.arrow((0, floor + 2), (0, 0), pen=THIN)
        sketch.note((0, floor + 2), size, SOUTH)
    if len(members) == 2:
        sketch.height((start + 14, ys[0]), (second, ys[3]), start + 21, clearance_max)
        if ys[1] == ys[2]:
            sketch.leader((second - 4, ys[1]), clearance_min, 120, 5)
        else:
            sketch.height((second, ys[2]), (start + 14, ys[1]), second - 6, clearance_min)
    if not true:
        sketch.note((end / 2, floor + 7), say("drawings.schematic", language), SOUTH)
    return sketch.finish(message("drawings.tolerance_zones"))


def dimension_chain(
    links: tuple[Measure, ...],
    signs: Measures = None,
    uppers: Measures = None,
    lowers: Measures = None,
    closing: Value = None,
    closing_upper: Value = None,
    closing_lower: Value = None,
) -> Drawing:
    sized("links", links, 2, 3, 4, 5, 6)
    senses = [1 if sign is None else shown("signs", sign) for sign in listed("signs", signs, len(links))]
    if 1 not in senses or not set(senses) <= {1, -1}:
        raise fault("drawings.bad_signs")
    sizes = [*zip(links, listed("uppers", uppers, len(links)), listed("lowers", lowers, len(links)), strict=True)]
    words = [toleranced(in_mm(size), upper, lower) for size, upper, lower in sizes]
    words.append(toleranced(in_mm(closing), closing_upper, closing_lower))
    numbers = [known(size) for size in (*links, closing)]
    # One hidden size is what the shown ones leave, so the shoulders come in their true order.
    rest = abs(sum(sense * (number or 0) for sense, number in zip([*senses, -1], numbers, strict=True)))
    weights = [rest if number is None else number for number in numbers]
    if numbers.count(None) > 1:
        weights = [1.0] * len(numbers)
    # The added links run above the part; the subtracted ones and the closing size come back beneath it.
    rows = [[index for index, sense in enumerate([*senses, -1]) if sense == way] for way in (1, -1)]
    least = [[max(width_of(words[index]), 6) + 5 for index in row] for row in rows]
    if len(rows[0]) == len(rows[1]):
        # Unequal room for the labels could swap two shoulders.
        least = [[max(*least[0], *least[1])] * len(row) for row in rows]
    total = max(90, *(sum(row) + 10 for row in least))
    above, below = (
        [0, *accumulate(spread(room, [abs(weights[index]) for index in row], total))]
        for room, row in zip(least, rows, strict=True)
    )
    for index, x in enumerate(below[1:-1], 1):
        nearest = min(above, key=lambda other: abs(other - x))
        if abs(nearest - x) < 3:
            below[index] = nearest + math.copysign(3, x - nearest)
    shoulders = sorted(above + below[1:-1])
    peak = (len(shoulders) - 2) // 2
    sketch = Sketch()
    radii = [10 - 1.7 * abs(index - peak) for index in range(len(shoulders) - 1)]
    for (left, right), radius in zip(pairwise(shoulders), radii, strict=True):
        sketch.box(left, -radius, right, radius)
    sketch.axis((-3, 0), (total + 3, 0))
    for row, stops, y in ((rows[0], above, -14), (rows[1], below, 18)):
        origin = math.copysign(min(radii), y)
        for index, (left, right) in zip(row, pairwise(stops), strict=True):
            sketch.length((left, origin), (right, origin), y, words[index])
    return sketch.finish(message("drawings.dimension_chain"))


def spaced_hub(seat: Value = None, hub: Value = None, spacer: Value = None) -> Drawing:
    radius, filled, end = 7, 58, 61
    joint = filled - filled * ratio(spacer, seat, 0.35, 0.2, 0.6)
    sketch = Sketch()
    for left, right, outer, lean in ((0, joint, 15, 1), (joint, filled, 11, -1)):
        wall = corners(left, radius, right, outer)
        sketch.cut(wall, flipped(wall), lean=lean)
    shaft(sketch, -12, 0, 10, "l")
    sketch.box(0, -radius, end, radius)
    sketch.box(end, -11, end + 5, 11)
    sketch.axis((0, 0), (end + 8, 0))
    sketch.length((0, -15), (joint, -15), -19, hub)
    sketch.length((joint, -15), (filled, -11), -19, spacer)
    sketch.length((0, 15), (end, 11), 22, seat)
    return sketch.finish(message("drawings.spaced_hub"))

"""Rows of numbered sketches, for questions that ask which kind is which."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from grader.drawings.belts import open_belt
from grader.drawings.canvas import BOLD, DASHED, GREY, THIN, WHITE
from grader.drawings.draft import NORTH, SOUTH, WEST, Draft
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, corners, polar, upright
from grader.drawings.keys import key_plan
from grader.drawings.symbols import bar, dome, ground, support
from grader.drawings.values import Value, selected
from grader.messages import Language, Message, message, say

Sketch = Callable[[Draft, float], None]
"""Draws one kind about the point (x, 0)."""


def _row(sketches: Sequence[Sketch], only: Value, pitch: float, foot: float, description: Message) -> Drawing:
    draft = Draft()
    if single := selected("only", only, 1, len(sketches)):
        sketches[single - 1](draft, 0)
    else:
        for index, sketch in enumerate(sketches):
            sketch(draft, pitch * index)
            draft.note((pitch * index, foot), str(index + 1), SOUTH)
    return draft.finish(description)


def _rivet(head: Sequence[Point], neck: float, draft: Draft, x: float) -> None:
    draft.shape(upright([*head, (3.5, neck), (3.5, 16)], x))
    draft.line((x - 3.5, neck), (x + 3.5, neck))
    draft.line((x - head[-1][0], 0), (x + head[-1][0], 0))
    draft.axis((x, -6.5), (x, 18))


def rivet_heads(only: Value = None) -> Drawing:
    heads = ((dome(6.2, 0, 4.6), 0), ([(6.4, 0)], 3.8), (dome(6.4, 0, 1.8), 3.8), ([(3.8, -4.5), (6, 0)], 0))
    return _row([partial(_rivet, *head) for head in heads], only, 24, 19, message("drawings.rivet_heads"))


def _parallel_key(draft: Draft, x: float) -> None:
    draft.box(x - 11, -7, x + 11, -2, GREY)
    draft.shape(key_plan(x - 11, x + 11, 5, 3), GREY)


def _taper_key(draft: Draft, x: float, *, gib: bool = False) -> None:
    back = [(x - 11, -8), (x - 9, -11), (x - 6.5, -11), (x - 6.5, -7.2)] if gib else [(x - 11, -7.6)]
    draft.shape([*back, (x + 11, -5.6), (x + 11, -2), (x - 11, -2)], GREY)
    draft.box(x - 11, 2, x + 11, 8, GREY)
    if gib:
        draft.line((x - 6.5, 2), (x - 6.5, 8))
    draft.note((x + 3, -7), "1:100")


def _woodruff_key(draft: Draft, x: float) -> None:
    draft.shape(arc((x, -10), 9.5, 190, 350), GREY)
    draft.box(x - 9.35, 3.5, x + 9.35, 6.5, GREY)


def _spline(draft: Draft, x: float) -> None:
    outline: list[Point] = []
    for angle in range(30, 390, 60):
        outline += arc((x, 0), 9, angle - 12, angle + 12) + arc((x, 0), 7, angle + 15.5, angle + 44.5)
    draft.cut(outline)
    draft.cross((x, 0), 10.5)


def key_kinds(only: Value = None) -> Drawing:
    sketches = (_parallel_key, _taper_key, partial(_taper_key, gib=True), _woodruff_key, _spline)
    return _row(sketches, only, 29, 11, message("drawings.key_kinds"))


def _zones(top: float, language: Language, draft: Draft, x: float) -> None:
    draft.cut(corners(x - 11, -7, x - 1, 0))
    draft.cut(corners(x + 1, top, x + 11, top + 5.5), lean=-1)
    draft.line((x - 15, 0), (x + 15, 0))
    draft.note((x - 15, 0), "0", WEST)
    draft.note((x - 6, -7), say("drawings.hole", language))
    draft.note((x + 6, top + 5.5 * (top > 0)), say("drawings.shaft", language), SOUTH if top > 0 else NORTH)


def fit_kinds(only: Value = None, *, language: Language = "en") -> Drawing:
    return _row(
        [partial(_zones, top, language) for top in (2.5, -9.5, -15)], only, 44, 14, message("drawings.fit_kinds")
    )


def _axial(draft: Draft, x: float, *, pushes: bool) -> None:
    draft.box(x - 3, -6, x + 3, 6, GREY)
    for y, outwards in ((-6, NORTH), (6, SOUTH)):
        draft.force((x, y), outwards + 180 * pushes, None, pushes=pushes, length=7)


def _bending(draft: Draft, x: float) -> None:
    draft.box(x - 9, -1, x + 9, 1, GREY)
    for way in (-1, 1):
        support(draft, (x + 8 * way, 1), rolls=way == 1)
    draft.force((x, -1), SOUTH, None, pushes=True, length=8)


def _shear(draft: Draft, x: float) -> None:
    draft.box(x - 8, -1.5, x, 3.5, GREY)
    draft.box(x, -3, x + 8, 2, GREY)
    draft.force((x - 1.2, -1.5), SOUTH, None, pushes=True, length=8)
    draft.force((x + 1.2, 2), NORTH, None, pushes=True, length=8)


def _torsion(draft: Draft, x: float) -> None:
    draft.shape(bar(x - 8, x + 8, -3, 3), GREY)
    draft.axis((x - 9.5, 0), (x + 9.5, 0))
    for way in (-1, 1):
        draft.twist((x + 4.5 * way, 0), 7, None, way)


def _buckling(draft: Draft, x: float) -> None:
    draft.line((x, -8), (x, 8), pen=DASHED)
    draft.line(*((x + 3 * math.sin(math.pi * step / 16), step - 8) for step in range(17)), pen=BOLD)
    for y, inwards in ((-8, SOUTH), (8, NORTH)):
        draft.force((x, y), inwards, None, pushes=True, length=5.5)


def _pressure(draft: Draft, x: float) -> None:
    draft.box(x - 7, -3, x + 7, 2, GREY)
    draft.force((x, -3), SOUTH, None, pushes=True, length=8)
    for step in range(-2, 3):
        draft.arrow((x + 3.2 * step, 7), (x + 3.2 * step, 2), pen=THIN)
    ground(draft, (x - 8, 7), (x + 8, 7))


def loading_kinds(only: Value = None) -> Drawing:
    axial = (partial(_axial, pushes=False), partial(_axial, pushes=True))
    sketches = (*axial, _bending, _shear, _torsion, _buckling, _pressure)
    return _row(sketches, only, 23.5, 14, message("drawings.loading_kinds"))


def _hubs(draft: Draft, *centres: Point) -> None:
    for centre in centres:
        draft.cross(centre, 1.6)


def _open(draft: Draft, x: float) -> None:
    open_belt(draft, x - 11, 4.5, x + 9, 7)
    _hubs(draft, (x - 11, 0), (x + 9, 0))


def _pulleys(draft: Draft, x: float) -> tuple[Point, Point]:
    small, large = (x - 11, 0), (x + 9, 0)
    draft.circle(small, 4)
    draft.circle(large, 6.5)
    _hubs(draft, small, large)
    return small, large


def _crossed(draft: Draft, x: float) -> None:
    small, large = _pulleys(draft, x)
    touch = math.degrees(math.acos(11.5 / 20))
    draft.shape(arc(small, 4.5, touch, 360 - touch) + arc(large, 7, 180 - touch, touch - 180), None, BOLD)


def _half_crossed(draft: Draft, x: float) -> None:
    draft.line((x + 9, -10), (x + 9, 10))
    draft.box(x + 2, -2.5, x + 16, 2.5, WHITE)
    draft.circle((x - 11, 4.5), 4)
    _hubs(draft, (x - 11, 4.5))
    draft.line((x + 16, 0), *arc((x - 11, 4.5), 4.5, 90, 295), (x + 4, 2.5), pen=BOLD)


def _idler(draft: Draft, x: float) -> None:
    small, large = _pulleys(draft, x)
    idler = (x - 3.5, -5.2)
    draft.circle(idler, 2.1)
    draft.shape(arc(small, 4.5, 62, 263) + arc(large, 7, -97, 119) + arc(idler, 2.6, -61, -118), None, BOLD)
    draft.force(polar(idler, 2.1, NORTH), SOUTH, None, pushes=True, length=5)


def belt_layouts(only: Value = None) -> Drawing:
    return _row((_open, _crossed, _half_crossed, _idler), only, 39, 11, message("drawings.belt_layouts"))

"""Things that recur: ground, supports, bars, bearings, wheels, rivets and bolts."""

from grader.drawings.canvas import GREY, THIN, WHITE
from grader.drawings.geometry import Point, arc, corners, heading, polar, upright, wave
from grader.drawings.sketch import Sketch


def ground(sketch: Sketch, start: Point, end: Point) -> None:
    """A fixed surface, hatched on the right-hand side of one who walks from `start` to `end`."""
    behind = heading(start, end) - 90
    sketch.hatch([start, end, polar(end, 1.8, behind), polar(start, 1.8, behind)], spacing=1)
    sketch.line(start, end)


def support(sketch: Sketch, point: Point, *, rolls: bool = False, side: float = 270) -> None:
    """A pinned support on the given side of `point`; one that rolls stands clear of its ground."""
    sketch.shape([point, polar(point, 4, side - 30), polar(point, 4, side + 30)])
    foot = polar(point, 4.5 if rolls else 3.46, side)
    ground(sketch, polar(foot, 3.4, side - 90), polar(foot, 3.4, side + 90))
    sketch.circle(point, 0.6, WHITE)


def bar(left: float, right: float, top: float, bottom: float, broken: str = "") -> list[Point]:
    """The outline of a bar; `broken` names the ends, "l" and "r", where it is broken off."""
    a, b, c, d = corners(left, top, right, bottom)
    return [*(wave(b, c) if "r" in broken else (b, c)), *(wave(d, a) if "l" in broken else (d, a))]


def shaft(sketch: Sketch, left: float, right: float, radius: float, broken: str = "lr") -> None:
    """A round bar on the axis y = 0."""
    sketch.shape(bar(left, right, -radius, radius, broken))
    sketch.axis((left - 2, 0), (right + 2, 0))


def interruption(sketch: Sketch, start: Point, end: Point) -> None:
    """A gap across a part: any length of it may be missing here."""
    across = heading(start, end) + 90
    edges = [wave(polar(start, shift, across), polar(end, shift, across)) for shift in (-0.8, 0.8)]
    sketch.erase(edges[0] + edges[1][::-1])
    for edge in edges:
        sketch.line(*edge, pen=THIN)


def carried_shaft(sketch: Sketch, y: float, left: float, right: float, *bearings: float) -> None:
    """A shaft and its bearings, as a kinematic diagram shows them."""
    sketch.box(left, y - 0.45, right, y + 0.45)
    for x in bearings:
        for way in (-1, 1):
            near, far = y + 1.1 * way, y + 2.3 * way
            sketch.line((x - 1.6, far), (x - 1.6, near), (x + 1.6, near), (x + 1.6, far))


def wheel(sketch: Sketch, centre: Point, radius: float, half_width: float = 2) -> None:
    """A gear seen from the side, with the cross that says it is keyed to its shaft."""
    x, y = centre
    sketch.box(x - half_width, y - radius, x + half_width, y + radius, GREY)
    for way in (-1, 1):
        sketch.line((x - 0.9, y - 0.9 * way), (x + 0.9, y + 0.9 * way), pen=THIN)


def sliding(sketch: Sketch, centre: Point) -> None:
    for side in (0, 180):
        sketch.arrow(centre, polar(centre, 4, side), pen=THIN)


def dome(radius: float, y: float, rise: float) -> list[Point]:
    """Half of a rounded head as (radius, y) points, from its crown to its rim at `y`."""
    return [(px * radius / 4, y + py * rise / 4) for px, py in arc((0, 0), 4, 90, 0)]


def rivet(sketch: Sketch, x: float, top: float, bottom: float, radius: float) -> None:
    head, rise = 1.7 * radius, 1.15 * radius
    half = [*dome(head, top, rise), (radius, top), (radius, bottom), *dome(head, bottom, -rise)[::-1]]
    sketch.shape(upright(half, x))
    sketch.axis((x, top - rise - 1.2), (x, bottom + rise + 1.2))


def _hexagon(sketch: Sketch, x: float, top: float, bottom: float, radius: float) -> None:
    sketch.box(x - 1.8 * radius, top, x + 1.8 * radius, bottom)
    for way in (-1, 1):
        sketch.line((x + 0.9 * way * radius, top), (x + 0.9 * way * radius, bottom))


def bolt(sketch: Sketch, x: float, top: float, bottom: float, radius: float) -> None:
    """An upright bolt through plates that lie between `top` and `bottom`, with its washer and nut."""
    nut, end = bottom + 0.35 * radius, bottom + 3.1 * radius
    sketch.box(x - 1.14 * radius, top, x + 1.14 * radius, bottom)
    chamfer = 0.2 * radius
    sketch.shape(upright([(radius, top), (radius, end - chamfer), (radius - chamfer, end)], x))
    for way in (-1, 1):
        sketch.line((x + 0.75 * way * radius, nut), (x + 0.75 * way * radius, end), pen=THIN)
    _hexagon(sketch, x, top - 1.3 * radius, top, radius)
    sketch.box(x - 2.1 * radius, bottom, x + 2.1 * radius, nut)
    _hexagon(sketch, x, nut, nut + 1.6 * radius, radius)
    sketch.axis((x, top - 1.3 * radius - 1.2), (x, end + 1.2))

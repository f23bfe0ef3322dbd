"""Pipes and vessels under internal pressure."""

from grader.drawings.canvas import THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import arc, polar
from grader.drawings.sketch import NORTH, TIER, Sketch
from grader.drawings.values import Choice, Value, chosen
from grader.messages import message


def pressure_wall(
    pressure: Value = None, bore: Value = None, outside: Value = None, thickness: Value = None, wall: Choice = None
) -> Drawing:
    centre, inner = (0, 0), 17
    outer = inner + (2 if chosen("wall", wall, "thin", "thick") == "thin" else 6)
    sketch = Sketch()
    sketch.cut(arc(centre, outer), arc(centre, inner), spacing=1.2)
    for angle in (30, 60, 90, 120, 150, 210, 240, 270, 300, 330):
        sketch.arrow(polar(centre, inner - 5, angle), polar(centre, inner, angle), pen=THIN)
    sketch.note((0, 1.5), pressure, NORTH, 0)
    sketch.height((0, -outer), (0, -inner), outer + 4, thickness)
    sketch.lengths(outer + 7, TIER, *(((-r, 0), (r, 0), words) for r, words in ((inner, bore), (outer, outside))))
    return sketch.finish(message("drawings.pressure_wall"))

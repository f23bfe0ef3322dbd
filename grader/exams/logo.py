"""The exam's logo, which is on every paper and so is kept small."""

import hashlib
from dataclasses import replace

from grader.content.blocks import Picture
from grader.exams.settings import Layout
from grader.files.images import inspect_image
from grader.files.scaling import scaled_bitmap, scaled_svg

_WIDTH, _HEIGHT = 45.0, 16.0
"""The most that it takes, in mm."""
_DOTS_PER_MM = 300 / 25.4


def with_logo(layout: Layout, original: bytes) -> Layout:
    kind, aspect = inspect_image(original)
    if kind == "svg":
        data = scaled_svg(original, round(_width(aspect) * max(1, aspect) * _DOTS_PER_MM))
    else:
        data = scaled_bitmap(original, (round(_WIDTH * _DOTS_PER_MM), round(_HEIGHT * _DOTS_PER_MM)))
        # A photograph may have been turned upright.
        kind, aspect = inspect_image(data)
    logo = Picture(data, kind, _width(aspect), _width(aspect) * aspect, "")
    return replace(layout, logo=logo, logo_digest=hashlib.sha256(original).hexdigest())


def _width(aspect: float) -> float:
    return min(_HEIGHT / aspect, _WIDTH)

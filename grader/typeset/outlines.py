"""Our own drawings read back from their SVG, as PDF paths and labels, which is many times quicker than Typst's way."""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import unescape
from typing import NamedTuple

from grader.content.blocks import Picture
from grader.typeset.typst_source import literal

_PENS = '<g fill="none" stroke="#000" stroke-linejoin="round">'
_DRAWING = re.compile(
    rf'<svg [^>]*viewBox="(\S+) (\S+) (\S+) (\S+)">{_PENS}'
    r'((?:<path [^>]*/>)*)</g><g font-family="Libertinus Serif[^"]*" text-anchor="middle" font-size="([\d.]+)">'
    r"(.*)</g></svg>"
)
_PATH = re.compile(r'<path ((?:[\w-]+="[^"]*" )*?)d="([^"]*)"/>')
_SINGLE_LINES = re.compile(r"(?:M[-\d.]+ [-\d.]+ [-\d.]+ [-\d.]+)+")
"""Such as hatching."""
_TEXT = re.compile(r'<text x="([^"]*)" y="([^"]*)"([^>]*)>([^<]*(?:<(?!/text>)[^<]*)*)</text>')
_SPAN = re.compile(r"<tspan([^>]*)>([^<]*)</tspan>|([^<]+)")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_ANCHORS = {"start": 0, "middle": 0.5, "end": 1}
_QUARTER = 0.5523
"""How far the control points of a quarter circle lie from its ends, in radii."""


class Lettering(NamedTuple):
    source: str
    """A Typst expression."""
    x: float
    y: float
    anchor: float
    """The share of its width that lies before the point."""
    turned: bool


@dataclass(frozen=True)
class Outline:
    """All in the drawing's own mm, with y downwards."""

    left: float
    top: float
    width: float
    height: float
    paths: str
    labels: tuple[Lettering, ...]


def is_drawing(picture: Picture) -> bool:
    """Whether it starts as those of `figures.canvas` do."""
    return picture.format == "svg" and _PENS.encode() in picture.data[:300]


def outline(picture: Picture) -> Outline | None:
    """None for a picture that `figures.canvas` did not make."""
    found = _DRAWING.fullmatch(picture.data.decode(errors="replace")) if is_drawing(picture) else None
    if not found:
        return None
    left, top, width, height = map(float, found.groups()[:4])
    paths = "".join([_path(style, data) for style, data in _PATH.findall(found[5])])
    labels = tuple([_lettering(x, y, style, markup, found[6]) for x, y, style, markup in _TEXT.findall(found[7])])
    return Outline(left, top, width, height, f"4 M 1 j\n{paths}", labels)


@lru_cache(maxsize=2048)
def _path(style: str, data: str) -> str:
    settings, paint = _pen(style)
    if _SINGLE_LINES.fullmatch(data):
        numbers = tuple(data.replace("M", " ").split())
        return f"{settings} {'%s %s m %s %s l ' * (len(numbers) // 4) % numbers}{paint}\n"
    return f"{settings} {''.join(map(_subpath, data.split('M')[1:]))}{paint}\n"


@lru_cache(maxsize=64)
def _pen(style: str) -> tuple[str, str]:
    """The operators before and after a path."""
    attributes = dict(_ATTRIBUTE.findall(style))
    fill = f"{int(attributes['fill'][1], 16) / 15:.4f} g" if "fill" in attributes else ""
    if attributes.get("stroke") == "none":
        return fill, "f"
    return f"{attributes['stroke-width']} w[{attributes.get('stroke-dasharray', '')}]0 d {fill}", "B" if fill else "S"


def _subpath(data: str) -> str:
    points, _, arcs = data.removesuffix("Z").partition("a")
    numbers = tuple(points.split(" "))
    if arcs:
        return _circle(float(numbers[0]), float(numbers[1]), float(arcs.partition(" ")[0]))
    return ("%s %s m " + "%s %s l " * (len(numbers) // 2 - 1)) % numbers + ("h " if data[-1] == "Z" else "")


def _circle(left: float, y: float, radius: float) -> str:
    """From its leftmost point downwards, as the SVG goes, so that dashes fall alike."""
    x, path = left + radius, f"{left} {y} m "
    for dx, dy in ((-radius, 0), (0, radius), (radius, 0), (0, -radius)):
        points = ((dx + _QUARTER * dy, dy - _QUARTER * dx), (dy + _QUARTER * dx, _QUARTER * dy - dx), (dy, -dx))
        path += "".join([f"{x + across:.3f} {y + down:.3f} " for across, down in points]) + "c "
    return path + "h "


def _lettering(x: str, y: str, style: str, markup: str, size: str) -> Lettering:
    style, turned, _ = style.partition(" transform=")
    anchor, own_size = _type(style)
    return Lettering(_source(markup, own_size or size), float(x), float(y), anchor, bool(turned))


@lru_cache(maxsize=64)
def _type(style: str) -> tuple[float, str]:
    attributes = dict(_ATTRIBUTE.findall(style))
    return _ANCHORS[attributes.get("text-anchor", "middle")], attributes.get("font-size", "")


@lru_cache(maxsize=2048)
def _source(markup: str, size: str) -> str:
    runs, drop = [], 0.0
    for style, styled, plain in _SPAN.findall(markup.strip(" ")):
        attributes = dict(_ATTRIBUTE.findall(style))
        drop += float(attributes.get("dy", 0))
        slant = 'style: "italic", ' if "font-style" in attributes else ""
        words = literal(unescape(styled or plain))
        runs.append(f"text({attributes.get('font-size', size)}pt, {slant}baseline: {drop:.2f}pt, {words})")
    return f"lettering({' + '.join(runs) or 'none'})"

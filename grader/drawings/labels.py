"""Lettering: symbols with subscripts, values, stacked deviations, and the room that each takes."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from html import escape
from typing import NamedTuple

from grader.drawings.measure import Measure
from grader.drawings.values import Value

SIZE = 3.2
"""The type size in mm: about 9 pt."""
LINE = 3.5
_SMALL = 0.72
_DROP = 0.7
# In ems: the wider of Libertinus Serif and Times, by class of letter.
_CLASSES = {
    0.27: " \u00a0.,:|'·",
    0.34: "fijlrtI()[]/-ι²³⁴°′",
    0.51: "0123456789abcdeghknopqsuvxyz?ℓεζξορςτυ",
    0.58: "=+−±×αβγδηθκλμµνπσχάέήίόύ",
    0.8: "m",
    0.96: "MWΜ%",
}
_WIDTHS = {letter: width for width, letters in _CLASSES.items() for letter in letters}
_SYMBOL = re.compile(r"_\{([^}]*)\}|_([^\s_/·()|]+)|([^\W\d_]+)|(.)")


class Piece(NamedTuple):
    """One line of text, placed from the label's top left corner."""

    x: float
    baseline: float
    markup: str
    anchor: str = "middle"
    size: float = SIZE


@dataclass(frozen=True)
class DrawnLabel:
    pieces: tuple[Piece, ...]
    width: float
    height: float = LINE


LabelText = DrawnLabel | Measure | str | None


def _width(text: str) -> float:
    return SIZE * sum(_WIDTHS.get(letter, 0.74) for letter in text)


@lru_cache(maxsize=2048)
def lettered(symbol: str, text: str = "") -> DrawnLabel:
    """A symbol in italics with upright subscripts, followed by plain text."""
    markup, width, lowered = "", 0.0, False
    runs: list[tuple[str, str, str, str]] = [*_SYMBOL.findall(symbol), ("", "", "", text)]
    for braced, bare, letters, other in runs:
        subscript = braced or bare
        if not (run := subscript or letters or other):
            continue
        style = f' font-size="{SIZE * _SMALL:.1f}"' if subscript else ' font-style="italic"' if letters else ""
        if lowered != bool(subscript):
            style += f' dy="{-_DROP if lowered else _DROP}"'
            lowered = not lowered
        markup += f"<tspan{style}>{escape(run)}</tspan>" if style else escape(run)
        width += _width(run) * (_SMALL if subscript else 1)
    return DrawnLabel((Piece(width / 2, 2.5, markup),), width)


def label(words: LabelText) -> DrawnLabel | None:
    if isinstance(words, Measure):
        if words.text is None:
            return lettered(words.symbol or "?")
        return lettered(words.symbol, f" = {words.text}" if words.symbol else words.text)
    if isinstance(words, str):
        return lettered("", words) if words else None
    return words


def width_of(words: LabelText) -> float:
    return found.width if (found := label(words)) else 0


def stack(*lines: LabelText) -> DrawnLabel | None:
    """Lines one under another, centred."""
    labels = [found for line in lines if (found := label(line))]
    if not labels:
        return None
    width, top = max(line.width for line in labels), 0.0
    pieces: list[Piece] = []
    for line in labels:
        shift = (width - line.width) / 2
        pieces += [piece._replace(x=piece.x + shift, baseline=piece.baseline + top) for piece in line.pieces]
        top += line.height + 0.4
    return DrawnLabel(tuple(pieces), width, top - 0.4)


def in_mm(value: Value) -> Value:
    """Without the unit that every drawing implies."""
    return value and replace(value, text=value.text and re.sub(r"\smm$", "", value.text))


def signed(value: Value) -> Value:
    if value and value.text and value.number > 0 and not value.text.startswith("+"):
        return replace(value, text=f"+{value.text}")
    return value


def magnitude(value: Measure) -> Measure:
    """For an arrow or a dimension that itself shows the sign."""
    if value.text is None or value.number >= 0:
        return value
    return replace(value, symbol=value.symbol and f"|{value.symbol}|", text=value.text.lstrip("−-"))


def sought(value: Value, remark: str = "") -> LabelText:
    """A count, which has no dimension line to explain a lone symbol."""
    if value and value.symbol:
        return lettered(value.symbol, f" = {value.text or '?'} {remark}".rstrip())
    return None


def _deviations(upper: Value, lower: Value) -> list[Value]:
    """Signed, and with units unless both are in mm."""
    bare = all(value.text is None or value.text.endswith("mm") for value in (upper, lower) if value)
    return [signed(in_mm(value) if bare else value) for value in (upper, lower)]


def toleranced(size: LabelText, upper: Value, lower: Value) -> DrawnLabel | None:
    """A size followed by its two deviations, one above the other, or by ± and one of them."""
    main = label(size)
    upper, lower = _deviations(upper, lower)
    if upper and lower and upper.text and lower.text and upper.number == -lower.number > 0:
        main, both = main or lettered(""), lettered("", f" ± {upper.text[1:]}")
        width = main.width + both.width
        return DrawnLabel((Piece(width / 2, 2.5, main.pieces[0].markup + both.pieces[0].markup),), width)
    written = [label(value and (value.text or value)) for value in (upper, lower)]
    deviations = [(row, found) for row, found in enumerate(written) if found]
    if not deviations:
        return main
    main = main or lettered("")
    pieces = [Piece(main.width, 3.8, main.pieces[0].markup, "end")]
    pieces += [Piece(main.width + 0.6, 2.1 + 2.9 * row, one.pieces[0].markup, "start", 2.6) for row, one in deviations]
    return DrawnLabel(tuple(pieces), main.width + 0.6 + 0.86 * max(one.width for _, one in deviations), 5.8)

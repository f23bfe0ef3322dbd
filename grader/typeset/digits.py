"""Finding the digits of a part: in its Typst source, and among the glyphs of its page."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from hashlib import shake_128
from operator import getitem
from typing import NamedTuple

_DIGITS = "0123456789"
SPECIMENS = tuple(
    style.replace("?", f'"{_DIGITS}"')
    for style in ("?", "strong(?)", "lettering(?)", "$?$", "$script(?)$", "$sscript(?)$")
)
"""Each set of digits that a stencil may use, so that the fonts hold all ten."""
_LITERAL = re.compile(r'"([^"\\]*(?:\\.[^"\\]*)*)"')
_DIGIT = re.compile("[0-9]")
_ZEROS = bytes.maketrans(_DIGITS.encode(), b"0" * 10)
_NOT_DIGITS = bytes(set(range(256)) - set(_DIGITS.encode()))
_VALUES = bytes.maketrans(_DIGITS.encode(), bytes(range(10)))
_GLYPH = re.compile(r"\\00([0-7])(\\[0-7]{3}|\\.|.)", re.DOTALL)
_TEXT = re.compile(r"(/\w+ [\d.]+ Tf|\((?:\\00[0-7](?:\\[0-7]{3}|\\.|.))+\)|<(?<!ActualText<)[0-9A-F]+>)", re.DOTALL)
"""A change of font, or a string of glyphs."""
_ESCAPED = {r"\n": 10, r"\r": 13, r"\t": 9, r"\b": 8, r"\f": 12}

_Codes = tuple[str, ...]
"""Of glyphs, in hexadecimal."""


def masked(source: str) -> tuple[object, bytes]:
    """What the parts of one stencil have in common, and the values of the digits in this one's strings."""
    runs = _LITERAL.split(source) if '\\"' in source else source.split('"')
    texts = "\0".join(runs[1::2]).encode()
    return ("\0".join(runs[::2]), texts.translate(_ZEROS)), texts.translate(_VALUES, _NOT_DIGITS)


def trial(source: str) -> str:
    """The part with other digits, in an order that no misreading would give by chance. Neighbours differ."""
    digit, steps = 0, iter(shake_128().digest(len(source)))

    def following(_: re.Match[str]) -> str:
        nonlocal digit
        digit = (digit + 1 + next(steps) % 9) % 10
        return _DIGITS[digit]

    return _LITERAL.sub(lambda text: _DIGIT.sub(following, text[0]), source)


class Stencil(NamedTuple):
    template: str
    """The content, with %s for each digit."""
    rows: list[_Codes]
    """For each digit, the ten glyphs of its style."""
    values: bytes
    """The digits that it was set with."""

    def filled(self, digits: bytes) -> str:
        return self.template % tuple(map(getitem, self.rows, digits))


class Glyphs:
    """Knows the digits in the fonts of one compilation, from the content of its `SPECIMENS`."""

    def __init__(self, specimens: Iterable[str]) -> None:
        self.digits: dict[tuple[str, str], tuple[int, _Codes]] = {}
        self.strings: dict[tuple[str, str], Stencil] = {}
        for specimen in specimens:
            runs = _TEXT.split(specimen)
            glyphs = [(font, code) for index, font in _strings(runs) for code in _codes(runs[index])]
            if len(glyphs) == len(_DIGITS):
                row = tuple(code for _, code in glyphs)
                self.digits |= {glyph: (value, row) for value, glyph in enumerate(glyphs)}

    def stencil(self, content: str) -> Stencil:
        runs, rows, values = _TEXT.split(content), list[_Codes](), b""
        runs[::2] = [run.replace("%", "%%") for run in runs[::2]]
        for index, font in _strings(runs):
            string = self.strings.get((font, runs[index])) or self._string(font, runs[index])
            runs[index] = string.template
            rows += string.rows
            values += string.values
        return Stencil("".join(runs), rows, values)

    def _string(self, font: str, string: str) -> Stencil:
        codes = _codes(string)
        digits = [self.digits[font, code] for code in codes if (font, code) in self.digits]
        template = "".join(["%s" if (font, code) in self.digits else code for code in codes])
        found = Stencil(f"<{template}>", [row for _, row in digits], bytes([value for value, _ in digits]))
        return self.strings.setdefault((font, string), found)


def _strings(runs: list[str]) -> Iterator[tuple[int, str]]:
    """Where each string of glyphs is in content that `_TEXT` has split, and its font."""
    font = ""
    for index in range(1, len(runs), 2):
        if runs[index][0] == "/":
            font = runs[index].partition(" ")[0]
        else:
            yield index, font


def _codes(string: str) -> list[str]:
    if string[0] == "<":
        return [string[start : start + 4] for start in range(1, len(string) - 1, 4)]
    return [_code(*glyph) for glyph in _GLYPH.findall(string[1:-1])]


@lru_cache(maxsize=2048)
def _code(high: str, low: str) -> str:
    return f"0{high}{int(low[1:], 8) if len(low) == 4 else _ESCAPED.get(low, ord(low[-1])):02X}"

"""Rewriting a batch of our own LaTeX so that TeX sets the same pages with less work. No .tex file is written so."""

import re
from functools import lru_cache
from itertools import count

_TABLE = re.compile(r"^\\begin\{data\}.*?^\\end\{data\}", re.DOTALL | re.MULTILINE)
_FOLD = re.compile(r"\\begin\{tabular\}.*?\\end\{tabular\}", re.DOTALL)
_FIRST_BOX = 10_000
"""Well above the registers that LaTeX hands out, and below those in which style.tex holds pages."""
_SLOTS = dict(zip("αβγδεζηθικλμνξοπρσςτυφχψω", b"abgdezhjiklmnxoprsctufqyw", strict=True))
_SLOTS |= dict(zip("άέήίόύώ", (136, 232, 160, 208, 236, 212, 184), strict=True))
"""Of the small letters in the LGR encoding."""
_GREEK_WORD = re.compile(f"[{''.join(_SLOTS)}]{{2,}}")


def shortened(bodies: str, program: str) -> str:
    bodies = _tables_once(bodies)
    return _GREEK_WORD.sub(lambda word: _greek(word[0]), bodies) if program == "pdflatex" else bodies


@lru_cache(maxsize=4096)
def _greek(word: str) -> str:
    """The font is changed once for the word, and not for each letter. A σ must not take its final form."""
    letters = (f"\\char{_SLOTS[letter]}" + (r"\noboundary" if letter == "σ" else "") + r"\relax" for letter in word)
    # The line break prints nothing, and keeps a long paragraph within TeX's buffer.
    return "\\leavevmode{\\fontencoding{LGR}\\selectfont\n" + "".join(letters) + "}"


def _tables_once(bodies: str) -> str:
    """Keep each table in boxes when it is first set, and copy them after that. Tables are most of a sheet's work."""
    registers = count(_FIRST_BOX)
    repeats: dict[str, str] = {}

    def table(found: re.Match[str]) -> str:
        if found[0] in repeats:
            return repeats[found[0]]
        boxes = [next(registers) for _ in _FOLD.findall(found[0])]
        keeping, copying = iter(boxes), iter(boxes)
        repeats[found[0]] = _FOLD.sub(lambda _: rf"\leavevmode\copy{next(copying)}\relax{{}}", found[0])
        return _FOLD.sub(lambda fold: _kept(fold[0], next(keeping)), found[0])

    return _TABLE.sub(table, bodies)


def _kept(source: str, box: int) -> str:
    return rf"\leavevmode\global\setbox{box}\hbox{{{source}}}\copy{box}\relax{{}}"

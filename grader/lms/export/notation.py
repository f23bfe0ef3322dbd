"""Mathematics for an LMS's own pages, whose editors and cleaners drop MathML.

What fits in a line is plain HTML, which needs nothing of the site. The rest is TeX that MathJax 2 and 3 both know.
"""

import re
from html import escape

from grader.content.maths import (
    SPACED,
    Digits,
    Fenced,
    Fraction,
    Letter,
    Maths,
    MathsRow,
    Root,
    Scripts,
    Sign,
    Space,
    Word,
    is_unary,
)
from grader.typeset.latex.text import maths_latex

_RAISED = ("°", "′", "″")
# MathJax reads no commands within \text, so these stand outside it.
_OUTSIDE_TEXT = {sign: "\\" + sign for sign in "{}$#%&_"} | {"\\": r"\backslash ", "·": r"{\cdot}"}
_OUTSIDE_TEXT |= {raised: f"{{}}^{digit}" for raised, digit in zip("²³⁴", "234", strict=True)}
_TEXT_PIECE = re.compile(f"([{re.escape(''.join(_OUTSIDE_TEXT))}])")


def inline(node: Maths) -> str:
    html = _html(node)
    return displayed(node) if html is None else f'<span style="white-space:nowrap">{html}</span>'


def displayed(node: Maths) -> str:
    return rf"\(\displaystyle {escape(_tex(node), quote=False)}\)"


def _html(node: Maths | None) -> str | None:
    match node:
        case None:
            return ""
        case Letter(text):
            return f"<i>{escape(text)}</i>"
        case Word(text) | Digits(text) | Sign(text):
            return escape(text)
        case Space():
            return " "
        case MathsRow(items):
            return _joined(*(_in_row(items, index) for index in range(len(items))))
        case Fenced(body, fences):
            return _joined(fences[0], _html(body), fences[1])
        case Scripts(base, below, None):
            return _joined(_html(base), "<sub>", _html(below), "</sub>")
        case Scripts(base, None, Sign(text)) if text in _RAISED:
            return _joined(_html(base), text)
        case Scripts(base, None, above):
            return _joined(_html(base), "<sup>", _html(above), "</sup>")
    return None


def _in_row(items: tuple[Maths, ...], index: int) -> str | None:
    item = items[index]
    if isinstance(item, Sign) and item.text in SPACED and not is_unary(items, index):
        return f" {escape(item.text)} "
    return f"{item.text} " if isinstance(item, Sign) and item.text in ",;:" else _html(item)


def _joined(*pieces: str | None) -> str | None:
    return None if None in pieces else "".join(filter(None, pieces))


def _tex(node: Maths) -> str:
    match node:
        case MathsRow(items):
            return " ".join(map(_tex, items))
        case Fraction(above, below):
            return rf"\frac{{{_tex(above)}}}{{{_tex(below)}}}"
        case Root(body, degree):
            return rf"\sqrt{'' if degree == 2 else [degree]}{{{_tex(body)}}}"
        case Scripts(base, None, Sign(text) as sign) if text in _RAISED:
            return f"{{{_tex(base)}}}{maths_latex(sign)}"
        case Scripts(base, below, above):
            scripts = (f"{mark}{{{_tex(part)}}}" for mark, part in (("_", below), ("^", above)) if part)
            return f"{{{_tex(base)}}}{''.join(scripts)}"
        case Fenced(body, fences):
            return maths_latex(Fenced(Letter("x"), fences)).replace(" x ", f" {_tex(body)} ")
        case Space():
            return maths_latex(node)
    latex = maths_latex(node)
    if "\\text" not in latex:
        return latex
    return "".join(_OUTSIDE_TEXT.get(piece) or rf"\text{{{piece}}}" for piece in _TEXT_PIECE.split(node.text) if piece)

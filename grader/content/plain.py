"""Content as plain text, for the terminal and for spreadsheet cells."""

from grader.content.blocks import Rich, Strong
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

_RAISED = {"2": "²", "3": "³", "4": "⁴", "′": "′", "″": "″", "°": "°"}


def plain(text: Rich) -> str:
    return "".join(
        part if isinstance(part, str) else part.text if isinstance(part, Strong) else plain_maths(part) for part in text
    )


def plain_maths(node: Maths) -> str:
    match node:
        case Letter(text) | Word(text) | Digits(text) | Sign(text):
            return text
        case Space(wide):
            return "  " if wide else " "
        case MathsRow(items):
            return _row(items)
        case Fraction(above, below):
            return f"{_grouped(above, '+−±')}/{_grouped(below, '+−±·×/')}"
        case Root(body, degree):
            return {2: "√", 3: "∛"}.get(degree, f"{degree}√") + f"({plain_maths(body)})"
        case Fenced(body, fences):
            return fences[0] + plain_maths(body) + fences[1]
        case Scripts(base, below, above):
            if isinstance(base, Digits | Space) and below and above:
                return f"{plain_maths(base).strip()} ({plain_maths(above)}/{plain_maths(below)})"
            text = plain_maths(base) + (f"_{plain_maths(below).replace(', ', ',')}" if below else "")
            return text + (_RAISED.get(plain_maths(above)) or "^" + _grouped(above, "+−·/") if above else "")


def _row(items: tuple[Maths, ...]) -> str:
    parts = []
    for index, item in enumerate(items):
        text = plain_maths(item)
        if isinstance(item, Sign) and text in SPACED:
            text = text if is_unary(items, index) else f" {text} " if index else f"{text} "
        elif isinstance(item, Sign) and text in ",;:":
            text += " "
        parts.append(text)
    return "".join(parts)


def _grouped(node: Maths, loose: str) -> str:
    return f"({plain_maths(node)})" if _holds(node, loose) else plain_maths(node)


def _holds(node: Maths, signs: str) -> bool:
    if isinstance(node, MathsRow):
        return any(_holds(item, signs) for item in node.items)
    return isinstance(node, Fraction) or (isinstance(node, Sign) and node.text in signs)

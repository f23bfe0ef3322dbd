"""What is printed for a sign that the output's code page lacks, as when Windows sends it to a file or a pipe."""

import codecs
import io
import sys
import unicodedata

from grader.content.spelling import SPOKEN

_SIGNS = {
    "Ø": "diam.", "ø": "diam.", "⌀": "diam.", "×": "x", "·": "*", "⋅": "*", "−": "-", "–": "-", "—": "-", "⁄": "/",
    "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "√": "sqrt", "∛": "cbrt", "∞": "inf", "→": "->", "⇒": "=>",
    "←": "<-", "°": "deg", "′": "'", "″": '"', "‘": "'", "’": "'", "“": '"', "”": '"', "«": '"', "»": '"', "✓": "+",
    "✗": "x", "•": "*", "─": "-", "━": "-", "│": "|", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "÷": "/",
    "∅": "diam.", "∑": "sum", "∆": "Delta", "■": "#", "□": ".", "█": "#", "░": ".",
}  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"


def use_stand_ins() -> None:
    """The code page itself stays, because the program at the other end of a pipe expects it."""
    codecs.register_error("stand_ins", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stand_ins")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, at = error.object, error.start
    if text[at] in _RAISED:
        # 10⁶ must not become 106.
        power = text[at : len(text) - len(text[at:].lstrip(_RAISED))]
        return "^" + "".join(map(_plain, power)), at + len(power)
    is_alone = not any(_is_greek(sign) for sign in text[max(at - 1, 0) : at] + text[at + 1 : at + 2])
    if is_alone and text[at].lower() in SPOKEN:
        name = unicodedata.name(text[at]).split()[-1]
        return name.title() if text[at].isupper() else name.lower(), at + 1
    return _plain(text[at]), at + 1


def _is_greek(sign: str) -> bool:
    return unicodedata.name(sign, "").startswith("GREEK")


def _plain(sign: str) -> str:
    """In ASCII. A sign with no likeness is given by its number, so that it can still be told from others."""
    if sign in _SIGNS:
        return _SIGNS[sign]
    if sound := SPOKEN.get(sign.lower()):
        return sound.title() if sign.isupper() else sound
    parts = "".join(part for part in unicodedata.normalize("NFKD", sign) if not unicodedata.combining(part))
    if parts != sign:
        return "".join(map(_plain, parts))
    return sign.encode("ascii", "backslashreplace").decode()

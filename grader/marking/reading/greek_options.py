"""The options of a sheet that prints them α, β, γ. There στ is the sixth and ζ the seventh, beyond doubt."""

import re
from string import ascii_uppercase

from grader.content.labels import GREEK_NUMERALS

_WORD = re.compile(r"[^\W\d_]+")
_SURE_ANYWHERE = len("αβγδε")
_BEFORE_LETTER = re.compile(r"\s+(?:στ|ι[αβ]|[^\W\d_])(?![^\W\d_])", re.IGNORECASE)
_BEFORE_WORD = re.compile(r"\s+(?!και\b|κι\b|γιατί\b|είναι\b)[^\W\d_]", re.IGNORECASE)


def in_latin_letters(text: str, count: int, *, is_single: bool) -> str | None:
    """None if an η may be the eighth option, the article or an unaccented "or".

    >>> in_latin_letters("α, στ και ζ", 8, is_single=False), in_latin_letters("η ζ", 8, is_single=True)
    ('α, F και G', 'η G')
    """
    latin = dict(list(zip(GREEK_NUMERALS[:count], ascii_uppercase, strict=False))[_SURE_ANYWHERE:])
    pieces, end = [], 0
    for word in _WORD.finditer(text):
        letter = word[0].lower()
        if (
            letter == "η"
            and letter in latin
            and not text[: word.start()].rstrip(" -–→>:=").endswith(tuple("0123456789"))
        ):
            if not is_single and _BEFORE_LETTER.match(text, word.end()):
                return None
            if _BEFORE_WORD.match(text, word.end()):
                continue
        pieces += [text[end : word.start()], latin.get(letter, word[0])]
        end = word.end()
    return "".join([*pieces, text[end:]])

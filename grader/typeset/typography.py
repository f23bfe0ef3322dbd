"""Rules of good print that all writers share."""

import re
from functools import lru_cache

from grader.content.blocks import Inline, Rich, Strong
from grader.content.maths import Fenced, Fraction, Root, Row, Scripts

_UNIT = r"(?:[μµcdmk]?m|(?:da|k|M)?N|kp|k?g|t|[kMG]?Pa|bar|k?W|PS|HP|rpm|Hz|s|min|h|J|°C|%)(?![^\W²³⁴])"
_TIE = re.compile(rf"(?:^|(?<=\d)) (?={_UNIT})|(?:(?<=\bISO|\bDIN)|(?<=\bEN|\bSt)|(?<=\bΕΛΟΤ)) (?=\d)")


@lru_cache(maxsize=4096)
def tied(text: str) -> str:
    """No line may end within 20 mm or ISO 286. A unit that opens the text follows a number set as mathematics."""
    return _TIE.sub("\u00a0", text)


def is_tall(part: Inline) -> bool:
    """Whether it holds a fraction, which within a line of text is set small."""
    if isinstance(part, Row):
        return any(map(is_tall, part.items))
    if isinstance(part, Root | Fenced):
        return is_tall(part.body)
    if isinstance(part, Scripts):
        return is_tall(part.base)
    return isinstance(part, Fraction)


def stands_alone(text: Rich) -> bool:
    """Whether a paragraph is mathematics with no words around it."""
    return not any(isinstance(part, Strong) or (isinstance(part, str) and part.strip(" .,;")) for part in text)

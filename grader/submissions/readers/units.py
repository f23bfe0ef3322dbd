"""Notice a unit that stands apart from its number. What it is worth is decided when the answer is marked."""

import re
from functools import lru_cache

from grader.content.spelling import fold
from grader.engine.units import NAMED

_WORD = (
    r"(?:milli|centi|kilo|mega|micro|deca)?(?:met(?:re|er)|newton|pascal|watt|pond|gram)s?|microns?|inch(?:es)?|hours?"
    r"|hrs?|minutes?|sec(?:ond)?s?|degrees?|radians?|revs|ton(?:ne)?s?|percent|nt|tn|psi|kgcm|kgm|danm|dancm|ncm"
    r"|χιλ(?:ιοστα|στ)?|χλστ|εκ(?:ατ(?:οστα)?)?|μετρα|μικρα|ωρεσ|λεπτα|μοιρεσ|στρ(?:οφεσ)?|κιλα|τον(?:οι|ουσ)|ιππ(?:οι|ουσ)"
    r"|νιουτον|κιλοβατ|σαλ|μm|μμ|[kκ]?ν[mμ]{0,2}|[mμ][pρ][aα]|°c?"
)
_TERM = rf"(?:{'|'.join(name.lower() for name in NAMED)}|{_WORD})\.?(?:\^?-?[1-4])?"
_UNIT = re.compile(rf"(?:1 ?/ ?)?{_TERM}(?: ?[ /*·⋅-] ?{_TERM}){{0,3}}")
_IN = re.compile(r"(?:in|σε|se|units?:?|μον[αά]δ(?:α|ες):?) +", re.IGNORECASE)
_BRACKET = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
_WIDE_BRACKETS = str.maketrans("（）［］{}", "()[][]")
_AT_THE_END = re.compile(r"(?:(?:^|\s)(?:in|σε)\s|[,:]\s*|\s/\s*)([^\s,:]+?)[\s.?;:]*$", re.IGNORECASE)
_SCALE = re.compile(r"10 ?(?:\^|[⁻²³⁶])|[x×·] ?10|thousand|million|χιλι[αά]δ|εκατομμ", re.IGNORECASE)


@lru_cache(maxsize=1024)
def unit_alone(text: str) -> str:
    """The unit, if the text is nothing else.

    >>> unit_alone("(σε cm)"), unit_alone("N/mm²"), unit_alone("by hand")
    ('cm', 'N/mm²', '')
    """
    text = text.strip("()[] ")
    text = text[found.end() :] if (found := _IN.match(text)) else text
    return text if len(text) < 30 and _UNIT.fullmatch(fold(text).replace("−", "-")) else ""


@lru_cache(maxsize=1024)
def unit_in(title: str) -> str:
    """The unit, or the scale, that a heading or a question asks for.

    >>> unit_in("Length l [cm]"), unit_in("(μήκος σε cm)"), unit_in("Force, kN"), unit_in("(shear stress)")
    ('cm', 'cm', 'kN', '')
    """
    # `(h)` is a height and `(n)` a count.
    title = re.sub(r"\([nhsgkwj]\)", "", title[-200:].translate(_WIDE_BRACKETS))
    for piece in [*reversed(["".join(pair) for pair in _BRACKET.findall(title)]), title]:
        if is_scale(piece) and piece is not title:
            return piece
        ending = _AT_THE_END.search(piece)
        # After a comma, a single letter is a symbol: `height, h`.
        if ending and len(ending[1]) == 1 and ending[0][0] in ",:":
            ending = None
        if unit := unit_alone(piece) or (ending and unit_alone(ending[1])):
            return unit
    return ""


def is_scale(unit: str) -> bool:
    """`×10³ N` cannot be handed on as a unit."""
    return bool(_SCALE.search(unit))

"""Rules of good print that all writers share."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from grader.content.blocks import Inline, Rich, Strong
from grader.content.maths import Fenced, Fraction, Maths, MathsRow, Root, Scripts, Sign, Space

_UNIT = r"(?:[μµcdmk]?m|(?:da|k|M)?N|kp|k?g|t|[kMG]?Pa|bar|k?W|PS|HP|rpm|Hz|s|min|h|J|°C|%)(?![^\W²³⁴])"
_TIE = re.compile(
    rf"(?:^|(?<=\d)) (?={_UNIT})"
    r"|(?:(?<=\bISO|\bDIN)|(?<=\bEN|\bSt)|(?<=\bΕΛΟΤ)) (?=\d)"
    r"|(?<=\w) (?== \d)|(?<=\w =) (?=\d)"
)
_AFTER = frozenset(map(Sign, "+−±=≠≈<>≤≥→⇒,;"))
_BEFORE = _AFTER | {Sign("·"), Sign("×")}


@lru_cache(maxsize=4096)
def tied(text: str) -> str:
    """No line may end within 20 mm, ISO 286 or 1 kp = 9.81 N. A unit that opens the text follows mathematics."""
    return _TIE.sub("\u00a0", text)


def is_tall(part: Inline) -> bool:
    """Whether it holds a fraction, which within a line of text is set small."""
    return not isinstance(part, (str, Strong)) and _has_fraction(part)


def _has_fraction(node: Maths) -> bool:
    if isinstance(node, MathsRow):
        return any(map(_has_fraction, node.items))
    if isinstance(node, Root | Fenced):
        return _has_fraction(node.body)
    if isinstance(node, Scripts):
        return _has_fraction(node.base)
    return isinstance(node, Fraction)


def needs_headroom(part: Inline) -> bool:
    """A root's bar, or the upper of two deviations, reaches into the line above unless that line makes room."""
    if isinstance(part, MathsRow):
        return any(map(needs_headroom, part.items))
    if isinstance(part, Fenced):
        return needs_headroom(part.body)
    if isinstance(part, Scripts):
        return bool(part.above and part.below)
    return isinstance(part, Root)


def stands_alone(text: Rich) -> bool:
    """Whether a paragraph is mathematics with no words around it."""
    return not any(isinstance(part, Strong) or (isinstance(part, str) and part.strip(" .,;")) for part in text)


def in_paragraph(text: Rich) -> Rich:
    """Within a sentence a fraction takes a slash, so that it need not be set small."""
    if stands_alone(text):
        return text
    return tuple(part if isinstance(part, str | Strong) or not is_tall(part) else _slashed(part) for part in text)


def _slashed(node: Maths) -> Maths:
    match node:
        case Fraction(above, below):
            is_single = not isinstance(below, MathsRow | Fraction)
            return MathsRow((_held(above, _is_product(above)), Sign("/"), _held(below, is_single)))
        case MathsRow():
            # Brackets keep a/b apart from a neighbour that would seem to belong to a or b.
            items = (Sign("="), *flat(node), Sign("="))
            return MathsRow(
                tuple(
                    _held(item, not isinstance(item, Fraction) or (before in _BEFORE and after in _AFTER))
                    for before, item, after in zip(items, items[1:], items[2:], strict=False)
                )
            )
        case Root() | Fenced():
            return replace(node, body=_slashed(node.body))
        case Scripts(base):
            return replace(node, base=_held(base, not any(isinstance(part, Fraction) for part in flat(base))))
    return node


def _held(node: Maths, is_clear: bool) -> Maths:
    return _slashed(node) if is_clear else Fenced(_slashed(node))


def flat(node: Maths) -> Iterator[Maths]:
    if isinstance(node, MathsRow):
        for item in node.items:
            yield from flat(item)
    else:
        yield node


def _is_product(node: Maths) -> bool:
    if isinstance(node, MathsRow):
        return all(map(_is_product, node.items))
    return not isinstance(node, Fraction | Space) and (not isinstance(node, Sign) or node.text == "·")

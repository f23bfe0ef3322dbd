"""Read sizes and tolerance classes as people type them: ``Ø45H7/g6``, ``45 H7 g6``, ``45,5 h6``."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from grader.engine.errors import NoValue
from grader.engine.iso286 import check_pair, tolerance_class

# Of the small Greek letters only κ is sure: η, ν and ρ look like one Latin letter and are typed with another.
_LATIN = str.maketrans("ΑΒΕΖΗΚΜΝΡΤΥΧκ", "ABEZHKMNPTYXk")
_CLASS = r"[A-Za-z]+ ?[0-9]+(?![0-9])"
_CLASSES = re.compile(rf"(?P<first>{_CLASS})(?: ?[-–/\\:]? ?(?P<second>{_CLASS}))?")
_CALLOUT = re.compile(
    rf"[ØøΦφϕ⌀∅]? ?(?P<size>[0-9]{{1,9}}(?:[.,][0-9]{{1,6}})?) ?(?:mm ?)?{_CLASSES.pattern}(?: ?[,;] ?| |$)"
)
_THOUSANDS = re.compile(r"[1-3],[0-9]{3}")


@dataclass(frozen=True)
class Callout:
    """A nominal size in mm with the class of a hole, of a shaft, or of both."""

    size: Decimal
    hole: str | None
    shaft: str | None


def read_callouts(text: str) -> list[Callout]:
    """Every callout in the text. Anything else in it is refused.

    >>> [(str(callout.size), callout.hole, callout.shaft) for callout in read_callouts("Ø45H7/g6 29,5 n6")]
    [('45', 'H7', 'g6'), ('29.5', None, 'n6')]
    """
    typed = " ".join(text.split())
    latin = typed.translate(_LATIN)
    callouts: list[Callout] = []
    at = 0
    while at < len(latin) or not callouts:
        found = _CALLOUT.match(latin, at)
        if not found:
            rest = typed[at : at + 40]
            raise NoValue(
                f"Cannot read '{rest}'. Write a size in mm and then a class or a fit: 29 n6, 45 H7/g6.",
                f"Το «{rest}» δεν διαβάζεται. Γράψτε διάσταση σε mm και μετά κλάση ή συναρμογή: 29 n6, 45 H7/g6.",
            )
        callouts.append(Callout(_size(found["size"]), *_members(found)))
        at = found.end()
    return callouts


@lru_cache(maxsize=512)
def read_fit(text: str) -> tuple[str, str]:
    """The classes of the hole and the shaft in a fit without a size."""
    found = _CLASSES.fullmatch(" ".join(text.split()).translate(_LATIN))
    hole, shaft = _members(found) if found else (None, None)
    if hole is None or shaft is None:
        raise NoValue(
            f"'{text}' is no fit. Write the hole's class and the shaft's, without the size: H7/g6.",
            f"Το «{text}» δεν είναι συναρμογή. Γράψτε την κλάση της οπής και του άξονα, χωρίς τη διάσταση: H7/g6.",
        )
    return hole, shaft


def _size(text: str) -> Decimal:
    if _THOUSANDS.fullmatch(text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise NoValue(
            f"The size {text} can be read in two ways. Write {whole} or {decimal}.",
            f"Η διάσταση {text} διαβάζεται με δύο τρόπους. Γράψτε {whole} ή {decimal}.",
        )
    return Decimal(text.replace(",", "."))


def _members(found: re.Match[str]) -> tuple[str | None, str | None]:
    # Older texts write the hole JS as Js.
    names = [name.replace(" ", "").replace("Js", "JS") for name in (found["first"], found["second"]) if name]
    if len(names) == 2:
        check_pair(*names)
        return names[0], names[1]
    return (names[0], None) if tolerance_class(names[0]).is_hole else (None, names[0])

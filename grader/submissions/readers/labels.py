"""Answer labels as people type them: `1a`, `1Α)`, `(1.a)`, `Θέμα 1α`, `3`."""

import re
from dataclasses import dataclass

from grader.content.spelling import fold

_PROBLEM_WORD = (
    r"(?:answer|ans|question|problem|exercise|ex|task|part|q|θ[εέ]μα|[αά]σκηση|ερ[ωώ]τη(?:ση|μα)|απ[αά]ντηση"
    r"|πρ[οό]βλημα|ζ[ηή]τημα)"
)
# After 1az come 1ba to 1ez. They touch their number, and 1cm is a length unless a colon follows.
LETTERS = r"(?:a[a-z]|(?<=\d)(?:(?![cd]m)[b-e][a-z]|[cd]m(?=\s*[:=)]))|στ|[a-zα-ωάέ])"
_NUMBER = rf"(?P<word>{_PROBLEM_WORD}\.?\s*)?[(\[]?(?P<number>[0-9]{{1,3}})"
LETTERED = re.compile(
    rf"{_NUMBER}(?P<gap>[._-]?\(?|[.)]? {{1,3}}\(?|\))(?P<letters>{LETTERS})(?![^\W_])[΄'’]?", re.IGNORECASE
)
BARE = re.compile(rf"{_NUMBER}(?:(?<=\d)ο)?(?![^\W_])", re.IGNORECASE)
_CLOSING = re.compile(r"[\s*)\].:=]*")
_TITLE = re.compile(r"[)\].:=]*\s*(?:[(\[]|[-–—]\s)|[)\].:]+\s*\D")

_GREEK = dict(zip("αβγδε", "abcde", strict=True))
_LATER_GREEK = "ζηθικλμνξοπρστυφχψω"


@dataclass(frozen=True)
class Label:
    """`latin` is empty for a Greek letter after ε, which may stand for any of `meanings`."""

    typed: str
    latin: str
    meanings: tuple[str, ...] = ()


def make_label(number: str, letters: str) -> Label:
    typed, number, letters = number + letters, str(int(number)), fold(letters) or "a"
    if letters.isascii() or letters in _GREEK:
        return Label(typed, number + _GREEK.get(letters, letters))
    if letters not in _LATER_GREEK:
        return Label(typed, "")
    # Greek lists count α, β, γ, δ, ε, στ, ζ, and the alphabet has no στ.
    sixth = ord("f")
    places = [sixth] if letters == "στ" else [sixth + _LATER_GREEK.index(letters) + shift for shift in (0, 1)]
    return Label(typed, "", tuple(number + chr(place) for place in places))


def whole_label(text: str) -> Label | None:
    """The label that a cell, a key or a field's name consists of."""
    if found := re.fullmatch(r"([0-9]{1,3})([cd]m)", text):
        return make_label(found[1], found[2])
    if (found := LETTERED.match(text)) and _CLOSING.fullmatch(text, found.end()):
        return make_label(found["number"], found["letters"])
    if (found := BARE.match(text)) and _CLOSING.fullmatch(text, found.end()):
        return make_label(found["number"], "")
    return None


def leading_label(header: str) -> Label | None:
    """The label of a column whose header may go on with the question: `1a [MPa]`, `1α) Η τάση`."""
    if label := whole_label(header):
        return label
    if (found := LETTERED.match(header)) and (
        _TITLE.match(header, found.end()) or (" " not in found["gap"] and re.match(r"\s", header[found.end() :]))
    ):
        return make_label(found["number"], found["letters"])
    if (found := BARE.match(header)) and _TITLE.match(header, found.end()):
        return make_label(found["number"], "")
    return None

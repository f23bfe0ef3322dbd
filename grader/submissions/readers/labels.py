"""Answer labels as people type them: `1a`, `1Α)`, `(1.a)`, `Θέμα 1α`, `1.ii`, `II.a`, `3`, `1c [cm]`."""

import re
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from grader.content.spelling import fold
from grader.submissions.readers.units import unit_in

PROBLEM_WORD = (
    r"(?:answer|ans|question|problem|exercise|ex|task|part|q|θ[εέ]μα|[αά]σκηση|ερ(?:[ωώ]τη(?:ση|μα))?|απ[αά]ντηση"
    r"|πρ[οό]βλημα|ζ[ηή]τημα|thema|askisi)"
)
ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv")
# The Greek numerals from λα on. Several are also words, so they count only where they touch their number.
_LATE_NUMERAL = r"(?:ρ[ικλμνξοπϟ]?|[λμνξοπϟ])(?:στ|[αβγδεζηθ])?"
# After 1az come 1ba to 1ez. They touch their number, and 1cm is a length unless a colon follows.
LETTERS = (
    rf"(?:{'|'.join(numeral for numeral in reversed(ROMAN) if len(numeral) > 1)}|ιιι?|[ικ]?στ|[ικ][αβγδεζηθ]"
    rf"|a[a-z]|(?<=\d)(?:(?![cd]m)[b-e][a-z]|[cd]m(?=\s*[:=)])|{_LATE_NUMERAL})|[a-zα-ωάέ])"
)
_NUMBER = rf"(?P<word>{PROBLEM_WORD}\.?\s*)?[(\[]?(?P<number>[0-9]{{1,3}})"
LETTERED = re.compile(
    rf"{_NUMBER}(?P<gap>[._-]?\(?|[.)]? {{1,3}}\(?|\))(?P<letters>{LETTERS})(?![^\W_])[΄'’]?", re.IGNORECASE
)
BARE = re.compile(rf"{_NUMBER}(?:(?<=\d)[οo])?(?![^\W_])", re.IGNORECASE)
_CLOSING = re.compile(r"[\s*)\].:=]*")
_TITLE = re.compile(r"[)\].:=]*\s*(?:[(\[]|[-–—]\s)|[)\].:]+\s*\D")
_BRACKET_AT_END = re.compile(r"\s*(?:\([^()]+\)|\[[^\[\]]+\])[\s:=]*$")

_GREEK = dict(zip("αβγδε", "abcde", strict=True))
_ORDINALS = ("πρωτ", "δευτερ", "τριτ", "τεταρτ", "πεμπτ", "first", "second", "third", "fourth", "fifth")
_NUMERAL = r"(?-i:[IVXΙ]{1,4})"
_ORDINAL = r"(?:πρ[ωώ]τ|δε[υύ]τερ|τρ[ιί]τ|τ[εέ]ταρτ|π[εέ]μπτ)[οη]|first|second|third|fourth|fifth"
# Without a word before it, `I = 5` and `Ix: 5` are quantities.
_OTHER_NUMBER = re.compile(
    rf"(?P<word>{PROBLEM_WORD})\s+(?P<after>{_NUMERAL}(?=[a-hα-ε]?\b)|(?:{_ORDINAL})\b)"
    r"|(?P<theme>θ[εέ]μα|problem)\s+(?P<letter>(?-i:[A-EΑ-Ε]))\b[΄']?"
    rf"|(?P<before>\d\d?(?:[οoη]|st|nd|rd|th)|{_ORDINAL})\s+{PROBLEM_WORD}\b"
    rf"|(?P<alone>{_NUMERAL})(?=[.-](?:{LETTERS}|\d)\b| ?\(?(?-i:[a-hα-θ])[:)])",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Label:
    """`letters` are folded, and empty after a bare number. `unit` is one that stood beside the label."""

    typed: str
    number: str
    letters: str
    unit: str = ""

    @cached_property
    def key(self) -> str:
        """The label of the sheet, if it is certain. `counting.py` settles the others."""
        return self.number + _GREEK.get(self.letters, self.letters or "a")

    @property
    def is_certain(self) -> bool:
        return self.key.isascii() and self.letters not in ROMAN


@lru_cache(maxsize=1024)
def make_label(number: str, letters: str, gap: str = "") -> Label:
    folded = fold(letters)
    return Label(number + gap + letters, str(int(number)), "i" * len(folded) if folded in ("ιι", "ιιι") else folded)


def label_of(found: re.Match[str]) -> Label:
    """From a match of `LETTERED` or `BARE`."""
    groups = found.groupdict()
    return make_label(groups["number"], groups.get("letters", ""), groups.get("gap", ""))


def roman_number(text: str) -> int:
    """0 for what is no Roman numeral."""
    numeral = fold(text).replace("ι", "i")
    return ROMAN.index(numeral) + 1 if numeral in ROMAN else 0


def in_digits(line: str) -> str:
    """Write the problem's number that begins a line in digits.

    >>> in_digits("Θέμα II"), in_digits("I.a: 5"), in_digits("2ο Θέμα"), in_digits("I = 5")
    ('Θέμα 2', '1.a: 5', 'Problem 2', 'I = 5')
    """
    if not (found := _OTHER_NUMBER.match(line)):
        return line
    text, rest = fold(found["after"] or found["letter"] or found["before"] or found["alone"]), line[found.end() :]
    if found["letter"]:
        number = "abcde".index(_GREEK.get(text, text)) + 1
    elif digits := re.match(r"\d+", text):
        number = int(digits[0])
    else:
        number = roman_number(text) or next((at % 5 + 1 for at, s in enumerate(_ORDINALS) if text.startswith(s)), 0)
    if not number or re.match(r"[.-]\d", rest):
        return line
    word = "" if found["alone"] else f"{found['word'] or found['theme'] or 'Problem'} "
    return f"{word}{number}{rest}"


def whole_label(text: str) -> Label | None:
    """The label that a cell, a key or a field's name consists of, perhaps with a unit in brackets."""
    if found := re.fullmatch(r"([0-9]{1,3})([cd]m)", text):
        return make_label(found[1], found[2])
    text = in_digits(text)
    for pattern in (LETTERED, BARE):
        if not (found := pattern.match(text)):
            continue
        rest = text[found.end() :]
        if _CLOSING.fullmatch(rest):
            return label_of(found)
        if pattern is LETTERED and _BRACKET_AT_END.fullmatch(rest.lstrip(").:")) and (unit := unit_in(rest)):
            return replace(label_of(found), unit=unit)
    return None


def leading_label(header: str) -> Label | None:
    """The label of a column whose header may go on with the question: `1a [MPa]`, `1α) Η τάση`."""
    if label := whole_label(header):
        return label
    header = in_digits(header)
    found = LETTERED.match(header)
    if not found or not (
        _TITLE.match(header, found.end()) or (" " not in found["gap"] and re.match(r"[\s,/_]", header[found.end() :]))
    ):
        found = BARE.match(header)
        if not found or not _TITLE.match(header, found.end()):
            return None
    return replace(label_of(found), unit=unit_in(header[found.end() :].lstrip(").:/_ ")))

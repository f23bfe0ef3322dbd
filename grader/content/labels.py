"""Labels, and the letters of options. They may be printed in Greek; the record, the JSON and fields hold the Latin."""

import re
from string import ascii_lowercase, ascii_uppercase
from typing import Literal

Lettering = Literal["latin", "greek"]

_ONES = ("", "α", "β", "γ", "δ", "ε", "στ", "ζ", "η", "θ")
_TENS = ("", *"ικλμνξοπϟ")
_HUNDREDS = ("", *"ρστυφχψω")
GREEK_NUMERALS = tuple(hundreds + tens + ones for hundreds in _HUNDREDS for tens in _TENS for ones in _ONES)[1:]
"""Greek lists count α, β, γ, δ, ε, στ, ζ, η, θ, ι, ια, ιβ and so on."""
OPEN_MARK = "¶"
"""In a blank form it ends the comment above an open question's label, for a reader that does not have the exam."""
_LABEL = re.compile("([0-9]+)([a-z]+)")


def label(number: int, index: int) -> str:
    """The label of a problem's answer, counted from 0: 1a to 1z, then 1aa."""
    letters = ""
    while index >= 0:
        letters, index = ascii_lowercase[index % 26] + letters, index // 26 - 1
    return f"{number}{letters}"


def open_label(number: int) -> str:
    """An open question has no key, but its typed answer needs a label."""
    return label(number, 0)


def label_order(label: str) -> tuple[int, str, int, str]:
    """A sort key: 2a before 10a, and 1z before 1aa."""
    letters = label.lstrip("0123456789")
    number = label.removesuffix(letters)
    return len(number), number, len(letters), letters


def printed_label(label: str, lettering: Lettering) -> str:
    """
    >>> printed_label("2f", "greek"), printed_label("2k", "greek"), printed_label("2f", "latin")
    ('2στ', '2ια', '2f')
    """
    if lettering == "latin" or not (found := _LABEL.fullmatch(label)):
        return label
    place = 0
    for letter in found[2]:
        place = place * 26 + ascii_lowercase.index(letter) + 1
    return found[1] + GREEK_NUMERALS[place - 1] if place <= len(GREEK_NUMERALS) else label


def printed_options(text: str, lettering: Lettering) -> str:
    """One option's letter, or a theory question's whole key.

    >>> printed_options("F", "greek"), printed_options("A,C", "greek"), printed_options("1B,2A", "greek")
    ('στ', 'α,γ', '1β,2α')
    """
    if lettering == "latin":
        return text
    return re.sub("[A-Z]", lambda letter: GREEK_NUMERALS[ascii_uppercase.index(letter[0])], text)

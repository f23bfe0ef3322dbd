"""Which answer a Greek or Roman label means.

A sheet with Greek labels settles that 1ζ is the seventh. Otherwise only the file as a whole can tell.
"""

from collections.abc import Collection

from grader.content.labels import GREEK_NUMERALS, Lettering
from grader.content.labels import label as latin_label
from grader.submissions.readers.labels import ROMAN, Label

_ALPHABET = "αβγδεζηθικλμνξοπρστυφχψω"
# Beyond κθ, a lone λ or μ more likely counts by the alphabet.
_NUMERALS = GREEK_NUMERALS[: GREEK_NUMERALS.index("λ")]
# Each of these is also a Latin or a Greek letter.
_ROMAN_OR_LETTER = {"i": 0, "ι": 0, "v": 4, "x": 9}


def meanings(labels: Collection[Label], lettering: Lettering) -> dict[str, tuple[str, ...]]:
    """For each label's key, the labels of the sheet that it may stand for."""
    problems: dict[str, set[str]] = {}
    for label in labels:
        problems.setdefault(label.number, set()).update(filter(None, [label.letters]))
    return {
        label.key: (label.key,)
        if label.is_certain
        else tuple(latin_label(int(label.number), place) for place in _places(label, problems, lettering))
        for label in labels
    }


def _places(label: Label, problems: dict[str, set[str]], lettering: Lettering) -> list[int]:
    letters = label.letters
    is_roman = letters == "ι" and "ii" in problems[label.number]
    if letters in GREEK_NUMERALS and not is_roman and (lettering == "greek" or len(letters) > 1):
        return [GREEK_NUMERALS.index(letters)]
    if letters not in _ROMAN_OR_LETTER:
        return [ROMAN.index(letters)] if letters in ROMAN else _greek_places(letters, problems)
    as_roman = [_ROMAN_OR_LETTER[letters]]
    as_letter = [ord(letters) - ord("a")] if letters.isascii() else _greek_places(letters, problems)
    for used in (problems[label.number], set().union(*problems.values())):
        others = used - _ROMAN_OR_LETTER.keys()
        if others:
            return (as_roman if others & set(ROMAN) else []) + (as_letter if others - set(ROMAN) else [])
    # `1i` is how the sheet writes the ninth answer, but nobody answers only the ninth of several problems.
    if sum(letters in used for used in problems.values()) > 1:
        return as_roman
    return as_letter if label.typed == label.key else as_roman + as_letter


def _greek_places(letters: str, problems: dict[str, set[str]]) -> list[int]:
    compound = {each for used in problems.values() for each in used if len(each) > 1 and each in _NUMERALS}
    as_numeral = [_NUMERALS.index(letters)] if letters in _NUMERALS else []
    if len(letters) > 1 or letters not in _ALPHABET:
        return as_numeral
    place = _ALPHABET.index(letters)
    if compound and as_numeral and (letters != "κ" or compound != {"στ"}):
        return as_numeral
    if not compound and any(used >= {"ε", "ζ", "η"} for used in problems.values()):
        return [place]
    # Some go on by the alphabet after στ.
    return [place, place + 1]

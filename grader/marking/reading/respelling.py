"""Recognise a word that is misspelt, or Greek typed in Latin letters, among the few words that are expected."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

_LATIN = str.maketrans(dict(zip("αβγδεζηικλμνοπρσςτυφχω", "avgdeziiklmnoprsstufxo", strict=True)))
_LATIN |= str.maketrans({"θ": "th", "ξ": "ks", "ψ": "ps"})
_SOUNDS = [
    (re.compile(spellings), sound)
    for spellings, sound in (
        ("th", "8"),
        ("ph", "f"),
        ("[ck]h|[hx](?=t)|x", "k"),
        ("(?<=[ae])[uvy]", "f"),
        ("ai", "e"),
        ("[eo]i|[hy]|(?<!o)u", "i"),
        ("w", "o"),
        ("b", "v"),
        (r"(.)\1", r"\1"),
    )
]
_SHORTEST = 5
_SHORTEST_WITH_A_SLIP = 8


@lru_cache(maxsize=1024)
def _sound(word: str) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFD", word.lower()) if c.isalpha()).translate(_LATIN)
    for spellings, sound in _SOUNDS:
        letters = spellings.sub(sound, letters)
    return letters


def _one_slip_apart(first: str, second: str) -> bool:
    """One letter more, less or different. Not at the start, where a prefix such as α- reverses the meaning."""
    same = next((i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), len(second) - 1)
    first, second = first[same:], second[same:]
    return same >= 3 and (first[1:] in (second, second[1:]) or first == second[1:])


def respell(word: str, expected: Collection[str]) -> str:
    """The one expected word that sounds like this one or nearly so; else the word itself."""
    if len(word) < _SHORTEST:
        return word
    sound, sounds = _sound(word), {_sound(other): other for other in expected}
    if sound in sounds:
        return sounds[sound]
    near = [sounds[other] for other in sounds if len(other) >= _SHORTEST_WITH_A_SLIP and _one_slip_apart(sound, other)]
    return near[0] if len(near) == 1 else word

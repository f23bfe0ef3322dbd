"""Whether two rosters mean the same person by two names."""

import re
from difflib import SequenceMatcher
from functools import lru_cache

from grader.content.spelling import sound, words

# Greek needs two letters for these sounds, as in Ντίνος and Dinos.
_PAIRS = (("mp", "b"), ("mb", "b"), ("nt", "d"), ("nd", "d"), ("gk", "g"), ("ng", "g"), ("c", "k"))
_LIKENESS = 0.75
"""Nikos is Nikolaos, but Maria is not Marios."""


def may_be_same(first: str, second: str) -> bool:
    """True despite a slip of spelling, accents, the order of words, a middle name, an initial or the alphabet.

    >>> may_be_same("Δείγμα Ντίνος", "DINOS DEIGMA"), may_be_same("Anna Alpha", "Ben Alpha")
    (True, False)
    """
    fewer, more = sorted((words(first), words(second)), key=len)
    if not fewer or _run_together(fewer) & _run_together(more):
        return True
    unused = list(more)
    for word in sorted(fewer, key=len, reverse=True):
        partner = word if word in unused else next((other for other in unused if _is_alike(word, other)), None)
        if partner is None:
            return False
        unused.remove(partner)
    return True


def _run_together(parts: list[str]) -> set[str]:
    """Without spaces, starting from each word."""
    return {"".join(parts[at:] + parts[:at]) for at in range(len(parts))}


def sounds(name: str) -> tuple[str, ...]:
    """The words of a name, spelt alike in both alphabets."""
    return tuple(_sound(word) if word.isalpha() else word for word in words(name))


@lru_cache(maxsize=50_000)
def _sound(word: str) -> str:
    text = sound(word.replace("ph", "f"))
    for spelling, common in _PAIRS:
        text = re.sub(spelling, common, text)
    return text


def _is_alike(first: str, second: str) -> bool:
    if not (first.isalpha() and second.isalpha()):
        return False
    if min(len(first), len(second)) == 1:
        return _sound(first)[0] == _sound(second)[0]
    return max(_likeness(first, second), _likeness(_sound(first), _sound(second))) >= _LIKENESS


def _likeness(first: str, second: str) -> float:
    # The ratio depends on the order of its arguments.
    return max(SequenceMatcher(None, first, second).ratio(), SequenceMatcher(None, second, first).ratio())

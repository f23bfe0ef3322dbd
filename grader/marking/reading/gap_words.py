"""Read the words that a student writes into numbered gaps, with no list to choose from."""

import re
from difflib import SequenceMatcher

from grader.marking.reading.option_texts import ARTICLES
from grader.marking.reading.text import LATIN_CAPITALS, Unreadable, fold_upper, prepare, split_words, transliterated
from grader.messages import message

_NUMBER = re.compile(r"(?<![^\W\d])([0-9]+)(?:(?:st|nd|rd|th|ον|ο)\b(?=\W+[^\W\d]))?")
_BETWEEN = re.compile("[,;|/→]")
_AND = re.compile(r"(?i)\s(?:and|και)\s")
_EDGES = " ,;|/→.:=()[]\"'-_?!*"
_STEM = 4
_CLOSE = 0.7
"""The share of letters that two spellings of one word have in common, at the least."""


def read_gap_words(text: str, gaps: int) -> dict[int, str] | Unreadable:
    """The words in each gap, counted from 1. Gaps left open are missing."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
    unclear = Unreadable(message("reading.no_gap_words", count=gaps))
    lead, *numbered = _NUMBER.split(cleaned)
    if numbered:
        numbers, pieces = [int(number) for number in numbered[::2]], numbered[1::2]
        if lead.strip(_EDGES) or len(set(numbers)) < len(numbers) or not all(1 <= n <= gaps for n in numbers):
            return unclear
    else:
        numbers, pieces = list(range(1, gaps + 1)), _listed(cleaned.rstrip(" ,;."), gaps)
        if len(pieces) != gaps:
            return unclear
    bare = (re.sub(r"(?i)\s(?:and|και)$", "", piece.strip(_EDGES)).strip(_EDGES) for piece in pieces)
    return {number: piece for number, piece in zip(numbers, bare, strict=True) if piece} or unclear


def _listed(text: str, gaps: int) -> list[str]:
    if gaps == 1:
        return [text]
    pieces = _BETWEEN.split(text)
    if len(pieces) < gaps:
        pieces = [part for piece in pieces for part in _AND.split(piece) if part.strip()]
    return pieces if len(pieces) > 1 else re.split(r"\s+", text.replace(" - ", " "))


def is_same(typed: str, word: str) -> bool:
    """Capitals, accents, hyphens and an article do not count, except that a symbol such as H is not h."""
    if len(word) <= 2:
        return typed.translate(LATIN_CAPITALS) == word.translate(LATIN_CAPITALS)
    return _bare(typed) == _bare(word)


def is_close(typed: str, word: str) -> bool:
    """Whether it may be the word misspelt, inflected, in the other alphabet, or among other words."""
    if fold_upper(typed) == fold_upper(word):
        return True
    said, wanted = (
        [part for part in split_words(transliterated(text)) if fold_upper(part) not in ARTICLES]
        for text in (typed, word)
    )
    pairs = [("".join(said), "".join(wanted)), *((one, other) for one in said for other in wanted)]
    return any(
        one[:_STEM] == other[:_STEM] or SequenceMatcher(None, one, other).ratio() >= _CLOSE for one, other in pairs
    )


def _bare(text: str) -> str:
    first, *rest = split_words(fold_upper(text)) or [""]
    return "".join(rest if rest and first in ARTICLES else [first, *rest])

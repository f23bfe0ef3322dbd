"""Read which of a few named options was meant."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from grader.marking.reading.clauses import after_correction
from grader.marking.reading.respelling import respell
from grader.marking.reading.text import (
    DOUBTS,
    NEGATIONS,
    Unreadable,
    before_reason,
    clean,
    prepare,
    sentence,
    split_words,
    vocabulary,
)
from grader.marking.reading.verdicts import read_verdict
from grader.messages import message, verbatim

Options = tuple[tuple[str, tuple[str, ...]], ...]
Stems = tuple[str, ...]

_ENDINGS = sorted(
    vocabulary("ος ου ο οι ων ους η ης ες α ας ι ια ιο ιου ιων ιος ιας ιες εις εων εως ον s"), key=len, reverse=True
)
_WORD = re.compile(r"[^\W\d_]+")
_ARTICLES = vocabulary("the of with ο η το του της με")
_DENYING = vocabulary("not neither nor όχι ούτε oxi")
_AGAINST = NEGATIONS | DOUBTS | vocabulary("no without except than negative αρνητική αρνητικό όχι χωρίς εκτός oxi")


def read_choice(text: str, options: Mapping[str, Sequence[str]]) -> str | Unreadable:
    """The key of the one option that the text names. `options` gives each key's wordings, in any language."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
    listed = tuple((key, tuple(wordings)) for key, wordings in options.items())
    corrected = _read(after_correction(cleaned), listed)
    return corrected if isinstance(corrected, str) else _read(cleaned, listed)


def _stem(word: str) -> str:
    # Both spellings of σφικτή and of σύσφιγξη are current.
    word = word.replace("XT", "KT").replace("ΓΞ", "Ξ").replace(",", ".")
    return next((word[: -len(end)] for end in _ENDINGS if word.endswith(end) and len(word) - len(end) >= 2), word)


def _stems(text: str) -> Stems:
    return tuple(map(_stem, split_words(sentence(text))))


@lru_cache(maxsize=256)
def _phrases(options: Options) -> list[tuple[Stems, str]]:
    """Each wording with its key, whole and without the words that several options share ("fit")."""
    whole = [(_stems(clean(wording)), key) for key, wordings in options for wording in (key, *wordings)]
    shared = {stem for phrase, key in whole for stem in phrase if any(stem in p for p, k in whole if k != key)}
    short = [(tuple(stem for stem in phrase if stem not in shared), key) for phrase, key in whole]
    weak = {_stem(word) for word in _ARTICLES | _AGAINST}
    return [entry for entry in whole if entry[0]] + [entry for entry in short if not weak.issuperset(entry[0])]


@lru_cache(maxsize=2048)
def _read(text: str, options: Options) -> str | Unreadable:
    # Case and signs count only here, for options such as H and h, or + and -.
    exact = [key for key, wordings in options if text.rstrip(".") in map(clean, (key, *wordings))]
    if len(exact) == 1:
        return exact[0]
    if {key for key, _ in options} == {"yes", "no"}:
        return read_verdict(text)
    expected = [word for key, wordings in options for word in split_words(" ".join((key, *wordings)))]
    known = {stem for phrase, _ in _phrases(options) for stem in phrase}
    text = _WORD.sub(lambda word: word[0] if known.issuperset(_stems(word[0])) else respell(word[0], expected), text)
    text = _without_denied(text, options)
    said = before_reason(split_words(sentence(text)))
    named, covered = _named(tuple(map(_stem, said)), options, text)
    if len(named) == 1 and _AGAINST.isdisjoint(word for place, word in enumerate(said) if place not in covered):
        return named.pop()
    listed = verbatim(_listing(options, greek=False), _listing(options, greek=True))
    if len(named) > 1:
        return Unreadable(message("reading.several_choices", options=listed))
    return Unreadable(message("reading.no_choice", options=listed))


def _without_denied(text: str, options: Options) -> str:
    """Drop the start of "not clearance, it is transition", where only other options are denied."""
    kept, denied = [], set()
    for clause in re.split(r"[,;:] ", text):
        said = split_words(sentence(clause))
        named, covered = _named(tuple(map(_stem, said)), options, clause)
        rest = {word for place, word in enumerate(said) if place not in covered}
        if named and 0 not in covered and rest <= _DENYING and said.count(said[0]) == 1:
            denied |= named
        else:
            kept.append(clause)
    remainder = ", ".join(kept)
    return remainder if denied and denied.isdisjoint(_named(_stems(remainder), options, remainder)[0]) else text


def _named(stems: Stems, options: Options, text: str) -> tuple[set[str], set[int]]:
    """The options named, and the places of the words that name them. A wording inside a longer one does not count."""
    spans = [
        (set(range(start, start + len(phrase))), key)
        for phrase, key in _phrases(options)
        for start in range(len(stems))
        if stems[start : start + len(phrase)] == phrase
        # A lone letter with words after it is more likely the article "a" or "η".
        and not (len(phrase) == len(phrase[0]) == 1 and phrase[0].isalpha() and _is_article(start, stems, text))
    ]
    spans = [(span, key) for span, key in spans if not any(span < other for other, _ in spans)]
    return {key for _, key in spans}, {place for span, _ in spans for place in span}


def _is_article(place: int, stems: Stems, text: str) -> bool:
    if place == len(stems) - 1 or stems[place] not in "AHOI":
        return False
    return bool(re.search(r"(?:^[AΗΟI]|\b[aηοI]) (?!(?:or|and|is|because|και|είναι|γιατί)\b)[^\W\d]{2}", text))


def _listing(options: Options, *, greek: bool) -> str:
    """One wording of each option, in the reader's language where it has one."""
    return ", ".join(
        next((wording for wording in wordings if bool(re.search("[α-ω]", wording)) == greek), key)
        for key, wordings in options
    )

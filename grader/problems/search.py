"""Find texts by words as people type them: everyday or inflected, in Greek, Greeklish or English."""

import re
from functools import cache

from grader.content.spelling import fold, is_greek, latin, words
from grader.files.locations import BANK
from grader.files.yamlfile import read_yaml

_GREEK_FOR = {
    "th": "θ|τη", "ps": "ψ|πσ", "ks": "ξ|κσ", "ch": "χ", "kh": "χ", "ph": "φ|πη", "mp": "μπ", "mb": "μπ|μβ", "nt": "ντ",
    "nd": "ντ|νδ", "gk": "γκ|γγ", "ng": "γκ|γγ", "ou": "ου", "oy": "ου", "ai": "αι|ε", "ei": "ει|ι", "oi": "οι",
    "a": "α", "b": "β|μπ", "c": "κ|ψ|σ", "d": "δ|ντ", "e": "ε|αι", "f": "φ|υ", "g": "γ|γκ", "h": "η|χ",
    "i": "ι|η|υ|ει|οι", "j": "ξ|τζ", "k": "κ", "l": "λ", "m": "μ", "n": "ν", "o": "ο|ω", "p": "π", "r": "ρ", "s": "σ",
    "t": "τ", "u": "υ|ου|θ", "v": "β|υ|ω", "w": "ω|ο", "x": "χ|ξ", "y": "υ|ι|η|ψ", "z": "ζ", "3": "ξ", "8": "θ",
}  # fmt: skip
"""What each group of Latin letters can stand for: by sound, by shape or by its key on the keyboard."""
_LATIN_GROUP = re.compile("|".join([*_GREEK_FOR, "."]))
_TYPED_ENDING = re.compile(r"(?<=..)((?<=m)at(a|os|[ow]n)|(?<![tck])h[sn]?|(?!eas?$)[aeiouwy]+[sn]?)$")
"""A word in -έας keeps its ε, so that τριβέας (a bearing) is not taken for τριβή (friction)."""
_GREEK_ENDING = r"(ατ(α|οσ|ων)|(α|ε|η|ι|ο|υ|ου|οι|ει|ια|ιε|ιου|εω)σ?|[ει]?ων)?\b"
_LONG_STEM = 5
"""One of this many letters is unlikely to begin an unrelated word."""


class Query:
    def __init__(self, typed: str) -> None:
        self._phrase = fold(typed).strip()
        # A word of one or two letters beside longer ones is an article or the like.
        meant = [word for word in words(typed) if len(word) > 2 or word.isdigit()] or words(typed)
        # An id, such as keys/check, is meant letter for letter.
        patterns = [] if "/" in typed else [re.compile(_typed(word)) for word in meant]
        self._words = [(forms, _with_synonyms(forms)) for forms in patterns]

    def fits(self, heading: str, body: str = "") -> bool:
        """Whether every word is there. In a body synonyms would mislead: rivets too have a bearing stress."""
        heading, body = fold(heading), fold(body)
        found = (synonyms.search(heading) or forms.search(body) for forms, synonyms in self._words)
        return bool(self._words) and all(found)

    def is_in(self, text: str) -> bool:
        """Letter for letter, also inside a word."""
        return self._phrase in fold(text)


def _with_synonyms(forms: re.Pattern[str]) -> re.Pattern[str]:
    groups = (group for group in _groups() if any(map(forms.fullmatch, group)))
    return re.compile("|".join([forms.pattern, *(_listed(synonym) for group in groups for synonym in group)]))


@cache
def _groups() -> list[list[str]]:
    return [[fold(word.text()) for word in group.items()] for group in read_yaml(BANK / "synonyms.yaml").items()]


def _typed(word: str) -> str:
    """Latin letters may be English or Greeklish."""
    return rf"\b({_greek(word)}|{_english(word)})"


def _listed(phrase: str) -> str:
    return r"\b" + r"\W+".join(map(_greek if is_greek(phrase) else _english, phrase.split()))


def _greek(word: str) -> str:
    """A Greek word goes through Latin letters too, so that a wrong ι, η or υ does no harm."""
    stem = re.sub(r"([a-z])\1", r"\1", _TYPED_ENDING.sub("", latin(word)))
    groups = _LATIN_GROUP.findall(stem)
    letters = "".join(f"({_GREEK_FOR.get(group, re.escape(group))}){{1,2}}" for group in groups)
    if len(groups) >= _LONG_STEM:
        return rf"{letters}\w*"
    # Without an ending, the shortest stems are articles and the like.
    return letters + (r"(?=\w)" if len(groups) < 3 else "") + _GREEK_ENDING


def _english(word: str) -> str:
    return re.escape(re.sub(r"(?<=...)(ies|es|(?<!s)s|e|(?<!e)y)$", "", word)) + r"(e|es|s|y|ies|ed|ing|ings)?\b"

"""What every reader does first: bound the text and reduce its many spellings of one character to one."""

import re
import unicodedata
from dataclasses import dataclass
from itertools import product
from typing import Literal

from grader.files.limits import ANSWER_CHARACTERS
from grader.messages import Message, message


@dataclass(frozen=True)
class Unreadable:
    reason: Message
    """Says what to type instead."""
    kind: Literal["ambiguous", "malformed", "unexpected"] = "unexpected"
    """It has no one result; its number is broken; or it is not what this question asks, and may suit another."""


SEVERAL = Unreadable(message("reading.several"), "ambiguous")
NO_RESULT = Unreadable(message("reading.no_result"), "ambiguous")

LATIN_CAPITALS = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEZHIKMNOPTYX")
_MARKS = {
    "-": "−⁃˗➖",
    "*": "×✕⨯∗·\u0387⋅∙•",
    "/": "⁄∕",
    "°": "º˚ᵒ",
    "'": "′’‘΄´`ʹ\u0374",
    '"': "″“”«»",
    "Ø": "ø⌀∅",
    "≈": "≅≃",
    "~": "∼",
    "≥": "⩾≧",
    "≤": "⩽≦",
    "→": "⇒⟶⟹⇨➔➜➝➡⇔↔∴\uf0e0\uf0e8",  # The last two are the arrows that Word's autocorrect makes.
    "": "\ufe0e\ufe0f\u034f\u115f\u1160\u3164\uffa0\u2800",
}
_PLAIN = {variant: mark for mark, variants in _MARKS.items() for variant in variants}
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+")
_LOWERED = re.compile("[₀-₉]+")
_DIGRAPHS = {"->": "→", "=>": "→", ">=": "≥", "<=": "≤", "=<": "≤", "!=": "≠", "<>": "≠", "~=": "≈", "=~": "≈"}
_DIGRAPH = re.compile("<?[-=]{1,3}>|[<>!~]=|=[<~]|<>")
_GAP_BETWEEN_DIGITS = re.compile(r"(?<=\d)(?:\s{2,}|[^\S ])(?=\d)")
_WORD = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)?")
_HEADING = re.compile(r"\s*\[((?:[^\[\]]|\[[^\[\]]*\])*)\] ?=(?!>)\s*")
_GREEKLISH = dict(zip("αγδεζικλμνοπρσςτφ", "agdeziklmnoprsstf", strict=True)) | {
    "β": "v b", "η": "i h", "θ": "th", "ξ": "ks x", "υ": "y i u", "χ": "x h ch", "ψ": "ps", "ω": "o w",
}  # fmt: skip
_SHORTEST_GREEKLISH = 4
"""Shorter Greek words in Latin letters are too often English words or symbols."""
_LATIN_V_IN_GREEK = re.compile("(?<=[α-ω])[vu]|[vu](?=[α-ω])")


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    category = unicodedata.category(character)
    if category == "Pd":
        return "-"
    if category == "Cf":
        return ""
    form = unicodedata.normalize("NFKC", character)
    # Kept apart, or 1½ would become 11/2.
    return f" {form.replace('⁄', '/')} " if category == "No" else form


def clean(text: str) -> str:
    """The text on one line, without invisible characters, with one form of each sign and ``^`` for raised digits."""
    if not text.isascii():
        text = _RAISED.sub(lambda run: "^" + unicodedata.normalize("NFKC", run[0]), text)
        text = _LOWERED.sub(lambda run: "_" + unicodedata.normalize("NFKC", run[0]), text)
        text = unicodedata.normalize("NFC", "".join(c if c < "\x80" or "Α" <= c <= "ω" else _plain(c) for c in text))
    if not text.isprintable():
        text = "".join("\n" if unicodedata.category(c) == "Cc" else c for c in text)
    # One space may group thousands; a tab, a new line or a wider gap parts two numbers.
    text = " ".join(_GAP_BETWEEN_DIGITS.sub("; ", text).split())
    return _DIGRAPH.sub(lambda sign: _DIGRAPHS.get(sign[0], "→"), text)


def fold_upper(text: str) -> str:
    """Cleaned text in capitals without accents, with Greek letters that look Latin made Latin."""
    if text.isascii():
        return text.upper()
    bare = "".join(c for c in unicodedata.normalize("NFD", text) if c not in "\u0300\u0301\u0308\u0313\u0314\u0342")
    bare = _LATIN_V_IN_GREEK.sub(lambda letter: "ν" if letter[0] == "v" else "υ", bare)
    return unicodedata.normalize("NFC", bare).upper().translate(LATIN_CAPITALS)


def split_words(text: str) -> list[str]:
    return _WORD.findall(text)


def vocabulary(listing: str) -> frozenset[str]:
    """The folded forms of the words in a listing, the Greek ones also as they are typed in Latin letters."""
    return frozenset(fold_upper(listing).split()).union(*map(_greeklish, listing.split()))


def _greeklish(word: str) -> list[str]:
    letters = [letter for letter in unicodedata.normalize("NFD", word) if letter.isalpha()]
    if len(letters) < _SHORTEST_GREEKLISH or not all(letter in _GREEKLISH for letter in letters):
        return []
    return ["".join(parts).upper() for parts in product(*(_GREEKLISH[letter].split() for letter in letters))]


def transliterated(text: str) -> str:
    """In small letters without accents, and the Greek ones as they are most often typed in Latin letters."""
    letters = (letter for letter in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(letter))
    return "".join(_GREEKLISH[letter].split()[0] if letter in _GREEKLISH else letter for letter in letters)


NEGATIONS = vocabulary("not non never cannot cant isnt doesnt dont wont neither nor δεν δε μη μην ούτε den")
DOUBTS = vocabulary("or either maybe perhaps if unless whether είτε ίσως μήπως αν εάν isos")
REASONS = vocabulary("because since γιατί επειδή διότι αφού καθώς giati epeidi")
CONCLUSIONS = vocabulary("so therefore thus hence άρα επομένως οπότε συνεπώς δηλαδή δηλ ara")


def sentence(text: str) -> str:
    """Folded text in which "doesn't" ends in NOT and the Greek "ή" is OR, which folding would make the article."""
    return re.sub(r"N'T\b", " NOT", fold_upper(re.sub(r"(?i)\bή\b", "or", text)))


def before_reason(said: list[str]) -> list[str]:
    """The words up to "because": the reason for an answer often names the other answers."""
    return said[: next((place for place, word in enumerate(said) if place and word in REASONS), len(said))]


def split_heading(text: str) -> tuple[str, str]:
    """What a file's reader found beside the answer, and the typed text: cm and 5.1 for ``[cm] = 5.1``."""
    found = _HEADING.match(text)
    # "[1] = B, [2] = A" is a student's own list of pairs.
    if not found or (found[1].isdigit() and re.search(r"\[[0-9]+\]", text[found.end() :])):
        return "", text
    inner, typed = split_heading(text[found.end() :]) if len(text) <= ANSWER_CHARACTERS else ("", text)
    return f"{found[1]}, {inner}" if inner else found[1].strip(), typed


def prepare(text: str) -> str | Unreadable:
    """The cleaned text without its heading, unless there is too much of it or none."""
    if len(text) > ANSWER_CHARACTERS:
        return Unreadable(message("reading.too_long", limit=ANSWER_CHARACTERS))
    return clean(split_heading(text)[1]) or Unreadable(message("reading.empty"))

"""Symbols as a textbook prints them, and the names that stand for them in a problem file."""

import keyword
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field

from grader.content.spelling import SPOKEN
from grader.errors import InputError
from grader.messages import listing, message

LETTER = "A-Za-zΆΈ-ώµϕϑϵϱℓ∆"
SYMBOL = rf"[{LETTER}][{LETTER}0-9]*['′’΄]*(?:_\{{[^{{}}]+\}}|(?:_[{LETTER}0-9]+)+|[₀-₉]+)?['′’΄]*"
WORDS = {word: word for word in ("and", "or", "not", "if", "else", "in", "true", "false", "pi")} | {
    "π": "pi", "και": "and", "ή": "or",
}  # fmt: skip
"""Those of formulas, which can be no symbol."""
_SAME = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοµϕϑϵϱ∆′’΄", "ABEZHIKMNOPTYXoμφθερΔ'''", "{} ")
"""Letters that no reader can tell apart. Those that are merely alike, such as ν and v, stay two symbols."""
_ALIKE = str.maketrans("αβγεηικνρτυχω", "abyenikvptuxw", "_")
_SOUNDS = str.maketrans(SPOKEN)
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}")
_IN_TAG = re.compile(rf"""\.\w+|"[^"]*"|'[^']*'|\d[\w.]*|\b(?:elif|endif)\b|(?P<symbol>{SYMBOL})""")


def tidy(symbol: str) -> str:
    """As the file holds it: d₁ is d_1."""
    symbol = re.sub("[’΄]", "'", unicodedata.normalize("NFC", symbol))
    return re.sub("[₀-₉]+", lambda found: "_" + found[0].translate(_LOWERED), symbol)


def look(symbol: str) -> str:
    """The same for symbols that print the same."""
    plain = tidy(symbol).translate(_SAME)
    return plain.replace("'", "") + "'" * plain.count("'")


def is_symbol(text: str) -> bool:
    return re.fullmatch(SYMBOL, text) is not None and text not in WORDS


def name_for(symbol: str, taken: Collection[str]) -> str:
    """A name in Latin letters that nothing else has.

    >>> name_for("τ_επ", ()), name_for("Δl", ()), name_for("d'", ()), name_for("d", ["d"])
    ('tau_ep', 'Delta_l', 'd_prime', 'd_b')
    """
    base, _, index = look(symbol).replace("'", "_prime").partition("_")
    if len(re.findall("[Α-ω]", base)) == 1:
        base = re.sub("[Α-ω]", lambda found: f"_{_letter_name(found[0])}_", base)
    sounded = "".join(c if c.isascii() else c.lower() for c in unicodedata.normalize("NFD", f"{base}_{index}"))
    stem = "_".join(re.findall("[A-Za-z0-9]+", re.sub("[\u0300-\u036f]", "", sounded).translate(_SOUNDS))) or "value"
    name, ending = stem, ""
    while name in taken or keyword.iskeyword(name) or name.lower() in (*WORDS, "row", "none", "self", "elif", "endif"):
        ending += "b"
        name = f"{stem}_{ending}"
    return name


def _letter_name(letter: str) -> str:
    name = unicodedata.name(letter).rpartition(" ")[2]
    return name.title() if letter.isupper() else name.lower()


@dataclass
class Symbols:
    typed: dict[str, str] = field(default_factory=dict)
    """What is typed for each name."""

    def find(self, symbol: str) -> str | None:
        return next((name for name, own in self.typed.items() if look(own) == look(symbol)), None)

    def name(self, symbol: str) -> str:
        if name := self.find(symbol):
            return name
        blurred = look(symbol).translate(_ALIKE).casefold()
        if alike := [own for own in self.typed.values() if look(own).translate(_ALIKE).casefold() == blurred]:
            raise InputError(message("authoring.alike_symbol", symbol=symbol, alike=" / ".join(alike)))
        known = listing(list(self.typed.values()), 25) or "–"
        raise InputError(message("authoring.unknown_symbol", symbol=symbol, known=known))

    def text_for_file(self, text: str) -> str:
        """A running text, with names in the place of the symbols between its double braces."""

        def named(found: re.Match[str]) -> str:
            return self.name(found[0]) if found["symbol"] and found[0] not in WORDS else found[0]

        return _TAG.sub(lambda tag: _IN_TAG.sub(named, tag[0]), text)

    def text_for_form(self, text: str) -> str:
        def spelt(found: re.Match[str]) -> str:
            symbol = self.typed.get(found[0], found[0])
            return f"{symbol} " if symbol.endswith("}") and found.string.startswith("}", found.end()) else symbol

        return _TAG.sub(lambda tag: _IN_TAG.sub(spelt, tag[0]), text)

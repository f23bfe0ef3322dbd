"""What a reader may know of a question, and whose quantity a label such as ``Ft`` or "allowable" names."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto

from grader.marking.reading.text import LATIN_CAPITALS, fold_upper, split_words, vocabulary


class Role(Enum):
    """The earlier in this list, the likelier a value is the answer."""

    ASKED = auto()
    """The step's own symbol."""
    LIKELY = auto()
    """Its symbol cut short, such as d for d_min, or a word of its prompt."""
    UNNAMED = auto()
    UNSURE = auto()
    """A symbol that the problem does not have, or another quantity's that has the same letter as the asked one."""
    OTHER = auto()
    REFERENCE = auto()
    """The number of a table, a page or a standard."""


@dataclass(frozen=True)
class Names:
    """How some quantities are called on the sheet, in both languages."""

    symbols: frozenset[str] = frozenset()
    stems: frozenset[str] = frozenset()

    @classmethod
    def of(cls, symbols: Iterable[str], prompts: Iterable[str] = ()) -> "Names":
        return cls(frozenset(map(_spelt, symbols)), frozenset(stem for text in prompts for stem in stems(text)))


@dataclass(frozen=True)
class Asked:
    """It never holds the key, so the key cannot decide which number is read."""

    unit: str = ""
    conventions: frozenset[str] = frozenset()
    """Of "kp=daN" and "HP=PS"."""
    own: Names = Names()
    others: Names = Names()
    known: Callable[[], Iterable[tuple[float, str]]] = tuple
    """The student's givens and earlier answers, each with its unit."""
    is_exact: bool = False
    is_picked: bool = False
    """A count or a standard size, which a student reaches by rounding."""
    is_signed: bool = False

    @property
    def is_about_limit(self) -> bool:
        return not _LIMITS.isdisjoint(self.own.stems)

    def role(self, label: str) -> Role:
        said = split_words(fold_upper(label))
        if said and said[-1] in _REFERENCES:
            return Role.REFERENCE
        is_limit = not _LIMITS.isdisjoint(stems(label))
        if is_limit and not self.is_about_limit:
            return Role.OTHER
        last = label.rpartition(" ")[2]
        symbol = _spelt(last) if self.is_symbol(last) else _symbol(label)
        role = self._role_of_symbol(symbol) if symbol else Role.UNNAMED
        if role not in (Role.UNNAMED, Role.UNSURE):
            return role
        named = stems(label)
        if named & (self.others.stems - self.own.stems):
            return Role.UNSURE
        return Role.LIKELY if role is Role.UNNAMED and (named & self.own.stems or is_limit) else role

    def with_whole_symbols(self, text: str) -> str:
        """The text with C_req,2 and So spelt so that they are not taken for a list and for the word "so"."""
        if "=" not in text:
            return text

        def joined(found: re.Match[str]) -> str:
            symbol = found[0]
            return f"{symbol[0]}_{symbol[1:]}".replace(",", "_") if self.is_symbol(symbol) else symbol

        return _BEFORE_EQUALS.sub(joined, text)

    def is_symbol(self, text: str) -> bool:
        return self.is_own_symbol(text) or _spelt(text) in self.others.symbols

    def is_own_symbol(self, text: str) -> bool:
        return _spelt(text) in self.own.symbols

    def _role_of_symbol(self, symbol: str) -> Role:
        loose, own = _loose(symbol), [_loose(name) for name in self.own.symbols]
        if symbol in self.own.symbols:
            return Role.ASKED
        if symbol in self.others.symbols or loose in map(_loose, self.others.symbols):
            return Role.UNSURE if any(name[:1] == loose[:1] for name in own) else Role.OTHER
        if loose in own or any(name.startswith(loose) or _QUALIFIER.sub("", loose) == name for name in own):
            return Role.LIKELY
        return Role.OTHER if len(loose) > 2 and loose.endswith("ep") else Role.UNSURE


def stems(text: str) -> set[str]:
    """The starts of the long words, which Greek endings leave alone."""
    return {fold_upper(word)[:5] for word in split_words(text) if len(word) >= (5 if word.isascii() else 4)}


_LIMITS = stems("allowable allowed permissible permitted limit επιτρεπόμενη epitrepomeni όριο ορίου") | {"ORIO"}
_REFERENCES = vocabulary(
    """table page figure fig eq equation question part exercise problem step row din iso skf bearing
    πίνακας πίνακα πιν σελίδα σελ σχήμα σχέση ερώτημα ερώτηση άσκηση θέμα στο ρουλεμάν έδρανο"""
)
_PLAIN_WORDS = vocabulary(
    """i we it to up so of at as an the got get need ans be say its only just least that this also
    το τα τη την τον οι θα σε στα στη έχω έχει ίσο ίση ίσος απ"""
)
_LETTER_NAMES = {"sigma": "σ", "tau": "τ", "omega": "ω", "alpha": "α", "beta": "β", "eta": "η", "delta": "δ"}
_LETTER_NAME = re.compile("^(?:" + "|".join(_LETTER_NAMES) + ")")
_LAST_SYMBOL = re.compile(r"(?:^| )\\?([^\W\d_][\w,{}']*)$")
_BEFORE_EQUALS = re.compile(r"\b(?:[^\W\d]\w*,\w+|So)(?= ?=)")
_ALLOWABLE = re.compile(r"(?<=.)(?:allow|all|επιτρ|επ|zul|perm)$")
_QUALIFIER = re.compile("(?:max|min|req|ap|tot|ol)$")
_IN_LATIN = str.maketrans("αβγδεζηικλμνοπρστυχωℓ", "abgdezniklmvoppstyxwl")


def _spelt(symbol: str) -> str:
    """One spelling for σ_επ, σεπ and sigma_allow."""
    symbol = re.sub(r"[\s_,{}\\]", "", symbol).replace("ℓ", "l").replace("′", "'").translate(LATIN_CAPITALS)
    return _ALLOWABLE.sub("ep", _LETTER_NAME.sub(lambda name: _LETTER_NAMES[name[0]], symbol))


def _loose(symbol: str) -> str:
    """As it is typed in haste: in small Latin letters."""
    return symbol.lower().translate(_IN_LATIN)


def _symbol(label: str) -> str:
    """The symbol that ends a label, unless that is an ordinary word."""
    found = _LAST_SYMBOL.search(re.sub(r" (?=(?:min|max|επ|απ)$)| ?[(\[].*[)\]]$", "", label))
    if not found or (len(found[1]) > 1 and fold_upper(found[1]) in _PLAIN_WORDS):
        return ""
    symbol = _spelt(found[1])
    is_word = found[1].isalpha() and len(_QUALIFIER.sub("", _loose(symbol)).removesuffix("ep")) > 3
    return "" if is_word else symbol

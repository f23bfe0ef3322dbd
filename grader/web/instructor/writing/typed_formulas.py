"""Formulas and numbers between the form and the file. Whatever could be read in two ways is refused."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from grader.errors import InputError
from grader.messages import Language, message
from grader.web.instructor.typed_numbers import number_for_file, number_for_form
from grader.web.instructor.writing.symbols import SYMBOL, WORDS, Symbols, look

_TOKEN = re.compile(
    rf"""(?P<space>\s+)
    |(?P<quoted>"[^"]*"|'[^']*')
    |(?P<unit>\[[^\[\]]*\])(?#only after a number or a list: see `_tokens`)
    |(?P<number>(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<column>[a-z][a-z0-9_]+\.[A-Za-z]\w*)
    |(?P<word>{SYMBOL})
    |(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|°)
    |(?P<sign>[-+*/^()\[\],;<>=!·×⋅∙∗÷–−≠≤≥√∛])
    |(?P<stray>.)""",
    re.VERBOSE,
)
_CALLED = re.compile(r"\s*\(")
_CALLED_WITH_POWER = re.compile(r"\s*(?:[⁻¹²³⁴]+|(?:\^|\*\*)\s*(?:-?\d|\(-1\)))\s*\(")
_KEY = re.compile(r"\s*=(?!=)")
_OF_ONE_VALUE = (
    "sqrt", "cbrt", "exp", "ln", "lg", "log10", "abs", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh",
    "tanh", "radians", "ημ", "συν", "εφ",
)  # fmt: skip
_ROUNDINGS = ("ceil", "floor", "round")
"""They mostly take one value."""
_FRACTION_AS_POWER = re.compile(
    r"(?:\^|\*\*)\s*([-−–]?(?:1\s*/\s*[\w.,]*\w|(?:2|4|10)\s*/\s*3(?![\d.,])|3\s*/\s*2(?![\d.,])))"
)
"""A book's (C/P)^10/3 has the whole fraction as its power, but d^2/4 has not."""
_UNIT_WORDS = {
    "σ.α.λ.": "rpm", "σαλ": "rpm", "στροφές": "rev", "στρ.": "rev", "λεπτό": "min", "λεπτά": "min", "ώρες": "h",
    "μοίρες": "°", "º": "°", "˚": "°", "RPM": "rpm",
}  # fmt: skip
_UNIT_WORD = re.compile("|".join(map(re.escape, _UNIT_WORDS)))


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    within: str = ""
    """The list or function in whose brackets it stands, if a comma may part two values there."""


def unit_for_file(typed: str) -> str:
    """A dash means none, and a Greek keyboard gives κΝ for kN. Other Greek words stay, for the error to quote."""
    spelt = _UNIT_WORD.sub(lambda found: _UNIT_WORDS[found[0]], typed.strip("-–"))
    return re.sub(r"κ(?![ά-ώ])", "k", re.sub(r"(?<=[A-Za-zΡ])α", "a", spelt))


def formula_for_file(typed: str, symbols: Symbols, spelling: Language) -> str:
    tokens = list(_tokens(unicodedata.normalize("NFC", typed).replace("•", "·")))
    has_semicolons = any(token.text == ";" for token in tokens)
    if sum((token.text == "(") - (token.text == ")") for token in tokens):
        raise InputError(message("authoring.brackets"))
    if fraction := _FRACTION_AS_POWER.search(typed):
        raise InputError(message("authoring.which_power", fraction=fraction[1]))
    parts, value_before = [], ""
    for token in tokens:
        kind, text = token.kind, token.text
        is_operator = WORDS.get(text) in ("and", "or", "not", "if", "else", "in")
        is_value = kind in ("number", "word", "column", "quoted") and not is_operator
        if value_before and (is_value or (kind == "function" and not is_operator) or text in "(√∛"):
            raise InputError(message("authoring.missing_sign", left=value_before, right=text))
        if kind == "stray":
            raise InputError(message("authoring.stray_sign", sign=text))
        if kind == "function" and text == "log":
            raise InputError(message("authoring.which_logarithm"))
        if kind == "number":
            is_decimal = has_semicolons or not token.within or (spelling == "el" and token.within in _ROUNDINGS)
            if "," in text and not is_decimal:
                raise InputError(message("authoring.which_comma", text=text))
            if (letter := re.search("[eE]", text)) and symbols.find(letter[0]) and re.search("[+-]", text):
                raise InputError(message("authoring.missing_sign", left=text[: letter.start()], right=letter[0]))
            parts.append(number_for_file(text, spelling))
        elif kind == "word" or (kind == "function" and symbols.find(text) and text not in _OF_ONE_VALUE):
            is_euler = text == "e" and not symbols.find("e") and "e" not in symbols.typed
            parts.append(text if is_euler else WORDS.get(text) or symbols.name(text))
        else:
            parts.append("," if text == ";" else text)
        if is_value or text in ")]":
            value_before = text
        elif kind not in ("space", "raised", "unit"):
            value_before = ""
    return "".join(parts).strip()


def formula_for_form(source: str, symbols: Symbols, spelling: Language) -> str:
    parts = []
    # In a file every comma parts two values.
    for token in _tokens(re.sub(r"(?<=\d),(?=\d)", ", ", source)):
        if token.kind == "number":
            parts.append(number_for_form(token.text, spelling))
        elif token.kind == "word":
            parts.append("π" if token.text == "pi" else symbols.typed.get(token.text, token.text))
        elif token.text == "," and spelling == "el":
            parts.append(";")
        else:
            parts.append("ln" if token.kind == "function" and token.text == "log" else token.text)
    return "".join(parts)


def multiplies_a_power_of_e(formula: str) -> bool:
    """By e^μ·α a textbook means e^(μ·α)."""
    return re.search(r"(?<!\w)e\s*\^\s*[-−–]?[\w.,]+\s*[·×⋅∙*]", formula) is not None


def multiplies_a_quotient(formula: str) -> bool:
    """By a/b·c a textbook often means a/(b·c)."""
    return re.search(r"/\s*[\w.^]+\s*[·×⋅∙*](?!\*)", formula) is not None


def without_left_side(typed: str, symbol: str) -> str:
    """A textbook writes τ = F / A."""
    left, equals, right = typed.partition("=")
    return right if equals and symbol and look(left) == look(symbol) and not right.startswith("=") else typed


def _tokens(text: str) -> Iterator[_Token]:
    brackets = [""]
    position, last = 0, _Token("sign", "(")
    while found := _TOKEN.match(text, position):
        kind, piece = found.lastgroup or "", found[0]
        if kind == "unit" and last.kind != "number" and last.text != "]":
            kind, piece = "sign", "["
        position += len(piece)
        if kind in ("word", "column") and piece not in WORDS and _CALLED.match(text, position):
            kind = "function"
        elif piece in _OF_ONE_VALUE and (power := _CALLED_WITH_POWER.match(text, position)):
            # The power of cos²(α) is no value that a bracket could multiply.
            yield (last := _Token("function", piece))
            yield _Token("raised", power[0][:-1])
            position = power.end() - 1
            continue
        elif kind == "word" and brackets[-1] and _KEY.match(text, position):
            kind = "key"
        if piece in ("(", "["):
            takes_several = last.kind == "function" and last.text not in _OF_ONE_VALUE
            brackets.append(piece if piece == "[" else last.text if takes_several or last.text == "in" else "")
        elif piece in (")", "]") and len(brackets) > 1:
            brackets.pop()
        yield (token := _Token(kind, piece, brackets[-1]))
        last = last if kind == "space" else token

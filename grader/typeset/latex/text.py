"""Text and mathematics as LaTeX that all three TeX programs set alike. Every character is escaped or replaced."""

import re
from functools import lru_cache

from grader.content.blocks import Inline, Rich, Strong
from grader.content.maths import (
    Digits,
    Fenced,
    Fraction,
    Letter,
    Maths,
    MathsRow,
    Root,
    Scripts,
    Sign,
    Space,
    Word,
)
from grader.typeset.glyphs import printable
from grader.typeset.typography import is_tall, tied


def _commands(characters: str, names: str) -> dict[str, str]:
    return {character: f"\\{name}" for character, name in zip(characters, names.split(), strict=True)}


_LETTERS = _commands(
    "αβγδεζηθικλμνξπρστυφχψωςϑϕϵϱΓΔΘΛΞΠΣΥΦΨΩℓ",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi"
    " psi omega varsigma vartheta phi epsilon varrho Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell",
)
_SIGNS = _commands(
    "±∓·⋅×≠≈≤≥→←↔↑↓⇒⇔…∑∞√∅⌀∝≡∈∂∠⊥∥∼≅✓□○■△⌈⌉⌊⌋",
    "pm mp cdot cdot times ne approx le ge to leftarrow leftrightarrow uparrow downarrow Rightarrow Leftrightarrow"
    " ldots Sigma infty surd varnothing varnothing propto equiv in partial angle perp parallel sim cong checkmark"
    " square circ blacksquare triangle lceil rceil lfloor rfloor",
) | {"−": "-", "°": r"{}^\circ", "′": r"{}^\prime", "″": r"{}^{\prime\prime}"}
_PLAIN_SIGNS = frozenset("+/=<>,;:")
_NUMBER = re.compile(r"[0-9.,]+")
_RAISED = {"°": r"\circ", "′": r"\prime", "″": r"\prime\prime"}
_IN_FONTS = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[ -~\u00a1-\u017fȘ-țΆ-ΊΌΎ-ΡΣ-ώϟ΄–—‘’‚“”„†‡•…‰‹›€№™\u1f00-\u1ffc]")
_REPLACED = (
    {sign: rf"\ensuremath{{{command}}}" for sign, command in (_SIGNS | _LETTERS).items() if not _IN_FONTS.match(sign)}
    | {raised: rf"\textsuperscript{{{text}}}" for raised, text in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-", strict=True)}
    | {lowered: rf"\textsubscript{{{digit}}}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
    | {"'": r"\textquotesingle{}", "`": r"\textasciigrave{}", '"': r"\textquotedbl{}", "^": r"\textasciicircum{}"}
    | {"<": r"\mbox{<}", ">": r"\mbox{>}", "-": "-", "\u2010": "-", "\u2011": "-", "∆": "Δ", "\u00ad": r"\-"}
    | {"\u00a0": "~", "\u2009": r"\,", "\u202f": r"\,", "\u2002": r"\enspace{}", "\u2003": r"\quad{}"}
    | {"⅓": r"\(\tfrac13\)", "⅔": r"\(\tfrac23\)", "⅛": r"\(\tfrac18\)"}
    | {"\u02b9": "\u0374"}
)
_LIGATURE = re.compile(r"(-(?=-)|,(?=,)|–(?=-))")
_PRODUCT = re.compile(r"(?<=\w)·(?=\w)")
_SEMICOLON = re.compile(r"(?<! )·(?= )")
_MISSING = re.compile(r"\\noglyph\{([0-9A-F]+)\}")


@lru_cache(maxsize=4096)
def escaped(text: str) -> str:
    # The text font sets a dot as wide as a letter, which suits neither N·m nor the Greek semicolon.
    characters = map(_character, _SEMICOLON.sub("\u0387", _PRODUCT.sub("⋅", printable(text))))
    return _LIGATURE.sub(r"\1\\mbox{}", "".join(characters))


def missing_characters(source: str) -> set[str]:
    return {chr(int(code, 16)) for code in _MISSING.findall(source)}


@lru_cache(maxsize=2048)
def _character(character: str) -> str:
    from pylatex.utils import escape_latex

    if character in _REPLACED:
        return _REPLACED[character]
    if _IN_FONTS.match(character) and character.isprintable():
        return str(escape_latex(character))
    return rf"\noglyph{{{ord(character):04X}}}"


def rich_latex(text: Rich, full_size: bool = False) -> str:
    return "".join(_inline(part, full_size) for part in text)


def _inline(part: Inline, full_size: bool) -> str:
    if isinstance(part, str):
        return escaped(tied(part))
    if isinstance(part, Strong):
        return rf"\textbf{{{escaped(part.text)}}}"
    style = r"\displaystyle " if full_size and is_tall(part) else ""
    return rf"\({style}{maths_latex(part)}\)"


def maths_latex(node: Maths) -> str:
    match node:
        case MathsRow():
            return " ".join(map(maths_latex, node.items))
        case Sign():
            return _SIGNS.get(node.text) or (node.text if node.text in _PLAIN_SIGNS else _upright(node.text))
        case Letter():
            is_latin = node.text.isascii() and node.text.isalpha()
            return node.text if is_latin else _LETTERS.get(node.text) or rf"\textit{{{escaped(node.text)}}}"
        case Digits() if _NUMBER.fullmatch(node.text):
            return node.text.replace(",", "{,}")
        case Word() | Digits():
            return _upright(node.text)
        case Space():
            return r"\quad" if node.wide else r"\,"
        case Fraction(above, below):
            return rf"\frac{{{maths_latex(above)}}}{{{maths_latex(below)}}}"
        case Root(body, degree):
            return r"\sqrt" + ("" if degree == 2 else f"[{degree:d}]") + f"{{{maths_latex(body)}}}"
        case Scripts():
            return _scripts(node)
        case Fenced(body, fences):
            opening, closing = (fence if fence in "()[]|" else _SIGNS.get(fence, ".") for fence in fences)
            return rf"\left{opening} {maths_latex(body)} \right{closing}"


def _upright(text: str) -> str:
    return rf"\textup{{{escaped(text)}}}" if text else "{}"


def _scripts(node: Scripts) -> str:
    source = maths_latex(node.base)
    if not isinstance(node.base, Letter | Digits | Word | Fenced):
        source = f"{{{source}}}"
    if node.below:
        source += f"_{{{maths_latex(node.below)}}}"
    if node.above:
        raised = _RAISED.get(node.above.text) if isinstance(node.above, Sign) else None
        source += f"^{{{raised or maths_latex(node.above)}}}"
    return source

"""Split an answer into clauses, each with its tie to what stands before.

``p = 73,5 < 80 (με l = 51)`` has the clauses p, 73,5, 80, l and 51. No number is read here.
"""

import re
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from grader.marking.reading.text import CONCLUSIONS, NEGATIONS, REASONS, fold_upper, vocabulary


class Tie(IntEnum):
    """Where two ties meet, as in ", so" or "is not", the later one in this list counts."""

    LIST = 1
    REMARK = 2
    EQUALS = 3
    LEADS = 4
    BOUNDS = 5
    """A sign of inequality. After a symbol it may give the result: d ≥ 36,5."""
    COMPARES = 6
    """An inequality in words."""
    NO = 7
    """Between two values, "no" may take back the first or deny the second."""
    DENIES = 8
    CORRECTS = 9
    OR = 10


class Clause(NamedTuple):
    tie: Tie
    text: str
    is_aside: bool = False
    """It stands in brackets."""


NUMBER = re.compile(r"(?<![\w^])(?<![0-9][.,])(?<!\^[-(])(?<![^\W\d]-)[.,]?[0-9]")
"""The start of a number, unlike the digits of mm2, d1, s^-1 and M12x1,75."""
_CORRECTIONS = vocabulary(
    "sorry oops wait actually correction meant edit συγγνώμη συγνώμη σόρρυ σόρι εννοώ εννοούσα διόρθωση διορθώνω"
)
_TIE_WORDS = {
    Tie.LIST: vocabulary("and but while whereas και kai αλλά ενώ όμως"),
    Tie.REMARK: REASONS
    | vocabulary("with for from using where when if given assuming με me για gia από apo όπου όταν αν εάν βάσει"),
    Tie.EQUALS: vocabulary("is are was equals είναι ήταν ισούται"),
    Tie.LEADS: CONCLUSIONS
    | vocabulary(
        """then gives use take choose chosen select pick adopt round rounded rounds rounding standard finally
        τότε δίνει επιλέγω επιλέγουμε επιλέγεται εκλέγω εκλέγουμε εκλέγεται διαλέγω παίρνω παίρνουμε βάζω βάζουμε
        λαμβάνω λαμβάνουμε στρογγυλοποιώ στρογγυλοποιούμε στρογγυλοποίηση στρογγυλεύω στρογγυλεύουμε τυποποιημένο
        τυποποιημένη τυποποίηση τελικά"""
    ),
    Tie.COMPARES: vocabulary(
        "than below under above over exceeds exceed exceeding within vs versus ξεπερνά ξεπερνάει υπερβαίνει έναντι"
    ),
    Tie.NO: vocabulary("no όχι oxi ohi"),
    Tie.DENIES: NEGATIONS | vocabulary("instead αντί"),
    Tie.CORRECTS: _CORRECTIONS,
    Tie.OR: vocabulary("or either otherwise else είτε αλλιώς"),
}
_TIES = {word: tie for tie, listed in _TIE_WORDS.items() for word in listed}
_TIES |= dict.fromkeys("=≈~:", Tie.EQUALS) | dict.fromkeys("<>≤≥", Tie.BOUNDS) | dict.fromkeys(",;|&-", Tie.LIST)
_TIES |= {"→": Tie.LEADS, "≠": Tie.DENIES}
_REMARK = "\1"
"""Stands in the masked text for the bracket that opens a remark."""
_MAY_TIE = re.compile(
    r"[=≈→≠<>≤≥;|&\x01]|(?<![0-9])~|(?<= )-(?= [^\W\d]{2})|(?<![^\W\d]\.)\b[^\W\d_]{2,}\b|\b[ήΉ]\b"
    r"|,(?![0-9])(?!(?:min|max|req|allow|tot|επ|απ|ολ)\b)|(?<=[^\W\d]{2}),(?=[0-9])|:"
)
_REWORDINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"\b(?:ca|wo)n't\b|n't\b", " not"),
        (r"\b(it|that)'s\b", r"\1 is"),
        (r"\bi\.e\.", " so "),
        (r"\bi mean\b", " sorry "),
        (r"\b(?:μικρ[όο]τερ|μεγαλ[ύυ]τερ|λιγ[όο]τερ|περισσ[όο]τερ|κ[άα]τω|π[άα]νω)\w* (?:απ[όο]|του|της)\b", " than "),
        (r"\b(?:m[iy]kroter|megal[iyu]ter|ligoter|kat[ow]|pan[ow])\w* apo\b", " than "),
        (r"~~[^~]*~~|^[≥≤]", ""),
        (r"(?<=.) \(?(?:to )?[1-6] ?(?:d\.?p|s\.?f|sig\.? figs?|decimal places?|decimals|δεκαδικ[άα])\.?\)?$", ""),
        # The row of a table, as in "14 (for 44 < d ≤ 50)".
        (r"([0-9][^()]* \([^()]*?)(?<![\w.,])[0-9]+ ?[<≤] ?[^\W\d]\w? ?[<≤] ?[0-9]+(?: ?mm)?\)", r"\1)"),
        (r"(?<=[0-9])(?-i:k) (?=[^\W\d]{3,}|h\b)", " thousand "),
        (r"\brather than\b", " not "),
        (r"(?:\b(?:and|και|kai) |(?<=\())(?:no|[όο]χι|oxi) (?=\w)", " not "),
        (r"\((?:wrong|λ[άα]θος|lathos)\)(?=.*[0-9])", " sorry "),
        (r"(?<=[\w,]) (?:no|[όο]χι|oxi|wrong|λ[άα]θος|lathos)[,.!]+ (?=(?:\w+ ?= ?)?-?[0-9][^<>≤≥]*$)", " sorry "),
    )
]
_NUMBER_AND_WORD = re.compile(r"-?[0-9.,]+(?: [\w/*^]+)?")
_TEX = {r"\times": "*", r"\cdot": "*", r"\approx": "≈", r"^\circ": "°", r"\mu": "μ", "{,}": ",", r"\%": "%"}
_TEX |= dict.fromkeys((r"\,", r"\;", "\\ "), " ")
_TEX_TEXT = re.compile(r"\\(?:text|mathrm)\{([^{}]*)\}")
_WRAPPED = re.compile(r"""\(([^()]*)\)|\[([^\[\]]*)\]|"([^"]*)"|'([^']*)'|\$([^$]*)\$|\*\*(.*)\*\*""")
_BRACKET = re.compile(r"[()\[\]{}]")
_BEFORE_FORMULA = re.compile(r"(?:^|[-+*/^=≈→≥≤<>√]) ?$|[0-9)]$|\b(?:sqrt|sin|cos|tan|log|ln|min|max|ceil|floor)$")
_AFTER_FORMULA = re.compile(r" ?[*/^=+(]|[-0-9]")


def split(text: str) -> list[Clause]:
    """The clauses of cleaned text. The last one is empty if the text ends in a tie."""
    text = _trimmed(_without_tex(text))
    # No rewording applies to a lone number or to one with a word after it, and most answers are such.
    if not _NUMBER_AND_WORD.fullmatch(text):
        for pattern, plain in _REWORDINGS:
            text = pattern.sub(plain, text)
    clauses: list[Clause] = []
    pending = Tie.LIST
    for tie, piece, is_aside in _pieces(text, Tie.LIST, is_aside=False):
        pending = max(pending, tie)
        if piece := _trimmed(piece):
            clauses.append(Clause(pending, piece, is_aside))
            pending = Tie.LIST
    return clauses if pending is Tie.LIST else [*clauses, Clause(pending, "")]


def after_correction(text: str) -> str:
    """What follows the last "sorry" or "I mean" in cleaned text; all of it if nothing was corrected."""
    said = re.finditer(r"(?i)\b(i mean)\b|\w+", text)
    marks = [word for word in said if word[1] or fold_upper(word[0]) in _CORRECTIONS]
    return text[marks[-1].end() :].lstrip(" ,.:!-") if marks else text


def _pieces(text: str, tie: Tie, *, is_aside: bool) -> Iterator[Clause]:
    masked, remarks = _masked(text)
    start = 0
    for found in _MAY_TIE.finditer(masked):
        before = text[start : found.start()]
        if found[0] == _REMARK:
            end = remarks[found.start()]
            yield Clause(tie, before, is_aside)
            yield from _pieces(text[found.end() : end], Tie.REMARK, is_aside=True)
            tie, start = Tie.LIST, end + 1
        elif following := _tie(found[0], before):
            yield Clause(tie, before, is_aside)
            tie, start = following, found.end()
    yield Clause(tie, text[start:], is_aside)


def _tie(token: str, before: str) -> Tie | None:
    if token == ":" and NUMBER.search(before):
        # After a value a colon is a ratio or a division, but "table 3: 12" has two values.
        return Tie.LIST if re.fullmatch(r"[^\W\d]{3,} (?:[^\W\d]+ )*[0-9.]+", before.lstrip()) else None
    return Tie.OR if token in ("ή", "Ή") else _TIES.get(fold_upper(token))


def _masked(text: str) -> tuple[str, dict[int, int]]:
    """The text with its brackets' content hidden, and where each remark that holds a number starts and ends."""
    masked, remarks, depth, start = text, {}, 0, 0
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in "([{":
            start = start if depth else bracket.start()
            depth += 1
        elif depth:
            depth -= 1
            if depth == 0:
                end = bracket.start()
                is_remark = _is_remark(text[:start], text[start + 1 : end], text[end + 1 :])
                masked = masked[:start] + (_REMARK if is_remark else "(") + "\0" * (end - start) + masked[end + 1 :]
                remarks[start] = end
    return masked, remarks


def _is_remark(before: str, inside: str, after: str) -> bool:
    """Brackets around part of a formula, a unit or mere words stay in their clause."""
    if not NUMBER.search(inside) or re.fullmatch(r"1/[^\W\d]+", inside):
        return False
    return not _BEFORE_FORMULA.search(before) and not _AFTER_FORMULA.match(after)


def _trimmed(text: str) -> str:
    """The text without the punctuation that ends it and the brackets or quotes around it."""
    text = text.rstrip(" .,;!?").lstrip().removeprefix(". ")
    wrapped = _WRAPPED.fullmatch(text)
    # A spreadsheet marks text with a leading apostrophe.
    return wrapped[wrapped.lastindex or 0].rstrip(" .").lstrip() if wrapped else text.removeprefix("'")


def _without_tex(text: str) -> str:
    """Maths editors in an LMS store TeX. Only what a number and its unit need is undone."""
    if "\\" not in text:
        return text
    for command, plain in _TEX.items():
        text = text.replace(command, plain)
    return " ".join(_TEX_TEXT.sub(r"\1", text).removeprefix(r"\(").removesuffix(r"\)").split())

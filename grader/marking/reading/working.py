"""Find the result in a line of working, such as ``τ = F/A = 60000/452,4 = 132,6 MPa.``"""

import re
from typing import NamedTuple

from grader.marking.reading.text import CONCLUSIONS, DOUBTS, NEGATIONS, Unreadable, fold, sentence, vocabulary, words
from grader.marking.reading.verdicts import read_verdict
from grader.messages import message


class Result(NamedTuple):
    text: str
    statement: tuple[str, ...] = ()
    """What was set equal to the result, in order: its symbol, its formula, its unrounded value."""
    before: str = ""
    """The member just before the result, even across an arrow."""
    remark: str = ""
    """What followed in brackets."""


SEVERAL = Unreadable(message("reading.several"))
_NO_RESULT = Unreadable(message("reading.no_result"))
_LEADS_TO = CONCLUSIONS | vocabulary(
    "use take choose select επιλέγω επιλέγουμε επιλέγεται εκλέγω εκλέγουμε εκλέγεται παίρνω παίρνουμε"
)
_EQUALS = vocabulary("is are equals είναι ισούται")
_WORD = re.compile(r"(?:[,;.] ?)?\b([^\W\d_]{2,})\b(?! needed| required)[.,]?")
_RELATION = re.compile(r"([=≈→≥≤<>]|(?<![0-9])~)")
_LABEL = re.compile(r"(?:^|(?<=→))([^=≈→:]*):")
_TEX = {r"\times": "*", r"\cdot": "*", r"\approx": "≈", r"^\circ": "°", r"\mu": "μ", "{,}": ",", r"\%": "%"}
_TEX |= dict.fromkeys((r"\,", r"\;", "\\ "), " ")
_TEX_TEXT = re.compile(r"\\(?:text|mathrm)\{([^{}]*)\}")
_INEQUALITIES = ("≥", "≤", "<", ">")
_STARTS_WITH_VALUE = re.compile(r"[-+(]? ?[.,]?[0-9]")
_HAS_VALUE = re.compile(r"(?<![\w^])[0-9]")
_LIST = re.compile(r"[;|&]|, |,(?=[^\W\d])|\b(?:AND|KAI)\b")
_BRACKETS = re.compile(r"\([^()]*\)")
_REMARK = re.compile(r"(?<=[^-+*/^(=≈→ ]) ?(?:\(([^()]*)\)|\[([^\[\]]*)\])$")
_WRAPPED = re.compile(r"""\(([^()]*)\)|\[([^\[\]]*)\]|"([^"]*)"|'([^']*)'|\$([^$]*)\$|\*\*(.*)\*\*""")
_LAST_CLAUSE = re.compile(r"(?:, |→|(?=[✓✔✅]))([^0-9,→]+)$")


def _trim(text: str) -> str:
    """The text without the punctuation that ends it and the brackets or quotes around it."""
    text = text.rstrip(" .,;!?").lstrip()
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


def _as_sign(found: re.Match[str]) -> str:
    word = fold(found[1])
    return " → " if word in _LEADS_TO else " = " if word in _EQUALS else found[0]


def find_result(text: str) -> Result | Unreadable:
    """The last member of the working in cleaned text, provided that nothing else in it could be meant."""
    text = _WORD.sub(_as_sign, _trim(_without_tex(text))).strip()
    # A colon after a value is a ratio or a division; after a symbol it means "equals".
    text = _LABEL.sub(lambda label: label[0] if _HAS_VALUE.search(label[1]) else label[1] + "=", text)
    if (verdict := _LAST_CLAUSE.search(text)) and verdict.start() and isinstance(read_verdict(verdict[1]), str):
        text = _trim(text[: verdict.start()])
    remark = ""
    if bracket := _REMARK.search(text):
        text, remark = text[: bracket.start()], (bracket[1] or bracket[2] or "").strip()
    pieces = [piece.strip() for piece in _RELATION.split(text)]
    members, relations = pieces[::2], pieces[1::2]
    # In "τ = 73,5 MPa < τεπ" the comparison only comments on the result.
    if relations and relations[-1] in _INEQUALITIES and members[-1] and not re.search("[0-9]", members[-1]):
        members, relations = members[:-1], relations[:-1]
    if "≠" in text or not members[-1] or text.startswith(("<", ">")):
        return _NO_RESULT
    for member in members[:-1]:
        said = sentence(member)
        if not NEGATIONS.isdisjoint(words(said)):
            return _NO_RESULT
        if not DOUBTS.isdisjoint(words(said)) or _is_list(said):
            return SEVERAL
    start = max((place + 1 for place, relation in enumerate(relations) if relation == "→"), default=0)
    if _is_comparison(members[start:], relations[start:]):
        return SEVERAL
    return Result(_trim(members[-1]), tuple(members[start:-1]), members[-2] if relations else "", remark)


def _is_list(member: str) -> bool:
    """Whether a value ends and another statement begins, as in the middle of ``a = 12, b = 14``."""
    member = _BRACKETS.sub("", member).rstrip(",; ")
    value = _HAS_VALUE.search(member)
    return bool(value and _LIST.search(member, value.end()))


def _is_comparison(members: list[str], relations: list[str]) -> bool:
    """Whether a statement sets one value against another (73,5 < 80), unlike a bound (d ≥ 36,5)."""
    first = next((place for place, member in enumerate(members) if _STARTS_WITH_VALUE.match(member)), len(members))
    return any(relation in _INEQUALITIES for relation in relations[first:])

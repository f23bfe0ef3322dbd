"""The label that begins a line, told from a number or a formula that only looks like one."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from grader.messages import Message, message
from grader.submissions.readers import prose
from grader.submissions.readers.labels import BARE, LETTERED, LETTERS, ROMAN, Label, label_of, make_label
from grader.submissions.readers.prose import PAIR
from grader.submissions.readers.units import unit_alone, unit_in

_NEXT_LABEL = re.compile(
    rf"[,;]?\s+(?=\d{{1,2}}(?:[a-zα-ω]\s*(?::|[=)]\s*\S|\.\s+\S)|\.?{LETTERS}(?: ?\[\S+\])?:))"
    r"|[,;](?=\d{1,2}[a-zα-ω]:)|;(?=\d{1,2}[a-zα-ω]=)"
    r"|[,;]?\s+(?=\(?(?-i:[b-hβ-θ]|στ|i[iv]i?)\)\s*(?:[-+−]?\d|\w{1,4} ?=|yes|no|ναι|[οό]χι))",
    re.IGNORECASE,
)
SURE_MARK = re.compile(r"[)\].]?\s*(?:[:=：]=?>?|→|->)|[)\]]\.?(?:\s*[-–—]\s)?|\.(?=\s|$)|\s*\t|\s+[-–—]\s")
_DOUBTFUL_MARK = re.compile(r"[-.](?=\d)")
_PROMPT = re.compile(r"\)?\s*(?:\([^()]*\)|\[[^\[\]]*\])\s*[:=]")
# `1c cm: 5`, `1c: in cm: 5` and `1c: [cm] 5`. A single letter there would be a symbol.
_UNIT_FIRST = re.compile(r"((?:in |σε )\S+?|[^\s:=]{2,}?)\s*:\s*|(\[[^\[\]]+\]|\([^()]+\))\s*[:=]?\s*")
_PART = re.compile(rf"\(?({LETTERS}|[A-HΑ-Ε]|[IVX]{{1,4}}|ΣΤ)[΄'’]?(\)\s*[:=]?|:|\.(?=\s|$))\s*(.*)")
_COUNTS = ("abcdefghijklmnopqrstuvwxyz", "αβγδεζηθικλμ", ("ε", "στ", "ζ"), ("ι", "ια", "ιβ", "ιγ", "ιδ"), ROMAN)
_STEPS = [*(step for count in _COUNTS for step in pairwise(count)), *zip("abcdαβγδ", "βγδεbcde", strict=True)]
# The letters that may come after each, and at the start of a problem.
_NEXT = {"": {"a", "α", "i"}} | {one: {after for before, after in _STEPS if before == one} for one, _ in _STEPS}


class Head(NamedTuple):
    """A label, and the text after it."""

    label: Label
    text: str
    doubt: Message | None = None

    def with_unit_apart(self) -> "Head":
        text = _unquoted(self.text)
        if (found := _UNIT_FIRST.match(text)) and (unit := unit_alone(found[1] or found[2])):
            return Head(replace(self.label, unit=unit), text[found.end() :], self.doubt)
        return self._replace(text=text)


def letters_after(letters: str) -> set[str]:
    return _NEXT.get(letters, set())


def lettered(line: str, problem: str) -> Head | None:
    """`problem` is the number of the one that is being read."""
    if not (found := LETTERED.match(line)):
        return None
    number, letters, rest = found["number"], found["letters"], line[found.end() :]
    label, doubt = label_of(found), None
    spaced = " " in found["gap"] or ")" in found["gap"]
    if mark := _PROMPT.match(rest) or SURE_MARK.match(rest):
        text, label = rest[mark.end() :], replace(label, unit=unit_in(mark[0].lstrip(")")))
        # `3. B)` is a choice, and `1. d = 35` a formula.
        if spaced and found["gap"][0] in ".)" and ("=" in mark[0] or (letters.isupper() and not text)):
            return None
    elif (spaced and label.letters not in ROMAN[1:4]) or not (_is_early(label) or number == problem):
        # Without a mark, `5m`, `20 h` and `45 H7` are values.
        return None
    elif letters.isupper() and not re.search(r"\d", rest) and (not rest or rest[0] in ",;"):
        return None
    elif _DOUBTFUL_MARK.match(rest):
        text, doubt = rest, message("submissions.sign_or_mark", line=line[:80])
    elif re.match(r" [-+*/·] .*=", rest):
        # `2a + 3 = 13` is working.
        return None
    elif not rest or rest[0] in " ,;":
        text = rest[1:]
    else:
        return None
    return Head(label, text, doubt)


def _is_early(label: Label) -> bool:
    return label.key[len(label.number) :] in (*"abcdef", *ROMAN[:4])


def numbered(line: str) -> Head | None:
    """`3: B`, or the heading `Θέμα 2`."""
    if not (found := BARE.match(line)) or not int(found["number"]):
        return None
    rest = line[found.end() :]
    mark = SURE_MARK.match(rest) or re.match(r"\s|$" if found["word"] else r"[,;](?= ?[^\W\d])", rest)
    if not mark:
        return None
    # `51 = 63 - 12` and `63 - 12 = 51` are working.
    is_working = re.match(r" *[-–=] *[\d(].*[-+*/·=]", rest) or ("=" in mark[0] and int(found["number"]) > 20)
    return None if is_working and not found["word"] else Head(label_of(found), _unquoted(rest[mark.end() :]))


def part(line: str, problem: str, last_letters: str) -> Head | None:
    """`b) 4`, below a problem's number."""
    unit = ""
    if (bracket := re.match(r"(\w{1,4}\)?) ?([(\[][^:=]*[)\]])(?= ?:)", line)) and (unit := unit_in(bracket[2])):
        line = bracket[1] + line[bracket.end() :]
    if not problem or not (found := _PART.fullmatch(line)):
        return None
    label = replace(make_label(problem, found[1], " "), unit=unit)
    follows = label.letters in letters_after(last_letters)
    is_roman_step = label.letters in ROMAN[:4] and last_letters not in ("", "h", *ROMAN)
    # Out of turn, `d: 35` is a diameter, `β)` alone a choice, and `i)` below `a)` a step of the working.
    if not follows and (is_roman_step or not (found[2].startswith(")") and found[3])):
        return None
    # `A) Steel` is an option that was copied or chosen.
    if (
        found[1].isupper()
        and label.letters not in ROMAN
        and not (follows and prose.is_value(prose.result_of(found[3])))
    ):
        return None
    return Head(label, found[3])


def pieces(line: str) -> Iterator[str]:
    """Split `1a: 5, 1b: 6`, but neither `1a: L = l + 2b = 40` nor `1b: 6 (from 1a) mm`."""
    start = 0
    for gap in _NEXT_LABEL.finditer(line):
        before = line[start : gap.start()]
        is_colon = re.match(r"\w+\s*:", line[gap.end() :])
        has_answer = re.search(r"[:=)]\s*\S|\.\s+\S", before)
        whole = has_answer and before[-1] not in "+-−*/·×=" and before.count("(") <= before.count(")")
        matching = not is_colon and re.search(rf"{PAIR}\)?$", before) and re.match(PAIR, line[gap.end() :])
        if (whole and not matching) or (is_colon and before.endswith(":")):
            yield before
            start = gap.end()
    yield line[start:]


def _unquoted(text: str) -> str:
    text = text.strip()
    return text[1:-1].strip() if len(text) > 1 and text[0] + text[-1] in ('""', "''", "«»", "“”") else text

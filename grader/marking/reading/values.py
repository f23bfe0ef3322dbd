"""Turn an answer's clauses into values, each with its label, and set the words that hold no value aside."""

import re
from dataclasses import dataclass, replace

from grader.marking.reading import spellings
from grader.marking.reading.amounts import ARITHMETIC, Amount, NumberReading, read_amount
from grader.marking.reading.asked import Asked
from grader.marking.reading.clauses import NUMBER, Clause, Tie
from grader.marking.reading.text import DOUBTS, SEVERAL, Unreadable, fold_upper, split_words, vocabulary
from grader.marking.reading.units import read_unit


@dataclass(frozen=True, slots=True)
class WrittenValue:
    reading: NumberReading
    tie: Tie
    """To the value before it."""
    label: str = ""
    """The symbol or the words in front of it."""
    tail: str = ""
    """The words after its unit."""
    is_aside: bool = False
    is_bound: bool = False
    """Given as in d ≥ 36,5."""
    is_working: bool = False
    """Arithmetic that was not carried out."""
    noun: str = ""
    """The word after a number that is no unit of ours, as in "883 days"."""

    @property
    def amounts(self) -> tuple[Amount, ...]:
        return () if isinstance(self.reading, Unreadable) else self.reading

    @property
    def fits(self) -> bool:
        """Whether it is an amount of the asked dimension."""
        return bool(self.amounts) and self.amounts[0].value is not None


_LEADING = vocabulary(
    """
    about approx approximately around roughly answer at least need needs needed required we i it to up of the typo
    περίπου απάντηση τουλάχιστον θέλουμε χρειάζονται χρειάζεται χρειαζόμαστε απαιτούνται απαιτείται θα το τα σε
    """
)
_SIGNS = dict.fromkeys(vocabulary("minus μείον πλην"), "-") | dict.fromkeys(vocabulary("plus συν"), "+")
_DIAMETER = re.compile(r"(?<!\w)[ØΦφ] ?(?=[0-9])|^± ?(?=0(?![0-9.,]))")
_SIGN = re.compile(r"(?:^[-+] ?|(?<= )[-+])$")
_FORMULA = re.compile(r"[*/^+√±]|[-(] ?$|\w-\w{1,2}\b| - |\b(?:sqrt|sin|cos|tan|log|ln)\b")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_RUN_ON = re.compile(r"(.*[^-+*/^×:( ]) ([^\W\d][\w,{}']*)")


def values_of(clauses: list[Clause], asked: Asked) -> tuple[list[WrittenValue], list[Clause]]:
    """The values in order, and the clauses that are only words."""
    values: list[WrittenValue] = []
    comments: list[Clause] = []
    label, tie, is_bound = "", Tie.LIST, False
    waiting = clauses[::-1]
    while waiting:
        clause = waiting.pop()
        is_equated = bool(waiting) and waiting[-1].tie is Tie.EQUALS and bool(waiting[-1].text)
        if is_equated and (parts := _run_on(clause, waiting[-1], asked)):
            waiting += parts[::-1]
            continue
        value = _value(clause, asked)
        if clause.tie is Tie.BOUNDS and label and (value or _FORMULA.search(clause.text)):
            is_bound = True
        elif clause.tie is not Tie.EQUALS or tie is Tie.EQUALS:
            label, tie, is_bound = "", clause.tie, False
        if value is None:
            comments.append(clause)
            if not _FORMULA.search(_BRACKETED.sub("", clause.text)) and (not label or len(label) > 4):
                label = f"{label} {clause.text}".strip()
            continue
        # A formula with its numbers put in is only the way to the next value.
        if is_equated and (not value.amounts or value.amounts[0].step == 0) and _value(waiting[-1], asked):
            continue
        if NUMBER.search(value.tail):
            waiting.append(Clause(Tie.REMARK if value.tail[0] in "([" else Tie.LIST, value.tail, clause.is_aside))
            value = replace(value, tail="")
        if label or tie is not value.tie:
            value = replace(value, tie=tie, label=f"{value.label} {label}".strip(), is_bound=is_bound)
        values.append(_with_plain_tie(value))
        label, tie, is_bound = "", Tie.EQUALS, False
    return values, comments


def _with_plain_tie(value: WrittenValue) -> WrittenValue:
    """Words between a tie and its value may change the tie: "not sure 73" denies nothing."""
    if not value.label:
        return value
    said = split_words(fold_upper(value.label))
    if not DOUBTS.isdisjoint(said):
        return replace(value, tie=Tie.OR)
    is_prose = any(len(word) > 3 and word not in _LEADING for word in said)
    if is_prose and value.tie in (Tie.NO, Tie.DENIES, Tie.CORRECTS):
        return replace(value, tie=Tie.LIST)
    return value


def _run_on(clause: Clause, following: Clause, asked: Asked) -> list[Clause]:
    """Part a clause that ends in the symbol of the next statement, as the middle of ``b = 12 h = 8`` does."""
    found = _RUN_ON.fullmatch(clause.text)
    if not found or not NUMBER.search(found[1]):
        return []
    whole, before, after = (_value(part, asked) for part in (clause, clause._replace(text=found[1]), following))
    if not whole or not before or not before.amounts:
        return []
    is_symbol = asked.is_symbol(found[2])
    if whole.amounts and not whole.tail:
        # The last word may be this value's unit, as in "500 N = 0,5 kN".
        unit, other = whole.amounts[0].unit or "", after.amounts[0].unit if after and after.amounts else None
        is_converted = other and any(factor for _, factor in read_unit(unit, other, asked.conventions))
        if whole.fits or (is_converted and not is_symbol):
            return []
    if fold_upper(found[2]) in spellings.OTHER_UNITS and not is_symbol:
        return []
    return [clause._replace(text=found[1]), Clause(Tie.LIST, found[2], clause.is_aside)]


def _value(clause: Clause, asked: Asked) -> WrittenValue | None:
    text = _in_figures(_DIAMETER.sub("", clause.text))
    number = NUMBER.search(text)
    if not number:
        return None
    sign = _SIGN.search(text, 0, number.start())
    start = (sign or number).start()
    label = text[:start].strip()
    if label and (_FORMULA.search(_BRACKETED.sub("", label)) or label.count("(") > label.count(")")):
        return WrittenValue(
            SEVERAL if "±" in label else ARITHMETIC, clause.tie, is_aside=clause.is_aside, is_working=True
        )
    reading, tail = read_amount(text[start:], asked)
    if not isinstance(reading, Unreadable):
        return WrittenValue(reading, clause.tie, label, tail, clause.is_aside)
    noun = re.fullmatch(r"[-+]?[0-9.,]+ ?([^\W\d]{2,})[^0-9]*", text[start:])
    is_working = not noun and bool(re.search(r"[-*/^+×÷]|[0-9] ?x ?[0-9]", text[start + 1 :]))
    return WrittenValue(
        reading, clause.tie, label, "", clause.is_aside, False, is_working, fold_upper(noun[1]) if noun else ""
    )


def _in_figures(text: str) -> str:
    """The clause with a sign or a small count in words made figures: "minus 25", "we need four rivets"."""
    if not text[:1].isalpha():
        return text
    said = text.split()
    at = next((at for at, word in enumerate(said) if fold_upper(word).rstrip(".") not in _LEADING), 0)
    word, rest = fold_upper(said[at]), said[at + 1 :]
    if word in _SIGNS and rest:
        return " ".join([*said[:at], _SIGNS[word] + " ".join(rest)])
    # "One key is enough" and "ένα λάθος" give no value.
    if word in spellings.SPELT and (spellings.SPELT[word] != "1" or len(rest) <= 1):
        return " ".join([*said[:at], spellings.SPELT[word], *rest])
    return text

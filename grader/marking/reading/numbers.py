"""Read the answer to a step that asks for a number.

The text is split into clauses (`clauses`), the clauses become labelled values (`values`), and one value is chosen
(`choosing`). Last, the words around it may give it a unit or put it in doubt.
"""

import re

from grader.engine.units import NAMED
from grader.marking.reading import spellings
from grader.marking.reading.amounts import NO_NUMBER, Amount, NumberReading, in_unit, is_unit
from grader.marking.reading.asked import Asked
from grader.marking.reading.choosing import choose
from grader.marking.reading.clauses import Clause, Tie, split
from grader.marking.reading.text import (
    NO_RESULT,
    SEVERAL,
    Unreadable,
    clean,
    fold_upper,
    prepare,
    sentence,
    split_heading,
    split_words,
    vocabulary,
)
from grader.marking.reading.units import BARE, Conversion, read_unit
from grader.marking.reading.values import WrittenValue, values_of
from grader.marking.reading.verdicts import TRUTHS
from grader.messages import message

_CHANGES_VALUE = spellings.THOUSANDS | vocabulary(
    """
    minus negative plus half twice doubled halved squared cubed root hundred billion wrong incorrect ignore between
    μείον πλην συν αρνητικό αρνητική μισό μισή μισά διπλάσιο διπλάσια ρίζα τετράγωνο δισ λάθος άκυρο μεταξύ
    """
)
_INTERFERENCE = vocabulary("interference σύσφιγξη σύσφιξη σύσφιγξης σύσφιξης")
_DIRECTIONS = vocabulary(
    "down downward downwards left opposite compression compressive κάτω αριστερά αντίθετη θλίψη θλιπτική"
)
_SHORT_REMARKS = vocabulary("ok max min yes no ναι όχι οπή hole χάρη safe up sure each")
_NEW_LINE = re.compile(r"(?<=[^-+*/=≈:,;\s])[^\S\n]*\n\s*(?=[^-+*/=≈<>(\s])")
_TONOS_FOR_COMMA = re.compile(r"(?<![°0-9])(?<!° )([0-9]+)'(?=[0-9]{1,2}(?![0-9'\"]))")
_SPACED_DECIMAL = re.compile(
    r"^((?:[^0-9]*=)? ?-?(?:0(?= ?[.,] ?[0-9]+[^0-9]*$)|[0-9]+(?= ?[.,] ?[0-9][^0-9]*$))) ?([.,]) ?"
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_UNIT_IN_WORDS = re.compile(r"(?:^|, ?|\b(?:in|σε|se) )(?!in |σε |se )((?:(?! in | σε |, ).)+)$")


def read_number(text: str, asked: Asked) -> NumberReading:
    """The honest readings of the one number that answers, likeliest first."""
    cleaned = prepare(_NEW_LINE.sub("; ", text))
    if isinstance(cleaned, Unreadable):
        return cleaned
    if "'" in cleaned:
        cleaned = _TONOS_FOR_COMMA.sub(r"\1,", cleaned)
    # For a count or a size, "12, 8" is more likely two of them.
    if not asked.is_exact and " " in cleaned:
        cleaned = _SPACED_DECIMAL.sub(r"\1\2", cleaned)
    clauses = split(asked.with_whole_symbols(cleaned))
    values, comments = values_of(clauses, asked)
    if not values:
        return NO_RESULT if clauses and not clauses[-1].text else NO_NUMBER
    answer = choose(values, asked)
    if isinstance(answer, Unreadable):
        return answer
    if isinstance(answer.reading, Unreadable):
        return answer.reading
    if any(map(_takes_back, comments)):
        return SEVERAL
    if len(values) > 1 and _has_no_value(comments, answer, asked):
        return NO_RESULT
    remarks = [remark for remark in (answer.tail, answer.label, *(clause.text for clause in comments)) if remark]
    amounts = _with_unit(answer, comments, clean(split_heading(text)[0]), asked)
    if isinstance(amounts, Unreadable):
        return amounts
    for remark in remarks:
        if _may_change(remark, amounts[0], asked):
            return _doubtful(remark)
    if _is_doubtful_tail(answer, amounts[0], asked):
        return _doubtful(answer.tail)
    return amounts


def _doubtful(remark: str) -> Unreadable:
    return Unreadable(message("reading.remark", remark=remark.strip("()[]")))


def _takes_back(comment: Clause) -> bool:
    """As "or more", "is not right" and a last "=" do."""
    if not comment.text:
        return comment.tie in (Tie.OR, Tie.DENIES, Tie.EQUALS, Tie.BOUNDS, Tie.COMPARES)
    return comment.tie is Tie.OR or (comment.tie is Tie.DENIES and fold_upper(comment.text.split()[0]) in TRUTHS)


def _has_no_value(comments: list[Clause], answer: WrittenValue, asked: Asked) -> bool:
    """Whether the asked symbol stands there with a formula and no result, as in ``Ft = 2T/d, 644``."""
    is_named = any(asked.is_own_symbol(clause.text) and clause.tie is not Tie.EQUALS for clause in comments)
    return is_named and bool(answer.label) and not any(map(asked.is_own_symbol, answer.label.split()))


def _with_unit(answer: WrittenValue, comments: list[Clause], heading: str, asked: Asked) -> NumberReading:
    """A bare number takes its unit from ``15,8 (kN)``, ``15,8, in kN``, ``F [kN] = 15,8`` or else its heading."""
    amounts = answer.amounts
    if amounts[0].unit is not None or not (answer.tail or comments or answer.label or heading):
        return amounts
    named = _unit_in(answer.tail.strip("()[]"), asked) if answer.tail else ()
    if named and named[0].factor is None and fold_upper(answer.tail.strip("()[]")) in _SHORT_REMARKS:
        named = ()
    places = [*_BRACKETED.findall(answer.label), *(c.text for c in comments if re.search(r"\b(?:in|σε) ", c.text))]
    for place in places:
        named = named or tuple(found for found in _unit_in(place, asked) if found.factor)
    if not named and heading:
        named = _unit_of_heading(heading, asked)
        # [m] may be the module's symbol or metres, and [×10³ N] scales the number.
        is_symbol = asked.is_own_symbol(heading) and any(factor != 1 for _, factor in named)
        if is_symbol or re.search(r"10\^|1000|\bthousand|χιλι[άα]δ", heading):
            return _doubtful(heading)
    return in_unit(amounts, named) if named else amounts


def _unit_in(text: str, asked: Asked) -> tuple[Conversion, ...]:
    """The unit of "kN", "in kN" or "force, kN"."""
    found = _UNIT_IN_WORDS.findall(text)
    named = read_unit(found[-1], asked.unit, asked.conventions) if found else ()
    return () if named == BARE else named


def _unit_of_heading(heading: str, asked: Asked) -> tuple[Conversion, ...]:
    """A heading may also hold a symbol, a name or the answer's points."""
    if asked.is_own_symbol(heading) and heading not in NAMED:
        return ()
    named = _unit_in(next(iter(_BRACKETED.findall(heading)), heading), asked)
    if not named and (name_and_unit := re.fullmatch(r"[^\W\d]\S* (\S{2,})", heading)):
        named = _unit_in(name_and_unit[1], asked)
    if named and named[0].factor is None:
        is_symbol = len(heading) == 1 or asked.is_own_symbol(heading) or fold_upper(heading) in _SHORT_REMARKS
        return () if is_symbol or not asked.unit else named
    return named


def _may_change(remark: str, amount: Amount, asked: Asked) -> bool:
    """Whether words around the answer may give it another sign, scale or unit, or give a value of their own."""
    typed = split_words(remark)
    said = set(split_words(sentence(remark)))
    if said & _CHANGES_VALUE or "OR" in said or re.search(r"(?<![\w,.])[^\W\dMΜmμ]+[0-9]+[.,][0-9]", remark):
        return True
    if (asked.unit and said & spellings.MILLIONS - spellings.LOOSE) or (
        asked.is_picked and any(spellings.SPELT.get(word, "1") != "1" for word in said)
    ):
        return True
    # "13 (interference)" may stand for a clearance of -13.
    if amount.number > 0 and (said & _INTERFERENCE or (asked.is_signed and said & _DIRECTIONS)):
        return True
    if amount.unit is not None:
        return False
    units = (word for word in typed if len(word) > 1 and fold_upper(word) not in spellings.LOOSE | _SHORT_REMARKS)
    is_symbol = len(typed) == 1 and len(remark) <= 2
    return not is_symbol and any(
        factor not in (None, 1) for word in units for _, factor in read_unit(word, asked.unit, asked.conventions)
    )


def _is_doubtful_tail(answer: WrittenValue, amount: Amount, asked: Asked) -> bool:
    """A short word in brackets may be a unit that is unknown, or that differs from the typed one."""
    bracketed = _BRACKETED.fullmatch(answer.tail)
    if not bracketed or not asked.unit:
        return False
    inside = bracketed[1]
    if amount.unit is None:
        return len(inside) <= 4 and not inside[-1].isdigit() and fold_upper(inside) not in _SHORT_REMARKS
    factors = [read_unit(unit, asked.unit, asked.conventions) for unit in (inside, amount.unit)]
    return is_unit(inside, asked) and all(factors) and factors[0][0].factor not in (None, factors[1][0].factor)

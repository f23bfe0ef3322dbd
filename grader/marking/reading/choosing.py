"""Choose the answer among an answer's values, and account for every other one.

Corrections are carried out, restatements are joined and limits are dropped. Of what is left, the value with the best
label is the answer, provided that none of the others could be.
"""

from dataclasses import replace

from grader.marking.reading import spellings
from grader.marking.reading.amounts import are_equal, digits, have_same_digits, in_unit, is_known
from grader.marking.reading.asked import Asked, Role
from grader.marking.reading.clauses import Tie
from grader.marking.reading.text import NO_RESULT, SEVERAL, Unreadable, fold_upper, vocabulary
from grader.marking.reading.units import read_unit
from grader.marking.reading.values import WrittenValue

_OWN = (Role.ASKED, Role.LIKELY)
_COMPARISONS = (Tie.BOUNDS, Tie.COMPARES)
_ABOUT = vocabulary("about approx approx. roughly περίπου")
_ALLOWED = vocabulary("allowed allowable permitted permissible limit επιτρεπόμενο επιτρεπόμενα επιτρεπόμενη")
_NEXT_SIZE = 1.6
"""The next standard size is at most this many times the computed one."""


def choose(values: list[WrittenValue], asked: Asked) -> WrittenValue | Unreadable:
    standing = _corrected(values, asked)
    if isinstance(standing, Unreadable):
        return standing
    distinct: list[WrittenValue] = []
    for value in standing:
        if distinct and value.tie in (Tie.EQUALS, Tie.LEADS, *_COMPARISONS) and not value.label:
            value = _in_unit_of(distinct[-1], value, asked)
        joined = _joined(distinct[-1], value, asked) if distinct else None
        if joined:
            distinct[-1] = joined
        elif distinct and value.tie in (Tie.EQUALS, Tie.OR, *_COMPARISONS) and not _is_other(distinct[-1], asked):
            return SEVERAL
        else:
            distinct.append(value)
    answer = distinct[0] if len(distinct) == 1 else _best(distinct, asked)
    if answer is None:
        return SEVERAL
    return answer if _is_stated(answer, asked) else NO_RESULT


def _corrected(values: list[WrittenValue], asked: Asked) -> list[WrittenValue] | Unreadable:
    """The values that the student has not taken back."""
    standing: list[WrittenValue] = []
    for value in values:
        if value.tie is Tie.NO and standing:
            return SEVERAL
        if value.tie is Tie.CORRECTS and standing:
            same = [at for at, old in enumerate(standing) if old.label and old.label == value.label]
            at = same[-1] if same else len(standing) - 1
            old = standing[at]
            if (at and not old.label) or (value.label and not same and _role(value, asked) is Role.OTHER):
                return SEVERAL
            label = old.label or value.label
            standing[at] = replace(_in_unit_of(old, value, asked), tie=old.tie, label=label, is_aside=old.is_aside)
        elif value.tie not in (Tie.DENIES, Tie.NO):
            standing.append(value)
    return standing or NO_RESULT


def _in_unit_of(first: WrittenValue, second: WrittenValue, asked: Asked) -> WrittenValue:
    """In "7 kN, sorry 7,5" and "15,83 kN ≈ 16" the unit holds for the second number too."""
    if not first.fits or not second.fits or (_is_other(first, asked) and second.tie is Tie.LEADS):
        return second
    before, after = first.amounts[0], second.amounts[0]
    if not before.unit or after.unit or second.tail:
        return second
    sizes = (before.number, before.value or 0.0)
    is_like_number, is_like_value = (size != 0 and 0.5 < after.number / size < 2 for size in sizes)
    if is_like_number or (second.tie is Tie.CORRECTS and not is_like_value):
        return replace(second, reading=in_unit(second.amounts, read_unit(before.unit, asked.unit, asked.conventions)))
    return second


def _role(value: WrittenValue, asked: Asked) -> Role:
    role = asked.role(value.label)
    if role is Role.REFERENCE and value.amounts and value.amounts[0].unit:
        role = Role.UNNAMED
    is_foreign = value.noun in spellings.OTHER_UNITS or value.noun in spellings.COUNTED
    if role is not Role.ASKED and (is_foreign or (value.amounts and not value.fits)):
        return Role.OTHER
    return role


def _is_other(value: WrittenValue, asked: Asked) -> bool:
    return _role(value, asked) in (Role.OTHER, Role.REFERENCE)


def _joined(first: WrittenValue, second: WrittenValue, asked: Asked) -> WrittenValue | None:
    """The one value that counts of two neighbours, where the second restates, rounds or limits the first."""
    roles = _role(first, asked), _role(second, asked)
    if second.noun in spellings.OTHER_UNITS and first.fits:
        kept: WrittenValue | None = first
    elif second.tie in _COMPARISONS:
        kept = _compared(first, second, asked)
    elif second.tie is Tie.EQUALS and not (first.fits and second.fits):
        # 21190 h = 883 days, but an unknown unit after a bare number may be that number's own.
        is_converted = first.fits and (second.is_working or first.amounts[0].unit or roles[1] is Role.OTHER)
        kept = second if second.fits else first if is_converted or not first.fits else None
    elif (
        not first.fits
        or not second.fits
        or roles[1] in (Role.OTHER, Role.REFERENCE)
        or (roles[0] is Role.OTHER and second.label)
    ):
        kept = None
    else:
        kept = _rounded(first, second, asked) or _restated(first, second, asked)
    if kept is None:
        return None
    is_renamed = kept is second and (roles[1] in _OWN or second.tie in _COMPARISONS)
    # In "l_min = 48,2 → 56" the label belongs to the first value alone.
    is_new_size = kept is second and asked.is_picked and roles[0] not in _OWN and second.tie is Tie.LEADS
    label = second.label if is_renamed or is_new_size else first.label
    return replace(kept, tie=first.tie, label=label, is_aside=first.is_aside, is_bound=first.is_bound)


def _restated(first: WrittenValue, second: WrittenValue, asked: Asked) -> WrittenValue | None:
    """Of one value that is written twice, the more exact form."""
    if second.label != first.label and asked.is_symbol(second.label):
        return None
    is_equation = second.tie in (Tie.EQUALS, Tie.LEADS)
    may_round = not asked.is_exact and (is_equation or fold_upper(second.label) in _ABOUT)
    if any(are_equal(a, b, if_rounded=may_round) for a in first.amounts for b in second.amounts):
        return second if digits(second.amounts[0]) > digits(first.amounts[0]) else first
    with_unit = [value for value in (first, second) if value.amounts[0].unit]
    if is_equation and len(with_unit) == 1 and have_same_digits(first.amounts[0], second.amounts[0]):
        return with_unit[0]
    return None


def _rounded(first: WrittenValue, second: WrittenValue, asked: Asked) -> WrittenValue | None:
    """Of a computed value and the size that follows from it, the one that the step asks for."""
    if not _are_near(first, second):
        return None
    before, after = first.amounts[0], second.amounts[0]
    start, end = before.value or 0.0, after.value or 0.0
    is_step = second.tie in (Tie.EQUALS, Tie.LEADS)
    roles = _role(first, asked), _role(second, asked)
    if not asked.is_picked:
        is_size = end > start and after.number.is_integer() and digits(after) <= max(digits(before), 2)
        is_next = second.tie is Tie.LEADS or (is_step and end - start < 1)
        is_plain = (
            not asked.is_exact and roles[1] is not Role.ASKED and not is_known(first.amounts, asked, as_limit=True)
        )
        return first if is_size and is_next and (is_plain or (roles[0] is Role.ASKED and not asked.is_exact)) else None
    is_count = not asked.unit and not before.number.is_integer() and after.number.is_integer()
    if roles[1] is Role.UNSURE and (asked.is_symbol(second.label) or (roles[0] is Role.ASKED and not is_count)):
        return None
    if is_step and (digits(after) < digits(before) or (end > start and not before.number.is_integer())):
        return second
    if second.tie is Tie.LEADS and end > start and digits(after) <= digits(before):
        return second
    # 4 (3,79)
    return first if second.tie is Tie.REMARK and digits(after) > max(digits(before), 2) else None


def _are_near(first: WrittenValue, second: WrittenValue) -> bool:
    """Whether one could be the other, rounded to a whole number or a standard size."""
    if not first.fits or not second.fits:
        return False
    low, high = sorted(value.amounts[0].value or 0.0 for value in (first, second))
    return low > 0 and (high <= _NEXT_SIZE * low or (high.is_integer() and high - low < 1))


def _compared(left: WrittenValue, right: WrittenValue, asked: Asked) -> WrittenValue | None:
    """The side of a comparison that is not the limit."""
    left_role, right_role = _role(left, asked), _role(right, asked)
    if right_role is Role.ASKED and left_role is not Role.ASKED:
        return right
    if right_role is Role.OTHER or right.is_working or (right.noun in _ALLOWED and not asked.is_about_limit):
        return left
    if not left.amounts or not right.amounts:
        return None
    one, other = left.amounts[0], right.amounts[0]
    left_known, right_known = (is_known(side.amounts, asked, as_limit=True) for side in (left, right))
    if asked.is_picked and not one.number.is_integer() and digits(one) > digits(other) and not right_known:
        return None
    if left_role is Role.ASKED or (left_role is Role.LIKELY and not left_known) or (right_known and not left_known):
        return left
    # A limit that is no given is still a round number.
    if other.number % 5 == 0 and one.number % 5 != 0 and not asked.is_exact:
        return left if right_known or not left_known else None
    if left_known:
        return right if not right_known and not asked.is_exact else None
    return left if asked.is_picked and one.number.is_integer() and not other.number.is_integer() else None


def _best(values: list[WrittenValue], asked: Asked) -> WrittenValue | None:
    candidates = [value for value in values if not _is_other(value, asked) and not value.is_working]
    # A wrong unit does not stop the first value from being the answer, if the rest are remarks.
    if not values[0].fits and all(value.is_aside for value in values[1:]):
        candidates = [value for value in candidates if _role(value, asked) is Role.ASKED] or values[:1]
    if not candidates:
        return None

    def rank(value: WrittenValue) -> tuple[bool, bool, int, bool]:
        role = _role(value, asked)
        return role is not Role.ASKED, value.is_aside, role.value, is_known(value.amounts, asked, as_limit=True)

    answer = min(candidates, key=rank)
    place = next(at for at, value in enumerate(values) if value is answer)
    is_copied = (place > 0 or bool(answer.label)) and is_known(answer.amounts, asked, as_limit=True)
    if _role(answer, asked) is not Role.ASKED and (is_copied or (place and answer.tie in (Tie.OR, *_COMPARISONS))):
        return None
    others = [(at, value) for at, value in enumerate(values) if at != place]
    return answer if all(_is_accounted(value, at > place, answer, asked) for at, value in others) else None


def _is_accounted(value: WrittenValue, is_later: bool, answer: WrittenValue, asked: Asked) -> bool:
    """Whether a value is plainly not a second answer."""
    role, answer_role = _role(value, asked), _role(answer, asked)
    is_remark = value.is_aside or value.tie is Tie.REMARK
    if value.tie is Tie.OR and is_later:
        return False
    if role in (Role.OTHER, Role.REFERENCE):
        return True
    if value.is_working:
        return is_remark or not is_later or role is Role.UNSURE
    if not value.amounts:
        return is_remark and bool(value.noun)
    if any(are_equal(a, b) for a in value.amounts for b in answer.amounts):
        return True
    if _may_be_other_stage(value, is_later, answer, asked):
        return False
    repeats = is_known(value.amounts, asked)
    if role is Role.ASKED:
        return value.is_bound and repeats
    if role is Role.UNNAMED:
        is_start = not is_later and (answer.tie is Tie.LEADS or answer_role is Role.ASKED)
        return repeats and (is_remark or is_start or value.tie in _COMPARISONS)
    if role is Role.LIKELY:
        is_unrounded = asked.is_picked and not is_later and _are_near(value, answer)
        return repeats or (answer_role is Role.ASKED and (is_remark or is_unrounded))
    is_afterthought = is_later and (is_remark or (value.tie is Tie.LIST and answer_role is Role.UNNAMED))
    return repeats or answer_role in _OWN or is_afterthought


def _may_be_other_stage(value: WrittenValue, is_later: bool, answer: WrittenValue, asked: Asked) -> bool:
    """Whether the answer may be a size rounded from this value, or the reverse, where the step asks for the other."""
    earlier, later = (answer, value) if is_later else (value, answer)
    if later.tie is not Tie.LEADS or not _are_near(earlier, later) or is_later != asked.is_exact:
        return False
    is_named = _role(answer, asked) is Role.ASKED and not asked.is_picked
    return not is_named and digits(later.amounts[0]) < digits(earlier.amounts[0])


def _is_stated(value: WrittenValue, asked: Asked) -> bool:
    """Unlike "< 80", "p < 80" for a given 80, and "see page 12"."""
    if not value.label:
        return value.tie not in _COMPARISONS and not value.is_aside
    role = _role(value, asked)
    if role is Role.ASKED and not value.is_bound:
        return value.tie is not Tie.COMPARES
    is_limit = value.tie in _COMPARISONS or (value.is_bound and is_known(value.amounts, asked, as_limit=True))
    return not is_limit and not value.is_aside and role is not Role.REFERENCE

"""Withhold the points that any sheet would earn, unless something in the problem comes from the student's own numbers.

A neighbour's answers follow from each other as well as one's own do, and half of all verdicts are yes. Other sheets are
variants drawn from a fixed seed, never those of the class, so no mark depends on who else sits the exam.
"""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache

from grader.errors import InputError
from grader.exams.paper import Key, Posed, pose
from grader.exams.settings import Credit
from grader.marking.mark import Mark
from grader.marking.reading import Amount
from grader.marking.roundings import is_rounding
from grader.messages import message
from grader.problems.draw import draw
from grader.problems.model import Problem
from grader.problems.tolerance import within

OTHER_SHEETS = 40
RARE = 0.1
"""An answer shows the student's own numbers if at most this share of other sheets would earn its points."""
UNCOMMON = 0.35
"""This share is enough where at most one answer is wrong, which another sheet's answers seldom manage."""
_SEED = "other sheets"
MarkPlainly = Callable[[Posed, Mapping[str, Sequence[str]]], list[Mark]]
"""Marks a problem without this rule."""


def with_support(
    posed: Posed, marks: list[Mark], credit: Credit, granted: Collection[str], marker: MarkPlainly
) -> list[Mark]:
    """`granted` are the labels to which the instructor gave points, having seen the working."""
    at_stake = {mark.key.label for mark in marks if _needs_support(posed, mark)}
    is_wholly_right = all(mark.status == "correct" for mark in marks if mark.key.points)
    is_vouched_for = any(key.label in granted and key.label not in at_stake for key in posed.keys)
    if credit.unsupported == 1 or not at_stake or is_wholly_right or is_vouched_for:
        return marks
    # A verdict or a choice is too easily guessed to show anything.
    telling = [mark for mark in marks if not _is_picked(posed, mark) and _share_with_key(posed, mark.key) <= UNCOMMON]
    if not telling:
        # The sheets are too alike for the student to show their own numbers.
        return marks
    slips = sum(mark.status in ("wrong", "unit-slip") for mark in marks)
    if any(_chance(posed, mark, marker) <= (RARE if slips > 1 else UNCOMMON) for mark in telling):
        return marks
    return [_withheld(mark, credit) if mark.key.label in at_stake else mark for mark in marks]


def _is_picked(posed: Posed, mark: Mark) -> bool:
    return posed.problem.steps[mark.key.name].kind in ("verdict", "choice")


def _needs_support(posed: Posed, mark: Mark) -> bool:
    return mark.points > 0 and (_is_picked(posed, mark) or mark.status == "follow-through")


def _withheld(mark: Mark, credit: Credit) -> Mark:
    reason = message("marking.withheld_follows" if mark.status == "follow-through" else "marking.withheld_picked")
    return mark._replace(share=mark.share * credit.unsupported, reason=reason, withheld=True)


def _chance(posed: Posed, mark: Mark, marker: MarkPlainly) -> float:
    """The share of other sheets that would do as well on this answer."""
    if mark.status == "correct":
        return _share_with_key(posed, mark.key)
    step, read = posed.problem.steps[mark.key.name], mark.read_as
    is_near = isinstance(read, Amount) and is_rounding(step, read, float(mark.key.value))
    if not (is_near or mark.mistake or mark.status in ("follow-through", "unit-slip")):
        return 1.0
    # A step that needs none of the givens follows, or goes wrong in a known way, on any sheet.
    return max(_share_with_key(posed, mark.key), _earned_by_others(posed.problem, marker)[step.name] / OTHER_SHEETS)


def _share_with_key(posed: Posed, key: Key) -> float:
    others, at = _other_sheets(posed.problem), posed.keys.index(key)
    return sum(_fits(other.keys[at].value, key) for other in others) / len(others) if others else 1.0


def _fits(value: float | str, key: Key) -> bool:
    if isinstance(value, str) or key.low is None or key.high is None:
        return value == key.value
    return within(value, key.low, key.high)


@lru_cache(maxsize=256)
def _other_sheets(problem: Problem) -> tuple[Posed, ...]:
    try:
        return tuple(pose(draw(problem, _SEED, str(number))) for number in range(OTHER_SHEETS))
    except InputError:
        # A problem whose numbers are hard to draw must not stop the grading.
        return ()


@lru_cache(maxsize=256)
def _earned_by_others(problem: Problem, marker: MarkPlainly) -> Counter[str]:
    """For each answer, how many of the other sheets earn its points with the keys of the sheet before them."""
    sheets = _other_sheets(problem)
    earned: Counter[str] = Counter()
    for at, sheet in enumerate(sheets):
        marks = marker(sheet, {key.label: [_typed(key)] for key in sheets[at - 1].keys})
        earned.update(mark.key.name for mark in marks if mark.is_accepted)
    return earned


def _typed(key: Key) -> str:
    return key.value if isinstance(key.value, str) else f"{key.value:.11e}"

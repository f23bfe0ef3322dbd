"""Notice answers that fit another paper, of this exam or of one beside it, far better than the student's own.

`copying.py` asks whether a part of a paper was copied, and only reports. This asks whether the whole of it was marked
against the wrong key, so it goes by labels, whatever problems stand under them.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from grader.exams.paper import Key, Paper
from grader.exams.record import Record
from grader.marking.mark import Mark
from grader.marking.reading import Amount, Asked, read_number
from grader.messages import message
from grader.problems.tolerance import within
from grader.results.model import Result
from grader.submissions.model import Review

_NEAR = 0.02
"""Keys within this share of a value are counted as fitting it, when its rarity is judged."""
_RAREST_EXACT, _RAREST = 0.1, 0.02
"""A small class cannot show that a value is rarer than this: a count or a standard size, and any other number."""
_CHANCE_IF_ALL, _CHANCE_IF_MOST = 0.2, 0.002
"""That some paper fits the wrong answers by accident, at most: if it fits all the numbers, and if only most."""
_CANDIDATES, _WIDEST = 3, 400


class _Typed(NamedTuple):
    mark: Mark
    numbers: tuple[float, ...]

    def fits(self, key: Key | None) -> bool:
        if not key or key.low is None or key.high is None:
            return False
        return any(within(number, key.low, key.high) for number in self.numbers)


class PaperIndex:
    """An exam's keys, to look numbers up in. One of another exam has that folder's `name`."""

    def __init__(self, record: Record, name: str = "") -> None:
        self.record, self.name, self.papers = record, name, (*record.papers, *record.withdrawn)

    @cached_property
    def _by_label(self) -> dict[str, tuple[list[float], list[int]]]:
        pairs: dict[str, list[tuple[float, int]]] = defaultdict(list)
        for at, paper in enumerate(self.papers):
            for key in paper.keys:
                if key.low is not None:
                    pairs[key.label].append((float(key.value), at))
        ordered = {label: sorted(own) for label, own in pairs.items()}
        return {label: ([value for value, _ in own], [at for _, at in own]) for label, own in ordered.items()}

    def near(self, typed: _Typed) -> list[int]:
        values, places = self._by_label.get(typed.mark.key.label, ([], []))
        number = typed.numbers[0]
        margin = _NEAR * abs(number)
        return places[bisect_left(values, number - margin) : bisect_right(values, number + margin)]

    def best_fit(self, typed: Sequence[_Typed], result: Result) -> tuple[Paper, int] | None:
        """The paper, and how many of the numbers fit it."""
        wrong = [item for item in typed if item.mark.status != "correct"]
        hits = Counter(at for item in wrong if len(near := self.near(item)) <= _WIDEST for at in near)
        for at, count in hits.most_common(_CANDIDATES):
            if count > 1 and (fits := self._fits(typed, self.papers[at], result)):
                return self.papers[at], fits
        return None

    def _fits(self, typed: Sequence[_Typed], paper: Paper, result: Result) -> int:
        keys = {key.label: key for key in paper.keys}
        fitting = [item for item in typed if item.fits(keys.get(item.mark.key.label))]
        own = sum(item.mark.status == "correct" for item in typed)
        # An answer that follows from an earlier one is no further evidence.
        slips = [item for item in fitting if item.mark.status not in ("correct", "follow-through")]
        if 2 * len(fitting) < len(typed) or len(fitting) < own + 2 or len(slips) < 2:
            return 0
        is_same_student = bool(self.name) and paper.student.id == result.paper.student.id
        chance = math.prod(self._rarity(item, keys[item.mark.key.label]) for item in slips)
        chance *= 1 if is_same_student else len(self.papers)
        return len(fitting) if chance <= (_CHANCE_IF_ALL if len(fitting) == len(typed) else _CHANCE_IF_MOST) else 0

    def _rarity(self, typed: _Typed, key: Key) -> float:
        others = (len(self.near(typed)) - 1) / len(self.papers)
        return max(others, _RAREST_EXACT if key.low == key.high else _RAREST)


def other_papers(
    results: Iterable[Result], record: Record, beside: Callable[[], Iterable[PaperIndex]]
) -> Iterator[Review]:
    """`beside` gives other exams. It is called only if somebody has enough wrong.

    Whoever answered online had their own paper before them.
    """
    suspects = [(result, _typed(result)) for result in results if not result.attempt and _is_far_off(result)]
    if not suspects:
        return
    for exam in _exams(record, beside):
        left = []
        for result, typed in suspects:
            if found := exam.best_fit(typed, result):
                yield _entry(result, exam, *found, typed)
            else:
                left.append((result, typed))
        suspects = left


def _exams(record: Record, beside: Callable[[], Iterable[PaperIndex]]) -> Iterator[PaperIndex]:
    yield PaperIndex(record)
    yield from beside()


def _is_far_off(result: Result) -> bool:
    statuses = Counter(mark.status for _, mark in result.by_answer() if not mark.overridden)
    slips = statuses["wrong"] + statuses["unreadable"] + statuses["unit-slip"]
    return bool(result.work) and slips >= 2 and 2 * (slips + statuses["follow-through"]) >= statuses["correct"]


def _typed(result: Result) -> list[_Typed]:
    """The answers that are numbers. Under another problem's label, a number may have seemed unreadable."""
    typed = []
    for _, mark in result.by_answer():
        read = (mark.read_as,) if isinstance(mark.read_as, Amount) else read_number(mark.text, Asked())
        if isinstance(read, tuple) and (mark.status != "correct" or mark.key.low is not None):
            numbers = (number for amount in read for number in (amount.value, amount.number) if number is not None)
            typed.append(_Typed(mark, tuple(numbers)))
    return typed


def _entry(result: Result, exam: PaperIndex, paper: Paper, fits: int, typed: Sequence[_Typed]) -> Review:
    assert result.work
    right = sum(item.mark.status == "correct" for item in typed)
    fields = {"id": result.student.id, "fits": fits, "count": len(typed), "right": right}
    fields |= {"other": paper.student.id, "own": result.paper.student.id}
    better = "" if exam.name else paper.student.id
    if exam.name:
        reason = message("grade.fits_other_exam", folder=exam.name, **fields)
    else:
        reason = message("grade.fits_other_paper", **fields)
    return Review("other-paper", result.work.files[-1], reason, (result.student.id,), paper=better)

"""Find students whose wrong answers fit one and the same other sheet's key far beyond chance.

A sheet's givens are drawn independently of all that another student writes, and anew for each problem. So, unless
there was copying, the other sheet is in each problem just one of all the variants, and its rank among them, by how
well they fit the wrong answers, is a matter of chance. Ranking whole problems allows for answers that follow from each
other, and for values that many keys share. The ranks of the problems are combined exactly, as a permutation test.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.errors import InputError
from grader.exams.exam import Item
from grader.exams.record import Record
from grader.marking.reading import Amount
from grader.problems.draw import draw
from grader.results.model import Result

FALSE_ALARM = 0.01
"""The most that the chance of any flag may be, in a class in which nobody copied."""
FEWEST_FITS = 3
_CLOSE, _EQUAL = 0.01, 1e-9
_POPULATIONS = (0, 200, 1500)
"""A small class cannot show how rare a fit is, so a doubtful case is tried again among at least so many variants."""
_STEPS_DRAWN = 15_000
"""Bounds the work of drawing, for long problems."""
_RAREST, _WIDEST, _CANDIDATES = 8, 400, 3
"""A student's likely sources are sought through their rarest values only, which keeps the work linear."""
_RARE = 0.005


@dataclass(frozen=True)
class Suspicion:
    result: Result
    source: int
    """The other sheet, by its place in the record."""
    labels: tuple[str, ...]
    """The answers that fit it."""
    wrong: int
    """How many numbers were not the student's own key."""
    chance: float
    """Of so good a fit anywhere in an honest class, at most."""


class _Wrong(NamedTuple):
    problem: str
    name: str
    label: str
    low: float
    high: float


class _Variants:
    """The keys of one problem: the class's, by the sheet's place in the record, and then further ones."""

    def __init__(self, item: Item, first_free: int) -> None:
        self.item, self._next = item, first_free
        self.keys: dict[int, dict[str, float | str]] = {}
        self._sorted: dict[str, tuple[list[float], list[int]]] = {}

    def grow(self, size: int, seed: str) -> None:
        problem = self.item.problem
        while len(self.keys) < min(size, _STEPS_DRAWN // len(problem.steps)):
            try:
                variant = draw(problem, f"{seed} comparison", str(self._next))
            except InputError:
                return
            self.keys[self._next] = {answer.name: answer.value for answer in variant.answers}
            self._next += 1
            self._sorted.clear()

    def span(self, wrong: _Wrong) -> tuple[list[int], int, int]:
        """The variants in the order of this answer's key, and the part of them that the value fits."""
        if wrong.name not in self._sorted:
            pairs = sorted((float(keys[wrong.name]), sheet) for sheet, keys in self.keys.items())
            self._sorted[wrong.name] = [value for value, _ in pairs], [sheet for _, sheet in pairs]
        values, sheets = self._sorted[wrong.name]
        return sheets, bisect_left(values, wrong.low), bisect_right(values, wrong.high)

    def fits(self, wrong: _Wrong, sheet: int) -> bool:
        return sheet in self.keys and wrong.low <= float(self.keys[sheet][wrong.name]) <= wrong.high

    def ranks(self, wrongs: Sequence[_Wrong], source: int) -> tuple[int, dict[int, float]]:
        """How unusual the source's fit is, in half bits, and how that measure is spread over all the variants."""
        scores: dict[int, float] = defaultdict(float)
        for wrong in wrongs:
            sheets, start, end = self.span(wrong)
            for sheet in sheets[start:end]:
                scores[sheet] += math.log(len(sheets) / (end - start))
        counts = Counter(scores.values())
        counts[0.0] += len(self.keys) - len(scores)
        spread: dict[int, float] = defaultdict(float)
        better = observed = 0
        for score, count in sorted(counts.items(), reverse=True):
            better += count
            rank = round(2 * math.log2(len(self.keys) / better))
            spread[rank] += count / len(self.keys)
            observed = rank if score == scores.get(source, 0.0) else observed
        return observed, spread


def possible_copying(results: Sequence[Result], record: Record) -> list[Suspicion]:
    """A paper that a quiz assembled from several sheets is not tested."""
    variants = {key: _Variants(item, len(record.papers)) for key, item in record.exam.items.items()}
    for sheet, paper in enumerate(record.papers):
        for posed in paper.problems:
            variants[posed.item.key].keys[sheet] = {key.name: key.value for key in posed.keys}
    own = {paper.student.id: sheet for sheet, paper in enumerate(record.papers)}
    on_sheets = (result for result in results if result.paper.student.id in own)
    tested = [(result, wrongs) for result in on_sheets if len(wrongs := list(_wrong_numbers(result))) >= FEWEST_FITS]
    tests = len(tested) * (len(record.papers) - 1) * len(_POPULATIONS)
    doubtful = [
        (result, wrongs, source)
        for result, wrongs in tested
        for source in _candidates(wrongs, own[result.paper.student.id], variants)
        if tests * _at_best(wrongs, source, variants) <= FALSE_ALARM
    ]
    found: dict[str, Suspicion] = {}
    for size in _POPULATIONS:
        doubtful = [case for case in doubtful if case[0].student.id not in found]
        fitting = [[w for w in wrongs if variants[w.problem].fits(w, source)] for _, wrongs, source in doubtful]
        for key in {wrong.problem for fits in fitting for wrong in fits}:
            variants[key].grow(size, record.exam.seed)
        for (result, wrongs, source), fits in zip(doubtful, fitting, strict=True):
            chance, earlier = tests * _chance(wrongs, source, variants), found.get(result.student.id)
            if chance <= (earlier.chance if earlier else FALSE_ALARM):
                labels = tuple(wrong.label for wrong in fits)
                found[result.student.id] = Suspicion(result, source, labels, len(wrongs), chance)
    return sorted(found.values(), key=lambda suspicion: suspicion.chance)


def _wrong_numbers(result: Result) -> Iterator[_Wrong]:
    for posed, mark in result.by_answer():
        read = mark.read_as
        if mark.status in ("wrong", "follow-through") and isinstance(read, Amount) and read.value is not None:
            margin = abs(read.value) * (_CLOSE if posed.problem.steps[mark.key.name].kind == "number" else _EQUAL)
            yield _Wrong(posed.item.key, mark.key.name, mark.key.label, read.value - margin, read.value + margin)


def _candidates(wrongs: list[_Wrong], own: int, variants: dict[str, _Variants]) -> list[int]:
    spans = [span for wrong in wrongs if 0 < (span := variants[wrong.problem].span(wrong))[2] - span[1] <= _WIDEST]
    hits: Counter[int] = Counter()
    for sheets, start, end in sorted(spans, key=lambda span: span[2] - span[1])[:_RAREST]:
        hits.update(sheets[start:end])
    del hits[own]
    return [sheet for sheet, count in hits.most_common(_CANDIDATES) if count > 1]


def _at_best(wrongs: list[_Wrong], source: int, variants: dict[str, _Variants]) -> float:
    """A quick, hopeful estimate of `_chance`, as if the answers were independent. It only spares work."""
    fits = [wrong for wrong in wrongs if variants[wrong.problem].fits(wrong, source)]
    if len(fits) < FEWEST_FITS:
        return 1.0
    chances: dict[str, float] = defaultdict(lambda: 1.0)
    for wrong in fits:
        sheets, start, end = variants[wrong.problem].span(wrong)
        chances[wrong.problem] *= max((end - start - 1) / len(sheets), _RARE)
    return math.prod(max(p, 1 / max(_POPULATIONS[-1], len(variants[key].keys))) for key, p in chances.items())


def _chance(wrongs: list[_Wrong], source: int, variants: dict[str, _Variants]) -> float:
    """That a sheet made of one random variant of each problem fits as well as the source, or better."""
    observed, totals = 0, {0: 1.0}
    for key in dict.fromkeys(wrong.problem for wrong in wrongs):
        if source in variants[key].keys:
            rank, spread = variants[key].ranks([wrong for wrong in wrongs if wrong.problem == key], source)
            observed += rank
            sums: dict[int, float] = defaultdict(float)
            for total, first in totals.items():
                for more, second in spread.items():
                    sums[total + more] += first * second
            totals = sums
    return sum(chance for total, chance in totals.items() if total >= observed)

"""How a class did: its grades, each answer's difficulty and discrimination, and its mistakes."""

import math
import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.exams.exam import Item
from grader.results.model import Result
from grader.results.rubrics import RubricItem

FEWEST = 5
"""Students who must have had an answer before anything is inferred from it."""
_NEARLY_NOBODY = 0.15
BARS = 10


@dataclass
class AnswerStatistics:
    """Of one step of one problem, whatever label it had on each sheet."""

    item: Item
    name: str
    labels: set[str] = field(default_factory=set)
    statuses: Counter[str] = field(default_factory=Counter)
    mistakes: Counter[str] = field(default_factory=Counter)
    shares: list[float] = field(default_factory=list)
    rests: list[float] = field(default_factory=list)
    """Each student's points for all their other answers."""

    @property
    def count(self) -> int:
        return len(self.shares)

    @property
    def difficulty(self) -> float:
        """The classical index: the mean share of the points that was earned."""
        return statistics.fmean(self.shares)

    @property
    def discrimination(self) -> float | None:
        """The correlation of this answer's points with those of the rest of the paper."""
        if self.count < FEWEST or len(set(self.shares)) < 2 or len(set(self.rests)) < 2:
            return None
        return statistics.correlation(self.shares, self.rests)

    @property
    def nearly_all_wrong(self) -> bool:
        """Follow-through counts as right: the fault then lies in an earlier answer."""
        right = self.statuses["correct"] + self.statuses["follow-through"]
        is_dropped = self.name in self.item.rules.dropped
        return self.count >= FEWEST and not is_dropped and right <= _NEARLY_NOBODY * self.count


def answer_statistics(results: Sequence[Result], items: Sequence[Item]) -> list[AnswerStatistics]:
    """In the order of the exam file."""
    found = {(i.key, name): AnswerStatistics(i, name) for i in items for name in i.rules.points}
    for result in results:
        # Points by hand are left out, so that the figures do not depend on how far the marking has come.
        total = sum(mark.points for _, mark in result.by_answer())
        for posed, mark in result.by_answer():
            answer = found[posed.item.key, mark.key.name]
            answer.labels.add(mark.key.label)
            answer.statuses[mark.status] += 1
            answer.shares.append(mark.share)
            answer.rests.append(round(total - mark.points, 6))
            if mistake := mark.mistake or (mark.status if mark.status == "unit-slip" else ""):
                answer.mistakes[mistake] += 1
            if mark.withheld:
                answer.mistakes["withheld"] += 1
    return [answer for answer in found.values() if answer.count]


def hand_statistics(results: Sequence[Result], items: Sequence[Item]) -> list[tuple[Item, int, float]]:
    """Each problem that a person has marked, with the number of marks and their mean."""
    found = []
    for item in items:
        marks = (result.hand.get(item.key) for result in results)
        if points := [hand.points for hand in marks if hand and hand.points is not None]:
            found.append((item, len(points), statistics.fmean(points)))
    return found


def rubric_statistics(results: Sequence[Result], item: Item) -> list[tuple[RubricItem, int]]:
    """Each item of a problem's rubric, with the number of students who have it."""
    hands = [hand for result in results if (hand := result.hand.get(item.key))]
    rubric = next((hand.rubric for hand in hands if hand.rubric), None)
    counts = Counter(own.id for hand in hands for own in hand.items)
    return [(own, counts[own.id]) for own in rubric.items] if rubric else []


def hand_comments(results: Sequence[Result], item: Item) -> list[tuple[str, str]]:
    """Each student who got a comment on a problem, with that comment."""
    hands = ((result.student.id_and_name, result.hand.get(item.key)) for result in results)
    return [(student, hand.mark.comment) for student, hand in hands if hand and hand.mark.comment]


def distribution(grades: Sequence[float], top: float) -> list[int]:
    """How many grades lie in each tenth of the scale; the last holds the top grade too."""
    counts = Counter(min(math.floor(round(BARS * grade / top, 6)), BARS - 1) for grade in grades)
    return [counts[bar] for bar in range(BARS)]

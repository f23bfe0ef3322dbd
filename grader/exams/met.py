"""What students have met in the other exams of their course, so that a new paper can avoid it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from grader.problems.model import Problem


class Numbers(NamedTuple):
    """A problem as some paper set it."""

    given: Mapping[str, Any]
    stage_answers: frozenset[str]
    """What it asked, if it is a project. Two instalments share their numbers on purpose."""

    @classmethod
    def of(cls, problem: Problem, given: Mapping[str, Any]) -> "Numbers":
        return cls(given, frozenset(problem.asked if problem.stages else ()))

    def repeat(self, other: "Numbers") -> bool:
        """A turned problem has one given fewer and one more, so only those that both state are compared."""
        if self.stage_answers and other.stage_answers and self.stage_answers.isdisjoint(other.stage_answers):
            return False
        shared = self.given.keys() & other.given.keys()
        return bool(shared) and all(self.given[name] == other.given[name] for name in shared)


@dataclass(frozen=True)
class Met:
    """For one student. Both fields are by the problem's id."""

    times: Mapping[str, int] = field(default_factory=dict)
    numbers: Mapping[str, Sequence[Numbers]] = field(default_factory=dict)

    def has_numbers(self, problem: Problem, given: Mapping[str, Any]) -> bool:
        own = Numbers.of(problem, given)
        return not problem.question and any(map(own.repeat, self.numbers.get(problem.id, ())))


NOTHING_MET = Met()

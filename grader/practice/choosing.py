"""How a student stands in each topic, and what to offer next."""

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, zip_longest
from statistics import fmean

from grader.errors import InputError
from grader.messages import message
from grader.practice.shelf import Exercise, Shelf, new_code, turned_exercise
from grader.practice.store import Done
from grader.problems.bank import Entry
from grader.problems.model import Problem
from grader.problems.turning.ways import can_turn

RECENT = 10
"""A topic's score is the mean of this many latest exercises."""
_UNTRIED = 0.6
"""An untried topic comes after one that goes badly, and before one that goes well."""
SHEET = (4, 4)
"""The calculations and the theory questions of a practice sheet."""
Usable = Callable[[Problem], bool]


@dataclass(frozen=True)
class Turning:
    """A student's wish for problems turned round: in any way, or with this unknown or this stated result."""

    find: str | None = None
    knowing: str | None = None


@dataclass(frozen=True)
class TopicProgress:
    topic: str
    count: int
    score: float | None


def standings(topics: Sequence[str], history: Sequence[Done]) -> list[TopicProgress]:
    scores = {topic: [done.score for done in history if done.topic == topic] for topic in topics}
    return [TopicProgress(topic, len(own), fmean(own[:RECENT]) if own else None) for topic, own in scores.items()]


def weakest_first(topics: Sequence[str], history: Sequence[Done]) -> list[str]:
    ranked = sorted(standings(topics, history), key=lambda s: (_UNTRIED if s.score is None else s.score, s.count))
    return [standing.topic for standing in ranked]


def offer(
    shelf: Shelf,
    entries: Sequence[Entry],
    history: Sequence[Done],
    usable: Usable | None = None,
    turning: Turning | None = None,
) -> Exercise:
    """A new variant from the weakest topic among `entries`: most likely of a problem that is easy, or went badly."""
    topics = weakest_first(list(dict.fromkeys(entry.topic for entry in entries)), history)
    latest = {done.problem: done.score for done in reversed(history)}
    just_done = {done.problem for done in history[:2]}

    def rank(entry: Entry) -> tuple[bool, bool, int, float]:
        need = (1.1 - latest.get(entry.id, _UNTRIED)) / entry.level * (2 if entry.kind == "calculation" else 1)
        # An open question earns no score, so it would always look untried.
        return (
            entry.is_project or entry.is_open,
            entry.id in just_done,
            topics.index(entry.topic),
            random.expovariate(need),
        )

    usable = can_turn if turning and len(entries) > 1 else usable
    return _exercise(shelf, next(_sound(shelf, sorted(entries, key=rank), usable)), turning)


def _exercise(shelf: Shelf, problem: Problem, turning: Turning | None) -> Exercise:
    return shelf.first_allowed(
        turned_exercise(problem, turning.find, turning.knowing) if turning else Exercise(problem, new_code())
        for _ in count()
    )


def assorted(
    shelf: Shelf, entries: Sequence[Entry], calculations: int, questions: int, usable: Usable | None = None
) -> list[Problem]:
    """Problems spread over the topics of `entries`. A single calculation is set several times."""
    if len(entries) == 1:
        (only,) = entries
        times = 1 if only.is_project or only.kind == "theory" else calculations
        return [shelf.problem(only.id)] * times
    shuffled = [entry for entry in random.sample(entries, len(entries)) if not (entry.is_project or entry.is_open)]
    topics = dict.fromkeys(entry.topic for entry in shuffled)
    rounds = zip_longest(*([entry for entry in shuffled if entry.topic == topic] for topic in topics))
    wanted = {"calculation": calculations, "theory": questions}
    in_turn = [entry for turn in rounds for entry in turn if entry]
    chosen = []
    for problem in _sound(shelf, in_turn, usable):
        if wanted[problem.kind]:
            wanted[problem.kind] -= 1
            chosen.append(problem)
        if not any(wanted.values()):
            break
    return sorted(chosen, key=lambda problem: problem.kind)


def sheet(shelf: Shelf, entries: Sequence[Entry], turning: Turning | None = None) -> list[Exercise]:
    calculations, questions = SHEET
    problems = assorted(shelf, entries, calculations, 0 if turning else questions, can_turn if turning else None)
    return [_exercise(shelf, problem, turning) for problem in problems]


def _sound(shelf: Shelf, entries: Sequence[Entry], usable: Usable | None) -> Iterator[Problem]:
    """The problems that load and are usable; it is an error if there is none."""
    fault, has_any = InputError(message("cli.no_match")), False
    for entry in entries:
        try:
            problem = shelf.problem(entry.id)
        except InputError as error:
            fault = error
            continue
        if usable is None or usable(problem):
            has_any = True
            yield problem
    if not has_any:
        raise fault

"""The problems on offer, and their practice variants."""

import re
import secrets
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import count, islice
from pathlib import Path

from grader.content.blocks import Solution, Statement
from grader.documents.digits import digits_rule
from grader.errors import InputError, suggest
from grader.exams.paper import Posed, pose
from grader.messages import Language, Message, message
from grader.practice.withholding import Withheld
from grader.problems import bank
from grader.problems.bank import Entry
from grader.problems.doubts import warnings_of
from grader.problems.draw import draw
from grader.problems.library import Library
from grader.problems.model import Problem, Variant
from grader.problems.solution import solution
from grader.problems.turning.ways import ways
from grader.problems.wording import statement

_SEED = ""
"""An exam's seed is never empty, so no code brings back the draw of an exam."""
_CODE = re.compile(r"[0-9A-Za-z-]{1,40}(\.(?P<find>\w+)\.(?P<knowing>\w+))?")
_KEPT = 512
_TRIALS = 20
"""A problem is left out if so many variants in a row have the numbers of a homework."""
_MOST_DRAWS = 300


@dataclass(frozen=True)
class Exercise:
    """One variant to practise on, as problem `number` of its page."""

    problem: Problem
    code: str
    number: int = 1

    @property
    def variant(self) -> Variant:
        return _variant(self.problem, self.code)

    @cached_property
    def posed(self) -> Posed:
        return pose(self.variant, self.number)

    @cached_property
    def labels(self) -> dict[str, str]:
        """By the step's name."""
        return self.posed.labels

    def statement(self, language: Language) -> Statement:
        return _statement(self.problem, self.code, language)

    def digits_rule(self, language: Language) -> tuple[str, ...]:
        return digits_rule([self.problem], language)

    def solution(self, language: Language) -> Solution:
        return _solution(self.problem, self.code, language)


class Shelf:
    """The bank and the given folders. A faulty file is left out and noted in `faults`."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.library = Library(tuple(folders))
        self.faults: list[InputError] = []
        found = bank.entries(self.library, faults=self.faults, with_retired=True)
        self.entries = {entry.id: entry for entry in found if not entry.is_retired}
        self._retired = {entry.id for entry in found if entry.is_retired}
        self._loaded: dict[str, Problem] = {}
        self._withheld = Withheld()
        self.left_out: set[str] = set()

    def without(self, withheld: Withheld) -> "Shelf":
        """The same shelf, which never offers what is withheld."""
        shelf = copy(self)
        shelf._withheld = withheld
        shelf.left_out = {name for name in self.entries if shelf._is_given_away(name)}
        shelf.entries = {name: entry for name, entry in self.entries.items() if name not in shelf.left_out}
        return shelf

    def _is_given_away(self, name: str) -> bool:
        try:
            problem = self.problem(name)
            return all(self._betrays(Exercise(problem, f"trial {number}")) for number in range(_TRIALS))
        except InputError:
            # Nobody is shown a problem that cannot be loaded or drawn.
            return False

    def _betrays(self, exercise: Exercise) -> bool:
        return self._withheld.concerns(exercise.problem) and self._withheld.is_betrayed_by(exercise.variant)

    def first_allowed(self, exercises: Iterable[Exercise]) -> Exercise:
        """The first that betrays no homework."""
        for exercise in islice(exercises, _MOST_DRAWS):
            if not self._betrays(exercise):
                return exercise
        raise InputError(message("practice.numbers_withheld"))

    def unlinked(self, name: str, secret: str, number: int) -> Exercise:
        """A variant that no link leads to, as a link's code has no spaces."""
        problem = self.problem(name)
        return self.first_allowed(Exercise(problem, f"{secret} {number}" + "+" * again, number) for again in count())

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(entry.topic for entry in self.entries.values()))

    def problem(self, name: str) -> Problem:
        """By its id alone: a name from a web page never opens a file of its choosing."""
        if name in self.left_out:
            raise InputError(message("practice.problem_withheld"))
        if name not in self._loaded:
            if name not in self.entries and name not in self._retired:
                remedy = suggest(name, [*self.topics, *self.entries])
                raise InputError(message("problems.unknown_problem", name=name, remedy=remedy))
            self._loaded[name] = bank.load(name, self.library)
        return self._loaded[name]

    def warnings(self, entries: Iterable[Entry]) -> list[Message]:
        """What may give these problems a wrong key."""
        names = [entry.id for entry in entries]
        loaded = warnings_of(self._loaded[name] for name in names if name in self._loaded)
        return loaded + bank.own_warnings((name for name in names if name not in self._loaded), self.library)

    def add_file(self, path: Path) -> str:
        """Put a problem file on the shelf, and give its id."""
        problem = bank.load(path, self.library)
        self._loaded[problem.id] = problem
        self.entries[problem.id] = Entry(
            problem.id,
            problem.topic,
            problem.title,
            problem.kind,
            problem.level,
            problem.text,
            bool(problem.stages),
            is_open=problem.is_open,
        )
        return problem.id

    def load_all(self) -> None:
        """So that nobody waits for it later, or is offered a problem that does not load."""
        for name in list(self.entries):
            try:
                self.problem(name)
            except InputError as fault:
                self.faults.append(fault)
                del self.entries[name]

    def matching(self, subject: str = "", level: int | None = None, kind: str | None = None) -> list[Entry]:
        """`subject` is a topic, a problem, or empty for all."""
        if subject and subject not in self.topics:
            problem = self.problem(subject)
            if subject not in self.entries:
                raise InputError(bank.retirement_notice(problem))
            return [self.entries[subject]]
        return [
            entry
            for entry in self.entries.values()
            if subject in ("", entry.topic) and level in (None, entry.level) and kind in (None, entry.kind)
        ]

    def linked(self, name: str, code: str) -> Exercise:
        """The exercise that a link or a typed code names."""
        if not (found := _CODE.fullmatch(code)):
            raise InputError(message("practice.bad_code"))
        problem = self.problem(name)
        if found["find"] and found["knowing"] not in ways(problem).get(found["find"], ()):
            raise InputError(message("practice.bad_code"))
        return self.first_allowed([Exercise(bank.turned(problem, found["find"], found["knowing"]), code)])


def turned_exercise(problem: Problem, find: str | None = None, knowing: str | None = None) -> Exercise:
    """New numbers for the problem, turned round in any of the ways that fit. Its code names the way."""
    offered = [(given, step) for given, steps in ways(problem).items() for step in steps]
    fitting = [(given, step) for given, step in offered if find in (None, given) and knowing in (None, step)]
    if not fitting:
        # A way that is not offered is refused with its reason.
        bank.turned(problem, find, knowing)
        raise InputError(message("turning.none_can"))
    given, step = secrets.choice(fitting)
    return Exercise(bank.turned(problem, given, step), f"{new_code()}.{given}.{step}")


def new_code() -> str:
    return "".join(secrets.choice("23456789abcdefghjkmnpqrstuvwxyz") for _ in range(6))


@lru_cache(maxsize=_KEPT)
def _variant(problem: Problem, code: str) -> Variant:
    return draw(problem, _SEED, f"practice {code}")


@lru_cache(maxsize=_KEPT)
def _statement(problem: Problem, code: str, language: Language) -> Statement:
    return statement(_variant(problem, code), language)


@lru_cache(maxsize=_KEPT)
def _solution(problem: Problem, code: str, language: Language) -> Solution:
    return solution(_variant(problem, code), language)

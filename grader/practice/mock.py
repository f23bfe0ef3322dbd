"""A timed mock exam. Its clock is the program's, never the browser's."""

import secrets
import time
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial

from grader.errors import InputError
from grader.marking.mark import Mark
from grader.messages import message
from grader.practice.attempt import Attempt, answered, marks, own_texts, revealed
from grader.practice.choosing import Usable, assorted
from grader.practice.shelf import Exercise, Shelf
from grader.practice.store import Store
from grader.problems.bank import Entry
from grader.submissions.online.model import Tab

MAX_MINUTES = 180
GRACE = 5
"""Seconds for the answers that were sent at the last moment to arrive."""
_MINUTES_EACH = (15, 8)
"""The time that brings another calculation, and another theory question."""


@dataclass(frozen=True)
class Mock:
    problems: Sequence[str]
    secret: str
    deadline: float
    answers: Mapping[str, str] = field(default_factory=dict)
    """By label."""
    is_over: bool = False
    revision: int = 0
    last_tab: str = ""
    last_counter: int = 0

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - time.time())

    def texts(self, exercise: Exercise) -> dict[str, str]:
        """One exercise's answers, by the step's name."""
        return _texts(exercise, self.answers)


@dataclass(frozen=True)
class Mocks:
    """One student's mock exam; a new one takes the place of the last."""

    shelf: Shelf
    store: Store
    student: str

    def start(self, entries: Sequence[Entry], minutes: int, usable: Usable | None = None) -> Mock:
        if not 1 <= minutes <= MAX_MINUTES:
            raise InputError(message("practice.bad_minutes", most=MAX_MINUTES))
        if entries and all(entry.is_open for entry in entries):
            raise InputError(message("practice.open_in_mock"))
        calculations, questions = (max(1, minutes // each) for each in _MINUTES_EACH)
        problems = assorted(self.shelf, entries, calculations, questions, usable)
        mock = Mock([problem.id for problem in problems], secrets.token_hex(8), time.time() + 60 * minutes)
        self.store.keep_mock(self.student, asdict(mock))
        return mock

    def exercises(self, mock: Mock) -> list[Exercise]:
        return [self.shelf.unlinked(name, f"mock {mock.secret}", at) for at, name in enumerate(mock.problems, 1)]

    def current(
        self, answers: Mapping[str, str] | None = None, hand_in: bool = False, tab: Tab | None = None
    ) -> Mock | None:
        """The mock exam, with these `answers` (by label) if they come in time. Once over, it counts as progress.

        A `tab` that is out of date neither changes it nor hands it in.
        """
        with self.store.transaction():
            stored = self.store.mock(self.student)
            if not stored or not all(name in self.shelf.entries for name in stored["problems"]):
                return None
            mock = Mock(**stored)
            if mock.is_over:
                return mock
            is_late = time.time() > mock.deadline + GRACE
            exercises = self.exercises(mock)
            if answers and not is_late:
                kept = kept_answers(exercises, {**mock.answers, **answers})
                if not tab or tab.may_write(mock.revision, mock.last_tab, mock.last_counter):
                    mock = _written(mock, kept, tab or Tab(1, mock.revision))
                hand_in = hand_in and kept == mock.answers
            if hand_in or is_late:
                mock = replace(mock, is_over=True)
                if mock.answers:
                    for exercise in exercises:
                        self.store.change(self.student, exercise, partial(_handed_in, mock, exercise))
            self.store.keep_mock(self.student, asdict(mock))
        return mock

    def marked(self, mock: Mock) -> list[tuple[Exercise, list[Mark]]]:
        return [(exercise, marks(exercise, mock.texts(exercise))) for exercise in self.exercises(mock)]


def total(marked: Sequence[tuple[Exercise, list[Mark]]]) -> tuple[float, float]:
    """The points earned, and the most there were to earn."""
    every = [mark for _, judged in marked for mark in judged]
    return sum(mark.points for mark in every), sum(mark.key.points for mark in every)


def kept_answers(exercises: Sequence[Exercise], answers: Mapping[str, str]) -> dict[str, str]:
    """What a mock exam keeps of these answers, by label."""
    return {
        exercise.labels[name]: text
        for exercise in exercises
        for name, text in _texts(exercise, answers).items()
        if text
    }


def _texts(exercise: Exercise, answers: Mapping[str, str]) -> dict[str, str]:
    return own_texts(exercise, {name: answers.get(label, "") for name, label in exercise.labels.items()})


def _written(mock: Mock, answers: Mapping[str, str], tab: Tab) -> Mock:
    """A save that changes nothing puts no other tab out of date."""
    if answers == mock.answers:
        return replace(mock, last_counter=tab.counter) if tab.id == mock.last_tab else mock
    return replace(mock, answers=answers, revision=mock.revision + 1, last_tab=tab.id, last_counter=tab.counter)


def _handed_in(mock: Mock, exercise: Exercise, attempt: Attempt) -> Attempt:
    return revealed(answered(attempt, exercise, mock.texts(exercise)), exercise)

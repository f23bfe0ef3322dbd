"""A student's work on one exercise, and what they are told about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grader.exams.settings import Credit
from grader.files.limits import ANSWER_CHARACTERS
from grader.marking.mark import Mark
from grader.marking.marker import mark_problem
from grader.messages import Language, message, say
from grader.practice.hints import MAX_HINTS, gives_away
from grader.practice.shelf import Exercise
from grader.results.feedback import reading_text

HELPED = 0.5
"""What an answer counts towards progress after a hint or a correction."""


@dataclass(frozen=True)
class Attempt:
    """Each mapping goes by the step's name."""

    answers: Mapping[str, str] = field(default_factory=dict)
    """Every answer of the exercise, the blank ones too."""
    hints: Mapping[str, int] = field(default_factory=dict)
    earned: Mapping[str, float] = field(default_factory=dict)
    """For each answer that has been judged, what it counts towards progress, from 0 to 1."""
    revealed: bool = False

    @property
    def score(self) -> float | None:
        """An answer that is still blank counts nothing."""
        return sum(self.earned.values()) / len({*self.answers, *self.earned}) if self.earned else None

    @property
    def is_unfinished(self) -> bool:
        """Whether it was begun, and an answer can still be found without the solution."""
        is_begun = bool(self.hints) or any(self.answers.values())
        return is_begun and not self.revealed and not all(self.earned.get(name) for name in self.answers)


@dataclass(frozen=True)
class Verdict:
    """A mark in words, without its key."""

    status: str
    words: str
    read_as: str
    reason: str

    @property
    def is_accepted(self) -> bool:
        return self.status in ("correct", "follow-through")


def marks(exercise: Exercise, answers: Mapping[str, str]) -> list[Mark]:
    by_label = {label: (answers[name],) for name, label in exercise.labels.items() if name in answers}
    # Answers come one at a time and in any order, so none waits for another to support it.
    return mark_problem(exercise.posed, by_label, Credit(unsupported=1.0))


def found(judged: list[Mark]) -> set[str]:
    return {mark.key.name for mark in judged if mark.status == "correct"}


def own_texts(exercise: Exercise, texts: Mapping[str, str]) -> dict[str, str]:
    """Only this exercise's answers. A long one is cut to one character over the limit, so it stays unreadable."""
    return {name: texts[name].strip()[: ANSWER_CHARACTERS + 1] for name in exercise.labels if name in texts}


def answered(attempt: Attempt, exercise: Exercise, texts: Mapping[str, str]) -> Attempt:
    answers = {**dict.fromkeys(exercise.labels, ""), **attempt.answers, **own_texts(exercise, texts)}
    earned = dict(attempt.earned)
    if attempt.revealed:
        return replace(attempt, answers=answers)
    for mark in marks(exercise, answers):
        name = mark.key.name
        if mark.status not in ("blank", "unreadable"):
            weight = HELPED if name in earned or name in attempt.hints else 1
            earned[name] = max(earned.get(name, 0), weight * mark.share)
    return replace(attempt, answers=answers, earned=earned)


def hinted(attempt: Attempt, name: str, count: int) -> Attempt:
    """With the first `count` hints of an answer shown."""
    return replace(attempt, hints={**attempt.hints, name: min(max(count, attempt.hints.get(name, 1)), MAX_HINTS)})


def revealed(attempt: Attempt, exercise: Exercise) -> Attempt:
    """Once the solution is shown, what was still open counts nothing."""
    return replace(attempt, earned={**dict.fromkeys(exercise.labels, 0.0), **attempt.earned}, revealed=True)


def verdicts(exercise: Exercise, judged: list[Mark], language: Language) -> dict[str, Verdict]:
    problem, right, told = exercise.problem, found(judged), {}
    for mark in judged:
        reason = mark.reason
        mistakes = [m for m in problem.mistakes[mark.key.name] if m.name == mark.mistake] if mark.mistake else []
        if any(m.feedback and gives_away(m.feedback, problem, right) for m in mistakes):
            reason = message("marking.named", name=mark.mistake)
        words = say(f"marking.{mark.status}", language)
        told[mark.key.name] = Verdict(
            mark.status,
            words[0].upper() + words[1:],
            reading_text(exercise.posed, mark, language),
            reason.text(language) if reason else "",
        )
    return told

"""Practice as a dialogue in the terminal."""

import io
import math
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import click

from grader.cli.blocks import blocks_text, wrapped
from grader.cli.terminal import printable
from grader.content.blocks import Ask, Asks
from grader.content.numbers import points_text
from grader.content.plain import plain
from grader.files.atomic import write_file
from grader.messages import Language, say
from grader.practice.attempt import Attempt, Verdict, answered, found, hinted, marks, revealed, verdicts
from grader.practice.choosing import Turning, offer, standings
from grader.practice.hints import hints
from grader.practice.mock import Mocks, total
from grader.practice.shelf import Exercise, Shelf
from grader.practice.store import Store
from grader.problems.bank import Entry
from grader.problems.model import Problem
from grader.problems.topics import topic_name

_STUDENT = "terminal"
_INDENT = " " * 6
_COMMANDS = {
    **dict.fromkeys(("?", ";", "hint", "υπόδειξη"), "hint"),
    **dict.fromkeys(("!", "solution", "λύση"), "solution"),
    **dict.fromkeys(("pdf", "σχήμα"), "pdf"),
    **dict.fromkeys(("next", "επόμενο"), "next"),
    **dict.fromkeys(("q", "quit", "exit", "τέλος"), "quit"),
}
_COLOURS = {"correct": "green", "wrong": "red"}


def _needs_no_figure(problem: Problem) -> bool:
    """A calculation states its givens in words, but a theory question may be about its figure."""
    return not (problem.question and problem.figures)


@dataclass(frozen=True)
class Tutor:
    shelf: Shelf
    store: Store
    language: Language

    def practise(self, entries: Sequence[Entry], first: Exercise | None, turning: Turning | None = None) -> None:
        """Until the student quits, the input ends or Ctrl-C is pressed. Each answer is kept as it is given."""
        usable = _needs_no_figure if len(entries) > 1 else None
        exercise = first or offer(self.shelf, entries, self.store.history(_STUDENT), usable, turning)
        click.echo(wrapped(self._words("practice.guide")))
        with suppress(EOFError, KeyboardInterrupt):
            while True:
                self._work_on(exercise)
                exercise = offer(self.shelf, entries, self.store.history(_STUDENT), usable, turning)

    def sit_mock(self, entries: Sequence[Entry], minutes: int) -> None:
        mocks = Mocks(self.shelf, self.store, _STUDENT)
        mock = mocks.start(entries, minutes, _needs_no_figure)
        click.echo(wrapped(self._words("practice.mock_guide", count=len(mock.problems), minutes=minutes)))
        with suppress(EOFError, KeyboardInterrupt):
            for exercise in mocks.exercises(mock):
                self._print_statement(exercise)
                for label in exercise.labels.values():
                    left = self._words("practice.minutes_left", minutes=math.ceil(mock.seconds_left / 60))
                    text = _read(f"{label} ({left})")
                    while _COMMANDS.get(text.lower()) == "pdf":
                        self._write_pdf(exercise)
                        text = _read(f"{label} ({left})")
                    mock = mocks.current({label: text}) or mock
                    if mock.is_over:
                        click.echo(self._words("practice.time_up"))
                        raise EOFError
        marked = mocks.marked(mocks.current(hand_in=True) or mock)
        for exercise, judged in marked:
            self._print_solution(exercise)
            for name, verdict in verdicts(exercise, judged, self.language).items():
                self._print_verdict(verdict, f"{exercise.labels[name]:>4}  ")
        points, most = (points_text(value, self.language) for value in total(marked))
        click.secho("\n" + self._words("practice.mock_result", points=points, most=most), bold=True)

    def print_progress(self, every_topic: bool) -> None:
        shown = [s for s in standings(self.shelf.topics, self.store.history(_STUDENT)) if s.count or every_topic]
        names = [topic_name(standing.topic, self.language) for standing in shown]
        click.echo("\n" + self._words("practice.progress") if shown else "")
        for name, standing in zip(names, shown, strict=True):
            line = self._words("practice.untried")
            if standing.score is not None:
                line = ("█" * round(10 * standing.score)).ljust(10, "░") + "  "
                line += self._words("practice.standing", percent=round(100 * standing.score), count=standing.count)
            click.echo(f"  {name:<{max(map(len, names))}}  {line}")

    def _work_on(self, exercise: Exercise) -> None:
        self._print_statement(exercise)
        click.secho("\n" + self._words("practice.again", problem=exercise.problem.id, code=exercise.code), dim=True)
        if exercise.problem.is_open:
            click.echo("\n" + wrapped(self._words("practice.check_yourself")))
        for ask in exercise.statement(self.language).asks:
            command = self._ask(exercise, ask)
            if command == "next":
                return
            if command == "solution":
                break
        else:
            if _COMMANDS.get(_read("\n" + self._words("practice.what_next")).lower()) != "solution":
                return
        self.store.change(_STUDENT, exercise, partial(revealed, exercise=exercise))
        self._print_solution(exercise)
        _read("\n" + self._words("practice.go_on"))

    def _ask(self, exercise: Exercise, ask: Ask) -> str | None:
        """Until the answer is accepted or left as it is; or else the command that ends the exercise."""
        click.echo("\n" + blocks_text([Asks((ask,))], exercise.labels))
        while text := _read(f"{exercise.labels[ask.name]:>4}"):
            match command := _COMMANDS.get(text.lower()):
                case "hint":
                    self._print_hint(exercise, ask.name, self.store.attempt(_STUDENT, exercise))
                case "pdf":
                    self._write_pdf(exercise)
                case "solution" | "next":
                    return command
                case _:
                    step = partial(answered, exercise=exercise, texts={ask.name: text})
                    judged = marks(exercise, self.store.change(_STUDENT, exercise, step).answers)
                    verdict = verdicts(exercise, judged, self.language)[ask.name]
                    self._print_verdict(verdict, _INDENT)
                    if verdict.is_accepted:
                        break
                    click.secho(_INDENT + self._words("practice.try_again"), dim=True)
        return None

    def _print_hint(self, exercise: Exercise, name: str, attempt: Attempt) -> None:
        every = hints(exercise, name, found(marks(exercise, attempt.answers)), self.language)
        if (shown := attempt.hints.get(name, 0)) >= len(every):
            click.echo(_INDENT + self._words("practice.no_more_hints"))
            return
        self.store.change(_STUDENT, exercise, partial(hinted, name=name, count=shown + 1))
        click.secho(f"{_INDENT}{self._words(f'practice.hint_{every[shown].kind}')}:", bold=True)
        for line in every[shown].lines:
            click.echo(wrapped(plain(line), _INDENT + "  "))

    def _print_statement(self, exercise: Exercise) -> None:
        shown = exercise.statement(self.language)
        click.secho(f"\n{shown.title} ({topic_name(exercise.problem.topic, self.language)})\n", bold=True)
        click.echo(blocks_text((*shown.blocks, *shown.tables), exercise.labels))
        for line in exercise.digits_rule(self.language):
            click.secho(wrapped(line), dim=True)
        if not _needs_no_figure(exercise.problem):
            self._write_pdf(exercise)

    def _print_solution(self, exercise: Exercise) -> None:
        worked = exercise.solution(self.language)
        click.secho(f"\n{self._words('cli.solution')}: {worked.title}\n", bold=True)
        click.echo(blocks_text(worked.blocks, exercise.labels) + "\n")

    def _print_verdict(self, verdict: Verdict, lead: str) -> None:
        read_as = self._words("practice.read_as", text=verdict.read_as) if verdict.read_as else ""
        text = " ".join(filter(None, (f"{verdict.words}.", read_as, verdict.reason)))
        click.secho(wrapped(printable(text), lead), fg=_COLOURS.get(verdict.status, "yellow"))

    def _write_pdf(self, exercise: Exercise) -> None:
        from grader.jobs.previews import preview_pdf

        path = self.store.path.with_name(f"{exercise.problem.id.replace('/', '-')}.pdf")
        write_file(path, preview_pdf(exercise.variant, self.language, with_solution=False))
        click.echo(_INDENT + self._words("practice.figure_in", path=path))

    def _words(self, key: str, /, **fields: object) -> str:
        return say(key, self.language, **fields)


def _read(prompt: str) -> str:
    """One line. Quitting is the end of the input."""
    click.echo(f"{prompt}> ", nl=False)
    if isinstance(sys.stdin, io.TextIOWrapper) and sys.stdin.errors != "replace":
        sys.stdin.reconfigure(errors="replace")
    line = sys.stdin.readline()
    text = printable(line).strip()
    if not line or not sys.stdin.isatty():
        click.echo(text)
    if not line or _COMMANDS.get(text.lower()) == "quit":
        raise EOFError
    return text

"""What the commands share: their words, their output, and their progress bars."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

import click

from grader.cli.wildcards import TypedPath
from grader.errors import InputError
from grader.jobs.progress import Progress, silent
from grader.messages import LANGUAGES, Message, say, user_language

PATH = TypedPath(path_type=Path)
FOLDER = TypedPath(exists=True, file_okay=False, path_type=Path)
LEVEL = click.IntRange(1, 3)
KIND = click.Choice(["calculation", "theory"])
ENGINE = click.Choice(["builtin", "latex", "none"])
LANGUAGE = click.Choice(LANGUAGES)


def words(key: str, /, **fields: object) -> str:
    return say(key, user_language(), **fields)


def print_json(data: object) -> None:
    print_json_text(json.dumps(data, ensure_ascii=False, indent=2))


def print_json_text(text: str) -> None:
    """Escaped on a console that is not UTF-8, so that no name is lost."""
    is_utf8 = (getattr(sys.stdout, "encoding", None) or "").lower().startswith("utf")
    click.echo(text.rstrip() if is_utf8 else json.dumps(json.loads(text)))


def warn(*warnings: Message) -> None:
    for warning in warnings:
        click.echo(f"{words('cli.warning')} {printable(warning.text(user_language()))}", err=True)


def advise(*lines: Message) -> None:
    for line in lines:
        click.echo(printable(line.text(user_language())))


def fail(error: InputError) -> NoReturn:
    click.echo(f"{words('cli.error')} {printable(error.text(user_language()))}", err=True)
    raise SystemExit(2)


def printable(text: str) -> str:
    """Users' text without the control characters that would steer a terminal."""
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)


@contextmanager
def progress() -> Iterator[Progress]:
    """A bar on standard error for each named stage of the work; none unless that is a terminal."""
    if not sys.stderr.isatty():
        yield silent
        return
    from rich import progress as bars
    from rich.console import Console

    columns = (
        bars.TextColumn("{task.description}"),
        bars.BarColumn(),
        bars.MofNCompleteColumn(),
        bars.TimeRemainingColumn(),
    )
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as display:
        tasks: dict[str, bars.TaskID] = {}

        def advance(stage: str, done: int, total: int) -> None:
            if stage not in tasks:
                tasks[stage] = display.add_task(words(f"progress.{stage}"), total=total)
            display.update(tasks[stage], completed=done, total=total)

        yield advance

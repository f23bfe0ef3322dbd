from pathlib import Path
from typing import Literal

import click

from grader.cli.help import helped, option
from grader.cli.terminal import LANGUAGE, PATH, warn, words
from grader.errors import InputError
from grader.messages import Language, message, user_language


@click.command("new", **helped("new"))
@click.argument("kind", type=click.Choice(["exam", "problem", "course"]))
@click.argument("path", type=PATH)
@option("--language", type=LANGUAGE)
@option("--from", "old", type=PATH, metavar="COURSE.yaml", about="old_course")
def command(
    kind: Literal["exam", "problem", "course"], path: Path, language: Language | None, old: Path | None
) -> None:
    if old is None:
        from grader.jobs.starters import write_starter

        written = write_starter(kind, path, language or user_language())
        click.echo(words("cli.wrote", path=written))
        click.echo(words(f"cli.after_new_{kind}", path=written))
        return
    from grader.jobs.course.next_year import copy_course

    if kind != "course":
        raise InputError(message("course.only_a_course"))
    copied = copy_course(old, path)
    for written in (copied.path, *copied.exams):
        click.echo(words("cli.wrote", path=written))
    warn(*copied.warnings)
    click.echo(words("course.after_copy"))

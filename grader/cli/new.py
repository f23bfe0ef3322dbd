from pathlib import Path
from typing import Literal

import click

from grader.cli.help import helped, option
from grader.cli.terminal import LANGUAGE, PATH, words
from grader.messages import Language, user_language


@click.command("new", **helped("new"))
@click.argument("kind", type=click.Choice(["exam", "problem"]))
@click.argument("path", type=PATH)
@option("--language", type=LANGUAGE)
def command(kind: Literal["exam", "problem"], path: Path, language: Language | None) -> None:
    from grader.jobs.starters import write_starter

    written = write_starter(kind, path, language or user_language())
    click.echo(words("cli.wrote", path=written))
    click.echo(words(f"cli.after_new_{kind}", path=written))

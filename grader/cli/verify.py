from pathlib import Path

import click

from grader.cli.terminal import PATH, helped, printable


@click.command("verify", **helped("verify"))
@click.argument("files", nargs=-1, required=True, type=PATH, metavar="FILE...")
def command(files: tuple[Path, ...]) -> None:
    from grader.submissions.collect import collect

    click.echo(printable(str(collect(files))))

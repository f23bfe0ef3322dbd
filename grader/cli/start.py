import sys

import click

from grader.cli import serve
from grader.cli.help import helped, option
from grader.cli.terminal import words


@click.command("start", **helped("start"))
@option("--shortcut", is_flag=True)
def command(shortcut: bool) -> None:
    from grader.files.desktop import user_folder, write_shortcut

    if shortcut:
        path = write_shortcut(user_folder("Desktop"), sys.executable, sys.platform)
        click.echo(words("server.shortcut", path=path))
        return
    # Not `grader` alone, which is also the name of a clone of the program.
    folder = user_folder("Documents") / "grader-exams"
    folder.mkdir(parents=True, exist_ok=True)
    click.get_current_context().invoke(serve.command, folder=folder, opens_browser=True)

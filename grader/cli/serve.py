import gc
import time
from contextlib import closing, suppress
from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import FOLDER, warn, words
from grader.messages import message, user_language

_PORT = click.IntRange(0, 65535)


@click.command("serve", **helped("serve"))
@option("--port", type=_PORT, default=8000, show_default=True, metavar="N")
@option("--host", metavar="ADDRESS")
@option("--folder", type=FOLDER, default=".", about="workspace")
@option("--problems", multiple=True, type=FOLDER, about="practice_problems")
@option("--instructor-port", type=_PORT, default=0, metavar="N")
def command(port: int, host: str | None, folder: Path, problems: tuple[Path, ...], instructor_port: int) -> None:
    from grader.practice.shelf import Shelf
    from grader.practice.store import Store, home
    from grader.web.server import serving
    from grader.web.workspace import Workspace

    shelf, workspace = Shelf(problems), Workspace(folder.resolve())
    shelf.load_all()
    # Keep the loaded bank from Python's garbage collector, whose passes over it would stop all replies for 0.3 s.
    gc.freeze()
    for fault in shelf.faults:
        warn(message("practice.left_out", cause=fault.text(user_language())))
    warn(*shelf.warnings(shelf.entries.values()))
    with (
        suppress(KeyboardInterrupt),
        closing(Store(home())) as store,
        serving(shelf, store, workspace, host, port, instructor_port) as at,
    ):
        lines = [words("web.serving_practice", url=at.practice)]
        lines += [words("web.serving_classroom", url=at.classroom)] if at.classroom else []
        click.echo("\n".join([*lines, words("web.serving_instructor", url=at.instructor, folder=workspace.root)]))
        while True:
            time.sleep(1)

import gc
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import click

from grader.cli.help import helped, option
from grader.cli.terminal import FOLDER, warn, words
from grader.messages import message, user_language

_PORT = click.IntRange(0, 65535)
_USUAL_PORT = 8000
_SPARE_PORTS = (*range(8001, 8010), 0)


@click.command("serve", **helped("serve"))
@option("--open", "opens_browser", is_flag=True, about="open_browser")
@option("--port", type=_PORT, metavar="N")
@option("--host", metavar="ADDRESS")
@option("--folder", type=FOLDER, default=".", about="workspace")
@option("--problems", multiple=True, type=FOLDER, about="practice_problems")
@option("--instructor-port", type=_PORT, default=0, metavar="N")
def command(
    opens_browser: bool,
    port: int | None,
    host: str | None,
    folder: Path,
    problems: tuple[Path, ...],
    instructor_port: int,
) -> None:
    from grader.practice.store import home
    from grader.web.running import Running

    settings = (folder.resolve(), [each.resolve() for each in problems], host, port, instructor_port)
    if not opens_browser:
        with _served(*settings):
            _wait()
        return
    click.echo(words("server.starting"))
    running = Running(home(), *settings)
    with running.claimed() as earlier:
        if earlier:
            click.echo(words("server.already_running", url=earlier))
            _open_browser(earlier)
            return
        with _served(*settings) as address:
            running.announce(address)
            click.echo(words("server.keep_window"))
            _open_browser(address)
            _wait()


@contextmanager
def _served(
    folder: Path, problems: list[Path], host: str | None, port: int | None, instructor_port: int
) -> Iterator[str]:
    """Start both sites and print their addresses. Gives the instructor's."""
    from grader.practice.shelf import Shelf
    from grader.practice.store import Store, home
    from grader.web.server import serving
    from grader.web.workspace import Workspace

    shelf = Shelf(problems)
    shelf.load_all()
    # Keep the loaded bank from Python's garbage collector, whose passes over it would stop all replies for 0.3 s.
    gc.freeze()
    for fault in shelf.faults:
        warn(message("practice.left_out", cause=fault.text(user_language())))
    warn(*shelf.warnings(shelf.entries.values()))
    # Students know the address of a shared server, so that one must not move.
    spare_ports = _SPARE_PORTS if port is None and host is None else ()
    wanted = _USUAL_PORT if port is None else port
    with (
        closing(Store(home())) as store,
        serving(shelf, store, Workspace(folder), host, wanted, instructor_port, spare_ports) as at,
    ):
        if spare_ports and (found := urlsplit(at.practice).port) != wanted:
            warn(message("server.other_port", usual=wanted, port=found))
        lines = [words("web.serving_practice", url=at.practice)]
        lines += [words("web.serving_classroom", url=at.classroom)] if at.classroom else []
        click.echo("\n".join([*lines, words("web.serving_instructor", url=at.instructor, folder=folder)]))
        yield at.instructor


def _open_browser(address: str) -> None:
    import webbrowser

    if not webbrowser.open(address):
        warn(message("server.no_browser"))


def _wait() -> None:
    with suppress(KeyboardInterrupt):
        while True:
            time.sleep(1)

"""Run the two sites. The instructor's has a listener of its own on loopback, so no route leads to it from practice."""

import logging
import secrets
import socket
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from flask import Flask
from waitress import wasyncore
from waitress.server import create_server

from grader.errors import InputError
from grader.messages import message
from grader.practice.shelf import Shelf
from grader.practice.store import Store
from grader.web.instructor import instructor_site
from grader.web.student import practice_site
from grader.web.workspace import Workspace

LOOPBACK = "127.0.0.1"
_CONNECTIONS = 500
"""Each browser holds a few open; Windows can watch no more than 512."""


@dataclass(frozen=True)
class Addresses:
    practice: str
    classroom: str
    """Where other computers find practice; empty if they cannot."""
    instructor: str


@contextmanager
def serving(
    shelf: Shelf, store: Store, workspace: Workspace, host: str | None = None, port: int = 0, instructor_port: int = 0
) -> Iterator[Addresses]:
    """Both sites answer while the block runs. Naming a `host` shares practice."""
    # A short queue under load is normal, and no news for the instructor.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with ExitStack() as stack:
        port = stack.enter_context(_listening(practice_site(shelf, store, host is not None), host or LOOPBACK, port))
        is_everywhere = host in ("0.0.0.0", "::")
        practice = _url({None: LOOPBACK, "0.0.0.0": LOOPBACK, "::": "::1"}.get(host, host or LOOPBACK), port)
        token = secrets.token_urlsafe(24)
        own_port = stack.enter_context(
            _listening(instructor_site(workspace, token, practice), LOOPBACK, instructor_port)
        )
        classroom = _url(socket.gethostname(), port) if is_everywhere else ""
        yield Addresses(practice, classroom, f"{_url(LOOPBACK, own_port)}?token={token}")


def _url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


@contextmanager
def _listening(site: Flask, host: str, port: int) -> Iterator[int]:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, UnicodeError, TypeError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (")[0]
        raise InputError(message("web.cannot_listen", host=host, port=port, cause=cause)) from None
    channels: dict[int, socket.socket] = {}
    server = create_server(
        site,
        map=channels,
        sockets=[listener],
        connection_limit=_CONNECTIONS,
        channel_timeout=30,
        # Somewhat over the site's own limit, so that the usual excess gets its explaining page.
        max_request_body_size=2 * site.config["MAX_CONTENT_LENGTH"],
        # They are never believed, but they show that a proxy stands in between.
        clear_untrusted_proxy_headers=False,
        ident="grader",
    )
    stopping = threading.Event()

    def run() -> None:
        while not stopping.is_set():
            wasyncore.loop(timeout=0.2, use_poll=True, map=channels, count=1)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    try:
        yield listener.getsockname()[1]
    finally:
        stopping.set()
        thread.join()
        server.task_dispatcher.shutdown()
        wasyncore.close_all(channels)

"""Run the two sites. The instructor's has a listener of its own on loopback, so no route leads to it from practice."""

import errno
import logging
import secrets
import socket
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from typing import Protocol

from flask import Flask
from waitress.server import create_server

from grader.errors import InputError
from grader.jobs.lti.sender import sending_grades
from grader.messages import message
from grader.practice.shelf import Shelf
from grader.practice.store import Store
from grader.web.base import largest_request
from grader.web.instructor import instructor_site
from grader.web.student import practice_site
from grader.web.workspace import Workspace

LOOPBACK = "127.0.0.1"
_CONNECTIONS = 500
"""Of one loop, as Windows can watch no more than 512 at a time."""
_STUDENT_LOOPS = 4
"""They share the students' port. A browser holds up to six connections, so 300 students need 1,800."""
_OPEN_FILES = 8192
_WINDOWS_REFUSES = 10013
"""WSAEACCES, for a port that Windows has reserved."""


class _Server(Protocol):
    """All that is used of waitress's server."""

    def run(self) -> None: ...

    def close(self) -> None: ...


@dataclass(frozen=True)
class Addresses:
    practice: str
    classroom: str
    """Where other computers find practice; empty if they cannot."""
    instructor: str


@contextmanager
def serving(
    shelf: Shelf,
    store: Store,
    workspace: Workspace,
    host: str | None = None,
    port: int = 0,
    instructor_port: int = 0,
    spare_ports: Sequence[int] = (),
) -> Iterator[Addresses]:
    """Both sites answer while the block runs. Naming a `host` shares practice.

    Practice takes the first of `spare_ports` that is free, if `port` is not.
    """
    # A short queue under load is normal, and no news for the instructor.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    _allow_open_files()
    with ExitStack() as stack:
        students = practice_site(shelf, store, host is not None, workspace)
        port = stack.enter_context(_listening(students, host or LOOPBACK, [port, *spare_ports], _STUDENT_LOOPS))
        is_everywhere = host in ("0.0.0.0", "::")
        practice = _url({None: LOOPBACK, "0.0.0.0": LOOPBACK, "::": "::1"}.get(host, host or LOOPBACK), port)
        token = secrets.token_urlsafe(24)
        own_port = stack.enter_context(
            _listening(instructor_site(workspace, token, practice), LOOPBACK, [instructor_port])
        )
        stack.enter_context(sending_grades(workspace.root))
        classroom = _url(socket.gethostname(), port) if is_everywhere else ""
        yield Addresses(practice, classroom, f"{_url(LOOPBACK, own_port)}?token={token}")


def _url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def _listener(host: str, ports: Sequence[int]) -> socket.socket:
    for port in ports:
        try:
            return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except (OSError, UnicodeError, TypeError) as error:
            code = getattr(error, "errno", None)
    if code == errno.EADDRINUSE:
        raise InputError(message("server.port_taken", port=port))
    if code in (errno.EACCES, _WINDOWS_REFUSES):
        raise InputError(message("server.port_refused", port=port))
    raise InputError(message("server.bad_host", host=host))


@contextmanager
def _listening(site: Flask, host: str, ports: Sequence[int], loops: int = 1) -> Iterator[int]:
    with _listener(host, ports) as listener:
        servers = [_server(site, listener) for _ in range(loops)]
        stopping = threading.Event()
        threads = [threading.Thread(target=_run, args=(server, stopping), daemon=True) for server in servers]
        for thread in threads:
            thread.start()
        try:
            yield listener.getsockname()[1]
        finally:
            stopping.set()
            for server in servers:
                server.close()
            # Where the system allows it, this wakes the loops, which would else wait for up to a second.
            with suppress(OSError):
                listener.shutdown(socket.SHUT_RDWR)
            for thread in threads:
                thread.join(timeout=2)


def _server(site: Flask, listener: socket.socket) -> _Server:
    return create_server(
        site,
        # Only a server of several sockets also ends its threads and its connections when it is closed.
        sockets=[listener.dup(), listener.dup()],
        connection_limit=_CONNECTIONS,
        asyncore_use_poll=True,
        channel_timeout=20,
        cleanup_interval=5,
        # Somewhat over the site's own limit, so that the usual excess gets its explaining page.
        max_request_body_size=2 * largest_request(site),
        # They are never believed, but they show that a proxy stands in between.
        clear_untrusted_proxy_headers=False,
        ident="grader",
    )


def _run(server: _Server, stopping: threading.Event) -> None:
    try:
        server.run()
    except (OSError, ValueError):
        # Windows objects when the sockets that a loop watches are closed.
        if not stopping.is_set():
            raise


def _allow_open_files() -> None:
    """Each connection counts as a file, and a program may open as few as 256 until it asks for more."""
    if sys.platform != "win32":
        import resource

        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _OPEN_FILES if most == resource.RLIM_INFINITY else min(_OPEN_FILES, most)
        if 0 <= allowed < wanted:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))

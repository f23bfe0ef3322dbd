import http.client
import socket
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import pytest

from grader.web.server import serving
from grader.web.workspace import Workspace


def status(connection):
    connection.request("GET", "/content.css")
    with connection.getresponse() as reply:
        reply.read()
        return reply.status


def test_300_browsers_can_keep_their_connections_open(room, tmp_path):
    with serving(*room, Workspace(tmp_path)) as at, ExitStack() as stack:
        address = urlsplit(at.practice).netloc
        connections = [
            stack.enter_context(closing(http.client.HTTPConnection(address, timeout=15))) for _ in range(600)
        ]
        assert {status(connection) for connection in connections} == {200}


def test_stopping_ends_the_connections_and_frees_the_port(room, tmp_path):
    with ExitStack() as stack:
        with serving(*room, Workspace(tmp_path)) as at:
            address = urlsplit(at.practice)
            connection = stack.enter_context(closing(http.client.HTTPConnection(address.netloc, timeout=15)))
            assert status(connection) == 200
        with pytest.raises(ConnectionError):
            status(connection)
    socket.create_server((address.hostname, address.port)).close()

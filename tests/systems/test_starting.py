import os
import socket
import subprocess
import urllib.request
import webbrowser
from pathlib import PureWindowsPath
from urllib.parse import urlsplit

import pytest

from grader.files import desktop
from grader.practice.shelf import Shelf
from grader.web.running import Running
from tests.fixed_problems import run, write


@pytest.fixture
def opened(tmp_path, monkeypatch):
    """The addresses that the browser was given. The server stops as soon as it has started."""
    addresses = []
    monkeypatch.setenv("GRADER_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(desktop, "user_folder", lambda name: tmp_path / name)
    monkeypatch.setattr(webbrowser, "open", lambda address: addresses.append(address) or True)
    monkeypatch.setattr(Shelf, "load_all", lambda self: None)
    monkeypatch.setattr("gc.freeze", lambda: None)
    monkeypatch.setattr("grader.cli.serve._wait", lambda: None)
    monkeypatch.setattr("grader.cli.serve._USUAL_PORT", 0)
    monkeypatch.setattr("grader.cli.serve._SPARE_PORTS", (0,))
    return addresses


def test_a_second_double_click_leads_to_the_running_pages(opened, monkeypatch, tmp_path):
    def meanwhile():
        monkeypatch.setattr("grader.cli.serve._wait", lambda: pytest.fail("a second server started"))
        assert "already running" in run("start").output
        browser = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
        with browser.open(opened[1]) as page:
            assert page.status == 200

    monkeypatch.setattr("grader.cli.serve._wait", meanwhile)
    assert str((tmp_path / "Documents/grader-exams").resolve()) in run("start").output
    assert opened == [opened[0]] * 2


def test_the_address_of_a_server_that_has_ended_is_not_used(tmp_path):
    for _ in range(2):
        with (running := Running(tmp_path, "folder")).claimed() as earlier:
            assert not earlier and not running.note.exists()
            running.announce("http://127.0.0.1:1/")
            with Running(tmp_path, "another folder").claimed() as other:
                assert not other


def test_only_a_server_that_nobody_else_reaches_moves_to_a_free_port(opened, monkeypatch, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        monkeypatch.setattr("grader.cli.serve._USUAL_PORT", port)
        moved = run("serve", "--folder", tmp_path)
        assert f"Port {port} is not free" in moved.stderr and urlsplit(moved.stdout.split()[1]).port != port
        assert f"Port {port} is taken" in run("serve", "--folder", tmp_path, "--host", "127.0.0.1", status=2).stderr
    assert not opened


def test_the_shortcut_goes_on_the_desktop(opened, tmp_path):
    said = run("start", "--shortcut").output
    (shortcut,) = (tmp_path / "Desktop").iterdir()
    assert str(shortcut) in said and not opened


def test_a_windows_shortcut_can_hold_any_path(tmp_path):
    content = desktop.write_shortcut(tmp_path, r"C:\Μαρία 100%\python.exe", "win32").read_bytes().decode()
    assert 'chcp 65001 >nul\r\n"C:\\Μαρία 100%%\\python.exe" -P -m grader start\r\n' in content


def test_a_windows_shortcut_does_not_spell_the_user_s_name(tmp_path, monkeypatch):
    monkeypatch.setattr("pathlib.Path.home", lambda: PureWindowsPath(r"C:\Users\Μαρία"))
    shortcut = desktop.write_shortcut(tmp_path, r"C:\Users\Μαρία\pipx\python.exe", "win32")
    assert r'"%USERPROFILE%\pipx\python.exe"' in shortcut.read_text(encoding="ascii")


@pytest.mark.skipif(os.name == "nt", reason="needs a POSIX shell")
def test_a_mac_shortcut_can_hold_any_path(tmp_path):
    python = write(tmp_path / "Μαρία's $folder/python", '#!/bin/sh\necho "$@"\n')
    python.chmod(0o755)
    shortcut = desktop.write_shortcut(tmp_path, str(python), "darwin")
    assert shortcut.suffix == ".command" and subprocess.check_output([shortcut]) == b"-P -m grader start\n"

"""run.py and the files to double-click. pip is never run here; `.ci/install-check` installs for real."""

import os
import runpy
import shutil
import subprocess
import sys
import sysconfig
import threading
import venv
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path.resolve() / "Τα μαθήματά μου"
    (folder / "grader").mkdir(parents=True)
    (folder / "grader/__init__.py").touch()
    for name in ("run.py", "pyproject.toml", "run-grader.command"):
        shutil.copy(ROOT / name, folder)
    return folder


@pytest.fixture
def script(checkout):
    """The names of a copy of run.py, which a test may change."""
    return runpy.run_path(str(checkout / "run.py"))["main"].__globals__


def test_the_set_up_prefers_wheels_and_leaves_no_greek_path_for_python_to_misread(checkout, script, monkeypatch):
    environment, commands = checkout / ".venv", []
    note = Path(sysconfig.get_path("purelib", "venv", {"base": environment})) / "_grader.pth"

    def call(command, **settings):
        commands.append(command)
        if "venv" in command:
            venv.create(environment)
        else:
            note.write_text(str(checkout), encoding="utf-8")
        return 0

    monkeypatch.setattr(subprocess, "call", call)
    script["install"]("")
    assert "--prefer-binary" in commands[1] and note.read_bytes().isascii()
    assert script["succeeds"]("-I", "-c", "import grader; assert 'μαθήματά' in grader.__file__")
    script["install"]("")
    assert len(commands) == 2

    # As release 1.0 left it, or a set-up that was interrupted.
    note.write_bytes(b"\x81\xff")
    script["install"]("")
    assert note.read_bytes().isascii()


@pytest.mark.parametrize(
    ("free", "unavailable", "english", "greek"),
    [
        (10**6, (), "disk is nearly full", "δίσκος"),
        (10**10, ("",), "internet connection", "διαδίκτυο"),
        (10**10, ("typst", "pylatex"), "package of: typst>=0.15.2.", "έτοιμα τα πακέτα"),
        (10**10, ("pylatex",), "reason given above", "παραπάνω"),
    ],
)
def test_a_failed_set_up_names_its_cause(script, monkeypatch, free, unavailable, english, greek):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=free))
    script["succeeds"] = lambda *arguments: not arguments[-1].startswith(unavailable)
    script["LONGEST_ROOT"] = 4000
    said = script["cause_of_failure"]()
    assert english in said and greek in said


def test_a_second_set_up_waits_for_the_first(script):
    first = script["wait_for_turn"]()
    second = threading.Thread(target=lambda: script["wait_for_turn"]().close())
    second.start()
    second.join(0.3)
    assert second.is_alive()
    first.close()
    second.join(30)
    assert not second.is_alive()


def test_the_windows_starter_has_the_form_that_cmd_needs():
    content = (ROOT / "run-grader.cmd").read_bytes()
    assert content.startswith(b"@echo off\r\n") and content.count(b"\n") == content.count(b"\r\n")
    assert content.partition(b"chcp 65001")[0].isascii() and "Εγκαταστήστε" in content.decode()


@pytest.mark.skipif(os.name == "nt", reason="needs a POSIX shell")
@pytest.mark.parametrize(
    ("pythons", "status", "said"),
    [((), 1, "Εγκαταστήστε"), (("python3.12",), 0, "['start']"), (("python3",), 1, "Press Enter")],
)
def test_the_mac_starter_finds_python_and_waits_after_an_error(checkout, tmp_path, pythons, status, said):
    (checkout / "run.py").write_text(f"import sys; print(sys.argv[1:]); sys.exit({status})", encoding="utf-8")
    (tmp_path / "dirname").symlink_to(shutil.which("dirname"))
    for name in pythons:
        (tmp_path / name).symlink_to(sys.executable)
    starter = [checkout / "run-grader.command"]
    done = subprocess.run(starter, env={"PATH": str(tmp_path)}, input="\n", capture_output=True, encoding="utf-8")
    assert done.returncode == status and said in done.stdout

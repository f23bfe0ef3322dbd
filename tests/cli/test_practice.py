import signal
import subprocess
import sys

import pytest
from click.testing import CliRunner

from grader.cli import main
from tests.fixed_problems import run, write
from tests.practice.room import SECRETS, own_folder


@pytest.fixture
def practise(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_HOME", str(tmp_path / "home"))
    folder = own_folder(tmp_path)

    def practise(*arguments, typed="", status=0):
        command = ["practice", "--folder", str(folder), *map(str, arguments)]
        result = CliRunner().invoke(main, command, input=typed, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return " ".join(result.output.split())

    return practise


def test_each_answer_is_judged_and_progress_is_kept(practise):
    said = practise("own/pin", typed="49.3\n98.7 MPa\n1.52\nyes\nq\n")
    assert "Wrong. Read as 49.3 MPa. There is one shear plane." in said and said.count("Correct.") == 3
    assert "83% · tries: 1" in practise("--progress")


def test_the_key_comes_only_with_the_solution(practise):
    hinted = practise("own/pin", typed="?\n?\n?\n?\n5\n\n?\n?\n?\n")
    assert "The formula: A =" in hinted and not any(secret in hinted for secret in SECRETS)
    assert "98.68 MPa" in practise("own/pin", typed="!\n")


@pytest.mark.parametrize("typed", [b"", b"\xff\xfe\x00\n", b"\x1b[2J\n", b"9" * 100_000])
def test_any_input_ends_cleanly(practise, typed):
    said = practise("keys/check", typed=typed)
    assert "Parallel keys (DIN 6885)" in said and "\x1b" not in said


def test_a_code_brings_the_numbers_back(practise):
    first = practise("keys/check")
    assert practise("keys/check", "--code", first.partition("--code ")[2].split()[0]) == first


def test_a_question_about_a_figure_points_to_its_pdf(practise, tmp_path):
    assert "keys-theory-name-the-key.pdf" in practise("keys/theory-name-the-key")
    assert (tmp_path / "home/keys-theory-name-the-key.pdf").read_bytes().startswith(b"%PDF")


def test_a_mock_exam_is_marked_at_its_end(practise):
    before, _, after = practise("own", "--mock", 10, typed="98.7\n\nyes\ntrue\n").partition("Solution")
    assert "Correct" not in before and "Points: 7.67 of 11" in after


def test_a_sheet_holds_the_problems_and_then_their_solutions(practise, tmp_path):
    import pypdfium2

    practise("own", "--sheet", tmp_path / "sheet.pdf")
    first, *_, last = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(tmp_path / "sheet.pdf"))
    assert "A pin" in first and "mostly iron" not in first and "mostly iron" in last


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["geers"], "gears"), (["own", "--level", 3], "filters"), (["--code", "a"], "Name it"), (["--mock", 0], "from 1")],
)
def test_bad_choices_are_explained(practise, arguments, cause):
    assert cause in practise(*arguments, status=2)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_ends_the_practice_quietly(practise):
    command = [sys.executable, "-m", "grader", "practice", "keys/check"]
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        next(line for line in process.stdout if b"--code" in line)
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (0, b"")


def test_verify_shows_what_is_read_and_judges_nothing(tmp_path):
    file = write(tmp_path / "a.txt", "student: 0012345\n1a: 132,6 MPa\n1b: H7/g6\n2a: 1B, 2A\n3a: A,C\n10a: ναι\n")
    said = run("verify", file).output
    assert "0012345" in said and "Read as 132.6 MPa." in said and "The file is readable." in said


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.txt", "1a: 45 or 46", "more than one value"),
        ("a.txt", "1a: 45\n1a: 46", "more than once"),
        ("a.txt", "student: 1\n1a:\n", "No answer is filled in"),
        ("a.jpg", "", "photo"),
    ],
)
def test_verify_says_what_to_mend(tmp_path, name, text, cause):
    assert cause in run("verify", write(tmp_path / name, text), status=1).output

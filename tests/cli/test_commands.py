import json
import os
import subprocess
import sys

import pytest

from grader import __version__
from grader.cli import COMMANDS
from tests.fixed_problems import run


def test_version():
    assert __version__ in run("--version").output


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(command):
    assert f"  grader {command}" in run(command, "--help").output.partition("Examples:")[2]


@pytest.mark.parametrize("command", ["", "generate", "handout"])
def test_greek_help_has_none_of_clicks_english(command):
    environment = os.environ | {"GRADER_LANGUAGE": "el", "PYTHONIOENCODING": "utf-8"}
    arguments = [sys.executable, "-m", "grader", *command.split(), "--help"]
    text = subprocess.run(arguments, capture_output=True, env=environment, check=True).stdout.decode()
    assert text.startswith("Χρήση: grader") and "Επιλογές:" in text
    assert not [word for word in ("Options", "Commands", "Show", "default", "required") if word in text]


def test_start_up_imports_nothing_heavy():
    code = "import sys\nfrom grader.cli import main\nmain(['--help'], standalone_mode=False)\nprint(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"jinja2", "typst", "rich", "pikepdf", "flask", "grader.problems"} & set(loaded)


def test_a_greek_terminal_gets_greek_even_if_it_is_not_utf8():
    environment = os.environ | {"GRADER_LANGUAGE": "el", "PYTHONIOENCODING": "cp1253"}
    done = subprocess.run([sys.executable, "-m", "grader", "solve", "keys/check"], capture_output=True, env=environment)
    assert done.returncode == 0 and "σφήνας" in done.stdout.decode("cp1253")
    assert b"?" not in done.stdout


@pytest.mark.parametrize(
    ("language", "line", "said"),
    [
        ("en", "genrate", "Did you mean 'generate'?"),
        ("en", "generate e.yaml --variants x", "--variants must be a whole number from 1 to 100000."),
        ("en", "generate e.yaml --engine tex", "--engine must be one of: builtin, latex, none."),
        ("en", "generate e.yaml --out", "--out needs a value after it."),
        ("en", "solve keys/check --set torque=300 N*m", "'N*m' is left over. Put quotes"),
        ("en", "export e.yaml", "moodle, qti, scorm, eclass. For examples, run: grader export --help"),
        ("el", "generate", "Λείπει το EXAM.yaml."),
        ("el", "generate e.yaml --rooster c.csv", "Μήπως εννοείτε «--roster»;"),
        ("el", "list --folder no-such-folder", "Το --folder πρέπει να δηλώνει φάκελο που υπάρχει."),
    ],
)
def test_a_mistyped_command_is_explained_in_the_user_s_language(monkeypatch, language, line, said):
    monkeypatch.setenv("GRADER_LANGUAGE", language)
    assert said in run(*line.split(), status=2).stderr


def test_a_greek_word_is_found_in_its_other_cases():
    found = [entry["id"] for entry in json.loads(run("list", "λυγισμός", "--topic", "strength", "--json").stdout)]
    assert {"strength/euler-check", "strength/euler-capacity", "strength/omega-check"} <= set(found)


def test_list_filters_by_topic_level_and_word():
    found = json.loads(run("list", "ΣΦΗΝΑΣ", "--topic", "keys", "--kind", "calculation", "--json").stdout)
    assert "keys/check" in [entry["id"] for entry in found]
    assert {(entry["topic"], entry["kind"]) for entry in found} == {("keys", "calculation")}
    assert {entry["level"] for entry in json.loads(run("list", "--level", 3, "--json").stdout)} == {3}


def test_solve_prints_json_alone_and_warns_apart():
    settings = ["torque=3000 kp*m", "diameter=40", "length=63", "allowable_pressure=80"]
    result = run("solve", "keys/check", *(f"--set={setting}" for setting in settings), "--json")
    data = json.loads(result.stdout)
    assert data["given"]["torque"] == {"value": 29419.95, "unit": "N*m"}
    assert data["steps"]["holds"] == {"value": "no", "unit": ""}
    assert "requirement" in result.stderr


def test_show_gives_no_key_unless_asked(tmp_path):
    assert "⇒" not in run("show", "keys/check").output
    assert "⇒" in run("show", "keys/check", "--solution").output
    run("show", "keys/check", "--pdf", tmp_path / "p.pdf")
    assert (tmp_path / "p.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("language", ["en", "el"])
def test_the_starting_files_work_and_are_never_overwritten(tmp_path, language):
    exam, problem = tmp_path / "exam.yaml", tmp_path / "νέος φάκελος/pin.yaml"
    run("new", "exam", exam, "--language", language)
    run("new", "problem", problem, "--language", language)
    run("check", problem)
    run("generate", exam, "--variants", 2, "--out", tmp_path / "out", "--engine", "none")
    assert "exists" in run("new", "exam", exam, status=2).stderr


def test_the_demo_grades_right_and_wrong_answers_and_can_run_again(tmp_path):
    output = run("demo", "--out", tmp_path).output
    students = json.loads((tmp_path / "results/results.json").read_text(encoding="utf-8"))["students"]
    assert students[0]["points"] == students[0]["max_points"] and not students[-1]["submitted"]
    assert {"correct", "wrong", "follow-through", "blank", "unreadable"} <= {
        a["status"] for s in students for a in s["answers"]
    }
    assert str(tmp_path / "sheets" / "0000002.pdf") in output
    (scanned,) = json.loads((tmp_path / "demo-on-paper/results/results.json").read_bytes())["students"]
    corrected, *others = scanned["answers"]
    assert corrected["scan"] == "doubtful" and sum(answer["scan"] == "sure" for answer in others) > 15
    assert {"correct", "wrong"} <= {answer["status"] for answer in others}
    assert run("demo", "--out", tmp_path).output == output

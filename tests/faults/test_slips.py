"""Slips in a file or on the command line are refused with their cause, and never misread."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from grader.files.yamlfile import parse_yaml
from tests.faults.trying import problem_file, refusal, results
from tests.fixed_problems import SPLICE, generated, keys, right_answers, run, write


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"given": "x: {one_of: [2,5]}"}, "line 3: '2,5' would be read as two"),
        ({"given": "x: {one_of: [2, 2,5, 3]}"}, "'2,5'"),
        ({"given": "x: {one_of: [1,5,2,5]}"}, "'1,5'"),
        ({"given": "x: {one_of: [1,5; 2,5]}"}, "two values"),
        ({"given": "x: {options: {a: 0,5}}"}, "'0,5'"),
        ({"more": "require: [x > 1,5, x < 8]"}, "line 5: 'x > 1,5'"),
        ({"title": "ME_201 #2"}, "line 1: 'ME_201 #2' would be cut"),
        ({"title": "!New pins"}, "would lose its first word"),
        ({"text": r'"Find $\tau$"'}, r"line 2: Between double quotes, \tau"),
        ({"more": r'data: {t: "a\n1"}' + "\ntables: [{table: t, columns: {a: '{{ x }}'}}]"}, "line 6: A column's"),
    ],
    ids=str,
)
def test_a_trap_in_a_problem(parts, cause):
    assert cause in refusal("show", problem_file(**parts))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("range: [10,90]", ["10", "90"]),
        ("one_of: [10,12,14]", ["10", "12", "14"]),
        ("one_of: [2.5,3]", ["2.5", "3"]),
        ("one_of: [M10,12 mm]", ["M10", "12 mm"]),
        ("a: {1: 2,3: 4}", {"1": "2", "3": "4"}),
        ("a: Ένα 2,5 # 3 more", "Ένα 2,5"),
        ("a: 10 #2 each", "10"),
        (r'a: "one\ntwo \\tau"', "one\ntwo \\tau"),
        ("a: ~", ""),
        ("a: 'null'", "null"),
    ],
)
def test_what_is_plain_enough_is_read(text, value):
    assert list(parse_yaml(text, "file").plain().values()) == [value]


@pytest.mark.parametrize(
    "settings",
    [
        {"more": "seed: null"},
        {"more": "seed: ~"},
        {"more": "templates:"},
        {"more": f"logo: {'x' * 300}"},
        {"entries": "[{id: own/splice, points: 1,5}]"},
        {"entries": "\n  - id: own/splice\n    points: 1,5"},
        {"entries": "[{id: own/splice, require: [count < 0]}]"},
    ],
    ids=lambda settings: str(settings)[:50],
)
def test_a_refused_exam_names_its_line_and_leaves_no_folder(settings):
    assert "exam.yaml, line" in generated(Path(), **settings, status=2).output
    assert not Path("exam").exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("generate exam.yaml --variants 1 --out class.csv", "A file stands where"),
        ("generate own --variants 1", "This is a folder"),
        ("generate exam.yaml --roster own", "This is a folder"),
        ("grade exam absent --out new/results", "no such file"),
        ("grade class.csv", "not a generated exam"),
        ("show own/splice.yaml --pdf .", "This is a folder"),
        ("show own/splice.yaml --pdf exam.yaml", "would be lost"),
        ("practice own/splice.yaml --sheet exam.yaml", "would be lost"),
        ("solve own/splice.yaml --set force=1,5", "with a point"),
        ("solve own/splice.yaml --set force=nan", "must be a number"),
        ("solve own/splice.yaml --set diameter=0", "has no result"),
    ],
)
def test_a_refused_command_changes_nothing(arguments, cause):
    def state():
        return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}

    generated(Path())
    before = state()
    assert cause in refusal(*arguments.split())
    assert state() == before


SINGLE = "question: single\noptions: [{en: steel, right: yes}, wood, clay]"
MATCHING = "question: matching\npairs: [{item: a, match: x}, {item: b, match: y}]"
CALCULATION = "steps: {answer: {formula: '2.2', ask: a}}"
CHOICE = "given: {g: {options: {soft: soft, hard: hard}}}\n" + CALCULATION


def regraded(before, after, status=0):
    write(Path("own/q.yaml"), f"title: T\ntext: T\n{before}")
    generated(Path(), "[own/q]", ids=["001"])
    write(Path("in/001.txt"), right_answers(keys(Path())["001"]))
    run("grade", "exam", "in", "--no-feedback")
    write(Path("own/q.yaml"), f"title: T\ntext: T\n{after}")
    return run("regrade", "exam", "exam.yaml", "--no-feedback", status=status).output


@pytest.mark.parametrize(
    ("before", "after", "cause"),
    [
        (SINGLE, CALCULATION, "another kind"),
        (CALCULATION, SINGLE, "another kind"),
        (SINGLE, MATCHING + "\noptions: [z]", "another kind"),
        (MATCHING, "question: matching\npairs: [{item: b, match: y}, {item: a, match: x}]", "other rows"),
        (CHOICE, CHOICE.replace("soft:", "mild:"), "can be 'soft'"),
    ],
)
def test_a_regrade_refuses_another_question(before, after, cause):
    assert cause in regraded(before, after, status=2)


@pytest.mark.parametrize(
    ("before", "after", "grade"),
    [
        (SINGLE, "question: single\noptions: [clay, wood, {en: steel, right: yes}]", 10),
        (SINGLE, "question: single\noptions: [wood, {en: Steel., right: yes}, clay]", 10),
        (SINGLE, "question: single\noptions: [{en: wood, right: yes}, steel, clay]", 0),
        (MATCHING, "question: matching\npairs: [{item: a, match: y}, {item: b, match: x}]", 0),
    ],
)
def test_in_a_regrade_options_keep_the_letters_that_they_had_on_the_sheet(before, after, grade):
    regraded(before, after)
    assert results()["students"][0]["grade"] == grade


def test_grading_warns_when_the_templates_are_gone():
    write(Path("mine/html/content.css"), "b { color: teal }")
    generated(Path(), more="templates: mine")
    write(Path("in/001.txt"), right_answers(keys(Path())["001"]))
    assert "templates" not in run("grade", "exam", "in").output
    assert "teal" in Path("exam/results/feedback/001.html").read_text(encoding="utf-8")
    shutil.rmtree("mine")
    assert "standard ones are used" in run("grade", "exam").output


@pytest.mark.parametrize(
    "console", [{"PYTHONIOENCODING": "cp737"}, {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}], ids=str
)
def test_greek_paths_with_spaces_on_a_console_that_is_not_utf8(console):
    if subprocess.run([sys.executable, "-c", ""], env=os.environ | console, capture_output=True).returncode:
        pytest.skip("Python itself does not start in this locale when the checkout's own path is not ASCII")
    home = Path("Οι εξετάσεις μου")
    write(home / "θέματα/ένωση.yaml", SPLICE)
    write(home / "τεστ 1.yaml", "seed: s\nlanguage: el\nproblems: [θέματα/ένωση.yaml]")
    write(home / "τάξη.csv", "id,name\nΑ1,Ζωή Δείγμα\n")
    write(home / "υποβολές/Α1.txt", "1a: 5 ή 6")
    for arguments in (
        ("generate", "τεστ 1.yaml", "--roster", "τάξη.csv", "--out", "φύλλα α"),
        ("grade", "φύλλα α", "υποβολές"),
    ):
        environment = os.environ | console | {"GRADER_LANGUAGE": "el"}
        done = subprocess.run(
            [sys.executable, "-m", "grader", *arguments], cwd=home, env=environment, capture_output=True, check=False
        )
        assert done.returncode == 0, done.stderr
    assert (home / "φύλλα α/sheets/Α1.pdf").is_file()
    assert "Ζωή Δείγμα" in (home / "φύλλα α/results/grades.csv").read_text(encoding="utf-8")

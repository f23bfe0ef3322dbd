"""What release 1.0.0 stored must open whole in every later release. Never change the files in format1/."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.fixed_problems import keys, run

# 001 forgot the key's round ends, which costs 1c and a fifth of 1d, and slipped on the unit of 2a.
# 002's file has no id and a doubtful 1b; the overrides settle both, and take a point off.
GRADES = {"001": (35.2, 17), "002": (7, 3.5), "003": (0, 0)}


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).parent / "format1", tmp_path / "stored")


def grades(*arguments):
    data = json.loads(run("grade", *arguments, "--json").stdout)
    assert [item["file"] for item in data["review"]] == ["submissions/unsigned.txt"]
    return {student["id"]: (student["points"], student["grade"]) for student in data["students"]}


def test_the_remembered_answers_get_the_same_marks(stored):
    assert grades(stored / "exam") == GRADES
    assert not (stored / "exam/results/changes.csv").exists()
    assert "501,001,one,A,17" in (stored / "exam/results/upload/canvas-gradebook.csv").read_text(encoding="utf-8")


def test_the_submissions_get_the_same_marks_afresh(stored):
    assert grades(stored / "exam", stored / "submissions", "--fresh", "--no-feedback") == GRADES


def test_the_exam_file_still_fits_its_folder_and_the_published_names_stay(stored):
    before = keys(stored)
    run("generate", stored / "exam.yaml", "--roster", stored / "roster.csv", "--out", stored / "exam")
    assert keys(stored) == before
    run("handout", stored / "exam", "--out", stored / "published")
    assert (stored / "published/3cad6df5520b9496697e48647ac93ebd.pdf").exists()


def test_the_problem_file_still_passes(stored):
    assert " ok " in run("check", stored / "my-problems", "--variants", 5).output


def practice_history(stored, monkeypatch, more=""):
    monkeypatch.setenv("GRADER_HOME", str(stored))
    with closing(sqlite3.connect(stored / "practice.sqlite")) as database:
        database.executescript((stored / "practice.sql").read_text(encoding="utf-8") + more)


def test_practice_history_opens(stored, monkeypatch):
    practice_history(stored, monkeypatch)
    assert "tries: 1" in run("practice", "--progress").output


def test_newer_practice_history_is_refused(stored, monkeypatch):
    practice_history(stored, monkeypatch, "PRAGMA user_version = 99;")
    assert "newer" in run("practice", "--progress", status=2).stderr


@pytest.mark.parametrize(
    "name", ["key.json", "overrides.yaml", "results/results.json", "results/submissions.json", "results/gradebook.json"]
)
def test_a_file_of_a_newer_format_is_refused(stored, name):
    path = stored / "exam" / name
    text = (
        path.read_text(encoding="utf-8").replace('"format": 1', '"format": 99', 1).replace("format: 1", "format: 99", 1)
    )
    path.write_text(text, encoding="utf-8")
    assert "newer grader" in run("grade", stored / "exam", status=2).stderr

"""A second option of a single-choice question is accepted after the exam."""

import json
import zipfile

from grader.documents.key_texts import key_text
from grader.exams.paper import pose
from grader.problems.solution import solution
from grader.problems.solve import restore
from tests.fixed_problems import problem, run, write

QUESTION = """
title: Q
question: single
text: Which part joins a hub to a shaft?
options: [{{en: A key, right: yes}}, {{en: A pin, right: {pin}}}, {{en: A belt}}]
"""


def exam_in(folder, pin):
    write(folder / "p/q.yaml", QUESTION.format(pin=pin))
    write(folder / "exam.yaml", "seed: a\nfolders: [p]\nproblems: [p/q]\n")
    return folder / "exam.yaml"


def test_the_key_and_the_solution_say_or():
    variant = restore(problem(QUESTION.format(pin="yes")), {"order": "0,2,1"})
    assert key_text(pose(variant).keys[0], variant.problem, "el") == "A ή C"
    assert " or " in solution(variant, "en").workings[0].result


def test_a_regrade_gives_either_letter_its_points(tmp_path):
    folder = tmp_path / "exam"
    run("generate", exam_in(tmp_path, "no"), "--variants", 1, "--out", folder, "--engine", "none")
    write(tmp_path / "t.csv", "id,variant,1a\n1001,1,A key\n1002,1,A pin\n1003,1,A belt\n")
    run("grade", folder, tmp_path / "t.csv", "--no-feedback")

    def earned():
        results = json.loads((folder / "results/results.json").read_text(encoding="utf-8"))
        return [student["points"] > 0 for student in results["students"] if student["id"].startswith("100")]

    assert earned() == [True, False, False]
    run("regrade", folder, exam_in(tmp_path, "yes"))
    assert earned() == [True, True, False]


def test_canvas_gives_full_points_to_both(tmp_path):
    run("export", "qti", exam_in(tmp_path, "yes"), "--variants", 1, "--out", tmp_path / "quiz.zip")
    with zipfile.ZipFile(tmp_path / "quiz.zip") as archive:
        text = "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml"))
    assert text.count(">100</setvar>") == 2

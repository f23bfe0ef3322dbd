import json

import pytest

from tests.fixed_problems import run, write

PROBLEM = """
title: Rod
given:
  force: {symbol: F, unit: N, one_of: [1200, 2300, 3700]}
  area: {symbol: A, unit: mm^2, value: 17}
steps:
  stress: {symbol: σ, unit: MPa, formula: force / area, ask: the stress}
text: A rod of {{ area }} carries {{ force }}.
"""
POOL = "[{pick: 1, from: [own/a, own/b, own/c]}]"
ROSTER = "id,name,email\n" + "".join(f"{n},Sample {n},s{n}@example.invalid\n" for n in range(100, 112))


@pytest.fixture
def term(tmp_path):
    for name in "abc":
        write(tmp_path / f"own/{name}.yaml", PROBLEM)
    write(tmp_path / "class.csv", ROSTER)
    parts = "[{name: homework, exams: [out/hw1, out/hw2, out/hw3], resit: out/hw4, weight: 1}]"
    write(tmp_path / "course.yaml", f"roster: class.csv\nparts: {parts}\n")
    return tmp_path


def generate(term, name, problems, *students):
    """The warnings, and each student's one problem with its force."""
    exam = write(term / f"{name}.yaml", f"seed: the same\nfolders: [own]\nproblems: {problems}\n")
    students = students or ("--roster", term / "class.csv")
    said = run("generate", exam, *students, "--out", term / "out" / name, "--engine", "none").stderr
    papers = json.loads((term / "out" / name / "key.json").read_text(encoding="utf-8"))["students"]
    return said, [(paper["problems"][0]["id"], paper["problems"][0]["given"]["force"]["value"]) for paper in papers]


def test_a_pool_goes_round_before_it_repeats_and_then_says_so(term):
    said, papers = zip(*(generate(term, f"hw{n}", POOL) for n in (1, 2, 3, 4)), strict=True)
    for *own, again in zip(*papers, strict=True):
        assert sorted(problem for problem, _ in own) == ["own/a", "own/b", "own/c"]
        assert again not in own
    assert ["larger pool" in text for text in said] == [False, False, False, True]


def test_the_same_problem_gets_other_numbers_while_there_are_any(term):
    said, papers = zip(*(generate(term, f"hw{n}", "[own/a]") for n in (1, 2, 3, 4)), strict=True)
    for own in zip(*papers[:3], strict=True):
        assert sorted(force for _, force in own) == [1200, 2300, 3700]
    assert "too few variants" not in said[2] and "(papers: 12)" in said[3]


def test_a_student_is_followed_through_a_corrected_number(term):
    _, first = generate(term, "hw1", POOL)
    write(term / "class.csv", ROSTER.replace("\n1", "\n91"))
    _, second = generate(term, "hw2", POOL)
    assert all(was[0] != now[0] for was, now in zip(first, second, strict=True))


def test_a_numbered_sheet_avoids_the_numbers_of_every_other_sheet(term):
    _, first = generate(term, "hw1", "[own/a]", "--variants", 2)
    _, second = generate(term, "hw2", "[own/a]", "--variants", 5)
    assert set(first).isdisjoint(second)


def test_an_exam_outside_the_course_is_drawn_by_its_seed_alone(term):
    assert generate(term, "hw1", POOL)[1] == generate(term, "mock", POOL)[1]


def test_a_broken_course_file_is_warned_of(term):
    write(term / "course.yaml", "roster: class.csv\nparts: [{name: homework, exams: [out/hw1], weight: much}]\n")
    assert "course.yaml could not be read" in generate(term, "hw1", POOL)[0]

"""A problem that borrows or extends keeps the mistakes and routes that fit it, and no others."""

import pytest

from grader.errors import InputError
from grader.problems.bank import entries, load
from grader.problems.build import thaw
from grader.problems.library import Library
from tests.fixed_problems import write

LENDER = """
title: T
text: T
data: {sizes: "size [mm]\\n1\\n2\\n"}
given: {side: {unit: mm, value: 20}, hole: {unit: mm, value: 5}}
steps:
  half: {unit: mm, formula: side / 2}
  area:
    unit: mm^2
    formula: side^2
    ask: A
    also: [side * side, 4 * half^2]
    mistakes:
      double: 2 * side^2
      by-step: half^2
      by-given: {formula: side * hole}
      by-condition: {formula: 3 * side^2, when: "hole > 1 [mm]"}
      by-sentence: {formula: 5 * side^2, say: "It has {{ hole.value }}."}
      by-words: {formula: 6 * side^2, say: Not half of the hole.}
      by-table: "side * next_up(1 [mm], sizes.size)"
"""
ALWAYS = ["double", "by-words"]


def area_of(tmp_path, text):
    write(tmp_path / "lender.yaml", LENDER)
    problem = load(write(tmp_path / "own.yaml", text))
    step = thaw(problem.id, problem.frozen, "key.json").steps["area"]
    return {mistake.name for mistake in step.mistakes}, len(step.alternatives)


def borrower(given="", before="", after="", renames=""):
    area = f"area: {{like: lender.yaml.area, with: {{side: a, {renames}}}, ask: A}}"
    return f"title: T\ntext: T\ngiven: {{a: {{unit: mm, value: 9}}, {given}}}\nsteps: {{{before} {area}, {after}}}"


@pytest.mark.parametrize(
    ("own", "more", "routes"),
    [
        ({}, [], 1),
        ({"before": "half: {unit: mm, formula: a / 2},"}, ["by-step"], 2),
        ({"renames": "half: a / 2"}, ["by-step"], 2),
        ({"given": "hole: {unit: mm, value: 2}"}, ["by-given", "by-condition", "by-sentence"], 1),
        ({"given": "half: {unit: kN, value: 2}"}, [], 1),
        ({"after": "half: {unit: mm, formula: sqrt(area) / 2}"}, [], 1),
    ],
)
def test_a_borrowed_step_keeps_what_fits(tmp_path, own, more, routes):
    assert area_of(tmp_path, borrower(**own)) == ({*ALWAYS, *more}, routes)


def test_a_child_that_replaces_a_name_loses_only_what_no_longer_fits(tmp_path):
    kept, routes = area_of(tmp_path, "extends: lender.yaml\ngiven: {hole: {unit: kN}}\nsteps: {half: sqrt(area) / 2}")
    assert (kept, routes) == ({*ALWAYS, "by-sentence", "by-table"}, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (borrower().replace("side: a,", ""), "side"),
        (borrower(renames="half: typo"), "typo"),
        (borrower().replace("ask: A", "ask: A, mistakes: {own: half^2}"), "half"),
        ("extends: lender.yaml\nsteps: {half: typo}", "typo"),
    ],
)
def test_the_authors_own_faults_are_still_reported(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        area_of(tmp_path, text)


def test_retirement_is_not_inherited_and_names_a_problem_or_nothing(tmp_path):
    write(tmp_path / "own/lender.yaml", LENDER + "retired: yes")
    write(tmp_path / "own/child.yaml", "extends: lender.yaml")
    write(tmp_path / "own/borrower.yaml", borrower() + "\nretired: no")
    assert [entry.id for entry in entries(Library((tmp_path / "own",)), "own")] == ["own/borrower", "own/child"]
    with pytest.raises(InputError, match="perhaps"):
        load(write(tmp_path / "other.yaml", LENDER + "retired: perhaps"))

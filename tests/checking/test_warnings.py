"""What `check` shows an author besides faults: one variant's keys, absurd sizes, and answers that repeat."""

import pytest

from grader.checking.variety import commonest_share
from grader.problems.model import Answer
from tests.fixed_problems import run, write


def checked(tmp_path, given, steps, more="", variants=20):
    text = " ".join(f"{{{{ {name} }}}}" for name in given)
    givens = ", ".join(f"{name}: {{symbol: {name}, {fields}}}" for name, fields in given.items())
    asked = ", ".join(f"{name}: {{ask: it, {fields}}}" for name, fields in steps.items())
    path = write(tmp_path / "p.yaml", f"title: T\ntext: '{text}'\ngiven: {{{givens}}}\nsteps: {{{asked}}}\n{more}")
    return run("check", path, "--variants", variants)


def test_an_own_file_gets_one_variants_givens_and_keys(tmp_path):
    given = {"F": "unit: kN, value: 12", "A": "unit: mm^2, value: 80"}
    steps = {"stress": "unit: MPa, formula: F / A", "holds": "formula: 'stress <= 100 [MPa]'"}
    lines = [" ".join(line.split()) for line in checked(tmp_path, given, steps).stdout.splitlines()]
    assert {"F F = 12 kN", "A A = 80 mm²", "holds no"} <= set(lines)
    assert any(line.startswith("stress 150 MPa (14") for line in lines)


def test_keys_are_printed_for_a_few_problems_of_the_bank_but_not_for_a_topic():
    assert "Its keys" in run("check", "keys/check", "--variants", 1).stdout
    assert "Its keys" not in run("check", "keys", "--variants", 1).stdout


@pytest.mark.parametrize(
    ("given", "step", "said"),
    [
        ("unit: mm, value: 40", "unit: m, formula: 1e6 * x", "'y' reaches 40000 m"),
        ("unit: km, value: 40", "unit: m, formula: 2 * x", "'x' reaches 40 km"),
        ("unit: MPa, value: 100", "unit: MPa, formula: 1e5 * x", "'y' reaches 10000000 MPa"),
        ("unit: kp/cm^2, value: 900", "unit: kp/cm^2, formula: -700 * x", "'y' reaches −630000 kp/cm²"),
        ("unit: m/s, value: 10", "unit: m/s, formula: 5e4 * x", "'y' reaches 500000 m/s"),
        ("unit: W, value: 2", "unit: kW, formula: x / 7e4", "'y' is at most"),
        ("unit: deg, value: 3", "unit: deg, formula: 1e6 * x", "'y' reaches 3000000°"),
        ("unit: MPa, value: 210000", "unit: MPa, formula: x / 2.6", None),
        ("unit: m, value: 30", "unit: um, formula: 2 * x", None),
        ("unit: N, value: 30", "unit: N, formula: x - x", None),
    ],
)
def test_a_size_that_no_machine_has_gets_one_warning(tmp_path, given, step, said):
    warnings = checked(tmp_path, {"x": given}, {"y": f"{step}, constants_meant: yes"}, variants=1).stderr
    assert warnings.count("any machine") == bool(said)
    assert (said or "") in warnings


@pytest.mark.parametrize(
    ("step", "warned"),
    [
        ("formula: x < 9000", True),
        ("formula: 'x < 9000', rarely_varies: yes", False),
        ("formula: x < 5000", False),
        ("formula: 7 + x / 3e6", True),
    ],
)
def test_an_answer_that_is_nearly_always_the_same(tmp_path, step, warned):
    warnings = checked(tmp_path, {"x": "range: [1, 9999]"}, {"y": "formula: 3 * x", "z": step}).stderr
    assert ("one answer to 'z' is right" in warnings) == warned and "'y'" not in warnings


@pytest.mark.parametrize(
    ("formula", "more", "said"),
    [
        ("'ceil(x / 250)'", "", "has all the same answers"),
        ("'ceil(x / 250)'", "variants: 40", ""),
        ("3 * x", "", ""),
        ("3 + 0 * x", "", "every sheet has the same answers"),
        ("3 + 0 * x", "variants: 1", ""),
    ],
)
def test_answers_that_repeat_although_the_givens_differ(tmp_path, formula, more, said):
    warnings = checked(tmp_path, {"x": "range: [1, 9999]"}, {"y": f"formula: {formula}"}, more).stderr
    assert said in warnings and bool(warnings) == bool(said)


def test_numbers_are_the_same_answer_where_their_intervals_overlap():
    intervals = [(1, 3), (2, 5), (3, 4), (6, 7)]
    assert commonest_share([Answer("a", low, "", low, high) for low, high in intervals]) == 0.75


def test_a_retired_problem_is_not_asked_to_vary_even_when_workers_check_it(monkeypatch):
    monkeypatch.setenv("GRADER_WORKERS", "2")
    warnings = run("check", "bearings/designation", "fits/preferred-size", "--count").stderr
    assert "is retired" in warnings and "guessed" not in warnings

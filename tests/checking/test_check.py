from random import Random

import pytest

from grader.checking.simulate import SimulatedStudent
from grader.problems.draw import draw
from tests.fixed_problems import SPLICE, run, small, write


def test_a_sound_problem_passes_with_its_figures(tmp_path):
    output = run("check", write(tmp_path / "p.yaml", SPLICE), "--variants", 25).output
    assert "ok" in output and "of 25 variants" in output and "widest interval ±" in output


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (", with {{ planes }} and", " and", "does not state the given 'planes'"),
        ("{en: the stress, el: την τάση}", "the stress", "in one language only"),
        ("{formula: area * allowable,", "{formula: area * allowable * planes,", "never recognised"),
        ("count <= 12]", "count <= 1]", "No usable variant"),
        ("require:", "variants: 5000\nrequire:", "distinct variants were found"),
    ],
)
def test_a_fault_is_named_and_exits_with_1(tmp_path, old, new, said):
    text = SPLICE.replace(old, new)
    if "variants" in new:
        text = text.replace("5000", "20").replace("[40, 160]", "[90, 90]").replace("[100, 160]", "[100, 100]")
    assert said in run("check", write(tmp_path / "p.yaml", text), *["--count"] * ("variants" in new), status=1).output


def test_a_simulated_mistake_is_not_undone_by_another_route():
    steps = "a: {formula: 2 * x, mistakes: {m: 3 * x}}, b: {formula: 5 * a, also: [10 * x], ask: B}"
    loaded = small(steps, "x: 20")
    variant, (mistake,) = draw(loaded, "1"), loaded.mistakes["b"]
    assert {float(SimulatedStudent(Random(seed)).answers(variant, mistake)["b"]) for seed in range(20)} == {300}


@pytest.mark.parametrize(
    ("formula", "printed", "status"),
    [
        ("lookup(throats.a, t=t)", "[{table: throats, title: {en: Throats, el: Πάχη}}]", 0),
        ("lookup(throats.a, t=t)", "[]", 1),
        ("lookup(throats . a, t=t)", "[]", 1),
    ],
)
def test_an_own_table_that_the_sheet_does_not_print_is_a_fault(tmp_path, formula, printed, status):
    write(tmp_path / "t.csv", "t [mm],a [mm]\n10,7\n")
    text = (
        "title: {en: T, el: Τ}\ntext: {en: 'A {{ t }}', el: 'Β {{ t }}'}\ngiven: {t: {unit: mm, value: 10}}\n"
        f"data: {{throats: t.csv}}\ntables: {printed}\n"
        f"steps: {{a: {{unit: mm, formula: '{formula}', ask: {{en: the throat, el: το πάχος}}}}}}"
    )
    output = run("check", write(tmp_path / "p.yaml", text), "--variants", 2, status=status).output
    assert ("'throats'" in output) == bool(status)


def test_why_names_the_reasons_for_redrawing(tmp_path):
    assert " × require: 2 <= count <= 12\n" in run("check", write(tmp_path / "p.yaml", SPLICE), "--why").output

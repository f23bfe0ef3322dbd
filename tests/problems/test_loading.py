import pickle

import pytest
from PIL import Image

from grader.content.blocks import Picture
from grader.content.plain import plain
from grader.errors import InputError
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.wording import statement, unstated
from tests.fixed_problems import SPLICE, problem, small, write


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("range: [40, 160]", "rnage: [40, 160]", 4, "Did you mean 'range'"),
        ("range: [40, 160]", "range: [160, 40]", 4, "lower first"),
        ("step: 2}", "step: 2,5}", 4, "with a point"),
        ("step: 2}", "step: 1:30}", 4, "must be a number"),
        ("unit: kN, range", "unit: KN, range", 4, "Did you mean 'kN'"),
        ("planes * area * allowable", "planes * aera * allowable", 18, "Did you mean 'area'"),
        ("planes * area * allowable", "planes * allowable", 18, "gives N/mm\\^2"),
        ("pi * diameter^2 / 4", "force / stress", 26, "circle"),
        ("carries {{ force }}", "carries {{ forse }}", 36, "Did you mean 'force'"),
        ("carries {{ force }}", "carries {{ count.value }}", 36, "would show the step"),
        ("carries {{ force }}", "carries {% for x in force %}{% endfor %}", 36, "may hold names"),
        ("carries {{ force }}", "carries {{ force.__class__ }}", 36, "has no part"),
        ("carries {{ force }}", "carries {{ force", 36, "cannot be read"),
        ("symbol: A", r"symbol: \input{x}", 10, "not available"),
        ("require:", "format: 2\nrequire:", 34, "newer grader"),
        ("  planes:", "  force: 1\n  planes:", 6, "already stands on line 4"),
    ],
)
def test_a_fault_names_the_file_the_line_and_the_remedy(old, new, line, said):
    with pytest.raises(InputError, match=f"fixed.yaml, line {line}: .*{said}"):
        problem(SPLICE.replace(old, new, 1))


def test_yaml_does_not_reinterpret_values():
    loaded = small("y: {formula: word, ask: Y}", "word: {options: {no: n}}, big: 1e3, code: {one_of: [1:30]}")
    assert draw(loaded, "1").given == {"word": "no", "big": 1000.0, "code": "1:30"}


def test_a_problem_pickles_through_its_definition():
    copy = pickle.loads(pickle.dumps(problem(SPLICE)))
    assert draw(copy, "7").given == draw(problem(SPLICE), "7").given


def test_a_problem_narrows_another_and_hands_over_a_step(tmp_path):
    write(tmp_path / "splice.yaml", SPLICE)
    own = "extends: splice.yaml\ngiven: {diameter: {value: 16}, planes: {value: 2}, allowable: {value: 100}}\n"
    variant = draw(load(write(tmp_path / "own.yaml", own + "state: [capacity]\nask: [count]")), "1")
    assert [answer.name for answer in variant.answers] == ["count"]
    assert variant.given["capacity"] == 40.2  # 2 × 201.06 mm² × 100 MPa, to three digits
    assert plain(statement(variant, "en").blocks[1].items[0][1]) == "the load of one rivet: N = 40.2 kN"
    assert unstated(variant, "en") == []


def test_a_step_is_borrowed_with_its_mistakes(tmp_path):
    write(tmp_path / "splice.yaml", SPLICE)
    own = "title: T\ntext: T\ngiven: {pin: {unit: mm, value: 10}}\n"
    loaded = load(
        write(tmp_path / "own.yaml", own + "steps: {a: {like: splice.yaml.area, with: {diameter: pin}, ask: A}}")
    )
    assert draw(loaded, "1").answers[0].value == pytest.approx(78.54, abs=0.005)
    assert loaded.steps["a"].mistakes[0].formula.value({"pin": 10.0}) == pytest.approx(314.16, abs=0.005)


def test_files_that_extend_each_other_are_refused(tmp_path):
    write(tmp_path / "b.yaml", "extends: a.yaml")
    with pytest.raises(InputError, match="leads back"):
        load(write(tmp_path / "a.yaml", "extends: b.yaml"))


def test_own_tables_and_images_are_frozen_into_the_problem(tmp_path):
    write(tmp_path / "t.csv", "t_over [mm];t_upto [mm];a [mm]\n0;10;2,5\n10;20;4\n")
    Image.new("RGB", (40, 20)).save(tmp_path / "p.png")
    text = "title: T\ntext: T\ngiven: {t: {unit: mm, value: 10}}\ndata: {throats: t.csv}\ntables: [throats]\n"
    text += "figure: {image: p.png, width: 60, description: P}\n"
    text += "steps: {a: {unit: mm, formula: 'lookup(throats.a, t=t)', ask: A}}"
    frozen = pickle.dumps(load(write(tmp_path / "own.yaml", text)))
    (tmp_path / "t.csv").unlink()
    variant = draw(pickle.loads(frozen), "1")
    shown = statement(variant, "el")
    assert variant.answers[0].value == 2.5
    assert [plain(cell) for cell in shown.tables[0].rows[0]] == ["0", "10", "2,5"]
    assert [(b.width, b.height) for b in shown.blocks if isinstance(b, Picture)] == [(60, 30)]


@pytest.mark.parametrize(
    "field", ["data: {t: ../secret.csv}", "figure: {image: ../secret.csv, description: x}", "extends: ../secret.yaml"]
)
def test_a_problem_reads_nothing_outside_its_folder(tmp_path, field):
    write(tmp_path / "secret.csv", "a\n1\n")
    write(tmp_path / "secret.yaml", SPLICE)
    with pytest.raises(InputError, match="outside the problem's folder"):
        load(write(tmp_path / "own/p.yaml", SPLICE + field))


def test_an_svg_that_links_to_another_file_is_refused(tmp_path):
    write(tmp_path / "p.svg", '<svg viewBox="0 0 9 9"><image href="../secret.png"/></svg>')
    with pytest.raises(InputError, match="links to other files"):
        load(write(tmp_path / "p.yaml", SPLICE + "figure: {image: p.svg, description: x}"))

import pytest

from grader.cli.blocks import working_text
from grader.content.plain import plain, plain_maths
from grader.errors import InputError
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solution import solution
from grader.problems.solve import solve
from grader.problems.step_formulas import step_formulas
from grader.problems.wording import statement, unstated
from tests.fixed_problems import SPLICE, problem, small

SETTINGS = ["force=100", "diameter=1.6 cm", "planes=2", "allowable=120 N/mm^2"]


def splice(*more):
    return solve(draw(problem(SPLICE), "1"), [*SETTINGS, *more])


def test_each_step_shows_formula_numbers_and_result():
    workings = solution(splice().variant, "el").workings
    assert [working_text(working) for working in workings] == [
        "A = π·d²/4 = π·16²/4 = 201,1 mm²",
        "N = m·A·τ_allow = 2·201,062·120 = 48255 N = 48,25 kN",
        "F/N = 100/48,255 = 2,072 με στρογγυλοποίηση προς τα πάνω → z = 3",
        "τ = F/(z·m·A) = 100000/(3·2·201,06) = 82,89 MPa",
        "z ≤ 6: 3 ≤ 6 ⇒ ναι",
    ]
    assert plain_maths(workings[3].conversions[0]).replace(" ", "") == "F=100kN=100000N"


def test_a_solution_opens_with_its_data():
    data = solution(splice().variant, "en").blocks[0]
    assert sorted(working_text(data).split(", ")) == ["F = 100 kN", "d = 16 mm", "m = 2", "τ_allow = 120 MPa"]


def test_a_value_is_converted_once_and_recalled_for_hints():
    step = "{{symbol: σ, unit: MPa, formula: f / ({} * a), ask: S}}"
    loaded = small(
        f"one: {step.format(2)}, two: {step.format(3)}",
        "f: {symbol: F, unit: kN, value: 60}, a: {symbol: A, unit: mm^2, value: 100}",
    )
    first, second = solution(draw(loaded, "1"), "en").workings
    assert (len(first.conversions), second.conversions, second.recalled) == (1, (), first.conversions)


def branching(formula, more=""):
    return small(
        f"y: {{symbol: y, formula: {formula}, ask: Y{more}}}", "a: {symbol: a, value: 5}, b: {symbol: b, value: 3}"
    )


@pytest.mark.parametrize(
    ("formula", "more", "line"),
    [
        ("2 * a if a > b else b", "", "a = 5 > b = 3 ⇒ y = 2·a = 2·5 = 10"),
        ("2 * a if a > b else b", ", show_case: no", "y = 2·a = 2·5 = 10"),
        ("floor(a / b) + 1", "", "a/b = 5/3 = 1.667 rounded down → 1, y = 1 + 1 = 2"),
        # The course's table has 0.95 at 160° and 0.98 at 170°.
        ("'belts.wrap_factor(33 [deg] * a)'", "", "a = 5 → y = 0.95 + (0.98 − 0.95)·(165 − 160)/(170 − 160) = 0.965"),
        ("'belts.wrap_factor(32 [deg] * a)'", "", "a = 5 → y = 0.95"),
        ("-a * b", "", "y = −a·b = −5·3 = −15"),
        ("a / (b * (a / 4))", "", "y = a/(b·a/4) = 5/(3·5/4) = 1.333"),
    ],
)
def test_a_line_is_written_as_by_hand(formula, more, line):
    assert working_text(solution(draw(branching(formula, more), "1"), "en").workings[0]) == line


@pytest.mark.parametrize(
    ("formula", "more", "printed"),
    [
        ("2 * a if a > b else b", "", ["y = 2·a if a > b", "y = b if a ≤ b"]),
        ("1 + (a if a == 5 else b)", "", ["y = 1 + a or y = 1 + b"]),
        ("3 if a > b else 10 / 3", "", []),
        ("2 * a if a > b else b", ", show_case: no", []),
    ],
)
def test_the_formula_sheet_has_every_case_or_none(formula, more, printed):
    assert [" ".join(plain_maths(each).split()) for each in step_formulas(branching(formula, more), "en")] == printed


def test_a_number_just_above_a_whole_one_is_not_printed_as_whole():
    variant = solve(draw(branching("ceil(a / b)"), "1"), ["a=9.0006"]).variant
    assert working_text(solution(variant, "en").workings[0]) == "a/b = 9.0006/3 = 3.0002 rounded up → y = 4"


def test_an_interpolation_inside_a_formula_is_worked_out_first():
    line = working_text(solution(draw(branching("'b * belts.wrap_factor(33 [deg] * a)'"), "1"), "en").workings[0])
    assert line.startswith("a = 5 → 0.95 + (0.98 − 0.95)·(165 − 160)/(170 − 160) = 0.965, y = ")
    assert line.endswith("= 3·0.965 = 2.895")


def test_greek_values_are_not_parted_by_a_comma_or_a_question_mark():
    variant = draw(branching("'max(a / 2, b)'"), "1")
    data, working = solution(variant, "el").blocks
    assert working_text(data) == "a = 5 | b = 3"
    assert working_text(working) == "y = max(a/2 και b) = max(5/2 και 3) = 3"


def test_a_theory_answer_has_its_letter_once():
    variant = draw(load("keys/theory-effective-length"), "1")
    _, working = solution(variant, "en").blocks
    assert working_text(working).split()[0] == f"{variant.answers[0].value}."


def test_a_hidden_conversion_factor_is_printed():
    loaded = small(
        "v: {symbol: v, unit: m/s, formula: pi * d * n, ask: V}",
        "d: {symbol: d, unit: mm, value: 125}, n: {symbol: n, unit: rpm, value: 500}",
    )
    assert (
        working_text(solution(draw(loaded, "1"), "en").workings[0]) == "v = π·d·n/60000 = π·125·500/60000 = 3.272 m/s"
    )


def test_a_step_can_be_set_and_a_broken_requirement_only_warns():
    solved = splice("capacity=5000 N")
    assert solved.variant.values["count"] == 20
    assert [str(warning) for warning in solved.warnings] == [
        "These values break the problem's requirement '2 <= count <= 12'."
    ]


def test_a_count_that_is_set_to_a_fraction_is_pointed_out():
    assert [warning.fields for warning in splice("count=2.5").warnings] == [{"name": "count"}]
    assert not splice("count=3", "force=100.5").warnings


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("force=12,5 kN", "point as its decimal mark"),
        ("force=3 mm", "cannot be converted"),
        ("forse=3", "'force'"),
        ("force", "name=value"),
        ("diameter=0", "has no result"),
    ],
)
def test_a_bad_setting_is_refused(setting, said):
    with pytest.raises(InputError, match=said):
        splice(setting)


def test_the_statement_states_the_givens_in_the_language():
    shown = statement(splice("force=92.5").variant, "el")
    assert plain(shown.blocks[0].text) == "Ένωση φέρει F = 92,5 kN με ήλους d = 16 mm, με m = 2 και τ_allow = 120 MPa."
    assert [(ask.unit, ask.options) for ask in shown.asks] == [("kN", ()), ("", ()), ("MPa", ()), ("", ("ναι", "όχι"))]


def test_a_given_that_the_text_leaves_out_is_found():
    variant = draw(problem(SPLICE.replace("με {{ planes }} και", "με")), "1")
    assert (unstated(variant, "en"), unstated(variant, "el")) == ([], ["planes"])

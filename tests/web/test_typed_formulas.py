import pytest

from grader.errors import InputError
from grader.web.instructor.typed_numbers import listed_values
from grader.web.instructor.writing.symbols import Symbols, name_for
from grader.web.instructor.writing.typed_formulas import (
    formula_for_file,
    formula_for_form,
    multiplies_a_power_of_e,
    multiplies_a_quotient,
    unit_for_file,
)

SYMBOLS = Symbols(
    {"F": "F", "A": "A", "a": "a", "nu": "ν", "d_1": "d_1", "tau_ep": "τ_επ", "F_a": "F_a", "top": "σ_{b,max}"}
    | {"mu": "μ", "lead": "d'", "e": "e"}
)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("π·d₁²/4", "pi·d_1²/4"),
        ("F/(2*\N{GREEK CAPITAL LETTER ALPHA})", "F/(2*A)"),
        ("0,8\N{GREEK ANO TELEIA}τ_{επ}", "0.8·tau_ep"),
        ("\N{MICRO SIGN}·ν·d′", "mu·nu·lead"),
        ("σ_{b,max} ≤ τ_επ και a > 1,5 [mm]", "top ≤ tau_ep and a > 1.5 [mm]"),
        ("max(1,5\N{GREEK QUESTION MARK} a)", "max(1.5, a)"),
        ("a^3/32 + a^2/4 + (a^2)/3 + a^(10/3)", "a^3/32 + a^2/4 + (a^2)/3 + a^(10/3)"),
        ("max(a,5)", "max(a,5)"),
        ("sqrt(1,5)·cos²(20°)", "sqrt(1.5)·cos²(20°)"),
        ("ceil(a/2,5)", "ceil(a/2.5)"),
        ("lookup(parallel_keys.width; d=d_1)", "lookup(parallel_keys.width, d=d_1)"),
        ("next_up(a; [10; 12,5] [mm])", "next_up(a, [10, 12.5] [mm])"),
    ],
)
def test_a_textbook_formula_gets_the_names_of_the_file(typed, written):
    assert formula_for_file(typed, SYMBOLS, "el") == written


@pytest.mark.parametrize(
    ("typed", "told"),
    [
        ("F/2A", "sign is missing"),
        ("F a", "sign is missing"),
        ("a²F", "sign is missing"),
        ("2(F + a)", "sign is missing"),
        ("2e-3", "sign is missing"),
        ("10 000", "sign is missing"),
        ("Fa", "Do you mean F_a?"),
        ("α", "Do you mean A / a?"),
        ("v", "Do you mean ν?"),
        ("nu", "no given or step"),
        ("max(1,5·a, F)", "one number or two"),
        ("210.000·a", "two ways"),
        ("1,000·a", "two ways"),
        ("1,2,3", "not a number"),
        ("(F/A)^10/3", "write ^(10/3)"),
        ("a**1/ν", "write ^(1/ν)"),
        ("a^-2 / 3·F", "write ^(-2 / 3)"),
        ("log(a)", "which logarithm"),
        ("F # a", "cannot hold"),
    ],
)
def test_what_could_be_read_in_two_ways_is_refused(typed, told):
    with pytest.raises(InputError) as refusal:
        formula_for_file(typed, SYMBOLS, "el")
    assert told in str(refusal.value)


def test_a_formula_of_a_file_is_shown_in_symbols_and_means_the_same():
    assert formula_for_form("max(1,5) * 1.5 * log(nu) / pi", SYMBOLS, "el") == "max(1; 5) * 1,5 * ln(ν) / π"
    assert formula_for_form("1.000 * top", SYMBOLS, "el") == "1,0000 * σ_{b,max}"


def test_no_name_is_a_word_of_formulas_or_another_name():
    assert [name_for(symbol, ["sigma"]) for symbol in ("λ", "σ", "as", "Π")] == ["lamda", "sigma_b", "as_b", "Pi_b"]


def test_a_product_after_a_division_is_pointed_out():
    assert [multiplies_a_quotient(text) for text in ("F/2·z", "F/(2·z)", "F/d**2")] == [True, False, False]


def test_a_product_after_a_power_of_e_is_pointed_out():
    assert [multiplies_a_power_of_e(text) for text in ("F·e^μ·a", "e^(μ·a)·F", "size^2·F")] == [True, False, False]


def test_units_may_be_greek_words():
    typed = ("στρ./λεπτό", "σ.α.λ.", "μοίρες", "ºC", "κN", "MPα", "–", "εκατοστά")
    assert list(map(unit_for_file, typed)) == ["rev/min", "rpm", "°", "°C", "kN", "MPa", "", "εκατοστά"]


@pytest.mark.parametrize(
    ("typed", "values"),
    [("20; 22,5 | 25", ["20", "22,5", "25"]), ("0, 0,5, 1,", ["0", "0,5", "1"]), ("1 000; 2 000", [])],
)
def test_a_list_is_never_split_inside_a_number(typed, values):
    assert listed_values(typed) == values

"""Which of the numbers in an answer is the answer. Where a person could not be sure, it goes to review."""

from dataclasses import replace

import pytest

from grader.marking.reading import Amount, Asked, Names, Unreadable, read_number
from grader.marking.reading.amounts import are_equal, digits, have_same_digits, is_known
from grader.marking.reading.asked import Role, stems
from grader.marking.reading.clauses import after_correction, split
from tests.marking.reading.shortcuts import outcome, rows

SHEET = [(80, "MPa"), (51, "mm"), (500, "N*m"), (62.4, "MPa"), (2, "")]
PRESSURE = Asked(
    "MPa",
    own=Names.of(["p"], ["the bearing pressure", "πίεση"]),
    others=Names.of(["p_allow", "p_1", "l", "T", "F_t", "τ", "So", "C_req,2"], ["the shear stress", "bearing length"]),
    known=lambda: SHEET,
)
LEAST = Asked(
    "mm", own=Names.of(["l_min"], ["the least length"]), others=Names.of(["l", "b", "h", "N"]), known=lambda: SHEET
)
SIZE = Asked(
    "mm",
    own=Names.of(["l"], ["the length"]),
    others=Names.of(["l_min", "b", "h"]),
    known=lambda: SHEET,
    is_exact=True,
    is_picked=True,
)
COUNT = Asked(
    own=Names.of(["z"], ["the rivets"]),
    others=Names.of(["z_req", "F"]),
    known=lambda: SHEET,
    is_exact=True,
    is_picked=True,
)
LIMIT = replace(PRESSURE, own=Names.of(["p_allow"], ["the allowable pressure"]), others=Names.of(["p", "l"]))
FORCE = Asked("N", own=Names.of(["F"], ["the force"]), others=Names.of(["T", "d"]), is_signed=True)


def read(text, asked):
    found = outcome(read_number(text, asked))
    return found if isinstance(found, str) else found[0].value


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        73.5: [
            "73,5 < 80", "80 > 73,5", "p = 73,5 < 80", "80 > p = 73,5", "73,5 < p_allow = 80", "73,5 < 90",
            "p = 73,5 < 91",
            "pressure 73,5 < 91", "73,5 < 91 allowed", "73,5 < 62,4", "62,4 < 73,5", "73,5 < 160/2,1",
            "73,5 MPa below 80",
            "73,5 (l = 51)", "l = 51, p = 73,5", "l = 51 mm; 73,5", "73,5 MPa, 51 mm", "51 mm, 73,5 MPa", "73,5 (80)",
            "73,5 with 51", "80 so 73,5", "80, p = 73,5", "p ≤ 80, p = 73,5", "p = 73,5, x = 12", "x = 12, p = 73,5",
            "73,5, x = 12", "73,5 (x = 12)", "73,5 (table 3)", "table 3: 73,5", "table 73,5 MPa",
            "pressure 73,5, x = 12",
            "p = 73,5 (pressure 70)", "p = 73,5, pressure 80", "p = 73,5 (3 widgets)", "73,5 (2*3)", "2*3, 73,5",
            "73,5, 73,5", "p = 73,5, l = 51, 73,5", "73,5 ≈ 73", "73 ≈ 73,5", "73,5, about 74", "73,5 → 80",
            "73,5 = 74",
            "73,5 MPa = 735 bar", "73,5 MPa = 73500000", "73500000 = 73,5 MPa", "73,5 MPa = 10660 psi",
            "73,5 MPa = 3 foo",
            "73,5 = 147/2,0*1", "500 N*m = 73,5 MPa", "147/2 = 73,5", "p = 4*T/(d*h) = 73,5", "70, sorry 73,5",
            "p = 70, l = 51, sorry p = 73,5", "l = 51, p = 70, sorry 73,5", "70 no, 73,5", "70 (wrong) 73,5",
            "not 70, 73,5",
            "73,5 not 70", "73,5 rather than 70", "73,5 and no 70", "no 70, 73,5", "~~70~~ 73,5", "not sure 73,5",
            "700 bar, sorry 735", "700 bar, sorry 73,5", "0,07 GPa, sorry 0,0735", "l = 51 p = 73,5", "p = 73,5 l = 51",
            "p = 73,5 MPa l = 51 mm", "p = 73,5 So = 3", "p = 73,5, C_req,2 = 3", "73,5 (1 d.p.)", "p ≥ 73,5", "≥ 73,5",
            "73'5", "73, 5", "p = 73 ,5", "p = 73,5\nl = 51", "p =\n73,5", "p [bar] = 735", "735 (bar)", "735, in bar",
            "[bar] = 735", "[p (bar)] = 735", "[pressure bar] = 735", "[p] = 73,5", "[3 points] = 73,5", "[N] = 73,5",
            "[ok] = 73,5", "[bar] = 73,5 MPa", "73,5 (ok)", "73,5 MPa (N/mm2)", "73,5 MPa (max)", "73,5 MPa per side",
            "73,5 approx", "73,5 pressure", "73,5 MPa in shear", "73,5 MPa min", "73,5 MPa ✓", "73,5 MPa down",
            "plus 73,5",
            "it's 73,5", r"\(73{,}5\,\text{MPa}\)", "73,5 (shear)", "stress 12, p = 73,5", "p = 73,5 → 80",
        ],
        80: ["80", "p = 80", "p = 80 < 91", "80 = 80"],
        -73.5: ["minus 73,5", "about minus 73,5", "- 73,5", "p -73,5", "-73,5 (interference)"],
        None: ["73,5 mm", "73,5 mm (80 MPa)", "[mm] = 73,5", "73,5 (mm)", "p = 73,5 mm (80 MPa)", "73,5 mm (l = 51)",
         "73,5 MPa per hour"],
        "several": [
            "73,5 or 70", "73,5 ή 70", "p = 73,5 MPa Ή 70 MPa", "73,5, maybe 70", "73,5; 70", "73,5 = 60", "73,5 < 91",
            "80 < 62,4", "75 < 90",
            "62,4 < 90", "p = 73,5, p = 70", "73,5 no 70", "73,5 or more", "73,5 is not right", "73,5 =", "73,5 <",
            "73,5 ± 2",
            "73,5 (70)", "73,5, 80", "73,5, 2*3", "73,5 = 3 foo", "x = 73,5, y = 12", "l = 51, T = 500", "l = 51, 80",
            "73,5, 3 widgets", "70, 60, sorry 73,5", "73,5, sorry l = 51", "73,5 → 200", "73,5 → 80,5", "73,5 = 80",
            "62,4 → 70", "73,5 → 70", "p = 73,5, pressure 70", "73,5 - 80", "73,5 70", "73,5 or l = 51", "12 so 73,5",
            "x = 12, 73,5, y = 3, 70", "p ≥ 70, p = 73,5", "73,5, 74",
        ],
        "no_result": ["< 80", "p < 80", "see page 12", "not 73,5", "p =", "p below 73,5"],
        "arithmetic": ["2*3", "73,5 * 2", "sqrt(73,5)", "p = F/73,5", "73,5 x 2", "(2 + 73,5"],
        "no_number": ["pressure", "1/min", "p"],
        "unknown_unit": ["73,5 foo", "73,5 MPa per foo", "73,5 MPa square", "73,5 MPa bar"],
        "remark": [
            "half of 73,5", "73,5 MPa (negative)", "73,5 (interference)", "73,5 (foo)", "73,5 MPa (bar)",
            "73,5 MPa million", "73,5 (σύσφιξη)",
            "[×10³ Pa] = 73,5", "[thousands] = 73,5", "[χιλιάδες] = 73,5", "[1000 Pa] = 73,5", "bar 735", "73,5 (p1,5)",
        ],
        "marks": ["7,3,5"],
        "out_of_range": ["1e101", "1" * 101, "1/0"],
    }),
)  # fmt: skip
def test_a_computed_pressure(text, expected):
    assert read(text, PRESSURE) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        48.2: [
            "48,2 → 56", "l_min = 48,2 → 56", "48,2 so 50", "48,2 ≈ 49", "l_min = 48,2, l = 56", "l_min ≥ 48,2",
            "Ø48,2",
            "4,82 cm = 48,2", "4,82 cm ≈ 4,8", "l = 56, l_min = 48,2", "b = 12 h = 8 l_min = 48,2", "48,2 mm = 4,82 cm",
            "l_min = 48,2 N = 3", "l_min = 48,2 → l = 56",
        ],
        51: ["l_min = 51 → 56"],
        0.4: ["0,4 → 1"],
        56: ["51 → 56"],
        "several": ["48,2 → 80", "48,2 = 50", "48,2 → 56,5", "48,2 → l_min = 56", "48,2, 56", "0,4 → 2", "-48,2 → -40",
         "98 → 112"],
    }),
)  # fmt: skip
def test_a_least_length_is_not_the_size_that_follows_from_it(text, expected):
    assert read(text, LEAST) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        56: [
            "48,2 → 56", "48 → 56", "48,2 = 56", "l_min = 48,2 → 56", "l = 48,2 → 56", "l_min = 48,2, l = 56",
            "56 > 48,2",
            "56 (48,2)", "l = 56 > 48", "56 > 51", "56 mm (for 44 < d ≤ 50)", "length 48,2, l = 56", "l ≥ 48,2 → 56",
            "56,3 ≈ 56", "4,82 cm → 5,6", "48,2 → l = 56", "35 → 56",
        ],
        "several": [
            "48 = 56", "56 → 48", "34 → 56", "48,2 < 56", "51 < 56", "56 (48)", "56, 48,2", "12, 8", "56 < 60",
            "98 → 112",
            "l = 48,2 < 56", "length 20, l = 56", "l = 56, length 48,2",
        ],
        "remark": ["56 mm (two)"],
    }),
)  # fmt: skip
def test_a_standard_size_is_not_the_length_that_leads_to_it(text, expected):
    assert read(text, SIZE) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        4: [
            "3,79 → 4", "3,79 ≈ 4", "z = 3,79 → n = 4", "4 (3,79)", "z_req = 3,79, z = 4", "we need four",
            "four rivets each",
            "4 rivets in 2 rows", "4 (one row)", "4 > 3,79", "F = 100 kN, 4",
        ],
        1: ["0,4 → 1", "one", "one rivet"],
        0: ["± 0"],
        "several": ["4 (3,8)", "3, 4", "4 or 5", "3 = 4", "2,1 → 4"],
        "no_number": ["one key will do", "minus"],
        "extra_words": ["4 foo"],
    }),
)  # fmt: skip
def test_a_count(text, expected):
    assert read(text, COUNT) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        2500: ["2,5 thousand", "2,5k newtons", "2,5 kN = 2500", "2500 N = 2,5 kN", "F [kN] = 2,5", "[F, kN] = 2,5",
         "2,5 kN, T = 3"],
        -2500: ["-2500 N down"],
        "remark": ["2500 N down", "2500 N (compression)"],
        "no_result": ["F = 2T/d, T = 50, force 3"],
    }),
)  # fmt: skip
def test_a_force_with_a_sign(text, expected):
    assert read(text, FORCE) == expected


def test_a_limit_is_the_answer_where_a_limit_is_asked():
    assert [read(text, LIMIT) for text in ("allowable 90", "p = 73,5 < p_allow = 90", "p = 73,5, limit 90")] == [90] * 3


def test_a_heading_that_is_the_symbol_and_a_unit_too_is_in_doubt():
    module = Asked("mm", own=Names.of(["m"]))
    assert (read("[m] = 3", module), read("[m] = 3", replace(module, unit="m"))) == ("remark", 3)


@pytest.mark.parametrize(
    ("text", "asked", "amounts"),
    [
        ("2,50 kN", FORCE, [(2.5, "kN", 2500, 10)]),
        ("2.500", FORCE, [(2.5, None, 2.5, 0.001), (2500, None, 2500, 1)]),
        ("2,5 mm", FORCE, [(2.5, "mm", None, 0.1)]),
        ("-2,5e3", FORCE, [(-2500, None, -2500, 100)]),
        ("2,5 thousand", FORCE, [(2500, None, 2500, 100)]),
        ("1/4", FORCE, [(0.25, None, 0.25, 0)]),
        ("20°30'", Asked("deg"), [(20.5, "deg", 20.5, 1 / 60)]),
        ("20°30'36\"", Asked("deg"), [(20.51, "deg", 20.51, 1 / 3600)]),
        ("20°30,6'", Asked("deg"), [(20.51, "deg", 20.51, 0.1 / 60)]),
        ("20°59'", Asked("deg"), [(20 + 59 / 60, "deg", 20 + 59 / 60, 1 / 60)]),
        ("14501/min", Asked("rpm"), [(14501, "1/min", 14501, 1), (1450, "1/min", 1450, 1)]),
        ("12/14", Asked(), [(6 / 7, None, 6 / 7, 0)]),
        ("1e100", Asked(), [(1e100, None, 1e100, 1e100)]),
    ],
)
def test_an_amount_keeps_what_was_typed_and_the_size_of_its_last_digit(text, asked, amounts):
    assert list(read_number(text, asked)) == [pytest.approx(amount) for amount in amounts]


@pytest.mark.parametrize("text", ["20°60'", "12/14", "+25/9", "3:1", "2,5/3,5"])
def test_what_only_looks_like_an_angle_or_a_fraction_is_not_worked_out(text):
    assert isinstance(read_number(text, Asked("deg")), Unreadable)


@pytest.mark.parametrize(
    ("text", "asked", "kind", "said"),
    [
        ("3 foo bar", FORCE, "unexpected", "'foo bar' is not a known unit for this answer. Write the result in N."),
        ("3 foo", COUNT, "unexpected", "'foo' after the number"),
        ("3 N (negative)", FORCE, "unexpected", "The remark 'negative' may"),
        ("3 [foo]", FORCE, "unexpected", "The remark 'foo' may"),
        ("7,3,5 N", FORCE, "malformed", "The points and commas in '7,3,5' do"),
        ("1e-101", FORCE, "malformed", "The number is too large"),
        ("1/0", FORCE, "malformed", "The number is too large"),
    ],
)
def test_a_refusal_quotes_what_it_is_about(text, asked, kind, said):
    refusal = read_number(text, asked)
    assert refusal.kind == kind and str(refusal.reason).startswith(said)


@pytest.mark.parametrize(
    ("label", "role"),
    rows({
        Role.ASKED: ["σ_v", "sigma_v", "σv", r"\sigma_{v}", "so the σ_v", "σ_v (MPa)", "σ_v [MPa]"],
        Role.LIKELY: ["σ", "s_v", "σ_v,max", "σv max", "equivalent", "ισοδύναμη τάση", "the stress"],
        Role.UNNAMED: ["", "we got", "answer", "so", "result"],
        Role.UNSURE: ["σ_b", "sb", "x", "a", "abc", "ab_max", "bending", "bending stress", "ep", "bending x"],
        Role.OTHER: ["F", "f", "Μ_t", "l_1", "ℓ_1", "τ_επ", "τ επ", "t_allow", "allowable", "όριο", "long_name", "d'",
         "d′"],
        Role.REFERENCE: ["table", "see page", "Πίνακας"],
    }),
)  # fmt: skip
def test_whose_quantity_a_label_names(label, role):
    others = Names.of(["σ_b", "F", "M_t", "l_1", "long_name", "d'"], ["the bending stress"])
    assert Asked(own=Names.of(["σ_v"], ["the equivalent stress", "ισοδύναμη"]), others=others).role(label) is role


def test_a_stem_is_the_start_of_a_long_word():
    assert stems("the load force stresses της ροπή") == {"FORCE", "STRES", "POΠH"}


def amount(number, step, unit=None, factor=1):
    return Amount(number, unit, number * factor, step * factor)


@pytest.mark.parametrize(
    ("first", "second", "plainly", "if_rounded"),
    [
        (amount(73.48, 0.01), amount(73.48, 0.01), True, True),
        (amount(0, 1), amount(0, 1), True, True),
        (amount(73.48, 0.01), amount(73, 1), False, True),
        (amount(-73.48, 0.01), amount(-73, 1), False, True),
        (amount(73.48, 0.01), amount(72, 1), False, False),
        (amount(73.48, 0.01), amount(73.3, 0.1), False, False),
        (amount(72, 1), amount(70, 1), False, False),
        (amount(3.4, 0.1), amount(3, 1), False, False),
        (amount(21190, 1), amount(21000, 1), False, True),
        (amount(21990, 1), amount(21000, 1), False, True),
        (amount(22010, 1), amount(21000, 1), False, False),
        (amount(21190, 1, "N"), amount(21, 1, "kN", 1000), True, True),
        (amount(21190, 1, "N"), amount(21.09, 0.01, "kN", 1000), True, False),
        (amount(21190, 1, "N"), amount(21.07, 0.01, "kN", 1000), False, False),
        (amount(21190, 1, "N"), amount(21189, 1, "N"), False, True),
        (amount(21190, 1, "N"), amount(21189, 1), False, True),
        (amount(5, 1), Amount(5, "mm", None, 1), False, False),
    ],
)
def test_two_amounts_are_one_value_within_their_last_digits(first, second, plainly, if_rounded):
    for pair in ((first, second), (second, first)):
        assert (are_equal(*pair), are_equal(*pair, if_rounded=True)) == (plainly, if_rounded)


def test_digits_are_compared_without_the_power_of_ten():
    assert [digits(amount(number, 1)) for number in (21000, 4.0, -73.48, 0.0105)] == [2, 1, 4, 3]
    others = (48.25, -0.4825, 48.4, 48.6, 0)
    assert [have_same_digits(amount(48250, 1), amount(x, 1)) for x in others] == [True, True, True, False, False]


@pytest.mark.parametrize(
    ("typed", "is_repeated", "is_limit"),
    [
        (amount(80, 1), True, True),
        (amount(80.07, 1), True, True),
        (amount(80.1, 1), False, False),
        (amount(800, 1, "bar", 0.1), True, True),
        (amount(51, 1), True, False),
        (amount(2, 1), True, False),
        (amount(51, 1, "MPa"), False, False),
        (amount(100, 1), False, False),
        (Amount(80, "mm", None, 1), False, False),
    ],
)
def test_a_number_from_the_sheet_is_a_limit_only_in_the_asked_dimension(typed, is_repeated, is_limit):
    assert (is_known((typed,), PRESSURE), is_known((typed,), PRESSURE, as_limit=True)) == (is_repeated, is_limit)


def test_a_given_is_known_in_the_unit_that_is_asked():
    assert is_known((amount(2500, 1),), replace(FORCE, known=lambda: [(2.5, "kN")]), as_limit=True)
    by_convention = Asked("daN", frozenset({"kp=daN"}), known=lambda: [(100, "kp")])
    assert is_known((amount(100, 1),), by_convention, as_limit=True)


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("p = 73,5 < 80 (με l = 51)", "LIST p|EQUALS 73,5|BOUNDS 80|(REMARK l)|(EQUALS 51)"),
        ("1 (2 (3) 4), 5", "LIST 1|(REMARK 2)|(REMARK 3)|(LIST 4)|LIST 5"),
        ("1 [2] {3} 4", "LIST 1|(REMARK 2)|(REMARK 3)|LIST 4"),
        ("1) a (2)", "LIST 1) a|(REMARK 2)"),
        ("2 * (3, 4)", "LIST 2 * (3, 4)"),
        ("a (3, 4) / 2", "LIST a (3, 4) / 2"),
        ("5 (a, b), 6", "LIST 5 (a, b)|LIST 6"),
        ("5 (1/min)", "LIST 5 (1/min)"),
        ("3:1", "LIST 3:1"),
        ("1, see table 3: 12", "LIST 1|LIST see table 3|LIST 12"),
        ("a: 12", "LIST a|EQUALS 12"),
        ("1 Ή 2 ή 3", "LIST 1|OR 2|OR 3"),
        ("1, so is not 2", "LIST 1|DENIES 2"),
        ("1 =", "LIST 1|EQUALS "),
        ("'1 = 2;!?", "LIST 1|EQUALS 2"),
        ("a. = . b", "LIST a|EQUALS b"),
        ('" X. "', "LIST X"),
        ("X", "LIST X"),
        (r"\(1\;\mathrm{m} \approx 2\)", "LIST 1 m|EQUALS 2"),
    ],
)
def test_an_answer_is_split_at_its_links(text, clauses):
    shown = [("({} {})" if c.is_aside else "{} {}").format(c.tie.name, c.text) for c in split(text)]
    assert "|".join(shown) == clauses


def test_only_the_last_correction_counts():
    texts = ("A, sorry B, oops: X", "A, I mean - C", "A, B")
    assert [after_correction(text) for text in texts] == ["X", "C", "A, B"]


@pytest.mark.parametrize(
    ("asked", "text", "expected"),
    [
        (PRESSURE, "p ≥ F/A = 73,5", 73.5),
        (PRESSURE, "p ≥ F/A = 80", "no_result"),
        (PRESSURE, "p < foo = 80", "no_result"),
        (PRESSURE, "p below 73,5", "no_result"),
        (PRESSURE, "foo (73,5)", "no_result"),
        (PRESSURE, "p (73,5)", "no_result"),
        (PRESSURE, "51 (51 mm), 73,5", "several"),
        (PRESSURE, "80 → p = 73,5", 73.5),
        (PRESSURE, "pressure 80, p = 73,5", 73.5),
        (PRESSURE, "pressure 80 < 73,5", 73.5),
        (PRESSURE, "p = 80, p = 73,5", "several"),
        (PRESSURE, "p = 70 < p = 73,5", 70),
        (PRESSURE, "x = 3, pressure 73,5", 73.5),
        (PRESSURE, "x = 80, 73,5", 73.5),
        (PRESSURE, "x = 3, 73,5", "several"),
        (PRESSURE, "73,5 so x = 3", "several"),
        (PRESSURE, "p = 73,5 (51)", 73.5),
        (PRESSURE, "p = 73,5, 51", "several"),
        (PRESSURE, "p = 73,5 (12)", "several"),
        (PRESSURE, "p = 73,5, x = 2*3", 73.5),
        (PRESSURE, "p = 73,5, 3 rivets", 73.5),
        (PRESSURE, "p = 73,5, 3 days", 73.5),
        (PRESSURE, "p = 73,5 (1,2,3)", "several"),
        (PRESSURE, "l = 51 < 60, p = 73,5", 73.5),
        (PRESSURE, "τ = 73,5, p = 73,5", 73.5),
        (PRESSURE, "73,5 MPa = τ = 73,5", 73.5),
        (PRESSURE, "p = 70, p = 71, sorry p = 70", 70),
        (PRESSURE, "p = 73,5 (l = 50, sorry 51)", 73.5),
        (PRESSURE, "70, sorry p = 73,5, x = 3", 73.5),
        (PRESSURE, "0 bar, sorry 735", 73.5),
        (PRESSURE, "700 bar, sorry 735 approx", 735),
        (PRESSURE, "not about 70, 73,5", 73.5),
        (PRESSURE, "maybe 73,5", 73.5),
        (PRESSURE, "73,5 is not bad", 73.5),
        (PRESSURE, "73,5 MPa hundred", "remark"),
        (PRESSURE, "73,5 (GPa here)", "remark"),
        (PRESSURE, "73,5 (shear)", 73.5),
        (PRESSURE, "73,5 (shea)", "remark"),
        (PRESSURE, "73,5 (p1)", 73.5),
        (PRESSURE, "73,5 MPa (mm)", 73.5),
        (PRESSURE, "0 (interference)", 0),
        (PRESSURE, "0,5 (interference)", "remark"),
        (PRESSURE, "735, σε bar", 73.5),
        (PRESSURE, "[p, in bar] = 735", 73.5),
        (PRESSURE, "[min] = 73,5", 73.5),
        (PRESSURE, "73,5 (min)", 73.5),
        (PRESSURE, "73,5 length 51", 73.5),
        (PRESSURE, "73,5 foo 51", "several"),
        (PRESSURE, "73,5 MPa - 3", "several"),
        (PRESSURE, "73,5 MPa ανά πλευρά", 73.5),
        (PRESSURE, "73,5. MPa", 73.5),
        (PRESSURE, "p = 73,5 (l = 51) or 70", "several"),
        (PRESSURE, "p = 73,5, l = 51 or 52", "several"),
        (PRESSURE, "p = 73,5, l = 5 cm = 50 mm", 73.5),
        (SIZE, "x = 48,2 → 56, y = 3", 56),
        (SIZE, "l = 48,2 → x = 56", "several"),
        (SIZE, "48,2 → h = 56", 48.2),
        (SIZE, "48,2 → x = 56", 56),
        (SIZE, "l = 56,5 < 51", 56.5),
        (SIZE, "l = 5,6 > 4,82", 5.6),
        (SIZE, "50 → 56", "several"),
        (SIZE, "56 → 60", 60),
        (SIZE, "56 (55,5)", 56),
        (SIZE, "56 = 56,0", 56),
        (COUNT, "z = 3,79 → z_req = 4", "several"),
        (COUNT, "z = 3 → n = 4", 3),
        (COUNT, "[mm] = 4", 4),
        (COUNT, "4 (foo)", 4),
        (COUNT, "4 (two)", "remark"),
        (COUNT, "we need four.", 4),
        (FORCE, "2500 = 2,5 kN T = 3", 2500),
        (FORCE, "T = 3 N*m F = 2500", 2500),
        (FORCE, "d = 40 mm = 4 cm, F = 2500", 2500),
        (FORCE, "2500 N = 562 lbf = 2,5 kN", 2500),
        (FORCE, "F = 2T/d, 644", 644),
        (FORCE, "F = 2T/d, T = 50, F = 644", 644),
    ],
)
def test_labels_links_and_remarks_together(asked, text, expected):
    assert read(text, asked) == expected

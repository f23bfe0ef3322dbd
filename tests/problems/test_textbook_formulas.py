"""Formulas typed as books give them. Each expected value is worked out here, in the book's units."""

from math import cbrt, exp, pi, radians, sqrt, tan

import pytest

from grader.problems.doubts import book_notes, doubts
from grader.problems.draw import draw
from grader.problems.solve import evaluate
from tests.fixed_problems import small

GIVEN = {
    "P": "10 kW", "Pw": "4000 W", "P2": "9 kW", "ps": "20 PS", "hp": "15 hp", "n": "1450 rpm", "M": "200 N*m",
    "Mk": "3000 kp*cm", "Mi": "900 lbf*in", "d": "50 mm", "D": "120 mm", "dm": "0.2 m", "di": "4 in", "dc": "6 cm",
    "l": "2 m", "F": "8 kN", "Fn": "3000 N", "C": "30 kN", "Q": "500 kp", "W": "300 lbf", "v": "12 m/s",
    "V": "900 ft/min", "a": "20 deg", "b": "165 deg", "s": "80 MPa", "sk": "300 kp/cm^2", "E": "210 GPa",
    "I": "170 cm^4", "eta": "92 %", "L": "400", "Lh": "20000 h", "m": "50 kg", "J": "2 kg*m^2", "t": "5 s",
    "w": "150 rad/s", "c": "40 N/mm", "p": "160 bar", "q": "30 l/min", "u": "40 um", "mu": "0.3",
    "G": "11.5 Mpsi", "Ji": "0.5 in^4", "Gm": "80000 MPa", "Jm": "600000 mm^4", "z": "25",
}  # fmt: skip


def posed(formula, unit, more=""):
    pairs = ((name, *text.partition(" ")[::2]) for name, text in GIVEN.items() if name in formula + more)
    given = ", ".join(f"{name}: {{value: {value}, unit: '{own}'}}" for name, value, own in pairs)
    return small(f"y: {{formula: '{formula}', unit: '{unit}', ask: y{more}}}", given)


BOOKS = [
    ("9550 * P / n", "N*m", 9550 * 10 / 1450),
    ("9549 * P / n", "N*m", 9549 * 10 / 1450),
    ("9550 * P / n", "N*mm", 9550e3 * 10 / 1450),
    ("9550 * Pw / n", "N*m", 9550 * 4 / 1450),
    ("9.55 * Pw / n", "N*m", 9.55 * 4000 / 1450),
    ("9.55e6 * P / n", "N*mm", 9.55e6 * 10 / 1450),
    ("9.55 * 10^6 * P / n", "N*m", 9550 * 10 / 1450),
    ("1.25 * 9550 * P * eta / n", "N*m", 1.25 * 9550 * 10 * 0.92 / 1450),
    ("71620 * ps / n", "kp*cm", 71620 * 20 / 1450),
    ("71620 * ps / n", "N*m", 71620 * 20 / 1450 * 0.0980665),
    ("71620 * ps / n", "daN*cm", 71620 * 20 / 1450),
    ("71620 * hp / n", "kp*cm", 71620 * 15 / 1450),
    ("716.2 * hp / n", "daN*m", 716.2 * 15 / 1450),
    ("9.55 * 10^6 * P / n", "N*mm", 9.55e6 * 10 / 1450),
    ("9.55 * 10^3 * P / n", "N*m", 9550 * 10 / 1450),
    ("716.2 * ps / n", "kp*m", 716.2 * 20 / 1450),
    ("97400 * P / n", "kp*cm", 97400 * 10 / 1450),
    ("7024 * ps / n", "N*m", 7024 * 20 / 1450),
    ("63025 * hp / n", "lbf*in", 63025 * 15 / 1450),
    ("63000 * hp / n", "lbf*in", 63000 * 15 / 1450),
    ("5252 * hp / n", "lbf*ft", 5252 * 15 / 1450),
    ("Mi * n / 63025", "hp", 900 * 1450 / 63025),
    ("M * n / 9550", "kW", 200 * 1450 / 9550),
    ("Mk * n / 71620", "PS", 3000 * 1450 / 71620),
    ("9550 * P / M", "rpm", 9550 * 10 / 200),
    ("2 * pi * n * M / 60", "W", 2 * pi * 1450 * 200 / 60),
    ("2 * pi * n * M / 60", "kW", 2 * pi * 1450 * 0.2 / 60),
    ("2 * pi * n * M / (60 * 1000)", "kW", 2 * pi * 1450 * 0.2 / 60),
    ("30 * Pw / (pi * n)", "N*m", 30 * 4000 / pi / 1450),
    ("30 * P / (pi * n)", "N*m", 30e4 / pi / 1450),
    ("P * 1000 * 60 / (2 * pi * n)", "N*m", 6e5 / 2 / pi / 1450),
    ("1000 * P / (2 * pi * n)", "N*m", 6e5 / 2 / pi / 1450),
    ("P / (2 * pi * n / 60)", "N*m", 6e5 / 2 / pi / 1450),
    ("2 * 9550 * P / (n * d)", "N", 2 * 9550 * 10 / 1450 / 0.05),
    ("M + 9550 * P / n", "N*m", 200 + 9550 * 10 / 1450),
    ("max(M, 95500 / 10 * P / n)", "N*m", 200),
    ("pi * d * n / 60000", "m/s", pi * 50 * 1450 / 60000),
    ("pi * d * n / (60 * 1000)", "m/s", pi * 50 * 1450 / 60000),
    ("pi * dm * n / (60 * 1000)", "m/s", pi * 200 * 1450 / 60000),
    ("pi * d * n / 60", "m/s", pi * 0.05 * 1450 / 60),
    ("pi * d * n / 1000", "m/min", pi * 50 * 1.45),
    ("pi * d * n / 1000", "m/s", pi * 50 * 1.45 / 60),
    ("d * n / 19100", "m/s", 50 * 1450 / 19100),
    ("60000 * v / (pi * d)", "rpm", 60000 * 12 / pi / 50),
    ("pi * di * n / 12", "ft/min", pi * 4 * 1450 / 12),
    ("W * V / 33000", "hp", 300 * 900 / 33000),
    ("Q * v / 75", "PS", 80),
    ("Q * v / 102", "kW", 6000 / 102),
    ("75 * ps / v", "kp", 125),
    ("Fn * v / 1000", "kW", 36),
    ("1000 * P / v", "N", 1e4 / 12),
    ("1.36 * P", "PS", 13.6),
    ("0.736 * ps", "kW", 14.72),
    ("9.81 * Q", "N", 4905),
    ("m * 9.81", "N", 490.5),
    ("m * 9.81 * v / 1000", "kW", 5.886),
    ("25.4 * di", "mm", 101.6),
    ("100 * P2 / P", "%", 90),
    ("(1 - P2 / P) * 100", "%", 10),
    ("100 - eta", "%", 8),
    ("P * eta / 100", "kW", 9.2),
    ("n * (1 - eta / 100)", "rpm", 116),
    ("Fn * tan(a * pi / 180)", "N", 3000 * tan(radians(20))),
    ("Fn * tan(a / 57.3)", "N", 3000 * tan(radians(20))),
    ("atan(d / d) * 180 / pi", "deg", 45),
    ("a * pi / 180", "rad", radians(20)),
    ("tan(a) - a * pi / 180", "", tan(radians(20)) - radians(20)),
    ("exp(mu * b * pi / 180)", "", exp(0.3 * radians(165))),
    ("e^(mu * b)", "", exp(0.3 * radians(165))),
    ("pi * D * b / 360", "mm", pi * 120 * 165 / 360),
    ("F * 1000 / d^2", "MPa", 3.2),
    ("s + 4000 * F / (pi * d^2)", "MPa", 80 + 32000 / pi / 2500),
    ("sqrt(4 * 1000 * F / (pi * s))", "mm", sqrt(32000 / pi / 80)),
    ("sqrt(s^2 + 3 * (1000 * F / d^2)^2)", "MPa", sqrt(6400 + 3 * 3.2**2)),
    ("cbrt(16 * 1000 * M / (pi * s))", "mm", cbrt(16 * 2e5 / pi / 80)),
    ("cbrt(71620 * ps / (0.2 * sk * n))", "cm", cbrt(71620 * 20 / 60 / 1450)),
    ("ceil(1000 * F / (s * d^2) * 60.5)", "", 3),
    ("2000 * M / d", "N", 8000),
    ("Fn * d / 2000", "N*m", 75),
    ("d + 1000 * l", "mm", 2050),
    ("d + u / 1000", "mm", 50.04),
    ("1000 * F / d^2 <= s", "", 1),
    ("10^6 / (60 * n) * (C / F)^3", "h", 1e6 / 60 / 1450 * 3.75**3),
    ("10^6 / (60 * n) * (C / Fn)^3", "h", 1e6 / 60 / 1450 * 1000),
    ("L * 10^6 / (60 * n)", "h", 4e8 / 60 / 1450),
    ("16667 / n * (1000 * C / Fn)^3", "h", 16667 / 1450 * 1000),
    ("60 * n * Lh / 10^6", "", 1740),
    ("F * cbrt(60 * n * Lh / 10^6)", "kN", 8 * cbrt(1740)),
    ("F * (60 * n * Lh / 10^6)^(3 / 10)", "kN", 8 * 1740**0.3),
    ("2 * pi * n / 60", "1/s", 2 * pi * 1450 / 60),
    ("2 * pi * n / 60", "rad/s", 2 * pi * 1450 / 60),
    ("pi * n / 30", "rad/s", pi * 1450 / 30),
    ("30 * w / pi", "rpm", 4500 / pi),
    ("J * (pi * n / 30)^2 / 2", "J", (pi * 1450 / 30) ** 2),
    ("J * n / (9.55 * t)", "N*m", 2 * 1450 / 9.55 / 5),
    ("30 / pi * sqrt(c / m)", "rpm", 30 / pi * sqrt(40000 / 50)),
    ("180 / pi * M * l / (E * I)", "deg", 180 / pi * 2e5 * 2000 / 210e3 / 170e4),
    ("Mi * di / (G * Ji) * 180 / pi", "deg", 900 * 4 / 11.5e6 / 0.5 * 180 / pi),
    ("M * l / (Gm * Jm) * 180 / pi", "deg", 2e5 * 2000 / 8e4 / 6e5 * 180 / pi),
    ("Fn * tan(20 * pi / 180)", "N", 3000 * tan(radians(20))),
    ("Fn * tan(z * pi / 180)", "N", 3000 * tan(radians(25))),
    ("tan(pi / 180 * (z + 5) / 2)", "", tan(radians(15))),
    ("p * q / 600", "kW", 8),
    ("0.262 * di * n", "ft/min", 0.262 * 4 * 1450),
    ("Q * dc / 200", "kp*m", 15),
    ("pi * d * n / 6000", "m/s", pi * 5 * 1450 / 6000),
    ("318 * v / d", "rpm", 318 * 720 / 50),
    ("19100 * P / (d * n)", "kN", 191000 / 50 / 1450),
    ("143240 * ps / (dc * n)", "kp", 143240 * 20 / 6 / 1450),
    ("5093 * M / d^3", "MPa", 5093 * 200 / 125000),
]
HONEST = [
    ("P / (2 * pi * n)", "N*m", 6e5 / 2 / pi / 1450),
    ("pi * d * n", "m/s", pi * 50 * 1450 / 60000),
    ("P / (pi * d * n)", "N", 1e4 / (pi * 50 * 1450 / 60000)),
    ("M / (0.2 * d^3)", "MPa", 8),
    ("M / (0.1 * d^3)", "MPa", 16),
    ("32 * M / (pi * d^3)", "MPa", 32 * 1.6 / pi),
    ("100 * d", "mm", 5000),
    ("l / 1000", "mm", 2),
    ("l / 300", "mm", 2000 / 300),
    ("d + D / 1000", "m", 0.05012),
    ("0.001 * d", "um", 50),
    ("2 * M / d", "N", 8000),
    ("d + 5 [mm]", "m", 0.055),
    ("d * D^3 / 12", "cm^4", 720),
    ("pi * d^4 / 64", "cm^4", pi * 625 / 64),
    ("F * l^3 / (48 * E * I)", "mm", 8000 * 8e9 / 48 / 210e3 / 170e4),
    ("5 * F * l^3 / (384 * E * I)", "mm", 5 * 8000 * 8e9 / 384 / 210e3 / 170e4),
    ("Fn * l^3 / (192 * E * I)", "mm", 3000 * 8e9 / 192 / 210e3 / 170e4),
    ("10^6 * (C / Fn)^3", "rev", 1e9),
    ("L * 10^6 / n", "h", 4e8 / 60 / 1450),
    ("n * Lh / 10^6", "", 1740),
    ("100 * P2 / P", "", 90),
    ("P2 / P", "%", 90),
    ("d if d / l in (1, 2) else l", "mm", 2000),
    ("P / w", "N*m", 1e4 / 150),
    ("J * w^2 / 2", "kJ", 22.5),
    ("2 * pi * n", "rad/s", 2 * pi * 1450 / 60),
    ("sqrt(c / m)", "rad/s", sqrt(800)),
    ("0.02 * Fn * v", "W", 720),
    ("a / 2", "deg", 10),
]


def key(problem):
    return float(evaluate(problem, {})["y"])


@pytest.mark.parametrize(("formula", "unit", "value"), BOOKS)
def test_a_books_formula_gives_the_books_result_and_says_so(formula, unit, value):
    problem = posed(formula, unit)
    assert key(problem) == pytest.approx(value, rel=1e-9)
    assert not list(doubts(problem))
    assert list(book_notes(problem)) or formula == "e^(mu * b)"


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("9550 * P / n", "N*m", "factor 9550 converts the units (it takes P in kW, n in rpm), so"),
        ("1.25 * 9550 * P / n", "N*m", "factor 9550 converts"),
        ("9.55 * 10^6 * P / n", "N*m", "factor 9.55·10^6 converts"),
        ("M * n / 9550", "kW", "factor 9550 converts the units (it takes M in N·m, n in rpm), so"),
        ("pi * d * n / 60000", "m/s", "factor 60000 converts"),
        ("m * 9.8", "N", "factor 9.8 converts"),
        ("mu * cos(20 * pi / 180)", "", "factor π/180 converts the units, so"),
    ],
)
def test_the_note_quotes_the_factor_as_typed_and_names_the_units_in_words(formula, unit, words):
    (note,) = book_notes(posed(formula, unit))
    assert words in note.text("en") and words in note.page_text("en")
    assert "{" not in note.page_text("el")


@pytest.mark.parametrize(("formula", "unit", "value"), HONEST)
def test_an_honest_formula_is_left_alone(formula, unit, value):
    problem = posed(formula, unit)
    assert key(problem) == pytest.approx(value, rel=1e-9)
    assert not [*doubts(problem), *book_notes(problem)]


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("P / n", "N*m"),
        ("M * n", "kW"),
        ("P / M", "rpm"),
        ("60000 * P / n", "N*m"),
        ("2 * P / (n * d)", "N"),
        ("cbrt(16 * P / (pi * n * s))", "mm"),
        ("10 * dc", "mm"),
        ("10 * Q", "N"),
        ("d / 500", "m"),
        ("1000 * Fn / d^2", "MPa"),
        ("(1000 * F + 1000 * C) / d^2", "MPa"),
        ("Fn * (d / 1000 + D / 1000) / 4", "N*m"),
        ("Q * v / 100", "kW"),
        ("1200 * M / d", "N"),
        ("0.002 * Fn * d / 2", "N*m"),
        ("p * pi * d^2 / 40", "N"),
    ],
)
def test_what_is_not_certain_is_doubted(formula, unit):
    ((_, doubt),) = doubts(posed(formula, unit))
    assert "fixed.yaml" in str(doubt) and "constants_meant" in str(doubt)
    assert not list(doubts(posed(formula, unit, ", constants_meant: yes")))


def test_a_constant_that_is_meant_stays():
    assert key(posed("1000 * l", "mm", ", constants_meant: yes")) == 2e6


def test_routes_mistakes_givens_and_requirements_are_read_alike():
    given = "P: {unit: kW, value: 10}, n: {unit: rpm, value: 1000}, M: {unit: N*m, formula: 9550 * P / n}"
    step = "y: {formula: 2 * M, also: 19100 * P / n, mistakes: {one: 9550 * P / n}, unit: N*m, ask: y}"
    variant = draw(small(step, given, "require: ['9550 * P / n < 100 [N*m]']"), "1")
    step = variant.problem.steps["y"]
    formulas = (step.formula, *step.alternatives, step.mistakes[0].formula)
    assert [formula.value(variant.values) for formula in formulas] == pytest.approx([191, 191, 95.5])


def test_a_mistake_that_forgets_a_conversion_stays_that_mistake():
    problem = posed("pi * d * n", "m/s", ", mistakes: {minutes: 60 * pi * d * n, twice: pi * d * n / 1000}")
    values = evaluate(problem, {})
    assert [m.formula.value(values) / values["y"] for m in problem.steps["y"].mistakes] == pytest.approx([60, 0.001])


def test_an_equation_is_read_like_a_formula():
    given = "P: {unit: kW, value: 10}, n: {unit: rpm, value: 1000}"
    problem = small("y: {solve: P = y * n / 9550, between: [1, 1000], unit: N*m, ask: y}", given)
    assert key(problem) == pytest.approx(95.5) and list(book_notes(problem))


@pytest.mark.parametrize("coefficient", [0.02, 0.1, 10, 12])
def test_a_coefficient_is_never_taken_for_part_of_a_conversion(coefficient):
    for formula, unit, value in (*BOOKS, *HONEST):
        if not any(sign in formula for sign in (" + ", " - ", "<", " if ")):
            problem = posed(f"{coefficient} * {formula}", unit)
            assert key(problem) == pytest.approx(coefficient * value) or list(doubts(problem)), formula


@pytest.mark.parametrize(("viscosity", "pressure"), [("Pa*s", "MPa"), ("ureyn", "psi")])
def test_a_million_between_the_units_is_not_lost_beside_a_sixty(viscosity, pressure):
    given = f"eta: {{value: 4, unit: {viscosity}}}, n: {{value: 1800, unit: rpm}}, p: {{value: 2, unit: {pressure}}}"
    problem = small("y: {formula: eta * n / 60 / p, ask: y}", given)
    assert key(problem) == pytest.approx(4 * 30 / 2e6)


@pytest.mark.parametrize(("angle", "count"), [("a * pi / 180", 1), ("20 * pi / 180", 1), ("a / 2", 0)])
def test_an_empirical_formula_that_expects_radians_is_doubted(angle, count):
    assert len(list(doubts(posed(f"a * cos({angle})", "", ", empirical: {a: deg}")))) == count

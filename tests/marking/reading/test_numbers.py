import pytest

from grader.marking.reading import Amount, Unreadable
from tests.marking.reading.shortcuts import read_number


def values(text, unit=""):
    reading = read_number(text, unit)
    assert not isinstance(reading, Unreadable), reading.reason
    return [amount.value for amount in reading]


def cases(table):
    return [(text, *expected) for *expected, texts in table for text in texts]


@pytest.mark.parametrize(
    ("text", "value"),
    cases([
        (12.5, ["12.5", "12,5", " 12,50 ", "+12,5", "012.5", "12,5.", "１２．５", "\ufeff12\u200b,5\u200e", "(12,5)",
                '"12,5"', "$12.5$", "**12.5**", "25/2", "125e-1", "12,5;", "'12,5"]),
        (12500, ["12 500", "12\u00a0500", "12\u202f500", "12\u2009500", "12'500", "12.500,0", "12,500.0", "12500."]),
        (1250.5, ["1.250,5", "1,250.5", "1 250,5", "1250,500"]),
        (1250000, ["1.250.000", "1,250,000", "1 250 000", "1.250e6"]),
        (0.125, ["0,125", "0.125", ",125", ".125", "1/8", "⅛", "1 / 8", "1.25×10⁻¹", "1,25x10-1", "1.25*10^(-1)"]),
        (1200, ["1.2e3", "1,2E+03", "1,2×10³", "1.2 x 10^3", "1.2*10**3", "1,2·10^3", "1,2 χ 10^3", "1,2Ε3",
                "1,2 10^3", "1,2.10^3", "1.2 X 10 ^ 3", r"$1{,}2 \times 10^{3}$"]),
        (1000, ["10³", "10^3", "10**3"]),
        (-25, ["-25", "−25", "–25", "— 25", "‐25", "－25", "minus 25", "μείον 25", "x = -25", "x=-25", "(-25)"]),
        (0, ["0", "-0", "0,0", "0,000", "zero", "μηδέν"]),
        (4, ["4 ήλοι", "4 ΗΛΟΙ", "4 rivets", "4 V-belts", "4 δόντια", "4 τεμ.", "4pcs", "z = 4 κοχλίες", "four",
             "τέσσερις ήλοι", "4 (rounded up)", "4 περάσματα", "4 passes",
             "at least 4 bolts", "χρειάζονται 4 ήλοι", "4 [-]", "4:1", "i = 4 : 1",
             "4 rivets are needed", "z: 4", "z1: 4", "z = max(3, 4) = 4"]),
        (0.25, ["1:4", "25 %", "25%", "η = 25 τοις εκατό"]),
        (0.4, ["1/2,5", "1:2,5"]),
        (1271, ["1271 million revolutions", "1271 εκατ. στροφές", "1271 Mrev", "1271 εκατομμύρια στροφών",
                "1271 M rev", "L10 = 1271 millions of revolutions"]),
        (1271e6, ["1271·10^6", "1271e6 rev", "1271×10⁶ στροφές"]),
    ]),
)  # fmt: skip
def test_a_plain_number_is_read_however_it_is_written(text, value):
    assert values(text) == [pytest.approx(value)]


@pytest.mark.parametrize(
    "text",
    [
        "τ = 132,6 MPa.", "τ = F/A = 60000/452,4 = 132,6 MPa.", "τ=132,6MPa", "≈132,6", "~ 132.6", "= 132,6",
        "τ = F/A\n= 132,6 MPa", "132,6 [MPa]", "132,6 (MPa)", "132,6 MPa (shear)", "132,6 (διάτμηση)",
        "περίπου 132,6 MPa", "132.6 MPa approx.", "Answer: 132.6", "Η τάση είναι 132,6 MPa", "the stress is 132.6",
        "τ₁ = 132,6", "τ ≤ 132,6", "τ = 132,6 MPa < τεπ", "A = 452,4 mm² → τ = 132,6 MPa", "132,6 MPa ✓",
        "132,6 MPa, αντέχει", "132,6 MPa (13,26 kN/cm²)", "τ [kN/cm²] = 13,26", "13,26 (kN/cm²)", "13,26 (σε kN/cm2)",
        "τ = 4·60000/(4·π·12²) = 132,6 N/mm²", "τ = 60 kN / 452,4 mm2 = 132,6",r"\tau = 132.6\,\text{MPa}",
        "132,6 MPa?",
    ],
)  # fmt: skip
def test_the_result_is_found_among_working_and_remarks(text):
    assert values(text, "MPa") == [pytest.approx(132.6)]


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1.250", "", [1.25, 1250]),
        ("1,250", "", [1.25, 1250]),
        ("-12.500 kN", "N", [-12500, -12500000]),
        ("45,016mm", "mm", [45.016, 45016]),
        ("1,25", "", [1.25]),
        ("1250.500", "", [1250.5]),
        ("14501/min", "rpm", [14501, 1450]),
        ("Ø45", "mm", [45]),
        ("Φ 45 mm", "mm", [45]),
        ("⌀45", "mm", [45]),
        ("d ≥ 36,5 mm", "mm", [36.5]),
        ("d >= (16*T/(pi*t))^(1/3) = 36.5", "mm", [36.5]),
        ("= 15834 N = 15,83 kN", "N", [15834]),
        ("15,83 kN ≈ 16", "N", [15830]),
        ("15,83 kN = 15830", "N", [15830]),
        ("0 kN = 0", "N", [0]),
        ("155° 18'", "deg", [155.3]),
        ("155º18΄36″", "deg", [155.31]),
        ("-0°30′", "deg", [-0.5]),
        ("85", "%", [85]),
        ("96 % = 0,96", "%", [96]),
        ("d = 36,5 mm, επιλέγω 40 mm", "mm", [36.5]),
        ("25 (all in cm)", "mm", [250]),
        ("12 thousand", "mm", [12000]),
        ("36,5 mm min.", "mm", [36.5]),
        ("45,02 mm (45 + 0,02)", "mm", [45.02]),
        ('3/4"', "mm", [19.05]),
        ("85 %", "%", [85]),
        ("2,5 million revolutions", "rev", [2.5e6]),
    ],
)
def test_every_honest_reading_is_given_likeliest_first(text, unit, expected):
    assert values(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "unit", "amount"),
    [
        ("132,6", "MPa", Amount(132.6, None, 132.6, 0.1)),
        ("15,83 KN", "N", Amount(15.83, "kN", 15830, 10)),
        ("1,2e3", "N", Amount(1200, None, 1200, 100)),
        ("1/4", "", Amount(0.25, None, 0.25, 0)),
        ("85 %", "", Amount(85, "%", 0.85, 0.01)),
        ("4 ήλοι", "", Amount(4, None, 4, 1)),
        ("132,6 N", "MPa", Amount(132.6, "N", None, 0.1)),
    ],
)
def test_an_amount_keeps_what_was_typed_and_its_precision(text, unit, amount):
    assert read_number(text, unit) == (amount,)


@pytest.mark.parametrize(
    ("text", "reason"),
    cases([
        ("several", ["12 or 14", "12 ή 14", "12; 14", "12-14", "12 – 14", "12 14", "12, 14", "12 ± 3", "±3", "12~14",
                     "12\n500", "12\t500", "12   500", "12 mm 14 mm", "12mm-14mm", "12 (14)",
                     "a = 12, b = 14", "a = 12; b = 14", "x = 12 or x = 14", "a = 12 και b = 14", "a=12 b=14",
                     "a = 12 mm b = 14 mm", "a = 12\nb = 14", "max: 12 min: 14",
                     "12 mm (14 cm)", "1½", "12 500 14", "12 +/- 3", "a = 12 mm. b = 14 mm",
                     "1a: 12 1b: 14", "b = 12 h = 8"]),
        ("arithmetic", ["60000/452,4", "2*3", "12+3", "2^3", "9**9**9", "3 x 4", "12π", "1.2x103", "+25/0", "3:1",
                        "2*10e3", "sqrt(2)", "--5", "#DIV/0!", "1.10^3", "1/2/3", "12/14 mm"]),
        ("no_number", ["nan", "inf", "-Infinity", "∞", "abc", "π", "M12",
                       "__import__('os')", "١٢", "1/min"]),
        ("no_result", ["τ =", "< 80", "not 12", "less than 12", "x ≠ 12", "x != 12", "it is not = 12", "δεν είναι 12"]),
        ("marks", ["1,2,3", "1.2.3", "1,250,5", "12.34,5", "21.12.2026"]),
        ("out_of_range", ["1e999", "1e-999", "10^400", "9" * 400, "1/0"]),
        ("unknown_unit", ["12 bananas", "12k", "12 ήλοι", "12 mm mm", "12e", "12 χιλ. ώρες", "12 ft"]),
        ("remark", ["25 (negative)", "25 (χιλιάδες)", "25 (ft)", "12 (or more)", "25 (-)", "25 mm (cm)"]),
        ("too_long", ["1" * 501, "x = " * 200 + "1"]),
        ("empty", ["", " \u200b"]),
    ]),
    ids=lambda text: text[:30],
)  # fmt: skip
def test_doubtful_text_is_unreadable_with_its_reason(text, reason):
    reading = read_number(text, "mm")
    assert isinstance(reading, Unreadable), reading
    assert reading.reason.key == f"reading.{reason}"


@pytest.mark.parametrize("text", ["4 bananas", "4 x", "4 of", "4 χιλ.", "4 rivets or 5", "4 (3,79)"])
def test_only_counting_words_may_follow_a_count(text):
    assert isinstance(read_number(text, ""), Unreadable)


def test_the_reason_names_the_unit_to_use():
    reason = read_number("12 psi", "N/mm^2").reason
    assert all("psi" in reason.text(language) and "N/mm²" in reason.text(language) for language in ("en", "el"))

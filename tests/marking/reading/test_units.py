import math

import pytest

from grader.engine.units import NAMED, printed
from grader.marking.reading import Unreadable
from tests.marking.reading.shortcuts import read_number

SPELLINGS = {
    "N": ["N", "n", "Ν", "ν", "Nt", "newtons", "Νιούτον"],
    "kN": ["KN", "kn", "ΚΝ", "κΝ", "kΝ"],
    "daN": ["DAN", "dan", "daΝ"],
    "kp": ["Kp", "ΚΡ", "kg", "Kg", "kgf", "κιλά"],
    "t": ["tn", "τόνοι", "tonnes"],
    "um": ["µm", "μm", "um", "microns", "μικρά"],
    "mm": ["MM", "ΜΜ", "χιλ.", "χλστ", "χιλιοστά", "㎜", "[mm]", "millimetres"],
    "cm": ["εκ.", "εκατ.", "εκατοστά"],
    "m": ["M", "μέτρα"],
    "mm^2": ["mm2", "mm²", "mm**2", "mm ^ 2", "mm^(2)", "sq mm", "sq. mm", "τετρ. χιλ.", "mm*mm", "㎟"],
    "cm^3": ["cm3", "cm³", "κυβικά εκατοστά"],
    "N*m": ["Nm", "NM", "nm", "N-m", "N.m", "N m", "N·m", "N⋅m", "N * m", "N×m", "Νm", "ΝΜ", "newton metres",
            "mN", "Νμ"],
    "N*mm": ["Nmm", "N mm", "N.mm", "NMM"],
    "kp*m": ["kpm", "kgm", "mkp", "kgf·m"],
    "daN*cm": ["daNcm", "daN.cm"],
    "kN*cm": ["KNcm"],
    "MPa": ["Mpa", "mpa", "mPa", "ΜΡa", "ΜΡΑ", "N/mm2", "N / mm²", "Ν/χλστ2", "N/(mm^2)", "N mm-2", "N·mm⁻²", "MN/m2",
            "N per square mm", "Nt/mm2"],
    "daN/cm^2": ["daN/cm²", "dan/cm2", "bar"],
    "kp/cm^2": ["kg/cm2", "Kp/cm²", "at"],
    "kW": ["KW", "kw", "κιλοβάτ"],
    "PS": ["ps", "CV", "ίπποι"],
    "rpm": ["RPM", "r.p.m.", "1/min", "/min", "r/min", "rev/min", "U/min", "min-1", "min^-1", "min⁻¹", "στρ/λεπτό",
            "στρ./min", "σ.α.λ.", "ΣΑΛ", "στροφές", "στροφές ανά λεπτό", "στροφές το λεπτό", "revs per minute"],
    "h": ["H", "hrs", "hours", "ώρες", "ΩΡΕΣ", "ώρες λειτουργίας"],
    "deg": ["°", "º", "˚", "ο", "o", "degrees", "μοίρες"],
    "degC": ["°C", "℃", "oC", "βαθμοί Κελσίου"],
    "m/s": ["m/sec", "m s-1", "ms^-1", "μ/δευτ.", "metres per second"],
    "rad/s": ["rad/sec", "1/s", "s^-1"],
}  # fmt: skip


@pytest.mark.parametrize(("unit", "typed"), [(unit, typed) for unit, forms in SPELLINGS.items() for typed in forms])
def test_a_spelling_of_the_sheets_unit_leaves_the_number_alone(unit, typed):
    assert read_number(f"12,5 {typed}", unit)[0].value == pytest.approx(12.5)


@pytest.mark.parametrize("name", NAMED)
def test_every_unit_of_the_engine_is_read_as_it_is_printed(name):
    assert read_number(f"12.5 {printed(name)}", name)[0].value == 12.5


@pytest.mark.parametrize(
    ("text", "unit", "equal", "expected"),
    [
        ("45,02 mm", "um", [], [45020]),
        ("+25 μm", "mm", [], [0.025]),
        ("25 μ", "um", [], [25, 25e6]),
        ("2 μ.", "m", [], [2, 2e-6]),
        ("2 μμ", "mm", [], [2, 0.002]),
        ("2 mN", "kN", [], [2000, 2e-6]),
        ("2 MN", "kN", [], [2000]),
        ("2 kg", "kg", [], [2]),
        ("100 kp", "N", [], [980.665]),
        ("100 kp", "N", ["kp=daN"], [1000, 980.665]),
        ("100 kg", "daN", ["kp=daN"], [100, 98.0665]),
        ("100 MPa", "kp/cm^2", ["kp=daN"], [1000, 1019.716]),
        ("2 kpm", "N*m", ["kp=daN"], [20, 19.6133]),
        ("2 t", "kp", ["kp=daN"], [2000]),
        ("2 t", "kN", ["kp=daN"], [20, 19.6133]),
        ("10 PS", "kW", ["kp=daN", "HP=PS"], [7.354988]),
        ("10 HP", "PS", [], [10.1387]),
        ("10 hp", "PS", ["HP=PS"], [10, 10.1387]),
        ("10 HP", "kW", ["HP=PS"], [7.354988, 7.457]),
        ("10 rad/s", "rpm", [], [300 / math.pi]),
        ("60 rpm", "rad/s", [], [2 * math.pi]),
        ("2 rev/s", "rpm", [], [120]),
        ("1 rad", "deg", [], [57.29578]),
        ("120 m/min", "m/s", [], [2]),
    ],
)
def test_units_convert_by_the_conventions_and_then_exactly(text, unit, equal, expected):
    assert [amount.value for amount in read_number(text, unit, frozenset(equal))] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "unit", "name"),
    [("N/mm", "MPa", "N/mm"), ("N/m", "N*m", "N/m"), ("Nm", "mm", "Nm"), ("mm²", "mm", "mm^2"), ("mm", "", "mm"),
     ("kg", "MPa", "kp"), ("%", "mm", "%")],
)  # fmt: skip
def test_a_unit_of_another_dimension_has_no_value(typed, unit, name):
    assert [amount[:3] for amount in read_number(f"12 {typed}", unit)] == [(12, name, None)]


@pytest.mark.parametrize("text", ["12 χιλ.", "12 k", "12 h 30 min", "12 per", "12 h/", "12 sq", "12 h^9"])
def test_words_that_only_resemble_a_unit_are_unreadable(text):
    assert isinstance(read_number(text, "h"), Unreadable)

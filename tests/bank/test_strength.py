import pytest
from pytest import approx

from tests.bank.working import close_to, mistaken, outcomes, worked

ST37 = "steel=St 37; load_case=H"
STRUT = "ends=pinned-pinned; length=1200 mm"
LOADS = "moment=400 N*m; torque=300 N*m; allowable=50 MPa"
EXAMPLES = {
    "net-section": f"{ST37}; width=120 mm; thickness=10 mm; holes=2; shank=16 mm; force=100 kN",
    "net-section-width": f"{ST37}; thickness=10 mm; holes=2; shank=16 mm; force=137.6 kN",
    "staggered-holes": "hole=17 mm; gauge=40 mm; stagger=30 mm; edge_distance=30 mm; thickness=1 cm; allowable=160 MPa",
    "rows-of-holes": "width=120 mm; thickness=10 mm; hole=17 mm; rows=3; force=100 kN",
    "tie-rod": "force=3140 daN; fracture=4000 daN/cm^2; safety=4",
    "safety-factor": "diameter=20 mm; force=31.416 kN; yield_point=235 MPa; required=2.5",
    "post-check": "diameter=60 mm; wall=5 mm; force=86.39 kN; allowable=110 MPa",
    "post-and-base": "force=200 kN; allowable=100 MPa; allowable_pressure=6 MPa",
    "beam-check": "span=1000 mm; position=250 mm; force=8 kN; width=30 mm; height=50 mm; allowable=140 MPa",
    "cantilever-design": "span=200 mm; force=4 kN; allowable=140 MPa",
    "beam-height": "span=2 m; load=6 kN/m; width=50 mm; allowable=100 MPa",
    "beam-capacity": f"{ST37}; diameter=40 mm; bore=20 mm; span=800 mm",
    "beam-shear": f"{ST37}; height=200 mm; width=100 mm; flange=10 mm; web=5 mm; span=400 mm; force=72 kN",
    "torsion-check": "power=15 kW; speed=500 rpm; diameter=36.5 mm; allowable=35 MPa",
    "torsion-design": "torque=286.48 N*m; allowable=30 MPa; ratio=0.5",
    "torsion-capacity": "diameter=40 mm; bore=20 mm; allowable=30 MPa; speed=500 rpm",
    "euler-check": "ends=fixed-free; length=500 mm; width=20 mm; height=30 mm; force=10 kN; required=4",
    "euler-design": f"{STRUT}; force=60 kN; safety=3",
    "euler-capacity": f"{STRUT}; diameter=40 mm; bore=20 mm; safety=3",
    "omega-check": f"{ST37}; {STRUT}; diameter=40 mm; force=60 kN",
    "omega-design": "buckling_length=1200 mm; force=60 kN; allowable=140 MPa",
    "omega-capacity": f"{ST37}; ends=pinned-pinned; length=1500 mm; diameter=40 mm; bore=30 mm",
    "journal-check": "diameter=50 mm; length=60 mm; force=12 kN; allowable=5 MPa",
    "journal-design": "diameter=50 mm; force=12 kN; allowable=4 MPa; allowable_bending=40 MPa",
    "combined-check": f"{LOADS}; diameter=45 mm; bach=0.7",
    "combined-design": f"{LOADS}; torque_kind=pulsating; alternating_bending=240 MPa; pulsating_torsion=190 MPa",
    "combined-capacity": "diameter=45 mm; allowable=49.116 MPa; span=400 mm; force=4 kN; bach=0.7",
}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("net-section", {"area": 860, "stress": 116.28, "allowable": 160, "holds": True}),
        ("net-section-width", {"area": 860, "least_width": 120, "width": 120}),
        ("staggered-holes", {"straight_area": 830, "path": 110, "zigzag_area": 760, "force": 121.6}),
        (
            "rows-of-holes",
            {"gross_stress": 83.33, "first_stress": 116.28, "second_stress": 77.52, "last_stress": 38.76},
        ),
        ("tie-rod", {"allowable": 1000, "area": 3.14, "least_diameter": 19.995, "diameter": 20}),
        ("safety-factor", {"stress": 100, "safety": 2.35, "holds": False, "capacity": 29.53}),
        ("post-check", {"area": 863.9, "stress": 100, "holds": True, "capacity": 95.03}),
        ("post-and-base", {"area": 2000, "side": 45, "plate_side": 190, "pressure": 5.540}),
        ("beam-check", {"reaction_a": 6, "reaction_b": 2, "moment": 1500, "modulus": 12_500, "stress": 120}),
        ("cantilever-design", {"moment": 800, "least_diameter": 38.75, "diameter": 40}),
        ("beam-height", {"reaction": 6, "moment": 3000, "modulus": 30_000, "height": 60}),
        ("beam-capacity", {"modulus": 6283.2 * 15 / 16, "moment": 942.5, "force": 4.712}),
        ("beam-shear", {"shear_stress": 80, "shear_holds": True, "inertia": 2049.7, "stress": 140.51, "holds": True}),
        ("torsion-check", {"torque": 286.48, "stress": 30, "holds": True}),
        ("torsion-design", {"solid": 36.50, "outer": 37.29, "weight": 78.30}),
        ("torsion-capacity", {"modulus": 11_781, "torque": 353.4, "power": 18.505}),
        ("euler-check", {"inertia": 20_000, "slenderness": 173.2, "critical_load": 41.45, "holds": True}),
        ("euler-design", {"inertia": 125_059, "diameter": 40, "slenderness": 120}),
        ("euler-capacity", {"critical_load": 180.87 * 15 / 16, "force": 56.52}),
        ("omega-check", {"gyration": 10, "slenderness": 120, "omega": 2.43, "stress": 116.02, "allowable": 140}),
        ("omega-design", {"diameter": 40, "stress": 116.02, "smaller_omega": 3.22}),
        ("omega-capacity", {"gyration": 12.5, "omega": 2.43, "force": 72.40 * 7 / 16}),
        ("journal-check", {"pressure": 4, "holds": True, "capacity": 15}),
        ("journal-design", {"length": 60, "pressure": 4, "stress": 29.335}),
        ("combined-check", {"bending": 44.71, "torsion": 16.77, "stress": 49.12, "equivalent_moment": 439.40}),
        ("combined-design", {"bach": 0.730, "equivalent_moment": 442.7, "diameter": 45}),
        ("combined-capacity", {"moment": 400, "equivalent_moment": 439.40, "torque": 300}),
    ],
)
def test_worked_examples(name, expected):
    values = worked(f"strength/{name}", EXAMPLES[name]).values
    assert {step: values[step] for step in expected} == close_to(expected)


@pytest.mark.parametrize(
    ("name", "mistake", "step", "wrong"),
    [
        ("net-section", "gross-area", "stress", 83.33),
        ("net-section", "shank-for-hole", "stress", 113.64),
        ("torsion-design", "bending-modulus", "solid", 45.99),
        ("euler-check", "factor-not-squared", "critical_load", 2 * 41.45),
        ("euler-check", "strong-axis", "inertia", 45_000),
        ("omega-check", "no-omega", "stress", 47.75),
        ("omega-capacity", "tension-row", "force", 82.74 * 7 / 16),
        ("journal-check", "whole-surface", "pressure", 1.273),
        ("combined-check", "torsion-modulus", "bending", 44.71 / 2),
        ("combined-check", "plain-sum", "stress", 61.48),
        ("combined-check", "no-three-quarters", "equivalent_moment", 451.77),
        ("combined-design", "no-bach", "equivalent_moment", 476.97),
        ("combined-design", "no-root-three", "bach", 1.263),
        ("combined-capacity", "cantilever", "moment", 4 * 400),
    ],
)
def test_typical_mistakes_give_their_known_values(name, mistake, step, wrong):
    assert mistaken(worked(f"strength/{name}", EXAMPLES[name]), mistake, step) == approx(wrong, rel=5e-4)


@pytest.mark.parametrize(
    "name", [name for name in EXAMPLES if name.endswith("-check")] + ["net-section", "beam-shear", "journal-design"]
)
def test_verdicts_come_out_both_ways(name):
    assert outcomes(f"strength/{name}", "holds") == {True, False}


@pytest.mark.parametrize("name", ["omega-check", "omega-design", "omega-capacity"])
def test_the_slenderness_stays_within_the_printed_table(name):
    assert all(40 <= slenderness <= 199 for slenderness in outcomes(f"strength/{name}", "slenderness"))


def test_the_omega_entry_below_is_accepted_too():
    variant = worked("strength/omega-check", f"{ST37}; ends=pinned-pinned; length=1232 mm; diameter=40 mm")
    omega = next(answer for answer in variant.answers if answer.name == "omega")
    assert omega.value == 2.60 and 2.51 < omega.low <= 2.55 and omega.high < 2.64


def test_a_tubes_second_moment_may_use_the_handbook_factor():
    variant = worked("strength/beam-capacity", EXAMPLES["beam-capacity"])
    inertia = next(answer for answer in variant.answers if answer.name == "inertia")
    assert inertia.low <= 0.05 * (40**4 - 20**4) <= inertia.high

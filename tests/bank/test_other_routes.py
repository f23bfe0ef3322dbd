"""Honest routes that a step's own formula does not cover, each with givens where it rounds differently."""

import ast
import math
import operator

import pytest

from grader.exams.paper import pose
from grader.marking.marker import mark_problem
from tests.bank.working import worked

OPERATORS = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv, ast.Pow: pow,
}  # fmt: skip
FUNCTIONS = {"sqrt": math.sqrt, "cbrt": lambda x: x ** (1 / 3), "min": min}

# Under each problem, answer and givens stands the arithmetic, with earlier answers as the student wrote them.
ROUTES = """
bearings/changed-duty after_both rolling=roller hours=24000 load_factor=1.5 speed_factor=2.5
    24000*(1/1.5)^3.33*(1/2.5)
bearings/changed-duty after_both rolling=roller hours=24000 load_factor=1.5 speed_factor=2.5
    6240*9600/24000
bearings/changed-duty after_both rolling=roller hours=37000 load_factor=1.2 speed_factor=0.75
    49200/1.2^3.33
bearings/changed-duty after_load rolling=ball hours=24000 load_factor=0.75
    24000*(1/0.75)^3
bearings/changed-duty after_load rolling=roller hours=22000 load_factor=1.2
    22000*(1/1.2^3.33)
bearings/changed-duty after_speed hours=8000 speed_factor=0.75
    8000*(1/0.75)
bearings/largest-load load rolling=ball rating=112.5 speed=1150 hours=19000 temperature=170
    112500*0.9/(3.36/0.306)/1000
bearings/largest-load load rolling=ball rating=76 speed=2150 hours=12000 temperature=90
    1*76000/(60*2150*12000/1e6)^(1/3)/1000
bearings/largest-load speed_factor rolling=roller speed=2200
    (100/3)^(1/3.33)/2200^(1/3.33)
bearings/largest-speed speed designation=6006 load=1.2 hours=12000
    100/3/(cbrt(12000/500)/(14700/1200))^3
bearings/select-axial required_3 light=6210 heavy=6310 speed=1450 hours=10000 radial=3.8 axial=3
    58600*6780/6180/1000
bearings/two-supports rating_b span=380 position=120 speed=750 hours=20000 force=4.4
    29100*1400/3000/1000
bolts/core-check area thread=M27
    3.14*(23.319/2)^2/100
bolts/core-check largest_load thread=M10 count=2 allowable=800 force=600
    6000*80/57.1/10
bolts/core-shear largest_load count=2 force=5000 allowable=800
    2*(3.14*(20.319/2)^2*80)/10
bolts/core-shear largest_load count=7 force=3200 allowable=800
    32000*(9.853/8.53)^2/10
bolts/core-shear least_core count=3 force=6500 allowable=450
    1.13*sqrt(482)
bolts/core-tension least_core count=2 force=3900 fracture=6000 safety=5
    1.13*sqrt(39000/2/120)
bolts/press-capacity turn_area thread=M42
    (3.14*42^2/4-3.14*36.479^2/4)/100
bolts/press-capacity turn_area thread=M42
    3.1416*((42/2)^2-(36.479/2)^2)/100
bolts/press-capacity turn_area thread=M48
    (3.14*(48/2)^2-3.14*(41.866/2)^2)/100
bolts/property-class largest_load property_class=6.8 thread=M8 count=6 safety=2
    6*(36.61*480)/2/1000
bolts/thread-pressure turn_area nominal=30 core=25.7
    (3.1416*(30/2)^2-3.1416*(25.7/2)^2)/100
bolts/thread-pressure turn_area nominal=30 core=25.7
    (3.1416*30^2/4-3.1416*25.7^2/4)/100
bolts/thread-pressure turn_area nominal=30 core=25.7
    3.14*((30/2)^2-(25.7/2)^2)/100
keys/capacity largest_power diameter=40 length=70 count=1 allowable_pressure=50 speed=700
    232000/98.1*700/71620/1.36
keys/hub-flank pressure diameter=22 torque=80 length=25
    2*80000/(22*(6-3.5)*19)
keys/hub-flank shear_stress diameter=48 torque=440 length=56
    124*(9-5.5)/14
keys/materials torque speed=560 power=7.5
    71620*(1.36*7.5)/560*98.1/1000
keys/one-or-two largest_torque diameter=80 torque=3720 hub_length=125 allowable_pressure=120
    2*3720000*120/130/1000
keys/one-or-two largest_torque diameter=80 torque=3720 hub_length=125 allowable_pressure=120
    3720000*120/(130/2)/1000
lathe/cutting-power cutting_speed diameter=160 speed=140
    2*3.14*140/60*(160/2000)*60
lathe/cutting-power power diameter=80 speed=200 depth=4 feed=0.5 specific_force=1900
    2*3.14*200*152000/60e6
lathe/cutting-speed cutting_speed diameter=102 recommended=45
    102*125/318
lathe/cutting-speed cutting_speed diameter=152 recommended=35
    35*63/73
lathe/cutting-speed wanted_speed diameter=116 recommended=50
    50/60/(116/2000)*60/(2*3.14)
lathe/deepest-cut depth motor_power=4 efficiency=0.8 speed=100 diameter=230 rated_torque=410 feed=0.4 specific_force=1900
    2670/1900/0.4
lathe/deepest-cut motor_torque motor_power=2.2 efficiency=0.78 speed=200
    71620*(1.36*1.72)/200*98.1/1000
lathe/deepest-cut motor_torque motor_power=3 efficiency=0.82 speed=280
    9550e3*3/280*0.82/1000
lathe/speeds first_speed motor_speed=750 teeth_1=21 teeth_2=54 teeth_3=22 teeth_4=66 small=140 large=224
    750*21/54*22/66*140/224
lathe/speeds fourth_speed motor_speed=1400 teeth_1=20 teeth_2=47 teeth_3=22 teeth_4=80 teeth_5=48 teeth_6=54 small=125 large=200
    2*1400/(47/20)/(54/48)/(200/125)
lathe/turning-time cutting_speed diameter=90 recommended=35
    35*100/123
rivets/diameter least covers=0 count=3 fracture=3600 safety=4 force=8900
    1.13*sqrt(89000/(3*1*90))
rivets/filled-hole least_hole steel=St 52 load_case=H count=2 force=158
    2*sqrt(158000/2/210/3.14)
rivets/filled-hole least_hole steel=St 52 load_case=H count=5 force=342
    1.13*sqrt(342000/(5*210))
shafts/bearing-check life rolling=roller rating=31.9 speed=300 hours=9000 reaction_y=3140 reaction_z=6990
    9000*(31900/35400)^3.33
shafts/countershaft pinion_force speed=200 power=3 pinion=80 wheel=190
    1520*190/80
shafts/countershaft pinion_force speed=200 power=5.5 pinion=96 wheel=210
    5.5*1000/(3.14*96*200/60000)
shafts/fatigue bending_limit steel=St 42 surface=0.87 size_bending=0.84 notch_bending=1.7
    220*0.87*0.84/1.7
shafts/fatigue safety diameter=40 steel=St 42 moment=160 torque=195 surface=0.87 size_torsion=0.89 size_bending=0.84 notch_bending=1.7 notch_torsion=1.35
    1/sqrt((25/94.6)^2+(15.2/91.9)^2)
shafts/fatigue torsion diameter=50 moment=320 torque=325
    25.6*(325/320)/2
shafts/fatigue torsion_limit steel=St 50 surface=0.91 size_torsion=0.91 notch_torsion=1.35
    180*0.948*0.91/1.35
shafts/one-gear reaction_a span=210 position=130 tangential=1850 radial=670
    sqrt((670-670*130/210)^2+(1850-1850*130/210)^2)
shafts/one-gear reaction_a span=390 position=290 tangential=3500 radial=1270
    3730-3730*290/390
shafts/overhung-pulley moment span=480 overhang=125 pull=1850
    480*480/1000
shafts/overhung-pulley reaction_a span=380 overhang=95 pull=3050
    3050*(380+95)/380-3050
shafts/overhung-pulley torque speed=720 power=7.5
    71620*(1.36*7.5)/720*98.1/1000
shafts/torque-seat torque speed=1000 power=37.5
    30e6*37.5/(3.1416*1000)/1000
shafts/torque-seat torque speed=480 power=8.5
    71620*(1.36*8.5)/480*98.1/1000
strength/beam-capacity force diameter=100 bore=82 span=1600 steel=St 37 load_case=H
    2*(8580000/(1600/2))/1000
strength/beam-capacity inertia diameter=50 bore=40
    3.14*50^4/64-3.14*40^4/64
strength/beam-capacity moment diameter=70 bore=56 steel=St 52 load_case=HZ
    270*710000/(70/2)/1000
strength/beam-check stress span=1400 position=350 height=90 width=30 force=27.8
    7250000*(90/2)/(30*90^3/12)
strength/beam-height height span=2.5 load=2.5 width=40 allowable=100
    sqrt(6*19600)/sqrt(40)
strength/beam-height moment span=2.1 load=10
    (10500*2100/2-10*(2100/2)*(2100/4))/1000
strength/beam-height moment span=2.1 load=10
    (10500*2100/2-10*(2100/2)^2/2)/1000
strength/beam-height moment span=2.7 load=7.5
    10200*2700/4/1000
strength/beam-shear inertia height=220 width=110 flange=15 web=8
    (8*(220-2*15)^3/12+2*(110*15^3/12+110*15*((220-15)/2)^2))/10000
strength/beam-shear inertia height=220 width=140 flange=15 web=8
    (140*220^3/12-2*((140-8)/2*(220-2*15)^3/12))/10000
strength/cantilever-design least_diameter span=725 force=4.6 allowable=140
    cbrt(32*23900)/cbrt(3.14)
strength/combined-capacity equivalent_moment diameter=35 allowable=60 span=260 force=2.5 bach=0.8
    60*(35/2.17)^3/1000
strength/combined-capacity torque diameter=50 allowable=55 span=280 force=3.6 bach=0.8
    sqrt(671000^2-(3600*280/4)^2)/(0.866*0.8)/1000
strength/combined-check bending diameter=55 moment=630
    32*630000/(3.14*55^3)
strength/combined-check torsion diameter=50 torque=800
    800000/(2*12200)
strength/euler-capacity critical_load ends=fixed-free diameter=40 bore=30 length=900 elasticity=210000
    (3.14/1800)^2*210000*85600/1000
strength/euler-capacity inertia diameter=50 bore=38
    3.1416*50^4/64-3.1416*38^4/64
strength/euler-design least_diameter ends=fixed-pinned length=1950 force=35 safety=2.5 elasticity=210000
    2*(4*79700/3.14)^0.25
strength/euler-design slenderness ends=fixed-fixed length=2650 force=7 safety=4 elasticity=210000
    1330/sqrt(3.1416*30^4/64/(3.1416*30^2/4))
strength/euler-design slenderness ends=pinned-pinned length=1050 force=28 safety=2.5 elasticity=210000
    1050/sqrt(0.05*30^4/(3.14*30^2/4))
strength/journal-check capacity diameter=80 length=110 allowable=12 force=113.5
    113500*12/12.9/1000
strength/journal-design pressure diameter=95 allowable=8 force=84.5
    8*112/115
strength/journal-design stress diameter=30 allowable=12 force=9.5
    9500*30/2*(30/2)/(3.14*30^4/64)
strength/journal-design stress diameter=95 allowable=10 force=66
    16*66000*70/(3.1416*95^3)
strength/net-section-width least_width steel=St 52 load_case=HZ shank=12 holes=3 thickness=8 force=214
    (793+3*13*8)/8
strength/omega-capacity area diameter=76 bore=62
    3.14*((76/2)^2-(62/2)^2)
strength/omega-capacity area diameter=76 bore=62
    3.14*76^2/4-3.14*62^2/4
strength/post-and-base pressure force=370 allowable=100 allowable_pressure=3
    3*123000/360^2
strength/post-check area diameter=76 wall=8
    3.14*((76/2)^2-(60/2)^2)
strength/post-check area diameter=76 wall=8
    3.14*76^2/4-3.14*60^2/4
strength/post-check area diameter=76 wall=8
    3.1416*(76/2)^2-3.1416*(60/2)^2
strength/post-check area diameter=80 wall=4
    0.785*80^2-0.785*72^2
strength/post-check capacity diameter=80 wall=6 allowable=125 force=144
    144000*125/104/1000
strength/rows-of-holes first_stress hole=17 width=140 thickness=12 force=160
    95.2*140/(140-2*17)
strength/rows-of-holes last_stress hole=23 rows=3 width=150 thickness=16 force=145
    2*(145000/(2*3))/1660
strength/rows-of-holes last_stress hole=23 rows=3 width=150 thickness=16 force=145
    58.3/(3-1)
strength/rows-of-holes last_stress hole=23 rows=3 width=180 thickness=10 force=155
    (155000-(2*3-2)*(155000/(2*3)))/1340
strength/rows-of-holes last_stress hole=23 rows=3 width=180 thickness=10 force=155
    (155000-(3-1)*(155000/3))/1340
strength/safety-factor capacity diameter=18 yield_point=295 required=1.8 force=33
    33000*2.29/1.8/1000
strength/safety-factor capacity diameter=40 yield_point=335 required=3 force=173
    173000*(335/3)/137/1000
strength/safety-factor safety diameter=22 yield_point=275 force=48
    275*380/48000
strength/staggered-holes straight_area hole=25 width=155 thickness=15
    155*15-25*15
strength/staggered-holes zigzag_area hole=21 gauge=55 stagger=30 edge_distance=40 thickness=12
    143*12-2*21*12
strength/tie-rod area force=3700 fracture=7000 safety=3.5
    37000*3.5/700/100
strength/tie-rod least_diameter force=4600 fracture=3700 safety=2
    1.13*sqrt(249)
strength/tie-rod least_diameter force=6500 fracture=7000 safety=3.5
    2*sqrt(325/3.1416)
strength/torsion-check torque speed=200 power=26
    71620*(1.36*26)/200*98.1/1000
strength/torsion-design outer torque=2000 allowable=25 ratio=0.5
    cbrt(2000000/(0.2*25*(1-0.5^4)))
"""  # noqa: E501
_LINES = ROUTES.strip().splitlines()
CASES = [(*head.split(" ", 2), arithmetic.strip()) for head, arithmetic in zip(_LINES[::2], _LINES[1::2], strict=True)]


def on_paper(node):
    """Every result is noted down to three digits, a half rounding up."""
    match node:
        case ast.Constant(number):
            return number
        case ast.BinOp(left, sign, right):
            value = OPERATORS[type(sign)](on_paper(left), on_paper(right))
        case ast.Call(ast.Name(name), arguments):
            value = FUNCTIONS[name](*map(on_paper, arguments))
    return float(f"{value * (1 + 1e-11):.3g}")


def status(name, step, givens, typed):
    posed = pose(worked(name, givens))
    label = next(key.label for key in posed.keys if key.name == step)
    return next(mark.status for mark in mark_problem(posed, {label: [f"{typed:.2e}"]}) if mark.key.name == step)


@pytest.mark.parametrize(("name", "step", "givens", "arithmetic"), CASES, ids=[f"{c[0]}.{c[1]}" for c in CASES])
def test_another_route_is_correct_and_a_tenth_more_is_not(name, step, givens, arithmetic):
    typed = on_paper(ast.parse(arithmetic.replace("^", "**"), mode="eval").body)
    assert [status(name, step, givens, typed * factor) for factor in (1, 1.1)] == ["correct", "wrong"]

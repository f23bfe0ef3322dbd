"""The nine reference problems worked as on paper, with none of the product's code.

Each solution takes a `Hand`, which chooses among the forms that students use, rounds as they do, and may slip.
"""

import math
import random
from decimal import ROUND_HALF_UP, Decimal

# ISO 286: the sizes at which rows end, IT4 to IT11, and the shafts' fundamental deviations.
ROWS = (6, 10, 18, 30, 50, 80, 120, 180, 250)
GRADES = {
    4: (4, 4, 5, 6, 7, 8, 10, 12, 14),
    5: (5, 6, 8, 9, 11, 13, 15, 18, 20),
    6: (8, 9, 11, 13, 16, 19, 22, 25, 29),
    7: (12, 15, 18, 21, 25, 30, 35, 40, 46),
    8: (18, 22, 27, 33, 39, 46, 54, 63, 72),
    9: (30, 36, 43, 52, 62, 74, 87, 100, 115),
    11: (75, 90, 110, 130, 160, 190, 220, 250, 290),
}
LETTERS = {
    "d": (-30, -40, -50, -65, -80, -100, -120, -145, -170),
    "e": (-20, -25, -32, -40, -50, -60, -72, -85, -100),
    "f": (-10, -13, -16, -20, -25, -30, -36, -43, -50),
    "g": (-4, -5, -6, -7, -9, -10, -12, -14, -15),
    "h": (0,) * 9,
    "j": (-2, -2, -3, -4, -5, -7, -9, -11, -13),
    "k": (1, 1, 1, 2, 2, 2, 3, 3, 4),
    "m": (4, 6, 7, 8, 9, 11, 13, 15, 17),
    "n": (8, 10, 12, 15, 17, 20, 23, 27, 31),
    "p": (12, 15, 18, 22, 26, 32, 37, 43, 50),
}
FINE_ROWS = (6, 10, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250)
FINE_LETTERS = {
    "c": (-70, -80, -95, -110, -110, -120, -130, -140, -150, -170, -180, -200, -210, -230, -240, -260, -280),
    "r": (15, 19, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84),
    "s": (19, 23, 28, 35, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140),
    "u": (23, 28, 33, 41, 48, 60, 70, 87, 102, 124, 144, 170, 190, 210, 236, 258, 284),
}
# DIN 6885: the diameter at which a row ends, and its section.
KEYS = {12: (4, 4), 17: (5, 5), 22: (6, 6), 30: (8, 7), 38: (10, 8), 44: (12, 8), 50: (14, 9), 58: (16, 10),
        65: (18, 11), 75: (20, 12), 85: (22, 14), 95: (25, 14), 110: (28, 16), 130: (32, 18), 150: (36, 20),
        170: (40, 22), 200: (45, 25), 230: (50, 28)}  # fmt: skip
BELTS = (630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000, 4500, 5000)
MOTORS = (0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75)


def to_digits(value, digits):
    number = Decimal(f"{value:.12g}")
    return float(number.quantize(Decimal(1).scaleb(number.adjusted() - digits + 1), ROUND_HALF_UP)) if value else 0.0


def next_up(value, series):
    return series[sum(entry < value - 1e-9 for entry in series)]


class Hand:
    """With no seed, a student who takes the first form of everything and rounds nothing."""

    def __init__(self, seed=None, mistake=None, slips=None):
        self.dice = None if seed is None else random.Random(seed)
        self.mistake, self.slips, self.sheet = mistake, slips or {}, {}
        self.habit = self.pick((12,), (3,), (3,), (4,), (3, 4, 12), (3, 12))
        self.pi = self.pick(math.pi, 3.14, 3.14, 3.142, 3.1416)

    def pick(self, *forms):
        return self.dice.choice(forms) if self.dice else forms[0]

    def __call__(self, value):
        """An intermediate result, as it is noted down."""
        return to_digits(value, self.pick(*self.habit))

    def errs(self, mistake):
        return mistake == self.mistake

    def write(self, name, value, exact=False):
        """Put an answer on the sheet; return what the work goes on with."""
        if name in self.slips:
            value = self.slips[name](value)
        written = value if isinstance(value, str) else to_digits(value, 12) if exact else self(value)
        self.sheet[name] = written
        return self.pick(written, value)

    def verdict(self, name, holds):
        self.write(name, "yes" if holds else "no")

    def product(self, *factors):
        factors = list(factors)
        if self.dice:
            self.dice.shuffle(factors)
        return (
            math.prod(factors)
            if self.pick(True, False)
            else self(self(math.prod(factors[:2])) * math.prod(factors[2:]))
        )

    def circle(self, d):
        pi = self.pi
        return self.pick(pi * d * d / 4, self(pi / 4) * self(d * d), pi * self((d / 2) ** 2), self(pi * d * d) / 4)

    def hypot(self, a, b):
        return math.sqrt(self.pick(a * a + b * b, self(self(a * a) + self(b * b))))


def deviations(h, size, name):
    letters = name.rstrip("0123456789")
    letter, grade = letters.lower(), int(name[len(letters) :])
    size += h.errs("next-step")
    row = ROWS.index(next_up(size, ROWS))
    it = GRADES[grade][row]
    if letter == "js":
        return it / 2, -it / 2
    base = (
        LETTERS[letter][row] if letter in LETTERS else FINE_LETTERS[letter][FINE_ROWS.index(next_up(size, FINE_ROWS))]
    )
    is_upper = letter <= "h"
    if letters.isupper():
        has_delta = not is_upper and grade <= (8 if letter in "kmn" else 7) and not h.errs("no-delta")
        base, is_upper = -base + (it - GRADES[grade - 1][row] if has_delta else 0), not is_upper
    return (base, base - it) if is_upper != h.errs("wrong-side") else (base + it, base)


def fit(h, size, fit, **_):
    zones, limits = {}, {}
    for part, name in zip(("hole", "shaft"), fit.split("/"), strict=True):
        upper, lower = deviations(h, size, name)
        zones[part] = h.write(f"{part}_upper", upper, True), h.write(f"{part}_lower", lower, True)
        per_mm = 100 if h.errs("hundredths") else 1000
        limits[part] = [
            1000 * h.write(f"{part}_{end}", size + deviation / per_mm, True)
            for end, deviation in zip(("max", "min"), zones[part], strict=True)
        ]
    source = h.pick(zones, limits)
    hole, shaft = source["hole"], source["shaft"]
    if h.errs("shaft-minus-hole"):
        hole, shaft = shaft, hole
    if h.errs("like-deviations"):
        shaft = shaft[::-1]
    most = h.write("clearance_max", round(hole[0] - shaft[1], 6), True)
    least = h.write("clearance_min", round(hole[1] - shaft[0], 6), True)
    h.write("kind", "clearance" if least >= 0 else "interference" if most <= 0 else "transition")


def lap_joint(h, force, count, shank, thickness, width, allowable_shear, rivet_allowable, plate_allowable):
    d, hole, s, b = shank / 10, (shank + 1) / 10, thickness / 10, width / 10
    area = h(h.circle(hole if h.errs("hole-for-shank") else d)) * (4 if h.errs("no-quarter") else 1)
    z = 1 if h.errs("one-rivet") else count
    forms = [force / (z * area), h(force / z) / area, force / h(z * area)]
    if not h.mistake:
        forms.append(h(4 * force) / h(h.product(z, h.pi, h(d * d))))
    h.verdict("shear_holds", h.write("shear_stress", h.pick(*forms)) <= allowable_shear)
    bearing = h.write("bearing_stress", h.pick(force / h(h.product(count, d, s)), h(force / count) / h(d * s)))
    h.verdict("bearing_holds", bearing <= rivet_allowable * (1 if h.errs("tension-limit") else 2.5))
    holes = {"no-holes": 0, "one-hole": 1}.get(h.mistake, count)
    hole = d if h.errs("shank-for-hole") else math.pi * hole**2 / 4 / s if h.errs("round-holes") else hole
    net = h.pick(h(b - h(holes * hole)) * s, h(b * s) - h(holes * h(hole * s)), h(b * s) - h(h(holes * hole) * s))
    h.verdict("plate_holds", h.write("plate_stress", force / h.write("net_area", net)) <= plate_allowable)


def splice(h, force, shank, thickness, cover, allowable_shear, allowable_bearing):
    d = shank + h.errs("hole-for-shank")
    planes, area = 1 if h.errs("one-plane") else 2, h(h.circle(d))
    newtons = h.pick(
        planes * area * allowable_shear, planes * h(area * allowable_shear), h(planes * area) * allowable_shear
    )
    shear = h.write("shear_capacity", newtons / 1000)
    least = min(thickness, cover * (1 if h.errs("one-cover") else 2))
    bearing = h.write("bearing_capacity", h.product(d, least, allowable_bearing) / 1000)
    needed = h(force / (shear if h.errs("larger-capacity") else min(shear, bearing)))
    h.write("count", max(2, math.floor(needed) if h.errs("rounded-down") else math.ceil(needed)), True)


def key(h, torque, diameter, length, allowable_pressure):
    b, height = KEYS[next_up(diameter + h.errs("next-row"), tuple(KEYS))]
    b, height = h.write("width", b, True), h.write("height", height, True)
    bearing = h.write("effective_length", length if h.errs("full-length") else length - b, True)
    height = 2 * height if h.errs("full-height") else 2 * b if h.errs("shear-stress") else height
    moment = torque * (1 if h.errs("power-of-ten") else 1000)
    force = h(h.pick(2 * moment / diameter, moment / (diameter / 2)))
    pressure = h.pick(
        h(4 * moment) / h(h.product(diameter, height, bearing)),
        force / h(height / 2 * bearing),
        h(force / (height / 2)) / bearing,
        h(2 * force) / h(height * bearing),
    )
    h.verdict("holds", h.write("pressure", pressure) <= allowable_pressure)


def bearing_life(h, rating, load, speed, rolling):
    x = 3 if (rolling == "ball") != h.errs("other-exponent") else h.pick(10 / 3, 10 / 3, 3.33, 3.333)
    ratio = h(rating / load)
    life = h.write(
        "revolutions", h.pick(ratio**x, h(rating**x) / h(load**x), h(h(ratio**2) * ratio) if x == 3 else ratio**x)
    )
    per_hour = 1 if h.errs("minutes") else 60
    forms = [life * 1e6 / h(per_hour * speed), life * h(1e6 / (per_hour * speed)), h(1e6 / per_hour) * h(life / speed)]
    forms += [h(life * h(1e6 / per_hour)) / speed, h(life * 1e6 / speed) / per_hour]
    if not h.slips and not h.mistake:
        factor = h(h(h.pick(100 / 3, 33.3, 33.33) / speed) ** h.pick(1 / x, 1 / x, h(1 / x)))
        forms += [500 * h(h(h.pick(factor * ratio, h(factor * rating) / load)) ** x)] * 2
    h.write("hours", h.pick(*forms))


def belt(h, small, large, trial_distance, speed):
    total, step = small + large, large - small
    arcs = h(
        h.pick(h.pi * total / 2, h(h.pi / 2) * total, h(h.pi * total) / 2, h(h.pi * small / 2) + h(h.pi * large / 2))
    )
    slope = 0 if h.errs("no-last-term") else h(h(step**2) / h(4 * trial_distance))
    trial = h.write("trial_length", h.pick(2 * trial_distance + arcs + slope, h(2 * trial_distance + arcs) + slope))
    length = next_up(trial, BELTS)
    length = h.write("length", BELTS[BELTS.index(length) - h.errs("shorter-belt")], True)
    p = h(h(length / 4) - h(h.pick(h.pi * total / 8, h(h.pi / 8) * total, h(h.pi * total) / 8)))
    distance = h.write("distance", p + h(math.sqrt(h(h(p * p) - h(h(step**2) / 8)))))
    sine = h(step / h(2 * distance))
    angle = h.pick(h(math.degrees(math.asin(sine))), h(h(math.asin(sine)) * h(180 / h.pi)))
    turns = {"one-strand": 1, "large-pulley": -2}.get(h.mistake, 2)
    forms = [180 - h(turns * angle)] + [2 * h(math.degrees(math.acos(sine)))] * (turns == 2)
    h.write("wrap_angle", h.pick(*forms))
    d = small / 1000
    forms = [h(h.product(h.pi, d, speed)) / 60, h(h.pi * d) * h(speed / 60), h(small * speed) / h(60000 / h.pi)]
    h.write("belt_speed", h.pick(*forms, omega(h, speed) * d / 2))


def omega(h, speed):
    return h(h.pick(2 * h.pi * speed / 60, h(2 * h.pi) * h(speed / 60), h(h.pi / 30) * speed, h(h.pi * speed) / 30))


def gear_forces(h, power, speed, module, teeth, mate_teeth):
    torque = h.write(
        "torque",
        h.pick(9550 * power / speed, 9550 * h(power / speed), h(9550 * power) / speed, h(9550 / speed) * power,
               9549 * power / speed, 1000 * power / omega(h, speed), h(60000 * power) / h(2 * h.pi * speed)),
    )  # fmt: skip
    d = h.write("pitch_diameter", module * teeth, True)
    mate = module * mate_teeth
    h.write("centre_distance", (d + mate) / (1 if h.errs("not-halved") else 2))
    d = {
        "diameter-as-arm": 2 * d,
        "radius-as-diameter": d / 2,
        "tip-circle": d + 2 * module,
        "mate-diameter": mate,
    }.get(h.mistake, d)
    forms = [h(2000 * torque) / d, torque / (d / 2000), 2000 * h(torque / d)]
    if not h.slips and not h.mistake:
        forms.append(1000 * power / h(h(h.product(h.pi, d / 1000, speed)) / 60))
    force = h.write("tangential_force", h.pick(*forms))
    angle = math.radians(20)
    slope = {"sine": math.sin(angle), "radians": math.tan(20)}.get(h.mistake, math.tan(angle))
    forms = [force * h(slope)] + [h(force / h(math.cos(angle))) * h(math.sin(angle))] * (not h.mistake)
    h.write("radial_force", h.pick(*forms))


def shaft(h, span, position_1, position_2, force_1y, force_1z, force_2y, force_2z, **_):
    planes, places = [], (position_1, position_2)
    for axis, forces in (("y", (force_1y, force_2y)), ("z", (force_1z, force_2z))):
        loads = list(zip(map(abs, forces) if h.errs("one-sense") else forces, places, strict=True))

        def about(arm, loads=loads):
            terms = [force * arm(x) for force, x in loads]
            return h.pick(h(sum(map(h, terms))) / span, sum(h(term / span) for term in terms),
                          sum(force * h(arm(x) / span) for force, x in loads))  # fmt: skip

        a, b = about(lambda x: span - x), about(lambda x: x)
        if h.errs("arms-swapped"):
            a, b = b, a
        total, first = sum(force for force, _ in loads), h.pick("both", "a", "b")
        if first == "b":
            b = h.write(f"reaction_b{axis}", b)
            a = h.write(f"reaction_a{axis}", total - b)
        else:
            a = h.write(f"reaction_a{axis}", a)
            b = h.write(f"reaction_b{axis}", total - a if first == "a" else b)
        planes.append([(a, 0), (b, span), *((-force, x) for force, x in loads)])

    def combined(y, z):
        return abs(y) + abs(z) if h.errs("planes-added") else h.hypot(y, z)

    h.write("reaction_a", combined(planes[0][0][0], planes[1][0][0]))
    h.write("reaction_b", combined(planes[0][1][0], planes[1][1][0]))
    moments = []
    for at, short_side in zip(sorted((0, span, *places))[1:3], (1, -1), strict=True):
        side = h.pick(short_side, short_side, 1)
        parts = [h(sum(h(force * (at - x) / 1000) for force, x in plane if side * (at - x) > 0)) for plane in planes]
        moments.append(combined(*parts))
    h.write("moment_max", max(moments))


def lathe(h, motor_speed, ratio_1, ratio_2, belt_ratio, torque, bearing_loss, mesh_loss, belt_loss):
    speed = h.write(
        "chuck_speed",
        h.pick(
            motor_speed / h(h.product(ratio_1, ratio_2, belt_ratio)), h(h(motor_speed / ratio_1) / ratio_2) / belt_ratio
        ),
    )
    speed = motor_speed if h.errs("motor-speed") else speed
    power = h.write(
        "chuck_power", h.pick(h(torque * speed) / 9550, torque * h(speed / 9550), torque * omega(h, speed) / 1000)
    )
    pair = 1 - (1 if h.errs("one-bearing") else 2) * bearing_loss / 100
    mesh, belts = 1 - mesh_loss / 100, 1 - belt_loss / 100
    chain = (pair, belts, pair, mesh, pair, mesh, pair)
    running, walked = 1, power
    for part in chain:
        running, walked = h(running * part), h(walked / part)
    whole = h.pick(
        h.product(h(pair**4), h(mesh**2), belts), running, h(h(pair * mesh) ** 2) * h(h(pair * pair) * belts)
    )
    whole = h.write(
        "efficiency", 1 - (8 * bearing_loss + 2 * mesh_loss + belt_loss) / 100 if h.errs("losses-added") else whole
    )
    forms = [power * whole if h.errs("multiplied") else power / whole] + [walked] * (not h.slips and not h.mistake)
    required = h.write("required_power", h.pick(*forms))
    h.write("motor_power", next_up(h(1.2 * required), MOTORS), True)


SOLUTIONS = {
    "fits/analyse": fit,
    "rivets/lap-check": lap_joint,
    "bolts/splice": splice,
    "keys/check": key,
    "bearings/life": bearing_life,
    "belts/geometry": belt,
    "gears/forces": gear_forces,
    "shafts/two-planes": shaft,
    "lathe/drive": lathe,
}
MISTAKES = {
    "fits/analyse": "next-step no-delta wrong-side hundredths like-deviations shaft-minus-hole",
    "rivets/lap-check": "one-rivet hole-for-shank no-quarter tension-limit "
    "no-holes one-hole shank-for-hole round-holes",
    "bolts/splice": "one-plane hole-for-shank one-cover larger-capacity rounded-down",
    "keys/check": "next-row full-length full-height shear-stress power-of-ten",
    "bearings/life": "other-exponent minutes",
    "belts/geometry": "no-last-term shorter-belt one-strand large-pulley",
    "gears/forces": "not-halved diameter-as-arm radius-as-diameter tip-circle mate-diameter sine radians",
    "shafts/two-planes": "planes-added arms-swapped one-sense",
    "lathe/drive": "motor-speed one-bearing losses-added multiplied",
}


def sheet(problem, given, seed=None, mistake=None, slips=None):
    """What a student writes for each answer, by its name."""
    hand = Hand(seed, mistake, slips)
    SOLUTIONS[problem](hand, **given)
    return hand.sheet

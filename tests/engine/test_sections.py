import math

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import sections

diameters = st.floats(10, 200)


def by_strips(width_at, height, count=4000):
    """Area and second moment of area, summed over thin strips."""
    levels = [height * ((index + 0.5) / count - 0.5) for index in range(count)]
    areas = [width_at(level) * height / count for level in levels]
    return sum(areas), sum(area * level**2 for area, level in zip(areas, levels, strict=True))


def chord(diameter, level):
    return 2 * math.sqrt(max(0, diameter**2 / 4 - level**2))


def test_a_tube_agrees_with_a_sum_of_strips():
    area, inertia = by_strips(lambda level: chord(60, level) - chord(44, level), 60)
    assert sections.tube_area(60, 44) == approx(area, rel=1e-4)
    assert sections.tube_inertia(60, 44) == approx(inertia, rel=1e-4)
    assert sections.tube_modulus(60, 44) == approx(inertia / 30, rel=1e-4)
    assert sections.tube_polar_modulus(60, 44) == approx(2 * inertia / 30, rel=1e-4)
    assert sections.tube_gyration(60, 44) == approx(math.sqrt(inertia / area), rel=1e-4)


def test_an_i_agrees_with_a_sum_of_strips():
    area, inertia = by_strips(lambda level: 100 if abs(level) > 90 else 6, 200)
    assert sections.i_inertia(100, 200, 6, 10) == approx(inertia, rel=1e-4)
    assert sections.web_area(200, 6, 10) == approx(area - 2000)


def test_a_rectangle_agrees_with_a_sum_of_strips():
    area, inertia = by_strips(lambda _: 30, 80)
    assert sections.rectangle_inertia(30, 80) == approx(inertia)
    assert sections.rectangle_modulus(30, 80) == approx(sections.modulus(inertia, 80))
    assert sections.gyration(inertia, area) == approx(80 / math.sqrt(12))


@given(diameters)
def test_a_circle_is_a_tube_without_a_bore(diameter):
    assert sections.circle_area(diameter) == approx(sections.tube_area(diameter, 0))
    assert sections.circle_inertia(diameter) == approx(sections.tube_inertia(diameter, 0))
    assert sections.circle_modulus(diameter) == approx(sections.tube_modulus(diameter, 0))
    assert sections.circle_polar_modulus(diameter) == approx(sections.tube_polar_modulus(diameter, 0))
    assert sections.circle_gyration(diameter) == approx(sections.tube_gyration(diameter, 0))


@given(diameters)
def test_a_diameter_follows_from_its_area_or_its_second_moment(diameter):
    assert sections.circle_diameter(sections.circle_area(diameter)) == approx(diameter)
    assert sections.circle_diameter_for_inertia(sections.circle_inertia(diameter)) == approx(diameter)

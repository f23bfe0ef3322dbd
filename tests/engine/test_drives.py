import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import drives


@pytest.mark.parametrize(
    ("function", "arguments", "printed"),
    [
        (drives.torque, (1.65, 62.5), 252.12),
        (drives.torque, (3 / 1.34, 750), 28.51),
        (drives.torque, (3, 750), 38.2),
        (drives.torque, (1.71, 250), 65.32),
        (drives.power, (600, 25), 1.571),
        (drives.ratio, (750, 250), 3),
        (drives.driven_speed, (750, 3), 250),
        (drives.ratio_error, (2.558, 2.5), 0.0232),
        (drives.input_power, (1.571, 0.859), 1.829),
        (drives.output_power, (10, drives.efficiency(0.05)), 9.5),
        (drives.output_torque, (22.81, 3, 0.98), 67.06),
        (drives.rim_speed, (125, 62.5), 0.409),
        (drives.rim_speed, (40, 750), 1.571),
        (drives.rim_force, (252.12, 125), 4033.9),
        (drives.school_torque, (20, 500), 2864.8),
        (drives.school_power, (2864.8, 500), 20),
        (drives.school_wheel_torque, (10, 600), 11.94),
        (drives.school_wheel_torque, (9.5, 200), 34.02),
        (drives.school_wheel_torque, (8, 960), 5.968),
        (drives.school_ratio, (20, 60), 1 / 3),
        (drives.school_rim_force, (8, 12.56), 47.77),
        (drives.school_rim_power, (47.77, 12.56), 8),
    ],
)
def test_worked_examples(function, arguments, printed):
    assert function(*arguments) == pytest.approx(printed, rel=4e-4)


@given(st.floats(0.1, 100), st.floats(10, 3000), st.floats(20, 1000))
def test_rim_force_times_rim_speed_is_the_power(power, speed, diameter):
    force = drives.rim_force(drives.torque(power, speed), diameter)
    assert force * drives.rim_speed(diameter, speed) == pytest.approx(1000 * power, rel=1e-4)


@given(st.floats(1, 100), st.floats(10, 3000))
def test_the_school_constant_belongs_to_metric_horsepower(power, speed):
    assert drives.school_torque(power, speed) == pytest.approx(7500 * power / (2 * math.pi * speed / 60), rel=1e-5)


@given(st.floats(1, 1000), st.floats(10, 3000), st.floats(0.2, 8), st.floats(0.5, 1))
def test_a_stage_loses_only_what_its_efficiency_says(torque, speed, ratio, efficiency):
    delivered = drives.power(drives.output_torque(torque, ratio, efficiency), drives.driven_speed(speed, ratio))
    assert drives.input_power(delivered, efficiency) == pytest.approx(drives.power(torque, speed))

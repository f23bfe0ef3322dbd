import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import drives, lathe
from grader.engine.errors import NoValue


def test_cutting_data_of_the_worked_example():
    assert lathe.spindle_speed(30, 80) == pytest.approx(119.4, abs=0.05)
    assert lathe.cutting_speed(80, 100) == pytest.approx(25.13, abs=0.005)
    assert lathe.cutting_time(200, lathe.feed_rate(0.25, 100)) == 8
    assert lathe.depth_of_cut(80, 71) == 4.5


@given(st.floats(10, 300), st.floats(20, 2000), st.floats(0.5, 6), st.floats(0.1, 1))
def test_force_times_speed_is_torque_times_angular_speed(diameter, speed, depth, feed):
    force = lathe.cutting_force(1570, depth, feed)
    power = lathe.cutting_power(force, lathe.cutting_speed(diameter, speed))
    assert power == pytest.approx(drives.power(lathe.cutting_torque(force, diameter), speed), rel=1e-4)
    assert lathe.largest_depth(force, 1570, feed) == pytest.approx(depth)


def test_the_power_chain_of_the_course_and_its_mistakes():
    chuck, efficiency = drives.power(600, 25), lathe.drive_efficiency(lathe.bearing_pair(0.01), 0.98, 0.97)
    assert (chuck, efficiency, chuck / efficiency) == pytest.approx((1.571, 0.859, 1.828), abs=1e-3)
    assert lathe.with_margin(chuck / efficiency) == pytest.approx(2.194, abs=1e-3)
    assert chuck * efficiency == pytest.approx(1.350, abs=1e-3)
    assert chuck / lathe.drive_efficiency(0.99, 0.98, 0.97) == pytest.approx(1.755, abs=1e-3)
    assert drives.power(600, 200) == pytest.approx(12.57, abs=5e-3)


@pytest.mark.parametrize(("power", "rating"), [(0.1, 0.25), (2.194, 2.2), (2.2, 2.2), (2.21, 3), (16, 18.5)])
def test_a_motor_takes_the_next_standard_rating(power, rating):
    assert lathe.standard_motor(power) == rating


def test_a_power_beyond_the_listed_motors_is_refused():
    with pytest.raises(NoValue):
        lathe.standard_motor(1000)


@pytest.mark.parametrize(("speed", "ratio", "teeth"), [(0.6, 2.5, [18, 20]), (1.57, 3, [18, 19, 20, 21, 22])])
def test_pinion_teeth_give_the_ratio_exactly(speed, ratio, teeth):
    assert lathe.pinion_teeth(speed, ratio) == teeth

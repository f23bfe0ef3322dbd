import re

import pytest

from grader.drawings.joints import riveted_joint
from tests.drawings.cases import measure


def rivets_in_plan(**numbers):
    svg = riveted_joint(**{name: measure("", number) for name, number in numbers.items()}).svg
    return sum(float(radius) > 0.9 for radius in re.findall(r"a([\d.]+) ", svg)) // 2


@pytest.mark.parametrize(
    ("numbers", "drawn"),
    [
        ({"count": 4}, 4),
        ({"count": 7, "rows": 2}, 7),
        ({"count": 11, "per_row": 3}, 11),
        ({"rows": 2, "per_row": 3}, 6),
        ({"count": 5, "covers": 1}, 10),
        ({"count": 6, "rows": 3, "covers": 2}, 12),
    ],
)
def test_the_plan_holds_every_rivet_and_a_butt_joint_has_them_on_both_sides(numbers, drawn):
    assert rivets_in_plan(**numbers) == drawn

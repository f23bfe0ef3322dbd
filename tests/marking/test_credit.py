"""The share of its points that a near miss earns, under an exam's own `credit`."""

import pytest

from grader.exams.paper import pose
from grader.exams.settings import Credit
from grader.marking.marker import mark_problem
from grader.problems.solve import restore
from tests.fixed_problems import SPLICE, problem

# The key: 48.25 kN a rivet, 3 rivets, and 100 kN / (3 · 2 · 201.06 mm²) = 82.89 MPa. With 4 rivets it is 62.17 MPa.
POSED = pose(restore(problem(SPLICE), {"force": 100.0, "diameter": 16.0, "planes": 2.0, "allowable": 120.0}))


@pytest.mark.parametrize(
    ("count", "stress", "status", "share"),
    [
        ("3", "82.89 MPa", "correct", 1),
        ("4", "62.17 MPa", "follow-through", 0.8),
        ("3", "82.89 kPa", "unit-slip", 0.25),
        ("4", "82.89 kPa", "unit-slip", 0.25),
        ("4", "62.17 kPa", "unit-slip", 0.2),
    ],
)
def test_a_unit_slip_on_a_followed_result_earns_the_product_of_both_shares(count, stress, status, share):
    answers = {"1a": ["48.25"], "1b": [count], "1c": [stress]}
    mark = mark_problem(POSED, answers, Credit(follow_through=0.8, unit_slip=0.25))[2]
    assert (mark.status, mark.share) == (status, pytest.approx(share))

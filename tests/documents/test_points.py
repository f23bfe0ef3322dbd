import pytest

from grader.documents.points import shown_points


@pytest.mark.parametrize(
    ("points", "shown"),
    [
        ([2.5, 1.25, 6.25], "2,5 1,25 6,25"),
        ([10 / 7] * 7, "1,5 1,5 1,4 1,4 1,4 1,4 1,4"),
        ([10 / 3, 20 / 3], "3,3 6,7"),
        ([0, 10 / 3, 20 / 3], "0 3,3 6,7"),
        ([2 / 11] * 9 + [4 / 11], "2/11 " * 9 + "4/11"),
        ([2 / 19] * 19, "0,11 " * 10 + "0,1 " * 9),
    ],
)
def test_points_are_short_and_add_up(points, shown):
    assert list(shown_points({str(n): value for n, value in enumerate(points)}, "el").values()) == shown.split()

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import roughness
from grader.engine.errors import NoValue


def test_the_worked_profile():
    ordinates = [4, 7, 2, 9, 5, 1, 6, 6]
    assert (roughness.mean_line(ordinates), roughness.mean_roughness(ordinates)) == (5, 2)


@given(st.lists(st.integers(0, 20), min_size=8, max_size=12), st.integers(-50, 50))
def test_ra_ignores_the_reference_line_and_is_under_half_the_depth(ordinates, shift):
    ra = roughness.mean_roughness(ordinates)
    assert roughness.mean_roughness([y + shift for y in ordinates]) == pytest.approx(ra)
    assert ra <= (max(ordinates) - min(ordinates)) / 2


@given(st.lists(st.integers(1, 60), min_size=5, max_size=5))
def test_rz_never_exceeds_rmax(depths):
    assert min(depths) <= roughness.mean_depth(*depths) <= roughness.max_depth(*depths)


@pytest.mark.parametrize(
    ("required", "measure", "process", "count"),
    [(0.1, "Ra", "polishing", 1), (1.6, "Ra", "planing", 4), (10, "Rz", "forging", 5)],
)
def test_the_coarsest_process_that_reaches_a_finish(required, measure, process, count):
    assert roughness.coarsest_process(required, measure) == process
    assert roughness.process_count(required, measure) == count


def test_a_finish_that_no_process_reaches_is_refused():
    with pytest.raises(NoValue, match="No listed process"):
        roughness.coarsest_process(0.01, "Ra")

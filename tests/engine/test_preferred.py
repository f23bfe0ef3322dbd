import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import preferred
from grader.engine.errors import NoValue


def test_a_decade_of_r10():
    assert preferred.between(10, 100, 10) == [10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80, 100]


@pytest.mark.parametrize(("series", "quoted"), [(5, 1.6), (10, 1.25), (20, 1.12), (40, 1.06)])
def test_the_quoted_ratios(series, quoted):
    assert preferred.quoted_ratio(series) == quoted == pytest.approx(preferred.ratio(series), rel=0.01)


@given(st.floats(1e-3, 1e5), st.sampled_from(preferred.SERIES))
def test_neighbouring_terms_enclose_a_value(value, series):
    below, above = preferred.next_down(value, series), preferred.next_up(value, series)
    assert below * (1 - 1e-9) <= value <= above * (1 + 1e-9)
    assert preferred.count(below, above, series) <= 2
    assert preferred.after(above, series, series) == pytest.approx(10 * above)


@pytest.mark.parametrize(("value", "series"), [(0, 10), (5, 15)])
def test_no_term_is_made_up(value, series):
    with pytest.raises(NoValue):
        preferred.next_up(value, series)

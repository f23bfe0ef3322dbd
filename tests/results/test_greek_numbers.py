from types import SimpleNamespace

import pytest

from grader.errors import InputError
from grader.results.decisions import check_points


def test_too_many_points_are_told_with_a_decimal_comma_in_words_that_suit_one():
    with pytest.raises(InputError) as caught:
        check_points(SimpleNamespace(points=1.0, place=None), SimpleNamespace(points=5 / 14))
    assert "δώσατε (1) ξεπερνούν το άριστα της απάντησης (0,36)" in caught.value.cause.text("el")
    assert "0.36" in caught.value.cause.text("en")

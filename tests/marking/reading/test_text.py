import pytest

from grader.marking.reading import is_blank


@pytest.mark.parametrize("text", ["", "  ", "-", "—", "...", "…", "____", "?", ";", "\u200b\ufeff", "\u3164", " - \n"])
def test_a_place_holder_is_blank(text):
    assert is_blank(text)


@pytest.mark.parametrize("text", ["0", "-5", ".5", "α", "✓", "? 12", "/"])
def test_anything_else_is_an_answer(text):
    assert not is_blank(text)

import pytest

from grader.documents.key_texts import accepted_text


@pytest.mark.parametrize(
    ("low", "high", "unit", "language", "expected"),
    [
        (131.93, 133.27, "N/mm^2", "el", "131,93 έως 133,27 N/mm²"),
        (130.666666, 135.999999, "", "en", "130.67 to 135.99"),
        (-2.040816, -1.959184, "kN", "en", "−2.0408 to −1.9592 kN"),
        (450.015, 450.017, "mm", "en", "450.015 to 450.017 mm"),
        (45.016, 45.016, "mm", "en", ""),
        (None, None, "", "en", ""),
    ],
)
def test_a_printed_range_lies_within_the_real_one(low, high, unit, language, expected):
    assert accepted_text(low, high, unit, language) == expected

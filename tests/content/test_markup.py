import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.content.blocks import Items, Paragraph
from grader.content.markup import paragraphs, rich
from grader.content.numbers import number_text
from grader.content.plain import plain
from grader.errors import InputError


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (r"$\tau_{επ} = 0.8 * \sigma_επ$", "τ_επ = 0,8·σ_επ"),
        (r"$\frac{\pi d^2}{4}$", "πd²/4"),
        (r"$85\,^{0}_{-0.15}$", "85 (0/−0,15)"),
        (r"$\sqrt[3]{M_t1}$", "∛(M_t1)"),
        (r"$20^\circ$, \$5 and **bold**", "20°, $5 and bold"),
        ("$a <= -b$", "a ≤ −b"),
    ],
)
def test_mathematics_is_parsed(text, shown):
    assert plain(rich(text, "el")) == shown


def test_paragraphs_and_lists():
    assert paragraphs("One\ntwo\n\nThree:\n- a\n- b", "en") == (
        Paragraph(("One two",)),
        Paragraph(("Three:",)),
        Items((("•", ("a",)), ("•", ("b",)))),
    )


@given(
    st.lists(st.sampled_from([*"{}()[]|^_$x2 ²\ue000\ue001", r"\frac", r"\sqrt", "\\", "**"]), max_size=14).map("".join)
)
def test_any_text_is_read_or_refused(text):
    try:
        assert isinstance(plain(rich(f"${text}$", "en")), str)
    except InputError as error:
        assert error.text("el")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (132.629, "132,6"),
        (21190.4, "21190"),
        (-0.00012345, "−0,0001235"),
        (0.1 + 0.2, "0,3"),
        (0.0, "0"),
        (2.5e6, "2500000"),
    ],
)
def test_a_result_has_four_digits_and_its_whole_part(value, text):
    assert number_text(value, "el", 4) == text

import pytest

from grader.content.labels import printed_label, printed_options


@pytest.mark.parametrize(
    ("latin", "greek"),
    {
        "1a": "1α",
        "1f": "1στ",
        "1g": "1ζ",
        "12j": "12ι",
        "3p": "3ιστ",
        "1aa": "1κζ",
        "1cv": "1ρ",
        "1ez": "1ρνστ",
    }.items(),
)
def test_labels_count_in_greek_numerals(latin, greek):
    assert printed_label(latin, "greek") == greek
    assert printed_label(latin, "latin") == latin


def test_options_count_in_greek_numerals():
    assert printed_options("A,F,G,L", "greek") == "α,στ,ζ,ιβ"
    assert printed_options("1B,2A", "latin") == "1B,2A"

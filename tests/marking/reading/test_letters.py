import pytest

from grader.marking.reading import Unreadable, read_letters, read_pairs, read_truth


@pytest.mark.parametrize(
    ("text", "letters"),
    [(text, "B") for text in ["b", "(B)", "B.", "β)", "Β", "option b", "το β", "η Β", "Σωστή απάντηση: Β", "ｂ", "β΄"]]
    + [
        (text, "AC")
        for text in ["A, C", "AC", "ca", "A και C", "a and c", "α,γ", "ΑΓ", "A;C", "A + C", "το α και το γ"]
    ]
    + [("δ ε", "DE"), ("abd", "ABD")],
)
def test_ticked_letters(text, letters):
    assert read_letters(text, [()] * 5) == frozenset(letters)


@pytest.mark.parametrize(
    ("text", "reason"),
    [("F", "no_such_option"), ("ζ", "greek_letter"), ("στ", "greek_letter"), ("Α η Β", "greek_letter")]
    + [(text, "no_letters") for text in ["A or B", "Α ή Β", "A-C", "not A", "2", "bad", "add", "all", "and"]],
)
def test_doubtful_letters_are_unreadable(text, reason):
    assert read_letters(text, [()] * 5).reason.key == f"reading.{reason}"


@pytest.mark.parametrize(
    ("text", "letter"),
    [(text, "A") for text in ["Σ", "σ", "Σωστό", "ΣΩΣΤΟ", "T", "true", "yes", "A", "α)", "A (true)", "✓", "ισχύει"]]
    + [(text, "B") for text in ["Λ", "λάθος", "F", "False.", "όχι", "Β", "not true", "δεν ισχύει", "it is false"]]
    + [("η πρόταση είναι σωστή", "A"), ("Λάθος, γιατί ο ήλος δέχεται διάτμηση", "B")],
)
def test_true_or_false(text, letter):
    assert read_truth(text) == letter


@pytest.mark.parametrize("text", ["Σ/Λ", "A (false)", "C", "N", "true or false", "it fails", "no idea", "1", "not"])
def test_doubtful_truth_is_unreadable(text):
    assert isinstance(read_truth(text), Unreadable)


@pytest.mark.parametrize(
    "text",
    ["1B,2A,3C", "1-β 2-α 3-γ", "1→B; 2→A; 3→C", "3c 1b 2a", "1) B\n2) A\n3) C", "1B2A3C", "B, A, C", "BAC", "β-α-γ",
     "B1 A2 C3", "1=B, 2=A και 3=C", "(1,B), (2,A), (3,C)", "1 με β, 2 με α, 3 με γ"],
)  # fmt: skip
def test_matched_pairs(text):
    assert read_pairs(text, 3, [()] * 4) == {1: "B", 2: "A", 3: "C"}


@pytest.mark.parametrize("text", ["1B, 3C", "1-B, 2-?, 3-C", "1B 2- 3C"])
def test_a_row_may_be_left_open(text):
    assert read_pairs(text, 3, [()] * 4) == {1: "B", 3: "C"}


@pytest.mark.parametrize(
    "text",
    ["B, A", "1B, 1A", "1AB", "1A, B", "4A", "0A", "1E", "1ζ", "1, 2, 3", "1,2 A", "1A or 1B", "B, ?, A, C", "A1 2B"],
)
def test_doubtful_pairs_are_unreadable(text):
    assert isinstance(read_pairs(text, 3, [()] * 4), Unreadable)

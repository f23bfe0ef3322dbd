import pytest

from grader.content.labels import label, printed_label
from grader.problems.build import MAX_ANSWERS
from grader.submissions.collect import collect
from grader.typeset.latex.text import escaped, missing_characters
from tests.fixed_problems import write

PRINTED = {label(1, index): printed_label(label(1, index), "greek") for index in range(MAX_ANSWERS)}


def read(tmp_path, text, name="a.txt", lettering="greek"):
    (submission,) = collect([write(tmp_path / name, text)], lettering)
    return submission


def written(shape, answers):
    if shape == "table":
        return f"student;{';'.join(answers)}\n7;{';'.join(answers.values())}\n"
    return "student: 7\n" + "".join(shape.format(*pair) for pair in answers.items())


@pytest.mark.parametrize(
    ("name", "shape"),
    [("a.txt", "# τάση [MPa]\n{}: {}\n"), ("a.txt", "{}:\n{}\n"), ("a.yaml", "{}: {}\n"), ("a.csv", "table")],
)
@pytest.mark.parametrize("every", [1, 7])
def test_the_longest_form_reads_back(tmp_path, name, shape, every):
    filled = {latin: f"{at},5" for at, latin in enumerate(PRINTED) if at % every == every - 1}
    submission = read(
        tmp_path, written(shape, {greek: filled.get(latin, "") for latin, greek in PRINTED.items()}), name
    )
    assert submission.answers == {latin: (text,) for latin, text in filled.items()}
    assert not submission.doubts and not submission.notes


@pytest.mark.parametrize("spell", [str, str.upper])
def test_each_label_is_read_alone(tmp_path, spell):
    for latin, greek in PRINTED.items():
        assert read(tmp_path, f"student: 7\n{spell(greek)}: 5\n").answers == {latin: ("5",)}


def test_latin_labels_are_still_read(tmp_path):
    assert read(tmp_path, "1f: 5\n1ζ: 6\n1i: 7").answers == {"1f": ("5",), "1g": ("6",), "1i": ("7",)}


def test_on_a_latin_sheet_a_lone_zeta_stays_in_doubt(tmp_path):
    assert read(tmp_path, "1ζ: 5", lettering="latin").doubts.keys() == {"1f", "1g"}


@pytest.mark.parametrize(
    "pairs", [" 1β, 2στ, 3α", "\n1β, 2στ, 3α", "\n1β\n2στ\n3α", " 1β,\n2στ,\n3α", "\n1-β\n2-στ\n3-α", " 1β 2στ 3α"]
)
def test_pairs_in_small_letters_are_no_labels(tmp_path, pairs):
    answers = read(tmp_path, f"1α: 4\n1β: 5\n3α:{pairs}\n4α: γ").answers
    assert "".join(filter(str.isalnum, answers.pop("3a")[0])) == "1β2στ3α"
    assert answers == {"1a": ("4",), "1b": ("5",), "4a": ("γ",)}


def test_latex_has_a_letter_for_every_label():
    assert not missing_characters(escaped(" ".join(PRINTED.values())))

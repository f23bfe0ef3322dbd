from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import InputError
from grader.submissions.readers.draft import Origin
from grader.submissions.readers.lines import read_lines
from tests.submissions.samples import texts

ORIGIN = Origin("a.txt")
FORM = "# Sample exam\nstudent: 0012345\nexam: 0a1b2c3d\n\n# shear stress [N/mm²]\n1a:{}\n# count\n1b:{}\n"


def read(text):
    return read_lines(text).finish(ORIGIN)


@pytest.mark.parametrize(
    "label",
    [
        *("1a:", "1A :", "1α)", "1Α.", "1.a =", "1 a:", "1. α)", "(1a)", "1(a)", "1-a:", "1a", "1a\t", "1a -", "01a:"),
        *(
            "1a;",
            "1a,",
            "1a) -",
            "1a):",
            "1a ->",
            "1a =>",
            "- 1a:",
            "**1a:**",
            "Q1a:",
            "Θέμα 1α:",
            "ΑΣΚΗΣΗ 1 Α)",
            "1α΄)",
        ),
        *("1a (shear stress) =", "\u200b1a\u00a0:", "1:", "1)", "1.", "Question 1:", "1) a)", "[1a]"),
    ],
)
def test_a_label_is_read_however_it_is_typed(label):
    assert texts(read(f"{label} 132,6 MPa")) == {"1a": "132,6 MPa"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1a:132", {"1a": "132"}),
        ("1a -5", {"1a": "-5"}),
        ("1a .5", {"1a": ".5"}),
        ("1a: -5  # by hand", {"1a": "-5"}),
        ('1a: "H7/g6"', {"1a": "H7/g6"}),
        ("1β: 2\n1Γ: 3\n1δ: 4\n1Ε: 5\n1aa: 6", {"1b": "2", "1c": "3", "1d": "4", "1e": "5", "1aa": "6"}),
        ("1a: 5\n1a: 5\n1a: 6", {"1a": "5 | 6"}),
        ("1a: 5, 1b: 6; 2a: 7", {"1a": "5", "1b": "6", "2a": "7"}),
        ("1α. 5 1β. 6", {"1a": "5", "1b": "6"}),
        ("1a=5 1b=6", {"1a": "5", "1b": "6"}),
        ("1a: 1b: 6", {"1b": "6"}),
        ("1a: L = l + 2b = 40", {"1a": "L = l + 2b = 40"}),
        ("1a: 2d = 40", {"1a": "2d = 40"}),
        ("1b: 6 (from 1a) mm", {"1b": "6 (from 1a) mm"}),
        ("1a: ____\n1b: 4", {"1b": "4"}),
        ("1f 5\n1g 6", {"1f": "5", "1g": "6"}),
        ("3: B", {"3a": "B"}),
        ("3. A, C", {"3a": "A, C"}),
        ("3. B)", {"3a": "B)"}),
        ("3: a", {"3a": "a"}),
        ("3a: 1B, 2A", {"3a": "1B, 2A"}),
        ("3a: 1B 2A 3C", {"3a": "1B 2A 3C"}),
        ("3a: 1B) 2A) 3C)", {"3a": "1B) 2A) 3C)"}),
        ("3a: 1=B 2=A", {"3a": "1=B 2=A"}),
        ("1. Riveted joint\n1a: 5", {"1a": "5"}),
        ("1: 5\n1b: 6", {"1a": "5", "1b": "6"}),
        ("Θέμα 1ο\nα) 5\nβ) 6\n\nΘέμα 2\nα. 7", {"1a": "5", "1b": "6", "2a": "7"}),
        ("# Problem 2\na: 5\nd: 35", {"2a": "5"}),
        ("1a) 5\nb) 6", {"1a": "5", "1b": "6"}),
    ],
)
def test_lines_give_their_answers(text, expected):
    assert texts(read(text)) == expected


@pytest.mark.parametrize(
    "answer",
    ["132,6", "4.", "5m", "20 h", "45 H7/g6", "1e-3", "2.5e3", "1B,2A", "1B 2A", "1:20", "B", "β)", "d = 35", "4 mm"],
)
def test_an_answer_may_stand_below_its_label(answer):
    assert texts(read(f"3a:\n\n  {answer}\n4a: 7")) == {"3a": answer, "4a": "7"}


@pytest.mark.parametrize(
    ("below", "expected"),
    [("1-B\n2-A", "1-B,2-A"), ("A\nC", "A,C"), ("τ = F/A\n= 132", "τ = F/A = 132"), ("132\n140", "132 | 140")],
)
def test_several_lines_below_a_label_are_all_kept(below, expected):
    assert texts(read(f"3a:\n{below}\n\nThank you")) == {"3a": expected}


@pytest.mark.parametrize(
    ("line", "fact", "expected"),
    [
        ("Student: 0012345", "student", "0012345"),
        ("Α.Μ.: 0012345", "student", "0012345"),
        ("AM 0012345", "student", "0012345"),
        ("Αριθμός Μητρώου = 12", "student", "12"),
        ("ΦΟΙΤΗΤΗΣ: 12", "student", "12"),
        ("Φοιτητής: Δείγμα Ένα\nΑΜ: 12", "student", "12"),
        ("Name: Sample One, ΑΜ: 12", "student", "12"),
        ("Name: Sample One, ΑΜ: 12", "name", "Sample One"),
        ("e-mail: s1@example.invalid", "student", "s1@example.invalid"),
        ("student: 1\nstudent: 2", "student", "1 / 2"),
        ("Ομάδα 3", "variant", "3"),
        ("ΑΜ 12 Ομάδα 3", "variant", "3"),
        ("ΑΜ: 12, Ομάδα 3", "student", "12"),
        ("Name: Sample One ΑΜ: 12 Group: 3", "student", "12"),
        ("παραλλαγή: 3", "variant", "3"),
        ("exam: 0A1B2C3D", "exam", "0a1b2c3d"),
        ("Exam: Machine Elements I", "exam", ""),
    ],
)
def test_a_file_says_whose_it_is(line, fact, expected):
    assert getattr(read(f"{line}\n1a: 5"), fact) == expected


def test_a_blank_form_is_a_submission_without_answers():
    blank = read(FORM.format("", ""))
    assert (blank.student, blank.exam, blank.answers, blank.notes) == ("0012345", "0a1b2c3d", {}, ())


@pytest.mark.parametrize(
    "text", ["Dear professor,\nsee the photo.", "student: 12\nd = 35", "Notes\n1. Open the book\nRead\n2. Solve it"]
)
def test_a_text_without_labels_is_no_submission(text):
    with pytest.raises(InputError, match="No answers"):
        read(text)


@pytest.mark.parametrize(("letter", "meanings"), [("ζ", {"1f", "1g"}), ("Η", {"1g", "1h"})])
def test_a_greek_letter_after_epsilon_puts_its_meanings_in_doubt(letter, meanings):
    submission = read(f"1α: 5\n1{letter}: 6")
    assert texts(submission) == {"1a": "5"}
    assert set(submission.doubts) == meanings
    assert f"1{letter}" in str(submission.notes[0].said)


@pytest.mark.parametrize(
    "text",
    [
        "# shear stress [N/mm²] 132,6\n1a:\n1b: 4",
        "1a:  # shear stress [N/mm²] 132,6\n1b: 4",
        "1a: # 132,6\n1b: 4",
        "# 1a: 5\n1b: 4",
        "1a-5\n1b: 4",
        "1a.5\n1b: 4",
        f"1a: {'9' * 600}\n1b: 4",
    ],
)
def test_an_unclear_answer_is_in_doubt_and_the_rest_is_read(text):
    submission = read(text)
    assert (set(submission.doubts), submission.answers["1b"]) == ({"1a"}, ("4",))


@pytest.mark.parametrize("line", ["d = 35", "3A,C", "3.B"])
def test_a_line_that_may_be_an_answer_is_noted(line):
    submission = read(f"1a: 5\n{line}")
    assert texts(submission) == {"1a": "5"}
    assert line in str(submission.notes[0].said)


def test_the_filled_form_takes_the_shortcut():
    assert texts(read(FORM.format(" 132,6 N/mm²", "4"))) == {"1a": "132,6 N/mm²", "1b": "4"}


@pytest.mark.parametrize("text", ["1a:\n" + "1 B , " * 40 + "x", "# ]" + " " * 200_000 + "\n1a:"], ids=["pairs", "gap"])
def test_a_long_repetition_does_not_stall_the_reader(text):
    text += "\n1b: 4"
    assert read(text).answers["1b"] == ("4",)


PIECES = st.sampled_from(
    [
        *"15aBα:=).,;-#_ \t\n[]/",
        "1a",
        "1b:",
        "\n1a: ",
        "student:",
        "exam: ",
        "mm",
        "132,6",
        "\x0c",
        "1ı:",
        "Θέμα ",
        "II",
        "ii)",
        "1στ",
        "1ιι",
        "Correction: ",
        " should be ",
        "ignore ",
        "thanks",
        "τ = ",
        "[cm]",
        "or ",
    ]
)


@given(st.lists(PIECES | st.text(max_size=3), max_size=40).map("".join))
def test_any_text_is_read_or_refused(text):
    with suppress(InputError):
        submission = read(text)
        assert all(label.isascii() and label[0].isdigit() and all(given) for label, given in submission.answers.items())


@given(
    st.from_regex(r"-?[0-9]{1,5}([.,][0-9]{1,3})?(e-?[0-9])?( ?(mm|m|h|N|kN|MPa|%))?", fullmatch=True), st.booleans()
)
def test_a_number_comes_back_as_typed(number, below):
    gap = "\n" if below else " "
    assert texts(read(FORM.format(gap + number, " 4"))) == {"1a": number, "1b": "4"}

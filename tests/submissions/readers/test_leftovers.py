"""No value is dropped unseen, and what is plainly no answer raises no alarm. The cases are model-labelled."""

import json

import pytest

from tests.submissions.readers.test_untidy_text import read
from tests.submissions.samples import read_one, texts, xlsx


def noted(submission):
    return " ".join(str(note.said) for note in submission.notes if note.kind == "unplaced")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("τ = 132 MPa\n1a: 3", "132"),
        ("Άσκηση 3\nMt = 47,75 Nm\nd1 = 54 mm\nPt = 2Mt/d1 = 1768 N", "54"),
        ("Problem 3\nd1 = 85\nc) 195", "85"),
        ("Problem 3\nThe pitch diameter comes to 85 mm here\nc) 195", "85"),
        ("3a: 109.8\nd1 = 85\n3d: Ft = 2T/d1 = 219600/85 = 2584", "85"),
        ("3a: 109.8\nd1 = 85\n3b:\n3c: 195", "85"),
        ("3a:\nMt = 109.8\nd1 = 85\n4a: 5", "85"),
        ("1a: 14 και h=9\n1b:\n1c: 31", "h=9"),
        ("1a: 25\n1b: h = 14, l = 115\n2a: 5", "115"),
        ("1a: 25 mm and the height 14 mm\n1c: 115", "14"),
        ("1a: skipped\nh = 14\n1c: 115", "14"),
        ("1a: 25\n# h = 14\n1b:", "14"),
        ("1a: 25 # h = 14\n1c: 115", "14"),
        ("1a: 25\n\nand the height comes to 14 mm by the same table", "14"),
        ("1a: 25\n\nwe need 4 rivets", "4 rivets"),
        ("1a: 25\n\nlife 2030 h", "2030"),
        ("1a: 25\n\nthread M24", "M24"),
        ("1a: 25\n\nΗ σφήνα επαρκεί", "επαρκεί"),
        ("1a: 25\n\nit is a transition fit", "transition"),
        ("1a: 25\n\nthe last one is C", "is C"),
        ("1a: 25\nQuiz part: 8) C  9) B,D,E  11) 1B 2A 3C", "8) C"),
    ],
)
def test_a_value_that_no_answer_took_is_noted(text, value):
    assert value in noted(read(text))


@pytest.mark.parametrize(
    "text",
    [
        "Machine Elements 1 - Midterm 2026\nHomework 3, 2nd year\n1a: 25",
        "Στοιχεία Μηχανών 1, 3ο εξάμηνο\n1a: 25\nΥπογραφή: Ν. Δείγμα",
        "I did not get to problems 4 and 6.\n1a: 25\n\nsample1@example.org\ntel 07700 900123",
        "Θέμα 1\nΔεδομένα: d=45mm, Mt=360Nm\nα) 14",
        "Problem 1\nA shaft of 45 mm carries a torque of 360 N·m.\na) 14",
        "1a: 25\n1b: 14 mm (for d = 90)\n7001 · 0a1b2c3d page 1 of 9",
        "# Θέμα 1. Κιβώτιο: στροφές, ισχείς και ροπές\n1a: 25\n# Problem 2. Life in hours\n2a: 5",
        "1a: 25\n1b: τ = 132 < τεπ = 140",
        "1a: 25\n1b: b = 25, h = 14",
        "1a: 25\n1b:\nd2 = 305\na = (85 + 305)/2 = 195",
        "1a: 25\n\nA = 37.7\nF = 5000\n2a: τ = F/A = 132.6",
    ],
)
def test_what_is_plainly_no_answer_is_not_noted(text):
    submission = read(text)
    assert (submission.notes, submission.doubts) == ((), {})


@pytest.mark.parametrize(
    "heading",
    [
        *("Problem 7 (all forces in kN)", "Θέμα 7 (σε kN)", "Problem 7 [kN]", "# Problem 7, forces in kN"),
        *("7. Reactions in kN", "Problem 7\nI worked in kN", "Problem 7\n(kN)"),
    ],
)
def test_a_unit_in_a_heading_puts_the_bare_numbers_of_its_problem_in_doubt(heading):
    assert set(read(f"6a: 5\n{heading}\na) 3.138\nb) 0.703\nc) 158 Nm\nd) yes\n8a: 4").doubts) == {"7a", "7b"}


@pytest.mark.parametrize(
    "line",
    [
        "7a and 7b are in kN",
        "7a-7b in kN",
        "# all forces in kN",
        "Οι δυνάμεις είναι σε kN",
        "Results (kN)",
        "I used kN everywhere",
        "(kN)",
    ],
)
def test_a_unit_stated_for_several_answers_is_for_review(line):
    assert "unused" in [note.kind for note in read(f"{line}\n7a: 3.138\n7b: 0.703").notes]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Theory: 8) C  9) B,D  10) 1B 2A 11) False",
            {"8a": "C", "9a": "B,D", "10a": "1B 2A", "11a": "False"},
        ),
        ("Problem 5: a) 12; b) 19 mm; c) M24", {"5a": "12", "5b": "19 mm", "5c": "M24"}),
        ("Θέμα 1: α) 14 mm / β) σφικτή", {"1a": "14 mm", "1b": "σφικτή"}),
        ("Θέμα 1\nΑ) 14mm Β) 9mm\nΓ) ΝΑΙ Δ) Μ20", {"1a": "14mm", "1b": "9mm", "1c": "ΝΑΙ", "1d": "Μ20"}),
        ("Problem 4\na. +40    b. +10", {"4a": "+40", "4b": "+10"}),
        ("1a 25, 1b 14 & 1c yes\n8 C\n10 true", {"1a": "25", "1b": "14", "1c": "yes", "8a": "C", "10a": "true"}),
        ("Q7\nPart A: 3138 N\nPart B: 2435 N", {"7a": "3138 N", "7b": "2435 N"}),
        ("• Ερ. 1α – 14 mm", {"1a": "14 mm"}),
        ("2a τη διάρκεια ζωής του σε ώρες\nΑπάντηση: 5093", {"2a": "5093"}),
        ("Problem 3\n(a) Torque\nMt = 109.8 Nm", {"3a": "Torque; Mt = 109.8 Nm"}),
        ("3b: 60\nΔιόρθωση: στο 3b το σωστό είναι 54 mm", {"3b": "54 mm"}),
        ("3) n = (1 + 4) * 2 = 10", {"3a": "n = (1 + 4) * 2 = 10"}),
        ("Θέμα 11\n1) B 2) A 3) C", {"11a": "1) B 2) A 3) C"}),
        ("1a: 5\n\nPart B: Theory\n8: C", {"1a": "5", "8a": "C"}),
        ("3) 1) B 2) A", {"3a": "1) B 2) A"}),
    ],
)
def test_answers_that_share_a_line_or_follow_a_title_are_placed(text, expected):
    submission = read(text)
    assert (texts(submission), submission.doubts, submission.notes) == (expected, {}, ())


@pytest.mark.parametrize(
    "rows",
    [
        [["Problem", "Part", "Working", "Answer"], [1, "a", "table", 25], ["", "c", "140-25", 115], [3, "b", "", 85]],
        [["Θέμα", "Ερώτημα", "Τιμή"], ["Θέμα 1", "α)", 25], ["", "γ)", 115], ["Θέμα 3"], ["", "β)", 85]],
        [["Problem", "a", "b", "c"], [1, 25, "", 115], [3, "", 85]],
        [["No.", "Answer", "Marks"], ["1(a)", 25, 5], ["1(c)", 115, 5], ["3(b)", 85, 3]],
        [["1a", "b", 25], ["1c", "l1", 115], ["3b", "d1", 85]],
    ],
)
def test_a_table_may_name_the_problem_and_the_part_apart(tmp_path, rows):
    submission = read_one(tmp_path, "a.xlsx", xlsx(Sheet=rows))
    assert (texts(submission), submission.notes) == ({"1a": "25", "1c": "115", "3b": "85"}, ())


def test_a_row_without_a_label_is_noted(tmp_path):
    rows = [["Problem", "Working", "Answer"], [1, "table", 25], ["", "the same row of the table", 14]]
    assert "14" in noted(read_one(tmp_path, "a.xlsx", xlsx(Sheet=rows)))


def test_records_may_call_their_label_a_question(tmp_path):
    records = [{"question": "1a", "answer": 2.5, "unit": "kN"}, {"problem": 3, "part": "b", "value": 85}]
    assert texts(read_one(tmp_path, "a.json", json.dumps({"answers": records}))) == {"1a": "2.5 kN", "3b": "85"}


def test_an_id_may_be_followed_by_the_year_of_study():
    assert read("1a: 25\nID 7001, 2nd year").student == "7001"

import datetime

import pytest

from tests.submissions.samples import hand_in, read_one, reasons, texts, xlsx


def rows(collected):
    return {s.file: (s.student, texts(s)) for s in collected.submissions}


def test_a_class_table_gives_a_submission_for_each_row_with_an_answer(tmp_path):
    table = (
        "Sample exam · 0a1b2c3d\n\nΑ/Α;ΑΜ;Ονοματεπώνυμο;Ομάδα;1α [MPa];1β\n"
        "1;007;Ένα;2;132,6;4\n2;008;Δύο;1;;\n3;009;;1;;5"
    )
    collected = hand_in(tmp_path, {"class.csv": table})
    assert rows(collected) == {
        "class.csv, row 4": ("007", {"1a": "[MPa] = 132,6", "1b": "4"}),
        "class.csv, row 6": ("009", {"1b": "5"}),
    }
    first = collected.submissions[0]
    assert (first.name, first.variant, first.exam, first.path) == ("Ένα", "2", "0a1b2c3d", "")


def test_each_worksheet_is_read_under_its_name(tmp_path):
    workbook = xlsx(A=[["id", "1a"], ["1", 5]], B=[["group:", 2], ["id", "1a"], ["2", 6]], Help=[["Type the answers"]])
    collected = hand_in(tmp_path, {"c.xlsx": workbook})
    assert rows(collected) == {"c.xlsx, A, row 2": ("1", {"1a": "5"}), "c.xlsx, B, row 3": ("2", {"1a": "6"})}
    assert ([s.variant for s in collected.submissions], collected.review) == (["", "2"], ())


def test_a_second_table_below_the_first_has_its_own_columns(tmp_path):
    collected = hand_in(tmp_path, {"c.csv": "student,1a,1b\n7,5,6\n\nstudent,1b,1a\n8,6,5"})
    assert [texts(submission) for submission in collected.submissions] == [{"1a": "5", "1b": "6"}] * 2


def test_rows_under_an_unknown_header_are_read_but_belong_to_nobody(tmp_path):
    assert rows(hand_in(tmp_path, {"c.csv": ",1a,1b\n1001,5,6\n1002,7,8"})) == {
        "c.csv, row 2": ("", {"1a": "5", "1b": "6"}),
        "c.csv, row 3": ("", {"1a": "7", "1b": "8"}),
    }


def test_a_theory_exam_may_head_its_columns_with_numbers(tmp_path):
    assert texts(read_one(tmp_path, "c.csv", "student,1,2\n7,B,A")) == {"1a": "B", "2a": "A"}


@pytest.mark.parametrize("student", ["1", "12"])
def test_a_short_id_beside_the_word_student_is_no_header(tmp_path, student):
    submission = read_one(tmp_path, "a.csv", f"student,{student}\n1a,5\n1b,6")
    assert (submission.student, texts(submission)) == (student, {"1a": "5", "1b": "6"})


def test_one_row_without_an_id_is_known_by_the_files_name(tmp_path):
    submission = read_one(tmp_path, "1001.csv", "1a,1b\n5,6")
    assert (submission.path.endswith("/1001.csv"), texts(submission)) == (True, {"1a": "5", "1b": "6"})


@pytest.mark.parametrize("row", ["8,132,6,4", "8,132,6,"])
def test_a_row_that_a_decimal_comma_shifted_goes_to_review(tmp_path, row):
    collected = hand_in(tmp_path, {"c.csv": f'student,1a,1b\n7,"1,5",4\n{row}'})
    assert rows(collected) == {"c.csv, row 2": ("7", {"1a": "1,5", "1b": "4"})}
    assert reasons(collected) == {"c.csv, row 3": "split_cells"}


def test_a_table_that_was_not_filled_in_is_accounted_for(tmp_path):
    assert reasons(hand_in(tmp_path, {"c.csv": "student,1a\n7,\n8,"})) == {"c.csv": "empty_table"}


def test_a_column_whose_label_is_mistyped_is_noted(tmp_path):
    submission = read_one(tmp_path, "c.csv", "student,1a,1_bb_,comment\n7,5,6,late")
    assert "1_bb_" in str(submission.notes[0].said)


def test_google_forms_gives_answers_accounts_and_order(tmp_path):
    table = (
        '"Timestamp","Username","Total score","Your student ID","1a) Shear stress","1a) Shear stress [Score]"\n'
        '"2026/03/02 1:59:00 PM GMT+2","s1@example.invalid","0.00 / 1","007","132,6","-- / 1"\n'
        '"2026/03/02 11:00:00 AM GMT+2","s1@example.invalid","0.00 / 1","007","140","-- / 1"\n'
    )
    collected = hand_in(tmp_path, {"f.csv": table})
    later, earlier = collected.submissions
    assert (collected.lms, later.student, later.account.login) == ("google-forms", "007", "s1@example.invalid")
    assert (texts(later), later.order - earlier.order) == ({"1a": "132,6"}, (2 * 60 + 59) * 60)


@pytest.mark.parametrize(
    ("first", "second", "is_later"),
    [
        ("2/3/2026 1:00:00 μ.μ.", "2/3/2026 11:00:00 π.μ.", False),
        ("28/2/2026 9:00:00", "1/3/2026 9:00:00", True),
        ("3/1/2026 9:00:00", "2/28/2026 9:00:00", False),
        ("12/2/2026 9:00:00", "1/3/2026 9:00:00", True),
    ],
)
def test_the_times_of_a_form_are_read_in_its_locale(tmp_path, first, second, is_later):
    one, two = hand_in(tmp_path, {"f.csv": f"Χρονική σήμανση,ΑΜ,1α\n{first},7,5\n{second},7,6"}).submissions
    assert (two.order > one.order) == is_later


def test_microsoft_forms_row_number_is_no_student_id(tmp_path):
    time = (datetime.datetime(2026, 3, 2, 14), "m/d/yy h:mm")
    header = ["ID", "Start time", "Completion time", "Email", "Name", "Total points", "1a", "Points - 1a"]
    workbook = xlsx(S=[header, [1, time, time, "s1@example.invalid", "Sample One", 0, "132,6", 0]])
    submission = read_one(tmp_path, "f.xlsx", workbook)
    assert (submission.student, texts(submission), submission.notes) == ("", {"1a": "132,6"}, ())
    assert (submission.account.lms, submission.account.login) == ("microsoft-forms", "s1@example.invalid")


def test_a_form_whose_questions_have_no_labels_says_so(tmp_path):
    collected = hand_in(tmp_path, {"f.csv": "Timestamp,Shear stress\n2026/03/02 13:00,5"})
    assert reasons(collected) == {"f.csv": "form_without_labels"}

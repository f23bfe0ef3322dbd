import pytest

from tests.fixed_problems import write
from tests.lms.downloads import PHOTO, answers, download, grade, make_exam, uploaded
from tests.submissions.samples import xlsx

HEADER = ["Επώνυμο", "Όνομα", "Ημερομηνία", "Αριθμός Μητρώου", "Ομάδα", "Όνομα χρήστη (username)", "e-mail", "Βαθμός"]


@pytest.fixture
def folder(tmp_path):
    make_exam(tmp_path)
    files = {
        "work_12/index.html": "<table></table>",
        "work_12/Ena Deigma 001 (007).txt": answers(tmp_path, "001"),
        "work_12/O_Two Sample 002 (s_two)/1.txt": answers(tmp_path, "002", a1d=""),
        "work_12/Three Sample 003 (s3).jpg": PHOTO,
    }
    download(tmp_path, files)
    return tmp_path


def grade_list(folder, header, rows):
    (folder / "list.xlsx").write_bytes(xlsx(a=[["Εργασία 1"], [], header, [], *rows]))
    return folder / "list.xlsx"


def test_plain_usernames_need_no_list_and_a_doubtful_one_is_not_guessed(folder):
    said = grade(folder, folder / "download.zip")[2]
    assert uploaded(folder, "eclass-grades.xlsx") == [(1, "007", "10", "Points: 10/10 (1: 10).")]
    assert "not in the upload (1): 002" in said and "--gradebook" in said


def test_the_grade_list_gives_true_usernames_and_only_those_who_submitted_there_are_included(folder):
    rows = [
        ["Ένα", "Δείγμα", "2026-03-02", "001", "", "007", "", ""],
        ["O'Two", "Sample", "2026-03-02", "002", "", "s.two", "", ""],
        ["Three", "Sample", "2026-03-02", "003", "", "s3", "", ""],
        ["Four", "Sample", "", "004", "", "s4", "", ""],
    ]
    by_mail = write(folder / "004.txt", answers(folder, "004"))
    said = grade(folder, folder / "download.zip", by_mail, "--gradebook", grade_list(folder, HEADER, rows))[2]
    assert [row[:3] for row in uploaded(folder, "eclass-grades.xlsx")] == [(1, "007", "10"), (2, "s.two", "7.5")]
    assert "not in the upload (1): 004" in said


def test_a_paper_exam_goes_to_the_gradebook_from_row_five(folder):
    users = grade_list(folder, ["Επώνυμο", "Όνομα", "ΑΜ", "username"], [["O'Two", "Sample", "002", "s.two"]])
    grade(folder, write(folder / "002.txt", answers(folder, "002", a1d="")), "--gradebook", users)
    number, *cells = uploaded(folder, "eclass-gradebook.xlsx")[-1]
    assert (number, cells[3], cells[5]) == (5, "s.two", "7.5")


@pytest.mark.parametrize(
    ("number", "stem"),
    [
        ("Π19123", "Ena Deigma P19123 (s1)"),
        ("ΜΗ20045", "Ena Deigma MH20045 (s1)"),
        ("ΘΕΜΨ-17", "Ena Deigma ThEMPs-17 (s1)"),
        ("1234/2020", "Ena Deigma 1234_2020 (s1)"),
        ("μη.2004", "Ena Deigma mi_2004 (s1)"),
        ("ΜΗΧ 2004", "Ena Deigma MHX 2004 (s1)"),
        ("1234/2020", "Ena Deigma1234_2020"),
        ("Π19123", "Ena DeigmaP19123"),
    ],
)
def test_a_student_number_is_found_as_eclass_rewrites_it(tmp_path, number, stem):
    # The other number begins with a Greek rho, which looks like the P that eClass writes for a pi.
    people = {number: ("Ένα Δείγμα", "a@example.invalid"), "Ρ19123": ("Δύο Άλλος", "b@example.invalid")}
    make_exam(tmp_path, people)
    students, review, _ = grade(tmp_path, download(tmp_path, {f"work_7/{stem}.txt": answers(tmp_path, number)}))
    assert (students[number]["points"], review) == (10, [])


def test_a_course_code_may_hold_underscores(folder):
    sent = download(folder, {"Ena Deigma 001 (s1).txt": answers(folder, "001")}, "E-CE_U_A_work_12.zip")
    grade(folder, sent)
    assert uploaded(folder, "eclass-grades.xlsx")[0][1:3] == ("s1", "10")

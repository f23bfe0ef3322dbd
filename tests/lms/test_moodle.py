import pytest

from grader.exams.record import read_record
from tests.fixed_problems import keys, run, write
from tests.lms.downloads import (
    CLASS,
    PHOTO,
    answers,
    csv_rows,
    download,
    entries,
    grade,
    make_exam,
    uploaded,
    worksheet,
)

SHEET = "moodle-worksheet.csv"


@pytest.fixture
def folder(tmp_path):
    return make_exam(tmp_path)


def submissions(folder, part="/"):
    typed = "".join(f"<p>{line}</p>" for line in answers(folder, "002", a1d="").splitlines())
    return download(
        folder,
        {
            f"Δείγμα Ένα_31_assignsubmission_file{part}my_answers.txt": answers(folder, "001"),
            f"Sample OTwo_32_assignsubmission_onlinetext{part}onlineκείμενο.html": f"<html><body>{typed}</body></html>",
            f"Sample Three_33_assignsubmission_file{part}photo.jpg": PHOTO,
            "__MACOSX/._x": "litter",
        },
    )


@pytest.mark.parametrize(("language", "part"), [("en", "/"), ("el", "_")])
def test_the_worksheet_comes_back_in_its_language_on_its_scale_with_no_zero_for_the_absent(folder, language, part):
    sent = worksheet(folder, language, top=100)
    said = grade(folder, submissions(folder, part), "--gradebook", sent)[2]
    rows, original = uploaded(folder, SHEET), csv_rows(sent)
    assert rows[0] == original[0] and {len(row) for row in rows} == {8}
    assert [(row[0], row[6]) for row in rows] == [(row[0], row[6]) for row in original]
    assert [row[4] for row in rows[1:]] == ["100.00", "75.00", "", ""]
    assert rows[4][1] == "'=1+1 <b>" and rows[2][7] == "Points: 7.5/10 (1: 7.5)."
    assert "Upload grading worksheet" in said


def test_the_worksheet_is_asked_for_then_remembered_until_a_fresh_start(folder):
    assert "--gradebook" in grade(folder, submissions(folder))[2]
    grade(folder, "--gradebook", worksheet(folder))
    (folder / "Grades.csv").unlink()
    grade(folder, write(folder / "004.txt", answers(folder, "004")))
    assert [row[4] for row in uploaded(folder, SHEET)[1:]] == ["10.00", "7.50", "", "10.00"]
    grade(folder, submissions(folder), "--fresh")
    assert not (folder / "exam/results/upload" / SHEET).exists()


def test_regrade_takes_the_worksheet_too(folder):
    grade(folder, submissions(folder))
    run("regrade", folder / "exam", folder / "exam.yaml", "--gradebook", worksheet(folder, top=20), "--no-feedback")
    assert uploaded(folder, SHEET)[2][4] == "15.00"


def test_the_worksheets_addresses_tell_namesakes_apart(tmp_path):
    twins = {"001": ("Sample Twin", "a@example.invalid"), "002": ("Sample Twin", "b@example.invalid")}
    folder = make_exam(tmp_path, twins)
    files = {
        "Sample Twin_31_assignsubmission_file/a.txt": answers(folder, "001"),
        "Sample Twin_32_assignsubmission_file/a.txt": answers(folder, "002", a1d=""),
    }
    students, review, _ = grade(folder, download(folder, files))
    assert len(review) == 2 and all(student["waiting"] for student in students.values())
    assert grade(folder, "--gradebook", worksheet(folder, people=twins))[1] == []
    assert [row[4] for row in uploaded(folder, SHEET)[1:]] == ["10.00", "7.50"]


def test_another_assignments_numbers_give_nobody_anothers_work(folder):
    _, review, said = grade(folder, submissions(folder), "--gradebook", worksheet(folder, first=32))
    assert [row[4] for row in uploaded(folder, SHEET)[1:]] == ["10.00", "7.50", "", ""]
    assert len(review) == 1 and "this assignment's worksheet" in said


def test_the_zips_of_two_assignments_may_lie_in_one_folder(folder):
    (folder / "in").mkdir()
    for number in (31, 77):
        files = {f"Sample Three_{number}_assignsubmission_file/a.txt": answers(folder, "003")}
        download(folder / "in", files, f"{number}.zip")
    students, review, _ = grade(folder, folder / "in")
    assert (students["003"]["points"], review) == (10, [])


def test_a_blank_form_beside_a_photo_is_no_zero(folder):
    files = {
        "Sample Three_33_assignsubmission_file/photo.jpg": PHOTO,
        "Sample Three_33_assignsubmission_file/form.txt": "1a:\n1b:\n",
        "Δείγμα Ένα_31_assignsubmission_file/form.txt": "1a:\n1b:\n",
    }
    grade(folder, download(folder, files), "--gradebook", worksheet(folder))
    assert [row[4] for row in uploaded(folder, SHEET)[1:]] == ["0.00", "", "", ""]
    for decision, expected in (("003", ""), ("ignore", "0.00")):
        write(folder / "exam/overrides.yaml", f"files: {{download.zip/{next(iter(files))}: {decision}}}")
        grade(folder)
        assert uploaded(folder, SHEET)[3][4] == expected


def test_comments_are_escaped_and_those_in_moodle_are_kept(folder):
    sent = worksheet(folder)
    write(sent, sent.read_text(encoding="utf-8").replace("-,\n", "-,Mine\n"))
    write(folder / "exam/overrides.yaml", "students: {001: {comment: a < b & c}}")
    grade(folder, submissions(folder), "--gradebook", sent)
    assert [row[7] for row in uploaded(folder, SHEET)[1:3]] == ["Points: 10/10 (1: 10). a &lt; b &amp; c", "Mine"]


def test_a_pass_stays_a_pass_on_another_scale(folder):
    write(folder / "exam/overrides.yaml", "students: {001: {adjust: -5.04}, 002: {adjust: -0.83}}")
    grade(folder, submissions(folder), "--gradebook", worksheet(folder, top=100))
    assert [row[4] for row in uploaded(folder, SHEET)[1:3]] == ["50.00", "66.70"]


def test_the_feedback_zip_needs_no_worksheet_and_holds_each_students_own(folder):
    run("grade", folder / "exam", submissions(folder))
    results = folder / "exam/results"
    assert entries(results / "upload/moodle-feedback.zip") == {
        "Δείγμα Ένα_31_assignsubmission_file_feedback.pdf": (results / "feedback/001.pdf").read_bytes(),
        "Sample OTwo_32_assignsubmission_file_feedback.pdf": (results / "feedback/002.pdf").read_bytes(),
    }
    grade(folder)
    assert not (results / "upload/moodle-feedback.zip").exists()


def test_numbered_sheets_find_their_rows_by_account(folder):
    run("generate", folder / "exam.yaml", "--variants", 2, "--out", folder / "exam", "--force", "--engine", "none")
    count = keys(folder)["2"]["problems"][0]["answers"][1]["value"]
    files = {"Participant_32_assignsubmission_file/a.txt": f"student: 77\nvariant: 2\n1b: {count}\n"}
    grade(folder, download(folder, files), "--gradebook", worksheet(folder))
    assert [row[4] for row in uploaded(folder, SHEET)[1:]] == ["", "2.50", "", ""]


def test_a_grade_export_gives_the_gradebooks_import(folder):
    rows = "".join(f"A,B,{id},{email},-\n" for id, (_, email) in CLASS.items())
    export = write(
        folder / "export.csv", '"First name","Last name","ID number","Email address","Course total"\n' + rows
    )
    grade(folder, write(folder / "002.txt", answers(folder, "002", a1d="")), "--gradebook", export)
    assert uploaded(folder, "moodle-gradebook.csv") == [["email", "Test"], ["s2@example.invalid", "7.5"]]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("10.00", "", "grade type"), ("Last modified (grade)", "x", "unedited"), ("Participant ", "", "no students")],
)
def test_a_worksheet_that_moodle_would_refuse_is_refused_and_forgotten(folder, old, new, said):
    sent = worksheet(folder)
    write(sent, sent.read_text(encoding="utf-8").replace(old, new))
    assert said in run("grade", folder / "exam", submissions(folder), "--gradebook", sent, status=2).stderr
    grade(folder)


def test_a_quizs_report_gives_the_gradebooks_import_by_itself(folder):
    run("generate", folder / "exam.yaml", "--variants", 2, "--out", folder / "exam", "--force", "--engine", "none")
    code = read_record(folder / "exam").code
    count = keys(folder)["2"]["problems"][0]["answers"][1]["value"]
    header = "Last name,First name,Email address,State,Question 1,Response 1"
    row = f"One,Sample,s1@example.invalid,Finished,[{code}-2-1],part 1: 1; part 2: {count}; part 3: 1; part 4:"
    grade(folder, write(folder / "responses.csv", f"{header}\n{row}\n"))
    assert uploaded(folder, "moodle-gradebook.csv")[1:] == [["s1@example.invalid", "2.5"]]
    assert "Not tested" in (folder / "exam/results/report.html").read_text(encoding="utf-8")


def test_a_file_that_is_no_gradebook_is_named(folder):
    assert (
        "class.csv: This is not" in run("grade", folder / "exam", "--gradebook", folder / "class.csv", status=2).stderr
    )


@pytest.mark.parametrize("comment", ["- good start", "+1 for the sketch (neat)", "@home", "=> see f(x)"])
def test_a_comment_that_moodle_has_goes_back_unchanged(folder, comment):
    sent = worksheet(folder)
    write(sent, sent.read_text(encoding="utf-8").replace("-,\n", f"-,{comment}\n").replace("Submitted", "- late"))
    grade(folder, submissions(folder), "--gradebook", sent)
    assert uploaded(folder, SHEET)[3] == csv_rows(sent)[3]


def test_an_unread_file_does_not_hold_up_a_namesake_whom_the_worksheet_tells_apart(tmp_path):
    twins = {"001": ("Sample Twin", "a@example.invalid"), "002": ("Sample Twin", "b@example.invalid")}
    folder = make_exam(tmp_path, twins)
    files = {
        "Sample Twin_31_assignsubmission_file/photo.jpg": PHOTO,
        "Sample Twin_32_assignsubmission_file/a.txt": answers(folder, "002", a1d=""),
    }
    students = grade(folder, download(folder, files), "--gradebook", worksheet(folder, people=twins))[0]
    assert students["001"]["waiting"] and uploaded(folder, SHEET)[2][4] == "7.50"


def test_an_anonymous_participants_number_is_not_called_a_students_id(folder):
    sent = download(folder, {"Participant_32_assignsubmission_file/a.txt": answers(folder, "002")})
    reason = str(grade(folder, sent)[1])
    assert "anonymous submission" in reason and "Unknown student" not in reason
    assert grade(folder, "--gradebook", worksheet(folder))[0]["002"]["points"] == 10


@pytest.mark.parametrize(
    ("attempts", "later_counts"),
    [
        ([("s1", 9), ("s1", 2), ("s2", 5)], True),
        ([("s1", 2), ("s2", 5), ("s1", 9)], False),
        ([("s1", 9), ("s1", 8), ("s2", 5), ("s3", 2)], False),
    ],
)
def test_of_two_attempts_in_one_minute_the_later_row_counts_unless_the_report_was_sorted(
    folder, attempts, later_counts
):
    run("generate", folder / "exam.yaml", "--variants", 2, "--out", folder / "exam", "--force", "--engine", "none")
    code, time = read_record(folder / "exam").code, "21 December 2026  1:59 PM"
    count = keys(folder)["2"]["problems"][0]["answers"][1]["value"]
    rows = ["Email address,State,Started on,Completed,Grade/10.00,Question 1,Response 1"]
    for at, (who, mark) in enumerate(attempts):
        response = f"part 1: 1; part 2: {count if at else 999}; part 3: 1; part 4:"
        rows.append(f"{who}@example.invalid,Finished,{time},{time},{mark}.00,[{code}-2-1],{response}")
    students = grade(folder, write(folder / "responses.csv", "\n".join(rows)))[0]
    assert (students.get("s1@example.invalid", {}).get("points") == 2.5) == later_counts

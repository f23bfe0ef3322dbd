import pytest

from grader.jobs.setting.handout import is_handout
from tests.fixed_problems import keys, run, write
from tests.lms.downloads import (
    CLASS,
    answers,
    csv_rows,
    download,
    entries,
    grade,
    group_worksheet,
    make_exam,
    uploaded,
    worksheet,
    write_rows,
)

GROUPS = ["Team_B", "Team A", "Team_B", "Team A"]
HEADER = ["group", "id", "paper"]


@pytest.fixture
def folder(tmp_path):
    """Stand-ins for the sheets, which say whose they are."""
    make_exam(tmp_path)
    for student in CLASS:
        write(tmp_path / f"exam/sheets/{student}.pdf", student)
    return tmp_path


def numbered(folder, count):
    run("generate", folder / "exam.yaml", "--variants", count, "--out", folder / "exam", "--force", "--engine", "none")
    for sheet, paper in keys(folder).items():
        write(folder / f"exam/sheets/{paper['file']}.pdf", sheet)


def hand_out(folder, *options, groups=GROUPS, status=0):
    sent = group_worksheet(folder, groups)
    arguments = ("--gradebook", sent, "--out", folder / "papers.zip", *options)
    return " ".join(run("handout", folder / "exam", *arguments, status=status).output.split())


def loose(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.glob("papers-groups/*")}


def test_without_ids_each_group_has_a_paper_and_there_is_no_zip_that_moodle_would_ignore(folder):
    run("handout", folder / "exam", "--gradebook", worksheet(folder), "--out", folder / "papers.zip")
    said = hand_out(folder)
    assert not (folder / "papers.zip").exists() and "Edit group settings" in said and "Upload" not in said
    assert loose(folder) == {"Team_A.pdf": "002", "Team_B.pdf": "001"}
    assert csv_rows(folder / "papers-groups.csv") == [HEADER, ["Team A", "", "002"], ["Team_B", "", "001"]]
    assert is_handout(folder / "papers-groups.csv") and is_handout(folder / "papers-groups/Team_A.pdf")


def test_ids_typed_into_the_table_make_the_zip(folder):
    hand_out(folder)
    address = "https://example.invalid/group/group.php?courseid=2&id=18"
    write(folder / "papers-groups.csv", f"group;id;paper\r\nTeam A;17;2\r\nTeam_B;{address};1\r\n")
    said = hand_out(folder)
    assert entries(folder / "papers.zip") == {
        "Team A_17_assignsubmission_file_paper.pdf": b"002",
        "Team B_18_assignsubmission_file_paper.pdf": b"001",
    }
    assert not (folder / "papers-groups").exists() and "another paper" not in said


def test_an_earlier_download_gives_ids_which_are_kept(folder):
    old = download(folder, {"Team B_5_assignsubmission_file/a.txt": "", "Other_6_assignsubmission_file/a.txt": ""})
    assert "no zip was made for: Team A." in hand_out(folder, "--group-ids", old)
    hand_out(folder)
    assert entries(folder / "papers.zip") == {"Team B_5_assignsubmission_file_paper.pdf": b"001"}
    assert loose(folder) == {"Team_A.pdf": "002"}


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([HEADER, ["Team A", "A-1"]], "not a group's id"),
        ([HEADER, ["Team A", "2"], ["Team_B", "2"]], "Two groups have the id 2"),
        ([HEADER, ["Team A", "2"], ["Team A", "3"]], "occurs twice"),
        ([["name", "team"], ["Sample", "A"]], "not the table of groups"),
    ],
)
def test_a_doubtful_table_is_refused_and_left_as_it_is(folder, rows, said):
    table = write_rows(folder / "papers-groups.csv", rows)
    assert said in hand_out(folder, status=2) and csv_rows(table) == rows


def test_a_download_of_an_individual_assignment_gives_no_ids(folder):
    old = download(folder, {"Sample Three_5_assignsubmission_file/a.txt": ""})
    assert "names none" in hand_out(folder, "--group-ids", old, status=2)


def test_a_folder_of_the_instructors_is_not_emptied(folder):
    write(folder / "papers-groups/mine.pdf", "mine")
    hand_out(folder, status=2)
    assert loose(folder) == {"mine.pdf": "mine"}


def test_changed_groups_and_students_without_one_are_named(folder):
    hand_out(folder)
    none = "Not a member of any group, so unable to make submissions."
    said = hand_out(folder, groups=[none, "Team A", "Team_B", "Default group"])
    assert "than last time: Team_B." in said and "no paper (1): 001" in said and "share one submission" in said


def test_numbered_sheets_go_round_the_groups(folder):
    numbered(folder, 2)
    hand_out(folder, groups=["A", "A", "B", "C"])
    assert loose(folder) == {"A.pdf": "1", "B.pdf": "2", "C.pdf": "1"}


@pytest.mark.parametrize("stated", ["", "student: 77\n", "name: Sample Three\n"])
def test_on_numbered_sheets_every_member_gets_the_groups_grade(folder, stated):
    numbered(folder, 2)
    count = keys(folder)["2"]["problems"][0]["answers"][1]["value"]
    # The group's id is also the participant number of somebody in the other group.
    sent = download(folder, {"Team B_32_assignsubmission_file/a.txt": f"{stated}variant: 2\n1b: {count}\n"})
    said = run("grade", folder / "exam", sent, "--gradebook", group_worksheet(folder, GROUPS)).output
    assert [row[5] for row in uploaded(folder, "moodle-worksheet.csv")[1:]] == ["2.50", "", "2.50", ""]
    feedback = entries(folder / "exam/results/upload/moodle-feedback.zip")
    assert list(feedback) == ["Team B_32_assignsubmission_file_feedback.pdf"] and "Check that" not in said


def test_an_anonymous_worksheets_participant_is_not_taken_for_the_group_with_that_id(folder):
    numbered(folder, 2)
    count = keys(folder)["2"]["problems"][0]["answers"][1]["value"]
    sent = download(folder, {"Team B_32_assignsubmission_file/a.txt": f"variant: 2\n1b: {count}\n"})
    rows = [[row[0], *row[3:]] for row in csv_rows(group_worksheet(folder, GROUPS))]
    grade(folder, sent, "--gradebook", write_rows(folder / "Grades.csv", rows))
    assert [row[3] for row in uploaded(folder, "moodle-worksheet.csv")[1:]] == ["2.50", "", "2.50", ""]


def test_a_groups_file_asks_for_the_worksheet(folder):
    sent = download(folder, {"Team A_1_assignsubmission_file/a.txt": answers(folder, "002")})
    assert "seems to be a group" in str(grade(folder, sent)[1])


@pytest.mark.parametrize("entry", ["group1_501_9001_a.txt", "work_12/Omada 1 (s1).txt"])
def test_a_group_in_another_lms_is_called_a_group(folder, entry):
    assert "does not tell its members" in str(grade(folder, download(folder, {entry: answers(folder, "002")}))[1])

import pytest

from grader.exams.roster import Student
from grader.lms.gradebook import read_gradebook
from grader.lms.teams import team_of, teams
from grader.submissions.identity.accounts import find_account
from tests.fixed_problems import write
from tests.lms.downloads import CLASS, group_worksheet, worksheet

STUDENTS = [Student(id, name, (email,)) for id, (name, email) in reversed(CLASS.items())]


def members(folder, groups, entry, language="en"):
    book = read_gradebook(group_worksheet(folder, groups, language))
    return team_of(find_account(f"{entry}_assignsubmission_file/a.txt")[0], teams(book, STUDENTS))


@pytest.mark.parametrize("language", ["en", "el"])
def test_members_are_sorted_by_id_whatever_the_rosters_order(tmp_path, language):
    book = read_gradebook(group_worksheet(tmp_path, ["B", "A", "B", "A"], language))
    assert teams(book, STUDENTS) == {"A": ("002", "004"), "B": ("001", "003")}


def test_an_individual_assignment_has_no_teams_even_with_a_profile_field_called_group(tmp_path):
    sent = worksheet(tmp_path)
    write(sent, sent.read_text(encoding="utf-8").replace("Status", "Group,Status").replace("Submitted", "A,Submitted"))
    assert teams(read_gradebook(sent), STUDENTS) == teams(None, STUDENTS) == {}


def test_the_group_is_found_in_a_worksheet_whose_columns_were_moved(tmp_path):
    sent = write(tmp_path / "Grades.csv", "GRADE,GROUP,STATUS,FULL NAME,IDENTIFIER\n,A,,Sample Three,Participant 3\n")
    assert teams(read_gradebook(sent), STUDENTS) == {"A": ("003",)}


@pytest.mark.parametrize(
    ("group", "entry"),
    [
        ("Lab_1: Ann's", "Lab 1 Anns_7"),
        ("R&D", "Ramp;D_7"),
        ("R&amp;D", "Ramp;D_7"),
        ("Ομάδα 1/2", "Ομάδα 12_7"),
        ("11", "11_7"),
        ("Default group", "Default group"),
        ("Προεπιλεγμένη ομάδα", "Default group"),
    ],
)
def test_a_group_is_found_as_moodle_spells_it_in_a_download(tmp_path, group, entry):
    assert members(tmp_path, [group, "1.1", group, "1.1"], entry) == ("001", "003")


def test_groups_that_a_download_spells_alike_are_not_guessed(tmp_path):
    assert members(tmp_path, ["A_1", "A 1", "B", "B"], "A 1_7") == ()


def test_students_who_cannot_submit_are_no_group(tmp_path):
    none = "Not a member of any group, so unable to make submissions."
    several = "Μέλος περισσότερων από μία ομάδων, οπότε δεν είναι σε θέση να υποβάλει εργασίες."
    assert teams(read_gradebook(group_worksheet(tmp_path, [none, none, several, "A"])), STUDENTS) == {"A": ("004",)}

import pytest

from tests.fixed_problems import run, write
from tests.lms.downloads import PHOTO, answers, download, grade, make_exam, uploaded

GRADES = "canvas-gradebook.csv"
EXPORT = """Student;ID;SIS User ID;SIS Login ID;Section;Notes;HW1 (7001);Midterm (7002);Current Score
;;;;;;;Manual Posting;
    Points Possible;;;;;;5,00;40,00;(read only)
Ένα, Δείγμα;501;001;s1;A;x;4,50;;90
Two, Nickname;502;002;s2;A;;3,00;;60
Three, Sample;503;003;s3;A;;;;0
Four, Sample;504;004;s4;A;;;EX;0
Student, Test;599;;abc;A;;;;0
"""


@pytest.fixture
def folder(tmp_path):
    make_exam(tmp_path)
    files = {
        "έναδείγμα_501_9001_answers.txt": answers(tmp_path, "001"),
        "twonickname_LATE_502_9007_answers-1.txt": answers(tmp_path, "002", a1d=""),
        "threesample_503_9010_photo.jpg": PHOTO,
        "foursample_504_9011_a.txt": answers(tmp_path, "004"),
    }
    download(tmp_path, files)
    return tmp_path


def graded(folder, export=EXPORT, *options):
    return grade(folder, folder / "download.zip", "--gradebook", write(folder / "export.csv", export), *options)


def test_the_import_holds_one_assignment_and_only_those_with_a_grade(folder):
    students, _, said = graded(folder)
    assert uploaded(folder, GRADES) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Midterm (7002)"],
        ["    Points Possible", "", "", "", "", "40.00"],
        ["Ένα, Δείγμα", "501", "001", "s1", "A", "40.00"],
        ["Two, Nickname", "502", "002", "s2", "A", "30.00"],
        ["Four, Sample", "504", "004", "s4", "A", "EX"],
    ]
    assert students["003"]["waiting"] and "Grades > Import" in said


def test_the_gradebook_is_asked_for(folder):
    assert "--gradebook" in grade(folder, folder / "download.zip")[2]


def test_an_unclear_assignment_is_asked_for_and_then_remembered(folder):
    assert "HW1 (7001); Midterm (7002)" in graded(folder, EXPORT.replace("4,50;;", "4,50;1;"))[2]
    assert not (folder / "exam/results/upload" / GRADES).exists()
    assert "Did you mean 'HW1 (7001)'" in run("grade", folder / "exam", "--grade-column", "HW1 700", status=2).stderr
    grade(folder, "--grade-column", "hw1")
    grade(folder)
    assert [row[-1] for row in uploaded(folder, GRADES)[:4]] == ["HW1 (7001)", "5.00", "5.00", "3.75"]


@pytest.mark.parametrize("points", ["", "0,00", "n/a"])
def test_an_assignments_maximum_is_never_assumed(folder, points):
    export = write(folder / "export.csv", EXPORT.replace("40,00", points))
    assert "no points for 'Midterm (7002)'" in run("grade", folder / "exam", "--gradebook", export, status=2).stderr


def test_a_course_without_assignments_gets_a_new_one(folder):
    graded(folder, 'Student,ID,Section,Final Score\n"Ένα, Δείγμα",501,A,\n')
    assert [row[-1] for row in uploaded(folder, GRADES)] == ["Test", "10.00", "10.00"]


def test_a_gradebook_with_split_names_begins_with_lastname_and_keeps_its_cells(folder):
    graded(folder, "\ufeffLastName,FirstName,ID,SIS User ID,SIS Login ID,Section\nΈνα,Δείγμα,501,001,+s1,- none -\n")
    lines = (folder / "exam/results/upload" / GRADES).read_bytes().decode().splitlines()
    assert lines[0].startswith("LastName,FirstName,ID,") and lines[2] == "Ένα,Δείγμα,501,001,+s1,- none -,10.00"

from fractions import Fraction

import pytest
from xlsxwriter import Workbook

from grader.course.marks_table import read_marks
from grader.course.model import MarksColumn
from grader.errors import InputError
from grader.exams.roster import Student
from grader.submissions.identity.directory import Directory
from tests.fixed_problems import write

ROSTER = Directory([Student("0101", "Anna Alpha"), Student("0102", "Ben Beta")])


def read(path, heading="Βαθμός", worksheets=()):
    return read_marks(path, MarksColumn(heading, Fraction(20), worksheets), ROSTER)


def marks(path, **settings):
    return {each.label: each.earned and each.earned.points for each in read(path, **settings).entrants}


@pytest.mark.parametrize(
    ("cell", "points"),
    [("12,5", 12.5), ("12.5", 12.5), ("0", 0), ("15/20", 15), ("75 %", 15), ("7½", 7.5), (" 20 ", 20)]
    + [(text, None) for text in ("absent", "ΑΠΩΝ", "Απούσα.", "δεν προσήλθε", "n/a", "(απ.)", "-")],
)
def test_a_cell_as_people_type_it(tmp_path, cell, points):
    assert marks(write(tmp_path / "t.csv", f"Α.Μ.;ΒΑΘΜΟΣ\n101;{cell}\n102;\n")) == {"101": points}


@pytest.mark.parametrize(
    "cell",
    ["21", "-1", "7/10", "120%", "1 2", "καλά", "απαλλαγή", "3-Μαρ", "#REF!", "#N/A", "absent?", "?", "=B1", "1e99"],
)
def test_a_cell_that_is_no_mark_is_never_a_zero(tmp_path, cell):
    with pytest.raises(InputError, match=r"t\.csv: Cell B3: "):
        read(write(tmp_path / "t.csv", f"ΑΜ;Βαθμός\n101;12\n102;{cell}\n"))


@pytest.mark.parametrize(
    "text",
    [
        "Βαθμός\n\nΑ/Α;ΑΜ;Επώνυμο;Όνομα;Βαθμός (άριστα 20)\n1;101;Alpha;Anna;12\n2;102;Beta;Ben;8\n;Μέσος όρος;;;10\n",
        "ΑΜ;Εργαστήριο;\n;Παρουσίες;Βαθμός\n101;5;12\n102;6;8\n",
        "Matrikel;Βαθμός\n101;12\n102;8\n",
        "Student,ID,SIS User ID,Βαθμός (77)\nPoints Possible,,,20\nAnna Alpha,9001,101,12\nBen Beta,9002,102,8\n",
        "ΑΜ;Βαθμός\n101;12\nΑΜ;Βαθμός\n102;8\n",
    ],
)
def test_the_columns_are_found_in_any_layout(tmp_path, text):
    assert marks(write(tmp_path / "t.csv", text)) == {"101": 12, "102": 8}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("ΑΜ,Βαθμός\n101,12,5\n102,8\n", "decimal comma"),
        ("ΑΜ,Βαθμοί\n101,12\n", "Did you mean 'Βαθμοί'"),
        ("ΑΜ,Βαθμός,Βαθμός\n101,12,3\n", "second column"),
        ("Α/Α,Βαθμός\n1,12\n2,3\n", "whose the marks are"),
        ("", "t.csv"),
    ],
)
def test_a_table_that_cannot_be_read_is_refused(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        read(write(tmp_path / "t.csv", text))


def test_a_mark_without_a_student_and_marks_on_a_smaller_scale_are_warned_of(tmp_path):
    warnings = read(write(tmp_path / "t.csv", "ΑΜ;Βαθμός\n101;9\n;7\n102;10\n103;4\n")).warnings
    assert "Cell B3" in str(warnings[0])
    assert "is 10 of 20" in str(warnings[1])


def test_of_several_worksheets_none_is_guessed(tmp_path):
    with Workbook(path := tmp_path / "t.xlsx") as book:
        for name, row in {"Monday": (101, 40 / 3), "Friday": (102, 8), "Last year": (101, 2)}.items():
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ("ΑΜ", "Βαθμός"))
            sheet.write_row(1, 0, row)
    with pytest.raises(InputError, match="Monday, Friday, Last year"):
        read(path)
    assert marks(path, worksheets=("Monday", "friday")) == {"101": Fraction(40, 3), "102": 8}

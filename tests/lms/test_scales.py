import pytest

from grader.exams.settings import Scale
from grader.lms.scales import item_for, items_in, thresholds
from tests.fixed_problems import write
from tests.lms.downloads import answers, csv_rows, grade, make_exam, uploaded, worksheet, write_rows

NUMBERS = "   ".join(map(str, range(11)))


@pytest.mark.parametrize(
    ("cell", "pass_mark", "expected"),
    [
        ("No\nYes", 5, {0: "No", 4.9: "No", 5: "Yes", 10: "Yes"}),
        ("1   2", 6, {5.9: "1", 6: "2"}),
        ("Not yet    Good    Very good", 5, {4.9: "Not yet", 5: "Good", 7.4: "Good", 7.5: "Very good"}),
        ("F   D   C   B   A", 6, {5.9: "F", 6: "D", 6.9: "D", 7: "C", 8: "B", 9: "A", 10: "A"}),
        ("5   4   3   2   1", 6, {0: "5", 6: "4", 10: "1"}),
        (NUMBERS, 5, {0.4: "0", 0.5: "1", 4.9: "4", 5: "5", 7.4: "7", 7.5: "8", 10: "10"}),
        ("1   2   3   4   5", 5, {0: "1", 4.9: "2", 5: "3", 7: "4", 9: "5"}),
        ("5   7,5   10", 5, {4.9: "", 5: "5", 7: "7,5"}),
        ("Done", 5, {4.9: "", 5: "Done"}),
    ],
)
def test_a_grade_earns_an_item_on_its_own_side_of_the_pass_mark(cell, pass_mark, expected):
    steps = thresholds(items_in(cell), Scale(pass_mark=pass_mark))
    assert {value: item_for(value, steps) for value in expected} == expected


@pytest.mark.parametrize(("language", "title"), [("en", "Scale"), ("el", "Κλίμακα")])
def test_the_worksheet_gets_the_items_exactly_as_moodle_spells_them(tmp_path, language, title):
    folder = make_exam(tmp_path)
    header, *rows = csv_rows(worksheet(folder, language))
    rows = [[*row[:5], "- -    +/-    + (καλά)", *row[6:]] for row in rows]
    sent = write_rows(folder / "Grades.csv", [[*header[:5], title, *header[6:]], *rows])
    write(folder / "exam/overrides.yaml", "students: {002: {adjust: -5}, 003: {adjust: -5.1}}")
    files = [write(folder / f"{student}.txt", answers(folder, student)) for student in ("001", "002", "003")]
    said = grade(folder, *files, "--gradebook", sent)[2]
    assert [row[4] for row in uploaded(folder, "moodle-worksheet.csv")[1:]] == ["+ (καλά)", "+/-", "- -", ""]
    assert "+/- ≥ 5; + (καλά) ≥ 7.5" in " ".join(said.split())

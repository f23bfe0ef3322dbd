from datetime import datetime

import pytest
from xlsxwriter import Workbook

from grader.submissions.online.terms import Extension
from tests.fixed_problems import run
from tests.online.homework import at, opened

EXTENSIONS = {"001": Extension(at("2027-01-18 20:00+02:00")), "003": Extension(at("2027-02-01 23:59:59+02:00"), 30)}


@pytest.fixture
def inbox(tmp_path):
    return opened(tmp_path, deadline=at("2027-01-15 20:00+02:00"), time_limit=60)


def give(inbox, option, text, encoding="utf-8", status=0):
    path = inbox.folder.parent / "table.csv"
    path.write_bytes(text.replace("|", "\r\n").encode(encoding))
    return run("open", inbox.folder, option, path, status=status).stderr


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,deadline,extra minutes|001,2027-01-18 20:00,|003,2027-02-01,30", "utf-8"),
        ("Παρατάσεις;;||Α.Μ.;Νέα προθεσμία;Επιπλέον λεπτά|1;18/1/2027 8:00 μμ;||3;1/2/2027;30|Ο Διδάσκων;;", "cp1253"),
        ("E-mail\tUntil\tExtra time (hours)|Anna@Example.invalid\t18 Jan 2027 20:00\t|003\t1-Feb-27\t0,5", "utf-16"),
        ("ΟΝΟΜΑΤΕΠΩΝΥΜΟ;ΗΜΕΡΟΜΗΝΙΑ;ΩΡΑ;ΛΕΠΤΑ|Sample Anna;18.1.2027;20:00;|ΔΕΙΓΜΑ ΧΑΡΑ;1.2.2027;;30", "cp1253"),
        ("student_id,due_date,extraMinutes|1.0,46405.8333333,|002,,|3.0,46419,30.0|Total,,30", "utf-8-sig"),
        ("id,date,days,deadline,minutes|001,2/1/2027,3,,|003,3/1/2027,,2027-02-01,0:30", "utf-8"),
    ],
)
def test_untidy_extensions_give_the_clean_result(inbox, text, encoding):
    give(inbox, "--extensions", text, encoding)
    assert inbox.extensions() == EXTENSIONS


def test_extensions_come_from_a_workbooks_date_cells(inbox, tmp_path):
    with Workbook(tmp_path / "e.xlsx", {"default_date_format": "m/d/yy"}) as book:
        book.add_worksheet().write(0, 0, "Notes")
        sheet = book.add_worksheet()
        rows = [("ΑΜ", "Παράταση έως", "Λεπτά"), (1, datetime(2027, 1, 18, 20)), (3, datetime(2027, 2, 1), 30)]
        for number, row in enumerate(rows, 2):
            sheet.write_row(number, 1, row)
    run("open", inbox.folder, "--extensions", tmp_path / "e.xlsx")
    assert inbox.extensions() == EXTENSIONS


def test_a_blank_cell_keeps_an_extension_and_a_dash_takes_it_away(inbox):
    give(inbox, "--extensions", "id,deadline,extra attempts|001,2027-01-18 20:00,1|002,2027-01-18,")
    give(inbox, "--extensions", "id,deadline,extra attempts|001,,2|002,-,")
    assert inbox.extensions() == {"001": Extension(at("2027-01-18 20:00+02:00"), attempts=2)}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,group|001,A|002,B|003,A|004,B", "utf-8"),
        ("Α/Α;ΑΕΜ;Επώνυμο;Ομάδα|1;1;Sample;Α|2;2;Sample;Β|3;3;Δείγμα;a|4;4;Sample;β", "cp1253"),
        ("Team,Member 1,Member 2,Member 3|A,1,chara@example.invalid,|B,002,004,-", "utf-8"),
        ("Ομάδα;Μέλη|1;001, 003|2;Ben Sample / Dan Sample", "cp1253"),
        ("1ο μέλος;2ο μέλος|1;3|2;4", "utf-8"),
        ("Group,Member 1 Firstname,Member 1 ID Number,Member 2 ID Number|A,Anna,001,003|B,Ben,002,004", "utf-8"),
    ],
)
def test_untidy_teams_give_the_clean_result(inbox, text, encoding):
    give(inbox, "--groups", text, encoding)
    assert [team.members for team in inbox.teams()] == [("001", "003"), ("002", "004")]


def test_students_without_a_team_are_not_one_team(inbox):
    assert "work alone: 5" in give(inbox, "--groups", "id,team|001,A|002,A|003,N/A|004,")
    assert [team.members for team in inbox.teams()] == [("001", "002")]


@pytest.mark.parametrize(
    ("option", "text", "cause"),
    [
        (
            "--extensions",
            "id,deadline|001,2027-01-18|009,2027-01-18",
            "Row 3: No student of this exam is known as '009'",
        ),
        ("--extensions", "id,deadline|001,1/2/2027|002,1/18/2027", "Row 3: Extension until: '1/18/2027' is not a date"),
        ("--extensions", "id,extension|001,2", "'2' is not a date"),
        ("--extensions", "id,deadline|001,2027-01-18|1,2027-01-19", "also in row 2"),
        ("--extensions", "id,email,days|001,ben@example.invalid,2", "name two students"),
        ("--extensions", "id,deadline,new deadline|001,2027-01-15,2027-01-18", "seem to hold the same"),
        ("--extensions", "id,attempts|001,2", "all the attempts or the extra ones"),
        ("--extensions", "id,extra time (%)|001,25", "not a length of time"),
        ("--extensions", "id,deadline|001,18/1/2027, 20:00", "more cells"),
        ("--extensions", "001,2027-01-18", "needs the heading"),
        ("--extensions", "", "no rows"),
        ("--extensions", "id,deadline|001,|002,", "gives nobody an extension"),
        ("--groups", "id,team|001,A|002,|003,B|004,", "merged"),
        ("--groups", "id,team|001,A|002,A|001,B", "also in row 2"),
        ("--groups", "id,name|001,Anna Sample", "needs the headings"),
        ("--groups", "id,team|001,#REF!|002,#REF!", "a spreadsheet's error"),
        ("--groups", "id,team|001,A|002,A|003,#N/A", "a spreadsheet's error"),
        ("--groups", "members|001 009", "known as '001 009'"),
    ],
)
def test_a_doubtful_table_changes_nothing_and_names_its_cause(inbox, option, text, cause):
    before = inbox.setup()
    assert cause in give(inbox, option, text, status=2)
    assert inbox.setup() == before


def test_what_may_be_a_slip_is_warned_of(inbox):
    told = give(inbox, "--extensions", "id,name,deadline,bonus|003,Ben Sample,18/1/2027 0:00,2|001,,2026-01-18,")
    for warning in ("id is that of 003", "very start of that day", "not used: bonus", "before the class's deadline"):
        assert warning in told

import pytest

from grader.errors import InputError
from grader.exams.roster import Student, read_roster
from tests.submissions.samples import ods, xlsx

MAIL = "s1@example.invalid"


@pytest.fixture
def roster(tmp_path):
    def read(content, **columns):
        (tmp_path / "class.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(tmp_path / "class.csv", **columns)

    return read


@pytest.mark.parametrize(
    "content",
    [
        "id,name\n0012,Δείγμα Ένα",
        "Name,Student ID\n\n Δείγμα  Ένα , 0012\n,\n",
        "student,name\n0012,Δείγμα Ένα",
        "Φοιτητής,ΑΕΜ\nΔείγμα Ένα,0012",
        "Τμήμα Α, 2026\n\nΑ/Α;Α.Μ.;ΕΠΩΝΥΜΟ;ΟΝΟΜΑ;Όνομα πατρός\n1;0012;Δείγμα;Ένα;Τρία".encode("cp1253"),
        "AM\tΟνοματεπώνυμο\r\n0012\tΔείγμα Ένα".encode("utf-16"),
        "Surname,Name,Αριθμός Μητρώου (ΑΜ)\nΔείγμα,Ένα,0012",
        "0012,Δείγμα Ένα",
        "id,name\n0012,Δείγμα Ένα\nid,name\nΣύνολο: 1,",
        xlsx(Notes=[["Sample"]], Class=[["Title"], [], ["ΑΜ", "Ονοματεπώνυμο"], [(12, "0000"), "Δείγμα Ένα"]]),
        ods([["id", "name"], ["0012", "Δείγμα Ένα"]]),
    ],
    ids=range(11),
)
def test_any_spreadsheet_gives_the_same_student(roster, content):
    assert roster(content).students == (Student("0012", "Δείγμα Ένα"),)


@pytest.mark.parametrize(
    ("content", "student"),
    [
        (f'\ufeff"First name","Last name","Email address",Groups\nSample,One,{MAIL},', Student(MAIL, "Sample One")),
        (
            f'Αναγνωριστικό,"Πλήρες όνομα","Διεύθυνση ηλε.ταχυδρομείου",Βαθμός\nΣυμμετέχων5,"Sample One",{MAIL},',
            Student(MAIL, "Sample One"),
        ),
        (
            f'"First name","Last name","ID number",Institution,"Email address"\nSample,One,1001,,{MAIL}',
            Student("1001", "Sample One", (MAIL,)),
        ),
        (f"First name,Last name,ID number,Email address\nSample,One,,{MAIL}", Student(MAIL, "Sample One")),
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,HW1 (7001)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"
            '"One, Sample",501,1001,s1,A,7.5\n"Student, Test",599,,5f3a,A,',
            Student("1001", "One, Sample", ("s1", "canvas:501")),
        ),
        ("Student,ID,Section,HW1\nSample One,501,A,", Student("501", "Sample One", ("canvas:501",))),
        ("LastName,FirstName,ID,Section,HW1\nOne,Sample,501,A,", Student("501", "One Sample", ("canvas:501",))),
        (
            f"Sample course\n\nΕπώνυμο,Όνομα,Αριθμός Μητρώου,Όνομα χρήστη,e-mail\n\nOne,Sample,1001,s.one,{MAIL}",
            Student("1001", "One Sample", (MAIL, "s.one")),
        ),
    ],
)
def test_an_lms_export_is_read_unedited(roster, content, student):
    assert roster(content).students == (student,)


def test_a_student_without_a_number_is_known_by_address_with_a_warning(roster):
    read = roster(f"ID number,Email address\n1002,s2@example.invalid\n,{MAIL}")
    assert [student.id for student in read.students] == ["1002", MAIL]
    assert "Line 3" in str(read.warnings[0])


@pytest.mark.parametrize("columns", [("Ticket", ["Called"]), ("ticket", ["CALLED"]), ("B", ["A"]), ("2", ["1"])])
def test_options_name_the_columns(roster, columns):
    read = roster("Called,Ticket\nSample One,0012", id_column=columns[0], name_columns=columns[1])
    assert read.students == (Student("0012", "Sample One"),)


def test_ids_that_differ_only_in_zeros_or_case_are_two_students_with_a_warning(roster):
    read = roster("id\n07\n7\nab\nAB")
    assert (len(read.students), len(read.warnings)) == (4, 2)


def test_an_unquoted_comma_in_the_last_column_stays_in_the_name(roster):
    assert roster("id,name\n1,One, Sample\n2,Two").students[0].name == "One, Sample"


@pytest.mark.parametrize(
    ("content", "columns", "error"),
    [
        ("", {}, "no students"),
        ("id,name\n", {}, "no students"),
        ("id,name\n1,A\n\n1,B", {}, "line 4: The id '1' is already in line 2"),
        (f"id,name,email\n1,A,\n,B,{MAIL}", {}, "line 3: .*empty id"),
        (f"id,name,email\n,B,{MAIL}", {"id_column": "id"}, "line 2: .*empty id"),
        ("name,id\nOne, Sample,1", {}, "line 2: .*more cells"),
        ("id;name\n1,11520E+12;A", {}, "line 2: A spreadsheet turned"),
        ('id,name\n"1\n2",A', {}, "line 2: An id must be one line"),
        ("Called,Ticket\nA,1", {}, "line 1: .*Called, Ticket.*--id-column"),
        ("Identifier,Full name\nParticipant 3,A", {}, "--id-column"),
        ("1,0012,Sample One", {}, "--id-column"),
        ("Called,Ticket\nA,1", {"id_column": "Tiket"}, "Did you mean 'Ticket'"),
    ],
)
def test_a_faulty_roster_is_refused_with_the_line_and_the_remedy(roster, content, columns, error):
    with pytest.raises(InputError, match=f"class.csv.*{error}"):
        roster(content, **columns)


def said(read):
    return "\n".join(map(str, read.warnings))


@pytest.mark.parametrize(
    ("header", "stays", "leaves"),
    [
        ("Status", "Enrolled", "Dropped"),
        ("Enrollment status", "Active", "Withdrawn"),
        ("Status", "Submitted for grading - Graded", "Suspended"),
        ("Κατάσταση", "Ενεργός", "ΔΙΑΓΡΑΜΜΕΝΟΣ"),
        ("Κατάσταση φοιτητή", "Εγγεγραμμένη", "Σε αναστολή"),
        ("Κατάσταση", "", "Μη ενεργός"),
        ("Roles", '"Student, Teaching assistant"', "Non-editing teacher"),
        ("Role", "Learner", "TA"),
        ("Ρόλος", "Φοιτήτρια", "Διδάσκων"),
        ("Active", "yes", "no"),
    ],
)
def test_staff_and_students_who_left_get_a_note_and_no_paper(roster, header, stays, leaves):
    read = roster(f"id,name,{header}\n1,Sample One,{stays}\n2,Sample Two,{leaves}\n,Sample Three,{leaves}")
    assert read.students == (Student("1", "Sample One"),)
    assert f"{leaves}': 2 Sample Two" in said(read) and "Sample Three" in said(read)


@pytest.mark.parametrize(
    "below",
    [
        ";Ο Διδάσκων;",
        ";;Η Διδάσκουσα\n;;Δείγμα Δύο",
        "Signature: ______;;",
        ";Αθήνα, 12/6/2026;",
        ";12/06/2026;",
        ";……;",
    ],
)
def test_a_signature_or_a_date_below_the_list_is_no_student(roster, below):
    read = roster(f"Α/Α;ΑΜ;Ονοματεπώνυμο\n1;1001;Δείγμα Ένα\n{below}")
    assert read.students == (Student("1001", "Δείγμα Ένα"),) and "Line 3" in said(read)


def test_a_student_with_a_name_like_a_closing_line_stays(roster):
    read = roster("username,name\ns1,Sample One\npage,Sample Page\nsample,Page Sample\nlast,Sample Last")
    assert [student.id for student in read.students] == ["s1", "page", "sample", "last"]


def test_without_a_role_column_a_teacher_is_only_pointed_out(roster):
    read = roster(f"First name,Last name,Email address\nSample,One,{MAIL}\nTeacher,Sample,t@example.invalid")
    assert len(read.students) == 2 and "--remove t@example.invalid" in said(read) and MAIL not in said(read)


def test_a_student_in_two_sections_is_one_student(roster):
    read = roster("id,name,status\n1,Sample One,Dropped\n1,Sample One,\n1,SAMPLE ONE,Active")
    assert read.students == (Student("1", "Sample One"),) and "Dropped" not in said(read)


@pytest.mark.parametrize("columns", [("2", ["3"]), ("B", ["C"])])
def test_a_cell_that_equals_a_columns_number_or_letter_is_no_header(roster, columns):
    text = "No,Ticket,Called,Room\n1,1001,Sample One,A\n2,1002,Sample Two,B\n3,1003,Sample Three,C"
    read = roster(text, id_column=columns[0], name_columns=columns[1])
    assert [student.id for student in read.students] == ["1001", "1002", "1003"]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Νίκος Δείγμας", "mac-greek"),
        ("ΔΕΙΓΜΑ ΑΝΝΑ", "mac-greek"),
        ("Άννα Δείγμα", "cp1253"),
        ("Άννα Δείγμα", "iso8859-7"),
        ("ΔΕΙΓΜΑ ΑΝΝΑ", "cp1253"),
        ("ΔΕΊΓΜΑ ΝΊΚΟΣ", "cp1253"),
        ("Δειγμα Νικος", "cp1253"),
        ("Δείγμα Νίκος", "cp737"),
        ("Łukasz Vzorový Dvořák", "cp1250"),
        ("José Müster", "mac-roman"),
        ("José Müster", "cp1252"),
        ("Иван Примеров", "cp1251"),
        ("Ольга Образцова", "cp1251"),
    ],
)
def test_a_guessed_encoding_gives_the_name_and_a_notice(roster, name, encoding):
    read = roster(f"id;name\n1;{name}".encode(encoding))
    assert read.students[0].name == name and "guessed" in said(read) and name in said(read)
    assert not roster(f"id;name\n1;{name}").warnings


@pytest.mark.parametrize(
    "content",
    [
        f"OrgDefinedId,Username,Last Name,First Name,Email\n#1001,#s1,Sample,One,{MAIL}",
        f"Name,SID,Email,Role\nSample One,1001,{MAIL},Student",
    ],
)
def test_brightspace_and_gradescope_give_their_student_number(roster, content):
    (student,) = roster(content).students
    assert (student.id, student.name, student.aliases[0]) == ("1001", "Sample One", MAIL)


@pytest.mark.parametrize(
    ("header", "cell", "printed"),
    [
        ("Διάρκεια", "3 ώρες", "3 ώρες"),
        ("Extra time", "30 minutes", "2 hours + 30 minutes"),
        ("Extra time (min)", "30", "2 hours + 30 min"),
        ("Extra time", "no", "2 hours"),
        ("Extra time", "yes", "2 hours"),
        ("Duration,Started", "9 mins,today", "2 hours"),
    ],
)
def test_a_column_gives_a_student_more_time(roster, header, cell, printed):
    assert roster(f"id,{header}\n1,{cell}").students[0].time_allowed("2 hours") == printed

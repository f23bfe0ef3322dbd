import pytest

from grader.errors import InputError
from grader.lms.gradebook import read_gradebook
from tests.fixed_problems import write


@pytest.mark.parametrize(
    ("header", "said"),
    [
        ("ID,SIS User ID,SIS Login ID,Section,Midterm (7001)", "Canvas, but its column 'Student"),
        ("Student,SIS User ID,SIS Login ID,Section,Midterm (7001)", "Canvas, but its column 'ID'"),
        ("Student,ID,SIS User ID,SIS Login ID,Midterm (7001)", "Canvas, but its column 'Section'"),
        ("LastName,ID,SIS User ID,SIS Login ID,Section", "Canvas, but its column 'FirstName'"),
        ("Full name,Email address,Username,Grade,Last modified (grade)", "Moodle, but its column 'Identifier"),
        ("Identifier,Email address,Username,Status,Last modified (grade)", "Moodle, but its column 'Grade"),
        ("First name,Last name,Username,Course total,Last downloaded from this course", "This is not"),
        ("OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator", "This is not"),
        ("Last Name,First Name,Username,Student ID,Last Access", "This is not"),
    ],
)
def test_another_lmss_file_is_never_taken_for_eclasss_list(tmp_path, header, said):
    with pytest.raises(InputError, match=said):
        read_gradebook(write(tmp_path / "grades.csv", f"{header}\n501,1001,s1,A,B\n"))

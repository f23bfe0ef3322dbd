"""The workbook, the registry's table, the uploads and the report, of courses whose marks come from a table."""

import csv
import html
import io
import re
from datetime import UTC, datetime, timedelta

import pytest

from grader.files.spreadsheets import read_tables
from grader.jobs.course.files import write_course_files
from grader.jobs.course.grades import course_grades
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Terms
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.course.test_course_grades import Term
from tests.fixed_problems import SPLICE, contents, run, write
from tests.web.visitor import Visitor

PEOPLE = [("0101", "Anna Alpha"), ("0102", "Ben Beta"), ("0103", "Cleo Gamma")]
ROSTER = "id,name,email\n" + "".join(f"{id},{name},s{id}@example.invalid\n" for id, name in PEOPLE)
WORKSHEET = "Identifier,Full name,Email address,Grade,Maximum Grade,Last modified (grade),Feedback comments\n"
CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,Total (7)\n    Points Possible,,,,,{top}\n"


def listed(header, row):
    return header + "".join(row.format(id=id, name=name) + "\n" for id, name in PEOPLE)


def worksheet(top):
    return listed(WORKSHEET, f"Participant 1{{id}},{{name}},s{{id}}@example.invalid,,{top},-,")


def canvas(top, grade=""):
    return listed(CANVAS.format(top=top), "{name},5{id},{id},s{id},A," + grade)


MOODLE = listed("First name,Email address\n", "{name},s{id}@example.invalid")
ECLASS = listed("ΑΜ,Username\n", "{id},s{id}")


def column(name):
    return f"{{file: marks.csv, column: {name}, max: 10}}"


def course(home, marks, text, *options):
    """`marks` has each column's marks, in the roster's order."""
    rows = [["id", *marks], *zip((id for id, _ in PEOPLE), *marks.values(), strict=True)]
    write(home / "marks.csv", "".join(",".join(map(str, row)) + "\n" for row in rows))
    write(home / "class.csv", ROSTER)
    return run("course", write(home / "course.yaml", f"roster: class.csv\n{text}"), *options)


def cells(home, file, sheet=0):
    return [list(row.cells) for row in read_tables(home / "course-results" / file)[sheet].rows]


def csv_rows(home, file):
    return list(csv.reader(io.StringIO((home / "course-results" / file).read_text(encoding="utf-8-sig"))))


def section(home, name):
    page = (home / "course-results/report.html").read_text(encoding="utf-8")
    markup = re.sub(r"(?s)<svg.*?</svg>", "", page.partition(f'<h2 id="{name}">')[2].partition("<h2")[0])
    return " ".join(html.unescape(re.sub(r"<.*?>", " ", markup)).split())


EDGES = {"A": (4.949, 4.95, 4.999)}
ONE = f"parts: [{{name: all, marks: {column('A')}, weight: 1}}]\n"


def test_totals_at_the_pass_mark_agree_on_the_page_in_the_workbook_and_in_the_table(tmp_path):
    course(tmp_path, EDGES, ONE)
    assert [row[2:4] for row in csv_rows(tmp_path, "grades.csv")[1:]] == [["4.9", "no"], ["5", "yes"], ["5", "yes"]]
    assert [(row[0], row[2], row[3], row[7]) for row in cells(tmp_path, "grades.xlsx")[1:]] == [
        ("0101", "4.9", "Failed", "4.949"),
        ("0102", "5", "Passed", "4.95"),
        ("0103", "5", "Passed", "4.999"),
    ]
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    shown = re.findall(
        r">([\d.]+)</td>\s*<td.*<strong>(.*)</strong></td>\s*<td>(\w+)", instructor.get("/course/course.yaml")
    )
    assert shown == [("4.949", "4.9", "Failed"), ("4.95", "5", "Passed"), ("4.999", "5", "Passed")]
    assert "= 4.949 → 4.9" in instructor.get("/course-student/course.yaml?id=0101")
    assert "<b>2</b>passed" in instructor.get("/course-report/course.yaml")
    assert re.findall(r"01\d\d", section(tmp_path, "behind")) == ["0101"]


@pytest.mark.parametrize(
    ("gradebook", "file", "at", "expected"),
    [
        (worksheet(10), "moodle-worksheet.csv", 3, [4.9, 5, 5]),
        (worksheet(100), "moodle-worksheet.csv", 3, [49, 50, 50]),
        (
            worksheet('"Fail\nPass"').replace("Maximum Grade", "Scale"),
            "moodle-worksheet.csv",
            3,
            ["Fail", "Pass", "Pass"],
        ),
        (MOODLE, "moodle-gradebook.csv", 1, [4.9, 5, 5]),
        (canvas(10), "canvas-gradebook.csv", 5, [4.9, 5, 5]),
        (canvas(1), "canvas-gradebook.csv", 5, [0.49, 0.5, 0.5]),
        (ECLASS, "eclass-gradebook.xlsx", 5, [4.9, 5, 5]),
        (listed("ΑΜ,Username,Date\n", "{id},s{id},1/6/2027"), "eclass-grades.xlsx", 1, [4.9, 5, 5]),
    ],
)
def test_totals_at_the_pass_mark_agree_in_every_upload(tmp_path, gradebook, file, at, expected):
    course(tmp_path, EDGES, ONE, "--gradebook", write(tmp_path / "lms/book.csv", gradebook))
    found = [row[at] for row in cells(tmp_path, f"upload/{file}")[-3:]]
    assert [text if text.isalpha() else float(text) for text in found] == expected


MARKS = {"H1": (8, 6, ""), "H2": (4, "", 9), "H3": (10, 2, 7), "June": (6, 2, 3.999), "Sept": ("", 7, "")}
FULL = f"""parts:
  - {{name: homework, marks: [{column("H1")}, {column("H2")}, {column("H3")}], best: 2, weight: 40}}
  - {{name: final, marks: {column("June")}, resit: {column("Sept")}, weight: 60, at_least: 4}}
scale: {{step: 0.5}}
excused: {{"0102": [H2]}}
bonus: {{"0101": 0.25}}
"""


def test_the_workbook_shows_how_each_grade_arose(tmp_path):
    course(tmp_path, MARKS, FULL)
    anna, ben, cleo = ([cell.replace("\xa0", " ") for cell in row[2:]] for row in cells(tmp_path, "grades.xlsx")[1:])
    assert anna[:9] == [
        "7.5",
        "Passed",
        "9",
        "40",
        "6",
        "60",
        "0.25",
        "7.45",
        "40 % × 9 + 60 % × 6 + 0.25 = 7.45 → 7.5",
    ]
    assert ben[:2] == ["6.5", "Passed"]
    assert cleo[:2] + cleo[-1:] == ["5.5", "Failed", "Has 3.99 in 'final', below its minimum of 4."]
    dropped, replaced = "Dropped: not among the best", "Replaced by the resit"
    assert [row[3::2] for row in cells(tmp_path, "grades.xlsx", 1)[1:]] == [
        ["Counts", dropped, "Counts", "Counts", "Not sat"],
        ["Counts", "Excused", dropped, replaced, "Resit: counts"],
        ["Not sat: does not count", "Counts", "Counts", "Counts", "Not sat"],
    ]


def test_a_passing_grade_with_a_missed_minimum_is_warned_of(tmp_path):
    book = write(tmp_path / "lms/book.csv", worksheet(10))
    said = course(tmp_path, MARKS, FULL, "--gradebook", book).stdout
    assert "missed a minimum and have not passed (1): 0103" in said
    assert "Failed. Has 3.99 in 'final'" in csv_rows(tmp_path, "upload/moodle-worksheet.csv")[3][6]
    assert "The LMS will show" not in course(tmp_path, MARKS, FULL + "cap: 4.5\n").stdout
    assert csv_rows(tmp_path, "upload/moodle-worksheet.csv")[3][3] == "4.50"


def test_a_course_grade_never_replaces_another_assignment_unasked(tmp_path):
    assert (
        "Which Canvas"
        in course(tmp_path, EDGES, ONE, "--gradebook", write(tmp_path / "b/c.csv", canvas(10, "7"))).stdout
    )
    assert not (tmp_path / "course-results/upload").exists()
    course(tmp_path, EDGES, ONE, "--grade-column", "total")
    course(tmp_path, {"A": (1, 2, 3)}, ONE)
    assert [row[5] for row in csv_rows(tmp_path, "upload/canvas-gradebook.csv")[2:]] == ["1.00", "2.00", "3.00"]


def test_old_uploads_go_and_a_faulty_gradebook_changes_nothing(tmp_path):
    course(tmp_path, EDGES, ONE, "--gradebook", write(tmp_path / "b/c.csv", MOODLE))
    write(tmp_path / "course-results/upload/notes.txt", "mine")
    course(tmp_path, EDGES, ONE, "--gradebook", write(tmp_path / "b/c.csv", ECLASS))
    assert {path.name for path in tmp_path.glob("course-results/upload/*")} == {"eclass-gradebook.xlsx", "notes.txt"}
    before = contents(tmp_path / "course-results")
    run("course", tmp_path / "course.yaml", "--gradebook", tmp_path / "marks.csv", status=2)
    assert contents(tmp_path / "course-results") == before


def test_the_files_do_not_replace_a_table_that_the_course_reads(tmp_path):
    write(tmp_path / "grades.csv", ROSTER)
    path = write(tmp_path / "course.yaml", "roster: grades.csv\nparts: [{name: a, exams: [june], weight: 1}]")
    assert "another folder" in run("course", path, "--out", tmp_path, status=2).stderr


def test_falling_behind_is_judged_on_what_was_held(tmp_path):
    text = FULL.replace(f"marks: {column('June')}, resit: {column('Sept')}", "exams: [june]").replace("best: 2, ", "")
    course(tmp_path, {"H1": (6, 9, 3), "H2": (5, "", ""), "H3": (7, 4, 6)}, text)
    assert section(tmp_path, "behind").partition("of a part. ")[2] == (
        "Cleo Gamma 0103 Has 3 in what has been held; the pass mark is 5. Did not sit: H2. "
        "Ben Beta 0102 Fell to 4 in H3, from a mean of 9."
    )
    assert "H3 Sat by 3. Mean 5.67, median 6. june Not held yet" in section(tmp_path, "exams")


def test_weak_topics_span_the_exams_and_those_who_wait_are_in_no_upload(tmp_path):
    term = Term(tmp_path)
    write(tmp_path / "class.csv", ROSTER)
    write(tmp_path / "own/other.yaml", re.sub(r"(?m)^topic:.*\n", "", SPLICE) + "\ntopic: shafts\n")
    for name, problem, rights in (("hw1", "splice", (4, 2)), ("hw2", "other", (1, 2)), ("hw3", "splice", (4, 3))):
        term.exam(name, ROSTER, f"[own/{problem}]")
        for (student, _), right in zip(PEOPLE, rights, strict=False):
            term.sit(name, student, right)
    term.hand_in("hw1", "0103.txt", "student: 0103\n1a: see the photo\n")
    text = "parts: [{name: all, exams: [hw1, hw2, hw3], weight: 1}]"
    said = course(tmp_path, {}, text, "--gradebook", write(tmp_path / "b/c.csv", MOODLE)).stdout
    assert re.findall(r"(\d+)\s%", section(tmp_path, "topics")) == ["38", "38", "81", "75", "88"]
    assert "no grade yet (1): 0103" in said
    assert [row[0] for row in csv_rows(tmp_path, "upload/moodle-gradebook.csv")[1:]] == [
        "s0101@example.invalid",
        "s0102@example.invalid",
    ]
    assert csv_rows(tmp_path, "grades.csv")[3][2:4] == ["", ""]
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    assert 'href="/folder/hw1#review"' in instructor.get("/course/course.yaml")


def test_a_late_penalty_is_shown_and_whoever_still_has_time_has_not_failed(tmp_path):
    term = Term(tmp_path)
    term.exam("hw1")
    deadline, inbox = datetime(2027, 1, 15, 20, tzinfo=UTC), Inbox(tmp_path / "hw1")
    inbox.create(Terms(deadline=deadline, late_penalty=20, late_days=1))
    answers = dict(line.split(": ") for line in term.answers("hw1", "0101", 4).splitlines())
    inbox.hand_in("0101", answers, deadline + timedelta(hours=1))
    homework = "{name: homework, exams: [hw1], weight: 3, at_least: 4}"
    course(tmp_path, {"A": (9, 9, 9)}, f"parts: [{homework}, {{name: lab, marks: {column('A')}, weight: 1}}]")
    grades = course_grades(tmp_path / "course.yaml", deadline + timedelta(hours=2))
    said = write_course_files(grades, gradebook=write(tmp_path / "b/c.csv", MOODLE))
    assert "can still hand in (1): 0102" in str(said[-1])
    assert cells(tmp_path, "grades.xlsx", 1)[1][2:4] == [
        "8",
        "Counts. Days late: 1. The penalty is 20 % of the points earned: −2.",
    ]
    assert [row[3] for row in cells(tmp_path, "grades.xlsx")[1:]] == ["Passed", "Not passed yet", "Failed"]
    assert re.findall(r"01\d\d", section(tmp_path, "behind")) == ["0103"]

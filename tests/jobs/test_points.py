"""Points by hand. Problem 1 has 4 of its 10 points for working, and problem 2 has none."""

import csv
import datetime
import io
import json
import re
import zipfile

import pytest
import xlsxwriter

import grader
from grader.files.spreadsheets import all_worksheets, read_tables
from grader.files.xlsxfile import OutputSheet, xlsx_bytes
from grader.jobs.grades.by_question import mark_question
from grader.jobs.grades.decisions import is_behind
from grader.results.hand_marks import HandMark
from grader.submissions.readers.points_headings import problem_heading
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.jobs.course import Course
from tests.web.visitor import Visitor

PEOPLE = ("0101,Anna Alpha", "0102,Ben Beta", "0103,Cora Gamma")


def saved_with(workbook, path, **cells):
    """The workbook, saved by a spreadsheet program with these cells changed."""
    tables = all_worksheets(workbook)
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm"}) as book:
        for table in tables:
            sheet = book.add_worksheet(table.name)
            for row in table.rows:
                sheet.write_row(row.number - 1, 0, row.cells)
            if table.is_hidden:
                sheet.hide()
        for cell, value in cells.items():
            book.worksheets()[0].write(cell, value)
    return path


class Exam(Course):
    """Anna and Ben have every answer right, which is 16 of 20 points. Cora is absent."""

    def __init__(self, root, engine="none"):
        super().__init__(root, engine)
        self.set_entries()
        self.generate(*PEOPLE, header="id,name")
        self.workbook = self.folder / "points.xlsx"
        self.first = self.grade(self.answers("0101"), self.answers("0102"))

    def set_entries(self, first="by_hand: 4", second="points: 10"):
        self.set_exam(problems=f"[{{id: own/splice, {first}}}, {{id: own/splice, {second}}}]")

    def answers(self, student, head="", paper=None):
        keys = (key for problem in self.student(paper or student)["problems"] for key in problem["answers"])
        lines = "".join(f"{key['label']}: {key['value']}\n" for key in keys)
        return write(self.root / f"in/{student}.txt", f"student: {student}\n{head}{lines}")

    def grade(self, *arguments, status=0):
        return run("grade", self.folder, "--no-feedback", *arguments, status=status).output

    def give(self, text, status=0):
        return self.grade("--points", write(self.root / "given.csv", text), status=status)

    def regrade(self, *entries):
        self.set_entries(*entries)
        return run("regrade", self.folder, self.exam, "--no-feedback").output

    def on_page(self, student, points, comment=""):
        assert not mark_question(self.folder, "own/splice", student, HandMark(points, comment=comment), {})[1]

    def typed(self, name="typed.xlsx", source=None, **cells):
        return saved_with(source or self.workbook.read_bytes(), self.root / name, **cells)

    @property
    def results(self):
        return json.loads((self.folder / "results/results.json").read_text(encoding="utf-8"))

    @property
    def points(self):
        """None for whoever has no grade."""
        students = self.results["students"]
        return [student["points"] if student["submitted"] and not student["waiting"] else None for student in students]


@pytest.fixture
def exam(tmp_path):
    return Exam(tmp_path)


def test_unmarked_students_wait_and_the_absent_do_not(exam):
    assert [(s["waiting"], s["unmarked"]) for s in exam.results["students"]] == [(True, [1]), (True, [1]), (False, [])]
    assert "Waiting for points by hand, with no grade yet (2): 2 for problem 1." in exam.first
    assert "for review" not in exam.first and not exam.results["review"]
    assert "2 for problem 1" in (exam.folder / "results/report.html").read_text(encoding="utf-8")
    said = exam.give("id,1\n0101,2.5\n0102,\n")
    assert "changed since" not in said
    rows = list(csv.reader((exam.folder / "results/grades.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [(row[3], row[5], row[7]) for row in rows[1:]] == [("18.5", "9.3", "8.5"), ("", "", ""), ("", "", "")]


def test_zero_is_a_mark_an_empty_cell_changes_nothing_and_clear_takes_back(exam):
    assert "earn nothing (1): 0103." in exam.give("ΑΜ;Θέμα 1;Θέμα 2\n101;0;\n102;3,5;7\n103;1;9\n")
    assert exam.points == [16, 16.5, 10]
    exam.give("id,1,2\n0101,,\n0102,,clear\n0103,Διαγραφή,clear\n")
    assert exam.points == [16, 19.5, None] and not exam.results["students"][2]["submitted"]


def test_points_outlive_a_fresh_start_and_swapped_ids_and_hold_in_another_results_folder(exam):
    exam.give("id,1\n0101,1\n0102,2\n")
    with pytest.warns(grader.GraderWarning, match="no answers"):
        other = grader.grade(exam.folder, out=exam.root / "other", points=write(exam.root / "p.csv", "id,1\n0103,3"))
    assert [student["points"] for student in other["students"]] == [1, 2, 3]
    exam.grade("--fresh")
    assert exam.points == [1, 2, None]
    for change in (("0101", "9"), ("0102", "0101"), ("9", "0102")):
        exam.students("--set-id", *change)
    exam.grade()
    assert {s["name"]: s["points"] for s in exam.results["students"]} == {
        "Anna Alpha": 1,
        "Ben Beta": 2,
        "Cora Gamma": 0,
    }
    exam.students("--merge", "0103", "0101")
    exam.grade()
    assert {s["name"]: s["points"] for s in exam.results["students"]} == {"Anna Alpha": 1, "Cora Gamma": 2}


def test_points_for_working_do_not_hide_answers_that_were_never_read(exam):
    exam.grade(write(exam.root / "in/0103.txt", "student: 0103\nMy answers are on paper.\n"))
    exam.give("id,1\n0103,3\n")
    assert exam.points[2] is None and [item["students"] for item in exam.results["review"]] == [["0103"]]


def test_marks_follow_a_regrade_or_return_to_review(exam):
    exam.give("id,1,2\n0101,3,\n0102,4,5\n")
    exam.regrade("by_hand: 8", "points: 20")
    assert exam.points == [2 + 6 + 20, 2 + 8 + 10, None]
    exam.regrade("by_hand: 4, drop: yes")
    assert exam.points == [10, 5, None] and exam.results["students"][0]["max_points"] == 10
    exam.regrade("points: 10")
    assert exam.points == [20, 15, None]
    for second in ("by_hand: 6", "answers: {fits: {drop: yes}}"):
        exam.regrade("by_hand: 4", second)
        assert [(item["kind"], item["students"]) for item in exam.results["review"]] == [("outdated-points", ["0102"])]
        assert exam.points[1] is None
    exam.give("id,2\n0102,5\n")
    assert exam.points[1] == 15 and not exam.results["review"]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("0102,4.5,", "Cell B3: 4.5 is not between 0 and 4"),
        ("0102,,11", "Cell C3: 11 is not between 0 and 10"),
        ("0102,-1,", "Cell B3: −1 is not between"),
        ("0199,1,", "Cell A3: No student of this exam has the id '0199'"),
        ("101,,2", "Cell A3: 0101 already has points in another row (Cell A2)"),
        (",1,", "Cell A3: This row has points but no student's id"),
        ("0102,2026-03-04,", "Cell B3: 2026-03-04 is a date"),
        ("0102,3-Απρ,", "is a date"),
        ("0102,good,", "Cell B3: 'good' is not a number"),
        ("0102,1 2,", "not a number"),
        ("0102,nan,", "not a number"),
        ("0102,3/10,", "out of 10"),
        ("0102,3,5,", "more cells than the headings"),
        ("0102,=B2,", "has not been calculated"),
    ],
)
def test_a_fault_names_its_cell_and_nothing_is_taken(exam, rows, said):
    output = exam.give(f"id,1,2\n0101,3,\n{rows}\n", status=2)
    assert "given.csv" in output and said in output
    exam.grade()
    assert exam.points == [None, None, None]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("id,3\n0101,1", "problem 3, but the paper has 2"),
        ("id,1a,1b\n0101,1,1", "names one answer"),
        ("id,1,Problem 1\n0101,1,1", "not the only column"),
        ("0101,1,2\n0102,2,1", "no row of headings"),
        ("id,name,1\n0101,Ben Beta,1", "is the name of 0102"),
    ],
)
def test_doubtful_headings_and_names_are_refused(exam, table, said):
    assert said in exam.give(table, status=2)


@pytest.mark.parametrize(
    "table",
    [
        "Midterm 2\n\nΑ/Α;ΑΜ;Ονοματεπώνυμο;Θέμα 1ο (4 μον.);Σύνολο (20)\n"
        ";;Μέγιστο;4;20\n1;101;Anna Alpha;2,5;2,5\n;Μ.Ο.;;2,5;",
        "Problem 2\tProblem 1 (max 4)\tStudent ID\n-\t2½\t0101\nabsent\tabsent\t0103",
        "id;Problem;\n;1;2\n0101;2,5/4;",
        "Name,Q1\nAlpha Anna,=1+1.5",
        "who,1a,1b,1\n0101,1,1.5,2.5",
    ],
)
def test_an_instructors_own_table_is_read(exam, table):
    exam.give(table)
    assert exam.points == [18.5, None, None]


def test_headings_that_hold_a_problems_number():
    for text in (
        "2",
        "2.0",
        "Θέμα 2",
        "ΘΕΜΑ 2ο",
        "2ο θέμα",
        "Θ2",
        "problem_2",
        "2 (4)",
        "P2 /4",
        "2. Key 8x7",
        "Working 2",
    ):
        assert (problem_heading(text).number, problem_heading(text).is_part) == (2, False), text
    for text in ("Total 20", "Σύνολο (2)", "Grade /10", "Lab 2", "20 points", "2026", "3/4/2026", "max 4"):
        assert problem_heading(text) is None, text


def test_a_workbooks_date_is_refused_and_each_problem_may_have_a_worksheet(exam):
    assert "Cell C5 of 'Points': 2026-04-03" in exam.grade(
        "--points", exam.typed(C5=datetime.date(2026, 4, 3)), status=2
    )
    sheets = [OutputSheet(str(number), [["id", number], [101, 2 * number]]) for number in (1, 2)]
    (exam.root / "own.xlsx").write_bytes(xlsx_bytes(sheets))
    exam.grade("--points", exam.root / "own.xlsx")
    assert exam.points == [6 + 2 + 4, None, None]


def test_the_workbook_has_ids_as_text_the_maxima_and_todays_points(exam):
    exam.give("id,1\n0102,1.5")
    rows = read_tables(exam.workbook)[0].rows
    assert [cell.split("\n")[0] for cell in rows[3].cells[2:]] == [
        "Problem 1 (working, max 4)",
        "Problem 2 (whole problem, max 10)",
    ]
    assert rows[5].cells == ("0102", "Ben Beta", "1.5", "")
    with zipfile.ZipFile(exam.workbook) as archive:
        assert b"C5&lt;=4.005" in archive.read("xl/worksheets/sheet1.xml")
    assert "Marks taken from points.xlsx: 0." in exam.grade("--points", exam.workbook)
    exam.generate(*PEOPLE, "0104,Dan Delta", header="id,name")
    rows = read_tables(exam.workbook)[0].rows
    assert (rows[5].cell(2), rows[7].cell(0)) == ("1.5", "0104")


def test_what_was_typed_into_the_workbook_is_never_overwritten(exam):
    saved = exam.typed("exam/points.xlsx", C5=3).read_bytes()
    assert "do not count yet" in exam.grade(exam.root) and exam.workbook.read_bytes() == saved
    exam.grade("--points", exam.workbook)
    assert exam.points == [19, None, None]
    assert [path.read_bytes() for path in (exam.folder / "replaced").iterdir()] == [saved]


def test_an_old_table_does_not_undo_newer_marks(exam):
    exam.give("id,1\n0101,1\n")
    old = exam.typed(C6=2)
    exam.on_page("0101", 4)
    exam.on_page("0102", 3)
    assert is_behind(exam.folder)
    assert "stay as they are (2), by student and problem: 0101 (1), 0102 (1)" in exam.grade("--points", old)
    assert "stay as they are (1)" in exam.give("id,1\n0101,1\n")
    assert exam.points == [20, 19, None] and not is_behind(exam.folder)
    assert "replaced marks that were given on the pages (1)" in exam.give("id,1\n0102,0\n")
    exam.grade("--points", exam.typed(C5=1))
    assert exam.points == [17, 16, None]


def test_a_workbook_from_before_a_regrade_or_of_another_exam_is_refused(exam, tmp_path):
    old = exam.typed(C5=3)
    exam.regrade("by_hand: 8")
    assert "Its maximum was 4" in exam.grade("--points", old, status=2)
    exam.set_entries("by_hand: 8", "points: 5")
    exam.exam.write_text(exam.exam.read_text(encoding="utf-8").replace("seed: s", "seed: t"), encoding="utf-8")
    exam.generate(*PEOPLE, header="id,name", options="--force")
    assert "another exam" in exam.grade("--points", old, status=2)


def test_tables_of_points_among_the_answers_are_not_graded(exam):
    heads = ("id,1,2", "id,Problem 1 (max 4),Problem 2 (max 10)", "ΑΜ,Θέμα 1ο (4 μον.),Θέμα 2ο")
    own = [write(exam.root / f"{at}.csv", f"{head}\n0103,3,9\n") for at, head in enumerate(heads)]
    for path in (*own, exam.typed(C7=3)):
        exam.grade("--fresh", path)
        assert ["--points" in item["reason"] for item in exam.results["review"]] == [True]
        assert not exam.results["students"][2]["submitted"]


def test_on_a_numbered_exam_a_student_without_answers_needs_a_sheet(exam):
    run("generate", exam.exam, "--variants", 2, "--out", exam.folder, "--engine", "none", "--force")
    exam.grade(exam.answers("55", "variant: 1\n", paper="1"))
    assert "column 'Variant'" in exam.give("id,1\n55,1\n66,2\n", status=2)
    exam.give("id,variant,1,2\n55,,1,\n66,2,2,7\n")
    exam.grade()
    assert [(s["id"], s["variant"], s["points"]) for s in exam.results["students"]] == [("55", "1", 17), ("66", "2", 9)]


def test_a_group_shares_a_mark_unless_a_member_has_their_own(exam):
    head = "Identifier,Full name,Status,Group,Grade,Maximum Grade,Last modified (grade)\n"
    book = write(
        exam.root / "book.csv", head + "".join(f"Participant 1{n},{PEOPLE[n][5:]},-,A,,10.00,-\n" for n in (0, 1))
    )
    text = exam.answers("0101").read_text(encoding="utf-8")
    write(exam.root / "team/A_7_assignsubmission_file/answers.txt", text)
    exam.grade("--fresh", exam.root / "team", "--gradebook", book)
    exam.give("id,1\n0101,3\n")
    assert exam.points == [19, 19, None]
    exam.give("id,1\n0101,4\n0102,3\n")
    assert exam.points == [20, 19, None]


def test_the_papers_and_the_feedback_tell_of_the_working(tmp_path):
    exam = Exam(tmp_path, "builtin")
    for kind in ("sheets", "solutions"):
        source = (exam.folder / kind / "0101.tex").read_text(encoding="utf-8")
        assert source.count("4 of the 10 points are for the working") == 1
    exam.on_page("0101", 2.5, "No units.")
    run("grade", exam.folder)
    anna, ben = (
        " ".join(
            re.sub("<.*?>", " ", (exam.folder / f"results/feedback/{name}.html").read_text(encoding="utf-8")).split()
        )
        for name in ("0101", "0102")
    )
    assert all(text in anna for text in ("18.5 / 20", "8.5 / 10", "2.5 / 4", "No units."))
    assert "no grade yet" in ben and "16 / 20" not in ben and "8 / 10" not in ben


def test_by_hand_in_a_pool_and_above_the_points(exam):
    exam.set_exam(problems="[{pick: 2, points: 8, by_hand: 8, from: [own/splice, {id: own/splice, by_hand: 2}]}]")
    exam.generate(*PEOPLE, header="id,name", options="--force")
    assert [[key["points"] for key in p["answers"]] for p in exam.student("0101")["problems"]] == [[0] * 4, [1.5] * 4]
    for target in ("moodle", "qti", "scorm"):
        said = run("export", target, exam.exam, "--out", exam.root / target, "--variants", 1).output
        assert "cannot give the points for working" in said
    exam.set_entries("by_hand: 11")
    assert "has only 10 points" in exam.generate(*PEOPLE, header="id,name", options="--force", status=2)


def test_the_pages_offer_the_workbook_and_take_it_back(exam):
    instructor = Visitor(instructor_site(Workspace(exam.root), "secret", "http://localhost:1/"), "/?token=secret")
    assert "2 for problem 1" in instructor.get("/folder/exam")
    assert "not marked yet" in instructor.get("/student/exam?id=0101")
    assert 'name="by_hand-0" value="4"' in instructor.get("/exam/exam.yaml")
    instructor.get("/points/exam")
    typed = exam.typed(source=instructor.reply.data, C5=1, C6=2)
    page = instructor.post("/grade/exam", {"points": (io.BytesIO(typed.read_bytes()), "points.xlsx")})
    while "<progress" in page:
        page = instructor.get(instructor.reply.request.path)
    assert "Marks taken from" in page
    assert exam.points == [17, 18, None]

"""`grader course` on real exam folders. An exam is the splice, whose four answers are worth 2.5 of 10 each."""

import json
import shutil
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from types import SimpleNamespace

import pytest

from grader.exams.record import read_record
from grader.jobs.course.grades import course_grades
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Team
from grader.submissions.online.terms import Terms
from tests.fixed_problems import SPLICE, contents, run, write

ROSTER = "id,name,email\n0101,Anna Alpha,anna@example.invalid\n0102,Ben Beta,ben@example.invalid\n"
ONE_PART = "parts: [{name: all, exams: [hw1], weight: 1}]\n"
LAB = "parts: [{name: lab, marks: {file: lab.csv, column: Grade, max: 20}, weight: 1}]\n"


class Term:
    def __init__(self, home):
        self.home = home
        write(home / "own/splice.yaml", SPLICE)
        write(home / "class.csv", ROSTER)

    def exam(self, name, roster=ROSTER, problems="[own/splice]", variants=0):
        exam = write(self.home / f"{name}.yaml", f"seed: {name}\nfolders: [own]\nproblems: {problems}\n")
        who = ("--variants", variants) if variants else ("--roster", write(self.home / "rosters" / name, roster))
        run("generate", exam, *who, "--out", self.home / name, "--engine", "none")

    def answers(self, name, paper, right):
        keys = next(p for p in read_record(self.home / name).papers if p.student.id == paper).keys
        return "".join(f"{key.label}: {key.value}\n" for key in keys[:right])

    def hand_in(self, name, file, text):
        run("grade", self.home / name, write(self.home / "in" / name / file, text), "--no-feedback")

    def sit(self, name, student, right):
        self.hand_in(name, f"{student}.txt", f"student: {student}\n{self.answers(name, student, right)}")

    def course(self, text=ONE_PART, status=0):
        result = run("course", write(self.home / "course.yaml", f"roster: class.csv\n{text}"), "--json", status=status)
        if status:
            return result.stderr
        data = json.loads(result.stdout)
        return SimpleNamespace(data=data, grades=[each["grade"] for each in data["students"]], said=result.stderr)


@pytest.fixture
def term(tmp_path):
    return Term(tmp_path)


def test_a_term_from_the_homework_to_the_resit(term):
    text = """parts:
  - {name: homework, exams: [hw1, hw2, hw3], best: 2, weight: 20}
  - {name: final, exams: [june], resit: september, weight: 80, at_least: 4}
scale: {max: 10, step: 0.5, pass: 5}
"""
    for name, rights in {"hw1": (4, 4), "hw2": (1, 4), "hw3": (2, 0), "june": (3, 1)}.items():
        term.exam(name)
        for student, right in zip(("0101", "0102"), rights, strict=True):
            if right:
                term.sit(name, student, right)
    before = contents(term.home / "june")
    found = term.course(text)
    fields = ("id", "name", "parts", "grade", "passed")
    assert (found.data["format"], found.data["provisional"], found.data["warnings"]) == (1, False, [])
    assert [[student[field] for field in fields] for student in found.data["students"]] == [
        ["0101", "Anna Alpha", {"homework": 7.5, "final": 7.5}, 7.5, True],
        ["0102", "Ben Beta", {"homework": 10, "final": 2.5}, 4, False],
    ]
    assert contents(term.home / "june") == before
    term.exam("september")
    term.sit("september", "0102", 2)
    assert term.course(text).grades == [7.5, 6]
    assert "Passed: 2" in run("course", term.home).stdout


def test_an_exam_s_own_rounding_does_not_enter(term):
    term.exam("hw1", problems="[{id: own/splice, points: 7}]\nscale: {max: 20, step: 4}")
    term.sit("hw1", "0101", 3)
    assert term.course().grades == [7.5, 0]


def test_review_and_working_that_is_not_marked_leave_no_grade(term):
    term.exam("hw1")
    term.sit("hw1", "0101", 4)
    term.hand_in("hw1", "0102.txt", "student: 0102\n1a: see the photo\n")
    assert [(each["grade"], each["passed"]) for each in term.course().data["students"]] == [(10, True), (None, None)]
    term.exam("hw2", problems="[{id: own/splice, by_hand: 2}]")
    term.sit("hw2", "0101", 4)
    assert term.course(ONE_PART.replace("hw1", "hw2")).grades == [None, 0]


def test_a_file_that_belongs_to_nobody_is_warned_of(term):
    term.exam("hw1")
    term.sit("hw1", "0101", 4)
    term.hand_in("hw1", "answers.txt", "1a: 7\n")
    assert "belong to nobody yet wait for review: answers.txt" in term.course().said


@pytest.mark.parametrize(
    ("row", "student"),
    [
        ("id,name\n101,ΑΛΦΑ ΑΝΝΑ", "101"),
        ("email,name\nanna@example.invalid,Anna Alpha", "anna@example.invalid"),
        ("id,email\n7777,ANNA@example.invalid", "7777"),
    ],
)
def test_a_student_is_found_by_any_id(term, row, student):
    term.exam("hw1", row)
    term.sit("hw1", student, 3)
    found = term.course()
    assert found.grades == [7.5, 0]
    assert "no entry for 1 of the roster's students, so they count as not having sat it: 0102" in found.said


def test_a_number_that_was_corrected_in_one_exam_is_known_in_all(term):
    for name in ("hw1", "hw2"):
        term.exam(name, "id,name\n0110,Anna Alpha\n")
        term.sit(name, "0110", 3)
    run("students", term.home / "hw2", "--set-id", "0110", "0101")
    assert term.course(ONE_PART.replace("hw1", "hw1, hw2")).grades == [7.5, 0]


def test_two_rows_of_the_roster_that_an_exam_merged_are_reported(term):
    roster = ROSTER + "0110,Anna Alpha,\n"
    write(term.home / "class.csv", roster)
    term.exam("hw1", roster)
    term.sit("hw1", "0101", 3)
    run("students", term.home / "hw1", "--merge", "0101", "0110")
    assert "as one student: 0101 Anna Alpha / 0110 Anna Alpha" in term.course().said


def test_a_namesake_under_another_id_is_not_guessed(term):
    term.exam("hw1", "id,name\n0110,Anna Alpha\n")
    term.sit("hw1", "0110", 3)
    found = term.course()
    assert found.grades == [None, 0]
    assert "same: {0101: 0110}" in found.said
    assert term.course(ONE_PART + "same: {0101: 0110}").grades == [7.5, 0]
    assert term.course(ONE_PART + "ignore: [0110]").grades == [0, 0]


def test_an_id_with_another_student_s_name_makes_both_wait(term):
    write(term.home / "lab.csv", "id,name,Grade\n0101,Ben Beta,15\n")
    assert term.course(LAB).grades == [None, None]
    assert term.course(LAB + "same: {0102: 0101}").grades == [0, 7.5]


def test_an_id_that_fits_two_students_makes_both_wait(term):
    write(term.home / "class.csv", "id\n0101\n00101\n5\n")
    write(term.home / "lab.csv", "id,Grade\n101,15\n")
    assert term.course(LAB).grades == [None, None, 0]


def test_marks_of_somebody_who_is_not_on_the_roster_are_reported(term):
    write(term.home / "lab.csv", "id,name,Grade\n101,Anna Alpha,15\n,Beta Ben,10\n999,Sample Stranger,20\n")
    found = term.course(LAB)
    assert found.grades == [7.5, 5]
    assert "not on the roster and get no course grade: 999 Sample Stranger" in found.said
    assert term.course(LAB + "ignore: 999").data["warnings"] == []


def test_two_rows_count_only_if_they_agree(term):
    write(term.home / "lab.csv", "id,Grade\n101,15\n0101,15\n102,4\n102,18\n")
    assert term.course(LAB).grades == [7.5, None]


def test_numbered_sheets_are_matched_by_who_sat_them(term):
    term.exam("hw1", variants=2)
    term.hand_in("hw1", "a.txt", f"student: 101\nvariant: 2\n{term.answers('hw1', '2', 3)}")
    term.hand_in("hw1", "b.txt", "student: 102\nvariant: 9\n1a: 7\n")
    assert term.course().grades == [7.5, None]


def test_a_numbered_sheet_s_link_is_nobody_s_until_the_instructor_names_its_student(term):
    term.exam("hw1", variants=2)
    inbox = Inbox(term.home / "hw1")
    inbox.create(Terms())
    inbox.hand_in("2", dict(line.split(": ") for line in term.answers("hw1", "2", 3).splitlines()), datetime.now(UTC))
    assert "is taken for a student's id: 2." in " ".join(term.course().data["warnings"])
    write(inbox.folder / "overrides.yaml", 'files: {"online/2, attempt 1": "0101"}\n')
    named = term.course()
    assert named.grades == [7.5, 0]
    assert "is taken for" not in " ".join(named.data["warnings"])


def test_a_team_s_late_work_online_counts_for_each_member(term):
    roster = ROSTER + "0103,Cleo Gamma,\n"
    write(term.home / "class.csv", roster)
    term.exam("hw1", roster)
    deadline, inbox = datetime(2027, 1, 15, 20, tzinfo=UTC), Inbox(term.home / "hw1")
    inbox.create(Terms(deadline=deadline, late_penalty=20, late_days=1))
    inbox.change(lambda setup, _: replace(setup, teams=(Team("A", ("0101", "0102")),)))
    answers = dict(line.split(": ") for line in term.answers("hw1", "0101", 3).splitlines())
    inbox.hand_in("0102", answers, deadline + timedelta(hours=1))
    path = write(term.home / "course.yaml", f"roster: class.csv\n{ONE_PART}")
    during, after = (course_grades(path, deadline + timedelta(hours=hours)) for hours in (2, 30))
    # 7.5 less a fifth.
    assert [student.grade for student in after.students] == [6, 6, 0]
    assert [grades.students[2].so_far for grades in (during, after)] == [None, 0]
    assert "can still hand in 'hw1' online. Until they do, it counts as 0 for them: 0103" in str(during.warnings[0])
    assert not after.warnings


def test_answers_that_were_only_saved_and_a_copied_homework_are_no_silent_zeros(term):
    term.exam("original")
    inbox = Inbox(term.home / "original")
    inbox.create(Terms())
    inbox.save("0102", {"1a": "1"}, datetime.now(UTC))
    shutil.copytree(inbox.folder, term.home / "hw1")
    warnings = " ".join(term.course().data["warnings"])
    assert "can still hand in 'hw1' online. Until they do, it counts as 0 for them: 0102." in warnings
    assert "is a copy of the homework" in warnings


def test_excuses_and_bonuses_find_their_students(term):
    write(term.home / "lab.csv", "id,A,B\n101,15,\n102,4,16\n")
    columns = "[{file: lab.csv, column: A, max: 20}, {file: lab.csv, column: B, max: 20}]"
    text = (
        f"parts: [{{name: lab, marks: {columns}, weight: 1}}]\nexcused: {{101: B}}\nbonus: {{ben@example.invalid: 1}}"
    )
    assert term.course(text).grades == [7.5, 6]
    assert "line 3: The roster has no student '1011'" in term.course(text.replace("101:", "1011:"), status=2)


def test_an_exam_that_is_still_to_come_is_warned_of_but_not_a_resit(term):
    term.exam("hw1")
    term.exam("hw4")
    found = term.course("parts: [{name: all, exams: [hw1, hw2], resit: september, weight: 1}]")
    assert (found.data["provisional"], found.data["not_held"]) == (True, ["hw1", "hw2", "september"])
    assert [warning[:24] for warning in found.data["warnings"]] == [
        "'hw2' was not found, and",
        "These exam folders are n",
        "Nobody has been graded i",
    ]


@pytest.mark.parametrize("typed", ["setpember", "Sept-ember", "septembr", "september.yaml", "exams/september"])
def test_a_misspelt_resit_is_an_error(term, typed):
    term.exam("september")
    said = term.course(f"parts: [{{name: all, exams: [june], resit: {typed}, weight: 1}}]", status=2)
    assert f"line 2: '{typed}' was not found. Did you mean 'september'?" in said


def test_a_table_with_another_suffix_is_an_error(term):
    write(term.home / "lab.csv", "id,Grade\n101,15\n")
    assert "Did you mean 'lab.csv'?" in term.course(LAB.replace(".csv", ".xlsx"), status=2)


@pytest.mark.parametrize("exam", ["roster", "numbered", "quiz"])
def test_folders_that_release_1_graded_give_their_marks(tmp_path, exam):
    folder = shutil.copytree(Path(__file__).parents[1] / "compatibility/format1-term", tmp_path / "term")
    listed = json.loads(run("grade", folder / exam, "--json", "--no-feedback").stdout)["students"]
    shutil.rmtree(folder / exam)
    shutil.copytree(Path(__file__).parents[1] / "compatibility/format1-term" / exam, folder / exam)
    term = Term(folder)
    write(folder / "class.csv", "id\n" + "".join(f"{student['id']}\n" for student in listed))
    found = term.course(ONE_PART.replace("hw1", exam)).data["students"]
    settled = [(own, student) for own, student in zip(found, listed, strict=True) if own["grade"] is not None]
    assert any(student["points"] for _, student in settled)
    for own, student in settled:
        assert own["parts"]["all"] == pytest.approx(10 * student["points"] / student["max_points"])

"""Questions to explain or sketch, from the problem file to the typed answer."""

import io
import json
import re
import zipfile
from xml.etree import ElementTree

import pikepdf
import pytest
from PIL import Image

from grader.exams.examfile import read_exam
from grader.jobs.grades.decisions import opened
from grader.practice.choosing import assorted
from grader.practice.shelf import Shelf
from grader.submissions.readers.draft import Origin
from grader.submissions.readers.lines import read_lines
from tests.fixed_problems import run, write
from tests.term.course import Course

WHY = """\
title: Why
question: explain
text: Why does it hold?
model_answer: By friction, $F = \\mu F_v$.
rubric:
  - {points: 3, text: Names friction}
  - {points: 1, text: Gives the formula}
  - {points: -1, text: Speaks of glue}
"""
ESSAY = """\
It holds by friction # not by shear.

1. The bolt is stretched by 20 kN.
2. The plates are pressed together.
3. So F = 0,3 * 20 = 6 kN, or rather 6000 N.
a) more
""" + "and so on, " * 400 + "to the end."  # fmt: skip


def course_of(home, entries="[own/why, own/splice]", **settings):
    write(home / "own/why.yaml", WHY)
    return Course(home, entries=entries, **settings)


def written(course, student, label):
    return opened(course.exam).examinee(student).work.answers[label]


@pytest.mark.parametrize("form", ["1a: {}\n", "1a:\n{}\n", "Problem 1\n{}\n\n", "1α) {}\n# Problem 2\n"])
def test_a_typed_answer_is_kept_whole_and_touches_no_other(tmp_path, form):
    course = course_of(tmp_path)
    graded = course.hand_in("a.txt", "student: 001\n" + form.format(ESSAY) + course.answers("001", signed=False))
    assert (graded.review, graded.points, graded.students["001"]["waiting"]) == ([], {"001": 10}, True)
    assert written(course, "001", "1a") == (ESSAY,)


def test_each_paper_has_its_own_open_label(tmp_path):
    course = course_of(tmp_path, "[own/why, own/splice, own/why]\nshuffle: yes")
    papers = opened(course.exam).record.papers
    assert len({paper.open_labels for paper in papers}) > 1
    for paper in papers:
        essays = "".join(f"\n{label}: {ESSAY}" for label in paper.open_labels)
        graded = course.hand_in(f"{paper.student.id}.txt", course.answers(paper.student.id) + essays)
        assert {written(course, paper.student.id, label) for label in paper.open_labels} == {(ESSAY,)}
    assert (graded.review, set(graded.points.values())) == ([], {10})


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.json", json.dumps({"student": "001", "1a": ESSAY})), ("a.csv", f'student,1a\n001,"{ESSAY}"\n')],
    ids=["json", "csv"],
)
def test_other_formats_keep_it_too(tmp_path, name, text):
    course = course_of(tmp_path)
    assert course.hand_in(name, text).review == []
    assert written(course, "001", "1a")[0].split() == ESSAY.split()


def test_a_sheet_has_a_field_of_many_lines(tmp_path):
    course = course_of(tmp_path, "[own/why]")
    run("generate", tmp_path / "exam.yaml", "--variants", "1", "--out", tmp_path / "one")
    with pikepdf.open(next((tmp_path / "one/sheets").glob("*.pdf"))) as pdf:
        fields = {str(field.T): field for field in pdf.Root.AcroForm.Fields}
        assert fields["1a"].Ff & 4096
        fields["1a"].V, fields["student"].V = ESSAY.replace("\n", "\r"), "77"
        pdf.save(tmp_path / "filled.pdf")
    assert json.loads(run("grade", tmp_path / "one", tmp_path / "filled.pdf", "--json").stdout)["review"] == []
    assert opened(tmp_path / "one").examinee("77").work.answers["1a"] == (ESSAY,)
    assert course.grade().points == {}


def exam_of(home, entries):
    write(home / "own/why.yaml", WHY)
    return write(home / "e.yaml", f"title: T\nseed: s\nfolders: [own]\nproblems: {entries}")


@pytest.mark.parametrize(
    ("entry", "by_hand", "points"),
    [
        ("own/why", 4, [3, 1, -1]),
        ("{id: own/why, points: 2}", 2, [1.5, 0.5, -0.5]),
        ("{id: own/why, rubric: [{points: 4, text: All}, {points: 2, text: Half}]}", 4, [4, 2]),
        ("{id: own/why, drop: yes}", 0, []),
    ],
)
def test_all_its_points_are_by_hand(tmp_path, entry, by_hand, points):
    rules = read_exam(exam_of(tmp_path, f"[{entry}]")).items["own/why"].rules
    assert (rules.total, rules.by_hand, [each.points for each in rules.rubric]) == (by_hand, by_hand, points)


def test_a_pool_takes_open_questions_only_if_it_asks(tmp_path):
    usual = read_exam(exam_of(tmp_path, "[{pick: 1, topic: bolts, kind: theory}, {pick: 1, topic: bolts}]"))
    assert not any(item.problem.is_open for item in usual.items.values())
    assert list(read_exam(exam_of(tmp_path, "[{pick: 1, topic: bolts, kind: open}]")).items) == ["bolts/open-preload"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("model_answer", "explain", "model_answer"),
        ("points: 3, ", "", "points"),
        (WHY[WHY.index("rubric") :], "rubric: [{points: -1, text: Glue}]", "positive"),
        (WHY[WHY.index("rubric") :], "", "rubric"),
    ],
)
def test_a_faulty_file_is_explained(tmp_path, old, new, said):
    assert said in run("show", write(tmp_path / "q.yaml", WHY.replace(old, new)), status=2).stderr


def test_the_exports_ask_for_an_essay_or_say_why_not(tmp_path):
    exam = exam_of(tmp_path, "[own/why, keys/theory-section]")
    said = {
        target: run("export", target, exam, "--variants", "1", "--out", tmp_path / f"{target}.{suffix}").output
        for target, suffix in (("moodle", "xml"), ("qti", "zip"), ("scorm", "zip"), ("eclass", "xml"))
    }
    essay = ElementTree.parse(tmp_path / "moodle.xml").find("question[@type='essay']")
    assert essay.findtext("defaultgrade") == "4" and "Names friction" in essay.findtext("graderinfo/text")
    assert "friction" not in essay.findtext("questiontext/text")
    with zipfile.ZipFile(io.BytesIO((tmp_path / "qti.zip").read_bytes())) as package:
        assert any(b"essay_question" in package.read(name) for name in package.namelist())
    assert [target for target, text in said.items() if "own/why" in text] == ["scorm", "eclass"]


def test_a_student_can_verify_a_form_without_the_exam(tmp_path):
    form = (course_of(tmp_path, options=()).exam / "answers/001.txt").read_text(encoding="utf-8")
    filled = write(tmp_path / "a.txt", form.replace("\n1a:", f"\n1a: {ESSAY}"))
    assert f"(characters: {len(ESSAY)})" in " ".join(run("verify", filled).output.split())


def test_the_photo_of_a_sketch_needs_no_review_unless_an_answer_is_missing(tmp_path):
    course = course_of(tmp_path, "[own/splice, fits/open-zones]")
    for student, first in (("001", {}), ("002", {"a1a": ""})):
        write(tmp_path / f"in/{student}.txt", course.answers(student, **first))
        Image.new("L", (40, 40), int(student)).save(tmp_path / f"in/{student}.png")
    assert course.grade(tmp_path / "in").files == ["in/002.png"]


def test_a_moodle_essay_comes_back_whole(tmp_path):
    run("export", "moodle", exam_of(tmp_path, "[own/why]"), "--variants", "1", "--out", tmp_path / "quiz.xml")
    code = re.search(r"\[\w{8}-1-1e\]", (tmp_path / "quiz.xml").read_text(encoding="utf-8"))[0]
    report = write(tmp_path / "r.csv", f'ID number,State,Question 1,Response 1\n77,Finished,{code} Why,"{ESSAY}"\n')
    assert json.loads(run("grade", tmp_path / "quiz", report, "--json", "--no-feedback").stdout)["review"] == []
    assert opened(tmp_path / "quiz").examinee("77").work.answers["1a"][0].split() == ESSAY.split()


def test_a_mock_exam_has_none():
    shelf = Shelf()
    assert not any(problem.is_open for problem in assorted(shelf, shelf.matching("fits", kind="theory"), 0, 99))


@pytest.mark.parametrize(
    "after",
    ["2a: 55", "2 a: 55", "2. a) 55", "2α) 55", "**2a:** 55", "## 2a\n55", "Θέμα 2\nα) 55", "2. 55", "2)\n55", "2a 55"],
)
@pytest.mark.parametrize("essay", ["By friction.", "1. By friction."])
def test_the_next_answer_ends_an_open_one(essay, after):
    read = read_lines(f"1a:\n{essay}\n{after}", frozenset({"1a"})).finish(Origin("a.txt"))
    assert read.answers == {"1a": (essay,), "2a": ("55",)}


def after_an_essay(text):
    return read_lines(f"1a: 7\n3a: By friction.{text}", frozenset({"3a"})).finish(Origin("a.txt"))


@pytest.mark.parametrize("after", ["Theory: 4. B", "Απαντήσεις: 4a: B", "4:B", "4)B", "4 - B", "4\tB"])
def test_a_choice_in_any_form_ends_an_open_answer(after):
    assert after_an_essay(f"\n{after}").answers == {"1a": ("7",), "3a": ("By friction.",), "4a": ("B",)}


@pytest.mark.parametrize("after", ["\nSo it holds. 4a: B", "\nAnswer to 4a: B", "\nΣτο 4a απαντώ Β"])
def test_an_answer_within_an_open_one_is_not_taken_for_blank(after):
    read = after_an_essay(after)
    assert (read.answers["3a"], list(read.doubts)) == ((f"By friction.{after}",), ["4a"])


@pytest.mark.parametrize("after", ["\nSo 1a is 9 at most.", "\n4 - 1", "\nIt carries 5kN over 2m for 20h, at 3 A."])
def test_an_open_answer_may_hold_numbers_and_speak_of_other_answers(after):
    read = after_an_essay(after)
    assert (read.answers["3a"], read.doubts, read.notes) == ((f"By friction.{after}",), {}, ())

"""Papers that are typed in on the pages. Each of the splice's four answers is worth 2.5 of 10."""

import html
import json

import pytest
from PIL import Image

from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.term.course import NOT_AN_ANSWER, Course
from tests.term.online_class import OnlineClass, on, photo
from tests.web.test_review import Fields
from tests.web.visitor import Visitor

URL = "/typing/exam"
CHOICES = """
title: Drive
text: A load of {{ x }}, with {{ limit }}.
given: {x: {unit: N, value: 20}, limit: {unit: N, value: 10}}
steps:
  kind:
    formula: "'chain' if x > limit else 'belt'"
    ask: the drive
    options: {belt: {en: belt, el: ιμάντας}, chain: {en: chain, el: αλυσίδα}}
  profile:
    formula: "'A' if x > limit else 'Z'"
    ask: the profile
    options: {Z: Z, A: A, B: B}
  holds: {formula: x < limit, ask: whether it holds}
"""


def visitor_of(home):
    return Visitor(instructor_site(Workspace(home), "secret", ""), "/?token=secret")


def filled(page, **texts):
    """a1b="7" types into answer 1b."""
    form = Fields(page)
    for name, text in texts.items():
        form.sent[f"answer-{name[1:]}" if name[1].isdigit() else name] = str(text)
    return form


def right(course, student):
    return {f"a{label}": course.key(student, label) for label in ("1a", "1b", "1c", "1d")}


def picture(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.new("RGB", (60, 80), "white").save(path)
    return path


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path)


@pytest.fixture
def instructor(course):
    return visitor_of(course.home)


@pytest.fixture
def numbered(course):
    run("generate", course.home / "exam.yaml", "--variants", 3, "--out", course.exam, "--engine", "none", "--force")
    return course


def test_a_typed_paper_is_the_students_own_and_the_next_student_follows(course, instructor):
    page = instructor.get(URL)
    assert "001 Sample 001" in page and str(course.key("001", "1c"))[:5] not in page
    page = filled(page, **right(course, "001") | {"a1c": NOT_AN_ANSWER}).send(instructor, URL)
    assert "Saved: 001 Sample 001. Answers: 4." in page and instructor.hidden("id", page) == "002"
    run("grade", course.exam)
    assert "instructor" not in (course.exam / "results/feedback/001.html").read_text(encoding="utf-8")
    now = course.grade()
    assert (now.points, now.review) == ({"001": 7.5}, []) and not (course.exam / "overrides.yaml").exists()


def test_a_correction_replaces_the_whole_paper_and_its_fall_needs_no_review(course, instructor):
    filled(instructor.get(URL), **right(course, "001")).send(instructor, URL)
    assert course.grade().points == {"001": 10}
    filled(instructor.get(f"{URL}?id=001"), a1c="").send(instructor, URL)
    now = course.grade()
    assert (now.points, now.review) == ({"001": 7.5}, [])
    filled(instructor.get(f"{URL}?id=001"), a1a="", a1b="", a1d="").send(instructor, URL)
    now = course.grade()
    assert (now.points, now.review) == ({}, [])


def test_an_empty_form_skips_a_student_and_a_dash_is_a_blank_paper(course, instructor):
    page = filled(instructor.get(URL)).send(instructor, URL)
    filled(page, a1a="-").send(instructor, URL)
    assert course.grade().points == {"002": 0}


def test_sending_twice_adds_nothing_and_another_tabs_paper_is_not_overwritten_unasked(course, instructor):
    page = instructor.get(URL)
    for _ in range(2):
        filled(page, **right(course, "001")).send(instructor, URL)
    pages = [json.loads(path.read_bytes()) for path in course.exam.glob("ledger/*.json")]
    assert sum(len(own.get("submissions", ())) for own in pages) == 1
    page = filled(page, a1a=course.key("001", "1a")).send(instructor, URL, 400)
    assert "Save again" in page and course.grade().points == {"001": 10}
    filled(page).send(instructor, URL)
    assert course.grade().points == {"001": 2.5}


@pytest.mark.parametrize("text", ["3", "003", "sample 003", "Σαμπλε 003", "sam 003"])
def test_a_student_is_found_by_id_or_name_and_the_open_paper_is_saved(course, instructor, text):
    page = filled(instructor.get(URL), a1a=course.key("001", "1a"), find=text).send(instructor, URL)
    assert instructor.hidden("id", page) == "003" and "Saved: 001" in page


@pytest.mark.parametrize(("text", "said"), [("sample", "Several students"), ("nobody", "No student")])
def test_a_search_that_fails_keeps_the_answers(instructor, text, said):
    page = filled(instructor.get(URL), a1a="12,5 kN", find=text).send(instructor, URL, 400)
    assert said in page and 'value="12,5 kN"' in page and 'aria-describedby="find-fault"' in page


def test_without_a_script_enter_shows_the_readings_and_saves_nothing(course, instructor):
    page = filled(instructor.get(URL), a1a="2500 N", a1b="3 or 4", check=1).send(instructor, URL)
    assert "Read as 2500 N = 2.5 kN" in " ".join(html.unescape(page).split()) and "Not readable" in page
    assert 'echo-1c" autofocus' in page and course.grade().points == {}


@pytest.mark.parametrize(
    ("language", "texts"), [("en", ("b", "A", "n")), ("el", ("β", "a", "ο")), ("el", ("B", "A", "o"))]
)
def test_choices_and_verdicts_are_typed_as_letters(tmp_path, language, texts):
    write(tmp_path / "own/drive.yaml", CHOICES)
    course, instructor = Course(tmp_path, entries="[own/drive]", more=f"language: {language}"), visitor_of(tmp_path)
    filled(instructor.get(URL), **dict(zip(("a1a", "a1b", "a1c"), texts, strict=True))).send(instructor, URL)
    assert [answer["status"] for answer in course.grade().students["001"]["answers"]] == ["correct"] * 3


@pytest.mark.parametrize(("language", "letter"), [("en", "ν"), ("el", "n")])
def test_the_key_that_is_both_yes_and_no_is_refused(tmp_path, language, letter):
    course, instructor = Course(tmp_path, more=f"language: {language}"), visitor_of(tmp_path)
    page = filled(instructor.get(URL), a1a="7", a1d=letter).send(instructor, URL, 400)
    assert "could mean yes or no" in page and 'value="7"' in page and course.grade().points == {}


def test_a_photo_shows_beside_the_paper_and_is_settled_by_typing(course, instructor):
    course.grade(picture(course.home / "in/002.jpg"))
    page = instructor.get("/student/exam?id=002")
    assert "Nothing was handed in" not in page and '<img src="/marking-picture' in page
    page = instructor.get(f"{URL}?id=002")
    assert "file=002.jpg" in page
    filled(page, **right(course, "002")).send(instructor, URL)
    now = course.grade()
    assert (now.points, now.review) == ({"002": 10}, [])


def test_a_photo_of_nobodys_goes_to_the_student_who_is_found(course, instructor):
    course.grade(picture(course.home / "in/IMG.jpg"))
    assert f"{URL}?file=IMG.jpg" in instructor.get("/folder/exam")
    page = filled(instructor.get(f"{URL}?file=IMG.jpg"), find="003").send(instructor, URL)
    filled(page, **right(course, "003")).send(instructor, URL)
    now = course.grade()
    assert (now.points, now.review) == ({"003": 10}, [])


def test_a_file_that_says_otherwise_goes_to_review(course, instructor):
    course.hand_in("001.txt", course.answers("001"))
    assert "It differs" in filled(instructor.get(f"{URL}?id=001"), a1a=NOT_AN_ANSWER).send(instructor, URL)
    assert course.grade().kinds == ["files-disagree"] * 2


def test_a_numbered_paper_is_typed_with_its_student_and_sheet(numbered):
    instructor = visitor_of(numbered.home)
    assert "from 1 to 3" in instructor.get(f"{URL}?id=77&student=Sample+A&sheet=9", 400)
    page = filled(instructor.get(f"{URL}?id=77&student=Sample+A&sheet=02"), **right(numbered, "2")).send(
        instructor, URL
    )
    assert "Saved: 77 Sample A" in page and instructor.hidden("sheet", page) == ""
    assert numbered.grade().points == {"77": 10}
    filled(instructor.get(f"{URL}?id=77"), id="78").send(instructor, URL)
    now = numbered.grade()
    assert (now.points, now.students["78"]["name"], now.review) == ({"78": 10}, "Sample A", [])


def test_a_corrected_id_cannot_replace_another_students_paper(numbered):
    instructor = visitor_of(numbered.home)
    for student, sheet in (("77", "1"), ("78", "2")):
        filled(instructor.get(f"{URL}?id={student}&sheet={sheet}"), **right(numbered, sheet)).send(instructor, URL)
    page = filled(instructor.get(f"{URL}?id=77"), id="78").send(instructor, URL, 400)
    filled(page).send(instructor, URL, 400)
    assert numbered.grade().points == {"77": 10, "78": 10}


def test_answers_typed_from_an_online_photo_keep_its_lateness(tmp_path, monkeypatch):
    work = OnlineClass(tmp_path, monkeypatch)
    work.hand_in("001", None, on(16), photos=[photo()])
    instructor = visitor_of(tmp_path)
    page = instructor.get(URL)
    assert "photo=" in page
    filled(page, **{f"a{label}": text for label, text in work.answers("001", 4).items()}).send(instructor, URL)
    assert (work.grade().points, work.review) == ({"001": 9}, [])


def test_an_unreadable_answer_is_kept_and_goes_to_review(course, instructor):
    assert "wait in the review list: 1b." in filled(instructor.get(URL), a1b="3 or 4").send(instructor, URL)
    assert course.grade().kinds == ["unreadable-answer"]

"""Real mistakes, made on the pages, are explained without a word of the terminal."""

import html
import io
import re
import threading

import pytest

from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import write
from tests.term.course import Course
from tests.terminal_talk import TERMINAL_TALK
from tests.web.visitor import Visitor

ROSTER = "id,name\n001,Sample One\n"
GENERATE = {"action": "generate", "out": "exam", "title": "Test", "language": "en"}
# The address, the form with its files as (name, content), and words that show that the mistake was met.
MISTAKES = [
    ("/grade/exam", {"submissions": ("who.txt", "1a: 3")}, "tells which student's it is"),
    ("/grade/exam", {"submissions": ("a.txt", "student: 999\n1a: 3")}, "'999' is not on the roster"),
    ("/grade/exam", {"submissions": ("001.txt", "1a: 3\n9z: 4")}, "9z"),
    ("/grade/exam", {"submissions": ("marks.csv", "id,Problem 1\n001,4\n")}, "Points by hand"),
    ("/grade/exam", {"submissions": ("001.json", '{\n"1a": 3,,}')}, "The JSON has a mistake"),
    ("/grade/exam", {"submissions": ("001.txt", "1a: 3"), "grade_column": "Midterm"}, "Choose that file too"),
    ("/grade/exam", {"gradebook": ("book.csv", "a,b\n1,2\n")}, "book.csv: This is not a Moodle"),
    ("/grade/exam", {"points": ("points.csv", "id,1a\n001,1\n")}, "names one answer"),
    ("/grade/exam", {"points": ("points.csv", "a,b\n1,2\n")}, "points.csv: This table has no row"),
    ("/grade/exam", {"submissions": ("001.txt", "1a: 3"), "roster": ("r.csv", ROSTER)}, "only for numbered sheets"),
    ("/exam/exam.yaml", {**GENERATE, "roster": ("r.csv", "colour,shape\nred,round\n")}, "Head that column"),
    ("/exam/exam.yaml", {**GENERATE, "roster": ("r.csv", ROSTER + "001,Other Person\n")}, "already in row 2"),
    ("/exam/exam.yaml", {**GENERATE, "roster": ("r.csv", ROSTER), "same": "1010"}, "not a pair of ids"),
    ("/exam/exam.yaml", {**GENERATE, "variants": "2"}, "tick 'Start over'"),
]
DAMAGE = [
    ("overrides.yaml", "students:\n  nobody: {adjust: 1}\n", "exam: This exam has no student 'nobody'"),
    ("overrides.yaml", "students: [\n", "exam: The text cannot be read"),
    ("key.json", "{", "exam: A file that is kept here is damaged"),
]


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, entries="[own/splice]")


@pytest.fixture
def instructor(course, monkeypatch):
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    return Visitor(instructor_site(Workspace(course.home), "secret", ""), "/?token=secret")


def words_of(*pages):
    """What a reader sees, but for the box in which a file is edited as text."""
    markup = re.sub(r"<(textarea|script)\b.*?</\1>", " ", " ".join(pages), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def assert_plain(words, course):
    assert str(course.home) not in words
    assert [words[max(0, talk.start() - 60) : talk.end() + 20] for talk in TERMINAL_TALK.finditer(words)] == []


@pytest.mark.parametrize(("address", "form", "expected"), MISTAKES)
def test_a_mistake_on_a_page_is_explained_in_the_words_of_pages(course, instructor, address, form, expected):
    sent = {name: (io.BytesIO(v[1].encode()), v[0]) if isinstance(v, tuple) else v for name, v in form.items()}
    sent["version"] = instructor.hidden("version", instructor.get("/exam/exam.yaml"))
    reply = instructor.client.post(address, data={"csrf": instructor.csrf, **sent}, follow_redirects=True)
    words = words_of(reply.text, instructor.get("/folder/exam"), instructor.get("/folder/exam?language=el"))
    assert expected in words
    assert_plain(words, course)


@pytest.mark.parametrize(("file", "content", "expected"), DAMAGE)
def test_a_damaged_file_is_named_by_its_exam(course, instructor, file, content, expected):
    write(course.exam / file, content)
    words = words_of(instructor.client.get("/folder/exam").text)
    assert expected in words
    assert_plain(words, course)

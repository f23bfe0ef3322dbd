import json
import re

import pypdfium2 as pdfium
import pytest

from grader.files.spreadsheets import read_tables
from tests.fixed_problems import run, write
from tests.jobs.course import ANNA, Course
from tests.submissions.filling import typed

LETTERS = dict(zip("ABCDEFGHIJKL", ["α", "β", "γ", "δ", "ε", "στ", "ζ", "η", "θ", "ι", "ια", "ιβ"], strict=True))
HEAD = "title: T\ntext: Which?\n"
OPTIONS = "options:\n" + "".join(f"  - {{en: part {n}, el: μέρος {n}, right: {n < 11}}}\n" for n in range(12))
PAIRS = "pairs:\n" + "".join(f"  - {{item: thing {n}, match: part {n}}}\n" for n in range(12))


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("greek"), "builtin")
    write(course.root / "own/many.yaml", f"{HEAD}question: multiple\n{OPTIONS}")
    write(course.root / "own/pairs.yaml", f"{HEAD}question: matching\n{PAIRS}")
    course.set_exam("labels: greek", "[own/many, own/pairs, own/splice]")
    course.generate(ANNA)
    return course


def graded(course, text):
    file = write(course.root / "a.txt", text)
    said = run("grade", course.folder, file, "--fresh", "--no-feedback", "--json").stdout
    return {a["label"]: a["status"] for a in json.loads(said)["students"][0]["answers"]}


def test_the_form_and_the_workbook_have_greek_labels_and_the_form_is_marked(course):
    form = (course.folder / "answers/1001.txt").read_text(encoding="utf-8")
    assert read_tables(course.folder / "answers.xlsx")[0].rows[0].cells[2:6] == ("1α", "2α", "3α", "3β")
    for number, problem in enumerate(course.student("1001")["problems"][:2], 1):
        key = re.sub("[A-L]", lambda letter: LETTERS[letter[0]], problem["answers"][0]["value"])
        form = form.replace(f"\n{number}α:", f"\n{number}α: {key.replace(',', ', ')}")
    statuses = graded(course, form)
    assert (statuses["1a"], statuses["2a"], statuses["3a"]) == ("correct", "correct", "blank")


@pytest.mark.parametrize(("text", "status"), [("στ", "wrong"), ("Ζ", "wrong"), ("η", "wrong"), ("α η β", "unreadable")])
def test_late_options_are_read_unless_they_may_be_words(course, text, status):
    assert graded(course, f"student: 1001\n1α: {text}")["1a"] == status


@pytest.mark.parametrize("file", ["sheets/1001.pdf", "solutions/1001.pdf", "marking-key.pdf"])
def test_no_latin_label_or_option_is_printed(course, file):
    pages = pdfium.PdfDocument((course.folder / file).read_bytes())
    text = " ".join(page.get_textpage().get_text_bounded() for page in pages)
    assert "3β" in text and "στ" in text
    assert not re.findall(r"\b(?:[123][a-d]\b|[B-L]\.|\d+[A-L]\b)", text)


def test_the_feedback_shows_a_tick_as_the_sheet_printed_it(course):
    filled = course.root / "a.pdf"
    filled.write_bytes(typed((course.folder / "sheets/1001.pdf").read_bytes(), {"1a": "F,G", "2a": "1K"}))
    run("grade", course.folder, filled, "--fresh")
    page = (course.folder / "results/feedback/1001.html").read_text(encoding="utf-8")
    assert "στ, ζ" in page and "F,G" not in page and "1K" not in page.partition("<body")[2]

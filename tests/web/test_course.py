"""A course's pages, used through the controls that they show."""

import html
import io
import threading
import zipfile
from html.parser import HTMLParser

import pytest

from grader.course.coursefile import read_course
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.course.test_course_grades import ROSTER, Term
from tests.fixed_problems import write
from tests.web.pin_homework import words
from tests.web.visitor import Visitor

SETTINGS, ANNA = "/course-settings/course.yaml", "/course-student/course.yaml?id=0101"
LAB = "id,Mark\n0101,16\n0102,10\n"
COURSE = """\
# Winter
roster: class.csv   # from the registry
parts:
  - name: homework   # weekly
    exams: [hw1, hw2]
    weight: 50 %     # agreed
  - {name: lab, marks: {file: lab.csv, column: Mark, max: 20}, weight: 50}   # theirs
scale: 10
excused:
  Anna Alpha: [lab]   # ill
"""


class Controls(HTMLParser):
    """What a browser would send of a page's forms."""

    def __init__(self, page):
        super().__init__()
        self.values, self.select = {}, None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        about = dict(attributes)
        if tag == "input" and about.get("type") != "file" and (about.get("type") != "checkbox" or "checked" in about):
            self.values.setdefault(about["name"], []).append(about.get("value") or "")
        elif tag == "select":
            self.select = about["name"]
        elif tag == "option" and ("selected" in about or self.select not in self.values):
            self.values[self.select] = [about.get("value") or ""]


@pytest.fixture
def instructor(tmp_path):
    write(tmp_path / "class.csv", ROSTER)
    write(tmp_path / "lab.csv", LAB)
    write(tmp_path / "course.yaml", COURSE)
    return Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")


def send(instructor, url, changes, status=200, page=None):
    return instructor.post(url, Controls(page or instructor.get(url)).values | changes, status)


def saved(tmp_path):
    return (tmp_path / "course.yaml").read_text(encoding="utf-8")


def upload(text, name):
    return io.BytesIO(text.encode()), name


def test_a_course_is_made_with_controls_alone(instructor, tmp_path):
    term = Term(tmp_path)
    term.exam("hw1")
    term.sit("hw1", "0101", 3)
    typed = {"title": "Μηχανές Ι", "p0-name": "exam", "p0-weight": "60", "p0-exams": "hw1", "p0-at_least": "4,5"}
    typed |= {"p1-name": "lab", "p1-weight": "40", "p1-upload": upload(LAB, "lab.csv")}
    page = send(instructor, "/new-course", typed | {"roster-upload": upload(ROSTER, "class.csv")}, 400)
    (table,) = Controls(page).values["p1-table"]
    assert f'id="{table}-column-fault"' in page
    assert '<option value="Mark">' in page
    page = send(instructor, "/new-course", {f"{table}-column": "Mark", f"{table}-max": "10"}, 400, page)
    assert "16" in page.partition(f'id="{table}-column-fault"')[2][:200]
    page = send(instructor, "/new-course", {f"{table}-max": "20"}, page=page)
    # 0.6 · 7.5 + 0.4 · 8
    assert ">7.7<" in page
    assert "below its minimum of 4.5" in page
    assert "Μηχανές Ι" in instructor.get("/")


def test_saving_an_unchanged_form_changes_nothing(instructor, tmp_path):
    send(instructor, SETTINGS, {})
    send(instructor, ANNA, {})
    assert saved(tmp_path) == COURSE


def test_changes_keep_the_comments_and_excuses_follow_a_new_name(instructor, tmp_path):
    send(instructor, SETTINGS, {"p0-best": "1", "p1-name": "workshop"})
    expected = COURSE.replace("agreed\n", "agreed\n    best: 1\n").replace("name: lab", "name: workshop")
    assert saved(tmp_path) == expected.replace("[lab]", "[workshop]")


def test_a_removed_part_takes_its_comments_and_excuses(instructor, tmp_path):
    send(instructor, SETTINGS, {"p1-remove": "yes"})
    assert saved(tmp_path) == COURSE.partition("  - {name: lab")[0] + "scale: 10\n"


def test_a_part_is_added(instructor, tmp_path):
    page = send(instructor, SETTINGS, {"action": "add", "title": "Typed"})
    key = Controls(page).values["part"][-1]
    typed = {
        "name": "extra",
        "role": "bonus",
        "weight": "0,5",
        "exams": "hw2",
        "resit": "hw1",
        "resit_counts": "better",
    }
    send(instructor, SETTINGS, {f"{key}-{name}": text for name, text in typed.items()}, page=page)
    course = read_course(tmp_path)
    extra = course.parts[2]
    assert (course.title, extra.bonus, extra.resit.name, extra.keeps_better) == ("Typed", 0.5, "hw1", True)


@pytest.mark.parametrize(
    ("control", "text"),
    [
        ("p0-weight", "lots"),
        ("p0-weight", "0"),
        ("p0-best", "3"),
        ("p0-at_least", "11"),
        ("p0-resit", "hw1"),
        ("p1-name", "Homework"),
        ("p1-t0-max", "-1"),
        ("scale-pass", "50"),
        ("scale-step", "0"),
        ("cap", "5"),
    ],
)
def test_a_fault_stands_beside_its_control_and_nothing_typed_is_lost(instructor, tmp_path, control, text):
    page = send(instructor, SETTINGS, {control: text, "title": "Typed"}, 400)
    assert f'id="{control}-fault"' in page
    assert [Controls(page).values[name] for name in (control, "title")] == [[text], ["Typed"]]
    assert saved(tmp_path) == COURSE


def test_a_change_made_meanwhile_is_told_but_an_excuse_is_no_conflict(instructor, tmp_path):
    page = instructor.get(SETTINGS)
    send(instructor, ANNA, {"bonus": "1"})
    send(instructor, SETTINGS, {"title": "First"}, page=page)
    again = send(instructor, SETTINGS, {"title": "Second"}, 400, page)
    assert "changed elsewhere" in again
    send(instructor, SETTINGS, {}, page=again)
    assert (read_course(tmp_path).title, len(read_course(tmp_path).personal)) == ("Second", 2)


def test_excuses_and_a_bonus_are_set_on_the_student_s_page(instructor, tmp_path):
    assert 'id="bonus-fault"' in send(instructor, ANNA, {"bonus": "x"}, 400)
    assert "belongs to 0102" in send(instructor, ANNA, {"other_ids": "0102"}, 400)
    page = send(instructor, ANNA, {"excused": ["hw1", "hw2"], "bonus": "0,5"})
    assert "100\xa0% × 8 + 0.5 = 8.5 → 8.5" in page
    assert saved(tmp_path) == COURSE.replace("[lab]", "[hw1, hw2]") + "bonus:\n  0101: 0.5\n"


def test_the_excuse_of_a_student_who_left_can_be_removed(instructor):
    page = send(instructor, SETTINGS, {"roster-upload": upload("id,name\n0102,Ben Beta\n", "new.csv")})
    assert "no student 'Anna Alpha'" in html.unescape(page)
    assert "Students: 1." in send(instructor, SETTINGS, {"forget": "Anna Alpha", "ignore": "0101"})


def test_a_file_that_is_no_yaml_can_be_mended(instructor, tmp_path):
    write(tmp_path / "course.yaml", COURSE + "title: [\n")
    assert "/course/course.yaml" in instructor.get("/")
    assert str(tmp_path) not in instructor.get("/course/course.yaml")
    send(instructor, SETTINGS, {"text": COURSE})
    assert saved(tmp_path) == COURSE


def test_a_fault_that_no_control_reaches_leads_to_the_text(instructor, tmp_path):
    write(tmp_path / "course.yaml", COURSE + "wieght: 3\n")
    assert f'href="{SETTINGS}?as_text=1"' in send(instructor, SETTINGS, {}, 400)
    assert "wieght: 3" in instructor.get(f"{SETTINGS}?as_text=1")


def test_downloads_are_never_behind(instructor, tmp_path):
    assert 'id="gradebook-fault"' in instructor.post("/course/course.yaml", {"gradebook": upload(LAB, "b.csv")}, 400)
    book = "Student,ID,SIS User ID,SIS Login ID,Section,Sum (7)\nPoints Possible,,,,,10\nBen Beta,5,0102,b,A,\n"
    assert "--" not in instructor.post("/course/course.yaml", {"gradebook": upload(book, "b.csv")})
    write(tmp_path / "lab.csv", LAB.replace(",10", ",20"))
    instructor.get("/course-files/course.yaml?file=course.zip")
    archive = zipfile.ZipFile(io.BytesIO(instructor.reply.data))
    assert sorted(archive.namelist()) == ["canvas-gradebook.csv", "grades.csv", "grades.xlsx", "report.html"]
    assert archive.read("canvas-gradebook.csv").strip().endswith(b"A,5.00")


def test_next_year_s_copy_gets_a_roster_and_papers_on_the_pages(instructor, tmp_path, monkeypatch):
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    Term(tmp_path).exam("hw1")
    for name in ("hw1", "../up"):
        assert 'id="folder-fault"' in instructor.post("/course-copy/course.yaml", {"folder": name}, 400)
    instructor.post("/course-copy/course.yaml", {"folder": "2028"})
    send(instructor, "/course-settings/2028/course.yaml", {"roster-upload": upload(ROSTER, "class.csv")})
    assert "/exam/2028/hw1.yaml" in instructor.get("/")
    page = send(instructor, "/exam/2028/hw1.yaml", {"action": "generate", "roster": upload(ROSTER, "class.csv")})
    assert (tmp_path / "2028/hw1/key.json").exists(), page
    assert 'href="/folder/2028/hw1"' in instructor.get("/course-student/2028/course.yaml?id=0101")


def test_an_exam_that_is_created_later_takes_its_place(instructor, tmp_path):
    send(instructor, SETTINGS, {"p0-coming": "Third Homework"})
    assert "exams: [hw1, hw2, output/third-homework]" in saved(tmp_path)
    instructor.post("/new", {"title": "Third homework"})
    instructor.post("/add", {"exam": "third-homework.yaml", "problem": "keys/check"})
    assert Workspace(tmp_path).folder_for("third-homework.yaml") == "output/third-homework"


def test_a_resit_is_named_before_its_exam_exists(instructor, tmp_path):
    page = send(instructor, SETTINGS, {"p0-coming_resit": "Επαναληπτική Σεπτεμβρίου"})
    assert "resit: output/επαναληπτική-σεπτεμβρίου" in saved(tmp_path)
    for shown in (words(page), words(instructor.get(SETTINGS))):
        assert "Επαναληπτική σεπτεμβρίου" in shown and "output/" not in shown


def test_the_pages_call_exams_by_their_titles(instructor, tmp_path):
    Term(tmp_path).exam("hw1", problems="[own/splice]\ntitle: Rivets")
    for url in ("/course/course.yaml", SETTINGS, ANNA):
        shown = words(instructor.get(url))
        assert "Rivets" in shown and "hw1" not in shown, url


def test_another_gradebook_does_not_inherit_an_assignment_that_it_lacks(instructor):
    book = "Student,ID,Section,A (7),B (8)\nPoints Possible,,,10,10\nBen Beta,5,A,,\n"
    assert "Which Canvas" in instructor.post("/course/course.yaml", {"gradebook": upload(book, "b.csv")})
    assert "It fills 'B (8)'" in html.unescape(instructor.post("/course/course.yaml", {"grade_column": "B (8)"}))
    typed = {"gradebook": upload(book.replace("B (8)", "C (9)"), "b.csv"), "grade_column": "B (8)"}
    assert "Which Canvas" in instructor.post("/course/course.yaml", typed)


@pytest.mark.parametrize(
    "text",
    [
        "roster:\nparts:\n",
        "roster: [a]\nparts: final\ntitle: {a: b}\n",
        "roster: {file: lab.xlsx}\nparts: [{name: [a], exams: [[b], {file: {c: d}}], resit: [x]}, z]\nbonus: {a: }\n",
        "{roster: class.csv, parts: [{name: a, exams: &all [hw1], weight: 1}, {name: b, exams: *all, weight: 1}]}",
        COURSE.replace("\n", "\r\n"),
    ],
)
def test_any_course_file_can_be_set_right_with_the_controls(instructor, tmp_path, text):
    (tmp_path / "course.yaml").write_bytes(text.encode())
    instructor.get("/course/course.yaml")
    typed = {"part": "new", "new-name": "all", "new-weight": "1", "new-exams": "june", "roster": "class.csv"}
    page = send(instructor, SETTINGS, typed | {"forget": "a", "title": "Mended"})
    assert "Students: 2." in page

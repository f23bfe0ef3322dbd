"""Decisions on the pages, one by one and many at once."""

import io
import json
import re
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser

import pytest
from werkzeug.datastructures import MultiDict

from grader.files.atomic import locked
from grader.jobs.grades import decisions, marking
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.term.course import NOT_AN_ANSWER, Course
from tests.web.visitor import Visitor

AT_ONCE = type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})


class Fields(HTMLParser):
    """What a browser would send for a page that is left as it is."""

    def __init__(self, page):
        super().__init__()
        self.sent, self.names = MultiDict(), []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        about = dict(attributes)
        if tag == "input" and about.get("type") != "file":
            self.names.append(about["name"])
            if about.get("type") not in ("radio", "checkbox") or "checked" in about:
                self.sent.add(about["name"], about.get("value") or "")

    def type(self, start, *texts):
        names = [name for name in dict.fromkeys(self.names) if re.fullmatch(rf"{start}(-[0-9a-f]+)?", name)]
        for name, text in zip(names, texts, strict=False):
            self.sent[name] = str(text)
        return self

    def send(self, visitor, url, status=200):
        reply = visitor.client.post(url, data=self.sent, follow_redirects=True)
        assert reply.status_code == status, reply.text
        return reply.text


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path, entries="[own/splice]")
    for student in ("001", "002", "003"):
        write(tmp_path / f"in/{student}.txt", course.answers(student, a1b="88 or 99"))
    course.grade(tmp_path / "in")
    return course


@pytest.fixture
def site(course, monkeypatch):
    monkeypatch.setattr("grader.web.instructor.desk.Thread", AT_ONCE)
    return instructor_site(Workspace(course.home), "secret", "")


@pytest.fixture
def instructor(site):
    return Visitor(site, "/?token=secret")


def review(instructor):
    return Fields(instructor.get("/folder/exam"))


def test_many_entries_are_saved_at_once_and_a_refused_one_keeps_what_was_typed(course, instructor):
    course.hand_in("x.jpg", "a photo")
    course.hand_in("y.txt", "1a: 3")
    form = review(instructor).type("answer", course.key("001", "1b"), "107..56").type("points", "", "", "1,5")
    page = (
        form.type("comment", "", "Typed with care.")
        .type("ignore", 1)
        .type("owner", "", "999")
        .send(instructor, "/review/exam", 400)
    )
    assert all(f'value="{text}"' in page for text in ("107..56", "Typed with care.", "999"))
    now = course.grade()
    assert (now.points, now.kinds) == ({"001": 10, "002": 7.5, "003": 9}, ["owner", "unreadable-answer"])


def test_a_file_is_given_by_a_whole_name_that_only_one_student_has(tmp_path):
    course = Course(tmp_path)
    for student, name in {"001": "Άλφα Δείγμα", "002": "Beta Sample", "003": "Beta Sample"}.items():
        run("students", course.exam, "--set-name", student, name, "--engine", "none")
    course.hand_in("y.txt", course.answers("001", signed=False))
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    for typed, refusal in (("Άλφα", "has no student"), ("Beta Sample", "fits more than one student")):
        assert refusal in review(instructor).type("owner", typed).send(instructor, "/review/exam", 400)
    review(instructor).type("owner", "ΔΕΙΓΜΑ ΑΛΦΑ").send(instructor, "/review/exam")
    assert course.grade().points == {"001": 10}


def test_saving_an_untouched_list_decides_nothing(course, instructor):
    course.hand_in("002/x.jpg", "a photo")
    before = (course.exam / "overrides.yaml").read_bytes()
    review(instructor).send(instructor, "/review/exam")
    assert (course.exam / "overrides.yaml").read_bytes() == before


def test_an_answer_that_changed_behind_the_page_is_not_decided(course, instructor):
    form = review(instructor).type("points", "0.75")
    course.hand_in("001.txt", course.answers("001"))
    course.grade(course.home / "in")
    page = form.send(instructor, "/review/exam", 400)
    assert "changed since the page was opened" in page and "0.75" in page
    assert course.grade().points["001"] == 10


def test_decisions_made_at_the_same_moment_are_all_kept(course, site):
    visitors = {student: Visitor(site, "/?token=secret") for student in ("001", "002", "003")}

    def decide(student):
        visitors[student].post("/student/exam", {"id": student, "label": "1b", "points-1b": "1"})

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(decide, visitors))
    assert course.grade().points == {"001": 8.5, "002": 8.5, "003": 8.5}


def test_a_decision_during_a_long_run_comes_back_as_typed(course, instructor, monkeypatch):
    monkeypatch.setattr(decisions, "_PATIENCE", 0)
    form = review(instructor).type("points", "1.25")
    with locked(course.exam):
        page = form.send(instructor, "/review/exam", 400)
    assert "Another run" in page and 'value="1.25"' in page


def test_a_decision_marks_only_its_student(instructor, monkeypatch):
    form, marked, mark_paper = review(instructor), [], marking.mark_paper
    monkeypatch.setattr(marking, "mark_paper", lambda paper, *rest: marked.append(paper.id) or mark_paper(paper, *rest))
    form.type("points", "", "1").send(instructor, "/review/exam")
    assert marked == ["002"]


def test_a_students_page_that_was_open_keeps_a_decision_made_meanwhile(course, instructor):
    page = Fields(instructor.get("/student/exam?id=001"))
    review(instructor).type("points", "2").send(instructor, "/review/exam")
    page.type("adjust", "-1").send(instructor, "/student/exam")
    assert course.grade().points["001"] == 8.5


def test_a_students_page_keeps_what_was_refused_and_saves_the_rest(course, instructor):
    form = Fields(instructor.get("/student/exam?id=001")).type("points-1b", "9").type("adjust", "-1")
    assert 'name="points-1b" value="9"' in form.send(instructor, "/student/exam", 400)
    assert course.grade().points["001"] == 6.5


def test_the_feedback_holds_the_latest_decision(course, instructor):
    run("grade", course.exam)
    review(instructor).type("points", "1.75").send(instructor, "/review/exam")
    assert "9.25" in instructor.get("/files/exam/results/feedback/001.html")


@pytest.mark.parametrize(("choice", "points"), [("keep", 8), ("withdraw", 10)])
def test_an_outdated_decision_is_kept_or_taken_back(course, instructor, choice, points):
    review(instructor).type("points", "0.5", "0", "0").send(instructor, "/review/exam")
    write(course.home / "in/001.txt", course.answers("001"))
    course.grade(course.home / "in")
    assert "Nothing is waiting" in review(instructor).type("chosen", choice).send(instructor, "/review/exam")
    assert course.grade().points["001"] == points


@pytest.mark.parametrize(("field", "value", "points"), [("accept", 5, 5), ("ignore", "in/001.txt", 7.5)])
def test_a_fall_is_accepted_or_its_file_ignored(course, instructor, field, value, points):
    review(instructor).type("points", "0", "0", "0").send(instructor, "/review/exam")
    course.grade()
    write(course.home / "in/001.txt", course.answers("001", a1b="88 or 99", a1c=NOT_AN_ANSWER))
    assert course.grade(course.home / "in").kinds == ["grade-fell"]
    review(instructor).type(field, value).send(instructor, "/review/exam")
    now = course.grade()
    assert (now.points["001"], now.review) == (points, [])


def test_more_uploads_than_the_system_lets_a_process_open(course, instructor):
    resource = pytest.importorskip("resource")
    padding = ("#" * 999 + "\n") * 600
    files = [
        (io.BytesIO(f"student: 001\n1d: {course.key('001', '1d')}\n{padding}".encode()), f"{n}.txt") for n in range(130)
    ]
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (120, limits[1]))
    try:
        instructor.post("/grade/exam", {"submissions": files})
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, limits)
    pages = [json.loads(path.read_bytes()) for path in course.exam.glob("ledger/*.json")]
    assert max(len(page.get("submissions", ())) for page in pages) == 130


def test_saving_nothing_says_so_and_saving_one_entry_returns_to_the_next(instructor):
    assert "Nothing was saved" in review(instructor).send(instructor, "/review/exam")
    form = review(instructor).type("points", "", "1")
    place = instructor.client.post("/review/exam", data=form.sent).location
    assert place.endswith("#case-" + form.sent.getlist("case")[2]) and "Decisions saved: 1" in instructor.get(place)


def test_too_many_points_are_refused_beside_their_field(instructor):
    page = Fields(instructor.get("/student/exam?id=001")).type("points-1c", "9").send(instructor, "/student/exam", 400)
    assert 'name="points-1c" value="9" aria-invalid="true" aria-describedby="1c-fault" autofocus' in page
    assert 'id="1c-fault"' in page


@pytest.mark.parametrize(("target", "points"), [("1d", 10), ("ignore", 7.5)])
def test_a_slipped_label_is_moved_or_ignored(tmp_path, target, points):
    course = Course(tmp_path)
    assert course.hand_in("001.txt", course.answers("001").replace("1d:", "1e:")).kinds == ["stray-label"]
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    form = review(instructor)
    form.sent[f"move-1e-{form.sent['case']}"] = target
    form.send(instructor, "/review/exam")
    now = course.grade()
    assert (now.points, now.review) == ({"001": points}, [])


def test_the_pages_and_the_report_name_an_answer_as_its_sheet_does(tmp_path, monkeypatch):
    monkeypatch.setattr("grader.web.instructor.desk.Thread", AT_ONCE)
    course = Course(tmp_path, more="labels: greek\n")
    course.hand_in("001.txt", course.answers("001", a1c="88 or 99"))
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    assert "· 1γ</h3>" in instructor.get("/folder/exam")
    assert '<b class="label">1γ</b>' in instructor.get("/student/exam?id=001")
    assert "<td>1γ</td>" in (course.exam / "results/report.html").read_text(encoding="utf-8")
    course.hand_in("002.txt", course.answers("002", a1c=""))
    whole = io.BytesIO(course.answers("002").encode())
    assert "1γ: 0 → 2.5" in instructor.post("/grade/exam", {"submissions": (whole, "002b.txt")})


def test_an_upload_lists_the_marks_that_changed(course, instructor):
    better = course.answers("002").encode()
    course.decide("files: {in/002.txt: ignore}")
    course.hand_in("002b.txt", course.answers("002", a1c=""))
    page = instructor.post("/grade/exam", {"submissions": (io.BytesIO(better), "002c.txt")})
    assert "Grade: 7.5 → 10" in page and "1c: 0 → 2.5" in page


@pytest.mark.parametrize("is_whole", [True, False])
def test_a_worksheet_among_the_submissions_is_recognised(tmp_path, monkeypatch, is_whole):
    monkeypatch.setattr("grader.web.instructor.desk.Thread", AT_ONCE)
    course, instructor = Course(tmp_path), Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    head = "Identifier,Full name,ID number,Status,Grade,Maximum grade" + ",Last modified (grade)" * is_whole
    files = {
        "Grades.csv": f"{head}\nParticipant 7,Sample 001,001,,,10{',-' * is_whole}\n",
        "001.txt": course.answers("001"),
    }
    page = instructor.post(
        "/grade/exam", {"submissions": [(io.BytesIO(text.encode()), name) for name, text in files.items()]}
    )
    assert "Grades.csv is your LMS" in page and ("could not be used" in page) != is_whole
    uploads = [path.read_text("utf-8") for path in course.exam.glob("results/upload/*.csv")]
    assert any("Participant 7" in text for text in uploads) == is_whole
    now = course.grade()
    assert (now.points, now.review) == ({"001": 10}, [])


def test_a_worksheet_inside_a_zip_is_named_as_one(course, instructor, monkeypatch):
    monkeypatch.setattr("grader.web.instructor.desk.Thread", AT_ONCE)
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("Βαθμοί.csv", "Αναγνωριστικό,Ονοματεπώνυμο,Κατάσταση,Βαθμός\nΣυμμετέχων 7,Sample 001,,\n")
    instructor.post("/grade/exam", {"submissions": (io.BytesIO(packed.getvalue()), "all.zip")})
    page = instructor.get("/folder/exam")
    assert "upload it by itself" in page and "--gradebook" not in page


def test_a_refused_gradebook_is_explained_beside_its_field(instructor):
    page = instructor.post("/grade/exam", {"gradebook": (io.BytesIO(b"a,b\n1,2\n"), "x.csv"), "grade_column": "Quiz 1"})
    assert re.search(r'name="gradebook"[^>]*aria-describedby="refusal"', page) and 'id="refusal"' in page
    assert 'value="Quiz 1"' in page and 'id="refusal"' not in instructor.get("/folder/exam")


def test_the_report_lets_a_file_name_break_between_its_words(course, instructor):
    course.hand_in("a_b&c.txt", "1a: 3")
    assert "a_<wbr>b&amp;c.txt" in instructor.get("/files/exam/results/report.html")

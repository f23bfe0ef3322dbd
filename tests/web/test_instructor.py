import io
import json
import re
import threading
import zipfile

import pytest

from grader.exams.examfile import read_exam
from grader.results.overrides import read_overrides
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import generated, keys, right_answers, run, write
from tests.web.visitor import Visitor


@pytest.fixture
def site(tmp_path, monkeypatch):
    """On an exam that the command line generated. Its jobs run to their end at once."""
    generated(tmp_path, more="scale: {max: 20}  # by hand\n")
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    return instructor_site(Workspace(tmp_path), "secret", "http://localhost:1/")


@pytest.fixture
def instructor(site):
    return Visitor(site, "/?token=secret")


def upload(text, name):
    return io.BytesIO(text.encode()), name


def points(tmp_path):
    return {s["id"]: s["points"] for s in json.loads(run("grade", tmp_path / "exam", "--json").stdout)["students"]}


def save(instructor, status=200, **form):
    page = instructor.get("/exam/exam.yaml")
    shown = {"version": instructor.hidden("version", page), "title": "Test", "language": "en", "out": "output/exam"}
    return instructor.post("/exam/exam.yaml", shown | form, status)


def test_an_entry_keeps_its_same_as_through_the_editor_and_generates(instructor, tmp_path):
    write(tmp_path / "exam.yaml", "seed: new\nfolders: [own]\nproblems: [{id: own/splice, same_as: exam}]\n")
    assert "with the givens of Test" in instructor.get("/exam/exam.yaml")
    save(instructor, **{"points-0": "5"}, action="generate", roster=upload("id\n001\n", "class.csv"))
    first, second = (keys(folder)["001"]["problems"][0]["given"] for folder in (tmp_path, tmp_path / "output"))
    assert first == second


def test_every_page_needs_the_token(site):
    client = site.test_client()
    for rule in site.url_map.iter_rules():
        if rule.endpoint not in ("static", "content_style"):
            url = re.sub(r"<.*?>", "1", re.sub(r"<any\((\w+).*?>", r"\1", rule.rule))
            method = "GET" if "GET" in rule.methods else "POST"
            assert client.open(f"{url}?token=guess", method=method).status_code == 403, url


@pytest.mark.parametrize(
    "settings",
    [
        {"headers": {"Host": "other.example"}},
        {"headers": {"Host": "localhost.other.example"}},
        {"headers": {"X-Forwarded-For": "192.0.2.1"}},
        {"headers": {"Forwarded": "for=192.0.2.1"}},
        {"environ_base": {"REMOTE_ADDR": "192.0.2.1"}},
    ],
)
def test_the_token_opens_nothing_from_elsewhere(instructor, settings):
    instructor.get("/?token=secret", 403, **settings)
    instructor.get("/files/exam/key.json", 403, **settings)


@pytest.mark.parametrize(
    ("form", "headers"),
    [({"csrf": ""}, {}), ({}, {"Origin": "http://localhost:1"}), ({}, {"Sec-Fetch-Site": "same-site"})],
)
def test_a_forged_form_changes_nothing(instructor, tmp_path, form, headers):
    instructor.post("/new", {"title": "forged", **form}, 403, headers=headers)
    assert not (tmp_path / "forged.yaml").exists()


@pytest.mark.parametrize(
    "url", ["/files/class.csv", "/files/exam/../class.csv", "/files/exam/%00", "/exam/class.csv", "/folder/own"]
)
def test_only_exams_can_be_reached(instructor, url):
    assert "Sample 001" not in instructor.get(url, 400)


def test_saving_keeps_what_was_written_by_hand(instructor, tmp_path):
    save(instructor, course="ME 201", shuffle="yes", answer_sheet="yes", **{"points-0": "12,5"})
    exam = read_exam(tmp_path / "exam.yaml")
    assert (exam.layout.course, exam.shuffle, exam.scale.top) == ("ME 201", True, 20)
    assert exam.layout.answer_sheet
    assert sum(exam.items["own/splice"].rules.points.values()) == 12.5
    assert "# by hand" in (tmp_path / "exam.yaml").read_text(encoding="utf-8")


def test_entries_are_added_moved_and_removed(instructor, tmp_path):
    instructor.post("/add", {"exam": "exam.yaml", "problem": ["keys/check", "gears/forces"]})
    save(instructor, action="up:2")
    save(instructor, action="remove:0")
    save(instructor, action="pool", **{"pool-pick": "2", "pool-topic": "keys", "pool-kind": "theory"})
    problems = [item.problem for item in read_exam(tmp_path / "exam.yaml").items_for("1")]
    assert [p.id for p in problems[:2]] + [p.kind for p in problems[2:]] == [
        "gears/forces",
        "keys/check",
        "theory",
        "theory",
    ]


@pytest.mark.parametrize(
    "text", ["title: [", "seed: s\nproblems: [keys/chek, [1], {from: {a: b}}]", "seed: [1]\nproblems: {a: b}"]
)
def test_a_faulty_exam_file_is_kept_and_can_be_mended(instructor, tmp_path, text):
    assert 'role="alert"' in save(instructor, text=text)
    assert (tmp_path / "exam.yaml").read_text(encoding="utf-8") == text
    assert "Points in all: 10" in save(instructor, text="seed: s\nproblems: [keys/check]")


def test_the_pages_warn_of_a_doubtful_key(instructor, tmp_path):
    given = "{P: {unit: kW, value: 4}, n: {unit: rpm, value: 1000}}"
    write(
        tmp_path / "own/t.yaml",
        f"title: T\ntext: T\ngiven: {given}\nsteps: {{M: {{unit: N*m, formula: P / n, ask: M}}}}",
    )
    write(tmp_path / "doubt.yaml", "seed: s\nfolders: [own]\nproblems: [own/t]")
    assert all("whole turns" in instructor.get(page) for page in ("/bank", "/bank/own/t", "/exam/doubt.yaml"))


def test_a_broken_own_problem_does_not_take_the_bank_down(instructor, tmp_path):
    write(tmp_path / "own/torn.yaml", "steps: [")
    page = instructor.get("/bank")
    assert "torn: The text cannot be read" in page and "own/splice" in page and "keys/check" in page


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({}, "either a roster"),
        ({"roster": ("", "class.csv")}, "class.csv"),
        ({"variants": "2", "out": "../out"}, "plain name"),
    ],
)
def test_generating_explains_what_is_missing(instructor, form, cause):
    form = {name: upload(*value) if name == "roster" else value for name, value in form.items()}
    assert cause in save(instructor, 400, action="generate", **form)


def test_a_job_that_is_refused_says_why(instructor):
    assert "papers of another exam" in save(instructor, action="generate", variants="2", out="exam")


def test_sheets_are_packed_and_a_quiz_is_exported(instructor):
    save(instructor, action="generate", roster=upload("id,name\n7,Sample\n", "class.csv"))
    instructor.post("/handout/output/exam")
    instructor.get(instructor.reply.request.path + "/0")
    assert [name[-4:] for name in zipfile.ZipFile(io.BytesIO(instructor.reply.data)).namelist()] == [".pdf"]
    save(instructor, action="export", target="moodle", export_variants="2")
    assert "<quiz>" in instructor.get(instructor.reply.request.path + "/0")


def test_decisions_reach_the_command_line_and_can_be_undone(instructor, tmp_path):
    nameless = right_answers(keys(tmp_path)["002"]).partition("\n")[2]
    instructor.post("/grade/exam", {"submissions": upload(nameless, "mine.txt")})
    file = instructor.hidden("file", instructor.get("/folder/exam"))
    page = instructor.post("/settle/exam", {"file": file, "owner": "002"})
    assert "Nothing is waiting" in page and "grades.csv" not in page
    assert points(tmp_path)["002"] == 10 and "grades.csv" in instructor.get("/folder/exam")
    instructor.post("/settle/exam", {"file": file, "reopen": "1"})
    assert points(tmp_path)["002"] == 0


@pytest.mark.parametrize("file", ["photo.jpg", "download.zip/Ομάδα/photo.jpg", "late/photo.jpg"])
def test_a_file_to_review_can_be_opened(instructor, tmp_path, file):
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as archive:
        archive.writestr("Ομάδα/photo.jpg", "download.zip/Ομάδα/photo.jpg")
    run(
        "grade",
        tmp_path / "exam",
        tmp_path / "download.zip",
        write(tmp_path / "late/photo.jpg", "late/photo.jpg").parent,
    )
    instructor.post("/grade/exam", {"submissions": upload("photo.jpg", "photo.jpg")})
    assert instructor.get("/original/exam", query_string={"file": file}) == file
    assert instructor.reply.headers["Content-Disposition"] == "attachment; filename=photo.jpg"
    instructor.get("/original/exam", 400, query_string={"file": "late/../class.csv"})


def test_the_workspace_may_be_an_exam_folder_itself(site, tmp_path):
    inside = Visitor(instructor_site(Workspace(tmp_path / "exam"), "secret", ""), "/?token=secret")
    assert 'href="/folder/~"' in inside.get("/") and "Sample 002" in inside.get("/folder/~")
    assert "Sample 002" in inside.get("/files/~/key.json")


def test_an_override_joins_those_made_by_hand(instructor, tmp_path):
    write(
        tmp_path / "exam/overrides.yaml", 'students: {"001": {adjust: 1, answers: {1a: {points: 2}, 7z: {answer: ""}}}}'
    )
    instructor.post("/student/exam", {"id": "001", "label": "1b", "points-1b": "1,5", "comment-1b": "Close."})
    assert points(tmp_path)["001"] == 4.5
    assert set(read_overrides(tmp_path / "exam").students["001"].answers) == {
        "own/splice.capacity",
        "own/splice.count",
        "7z",
    }


@pytest.mark.parametrize("typed", ["3", "-1", "nan", "two"])
def test_impossible_points_are_not_written(instructor, tmp_path, typed):
    instructor.post("/student/exam", {"id": "001", "label": "1a", "points-1a": typed}, 400)
    assert not (tmp_path / "exam/overrides.yaml").exists()


def test_a_students_text_is_escaped_and_the_report_is_sandboxed(instructor, tmp_path):
    text = right_answers(keys(tmp_path)["001"], a1a="<script>alert(1)</script>")
    instructor.post("/grade/exam", {"submissions": upload(text, "a.txt")})
    for url in ("/folder/exam", "/student/exam?id=001"):
        assert "&lt;script&gt;" in (page := instructor.get(url)) and "<script>" not in page
    instructor.get("/files/exam/results/report.html")
    assert instructor.reply.headers["Content-Security-Policy"].startswith("sandbox")


def test_a_regrade_applies_the_corrected_file(instructor, tmp_path):
    instructor.post("/grade/exam", {"submissions": upload(right_answers(keys(tmp_path)["001"]), "a.txt")})
    save(instructor, **{"points-0": "20"})
    assert "Marks that changed" in instructor.post("/grade/exam", {"exam": "exam.yaml"})
    assert points(tmp_path)["001"] == 20


def test_the_gradebook_comes_back_filled_in(instructor, tmp_path):
    book = "First name,Last name,ID number,Institution,Department,Email address,Course total (Real)\n"
    book += "A,Sample,001,,,a@example.org,-\n"
    form = {
        "submissions": upload(right_answers(keys(tmp_path)["001"]), "a.txt"),
        "gradebook": upload(book, "grades.csv"),
    }
    instructor.post("/grade/exam", form)
    (made,) = (tmp_path / "exam/results/upload").glob("*.csv")
    assert made.name in instructor.get("/folder/exam")
    assert "a@example.org,20" in instructor.get(f"/files/exam/results/upload/{made.name}")


def test_a_way_of_turning_a_problem_is_previewed_added_and_kept(instructor, tmp_path):
    assert "find C, knowing L_h" in instructor.get("/bank/bearings/life")
    assert "We also know" in instructor.get("/bank/bearings/life?find=rating&knowing=hours")
    instructor.post("/add", {"exam": "exam.yaml", "problem": "bearings/life", "find": "rating", "knowing": "hours"})
    assert "find C, knowing L_h" in save(instructor, **{"points-1": "4"})
    item = read_exam(tmp_path / "exam.yaml").items["bearings/life"]
    assert item.rules.points == {"revolutions": 2, "rating": 2}

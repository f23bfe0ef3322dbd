import io
import re
import time

import pytest

from grader.files.locations import TEMPLATES
from grader.messages import catalogue
from grader.practice.attempt import found, marks
from grader.practice.hints import hints
from grader.practice.shelf import Shelf
from grader.web.student import practice_site
from tests.practice.room import SECRETS
from tests.web.visitor import Visitor

PIN = "/problem/own/pin/a"


@pytest.fixture
def student(room):
    return Visitor(practice_site(*room))


def test_the_page_holds_no_key_until_the_solution_is_asked_for(student):
    for step in ("stress", "safety", "holds"):
        page = student.post(PIN, {"1a": "197.4", "1b": "7", "1c": "no", "hint": f"{step}:3"})
    assert page.count("The numbers") == 3
    assert [secret for secret in SECRETS if secret in page.replace(student.csrf, "")] == []
    assert "98.68" in student.post(PIN, {"solution": "1"})


def test_each_browser_has_its_own_work_and_can_delete_it(student, room):
    student.post(PIN, {"1a": "98.7"})
    assert "Correct." in student.get(PIN) and "33% · tries: 1" in student.get("/")
    assert "98.7" not in Visitor(practice_site(*room)).get(PIN)
    assert "tries: 1" not in student.post("/forget")


def test_a_topic_leads_back_to_what_is_unfinished_and_counts_blanks_as_nothing(student):
    back = f'href="{PIN}?subject=own"'
    student.post(PIN, {"1a": ""})
    assert back not in student.get("/topic/own")
    student.post(PIN, {"1a": "98.7", "1b": "1.52"})
    page = student.get("/topic/own")
    assert back in page and "67%" in page
    student.post(PIN, {"1a": "98.7", "1b": "1.52", "1c": "yes"})
    page = student.get("/topic/own")
    assert back not in page and "100%" in page


def test_a_hint_begins_an_exercise_and_its_solution_ends_it(student):
    student.post(PIN, {"hint": "stress:1"})
    assert "where you stopped" in student.get("/topic/own")
    student.post(PIN, {"solution": "1"})
    assert "where you stopped" not in student.get("/topic/own")


@pytest.mark.parametrize("content_type", ["multipart/form-data", "application/x-www-form-urlencoded"])
def test_long_pasted_text_is_within_the_limit_that_the_page_names(student, content_type):
    text = "student: 7\n1a: 98.7\n" + f"# {'x' * 98}\n" * 6000
    assert "98.7</samp>" in student.post("/verify", {"text": text}, content_type=content_type)


@pytest.mark.parametrize("topic", Shelf().topics)
def test_every_problem_of_the_bank_can_be_answered_through_its_form(student, room, topic):
    for entry in room[0].matching(topic):
        exercise, url = room[0].linked(entry.id, "a"), f"/problem/{entry.id}/a"
        page, form = student.get(url), {}
        for key in exercise.posed.keys:
            form[key.label] = str(key.value).split(",") if entry.kind == "theory" else [str(key.value)]
            if f'id="field-{key.label}"' not in page:
                assert all(f'value="{value}"' in page.replace("&#43;", "+") for value in form[key.label]), entry.id
        assert student.post(url, form).count("verdict correct") == len(form), entry.id
        right = found(marks(exercise, {key.name: str(key.value) for key in exercise.posed.keys}))
        assert entry.kind == "theory" or all(hints(exercise, name, right - {name}, "el") for name in right)


def test_the_next_problem_keeps_to_the_chosen_topic_and_kind(student):
    page = student.get("/next?subject=own&kind=theory")
    assert "Steel is a metal" in page and "/next?subject=own&amp;kind=theory" in page


def test_the_language_follows_the_browser_and_then_the_choice(student):
    assert "Ένας πείρος" in student.get(PIN, headers={"Accept-Language": "el-GR,el;q=0.9"})
    student.get("/?language=el")
    assert "Ένας πείρος" in student.get(PIN, headers={"Accept-Language": "en"})


def test_the_server_ends_a_mock_exam_on_time(student, monkeypatch):
    page = student.post("/mock", {"start": "1", "subject": "own", "minutes": "10"})
    sitting = {"deadline": student.hidden("deadline", page)}
    page = student.post("/mock", sitting | {"2a": "A"})
    assert "verdict" not in page and "98.68" not in page
    assert student.hidden("deadline", student.post("/mock", {"start": "1", "minutes": "90"})) == sitting["deadline"]
    later = time.time() + 11 * 60
    monkeypatch.setattr("time.time", lambda: later)
    page = student.post("/mock", sitting | {"1a": "98.7", "2a": "A", "hand_in": "1"})
    assert "Points: 1 of 11" in page and "98.68" in page


def test_a_tab_of_an_earlier_mock_exam_shows_its_ticks_in_words(student):
    student.get("/?language=el")
    page = student.post("/mock", {"start": "1", "subject": "own", "minutes": "10"})
    old = {name: student.hidden(name, page) for name in ("deadline", "revision", "ticks")}
    student.post("/mock", old | {"hand_in": "1"})
    student.post("/mock", {"start": "1", "subject": "own", "minutes": "20"})
    assert "<td>όχι</td>" in student.post("/mock", old | {"1c": "no"}, 409).lower()


def test_an_old_tab_of_a_mock_exam_keeps_its_text_and_offers_the_choice(student):
    page = student.post("/mock", {"start": "1", "subject": "own", "minutes": "10"})
    old = {name: student.hidden(name, page) for name in ("deadline", "revision")}
    student.post("/mock", old | {"1a": "98.7"})
    page = student.post("/mock", old | {"1b": "1.52", "hand_in": "1"}, 409)
    assert "out of date" in page and 'value="98.7"' in page and 'value="1.52"' in page
    both = old | {"1a": "98.7", "1b": "1.52", "overwrite": student.hidden("overwrite", page)}
    assert "Points: 6.67 of 11" in student.post("/mock", both | {"hand_in": "1"})
    assert "<td>44</td>" in student.post("/mock", old | {"1a": "44"}, 409)
    student.post("/mock", {"start": "1", "subject": "own", "minutes": "20"})
    assert "<td>44</td>" in student.post("/mock", old | {"1a": "44"}, 409) and 'value="44"' not in student.get("/mock")


def test_a_mock_exam_takes_the_requests_of_release_1_0(student):
    sitting = {
        "deadline": student.hidden("deadline", student.post("/mock", {"start": "1", "subject": "own", "minutes": "10"}))
    }
    for text in ("44", "45"):
        student.post("/mock", sitting | {"1a": text, "quietly": "1"}, 204)
    assert 'value="45"' in student.get("/mock")


def test_a_sheet_is_a_pdf(student):
    assert student.get("/sheet.pdf?subject=own").startswith("%PDF")


def test_an_answer_file_is_checked_whether_sent_or_pasted(student):
    assert "Read as 12.5 kN." in student.post("/verify", {"file": (io.BytesIO(b"1a: 12,5 kN"), "../mine.txt")})
    assert "more than one value" in student.post("/verify", {"text": "1a: 4 or 5"})
    assert "limit of 10 MB" in student.post("/verify", {"file": (io.BytesIO(bytes(11 << 20)), "a.txt")}, 413)


def test_a_shared_site_answers_any_host_and_takes_no_file(room):
    student = Visitor(practice_site(*room, is_shared=True))
    assert 'type="file"' not in student.get("/verify", headers={"Host": "classroom.example", "Via": "1.1 proxy"})
    student.post("/verify", {"file": (io.BytesIO(b"1a: 1"), "a.txt")}, 403)


@pytest.mark.parametrize("url", [PIN, "/verify"])
def test_a_students_text_is_escaped(student, url):
    text = '"></textarea><script>alert(1)</script>'
    assert "<script>" not in student.post(url, {"1a": f"5 {text}", "text": f"name: {text}\n1a: {text}"})
    assert "script-src 'self';" in student.reply.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("form", "headers"),
    [({"csrf": ""}, {}), ({"csrf": "ά"}, {}), ({}, {"Sec-Fetch-Site": "cross-site"}), ({}, {"Host": "other.example"})],
)
def test_a_foreign_request_is_refused(student, form, headers):
    student.post(PIN, {"1a": "98.7", **form}, 403, headers=headers)
    assert "98.7" not in student.get(PIN)


@pytest.mark.parametrize(
    ("url", "status"),
    [
        ("/problem/no/such/a", 404),
        ("/problem/own/pin/mock 1 1", 400),
        ("/topic/none", 404),
        ("/next?level=²", 400),
        ("/next?subject=own&level=3", 400),
        ("/static/../layout.html", 404),
    ],
)
def test_a_bad_address_gets_an_explanation(student, url, status):
    assert "That did not work" in student.get(url, status)


def test_every_message_that_a_template_names_exists():
    sources = "".join(path.read_text(encoding="utf-8") for path in (TEMPLATES / "web").rglob("*.html"))
    named = re.findall(r"""\bt\(["'](?:(\w+)\.)?(\w+)["'][,)]""", sources)
    assert len(named) > 100 and [key for area, key in named if key not in catalogue(area or "web")] == []


def test_a_problem_can_be_practised_turned_round(student):
    assert "turned=1" in student.get("/problem/bearings/life/a")
    assert "We also know" in student.get("/next?subject=bearings&turned=1")
    assert "its life in hours: " in student.get("/problem/bearings/life/a.rating.hours")
    student.get("/problem/keys/check/a.diameter.pressure", 400)

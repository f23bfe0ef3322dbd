"""Practice beside a homework. The rod has three variants, so the test knows them all."""

import re
from dataclasses import replace

import pytest

from grader.exams.record import read_record
from grader.jobs.homework.retakes import ensure_retakes
from grader.practice import choosing
from grader.practice.mock import Mocks
from grader.practice.shelf import Shelf
from grader.practice.withholding import Withheld
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Extension, Showing, Terms
from grader.web.student import practice_site
from grader.web.workspace import Workspace
from tests.fixed_problems import generated, keys, write
from tests.online.homework import at, give_extension
from tests.practice.room import PIN, TRUTH
from tests.web.visitor import Visitor

ROD = """
title: A rod
level: 1
given:
  force: {symbol: F, unit: kN, one_of: [31, 47, 73]}
  area: {symbol: A, unit: mm^2, value: 300}
steps:
  stress: {symbol: σ, unit: MPa, formula: force / area, ask: the stress}
text: A rod of {{ area }} carries {{ force }}.
"""
FORCES = {31, 47, 73}
CHOICE = """
title: Keys
level: 1
question: single
text: What does a parallel key carry?
options: [{en: Torque, el: Ροπή, right: yes}, {en: Oil, el: Λάδι}]
"""


@pytest.fixture
def course(tmp_path):
    for name, text in {"rod": ROD, "pin": PIN, "truth": TRUTH, "choice": CHOICE}.items():
        write(tmp_path / f"course/own/{name}.yaml", text)
    return tmp_path / "course"


@pytest.fixture
def student(course, room):
    return Visitor(practice_site(Shelf([course / "own"]), room[1], workspace=Workspace(course)))


def set_homework(course, entry, own="", **terms):
    """One paper. `own` is the problem hw/own, which is not on the shelf."""
    if own:
        entry = "hw/own.yaml"
        write(course / entry, own)
    generated(course, f"[{entry}]", ids=["001"])
    inbox = Inbox(course / "exam")
    inbox.create(Terms(**terms))
    return inbox


def forces_shown(student, suffix=""):
    """By typing codes into the address. A turned problem gives the force in its solution."""
    shown = set()
    for code in range(20):
        url = f"/problem/own/rod/c{code}{suffix}"
        reply = student.client.post(url, data={"csrf": student.csrf, "solution": "1"})
        assert reply.status_code == 200 or "set in a homework" in reply.text
        text = re.sub(r"<[^>]*>", " ", reply.text)
        shown |= {round(float(number)) for number in re.findall(r"([\d.]+)\s+kN", text)}
    return shown


def force_of_paper(course):
    return keys(course)["001"]["problems"][0]["given"]["force"]["value"]


@pytest.mark.parametrize("suffix", ["", ".force.stress"])
def test_no_code_brings_the_numbers_of_a_paper_and_the_others_stay(course, student, suffix):
    assert forces_shown(student, suffix) == FORCES
    set_homework(course, "own/rod")
    assert forces_shown(student, suffix) == FORCES - {force_of_paper(course)}


@pytest.mark.parametrize(
    "own",
    [
        "extends: own/rod\ngiven: {force: 47}",
        "extends: own/rod\ngiven: {force: {unit: N, value: 47000}}",
        "extends: own/rod\ngiven: {force: 47}\nfind: force\nknowing: stress",
        "extends: own/rod\ngiven: {force: 47, limit: {symbol: R, unit: MPa, value: 235}}\n"
        "steps: {safety: {symbol: S, formula: limit / stress, ask: the safety}}\n"
        "text: '{{ force }} {{ area }} {{ limit }}'\nask: [safety]",
        ROD.replace("[31, 47, 73]", "[47]").replace("A rod", "A bar"),
    ],
    ids=["fixed", "other unit", "turned", "extended", "copied"],
)
def test_a_problem_is_known_under_another_id(course, student, own):
    set_homework(course, "", own)
    assert forces_shown(student) == {31, 73}


def test_the_numbers_of_later_attempts_are_withheld_too(course, student):
    set_homework(course, "own/rod")
    ensure_retakes(course / "exam", 2)
    record = read_record(course / "exam")
    used = {record.paper_for("001", numbers).problems[0].given["force"] for numbers in (1, 2)}
    assert len(used) == 2 and forces_shown(student) == FORCES - used


def test_offers_sheets_and_mock_exams_avoid_the_numbers(course, room):
    set_homework(course, "own/rod")
    shelf = Shelf([course / "own"]).without(Withheld(read_record(course / "exam").papers))
    entries, mocks = shelf.matching("own/rod"), Mocks(shelf, room[1], "somebody")
    for exercises in (
        [choosing.offer(shelf, entries, []) for _ in range(40)],
        [exercise for _ in range(10) for exercise in choosing.sheet(shelf, entries)],
        [exercise for _ in range(4) for exercise in mocks.exercises(mocks.start(entries, 180))],
    ):
        assert {exercise.variant.given["force"] for exercise in exercises} == FORCES - {force_of_paper(course)}


@pytest.mark.parametrize(
    ("name", "own"),
    [
        ("pin", ""),
        ("truth", ""),
        ("truth", "extends: own/truth\ntitle: Question 1\ntext: Is steel a metal?"),
        ("choice", "extends: own/choice\ntitle: Question 1\ntext: Choose."),
    ],
)
def test_theory_and_problems_with_no_other_numbers_are_left_out(course, student, name, own):
    set_homework(course, f"own/{name}", own)
    listed = set(re.findall(r"problem=own(?:/|%2F)(\w+)", student.get("/topic/own")))
    assert listed == {"rod", "pin", "truth", "choice"} - {name}
    for url in ("/problem/own/{}/a", "/next?problem=own/{}", "/sheet.pdf?subject=own/{}"):
        assert "set in a homework" in student.get(url.format(name), 400)
    student.post("/mock", {"start": "1", "minutes": "60", "subject": f"own/{name}"}, 400)


def test_practice_returns_only_when_marks_show_and_nobody_can_answer(course, student, monkeypatch):
    url = "/problem/own/truth/a"
    monkeypatch.setattr(times, "now", lambda: at("2027-01-16 12:00Z"))
    inbox = set_homework(course, "own/truth", deadline=at("2027-01-15 20:00Z"))
    student.get(url, 400)
    inbox.set_terms(replace(inbox.terms(), marks=Showing("now")))
    student.get(url)
    give_extension(inbox, "001", Extension(deadline=at("2027-01-18 20:00Z")))
    student.get(url, 400)

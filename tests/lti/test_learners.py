"""Whose paper a learner gets."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.exams.record import read_record
from grader.jobs.grades.current import current_results
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.web.student.homework.served import Homeworks
from tests.lti.school import ANNA, BEN, OWNER, ROSTER, run
from tests.lti.stand_in import LEARNER, TEST_USER, person

LISTED = ["1001", "1002", "1003"]


def ids(school, name="hw1"):
    return [paper.student.id for paper in read_record(school.root / name).papers]


@pytest.mark.parametrize(
    ("about", "student"),
    [
        ({"number": "1002"}, "1002"),
        ({"number": "001003", "name": "Ntinos Deigma"}, "1003"),
        ({"email": "BEN@example.org", "name": "Benny B."}, "1002"),
        ({"email": "1002@school.example", "name": "Beta, Ben"}, "1002"),
        ({"email": "ben@example.org", "number": "$Person.sourcedId"}, "1002"),
    ],
)
def test_a_learner_is_found_by_number_or_address(school, link, about, student):
    assert school.student_at(school.open(person("someone", **about), link)).id == student
    assert ids(school) == LISTED


def test_in_doubt_a_learner_gets_a_paper_of_their_own(school, link):
    doubtful = [
        {},
        {"name": "Anna Alpha"},
        {"name": "Carl Gamma", "number": "1001"},
        {"name": "Carl Gamma", "email": "1001@mail.example"},
        {"email": "1001@mail.example"},
        {"number": "1001", "email": "ben@example.org"},
        {"name": "$Person.name.full", "number": "$Person.sourcedId", "email": "$Person.email.primary"},
        {"name": "x" * 999, "number": "9" * 999},
    ]
    listed = read_record(school.root / "hw1").papers
    own = [school.student_at(school.open(person(f"u{n}", **about), link)) for n, about in enumerate(doubtful)]
    assert all(student.id.startswith("lti-") and not student.aliases and "$" not in student.name for student in own)
    assert len(set(ids(school))) == 3 + len(doubtful) and read_record(school.root / "hw1").papers[:3] == listed


def test_a_learner_keeps_their_paper_and_nobody_else_gets_it(school, link):
    school.open(ANNA, link)
    assert school.student_at(school.open(BEN | {"sub": ANNA["sub"]}, link)).id == "1001"
    assert school.student_at(school.open(ANNA | {"sub": "pretender"}, link)).id.startswith("lti-")


def test_a_learner_who_is_not_on_the_roster_is_found_by_the_next_one(school, link):
    late = person("late", name="Dora Delta", email="dora@example.org", number="1004")
    first = school.open(late, link)
    assert school.student_at(first).id == "1004"
    (school.root / "class.csv").write_text(f"{ROSTER}1004,Dora Delta,dora@example.org\n", encoding="utf-8")
    exam, roster = school.root / "exam.yaml", school.root / "class.csv"
    run("generate", exam, "--roster", roster, "--out", school.root / "hw1", "--engine", "none")
    assert ids(school) == [*LISTED, "1004"] and school.open(late, link).location == first.location


@pytest.mark.parametrize("kept_first", [True, False])
def test_a_merge_keeps_the_work_and_holds_for_the_next_homework(school, link, kept_first):
    nameless, folder = person("nameless"), school.root / "hw1"
    first = school.open(nameless, link)
    own = school.student_at(first).id
    answers = {key.label: f"{key.value:.4f}" for key in read_record(folder).paper_for(own).keys}
    school.client.post(first.location, data=answers | {"hand_in": ""})
    run("students", folder, "--merge", *(("1003", own) if kept_first else (own, "1003")))
    assert {"1003", own} <= set(school.student_at(school.open(nameless, link)).identifiers)
    assert [result.grade for result in current_results(folder).students if result.submitted] == [10]
    school.homework("hw2")
    assert school.student_at(school.open(nameless, school.link("hw2"), link="link-2"), "hw2").id == "1003"


def test_a_canvas_account_on_the_roster_is_known(school, link):
    run("students", school.root / "hw1", "--set-id", "1002", "canvas:501")
    assert school.student_at(school.open(person("c"), link | {"canvas_user_id": "501"})).name == "Ben Beta"


def test_a_removed_student_and_a_revoked_link_stay_out(school, link):
    run("students", school.root / "hw1", "--remove", "1001")
    Inbox(school.root / "hw1").revoke("1002")
    for user in (ANNA, BEN):
        reply = school.open(user, link)
        assert reply.status_code == 403 and "was withdrawn" in reply.text
    assert ids(school) == ["1002", "1003"]


def test_a_student_number_is_not_the_number_of_a_sheet(school):
    school.homework(students=("--variants", "2"))
    assert school.student_at(school.open(person("one", number="1"), school.link())).id == "3"


def test_a_newcomer_gets_the_numbers_of_later_attempts(school, link):
    run("open", school.root / "hw1", "--attempts", "2", "--new-numbers")
    own = school.student_at(school.open(person("nameless"), link)).id
    assert read_record(school.root / "hw1").paper_for(own, 2)


def test_first_launches_at_the_same_time_get_a_paper_each(school, link):
    users = [person(f"user-{number % 3}") for number in range(6)]
    with ThreadPoolExecutor(6) as pool:
        replies = list(pool.map(lambda user: school.open(user, link), users))
    own = [school.student_at(reply).id for reply in replies]
    assert own[:3] == own[3:] and len(ids(school)) == 6


def test_the_test_student_and_an_instructors_trial_work_and_leave_no_trace(school, link):
    tester, before = person("tester", LEARNER, TEST_USER, name="Test Student"), read_record(school.root / "hw1").papers
    first = school.open(tester, link)
    trial = school.press(school.open(OWNER, link), homework=link["homework"], **{"try": "1"})
    assert school.open(tester, link).location == first.location != trial.location
    for reply in (first, trial):
        assert "Keys and shafts" in school.client.get(reply.location).text
        assert school.client.post(reply.location, data={"1a": "12", "hand_in": ""}).status_code in (200, 303)
    assert Homeworks(school.root).unreleased(times.now()) == [(school.root / "hw1").resolve()]
    (placement,) = school.store.placements()
    assert read_record(school.root / "hw1").papers == before and not school.store.members(placement)
    assert not Inbox(school.root / "hw1").hand_ins(times.now())

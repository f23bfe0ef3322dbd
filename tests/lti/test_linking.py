"""Who may link to what, and what a copied course gets."""

import re
import shutil
from datetime import UTC, datetime, timedelta

import pytest

from grader.exams.record import read_record
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from tests.lti.school import ANNA, BEN, OWNER, field, run
from tests.lti.stand_in import INSTRUCTOR, LEARNER, TEACHES_ELSEWHERE, person

STRANGER = person("stranger", INSTRUCTOR, name="Another Instructor")
COPY = {"course": "course-2"}


def picker(school, user=OWNER, course="course-1"):
    return school.launch(school.platform.linking_claims(user, course))


def test_a_link_to_a_homework_has_a_column_and_leads_a_learner_to_their_paper(school, link):
    (item,) = school.platform.linked
    assert (item["type"], item["title"]) == ("ltiResourceLink", "Keys and shafts")
    assert (item["url"], item["lineItem"]["scoreMaximum"]) == ("http://localhost/lti/launch", 10)
    assert school.student_at(school.open(ANNA, link)).id == "1001"
    (placement,) = school.store.placements("hw1")
    assert placement.line_item == f"{school.platform.url}/courses/course-1/lineitems/link-1/lineitem?type_id=1"


@pytest.mark.parametrize(("topic", "path"), [("", "/"), ("shafts", "/topic/shafts")])
def test_a_link_to_practice_needs_no_code(school, topic, path):
    custom = school.returned(school.press(picker(school), topic=topic))["custom"]
    assert f'href="{path}?language=en" target="_blank"' in school.open(ANNA, custom).text
    state, nonce = school.login()
    token = school.platform.signed(school.platform.link_claims(ANNA, custom), nonce)
    assert school.post(state, token, headers={"Sec-Fetch-Dest": "document"}).location == f"{path}?language=en"


def test_only_an_instructor_of_the_course_may_link(school):
    for roles in ([LEARNER], [TEACHES_ELSEWHERE], [TEACHES_ELSEWHERE, LEARNER]):
        reply = picker(school, person("someone", *roles))
        assert reply.status_code == 403 and "Only an instructor of this course" in reply.text
    assistant = "http://purl.imsglobal.org/vocab/lis/v2/membership/Instructor#TeachingAssistant"
    assert picker(school, person("assistant", assistant)).status_code == 200


def test_who_teaches_elsewhere_is_here_a_learner_or_nobody(school, link):
    learner = person("u-anna", TEACHES_ELSEWHERE, LEARNER, email="anna@example.org")
    assert school.student_at(school.open(learner, link)).id == "1001"
    assert school.open(person("visitor", TEACHES_ELSEWHERE), link).status_code == 403


def test_an_instructor_of_another_course_reaches_nothing_even_with_the_links_token(school, link):
    school.homework("hw2")
    for page in (picker(school, STRANGER, "course-2"), school.open(STRANGER, link, **COPY)):
        assert page.status_code == 200 and not re.search("Keys and shafts|hw[12]|Anna", page.text)
        for button in ({}, {"try": "1"}, {"deadline": "1/1/2199"}):
            assert school.press(page, homework=link["homework"], **button).status_code == 403
    assert "not ready" in school.open(ANNA, link, **COPY).text
    assert not school.store.placements() and len(school.store.grants()) == 1


def test_a_code_serves_once_and_not_for_ever(school, monkeypatch):
    school.homework()
    code, late = school.code(), school.code()
    wrong = school.press(picker(school), code="ABCD-2345")
    assert wrong.status_code == 400 and field("code", wrong.text) == "ABCD-2345" and "mistyped" in wrong.text
    assert "Keys and shafts" in school.press(wrong, code=f" {code.lower().replace('-', ' ')}").text
    assert school.press(picker(school, STRANGER, "course-2"), code=code).status_code == 400
    later = times.now() + timedelta(days=15)
    monkeypatch.setattr(times, "now", lambda: later)
    claims = school.platform.linking_claims(OWNER) | {"exp": later.timestamp() + 60}
    assert school.press(school.launch(claims), code=late).status_code == 400
    assert "open too long" in school.press(wrong, code=late).text


def test_a_state_or_a_code_is_no_ticket(school):
    school.homework()
    for ticket in ("", school.login()[0], school.code().replace("-", "")):
        assert school.client.post("/lti/choose", data={"ticket": ticket, "topic": ""}).status_code == 403


def test_a_link_that_was_added_by_hand_is_set_up_at_the_instructors_first_launch(school):
    school.homework()
    assert "not ready" in school.open(ANNA, {}).text
    page = school.press(school.open(OWNER, {}), code=school.code())
    assert "Handed in: 0 of 3" in school.press(page, homework=field("homework", page.text)).text
    assert school.student_at(school.open(ANNA, {})).id == "1001"


def test_a_link_that_is_pointed_at_another_homework_is_another_placement(school, link):
    school.open(ANNA, link)
    (old,) = school.store.placements()
    school.homework("hw2")
    assert school.student_at(school.open(ANNA, school.link("hw2")), "hw2").id == "1001"
    (new,) = school.store.placements()
    assert new.folder == "hw2" and new.id != old.id


def test_a_copied_course_gets_the_homework_anew_and_is_asked_for_dates(school, link):
    old = school.root / "hw1"
    run("open", old, "--marks", "now", "--attempts", "2")
    school.open(ANNA, link)
    Inbox(old).hand_in("1001", {"1a": "123"}, times.now())
    before = (old / "key.json").read_bytes()

    assert "not ready" in school.open(ANNA, link, **COPY).text
    page = school.open(OWNER, link, **COPY)
    assert "Set its dates" in page.text and "not ready" in school.open(ANNA, link, **COPY).text
    token = field("homework", page.text)
    for typed in ("", "soon", "15/1/2020"):
        refused = school.press(page, homework=token, opens="1/1/2020", deadline=typed)
        assert refused.status_code == 400 and (field("deadline", refused.text), field("opens", refused.text)) == (
            typed,
            "1/1/2020",
        )
    assert "is ready" in school.press(page, homework=token, opens="", deadline="2198-03-01T20:00Z").text

    assert school.student_at(school.open(ANNA, link, **COPY), "hw1-2").id == "1001"
    new = Inbox(school.root / "hw1-2")
    assert (new.terms().deadline, new.terms().attempts) == (datetime(2198, 3, 1, 20, tzinfo=UTC), 2)
    assert new.terms().marks.rule == "never" and not new.state("1001", times.now()).attempts
    assert [paper.student.id for paper in read_record(new.folder).papers] == ["1001"]
    assert read_record(new.folder).exam.seed != "hw1" and (old / "key.json").read_bytes() == before
    columns = {each.folder: re.search(r"course-\d", each.line_item)[0] for each in school.store.placements()}
    assert columns == {"hw1": "course-1", "hw1-2": "course-2"}
    assert school.student_at(school.open(ANNA, link)).id == "1001"
    assert "is ready" in school.open(OWNER, link, **COPY).text and not (school.root / "hw1-3").exists()
    assert "Set its dates" in school.open(OWNER, link, course="course-3").text and (school.root / "hw1-3").exists()


def test_a_copy_without_students_can_be_opened_and_graded(school, link):
    school.open(OWNER, link, **COPY)
    run("open", school.root / "hw1-2", "--until", "2199-01-01")
    run("students", school.root / "hw1-2")
    assert school.student_at(school.open(BEN, link, **COPY), "hw1-2").name == "Ben Beta"
    Inbox(school.root / "hw1-2").hand_in("ben@example.org", {"1a": "1"}, times.now())
    assert '"ben@example.org"' in run("grade", school.root / "hw1-2", "--no-feedback", "--json")


def test_a_copy_gets_an_exam_file_with_which_it_can_be_regraded(school, link):
    page = school.open(OWNER, link, **COPY)
    school.press(page, homework=field("homework", page.text), deadline="1/1/2199")
    school.open(BEN, link, **COPY)
    assert "Last winter" not in (school.root / "exam-2.yaml").read_text(encoding="utf-8")
    run("regrade", school.root / "hw1-2", school.root / "exam-2.yaml", "--no-feedback")


def test_a_colleague_who_takes_the_course_over_needs_a_code_and_gets_a_copy(school, link):
    page = school.press(school.open(STRANGER, link, **COPY), code=school.code())
    assert "Set its dates" in page.text and not read_record(school.root / "hw1-2").papers


def test_the_dates_of_an_original_cannot_be_changed_from_the_lms(school, link):
    before = Inbox(school.root / "hw1").terms()
    school.press(school.open(OWNER, link), homework=link["homework"], deadline="1/1/2198")
    assert Inbox(school.root / "hw1").terms() == before


def test_another_exam_in_the_same_folder_is_not_the_old_links_homework(school, link):
    shutil.rmtree(school.root / "hw1")
    school.homework()
    assert "not ready" in school.open(ANNA, link).text


def test_a_renamed_homework_keeps_its_links(school, link):
    school.open(person("nameless"), link)
    (school.root / "hw1").rename(school.root / "week1")
    assert school.student_at(school.open(ANNA, link), "week1").id == "1001"
    (placement,) = school.store.placements()
    assert placement.folder == "week1" and len(school.store.members(placement)) == 2


def test_a_withdrawn_homework_is_free_for_another_course(school, link):
    school.open(ANNA, link)
    school.lti("withdraw", school.root / "hw1")
    assert "not ready" in school.open(ANNA, link).text and not school.store.placements()
    assert school.student_at(school.open(ANNA, school.link(course="course-2"), **COPY)).id == "1001"

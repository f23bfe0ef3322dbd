import pytest

from grader.exams.record import read_record
from tests.fixed_problems import contents, run
from tests.lti.linked import linked_to
from tests.lti.stand_in import INSTRUCTOR, LEARNER, TEACHES_ELSEWHERE, TEST_USER
from tests.lti.stand_in_services import member

ANNA = member("u1", name="Anna Sample", lis_person_sourcedid="001")
EVE = member("u5", "Learner", given_name="Eve", family_name="Example", email="eve@example.invalid")


@pytest.fixture
def course(tmp_path, monkeypatch):
    with linked_to("canvas", tmp_path, monkeypatch) as linked:
        yield linked


def fetch(course, *people, status=0):
    course.lms.people = list(people)
    return run("lti", "roster", course.folder, "--folder", course.root, status=status).output


def students(course):
    return {paper.student.id: paper.student.name for paper in read_record(course.folder).papers}


def accounts(course):
    return {each.user: each.paper for each in course.store.members(course.placement)}


def test_students_are_matched_newcomers_get_papers_and_links_and_nobody_is_removed(course):
    before, links = students(course), course.inbox.links()
    people = (
        member("u1", name="SAMPLE ANNA", lis_person_sourcedid="1"),
        member("u3", LEARNER, TEACHES_ELSEWHERE, name="Chara Deigma", email="Chara@example.invalid"),
        EVE,
        member("t", INSTRUCTOR, name="Sample Teacher", email="teacher@example.invalid"),
        member("test", LEARNER, TEST_USER, name="Test Student", lis_person_sourcedid="9"),
        member("left", status="Inactive", name="Gone Sample", lis_person_sourcedid="8"),
    )
    said = fetch(course, *people)
    assert "Students in the LMS: 3. New, with a paper and a link: 1." in said
    assert "002 Ben Sample; 004 Dan Sample" in said
    assert students(course) == before | {"eve@example.invalid": "Eve Example"}
    assert accounts(course) == {"u1": "001", "u3": "003", "u5": "eve@example.invalid"}
    assert course.inbox.links().items() > links.items()
    assert "New, with a paper and a link: 0." in fetch(course, *people)


def test_a_student_who_never_launched_gets_their_grade_after_the_roster(course):
    course.hand_in("001")
    fetch(course, ANNA)
    course.send()
    assert course.lms.column_of() == {"u1": 100}


def teachers(count):
    return [member(f"t{number}", INSTRUCTOR) for number in range(count)]


def test_every_page_is_read(course):
    fetch(course, ANNA, *teachers(100), EVE)
    assert set(accounts(course)) == {"u1", "u5"}


@pytest.mark.parametrize("is_elsewhere", [False, True])
def test_a_page_that_cannot_be_had_changes_nothing(course, is_elsewhere):
    before = contents(course.folder)
    course.lms.faults[2] = [500]
    course.lms.next_page_at = course.placement.roster_url.replace("127.0.0.1", "localhost") if is_elsewhere else ""
    said = fetch(course, EVE, *teachers(60), status=2)
    assert ("outside its registered site" if is_elsewhere else "500 Sample fault") in said
    assert (contents(course.folder), accounts(course)) == (before, {})


def test_people_of_whom_nothing_is_told_get_no_second_paper(course):
    said = fetch(course, member("u1"), member("u2", name="Ben Sample", email="$Person.email.primary"))
    assert "no student number for some students (2)" in said
    assert (len(students(course)), accounts(course)) == (4, {})


def test_another_persons_number_does_not_give_their_paper(course):
    fetch(course, member("u9", name="Zoe Other", lis_person_sourcedid="001"), ANNA)
    assert accounts(course)["u1"] == "001"
    assert accounts(course)["u9"] != "001"


def test_a_namesake_is_pointed_out_and_merging_sends_the_grade_to_their_account(course):
    course.hand_in("002")
    assert "may be 002 Ben Sample" in fetch(course, member("u2", name="Ben Sample", lis_person_sourcedid="555"))
    run("students", course.folder, "--merge", "002", "555")
    course.send()
    assert course.lms.column_of() == {"u2": 100}


def test_a_removed_student_stays_removed(course):
    run("students", course.folder, "--remove", "001")
    assert "They stay removed: 001 Anna Sample" in fetch(course, ANNA)
    assert len(students(course)) == 3

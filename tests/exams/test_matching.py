import pytest

from tests.jobs.course import ANNA, BEN, Course


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path)
    assert made.generate(ANNA, BEN) == ""
    return made


@pytest.mark.parametrize(
    ("first", "later", "identifier"),
    [
        ("0012345,Anna Alpha,", "12345,Anna Alpha,", "0012345"),
        ("0012345,,", "12345.0,,", "0012345"),
        ("12345,Anna Alpha,", "0012345,Anna Alpha,", "0012345"),
        (ANNA, "1010,Anna Alpha,ANNA@example.invalid", "1010"),
        ("anna@example.invalid,Anna Alpha,", ANNA, "1001"),
        ("1001@example.invalid,,", "1001,,", "1001"),
        (ANNA, "anna@example.invalid,Alpha Anna,", "1001"),
        ("1.001,Anna Alpha,", ANNA, "1001"),
        (ANNA, "1001,Άννα Άλφα,", "1001"),
    ],
)
def test_a_student_is_found_again_and_keeps_the_paper(tmp_path, first, later, identifier):
    course = Course(tmp_path)
    course.generate(first)
    (paper,) = course.papers.values()
    for rows in (later, first, later):
        course.generate(rows)
        assert course.papers == {identifier: paper}
    assert first.split(",")[0] in (identifier, *course.student(identifier)["aliases"])


@pytest.mark.parametrize(
    ("rows", "named", "same", "new"),
    [
        (["1010,Anna Alpha,", BEN], "line 2 (1010 Anna Alpha)", {"1010", "1002"}, {"1001", "1002", "1010"}),
        (["1010,Cleo Gamma,anna@example.invalid"], "1010 Cleo Gamma", {"1010", "1002"}, {"1001", "1002", "1010"}),
        ([ANNA, "1010,Anna Alpha,anna@example.invalid"], "line 3", {"1001", "1002"}, {"1001", "1002", "1010"}),
    ],
)
@pytest.mark.parametrize("is_same", [True, False])
def test_a_doubt_stops_the_run_and_either_reply_settles_it_for_good(course, rows, named, same, new, is_same):
    before, anna = course.record, course.papers["1001"]
    question = course.generate(*rows, status=2)
    assert all(text in question for text in (named, "1001 Anna Alpha", "--same 1010=1001", "--new 1010"))
    assert course.record == before
    for options in ("--same 1010=1001" if is_same else "--new 1010", ""):
        course.generate(*rows, options=options)
        assert set(course.papers) == (same if is_same else new) and anna in course.papers.values()


def test_an_id_with_another_name_renames_no_sheet_unasked(course):
    assert "1001 Anna Alpha" in course.generate("1001,Cleo Gamma,", status=2)
    assert "Both" in course.generate("1001,Cleo Gamma,", options="--new 1001", status=2)
    course.generate("1001,Cleo Gamma,", options="--same 1001=1001")
    assert course.student("1001")["name"] == "Cleo Gamma"


def test_a_name_that_was_read_in_a_wrong_encoding_is_corrected_without_a_question(course):
    course.generate("1003,£ukasz Dvoψαk,")
    course.generate("1003,Łukasz Dvořák,")
    course.generate("1003,?????? ??????,")
    assert course.student("1003")["name"] == "Łukasz Dvořák"


def test_a_freed_id_gets_a_paper_of_its_own(course):
    anna = course.papers["1001"]
    course.students("--set-id", "1001", "1010")
    course.generate("1001,Cleo Gamma,", status=2)
    course.generate("1001,Cleo Gamma,", options="--new 1001")
    assert course.papers["1010"] == anna and "1001" not in course.student("1010")["aliases"]
    assert all(own != hers for own, hers in zip(course.papers["1001"], anna, strict=True))


@pytest.mark.parametrize("mails", [("ben@example.invalid", "anna@example.invalid"), ("", "")])
def test_swapped_ids_are_asked_about_and_swapped_only_once(course, mails):
    before, rows = course.papers, (f"1001,Ben Beta,{mails[0]}", f"1002,Anna Alpha,{mails[1]}")
    question = course.generate(*rows, status=2)
    assert "--same 1001=1002" in question and "--same 1002=1001" in question
    for _ in range(2):
        course.generate(*rows, options="--same 1001=1002 --same 1002=1001")
        assert course.papers == {"1001": before["1002"], "1002": before["1001"]}
    assert course.student("1002")["aliases"] == ["anna@example.invalid"]


def test_namesakes_and_a_roster_of_late_students_need_no_reply(course):
    assert course.generate(ANNA, "1003,Anna Alpha,other@example.invalid") == ""
    assert course.generate("1004,Cleo Gamma,") == ""
    assert list(course.papers) == ["1001", "1002", "1003", "1004"]


def test_a_student_who_dropped_keeps_the_paper_and_a_note_says_how_to_remove_it(course):
    said = course.generate(f"{ANNA},", f"{BEN},Dropped", header="id,name,email,status")
    assert "--remove 1002" in said and "1002" in course.papers


@pytest.mark.parametrize("options", ["--same 1001", "--same 7=1001", "--same 1001=7", "--same 1001=1001 --new 1001"])
def test_a_mistyped_reply_is_refused(course, options):
    course.generate(ANNA, options=options, status=2)

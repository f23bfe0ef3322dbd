"""Whose the marks of an exam or a table are, among the roster's students."""

from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace

import pytest

from grader.course.matching import UNSETTLED, Entrant, Register, exam_entrants
from grader.course.model import Course, Earned, Personal
from grader.errors import InputError, Place
from grader.exams.roster import Student

ANNA = Student("1001", "Anna Alpha", ("anna@example.invalid", "home@example.invalid"))
BEN = Student("1002", "Ben Beta", ("ben@example.invalid", "home@example.invalid"))
TWINS = [Student("1003", "Same Name"), Student("1004", "Same Name")]
SEVEN, EIGHT = Earned(Fraction(7), Fraction(10)), Earned(Fraction(8), Fraction(10))
PLACE = Place("course.yaml", 3)


def register(*exams, students=(ANNA, BEN, *TWINS), **course):
    return Register(
        Course(Path(), Path(), (), **course), students, [[Entrant(s, SEVEN) for s in exam] for exam in exams]
    )


def found(*students, **course):
    return register(**course).find("June", [Entrant(student, SEVEN) for student in students])


@pytest.mark.parametrize(
    ("student", "owner"),
    [
        (Student("01001", "Alpha Anna"), "1001"),
        (Student("", "Ben Beta"), "1002"),
        (Student("", "Other Words", ("ben@example.invalid",)), "1002"),
        (Student("77", "Ben Beta", ("ben@example.invalid", "home@example.invalid")), "1002"),
        (Student("1001", "Anna Alpha", ("ben@example.invalid",)), "1001"),
        (Student("home@example.invalid", "", ("ben@example.invalid",)), "1002"),
        (Student("home@example.invalid", "Anna Alpha"), "1001"),
    ],
)
def test_a_student_is_found_by_id_address_or_name(student, owner):
    result = found(student)
    assert (result.earned, result.warnings) == ({owner: SEVEN}, [])
    assert result.unlisted == [each for each in (ANNA, BEN, *TWINS) if each.id != owner]


@pytest.mark.parametrize(
    ("student", "waiting", "said"),
    [
        (Student("1001", "Other Words"), ["1001"], "whether 1001 Other Words is the roster's 1001 Anna Alpha, who"),
        (Student("77", "Ben Beta"), ["1002"], "same: {1002: 77}"),
        (Student("1001", "Ben Beta"), ["1001", "1002"], "1001 Anna Alpha / 1002 Ben Beta, who"),
        (Student("", "Same Name"), ["1003", "1004"], "same: {1003: Same Name}"),
    ],
)
def test_those_whom_a_doubtful_row_may_mean_wait(student, waiting, said):
    result = found(student)
    assert result.earned == dict.fromkeys(waiting, UNSETTLED) and not set(waiting) & {s.id for s in result.unlisted}
    assert said in str(*result.warnings) and "In 'June'" in str(*result.warnings)


def test_a_namesake_of_a_student_who_has_marks_is_a_stranger():
    result = found(BEN, Student("77", "Ben Beta"), Student("88"), Student("099"), ignored=("99",))
    assert result.earned == {"1002": SEVEN}
    assert all(part in str(*result.warnings) for part in ("'June'", ": 77 Ben Beta; 88. Add", "ignore: [77"))
    assert "; 29; …." in str(*found(*(Student(str(n)) for n in range(40))).warnings)


def test_two_rows_of_one_student_must_agree():
    rows = [
        Entrant(ANNA, SEVEN),
        Entrant(Student("01001"), SEVEN),
        Entrant(BEN, SEVEN),
        Entrant(Student("01002"), EIGHT),
    ]
    result = register().find("June", rows)
    assert result.earned == {"1001": SEVEN, "1002": UNSETTLED}
    assert str(*result.warnings).startswith("1002 Ben Beta has different marks in 'June', as 1002 Ben Beta; 01002, and")


def test_who_can_still_hand_in_is_named():
    rows = [Entrant(s, None, has_time=True) for s in (ANNA, BEN, Student("77"))]
    result = register().find("June", [*rows, Entrant(BEN, SEVEN), Entrant(TWINS[0], None)])
    assert (result.with_time, result.unlisted) == (["1001"], TWINS[1:])
    assert "'June' online" in str(*result.warnings) and str(*result.warnings).endswith(": 1001.")


def test_an_id_that_one_exam_corrected_finds_the_student_in_the_others():
    exams = [Student("66", "", ("55",))], [Student("1001", "", ("66", "1002"))]
    learned = register(*exams).find("June", [Entrant(Student("55"), SEVEN), Entrant(Student("1002"), EIGHT)])
    assert learned.earned == {"1001": SEVEN, "1002": EIGHT}


def test_the_course_file_says_who_a_stranger_is_but_moves_nobody_else():
    same = (Personal("Anna Alpha", PLACE, other_ids=("077", "1002")), Personal("1001", PLACE, other_ids=("77",)))
    assert found(Student("77"), BEN, personal=same).earned == {"1001": SEVEN, "1002": SEVEN}


@pytest.mark.parametrize(
    ("names", "said"),
    [
        (["Same Name"], "'Same Name' fits more than one student: 1003 Same Name / 1004 Same Name."),
        (["1001x"], "no student '1001x'. Did you mean '1001'"),
        (["1001", "1002"], "'77' is given to two"),
    ],
)
def test_the_course_file_must_name_one_student(names, said):
    with pytest.raises(InputError) as caught:
        register(personal=tuple(Personal(name, PLACE, other_ids=("77",)) for name in names))
    assert caught.value.place == PLACE and said in str(caught.value)


def test_two_rows_of_the_roster_that_an_exam_has_merged_are_named():
    people = [Student("77"), Student("1003", "Same Name", ("1003", "1004", "1002"))]
    said = str(*register().listed_twice(Entrant(person, SEVEN) for person in people))
    assert "1003 Same Name / 1004 Same Name." in said and "remove 1004 " in said


def test_a_name_in_a_misread_encoding_is_still_the_students():
    right = "Δείγμα Πρώτο"
    garbled = right.encode("cp1253").decode("cp1252")
    for own, other in ((right, garbled), (garbled, right)):
        assert found(Student("1", other), students=[Student("1", own)]).earned == {"1": SEVEN}


@pytest.mark.parametrize("numbered", [False, True])
def test_an_exams_points_become_the_fractions_that_they_stand_for(numbered):
    sat, absent, gone, waiting = students = [
        SimpleNamespace(
            student=Student(id), paper=Student(f"p{id}"), points=3.333333, max_points=6.666667, submitted=id == "01"
        )
        for id in ("01", "2", "3", "4")
    ]
    results = SimpleNamespace(
        students=students,
        is_waiting=lambda r: r is waiting,
        record=SimpleNamespace(numbered=numbered),
        open_entries=["001", "9"],
    )
    entrants, thirds = exam_entrants(results, ["p2"]), (Fraction(10, 3), Fraction(20, 3))
    assert entrants == [
        Entrant(sat.student, Earned(*thirds)),
        Entrant(absent.student, None, has_time=True),
        Entrant(gone.student, None),
        Entrant(waiting.student, Earned(*thirds, is_waiting=True)),
        *[Entrant(Student("9"), UNSETTLED)] * numbered,
    ]
    assert entrants[0].earned.result is sat

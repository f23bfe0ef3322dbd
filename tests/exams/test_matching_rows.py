"""A changed roster against an exam's papers, row by row, and each question in full."""

import pytest

from grader.errors import InputError, Place
from grader.exams.matching import Replies, match
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.roster import Roster, Student


def student(row):
    id, name, *aliases = (*row.split(","), "")
    return Student(id, name, tuple(filter(None, aliases)))


ANNA, BEN, GONE = "1001,Anna Alpha,a@x.invalid", "1002,Ben Beta,b@x.invalid", "1003,Chloe Gamma"


def matched(*rows, papers=(ANNA, BEN), withdrawn=(GONE,), same=(), new=(), stand_ins=(), left_out=()):
    own = [Paper(student(row), "", (), f"p{n}") for n, row in enumerate((*papers, *withdrawn), 1)]
    students = tuple(row if isinstance(row, Student) else student(row) for row in rows)
    lines = {each.id: line for line, each in enumerate(students, 2)}
    roster = Roster(students, (), "class.csv", lines, frozenset(stand_ins), tuple(map(student, left_out)))
    record = Record(None, "c0de", False, tuple(own[: len(papers)]), tuple(own[len(papers) :]))
    return match(record, roster, Replies.typed(same, new))


@pytest.mark.parametrize(
    ("rows", "options", "said"),
    [
        (["9,Anna Alpha"], {},
         "line 2 (9 Anna Alpha) is new, but the exam has 1001 Anna Alpha, who"),
        (["9,Chloe Gamma"], {}, "has 1003 Chloe Gamma, who"),
        (["9,Chloe Gamma"], {}, "add --same 9=1003."),
        (["1001,Other Words"], {}, "The id in line 2 (1001 Other Words) is that of 1001 Anna Alpha"),
        (["1003,Other Words"], {}, "An id or address in line 2 (1003 Other Words) is that of 1003 Chloe"),
        (["9,Other Words,a@x.invalid"], {}, "An id or address in line 2 (9 Other Words) is that of 1001"),
        (["1001,Ben Beta"], {}, "Both 1001 Anna Alpha and 1002 Ben Beta fit line 2 (1001 Ben Beta)."),
        (["1001,,b@x.invalid"], {}, "add --same 1001=1001. For the second, add --same 1001=1002."),
        (["9,Anna Alpha,a@x.invalid", ANNA], {},
         "Both line 3 (1001 Anna Alpha) and line 2 (9 Anna Alpha) fit 1001 Anna Alpha."),
        ([f"{n},Anna Alpha" for n in range(5)], {}, "(rows: 5)"),
        ([ANNA], {"same": ["9=1001"]}, "names '9', but"),
        ([ANNA], {"new": ["9"]}, "names '9', but"),
    ],
)  # fmt: skip
def test_a_row_that_is_not_sure_is_asked_about(rows, options, said):
    with pytest.raises(InputError) as caught:
        matched(*rows, **options)
    assert caught.value.place == Place("class.csv") and said in str(caught.value) and "line 6" not in str(caught.value)


@pytest.mark.parametrize(
    ("rows", "options", "said"),
    [
        ([ANNA], {"same": ["1001=77"]}, "'77' does not name one"),
        ([ANNA], {"same": ["1001="]}, "'1001=' is not a pair"),
        ([ANNA], {"same": ["=1001"]}, "'=1001' is not a pair"),
        ([ANNA], {"same": ["9 = 1001"], "new": [" 9"]}, "'9' is given with both"),
        (["1001,Other Words"], {"new": ["1001"]}, "Both 1001 Anna Alpha and 1001 Other Words would have the id '1001'"),
        (
            ["1002,Anna Alpha"],
            {"same": ["1002=1001"]},
            "Both 1001 Anna Alpha and 1002 Ben Beta would have the id '1002'",
        ),
    ],
)
def test_a_reply_that_cannot_hold_is_refused(rows, options, said):
    with pytest.raises(InputError) as caught:
        matched(*rows, **options)
    assert said in str(caught.value)


@pytest.mark.parametrize(
    ("rows", "options", "students", "new"),
    [
        (["9,Other Words"], {"same": ["9=1001"]}, ["9,Other Words,a@x.invalid,1001", BEN], []),
        (["9,"], {"same": ["9=1001"]}, ["9,Anna Alpha,a@x.invalid,1001", BEN], []),
        (["9,Anna Alpha"], {"new": ["9"]}, [ANNA, BEN], ["9"]),
        ([ANNA, "9,Anna Alpha"], {}, [ANNA, BEN], ["9"]),
        ([ANNA], {"same": ["1001=1002"]}, [ANNA, BEN], []),
        (["9,Anna Alpha,a@x.invalid", "8,Anna Alpha"], {}, ["9,Anna Alpha,a@x.invalid,1001", BEN], ["8"]),
        (["9,Other Words,b@x.invalid"], {"same": ["9=1001"]},
         ["9,Other Words,a@x.invalid,b@x.invalid,1001", "1002,Ben Beta"], []),
        ([ANNA, "9,Other Words"], {"same": ["9=1001"]}, [f"{ANNA},9", BEN], []),
        (["9,Anna Alpha"], {"papers": ["1001,Anna Alpha,9"]}, ["1001,Anna Alpha,9"], []),
        (["9,Other Words"], {"papers": ["1001,Anna Alpha,9"], "new": ["9"]}, ["1001,Anna Alpha"], ["9"]),
        (["9,Other Words"], {"papers": ["1001,Anna Alpha,9"], "same": ["9=1001"]}, ["9,Other Words,1001"], []),
        (["1001,Anna Alpha", GONE], {"papers": ["1001,Anna Alpha,1003"]}, ["1001,Anna Alpha,1003"], []),
        (["1001,Anna Alpha", "9,Chloe Gamma"], {"papers": ["1001,Anna Alpha,1003"]}, ["1001,Anna Alpha,1003"], ["9"]),
        (["a@x.invalid,"], {"stand_ins": ["a@x.invalid"]}, [ANNA, BEN], []),
        (["1001@x.invalid,"], {"stand_ins": ["1001@x.invalid"]}, [f"{ANNA},1001@x.invalid", BEN], []),
        (["c@x.invalid,,u"], {"papers": ["a@x.invalid,,u"], "stand_ins": ["c@x.invalid"]},
         ["c@x.invalid,,u,a@x.invalid"], []),
        (["7,,h@x.invalid"], {"papers": ["1,,h@x.invalid", "2,,h@x.invalid"]}, ["1,,h@x.invalid", "2,,h@x.invalid"],
         ["7"]),
        (["007,,b"], {"papers": ["7,,a", "07,,b"]}, ["7,,a", "007,,b,07"], []),
        (["mh1,"], {"papers": ["MH1,"]}, ["MH1,,mh1"], []),
    ],
)  # fmt: skip
def test_what_becomes_of_each_students_id_name_and_aliases(rows, options, students, new):
    found = matched(*rows, **options)
    assert ([paper.student for paper in found.papers], [each.id for each in found.new]) == (
        list(map(student, students)),
        new,
    )


def test_the_instructor_is_told_what_changed():
    found = matched(Student("9", "Alpha Anna", ("a@x.invalid",), "+30"), GONE, left_out=[BEN, ANNA, GONE])
    assert (found.absent, found.papers[0].student.duration) == (1, "+30")
    assert {id: paper.id for id, paper in found.found.items()} == {"9": "p1", "1003": "p3"}
    changed, removed, left = map(str, found.notes)
    assert changed.endswith("(1): 1001 Anna Alpha → 9 Alpha Anna.")
    assert removed.startswith("The roster lists 1003 Chloe Gamma, who") and removed.endswith("--restore 1003")
    assert left.startswith("1002 Ben Beta already") and left.endswith("--remove 1002")
    assert matched("1,Anna Alpha", papers=["1,"], left_out=[GONE]).notes == ()
    many = matched(*(f"{n},Alpha Anna" for n in range(6)), papers=[f"{n},Anna Alpha" for n in range(6)])
    assert str(*many.notes).endswith("; 4 Anna Alpha → 4 Alpha Anna; ….")


@pytest.mark.parametrize(
    ("rows", "is_told"),
    [(["z@x.invalid,"], True), (["z@x.invalid,Other Words"], False), (["9,"], False), (["z@x.invalid,", ANNA], False)],
)
def test_a_roster_with_another_kind_of_id_and_no_names_is_warned_of(rows, is_told):
    assert [str(note)[:6] for note in matched(*rows).notes] == ["Nobody"] * is_told

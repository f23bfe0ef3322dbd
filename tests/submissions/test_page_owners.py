"""Whose a scanned page or an online hand-in is, and which of several counts."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest

from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.messages import verbatim
from grader.submissions.identity.attempts import KeptTerms, with_hand_ins
from grader.submissions.identity.copies import choose, is_rescan, is_same_ink
from grader.submissions.identity.merging import Claim, StudentWork, merged
from grader.submissions.identity.pages import Printed, sort_pages
from grader.submissions.identity.sorting import FileDecision, Sitting, Sorted
from grader.submissions.identity.typed_in import standing_typed
from grader.submissions.identity.written_ids import ClassList
from grader.submissions.model import Account, Note, Online, Review, Submission, TypedIn
from grader.submissions.online.terms import Extension, Terms
from grader.submissions.scan import Scan, StudentPage
from tests.term.pile import ink

ANNA, BEN, GONE = (
    Student("1001", "Anna Alpha", ("1004",)),
    Student("1002", "Ben Beta", ("b7@example.invalid",)),
    Student("1003"),
)
WHY, BY_BEN = verbatim("Why."), Account("moodle", "Ben Beta", "2")


@pytest.mark.parametrize(
    ("students", "box", "writer"),
    [
        ([], ink(("77", 0.99)), (Student("77"), ())),
        *(([], box, (None, ())) for box in (ink(("77", 0.98)), ink("7.7"), ink("77", flaw="faint"))),
        ([ANNA, BEN], ink(("01001", 0.1), ("1004", 0.1), ("1002", 0.002)), (ANNA, ())),
        ([ANNA, BEN], ink(("1001", 0.19), ("1002", 0.0009)), (None, ("1001",))),
        ([ANNA, BEN], ink(("1001", 0.001), ("1002", 0.09)), (None, ("1002", "1001"))),
        ([ANNA, BEN], ink(("1001", 0.9), ("1002", 0.01)), (None, ("1001", "1002"))),
        ([ANNA, BEN], ink("1001", flaw="faint"), (None, ("1001",))),
        ([ANNA, BEN], ink("7"), (None, ())),
        ([Student("AB-0120")], ink("120"), (Student("AB-0120"), ())),
        (list(map(Student, "1234")), ink(*((n, 0.25) for n in "1234")), (None, ("1", "2", "3"))),
    ],
)
def test_a_written_id_is_sure_only_with_a_clear_lead(students, box, writer):
    assert ClassList(students).writer(box) == writer


def test_the_instructor_may_name_a_student_by_their_digits_or_somebody_new():
    names, twins = ("01004", "b7@example.invalid", "X1001", "9"), ClassList([Student("A1"), Student("B1")])
    assert [ClassList([ANNA, BEN]).named(name) for name in names] == [ANNA, BEN, Student("X1001"), Student("9")]
    assert (twins.named("1"), twins.named("B1")) == (Student("1"), Student("B1"))


def page(file, paper="p1", number=1, boxes="12", id=None, kind="placed", at=1, **fields):
    """Each character of `boxes` is what one box shows. `at` is the page's place in its scan."""
    shown = {
        f"{number}{letter}": ink(box.strip()) if isinstance(box, str) else box
        for letter, box in zip("abcd", boxes, strict=False)
    }
    scan = Scan(
        kind,
        at,
        fields.pop("kept", file),
        paper,
        number,
        boxes=shown,
        student_id=ink(id) if isinstance(id, str) else id,
    )
    fault = Note("unreadable", WHY) if kind in ("unplaced", "foreign") else None
    return Submission(file, **{"delivery": 1, "original": "scan", "order": 5, **fields}).with_scan(scan, fault)


def working(file, at=2, **fields):
    return page(file, "", 0, "", kind="working", at=at, **fields)


def unplaced(file, paper="", number=0, kind="unplaced", **fields):
    return page(file, paper, number, "", kind=kind, **fields)


@pytest.mark.parametrize(
    ("old", "new", "same", "rescan"),
    [
        ("12", "12", True, True), ("12", "13", False, True), ("12", "34", False, False), ("123", "145", False, False),
        ("12", "1", False, True), ("1 ", "23", False, False), ("  ", "23", False, True),
        ([ink("1", flaw="faint")], "2", False, True),
        ([ink("1", flaw="faint"), "2"], "13", False, False), ([ink(("1", 0.9), ("7", 0.01))], "7", True, True),
        ("7", [ink(("1", 0.9), ("7", 0.01))], True, True), ([ink(("1", 0.9), ("7", 0.009))], "7", False, False),
        ([ink(("1", 0.001))], [ink(("1", 0.001))], True, True),
    ],
)  # fmt: skip
def test_two_scans_show_the_same_ink_or_at_least_half_of_it(old, new, same, rescan):
    scans = page("a", boxes=old).scan, page("b", boxes=new).scan
    assert (is_same_ink(*scans), is_rescan(*scans)) == (same, rescan)


def copy(file, boxes, delivery=1, decided_at=None):
    return Claim(page(file, boxes=boxes, delivery=delivery), decided_at)


@pytest.mark.parametrize(
    ("copies", "winner", "review", "said", "note"),
    [
        ([copy("c", "12"), copy("b", "12"), copy("a", "12")], "a", [], "",
         "a was scanned more than once, and is used once (b; c)."),
        ([copy("a", "12"), copy("b", "12", 1, 1)], "b", [], "", "once (a)."),
        ([copy("b", "12", 2), copy("a", "12")], "b", [], "", "b replaces the earlier scan a."),
        ([copy("a", "12"), copy("b", "13", 2)], "b", [("replaced", "a", 0)],
         "later scan b counts, and reads otherwise in 1b.", "b replaces"),
        ([copy("a", "12"), copy("b", "13", 2, 2)], "b", [], "", "b replaces"),
        ([copy("a", "12", 1, 2), copy("b", "13", 2)], "a", [], "", ""),
        ([copy("a", "12", 1, 2), copy("b", "13", 2, 2)], "b", [], "", "b replaces"),
        ([copy("a", "12", 1, 1), copy("b", "13", 2)], "b", [("replaced", "a", 0)], "", "b replaces"),
        ([copy("a", "12"), copy("b", "34", 2)], "", [("pages-disagree", f, 1) for f in "ab"],
         "Page 1 of the answer sheet of 7 came more than once, with different writing (a; b).", ""),
        ([copy(f, f) for f in "abcdef"], "", [("pages-disagree", f, 1) for f in "abcdef"], "(a; b; c; d; e; …)", ""),
        ([copy("a", "12"), copy("b", "34", 1, 1)], "b", [("set-aside", "a", 0)], "You gave b to 7,", ""),
    ],
)  # fmt: skip
def test_which_scan_of_a_page_counts(copies, winner, review, said, note):
    claim, found, doubled = choose("7", copies)
    assert (claim.submission.file if claim else "", [(e.kind, e.file, e.page) for e in found]) == (winner, review)
    assert all(said in str(entry.reason) and entry.students == ("7",) for entry in found)
    notes = claim.submission.notes if claim else ()
    assert [(each.kind, note in str(each.said)) for each in notes] == [("remark", True)] * bool(note)
    assert len(doubled) == (len(copies) - 1 if "once" in note else 0) and winner not in doubled


def test_the_readings_of_a_page_that_was_scanned_twice_are_averaged():
    boxes = [ink(("1", 0.5), ("7", 0.25))], [ink(("7", 0.75), ("1", 0.25), flaw="faint")]
    found = choose("7", [copy("a", boxes[0]), copy("b", boxes[1])]).claim.submission
    assert (found.scan.boxes, found.answers) == ({"1a": ink(("7", 0.5), ("1", 0.375), flaw="faint")}, {"1a": ("7",)})


def test_a_students_pages_are_in_order_and_a_typed_answer_is_no_box():
    pages = [working("w"), page("b", number=2), page("a")]
    typed = Submission("t", {"1a": ("1",)}, {"2a": WHY})
    work, _ = merged(ANNA, [*(Claim(each, is_guessed=each.file == "w") for each in pages), Claim(typed)])
    assert work.pages == tuple(StudentPage(each.file, each.scan, each.file == "w") for each in reversed(pages))
    assert (sorted(work.boxes), work.page_with("2b").file, work.page_with("3a")) == (["1b", "2b"], "b", None)


def read_as(submission, paper, number):
    return submission.with_scan(page(submission.file, paper, number or 9, at=submission.scan.number).scan)


def sorted_pages(pages, given=None, numbered=False, class_list=(ANNA, BEN), team=()):
    sheets = [Student("1"), Student("2")] if numbered else [ANNA, BEN]
    printed = Printed(dict(zip(("p1", "p2", "p3"), (*sheets, GONE), strict=True)), ClassList(class_list), read_as)
    decisions = {file: FileDecision(owner, 1) for file, owner in (given or {}).items()}
    return sort_pages(
        pages,
        Sitting(sheets, ("c0de",), numbered, [GONE], lambda account: team if account else 1 / 0),
        printed,
        decisions,
    )


def check(found, claims, review, said):
    """A claim is its file, its student, and the paper and page that it is read as; working has neither."""
    shown = [
        f"{c.submission.file} {student.id} {c.submission.variant} {c.submission.scan.page or ''}".strip()
        for student, c in found.claims
    ]
    assert (shown, [" ".join((e.kind, e.file, *e.students)) for e in found.review]) == (claims, review)
    assert all(said in str(entry.reason) for entry in found.review)
    assert all(claim.submission.order is None for _, claim in found.claims)


@pytest.mark.parametrize(
    ("pages", "given", "claims", "review", "said"),
    [
        ([page("a"), page("b", number=2)], {"a": "1002"}, ["a 1002 1001 1", "b 1002 1001 2"], [], ""),
        ([page("a"), page("b", number=2)], {"b": "1001, paper 1003"}, ["a 1001 1003 1", "b 1001 1003 2"], [], ""),
        ([page("a"), page("b", boxes="34")], {"a": "1002"}, ["a 1002 1001 1", "b 1001 1001 1"], [], ""),
        ([page("a"), page("b", delivery=2)], {"a": "1002"}, ["b 1002 1001 1"], [], ""),
        ([page("a"), page("b", "p2")], {"a": "1002"}, ["a 1002 1001 1", "b 1002 1002 1"], [], ""),
        ([page("a"), page("b", boxes="34")], {}, [], ["pages-disagree a 1001", "pages-disagree b 1001"], "of 1001"),
        ([page("a")], {"a": None}, [], [], ""),
        ([page("a")], {"a": "99"}, [], ["owner a"], "to '99',"),
        ([page("a")], {"a": "1001, paper 98"}, [], ["owner a"], "to '98',"),
        ([page("a")], {"a": "1002, working"}, ["a 1002"], [], ""),
        ([page("a", "p3")], {}, [], ["owner a"], "of 1003, whose paper was withdrawn"),
        ([page("a", "p9")], {}, [], ["other-exam a"], "does not hold"),
        ([page("a", "p9")], {"a": "1002"}, ["a 1002"], [], ""),
        ([page("a", account=BY_BEN)], {}, [], ["owner a 1001 1002"], "of 1001, but 1002 handed"),
        ([page("a", "p2", account=BY_BEN), page("b", path="1002.pdf")], {}, ["a 1002 1002 1", "b 1001 1001 1"], [], ""),
        ([unplaced("a", "p1", 2)], {}, [], ["unplaced-page a 1001"], "Why."),
        ([unplaced("a", account=BY_BEN), unplaced("b")], {"b": None}, [], ["unplaced-page a 1002"], "Why."),
        ([unplaced("x"), unplaced("a")], {"x": "99"}, [], ["owner x", "unplaced-page a"], ""),
        ([unplaced("a", "p1", 1), page("b", delivery=2), unplaced("c", "p1", 1, delivery=2)], {}, ["b 1001 1001 1"],
         ["unplaced-page c 1001"], ""),
        ([unplaced("a", "p1", 2)], {"a": "1002"}, ["a 1002 1001 2"], [], ""),
        ([unplaced("a", "p1", 2)], {"a": "1002, page 1"}, ["a 1002 1001 1"], [], ""),
        ([unplaced("a")], {"a": "1002"}, ["a 1002 1002 9"], [], ""),
        ([working("a")], {"a": "1002, paper 1001, page 1"}, ["a 1002 1001 1"], [], ""),
        ([working("w", 3), page("b", "p2", at=2), page("a")], {}, ["b 1002 1002 1", "a 1001 1001 1", "w 1002"], [], ""),
        ([working("w", 1), page("a", at=2)], {}, ["a 1001 1001 1", "w 1001"], [], ""),
        ([working("w", 1), page("a", at=2), page("b", "p2", at=3)], {}, ["a 1001 1001 1", "b 1002 1002 1"],
         ["unplaced-page w"], "no code"),
        ([page("a"), working("w")], {"w": "1002"}, ["a 1001 1001 1", "w 1002"], [], ""),
        ([page("a"), working("w")], {"w": None}, ["a 1001 1001 1"], [], ""),
        ([page("a"), working("w", original="other", account=BY_BEN)], {}, ["a 1001 1001 1", "w 1002"], [], ""),
        ([page("a"), working("w", delivery=2, student="1002", name="Anna Alpha")], {}, ["a 1001 1001 1"],
         ["unplaced-page w 1001 1002"], ""),
        ([page("a", "p3"), working("w")], {}, [], ["owner a"], ""),
        ([page("a"), working("w")], {"a": None}, [], ["unplaced-page w"], ""),
        ([page("a"), working("w"), page("b", number=2, at=3)], {"a": None}, ["b 1001 1001 2", "w 1001"], [], ""),
        ([unplaced("a", "p1", 1), working("w"), page("b", delivery=2)], {}, ["b 1001 1001 1", "w 1001"], [], ""),
        ([page("a"), working("v"), page("b", delivery=2), working("w", delivery=2)], {}, ["b 1001 1001 1", "w 1001"],
         [], ""),
        ([page("a"), working("v"), page("b", delivery=2), working("w", delivery=2)], {"v": "1001"},
         ["b 1001 1001 1", "v 1001", "w 1001"], [], ""),
        ([page("a"), working("v"), page("b", delivery=2)], {}, ["b 1001 1001 1", "v 1001"], [], ""),
        ([working("v", student="1001"), page("b", delivery=2), working("w", delivery=2)], {},
         ["b 1001 1001 1", "v 1001", "w 1001"], [], ""),
        ([page("a"), working("v", kept="x"), working("w", 3, kept="x")], {}, ["a 1001 1001 1", "w 1001"], [], ""),
        ([page("a", boxes=""), page("b", boxes="", delivery=2), page("c", number=2)], {"c": "1001, paper 1002"},
         ["b 1001 1002 1", "c 1001 1002 2"], [], ""),
    ],
)  # fmt: skip
def test_whose_a_page_is_by_its_code(pages, given, claims, review, said):
    check(sorted_pages(pages, given), claims, review, said)


def test_a_groups_sheet_may_be_handed_in_by_any_member():
    check(sorted_pages([page("a", account=BY_BEN)], team=(ANNA, BEN)), ["a 1001 1001 1"], [], "")


UNSURE = ink(("1001", 0.5), ("1002", 0.5))


@pytest.mark.parametrize(
    ("pages", "given", "claims", "review", "said"),
    [
        ([page("a", id="1001"), page("b", number=2)], {}, ["a 1001 1 1", "b 1001 1 2"], [], ""),
        ([page("a", id=UNSURE), page("b", number=2)], {}, [], ["doubtful-id a 1001 1002"],
         "Sheet 1: the id seems to be 1001, and on the roster it may be 1001, 1002."),
        ([page("a", id="77")], {}, [], ["doubtful-id a"], "be 77, which is not on"),
        ([page("a", id="")], {}, [], ["doubtful-id a"], "no id could"),
        ([page("a", id=ink(flaw="faint"), account=BY_BEN)], {}, [], ["doubtful-id a"], "no id could"),
        ([page("a", id="", account=BY_BEN), working("w", original="other", account=BY_BEN)], {},
         ["a Ben Beta 1 1", "w Ben Beta"], [], ""),
        ([page("a", id="1001", account=BY_BEN), working("w", original="other", account=BY_BEN)], {},
         ["a 1001 1 1", "w 1001"], [], ""),
        ([working("w", account=BY_BEN), working("v", original="other", student="1001")], {}, ["w Ben Beta"],
         ["unplaced-page v"], ""),
        ([page("a", boxes=" ", id=""), page("b", number=2, boxes=" ")], {}, [], [], ""),
        ([page("a", boxes=" ", id=""), working("w")], {}, [], ["unplaced-page w"], "no code"),
        ([page("a", boxes=" ", id="77")], {}, [], ["doubtful-id a"], ""),
        ([page("a", boxes=[ink(flaw="faint")])], {}, [], ["doubtful-id a"], ""),
        ([page("a", boxes=" "), page("b", number=2)], {}, [], ["unplaced-page b"], "page 2 of sheet 1, whose first"),
        ([page("b", number=2, boxes=" ")], {}, [], ["unplaced-page b"], "whose first"),
        ([page("a", id="1001"), page("b", id="1002"), page("c", number=2)], {}, ["a 1001 1 1", "b 1002 1 1"],
         ["unplaced-page c 1001 1002"], "copies of sheet 1, and this page 2"),
        ([page("a", id="1001"), page("b", id="1001")], {"a": "01002"}, ["a 1002 1 1"], [], ""),
        ([page("a", id="1001"), page("b", boxes="13", id="1001")], {"a": "1002"}, ["a 1002 1 1", "b 1001 1 1"], [], ""),
        ([page("b", boxes="12", id="1001", delivery=2), page("a", boxes="1 ", id=UNSURE)], {}, ["b 1001 1 1"], [], ""),
        ([page("a", id=UNSURE), page("b", id="1002")], {}, ["b 1002 1 1"], ["doubtful-id a 1001 1002"], ""),
        ([page("a", id=""), page("b", id="")], {"a": "1001"}, ["a 1001 1 1"], ["doubtful-id b"], ""),
        ([page("c", number=2), page("a", id="1001"), page("b", "p2", id="1001")], {}, [],
         ["doubtful-id a 1001", "doubtful-id b 1001"], "id 1001 is on more than one sheet (1, 2)."),
        ([page("a", id="1001"), page("b", "p2", id="1001")], {"b": "1001"}, ["b 1001 2 1"], ["doubtful-id a 1001"], ""),
        ([page("a", id="1001"), page("b", "p2", id="1002")], {}, ["a 1001 1 1", "b 1002 2 1"], [], ""),
        ([page("a"), page("b", number=2)], {"a": "X7", "b": "x7"}, ["a x7 1 1", "b x7 1 2"], [], ""),
        ([unplaced("a")], {"a": "1001"}, [], ["unplaced-page a 1001"], "`1001, variant 3"),
        ([working("a")], {"a": "1001, page 1"}, [], ["unplaced-page a 1001"], "`1001, variant 3"),
        ([unplaced("a")], {"a": "1001, variant 2, page 2"}, ["a 1001 2 2"], [], ""),
        ([unplaced("a", "p1", 1, student="1")], {}, [], ["unplaced-page a"], "Why."),
    ],
)  # fmt: skip
def test_whose_a_numbered_page_is_by_the_id_written_on_it(pages, given, claims, review, said):
    check(sorted_pages(pages, given, numbered=True), claims, review, said)


def test_without_a_class_list_an_id_must_be_certain():
    found = sorted_pages([page("a", id=UNSURE)], numbered=True, class_list=())
    check(found, [], ["doubtful-id a"], "be 1001, but that is not certain")


def test_a_pages_claim_tells_what_the_instructor_decided_and_what_was_guessed():
    pages = [
        page("a"),
        working("u"),
        working("v", 3),
        working("w", 4),
        page("b", "p2", at=5),
        page("c", "p2", at=6),
        page("d", "p3", at=7),
    ]
    found = sorted_pages(pages, {"w": "1001", "d": "1002, paper 1001"})
    flags = {c.submission.file: (c.decided_at, c.is_own, c.is_variant_decided, c.is_guessed) for _, c in found.claims}
    plain, guessed = (None, True, False, False), (None, True, False, True)
    assert flags == {"a": plain, "b": plain, "d": (1, False, True, False), "u": guessed, "v": guessed, "w": plain}
    notes = {c.submission.file: [(n.kind, str(n.said)[:13]) for n in c.submission.notes] for _, c in found.claims}
    assert (notes["u"], notes["w"]) == ([("remark", "u has no code")], [])
    doubled, taken = map(str, found.notices)
    assert doubled.endswith("(1): c") and "no code (2)" in taken
    assert sorted_pages([page("a", id="1001")], numbered=True).claims[0][1].is_own
    assert sorted_pages([page("a", at=3, kept="k")], {"a": "1001, working"}).claims[0][1].submission.scan == Scan(
        "working", 3, "k"
    )


DUE = datetime(2027, 1, 15, 18, tzinfo=UTC)
PAPERS = [
    Paper(student, "", (), f"p{n}") for n, student in enumerate((ANNA, BEN, GONE, Student("1004"), Student("1002")), 1)
]
"""The third student was removed, the fourth was merged into Anna, and the fifth's id has passed to Ben."""
RECORD = Record(None, "c0de", False, tuple(PAPERS[:2]), tuple(PAPERS[2:]), retakes={"p1": ("second",)})


def hand_in(file, team="p1", attempt=1, days=0, answer="5", delivery=1, **fields):
    time = DUE + timedelta(days=days)
    online = replace(Online(f"R{file}", "box", team.split()[0], tuple(team.split()), attempt, 1, time, time), **fields)
    return Submission(file, {"1a": (answer,)}, online=online, delivery=delivery)


def with_online(hand_ins, given=None, filed=None, extensions=None, record=RECORD, **terms):
    kept = KeptTerms(Terms("Europe/Athens", deadline=DUE, late_penalty=10, **terms), extensions or {})
    decisions = {file: FileDecision(owner, 1) for file, owner in (given or {}).items()}
    found = with_hand_ins(
        Sorted({"1001": filed} if filed else {}, (Review("unread", "x", WHY),)), hand_ins, record, kept, decisions
    )
    assert found.review[0].file == "x" and all(found.works[id] == own[-1] for id, own in found.attempts.items())
    return replace(found, review=found.review[1:])


def filed(answer, **fields):
    return StudentWork(ANNA, {"1a": (answer,)}, {}, ("f",), **fields)


TWO = [hand_in("b", attempt=2), hand_in("a")]


@pytest.mark.parametrize(
    ("hand_ins", "options", "attempts", "review", "said"),
    [
        (TWO, {}, {"1001": "a b"}, [], ""),
        ([hand_in("b", "p4", days=1), hand_in("a", attempt=2, numbers=2)], {}, {"1001": "a b"}, [], ""),
        (TWO, {"counts": "last"}, {"1001": "(a) b"}, [], ""),
        (TWO, {"given": {"b": None}}, {"1001": "a"}, [], ""),
        (TWO, {"given": {"a": "01001"}, "counts": "last"}, {"1001": "a (b)"}, [], ""),
        ([hand_in("a"), hand_in("b", attempt=2, delivery=2)], {"given": {"a": "1001"}}, {"1001": "a (b)"},
         ["set-aside b 1001"], "of 1001 does not count, because you chose a."),
        ([hand_in("a"), hand_in("b", "p2", days=1)], {"given": {"b": "1001"}}, {"1001": "(a) b"}, ["set-aside a 1001"],
         "chose b."),
        ([hand_in("a", "p1 p2 p3 p4")], {"given": {"a": "1002"}}, {"1001": "a", "1002": "a"}, [], ""),
        ([hand_in("a")], {"given": {"a": "99"}}, {}, ["owner a"], "to '99',"),
        ([hand_in("a")],
         {"given": {"a": "99, variant 1"}, "record": replace(RECORD, numbered=True)},
         {"99": "a"}, [], ""),
        ([hand_in("a", numbers=3), hand_in("b", "p9 p2"), hand_in("c", "p2", numbers=2)], {}, {},
         ["variant a 1001", "variant b 1002", "variant c 1002"], "no longer holds"),
        ([hand_in("a", "p3 p9 p5")], {}, {}, ["owner a 1002"], "from 1003, 1002, who was removed"),
        (TWO, {"filed": filed("6")}, {"1001": "a b"}, ["online-and-file f 1001"], "1001 also answered online (b),"),
        ([hand_in("a", answer="6"), TWO[0]], {"filed": filed("6")}, {"1001": "f+a f+b"}, [], ""),
        (TWO, {"filed": filed("6", seen=("f",)), "given": {"f": "1001"}}, {}, [], ""),
        (TWO[1:], {"filed": filed("6", seen=("f",), is_own=False), "given": {"f": "1001"}}, {}, ["set-aside a 1001"],
         "chose f."),
    ],
)  # fmt: skip
def test_whose_a_hand_in_is_and_which_may_count(hand_ins, options, attempts, review, said):
    found = with_online(hand_ins, **options)
    shown = {
        id: " ".join(("{}" if w.may_count else "({})").format("+".join(w.files)) for w in own)
        for id, own in found.attempts.items()
    }
    assert (shown, [" ".join((e.kind, e.file, *e.students)) for e in found.review]) == (attempts, review)
    assert all(said in str(entry.reason) for entry in found.review)


def test_a_hand_in_is_late_by_its_last_change_and_the_teams_widest_extension():
    late = hand_in("a", "p2 p1", days=9, changed=DUE + timedelta(days=3))
    extensions = {"p4": Extension(DUE + timedelta(days=1)), "p3": Extension(DUE + timedelta(days=9))}
    work = with_online([late], {"a": "1001"}, extensions=extensions).works["1001"]
    fields = {"variant": "1002", "seen": ("a",), "team": ("1002", "1001"), "late_days": 2, "penalty_percent": 20}
    assert work == StudentWork(ANNA, late.answers, {}, ("a",), work.notes, online=late.online, **fields)
    assert all(part in str(*work.notes) for part in ("Attempt 1, handed in", "20:00", "receipt Ra."))
    alone = with_online([hand_in("a", "p4", days=1, by_clock=True)], extensions={"p1": extensions["p4"]}).works["1001"]
    assert (alone.team, alone.seen, alone.late_days) == ((), (), 0) and "its time ran out" in str(*alone.notes)


@pytest.mark.parametrize(("answer", "kept"), [("5", ["w"]), ("6", [])])
def test_files_that_agree_with_a_hand_in_add_their_working(answer, kept):
    pages = tuple(StudentPage(each.file, each.scan) for each in (page("a"), working("w")))
    work = with_online([hand_in("a")], filed=filed(answer, pages=pages, account=BY_BEN)).works["1001"]
    assert ([each.file for each in work.pages], work.account) == (kept, BY_BEN)


@pytest.mark.parametrize(
    ("typed", "is_typed_in", "photos", "joins"),
    [("5", True, ("x",), True), ("6", True, ("x",), False), ("5", False, ("x",), False), ("5", True, (), False)],
)
def test_what_the_instructor_typed_in_from_a_hand_ins_photos_joins_it(typed, is_typed_in, photos, joins):
    copied = replace(filed(typed, is_typed_in=is_typed_in), answers={"1a": (typed,), "1b": ("7",)})
    found = with_online([hand_in("a", photos=photos)], filed=copied)
    assert (list(found.works["1001"].answers), len(found.review)) == ((["1a", "1b"], 0) if joins else (["1a"], 1))


def test_a_typed_paper_stands_until_it_is_corrected_under_its_students_present_id():
    def typed(digest, answers=True, **known):
        return Submission(
            digest, {"1a": ("5",)} if answers else {}, student="old", digest=digest, typed_in=TypedIn(**known)
        )

    received = [
        typed("a"),
        typed("b", paper="p1", corrects="a"),
        typed("c"),
        typed("d", False, corrects="c"),
        typed("e"),
        page("f"),
    ]
    for numbered, student in ((False, "1001"), (True, "old")):
        found = standing_typed(received, replace(RECORD, numbered=numbered))
        assert [(version.reading.file, version.reading.student) for version in found] == [("b", student), ("e", "old")]
    parts = ([typed("a"), working("w")], [typed("a"), page("b", number=2)], [working("w")])
    assert [merged(ANNA, list(map(Claim, own)))[0].is_typed_in for own in parts] == [True, False, False]

"""When a scanned box is doubtful, and how it is confirmed."""

from dataclasses import replace

import pytest

from grader.jobs.grades.decisions import OnAnswer, OnBox, decide, opened
from grader.jobs.grades.marking import mark_class
from grader.results.feedback import feedback
from grader.results.overrides import AnswerOverride
from grader.submissions.pictures import Pictures
from tests.fixed_problems import run
from tests.term.course import NOT_AN_ANSWER
from tests.term.pile import boxes, certainty, ink, waiting

OTHER_NONSENSE = "0.0723"


def test_a_clear_sheet_is_marked_like_the_same_answers_typed(pile):
    now = pile.scan(*pile.sheet("001", a1c=ink(NOT_AN_ANSWER), a1d=ink("")))
    assert [(a["text"], a["status"], a["points"], a["scan"]) for a in now.students["001"]["answers"][2:]] == [
        (NOT_AN_ANSWER, "wrong", 0, "sure"),
        ("", "blank", 0, "sure"),
    ]
    assert (now.points, now.review, waiting(now)) == ({"001": 5}, [], [])
    assert "002 Sample 002, 003 Sample 003" in now.said
    assert certainty(pile.hand_in("002.txt", pile.answers("002")), "002") == [None] * 4


@pytest.mark.parametrize(
    ("readings", "flaw", "expected"),
    [
        ([("right", 0.99), (NOT_AN_ANSWER, 0.01)], None, "sure"),
        ([("right", 0.6), (NOT_AN_ANSWER, 0.4)], None, "doubtful"),
        ([("right", 0.5), ("right0", 0.499)], None, "sure"),
        ([("right", 0.6)], None, "doubtful"),
        ([(NOT_AN_ANSWER, 0.5), (OTHER_NONSENSE, 0.499)], None, "sure"),
        ([(NOT_AN_ANSWER, 0.999), ("right", 0.001)], None, "doubtful"),
        ([("", 0.999), ("right", 0.001)], None, "doubtful"),
        ([("", 0.6), (NOT_AN_ANSWER, 0.4)], None, "doubtful"),
        ([("", 1.0)], "faint", "doubtful"),
        ([("right", 1.0)], "crossed-out", "doubtful"),
        ([("1,,2-", 1.0)], None, "doubtful"),
    ],
)
def test_doubt_is_about_the_mark_and_never_changes_the_reading(pile, readings, flaw, expected):
    right = f"{pile.key('001', '1c'):.1f}"
    written = ink(*((text.replace("right", right), chance) for text, chance in readings), flaw=flaw)
    now = pile.scan(*pile.sheet("001", a1c=written))
    assert (boxes(now, "001")["1c"]["scan"], boxes(now, "001")["1c"]["text"]) == (expected, written.readings[0].text)
    assert (now.kinds, waiting(now)) == ((["doubtful-box"], ["001"]) if expected == "doubtful" else ([], []))


def test_the_reading_is_the_same_under_any_key(pile):
    written = ink((pile.right("001", "1a"), 0.51), (pile.right("002", "1a"), 0.49))
    assert written.readings[0].text != written.readings[1].text
    now = pile.scan(*pile.sheet("001", a1a=written), *pile.sheet("002", a1a=written))
    assert {boxes(now, name)["1a"]["text"] for name in ("001", "002")} == {written.readings[0].text}
    assert [boxes(now, name)["1a"]["points"] for name in ("001", "002")] == [2.5, 0]


def test_a_wrong_answer_is_doubtful_if_a_later_one_follows_from_another_reading_of_it(pile):
    count, stress = pile.key("001", "1b"), pile.key("001", "1c")
    unsure = ink((f"{3 * count:g}", 0.99), (f"{2 * count:g}", 0.01))
    now = pile.scan(*pile.sheet("001", a1b=unsure, a1c=ink(f"{stress / 2:.4g}")))
    assert boxes(now, "001")["1b"]["scan"] == "doubtful" and boxes(now, "001")["1c"]["status"] == "wrong"
    now = pile.decide(f"students: {{'001': {{answers: {{1b: {{answer: '{2 * count:g}'}}}}}}}}")
    assert boxes(now, "001")["1c"]["status"] == "follow-through"


def test_a_right_reading_raises_a_doubt_although_the_problems_total_would_be_the_same(pile):
    count, stress = pile.key("001", "1b"), pile.key("001", "1c")
    unsure = ink((f"{2 * count:g}", 0.97), (f"{count:g}", 0.03))
    now = pile.scan(*pile.sheet("001", a1b=unsure, a1c=ink(f"{stress / 2:.4g}"), a1d=ink("")))
    assert boxes(now, "001")["1b"]["scan"] == "doubtful" and boxes(now, "001")["1c"]["status"] == "follow-through"


def test_a_student_has_no_grade_until_every_box_is_confirmed(pile):
    faint = {f"a1{part}": ink(pile.right("001", f"1{part}"), flaw="faint") for part in "ab"}
    now = pile.scan(*pile.sheet("001", a1c=ink("", flaw="faint"), a1d=ink("yes", flaw="faint"), **faint))
    assert now.kinds == ["doubtful-box"] * 4 and [item["label"] for item in now.review] == ["1a", "1b", "1c", "1d"]
    assert "4 boxes are doubtful" in now.said and "Box 1a" not in now.said
    assert "001,Sample 001,review,," in (pile.exam / "results/grades.csv").read_text(encoding="utf-8-sig")
    right = pile.right("001", "1c")
    assert not decide(pile.exam, {0: OnBox("001", "1a"), 1: OnBox("001", "1c", right), 2: OnBox("001", "1d", "")})
    now = pile.grade()
    assert (certainty(now, "001"), waiting(now)) == (["confirmed", "doubtful", "confirmed", "confirmed"], ["001"])
    assert [(a["text"], a["status"]) for a in now.students["001"]["answers"][2:]] == [(right, "correct"), ("", "blank")]
    decide(pile.exam, {0: OnAnswer("001", "1b", AnswerOverride(points=1))})
    now = pile.grade()
    assert (now.points, now.review, waiting(now)) == ({"001": 6}, [], [])


def test_a_student_who_was_waiting_has_no_earlier_grade_among_the_changes(pile):
    pile.scan(*pile.sheet("001", a1c=ink("", flaw="faint")))
    decide(pile.exam, {0: OnBox("001", "1c", pile.right("001", "1c"))})
    pile.grade()
    changes = (pile.exam / "results/changes.csv").read_text(encoding="utf-8-sig")
    assert "001,1c," in changes and "001,grade," not in changes


def test_a_rescan_keeps_the_confirmations_whose_reading_is_unchanged(pile):
    same, right = ink(pile.right("001", "1a"), flaw="faint"), pile.right("001", "1c")
    pile.scan(*pile.sheet("001", a1a=same, a1c=ink("", flaw="faint")))
    decide(pile.exam, {0: OnBox("001", "1a"), 1: OnBox("001", "1c")})
    now = pile.scan(*pile.sheet("001", a1a=same, a1c=ink(right)), name="again.tif")
    assert certainty(now, "001") == ["confirmed", "sure", "doubtful", "sure"]
    assert now.students["001"]["files"] == ["again.tif, page 1", "again.tif, page 2"]
    assert boxes(now, "001")["1c"]["text"] == right


def test_a_typed_answer_settles_a_box_and_fills_a_blank(pile):
    pages = pile.sheet("001", a1a=ink(pile.right("001", "1a"), flaw="faint"), a1c=ink("", flaw="faint"))
    pile.scan(*pages)
    now = pile.hand_in("001.txt", f"1a: {pile.right('001', '1a')}\n1c: {pile.right('001', '1c')}\n")
    assert (certainty(now, "001"), now.points, now.review) == ([None, "sure", None, "sure"], {"001": 10}, [])


def test_confirmed_answers_still_show_a_swapped_paper(pile):
    theirs = {f"a1{part}": ink(pile.right("002", f"1{part}"), flaw="faint") for part in "abc"}
    pile.scan(*pile.sheet("001", **theirs))
    decide(pile.exam, {label: OnBox("001", label) for label in ("1a", "1b", "1c")})
    assert pile.grade().kinds == ["other-paper"]


def test_crops_and_pages_are_kept_and_nothing_is_read_twice(pile):
    path = pile.file("scan.tif", pile.page("001", 2), pile.other("working"), pile.page("001", 1))
    pile.grade(path)
    ledger = sorted((pile.exam / "ledger").iterdir())
    assert pile.grade(path).points == {"001": 10} and sorted((pile.exam / "ledger").iterdir()) == ledger
    path.unlink()
    run("regrade", pile.exam, pile.home / "exam.yaml", "--no-feedback")
    results = mark_class(opened(pile.exam))
    work = results.students[0].work
    assert pile.read == 3 and results.pictures.crops(work)["1c"].data == b"crop 1c"
    assert [results.pictures.page(page.scan).data for page in work.pages] == [b"picture 2", b"picture 0", b"picture 1"]


def test_a_number_with_two_meanings_gets_the_benefit_of_the_doubt_as_if_typed(pile):
    text = f"{pile.key('001', '1a'):.3f}"
    assert len(text) <= len("123.456")
    scanned = boxes(pile.scan(*pile.sheet("001", a1a=ink(text))), "001")["1a"]
    assert (scanned["text"], scanned["status"], scanned["scan"]) == (text, "correct", "sure")


def test_readings_are_tried_once_and_again_when_the_key_changes(pile, monkeypatch):
    near = f"{pile.key('001', '1c') * 1.2:.4g}"
    pile.scan(*pile.sheet("001", a1c=ink((NOT_AN_ANSWER, 0.99), (near, 0.01))))
    with monkeypatch.context() as patch:
        patch.setattr("grader.results.doubt._may_differ", None)
        assert certainty(pile.grade(), "001") == ["sure"] * 4
    now = pile.regrade("[{id: own/splice, tolerance: 25%}]")
    assert boxes(now, "001")["1c"]["scan"] == "doubtful"


@pytest.mark.parametrize(("language", "shown"), [("en", "9.87"), ("el", "9,87")])
def test_feedback_shows_a_scanned_number_with_the_decimal_mark_of_its_language(pile, language, shown):
    pile.scan(*pile.sheet("001", a1a=ink("9.87")))
    pile.hand_in("002.txt", "1a: 9.87\n")
    results = mark_class(opened(pile.exam))
    exam = results.record.exam
    record = replace(results.record, exam=replace(exam, layout=replace(exam.layout, language=language)))
    scanned, typed = (feedback(result, record, Pictures()).problems[0].answers[0] for result in results.students[:2])
    assert (scanned.typed, scanned.read_as, typed.typed) == (shown, "", "9.87")

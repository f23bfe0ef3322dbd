"""The ledger on its own: what is written, what comes back, and what a lost file does."""

import json
import zipfile
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest

from grader.errors import InputError, Place
from grader.exams.roster import Student
from grader.jobs.grades import hand_ins, own_ledger
from grader.lms.gradebook import Gradebook
from grader.messages import verbatim
from grader.submissions.identity.attempts import KeptTerms
from grader.submissions.ledger import Ledger
from grader.submissions.model import Note, Online, Submission
from grader.submissions.online.model import HandIn
from grader.submissions.online.terms import Terms
from grader.submissions.scan import Scan
from tests.fixed_problems import write

CODE, NOON = "c0de", datetime(2027, 1, 10, 12, tzinfo=UTC)
A, B = (Submission(f"{name}.txt", {"1a": ("5",)}, original=name) for name in "ab")
ONLINE = Online("R1", "box", "p1", ("p1", "p2"), 2, 3, NOON, NOON - timedelta(hours=1), ("photo",))


def filled(folder):
    """Two pages, each with one file and its original."""
    ledger = Ledger.open(folder, CODE)
    for submission in (A, B):
        ledger.keep(submission.original, submission.file.encode())
        ledger.receive([submission])
    ledger.save()
    return Ledger.open(folder, CODE)


def refusal(work, *arguments, **options):
    with pytest.raises(InputError) as caught:
        work(*arguments, **options)
    return caught.value.place, str(caught.value.cause)


def page(folder, number):
    return json.loads((folder / f"000{number}.json").read_bytes())


def test_a_submission_comes_back_whole_with_its_words_in_both_languages(tmp_path):
    said = verbatim("Look.", "Δείτε.")
    whole = replace(A, doubts={"1a": said}, notes=(Note("unused", said),), fault=Note("empty", said), order=0)
    ledger = Ledger.open(tmp_path, CODE)
    assert (ledger.pages, ledger.last_delivery, ledger.has_scans) == (0, 0, False)
    ledger.receive([whole, replace(B, scan=Scan("working", 1), delivery=9)])
    ledger.save()
    again = Ledger.open(tmp_path, CODE)
    assert (
        again.received
        == ledger.received
        == [replace(whole, delivery=1), replace(B, scan=Scan("working", 1), delivery=1)]
    )
    assert (again.pages, again.last_delivery, again.has_scans) == (1, 1, True)


def test_a_page_holds_its_time_and_only_the_fields_that_are_filled(tmp_path):
    filled(tmp_path)
    stored = page(tmp_path, 2)
    time = stored.pop("time")
    assert len(time) == len("2027-01-10T12:00:00+00:00") and time.endswith("+00:00")
    submission = {"file": "b.txt", "answers": {"1a": ["5"]}, "order": None, "original": "b"}
    assert stored == {"format": 1, "code": CODE, "submissions": [submission], "originals": ["b"]}


def test_only_the_last_delivery_of_files_over_again_adds_nothing(tmp_path):
    ledger, online = filled(tmp_path), Submission("online/1", online=ONLINE)
    for delivery, pages in (([], 2), ([B], 2), ([online], 3), ([B], 3), ([A], 4), ([A, B], 5), ([A, B], 5), ([B], 6)):
        ledger.receive(delivery)
        assert ledger.pages == pages


def test_an_original_is_kept_once_and_can_be_read_before_and_after_saving(tmp_path):
    ledger = filled(tmp_path)
    for digest in "acdc":
        ledger.keep(digest, b"new " + digest.encode())
    ledger.receive([B])
    for _ in range(2):
        assert [ledger.original(digest) for digest in "abcde"] == [b"a.txt", b"b.txt", b"new c", b"new d", None]
        ledger.save()
    assert ledger.zips() == {digest: tmp_path / f"000{n}.zip" for digest, n in zip("abcd", (1, 2, 3, 3), strict=True)}
    with zipfile.ZipFile(tmp_path / "0003.zip") as archive:
        assert archive.namelist() == page(tmp_path, 3)["originals"] == ["c", "d"]


def test_a_lost_zip_is_named_until_its_file_comes_again(tmp_path):
    filled(tmp_path)
    (tmp_path / "0002.zip").unlink()
    ledger = Ledger.open(tmp_path, CODE)
    assert (ledger.lost_originals(), ledger.original("b")) == ([tmp_path / "0002.zip"], None)
    ledger.keep("b", b"again")
    ledger.receive([B])
    ledger.save()
    assert Ledger.open(tmp_path, CODE).lost_originals() == []


def test_a_damaged_zip_is_named(tmp_path):
    ledger = filled(tmp_path)
    damaged = write(tmp_path / "0001.zip", "x")
    place, said = refusal(ledger.original, "a")
    assert place == Place(damaged) and "not a zip file" in said


def test_a_temporary_folder_that_cannot_be_written_to_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "gone"))
    assert refusal(Ledger.open(tmp_path, CODE).keep, "a", b"")[0] == Place(tmp_path / "gone")


def test_only_facts_that_differ_are_written_and_one_can_be_taken_back(tmp_path):
    ledger = Ledger.open(tmp_path, CODE)
    for facts in ({"a": 1, "b": 2, "c": 3}, {"a": 1, "b": 2, "c": 3}, {"a": 1, "b": 4}):
        ledger.note("topic", facts)
        ledger.save()
    assert (ledger.pages, page(tmp_path, 2)["facts"]) == (2, {"topic": {"b": 4, "c": None}})
    again = Ledger.open(tmp_path, CODE)
    assert (ledger.facts("topic", int), again.facts("topic", int), again.facts("other", int)) == (
        *[{"a": 1, "b": 4}] * 2,
        {},
    )
    place, said = refusal(again.facts, "topic", str)
    assert place == Place(tmp_path) and "--fresh" in said


@pytest.mark.parametrize("damage", [None, "{", '{"format": 1, "code": "c0de", "submissions": [{"file": 5}]}'])
def test_a_lost_or_damaged_page_stops_the_run_until_a_fresh_start(tmp_path, damage):
    filled(tmp_path)
    first = tmp_path / "0001.json"
    write(first, damage) if damage else first.unlink()
    place, said = refusal(Ledger.open, tmp_path, CODE, least=3)
    assert place.file == first and "--fresh" in said
    ledger = Ledger.open(tmp_path, CODE, fresh=True)
    ledger.start_afresh()
    ledger.receive([A])
    ledger.save()
    assert Ledger.open(tmp_path, CODE).received == ledger.received == [replace(A, delivery=3)]


def test_another_exams_ledger_and_stray_files_are_told(tmp_path):
    filled(tmp_path)
    strays = [write(tmp_path / name, "") for name in ("0001 (copy).json", "0002.json.bak")]
    write(tmp_path / "notes.txt", "")
    assert Ledger.open(tmp_path, CODE).strays() == strays
    place, said = refusal(Ledger.open, tmp_path, "other")
    assert place == Place(tmp_path) and "another exam" in said


@pytest.mark.parametrize(("name", "home"), [("results", "."), ("other", "other")])
def test_a_results_folder_notes_how_far_its_ledger_went(tmp_path, name, home):
    out, place = tmp_path / name, tmp_path / home / "ledger"
    filled(place)
    ledger, is_migrated = own_ledger.open_ledger(tmp_path, out, CODE)
    assert (ledger.pages, is_migrated, own_ledger.points_path(tmp_path, out)) == (
        2,
        False,
        tmp_path / home / "points.xlsx",
    )
    old_gradebook = write(out / "gradebook.json", "")
    own_ledger.save_ledger(ledger, out)
    assert json.loads((out / "submissions.json").read_bytes()) == {"format": 2, "code": CODE, "pages": 2}
    assert not old_gradebook.exists() and own_ledger.open_ledger(tmp_path, out, CODE)[1] is False
    assert refusal(own_ledger.open_ledger, tmp_path, out, "other")[0] == Place(out)
    (place / "0002.json").unlink()
    assert refusal(own_ledger.open_ledger, tmp_path, out, CODE)[0] == Place(place / "0002.json")
    (place / "0001.json").write_bytes(b"{")
    fresh, is_migrated = own_ledger.open_ledger(tmp_path, out, CODE, fresh=True)
    assert (fresh.received, fresh.code, is_migrated) == ([], CODE, False)


def earlier_results(out, *students):
    return write(out / "results.json", json.dumps({"format": 1, "students": students}))


@pytest.mark.parametrize("damage", ["{", '{"format": 2}'])
def test_a_damaged_note_is_named_with_the_remedy(tmp_path, damage):
    note = write(tmp_path / "results/submissions.json", damage)
    place, said = refusal(own_ledger.open_ledger, tmp_path, note.parent, CODE)
    assert place.file == note and "--fresh" in said


def test_results_whose_ledger_is_gone_are_not_silently_emptied(tmp_path):
    out = tmp_path / "results"
    earlier_results(out, {"files": []})
    assert own_ledger.open_ledger(tmp_path, out, CODE)[0].pages == 0
    earlier_results(out, {"files": ["a.txt"]})
    place, said = refusal(own_ledger.open_ledger, tmp_path, out, CODE)
    assert place == Place(out / "submissions.json") and "--fresh" in said


def test_the_grades_of_release_1_are_noted_when_its_results_are_taken_in(tmp_path):
    out, batch = tmp_path / "results", {"submissions": [{"file": "a.txt"}], "review": [], "sources": []}
    write(out / "submissions.json", json.dumps({"format": 1, "code": CODE, "batches": [batch]}))
    students = [("1", True, False), ("2", True, True), ("3", False, False)]
    earlier_results(out, *({"id": id, "submitted": has, "waiting": waits, "grade": 7} for id, has, waits in students))
    ledger, is_migrated = own_ledger.open_ledger(tmp_path, out, CODE)
    assert (is_migrated, ledger.code, ledger.facts("standings", dict)) == (True, CODE, {"1": {"grade": 7}})
    assert ledger.facts("run", dict)["last"]["delivery"] == 1
    for damage in ("{", '{"format": 1, "students": [{}]}'):
        path = write(out / "results.json", damage)
        place, said = refusal(own_ledger.open_ledger, tmp_path, out, CODE)
        assert place.file == path and "--fresh" not in said and "elete" in said


def test_the_class_list_is_the_roster_or_else_the_gradebooks_numbers(tmp_path, monkeypatch):
    ledger, roster, book = Ledger.open(tmp_path, CODE), [Student("7", "Sample")], Gradebook("canvas", "b.csv", (), ())
    own_ledger.keep_roster(ledger, roster)
    own_ledger.keep_gradebook(ledger, book)
    assert (own_ledger.kept_roster(ledger), own_ledger.kept_gradebook(ledger)) == (roster, book)
    own_ledger.keep_roster(ledger, [])
    people = [
        SimpleNamespace(name="One", ids=("s1@example.invalid", "one", "1001", "A7")),
        SimpleNamespace(name="Two", ids=("two",)),
    ]
    monkeypatch.setattr(Gradebook, "people", people)
    assert own_ledger.kept_roster(ledger) == [Student("1001", "One", ("A7",))]
    own_ledger.keep_gradebook(ledger, None)
    assert (own_ledger.kept_roster(ledger), ledger.facts("roster", list), ledger.facts("gradebook", dict)) == (
        [],
        {},
        {},
    )


RECORD = SimpleNamespace(papers_by_id={"p1": SimpleNamespace(file_name="sheet")})
HAND_IN = HandIn("p1", ONLINE.team, 2, 3, {"1a": " 5 ", "1b": "6"}, ("photo",), NOON, ONLINE.changed, "R1", False)
KEPT = KeptTerms(Terms(attempts=3))


def view(*present, handle="box", kept=KEPT):
    return hand_ins.InboxView(handle, kept, present, frozenset(), frozenset())


def entered(ledger, inbox):
    """Whether there was news, and the receipts that stand afterwards."""
    if news := hand_ins.inbox_news(inbox, ledger, RECORD):
        news.enter(ledger)
    return bool(news), [version.receipts[-1].digest for version in hand_ins.standing_hand_ins(ledger)]


def test_a_hand_in_enters_once_and_again_only_with_another_team(tmp_path):
    ledger = Ledger.open(tmp_path, CODE)
    assert hand_ins.kept_terms(ledger) == KeptTerms()
    assert [entered(ledger, view(HAND_IN)) for _ in range(2)] == [(True, ["R1"]), (False, ["R1"])]
    answers = {"1a": ("5",), "1b": ("6",)}
    assert ledger.received == [Submission("online/sheet, attempt 2", answers, digest="R1", online=ONLINE, delivery=1)]
    assert (hand_ins.as_text(ledger.received[0]), hand_ins.kept_terms(ledger)) == (b"1a: 5\n1b: 6\n", KEPT)
    assert entered(ledger, view(HAND_IN, kept=KeptTerms())) == (True, ["R1"])
    assert entered(ledger, view(replace(HAND_IN, paper="gone", team=("p2",)))) == (True, ["R1"])
    assert ledger.received[-1].file == "online/gone, attempt 2"


def test_only_saved_answers_whose_time_ran_out_are_reopened_by_their_own_inbox(tmp_path):
    ledger, saved = Ledger.open(tmp_path, CODE), replace(HAND_IN, receipt="R2", attempt=3, by_clock=True)
    assert entered(ledger, view(HAND_IN, saved)) == (True, ["R1", "R2"])
    assert hand_ins.lost_hand_ins(view(HAND_IN), ledger) == []
    assert hand_ins.lost_hand_ins(view(), ledger) == ["online/sheet, attempt 2"]
    assert entered(ledger, view(handle="another")) == (False, ["R1", "R2"])
    assert entered(ledger, view()) == (True, ["R1"])
    assert entered(ledger, view(handle="another")) == (False, ["R1"])
    assert entered(ledger, view(saved)) == (True, ["R1", "R2"])


@pytest.mark.parametrize(
    ("status", "can_answer", "ends", "can_try_again", "has_handed_in", "at_work", "may_try_again"),
    [
        ("saved", True, None, False, False, True, False),
        ("started", True, NOON, False, True, True, True),
        ("started", True, None, False, False, False, False),
        ("started", False, NOON, False, True, False, False),
        ("not_started", True, NOON, False, False, False, False),
        ("handed_in", False, NOON, True, True, False, True),
    ],
)
def test_who_is_at_work_in_an_inbox(
    monkeypatch, status, can_answer, ends, can_try_again, has_handed_in, at_work, may_try_again
):
    state = SimpleNamespace(
        student="p1",
        status=status,
        can_answer=can_answer,
        ends=ends,
        can_try_again=can_try_again,
        hand_ins=has_handed_in,
    )
    setup = SimpleNamespace(code="old", handle="box", terms=KEPT.terms, extensions={})
    inbox = SimpleNamespace(
        exists=True, setup=lambda: setup, progress={NOON: {1: state}}.get, hand_ins={NOON: (HAND_IN,)}.get
    )
    monkeypatch.setattr(hand_ins, "Inbox", {"folder": inbox}.get)
    seen = hand_ins.view_inbox("folder", SimpleNamespace(code=CODE, former_code="old"), NOON)
    assert seen == replace(
        view(HAND_IN), at_work=frozenset(["p1"] * at_work), may_try_again=frozenset(["p1"] * may_try_again)
    )
    assert hand_ins.view_inbox("folder", SimpleNamespace(code=CODE, former_code=""), NOON) is None

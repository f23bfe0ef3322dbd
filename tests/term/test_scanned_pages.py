"""Whose a scanned page is, and what becomes of pages that are missing, doubled or not placed."""

import zipfile
from concurrent.futures import BrokenExecutor
from itertools import permutations

import pytest

from grader.files import limits
from grader.files.confined import Overrun
from grader.jobs.grades.decisions import OnFile, OnStudent, decide
from tests.fixed_problems import run, write
from tests.term.course import NOT_AN_ANSWER
from tests.term.pile import LABELS, Pile, boxes, certainty, ink, waiting

OTHER_INK = {"a1a": ink(NOT_AN_ANSWER), "a1b": ink("77")}


def test_all_kinds_of_file_mix_in_a_zip_in_any_order(pile):
    files = [
        pile.file("a.pdf", pile.page("002", 2), pile.other("blank"), pile.page("001", 1)),
        pile.file("b.jpg", pile.page("001", 2)),
        pile.file("003.png", pile.page("002", 1)),
        pile.file("back.png", pile.other("blank")),
        write(pile.home / "typed.txt", pile.answers("003")),
    ]
    with zipfile.ZipFile(pile.home / "all.zip", "w") as archive:
        for path in files:
            archive.write(path, path.name)
    now = pile.grade(pile.home / "all.zip")
    assert (now.points, now.review) == ({"001": 10, "002": 10, "003": 10}, [])


def test_an_exam_without_answer_sheets_reads_no_picture(pile):
    path = pile.file("001.png", pile.page("001"))
    for layout in (*pile.exam.glob("printed-layouts/*"), *pile.exam.glob("answer-sheets/*")):
        layout.unlink()
    assert (pile.grade(path).kinds, pile.read) == (["unread"], 0)


def test_a_scan_may_be_larger_and_longer_than_other_files(pile, monkeypatch):
    path = pile.file("scan.pdf", *pile.sheet("001"))
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    assert pile.grade(path).points == {"001": 10}


def test_a_bad_page_or_file_does_not_stop_the_batch(pile):
    damaged = pile.home / "in/late.png"
    good = pile.file("scan.tif", pile.other("explosive"), *pile.sheet("001"))
    damaged.write_bytes(b"\x89PNG and no more")
    now = pile.grade(good, damaged)
    assert (now.points, now.files) == ({"001": 10}, ["late.png", "scan.tif, page 1"])
    assert pile.scan(pile.page("002"), name="late.png").kinds == ["unplaced-page", "missing-page"]


def test_a_missing_page_is_named_and_is_no_zero(pile):
    now = pile.scan(pile.page("001", 1), pile.page("002", 2))
    assert [(item["students"], item["page"]) for item in now.review] == [(["001"], 2), (["002"], 1)]
    assert waiting(now) == ["001", "002"] and not now.students["003"]["submitted"]
    decide(pile.exam, {0: OnStudent("002", missing_page=1)})
    now = pile.scan(pile.page("001", 2))
    assert (now.points, now.review, waiting(now)) == ({"001": 10, "002": 5}, [], [])


def test_a_sheet_left_blank_is_named_since_its_student_may_have_been_absent(pile):
    nothing = {f"a{label}": ink("") for labels in LABELS.values() for label in labels}
    assert "no answer on them" not in pile.scan(*pile.sheet("001", a1a=ink(""))).said
    now = pile.scan(*pile.sheet("002", **nothing), name="b.tif")
    assert now.points["002"] == 0 and "no answer on them (1): 002" in now.said
    decide(pile.exam, {number: OnFile(f"b.tif, page {number}", None) for number in LABELS})
    assert not pile.grade().students["002"]["submitted"]


def test_the_same_page_twice_is_used_once_and_said(pile):
    now = pile.scan(*pile.sheet("001"), pile.page("001"))
    assert (now.points, now.review) == ({"001": 10}, []) and "scanned twice" in now.said


def test_two_scans_that_read_differently_leave_a_doubt_in_either_order(pile):
    right = pile.right("001", "1a")
    one, other = (pile.page("001", a1a=box) for box in (ink(right), ink((NOT_AN_ANSWER, 0.7), (right, 0.3))))
    for pages in permutations([one, other, pile.page("001", 2)]):
        now = pile.grade(pile.file("scan.tif", *pages), "--fresh")
        assert (boxes(now, "001")["1a"]["text"], certainty(now, "001")[0]) == (right, "doubtful")


@pytest.mark.parametrize("is_later", [False, True])
def test_the_same_code_with_other_ink_goes_to_review(pile, is_later):
    first, other = pile.file("a.tif", *pile.sheet("001")), pile.file("b.png", pile.page("001", **OTHER_INK))
    if is_later:
        pile.grade(first)
    now = pile.grade(first, other)
    assert (now.kinds, now.files, waiting(now)) == (["pages-disagree"] * 2, ["a.tif, page 1", "b.png"], ["001"])
    now = pile.decide("files: {'a.tif, page 1': '001'}")
    assert (now.points, now.kinds, now.files) == ({"001": 10}, ["set-aside"], ["b.png"])
    now = pile.decide("files: {b.png: '002'}")
    assert (now.points["001"], now.students["002"]["variant"], now.kinds) == (10, "001", ["missing-page"])


def test_review_sentences_name_the_labels_as_they_are_printed(tmp_path, monkeypatch):
    pile = Pile(tmp_path, monkeypatch, more="labels: greek")
    pile.scan(*pile.sheet("001", a1c=ink("", flaw="faint")))
    pile.hand_in("002 a.txt", pile.answers("002"))
    now = pile.hand_in("002 b.txt", pile.answers("002", a1b="7"))
    box, files = (now.review[now.kinds.index(kind)] for kind in ("doubtful-box", "files-disagree"))
    assert box["reason"].startswith("Box 1γ of 001") and box["label"] == "1c"
    assert "(1β)" in files["reason"]


def test_a_rescan_under_the_same_name_replaces_only_its_own_pages(pile):
    pile.scan(*pile.sheet("001", a1a=ink("", flaw="faint")), pile.other("working"), *pile.sheet("002"))
    now = pile.scan(*pile.sheet("003"), pile.page("001"))
    assert (now.points, now.review) == ({"001": 10, "002": 10, "003": 10}, [])
    assert len(now.students["001"]["files"]) == 3
    now = pile.scan(pile.page("001", 2), pile.other("working"))
    assert len(now.students["001"]["files"]) == 3 and "scan.tif, page 3" not in now.students["001"]["files"]


def test_a_rescan_that_plainly_differs_counts_and_is_listed(pile):
    pile.scan(*pile.sheet("001", a1a=ink(NOT_AN_ANSWER)))
    now = pile.scan(pile.page("001"), name="b.png")
    assert (now.points, now.kinds) == ({"001": 10}, ["replaced"])
    assert pile.decide("files: {'scan.tif, page 1': '001'}").points == {"001": 7.5}


def test_working_goes_with_the_sheet_before_it_and_can_be_moved(pile):
    working = [pile.other("working") for _ in range(3)]
    now = pile.scan(working[0], *pile.sheet("001"), working[1], *pile.sheet("002"), working[2])
    assert (now.kinds, now.files) == (["unplaced-page"], ["scan.tif, page 1"]) and "kept as working" in now.said
    assert now.students["001"]["files"][-1] == "scan.tif, page 4" and "page 4" in now.students["001"]["notes"][0]
    now = pile.decide("files: {'scan.tif, page 1': '002', 'scan.tif, page 4': '002'}")
    assert [len(now.students[name]["files"]) for name in ("001", "002")] == [2, 5] and not now.review


def test_working_without_an_answer_sheet_is_no_zero(pile):
    page = pile.other("working", truly=pile.page("001"))
    now = pile.scan(page, name="001.jpg")
    assert (now.kinds, waiting(now)) == (["missing-page"], ["001"])
    assert boxes(pile.decide("files: {001.jpg: '001, page 1'}"), "001")["1a"]["status"] == "correct"


def test_a_page_that_is_not_placed_is_read_once_it_is_assigned(pile):
    stained = pile.other("unplaced", truly=pile.page("002", 2))
    now = pile.scan(*pile.sheet("001"), stained, pile.other("working"), pile.page("002"))
    assert (now.kinds, len(now.students["001"]["files"])) == (["unplaced-page", "missing-page"], 2)
    assert "which page" in pile.decide("files: {'scan.tif, page 3': '002'}").review[0]["reason"]
    assert "cannot be read as page 1" in pile.decide("files: {'scan.tif, page 3': '002, page 1'}").review[0]["reason"]
    assert not decide(pile.exam, {0: OnFile("scan.tif, page 3", "002", page=2)})
    read, now = pile.read, pile.grade()
    assert (now.points["002"], now.review, len(now.students["002"]["files"]), pile.read) == (10, [], 3, read)


def test_a_page_can_be_assigned_before_the_first_run(pile):
    write(pile.exam / "overrides.yaml", "files: {'scan.tif, page 2': '001, page 2'}")
    assert pile.scan(pile.page("001"), pile.other("unplaced", truly=pile.page("001", 2))).points == {"001": 10}


def test_a_better_scan_settles_a_page_whose_code_alone_was_read(pile):
    assert waiting(pile.scan(pile.other("unplaced", pile.code("001")), name="a.jpg")) == ["001"]
    assert pile.scan(*pile.sheet("001")).review == []


def test_pages_of_another_exam_an_older_layout_and_a_withdrawn_paper_are_named(pile):
    code = pile.code("001")
    foreign = [
        pile.other("foreign", code._replace(exam="0badc0de")),
        pile.other("foreign", code._replace(layout="OLD1")),
    ]
    withdrawn = pile.sheet("003")
    run("students", pile.exam, "--remove", "003", "--engine", "none")
    now = pile.scan(*foreign, *withdrawn)
    assert (now.points, now.kinds) == ({}, ["other-exam", "other-exam", "owner", "owner"])
    for item, words in zip(now.review, ["0badc0de", "of 001 in an older layout", "003, whose paper"], strict=False):
        assert words in item["reason"]
    now = pile.decide("files: {'scan.tif, page 3': '002'}")
    assert (now.points, now.students["002"]["variant"]) == ({"002": 10}, "003")


def test_an_upload_of_another_students_sheet_goes_to_review(pile):
    pile.file("moodle/Sample 002_11_assignsubmission_file/scan.tif", *pile.sheet("001"))
    pile.file("moodle/Sample 003_12_assignsubmission_file/scan.tif", *pile.sheet("003"))
    pile.file("moodle/Sample 003_12_assignsubmission_file/working.png", pile.other("working"))
    now = pile.grade(pile.home / "in/moodle")
    assert (now.points, now.kinds, waiting(now)) == ({"003": 10}, ["owner"] * 2, ["001", "002"])
    assert len(now.students["003"]["files"]) == 3


def test_with_no_roster_only_a_certain_id_counts_and_later_pages_follow_it(numbered_pile):
    pile, unsure = numbered_pile, ink(("4002", 0.9), ("4007", 0.1))
    spare = pile.sheet("3", ink(""), **{f"a1{part}": ink("") for part in "abcd"})
    now = pile.scan(*reversed(pile.sheet("1", ink("4001"))), *pile.sheet("2", unsure), *spare)
    assert (now.points, now.kinds, now.files) == ({"4001": 10}, ["doubtful-id"], ["scan.tif, page 3"])
    now = pile.decide("files: {'scan.tif, page 3': '4007'}")
    assert (now.points, now.review) == ({"4001": 10, "4007": 10}, [])
    now = pile.scan(*pile.sheet("2", unsure), name="again.tif")
    assert (now.students["4007"]["files"], now.review) == (["again.tif, page 1", "again.tif, page 2"], [])


@pytest.mark.parametrize(
    ("option", "heading", "row"),
    [
        ("--roster", "id,name", "me{0},Sample {1}"),
        ("--gradebook", "First name,Last name,ID number,Email address", "Sample,{1},me{0},{1}@example.org"),
    ],
)
def test_a_roster_settles_an_id_unless_there_is_a_near_tie_or_no_match(numbered_pile, option, heading, row):
    text = "\n".join([heading, *map(row.format, (4001, 4002, 4007, 4009), "ABCD")])
    pile = numbered_pile
    ids = [ink(("9001", 0.6), ("4001", 0.4)), ink(("4002", 0.9), ("4007", 0.1)), ink("5555")]
    pages = [page for number, id in enumerate(ids, 1) for page in pile.sheet(str(number), id)]
    now = pile.grade(pile.file("scan.tif", *pages), option, write(pile.home / "list.csv", text))
    assert (now.points, now.students["me4001"]["name"]) == ({"me4001": 10}, "Sample A")
    assert [(item["kind"], item["students"]) for item in now.review] == [
        ("doubtful-id", ["me4002", "me4007"]),
        ("doubtful-id", []),
    ]
    assert "(1): me4009 Sample D" in now.said
    assert set(pile.decide("files: {'scan.tif, page 3': '4002'}").points) == {"me4001", "me4002"}


def test_two_sheets_with_one_id_go_to_review(numbered_pile):
    pile = numbered_pile
    now = pile.scan(*pile.sheet("1", ink("4001")), *pile.sheet("2", ink("4001")))
    assert (now.points, now.kinds) == ({}, ["doubtful-id"] * 2)
    now = pile.decide("files: {'scan.tif, page 3': '4007'}")
    assert (now.points, now.review) == ({"4001": 10, "4007": 10}, [])


def test_the_second_pages_of_a_photocopied_sheet_are_not_paired_by_their_order(numbered_pile):
    pile = numbered_pile
    now = pile.scan(*pile.sheet("1", ink("4001")), *pile.sheet("1", ink("4002")))
    assert (now.points, waiting(now)) == ({"4001": 5, "4002": 5}, ["4001", "4002"])
    now = pile.decide("files: {'scan.tif, page 2': '4001', 'scan.tif, page 4': '4002'}")
    assert (now.points, now.review) == ({"4001": 10, "4002": 10}, [])


def test_points_by_hand_outlive_a_rescan_and_are_no_grade_without_the_sheet(pile):
    pile.regrade("[{id: own/splice, points: 10, by_hand: 2}]")
    assert [(item["kind"], item["page"]) for item in pile.scan(*pile.sheet("001")).review] == [("missing-page", 3)]
    now = pile.scan(pile.page("001", 3), pile.page("001", 3), name="working.tif")
    assert (len(now.students["001"]["files"]), now.review) == (4, [])
    now = pile.grade("--points", write(pile.home / "points.csv", "id,1\n001,1\n002,2\n"))
    assert (now.points["001"], now.kinds, waiting(now)) == (9, ["missing-page"], ["002"])
    now = pile.scan(*pile.sheet("001"), *pile.sheet("002"), name="again.tif")
    assert (now.points, now.review) == ({"001": 9, "002": 10}, [])


def test_a_page_that_crashes_its_worker_costs_only_itself(pile, monkeypatch):
    def crashing_pool(work, tasks, workers):
        if tasks[0][1].start == 1:
            raise BrokenExecutor
        yield from map(work, tasks)

    def apart(seconds, work, folder, task):
        if task[1] == range(3, 4):
            raise Overrun
        return work(folder, task)

    monkeypatch.setattr("grader.jobs.scans.scan_pages.spread", crashing_pool)
    monkeypatch.setattr("grader.jobs.scans.scan_pages.confined", apart)
    now = pile.scan(*pile.sheet("001"), pile.other("working"), *pile.sheet("002"), *pile.sheet("003"))
    assert (now.points, now.files) == ({"001": 10, "002": 10, "003": 10}, ["scan.tif, page 3"])

"""From the inbox to marks: the ledger, lateness, teams, files beside hand-ins, and changes to the class."""

import csv
import shutil
from functools import partial

import pytest

from grader.jobs.grades.current import current_results
from grader.lms.grades import exam_grade_list
from tests.fixed_problems import contents, run, write
from tests.term.online_class import OnlineClass, on, photo


@pytest.fixture
def opened(tmp_path, monkeypatch):
    return partial(OnlineClass, tmp_path, monkeypatch)


def test_a_hand_in_enters_the_ledger_once_and_then_needs_no_inbox(opened):
    work = opened()
    receipt = work.hand_in("001", 3)
    assert work.grade().points == {"001": 7.5} and work.review == []
    assert work.of("001", "attempt", "receipt", "handed_in") == (1, receipt, "2027-01-10T12:00:00+02:00")
    ledger = contents(work.folder / "ledger")
    work.grade()
    assert contents(work.folder / "ledger") == ledger
    work.hand_in("002", 4, on(16))
    work.grade()
    shutil.rmtree(work.folder / "online")
    assert work.grade().points == {"001": 7.5, "002": 9} and work.review == []


def test_a_fresh_start_and_another_results_folder_have_the_hand_ins_too(opened, tmp_path):
    work = opened()
    work.hand_in("001", 3, on(16))
    assert work.grade(work.file("002", 4)).points == {"001": 6.75, "002": 10}
    assert work.grade("--fresh").points == {"001": 6.75}
    work.hand_in("003", 2)
    before = contents(work.folder)
    for path in (work.folder, *work.folder.rglob("*")):
        path.chmod(0o555)
    try:
        assert work.grade("--out", tmp_path / "elsewhere").points == {"001": 6.75, "003": 5}
    finally:
        for path in (work.folder, *work.folder.rglob("*")):
            path.chmod(0o755)
    assert contents(work.folder) == before


def test_the_same_files_again_add_nothing_although_a_hand_in_came_between(opened):
    work = opened()
    work.grade(file := work.file("002", 4))
    work.hand_in("001", 3)
    work.grade()
    ledger = contents(work.folder / "ledger")
    work.grade(file)
    assert contents(work.folder / "ledger") == ledger


@pytest.mark.parametrize(
    ("time", "days", "points"),
    [(on(15, 20), 0, 7.5), (on(15, 20, 1), 1, 6.75), (on(16, 20), 1, 6.75), (on(18), 3, 5.25)],
)
def test_each_started_day_costs_its_share_of_the_points_earned_and_only_once(opened, time, days, points):
    work = opened()
    work.hand_in("001", 3, time)
    for graded in (work.grade, work.grade, work.regrade):
        assert graded().of("001", "points", "late_days", "penalty") == (points, days, 7.5 - points)


def test_the_penalty_shows_in_the_table_the_feedback_and_the_upload(opened):
    work = opened()
    work.hand_in("001", 4, on(17))
    work.grade(feedback=True)
    with (work.folder / "results/grades.csv").open(encoding="utf-8-sig") as file:
        rows = [[row[name] for name in ("points", "late_days", "penalty")] for row in csv.DictReader(file)]
    assert rows == [["8", "2", "2"], ["", "", ""], ["", "", ""]]
    said = "Days late: 2. The penalty is 20 % of the points earned: −2."
    feedback = (work.folder / "results/feedback/001.html").read_text(encoding="utf-8")
    assert said in feedback and "17 January 2027, 12:00 (Europe/Athens" in feedback
    (listed,) = exam_grade_list(current_results(work.folder)).graded
    assert (listed.grade, listed.share) == (8, 0.8) and said in listed.summary


def test_an_adjustment_is_not_reduced_by_the_penalty(opened):
    work = opened()
    work.hand_in("001", 2, on(17))
    work.decide("students: {'001': {adjust: 1}}")
    assert work.grade().points == {"001": 5 * 0.8 + 1}


def test_penalties_follow_extensions_and_a_deadline_that_moves_past_them(opened):
    work = opened()
    for student in ("001", "002"):
        work.hand_in(student, 4, on(19))
    assert work.grade().points == {"001": 6, "002": 6}
    work.extend("001", on(18, 20))
    assert work.grade().points == {"001": 9, "002": 6}
    work.set(deadline=on(19, 20))
    assert work.grade().points == {"001": 10, "002": 10} and "changed terms" in work.said
    work.set(deadline=on(17, 20))
    assert work.grade().points == {"001": 9, "002": 8} and work.review == []


def test_pressing_the_button_late_costs_no_more_than_not_pressing_it(opened):
    work = opened()
    work.inbox.hand_in("001", work.save("001", 4, on(15)), on(17))
    work.save("002", 4, on(15))
    assert work.grade().points == {"001": 10, "002": 10}


def test_a_student_at_work_has_no_grade_and_an_extension_reopens_saved_answers(opened):
    work = opened(late_penalty=0)
    work.save("001", 1)
    work.now = on(11)
    work.decide("students: {'001': {adjust: 1}}")
    assert work.grade().points == {} and work.of("001", "at_work") == (True,) and "Still at work" in work.said
    assert exam_grade_list(current_results(work.folder)).graded == []
    work.decide("")
    work.now = on(16)
    assert work.grade().points == {"001": 2.5}
    work.extend("001", on(20))
    assert work.grade().points == {} and work.review == [] and work.of("001", "at_work") == (True,)
    work.now = on(21)
    assert work.grade().points == {"001": 2.5}
    work.extend("001", on(25))
    work.hand_in("001", 0, on(22))
    work.now = on(23)
    assert work.grade().points == {"001": 0} and work.review == []


def test_a_hand_in_that_an_older_copy_of_the_inbox_lacks_still_counts(opened):
    work = opened()
    backup = work.inbox.path.read_bytes()
    work.hand_in("001", 4)
    work.grade()
    work.inbox.path.write_bytes(backup)
    assert work.grade().points == {"001": 10}
    work.hand_in("001", 1, on(12))
    assert work.grade().points == {"001": 10}


def test_a_team_has_one_grade_with_the_best_extension_and_any_members_decisions(opened):
    work = opened()
    work.team("002", "003")
    work.hand_in("003", 3, on(18), a1d="seven times that")
    assert work.grade().points == {"002": 5.25, "003": 5.25}
    assert work.review == [("unreadable-answer", "online/002, attempt 1")]
    work.extend("003", on(17, 20))
    work.decide("students: {'003': {answers: {1d: {points: 2.5}}}}")
    assert work.grade().points == {"002": 9, "003": 9} and work.review == []
    work.team("002", "003", "001")
    assert work.grade().points == {"001": 9, "002": 9, "003": 9}


def test_a_file_that_repeats_the_hand_in_changes_nothing(opened):
    work = opened()
    work.hand_in("001", 3, on(16))
    assert work.grade(work.file("001", 3)).points == {"001": 6.75} and work.review == []


@pytest.mark.parametrize(("decision", "points"), [("ignore", 4.5), ("'001'", 10)])
def test_a_file_with_other_answers_waits_for_the_instructors_choice(opened, decision, points):
    work = opened(attempts=2)
    work.hand_in("001", 2, on(16))
    assert work.grade(work.file("001", 4)).points == {} and work.review == [("online-and-file", "001.txt")]
    work.decide(f"files: {{001.txt: {decision}}}")
    assert work.grade().points == {"001": points} and work.review == []
    work.hand_in("001", 1, on(17))
    work.grade()
    assert work.review == ([] if decision == "ignore" else [("set-aside", "online/001, attempt 2")])


def test_a_strangers_file_that_is_given_to_a_student_does_not_silently_displace_their_hand_in(opened):
    work = opened()
    work.hand_in("001", 4)
    work.grade(write(work.root / "files/nameless.txt", "1a: 13"))
    work.decide("files: {nameless.txt: '001'}")
    assert work.grade().points == {} and work.review == [("set-aside", "online/001, attempt 1")]


def test_photos_need_no_review_unless_nothing_was_typed(opened):
    work = opened()
    work.hand_in("001", 3, photos=[photo()], a1d="")
    work.hand_in("002", None, photos=[photo()])
    assert work.grade().points == {"001": 7.5} and work.review == [("only-photos", "online/002, attempt 1")]
    work.decide(f"students: {{'002': {{answers: {{1a: {{answer: {2 * work.length('002')}}}}}}}}}")
    assert work.grade().points == {"001": 7.5, "002": 2.5} and work.review == []


def test_work_stays_with_its_student_when_ids_change(opened):
    work = opened()
    work.hand_in("001", 4)
    work.hand_in("002", 1)
    work.grade()
    run("students", work.folder, "--set-id", "001", "009")
    run("students", work.folder, "--set-id", "002", "001")
    assert work.grade().points == {"009": 10, "001": 2.5} and work.review == []


def test_a_merged_student_keeps_the_work_and_the_extension_of_either_paper(opened):
    work = opened()
    work.hand_in("001", 1)
    work.hand_in("002", 4, on(18))
    work.extend("002", on(17, 20))
    run("students", work.folder, "--merge", "001", "002")
    assert work.grade().points == {"001": 9} and work.review == []


def test_a_removed_students_work_goes_to_nobody_else(opened):
    work = opened()
    work.hand_in("001", 4)
    run("students", work.folder, "--remove", "001")
    assert work.grade().points == {} and work.review == [("owner", "online/001, attempt 1")]
    run("students", work.folder, "--set-id", "002", "001")
    assert work.grade().points == {}
    work.decide("files: {'online/001, attempt 1': '003'}")
    assert work.grade().points == {"003": 10} and work.review == []


def test_a_numbered_sheet_stands_for_whoever_had_its_link_until_they_are_named(opened):
    work = opened(variants=3)
    work.hand_in("2", 3)
    assert work.grade().points == {"2": 7.5}
    work.decide("files: {online/2: '1001'}")
    assert work.grade().points == {"1001": 7.5} and work.of("1001", "variant") == ("2",) and work.review == []


def test_the_inbox_and_the_links_are_never_taken_for_submissions(opened):
    work = opened()
    write(work.folder / "online/links.csv", "id,name,link\n001,Anna Alpha,/homework/a/b\n")
    work.hand_in("001", 4)
    for graded in (work.folder, work.folder / "online"):
        assert work.grade(graded).points == {"001": 10} and work.review == []


def test_generating_afresh_moves_the_answers_away_with_their_exam(opened):
    work = opened()
    work.hand_in("001", 4)
    work.save("002", 2)
    said = work.generate("--force")
    assert "links no longer work" in said and "already answered it online: 2" in said
    assert not (work.folder / "online").exists() and work.grade().points == {}
    work.folder /= "replaced/1"
    assert work.grade().points == {"001": 10, "002": 5}


def test_current_results_write_nothing_and_follow_every_change(opened):
    work = opened(late_penalty=0)

    def points(now):
        return {result.student.id: result.points for result in current_results(work.folder, now).graded}

    work.hand_in("001", 3)
    work.save("002", 2)
    before = contents(work.folder)
    assert points(on(11)) == {"001": 7.5}
    assert current_results(work.folder, on(11)) is current_results(work.folder, on(12))
    assert points(on(16)) == {"001": 7.5, "002": 5}
    assert contents(work.folder) == before
    work.decide("students: {'001': {adjust: 1}}")
    assert points(on(16)) == {"001": 8.5, "002": 5}
    work.grade(work.file("003", 4))
    assert points(on(16)) == {"001": 8.5, "002": 5, "003": 10}

import csv
import json

import pytest

from grader.exams.record import read_record
from grader.files.spreadsheets import read_tables
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Team
from grader.submissions.online.terms import Extension, Showing, Terms
from tests.fixed_problems import contents, run, write
from tests.online.homework import ROSTER, at, opened, unopened

NOON, DEADLINE = at("2027-01-15 12:00+02:00"), at("2027-01-15 20:00+02:00")
ONE = {"1a": "1"}


@pytest.fixture(autouse=True)
def noon(monkeypatch):
    monkeypatch.setattr(times, "now", lambda: NOON)


def paths(folder, *options):
    printed = json.loads(run("open", folder, "--json", *options).stdout)
    return {student["id"]: student["path"] for student in printed["students"]}


def works(inbox, path):
    return inbox.find(path.rpartition("/")[2]) is not None


def group(inbox, *teams, status=0):
    rows = "".join(f"{member},{name}\n" for name, members in enumerate(teams, 1) for member in members.split())
    return run(
        "open", inbox.folder, "--groups", write(inbox.folder.parent / "g.csv", f"id,team\n{rows}"), status=status
    )


def test_options_that_are_left_out_keep_their_values(tmp_path):
    folder = unopened(tmp_path)
    first = paths(folder, "--zone", "Europe/Athens", "--from", "10/1/2027", "--until", "2027-01-15 20:00")
    run("open", folder, "--time-limit", "1:30", "--late-penalty", "12,5%", "--late-days", "2", "--attempts", "3")
    assert paths(folder, "--counts", "last", "--marks", "hand-in", "--solutions", "2027-02-01 09:00") == first
    times_set = (at("2027-01-10 00:00+02:00"), DEADLINE)
    showings = (Showing("hand-in"), Showing("time", at("2027-02-01 09:00+02:00")))
    assert Inbox(folder).terms() == Terms("Europe/Athens", *times_set, 90, 12.5, 2, 3, False, "last", *showings)
    run("open", folder, "--until", "none", "--time-limit", "none")
    assert Inbox(folder).terms().deadline is Inbox(folder).terms().time_limit is None
    assert len(set(first.values())) == 4


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--until", "tomorrow"), "Deadline: 'tomorrow' is not a date"),
        (("--from", "2027-02-01", "--until", "2027-01-15"), "not before its deadline"),
        (("--late-penalty", "0.1"), "write 10 or 10%"),
        (("--late-penalty", "nan"), "not a percentage"),
        (("--attempts", "0"), "from 1 to 20"),
        (("--time-limit", "-5"), "not a length of time"),
        (("--marks", "later"), "never, now, hand-in, closed"),
        (("--address", "grader.example.org"), "not a server's address"),
        (("--extend", "009", "2027-01-18"), "known as '009'"),
        (("--extend", "001", "2 days"), "no deadline"),
        (("--attempts", "2", "--new-numbers", "--revoke", "009"), "known as '009'"),
        (("--receipt", "AAAA"), "not been opened"),
    ],
)
def test_a_refused_change_leaves_nothing_behind(tmp_path, options, cause):
    folder = unopened(tmp_path)
    before = contents(folder)
    assert cause in run("open", folder, *options, status=2).stderr
    assert contents(folder) == before


def test_the_mail_merge_table_has_each_students_own_link_and_deadline(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE)
    options = (
        "--address",
        "https://grader.example.org/",
        "--extend",
        "CHARA@example.invalid",
        "2 days",
        "--revoke",
        "4",
    )
    links = paths(inbox.folder, *options)
    rows = list(csv.reader((inbox.folder / "online/links.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row[0] for row in rows] == ["id", "001", "002", "003"]
    assert rows[3][1:4] == ["Χαρά Δείγμα", "chara@example.invalid", "https://grader.example.org" + links["003"]]
    assert [row[4].partition(" 2027")[0] for row in rows[2:]] == ["Friday 15 January", "Sunday 17 January"]
    assert [list(row.cells) for row in read_tables(inbox.folder / "online/links.xlsx")[0].rows] == rows


def test_a_table_that_cannot_be_written_does_not_undo_the_change(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE)
    (inbox.folder / "online/links.xlsx").mkdir()
    assert "links.xlsx could not" in run("open", inbox.folder, "--extend", "001", "2027-01-18 20:00").stderr
    assert inbox.extensions() == {"001": Extension(at("2027-01-18 20:00+02:00"))}


def test_a_link_is_revoked_and_renewed_and_the_work_stays(tmp_path):
    inbox = opened(tmp_path)
    old = paths(inbox.folder)["001"]
    inbox.save("001", ONE, NOON)
    run("open", inbox.folder, "--revoke", "001")
    assert "001" not in paths(inbox.folder) and not works(inbox, old)
    new = paths(inbox.folder, "--renew", "001")["001"]
    assert works(inbox, new) and not works(inbox, old)
    assert inbox.state("001", NOON).attempt.answers == ONE


def test_links_follow_the_roster(tmp_path):
    inbox = opened(tmp_path)
    old = paths(inbox.folder)
    roster = write(tmp_path / "class.csv", ROSTER + "005,Eve Sample,eve@example.invalid\n")
    run("generate", tmp_path / "exam.yaml", "--roster", roster, "--out", inbox.folder, "--engine", "none")
    run("students", inbox.folder, "--remove", "002", "--set-id", "001", "101")
    assert not works(inbox, old["002"])
    new = paths(inbox.folder)
    assert list(new) == ["101", "003", "004", "005"] and new["101"] == old["001"] and works(inbox, new["005"])


def test_numbered_sheets_get_links_too(tmp_path):
    unopened(tmp_path)
    run("generate", tmp_path / "exam.yaml", "--variants", "2", "--out", tmp_path / "sheets", "--engine", "none")
    assert list(paths(tmp_path / "sheets")) == ["1", "2"]


def test_every_attempt_that_is_allowed_has_its_numbers(tmp_path):
    inbox = opened(tmp_path)
    run("students", inbox.folder, "--remove", "002")
    run("open", inbox.folder, "--attempts", "2", "--new-numbers", "--extra-attempts", "001", "1")
    run("students", inbox.folder, "--restore", "002")
    record = read_record(inbox.folder)
    assert record.paper_for("001", 3).keys != record.paper_for("001").keys
    assert record.paper_for("002", 2).keys != record.paper_for("002").keys


def test_the_instructor_sees_who_has_done_what_and_checks_a_receipt(tmp_path):
    inbox = opened(tmp_path, deadline=at("2027-01-14 20:00+02:00"), late_penalty=10)
    receipt = inbox.hand_in("001", ONE, NOON).attempt.receipt
    inbox.save("002", ONE, NOON)
    shown = run("open", inbox.folder).stdout
    assert (
        f"001 Anna Sample\n  Attempt 1 handed in: Friday 15 January 2027, 12:00. Receipt {receipt}. Days late: 1."
        in shown
    )
    assert (
        "002 Ben Sample\n  Last saved" in shown
        and "Handed in: 1. Started, but not handed in: 1. Not started: 2" in shown
    )
    assert (
        "genuine: 001 Anna Sample" in run("open", inbox.folder, "--receipt", receipt.lower().replace("-", " ")).stdout
    )
    assert "No student" in run("open", inbox.folder, "--receipt", "AAAA-AAAA-AAAA", status=1).stdout


def test_an_extension_after_the_solutions_showed_is_warned_of(tmp_path):
    inbox = opened(tmp_path, deadline=at("2027-01-14 20:00+02:00"), solutions=Showing("closed"))
    assert "can now answer again: 002 Ben Sample." in run("open", inbox.folder, "--extend", "002", "2027-01-20").stderr


def test_a_team_has_one_paper_one_draft_and_the_best_extension(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE)
    group(inbox, "003 001")
    run("open", inbox.folder, "--extend", "001", "2027-01-18 20:00")
    inbox.save("001", ONE, NOON)
    state = inbox.state("003", NOON)
    assert (state.paper, state.attempt.answers, state.deadline) == ("003", ONE, at("2027-01-18 20:00+02:00"))
    inbox.hand_in("003", ONE, NOON)
    assert [(each.paper, each.team) for each in inbox.hand_ins(NOON)] == [("003", ("003", "001"))]


def test_a_new_team_keeps_the_paper_that_has_work(tmp_path):
    inbox = opened(tmp_path)
    inbox.start("001", NOON)
    inbox.hand_in("002", ONE, NOON)
    assert "001 Anna Sample now has another paper" in group(inbox, "001 002").stdout
    assert [(each.paper, each.team) for each in inbox.hand_ins(NOON)] == [("002", ("002", "001"))]
    run("open", inbox.folder, "--groups", "none")
    assert [(each.paper, each.team) for each in inbox.hand_ins(NOON)] == [("002", ("002",))]


def test_a_table_in_another_order_leaves_a_team_its_paper(tmp_path):
    inbox = opened(tmp_path)
    group(inbox, "001 002")
    group(inbox, "003 002 001")
    assert inbox.teams() == (Team("1", ("001", "003", "002")),)


def test_no_change_of_teams_loses_work_or_gives_it_to_others(tmp_path):
    inbox = opened(tmp_path)
    group(inbox, "001 002")
    inbox.save("002", ONE, NOON)
    inbox.save("003", ONE, NOON)
    assert "must stay in one team" in group(inbox, "001 004", status=2).stderr
    assert "only one paper" in group(inbox, "001 002 003", status=2).stderr
    assert inbox.teams() == (Team("1", ("001", "002")),)


def test_a_team_keeps_its_work_when_the_papers_own_student_is_removed(tmp_path):
    inbox = opened(tmp_path)
    group(inbox, "001 002")
    inbox.save("002", ONE, NOON)
    run("students", inbox.folder, "--remove", "001")
    for teams in (["003 004"], ["004 002"]):
        group(inbox, *teams)
        assert inbox.state("002", NOON).attempt.answers == ONE


def test_a_time_limit_that_is_added_runs_from_then_for_those_who_have_begun(tmp_path):
    inbox = opened(tmp_path)
    inbox.save("001", ONE, at("2027-01-14 09:00+02:00"))
    assert "ended their time" not in run("open", inbox.folder, "--time-limit", "60").stderr
    inbox.start("002", at("2027-01-15 12:30+02:00"))
    assert inbox.state("001", NOON).ends == at("2027-01-15 13:00+02:00")
    assert inbox.state("002", NOON).ends == at("2027-01-15 13:30+02:00")


@pytest.mark.parametrize("options", [("--time-limit", "30"), ("--until", "2027-01-15 11:50")])
def test_a_change_that_ends_a_running_attempt_names_its_student(tmp_path, options):
    inbox = opened(tmp_path, time_limit=60)
    inbox.save("001", ONE, at("2027-01-15 11:20+02:00"))
    inbox.hand_in("002", ONE, at("2027-01-15 11:20+02:00"))
    assert "has ended their time: 001 Anna Sample." in run("open", inbox.folder, *options).stderr


def test_an_earlier_deadline_names_those_whose_work_becomes_late(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE, late_penalty=10)
    inbox.hand_in("001", ONE, at("2027-01-13 12:00+02:00"))
    inbox.hand_in("002", ONE, at("2027-01-15 11:00+02:00"))
    assert "higher late penalty: 002 Ben Sample." in run("open", inbox.folder, "--until", "2027-01-14").stderr
    assert "higher late penalty" not in run("open", inbox.folder, "--until", "2027-01-16").stderr


@pytest.mark.parametrize(
    ("options", "is_idle"),
    [
        (("--extra-minutes", "001", "20"), True),
        (("--extra-attempts", "001", "1"), True),
        (("--extend", "001", "2027-01-18"), True),
        (("--extend", "001", "2027-01-18", "--extra-attempts", "001", "1"), False),
        (("--extend", "002", "2027-01-18"), False),
    ],
)
def test_an_extension_that_lets_nobody_answer_is_pointed_out(tmp_path, options, is_idle):
    inbox = opened(tmp_path, deadline=at("2027-01-14 20:00+02:00"), time_limit=60)
    inbox.save("001", ONE, at("2027-01-14 09:00+02:00"))
    assert ("cannot answer: 00" in run("open", inbox.folder, *options).stderr) == is_idle


@pytest.mark.parametrize("options", [("--remove", "002"), ("--merge", "001", "002")])
def test_stopping_a_link_with_unfinished_answers_is_pointed_out(tmp_path, options):
    inbox = opened(tmp_path)
    inbox.save("002", ONE, NOON)
    assert "have now stopped" not in run("students", inbox.folder, "--remove", "004").stderr
    assert "have now stopped: 002 Ben Sample." in run("students", inbox.folder, *options).stderr


def test_grading_tells_of_an_inbox_that_was_restored_from_an_older_copy(tmp_path):
    inbox = opened(tmp_path)
    older = {path: path.read_bytes() for path in inbox.path.parent.iterdir()}
    inbox.hand_in("001", ONE, NOON)
    assert "older copy" not in run("grade", inbox.folder, "--no-feedback").stderr
    for path in inbox.path.parent.iterdir():
        path.unlink()
    for path, content in older.items():
        path.write_bytes(content)
    assert "graded before: online/001, attempt 1." in run("grade", inbox.folder, "--no-feedback").stderr

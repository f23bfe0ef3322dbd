import io
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from datetime import timedelta
from itertools import product

import pytest
from PIL import Image

from grader.errors import InputError
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Tab
from grader.submissions.online.photos import as_kept
from grader.submissions.online.terms import Extension, Showing
from tests.fixed_problems import run
from tests.online.homework import at, give_extension, opened

NOON, DEADLINE = at("2027-01-15 12:00+02:00"), at("2027-01-15 20:00+02:00")
SECOND, MINUTE, DAY = timedelta(seconds=1), timedelta(minutes=1), timedelta(days=1)
ONE, TWO = {"1a": "1"}, {"1a": "2"}


def saved(inbox):
    return Inbox(inbox.folder).state("001", NOON).attempt.answers


def picture(shade=0, size=(40, 20), mode="L", kind="PNG", **settings):
    out = io.BytesIO()
    Image.new(mode, size, shade).save(out, kind, **settings)
    return out.getvalue()


def test_a_forgotten_tab_does_not_overwrite_a_newer_answer(tmp_path):
    inbox = opened(tmp_path)
    inbox.save("001", ONE, NOON, Tab(1, 0, "new", 1))
    for stale in (TWO, {}):
        assert inbox.save("001", stale, NOON, Tab(1, 0, "old", 7)).cause == "out_of_date"
        assert inbox.hand_in("001", stale, NOON, Tab(1, 0, "old", 8)).cause == "out_of_date"
    assert saved(inbox) == ONE
    assert inbox.save("001", TWO, NOON, Tab(1, 1, "old", 9)).attempt.answers == TWO


def test_a_lost_reply_is_no_conflict_and_a_delayed_save_never_wins(tmp_path):
    inbox = opened(tmp_path)
    inbox.save("001", ONE, NOON, Tab(1, 0, "tab", 1))
    inbox.save("001", TWO, NOON, Tab(1, 0, "tab", 2))
    inbox.save("001", ONE, NOON, Tab(1, 0, "tab", 1))
    assert saved(inbox) == TWO
    # Typed and taken back again, and the two saves cross on their way.
    inbox.save("001", TWO, NOON, Tab(1, 2, "tab", 4))
    inbox.save("001", ONE, NOON, Tab(1, 2, "tab", 3))
    assert saved(inbox) == TWO


def test_handing_in_twice_uses_one_attempt_and_ends_every_window(tmp_path):
    inbox = opened(tmp_path, attempts=3)
    with ThreadPoolExecutor(4) as pool:
        receipts = set(pool.map(lambda _: inbox.hand_in("001", ONE, NOON, Tab(1, 0)).attempt.receipt, range(8)))
    assert inbox.save("001", TWO, NOON, Tab(1, 2, "other", 1)).cause == "handed_in"
    assert inbox.hand_in("001", TWO, NOON).cause == "handed_in"
    assert [(each.answers, each.time, {each.receipt}) for each in inbox.hand_ins(NOON)] == [(ONE, NOON, receipts)]
    assert inbox.state("001", NOON).attempts_left == 2


def test_nothing_is_taken_outside_the_times(tmp_path):
    inbox = opened(tmp_path, opens=NOON, deadline=DEADLINE)
    assert inbox.save("001", ONE, NOON - SECOND).cause == inbox.start("001", NOON - SECOND).cause == "not_open"
    assert inbox.hand_in("001", ONE, DEADLINE + SECOND).cause == "closed"
    assert inbox.hand_in("001", {"1a": " "}, NOON).cause == "blank"
    assert inbox.hand_in("001", ONE, DEADLINE).status == "handed_in"


def test_saved_answers_count_when_the_time_is_over_until_an_extension_reopens_them(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE)
    inbox.save("001", ONE, NOON)
    inbox.start("002", NOON)
    inbox.save("003", ONE, NOON)
    inbox.save("003", {"1a": ""}, NOON)
    assert inbox.hand_ins(DEADLINE) == []
    assert [(each.paper, each.time, each.by_clock) for each in inbox.hand_ins(DEADLINE + SECOND)] == [
        ("001", NOON, True)
    ]
    give_extension(inbox, "001", Extension(DEADLINE + DAY))
    assert inbox.hand_ins(DEADLINE + SECOND) == []
    assert inbox.hand_in("001", TWO, DEADLINE + DAY).hand_ins[0].answers == TWO


def test_only_a_change_after_the_deadline_makes_work_late(tmp_path):
    inbox, late = opened(tmp_path, deadline=DEADLINE, late_penalty=10), DEADLINE + MINUTE
    for student, last in (("001", ONE), ("002", TWO)):
        inbox.save(student, ONE, NOON)
        inbox.save(student, ONE, late)
        inbox.hand_in(student, last, late)
    assert [(each.time, each.changed) for each in inbox.hand_ins(late)] == [(late, NOON), (late, late)]


def test_the_time_limit_runs_from_the_start_with_the_rosters_extra_time(tmp_path):
    inbox = opened(tmp_path, time_limit=60, deadline=DEADLINE)
    run("students", inbox.folder, "--duration", "002", "+ 30 minutes")
    give_extension(inbox, "002", Extension(minutes=5))
    assert inbox.start("001", NOON).ends == inbox.start("001", NOON + MINUTE).ends == at("2027-01-15 13:00+02:00")
    assert inbox.start("002", NOON).ends == at("2027-01-15 13:35+02:00")
    assert inbox.start("003", at("2027-01-15 19:30+02:00")).ends == DEADLINE
    assert inbox.save("001", ONE, at("2027-01-15 13:00:01+02:00")).cause == "closed"


def test_another_attempt_starts_only_when_it_is_asked_for(tmp_path):
    inbox = opened(tmp_path, attempts=2, deadline=DEADLINE)
    inbox.hand_in("001", ONE, NOON)
    inbox.again("001", NOON)
    second = inbox.again("001", NOON).attempt
    assert (second.number, second.numbers, second.answers) == (2, 1, ONE)
    assert [each.attempt for each in inbox.hand_ins(DEADLINE + DAY)] == [1]
    assert inbox.save("001", TWO, NOON, Tab(1, 0, "of the first", 5)).cause == "out_of_date"
    inbox.hand_in("001", TWO, NOON)
    assert inbox.again("001", NOON).cause == "no_attempts"
    inbox.set_terms(replace(inbox.terms(), new_numbers=True))
    give_extension(inbox, "001", Extension(attempts=1))
    assert inbox.again("001", DEADLINE + SECOND).cause == "closed"
    third = inbox.again("001", NOON).attempt
    assert (third.numbers, third.answers) == (3, {})


def test_closed_means_closed_for_everyone(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE, late_days=1, marks=Showing("closed"), solutions=Showing("closed"))
    inbox.hand_in("001", ONE, NOON)
    give_extension(inbox, "004", Extension(DEADLINE + 2 * DAY))
    before, after = (inbox.state("001", at(f"2027-01-18 20:00:0{second}+02:00")) for second in (0, 1))
    assert (before.marks_show, before.solutions_show, after.marks_show, after.solutions_show) == (0, 0, 1, 1)


def test_solutions_never_show_to_a_student_who_can_still_answer(tmp_path):
    inbox = opened(tmp_path, attempts=2, marks=Showing("hand-in"), solutions=Showing("now"))
    steps = [inbox.start("001", NOON), inbox.hand_in("001", ONE, NOON), inbox.again("001", NOON)]
    steps.append(inbox.hand_in("001", TWO, NOON))
    assert [(each.marks_show, each.solutions_show) for each in steps] == [(0, 0), (1, 0), (1, 0), (1, 1)]


def test_nothing_shows_until_it_is_released(tmp_path):
    inbox = opened(tmp_path, deadline=DEADLINE)
    inbox.hand_in("001", ONE, NOON)
    state = inbox.state("001", DEADLINE + 99 * DAY)
    assert not state.marks_show and not state.solutions_show


def test_photos_are_kept_upright_without_the_cameras_notes(tmp_path):
    inbox, notes = opened(tmp_path), Image.Exif()
    notes.update({0x0112: 6, 0x010F: "A maker"})
    (photo,) = inbox.add_photo("001", picture(size=(4800, 1200), kind="JPEG", exif=notes), NOON).attempt.photos
    kept = Image.open(io.BytesIO(inbox.photo(photo)))
    assert kept.size == (600, 2400) and not kept.getexif()
    assert inbox.hand_in("001", {}, NOON).hand_ins[0].photos == (photo,)
    assert inbox.remove_photo("001", photo, NOON).cause == inbox.add_photo("001", picture(), NOON).cause == "handed_in"


def test_a_photo_with_damaged_camera_notes_is_taken():
    notes = Image.Exif()
    notes.update({0x0112: 6, 0x010F: "A maker", 0x011A: 72.0})
    sound = picture(kind="JPEG", exif=notes)
    start = sound.index(b"MM\0*")
    for place, byte in product(range(start, start + 50), (2, 5, 255)):
        kept = Image.open(io.BytesIO(as_kept(sound[:place] + bytes([byte]) + sound[place + 1 :])))
        assert sorted(kept.size) == [20, 40]


def test_a_photo_with_sixteen_bits_of_grey_keeps_its_ink():
    kept = Image.open(io.BytesIO(as_kept(picture(40 * 257, mode="I;16"))))
    assert kept.convert("L").getpixel((0, 0)) == pytest.approx(40, abs=2)


def test_photos_have_limits_and_a_removed_one_stays_only_for_those_who_use_it(tmp_path):
    inbox = opened(tmp_path)
    photos = [inbox.add_photo("001", picture(20 * shade), NOON) for shade in range(10)][-1].attempt.photos
    for data, cause in ((picture(255), "At most 10"), (b"%PDF-1.7", "not a photo"), (bytes(16 << 20), "15 MB")):
        with pytest.raises(InputError, match=cause):
            inbox.add_photo("001", data, NOON)
    inbox.add_photo("002", picture(0), NOON)
    for photo in photos[:2]:
        inbox.remove_photo("001", photo, NOON)
    assert inbox.photo(photos[0]) and not inbox.photo(photos[1])


def test_a_copy_of_the_folder_has_everything(tmp_path):
    inbox = opened(tmp_path / "here")
    inbox.hand_in("001", ONE, NOON)
    copy = Inbox(shutil.copytree(inbox.folder, tmp_path / "αντίγραφο #1%20"))
    assert (copy.links(), copy.hand_ins(NOON)) == (inbox.links(), inbox.hand_ins(NOON))


def test_a_newer_or_damaged_inbox_is_refused_and_left_alone(tmp_path):
    inbox = opened(tmp_path)
    whole = inbox.path.read_bytes()
    with closing(sqlite3.connect(inbox.path)) as db:
        db.execute("PRAGMA user_version = 2")
    damages = ((inbox.path.read_bytes(), "Update grader"), (b"", "damaged"), (whole[:5000], "damaged"))
    for content, cause in damages:
        inbox.path.write_bytes(content)
        assert cause in run("open", inbox.folder, status=2).stderr
        assert inbox.path.read_bytes() == content

"""The student's homework page, in a browser without scripts or cookies."""

import io
import json
import re
from dataclasses import replace

import pytest
from PIL import Image

from grader.errors import InputError, Place
from grader.jobs.homework.retakes import ensure_retakes
from grader.messages import message
from grader.submissions.online.model import Team
from grader.submissions.online.terms import Extension, Showing
from tests.fixed_problems import keys, run, write
from tests.online.homework import at, give_extension
from tests.practice.room import SECRETS
from tests.term.test_open_questions import WHY
from tests.web.pin_homework import hidden, words

RIGHT = {"1a": "98.7", "1b": "1.52", "1c": "yes", "2a": "A"}
HAND_IN = {"hand_in": "1"}
DEADLINE = at("2027-01-15 20:00+02:00")

GAPS = "title: Gaps\nquestion: gaps\nword_bank: no\ntext: A bolt holds by [[friction]].\n"
EVERY_KIND = """[own/pin, own/theory, own/gaps, strength/theory-design-upkeep, belts/theory-layouts,
  belts/theory-third-wheel, bearings/theory-order-selection, belts/theory-v-grip, keys/check, own/why]"""


def fields(page):
    return set(re.findall(r'<(?:input|select|textarea)[^>]* name="(\d\w+)"', page))


def graded(homework):
    return {each["id"]: each for each in json.loads(run("grade", homework.folder, "--json").stdout)["students"]}


def test_one_bare_post_hands_in_and_gives_a_receipt(homework):
    page = homework.open(deadline=DEADLINE).get()
    assert (page.count("<form"), fields(page)) == (1, set(RIGHT)) and 'name="hand_in"' in page
    assert "Deadline Friday 15 January 2027, 20:00 (Europe/Athens, UTC+2)" in words(page)
    receipt = words(homework.post(RIGHT | HAND_IN))
    assert "Received Sunday 10 January 2027, 12:00" in receipt and "1a 98.7 Read as 98.7 MPa." in receipt
    (hand_in,) = homework.state().hand_ins
    assert hand_in.answers == RIGHT and hand_in.receipt in receipt


@pytest.mark.parametrize("settings", ["", "language: el\nlabels: greek\nformula_sheet: yes\n"])
def test_every_kind_of_answer_takes_the_values_of_the_key(homework, settings):
    write(homework.root / "own/why.yaml", WHY)
    write(homework.root / "own/gaps.yaml", GAPS)
    homework.open(entries=EVERY_KIND, more=f"instructions: Work alone.\n{settings}")
    page = homework.get()
    assert "Work alone." in page and "<img" in page and '<table class="table">' in page
    assert ('<b class="label">1β</b>' in page, 'lang="el"' in page) == (bool(settings), bool(settings))
    for student, is_ticked in (("001", True), ("002", False)):
        page, form = homework.get(student), {"10a": "By friction,\r\nnot shear."}
        for answer in (answer for posed in keys(homework.root)[student]["problems"] for answer in posed["answers"]):
            label, text = answer["label"], str(answer["value"])
            form[label] = text.split(",") if is_ticked and f'id="field-{label}"' not in page else text
            if isinstance(form[label], list):
                assert all(f'value="{value}"' in page for value in form[label])
        assert fields(page) == set(form)
        assert "echo doubt" not in homework.post(hidden(page) | form | HAND_IN, student=student)
        assert homework.state(student).attempt.answers["10a"] == "By friction,\nnot shear."
        marks = graded(homework)[student]["answers"]
        assert {mark["status"] for mark in marks} == {"correct"}


def test_saved_answers_come_back_with_their_readings(homework):
    form = hidden(homework.open().get())
    page = homework.post(form | {"1a": "0,0987 GPa", "1b": "4 or 5", "2a": "B"})
    assert 'value="0,0987 GPa"' in page and 'value="B" checked' in page
    assert "Read as 0.0987 GPa = 98.7 MPa." in words(page) and "Not readable." in page
    assert homework.state().status == "saved"
    assert "cannot be converted to MPa" in words(homework.post(hidden(page) | {"1a": "5 mm"}))
    assert homework.state().attempt.answers == {"1a": "5 mm"}


def test_a_bare_post_keeps_the_answers_that_it_does_not_name(homework):
    homework.open().post({"1a": "98.7"})
    homework.post({"2a": "A"} | HAND_IN)
    assert homework.state().hand_ins[0].answers == {"1a": "98.7", "2a": "A"}


def test_an_old_window_keeps_its_text_and_offers_the_choice(homework):
    old = hidden(homework.open().get())
    homework.post(old | {"1a": "98.7", "2a": "A"})
    page = homework.post(old | {"1a": "50", "1b": "3"} | HAND_IN, 409)
    assert "out of date" in page and 'value="50"' in page and "1a 50 98.7" in words(page)
    shown = hidden(page) | {"1a": "50", "1b": "3", "2a": "A"}
    assert 'value="A" checked' in homework.post(shown, 409)
    assert homework.state().attempt.answers == {"1a": "98.7", "2a": "A"}
    homework.post(shown | {"overwrite": re.search(r'name="overwrite" value="(\d+)"', page)[1]})
    assert (homework.state().status, homework.state().attempt.answers) == ("saved", {"1a": "50", "1b": "3", "2a": "A"})


def test_handing_in_twice_uses_one_attempt_and_a_later_save_is_shown_back(homework):
    form = hidden(homework.open(attempts=2).get()) | RIGHT
    assert homework.post(form | HAND_IN) == homework.post(form | HAND_IN)
    page = words(homework.post(form | {"1a": "77"}, 409))
    assert "already been handed in" in page and "1a 77 98.7" in page and len(homework.state().attempts) == 1
    assert 'value="98.7"' in homework.post({"again": "1"})
    assert "earlier attempt" in homework.post(form | {"1a": "77"}, 409)
    assert homework.state().attempt.answers == RIGHT


def test_another_attempt_shows_its_new_numbers(homework):
    first = homework.open("[own/splice]", attempts=2, new_numbers=True).get()
    ensure_retakes(homework.folder, 2)
    homework.post({"1a": "12"} | HAND_IN)
    second = homework.post({"again": "1"})
    statement = re.compile("A splice carries.*?</p>")
    assert statement.search(first)[0] != statement.search(second)[0] and 'value="12"' not in second
    page = homework.post(hidden(second) | {"1a": "13"} | HAND_IN)
    assert "Receipt for attempt 1" in page and "Receipt for attempt 2" in page and 'name="again"' not in page


def test_a_full_disk_gives_the_typed_text_back(homework, monkeypatch):
    def fail(*_):
        raise InputError(message("online.unusable_inbox", cause="disk full"), Place(homework.inbox.path))

    form = hidden(homework.open().get())
    monkeypatch.setattr("grader.submissions.online.inbox.Inbox.save", fail)
    page = homework.post(form | {"1a": "44.4"}, 503)
    assert "Not saved." in words(page) and 'value="44.4"' in page and "sqlite" not in page


def test_an_empty_hand_in_uses_no_attempt(homework):
    page = homework.open().post(HAND_IN, 409)
    assert "nothing to hand in" in page and fields(page) and homework.state().can_answer


def test_the_problems_show_only_once_open_and_once_the_clock_runs(homework):
    homework.open(opens=at("2027-01-11 09:00+02:00"), time_limit=30)
    for page in (homework.get(), homework.post({"start": "1"}), homework.post({"1a": "5"}, 409)):
        assert "not opened yet" in page and "A pin" not in page
    homework.now = at("2027-01-11 09:00+02:00")
    assert "A pin" not in homework.get() and "A pin" not in homework.post({"draft": "old", "1a": "5"}, 409)
    assert 'data-seconds="1800.0"' in homework.post({"start": "1"})
    homework.now = at("2027-01-11 09:29+02:00")
    assert 'data-seconds="60.0"' in homework.post({"1a": "98.7"})
    homework.now = at("2027-01-11 09:31+02:00")
    page = words(homework.post({"1a": "5"}, 409))
    assert "Your saved answers count as handed in" in page and "1a 5 98.7" in page


def test_lateness_and_an_extension_are_shown(homework):
    homework.open(deadline=DEADLINE, late_penalty=10)
    give_extension(homework.inbox, "002", Extension(at("2027-01-18 20:00+02:00")))
    homework.now = at("2027-01-16 21:00+02:00")
    assert "any change now makes this attempt late. Days late: 2. Penalty: 20%" in homework.get()
    assert "Days late: 2. Penalty: 20%" in homework.post(RIGHT | HAND_IN)
    assert "Points: 8.8 of 11" in homework.open(marks=Showing("hand-in")).get()
    page = words(homework.get("002"))
    assert "Your extended deadline Monday 18 January 2027, 20:00" in page and "Days late" not in page


def test_a_team_shares_its_answers_and_an_older_form_cannot_write_into_them(homework):
    own = hidden(homework.open().get("002"))
    homework.inbox.change(lambda setup, _: replace(setup, teams=(Team("Reds", ("001", "002")),)))
    assert "no longer yours" in homework.post(own | {"1a": "5"}, 409, student="002")
    homework.post({"1a": "44.4"})
    page = homework.get("002")
    assert 'value="44.4"' in page and "Reds: Sample 001, Sample 002" in page and "44.4" not in homework.get("003")
    homework.open(marks=Showing("hand-in")).post(RIGHT | HAND_IN, student="002")
    assert all("Grade: 10 / 10" in homework.get(student) for student in ("001", "002"))


def test_marks_alone_show_no_key_and_solutions_do(homework):
    wrong = {"1a": "197.4", "1b": "7", "1c": "no", "2a": "A"}
    assert "Grade" not in words(homework.open().post(wrong | HAND_IN))
    page = words(homework.open(marks=Showing("now")).get())
    assert "Grade:" in page and "Accepted" not in page and "mostly iron" not in page
    assert [secret for secret in SECRETS if secret in page] == []
    page = words(homework.open(solutions=Showing("now")).get())
    assert "98.68" in page and "Accepted" in page and "mostly iron" in page
    assert "98.68" not in homework.get("002")


def test_a_student_who_waits_sees_no_grade(homework):
    write(homework.root / "own/why.yaml", WHY)
    page = words(homework.open("[own/pin, own/why]", marks=Showing("now")).post(RIGHT | HAND_IN))
    assert "there is no grade yet" in page and "Grade:" not in page


def test_a_students_text_is_escaped(homework):
    text = "'\"></textarea><script>alert(1)</script>"
    homework.open()
    for form, status in (({"1a": text}, 200), ({"1a": text} | HAND_IN, 200), ({"1a": f"5 {text}"}, 409)):
        assert "<script>" not in homework.post(form, status)


def test_photos_are_attached_and_removed_apart_from_the_answers(homework):
    sideways, exif = io.BytesIO(), Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (40, 20)).save(sideways, "JPEG", exif=exif)
    form = hidden(homework.open().get())
    assert "Up to 10 photos, of 15 MB each" in homework.post(form | {"1a": "98.7", "photos": "1"})

    def attach(data, status):
        # Encoded here, as the test client would leave a large upload's temporary file open.
        head = b'--x\r\nContent-Disposition: form-data; name="photo"; filename="a.jpg"\r\n\r\n'
        body = {"data": head + data + b"\r\n--x--\r\n", "content_type": "multipart/form-data; boundary=x"}
        reply = homework.client.post(f"{homework.path()}/photos", follow_redirects=True, **body)
        assert reply.status_code == status
        return reply.text

    assert "larger than 15 MB" in attach(bytes(17 << 20), 413) and "not a photo" in attach(b"<svg/>", 400)
    url = re.search(r'<img src="(/homework[^"]+)"', attach(sideways.getvalue(), 200))[1]
    with Image.open(io.BytesIO(homework.client.get(url).data)) as kept:
        assert (kept.size, dict(kept.getexif())) == ((20, 40), {})
    assert homework.client.get(url.replace(homework.path(), homework.path("002"))).status_code == 404
    homework.post({"remove": url.rpartition("/")[2]}, below="/photos")
    assert (homework.state().attempt.photos, homework.state().attempt.answers) == ((), {"1a": "98.7"})


KEYED = {
    "calculation": """
title: T
text: "{{ x }}"
given:
  x: {unit: mm, value: 20}
  factor: {value: FACTOR, hidden: yes}
steps:
  length: {unit: mm, formula: factor * x, ask: the length}
  holds: {formula: "length > 100 [mm]", ask: whether it holds}
  thread: {formula: '"THREAD"', ask: the thread}
""",
    "gaps": "title: G\nquestion: gaps\nword_bank: no\ntext: A bolt holds by [[WORD]].\n",
    "truth": "title: S\nquestion: true-false\ntext: It is so.\nanswer: TRUTH\n",
}
TEXTS = [
    "18.821", "18,821", "18821", "18.8 mm", "1.8821 cm", "-18.821", "18 821", "18 or 19", "5 kN", "yes", "no", "12",
    "M12", "m 12", "6208", "NA 4904", "friction", "fricton", "1 shear", "A", "B", "A,B", "?", "σωστό",
]  # fmt: skip


def test_the_same_texts_get_the_same_replies_under_other_keys(homework):
    """Each text is right, nearly right or wrong under one key, and otherwise under the other."""
    replies, values = [], []
    for name, *fillers in (("a", "941.05", "M12", "friction", "yes"), ("b", "0.94105", "6208", "shear", "no")):
        own = type(homework)(homework.root / name, homework.store)
        for problem, text in KEYED.items():
            for gap, filler in zip(("FACTOR", "THREAD", "WORD", "TRUTH"), fillers, strict=True):
                text = text.replace(gap, filler)
            write(own.root / f"own/{problem}.yaml", text)
        own.open(entries="[own/calculation, own/gaps, own/truth]")
        labels, told = sorted(fields(own.get())), []
        for text in TEXTS:
            told.append(own.post(dict.fromkeys(labels, text) | {"quietly": "1"}))
            told.append(own.get().replace(own.path(), "").replace(hidden(own.get())["draft"], ""))
        replies.append(told)
        values.append([a["value"] for posed in keys(own.root)["001"]["problems"] for a in posed["answers"]])
    assert len(values[0]) == 5 and all(one != other for one, other in zip(*values, strict=True))
    assert replies[0] == replies[1]
    assert "It can also mean" in replies[0][0]

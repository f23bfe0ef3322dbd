"""Crawl all that a student can reach before marks are released.

One test searches the replies for what must stay secret. The other gives the same requests to a twin of the course that
has other keys: a reply that differs betrays a key, in whatever form.
"""

import html
import io
import json
import re
import shutil
from urllib.parse import urljoin

import pypdfium2
import pytest
from flask import request
from PIL import Image

from grader.jobs.homework.retakes import ensure_retakes
from grader.practice.shelf import Shelf
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Terms
from grader.web.student import practice_site
from grader.web.student.homework import links
from grader.web.workspace import Workspace
from tests.fixed_problems import generated, keys, write
from tests.online.homework import at
from tests.web.visitor import Visitor

ME, OTHER = "001", "7654321"
SEED = "seed-of-the-exam"
PROBLEMS = {
    "rod": """
title: A rod
given:
  force: {symbol: F, unit: kN, one_of: [31, 37, 43, 47, 53, 59, 67, 73]}
  area: {symbol: A, unit: mm^2, value: 317}
steps:
  stress: {symbol: σ, unit: MPa, formula: force / area, ask: the stress}
text: A rod of {{ area }} carries {{ force }}.
""",
    "truth": "title: Steel\nquestion: true-false\ntext: Steel is a metal.\nanswer: yes\nexplain: Mostly ferrous.",
    "gap": "title: Bolts\nquestion: gaps\nword_bank: no\ntext: A bolt holds by [[preloading]].",
    "why": "title: Why\nquestion: explain\ntext: Why oil?\nmodel_answer: Hydrodynamics.\n"
    "rubric: [{text: Names the wedge, points: 1}]",
}
ENTRIES = "[own/rod, own/truth, own/gap, own/why, keys/check]"
# The bank's own practice is random, and holds too many numbers to search.
UNFOLLOWED = re.compile(r"/topic/(?!own)|/(next|sheet\.pdf)(?!.*=own)|/problem/.*\?")


def photo(colour):
    out = io.BytesIO()
    Image.new("RGB", (20, 20), colour).save(out, "PNG")
    return out.getvalue()


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    monkeypatch.setattr(times, "now", lambda: at("2027-01-10 12:00Z"))


@pytest.fixture
def course(tmp_path):
    """The other student has handed in. Mine has begun, so a twin of the course gives the same receipt."""
    root = tmp_path / "private-folder"
    for name, text in PROBLEMS.items():
        write(root / f"own/{name}.yaml", text)
    generated(root, ENTRIES, ids=(ME, OTHER), more=f"seed: {SEED}")
    ensure_retakes(root / "exam", 2)
    inbox = Inbox(root / "exam")
    inbox.create(Terms(deadline=at("2027-01-15 20:00Z"), attempts=2, new_numbers=True))
    inbox.add_links()
    inbox.add_photo(OTHER, photo("red"), times.now())
    inbox.hand_in(OTHER, {"1a": "13579", "4a": "Written by another"}, times.now())
    inbox.start(ME, times.now())
    return root


class Crawler:
    def __init__(self, root, store, leak=None):
        site = practice_site(Shelf([root / "own"]), store, True, Workspace(root))
        if leak:
            site.after_request(leak)
        self.client, self.csrf = (visitor := Visitor(site)).client, visitor.csrf
        self.inbox = Inbox(root / "exam")
        self.link = self.inbox.links()[ME].path
        self.replies = []

    def ask(self, url, form=None):
        with self.client.open(url, method="POST" if form else "GET", data=form, follow_redirects=True) as reply:
            text = reply.data.decode(errors="replace")
            if reply.mimetype == "application/pdf":
                text = " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(reply.data))
            headers = [header for header in reply.headers if header[0] != "Set-Cookie"]
            self.replies.append((url, reply.status_code, f"{headers}{html.unescape(text)}"))
        return text

    def crawl(self, start, below="/"):
        waiting, seen = [start], {start}
        while waiting:
            url = waiting.pop()
            for target in re.findall(r'(?:href|src|action)="([/?][^"#]*)', self.ask(url)):
                target = urljoin(url, html.unescape(target))
                is_new = target not in seen and "language=" not in target
                if is_new and target.startswith(below) and not UNFOLLOWED.search(target):
                    seen.add(target)
                    waiting.append(target)

    def answer(self, answers):
        """Saves in many forms, errors, a photo and the receipt."""
        self.crawl(self.link, self.link)
        for shape in ("{}", "{} MPa", "{} kg", "{}x", "{} or 1", "=2*{}", "<b>{}"):
            typed = {label: shape.format(text) for label, text in answers.items()}
            self.ask(self.link, typed | {"quietly": "1"})
            self.ask(self.link, typed)
        for odd in ({"revision": "0"}, {"revision": "x"}, {"draft": "x"}, {"solution": "1", "hint": "stress:3"}):
            self.ask(self.link, answers | odd)
        for data in (photo("blue"), b"no photo"):
            self.ask(f"{self.link}/photos", {"photo": (io.BytesIO(data), "working.png")})
        (others_photo,) = self.inbox.state(OTHER, times.now()).attempt.photos
        assert "JFIF" not in self.ask(f"{self.link}/photos/{others_photo}")
        for tail in ("x", "/photos", "/key.json", "/../../key.json", "/solution", f"?student={OTHER}&attempt=2"):
            self.ask(self.link + tail)
        self.ask(self.link, answers | {"hand_in": "1"})
        self.ask(self.link, answers | {"1a": "1"})
        self.crawl(self.link, self.link)

    def practise(self):
        self.crawl(self.link)
        solution = {"csrf": self.csrf, "solution": "1", "hint": "stress:3"}
        for name in PROBLEMS:
            for code in (SEED[:4], ME, *map(str, range(24 if name == "rod" else 1)), "a.force.stress"):
                self.ask(f"/problem/own/{name}/{code}", solution)
        self.ask("/sheet.pdf?subject=own")
        self.ask("/mock", {"csrf": self.csrf, "start": "1", "minutes": "180", "subject": "own"})
        deadline = Visitor.hidden("deadline", self.ask("/mock"))
        self.ask("/mock", {"csrf": self.csrf, "deadline": deadline, "hand_in": "1", "1a": "1"})
        self.ask("/verify", {"csrf": self.csrf, "text": f"student: {ME}\n1a: 5"})
        for url in ("/files/exam/key.json", "/exam/key.json", "/static/../key.json", "/next?problem=exam/key.json"):
            self.ask(url)

    def finds(self, secrets):
        return {name for name, pattern in secrets.items() for *_, text in self.replies if re.search(pattern, text)}


def secrets_of(root):
    inbox, record = Inbox(root / "exam"), json.loads((root / "exam/key.json").read_text(encoding="utf-8"))
    words = [SEED, root.name, "ferrous", "preloading", "Hydrodynamics", "the wedge", f"Sample {OTHER}", "13579"]
    words += ["Written by another", inbox.links()[OTHER].secret, inbox.state(OTHER, times.now()).attempt.receipt]
    secrets = {word: re.escape(word) for word in words}
    for paper in (*record["students"], *(paper for later in record["retakes"].values() for paper in later)):
        stress = paper["problems"][0]["given"]["force"]["value"] * 1000 / 317
        forms = (f"{stress:.4g}", f"{stress:.2f}", repr(stress)[:6])
        # A drawing's coordinates may be any number.
        digits = "|".join(form.replace(".", "[.,]") for form in forms)
        secrets[f"key {stress:.4g}"] = rf'(?<![\d.])({digits})(?![^<>]*"\s*/>)'
    return secrets


def whole_visit(course, store, leak=None):
    crawler = Crawler(course, store, leak)
    for _ in range(2):
        crawler.answer({"1a": "5", "2a": "B", "3a": "glue", "4a": "Mine", "5a": "7"})
        crawler.ask(crawler.link, {"again": "1"})
    crawler.practise()
    return crawler


def test_nothing_that_a_student_reaches_holds_a_secret(course, room):
    crawler = whole_visit(course, room[1])
    assert crawler.finds(secrets_of(course)) == set()
    receipt = crawler.inbox.state(ME, times.now()).attempt.receipt
    reached = {"drawing": "<svg", "receipt": receipt, "solution": "Solution", "sheet": "application/pdf"}
    assert crawler.finds(reached) == set(reached)
    assert {status for _, status, _ in crawler.replies} == {200, 400, 404, 409}


def test_the_crawl_finds_a_planted_leak(course, room, monkeypatch):
    def leak(reply):
        if reply.status_code == 409:
            reply.headers["X-Debug"] = SEED
        return reply

    monkeypatch.setattr(Shelf, "without", lambda shelf, withheld: shelf)
    secrets = secrets_of(course)
    found = whole_visit(course, room[1], leak).finds(secrets)
    assert found >= {SEED, "ferrous", "preloading", "Hydrodynamics"} and any(name[:4] == "key " for name in found)


def twin_with_other_keys(course):
    twin = shutil.copytree(course, course.with_name("twin"))
    record = json.loads((twin / "exam/key.json").read_text(encoding="utf-8"))
    for posed in (posed for paper in record["students"] for posed in paper["problems"]):
        for key in posed["answers"]:
            if isinstance(key["value"], str):
                key["value"] = {"A": "B", "yes": "no", "no": "yes"}.get(key["value"], "1 glue")
            else:
                key.update({part: key[part] * 1000 for part in ("value", "low", "high")})
    write(twin / "exam/key.json", json.dumps(record))
    return twin


def tick_when_right(reply):
    """A leak that holds no key."""
    if request.endpoint == "homework.paper":
        key = links.find(**request.view_args).record.papers_by_id[ME].problems[1].keys[0]
        reply.headers["X-Tick"] = request.form.get(key.label) == key.value
    return reply


@pytest.mark.parametrize("leak", [None, tick_when_right])
def test_no_reply_depends_on_the_key_unless_a_leak_is_planted(course, room, leak):
    right = {key["label"]: str(key["value"]) for posed in keys(course)[ME]["problems"] for key in posed["answers"]}
    one, other = (Crawler(root, room[1], leak) for root in (course, twin_with_other_keys(course)))
    for crawler in (one, other):
        crawler.answer(right)
    differing = [mine[0] for mine, twins in zip(one.replies, other.replies, strict=True) if mine != twins]
    assert bool(differing) == bool(leak), differing

"""A class that answers a homework online. Its problem has four answers of 2.5 points, none of which needs another."""

import io
import json
from dataclasses import replace
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from PIL import Image

from grader.exams.record import read_record
from grader.jobs.homework.retakes import ensure_retakes
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Refusal, Team
from grader.submissions.online.terms import Extension, Terms
from tests.fixed_problems import run, write
from tests.online.homework import give_extension

BARS = """
title: Bars
text: A bar is {{ x }} long.
given:
  x: {unit: mm, range: [101, 999], step: 1}
steps:
  a: {unit: mm, formula: 2 * x, ask: two bars}
  b: {unit: mm, formula: 3 * x, ask: three bars}
  c: {unit: mm, formula: 5 * x, ask: five bars}
  d: {unit: mm, formula: 7 * x, ask: seven bars}
"""
FACTORS = {"1a": 2, "1b": 3, "1c": 5, "1d": 7}
WRONG = "13"


def on(day, hour=12, minute=0):
    """In January 2027, in Athens."""
    return datetime(2027, 1, day, hour, minute, tzinfo=ZoneInfo("Europe/Athens"))


DEADLINE = on(15, 20)


def photo(shade=200):
    out = io.BytesIO()
    Image.new("RGB", (400, 300), (shade, shade, shade)).save(out, "JPEG")
    return out.getvalue()


class OnlineClass:
    """The deadline is 15 January at 20:00, each late day costs 10 %, and grading is done on 1 February."""

    def __init__(self, root, monkeypatch, problems="[{id: own/bars, points: 10}]", variants=0, **terms):
        self.root, self.folder, self.now = root, root / "exam", on(31) + timedelta(days=1)
        monkeypatch.setattr(times, "now", lambda: self.now)
        write(root / "own/bars.yaml", BARS)
        self.exam = write(root / "exam.yaml", f"title: Test\nseed: s\nfolders: [own]\nproblems: {problems}\n")
        roster = write(root / "class.csv", "id,name\n001,Anna Alpha\n002,Ben Beta\n003,Chloe Gamma\n")
        self.whom = ("--variants", variants) if variants else ("--roster", roster)
        self.generate()
        self.inbox = Inbox(self.folder)
        self.inbox.create(Terms(zone="Europe/Athens", deadline=DEADLINE, late_penalty=10))
        self.inbox.add_links()
        self.set(**terms)

    def generate(self, *options):
        return run("generate", self.exam, *self.whom, "--out", self.folder, "--engine", "none", *options).stderr

    def set(self, **terms):
        self.inbox.set_terms(new := replace(self.inbox.terms(), **terms))
        if new.new_numbers:
            ensure_retakes(self.folder, new.attempts)

    def extend(self, student, deadline):
        give_extension(self.inbox, student, Extension(deadline))

    def team(self, *members):
        self.inbox.change(lambda setup, _: replace(setup, teams=(Team("A", members),)))

    def length(self, student, numbers=1):
        paper = read_record(self.folder).paper_for(student, numbers)
        return next(posed.given["x"] for posed in paper.problems if "x" in posed.given)

    def answers(self, student, right, numbers=1):
        """The first `right` of them are right, and the others wrong."""
        x = self.length(student, numbers)
        return {label: f"{n * x:g}" if at < right else WRONG for at, (label, n) in enumerate(FACTORS.items())}

    def save(self, student, right, at=None, photos=(), **changed):
        """In a new attempt, if the last is over. a1b="7" changes answer 1b."""
        at = at or on(10)
        state = self.inbox.again(student, at)
        assert not isinstance(state, Refusal), state.cause
        answers = {} if right is None else self.answers(state.paper, right, state.attempt.numbers)
        answers |= {name[1:]: text for name, text in changed.items()}
        for data in photos:
            self.inbox.add_photo(student, data, at)
        assert not isinstance(self.inbox.save(student, answers, at), Refusal)
        return answers

    def hand_in(self, student, right, at=None, photos=(), **changed):
        answers = self.save(student, right, at, photos, **changed)
        return self.inbox.hand_in(student, answers, at or on(10)).attempt.receipt

    def file(self, student, right, name=""):
        lines = [f"student: {student}", *(f"{k}: {v}" for k, v in self.answers(student, right).items())]
        return write(self.root / "files" / (name or f"{student}.txt"), "\n".join(lines))

    def decide(self, text):
        write(self.folder / "overrides.yaml", f"format: 1\n{text}\n")

    def grade(self, *options, feedback=False):
        out = options[options.index("--out") + 1] if "--out" in options else self.folder / "results"
        return self._read(run("grade", self.folder, *options, *(() if feedback else ("--no-feedback",))), out)

    def regrade(self):
        return self._read(run("regrade", self.folder, self.exam, "--no-feedback"), self.folder / "results")

    def _read(self, done, out):
        data = json.loads((out / "results.json").read_text(encoding="utf-8"))
        self.students = {student["id"]: student for student in data["students"]}
        self.review = [(item["kind"], item["file"]) for item in data["review"]]
        self.said = done.output
        return self

    @property
    def points(self):
        """Of those who have a grade."""
        return {id: own["points"] for id, own in self.students.items() if own["submitted"] and not own["waiting"]}

    def of(self, student, *fields):
        return tuple(self.students[student].get(field) for field in fields)

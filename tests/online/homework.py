"""An opened homework for tests. Each gets a copy of one exam, which is generated once."""

import shutil
import tempfile
from dataclasses import replace
from datetime import datetime
from functools import cache
from pathlib import Path

from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Terms
from tests.fixed_problems import SPLICE, keys, run, write

ROSTER = """id,name,email
001,Anna Sample,anna@example.invalid
002,Ben Sample,ben@example.invalid
003,Χαρά Δείγμα,chara@example.invalid
004,Dan Sample,dan@example.invalid
"""


def at(text):
    """A time with its offset, such as at("2027-01-15 20:00+02:00")."""
    return datetime.fromisoformat(text)


def give_extension(inbox, student, extension):
    inbox.change(lambda setup, _: replace(setup, extensions={**setup.extensions, student: extension}))


@cache
def _generated():
    kept = tempfile.TemporaryDirectory()
    root = Path(kept.name)
    write(root / "own/splice.yaml", SPLICE)
    exam = write(root / "exam.yaml", "title: Homework 1\nseed: s\nfolders: [own]\nproblems: [own/splice]\n")
    run("generate", exam, "--roster", write(root / "class.csv", ROSTER), "--out", root / "exam", "--engine", "none")
    return kept


def unopened(root):
    """The folder root/exam: students 001 to 004, and one problem with the answers 1a to 1d."""
    shutil.copytree(_generated().name, root, dirs_exist_ok=True)
    return root / "exam"


def opened(root, **terms):
    """The inbox of root/exam, opened in Athens with these fields of `Terms`."""
    inbox = Inbox(unopened(root))
    inbox.create(Terms(**{"zone": "Europe/Athens", **terms}))
    inbox.add_links()
    return inbox


def right(inbox, student):
    """A student's keys by label, as they would be typed."""
    answers = [answer for posed in keys(inbox.folder.parent)[student]["problems"] for answer in posed["answers"]]
    return {answer["label"]: str(answer["value"]) for answer in answers}

"""A homework behind the students' site, with a clock that the test sets."""

import html
import re
from dataclasses import replace

from grader.practice.shelf import Shelf
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Terms
from grader.web.student import practice_site
from grader.web.workspace import Workspace
from tests.fixed_problems import generated, write
from tests.online.homework import at
from tests.practice.room import PIN, TRUTH


class PinHomework:
    """By default the pin, whose answers are 98.7, 1.52 and yes, and a question whose answer is A."""

    def __init__(self, root, store):
        self.root, self.folder, self.store = root, root / "exam", store
        self.now = at("2027-01-10 12:00+02:00")
        self.inbox = Inbox(self.folder)
        write(root / "own/pin.yaml", PIN)
        write(root / "own/theory.yaml", TRUTH)

    def open(self, entries="[own/pin, own/theory]", more="", **terms):
        if not self.folder.exists():
            generated(self.root, entries, more=more)
            self.inbox.create(Terms("Europe/Athens"))
            self.inbox.add_links()
        self.inbox.set_terms(replace(self.inbox.terms(), **terms))
        self.client = practice_site(Shelf(), self.store, workspace=Workspace(self.root)).test_client(use_cookies=False)
        return self

    def path(self, student="001"):
        return self.inbox.links()[student].path

    def get(self, student="001"):
        reply = self.client.get(self.path(student))
        assert reply.status_code == 200, reply.text
        return reply.text

    def post(self, form, status=200, student="001", below=""):
        reply = self.client.post(self.path(student) + below, data=form, follow_redirects=True)
        assert reply.status_code == status, reply.text
        return reply.text

    def state(self, student="001"):
        return self.inbox.state(student, self.now)


def hidden(page):
    return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page))


def words(page):
    """What a reader sees."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())

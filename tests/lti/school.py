"""A workspace with one homework, the students' site, and a browser without scripts that launches it."""

import html
import re
from contextlib import closing, contextmanager
from urllib.parse import parse_qs, urlsplit

from click.testing import CliRunner
from cryptography.hazmat.primitives import serialization

from grader.cli import main
from grader.exams.record import read_record
from grader.lms.lti.store import LtiStore
from grader.practice.store import Store
from grader.submissions.online.inbox import Inbox
from grader.web.student import practice_site
from grader.web.workspace import Workspace
from tests.lti.stand_in import INSTRUCTOR, StandIn, key, person
from tests.practice.room import own_shelf

OWNER = person("owner", INSTRUCTOR, name="Sample Instructor")
ANNA = person("u-anna", name="Anna Alpha", email="anna@example.org", number="1001")
BEN = person("u-ben", name="Ben Beta", email="ben@example.org")
ROSTER = """id,name,email
1001,Anna Alpha,anna@example.org
1002,Ben Beta,ben@example.org
1003,Δείγμα Ντίνος,dinos@example.org
"""
EXAM = "title: Keys and shafts\nlanguage: en\nseed: sample\ndate: Last winter\nproblems:\n  - shafts/school-diameter\n"


def run(*words, status=0):
    result = CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def field(name, page):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', page)[1])


class School:
    def __init__(self, root, platform, room):
        self.root, self.platform, self.room = root, platform, room
        self.store = LtiStore(root)
        self.restart()
        platform.tool, platform.tool_keys = "http://localhost", lambda: self.client.get("/lti/keys").json

    def restart(self):
        self.client = practice_site(*self.room, workspace=Workspace(self.root)).test_client(use_cookies=False)

    def homework(self, name="hw1", students=("--roster", "class.csv"), until="2199-01-15 20:00"):
        (self.root / "class.csv").write_text(ROSTER, encoding="utf-8")
        (self.root / "exam.yaml").write_text(EXAM.replace("sample", name), encoding="utf-8")
        who = [self.root / word if word.endswith(".csv") else word for word in students]
        run("generate", self.root / "exam.yaml", *who, "--out", self.root / name, "--engine", "none")
        run("open", self.root / name, "--until", until)
        return self.root / name

    def lti(self, *words, status=0):
        return run("lti", *words, "--folder", self.root, status=status)

    def code(self, *names):
        return self.lti("offer", *(self.root / name for name in names or ["hw1"])).split()[0]

    def login(self, **changes):
        """The state and the nonce that the tool sends to the platform."""
        reply = self.client.post("/lti/login", data=self.platform.login_fields() | changes)
        assert reply.status_code == 303, reply.text
        asked = parse_qs(urlsplit(reply.location).query)
        return asked["state"][0], asked["nonce"][0]

    def post(self, state, token, **settings):
        return self.client.post("/lti/launch", data={"state": state, "id_token": token}, **settings)

    def launch(self, claims, **signing):
        state, nonce = self.login()
        return self.post(state, self.platform.signed(claims, nonce, **signing))

    def open(self, user, custom, **where):
        return self.launch(self.platform.link_claims(user, custom, **where))

    def press(self, page, **fields):
        return self.client.post("/lti/choose", data={"ticket": field("ticket", page.text), **fields})

    def returned(self, page):
        """The link that the platform makes of the tool's reply."""
        action = html.unescape(re.search(r'action="([^"]*)"', page.text)[1])
        assert self.platform.app.test_client().post(action, data={"JWT": field("JWT", page.text)}).status_code == 200
        return self.platform.linked[-1]

    def link(self, name="hw1", course="course-1"):
        """The custom parameters of a new link to the homework."""
        page = self.press(self.launch(self.platform.linking_claims(OWNER, course)), code=self.code(name))
        token = re.findall(r'name="homework" value="(\w+)"', page.text)[-1]
        return self.returned(self.press(page, homework=token))["custom"]

    def student_at(self, reply, name="hw1"):
        """Whose link the launch ended in."""
        assert reply.status_code == 303, reply.text
        folder, path = self.root / name, urlsplit(reply.location).path
        (paper,) = (paper for paper, link in Inbox(folder).links().items() if link.path == path)
        return read_record(folder).papers_by_id[paper].student


@contextmanager
def school_in(folder, host="127.0.0.1"):
    (folder / "work").mkdir()
    with StandIn().running(host) as platform, closing(Store(folder / "home")) as store:
        school = School(folder / "work", platform, (own_shelf(folder / "shelf"), store))
        school.store.register(platform.platform)
        pem = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        # Making a key for every test would take longer than the tests.
        (school.store.folder / "private-key.pem").write_bytes(key("tool").private_bytes(*pem))
        yield school

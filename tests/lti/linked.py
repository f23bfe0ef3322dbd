"""A homework that a course of the stand-in platform links to, without the launches that would make it so."""

from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta

from cryptography.hazmat.primitives import serialization

from grader.jobs.lti.scores import send_grades, sending_state
from grader.lms.lti.model import Member, Placement
from grader.lms.lti.store import LtiStore
from grader.lms.lti.tool import KEY, public_keys
from grader.submissions.online.terms import Showing
from tests.lti.stand_in import key
from tests.lti.stand_in_services import SCORE_SCOPE, Services
from tests.online.homework import at, opened, right

DEADLINE = at("2027-01-15 20:00+02:00")
PUNCTUAL = at("2027-01-15 18:30+02:00")
LATE = at("2027-01-16 09:00+02:00")


class Linked:
    """The student 001 is the platform's user u1, and so on. `now` is the clock of everything."""

    def __init__(self, root, lms):
        self.root, self.lms, self.now = root, lms, PUNCTUAL
        self.inbox = opened(root, deadline=DEADLINE, marks=Showing("now"))
        self.folder, self.store = self.inbox.folder, LtiStore(root)
        self.platform = self.store.register(lms.platform)
        pem = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        (self.store.folder / KEY).write_bytes(key("tool").private_bytes(*pem))
        keys = public_keys(self.store)
        lms.tool_keys = lambda: keys
        self.placement = self.place("course-1")

    def place(self, course, **changes):
        url = f"{self.lms.url}/courses/{course}"
        placement = Placement(
            self.platform.id,
            self.lms.deployment,
            course,
            "link-1",
            "exam",
            self.inbox.handle(),
            line_item=f"{url}/lineitems/link-1/lineitem?type_id=1",
            roster_url=f"{url}/members",
            scopes=(SCORE_SCOPE,),
            course_title="Machine elements",
            title="Homework",
        )
        return self.store.place(replace(placement, **changes))

    def launched(self, *students):
        self.store.add_members(self.placement, [Member(f"u{int(student)}", student) for student in students])

    def terms(self, **changes):
        self.inbox.set_terms(replace(self.inbox.terms(), **changes))

    def hand_in(self, *students, is_right=True):
        """For 10 out of 10, or for 0."""
        for student in students:
            answers = right(self.inbox, self.inbox.state(student, self.now).paper)
            self.inbox.again(student, self.now)
            state = self.inbox.hand_in(student, answers if is_right else {"1a": "0.001"}, self.now)
            assert state.status == "handed_in"

    def send(self, at_once=False, **later):
        """As after a restart: nothing but the files is left of the last round."""
        self.now += timedelta(**later)
        store = LtiStore(self.root)
        send_grades(store, store.placements(), self.now, at_once=at_once)
        return self.states()

    def states(self):
        return {line.student.id: line.state for line in sending_state(self.store, self.placement, self.now).lines}

    def why(self, student):
        state = sending_state(self.store, self.placement, self.now)
        return next(str(state.why(line)) for line in state.lines if line.student.id == student)


@contextmanager
def linked_to(kind, root, monkeypatch):
    monkeypatch.setattr("grader.submissions.online.times.now", lambda: linked.now)
    with Services(kind).running() as lms:
        linked = Linked(root, lms)
        try:
            yield linked
        finally:
            lms.hanging.set()

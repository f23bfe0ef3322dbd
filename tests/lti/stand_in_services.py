"""The stand-in platform's gradebook and roster, with the habits of Moodle or of Canvas."""

import secrets
import threading
from datetime import datetime

from flask import abort, redirect, request

from tests.lti.stand_in import GRADES, LEARNER, StandIn

CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
SCORE_SCOPE = GRADES + "scope/score"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"


def member(user, *roles, **fields):
    return {"user_id": user, "roles": list(roles or [LEARNER]), "status": "Active", **fields}


class Services(StandIn):
    """`faults` lists what the next scores of a user meet: a status, or one of the words in `_score`."""

    def __init__(self, kind):
        super().__init__()
        self.kind = kind
        self.column = 100
        self.people, self.not_enrolled = [], set()
        self.faults, self.token_faults = {}, []
        self.is_published = True
        self.allowed_attempts = None
        self.due = None
        """Canvas takes half of a score that was submitted after this."""
        self.next_page_at = ""
        self.tokens, self.received = {}, []
        self.grades, self.changed, self.submissions = {}, {}, {}
        self.hanging = threading.Event()
        self.has_scores = threading.Event()
        self.app.post("/token")(self._token)
        self.app.post("/courses/<course>/lineitems/<link>/lineitem/scores")(self._score)
        self.app.get("/courses/<course>/members")(self._members)
        self.app.get("/login")(lambda: "")

    def column_of(self, course="course-1"):
        return {user: grade for (where, user), grade in self.grades.items() if where == course}

    def _token(self):
        if self.token_faults:
            return {"error": "invalid_client"}, self.token_faults.pop(0)
        assert request.form["grant_type"] == "client_credentials"
        assert self.from_tool(request.form["client_assertion"], f"{self.url}/token")["sub"] == self.client_id
        self.tokens[token := secrets.token_hex(8)] = request.form["scope"].split()
        return {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    def _admit(self, scope):
        if scope not in self.tokens.get(request.headers.get("Authorization", "").removeprefix("Bearer "), ()):
            abort(401)

    def _score(self, course, link):
        self._admit(SCORE_SCOPE)
        if request.args.get("type_id") != "1" or request.content_type != "application/vnd.ims.lis.v1.score+json":
            abort(400)
        score = request.json
        self.received.append(score)
        fault = (self.faults.get(score["userId"]) or [None]).pop(0)
        if isinstance(fault, int):
            return self._refusal(fault, "Sample fault")
        if fault == "redirect":
            return redirect("/login", 303)
        if fault == "maintenance":
            return "<h1>Back soon</h1>"
        if fault == "timeout":
            self.hanging.wait(60)
            return ""
        refusal = self._take(course, score)
        if fault == "lost reply":
            return "<h1>Gateway timeout</h1>", 504
        return refusal or ("" if self.kind == "moodle" else {"resultUrl": f"{self.url}/result"})

    def _take(self, course, score):
        key, time = (course, score["userId"]), datetime.fromisoformat(score["timestamp"])
        given = score.get("scoreGiven") if score["gradingProgress"] == "FullyGraded" else None
        if self.kind == "moodle":
            if score["userId"] in self.not_enrolled:
                return self._refusal(400, "Incorrect score received" + request.get_data(as_text=True))
            if key in self.changed and int(self.changed[key].timestamp()) >= int(time.timestamp()):
                return self._refusal(409, "Refusing score with an earlier timestamp")
        else:
            is_new = score.get(CANVAS_SUBMISSION, {}).get("new_submission", True)
            if score["userId"] in self.not_enrolled or (given or 0) < 0:
                return self._refusal(422, "Not a student")
            if not self.is_published:
                return self._refusal(422, "This assignment is still unpublished")
            if key in self.changed and self.changed[key] > time:
                return self._refusal(400, "Earlier timestamp")
            if is_new and self.submissions.get(key, 0) == self.allowed_attempts:
                return self._refusal(422, "No attempts left")
            self.submissions[key] = self.submissions.get(key, 0) + is_new
            submitted = score.get("submission", {}).get("submittedAt", score["timestamp"])
            if given and self.due and datetime.fromisoformat(submitted) > self.due:
                given /= 2
        self.grades[key] = None if given is None else given * self.column / score["scoreMaximum"]
        self.changed[key] = time
        self.has_scores.set()
        return None

    def _refusal(self, status, words):
        if self.kind == "moodle":
            return {"status": status, "reason": words, "request": {"method": "POST"}}, status
        return {"errors": {"type": "sample", "message": words}}, status

    def _members(self, course):
        self._admit(ROSTER_SCOPE)
        page = int(request.args.get("page", 1))
        if fault := (self.faults.get(page) or [None]).pop(0):
            return self._refusal(fault, "Sample fault")
        links = [f'<{request.base_url}?page={page}>; rel="current"']
        if len(self.people) > 50 * page:
            links.append(f'<{self.next_page_at or request.base_url}?page={page + 1}&Sort=A>; rel="next"')
        assert page == 1 or request.args["Sort"] == "A"
        return {"id": request.url, "members": self.people[50 * page - 50 : 50 * page]}, {"Link": ",".join(links)}

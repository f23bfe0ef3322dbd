"""An LMS on loopback that signs real tokens. It is written from the protocol, without the tool's library."""

import html
import json
import logging
import secrets
import threading
import time
from contextlib import contextmanager
from functools import cache
from urllib.parse import urlencode

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, request
from werkzeug.serving import make_server

from grader.lms.lti.model import Platform

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
LEARNER = "http://purl.imsglobal.org/vocab/lis/v2/membership#Learner"
INSTRUCTOR = "http://purl.imsglobal.org/vocab/lis/v2/membership#Instructor"
TEACHES_ELSEWHERE = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"


@cache
def key(name="platform"):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def person(sub, *roles, name=None, email=None, number=None):
    claims = {"sub": sub, "name": name, "email": email, LTI + "roles": list(roles or [LEARNER])}
    claims[LTI + "lis"] = {"person_sourcedid": number} if number else None
    return {claim: value for claim, value in claims.items() if value is not None}


class StandIn:
    """Add routes to `app` before `running`. `tool` is the tool's address, and `tool_keys()` gives its key set."""

    client_id = "client-1"
    deployment = "deployment-1"

    def __init__(self):
        self.app = Flask(__name__)
        self.url = self.tool = ""
        self.tool_keys = None
        self.key_name = "platform"
        self.key_requests = 0
        self.waiting = {}
        self.linked = []
        """The content items that deep linking brought back."""
        self.app.get("/keys")(self._keys)
        self.app.get("/authorize")(self._authorize)
        self.app.get("/course/<hint>")(self._course)
        self.app.post("/linked")(self._linked)

    @contextmanager
    def running(self, host="127.0.0.1"):
        """`host` is its name in addresses. To a browser, localhost and 127.0.0.1 are different sites."""
        logging.getLogger("werkzeug").setLevel(logging.ERROR)
        server = make_server("127.0.0.1", 0, self.app, threaded=True)
        self.url = f"http://{host}:{server.port}"
        thread = threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True)
        thread.start()
        try:
            yield self
        finally:
            server.shutdown()
            thread.join()

    @property
    def platform(self):
        urls = (f"{self.url}/{path}" for path in ("authorize", "token", "keys"))
        return Platform(self.url, self.url, self.client_id, (self.deployment,), *urls)

    def link_claims(self, user, custom=None, course="course-1", link="link-1"):
        line_items = f"{self.url}/courses/{course}/lineitems"
        return self._claims(user, course) | {
            LTI + "message_type": "LtiResourceLinkRequest",
            LTI + "resource_link": {"id": link, "title": "Homework"},
            LTI + "custom": custom or {},
            GRADES + "claim/endpoint": {
                "scope": [GRADES + "scope/score", GRADES + "scope/lineitem"],
                "lineitems": f"{line_items}?type_id=1",
                "lineitem": f"{line_items}/{link}/lineitem?type_id=1",
            },
            ROSTER: {"context_memberships_url": f"{self.url}/courses/{course}/members", "service_versions": ["2.0"]},
        }

    def linking_claims(self, user, course="course-1"):
        return self._claims(user, course) | {
            LTI + "message_type": "LtiDeepLinkingRequest",
            LINKING + "deep_linking_settings": {
                "deep_link_return_url": f"{self.url}/linked?course={course}&sesskey=abc",
                "accept_types": ["ltiResourceLink"],
                "accept_presentation_document_targets": ["iframe", "window"],
                "data": "opaque",
            },
        }

    def _claims(self, user, course):
        return user | {
            "iss": self.url,
            "aud": self.client_id,
            LTI + "version": "1.3.0",
            LTI + "deployment_id": self.deployment,
            LTI + "target_link_uri": f"{self.tool}/lti/launch",
            LTI + "context": {"id": course, "title": f"Sample {course}"},
        }

    def login_fields(self, hint="hint"):
        fields = {"iss": self.url, "client_id": self.client_id, "login_hint": "user", "lti_message_hint": hint}
        return fields | {"target_link_uri": f"{self.tool}/lti/launch", "lti_deployment_id": self.deployment}

    def signed(self, claims, nonce, signer=None, algorithm="RS256"):
        """A claim that is None is left out."""
        now = int(time.time())
        claims = {"iat": now, "exp": now + 60, "nonce": nonce} | claims
        claims = {name: value for name, value in claims.items() if value is not None}
        secret = None if algorithm == "none" else signer or key(self.key_name)
        return jwt.encode(claims, secret, algorithm, headers={"kid": self.key_name})

    def from_tool(self, token, audience):
        """The claims of a token that the tool signed."""
        public = jwt.PyJWKSet.from_dict(self.tool_keys())[jwt.get_unverified_header(token)["kid"]]
        required = {"require": ["exp", "iat"]}
        return jwt.decode(token, public.key, ["RS256"], audience=audience, issuer=self.client_id, options=required)

    def page(self, claims):
        """The address of a course's page that launches the tool in a frame."""
        hint = secrets.token_hex(4)
        self.waiting[hint] = claims
        return f"{self.url}/course/{hint}"

    def _keys(self):
        self.key_requests += 1
        public = json.loads(jwt.algorithms.RSAAlgorithm.to_jwk(key(self.key_name).public_key()))
        return {"keys": [public | {"kid": self.key_name, "alg": "RS256", "use": "sig"}]}

    def _course(self, hint):
        login = html.escape(f"{self.tool}/lti/login?{urlencode(self.login_fields(hint))}")
        return f'<!doctype html><iframe name="tool" src="{login}" width=900 height=650></iframe>'

    def _authorize(self):
        asked = request.args
        expected = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        expected |= {"client_id": self.client_id, "redirect_uri": f"{self.tool}/lti/launch", "login_hint": "user"}
        if any(asked.get(name) != value for name, value in expected.items()):
            abort(400)
        # As in Moodle, a hint serves once.
        token = self.signed(self.waiting.pop(asked["lti_message_hint"]), asked["nonce"])
        return (
            f'<form method="post" action="{asked["redirect_uri"]}">'
            f'<input type="hidden" name="id_token" value="{token}">'
            f'<input type="hidden" name="state" value="{html.escape(asked["state"])}"></form>'
            "<script>document.forms[0].submit()</script>"
        )

    def _linked(self):
        claims = self.from_tool(request.form["JWT"], self.url)
        expected = {LTI + "message_type": "LtiDeepLinkingResponse", LTI + "deployment_id": self.deployment}
        expected |= {LTI + "version": "1.3.0", LINKING + "data": "opaque"}
        if request.args.get("sesskey") != "abc" or any(claims.get(name) != value for name, value in expected.items()):
            abort(400)
        self.linked += claims[LINKING + "content_items"]
        return "<h1>Linked</h1>"

"""Which launches are believed."""

import base64
import json
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from datetime import timedelta

import jwt
import pytest
from flask import redirect

from grader.lms.lti.tool import ForeignAddress, PlatformSession
from grader.submissions.online import times
from tests.lti.school import ANNA, OWNER, school_in
from tests.lti.stand_in import LINKING, LTI, StandIn, key

PRACTICE = {"practice": "all"}


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    """Refusals change nothing, so they share a school."""
    with school_in(tmp_path_factory.mktemp("school")) as school:
        yield school


def is_refused(reply, words):
    return reply.status_code == 403 and words in reply.text and "Open practice" not in reply.text


def claims_of(school):
    return school.platform.link_claims(ANNA, PRACTICE)


def test_a_sound_launch_is_taken_without_any_cookie(shared):
    reply = shared.launch(claims_of(shared))
    assert reply.status_code == 200 and "Open practice" in reply.text and "Set-Cookie" not in reply.headers
    assert reply.headers["Content-Security-Policy"].endswith(f"frame-ancestors {shared.platform.url}")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"exp": 1_600_000_060, "iat": 1_600_000_000}, "has expired"),
        ({"exp": None}, "incomplete"),
        ({"exp": "never"}, "incomplete"),
        ({"iat": 9_000_000_000, "exp": 9_000_000_060}, "in the future"),
        ({"nbf": 9_000_000_000}, "in the future"),
        ({"aud": "client-2"}, "another tool"),
        ({"aud": ["client-1", "client-2"]}, "another tool"),
        ({"aud": ["client-1", "client-2"], "azp": "client-2"}, "another tool"),
        ({"aud": []}, "incomplete"),
        ({"aud": None}, "incomplete"),
        ({"iss": "https://other.example"}, "another LMS"),
        ({LTI + "deployment_id": "deployment-2"}, "deployment ID deployment-2"),
        ({LTI + "deployment_id": None}, "incomplete"),
        ({"nonce": "made up"}, "used already"),
        ({"nonce": None}, "incomplete"),
        ({"sub": None}, "incomplete"),
        ({LTI + "version": "1.1"}, "incomplete"),
        ({LTI + "resource_link": []}, "incomplete"),
        ({LTI + "message_type": "Other"}, "incomplete"),
        ({LTI + "context": None}, "not lie in a course"),
    ],
)
def test_a_token_with_a_wrong_claim_is_refused(shared, changes, words):
    assert is_refused(shared.launch(claims_of(shared) | changes), words)


@pytest.mark.parametrize("changes", [{"aud": ["client-1"]}, {"aud": ["client-1", "client-2"], "azp": "client-1"}])
def test_the_audience_may_be_a_list(shared, changes):
    assert shared.launch(claims_of(shared) | changes).status_code == 200


def test_a_platform_whose_clock_is_a_little_ahead_is_believed(shared):
    assert shared.launch(claims_of(shared) | {"iat": int(time.time()) + 30}).status_code == 200


@pytest.mark.parametrize("how", ["another key", "none", "HS256"])
def test_a_wrongly_signed_token_is_refused(shared, how):
    signing = {"signer": key("tool")} if how == "another key" else {"algorithm": how, "signer": "s" * 32}
    assert is_refused(shared.launch(claims_of(shared), **signing), "signature")


def test_a_token_that_was_changed_after_signing_is_refused(shared):
    state, nonce = shared.login()
    token = shared.platform.signed(claims_of(shared), nonce)
    claims = jwt.decode(token, options={"verify_signature": False}) | OWNER
    head, _, signature = token.split(".")
    body = base64.urlsafe_b64encode(json.dumps(claims).encode()).decode().rstrip("=")
    assert is_refused(shared.post(state, f"{head}.{body}.{signature}"), "signature")


@pytest.mark.parametrize("token", ["", "a.b", "a.b.c", "α.β.γ", "e30.W10.e30", "eyJhbGciOiJSUzI1NiJ9.W10.e30"])
def test_what_is_no_token_is_refused(shared, token):
    assert shared.post(shared.login()[0], token).status_code == 403


def test_a_replayed_launch_is_refused_also_after_a_restart(shared):
    state, nonce = shared.login()
    token = shared.platform.signed(claims_of(shared), nonce)
    shared.restart()
    assert shared.post(state, token).status_code == 200
    assert is_refused(shared.post(state, token), "used already")
    shared.restart()
    assert is_refused(shared.post(state, token), "used already")
    assert is_refused(shared.post(shared.login()[0], token), "used already")


def test_of_launches_that_come_at_once_with_one_token_one_is_taken(shared):
    state, nonce = shared.login()
    token = shared.platform.signed(claims_of(shared), nonce)
    with ThreadPoolExecutor(4) as pool:
        replies = list(pool.map(lambda _: shared.post(state, token).status_code, range(4)))
    assert sorted(replies) == [200, 403, 403, 403]


def test_a_wrong_state_is_refused(shared):
    (_, nonce), (other, _) = shared.login(), shared.login()
    for state in ("", "state-1", other):
        assert is_refused(shared.post(state, shared.platform.signed(claims_of(shared), nonce)), "did not begin here")


def test_a_login_does_not_last(shared, monkeypatch):
    state, nonce = shared.login()
    later = times.now() + timedelta(minutes=11)
    monkeypatch.setattr(times, "now", lambda: later)
    token = shared.platform.signed(claims_of(shared) | {"exp": later.timestamp() + 60}, nonce)
    assert shared.post(state, token).status_code == 403


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"iss": "https://other.example"}, "not registered"),
        ({"client_id": "client-2"}, "not registered"),
        ({"iss": ""}, "only from a link"),
        ({"login_hint": ""}, "only from a link"),
    ],
)
def test_a_login_from_elsewhere_is_refused(shared, changes, words):
    assert is_refused(shared.client.get("/lti/login", query_string=shared.platform.login_fields() | changes), words)


def test_the_login_never_follows_the_target_that_it_is_given(shared):
    reply = shared.client.post("/lti/login", data=shared.platform.login_fields() | {"target_link_uri": "//x.example"})
    assert reply.location.startswith(f"{shared.platform.url}/authorize?") and "x.example" not in reply.location


def test_a_refusal_is_in_the_readers_language(shared):
    assert "Επιστρέψτε στο μάθημα" in shared.post("", "", headers={"Accept-Language": "el"}).text


def test_a_reply_goes_only_to_the_platform(shared):
    claims = shared.platform.linking_claims(OWNER)
    claims[LINKING + "deep_linking_settings"]["deep_link_return_url"] = "https://other.example/return"
    assert is_refused(shared.launch(claims), "not its registered address")


def test_schools_that_share_an_issuer_are_told_apart(school):
    school.store.register(replace(school.platform.platform, client_id="client-2", deployments=("deployment-2",)))
    other = {"aud": "client-2", LTI + "deployment_id": "deployment-2"}
    assert is_refused(school.launch(claims_of(school) | other), "another tool")
    assert is_refused(school.launch(claims_of(school) | {LTI + "deployment_id": "deployment-2"}), "not registered")
    state, nonce = school.login(client_id="", lti_deployment_id="deployment-2")
    assert school.post(state, school.platform.signed(claims_of(school) | other, nonce)).status_code == 200


def test_the_platforms_keys_are_kept_until_it_changes_them(school):
    for name, requests in (("platform", 1), ("platform", 1), ("tool", 2)):
        school.platform.key_name = name
        assert school.launch(claims_of(school)).status_code == 200
        assert school.platform.key_requests == requests


def test_a_platform_without_keys_gets_a_clear_page(school):
    school.store.register(replace(school.platform.platform, keys_url=f"{school.platform.url}/nothing"))
    assert is_refused(school.launch(claims_of(school)), "could not be fetched")


def test_the_tool_calls_only_the_registered_platform():
    own, other = StandIn(), StandIn()
    own.app.get("/moved")(lambda: redirect(f"{other.url}/keys"))
    with own.running(), other.running(), PlatformSession(own.platform) as session:
        assert session.get(f"{own.url}/keys").ok
        for url in (f"{other.url}/keys", f"{own.url}/moved"):
            with pytest.raises(ForeignAddress):
                session.get(url)
    assert other.key_requests == 0


def test_the_tools_key_is_made_once_and_only_its_public_half_is_served(school):
    (school.store.folder / "private-key.pem").unlink()
    (first,) = school.client.get("/lti/keys").json["keys"]
    school.restart()
    assert school.client.get("/lti/keys").json["keys"] == [first]
    assert set(first) == {"alg", "e", "kid", "kty", "n", "use"}


def test_a_newer_store_is_refused(school):
    with closing(sqlite3.connect(school.store.path)) as db:
        db.execute("PRAGMA user_version = 2")
    assert "lti.sqlite" in school.lti("list", status=2)
    reply = school.client.post("/lti/login", data=school.platform.login_fields())
    assert reply.status_code == 503 and "sqlite" not in reply.text

"""The two requests of a launch: the login, which sends the browser back to the platform, and the signed token.

The library checks the signature, the registration and the message. It does not notice a nonce that comes twice or
belongs to another state, a token without an end, or a token meant for another party, so those are checked here.

No cookie is used, since browsers block them in frames. The state stays in the store, and serves once. A cookie would
stop somebody from passing their own launch to another person, but they could as well pass the link that it ends in.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import parse_qs, urlsplit

import jwt
from pylti1p3.exception import LtiException, LtiInvalidNonceException, LtiKeyException
from pylti1p3.registration import TKeySet
from pylti1p3.session import SessionService

from grader.lms.lti.adapters import KnownState, LaunchStep, LoginStep, LtiRequest, OnePlatform
from grader.lms.lti.claims import Launch, LaunchRefused, read_launch
from grader.lms.lti.model import Platform
from grader.lms.lti.store import LtiStore
from grader.lms.lti.tool import PlatformSession, registration
from grader.messages import clipped, message

_LOGIN_LASTS = timedelta(minutes=10)
_KEYS_LAST = timedelta(minutes=10)
_CLOCKS_DIFFER = 60
"""Seconds by which the platform's clock may be off."""

_key_sets: dict[str, tuple[datetime, TKeySet]] = {}
"""By their address. A whole class may launch within a minute."""


@dataclass(frozen=True)
class _Login:
    platform: int
    nonce: str


def begin_login(store: LtiStore, fields: Mapping[str, str], launch_url: str, now: datetime) -> str:
    """The platform's address, to which the browser goes next."""
    platform = _platform_of(store, fields)
    if not fields.get("login_hint"):
        raise LaunchRefused(message("lti.not_from_lms"))
    request = LtiRequest(fields)
    config = OnePlatform(platform, registration(store, platform))
    login = LoginStep(request, config, session_service=SessionService(request), cookie_service=KnownState(""))
    url = login.redirect(launch_url)
    sent = parse_qs(urlsplit(url).query)
    store.keep_ticket(sent["state"][-1], _Login(platform.id, sent["nonce"][-1]), now, now + _LOGIN_LASTS)
    return url


def _platform_of(store: LtiStore, fields: Mapping[str, str]) -> Platform:
    """A platform need not send its client id. Then the deployment must tell it from others with the same issuer."""
    issuer, client = fields.get("iss", ""), fields.get("client_id", "")
    if not issuer:
        raise LaunchRefused(message("lti.not_from_lms"))
    fits = [each for each in store.platforms() if each.issuer == issuer and client in ("", each.client_id)]
    if len(fits) > 1:
        deployment = fields.get("lti_deployment_id") or fields.get("deployment_id")
        fits = [each for each in fits if deployment in each.deployments]
    if len(fits) != 1:
        raise LaunchRefused(message("lti.unknown_platform", issuer=clipped(issuer, 100), client=clipped(client) or "–"))
    return fits[0]


def checked_launch(store: LtiStore, fields: Mapping[str, str], now: datetime) -> Launch:
    login = store.take_ticket(fields.get("state", ""), _Login, now)
    if not login or not (platform := store.platform(login.platform)):
        raise LaunchRefused(message("lti.used"))
    if said := fields.get("error"):
        raise LaunchRefused(message("lti.platform_said", cause=clipped(fields.get("error_description") or said, 200)))
    try:
        claims = _signed_claims(store, platform, login, fields, now)
    except LtiInvalidNonceException:
        raise LaunchRefused(message("lti.used")) from None
    except (LtiException, jwt.InvalidTokenError, ValueError, TypeError, LookupError, AttributeError) as error:
        # The library takes a token apart before it checks the signature, and trips over one of another shape.
        if isinstance(error.__cause__, jwt.InvalidSignatureError) or isinstance(error, LtiKeyException):
            raise LaunchRefused(message("lti.wrongly_signed")) from None
        raise LaunchRefused(message("lti.malformed", cause=clipped(str(error), 150))) from None
    _check_times(claims, now)
    audience = claims["aud"] if isinstance(claims["aud"], list) else [claims["aud"]]
    if claims.get("azp", platform.client_id if len(audience) == 1 else None) != platform.client_id:
        raise LaunchRefused(message("lti.other_audience"))
    return read_launch(claims, platform)


def _signed_claims(
    store: LtiStore, platform: Platform, login: _Login, fields: Mapping[str, str], now: datetime
) -> Mapping[str, Any]:
    header = jwt.get_unverified_header(fields.get("id_token", ""))
    if header.get("alg") not in ("RS256", "RS384", "RS512"):
        raise LaunchRefused(message("lti.wrongly_signed"))
    request, own = LtiRequest(fields), registration(store, platform)
    session = SessionService(request)
    session.save_nonce(login.nonce)
    with PlatformSession(platform) as calls:
        launch = LaunchStep(
            request,
            OnePlatform(platform, own),
            session_service=session,
            cookie_service=KnownState(fields["state"]),
            requests_session=calls,
        )
        own.set_key_set(_key_set(launch, platform, header.get("kid"), now))
    # The library allows no difference between the two clocks, so `_check_times` does this.
    launch.set_jwt_verify_options({"verify_aud": False, "verify_exp": False, "verify_iat": False, "verify_nbf": False})
    return launch.validate().get_launch_data()


def _key_set(launch: LaunchStep, platform: Platform, key_id: object, now: datetime) -> TKeySet:
    """Fetched again when a token names a key that is not in it, as platforms change their keys."""
    if kept := _key_sets.get(platform.keys_url):
        fetched, keys = kept
        if abs(now - fetched) < _KEYS_LAST and any(key.get("kid") == key_id for key in keys["keys"]):
            return keys
    try:
        keys = launch.fetch_public_key(platform.keys_url)
        is_sound = all(isinstance(key, dict) for key in keys["keys"])
    except (LtiKeyException, TypeError, KeyError):
        is_sound = False
    if not is_sound:
        raise LaunchRefused(message("lti.no_keys", address=platform.keys_url))
    _key_sets[platform.keys_url] = now, keys
    return keys


def _check_times(claims: Mapping[str, Any], now: datetime) -> None:
    made, end, start = claims.get("iat"), claims.get("exp"), claims.get("nbf", 0)
    if not (isinstance(made, int | float) and isinstance(end, int | float) and isinstance(start, int | float)):
        raise LaunchRefused(message("lti.malformed", cause="iat, exp"))
    if not now.timestamp() - _CLOCKS_DIFFER < end:
        raise LaunchRefused(message("lti.expired"))
    if max(made, start) > now.timestamp() + _CLOCKS_DIFFER:
        raise LaunchRefused(message("lti.from_the_future"))

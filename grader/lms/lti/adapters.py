"""The classes that the library leaves to its users, written without a web framework and without cookies."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pylti1p3.cookie import CookieService
from pylti1p3.deployment import Deployment
from pylti1p3.message_launch import MessageLaunch
from pylti1p3.oidc_login import OIDCLogin
from pylti1p3.redirect import Redirect
from pylti1p3.registration import Registration
from pylti1p3.request import Request
from pylti1p3.session import SessionService
from pylti1p3.tool_config.abstract import ToolConfAbstract

from grader.lms.lti.claims import LaunchRefused
from grader.lms.lti.model import Platform
from grader.messages import clipped, message


class LtiRequest(Request):
    """Its session lasts for this request alone."""

    def __init__(self, fields: Mapping[str, str]) -> None:
        self.fields = fields
        self.own_session: dict[str, Any] = {}

    @property
    def session(self) -> dict[str, Any]:
        return self.own_session

    def is_secure(self) -> bool:
        return True

    def get_param(self, key: str) -> str:
        return self.fields.get(key, "")


@dataclass(frozen=True)
class KnownState(CookieService):
    """Answers in place of the cookie, with the state that the store gave up."""

    state: str

    def get_cookie(self, name: str) -> str | None:
        return self.state

    def set_cookie(self, name: str, value: str | int, exp: int | None = None) -> None:
        pass


@dataclass(frozen=True)
class OnePlatform(ToolConfAbstract[LtiRequest]):
    """Knows only the platform with which the login began."""

    platform: Platform
    registration: Registration

    def check_iss_has_one_client(self, iss: str) -> bool:
        return False

    def find_registration_by_params(self, iss: str, client_id: str, *args: Any, **kwargs: Any) -> Registration:
        if iss != self.platform.issuer:
            raise LaunchRefused(message("lti.other_issuer"))
        if client_id and client_id != self.platform.client_id:
            raise LaunchRefused(message("lti.other_audience"))
        return self.registration

    def find_deployment_by_params(
        self, iss: str, deployment_id: str, client_id: str, *args: Any, **kwargs: Any
    ) -> Deployment:
        if str(deployment_id) not in self.platform.deployments:
            raise LaunchRefused(message("lti.unknown_deployment", deployment=clipped(str(deployment_id), 100)))
        return Deployment().set_deployment_id(deployment_id)

    def find_registration_by_issuer(self, iss: str, *args: Any, **kwargs: Any) -> Registration:
        raise NotImplementedError

    def find_deployment(self, iss: str, deployment_id: str) -> Deployment:
        raise NotImplementedError


@dataclass
class _Onward(Redirect[str]):
    url: str

    def do_redirect(self) -> str:
        return self.url

    do_js_redirect = get_redirect_url = do_redirect

    def set_redirect_url(self, location: str) -> None:
        self.url = location


class LoginStep(OIDCLogin[LtiRequest, OnePlatform, SessionService, KnownState, str]):
    def get_redirect(self, url: str) -> _Onward:
        return _Onward(url)


class LaunchStep(MessageLaunch[LtiRequest, OnePlatform, SessionService, KnownState]):
    def __init__(self, request: LtiRequest, *services: Any, **settings: Any) -> None:
        self.request = request
        super().__init__(request, *services, **settings)

    def _get_request_param(self, key: str) -> str:
        """Abstract in the library, in spite of its name."""
        return self.request.get_param(key)

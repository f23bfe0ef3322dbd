"""The platform's services: a course's people (NRPS), and grades sent back (AGS)."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.names_roles import NamesRolesProvisioningService
from pylti1p3.service_connector import ServiceConnector

from grader.lms.lti.model import SCORE_SCOPE, TEST_USER, LmsUser, Placement, Platform, filled, has_course_role
from grader.lms.lti.outbox import FaultKind, Score, ServiceFault
from grader.lms.lti.store import LtiStore
from grader.lms.lti.tool import ForeignAddress, PlatformSession, registration
from grader.messages import clipped

_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
_MOST_PAGES = 400
_BY_STATUS: dict[int, FaultKind] = {
    401: "not_admitted",
    403: "forbidden",
    404: "gone",
    408: "failing",
    409: "newer",
    410: "gone",
    429: "failing",
}


class ServiceError(Exception):
    def __init__(self, fault: ServiceFault) -> None:
        super().__init__(fault)
        self.fault = fault


@dataclass(frozen=True)
class CoursePeople:
    learners: tuple[LmsUser, ...]
    others: int
    """Teachers, test students, and those who have left."""


class _Connector(ServiceConnector):
    """The library leaves its two cache methods abstract. Its `scope_key` is the same for all hosted Canvases.

    So each connector keeps its own tokens.
    """

    def __init__(self, store: LtiStore, platform: Platform, session: requests.Session) -> None:
        super().__init__(registration(store, platform), session)
        self.tokens: dict[str, str] = {}

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        return self.tokens.get(scope_key)

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self.tokens[scope_key] = access_token

    def get_access_token(self, scopes: Any) -> str:
        try:
            token = super().get_access_token(scopes)
        except LtiServiceException as error:
            kind: FaultKind = "not_admitted" if 400 <= error.response.status_code < 500 else "unreachable"
            raise ServiceError(ServiceFault(kind, _reply(error.response))) from None
        except (KeyError, TypeError):
            token = ""
        if not (isinstance(token, str) and token and token.isascii()):
            raise ServiceError(ServiceFault("not_admitted"))
        return token

    def make_service_request(self, *args: Any, **settings: Any) -> Any:
        """A token may run out at any time, so a refused one is replaced once."""
        try:
            return super().make_service_request(*args, **settings)
        except LtiServiceException as error:
            if error.response.status_code != 401:
                raise
        self.tokens.clear()
        return super().make_service_request(*args, **settings)


class CourseServices:
    """For one round of calls about one placement. Each method raises `ServiceError`."""

    def __init__(self, store: LtiStore, platform: Platform, placement: Placement) -> None:
        self.placement = placement
        self.session = PlatformSession(platform)
        self.session.hooks["response"].append(_refuse_redirect)
        self.connector = _Connector(store, platform, self.session)

    def close(self) -> None:
        self.session.close()

    def put_score(self, user: str, score: Score, timestamp: datetime, *, is_new_work: bool) -> None:
        with _faults():
            try:
                self._post(user, score, timestamp, is_new_work)
            except LtiServiceException as error:
                # Canvas takes no new submission once its own count of attempts is used up, but it takes the grade.
                if not is_new_work or error.response.status_code != 422:
                    raise
                self._post(user, score, timestamp, False)

    def _post(self, user: str, score: Score, timestamp: datetime, is_new_work: bool) -> None:
        # Any other progress would erase the grade.
        grade = Grade().set_activity_progress("Completed").set_grading_progress("FullyGraded")
        grade.set_user_id(user).set_score_given(score.given).set_score_maximum(score.maximum)
        grade.set_timestamp(timestamp.isoformat(timespec="milliseconds"))
        grade.set_extra_claims({_CANVAS_SUBMISSION: {"new_submission": is_new_work}})
        if score.submitted:
            grade.set_submitted_at(score.submitted.isoformat(timespec="milliseconds"))
        if score.comment:
            grade.set_comment(score.comment)
        service = AssignmentsGradesService(
            self.connector, {"scope": [SCORE_SCOPE], "lineitem": self.placement.line_item}
        )
        service.put_grade(grade)

    def people(self) -> CoursePeople:
        """All of the pages, or an error."""
        service = NamesRolesProvisioningService(self.connector, {"context_memberships_url": self.placement.roster_url})
        members: dict[str, dict[str, Any]] = {}
        url: str | None = self.placement.roster_url
        for _ in range(_MOST_PAGES):
            with _faults():
                page = service.get_nrps_data(url)
            members |= {filled(member.get("user_id")): member for member in _members(page["body"])}
            if not (url := page["next_page_url"]):
                learners = tuple(_user(member) for user, member in members.items() if user and _is_learner(member))
                return CoursePeople(learners, len(members) - len(learners))
        raise ServiceError(ServiceFault("failing"))


def _members(body: object) -> list[dict[str, Any]]:
    members = body.get("members") if isinstance(body, dict) else None
    if not isinstance(members, list) or not all(isinstance(member, dict) for member in members):
        raise ServiceError(ServiceFault("failing"))
    return members


def _is_learner(member: dict[str, Any]) -> bool:
    listed = member.get("roles")
    roles = tuple(map(filled, listed)) if isinstance(listed, list) else ()
    is_active = (filled(member.get("status")) or "Active") == "Active"
    return is_active and has_course_role(roles, "Learner") and TEST_USER not in roles


def _user(member: dict[str, Any]) -> LmsUser:
    name = filled(member.get("name")) or f"{filled(member.get('given_name'))} {filled(member.get('family_name'))}"
    email, number = filled(member.get("email")), filled(member.get("lis_person_sourcedid"))
    return LmsUser(filled(member["user_id"]), name.strip(), email, number)


def _refuse_redirect(response: requests.Response, **settings: Any) -> None:
    """A POST that is redirected arrives as a GET, and the page that answers it would pass for a receipt."""
    if response.is_redirect and response.request.method == "POST" and response.status_code not in (307, 308):
        raise ServiceError(ServiceFault("failing", _reply(response)))


@contextmanager
def _faults() -> Iterator[None]:
    try:
        yield
    except LtiServiceException as error:
        status = error.response.status_code
        kind = _BY_STATUS.get(status, "failing" if status >= 500 else "refused")
        # Canvas says that it is asked too often with a 403.
        if status == 403 and "rate limit" in error.response.text.lower():
            kind = "failing"
        raise ServiceError(ServiceFault(kind, _reply(error.response))) from None
    except ForeignAddress:
        raise ServiceError(ServiceFault("foreign")) from None
    except requests.JSONDecodeError:
        # Such as a page that says the site is under maintenance.
        raise ServiceError(ServiceFault("failing")) from None
    except requests.RequestException:
        raise ServiceError(ServiceFault("unreachable")) from None


def _reply(response: requests.Response) -> str:
    """Canvas explains in `errors.message`, Moodle in `reason`, and a token service in `error`."""
    words: object = None
    with suppress(requests.JSONDecodeError):
        words = response.json()
    for name in ("errors", "message", "reason", "error_description", "error"):
        if isinstance(words, list) and words:
            words = words[0]
        if isinstance(words, dict):
            words = words.get(name, words)
    # Moodle goes on to quote the whole request.
    said = (filled(words) or filled(response.reason)).partition("{")[0]
    return clipped(f"{response.status_code} {said}".strip(), 200)

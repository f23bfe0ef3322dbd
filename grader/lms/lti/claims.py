"""What a launch says, once it has been checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from grader.errors import InputError
from grader.lms.lti.model import TEST_USER, Grant, LmsCourse, LmsUser, Placement, Platform, filled, has_course_role
from grader.messages import message

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"

# The names of the custom parameters that the tool puts in its links.
HOMEWORK = "homework"
PRACTICE = "practice"
CANVAS_ID = "canvas_user_id"
ALL_TOPICS = "all"


class LaunchRefused(InputError):
    """The launch is not to be trusted, or this user may not do what it asks."""


@dataclass(frozen=True)
class Launch:
    course: LmsCourse
    course_title: str
    user: LmsUser
    is_instructor: bool
    is_learner: bool
    locale: str = ""
    homework: str = ""
    """The token of a grant."""
    practice: str = ""
    """A topic, or `ALL_TOPICS`."""
    resource_link: str = ""
    title: str = ""
    line_item: str = ""
    line_items: str = ""
    roster_url: str = ""
    scopes: tuple[str, ...] = ()
    linking: dict[str, Any] = field(default_factory=dict)
    """The platform's settings, if it asks what a new link shall open."""

    def placement(self, grant: Grant) -> Placement:
        return Placement(
            self.course.platform,
            self.course.deployment,
            self.course.context,
            self.resource_link,
            grant.folder,
            grant.handle,
            line_item=self.line_item,
            line_items=self.line_items,
            roster_url=self.roster_url,
            scopes=self.scopes,
            course_title=self.course_title,
            title=self.title,
            token=self.homework,
        )


def read_launch(claims: Mapping[str, Any], platform: Platform) -> Launch:
    context, custom = _part(claims, LTI + "context"), _part(claims, LTI + "custom")
    link, grades = _part(claims, LTI + "resource_link"), _part(claims, _GRADES)
    kind, roles = claims.get(LTI + "message_type"), _texts(claims.get(LTI + "roles"))
    if kind not in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest"):
        raise LaunchRefused(message("lti.other_message"))
    if not context.get("id"):
        raise LaunchRefused(message("lti.no_course"))
    linking = dict(_part(claims, _LINKING)) if kind == "LtiDeepLinkingRequest" else {}
    if linking and not platform.owns(back := filled(linking.get("deep_link_return_url"))):
        raise LaunchRefused(message("lti.foreign_return", address=back.partition("?")[0]))
    full_name = " ".join(filter(None, (filled(claims.get("given_name")), filled(claims.get("family_name")))))
    user = LmsUser(
        str(claims["sub"]),
        name=filled(claims.get("name")) or full_name,
        email=filled(claims.get("email")),
        number=filled(_part(claims, LTI + "lis").get("person_sourcedid")),
        canvas_id=filled(custom.get(CANVAS_ID)),
        is_test=TEST_USER in roles,
    )
    return Launch(
        LmsCourse(platform.id, str(claims[LTI + "deployment_id"]), str(context["id"])),
        filled(context.get("title")) or filled(context.get("label")),
        user,
        is_instructor=has_course_role(roles, "Instructor"),
        is_learner=has_course_role(roles, "Learner"),
        locale=filled(_part(claims, LTI + "launch_presentation").get("locale")) or filled(claims.get("locale")),
        homework=filled(custom.get(HOMEWORK)),
        practice=filled(custom.get(PRACTICE)),
        resource_link=str(link.get("id", "")),
        title=filled(link.get("title")),
        line_item=filled(grades.get("lineitem")),
        line_items=filled(grades.get("lineitems")),
        roster_url=filled(_part(claims, _ROSTER).get("context_memberships_url")),
        scopes=_texts(grades.get("scope")),
        linking=linking,
    )


def _part(claims: Mapping[str, Any], name: str) -> Mapping[str, Any]:
    """A platform that is written in PHP may send an empty list for an empty object."""
    part = claims.get(name)
    return part if isinstance(part, dict) else {}


def _texts(value: object) -> tuple[str, ...]:
    return tuple(each for each in value if isinstance(each, str)) if isinstance(value, list) else ()

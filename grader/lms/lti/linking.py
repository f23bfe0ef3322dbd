"""Deep linking: the signed reply that tells a platform what a new link shall open."""

from typing import cast

from pylti1p3.deep_link import DeepLink, TDeepLinkData
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem

from grader.lms.lti.claims import CANVAS_ID, HOMEWORK, PRACTICE, Launch
from grader.lms.lti.model import Platform
from grader.lms.lti.store import LtiStore
from grader.lms.lti.tool import registration


def homework_link(url: str, title: str, token: str, top_grade: float) -> DeepLinkResource:
    """The platform makes a column of its gradebook for it."""
    column = LineItem().set_score_maximum(top_grade).set_label(title)
    custom = {HOMEWORK: token, CANVAS_ID: "$Canvas.user.id"}
    return DeepLinkResource().set_url(url).set_title(title).set_custom_params(custom).set_lineitem(column)


def practice_link(url: str, title: str, topic: str) -> DeepLinkResource:
    return DeepLinkResource().set_url(url).set_title(title).set_custom_params({PRACTICE: topic})


def signed_reply(store: LtiStore, platform: Platform, launch: Launch, link: DeepLinkResource) -> str:
    """For the field `JWT` of a form that goes to the platform's return address."""
    reply = DeepLink(registration(store, platform), launch.course.deployment, cast(TDeepLinkData, launch.linking))
    return reply.get_response_jwt([link])

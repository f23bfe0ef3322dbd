"""What a course's instructor sees inside the LMS: the owner's code, what a link opens, and a copy's new dates.

The forms carry a ticket that stands for the instructor's launch. It shows no key, no mark and no student's name.
"""

import secrets
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from flask import Response, abort, make_response, redirect, render_template, request
from flask.typing import ResponseReturnValue

from grader.errors import InputError
from grader.exams.record import read_outline
from grader.jobs.lti.grants import follow_course_copy, grant_of, live_grants, needs_dates, redeem
from grader.jobs.lti.launch import trial_path
from grader.lms.lti.claims import ALL_TOPICS, Launch, LaunchRefused
from grader.lms.lti.model import Grant
from grader.messages import Message, message
from grader.problems.topics import topic_name
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.web.base import content_policy, language, words
from grader.web.student.lti.site import frame_origins, launch_url, lti_store, practice_topics

if TYPE_CHECKING:
    from pylti1p3.deep_link_resource import DeepLinkResource

_TICKET_LASTS = timedelta(hours=2)


@dataclass(frozen=True)
class _Visit:
    launch: Launch
    ticket: str


def welcome(launch: Launch) -> ResponseReturnValue:
    store, now = lti_store(), times.now()
    visit = _Visit(launch, secrets.token_urlsafe(24))
    store.keep_ticket(visit.ticket, launch, now, now + _TICKET_LASTS)
    if not launch.linking and not grant_of(store, launch):
        follow_course_copy(store, launch)
    return _page(visit)


def choose() -> ResponseReturnValue:
    store, form = lti_store(), request.form
    launch = store.ticket(form.get("ticket", ""), Launch, times.now())
    if not launch or not store.platform(launch.course.platform):
        raise LaunchRefused(message("lti.page_too_old"))
    visit = _Visit(launch, form["ticket"])
    if "code" in form:
        if redeem(store, launch, form["code"], times.now()):
            return _page(visit)
        return _choices(visit, message("lti.bad_code")), 400
    if "topic" in form and launch.linking:
        return _link_practice(launch, form["topic"])
    if not (grant := next((each for each in live_grants(store, launch) if each.token == form.get("homework")), None)):
        raise LaunchRefused(message("lti.not_granted"))
    if "try" in form:
        return redirect(trial_path(store, grant), 303)
    if "deadline" in form and grant.copy_of and (faults := _set_dates(grant)):
        return _homework(visit, grant, faults), 400
    if launch.linking and not needs_dates(store, grant):
        return _link_homework(launch, grant)
    return _homework(visit, grant)


def _page(visit: _Visit) -> str:
    grant = None if visit.launch.linking else grant_of(lti_store(), visit.launch)
    return _homework(visit, grant) if grant else _choices(visit)


def _choices(visit: _Visit, fault: Message | None = None) -> str:
    homeworks = [(grant, _title(grant)) for grant in live_grants(lti_store(), visit.launch)]
    faults = {"code": fault} if fault else {}
    return render_template(
        "student/lti/choose.html", visit=visit, homeworks=homeworks, topics=practice_topics(), faults=faults
    )


def _homework(visit: _Visit, grant: Grant, faults: dict[str, Message] | None = None) -> str:
    store = lti_store()
    if not visit.launch.linking:
        store.place(visit.launch.placement(grant))
    inbox = Inbox(store.workspace / grant.folder)
    terms, states = inbox.terms(), inbox.progress(times.now()).values()
    dates = {name: time for name, time in (("opens", terms.opens), ("deadline", terms.deadline)) if time}
    return render_template(
        "student/lti/homework.html",
        visit=visit,
        grant=grant,
        title=_title(grant),
        needs_dates=needs_dates(store, grant),
        zone=terms.zone,
        shown={name: times.show_time(time, terms.zone, language()) for name, time in dates.items()},
        typed=request.form if faults else {name: times.typed_time(time, terms.zone) for name, time in dates.items()},
        faults=faults or {},
        students=len(states),
        handed_in=sum(bool(state.hand_ins) for state in states),
    )


def _set_dates(grant: Grant) -> dict[str, Message]:
    """The fault of each field, or none when the dates are set."""
    inbox = Inbox(lti_store().workspace / grant.folder)
    terms = inbox.terms()
    dates: dict[str, datetime] = {}
    faults: dict[str, Message] = {}
    for name in ("opens", "deadline"):
        try:
            if text := request.form.get(name, "").strip():
                dates[name] = times.parse_time(text, terms.zone, is_start=name == "opens")
        except InputError as error:
            faults[name] = error.cause
    opens, deadline = dates.get("opens"), dates.get("deadline")
    if not deadline:
        faults.setdefault("deadline", message("lti.needed"))
    elif deadline <= max(times.now(), opens or times.now()):
        faults["deadline"] = message("lti.early_deadline")
    if not faults:
        inbox.set_terms(replace(terms, opens=opens, deadline=deadline))
    return faults


def _title(grant: Grant) -> str:
    return read_outline(lti_store().workspace / grant.folder).exam.layout.title or words("lti.untitled")


def _link_homework(launch: Launch, grant: Grant) -> Response:
    from grader.lms.lti.linking import homework_link

    top = read_outline(lti_store().workspace / grant.folder).exam.scale.top
    return _back_to_platform(launch, homework_link(launch_url(), _title(grant), grant.token, top))


def _link_practice(launch: Launch, topic: str) -> Response:
    from grader.lms.lti.linking import practice_link

    if topic and topic not in practice_topics():
        abort(400)
    title = words("lti.practice_in", topic=topic_name(topic, language())) if topic else words("practice")
    return _back_to_platform(launch, practice_link(launch_url(), title, topic or ALL_TOPICS))


def _back_to_platform(launch: Launch, link: "DeepLinkResource") -> Response:
    from grader.lms.lti.linking import signed_reply

    store = lti_store()
    platform = store.platform(launch.course.platform) or abort(404)
    reply, url = signed_reply(store, platform, launch, link), launch.linking["deep_link_return_url"]
    response = make_response(render_template("student/lti/return.html", reply=reply, url=url, title=link.get_title()))
    response.headers["Content-Security-Policy"] = content_policy(frame_origins(), sorted(platform.origins))
    return response

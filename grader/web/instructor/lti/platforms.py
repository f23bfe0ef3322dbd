"""The instructor's page of LMS connections: the tool's addresses, the platforms, and their courses' homeworks."""

from collections.abc import Mapping

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import FaultyFields
from grader.jobs.lti import grants as lti_grants
from grader.jobs.lti import platforms as lti_platforms
from grader.lms.lti import has_library
from grader.lms.lti.platforms import ENDPOINTS
from grader.lms.lti.store import LtiStore
from grader.messages import Message, message
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.web.base import whole_number
from grader.web.instructor.desk import desk

pages = Blueprint("lti_platforms", __name__)


@pages.get("/lti")
def listing() -> str:
    return _page()


@pages.post("/lti")
def change() -> ResponseReturnValue:
    store, form = LtiStore(desk().workspace.root), request.form
    try:
        match form["action"]:
            case "address":
                lti_platforms.set_address(store, form["address"])
            case "register":
                lti_platforms.register(store, form)
            case "remove":
                store.remove(whole_number("platform", 1, 10**8) or abort(400))
            case "withdraw":
                lti_grants.withdraw(store, form["folder"])
            case "offer":
                if not (folders := [desk().workspace.exam_folder(name) for name in form.getlist("homework")]):
                    return _page({"homework": message("lti.tick_one")}), 400
                return _page(code=lti_grants.offer(store, folders, times.now()))
            case _:
                abort(400)
    except FaultyFields as error:
        return _page(error.faults), 400
    return redirect(url_for(".listing"), 303)


def _page(faults: Mapping[str, Message] | None = None, code: str = "") -> str:
    workspace = desk().workspace
    store = LtiStore(workspace.root)
    address = store.address() or desk().practice_url
    return render_template(
        "instructor/lti.html",
        has_library=has_library(),
        address=store.address(),
        urls=lti_platforms.tool_addresses(address),
        platforms=store.platforms(),
        grants=store.grants(),
        homeworks=[each for each in workspace.exam_folders() if Inbox(workspace.exam_folder(each.name)).exists],
        endpoints=ENDPOINTS,
        faults=faults or {},
        code=code,
        days=lti_grants.CODE_DAYS,
    )

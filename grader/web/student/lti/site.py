"""What the LTI pages need of the students' site."""

from collections.abc import Sequence
from pathlib import Path

from flask import abort, request

from grader.errors import InputError
from grader.lms.lti.platforms import TOOL_PATHS
from grader.lms.lti.store import LtiStore
from grader.web.student.room import room


def lti_store() -> LtiStore:
    return LtiStore((room().workspace or abort(404)).root)


def frame_origins() -> list[str]:
    """The registered platforms. A damaged store must not stop the students who have ordinary links."""
    workspace = room().workspace
    try:
        return LtiStore(workspace.root).frame_origins() if workspace else []
    except InputError:
        return []


def launch_url() -> str:
    """Behind a proxy, the request does not show the address that browsers use."""
    return (lti_store().address() or request.host_url.rstrip("/")) + TOOL_PATHS["launch"]


def folder_with(handle: str) -> Path | None:
    served = room().homeworks.by_handle.get(at_any_cost=True).get(handle)
    return served.folders[0] if served and served.is_settled else None


def practice_topics() -> Sequence[str]:
    return list(room().shelf.current().topics)

"""Register a platform, and give the addresses that its administrator enters in the LMS."""

from collections.abc import Mapping
from dataclasses import replace

from grader.lms.lti import require_library
from grader.lms.lti.model import Platform
from grader.lms.lti.platforms import TOOL_PATHS, typed_address, typed_platform
from grader.lms.lti.store import LtiStore
from grader.messages import Message, message


def set_address(store: LtiStore, text: str) -> None:
    store.set_address(typed_address(text))


def register(store: LtiStore, fields: Mapping[str, str]) -> Platform:
    """A platform that is known already keeps its links and its deployments, and gains the new ones."""
    require_library()
    new = typed_platform(fields)
    same = [old for old in store.platforms() if (old.issuer, old.client_id) == (new.issuer, new.client_id)]
    deployments = dict.fromkeys(name for platform in (*same, new) for name in platform.deployments)
    return store.register(replace(new, deployments=tuple(deployments)))


def tool_addresses(address: str) -> list[tuple[Message, str]]:
    return [(message(f"lti.url_{name}"), address.rstrip("/") + path) for name, path in TOOL_PATHS.items()]

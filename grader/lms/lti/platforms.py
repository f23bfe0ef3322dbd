"""A platform from what its administrator can read off the LMS's own page."""

import ipaddress
import re
from collections.abc import Mapping
from urllib.parse import urlsplit

from grader.errors import FaultyFields
from grader.lms.lti.model import Platform, origin
from grader.messages import Message, message

ENDPOINTS = ("issuer", "login_url", "token_url", "keys_url")
TOOL_PATHS = {"launch": "/lti/launch", "login": "/lti/login", "keys": "/lti/keys"}


def typed_platform(fields: Mapping[str, str]) -> Platform:
    """From `kind`, `site`, `client_id` and `deployments`; and from any of `ENDPOINTS` that is not the usual one."""
    typed = {name: text.strip() for name, text in fields.items()}
    site, client = typed.get("site", "").rstrip("/"), typed.get("client_id", "")
    deployments = tuple(dict.fromkeys(re.findall(r"[^\s,;]+", typed.get("deployments", ""))))
    faults = {"site": address_fault(site)}
    usual = {} if faults["site"] else _usual_endpoints(typed.get("kind", ""), site)
    endpoints = {name: typed.get(name) or usual.get(name, "") for name in ENDPOINTS}
    faults |= {
        name: message("lti.needed")
        for name, value in (("client_id", client), ("deployments", deployments))
        if not value
    }
    if not faults["site"]:
        # An issuer is only a name, and is never called.
        faults["issuer"] = None if endpoints["issuer"] else message("lti.needed")
        faults |= {name: address_fault(endpoints[name], may_have_query=True) for name in ENDPOINTS[1:]}
    if found := {name: fault for name, fault in faults.items() if fault}:
        raise FaultyFields("lti", found)
    return Platform(site, client_id=client, deployments=deployments, id=0, **endpoints)


def typed_address(text: str) -> str:
    """The tool's own address. Its pages link to each other from the root, so it can have no path."""
    address = text.strip().rstrip("/")
    if fault := address_fault(address) or (message("lti.address_with_path") if urlsplit(address).path else None):
        raise FaultyFields("lti", {"address": fault})
    return origin(address)


def address_fault(address: str, may_have_query: bool = False) -> Message | None:
    if not address:
        return message("lti.needed")
    if not origin(address) or "#" in address or ("?" in address and not may_have_query):
        return message("lti.bad_address")
    parts = urlsplit(address)
    # Whoever could change the platform's keys on their way could launch as anybody.
    return None if parts.scheme == "https" or _is_loopback(parts.hostname or "") else message("lti.needs_https")


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _usual_endpoints(kind: str, site: str) -> dict[str, str]:
    if kind == "moodle":
        urls = [site, *(f"{site}/mod/lti/{page}.php" for page in ("auth", "token", "certs"))]
    elif kind == "canvas":
        is_hosted = origin(site).endswith(".instructure.com")
        stage = next((f"{name}." for name in ("beta", "test") if origin(site).endswith(f".{name}.instructure.com")), "")
        base = f"https://sso.{stage}canvaslms.com" if is_hosted else site
        paths = ("api/lti/authorize_redirect", "login/oauth2/token", "api/lti/security/jwks")
        urls = [f"https://canvas.{stage}instructure.com", *(f"{base}/{path}" for path in paths)]
    else:
        return {}
    return dict(zip(ENDPOINTS, urls, strict=True))

"""The tool as the library wants it: its key, its registration with a platform, and its way of calling one."""

import os
from functools import cache
from pathlib import Path
from typing import Any

import requests
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from pylti1p3.registration import Registration

from grader.files.atomic import locked, replacing
from grader.files.stored import stored_in
from grader.lms.lti.model import Platform
from grader.lms.lti.store import LtiStore

KEY = "private-key.pem"
_PATIENCE = 10
"""Seconds to wait for a platform."""


class ForeignAddress(requests.RequestException):
    """An address that does not belong to the registered platform. It was not called."""


class PlatformSession(requests.Session):
    """Calls only the platform's own addresses, through redirects and next pages too, and never waits for ever."""

    def __init__(self, platform: Platform) -> None:
        super().__init__()
        self.platform = platform
        self.headers["User-Agent"] = "grader"

    def send(self, request: requests.PreparedRequest, **settings: Any) -> requests.Response:
        if not self.platform.owns(request.url or ""):
            raise ForeignAddress(request.url, request=request)
        settings["timeout"] = settings.get("timeout") or _PATIENCE
        return super().send(request, **settings)


def registration(store: LtiStore, platform: Platform) -> Registration:
    private, public = key_pair(store)
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_login_url(platform.login_url)
        .set_auth_token_url(platform.token_url)
        .set_key_set_url(platform.keys_url)
        .set_tool_private_key(private)
        .set_tool_public_key(public)
    )


def public_keys(store: LtiStore) -> dict[str, Any]:
    return {"keys": [Registration.get_jwk(key_pair(store)[1])]}


def key_pair(store: LtiStore) -> tuple[str, str]:
    """The private and the public key, as PEM. They are made at their first use."""
    path = store.folder / KEY
    if not path.is_file():
        with locked(store.folder, _PATIENCE):
            if not path.is_file():
                _write_key(path)
    with stored_in(path):
        private = path.read_text(encoding="ascii")
        return private, _public_half(private)


def _write_key(path: Path) -> None:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    pem = key.private_bytes(serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    with replacing(path) as temporary, open(temporary, "wb", opener=_for_owner) as file:
        file.write(pem)


def _for_owner(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


@cache
def _public_half(private: str) -> str:
    key = serialization.load_pem_private_key(private.encode(), None).public_key()
    return key.public_bytes(serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo).decode()

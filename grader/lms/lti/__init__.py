"""LTI 1.3. `model`, `platforms` and `store` need no library; import the rest only after `require_library`."""

from importlib.util import find_spec

from grader.errors import InputError
from grader.messages import message


def has_library() -> bool:
    return find_spec("pylti1p3") is not None


def require_library() -> None:
    if not has_library():
        raise InputError(message("lti.not_installed"))

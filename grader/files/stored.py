"""JSON files that grader wrote itself, each with the version of its format."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from grader.errors import InputError, Place
from grader.messages import message


@contextmanager
def stored_in(path: Path) -> Iterator[None]:
    """Report whatever goes wrong while a stored file is taken apart as damage to that file."""
    try:
        yield
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(
            message("writing.damaged", cause=f"{type(error).__name__}: {error}"[:120]), Place(path)
        ) from None


def read_stored(path: Path, supported: int) -> dict[str, Any]:
    with stored_in(path):
        data: dict[str, Any] = json.loads(path.read_text(encoding="utf-8-sig"))
        if data["format"] > supported:
            raise InputError(message("yaml.newer_format", found=data["format"], supported=supported), Place(path))
    return data

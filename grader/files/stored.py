"""JSON files that grader wrote itself, each with the version of its format."""

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar
from zipfile import BadZipFile

import msgspec

from grader.errors import InputError, Place
from grader.files.text import cannot_open
from grader.messages import message

_Stored = TypeVar("_Stored")
_DAMAGE = (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError, ArithmeticError, BadZipFile)


@contextmanager
def stored_in(path: Path, remedy: str = "writing.restore") -> Iterator[None]:
    """Report whatever goes wrong while a stored file is taken apart as damage to that file."""
    try:
        yield
    except PermissionError as error:
        # Another program holds the file, which is no reason to restore or delete it.
        cause = message("reading_files.folder") if path.is_dir() else cannot_open(error)
        raise InputError(cause, Place(path)) from None
    except _DAMAGE as error:
        raise InputError(
            message("writing.damaged", cause=f"{type(error).__name__}: {error}"[:120], remedy=message(remedy)),
            Place(path),
        ) from None


class NewerFormat(InputError):
    """The file is not damaged, so it must be neither passed over nor written anew."""


def refuse_newer(path: Path, found: int, supported: int) -> None:
    if found > supported:
        raise NewerFormat(message("yaml.newer_format", found=found, supported=supported), Place(path))


class _Versioned(msgspec.Struct):
    format: int


def read_stored(path: Path, supported: int, kind: type[_Stored], remedy: str = "writing.restore") -> _Stored:
    """The file as that type, checked. One of a newer format is refused as such, whatever it holds."""
    with stored_in(path, remedy):
        data = path.read_bytes().removeprefix(codecs.BOM_UTF8)
        refuse_newer(path, msgspec.json.decode(data, type=_Versioned).format, supported)
        return msgspec.json.decode(data, type=kind)

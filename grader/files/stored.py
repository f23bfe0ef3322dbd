"""JSON files that grader wrote itself, each with the version of its format."""

import json
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import is_dataclass
from pathlib import Path
from types import UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from grader.errors import InputError, Place
from grader.messages import message

_Stored = TypeVar("_Stored")


@contextmanager
def stored_in(path: Path, remedy: str = "writing.restore") -> Iterator[None]:
    """Report whatever goes wrong while a stored file is taken apart as damage to that file."""
    try:
        yield
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError, ArithmeticError) as error:
        raise InputError(
            message("writing.damaged", cause=f"{type(error).__name__}: {error}"[:120], remedy=message(remedy)),
            Place(path),
        ) from None


def read_stored(path: Path, supported: int, remedy: str = "writing.restore") -> dict[str, Any]:
    with stored_in(path, remedy):
        return _supported(path.read_text(encoding="utf-8-sig"), supported, path)


def read_listing(path: Path, supported: int, name: str) -> tuple[dict[str, Any], Iterator[Any]]:
    """A stored file that ends in the long list `name`, and that list's items. For `stored_in`.

    Where they still stand one a line, as they were written, they are parsed one at a time: quicker, and far smaller.
    """
    with path.open("rb") as file:
        lines = file.readlines()
    if lines[-1:] == [b"]}\n"] and lines[0].endswith(b'"%b": [\n' % name.encode()):
        head, *items, _ = lines
        if all(line[:1] == b"{" and line.endswith(b"},\n") for line in items[:-1]):
            data = _supported(head.decode("utf-8-sig") + "]}", supported, path)
            return data, (_DECODER.decode(line.decode().removesuffix(",\n")) for line in items)
    data = read_stored(path, supported)
    return data, iter(data[name])


def _supported(text: str, supported: int, path: Path) -> dict[str, Any]:
    data: dict[str, Any] = _DECODER.decode(text)
    if data["format"] > supported:
        raise InputError(message("yaml.newer_format", found=data["format"], supported=supported), Place(path))
    return data


def _no_number(name: str) -> None:
    raise ValueError(name)


_DECODER = json.JSONDecoder(parse_constant=_no_number)


def typed(stored: _Stored) -> _Stored:
    """A dataclass made from stored data, once each field is seen to have its declared type. For `stored_in`."""
    for name, hint in get_type_hints(type(stored)).items():
        if not _is(getattr(stored, name), hint):
            raise TypeError(name)
    return stored


def _is(value: Any, hint: Any) -> bool:
    origin, parts = get_origin(hint), get_args(hint)
    if origin is Literal:
        return value in parts
    if origin in (Union, UnionType):
        return any(_is(value, part) for part in parts)
    if origin is tuple:
        return isinstance(value, tuple) and all(_is(item, parts[0]) for item in value)
    if origin is Mapping:
        return isinstance(value, Mapping) and all(_is(item, parts[1]) for item in value.values())
    if hint is float:
        return type(value) in (int, float) and math.isfinite(value)
    return isinstance(value, hint) and (not is_dataclass(value) or typed(value) is value)


def texts(*values: Any) -> None:
    """Raise unless all are text; quick enough for each student of a large class. For `stored_in`."""
    "".join(values)

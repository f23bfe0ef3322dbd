"""A YAML file's fields as plain data. The file may be faulty, so nothing here relies on their shape."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.errors import InputError, Place
from grader.files.yamlfile import Node, parse_yaml

Fields = dict[str, Any]
Route = tuple[str | int, ...]
"""The keys and the positions that lead to a value of the file."""


@dataclass(frozen=True)
class _OnRoute(Place):
    route: Route = ()


def fields_in(text: str, file: str = "") -> Fields:
    return {key: node.plain() for key, node in parse_yaml(text, file).mapping().items()}


def as_list(value: Any) -> list[Any]:
    """A single value counts as a list of one."""
    return value if isinstance(value, list) else [value] if value else []


def as_fields(value: Any, short: str) -> Fields:
    """Of what may be written as its field `short` alone, as a step may be by its formula."""
    return value if isinstance(value, dict) else {short: value}


def as_flag(value: Any) -> bool | None:
    """None if it is neither yes nor no."""
    with suppress(InputError):
        return Node.of(value, Place("")).flag()
    return None


def section(fields: Mapping[str, Any], key: str) -> Fields:
    """A copy of the fields below a key."""
    return dict(fields[key]) if isinstance(fields.get(key), dict) else {}


def put(fields: Fields, key: str, value: Any) -> None:
    """An empty value removes its field."""
    if value:
        fields[key] = value
    else:
        fields.pop(key, None)


def without_empty(fields: Mapping[str, Any]) -> Fields:
    return {key: value for key, value in fields.items() if value}


def placed_node(data: Any, place_of: Callable[[Route], Place], left_out: Collection[Route] = ()) -> Node:
    """Each value gets a place of its own, so that a fault can be put beside the control that it came from."""

    def node(value: Any, route: Route, name: str) -> Node:
        if isinstance(value, dict):
            keys = (key for key in value if (*route, key) not in left_out)
            return Node({key: node(value[key], (*route, key), key) for key in keys}, place_of(route), name)
        if isinstance(value, list):
            positions = (at for at in range(len(value)) if (*route, at) not in left_out)
            return Node([node(value[at], (*route, at), name) for at in positions], place_of(route), name)
        return Node.of(value, place_of(route), name)

    return node(data, (), "")


def routed_node(data: Any, file: Path, left_out: Collection[Route] = ()) -> Node:
    """`route_of` tells which value a fault in it is about."""
    return placed_node(data, lambda route: _OnRoute(file, route=route), left_out)


def route_of(error: InputError) -> Route:
    return error.place.route if isinstance(error.place, _OnRoute) else ()

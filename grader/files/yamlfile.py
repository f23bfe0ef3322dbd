"""YAML files read as text with line numbers.

YAML's own typing turns ``no`` into false, ``0012345`` into an octal number and ``1:30`` into 90. Here every scalar
stays text until the field that holds it asks for a number or a yes/no.
"""

import math
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml

from grader.errors import InputError, Place, suggest
from grader.files.yaml_traps import without_traps
from grader.messages import message

MAX_DEPTH = 30
MAX_NODES = 200_000
"""Counted with aliases expanded."""
NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_FLAGS = {"true": True, "yes": True, "on": True, "ναι": True, "false": False, "no": False, "off": False, "όχι": False}
_LAYOUT_SPACE = re.compile(r"^[- \u00a0]+|[:,\[{][ \u00a0]+", re.MULTILINE)
_NOTHING = ("~", "null", "Null", "NULL")
_Word = TypeVar("_Word", bound=str)


@dataclass(frozen=True)
class Node:
    """A value in a file: text, a list or a mapping. An absent value is empty text."""

    value: "str | list[Node] | dict[str, Node]"
    place: Place
    name: str = ""
    """The key that it stands under."""

    @classmethod
    def of(cls, data: Any, place: Place, name: str = "") -> "Node":
        """Wrap plain data, such as a definition kept in JSON."""
        if isinstance(data, dict):
            return cls({str(key): cls.of(item, place, str(key)) for key, item in data.items()}, place, name)
        if isinstance(data, list | tuple):
            return cls([cls.of(item, place, name) for item in data], place, name)
        return cls("" if data is None else str(data), place, name)

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value

    def fault(self, key: str, /, **fields: object) -> InputError:
        return InputError(message(key, **{"field": self.name, **fields}), self.place)

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.fault("yaml.needs_text")
        return self.value.strip()

    def is_number(self) -> bool:
        return isinstance(self.value, str) and NUMBER.fullmatch(self.value.strip()) is not None

    def number(self, least: float = -1e100, most: float = 1e100) -> float:
        if not self.is_number() or not math.isfinite(value := float(self.text())):
            raise self.fault("yaml.needs_number", found=self.plain())
        if value < least:
            raise self.fault("yaml.too_small", found=self.value, least=f"{least:g}")
        if value > most:
            raise self.fault("yaml.too_large", found=self.value, most=f"{most:g}")
        return value

    def whole(self, least: int, most: int) -> int:
        value = self.number(least, most)
        if not value.is_integer():
            raise self.fault("yaml.needs_whole", found=self.value)
        return int(value)

    def flag(self) -> bool:
        if (flag := _FLAGS.get(self.text().lower())) is None:
            raise self.fault("yaml.needs_flag", found=self.value)
        return flag

    def one_of(self, words: Collection[_Word]) -> _Word:
        for word in words:
            if word == self.text():
                return word
        raise self.fault("yaml.unknown_value", found=self.value, remedy=suggest(self.text(), words))

    def items(self) -> "list[Node]":
        """A list; a single value counts as a list of one."""
        return self.value if isinstance(self.value, list) else [self] if self.value else []

    def mapping(self) -> "dict[str, Node]":
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.fault("yaml.needs_mapping" if self.name else "yaml.needs_fields")
        return self.value

    def fields(self, known: Collection[str], required: Collection[str] = ()) -> "dict[str, Node]":
        """A mapping that has the required fields and no unknown one."""
        fields = self.mapping()
        for key, node in fields.items():
            if key not in known:
                cut_at_comma = node.value == "" and node.place.line == self.place.line
                remedy = message("yaml.quote_commas") if cut_at_comma else suggest(key, known)
                raise node.fault("yaml.unknown_field", remedy=remedy)
        for key in required:
            if key not in fields:
                raise self.fault("yaml.missing_field", missing=key)
        return fields

    def check_format(self, supported: int) -> None:
        """Refuse a file whose `format` field is from a later release."""
        if (version := self.mapping().get("format")) and version.whole(1, 10**6) > supported:
            raise version.fault("yaml.newer_format", found=version.value, supported=supported)


def read_yaml(path: Path) -> Node:
    from grader.files.text import read_text

    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str, refuse_traps: bool = True) -> Node:
    """Text that is pasted from a web page or a word processor may have no-break spaces where YAML needs spaces."""
    if "\u00a0" in text:
        with suppress(InputError):
            return _parsed(_LAYOUT_SPACE.sub(lambda gap: gap[0].replace("\u00a0", " "), text), file, refuse_traps)
    return _parsed(text, file, refuse_traps)


def _parsed(text: str, file: str, refuse_traps: bool) -> Node:
    try:
        text = text.removeprefix("\ufeff")
        events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return _Builder(without_traps(events, text, file) if refuse_traps else events, file).document()
    except yaml.MarkedYAMLError as error:
        # A bracket that is never closed is noticed lines later, so the place is where it opens.
        start = error.context_mark
        mark = start if start and text[start.index :].startswith(("[", "{")) else error.problem_mark
        cause = message("yaml.syntax", problem=error.problem)
        raise InputError(cause, Place(file, mark.line + 1 if mark else None)) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(message("yaml.syntax", problem=str(error).splitlines()[0]), Place(file)) from None


class _Builder:
    """Builds nodes from the parser's events, which lets it stop at a limit before the damage is done."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events, self.file = events, file
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.size = self.deepest = 0

    def document(self) -> Node:
        roots = [self.node(event, "", None, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        roots = [root for root in roots if root.value != ""]
        if len(roots) > 1:
            raise roots[1].fault("yaml.two_documents")
        return roots[0] if roots else Node("", Place(self.file, 1))

    def node(self, event: Any, name: str, place: Place | None, depth: int) -> Node:
        place = place or Place(self.file, event.start_mark.line + 1)
        before, outer, self.deepest = self.size, self.deepest, depth
        value: str | list[Node] | dict[str, Node]
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(message("yaml.unknown_alias", alias=event.anchor), place)
            target, size, height = self.anchors[event.anchor or ""]
            self.grow(size, depth + height, place)
            value = target.value
        elif isinstance(event, yaml.ScalarEvent):
            self.grow(1 + len(event.value) // 100, depth, place)
            value = "" if name and not event.style and event.value in _NOTHING else event.value
        else:
            self.grow(1, depth, place)
            children = self.children()
            if isinstance(event, yaml.SequenceStartEvent):
                value = [self.node(child, name, None, depth + 1) for child in children]
            else:
                value = self.mapping(children, depth + 1)
        node = Node(value, place, name)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - before, self.deepest - depth)
        self.deepest = max(outer, self.deepest)
        return node

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, children: Iterator[Any], depth: int) -> dict[str, Node]:
        own: dict[str, Node] = {}
        for event in children:
            key = self.node(event, "", None, depth)
            if not isinstance(key.value, str):
                raise key.fault("yaml.quote_braces")
            if key.value in own:
                raise key.fault("yaml.repeated", field=key.value, line=own[key.value].place.line)
            own[key.value] = self.node(next(self.events), key.value, key.place, depth)
        merged = own.pop("<<").items() if "<<" in own else []
        return {key: node for base in reversed(merged) for key, node in base.mapping().items()} | own

    def grow(self, size: int, depth: int, place: Place) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if self.size > MAX_NODES or depth > MAX_DEPTH:
            raise InputError(message("yaml.too_big", nodes=MAX_NODES, depth=MAX_DEPTH), place)

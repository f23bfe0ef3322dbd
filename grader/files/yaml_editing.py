"""Change values inside YAML text, and leave every other character where it is: the layout and the comments."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

import yaml

Edit = tuple[int, int, str]
"""The text that takes the place of the characters from one index to another."""


class TextDumper(yaml.SafeDumper):
    """Our files are read as text, so 20 and yes need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012

    def ignore_aliases(self, data: Any) -> bool:
        return True


def yaml_text(data: Any) -> str:
    return yaml.dump(data, Dumper=TextDumper, allow_unicode=True, sort_keys=False, width=120)


def patched(text: str, node: yaml.Node, old: Any, new: Any) -> str:
    """`node` is the part of `text` that holds `old`. Anchors defeat this, so read the result back."""
    text = text if text.endswith("\n") else text + "\n"
    # From the end, so that the indices hold. Two insertions at one place keep their order.
    for start, end, words in sorted(_edits(text, node, old, new), key=lambda edit: edit[:2])[::-1]:
        text = text[:start] + words + text[end:]
    return text


def _edits(text: str, node: yaml.Node, old: Any, new: Any) -> Iterator[Edit]:
    if old == new:
        return
    if isinstance(node, yaml.MappingNode) and _is_block(node) and isinstance(new, dict):
        yield from _mapping_edits(text, node, old, new)
    elif isinstance(node, yaml.SequenceNode) and _is_block(node) and isinstance(new, list):
        yield from _sequence_edits(text, node, old, new)
    else:
        start, end = node.start_mark.index, _end(node)
        # A text below > or | ends with its line break, which must stay.
        end = start + len(text[start:end].rstrip())
        yield start, end, _in_line(new) if start < end else f" {_in_line(new)}"


def _mapping_edits(text: str, node: yaml.MappingNode, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Edit]:
    for key, value in node.value:
        if key.value in new:
            yield from _edits(text, value, old[key.value], new[key.value])
        else:
            yield *_lines(text, key, value), ""
    end, indent = _lines(text, node, node)[1], " " * node.start_mark.column
    for name, value in new.items():
        if name not in old:
            yield end, end, f"{indent}{_in_line(name)}: {_in_line(value)}\n"


def _sequence_edits(text: str, node: yaml.SequenceNode, old: list[Any], new: list[Any]) -> Iterator[Edit]:
    at = _lines(text, node, node)[0]
    indent = " " * (len(text[at:]) - len(text[at:].lstrip(" ")))
    matcher = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False)
    for _, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        for before, after in zip_longest(range(old_from, old_to), range(new_from, new_to)):
            if before is None:
                yield at, at, f"{indent}- {_in_line(new[after])}\n"
                continue
            item = node.value[before]
            start, at = _lines(text, item, item)
            yield from [(start, at, "")] if after is None else _edits(text, item, old[before], new[after])


def _is_block(node: yaml.Node) -> bool:
    return isinstance(node, yaml.CollectionNode) and not node.flow_style


def _end(node: yaml.Node) -> int:
    """A block's own mark lies after the comments that follow it."""
    if not _is_block(node):
        end: int = node.end_mark.index
        return end
    return _end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])


def _lines(text: str, first: yaml.Node, last: yaml.Node) -> tuple[int, int]:
    return text.rfind("\n", 0, first.start_mark.index) + 1, text.index("\n", _end(last) - 1) + 1


def _in_line(value: Any) -> str:
    """Inside brackets, where a scalar needs the most quotes and gets no end-of-document mark."""
    text = yaml.dump(
        [value], Dumper=TextDumper, allow_unicode=True, sort_keys=False, default_flow_style=True, width=10**9
    )
    return text[1:-2]

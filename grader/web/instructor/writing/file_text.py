"""The text of a problem file. Only what the form changed is written anew, so the rest keeps its lines and comments."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import yaml

from grader.errors import InputError
from grader.files.yaml_editing import TextDumper
from grader.files.yamlfile import parse_yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
"""That of `parse_yaml`. The other one refuses a question mark between braces."""
_WIDTH = 110
_NAMED_ROWS = ("given", "steps", "mistakes")


def merged(current: Any, before: Any, after: Any, key: str = "") -> Any:
    """What the file holds, with the changes that turned the form's `before` into its `after`."""
    if _same(before, after):
        return current
    if all(isinstance(value, list) for value in (current, before, after)) and len(current) == len(before):
        return [current[before.index(item)] if item in before else item for item in after]
    if not all(isinstance(value, dict) for value in (current, before, after)):
        return after
    fields = {name: value for name, value in current.items() if name in after or name not in before}
    for name, value in after.items():
        if name not in before or not _same(before[name], value):
            fields[name] = merged(current.get(name), before.get(name), value, name)
    if key not in _NAMED_ROWS:
        return fields
    ordered = (name for name in after if name in fields)
    return {name: fields[name] for name in [next(ordered) if own in after else own for own in fields]}


def rewritten(text: str, fields: Mapping[str, Any]) -> str:
    text = text.replace("\r\n", "\n").rstrip("\n") + "\n" if text.strip() else ""
    with suppress(InputError, yaml.YAMLError):
        root = yaml.compose(text, _LOADER)
        if isinstance(root, yaml.MappingNode) and not root.flow_style:
            file = _File(text)
            edited = file.mapping(root, parse_yaml(text, "").plain(), fields, 0, len(file.lines))
            if _same(parse_yaml(edited, "").plain(), fields):
                return edited
    # Anchors tie a file's lines together, so it is written anew, below its comments.
    return _File(text).comments(0, text.count("\n"), 0) + _dumped(fields, 0)


def _same(first: Any, second: Any) -> bool:
    """The order of the steps counts too."""
    return repr(first) == repr(second)


class _File:
    def __init__(self, text: str) -> None:
        self.lines = [f"{line}\n" for line in text.split("\n")[:-1]]
        outside = list(text)
        with suppress(yaml.YAMLError):
            for token in yaml.scan(text, _LOADER):
                if isinstance(token, yaml.ScalarToken):
                    start, end = token.start_mark.index, token.end_mark.index
                    start = text.index("\n", start) if token.style in ("|", ">") else start
                    outside[start:end] = re.sub(".", "x", text[start:end])
        self.masked = "".join(outside).split("\n")
        """The lines with every value crossed out, so that each # starts a comment."""

    def comments(self, start: int, end: int, indent: int) -> str:
        return "".join(f"{' ' * indent}{line[line.index('#') :]}\n" for line in self.masked[start:end] if "#" in line)

    def above(self, line: int, limit: int) -> int:
        """Where the comments and empty lines begin that stand above a line."""
        while line > limit and self.masked[line - 1].strip()[:1] in ("", "#"):
            line -= 1
        return line

    def mapping(self, node: yaml.Node, old: Mapping[str, Any], new: Mapping[str, Any], start: int, end: int) -> str:
        indent, last = node.value[0][0].start_mark.column, self.above(end, start)
        tops = [start, *(self.above(key.start_mark.line, start) for key, _ in node.value[1:]), last]
        entries = {key.value: (key, value, tops[at], tops[at + 1]) for at, (key, value) in enumerate(node.value)}
        parts = []
        for name, value in new.items():
            if name not in entries:
                parts.append(_dumped({name: value}, indent))
                continue
            key, child, top, bottom = entries[name]
            line = key.start_mark.line
            is_block = isinstance(child, yaml.MappingNode) and not child.flow_style and child.start_mark.line > line
            if _same(old[name], value):
                parts += self.lines[top:bottom]
            elif is_block and value and isinstance(value, dict):
                parts += [*self.lines[top : line + 1], self.mapping(child, old[name], value, line + 1, bottom)]
            else:
                parts += [*self.lines[top:line], self.comments(line, bottom, indent), _dumped({name: value}, indent)]
        return "".join([*parts, *self.lines[last:end]])


class _ProblemDumper(TextDumper):
    """Short rows stand on one line, and paragraphs as they were typed."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_data(self, data: Any) -> yaml.Node:
        node: yaml.Node = super().represent_data(data)
        if isinstance(node, yaml.ScalarNode):
            node.style = "|" if "\n" in data else "'" if data in ("~", "null", "Null", "NULL") else None
        elif isinstance(node, yaml.CollectionNode):
            values = data.values() if isinstance(data, dict) else data
            is_flat = not any(isinstance(value, dict) or "\n" in value for value in values)
            node.flow_style = is_flat and len(repr(data)) < _WIDTH
        return node


def _dumped(fields: Mapping[str, Any], indent: int) -> str:
    lines: list[str] = []
    for name, value in fields.items():
        node = _ProblemDumper(None, sort_keys=False).represent_data({name: value})  # type: ignore[arg-type]
        assert isinstance(node, yaml.MappingNode)
        node.flow_style = False
        lines += yaml.serialize(node, Dumper=_ProblemDumper, allow_unicode=True, width=10**6).splitlines(keepends=True)
    return "".join(" " * indent + line if line.strip() else line for line in lines)

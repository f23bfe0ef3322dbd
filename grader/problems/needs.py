"""The names that must be compiled before a given or a step, read from its fields as they are written."""

import ast
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from grader.errors import placed
from grader.files.yamlfile import Node
from grader.problems.formulas.compiler import parse
from grader.problems.formulas.spelling import as_comparison


def needs_of(name: str, fields: Mapping[str, Node], known: Collection[str], givens: Collection[str]) -> list[str]:
    """Those in its formulas, and the givens in its mistakes. Their order decides that of the problem's quantities."""
    keys = ["formula", "also", "range", "between"]
    if "one_of" in fields and isinstance(fields["one_of"].value, str):
        keys.append("one_of")
    found = [need for key in keys for need in _in_field(fields, key)]
    found += [need for need in _in_equation(fields) if need != name]
    mistakes = fields["mistakes"].mapping() if "mistakes" in fields else {}
    found += [need for mistake in mistakes.values() for need in _in_mistake(mistake) if need in givens]
    return [need for need in found if need in known]


def _in_mistake(mistake: Node) -> list[str]:
    fields = mistake.value if isinstance(mistake.value, dict) else {"formula": mistake}
    found = [need for key in ("formula", "when") if key in fields for need in _in_formula(fields[key])]
    return [*found, *_in_equation(fields), *_in_field(fields, "between")]


def _in_field(fields: Mapping[str, Node], key: str) -> Iterator[str]:
    if key in fields:
        for item in fields[key].items():
            yield from _in_formula(item)


def _in_equation(fields: Mapping[str, Node]) -> list[str]:
    equation = fields.get("solve")
    return _in_formula(replace(equation, value=as_comparison(equation.text()))) if equation else []


def _in_formula(node: Node) -> list[str]:
    with placed(node.place):
        parts = list(ast.walk(parse(node.text())))
    # A function, an engine topic or a table may share its name with a step.
    others = [part.func for part in parts if isinstance(part, ast.Call)]
    others += [part.value for part in parts if isinstance(part, ast.Attribute)]
    return [part.id for part in parts if isinstance(part, ast.Name) and part not in others]

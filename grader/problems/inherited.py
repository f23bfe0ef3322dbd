"""What a problem takes from another, by `like` or `extends`, must not break it when that other one grows.

A step's extras are its mistakes and its `also` routes. A problem is whole without them, so an inherited one that does
not fit is left out.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import Any

from grader.errors import InputError
from grader.files.yamlfile import Node
from grader.problems.build import AS_MEANT, build
from grader.problems.model import Problem
from grader.problems.names import mentioned
from grader.problems.sources import is_from_bank

_MAX_MISFITS = 20
"""Each takes a few trials to find. With more, the fault is reported instead."""


class Doubtful(Node):
    """An inherited extra with a name that may mean something else here."""


def _with_extras(step: Node, change: Callable[[Node], Node | None]) -> Node:
    """The step with each extra changed, or left out where `change` gives None."""
    if not isinstance(step.value, dict):
        return step
    fields = dict(step.value)
    for key in ("mistakes", "also"):
        if key not in fields or not fields[key].value:
            continue
        old = fields[key]
        new: dict[str, Node] | list[Node]
        if key == "mistakes":
            new = {name: kept for name, extra in old.mapping().items() if (kept := change(extra))}
        else:
            new = [kept for extra in old.items() if (kept := change(extra))]
        if not new:
            del fields[key]
        elif isinstance(new, list) and not isinstance(old.value, list):
            fields[key] = new[0]  # A single route needs no brackets.
        else:
            fields[key] = replace(old, value=new)
    return replace(step, value=fields)


def without_extras_naming(step: Node, names: Collection[str]) -> Node:
    return _with_extras(step, lambda extra: extra if mentioned(extra).isdisjoint(names) else None)


def doubting_extras_naming(step: Node, names: Collection[str]) -> Node:
    def marked(extra: Node) -> Node:
        return extra if mentioned(extra).isdisjoint(names) else Doubtful(extra.value, extra.place, extra.name)

    return _with_extras(step, marked)


def build_fitting(problem_id: str, node: Node) -> Problem:
    """Build a problem without those doubtful extras that it cannot take, such as one that names a later step."""
    try:
        return build(problem_id, node)
    except InputError as error:
        fault = error
    doubtful: list[Node] = []

    def note(extra: Node) -> Node:
        if isinstance(extra, Doubtful):
            doubtful.append(extra)
        return extra

    _with_all_extras(node, note)
    if not doubtful:
        raise fault
    left_out = doubtful
    problem = build(problem_id, _without(node, left_out))
    groups, misfits = [doubtful], 0
    while groups:
        group = groups.pop()
        taken_back = {id(extra) for extra in group}
        fewer = [extra for extra in left_out if id(extra) not in taken_back]
        try:
            problem, left_out = build(problem_id, _without(node, fewer)), fewer
        except InputError:
            if len(group) > 1:
                groups += [group[len(group) // 2 :], group[: len(group) // 2]]
            else:
                misfits += 1
        if misfits > _MAX_MISFITS:
            raise fault
    return problem


def _without(node: Node, extras: Sequence[Node]) -> Node:
    unwanted = {id(extra) for extra in extras}
    return _with_all_extras(node, lambda extra: None if id(extra) in unwanted else extra)


def _with_all_extras(node: Node, change: Callable[[Node], Node | None]) -> Node:
    fields = node.mapping()
    if "steps" not in fields:
        return node
    steps = {name: _with_extras(step, change) for name, step in fields["steps"].mapping().items()}
    return replace(node, value=fields | {"steps": replace(fields["steps"], value=steps)})


def changed_by_author(node: Node, was: Any) -> bool:
    """Whether a definition differs from an earlier one, kept as plain data, in more than what the bank supplies."""
    if is_from_bank(node) or node.plain() == was:
        return False
    if isinstance(node.value, dict) and isinstance(was, dict):
        # A field that is gone may have been the bank's, if the bank supplies others beside it.
        if was.keys() - node.value.keys() - {"format", AS_MEANT} and not any(map(is_from_bank, node.value.values())):
            return True
        return any(changed_by_author(item, was.get(key)) for key, item in node.value.items())
    if isinstance(node.value, list) and isinstance(was, list):
        own = [item for item in node.value if not is_from_bank(item)]
        if len(own) < len(node.value):
            return any(item.plain() not in was for item in own)
        return len(own) != len(was) or any(map(changed_by_author, own, was))
    return True

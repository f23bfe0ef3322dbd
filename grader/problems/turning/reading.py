"""The `find` and `knowing` of a problem's definition."""

from collections.abc import Mapping
from dataclasses import replace

from grader.errors import InputError, Place, placed, suggest
from grader.files.yamlfile import Node
from grader.messages import LANGUAGES, message
from grader.problems.draw import draw
from grader.problems.fields import chosen_answers, words
from grader.problems.model import Given, Problem
from grader.problems.quantities import Quantities
from grader.problems.text import check_texts
from grader.problems.turning.graph import turn
from grader.problems.turning.phrasing import symbol_only
from grader.problems.turning.ways import knowable, ways
from grader.problems.wording import UnstatedGivens, unstated

FIELDS = ("find", "knowing")


def forward_fields(fields: Mapping[str, Node]) -> dict[str, Node]:
    """The fields without what only makes sense once the problem is turned."""
    if "find" not in fields and "knowing" in fields:
        raise fields["knowing"].fault("turning.needs_find")
    kept = dict(fields)
    if "find" in fields and "ask" in fields and fields["find"].text() in (n.text() for n in fields["ask"].items()):
        del kept["ask"]
    if _setting_of(fields):
        givens = {name: node for name, node in fields["given"].mapping().items() if name != fields["knowing"].text()}
        kept["given"] = replace(fields["given"], value=givens)
    return kept


def turned(problem: Problem, fields: Mapping[str, Node], is_recorded: bool) -> Problem:
    """The problem as its `find` and `knowing` say. A recorded exam's was tried out when it was generated."""
    find = fields["find"].text()
    if find not in problem.givens:
        remedy = suggest(find, problem.givens)
        raise fields["find"].fault("turning.unknown_given", name=find, problem=problem.id, remedy=remedy)
    node = fields.get("knowing", fields["find"])
    with placed(node.place):
        knowing = node.text() if "knowing" in fields else _only_way(problem, find)
        if knowing not in problem.steps:
            remedy = suggest(knowing, problem.asked)
            raise InputError(message("turning.unknown_step", name=knowing, problem=problem.id, remedy=remedy))
        setting = _setting(problem, fields)
        try:
            result = turn(
                _settled(problem, Node(knowing, node.place, "knowing"), fields["find"]), find, knowing, setting
            )
        except InputError as error:
            raise _refused(problem, find, knowing, error) from None
        if "ask" in fields and "ask" not in forward_fields(fields):
            # An `ask` that names the unknown was written for the turned problem.
            result = replace(result, asked=chosen_answers(fields["ask"], result.asked))
        check_texts(result)
        if not is_recorded:
            _try_out(result, node.place)
    return result


def _settled(problem: Problem, knowing: Node, find: Node) -> Problem:
    """With all that a record needs to turn it in the same way again: the step, and whether the text states it."""

    def inherited(text: Node) -> Node:
        if isinstance(text.value, dict):
            return replace(text, value={language: inherited(own) for language, own in text.value.items()})
        # In a text that was written without `find`, the step's name stands for its symbol.
        is_own = text.place.file == find.place.file
        return text if is_own else replace(text, value=symbol_only(str(text.value), knowing.text()))

    fields = problem.source.mapping()
    text = inherited(fields["text"])
    return replace(
        problem,
        text=words(text),
        source=replace(problem.source, value={**fields, "text": text, "knowing": knowing}),
        definition={**problem.definition, "text": text.plain(), "knowing": knowing.text()},
    )


def _setting_of(fields: Mapping[str, Node]) -> Node | None:
    """What `given` says of the stated step."""
    if "knowing" not in fields or "given" not in fields or fields["knowing"].text() not in fields["steps"].mapping():
        return None
    return fields["given"].mapping().get(fields["knowing"].text())


def _setting(problem: Problem, fields: Mapping[str, Node]) -> Given | None:
    if (node := _setting_of(fields)) is None:
        return None
    step = problem.steps[fields["knowing"].text()]
    own = node.fields(("value", "range", "step", "one_of")) if isinstance(node.value, dict) else {"value": node}
    given = replace(node, value={**own, "unit": Node(step.unit, node.place)})
    alone = {"given": replace(node, value={step.name: given}), "steps": Node({}, node.place)}
    setting = Quantities(alone, {}, problem.scope.system, None).given(step.name)
    if setting.type != "number":
        raise node.fault("yaml.needs_number", found=node.plain())
    return setting


def _try_out(problem: Problem, place: Place) -> None:
    variant = draw(problem, "trial")
    if names := [name for language in LANGUAGES for name in unstated(variant, language)]:
        raise UnstatedGivens(message("turning.unstated", name=names[0]), place, list(dict.fromkeys(names)))


def _only_way(problem: Problem, find: str) -> str:
    steps = list(knowable(problem, find))
    if len(steps) > 1:
        raise InputError(message("turning.which_step", name=find, steps=", ".join(steps)))
    # With no way at all, the first answer that needs the given tells why.
    needing = (name for name in problem.asked if find in problem.ancestors[name])
    return steps[0] if steps else next(needing, problem.asked[0])


def _refused(problem: Problem, find: str, knowing: str, error: InputError) -> InputError:
    offered = ways(problem)
    if find in offered:
        remedy = message("turning.other_steps", name=find, steps=", ".join(offered[find]))
    else:
        remedy = message("turning.other_givens", names=", ".join(offered)) if offered else message("turning.no_way")
    about = {"problem": problem.id, "name": find, "step": knowing}
    return InputError(message("turning.refused", **about, cause=error.cause, remedy=remedy))

"""Theory questions: reading them, and shuffling their options for each student."""

import re
from collections.abc import Mapping, Sequence
from string import ascii_uppercase
from typing import Any

from grader.errors import InputError
from grader.files.yamlfile import Node
from grader.messages import message, say
from grader.problems import seeds
from grader.problems.fields import flag, optional_words, words
from grader.problems.model import Answer, Problem, Question, Variant, Words

ANSWER = "answer"
"""The name of a theory question's one answer."""
MAX_OPTIONS = 12
_OF_THE_ABOVE = re.compile(
    r"\bof the (?:above|previous)|\b(?:τα|τις|τους) (?:παραπάνω|ανωτέρω|προηγούμεν)", re.IGNORECASE
)


def read_question(node: Node) -> Question:
    fields = node.mapping()
    kind = fields["question"].text()
    fields["question"].one_of(("single", "multiple", "true-false", "matching"))
    needs = {"true-false": "answer", "matching": "pairs"}.get(kind, "options")
    own = {needs, "options", "items_drawn"} if kind == "matching" else {needs}
    node.fields({*fields} - ({"answer", "pairs", "options", "items_drawn"} - own), [needs])
    explanation = optional_words(fields, "explain")
    if kind == "true-false":
        truths = tuple(Words(say(key, "en"), say(key, "el"), node.place) for key in ("common.true", "common.false"))
        return Question("true-false", truths, frozenset([0 if fields["answer"].flag() else 1]), (), explanation)
    listed = fields["options"].items() if "options" in fields else []
    if kind == "matching":
        pairs = [pair.fields(("item", "match"), ("item", "match")) for pair in fields["pairs"].items()]
        matched = [words(pair["match"]) for pair in pairs]
        # Several items may have the same match.
        shared = list(dict.fromkeys(matched))
        options = (*shared, *map(words, listed))
        in_figure = "items_drawn" in fields and fields["items_drawn"].flag()
        if in_figure:
            node.fields({*fields}, ["figure"])
        rows = tuple(words(pair["item"]) for pair in pairs)
        question = Question(
            "matching", options, frozenset(), rows, explanation, in_figure, tuple(map(shared.index, matched))
        )
        sound = len(pairs) >= 2
    else:
        right, options = _flagged(listed, "right"), tuple(words(item, ("right", "last")) for item in listed)
        last = _flagged(listed, "last") | {
            at for at, option in enumerate(options) if _OF_THE_ABOVE.search(f"{option.en} {option.el}")
        }
        question = Question("single" if kind == "single" else "multiple", options, right, (), explanation, last=last)
        sound = 1 <= len(right) < len(options)
    distinct = len({option.en for option in options}) == len({option.el for option in options}) == len(options)
    if not sound or not distinct or not 2 <= len(options) <= MAX_OPTIONS:
        raise fields[needs].fault("problems.bad_options", limit=MAX_OPTIONS)
    return question


def _flagged(options: Sequence[Node], field: str) -> frozenset[int]:
    return frozenset(at for at, item in enumerate(options) if isinstance(item.value, dict) and flag(item.value, field))


def draw_question(problem: Problem, seed: str, student: str) -> Variant:
    assert problem.question
    order = list(range(len(problem.question.options)))
    if problem.question.type != "true-false":
        order = seeds.shuffled(order, seed, student, problem.id, "options")
    last = problem.question.last
    order = [*(index for index in order if index not in last), *sorted(last)]
    return restore_question(problem, {"order": ",".join(map(str, order))})


def option_order(given: Mapping[str, Any]) -> list[int]:
    """Which of the file's options is printed as A, as B, and so on."""
    return [int(index) for index in str(given["order"]).split(",")]


def places(old: Sequence[Words], new: Sequence[Words]) -> list[int]:
    """Where each old text stands among as many new ones. Those that were reworded keep their order."""
    found: dict[int, int] = {}
    for at, was in enumerate(old):
        same = [to for to, text in enumerate(new) if text.en == was.en or text.el == was.el]
        if free := [to for to in same if to not in found.values()]:
            found[at] = at if at in free else free[0]
    left = (to for to in range(len(new)) if to not in found.values())
    return [found[at] if at in found else next(left) for at in range(len(old))]


def reordered(old: Question, new: Question, given: Mapping[str, Any]) -> dict[str, Any]:
    """The givens that print a corrected question's options under the letters that they had, wherever they now stand."""
    if len(old.options) != len(new.options):
        return dict(given)
    moved = places(old.options, new.options)
    return {"order": ",".join(str(moved[index]) for index in option_order(given))}


def restore_question(problem: Problem, given: Mapping[str, Any]) -> Variant:
    question = problem.question
    assert question
    if "order" not in given or sorted(order := option_order(given)) != list(range(len(question.options))):
        raise InputError(message("problems.options_changed", problem=problem.id), problem.place)
    letters = dict(zip(order, ascii_uppercase, strict=False))
    if question.type == "matching":
        key = ",".join(f"{row + 1}{letters[match]}" for row, match in enumerate(question.matches))
    else:
        key = ",".join(sorted(letters[index] for index in question.right))
    return Variant(problem, dict(given), dict(given), (Answer(ANSWER, key),))

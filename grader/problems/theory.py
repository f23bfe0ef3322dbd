"""Theory questions: reading them, and shuffling their options for each student."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from string import ascii_uppercase
from typing import Any

from grader.errors import InputError
from grader.files.yamlfile import Node
from grader.messages import Language, message, say
from grader.problems import seeds
from grader.problems.fields import flag, optional_words, words
from grader.problems.gaps import filled_in, read_gaps
from grader.problems.model import OPEN_QUESTIONS, Answer, Problem, Question, Variant, Words
from grader.problems.orders import order_share

ANSWER = "answer"
"""The name of a theory question's one answer."""
MAX_OPTIONS = 12
_FIELDS = {
    "single": ("options",),
    "multiple": ("options",),
    "true-false": ("answer",),
    "matching": ("pairs", "options", "items_drawn"),
    "gaps": ("text", "options", "word_bank"),
    "order": ("items",),
    "explain": ("model_answer", "room", "solution_figure", "rubric"),
    "sketch": ("model_answer", "room", "solution_figure", "rubric"),
}
"""For each kind of question, the field that it needs and then those that it may have."""
_ROOM = {"explain": 45.0, "sketch": 75.0}
"""In mm, unless the file says otherwise."""
_OF_THE_ABOVE = re.compile(
    r"\bof the (?:above|previous)|\b(?:τα|τις|τους) (?:παραπάνω|ανωτέρω|προηγούμεν)", re.IGNORECASE
)


def read_question(node: Node) -> Question:
    fields = node.mapping()
    kind = fields["question"].one_of(tuple(_FIELDS))
    needs, *optional = _FIELDS[kind]
    of_other_kinds = {name for names in _FIELDS.values() for name in names} - {needs, *optional, "text"}
    node.fields(fields.keys() - of_other_kinds, required=(needs,))
    explanation = optional_words(fields, "explain")
    if kind in OPEN_QUESTIONS:
        return _open(node, kind, explanation)
    if kind == "true-false":
        truths = tuple(Words(say(key, "en"), say(key, "el"), node.place) for key in ("common.true", "common.false"))
        return Question("true-false", truths, frozenset([0 if fields["answer"].flag() else 1]), (), explanation)
    if kind == "order":
        return _order(fields["items"], explanation)
    listed = fields["options"].items() if "options" in fields else []
    if kind == "gaps" and "word_bank" in fields and not fields["word_bank"].flag():
        node.fields(fields.keys() - {"options"})
        return _typed_gaps(fields["text"], explanation)
    if kind == "gaps":
        question = _gaps(words(fields["text"]), listed, explanation)
        if not _are_usable(question.options) or len(question.rows) > MAX_OPTIONS:
            raise fields["text"].fault("problems.bad_word_bank", limit=MAX_OPTIONS)
        return question
    if kind == "matching":
        question = _pairs(node, listed, explanation)
        is_sound = len(question.rows) >= 2
    else:
        question = _choice(kind, listed, explanation)
        is_sound = 1 <= len(question.right) < len(question.options)
    if not is_sound or not _are_usable(question.options):
        raise fields[needs].fault("problems.bad_options", limit=MAX_OPTIONS)
    return question


def _open(node: Node, kind: str, explanation: Words | None) -> Question:
    fields = node.fields(node.mapping(), required=("rubric",))
    room = fields["room"].number(15, 220) if "room" in fields else _ROOM[kind]
    unanswered = Question("sketch" if kind == "sketch" else "explain", (), frozenset(), (), explanation)
    return replace(unanswered, model_answer=words(fields["model_answer"]), room=room)


def _choice(kind: str, listed: Sequence[Node], explanation: Words | None) -> Question:
    right, options = _flagged(listed, "right"), tuple(words(item, ("right", "last")) for item in listed)
    of_the_above = {at for at, option in enumerate(options) if _OF_THE_ABOVE.search(f"{option.en} {option.el}")}
    last = _flagged(listed, "last") | of_the_above
    return Question("single" if kind == "single" else "multiple", options, right, (), explanation, last=last)


def _pairs(node: Node, spare: Sequence[Node], explanation: Words | None) -> Question:
    fields = node.mapping()
    pairs = [pair.fields(("item", "match"), required=("item", "match")) for pair in fields["pairs"].items()]
    if in_figure := flag(fields, "items_drawn"):
        node.fields(fields, required=("figure",))
    rows, matched = (tuple(words(pair[side]) for pair in pairs) for side in ("item", "match"))
    return replace(_matching(rows, matched, spare, explanation), in_figure=in_figure)


def _are_usable(options: Sequence[Words]) -> bool:
    distinct = len({option.en for option in options}) == len({option.el for option in options}) == len(options)
    return distinct and 2 <= len(options) <= MAX_OPTIONS


def _matching(
    rows: Sequence[Words], matched: Sequence[Words], spare: Sequence[Node], explanation: Words | None
) -> Question:
    # Several rows may have the same match.
    shared = list(dict.fromkeys(matched))
    options = (*shared, *(words(item, ("last",)) for item in spare))
    last = frozenset(len(shared) + at for at in _flagged(spare, "last"))
    matches = tuple(map(shared.index, matched))
    return Question("matching", options, frozenset(), tuple(rows), explanation, matches=matches, last=last)


def _numbered(matched: Sequence[Words], spare: Sequence[Node], explanation: Words | None) -> Question:
    rows = [Words("", "", match.place) for match in matched]
    return replace(_matching(rows, matched, spare, explanation), in_figure=True)


def _order(node: Node, explanation: Words | None) -> Question:
    items = [words(item) for item in node.items()]
    if len(items) < 3 or not _are_usable(items):
        raise node.fault("problems.bad_order", limit=MAX_OPTIONS)
    return replace(_numbered(items, (), explanation), type="order")


def _gaps(text: Words, spare: Sequence[Node], explanation: Words | None, *, are_typed: bool = False) -> Question:
    gaps = read_gaps(text, are_typed=are_typed)
    missing = [replace(text, en=gap["en"][0], el=gap["el"][0]) for gap in gaps]
    return replace(_numbered(missing, spare, explanation), type="gaps", gaps=gaps, filled_text=filled_in(text))


def _typed_gaps(node: Node, explanation: Words | None) -> Question:
    question = _gaps(words(node), (), explanation, are_typed=True)
    if len(question.gaps) > MAX_OPTIONS:
        raise node.fault("problems.too_many_gaps", limit=MAX_OPTIONS)
    # No list is printed, so there are no options, and a regrade may change any word.
    return replace(question, type="typed-gaps", options=(), matches=())


def gap_words(question: Question, language: Language) -> str:
    """The key of gaps with no word bank, as a student would write it: 1 shaft, 2 hub."""
    return ", ".join(f"{number} {gap[language][0]}" for number, gap in enumerate(question.gaps, 1))


def _flagged(options: Sequence[Node], field: str) -> frozenset[int]:
    return frozenset(at for at, item in enumerate(options) if isinstance(item.value, dict) and flag(item.value, field))


def draw_question(problem: Problem, seed: str, student: str) -> Variant:
    question = problem.question
    assert question
    order = list(range(len(question.options)))
    if question.type != "true-false":
        order = _shuffled(question, seed, student, problem.id, "options")
    attempts = count(1)
    while _gives_away(question, order):
        order = _shuffled(question, seed, student, problem.id, "options", next(attempts))
    return restore_question(problem, {"order": ",".join(map(str, order))})


def _shuffled(question: Question, *path: str | int) -> list[int]:
    order = seeds.shuffled(range(len(question.options)), *path)
    return [*(index for index in order if index not in question.last), *sorted(question.last)]


def _gives_away(question: Question, order: Sequence[int]) -> bool:
    """Whether it would pay to copy the letters as they are printed."""
    if question.type == "order":
        # Of three items only the reverse order earns nothing, and to print that always would tell as much.
        return order_share(order, len(order)) > 0 if len(order) > 3 else list(order) == sorted(order)
    needed = len(set(question.matches))
    can_vary = needed > 1 and len(order) - len(question.last) > 2
    return question.type == "gaps" and can_vary and list(order[:needed]) == list(range(needed))


def option_order(given: Mapping[str, Any]) -> list[int]:
    """Which of the file's options is printed as A, as B, and so on."""
    return [int(index) for index in str(given["order"]).split(",") if index]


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
    if problem.is_open:
        return Variant(problem, dict(given), dict(given), ())
    letters = dict(zip(order, ascii_uppercase, strict=False))
    if question.type == "typed-gaps":
        key = gap_words(question, "en")
    elif question.rows:
        key = ",".join(f"{row + 1}{letters[match]}" for row, match in enumerate(question.matches))
    else:
        key = ",".join(sorted(letters[index] for index in question.right))
    return Variant(problem, dict(given), dict(given), (Answer(ANSWER, key),))

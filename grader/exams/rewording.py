"""An instructor's own wording for a problem, in an exam's entry: its text, title, figure, prompts and units."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from grader.files.yamlfile import Node
from grader.messages import LANGUAGES, Language, Message, message
from grader.problems.definition import adjusted, with_images
from grader.problems.draw import draw
from grader.problems.fields import measure
from grader.problems.model import Problem, Words
from grader.problems.other_units import fits
from grader.problems.sources import Allowance
from grader.problems.text import texts_of
from grader.problems.turning.phrasing import prompt_for
from grader.problems.wording import UnstatedGivens, unstated

_TRIALS = 60
"""Variants that are read when the wording depends on the givens."""


def rewording(problem: Problem, entry: Mapping[str, Node], folder: Path) -> dict[str, Node]:
    """The changes to the problem's definition. A title alone is none of them, and is taken as it is written."""
    changes = with_images({"figure": entry["figure"]}, folder, Allowance()) if "figure" in entry else {}
    if "text" in entry:
        changes["text"] = _in_both_languages(entry["text"], problem.forward.text)
    forward = problem.forward
    steps = {
        name: replace(node, value={"ask": _in_both_languages(node, forward.steps[name].prompt)})
        for name, node in _prompts(entry).items()
        if name in forward.steps
    }
    # The unknown of a turned problem is a given in its file.
    givens = {
        name: replace(node, value={"ask": _in_both_languages(node, prompt_for(forward.givens[name]))})
        for name, node in _prompts(entry).items()
        if name in forward.givens
    }
    if givens:
        own = replace(entry["answers"], value={"given": entry["given"]} if "given" in entry else {})
        changes |= adjusted(own, {"given": replace(entry["answers"], value=givens)}).mapping()
    if steps:
        changes["steps"] = replace(entry["answers"], value=steps)
    if changes and "title" in entry:
        changes["title"] = _in_both_languages(entry["title"], problem.title)
    if units := _units(problem, entry):
        changes = adjusted(replace(units, value=changes), {"steps": units}).mapping()
    return changes


def _units(problem: Problem, entry: Mapping[str, Node]) -> Node | None:
    """The changes to the steps that are asked in another unit."""
    steps = {}
    for name, answer in _answers(entry).items():
        if node := answer.mapping().get("unit"):
            if name not in problem.forward.steps:
                raise node.fault("exams.unit_of_no_step", name=name)
            if not fits(problem, name, measure(node).name or ""):
                raise node.fault("exams.unit_misfit", name=name, unit=node.text())
            steps[name] = replace(answer, value={"unit": node})
    return replace(entry["answers"], value=steps) if steps else None


def is_stated(name: str, problem: Problem, entry: Mapping[str, Node]) -> bool:
    """Whether an entry's `given` may set a name because the problem is turned: its stated step, or its unknown."""
    return name in problem.forward.givens or ("knowing" in entry and entry["knowing"].text() == name)


def check_solvable(problem: Problem, entry: Mapping[str, Node]) -> None:
    """Refuse an entry whose own wording leaves out a given that the answers need."""
    own = _own_wording(entry)
    if not own or problem.question:
        return
    has_cases = any("{%" in words.en + words.el or " if " in words.en + words.el for words, _ in texts_of(problem))
    for trial in range(_TRIALS if has_cases else 1):
        variant = draw(problem, f"wording-{trial}")
        for language in LANGUAGES:
            if names := unstated(variant, language):
                fields = ", ".join("{{ " + name + " }}" for name in names)
                node = own[0].value.get(language, own[0]) if isinstance(own[0].value, dict) else own[0]
                cause = message("exams.wording_unstated", problem=problem.id, fields=fields)
                raise UnstatedGivens(cause, node.place, names)


def unused_wording(entry: Mapping[str, Node], language: Language) -> list[Message]:
    """Warnings of words that are written only in the language that the exam is not in."""
    texts = [*([entry["text"]] if "text" in entry else []), *_prompts(entry).values()]
    return [
        message("exams.wording_unused", place=node.place, language=language)
        for node in texts
        if isinstance(node.value, dict) and language not in node.value
    ]


def _own_wording(entry: Mapping[str, Node]) -> list[Node]:
    return [*(entry[key] for key in ("text", "figure") if key in entry), *_prompts(entry).values()]


def _answers(entry: Mapping[str, Node]) -> dict[str, Node]:
    return entry["answers"].mapping() if "answers" in entry else {}


def _prompts(entry: Mapping[str, Node]) -> dict[str, Node]:
    return {name: node.mapping()["ask"] for name, node in _answers(entry).items() if "ask" in node.mapping()}


def _in_both_languages(node: Node, original: Words | None) -> Node:
    """One text serves both languages. One that ``{en: ..., el: ...}`` leaves out keeps the problem's own words."""
    written: dict[str, Node] = node.fields(LANGUAGES) if isinstance(node.value, dict) else {"en": node, "el": node}
    if not written or not all(text.text() for text in written.values()):
        raise node.fault("exams.wording_empty")
    if original is None:
        return replace(node, value=dict.fromkeys(LANGUAGES, next(iter(written.values()))) | written)
    kept: dict[str, Node] = {
        language: Node(original[language], original.place_of(language), language) for language in LANGUAGES
    }
    return replace(node, value={**kept, **written})

"""A topic's general formulas, for the formula sheet, from the file formulas.yaml in its folder."""

from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache

from grader.content import markup
from grader.content.maths import Maths
from grader.errors import placed, suggest
from grader.files.locations import BANK
from grader.files.yamlfile import Node, read_yaml
from grader.messages import LANGUAGES, Language
from grader.problems.fields import words
from grader.problems.model import FORMAT, FormulaGroup, Formulary, Problem, Words
from grader.problems.topics import FORMULAS

_CHOICE = ("for", "except")


def formulary(problem: Problem) -> Formulary | None:
    """The formulas of the problem's own folder, or else of the bank's topic, without the groups for other problems."""
    found = problem.formulary or (_of_topic(problem.topic) if problem.topic in _bank_files() else None)
    name = problem.id.rpartition("/")[2]

    def matches(patterns: tuple[str, ...]) -> bool:
        return any(fnmatchcase(name, pattern) for pattern in patterns)

    return found and replace(found, groups=tuple(g for g in found.groups if matches(g.only) and not matches(g.but)))


def read_formulary(node: Node) -> Formulary:
    node.check_format(FORMAT)
    fields = node.fields(("format", "title", "groups"), ("title", "groups"))
    return Formulary(words(fields["title"]), tuple(map(_group, fields["groups"].mapping().values())))


@cache
def _bank_files() -> dict[str, Node]:
    return {path.parent.name: read_yaml(path) for path in BANK.glob(f"*/{FORMULAS}")}


@cache
def _of_topic(topic: str) -> Formulary:
    return read_formulary(_bank_files()[topic])


def _group(node: Node) -> FormulaGroup:
    if "like" in node.mapping():
        own = node.fields(("like", *_CHOICE))
        group = _group(_borrowed(own["like"]))
        return replace(group, only=_patterns(own, "for") or ("*",), but=_patterns(own, "except"))
    fields = node.fields(("title", "formulas", *_CHOICE), ("title", "formulas"))
    formulas = tuple(map(_formula, fields["formulas"].items()))
    return FormulaGroup(
        words(fields["title"]), formulas, _patterns(fields, "for") or ("*",), _patterns(fields, "except")
    )


def _borrowed(reference: Node) -> Node:
    groups = {
        f"{topic}.{name}": group
        for topic, file in _bank_files().items()
        for name, group in file.mapping()["groups"].mapping().items()
    }
    if (name := reference.text()) not in groups:
        raise reference.fault("problems.unknown_formulas", name=name, remedy=suggest(name, groups))
    return groups[name]


def _patterns(fields: Mapping[str, Node], key: str) -> tuple[str, ...]:
    return tuple(item.text() for item in fields[key].items()) if key in fields else ()


def _formula(node: Node) -> Words:
    """A fault in it is found now, and not while a sheet is set."""
    formula = words(node)
    for language in LANGUAGES:
        with placed(formula.place_of(language)):
            formula_maths(formula, language)
    return formula


def formula_maths(formula: Words, language: Language) -> Maths:
    # Authors are used to putting mathematics between dollar signs.
    return markup.symbol(formula[language].strip().strip("$"), language)

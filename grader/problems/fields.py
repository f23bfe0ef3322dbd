"""Readers of the small fields that problem files share: words, units and formulas."""

from collections.abc import Mapping

from grader.engine.errors import NoValue
from grader.engine.units import NAMED, Unit, unit
from grader.errors import placed, suggest
from grader.files.yamlfile import Node
from grader.messages import LANGUAGES
from grader.problems.formulas.compiler import compile_formula
from grader.problems.formulas.tree import Formula, Type
from grader.problems.formulas.typed import Converter, Scope, Typed
from grader.problems.model import Option, Retired, Words

MAX_TEXT = 20_000


def words(node: Node, others: tuple[str, ...] = ()) -> Words:
    """One text for every language, or ``{en: ..., el: ...}``, perhaps among other fields."""
    texts = {"": node.text()} if not isinstance(node.value, dict) else {
        key: item.text() for key, item in node.fields((*LANGUAGES, *others)).items() if key in LANGUAGES
    }  # fmt: skip
    if not texts:
        raise node.fault("yaml.missing_field", missing="en")
    if max(map(len, texts.values())) > MAX_TEXT:
        raise node.fault("problems.text_too_long", limit=MAX_TEXT)
    any_text = max(texts.values(), key=len)
    both = all(texts.get(language) for language in LANGUAGES) or not any(map(str.isalpha, any_text))
    places = {key: item.place for key, item in node.value.items()} if isinstance(node.value, dict) else {}
    return Words(texts.get("en") or any_text, texts.get("el") or any_text, node.place, both, places)


def optional_words(fields: Mapping[str, Node], key: str) -> Words | None:
    return words(fields[key]) if key in fields and fields[key].value else None


def flag(fields: Mapping[str, Node], key: str) -> bool:
    return key in fields and fields[key].flag()


def retirement(fields: Mapping[str, Node]) -> Retired | None:
    """``retired: yes``, or ``retired: keys/successor``."""
    if "retired" in fields and "/" in fields["retired"].text():
        return Retired(fields["retired"].text())
    return Retired() if flag(fields, "retired") else None


def options(node: Node) -> dict[str, Option]:
    found = {}
    for key, item in node.mapping().items():
        also = item.value.get("also") if isinstance(item.value, dict) else None
        wordings = tuple(word.text() for word in also.items()) if also else ()
        found[key] = Option(words(item if item.value else Node(key, item.place), ("also",)), wordings)
    return found


def measure(node: Node) -> Unit:
    try:
        return unit(node.text())
    except NoValue:
        remedy = suggest(node.text(), ["N*m", "N/mm^2", "kp/cm^2", "m/s", *NAMED])
        raise node.fault("problems.unknown_unit", name=node.text(), remedy=remedy) from None


def formula(
    node: Node,
    scope: Scope,
    target: str | None = None,
    wanted: Type | None = None,
    empirical: Mapping[str, Unit] | None = None,
) -> Formula:
    with placed(node.place):
        compiled = compile_formula(node.text(), scope, target, empirical)
        if wanted:
            Converter().expect(Typed(compiled.expression, compiled.type), wanted)
    return compiled

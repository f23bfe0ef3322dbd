"""Readers of the small fields that problem files share: words, units and formulas."""

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.engine.errors import NoValue
from grader.engine.units import KNOWN, Unit, unit
from grader.errors import InputError, placed, suggest
from grader.files.yamlfile import Node
from grader.messages import LANGUAGES, Message, message
from grader.problems.formulas.compiler import compile_tree, parse
from grader.problems.formulas.textbook import Constants, as_a_book_means
from grader.problems.formulas.tree import Formula, Type
from grader.problems.formulas.typed import Converter, Scope, Typed
from grader.problems.model import Option, Retired, Words
from grader.problems.sources import is_from_bank
from grader.problems.temperatures import converts_scales_itself

MAX_TEXT = 20_000
_USUAL_PRODUCTS = (
    "N*m", "N*mm", "N*cm", "daN*m", "daN*cm", "N/mm^2", "kp/cm^2", "kp/mm^2", "m/s", "m/min", "Pa*s", "mPa*s", "l/min",
    "kg*m^2", "kg/m^3", "J/(kg*K)", "kJ/(kg*K)", "W/(m*K)", "W/(m^2*K)", "lbf*in", "lbf*ft",
)  # fmt: skip


def words(node: Node, others: tuple[str, ...] = ()) -> Words:
    """One text for every language, or ``{en: ..., el: ...}``, perhaps among other fields."""
    texts: dict[str, str]
    if isinstance(node.value, dict):
        texts = {key: item.text() for key, item in node.fields((*LANGUAGES, *others)).items() if key in LANGUAGES}
        places = {key: item.place for key, item in node.value.items()}
    else:
        texts, places = {"": node.text()}, {}
    if not texts:
        raise node.fault("yaml.missing_field", missing="en")
    if max(map(len, texts.values())) > MAX_TEXT:
        raise node.fault("problems.text_too_long", limit=MAX_TEXT)
    any_text = max(texts.values(), key=len)
    both = all(texts.get(language) for language in LANGUAGES) or not any(map(str.isalpha, any_text))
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


def topic_of(fields: Mapping[str, Node], problem_id: str) -> str:
    return fields["topic"].text() if "topic" in fields else problem_id.partition("/")[0]


def level_of(fields: Mapping[str, Node]) -> int:
    return fields["level"].whole(1, 3) if "level" in fields else 2


def chosen_answers(ask: Node, askable: Sequence[str]) -> tuple[str, ...]:
    """Those that `ask` lists, in the problem's own order."""
    for node in ask.items():
        if node.text() not in askable:
            raise node.fault("problems.not_askable", name=node.text(), remedy=suggest(node.text(), askable))
    listed = {node.text() for node in ask.items()}
    return tuple(name for name in askable if name in listed)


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
        raise node.fault("problems.unknown_unit", name=node.text(), remedy=_unit_remedy(node.text())) from None


def _unit_remedy(text: str) -> Message:
    """Only the same letters in another case or with other signs: a unit that is merely alike measures another thing."""

    def letters(name: str) -> str:
        return re.sub(r"[^\w/%]", "", name.replace("²", "2").replace("³", "3")).casefold()

    same = [name for name in (*_USUAL_PRODUCTS, *KNOWN) if letters(name) == letters(text)]
    if len({unit(name).dimension for name in same}) == 1:
        return message("common.nearest", name=" / ".join(same))
    return message("problems.known_units", names=", ".join(KNOWN))


def formula(
    node: Node,
    scope: Scope,
    target: str | None = None,
    wanted: Type | None = None,
    empirical: Mapping[str, Unit] | None = None,
    *,
    constants: Constants = "convert",
    is_difference: bool = False,
) -> Formula:
    source = node.text()
    may_differ = scope.as_meant is None or source in scope.as_meant
    with placed(node.place):
        tree = parse(source)

        def compiled_from(tree: ast.expr) -> Formula:
            plain = compile_tree(tree, source, scope, target, empirical, offsets=False)
            if not may_differ or converts_scales_itself(tree) or not _has_temperatures(plain, scope):
                return plain
            # Where the zeros do not add up, one of the temperatures is really a difference, and `check` asks which.
            if plain.zeros not in ((0,) if is_difference else (0, 1)):
                return plain
            return compile_tree(tree, source, scope, target, empirical)

        def reread() -> Formula:
            meant, findings = as_a_book_means(tree, scope, target, constants)
            return replace(compiled_from(meant), is_reread=any(finding.is_certain for finding in findings))

        if empirical is not None:
            compiled = replace(compiled_from(tree), is_empirical=True)
        elif may_differ and not is_from_bank(node):
            try:
                compiled = reread()
            except InputError:
                compiled = compiled_from(tree)  # What opened in release 1.0 still opens, with a doubt.
        else:
            try:
                compiled = compiled_from(tree)
            except InputError:
                compiled = reread()  # A radian may have to be taken as a plain number.
        if wanted:
            Converter().expect(Typed(compiled.expression, compiled.type), wanted)
    return compiled


def _has_temperatures(compiled: Formula, scope: Scope) -> bool:
    return bool(compiled.zeros) or any(scope.names[name].is_temperature for name in compiled.names)

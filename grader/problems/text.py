"""An author's text, filled with a variant's values.

The text is sandboxed Jinja, narrowed to names and ``if``: with no loops, calls or arithmetic it cannot hang.
"""

import operator
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache, total_ordering
from typing import TYPE_CHECKING, Any

from grader.content import markup
from grader.content.blocks import Inline, Items, Paragraph, Rich
from grader.content.maths import Maths, MathsRow, Sign, Word, quantity
from grader.content.numbers import EXACT, SHOWN, number_text
from grader.engine.units import printed
from grader.errors import InputError, placed, suggest
from grader.messages import LANGUAGES, Language, message, say
from grader.problems.formulas.printing import in_symbols
from grader.problems.formulas.root_printing import equation_in_symbols
from grader.problems.formulas.roots import equation_of
from grader.problems.model import Derived, Figure, Given, Image, Problem, Quantity, Step, Words

if TYPE_CHECKING:
    from jinja2 import Template
    from jinja2.sandbox import SandboxedEnvironment

_PARTS = ("value", "number", "symbol", "unit", "formula")
_ALLOWED = {
    "Template", "Output", "TemplateData", "Name", "Getattr", "If", "CondExpr", "Compare", "Operand", "Const", "And",
    "Or", "Not", "List", "Tuple", "Neg",
}  # fmt: skip


@lru_cache(maxsize=4096)
def symbol_of(item: Quantity, language: Language) -> Maths:
    return markup.symbol(item.symbol[language], language) if item.symbol else Word(item.name.replace("_", " "))


def digits_of(item: Quantity) -> int:
    return SHOWN if isinstance(item, Step) and item.kind == "number" else EXACT


def option_words(step: Step, language: Language) -> dict[str, str]:
    """The words of each answer that a choice or a verdict offers, by its name in the key."""
    if step.kind == "verdict":
        return {"yes": say("common.yes", language), "no": say("common.no", language)}
    return {name: option.words[language] for name, option in step.options.items()}


def value_of(item: Quantity, value: Any, language: Language, with_unit: bool = True) -> str | Maths:
    """A value as it is printed: a number with its unit, an option's words, a list."""
    unit = item.unit if with_unit else ""
    if isinstance(value, bool):
        return say("common.yes" if value else "common.no", language)
    if isinstance(value, str):
        return item.options[value].words[language] if value in item.options else value
    if isinstance(value, tuple):
        texts = [v if isinstance(v, str) else number_text(v, language, signed=item.signed) for v in value]
        # Among decimal commas a comma cannot also separate, and a semicolon is the Greek question mark.
        separator = " | " if any("," in text for text in texts) else ", "
        return separator.join(texts) + (f" {printed(unit)}" if unit else "")
    return quantity(value, unit, language, digits_of(item), item.signed)


class Filler:
    """Fills the texts of one variant in one language, and notes which values it has printed."""

    def __init__(self, problem: Problem, values: Mapping[str, Any], language: Language) -> None:
        self.problem, self.values, self.language = problem, values, language
        self.slots: list[Inline] = []
        self.printed: set[str] = set()

    def paragraphs(self, words: Words) -> tuple[Paragraph | Items, ...]:
        with placed(words.place_of(self.language)):
            return markup.paragraphs(self._filled(words), self.language, self.slots)

    def rich(self, words: Words) -> Rich:
        if not is_template(words[self.language]):
            return _fixed(words, self.language)
        with placed(words.place_of(self.language)):
            return markup.rich(self._filled(words), self.language, self.slots)

    def _filled(self, words: Words) -> str:
        text = words[self.language]
        if not is_template(text):
            return text
        template, names = _template(text)
        try:
            return template.render({name: _Field(self, self.problem.quantities[name]) for name in names})
        except TypeError:
            raise InputError(message("problems.text_comparison")) from None

    def slot(self, content: Inline) -> str:
        self.slots.append(content)
        return markup.slot(len(self.slots) - 1)

    def stated(self, item: Quantity) -> Rich:
        """A given in full: F = 60 kN."""
        self.printed.add(item.name)
        return _stated(item, self.values[item.name], self.language)


@lru_cache(maxsize=4096)
def _stated(item: Quantity, value: Any, language: Language) -> Rich:
    shown = value_of(item, value, language)
    if not item.symbol:
        return (shown,)
    symbol = symbol_of(item, language)
    if isinstance(shown, str):
        return (symbol, f" = {shown}")
    return (MathsRow((symbol, Sign("="), shown)),)


@total_ordering
class _Field:
    """What ``{{ name }}`` means: a given prints as F = 60 kN, and a step as its symbol alone."""

    def __init__(self, filler: Filler, item: Given | Step) -> None:
        self._filler, self._item, self._value = filler, item, filler.values[item.name]

    def __str__(self) -> str:
        if isinstance(self._item, Step):
            return self.symbol
        return "".join(map(self._filler.slot, self._filler.stated(self._item)))

    def _printed(self, with_unit: bool) -> str:
        self._filler.printed.add(self._item.name)
        return self._filler.slot(value_of(self._item, self._value, self._filler.language, with_unit))

    @property
    def value(self) -> str:
        return self._printed(with_unit=True)

    @property
    def number(self) -> str:
        return self._printed(with_unit=False)

    @property
    def symbol(self) -> str:
        return self._filler.slot(symbol_of(self._item, self._filler.language))

    @property
    def unit(self) -> str:
        return self._filler.slot(printed(self._item.unit))

    @property
    def formula(self) -> str:
        filler = self._filler
        item = filler.problem.forward.quantities[self._item.name]
        source = item if isinstance(item, Step) else item.source
        assert isinstance(source, Step | Derived)
        symbols = {name: symbol_of(filler.problem.quantities[name], filler.language) for name in source.formula.names}
        if equation := equation_of(source.formula.expression):
            symbols[item.name] = symbol_of(item, filler.language)
            return filler.slot(equation_in_symbols(equation, symbols, filler.values, filler.language))
        body = in_symbols(source.formula.expression, symbols, filler.values, filler.language)
        return filler.slot(
            MathsRow((symbol_of(item, filler.language), Sign("="), body)) if item.type == "number" else body
        )

    def _compared(self, other: object = None) -> tuple[Any, Any]:
        # Wording that depends on a given, such as "two covers", states it.
        self._filler.printed.add(self._item.name)
        return self._value, other._value if isinstance(other, _Field) else other

    def __bool__(self) -> bool:
        return bool(self._compared()[0])

    def __eq__(self, other: object) -> bool:
        return bool(operator.eq(*self._compared(other)))

    def __lt__(self, other: object) -> bool:
        return bool(operator.lt(*self._compared(other)))

    def __hash__(self) -> int:
        return hash(self._value)


def is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


@lru_cache(maxsize=4096)
def _fixed(words: Words, language: Language) -> Rich:
    with placed(words.place_of(language)):
        return markup.rich(words[language], language)


@cache
def _environment() -> "SandboxedEnvironment":
    from jinja2.sandbox import SandboxedEnvironment

    environment = SandboxedEnvironment(comment_start_string="\0", comment_end_string="\0")
    environment.globals.clear()
    return environment


@lru_cache(maxsize=4096)
def _uses(text: str) -> tuple[tuple[str, str], ...]:
    """Each name that a text uses, with the part that it takes of it."""
    from jinja2 import TemplateSyntaxError, nodes

    try:
        parts = list(_environment().parse(text).find_all(nodes.Node))
    except (TemplateSyntaxError, RecursionError) as error:
        raise InputError(message("problems.text_syntax", detail=getattr(error, "message", "too deep"))) from None
    uses = []
    for part in parts:
        if type(part).__name__ not in _ALLOWED or (
            isinstance(part, nodes.Getattr) and not isinstance(part.node, nodes.Name)
        ):
            raise InputError(message("problems.text_not_allowed"))
        if isinstance(part, nodes.Name):
            uses.append((part.name, ""))
        elif isinstance(part, nodes.Getattr) and isinstance(part.node, nodes.Name):
            uses.append((part.node.name, part.attr))
    return tuple(uses)


def names_in_text(words: Words) -> set[str]:
    return {name for language in LANGUAGES if is_template(words[language]) for name, _ in _uses(words[language])}


@lru_cache(maxsize=4096)
def _template(text: str) -> tuple["Template", frozenset[str]]:
    names = frozenset(name for name, _ in _uses(text))
    try:
        return _environment().from_string(text), names
    except (SyntaxError, RecursionError):
        raise InputError(message("problems.text_not_allowed")) from None


def texts_of(problem: Problem) -> Iterator[tuple[Words, bool]]:
    """Each running text of a problem, and whether it is printed on the sheet."""
    question = problem.question
    on_sheet = [problem.text, *(text for stage in problem.stages for text in (stage.title, stage.text))]
    on_sheet += [
        *(words for step in problem.steps.values() for words in (step.prompt, step.known_as)),
        *(words for given in problem.givens.values() for words in (given.caption, given.prompt)),
    ]
    on_sheet += [text for table in problem.tables for text in (table.title, table.note)]
    on_sheet += [*question.options, *question.rows] if question else []
    on_sheet += _labels(problem.sheet_figures)
    later = [step.explanation for step in problem.steps.values()] + [question.explanation if question else None]
    later += [question.model_answer if question else None]
    later += [mistake.feedback for step in problem.steps.values() for mistake in step.mistakes]
    later += [figure.caption for figure in problem.solution_figures]
    later += _labels(problem.solution_figures)
    yield from ((words, True) for words in on_sheet if words)
    yield from ((words, False) for words in later if words)


def _labels(figures: Iterable[Figure]) -> list[Words]:
    return [label.text for figure in figures if isinstance(figure, Image) for label in figure.labels]


def in_conditions(text: str) -> set[str]:
    """The names whose values decide what a text says."""
    from jinja2 import nodes

    tree = _environment().parse(text)
    printing = (part for part in tree.find_all(nodes.Node) if isinstance(part, nodes.Output | nodes.Getattr))
    shown = {id(name) for part in printing for name in part.iter_child_nodes()}
    return {name.name for name in tree.find_all(nodes.Name) if id(name) not in shown}


def check_texts(problem: Problem) -> None:
    """Find at load what would otherwise fail while a sheet is set."""
    for words, on_sheet in texts_of(problem):
        for language in LANGUAGES:
            with placed(words.place_of(language)):
                if not is_template(words[language]):
                    markup.rich(words[language], language)
                    continue
                for name, part in _uses(words[language]):
                    _check_use(problem, name, part, on_sheet)
    for words in _labels(problem.sheet_figures):
        for language in LANGUAGES:
            if is_template(words[language]) and (told := in_conditions(words[language]) & problem.steps.keys()):
                raise InputError(message("problems.text_gives_away", name=min(told)), words.place_of(language))
    for item in problem.quantities.values():
        with placed(item.symbol.place if item.symbol else item.place):
            for language in LANGUAGES:
                symbol_of(item, language)


def _check_use(problem: Problem, name: str, part: str, on_sheet: bool) -> None:
    if name not in problem.quantities:
        raise InputError(message("formulas.unknown_name", name=name, remedy=suggest(name, problem.quantities)))
    is_step = name in problem.steps
    item = problem.forward.quantities[name]
    parts = _PARTS if isinstance(item, Step) or isinstance(item.source, Derived) else _PARTS[:-1]
    if part and part not in parts:
        raise InputError(message("problems.text_part", name=name, part=part, remedy=suggest(part, parts)))
    if on_sheet and is_step and part in ("value", "number"):
        raise InputError(message("problems.text_gives_away", name=name))

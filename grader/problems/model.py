"""A problem, as loaded and checked."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, Literal

from grader.content.blocks import Grid
from grader.content.labels import label
from grader.content.numbers import EXACT
from grader.engine.tables import Table
from grader.errors import Place
from grader.files.yamlfile import Node
from grader.messages import Language, Message
from grader.problems.formulas.tree import Formula, FormulaValue, Type
from grader.problems.formulas.typed import Scope

FORMAT = 1
"""The version of the problem file's format."""


@dataclass(frozen=True)
class Words:
    """An author's text. A missing language falls back to the other."""

    en: str
    el: str
    place: Place = field(compare=False)
    both: bool = True
    """Whether the author wrote both languages."""
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)

    def place_of(self, language: Language) -> Place:
        return self.places.get(language, self.place)

    def __getitem__(self, language: Language) -> str:
        return self.el if language == "el" else self.en


@dataclass(frozen=True)
class Option:
    words: Words
    also: tuple[str, ...] = ()
    """Other wordings that a student may type."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Quantity:
    name: str
    place: Place
    type: Type
    unit: str = ""
    symbol: Words | None = None
    options: Mapping[str, Option] = field(default_factory=dict)
    signed: bool = False
    """Printed with its plus sign, as a deviation is."""
    needs: tuple[str, ...] = ()
    constants_meant: bool = False
    """The author says that no constant in its formulas is a conversion of units."""
    is_temperature: bool = False
    """It is counted from its scale's zero, unlike a difference of temperatures."""

    def shared_fields(self) -> dict[str, Any]:
        """What stays the same when a step becomes a given, or a given a step."""
        return {each.name: getattr(self, each.name) for each in fields(Quantity)}


@dataclass(frozen=True)
class Range:
    low: Formula
    high: Formula
    step: float

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.low, self.high


@dataclass(frozen=True)
class OneOf:
    values: Formula
    between: tuple[Formula, Formula] | None = None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.values, *(self.between or ())


@dataclass(frozen=True)
class Derived:
    """A given that follows from others, rounded before anything uses it."""

    formula: Formula
    step: float | None = None
    digits: int = EXACT

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.formula,)


@dataclass(frozen=True, kw_only=True, eq=False)
class Given(Quantity):
    source: Range | OneOf | Derived
    hidden: bool = False
    """It only steers the drawing of other givens, or the wording."""
    caption: Words | None = None
    """What to call it in the list of data, where a stage that is set alone gets its inputs."""
    listed: bool = False
    prompt: Words | None = None
    """How it is asked, if the problem is turned round."""
    continuous: bool = False
    """The author says that it counts nothing, though its values are whole."""

    @property
    def is_count(self) -> bool:
        """Whether it must be whole, as a number of teeth must."""
        source = self.source
        if self.continuous or self.type != "number" or self.unit not in ("", "teeth"):
            return False
        if isinstance(source, Range):
            return source.step.is_integer() and (bool(source.low.names) or source.low.value({}).is_integer())
        if isinstance(source, OneOf):
            return not source.values.names and all(value.is_integer() for value in source.values.value({}))
        if source.step or source.formula.names:
            return bool(source.step and source.step.is_integer())
        return bool(source.formula.value({}).is_integer())


@dataclass(frozen=True, eq=False)
class Mistake:
    name: str
    step: str
    formula: Formula
    feedback: Words | None
    credit: float | None
    """The share of the points that it still earns; None for the exam's default."""
    small: bool
    """Too small to show in every variant."""
    when: Formula | None
    once: bool = False
    """One misreading that shows in several answers, and costs only the first."""


AnswerKind = Literal["number", "exact", "choice", "verdict", "designation"]


@dataclass(frozen=True, kw_only=True, eq=False)
class Step(Quantity):
    formula: Formula
    kind: AnswerKind
    rounds: bool
    """False where a student may round nothing, as in limits of size."""
    prompt: Words | None
    explanation: Words | None
    caption: Words | None = None
    """What to call it in the list of data, where it is stated."""
    known_as: Words | None = None
    """Its words in a turned problem, if the prompt leans on the one before, as "its length" does."""
    alternatives: tuple[Formula, ...] = ()
    """Other honest formulas for the same result."""
    reading: float | None = None
    cap: float = 0.05
    counted_in: float | None = None
    """Asked in millions, say, but also right when written out in full."""
    shows_case: bool = True
    """Whether the solution prints the comparison that chose a branch of the formula."""
    rarely_varies: bool = False
    """The author knows that its answer is nearly always the same."""
    sign_conventions: tuple[str, ...] = ()
    """The names of the choices of a positive direction on which its sign depends."""
    sign_stated: bool = True
    """Whether the sheet says which direction is positive."""
    mistakes: tuple[Mistake, ...] = ()

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The names in its formula and in the alternatives."""
        return frozenset(name for formula in (self.formula, *self.alternatives) for name in formula.names)

    @property
    def of_fits(self) -> bool:
        """Whether it comes from the engine's `fits`, so that M6 is the class of a hole and not a thread."""
        return "fits" in self.formula.topics

    def as_given(self, digits: int) -> Given:
        """Handed to the student in the list of data, where a computed number has so many digits."""
        source = Derived(self.formula, digits=digits if self.kind == "number" else EXACT)
        return Given(**self.shared_fields(), source=source, caption=self.caption or self.prompt, listed=True)

    def is_mistaken(self, formula: Formula) -> bool:
        return any(formula is mistake.formula for mistake in self.mistakes)


@dataclass(frozen=True, eq=False)
class Requirement:
    formula: Formula
    place: Place


@dataclass(frozen=True, eq=False)
class DrawingCall:
    name: str
    arguments: Mapping[str, Formula | tuple[Formula, ...]]
    place: Place
    caption: Words | None = None
    before: str = ""
    """In a solution, the step that it stands before. Without one it follows the last step."""

    def formulas(self) -> Iterator[tuple[str, Formula]]:
        """Each with its parameter's name. A list gives one for each item."""
        for parameter, argument in self.arguments.items():
            for formula in argument if isinstance(argument, tuple) else (argument,):
                yield parameter, formula


@dataclass(frozen=True)
class ImageLabel:
    """Its centre is given as shares of the upright image's width and height, from the top left corner."""

    x: float
    y: float
    text: Words


@dataclass(frozen=True)
class Image:
    data: bytes
    format: Literal["svg", "png", "jpg"]
    width: float
    height: float
    description: Words
    labels: tuple[ImageLabel, ...] = ()
    caption: Words | None = None
    before: str = ""


Figure = DrawingCall | Image


@dataclass(frozen=True)
class Stage:
    first: str
    title: Words
    text: Words | None
    figures: tuple[Figure, ...]


@dataclass(frozen=True)
class Column:
    heading: Words
    formula: Formula
    signed: bool = False
    decimals: int | None = None


@dataclass(frozen=True, eq=False)
class PrintedTable:
    data: Table
    title: Words
    columns: Mapping[str, Column]
    where: Formula | None
    across: str | None
    words: Mapping[str, Words]
    note: Words | None
    stages: tuple[int, ...] = ()
    """The stages that need it, if the author has named them."""
    printed: dict[object, Grid] = field(default_factory=dict, repr=False)


Gap = Mapping[Language, tuple[str, ...]]
"""The words that may fill one gap of a text. The first is the one that a solution shows."""


@dataclass(frozen=True)
class Criterion:
    """An item of a rubric, in plain words. Negative points are a deduction."""

    en: str
    el: str
    points: float

    def text(self, language: Language) -> str:
        return self.el if language == "el" else self.en


OPEN_QUESTIONS = ("explain", "sketch")
"""The kinds of question that have no key, and that a person marks."""


@dataclass(frozen=True)
class Question:
    """A theory question. The gaps of a text and the places of an order are rows with no words, matched to options."""

    type: Literal["single", "multiple", "true-false", "matching", "gaps", "order", "typed-gaps", "explain", "sketch"]
    options: tuple[Words, ...]
    right: frozenset[int]
    rows: tuple[Words, ...]
    explanation: Words | None
    in_figure: bool = False
    """The rows are only numbers: those of the figure, the gaps or the places."""
    matches: tuple[int, ...] = ()
    """The option that belongs to each row."""
    last: frozenset[int] = frozenset()
    """The options that are printed after the shuffled ones."""
    gaps: tuple[Gap, ...] = field(default=(), hash=False)
    filled_text: Words | None = None
    """The problem's text with its gaps filled."""
    model_answer: Words | None = None
    room: float = 0
    """For the answer to an open question, in mm."""


@dataclass(frozen=True)
class FormulaGroup:
    title: Words
    formulas: tuple[Words, ...]
    only: tuple[str, ...]
    but: tuple[str, ...]
    """Patterns for the names of the problems that it is printed for, and of those that it is not."""


@dataclass(frozen=True)
class Formulary:
    """A topic's general formulas."""

    title: Words
    groups: tuple[FormulaGroup, ...]


@dataclass(frozen=True)
class Retired:
    """A retired problem still loads, but is no longer offered."""

    successor: str = ""


@dataclass(frozen=True, eq=False)
class Turn:
    """How a problem was turned round: the step `knowing` is stated, and the given `find` is asked."""

    forward: "Problem"
    find: str
    knowing: str
    setting: Given | None
    """The author's own choice of the stated result."""

    @property
    def unknown(self) -> Given:
        return self.forward.givens[self.find]


@dataclass(frozen=True, kw_only=True, eq=False)
class Problem:
    id: str
    place: Place
    definition: Mapping[str, Any]
    """Plain data that rebuilds the problem with no other file."""
    source: Node
    """The same, with the file and line that each part came from."""
    retired: Retired | None
    topic: str
    level: int
    title: Words
    text: Words
    figures: tuple[Figure, ...] = ()
    solution_figures: tuple[Figure, ...] = ()
    formulary: Formulary | None = None
    """That of an instructor's own folder. The bank's are found by topic, so they are not frozen with an exam."""
    tables: tuple[PrintedTable, ...] = ()
    question: Question | None = None
    quantities: Mapping[str, Given | Step] = field(default_factory=dict)
    """In an order in which each can be computed."""
    requirements: tuple[Requirement, ...] = ()
    asked: tuple[str, ...] = ()
    stages: tuple[Stage, ...] = ()
    conventions: frozenset[str] = frozenset()
    turn: Turn | None = None
    scope: Scope = field(default_factory=lambda: Scope({}))
    """What its formulas were compiled in."""
    variants: int = 1000
    """How many distinct variants `grader check` expects."""
    rubric: tuple[Criterion, ...] = ()
    whole: "Problem | None" = None
    """Of an instalment: the problem with all its stages and answers, for which the givens are drawn."""

    @property
    def forward(self) -> "Problem":
        """The problem as its author wrote it, before it was turned round."""
        return self.turn.forward if self.turn else self

    @property
    def is_open(self) -> bool:
        return self.question is not None and self.question.type in OPEN_QUESTIONS

    @property
    def kind(self) -> Literal["calculation", "theory"]:
        return "theory" if self.question else "calculation"

    @property
    def sheet_figures(self) -> tuple[Figure, ...]:
        return (*self.figures, *(figure for stage in self.stages for figure in stage.figures))

    @property
    def images(self) -> list[Image]:
        return [figure for figure in (*self.sheet_figures, *self.solution_figures) if isinstance(figure, Image)]

    @cached_property
    def givens(self) -> dict[str, Given]:
        return {name: item for name, item in self.quantities.items() if isinstance(item, Given)}

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {name: item for name, item in self.quantities.items() if isinstance(item, Step)}

    @cached_property
    def ancestors(self) -> dict[str, frozenset[str]]:
        """For each step, the steps and givens that a student needs on the way to it."""
        found: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            found[name] = step.inputs.union(*(found.get(need, ()) for need in step.inputs))
        return found

    @cached_property
    def earlier(self) -> dict[str, tuple[Step, ...]]:
        """For each step, the steps among its ancestors, in order."""
        steps = self.steps.values()
        return {name: tuple(step for step in steps if step.name in needs) for name, needs in self.ancestors.items()}

    @cached_property
    def needed(self) -> frozenset[str]:
        """The asked steps, and all that they need."""
        return frozenset(self.asked).union(*(self.ancestors.get(name, ()) for name in self.asked))

    @cached_property
    def exact_steps(self) -> frozenset[str]:
        return frozenset(name for name, step in self.steps.items() if step.kind == "exact")

    @cached_property
    def mistakes(self) -> dict[str, tuple[Mistake, ...]]:
        """For each answer, the mistakes that show first in it: its own, and those of unasked steps before it."""
        shown: dict[str, list[Mistake]] = {name: [] for name in self.asked}
        prompted = [name for name, step in self.steps.items() if step.prompt or name in shown]
        for name, step in self.steps.items():
            if step.mistakes and name in self.needed:
                first = name if name in shown else next(a for a in self.asked if name in self.ancestors[a])
                meant = next(s for s in prompted if s == name or name in self.ancestors[s])
                # Only the answer that its author had in view must show a mistake; where `ask` has left that
                # out, a later verdict or maximum may well hide it.
                shown[first].extend(m if first == meant else replace(m, small=True) for m in step.mistakes)
        return {name: tuple(mistakes) for name, mistakes in shown.items()}

    def formulas(self) -> Iterator[tuple[Given | Step | Requirement, Formula]]:
        """Every formula that its numbers depend on, as it is written, with what it belongs to."""
        for item in self.forward.quantities.values():
            found: list[Formula | None]
            if isinstance(item, Step):
                found = [item.formula, *item.alternatives, *(f for m in item.mistakes for f in (m.formula, m.when))]
            else:
                found = list(item.source.formulas)
            yield from ((item, formula) for formula in found if formula and formula.names)
        yield from ((requirement, requirement.formula) for requirement in self.requirements)

    @cached_property
    def frozen(self) -> str:
        return json.dumps(self.definition, ensure_ascii=False)


@dataclass(frozen=True, slots=True)
class Answer:
    """The key to one asked step. `low` and `high` are None for text."""

    name: str
    value: float | str
    unit: str = ""
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Redraw:
    """Why a draw was put back. Two are equal when their kind and subject are."""

    kind: Literal["require", "no-value", "flip", "wide", "mistake"]
    subject: str
    """The requirement, quantity or mistake that it concerned."""
    place: Place = field(compare=False)
    detail: Message | None = field(default=None, compare=False)

    @property
    def is_unfair(self) -> bool:
        """Whether the numbers were sensible, but could not be marked fairly."""
        return self.kind in ("flip", "wide", "mistake")

    def __str__(self) -> str:
        return f"{self.kind}: {' '.join(self.subject.split())}"


@dataclass(frozen=True)
class Variant:
    problem: Problem
    given: Mapping[str, FormulaValue]
    values: Mapping[str, FormulaValue]
    """The givens and the steps."""
    answers: tuple[Answer, ...]
    redraws: tuple[Redraw, ...] = ()
    """Why each earlier draw was put back."""

    def labels(self, number: int = 1) -> dict[str, str]:
        """Each answer's label by its name, where this is problem `number`."""
        return {answer.name: label(number, index) for index, answer in enumerate(self.answers)}

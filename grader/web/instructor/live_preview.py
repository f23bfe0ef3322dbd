"""What a form shows of its problem after each change: one variant, and what a quick check finds."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import comb

from flask import request

from grader.checking.check import THOROUGH, marking_faults
from grader.checking.sizes import absurd_sizes
from grader.checking.variety import CLASS, MOST_ALIKE, commonest_share
from grader.content.blocks import Solution, Statement
from grader.content.plain import plain_maths
from grader.documents.key_texts import accepted_text, key_text
from grader.errors import InputError
from grader.exams.exam import Item
from grader.exams.paper import pose
from grader.messages import LANGUAGES, Language, Message, message, verbatim
from grader.practice.shelf import new_code
from grader.problems.doubts import book_notes, doubts
from grader.problems.draw import Hopeless, OutOfTime, draw, time_limit
from grader.problems.model import Problem, Redraw, Variant
from grader.problems.solution import solution
from grader.problems.text import symbol_of
from grader.problems.wording import statement, unstated

DRAWING_SECONDS = 3.0
"""For the variant that is shown. Every problem in the bank needs less than one."""
SAMPLE, SAMPLING_SECONDS = 60, 0.6


@dataclass(frozen=True)
class Remark:
    """A finding of the quick check."""

    words: Message
    about: tuple[str, ...] = ()
    """The givens or steps that may be at fault, so that a form can put it beside one of them."""
    is_fault: bool = True
    """Otherwise it is a warning."""


@dataclass(frozen=True)
class ShownKey:
    label: str
    value: str
    accepted: str
    points: float


@dataclass(frozen=True)
class Sample:
    """One variant, as the student and the marker get it."""

    statement: Statement
    solution: Solution
    labels: dict[str, str]
    keys: tuple[ShownKey, ...]


@dataclass(frozen=True)
class Preview:
    seed: str
    sample: Sample | None = None
    """None if no variant could be made."""
    remarks: tuple[Remark, ...] = ()

    @property
    def faults(self) -> list[Remark]:
        return [remark for remark in self.remarks if remark.is_fault]


def preview_seed() -> str:
    """The numbers stay while a form changes, until its button asks for others."""
    return new_code() if request.form.get("preview") == "other" else request.form.get("preview_seed", "1")


def preview_of(problem: Problem, seed: str, language: Language, item: Item | None = None) -> Preview:
    """Takes a few seconds at most, and raises no `InputError`. `item` has an exam's points and tolerances."""
    sample = None
    try:
        with time_limit(DRAWING_SECONDS):
            variant = draw(problem, seed)
        sample = sample_of(variant, language, item)
        return Preview(seed, sample, tuple(_remarks(variant, seed, language)))
    except (InputError, OutOfTime) as error:
        return Preview(seed, sample, (remark_on(error, problem),))


def sample_of(variant: Variant, language: Language, item: Item | None = None) -> Sample:
    keys = tuple(
        ShownKey(
            key.label,
            key_text(key, variant.problem, language),
            accepted_text(key.low, key.high, key.unit, language),
            key.points,
        )
        for key in pose(variant, item=item).keys
    )
    return Sample(statement(variant, language), solution(variant, language), variant.labels(), keys)


def remark_on(error: InputError | OutOfTime, problem: Problem) -> Remark:
    """Why a problem gave no variant."""
    if isinstance(error, OutOfTime):
        return Remark(message("preview.out_of_time"), tuple(problem.forward.givens))
    if not isinstance(error, Hopeless):
        return Remark(error.cause)
    redraw = error.commonest
    names = _names_in(redraw, problem)
    about = _with_givens(names, problem.forward)
    if redraw.kind == "require":
        return Remark(message("preview.never_required", names=_symbols(names, problem.forward)), about)
    if redraw.is_unfair:
        return Remark(message("preview.never_fair", names=_symbols(names, problem.forward)), about)
    return Remark(message("preview.no_value", names=_symbols(names, problem.forward), detail=redraw.detail), about)


def _names_in(redraw: Redraw, problem: Problem) -> Sequence[str]:
    for requirement in problem.requirements:
        if requirement.formula.source == redraw.subject:
            return requirement.formula.names
    for answer, mistakes in problem.mistakes.items():
        if any(redraw.subject == f"{answer}.{mistake.name}" for mistake in mistakes):
            return [answer]
    return [redraw.subject] if redraw.subject in problem.quantities else []


def _with_givens(names: Sequence[str], problem: Problem) -> tuple[str, ...]:
    """The names, and then those that their values follow from."""
    found = list(names)
    for name in found:
        found += [need for need in problem.quantities[name].needs if need not in found]
    return tuple(found)


def _symbols(names: Iterable[str], problem: Problem) -> Message:
    items = [problem.quantities[name] for name in names]
    return verbatim(*(", ".join(plain_maths(symbol_of(item, each)) for item in items) for each in LANGUAGES))


def _remarks(variant: Variant, seed: str, language: Language) -> Iterator[Remark]:
    problem = variant.problem
    yield from (Remark(doubt, (name,)) for name, doubt in doubts(problem))
    yield from (Remark(note, is_fault=False) for note in book_notes(problem))
    if names := unstated(variant, language):
        yield Remark(message("preview.unstated", names=_symbols(names, problem)))
    yield from map(Remark, marking_faults(variant, seed))
    if problem.question:
        return
    variants = [variant]
    with suppress(OutOfTime), time_limit(SAMPLING_SECONDS):
        for number in range(1, SAMPLE):
            variants.append(draw(problem, f"preview{number}"))
    for warning in absurd_sizes(variants):
        name = str(warning.fields["name"])
        words = message("preview.absurd_size", names=_symbols([name], problem), size=warning.fields["size"])
        yield Remark(words, _with_givens([name], problem), is_fault=False)
    if len(variants) >= THOROUGH:
        yield from _sameness(variants)


def _sameness(variants: Sequence[Variant]) -> Iterator[Remark]:
    """The sample is smaller than that of `check`, so only what stands well above its limits is told."""
    problem = variants[0].problem
    sets = Counter(tuple(answer.value for answer in variant.answers) for variant in variants)
    pairs, equal_pairs = comb(len(variants), 2), sum(comb(times, 2) for times in sets.values())
    if len(sets) == 1:
        yield Remark(message("preview.never_varies"), tuple(problem.givens), is_fault=False)
        return
    if equal_pairs > 3 and equal_pairs * min(CLASS, problem.variants) > 2 * pairs:
        words = message("preview.few_variants", count=max(2, round(pairs / equal_pairs)))
        yield Remark(words, tuple(problem.givens), is_fault=False)
    for index, name in enumerate(problem.asked):
        share = commonest_share([variant.answers[index] for variant in variants])
        if share > (1 + MOST_ALIKE) / 2 and not problem.steps[name].rarely_varies:
            words = message("preview.same_answer", label=variants[0].labels()[name], share=round(100 * share))
            yield Remark(words, (name,), is_fault=False)

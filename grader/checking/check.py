"""Prove a problem over many variants, before a class sees it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from random import Random

from grader.checking.simulate import SimulatedStudent
from grader.checking.sizes import absurd_sizes
from grader.checking.specimen import specimen
from grader.checking.turned import disproof
from grader.checking.variety import SAMPLE, sameness
from grader.errors import InputError
from grader.exams.paper import Posed, pose
from grader.marking.mark import Mark
from grader.marking.marker import mark_problem
from grader.messages import LANGUAGES, Message, joined, message
from grader.problems.doubts import doubts
from grader.problems.draw import draw
from grader.problems.formulas.tree import CANNOT_COMPUTE
from grader.problems.model import Mistake, Problem, Redraw, Variant, Words
from grader.problems.solution import solution
from grader.problems.text import texts_of
from grader.problems.tolerance import as_key, mistaken_values
from grader.problems.turning.graph import turn
from grader.problems.turning.ways import ways
from grader.problems.wording import statement, unstated

HONEST_STUDENTS = 5
WORDED_VARIANTS = 12
"""Typesetting is the slow part, and the wording varies little, so only this many variants are worded."""
TURNED_VARIANTS = 2
"""For each way of turning a problem round. A problem that is itself turned has every variant proved."""
THOROUGH = 20
"""A check of fewer variants is a quick one, and leaves out what takes many variants to tell."""
_SEED = "check"


@dataclass
class Report:
    problem: str
    drawn: int = 0
    distinct: int = 0
    redraws: Counter[Redraw] = field(default_factory=Counter)
    widest: float = 0.0
    """Half the widest interval, as a share of its key."""
    widest_step: str = ""
    faults: dict[str, Message] = field(default_factory=dict)
    """The first example of each fault."""
    warnings: list[Message] = field(default_factory=list)
    sameness: list[Message] = field(default_factory=list)
    """Warnings of answers that hardly vary."""
    ways: int = 0
    """In how many ways it was turned round and proved."""
    specimen: Message | None = None
    """One variant's givens and keys."""

    @property
    def redrawn(self) -> float:
        """The share of all draws that were put back."""
        return self.redraws.total() / ((self.redraws.total() + self.drawn) or 1)

    def fault(self, key: str, /, **fields: object) -> None:
        self.faults.setdefault(f"{key} {fields.get('name')}", message(key, **fields))


def check(problem: Problem, variants: int, count: bool = False) -> Report:
    """With `count`, draw on until the problem has shown as many distinct variants as it should have."""
    report = Report(problem.id)
    report.faults |= {f"doubt {name}": doubt for name, doubt in doubts(problem)}
    _check_languages(problem, report)
    for name in _unprinted_tables(problem):
        report.fault("check.unprinted_table", name=name)
    seen: set[object] = set()
    recognised: Counter[Mistake] = Counter()
    wanted = problem.variants if count and not problem.question else 0
    sample: list[Variant] = []
    try:
        while report.drawn < variants or (len(seen) < wanted and report.drawn < 8 * wanted):
            seed = f"{_SEED}{report.drawn}"
            variant = draw(problem, seed)
            seen.add(
                tuple(value for name, value in variant.given.items() if name in problem.needed or problem.question)
            )
            report.redraws.update(variant.redraws)
            if report.drawn < min(variants, WORDED_VARIANTS):
                _check_wording(variant, seed, report)
            if report.drawn < variants:
                _check_marking(variant, seed, report, recognised)
                _check_turn(variant, seed, report)
            if report.drawn < SAMPLE:
                sample.append(variant)
            report.drawn += 1
        if not problem.question:
            report.specimen = specimen(problem)
            if variants >= THOROUGH:
                sample += [draw(problem, f"{_SEED}{number}") for number in range(len(sample), SAMPLE)]
                report.sameness += sameness(sample)
                _check_ways(problem, report)
            report.warnings += absurd_sizes(sample)
    except InputError as error:
        report.faults["error"] = joined([error])
        return report
    report.distinct = len(seen)
    if len(seen) < wanted:
        report.fault("check.few_variants", found=len(seen), wanted=wanted)
    for mistake, times in recognised.items():
        if not times and not mistake.small and variants >= THOROUGH:
            report.fault("check.never_named", name=f"{mistake.step}.{mistake.name}")
    return report


def marking_faults(variant: Variant, seed: str) -> list[Message]:
    """What `check` finds wrong with the marking of one variant."""
    report = Report(variant.problem.id)
    _check_marking(variant, seed, report, Counter())
    _check_turn(variant, seed, report)
    return list(report.faults.values())


def _check_languages(problem: Problem, report: Report) -> None:
    """A problem may be in one language, but not partly in two."""
    if all(words.en == words.el for words in _all_words(problem)):
        return
    for words in _all_words(problem):
        if not words.both:
            report.fault("check.one_language", name=words.place.line or words.en[:30], text=words.en[:50])
    for criterion in problem.rubric:
        if criterion.en == criterion.el:
            report.fault("check.one_language", name=criterion.en[:30], text=criterion.en[:50])


def _all_words(problem: Problem) -> Iterator[Words]:
    yield problem.title
    shared = {*problem.question.options, *problem.question.rows} if problem.question else set()
    # An option such as "R10" or "$d_1$" is the same in both languages.
    yield from (words for words, _ in texts_of(problem) if words not in shared)


def _unprinted_tables(problem: Problem) -> list[str]:
    """The author's own tables that a student must read and the sheet does not print."""
    printed = {table.data.name for table in problem.tables}
    read = {table for name, step in problem.steps.items() if name in problem.needed for table in step.formula.tables}
    return [name for name in problem.definition.get("data", ()) if name in read - printed]


def _check_ways(problem: Problem, report: Report) -> None:
    if problem.turn:
        return
    for find, steps in ways(problem).items():
        for knowing in steps:
            turned = turn(problem, find, knowing)
            for seed in (f"{_SEED}{number}" for number in range(TURNED_VARIANTS)):
                _check_turn(draw(turned, seed), seed, report)
            report.ways += 1


def _check_turn(variant: Variant, seed: str, report: Report) -> None:
    if (way := variant.problem.turn) and (fault := disproof(variant, seed)):
        report.faults.setdefault(f"turned {way.find} {way.knowing}", fault)


def _check_wording(variant: Variant, seed: str, report: Report) -> None:
    for language in LANGUAGES:
        statement(variant, language)
        solution(variant, language)
        for name in unstated(variant, language):
            report.fault("check.unstated", name=name, language=language, seed=seed)


def _marks(posed: Posed, typed: dict[str, str]) -> list[Mark]:
    return mark_problem(posed, {key.label: [typed[key.name]] for key in posed.keys if key.name in typed})


def _check_marking(variant: Variant, seed: str, report: Report, recognised: Counter[Mistake]) -> None:
    posed, chance = pose(variant), Random(seed)
    for key in posed.keys:
        if key.low is not None and key.high is not None and (value := float(key.value)):
            width = max(key.high - value, value - key.low) / abs(value)
            report.widest, report.widest_step = max((report.widest, report.widest_step), (width, key.name))
    for mark in _marks(posed, {key.name: str(key.value) for key in posed.keys}):
        if mark.status != "correct":
            report.fault("check.key_fails", name=mark.key.name, text=mark.text, seed=seed)
    for _ in range(HONEST_STUDENTS):
        try:
            marks = _marks(posed, SimulatedStudent(chance).answers(variant))
        except CANNOT_COMPUTE as error:
            report.fault("check.honest_stuck", cause=error, seed=seed)
            continue
        for mark in marks:
            if mark.status != "correct":
                report.fault("check.honest_fails", name=mark.key.name, text=mark.text, key=mark.key.value, seed=seed)
    for index, key in enumerate(posed.keys):
        for mistake in variant.problem.mistakes.get(key.name, ()):
            recognised.setdefault(mistake, 0)
            if (wrong := mistaken_values(variant.problem, mistake, key.name, variant.values)) is None:
                continue
            result = as_key(wrong[key.name])
            mark = _marks(posed, {key.name: result if isinstance(result, str) else f"{result:.11e}"})[index]
            if mark.mistake == mistake.name:
                recognised[mistake] += 1
            if not mistake.small and (mark.status != "wrong" or not mark.mistake):
                report.fault(
                    "check.mistake_passes", name=f"{mistake.step}.{mistake.name}", status=mark.status, seed=seed
                )

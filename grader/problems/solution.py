"""The worked solution of a variant: its data, steps and figures, or the answer to a theory question."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from string import ascii_uppercase

from grader.content.blocks import Block, Heading, Items, Picture, Rich, Solution, Strong, Working
from grader.content.labels import Lettering, printed_options
from grader.content.maths import Maths, MathsRow, Sign, as_maths
from grader.messages import Language, say
from grader.problems.formulas.printing import (
    with_separator,
)
from grader.problems.formulas.tree import (
    FormulaValue,
)
from grader.problems.illustration import pictures
from grader.problems.model import Criterion, Given, Question, Variant
from grader.problems.rubrics import rubric_blocks
from grader.problems.solution_steps import StepWriter
from grader.problems.text import Filler, symbol_of, value_of
from grader.problems.theory import ANSWER, option_order
from grader.problems.wording import worked_stages

_DESIGNATION = re.compile(r"[A-Z]+|(?=.*\d).{1,12}")


def solution(
    variant: Variant,
    language: Language,
    fixed: Collection[str] = (),
    lettering: Lettering = "latin",
    rubric: Sequence[Criterion] | None = None,
) -> Solution:
    """The `fixed` steps were set by the user, and are shown without a formula.

    An open question's solution ends with its file's rubric. An exam gives its own `rubric`, for any problem.
    """
    problem = variant.problem
    filler = Filler(problem, variant.values, language)
    if rubric is None:
        rubric = problem.rubric if problem.is_open else ()
    if problem.question:
        answer = _model_answer(problem.question, filler) if problem.is_open else _theory(variant, filler, lettering)
        return Solution(problem.title[language], (*answer, *rubric_blocks(rubric, language)))
    blocks: list[Block] = []
    unused = {name: given for name, given in problem.givens.items() if not given.hidden}
    converted: set[tuple[str, str]] = set()
    for stage, steps in worked_stages(variant):
        blocks += [Heading(filler.rich(stage.title))] if stage else []
        used = {name for step in steps if step.name not in fixed for name in step.formula.names}
        blocks += _data([unused.pop(name) for name in list(unused) if name in used], filler)
        for step in steps:
            blocks += _figures(filler, before=step.name)
            blocks.append(StepWriter(step, filler).working(step.name in fixed, converted))
    blocks += _figures(filler, before="")
    return Solution(problem.title[language], (*blocks, *rubric_blocks(rubric, language)))


def _figures(filler: Filler, before: str) -> list[Heading | Picture]:
    figures = tuple(figure for figure in filler.problem.solution_figures if figure.before == before)
    return pictures(figures, filler, reveal=True)


def _data(givens: Iterable[Given], filler: Filler) -> list[Working]:
    """The givens in one line. Of those with no symbol, only a designation (St 37, H7/g6) makes sense there."""
    line: list[Maths] = []
    for given in givens:
        if pieces := _datum(given, filler.values[given.name], filler.language):
            line += [with_separator(line.pop(), filler.language), *pieces] if line else pieces
    return [Working("", (say("solution.data", filler.language),), None, tuple(line), (), asked=False)] if line else []


@lru_cache(maxsize=4096)
def _datum(given: Given, value: FormulaValue, language: Language) -> tuple[Maths, ...]:
    """In pieces, as a list of readings may be longer than a line."""
    shown = value_of(given, value, language)
    if not (given.symbol or (isinstance(shown, str) and _DESIGNATION.fullmatch(shown))):
        return ()
    words = shown.split() if isinstance(shown, str) and given.type != "text" else [shown]
    first, *rest = map(as_maths, words)
    return (MathsRow((symbol_of(given, language), Sign("="), first)) if given.symbol else first, *rest)


def _model_answer(question: Question, filler: Filler) -> tuple[Block, ...]:
    texts = filter(None, (question.model_answer, question.explanation))
    return (*(block for text in texts for block in filler.paragraphs(text)), *_figures(filler, before=""))


def _theory(variant: Variant, filler: Filler, lettering: Lettering) -> tuple[Block, ...]:
    question = variant.problem.question
    assert question
    blocks: list[Block] = list(filler.paragraphs(question.filled_text or variant.problem.text))
    result: Rich = ()
    if question.type == "typed-gaps":
        between = f" {say('solution.or', filler.language)} "
        accepted = (f"{n}\u00a0{between.join(gap[filler.language])}" for n, gap in enumerate(question.gaps, 1))
        result = (Strong(", ".join(accepted)),)
    elif question.rows:
        leads = (() if question.in_figure else (*filler.rich(text), " → ") for text in question.rows)
        pairs = enumerate(zip(leads, (question.options[match] for match in question.matches), strict=True), 1)
        if not question.gaps:
            blocks.append(Items(tuple((f"{n}.", (*lead, *filler.rich(option))) for n, (lead, option) in pairs)))
        result = (Strong(printed_options(str(variant.answers[0].value), lettering).replace(",", ", ")),)
    else:
        between = f" {say('solution.or', filler.language)} " if question.type == "single" else "\u2003 "
        for letter, index in zip(ascii_uppercase, option_order(variant.given), strict=False):
            if index in question.right:
                result += (between,) if result else ()
                result += (
                    Strong(f"{printed_options(letter, lettering)}."),
                    "\u00a0",
                    *filler.rich(question.options[index]),
                )
    explanation = filler.rich(question.explanation) if question.explanation else ()
    return (*blocks, Working(ANSWER, explanation, None, (), result, asked=True))

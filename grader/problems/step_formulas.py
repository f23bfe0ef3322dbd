"""The formulas of a problem's steps, for the formula sheet of a topic that has no formulas file.

They come from no variant, so they cannot hint at a student's case.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from grader.content.maths import Maths, MathsRow, Sign, Space, Word, separated
from grader.messages import Language, say
from grader.problems.formulas.printing import OPPOSITE, in_symbols, is_printable
from grader.problems.formulas.roots import equation_of
from grader.problems.formulas.tree import (
    Call,
    Comparison,
    Conditional,
    Constant,
    Expression,
    Logic,
    Power,
    Product,
    Sum,
    names_in,
    walk,
)
from grader.problems.model import Problem, Step
from grader.problems.text import symbol_of

_MOST_CASES = 4
"""A formula with more is a procedure, and is left to the student."""
_Tests = tuple[tuple[Expression, bool], ...]


@lru_cache(maxsize=256)
def step_formulas(problem: Problem, language: Language) -> tuple[Maths, ...]:
    steps = (step for step in problem.steps.values() if step.name in problem.needed and step.shows_case)
    return tuple(dict.fromkeys(formula for step in steps for formula in _formulas(step, problem, language)))


def _formulas(step: Step, problem: Problem, language: Language) -> Iterator[Maths]:
    """Each case with its condition. Where that cannot be put in symbols, the cases are joined by "or"."""
    equation = equation_of(step.formula.expression)
    cases = _cases(Comparison(equation.left, "=", equation.right) if equation else step.formula.expression)
    symbols = {name: symbol_of(problem.quantities[name], language) for name in (*step.formula.names, step.name)}
    alternatives: list[Maths] = []
    for node, tests in cases:
        if equation or (step.type == "truth" and not isinstance(node, Call | Constant)):
            formula = in_symbols(node, symbols, {}, language)
        elif step.type == "number" and is_printable(node) and names_in(node):
            formula = MathsRow((symbol_of(step, language), Sign("="), in_symbols(node, symbols, {}, language)))
        else:
            continue
        if condition := _condition(tests, problem, language):
            yield MathsRow((formula, Space(wide=True), Word(say("solution.if", language)), Space(), Space(), condition))
        elif formula not in alternatives:
            alternatives.append(formula)
    if alternatives:
        joint = (Space(wide=True), Word(say("solution.or", language)), Space(wide=True))
        yield MathsRow(tuple(separated(alternatives, *joint)))


def _cases(formula: Expression) -> list[tuple[Expression, _Tests]]:
    """The forms that a formula may take, each with the outcomes of the tests that lead to it."""
    waiting: list[tuple[Expression, _Tests]] = [(formula, ())]
    cases: list[tuple[Expression, _Tests]] = []
    while waiting:
        if len(cases) + len(waiting) > _MOST_CASES:
            return []
        node, tests = waiting.pop()
        test = next((part.condition for part in walk(node) if isinstance(part, Conditional)), None)
        if test is None:
            cases.append((node, tests))
        elif names_in(test):
            waiting += [(_assuming(node, test, holds), (*tests, (test, holds))) for holds in (False, True)]
        else:
            waiting.append((_assuming(node, test, test.value({})), tests))
    return cases


def _assuming(node: Expression, test: Expression, holds: bool) -> Expression:
    def inner(part: Expression) -> Expression:
        return _assuming(part, test, holds)

    match node:
        case Conditional(condition, then, otherwise):
            if condition == test:
                return inner(then if holds else otherwise)
            return Conditional(condition, inner(then), inner(otherwise))
        case Sum(parts) | Product(parts):
            return type(node)(tuple((sign, inner(part)) for sign, part in parts))
        case Power(base, exponent):
            return Power(inner(base), inner(exponent))
        case Comparison(left, relation, right):
            return Comparison(inner(left), relation, inner(right))
        case Call():
            return replace(node, arguments=tuple(map(inner, node.arguments)))
        case Logic():
            return replace(node, operands=tuple(map(inner, node.operands)))
    return node


def _condition(tests: _Tests, problem: Problem, language: Language) -> Maths | None:
    """A single comparison of numbers that all have symbols."""
    match tests:
        case [(Comparison(relation=relation) as test, holds)] if relation not in "=≠":
            items = {name: problem.quantities[name] for name in names_in(test)}
            if all(item.symbol for item in items.values()) and not any(isinstance(p, Conditional) for p in walk(test)):
                symbols = {name: symbol_of(item, language) for name, item in items.items()}
                return in_symbols(test if holds else replace(test, relation=OPPOSITE[relation]), symbols, {}, language)
    return None

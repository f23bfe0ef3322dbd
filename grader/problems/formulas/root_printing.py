"""An equation as print: in symbols, with its numbers, and with its root put in as a check."""

from collections.abc import Mapping
from contextlib import suppress

from grader.content.maths import Maths, MathsRow, Sign, Space, Word, number, quantity
from grader.content.numbers import EXACT, SHOWN, significant
from grader.messages import Language, say
from grader.problems.formulas.printing import in_numbers, in_symbols, keyed_in
from grader.problems.formulas.roots import Equation
from grader.problems.formulas.tree import CANNOT_COMPUTE, Constant, Expression, Name, Sum, Values, names_in, walk

_EQUALS = Sign("=")


def equation_in_symbols(equation: Equation, symbols: Mapping[str, Maths], values: Values, language: Language) -> Maths:
    left, right = (in_symbols(side, symbols, values, language) for side in equation.sides)
    return MathsRow((left, _EQUALS, right))


def equation_in_numbers(
    equation: Equation, symbol: Maths, values: Values, digits: Mapping[str, int], language: Language
) -> Maths:
    """The unknown keeps its `symbol`."""
    unknown = {equation.unknown: symbol}
    left, right = (in_numbers(side, values, digits, language, unknown) for side in equation.sides)
    return MathsRow((left, _EQUALS, right))


def root_as_worked(equation: Equation, values: Values, digits: int, language: Language) -> list[Maths]:
    """The root in the unit that the equation is worked in, where that is not the step's."""
    parts = (part for side in equation.sides for part in walk(side) if isinstance(part, Name))
    converted = dict.fromkeys(part for part in parts if part.name == equation.unknown and part.scale != 1)
    return [quantity(part.value(values), part.unit, language, digits) for part in converted]


def digits_that_balance(equation: Equation, values: Values, usual: Mapping[str, int]) -> dict[str, int]:
    """The fewest digits with which a calculator gives the printed check."""
    for least in range(SHOWN, EXACT):
        digits = {name: max(least, own) for name, own in usual.items()}
        with suppress(*CANNOT_COMPUTE):
            keyed = (keyed_in(side, values, digits) for side in equation.sides)
            if all(_shown(side, equation, values) == _level(equation, values) for side in keyed):
                return digits
    return dict.fromkeys(usual, EXACT)


def substitution(equation: Equation, values: Values, digits: Mapping[str, int], language: Language) -> list[Maths]:
    """Check: each side that holds the unknown, with the root in it, and what it comes to."""
    level = _level(equation, values)
    pieces: list[Maths] = [MathsRow((Word(say("solution.check", language)), Space(), Space()))]
    first, second = sorted(equation.sides, key=lambda side: equation.unknown not in names_in(side))
    if isinstance(first, Name) and equation.unknown in names_in(second):
        first, second = second, first
    pieces += [in_numbers(first, values, digits, language), MathsRow((Sign("≈"), number(level, language, SHOWN)))]
    if not isinstance(second, Name | Constant):
        pieces.append(MathsRow((Sign("≈"), in_numbers(second, values, digits, language))))
    return pieces


def _level(equation: Equation, values: Values) -> float:
    """What both sides come to."""
    return _shown(equation.right.value(values), equation, values)


def _shown(side: float, equation: Equation, values: Values) -> float:
    """Where terms cancel to nothing, what is left counts as 0 if it is small beside them."""
    largest = max(abs(term.value(values)) for part in equation.sides for term in _terms(part))
    is_zero = min(abs(part.value(values)) for part in equation.sides) <= 1e-9 * largest
    return 0.0 if is_zero and abs(side) <= 1e-4 * largest else significant(side, SHOWN)


def _terms(side: Expression) -> list[Expression]:
    return [term for _, term in side.terms] if isinstance(side, Sum) else [side]

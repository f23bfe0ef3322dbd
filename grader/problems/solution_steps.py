"""One step of a worked solution: symbol = formula = numbers = result."""

from collections.abc import Iterator
from functools import lru_cache

from grader.content.blocks import Working
from grader.content.maths import Maths, MathsRow, Sign, Space, Word, as_maths, quantity, row, separated
from grader.content.numbers import EXACT, SHOWN, number_text, significant
from grader.engine.maths import Interpolated
from grader.messages import Language, say
from grader.problems.formulas.interpolation import arithmetic, is_between_rows
from grader.problems.formulas.printing import (
    in_numbers,
    in_symbols,
    is_count,
    is_printable,
    keyed_in,
    rounding_words,
    taken,
    with_separator,
)
from grader.problems.formulas.readings import TableReading, TwiceInterpolated
from grader.problems.formulas.root_printing import (
    digits_that_balance,
    equation_in_numbers,
    equation_in_symbols,
    root_as_worked,
    substitution,
)
from grader.problems.formulas.roots import Equation, equation_of
from grader.problems.formulas.tree import (
    CANNOT_COMPUTE,
    Call,
    Comparison,
    Conditional,
    Constant,
    Expression,
    Name,
    children,
    converted_in,
    has_choice,
    names_in,
    per_node,
    walk,
)
from grader.problems.model import Given, Problem, Step
from grader.problems.text import Filler, digits_of, symbol_of, value_of

_NEW_LINE = MathsRow(())
"""Stands between two pieces of a step, where the second begins a line of its own."""
_EQUALS, _ARROW, _SO = Sign("="), Sign("→"), Sign("⇒")


@lru_cache(maxsize=1024)
def _inputs(problem: Problem, step: Step, language: Language) -> tuple[dict[str, Given | Step], dict[str, Maths]]:
    """What a step's formula takes, and the symbol of each."""
    names = (*step.formula.names, *([step.name] if equation_of(step.formula.expression) else []))
    inputs = {name: problem.quantities[name] for name in names}
    return inputs, {name: symbol_of(item, language) for name, item in inputs.items()}


@lru_cache(maxsize=1024)
def _in_symbols(problem: Problem, step: Step, language: Language) -> Maths:
    """A formula without branches is the same in every variant."""
    return in_symbols(step.formula.expression, _inputs(problem, step, language)[1], {}, language)


@per_node
def _may_work_apart(node: Expression) -> bool:
    return any(isinstance(part, Call) and part.role in ("rounding", "reading") for part in walk(node))


class StepWriter:
    def __init__(self, step: Step, filler: Filler) -> None:
        self.step, self.filler = step, filler
        self.values, self.language = filler.values, filler.language
        self.inputs, self.symbols = _inputs(filler.problem, step, self.language)
        self.expression = taken(step.formula.expression, self.values)
        self.equation = equation_of(self.expression)
        if equation := self.equation:
            self.expression = Comparison(taken(equation.left, self.values), "=", taken(equation.right, self.values))
        self.inner = list(self.worked_apart(self.expression)) if _may_work_apart(step.formula.expression) else []
        if equation:
            # What depends on the unknown cannot be worked out beforehand.
            self.inner = [node for node in self.inner if step.name not in names_in(node)]
            usual = {name: digits_of(item) for name, item in self.inputs.items()}
            self.digits = digits_that_balance(equation, self.values, usual)
        else:
            self.digits = self.enough_digits()

    def worked_apart(self, node: Expression) -> Iterator[Call]:
        """The counts and interpolations inside a formula, innermost first. Each is worked out before the formula."""
        for child in children(node):
            part = taken(child, self.values)
            yield from self.worked_apart(part)
            if isinstance(part, Call) and (is_count(part) or is_between_rows(part.value(self.values))):
                yield part

    def enough_digits(self) -> dict[str, int]:
        """The fewest digits of the inputs with which the printed line still gives the printed result."""
        formula, shown, language = self.step.formula, digits_of(self.step), self.language

        def printed(value: object) -> object:
            if not isinstance(value, float):
                return value
            text = number_text(value, language, shown)
            return text if formula.scale == 1 else (text, number_text(value * formula.scale, language, shown))

        # A pick from a series prints the value that it starts from.
        node = self.expression
        if isinstance(node, Call) and node.role == "rounding":
            node, shown = node.arguments[0], SHOWN
        result = node.value(self.values)
        # A given that is converted from kp or PS is no longer a round number, and is cut like a result.
        uneven = {p.name for p in converted_in(self.expression) if significant(p.scale, 1) != p.scale}
        for least in range(SHOWN, EXACT):
            digits = {
                name: least if name in uneven else max(least, digits_of(item)) for name, item in self.inputs.items()
            }
            try:
                keyed = keyed_in(node, self.values, digits)
                if (keyed == result or printed(keyed) == printed(result)) and self.keeps_counts(digits):
                    return digits
            except CANNOT_COMPUTE:
                continue
        return dict.fromkeys(self.inputs, EXACT)

    def keeps_counts(self, digits: dict[str, int]) -> bool:
        """Whether the printed numbers round to the same counts, and give what is printed before an inner rounding."""
        values = self.values
        roundings = [n for n in (self.expression, *self.inner) if isinstance(n, Call) and n.role == "rounding"]
        amounts = [node.arguments[0] for node in self.inner if is_count(node)]
        return all(keyed_in(node, values, digits) == node.value(values) for node in roundings) and all(
            significant(keyed_in(node, values, digits), SHOWN) == significant(node.value(values), SHOWN)
            for node in amounts
        )

    def working(self, is_fixed: bool, converted: set[tuple[str, str]]) -> Working:
        """`converted` holds each name with a unit in which the solution has shown it. This step adds its own."""
        step = self.step
        result = value_of(step, self.values[step.name], self.language)
        final = as_maths(result)
        formula: Maths | None = None
        if is_fixed:
            line = [symbol_of(step, self.language), _equals(final)]
        elif self.equation:
            formula, line = self.solved(self.equation, final)
        elif step.type == "truth" and not isinstance(self.expression, Call | Constant):
            formula = self.symbolic(self.expression)
            line = [MathsRow((formula, Sign(":"))), self.numeric(self.expression), MathsRow((_SO, final))]
        elif step.type == "number" and is_printable(self.expression):
            formula, line = self.computed(final)
            converted.add((step.name, step.formula.working_unit))
        else:
            line = self.looked_up(final)
        if not is_fixed:
            line = [*self.reasons(), *(piece for node in self.inner for piece in self.apart(node)), *line]
        explanation = self.filler.rich(step.explanation) if step.explanation else ()
        if not explanation and step.prompt:
            explanation = self.filler.rich(step.prompt)
        asked = step.name in self.filler.problem.asked
        conversions = {} if is_fixed else self.conversions()
        recalled = tuple(conversions.pop(key) for key in list(conversions) if key in converted)
        converted.update(conversions)
        new = tuple(conversions.values())
        pieces = tuple(piece for piece in line if piece is not _NEW_LINE)
        marks = [index for index, piece in enumerate(line) if piece is _NEW_LINE]
        breaks = tuple(index - earlier for earlier, index in enumerate(marks))
        return Working(step.name, explanation, formula, pieces, (result,), asked, new, recalled, breaks)

    def symbolic(self, node: Expression) -> Maths:
        if node is self.expression and not has_choice(self.step.formula.expression):
            return _in_symbols(self.filler.problem, self.step, self.language)
        return in_symbols(node, self.symbols, self.values, self.language)

    def numeric(self, node: Expression) -> Maths:
        return in_numbers(node, self.values, self.digits, self.language)

    def computed(self, final: Maths) -> tuple[Maths | None, list[Maths]]:
        node, formula = self.expression, self.step.formula
        symbol = symbol_of(self.step, self.language)
        if isinstance(node, Constant):
            return None, [symbol, _equals(final)]
        symbolic = self.symbolic(node)
        if isinstance(node, Call) and is_count(node):
            return MathsRow((symbol, _EQUALS, symbolic)), [*self.rounded(node, ""), symbol, _equals(final)]
        # An inner count has just been worked out in symbols.
        pieces = [] if any(map(is_count, self.inner)) else [symbolic]
        if names_in(node) and not isinstance(node, Name):
            pieces.append(self.numeric(node))
        if formula.scale != 1:
            pieces.append(quantity(node.value(self.values), formula.working_unit, self.language, digits_of(self.step)))
        line = [symbol, *map(_equals, pieces), _equals(final)]
        return MathsRow((symbol, _EQUALS, symbolic)), line

    def solved(self, equation: Equation, final: Maths) -> tuple[Maths, list[Maths]]:
        """The equation, the equation with its numbers, the root, and the check."""
        values, language, symbol = self.values, self.language, self.symbols[self.step.name]
        symbolic = equation_in_symbols(equation, self.symbols, values, language)
        line = [symbolic]
        if equation.names:
            line.append(MathsRow((_SO, equation_in_numbers(equation, symbol, values, self.digits, language))))
        line += [
            MathsRow((_SO, symbol)),
            *map(_equals, root_as_worked(equation, values, digits_of(self.step), language)),
        ]
        line += [_equals(final), _NEW_LINE, *substitution(equation, values, self.digits, language)]
        return symbolic, line

    def rounded(self, node: Call, unit: str) -> list[Maths]:
        """F/N = 100/26.4 = 3.788 rounded up →"""
        wanted = node.arguments[0]
        amount, *others = (part.value(self.values) for part in node.arguments)
        # 3.0002 must not be printed as 3, and then rounded up to 4.
        enough = (
            n for n in range(SHOWN, EXACT) if node.function(significant(amount, n), *others) == node.value(self.values)
        )
        numbers = [] if isinstance(wanted, Name) else [_equals(self.numeric(wanted))]
        result = _equals(quantity(amount, unit, self.language, next(enough, EXACT)))
        return [self.symbolic(wanted), *numbers, result, MathsRow((*rounding_words(node, self.language), _ARROW))]

    def apart(self, node: Call) -> list[Maths]:
        value = node.value(self.values)
        result = quantity(value, "", self.language, SHOWN)
        if is_count(node):
            return [*self.rounded(node, ""), with_separator(result, self.language)]
        return [*self.keys(node), arithmetic(value, self.language), with_separator(_equals(result), self.language)]

    def looked_up(self, final: Maths) -> list[Maths]:
        """What goes into the table or series, an arrow, and what comes out."""
        node, step = self.expression, self.step
        if isinstance(node, Call) and node.role == "rounding" and not isinstance(node.arguments[0], Name):
            line = self.rounded(node, step.formula.working_unit)
        else:
            line = [] if isinstance(node, Name) else self.keys(node)
        sides = [symbol_of(step, self.language)] if step.symbol else []
        if is_between_rows(value := node.value(self.values)):
            sides.append(arithmetic(value, self.language))
            if step.formula.scale != 1:
                sides.append(quantity(value, step.formula.working_unit, self.language, SHOWN))
        first, *others = (*sides, final)
        return [*line, first, *map(_equals, others)]

    def in_two_directions(self, node: Call, reading: TableReading) -> list[Maths]:
        """Where the table is read, and then the reading in each of the two neighbouring columns."""
        units = [reading.table.units[direction.column] or "" for direction in reading.directions]
        facts = [self.stated(name) for key in node.arguments[2:] for name in names_in(key)]
        for part, unit in zip(node.arguments, units, strict=False):
            sides = [self.symbolic(part)] if names_in(part) else []
            sides += [] if isinstance(part, Name | Constant) else [self.numeric(part)]
            sides.append(quantity(part.value(self.values), unit, self.language, SHOWN))
            facts.append(row(*separated(sides, _EQUALS)))
        line = self.leading_to(facts, _ARROW)
        if isinstance(value := node.value(self.values), TwiceInterpolated):
            for heading, read in value.rows:
                assert isinstance(read, Interpolated)
                named = [self.symbolic(node.arguments[1])] if names_in(node.arguments[1]) else []
                column = row(*separated([*named, quantity(heading, units[1], self.language, EXACT)], _EQUALS))
                where = MathsRow((Word(say("solution.for", self.language)), Space(), Space(), column, _ARROW))
                result = _equals(quantity(read, "", self.language, SHOWN))
                line += [_NEW_LINE, where, arithmetic(read, self.language), result]
            line.append(_NEW_LINE)
        return line

    def keys(self, node: Expression) -> list[Maths]:
        if isinstance(node, Call) and isinstance(node.function, TableReading) and len(node.function.directions) == 2:
            return self.in_two_directions(node, node.function)
        names = [name for name in names_in(node) if not isinstance(self.values[name], tuple)]
        return self.leading_to([self.stated(name) for name in names], _ARROW)

    def stated(self, name: str) -> Maths:
        item = self.inputs[name]
        shown = as_maths(value_of(item, self.values[name], self.language))
        return MathsRow((self.symbols[name], _EQUALS, shown)) if item.symbol else shown

    def reasons(self) -> list[Maths]:
        """The comparisons of numbers that chose this branch of the formula."""
        node, reasons = self.step.formula.expression, list[Maths]()
        while isinstance(node, Conditional) and self.step.shows_case:
            test = node.condition
            if isinstance(test, Comparison) and test.relation not in "=≠":
                sides = [self.side(taken(side, self.values)) for side in (test.left, test.right)]
                numbers = self.numeric(test)
                assert isinstance(numbers, MathsRow)
                reasons.append(row(sides[0], numbers.items[1], sides[1]))
            node = node.then if test.value(self.values) else node.otherwise
        return self.leading_to(reasons, _SO)

    def leading_to(self, facts: list[Maths], arrow: Maths) -> list[Maths]:
        return (
            [*(with_separator(fact, self.language) for fact in facts[:-1]), MathsRow((facts[-1], arrow))]
            if facts
            else []
        )

    def side(self, node: Expression) -> Maths:
        if not names_in(node):
            return self.numeric(node)
        unit = node.unit if isinstance(node, Name) else ""
        digits = self.digits[node.name] if isinstance(node, Name) else SHOWN
        return MathsRow((self.symbolic(node), _EQUALS, quantity(node.value(self.values), unit, self.language, digits)))

    def conversions(self) -> dict[tuple[str, str], Maths]:
        """Such as F = 60 kN = 60000 N, by the name and its new unit."""
        parts = (part for part in converted_in(self.expression) if part.name != self.step.name)
        return {(part.name, part.unit): self.conversion(part) for part in parts if self.values[part.name]}

    def conversion(self, part: Name) -> Maths:
        item, digits = self.inputs[part.name], self.digits[part.name]
        before = quantity(significant(self.values[part.name], max(digits, digits_of(item))), item.unit, self.language)
        after = quantity(significant(part.value(self.values), digits), part.unit, self.language)
        return row(self.symbols[part.name], _equals(before), _equals(after))


def _equals(maths: Maths) -> Maths:
    return MathsRow((_EQUALS, maths))

"""A formula read as print: once in symbols, and once with the numbers put in."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from grader.content.maths import (
    Digits,
    Fenced,
    Fraction,
    Letter,
    Maths,
    MathsRow,
    Root,
    Scripts,
    Sign,
    Space,
    Word,
    number,
    row,
    separated,
)
from grader.content.numbers import EXACT, significant
from grader.messages import Language, say
from grader.problems.formulas.tree import (
    PI,
    Call,
    Comparison,
    Conditional,
    Constant,
    Expression,
    Logic,
    Name,
    Power,
    Product,
    Sum,
    Values,
    has_choice,
    names_in,
    per_node,
)

_SUM, _PRODUCT, _FUNCTION, _ATOM = range(4)
"""How tightly a printed piece holds together."""
OPPOSITE = {"≤": ">", ">": "≤", "≥": "<", "<": "≥", "=": "≠", "≠": "="}
_ROUNDINGS = {"ceil": "solution.rounded_up", "floor": "solution.rounded_down"}
_SPELLINGS = {"log": "ln", "log10": "lg", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_PLUS, _MINUS, _TIMES = map(Sign, "+−·")
_GAP = (Space(), Space())
_READ = 6
"""The digits of an interpolated value within a formula."""
_Piece = tuple[Maths, int]


def taken(node: Expression, values: Values) -> Expression:
    """The expression without the branches that these values do not take."""
    return _taken(node, values) if has_choice(node) else _always_taken(node)


@per_node
def _always_taken(node: Expression) -> Expression:
    return _taken(node, {})


def _taken(node: Expression, values: Values) -> Expression:
    match node:
        case Conditional(condition, then, otherwise):
            return taken(then if condition.value(values) else otherwise, values)
        case Sum(parts):
            return Sum(tuple((sign, taken(part, values)) for sign, part in parts))
        case Product(parts):
            # A factor of 1, such as an engine formula's default count, is not worth printing.
            factors = [(power, part) for power, raw in parts if (part := taken(raw, values)) != Constant(1.0)]
            # A quotient above the line joins this one, so that no fraction stands inside a numerator.
            if any(power < 0 for power, _ in factors):
                inner = [
                    part.factors if power > 0 and isinstance(part, Product) else ((power, part),)
                    for power, part in factors
                ]
                factors = [factor for group in inner for factor in group]
            if len(factors) == 1 and factors[0][0] > 0:
                return factors[0][1]
            return Product(tuple(factors)) if factors else Constant(1.0)
        case Power(base, exponent):
            return Power(taken(base, values), taken(exponent, values))
        case Call(arguments=arguments):
            return replace(node, arguments=tuple(taken(argument, values) for argument in arguments))
    return node


def is_printable(node: Expression) -> bool:
    """A look-up or a pick from a series is described in words, not written as a formula."""
    if isinstance(node, Call):
        return node.role in ("function", "selection") or is_count(node)
    return True


def is_count(node: Expression) -> bool:
    """Whether it rounds up or down to a whole number."""
    return isinstance(node, Call) and node.name in _ROUNDINGS and len(node.arguments) == 1


def rounding_words(node: Call, language: Language) -> tuple[Maths, ...]:
    """In words, because pupils do not know the brackets that mathematics has for it."""
    return (*_GAP, Word(say(_ROUNDINGS[node.name], language))) if node.name in _ROUNDINGS else ()


def separator(language: Language) -> Maths:
    """What follows a statement in a list. In Greek a comma is the decimal mark, and a semicolon the question mark."""
    return MathsRow((*_GAP, Word("|"), Space())) if language == "el" else MathsRow((Sign(","), Space()))


def with_separator(maths: Maths, language: Language) -> Maths:
    return MathsRow((maths, separator(language)))


def in_symbols(node: Expression, symbols: Mapping[str, Maths], values: Values, language: Language) -> Maths:
    return _Printer(values, language, symbols).piece(taken(node, values))[0]


def in_numbers(
    node: Expression,
    values: Values,
    digits: Mapping[str, int],
    language: Language,
    unknown: Mapping[str, Maths] | None = None,
) -> Maths:
    """Each name but an `unknown` is rounded to its `digits`. A comparison shows the relation that really holds."""
    return _Printer(values, language, None, digits, unknown).piece(taken(node, values))[0]


def keyed_in(node: Expression, values: Values, digits: Mapping[str, int]) -> Any:
    """What a calculator gives for the line that `in_numbers` prints."""
    node = taken(node, values)
    line, names = _as_printed(node, values) if has_choice(node) else _always_as_printed(node)
    printed = dict(values)
    for key, name in names.items():
        value = name.value(values)
        printed[key] = significant(value, digits[name.name]) if isinstance(value, float) else value
    return line.value(printed)


@per_node
def _always_as_printed(node: Expression) -> tuple[Expression, dict[str, Name]]:
    return _as_printed(node, {})


def _as_printed(line: Expression, values: Values) -> tuple[Expression, dict[str, Name]]:
    """The line with a stand-in for each name whose number it prints, and what each stands for."""
    names: dict[str, Name] = {}

    def inner(node: Expression) -> Expression:
        match node:
            case Name():
                names[key := f"printed {len(names)}"] = node
                return Name(key)
            case Sum(parts):
                return Sum(tuple((sign, inner(part)) for sign, part in parts))
            case Product(parts):
                return Product(tuple((power, inner(part)) for power, part in parts))
            case Power(base, exponent):
                return Power(inner(base), inner(exponent))
            case Call(arguments=arguments) if is_printable(node):
                return replace(node, arguments=tuple(map(inner, arguments)))
            case Comparison(left, relation, right):
                return Comparison(inner(taken(left, values)), relation, inner(taken(right, values)))
        return node

    return inner(line), names


class _Printer:
    def __init__(
        self,
        values: Values,
        language: Language,
        symbols: Mapping[str, Maths] | None,
        digits: Mapping[str, int] | None = None,
        unknown: Mapping[str, Maths] | None = None,
    ) -> None:
        self.lettered = symbols or unknown or {}
        self.values, self.language, self.symbols, self.digits = values, language, symbols, digits or {}

    def is_in_figures(self, node: Expression) -> bool:
        return not any(name in self.lettered for name in names_in(node))

    def held(self, node: Expression, tightness: int) -> Maths:
        maths, own = self.piece(node)
        return maths if own >= tightness else Fenced(maths)

    def literal(self, value: Any, digits: int = EXACT) -> _Piece:
        if isinstance(value, bool):
            return Word(say("common.yes" if value else "common.no", self.language)), _ATOM
        if isinstance(value, str):
            return Word(value), _ATOM
        if isinstance(value, tuple):
            return Fenced(self.listed([self.literal(item)[0] for item in value])), _ATOM
        if value >= 1e6 and f"{value:.12e}".startswith("1.000000000000e"):
            return Scripts(Digits("10"), above=Digits(str(len(f"{value:.0f}") - 1))), _FUNCTION
        return number(value, self.language, digits), _SUM if value < 0 else _ATOM

    def listed(self, items: list[Maths]) -> Maths:
        joint = MathsRow((*_GAP, Word(say("solution.and", "el")), *_GAP)) if self.language == "el" else Sign(",")
        return row(*separated(items, joint))

    def name(self, node: Name) -> _Piece:
        if node.name in self.lettered:
            symbol = self.lettered[node.name]
            return symbol, _PRODUCT if isinstance(symbol, MathsRow | Fraction) else _ATOM
        value = node.value(self.values)
        return self.literal(significant(value, self.digits[node.name]) if isinstance(value, float) else value)

    def piece(self, node: Expression) -> _Piece:
        match node:
            case Name():
                return self.name(node)
            case Constant(value):
                return (Letter("π"), _ATOM) if node is PI else self.literal(value)
            case Sum(terms):
                parts: list[Maths] = []
                for index, (sign, term) in enumerate(terms):
                    parts += [_MINUS] if sign < 0 else [_PLUS] if index else []
                    parts.append(self.held(term, _PRODUCT if index or sign < 0 else _SUM))
                return row(*parts), _SUM
            case Product([(1, Sum([(-1, first)])), *others]):
                return self.piece(Sum(((-1, Product(((1, first), *others))),)))
            case Product(factors):
                above = self.factors(
                    [factor for power, factor in factors if power > 0], alone=any(p < 0 for p, _ in factors)
                )
                below = [factor for power, factor in factors if power < 0]
                return Fraction(above, self.denominator(below)) if below else above, _PRODUCT
            case Power(base, exponent):
                body, raised = self.held(base, _ATOM), self.slashed(exponent)
                if isinstance(body, Scripts) and body.above is None:
                    return replace(body, above=raised), _FUNCTION
                return Scripts(Fenced(body) if isinstance(body, Scripts) else body, above=raised), _FUNCTION
            case Call():
                return self.call(node)
            case Comparison(left, relation, right):
                shown = relation if self.symbols is not None or node.value(self.values) else OPPOSITE[relation]
                sides = [self.piece(taken(side, self.values))[0] for side in (left, right)]
                return MathsRow((sides[0], Sign(shown), sides[1])), _SUM
            case Logic(operator, operands):
                return self.logic(operator, operands), _SUM
            case Conditional():
                return self.piece(taken(node, self.values))

    def logic(self, operator: str, operands: tuple[Expression, ...]) -> Maths:
        tests = [self.held(test, _ATOM if isinstance(test, Logic) else _SUM) for test in operands]
        if self.symbols is None:
            return row(*separated(tests, separator(self.language), Space()))
        word = Word(say("solution.and" if operator == "and" else "solution.or", self.language))
        joined = row(*separated(tests, Space(wide=True), word, Space(wide=True)))
        return MathsRow((Word(say("solution.not", self.language)), Fenced(joined))) if operator == "not" else joined

    def factors(self, factors: list[Expression], alone: bool) -> Maths:
        if len(factors) == 1 and alone:
            return self.piece(factors[0])[0]
        parts = separated((self.held(factor, _PRODUCT) for factor in factors), _TIMES)
        return row(*parts) if parts else Digits("1")

    def denominator(self, factors: list[Expression]) -> Maths:
        """A quotient at its end takes a slash, as a fraction within a fraction is too small to read."""
        match factors[-1]:
            case Product([*above, (-1, below)]) if above and all(power > 0 for power, _ in above):
                product = self.factors([*factors[:-1], *(factor for _, factor in above)], alone=False)
                return MathsRow((product, Sign("/"), self.held(below, _FUNCTION)))
            case Product([*inner, (1, Product() as last)]) if all(power > 0 for power, _ in inner):
                return self.denominator([*factors[:-1], *(factor for _, factor in inner), last])
        return self.factors(factors, alone=True)

    def slashed(self, node: Expression) -> Maths:
        """An exponent or an angle, where a simple quotient takes a slash."""
        match node:
            case Product([(-1, below)]):
                return MathsRow((Digits("1"), Sign("/"), self.held(below, _ATOM)))
            case Product([(1, above), (-1, below)]):
                return MathsRow((self.held(above, _ATOM), Sign("/"), self.held(below, _ATOM)))
        return self.piece(node)[0]

    def total(self, listed: Expression, is_mean: bool) -> _Piece:
        if self.is_in_figures(listed):
            numbers = listed.value(self.values)
            terms = Sum(tuple((1, Constant(item)) for item in numbers))
            return self.piece(Product(((1, terms), (-1, Constant(float(len(numbers)))))) if is_mean else terms)
        total = MathsRow((Word("Σ"), self.held(listed, _ATOM)))
        return Fraction(total, Letter("n")) if is_mean else total, _PRODUCT

    def call(self, node: Call) -> _Piece:
        if not is_printable(node):
            if self.is_in_figures(node):
                return self.literal(node.value(self.values), _READ if node.name == "interpolate" else EXACT)
            shown = [self.piece(argument)[0] for argument in node.arguments if names_in(argument)]
            called = say("solution.interpolate", self.language) if node.name == "interpolate" else node.name
            return MathsRow((Word(called.replace("_", " ")), Fenced(self.listed(shown)))), _FUNCTION
        first = node.arguments[0]
        if node.name in ("sqrt", "cbrt"):
            return Root(self.piece(first)[0], 2 if node.name == "sqrt" else 3), _FUNCTION
        if node.name == "abs":
            return Fenced(self.piece(first)[0], "||"), _ATOM
        if node.name in ("sum", "mean"):
            return self.total(first, is_mean=node.name == "mean")
        if is_count(node):
            # A solution works the count out beforehand.
            if self.symbols is None and self.is_in_figures(node):
                return self.literal(node.value(self.values))
            return Fenced(MathsRow((self.piece(first)[0], *rounding_words(node, self.language)))), _ATOM
        # A fraction in an exponent is too small to read, so that one is printed as exp(...).
        if node.name == "exp" and not isinstance(power := self.piece(first)[0], Fraction):
            return Scripts(Word("e"), above=power), _FUNCTION
        name = Word(_SPELLINGS.get(node.name, node.name))
        if node.name in ("sin", "cos", "tan"):
            angle = Fenced(self.slashed(first)) if isinstance(first, Product) else self.held(first, _ATOM)
            return MathsRow((name, Space(), angle, *([Sign("°")] if self.is_in_figures(first) else []))), _PRODUCT
        arguments = [self.piece(argument)[0] for argument in node.arguments]
        return MathsRow((name, Fenced(self.listed(arguments)))), _FUNCTION

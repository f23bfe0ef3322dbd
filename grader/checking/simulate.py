"""A simulated student, who works a problem with a calculator and rounds as people do.

It shares no code with the tolerances: it follows one way of working, chosen by chance, in decimal arithmetic.
"""

import math
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from random import Random
from typing import Any

from grader.problems.formulas.tree import (
    CANNOT_COMPUTE,
    PI,
    RELATIONS,
    Call,
    Comparison,
    Conditional,
    Constant,
    Expression,
    Formula,
    Logic,
    Name,
    Power,
    Product,
    Sum,
    add,
)
from grader.problems.model import Mistake, Step, Variant

_Factor = tuple[int, Expression]


class SimulatedStudent:
    """Each has habits: how often they round, to how many digits, what they take for π, how they group a product."""

    def __init__(self, chance: Random) -> None:
        self.chance = chance
        self.eagerness = chance.choice([0.0, 0.3, 0.7, 1.0])
        self.digits = chance.choice([(3,), (3,), (3, 4), (4,), (3, 4, 5, 6)])
        self.pi = chance.choice([3.14, 3.14, 3.142, 3.1416, math.pi])
        self.halves = chance.choice([ROUND_HALF_UP, ROUND_HALF_EVEN])
        self.regroups = chance.random() < 0.5
        self.values: dict[str, Any] = {}
        self.rounds = True

    def answers(self, variant: Variant, mistake: Mistake | None = None) -> dict[str, str]:
        """The typed answer to each asked step, by name. After a mistake the working stops where it cannot go on."""
        problem = variant.problem
        if problem.question:
            return {answer.name: str(answer.value) for answer in variant.answers}
        self.values = dict(variant.given)
        typed = {}
        tainted = set[str]()
        for name, step in problem.steps.items():
            if name not in problem.needed and not mistake:
                continue
            routes = [step.formula, *step.alternatives]
            if mistake and mistake.step == name:
                routes = [mistake.formula]
                tainted.add(name)
            elif tainted.intersection(step.formula.names):
                # A route that goes round the mistaken step would give an answer without the mistake.
                routes = [route for route in routes if tainted.intersection(route.names)]
                tainted.add(name)
            try:
                value = self.step(step, self.chance.choice(routes))
            except CANNOT_COMPUTE:
                if mistake:
                    continue
                raise
            self.values[name] = self.perhaps(value) if step.kind == "number" else value
            if name in problem.asked:
                typed[name] = self.written(step, self.values[name])
        return typed

    def step(self, step: Step, formula: Formula) -> Any:
        self.rounds = step.rounds
        value = self.work(formula.expression)
        if formula.type != "number":
            return value
        value *= formula.scale
        if step.reading and self.chance.random() < 0.5:
            return round(value / step.reading) * step.reading
        return value

    def written(self, step: Step, value: Any) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return value
        # No separator before exactly three digits, which could be read as thousands and so be right by luck.
        text = f"{self.rounded(value, self.chance.choice(self.digits) if step.kind == 'number' else 12):f}"
        return text + "0" if len(text.partition(".")[2]) == 3 else text

    def rounded(self, value: float, digits: int) -> Decimal:
        return Context(prec=digits, rounding=self.halves).create_decimal(f"{value:.13g}")

    def perhaps(self, value: float) -> float:
        if self.rounds and self.chance.random() < self.eagerness:
            return float(self.rounded(value, self.chance.choice(self.digits)))
        return value

    def work(self, node: Expression) -> Any:
        match node:
            case Constant() if node is PI and self.rounds:
                return self.pi
            case Constant() | Name():
                return node.value(self.values)
            case Sum(terms):
                total = terms[0][0] * self.work(terms[0][1])
                for sign, term in terms[1:]:
                    total = self.perhaps(add([total, sign * self.work(term)]))
                return total
            case Product(factors):
                return self.product(list(factors))
            case Power(base, exponent):
                return self.perhaps(math.pow(self.work(base), self.work(exponent)))
            case Call(_, function, arguments, role):
                value = function(*map(self.work, arguments))
                return self.perhaps(value) if role in ("function", "reading") else value
            case Comparison(left, relation, right):
                return RELATIONS[relation](self.work(left), self.work(right))
            case Logic(operator, operands):
                truths = map(self.work, operands)
                return all(truths) if operator == "and" else any(truths) if operator == "or" else not any(truths)
            case Conditional(condition, then, otherwise):
                return self.work(then if self.work(condition) else otherwise)

    def product(self, factors: list[_Factor]) -> float:
        factors = [factor for factor in factors if factor != (1, Constant(1.0))] or factors
        if self.regroups and len(factors) <= 5:
            self.chance.shuffle(factors)
        above = [self.work(factor) for power, factor in factors if power > 0]
        below = [self.work(factor) for power, factor in factors if power < 0]
        if not above or (self.chance.random() < 0.5 and len(factors) <= 5):
            # All above the line, all below it, then one division.
            return self.perhaps(self.chain(above) / self.chain(below)) if below else self.chain(above)
        result = above.pop(0)
        first = next(index for index, (power, _) in enumerate(factors) if power > 0)
        for power, _ in factors[:first] + factors[first + 1 :]:
            result = self.perhaps(result * above.pop(0) if power > 0 else result / below.pop(0))
        return float(result)

    def chain(self, numbers: list[float]) -> float:
        result = numbers[0] if numbers else 1.0
        for number in numbers[1:]:
            result = self.perhaps(result * number)
        return result

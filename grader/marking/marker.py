"""Mark the answers to one problem: against the key, then against the student's own earlier answers."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from grader.content.plain import plain
from grader.engine.units import printed
from grader.exams.paper import Key, Posed
from grader.exams.settings import Credit
from grader.marking.mark import POWER_OF_TEN, SIGN, Mark
from grader.marking.reading import (
    Amount,
    Unreadable,
    is_blank,
    read_choice,
    read_designation,
    read_number,
    read_verdict,
)  # fmt: skip
from grader.marking.theory import mark_question
from grader.marking.working import Way, Working
from grader.messages import LANGUAGES, Message, message, verbatim
from grader.problems.model import Mistake, Step
from grader.problems.text import Filler
from grader.problems.tolerance import mistaken_values, within

PLAUSIBLE = 100
"""A wrong value is carried forward if it is within this factor of the right one, or is a recognised slip."""
MAX_POWER = 9
Reading = tuple[Amount, ...] | str | Unreadable
_NO_DOUBTS: Mapping[str, Message] = {}


def mark_problem(
    posed: Posed,
    answers: Mapping[str, Sequence[str]],
    credit: Credit | None = None,
    doubts: Mapping[str, Message] = _NO_DOUBTS,
) -> list[Mark]:
    """`answers` holds the texts given for each label; `doubts` says why one cannot be trusted."""
    judge = _Judge(posed, credit or Credit())
    marks = []
    for key in posed.keys:
        texts = answers.get(key.label, ())
        text = texts[0] if len(texts) == 1 else " | ".join(texts)
        if key.label in doubts:
            mark = Mark(key, text, "unreadable", reason=doubts[key.label])
        elif not (filled := [item for item in texts if not is_blank(item)]):
            mark = Mark(key, text, "blank")
        elif question := posed.problem.question:
            mark = mark_question(question, key, text, filled)
        else:
            mark = judge.mark(key, text, filled)
        if mark.status in ("blank", "unreadable"):
            judge.working.open.add(key.name)
        marks.append(mark)
    return marks


def read_answer(text: str, step: Step, like: float | str, conventions: frozenset[str]) -> Reading:
    """`like` is the key, of which only the form is used."""
    if step.type == "number":
        amounts = read_number(text, step.unit, conventions)
        if step.counted_in and not isinstance(amounts, Unreadable):
            size = step.counted_in
            amounts += tuple(
                a._replace(value=a.value / size, step=a.step / size) for a in amounts if a.value and a.value >= size
            )
        return amounts
    if step.kind == "verdict":
        return read_verdict(text)
    if step.kind == "choice":
        return read_choice(text, {name: (name, o.words.en, o.words.el, *o.also) for name, o in step.options.items()})
    return read_designation(text, str(like))


class _Judge:
    def __init__(self, posed: Posed, credit: Credit) -> None:
        self.posed, self.problem, self.credit = posed, posed.problem, credit
        self.working = Working(posed)

    def mark(self, key: Key, text: str, texts: list[str]) -> Mark:
        step = self.problem.steps[key.name]
        reading = read_answer(texts[0], step, key.value, self.problem.conventions)
        for other in texts[1:]:
            reading = _agreed(reading, read_answer(other, step, key.value, self.problem.conventions))
        if isinstance(reading, Unreadable):
            return Mark(key, text, "unreadable", reason=reading.reason)
        if isinstance(reading, str):
            return self.word(step, Mark(key, text, "wrong", read_as=reading), reading)
        assert key.low is not None and key.high is not None
        for amount in reading:
            if amount.value is not None and (
                key.low <= amount.value <= key.high or within(amount.value, key.low, key.high)
            ):
                self.note_correct(step, key, amount)
                return Mark(key, text, "correct", 1.0, amount, None, _two_readings(step, reading, amount))
        return self.number(step, Mark(key, text, "wrong"), reading)

    def note_correct(self, step: Step, key: Key, amount: Amount) -> None:
        """An answer inside its interval may still be off by more than a rounding, and later ones then follow it."""
        value, right = amount.value or 0.0, float(key.value)
        if value != right and step.kind == "number":
            third_digit = 10.0 ** (math.floor(math.log10(abs(right))) - 2) if right else 0
            if abs(value - right) > 0.5000001 * min(amount.step, third_digit):
                self.working.carry(step, value, amount.step)

    def word(self, step: Step, mark: Mark, word: str) -> Mark:
        if word == mark.key.value:
            return mark._replace(status="correct", share=1.0)
        value = word == "yes" if step.kind == "verdict" else word
        ways = list(self.working.ways(step))
        if any(way.gives(step, value) for way in ways):
            mark = self.followed(step, mark)
        else:
            mark = self.named_mistake(step, mark, value, ways) or mark
        self.working.carry(step, value)
        return mark

    def number(self, step: Step, mark: Mark, amounts: tuple[Amount, ...]) -> Mark:
        key, working = mark.key, self.working
        assert key.low is not None and key.high is not None
        ways, tolerance = list(working.ways(step)), self.posed.item.rules.tolerances.get(step.name)

        def follows(value: float) -> bool:
            return any(way.gives(step, value, tolerance) for way in ways) and (value != 0 or step.kind == "exact")

        def fits(value: float) -> bool:
            return within(value, key.low or 0.0, key.high or 0.0) or follows(value)

        readable = [(amount, amount.value) for amount in amounts if amount.value is not None]
        for amount, value in readable:
            if follows(value):
                working.carry(step, value, amount.step)
                return self.followed(step, mark._replace(read_as=amount))
        for amount in amounts:
            if amount.unit is not None and amount.value != amount.number and fits(amount.number):
                is_key = within(amount.number, key.low, key.high)
                if not is_key:
                    working.carry(step, amount.number)
                share = self.credit.unit_slip * (1 if is_key else self.credit.follow_through)
                reason = message("marking.unit_slip" if key.unit else "marking.no_unit", unit=printed(key.unit))
                return mark._replace(status="unit-slip", share=share, read_as=amount, reason=reason)
        if not readable:
            return mark._replace(read_as=amounts[0], reason=message("marking.other_quantity"))
        right = ways[0].values[step.name] if ways else float(key.value)
        readable.sort(key=lambda reading: _distance(reading[1], right))
        for amount, value in readable:
            if found := self.named_mistake(step, mark, value, ways) or self.slip(
                mark, value, {right, float(key.value)}, fits
            ):
                if value != 0:
                    working.carry(step, value, amount.step)
                return found._replace(read_as=amount)
        amount, value = readable[0]
        is_signed = step.signed or right <= 0
        if value != 0 and (
            right == 0 or (_distance(value, right) <= math.log10(PLAUSIBLE) and (value > 0 or is_signed))
        ):
            working.carry(step, value, amount.step)
        return mark._replace(read_as=amount, reason=_near_miss(key, amount))

    def followed(self, step: Step, mark: Mark) -> Mark:
        sources = set(self.working.sources(step))
        labels = ", ".join(key.label for key in self.posed.keys if key.name in sources)
        reason = message("marking.follows", labels=labels) if labels else message("marking.follows_mistake")
        return mark._replace(status="follow-through", share=self.credit.follow_through, reason=reason)

    def named_mistake(self, step: Step, mark: Mark, value: Any, ways: list[Way]) -> Mark | None:
        mistakes = self.problem.mistakes[step.name]
        for way in [*ways, self.working.key] if mistakes else ():
            if way and (fitting := [mistake for mistake in mistakes if way.gives(step, value, mistake=mistake)]):
                return self.diagnosed(step, mark, way, value, fitting)
        return None

    def diagnosed(self, step: Step, mark: Mark, way: Way, value: Any, fitting: list[Mistake]) -> Mark:
        outcomes = {mistake: mistaken_values(self.problem, mistake, step.name, way.values) or {} for mistake in fitting}
        mistake = min(fitting, key=lambda m: abs(outcomes[m][step.name] - value) if step.type == "number" else 0)
        if mistake.step != step.name:
            # The slip lies in a step that is not asked, and other answers may take it from there.
            hidden = self.problem.steps[mistake.step]
            self.working.carry(hidden, outcomes[mistake][hidden.name], math.inf)
        reason = message("marking.named", name=mistake.name)
        if mistake.feedback:
            reason = verbatim(
                *(plain(Filler(self.problem, way.values, lang).rich(mistake.feedback)) for lang in LANGUAGES)
            )
        share = self.credit.mistake if mistake.credit is None else mistake.credit
        return mark._replace(share=share, mistake=mistake.name, reason=reason)

    def slip(self, mark: Mark, value: float, targets: set[float], fits: Callable[[float], bool]) -> Mark | None:
        """A wrong sign, or a power of ten."""
        if value == 0:
            return None
        if fits(-value):
            return mark._replace(share=self.credit.mistake, mistake=SIGN, reason=message("marking.sign"))
        for target in sorted(targets):
            power = round(math.log10(value / target)) if target and 0 < value / target < math.inf else 0
            if 0 < abs(power) <= MAX_POWER and fits(value / 10.0**power):
                reason = message("marking.too_large" if power > 0 else "marking.too_small", factor=10 ** abs(power))
                return mark._replace(share=self.credit.mistake, mistake=POWER_OF_TEN, reason=reason)
        return None


def _distance(value: float, right: float) -> float:
    """In powers of ten."""
    return abs(math.log10(abs(value)) - math.log10(abs(right))) if value and right else math.inf


def _agreed(first: Reading, second: Reading) -> Reading:
    """One answer that was given twice."""
    if isinstance(first, Unreadable) or isinstance(second, Unreadable):
        return first if isinstance(first, Unreadable) else second
    if isinstance(first, str) or isinstance(second, str):
        common: Reading = first if first == second else ()
    else:
        values = [amount.value for amount in second if amount.value is not None]
        common = tuple(
            a for a in first if a in second or (a.value is not None and any(within(a.value, v, v) for v in values))
        )
    return common or Unreadable(message("marking.two_answers"))


def _two_readings(step: Step, amounts: tuple[Amount, ...], chosen: Amount) -> Message | None:
    # Nearly every limit of size, such as 45.016, could also be read as thousands; saying so would be noise.
    if len(amounts) == 1 or (step.kind == "exact" and chosen is amounts[0]):
        return None
    return message("marking.two_readings") if any(amount.number != chosen.number for amount in amounts) else None


def _near_miss(key: Key, amount: Amount) -> Message | None:
    """The key rounded to one or two digits."""
    right, value = float(key.value), amount.value or 0.0
    if key.low != key.high and value and abs(value - right) <= amount.step / 2 and abs(value) < 99.5 * amount.step:
        return message("marking.few_digits")
    return None

"""Mark a problem again where its answers, taken together, show that the student meant something else by them.

18.821 may be 18821 until the next answer is worked from the small number. Four reactions with the other sign are one
convention, and not four mistakes.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping

from grader.exams.paper import Posed
from grader.exams.settings import Credit
from grader.marking.mark import SIGN, Mark
from grader.marking.reading import Amount
from grader.messages import message
from grader.problems.tolerance import within

Meant = Mapping[str, tuple[Amount, ...]]
"""By a step's name, the readings to mark in place of those of its text."""
MarkAsMeant = Callable[[Meant], list[Mark]]


def marks_as_meant(posed: Posed, credit: Credit, marker: MarkAsMeant) -> list[Mark]:
    meant, marks = _with_readings_shown(posed, marker)
    return _with_conventions(posed, credit, marker, meant, marks)


def _with_readings_shown(posed: Posed, marker: MarkAsMeant) -> tuple[Meant, list[Mark]]:
    """Of two readings of an answer, take the one that a later number was worked from."""
    meant: Meant = {}
    marks = marker(meant)
    for at, key in enumerate(posed.keys):
        others = tuple(amount for amount in marks[at].readings if amount != marks[at].read_as)
        if not others or not marks[at].is_accepted:
            continue
        later = [index for index, mark in enumerate(marks) if _is_wrong_number_after(posed, mark, key.name)]
        if not later:
            continue
        trial = {**meant, key.name: others}
        again = marker(trial)
        if any(again[index].status == "follow-through" for index in later):
            meant, marks = trial, again
    return meant, marks


def _is_wrong_number_after(posed: Posed, mark: Mark, earlier: str) -> bool:
    step = posed.problem.steps[mark.key.name]
    return mark.status == "wrong" and step.type == "number" and earlier in posed.problem.ancestors[step.name]


def _with_conventions(
    posed: Posed, credit: Credit, marker: MarkAsMeant, meant: Meant, written: list[Mark]
) -> list[Mark]:
    """Turn the signs of each group of answers for which that earns the student more."""

    def turned(groups: list[list[Mark]]) -> list[Mark]:
        opposite = {m.key.name: tuple(map(_opposite, _amounts(m))) for group in groups for m in group}
        marks = {mark.key.name: mark for mark in marker({**meant, **opposite})}
        for group in groups:
            marks |= {m.key.name: m for m in _charged(posed, credit, [marks[m.key.name] for m in group])}
        return list(marks.values())

    best, taken = written, list[list[Mark]]()
    groups = [group for group in _conventions(posed, written) if any(map(_has_other_sign, group))]
    while groups:
        marks, chosen = max(((turned([*taken, group]), group) for group in groups), key=lambda pair: _points(pair[0]))
        if _points(marks) <= _points(best):
            break
        best, taken = marks, [*taken, chosen]
        groups = [group for group in groups if not any(mark in chosen for mark in group)]
    return best


def _conventions(posed: Posed, marks: list[Mark]) -> list[list[Mark]]:
    """The typed numbers that share a sign convention. Signed answers whose problem names none share one."""
    groups: dict[str, list[Mark]] = defaultdict(list)
    for mark in marks:
        if isinstance(mark.read_as, Amount) and mark.read_as.value:
            step = posed.problem.steps[mark.key.name]
            has_sign = step.signed or not step.sign_stated or float(mark.key.value) < 0 or _has_other_sign(mark)
            for name in step.sign_conventions or ([""] if has_sign else []):
                groups[name].append(mark)
    return list(groups.values())


def _charged(posed: Posed, credit: Credit, group: list[Mark]) -> Iterator[Mark]:
    """The marks of a group whose signs were turned, with the numbers as typed and the cost of the convention."""
    is_counted = False
    for mark in group:
        if isinstance(mark.read_as, Amount):
            mark = mark._replace(read_as=_opposite(mark.read_as))
        if not mark.is_accepted:
            is_own_sign = mark.mistake == SIGN
            yield mark._replace(reason=message("marking.mixed_signs")) if is_own_sign else mark
        elif not posed.problem.steps[mark.key.name].sign_stated:
            yield mark._replace(reason=message("marking.free_convention"))
        elif is_counted:
            reason = message("marking.same_convention")
            yield mark._replace(status="follow-through", share=credit.follow_through, reason=reason)
        else:
            is_counted = True
            yield mark._replace(
                status="wrong", share=credit.mistake, mistake=SIGN, reason=message("marking.convention")
            )


def _has_other_sign(mark: Mark) -> bool:
    low, high = mark.key.low or 0.0, mark.key.high or 0.0
    is_opposite = any(amount.value and within(-amount.value, low, high) for amount in _amounts(mark))
    return mark.status != "correct" and (is_opposite or mark.mistake == SIGN)


def _amounts(mark: Mark) -> tuple[Amount, ...]:
    return mark.readings or ((mark.read_as,) if isinstance(mark.read_as, Amount) else ())


def _opposite(amount: Amount) -> Amount:
    return amount._replace(number=-amount.number, value=None if amount.value is None else -amount.value)


def _points(marks: list[Mark]) -> float:
    return round(sum(mark.points for mark in marks), 9)

"""A decision is about one text, one key and one number of points. The ledger remembers which.

So it follows the points when they change, and returns to review when the text or the key does. One about an online
attempt holds for another only where that has the same text and key.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import msgspec

from grader.content.labels import Lettering
from grader.content.numbers import points_field
from grader.errors import InputError
from grader.exams.paper import Key, Posed
from grader.marking.marker import mark_problem
from grader.messages import Message, clipped, message
from grader.problems import seeds
from grader.results.examinees import Examinee
from grader.results.hand_marks import HandPoints
from grader.results.overrides import AnswerOverride, StudentOverride, named_keys
from grader.results.rubrics import ROUNDING
from grader.submissions.model import same_text


class JudgedAnswer(msgspec.Struct, frozen=True, omit_defaults=True):
    decision: tuple[str | None, float | None, str]
    """Its answer, its points and its `seen`. When one of them changes, it is a new decision."""
    texts: tuple[str, ...]
    key: tuple[float | str, float | None, float | None]
    worth: float
    receipt: str = ""
    """Of the online attempt that it was about."""
    others: tuple["JudgedAnswer", ...] = ()
    """The decisions on the same answer in other attempts, whose place in overrides.yaml this one took."""


class JudgedTotal(msgspec.Struct, frozen=True, omit_defaults=True):
    decision: tuple[float, str]
    worths: tuple[float, ...]
    """Of each answer, then of each problem's working."""
    receipt: str = ""


class Judged(msgspec.Struct, frozen=True):
    """What one student's decisions were about."""

    answers: dict[str, JudgedAnswer] = {}
    total: JudgedTotal | None = None


@dataclass(frozen=True)
class Outdated:
    """A decision that no longer counts, and why."""

    override: AnswerOverride
    cause: Message


@dataclass(frozen=True)
class Decisions:
    """One student's, as they count today."""

    answers: Mapping[str, AnswerOverride] = field(default_factory=dict)
    """By label, in today's points."""
    adjust: float = 0
    outdated: Mapping[str, Outdated] = field(default_factory=dict)
    adjust_doubt: Message | None = None
    hand: Mapping[str, HandPoints] = field(default_factory=dict)
    """By the problem's `Item.key`."""
    left_behind: tuple[str, ...] = ()
    """The labels whose decisions are about another online attempt."""


def judged(examinee: Examinee, earlier: Sequence[Judged], lettering: Lettering, check_answers: bool = True) -> Judged:
    """A decision that was not there `earlier` is about the paper and the answers as they are now."""
    override, answers = examinee.override, {}
    own, keys = override.by_label(examinee.paper), named_keys(examinee.paper)
    problems = {key.label: posed for posed in examinee.paper.problems for key in posed.keys}
    for name, key in keys.items():
        decided = own.get(key.label)
        if not decided or (_is_only_a_comment(decided) and not examinee.receipt):
            continue
        decision = (decided.answer, decided.points, decided.seen)
        known = [was.answers[name] for was in earlier if name in was.answers]
        if same := next((then for then in known if then.decision == decision), None):
            answers[name] = same
            continue
        check_points(decided, key)
        if check_answers:
            check_answer(decided, problems[key.label], key, lettering)
        others = _of_other_attempts(known, examinee)
        answers[name] = JudgedAnswer(
            decision, _texts(examinee, key), _judged_key(key), key.points, examinee.receipt, others
        )
    total = (
        JudgedTotal((override.adjust, override.seen), _worths(examinee), examinee.receipt) if override.adjust else None
    )
    totals = (was.total for was in earlier if total and was.total and was.total.decision == total.decision)
    return Judged(answers, next(totals, total))


def _is_only_a_comment(decided: AnswerOverride) -> bool:
    return decided.answer is None and decided.points is None


def _of_other_attempts(known: Sequence[JudgedAnswer], examinee: Examinee) -> tuple[JudgedAnswer, ...]:
    latest = {then.receipt: then for was in known for then in (*was.others, was)}
    return tuple(
        msgspec.structs.replace(then, others=())
        for receipt, then in latest.items()
        if receipt and receipt != examinee.receipt
    )


def as_judged(examinee: Examinee, about: Judged) -> Examinee:
    """With the decisions on answers as they were last judged: a new one is about the attempt that counted before it."""
    names = named_keys(examinee.paper)
    answers = {name: _as_override(then) for name, then in about.answers.items() if name in names}
    return replace(examinee, override=replace(examinee.override, answers=answers))


def _as_override(then: JudgedAnswer) -> AnswerOverride:
    answer, points, seen = then.decision
    return AnswerOverride(answer, points, seen=seen)


def check_points(decided: AnswerOverride, key: Key) -> None:
    """An answer that is dropped is worth nothing, whatever was decided."""
    if decided.points is not None and key.points and decided.points > key.points + ROUNDING:
        cause = message("grade.override_points", points=points_field(decided.points, 4), worth=points_field(key.points))
        raise InputError(cause, decided.place)


def check_answer(decided: AnswerOverride, posed: Posed, key: Key, lettering: Lettering) -> None:
    if not decided.answer or decided.points is not None:
        return
    mark = mark_problem(posed, {key.label: [decided.answer]}, lettering=lettering)[posed.keys.index(key)]
    if mark.status == "unreadable":
        raise InputError(message("grade.override_unreadable", text=decided.answer, cause=mark.reason), decided.place)


def in_force(examinee: Examinee, about: Judged) -> Decisions:
    answers, outdated, left_behind = examinee.override.by_label(examinee.paper), {}, []
    for name, key in named_keys(examinee.paper).items():
        then = about.answers.get(name)
        if not then or key.label not in answers:
            continue
        decided = answers.pop(key.label)
        if own := next((other for other in then.others if other.receipt == examinee.receipt), None):
            decided, then = _as_override(own), own
        elif _is_left_behind(examinee, key, decided, then):
            left_behind.append(key.label)
            continue
        if decided.points is not None and then.worth:
            share = 1 if decided.points >= then.worth - ROUNDING else decided.points / then.worth
            decided = replace(decided, points=share * key.points)
        if key.points and (cause := _change(examinee, key, decided, then)):
            outdated[key.label] = Outdated(decided, cause)
        else:
            answers[key.label] = decided
    adjust, doubt = _adjustment(examinee, about.total)
    return Decisions(answers, adjust, outdated, doubt, left_behind=tuple(left_behind))


def _is_left_behind(examinee: Examinee, key: Key, decided: AnswerOverride, then: JudgedAnswer) -> bool:
    """Whether it is about another attempt's other answer. Once that attempt is gone, it returns to review instead."""
    if then.receipt == examinee.receipt or not then.receipt:
        return False
    if same_text(_texts(examinee, key), then.texts):
        other = examinee.at(then.receipt)
        return other is not None and _numbers(other) != _numbers(examinee)
    return _is_only_a_comment(decided) or examinee.at(then.receipt) is not None


def _numbers(examinee: Examinee) -> tuple[str, int] | None:
    online = examinee.work.online if examinee.work else None
    return (online.paper, online.numbers) if online else None


def answer_token(examinee: Examinee, key: Key) -> str:
    """A word for `seen` that changes with what a decision on this answer is about."""
    return _token(_texts(examinee, key), _judged_key(key), key.points)


def stray_answers(examinee: Examinee) -> dict[str, tuple[str, ...]]:
    """Those under labels that the paper does not have, and about which nothing was decided."""
    paper, answers = examinee.paper, examinee.work.answers if examinee.work else {}
    known = {*examinee.override.answers, *paper.open_labels, *(key.label for key in paper.keys)}
    return {label: texts for label, texts in answers.items() if texts and label not in known}


def strays_token(examinee: Examinee) -> str:
    return _token(sorted(examinee.work.answers.items()) if examinee.work else ())


def total_token(examinee: Examinee) -> str:
    return _token(_worths(examinee), *filter(None, [examinee.receipt]))


def _token(*facts: object) -> str:
    return "v" + seeds.digest(repr(facts)).hex()[:5]


def _texts(examinee: Examinee, key: Key) -> tuple[str, ...]:
    return examinee.work.answers.get(key.label, ()) if examinee.work else ()


def _judged_key(key: Key) -> tuple[float | str, float | None, float | None]:
    return key.value, key.low, key.high


def _worths(examinee: Examinee) -> tuple[float, ...]:
    paper = examinee.paper
    return (*(key.points for key in paper.keys), *(posed.by_hand for posed in paper.problems if posed.by_hand))


def _change(examinee: Examinee, key: Key, decided: AnswerOverride, then: JudgedAnswer) -> Message | None:
    """What a student meant does not depend on the key, so only points go back to review with it."""
    now = _texts(examinee, key)
    is_as_decided = decided.points is None and same_text(now, filter(None, [decided.answer]))
    if not same_text(now, then.texts) and not is_as_decided:
        was, text = (clipped(" | ".join(texts)) or "–" for texts in (then.texts, now))
        return message("grade.text_changed", was=was, now=text)
    if decided.points is not None and (then.key != _judged_key(key) or not then.worth):
        return message("grade.key_changed")
    return None


def _adjustment(examinee: Examinee, then: JudgedTotal | None) -> tuple[float, Message | None]:
    """It follows when all the points change alike. Otherwise only the instructor knows what it should become."""
    override: StudentOverride = examinee.override
    worths = _worths(examinee)
    if then and override.adjust and then.receipt not in ("", examinee.receipt):
        points = points_field(override.adjust, signed=True)
        return override.adjust, message(
            "intake.adjusted_other", id=examinee.student.id, points=points, seen=total_token(examinee)
        )
    if not then or not override.adjust or then.worths == worths:
        return override.adjust, None
    before, after = sum(then.worths), sum(worths)
    if before and len(worths) == len(then.worths):
        factor = after / before
        if all(abs(was * factor - now) < 1e-6 for was, now in zip(then.worths, worths, strict=True)):
            return round(override.adjust * factor, 6), None
    if abs(before - after) < 1e-6:
        return override.adjust, None
    fields = {
        "points": points_field(override.adjust, signed=True),
        "was": points_field(before),
        "now": points_field(after),
    }
    return override.adjust, message(
        "grade.adjust_outdated", id=examinee.student.id, seen=total_token(examinee), **fields
    )

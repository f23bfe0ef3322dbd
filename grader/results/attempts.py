"""Which of a student's online attempts counts, and what about the others needs the instructor."""

from collections.abc import Iterator, Sequence

from grader.content.numbers import points_text
from grader.messages import LANGUAGES, Message, message, verbatim
from grader.results.hand_marks import most_by_hand
from grader.results.model import Result
from grader.submissions.model import Review

_SAME = 1e-9


def counting(attempts: Sequence[Result]) -> Result:
    """The best after its penalty, and of equal ones the earliest. `attempts` come with the oldest first.

    While one that waits for points by hand may yet be better, it is that one, so that it gets marked.
    """
    eligible = [result for result in attempts if result.work and result.work.may_count]
    best = max((result for result in eligible if not result.unmarked), key=_share, default=None)
    hopeful = [
        result
        for result in reversed(eligible)
        if result.unmarked and (best is None or _share(result, _unmarked_points(result)) > _share(best) + _SAME)
    ]
    if hopeful:
        # One that is half marked is finished first.
        return max(hopeful, key=lambda result: (-len(result.unmarked), _share(result, _unmarked_points(result))))
    assert best
    return best


def overlooked(counted: Result, attempts: Sequence[Result]) -> Iterator[Review]:
    """The other attempts that may be better than the one that counts, once their unreadable answers are read."""
    if counted.unmarked:
        return
    for result in attempts:
        if not result.work or not result.work.may_count or result is counted:
            continue
        labels, at_stake = [], _unmarked_points(result)
        for posed, marks in zip(result.paper.problems, result.marks, strict=True):
            unread = [m.key.label for m in marks if m.status == "unreadable" and m.key.points and not m.overridden]
            if unread and not result.is_replaced(posed):
                labels += unread
                # Later answers may follow from an unreadable one.
                at_stake += sum(m.key.points - m.points for m in marks if m.status != "blank" and not m.overridden)
        if labels and _share(result, at_stake) > _share(counted) + _SAME:
            student = result.student.id
            fields = {"id": student, "attempt": result.attempt, "counted": counted.attempt, "labels": ", ".join(labels)}
            yield Review("other-attempt", result.work.files[-1], message("intake.may_be_better", **fields), (student,))


def abandoned(counted: Result, attempts: Sequence[Result]) -> Iterator[Review]:
    """Where the last attempt counts, one that was begun and left would silently undo a better one."""
    work = counted.work
    if not (work and work.online and work.online.by_clock) or work.seen or counted.unmarked:
        return
    best = max(attempts, key=_share)
    if best.attempt < counted.attempt and _share(best) > _share(counted) + _SAME:
        reason = message("intake.abandoned", id=counted.student.id, attempt=counted.attempt, better=best.attempt)
        yield Review("other-attempt", work.files[-1], reason, (counted.student.id,))


def only_photos(result: Result) -> Iterator[Review]:
    """The answers may stand in the photos, and nobody who gives points by hand would count them."""
    work = result.work
    if work and work.online and work.online.photos and not work.seen and not result.is_answered and result.has_blank:
        reason = message("intake.only_photos", id=result.student.id)
        yield Review("only-photos", work.files[-1], reason, (result.student.id,))


def lateness(result: Result) -> Message | None:
    if not result.work or not result.late_days:
        return None
    if not result.work.penalty_percent:
        return message("intake.late", days=result.late_days)
    percent, points = _figure(result.work.penalty_percent), _figure(result.penalty)
    return message("intake.penalty", days=result.late_days, percent=percent, points=points)


def _figure(number: float) -> Message:
    return verbatim(*(points_text(number, language) for language in LANGUAGES))


def _unmarked_points(result: Result) -> float:
    return sum(most_by_hand(result.paper.problems[number - 1]) for number in result.unmarked)


def _share(result: Result, more: float = 0) -> float:
    """Of its paper's points, after the penalty, if it earned that many more."""
    if not result.max_points or not result.work:
        return 0
    earned = min(sum(result.problem_points) + more, result.max_points)
    return round(earned * (100 - result.work.penalty_percent) / 100 / result.max_points, 8)

"""What the instructor is told of a homework, at the terminal and on its page alike."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from grader.content.numbers import points_field
from grader.content.spelling import loose_id
from grader.exams.record import Record
from grader.messages import Message, joined, listing, message
from grader.submissions.online.durations import extra_minutes
from grader.submissions.online.inbox import AttemptsByPaper
from grader.submissions.online.model import HandIn, WorkState
from grader.submissions.online.setup import HomeworkSetup
from grader.submissions.online.terms import Extension, Showing, Terms, closing_for, widest
from grader.submissions.online.times import ZonedTime

States = Mapping[str, WorkState]


def described(terms: Terms) -> Iterator[Message]:
    """The terms in words, so that a date which was misread is seen."""
    zone = terms.zone
    if terms.opens:
        yield message("online.says_opens", time=ZonedTime(terms.opens, zone))
    if not terms.deadline:
        yield message("online.says_no_deadline")
    else:
        yield message("online.says_deadline", time=ZonedTime(terms.deadline, zone))
    if terms.last_late_day and (closing := closing_for(terms, Extension())):
        per_cent = points_field(terms.late_penalty)
        yield message("online.says_late", time=ZonedTime(closing, zone), per_cent=per_cent)
    if terms.time_limit:
        yield message("online.says_limit", minutes=terms.time_limit)
    if terms.attempts > 1:
        numbers = message("online.numbers_yes" if terms.new_numbers else "online.numbers_no")
        counts = message(f"online.counts_{terms.counts}")
        yield message("online.says_attempts", count=terms.attempts, numbers=numbers, counts=counts)
    yield message("online.says_marks", when=_showing(terms.marks, zone))
    yield message("online.says_solutions", when=_showing(terms.solutions, zone))


def _showing(showing: Showing, zone: str) -> Message:
    if showing.time:
        return message("online.showing_from", time=ZonedTime(showing.time, zone))
    return message(f"online.showing_{showing.rule}")


def tally(states: States) -> Message:
    """Whoever has work that counts has handed in, even while they try again."""
    counts = Counter("done" if each.hand_ins else "begun" if each.attempt else "not" for each in states.values())
    return message("online.tally", count=len(states), done=counts["done"], begun=counts["begun"], rest=counts["not"])


def status_of(state: WorkState) -> Message:
    time = None
    if state.attempt:
        time = state.attempt.handed_in or (state.attempt.saved if state.attempt.has_work else state.attempt.started)
    return message(f"online.status_{state.status}", time=time and ZonedTime(time, state.terms.zone, with_zone=False))


def hand_in_text(hand_in: HandIn, state: WorkState) -> Message:
    time = ZonedTime(hand_in.time, state.terms.zone, with_zone=False)
    text = message("online.hand_in", attempt=hand_in.attempt, time=time, receipt=hand_in.receipt)
    days = state.late_days(hand_in.changed)
    return message("online.hand_in_late", hand_in=text, days=days) if days else text


def extension_text(extension: Extension, zone: str) -> Message:
    parts = [
        *([message("online.gets_until", time=ZonedTime(extension.deadline, zone))] if extension.deadline else []),
        *([message("online.gets_minutes", count=extension.minutes)] if extension.minutes else []),
        *([message("online.gets_attempts", count=extension.attempts)] if extension.attempts else []),
    ] or [message("online.gets_nothing")]
    return joined(parts, ", ")


def checked_receipt(record: Record, states: States, typed: str) -> tuple[bool, Message]:
    """Whether a receipt is one of this homework's, and whose."""
    # A receipt has no 0, 1 or 8, so these are letters that were misread.
    wanted = "".join(filter(str.isalnum, typed)).translate(str.maketrans("018", "OIB"))
    for state in states.values():
        for hand_in in state.hand_ins:
            if loose_id(hand_in.receipt.replace("-", "")) == loose_id(wanted):
                whose = _names(record, (each for each in hand_in.team if each in states))
                return True, message("online.receipt_found", students=whose, hand_in=hand_in_text(hand_in, state))
    return False, message("online.receipt_unknown")


def change_notes(record: Record, old: HomeworkSetup, new: HomeworkSetup, work: AttemptsByPaper) -> list[Message]:
    notes = []
    for paper in record.papers:
        student = paper.student.id_and_name
        if (extension := new.extensions.get(paper.id)) != old.extensions.get(paper.id):
            gets = extension_text(extension or Extension(), new.terms.zone)
            notes.append(message("online.extended", student=student, extension=gets))
        was, is_now = old.team_of(paper.id).members[0], new.team_of(paper.id).members[0]
        if was != is_now and was in work:
            notes.append(message("online.other_paper", student=student))
        if was != is_now and any(attempt.has_work for attempt in work.get(is_now, ())):
            notes.append(message("online.joins_work", student=student))
    if new.teams != old.teams:
        members = sum(len(team.members) for team in new.teams)
        largest = max((len(team.members) for team in new.teams), default=0)
        notes.append(message("online.teams_set", count=len(new.teams), members=members, largest=largest))
    return notes


def side_effects(record: Record, before: States, after: States) -> Iterator[Message]:
    """Warnings of what a change does to single students, or fails to do."""
    effects = {
        "online.saw_solutions": _saw_solutions,
        "online.cut_short": _is_cut_short,
        "online.penalty_rose": _has_lost_points,
        "online.extension_idle": _is_extended_in_vain,
    }
    for key, has_effect in effects.items():
        if students := [id for id, state in after.items() if id in before and has_effect(before[id], state)]:
            yield message(key, students=_names(record, students))


def _saw_solutions(before: WorkState, after: WorkState) -> bool:
    return before.solutions_show and (after.can_answer or after.can_try_again)


def _is_cut_short(before: WorkState, after: WorkState) -> bool:
    return before.attempt is not None and before.paper == after.paper and not before.is_over and after.is_over


def _has_lost_points(before: WorkState, after: WorkState) -> bool:
    return any(after.penalty(each.changed) > before.penalty(each.changed) for each in after.hand_ins)


def _is_extended_in_vain(before: WorkState, after: WorkState) -> bool:
    """An extension that only takes lateness away has done its job."""
    has_gained = widest([before.extension, after.extension]) != before.extension
    is_less_late = any(after.late_days(each.changed) < before.late_days(each.changed) for each in after.hand_ins)
    return has_gained and after.has_opened and after.is_finished and not is_less_late


def doubts(record: Record, setup: HomeworkSetup, states: States) -> Iterator[Message]:
    """Terms that will not do what the instructor may expect."""
    terms = setup.terms
    extensions = {id: extension for id, extension in setup.extensions.items() if id in states}
    if not terms.deadline and "closed" in (terms.marks.rule, terms.solutions.rule):
        yield message("online.never_closes")
    if not terms.deadline and (terms.late_penalty or terms.late_days or any(e.deadline for e in extensions.values())):
        yield message("online.nothing_is_late")
    passed = [id for id, e in extensions.items() if e.deadline and terms.deadline and e.deadline < terms.deadline]
    if passed:
        yield message("online.extension_passed", students=_names(record, passed))
    if not terms.time_limit and (timed := [id for id, extension in extensions.items() if extension.minutes]):
        yield message("online.minutes_without_limit", students=_names(record, timed))
    for student in (paper.student for paper in record.papers):
        if terms.time_limit and extra_minutes(student.duration, terms.time_limit) is None:
            yield message("online.unread_duration", student=student.id_and_name, text=student.duration)
    answering = sum(state.can_answer or state.can_try_again for state in states.values())
    if answering and terms.solutions.rule in ("now", "hand-in", "time"):
        is_early = terms.solutions.time is None or not setup.class_closing or terms.solutions.time < setup.class_closing
        if is_early:
            yield message("online.solutions_early", count=answering)


def _names(record: Record, students: Iterable[str]) -> str:
    wanted = set(students)
    return listing([paper.student.id_and_name for paper in record.papers if paper.id in wanted], separator="; ")

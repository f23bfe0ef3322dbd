"""What each thing that a student does makes of their attempt. Nothing here reads or writes."""

import secrets
from collections.abc import Mapping
from dataclasses import replace

from grader.submissions.online.model import OnlineAttempt, RefusalCause, Tab, WorkState

AttemptOrRefusal = OnlineAttempt | RefusalCause


def start(state: WorkState) -> AttemptOrRefusal:
    """The attempt that can be answered now. Only the first one starts by itself."""
    if not state.has_opened:
        return "not_open"
    if state.attempt and state.attempt.handed_in:
        return "handed_in"
    if state.is_over:
        return "closed"
    return state.attempt or OnlineAttempt(state.paper, 1, state.now, secrets.token_hex(16))


def again(state: WorkState) -> AttemptOrRefusal:
    """While an attempt is running this changes nothing, so a double click uses one attempt."""
    last = state.attempt
    if last is None or not state.has_opened or not state.is_over:
        return start(state)
    if state.has_closed:
        return "closed"
    if not state.attempts_left:
        return "no_attempts"
    new = OnlineAttempt(state.paper, last.number + 1, state.now, secrets.token_hex(16))
    if state.terms.new_numbers:
        return replace(new, numbers=new.number)
    return replace(new, numbers=last.numbers, answers=last.answers, photos=last.photos)


def save(state: WorkState, answers: Mapping[str, str], tab: Tab | None) -> AttemptOrRefusal:
    attempt = running(state, tab.attempt if tab else None)
    if isinstance(attempt, str):
        return attempt
    filled = _filled(answers)
    is_same_tab = tab is not None and bool(tab.id) and tab.id == attempt.last_tab
    is_next = tab is not None and is_same_tab and tab.counter > attempt.last_counter
    if filled == attempt.answers:
        # Its count is noted, so that an earlier save which is still on its way cannot come after it.
        return replace(attempt, last_counter=tab.counter) if tab and is_next else attempt
    if tab and not tab.may_write(attempt.revision, attempt.last_tab, attempt.last_counter):
        return "out_of_date"
    last_tab, last_counter = (tab.id, tab.counter) if tab else ("", 0)
    written = replace(attempt, answers=filled, last_tab=last_tab, last_counter=last_counter)
    return _touched(replace(written, revision=attempt.revision + 1), state)


def hand_in(state: WorkState, answers: Mapping[str, str], tab: Tab | None) -> AttemptOrRefusal:
    last = state.attempt
    if last and last.handed_in and _filled(answers) == last.answers and (tab is None or tab.attempt == last.number):
        return last
    attempt = save(state, answers, tab)
    if isinstance(attempt, str):
        return attempt
    if not attempt.answers and not attempt.photos:
        return "blank"
    # The revision moves on, so that the receipt is not that of a draft which once counted.
    done = replace(_touched(attempt, state), handed_in=state.now, revision=attempt.revision + 1)
    # Lateness counts from `saved`, and pressing the button changes no work.
    return replace(done, saved=attempt.saved or state.now)


def with_photos(state: WorkState, attempt: OnlineAttempt, photos: tuple[str, ...]) -> OnlineAttempt:
    """The revision stays, so that no open tab goes out of date."""
    return attempt if photos == attempt.photos else _touched(replace(attempt, photos=photos), state)


def running(state: WorkState, number: int | None) -> AttemptOrRefusal:
    """`number` is the attempt that the form was made for."""
    attempt = start(state)
    if isinstance(attempt, OnlineAttempt) and number is not None and number != attempt.number:
        return "out_of_date"
    return attempt


def _touched(attempt: OnlineAttempt, state: WorkState) -> OnlineAttempt:
    return replace(attempt, saved=state.now, writers=tuple(dict.fromkeys((*attempt.writers, state.student))))


def _filled(answers: Mapping[str, str]) -> dict[str, str]:
    return {label: text for label, text in answers.items() if text.strip()}

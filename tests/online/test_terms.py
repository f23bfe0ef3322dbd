"""What a homework's terms mean for one student, at the very moments where that changes."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest

from grader.submissions.online import terms as rules
from grader.submissions.online.terms import Extension, Showing, Terms

DUE, SECOND, MINUTE, DAY = datetime(2027, 1, 15, 18, tzinfo=UTC), *(timedelta(seconds=n) for n in (1, 60, 86400))
TERMS, NONE = Terms("Europe/Athens", deadline=DUE, late_penalty=30, time_limit=60, attempts=2), Extension()


def test_late_work_is_taken_while_the_penalty_leaves_something():
    days = [Terms(late_penalty=penalty).last_late_day for penalty in (0, 10, 30, 99.5, 100)]
    assert (days, Terms(late_penalty=10, late_days=0).last_late_day) == ([0, 9, 3, 1, 0], 0)
    assert (rules.closing_for(TERMS, NONE), rules.closing_for(Terms(), NONE)) == (DUE + 3 * DAY, None)


def test_a_team_has_the_best_of_each_kind_of_extension():
    team = [Extension(DUE, 5, 0), Extension(None, 0, 2), Extension(DUE + DAY, 1, 1)]
    assert (rules.widest(team), rules.widest([])) == (Extension(DUE + DAY, 5, 2), NONE)


def test_an_extension_only_adds():
    more = Extension(DUE + DAY, 15, 1)
    assert [rules.deadline_for(TERMS, each) for each in (NONE, more, Extension(DUE - DAY))] == [DUE, DUE + DAY, DUE]
    assert (rules.minutes_for(TERMS, more), rules.attempts_for(TERMS, more)) == (75, 3)
    assert (rules.deadline_for(Terms(), more), rules.minutes_for(Terms(), more)) == (None, None)


def test_an_attempt_ends_with_its_time_limit_or_with_the_last_late_day():
    assert rules.attempt_end(TERMS, Extension(minutes=5), DUE) == DUE + 65 * MINUTE
    assert rules.attempt_end(replace(TERMS, timed_since=DUE + DAY), NONE, DUE) == DUE + DAY + 60 * MINUTE
    assert rules.attempt_end(TERMS, NONE, DUE + 3 * DAY - MINUTE) == DUE + 3 * DAY
    assert rules.attempt_end(Terms(), NONE, DUE) is None


@pytest.mark.parametrize(
    ("after", "days", "percent"),
    [(-2 * DAY, 0, 0), (0 * DAY, 0, 0), (SECOND, 1, 30), (DAY, 1, 30), (DAY + SECOND, 2, 60), (4 * DAY, 4, 100)],
)
def test_each_day_that_has_started_costs(after, days, percent):
    assert (rules.late_days(TERMS, NONE, DUE + after), rules.penalty(TERMS, NONE, DUE + after)) == (days, percent)


def test_a_penalty_has_no_noise_and_needs_a_deadline():
    assert rules.penalty(replace(TERMS, late_penalty=0.1), NONE, DUE + 3 * DAY) == 0.3
    assert rules.late_days(Terms(), NONE, DUE) == 0


def test_a_late_day_follows_the_wall_clock_and_takes_the_later_of_two_readings():
    # Athens shows 03:30 twice on 31 October 2027, at 00:30 and 01:30 UTC, and skips it on 28 March.
    for start, end in (((10, 30, 0), (10, 31, 1)), ((3, 27, 1), (3, 28, 1))):
        first, later = (datetime(2027, *parts, 30, tzinfo=UTC) for parts in (start, end))
        assert rules.days_later(first, 1, "Europe/Athens") == later
    once = datetime(2027, 10, 31, 0, 30, tzinfo=UTC)
    assert rules.days_later(once, 0, "Europe/Athens") == once


@pytest.mark.parametrize(
    ("showing", "closing", "released"),
    [
        (Showing("never"), DUE, [False] * 3),
        (Showing("now"), DUE, [True] * 3),
        (Showing("closed"), DUE, [False, False, True]),
        (Showing("closed"), None, [False] * 3),
        (Showing("time", DUE), None, [False, True, True]),
        (Showing("time"), DUE, [False] * 3),
    ],
)
def test_when_marks_are_released(showing, closing, released):
    assert [rules.is_released(showing, DUE + n * SECOND, closing, has_handed_in=True) for n in (-1, 0, 1)] == released

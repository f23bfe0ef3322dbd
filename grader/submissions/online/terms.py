"""A homework's times and rules, and what they mean for one student. Every time here carries its offset."""

import math
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Literal
from zoneinfo import ZoneInfo

ShowingRule = Literal["never", "now", "closed", "hand-in", "time"]
Counts = Literal["best", "last"]


@dataclass(frozen=True)
class Showing:
    """When marks or solutions are released. Only the rule `time` has a time."""

    rule: ShowingRule = "never"
    time: datetime | None = None


@dataclass(frozen=True)
class Terms:
    zone: str = "UTC"
    opens: datetime | None = None
    deadline: datetime | None = None
    time_limit: int | None = None
    """Minutes for each attempt."""
    late_penalty: float = 0
    """Per cent of the points earned, for each day that has started since the deadline."""
    late_days: int | None = None
    """For how many days late work is taken. None: while the penalty leaves something, and never without a penalty."""
    attempts: int = 1
    new_numbers: bool = False
    counts: Counts = "best"
    marks: Showing = Showing()
    solutions: Showing = Showing()
    timed_since: datetime | None = None
    """When the time limit was added, if students had begun without one. Their clocks run from then."""

    @property
    def last_late_day(self) -> int:
        if self.late_days is not None:
            return self.late_days
        return math.ceil(100 / self.late_penalty) - 1 if self.late_penalty else 0


@dataclass(frozen=True)
class Extension:
    """What one student has beyond the class's terms."""

    deadline: datetime | None = None
    minutes: int = 0
    attempts: int = 0


def widest(extensions: list[Extension]) -> Extension:
    """A team has the best of its members' extensions."""
    return Extension(
        max((each.deadline for each in extensions if each.deadline), default=None),
        max((each.minutes for each in extensions), default=0),
        max((each.attempts for each in extensions), default=0),
    )


def deadline_for(terms: Terms, extension: Extension) -> datetime | None:
    """An extension never shortens the time, even if the class's deadline has since moved past it."""
    if terms.deadline is None:
        return None
    return max(terms.deadline, extension.deadline or terms.deadline)


def closing_for(terms: Terms, extension: Extension) -> datetime | None:
    """The end of the last late day. Nothing is taken after it."""
    deadline = deadline_for(terms, extension)
    return days_later(deadline, terms.last_late_day, terms.zone) if deadline else None


def minutes_for(terms: Terms, extension: Extension) -> int | None:
    return terms.time_limit + extension.minutes if terms.time_limit else None


def attempts_for(terms: Terms, extension: Extension) -> int:
    return terms.attempts + extension.attempts


def attempt_end(terms: Terms, extension: Extension, started: datetime) -> datetime | None:
    minutes = minutes_for(terms, extension)
    clock_start = max(started, terms.timed_since or started)
    limit = clock_start.astimezone(UTC) + timedelta(minutes=minutes) if minutes else None
    return min(filter(None, (limit, closing_for(terms, extension))), default=None)


def late_days(terms: Terms, extension: Extension, time: datetime) -> int:
    """The days that have started since the deadline. They follow the wall clock, so one may have 23 or 25 hours."""
    deadline = deadline_for(terms, extension)
    if deadline is None:
        return 0
    days = max((time - deadline).days, 0)
    while time > days_later(deadline, days, terms.zone):
        days += 1
    return days


def penalty(terms: Terms, extension: Extension, time: datetime) -> float:
    """In per cent of the points earned, from 0 to 100."""
    return min(100.0, round(terms.late_penalty * late_days(terms, extension, time), 9))


def is_released(showing: Showing, now: datetime, class_closing: datetime | None, *, has_handed_in: bool) -> bool:
    """`class_closing` is the latest closing of anyone."""
    match showing.rule:
        case "never":
            return False
        case "now":
            return True
        case "hand-in":
            return has_handed_in
        case "closed":
            return class_closing is not None and now > class_closing
        case "time":
            return showing.time is not None and now >= showing.time


def days_later(time: datetime, days: int, zone: str) -> datetime:
    if not days:
        return time
    wall = time.astimezone(ZoneInfo(zone)) + timedelta(days=days)
    # Of a time that the clocks show twice or skip, the student gets the later reading.
    return max(wall.replace(fold=fold).astimezone(UTC) for fold in (0, 1))

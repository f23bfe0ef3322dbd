"""What the inbox holds. A student is always named by their own paper's id, `Paper.id`."""

import base64
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from grader.submissions.online import terms as rules
from grader.submissions.online.terms import Extension, Terms

RefusalCause = Literal["not_open", "closed", "out_of_date", "handed_in", "no_attempts", "blank"]
WorkStatus = Literal["not_started", "started", "saved", "handed_in", "counted"]


@dataclass(frozen=True)
class Link:
    student: str
    handle: str
    secret: str
    revoked: bool = False

    @property
    def path(self) -> str:
        return f"/homework/{self.handle}/{self.secret}"


@dataclass(frozen=True)
class Team:
    """The team answers the paper of its first member."""

    name: str
    members: tuple[str, ...]


@dataclass(frozen=True)
class Tab:
    """What a form says of itself: the attempt and revision that it last saw, its random id, and its count of saves."""

    attempt: int
    revision: int
    id: str = ""
    counter: int = 0

    def may_write(self, revision: int, last_tab: str, last_counter: int) -> bool:
        """Over answers of that revision and last writer. A lost reply is no conflict, and a late save never wins."""
        if self.id and self.id == last_tab and self.counter != last_counter:
            return self.counter > last_counter
        return self.revision == revision


@dataclass(frozen=True)
class OnlineAttempt:
    paper: str
    number: int
    """From 1."""
    started: datetime
    salt: str
    numbers: int = 1
    """The attempt whose numbers it answers, for `Record.paper_for`. A later change of the terms does not move it."""
    answers: Mapping[str, str] = field(default_factory=dict)
    """By label; none is blank."""
    photos: tuple[str, ...] = ()
    """Their ids, for `Inbox.photo`."""
    revision: int = 0
    saved: datetime | None = None
    """When the answers or photos last changed. None while the attempt is untouched."""
    handed_in: datetime | None = None
    writers: tuple[str, ...] = ()
    """The students who changed it or handed it in."""
    last_tab: str = ""
    last_counter: int = 0

    @property
    def has_work(self) -> bool:
        return self.saved is not None and bool(self.answers or self.photos)

    @property
    def receipt(self) -> str:
        """Another for each version of the work. It means something once the attempt is over."""
        version = " ".join((self.salt, str(self.revision), *self.photos))
        letters = base64.b32encode(hashlib.sha256(version.encode()).digest()).decode()
        return "-".join((letters[:4], letters[4:8], letters[8:12]))


@dataclass(frozen=True)
class HandIn:
    """One that is `by_clock` is withdrawn when an extension reopens its attempt, and may return with other answers."""

    paper: str
    """The paper that was answered; a team's is its first member's."""
    team: tuple[str, ...]
    """Everyone whose work it is today, also a student alone. A member may join after the hand-in."""
    attempt: int
    numbers: int
    """The attempt whose numbers it answers: pass this to `Record.paper_for`."""
    answers: Mapping[str, str]
    photos: tuple[str, ...]
    time: datetime
    changed: datetime
    """The work's last change. Lateness counts from this, or pressing the button would cost more than not doing so."""
    receipt: str
    """It identifies the hand-in."""
    by_clock: bool
    """The time ran out on saved answers."""


@dataclass(frozen=True)
class WorkState:
    """Where one student stands at the time `now`."""

    student: str
    team: Team
    """A student alone is a team of one, without a name."""
    terms: Terms
    extension: Extension
    """The best of the team's, with the roster's extra time."""
    attempts: tuple[OnlineAttempt, ...]
    class_closing: datetime | None
    now: datetime

    @property
    def paper(self) -> str:
        return self.team.members[0]

    @property
    def attempt(self) -> OnlineAttempt | None:
        """The latest."""
        return self.attempts[-1] if self.attempts else None

    @property
    def deadline(self) -> datetime | None:
        return rules.deadline_for(self.terms, self.extension)

    @property
    def closing(self) -> datetime | None:
        return rules.closing_for(self.terms, self.extension)

    @property
    def minutes(self) -> int | None:
        return rules.minutes_for(self.terms, self.extension)

    @property
    def ends(self) -> datetime | None:
        """When the latest attempt's time is over."""
        return rules.attempt_end(self.terms, self.extension, self.attempt.started) if self.attempt else self.closing

    @property
    def attempts_left(self) -> int:
        """Those not yet started."""
        return max(rules.attempts_for(self.terms, self.extension) - len(self.attempts), 0)

    @property
    def has_opened(self) -> bool:
        return self.terms.opens is None or self.now >= self.terms.opens

    @property
    def has_closed(self) -> bool:
        return self.closing is not None and self.now > self.closing

    @property
    def is_over(self) -> bool:
        """Whether the latest attempt, or else the first, was handed in or has run out of time."""
        return bool(self.attempt and self.attempt.handed_in) or (self.ends is not None and self.now > self.ends)

    @property
    def can_answer(self) -> bool:
        return self.has_opened and not self.is_over

    @property
    def can_try_again(self) -> bool:
        return self.has_opened and self.is_over and not self.has_closed and self.attempts_left > 0

    @property
    def is_finished(self) -> bool:
        """Whether the student has neither time nor an attempt left."""
        return self.is_over and not self.can_try_again

    @property
    def hand_ins(self) -> list[HandIn]:
        over = self.attempts if self.is_over else self.attempts[:-1]
        return [
            HandIn(
                paper=self.paper,
                team=self.team.members,
                attempt=each.number,
                numbers=each.numbers,
                answers=each.answers,
                photos=each.photos,
                time=each.handed_in or each.saved,
                changed=each.saved,
                receipt=each.receipt,
                by_clock=each.handed_in is None,
            )
            for each in over
            if each.saved and each.has_work
        ]

    @property
    def status(self) -> WorkStatus:
        """Of the latest attempt. `counted`: its time ran out on saved answers."""
        if not self.attempt:
            return "not_started"
        if self.attempt.handed_in:
            return "handed_in"
        if not self.attempt.has_work:
            return "started"
        return "counted" if self.is_over else "saved"

    def late_days(self, time: datetime) -> int:
        return rules.late_days(self.terms, self.extension, time)

    def penalty(self, time: datetime) -> float:
        return rules.penalty(self.terms, self.extension, time)

    @property
    def marks_show(self) -> bool:
        """Of the hand-ins only, and without keys."""
        return self.solutions_show or self._is_released(self.terms.marks)

    @property
    def solutions_show(self) -> bool:
        """Never while the student can answer: even with new numbers, a theory question keeps its key."""
        return self.has_opened and self.is_finished and self._is_released(self.terms.solutions)

    def _is_released(self, showing: rules.Showing) -> bool:
        return rules.is_released(showing, self.now, self.class_closing, has_handed_in=bool(self.hand_ins))


@dataclass(frozen=True)
class Refusal:
    """Nothing was changed. `closed` is also a time limit that has run out; `blank` is a hand-in with nothing in it."""

    cause: RefusalCause
    state: WorkState

"""What each platform has accepted, and what went wrong since. No grade is queued: what differs from this is due."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

import msgspec

from grader.lms.lti.model import Placement
from grader.lms.lti.store import LtiStore
from grader.messages import Message, message, verbatim

FaultKind = Literal["unreachable", "not_admitted", "failing", "newer", "foreign", "forbidden", "gone", "refused"]
_LASTING: tuple[FaultKind, ...] = ("foreign", "forbidden", "gone", "refused")
_FIRST_PAUSE = timedelta(minutes=1)
_DOUBLINGS = 6
_LASTING_PAUSE = timedelta(days=1)
"""Somebody may have published the activity, or enrolled the student, without telling the tool."""


@dataclass(frozen=True)
class Score:
    given: float
    maximum: float
    submitted: datetime | None = None
    comment: str = ""

    def is_same_grade(self, other: "Score") -> bool:
        return (self.given, self.maximum) == (other.given, other.maximum)


@dataclass(frozen=True)
class ServiceFault:
    kind: FaultKind
    reply: str = ""
    """The platform's status and its own words."""

    @property
    def is_lasting(self) -> bool:
        """Whether a person must do something first."""
        return self.kind in _LASTING

    @property
    def is_general(self) -> bool:
        """Whether the next student's grade is likely to fare no better."""
        return self.kind in ("unreachable", "not_admitted", "foreign")

    @property
    def cause(self) -> Message:
        reply = message("lti_scores.reply", reply=self.reply) if self.reply else verbatim("")
        return message(f"lti_scores.fault_{self.kind}", reply=reply)


@dataclass(frozen=True)
class Posting:
    """One user's grade in one placement."""

    accepted: Score | None = None
    unconfirmed: Score | None = None
    """It was sent after `accepted`. The platform may have it, as a reply can be lost."""
    timestamp: datetime | None = None
    """That of the last request."""
    fault: ServiceFault | None = None
    failures: int = 0
    next_try: datetime | None = None

    def holds(self, score: Score) -> bool:
        """Whether the platform is sure to have this grade."""
        return self.unconfirmed is None and self.accepted is not None and self.accepted.is_same_grade(score)

    def is_pausing(self, score: Score, now: datetime) -> bool:
        """A changed grade does not wait for the pause that the earlier one earned."""
        is_same = self.unconfirmed is not None and self.unconfirmed.is_same_grade(score)
        return is_same and self.next_try is not None and now < self.next_try

    def begun(self, score: Score, now: datetime) -> "Posting":
        """Moodle takes only a timestamp that is later than the last, in whole seconds."""
        timestamp = max(now, self.timestamp + timedelta(seconds=1)) if self.timestamp else now
        return replace(self, unconfirmed=score, timestamp=timestamp, next_try=None)

    def confirmed(self) -> "Posting":
        return Posting(accepted=self.unconfirmed, timestamp=self.timestamp)

    def failed(self, fault: ServiceFault, now: datetime) -> "Posting":
        pause = _LASTING_PAUSE if fault.is_lasting else _FIRST_PAUSE * 2 ** min(self.failures, _DOUBLINGS)
        return replace(self, fault=fault, failures=self.failures + 1, next_try=now + pause)


class Outbox:
    def __init__(self, store: LtiStore, placement: Placement) -> None:
        self.store, self.placement = store, placement

    def postings(self) -> dict[str, Posting]:
        """By the platform's user. A grade that went to another column than today's does not count."""
        query = "SELECT user, data FROM postings WHERE placement = ? AND line_item = ?"
        rows = self.store.rows(query, self.placement.id, self.placement.line_item)
        return {user: msgspec.json.decode(data, type=Posting) for user, data in rows}

    def keep(self, user: str, posting: Posting) -> bool:
        """False if the placement has meanwhile been withdrawn."""
        row = (user, self.placement.line_item, msgspec.json.encode(posting).decode(), self.placement.id)
        with self.store.transaction() as db:
            kept = db.execute("INSERT OR REPLACE INTO postings SELECT id, ?, ?, ? FROM placements WHERE id = ?", row)
            return kept.rowcount > 0

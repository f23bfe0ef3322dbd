"""The mark of one answer."""

from typing import Literal, NamedTuple

from grader.exams.paper import Key
from grader.marking.reading import Amount
from grader.messages import Message

Status = Literal["correct", "follow-through", "unit-slip", "wrong", "blank", "unreadable"]
SIGN = "sign"
POWER_OF_TEN = "power-of-ten"
"""The two mistakes that are recognised in every problem."""


class Mark(NamedTuple):
    key: Key
    text: str
    """As typed."""
    status: Status
    share: float = 0.0
    """Of the answer's points."""
    read_as: Amount | str | None = None
    mistake: str | None = None
    reason: Message | None = None
    comment: str = ""
    """The instructor's."""
    overridden: bool = False
    """The instructor set these points."""

    @property
    def points(self) -> float:
        return self.share * self.key.points

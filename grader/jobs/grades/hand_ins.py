"""From a homework's inbox into a ledger: each hand-in once, with the terms. Marks then rest on the ledger alone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from grader.exams.record import Record
from grader.submissions.identity.attempts import KeptTerms
from grader.submissions.identity.versions import Version
from grader.submissions.ledger import Ledger
from grader.submissions.model import Online, Submission
from grader.submissions.online.inbox import ONLINE, Inbox
from grader.submissions.online.model import HandIn, WorkState

_TERMS, _REOPENED = "online.terms", "online.reopened"


@dataclass(frozen=True)
class InboxView:
    """All that marks take from an inbox at one moment. Students are named by their papers' ids."""

    handle: str
    kept: KeptTerms
    hand_ins: Sequence[HandIn]
    at_work: frozenset[str]
    """Those with an attempt under way that will count if they do no more, or in which they have saved answers."""
    may_try_again: frozenset[str]
    """Those who have handed in and can still answer."""


def view_inbox(folder: Path, record: Record, now: datetime) -> InboxView | None:
    """None if the exam is no homework."""
    inbox = Inbox(folder)
    if not inbox.exists or (setup := inbox.setup()).code not in (record.code, record.former_code):
        return None
    states = inbox.progress(now).values()
    return InboxView(
        setup.handle,
        KeptTerms(setup.terms, setup.extensions),
        inbox.hand_ins(now),
        frozenset(state.student for state in states if _is_at_work(state)),
        frozenset(s.student for s in states if (s.can_try_again or s.can_answer) and s.hand_ins),
    )


def _is_at_work(state: WorkState) -> bool:
    """With no deadline, a page that was only opened would keep its student at work for ever."""
    return state.status == "saved" or (state.status == "started" and state.can_answer and state.ends is not None)


@dataclass(frozen=True)
class InboxNews:
    """What a ledger does not know yet of an inbox."""

    hand_ins: Sequence[Submission]
    reopened: dict[str, bool]
    kept: KeptTerms

    def enter(self, ledger: Ledger) -> None:
        ledger.note(_TERMS, {"last": self.kept})
        ledger.note(_REOPENED, self.reopened)
        ledger.receive(self.hand_ins)


def inbox_news(view: InboxView, ledger: Ledger, record: Record) -> InboxNews | None:
    """A hand-in that the inbox has lost stays. Only saved answers whose time had run out can be reopened."""
    known = {s.online.receipt: s.online for s in ledger.received if s.online}
    present = [_submission(hand_in, view.handle, record) for hand_in in view.hand_ins]
    new = [submission for submission in present if known.get(submission.digest) != submission.online]
    receipts, before = {hand_in.receipt for hand_in in view.hand_ins}, ledger.facts(_REOPENED, bool)
    reopened = {
        receipt: True
        for receipt, online in known.items()
        if receipt not in receipts and (receipt in before or (online.by_clock and online.inbox == view.handle))
    }
    if not new and reopened == before and view.kept == kept_terms(ledger):
        return None
    return InboxNews(new, reopened, view.kept)


def lost_hand_ins(view: InboxView, ledger: Ledger) -> list[str]:
    """The names of those that only the ledger still has, as after the restoring of an older inbox."""
    receipts = {hand_in.receipt for hand_in in view.hand_ins}
    pressed = (s for s in ledger.received if s.online and not s.online.by_clock)
    return list(dict.fromkeys(s.file for s in pressed if s.digest not in receipts))


def kept_terms(ledger: Ledger) -> KeptTerms:
    return ledger.facts(_TERMS, KeptTerms).get("last", KeptTerms())


def standing_hand_ins(ledger: Ledger) -> Iterator[Version]:
    """One comes again when its team has changed, and the latest says whose it is."""
    versions: dict[str, Version] = {}
    for submission in ledger.received:
        if submission.online:
            versions.setdefault(submission.online.receipt, Version([])).receipts.append(submission)
    reopened = ledger.facts(_REOPENED, bool)
    return (version for receipt, version in versions.items() if receipt not in reopened)


def as_text(submission: Submission) -> bytes:
    """A hand-in has no file of its own."""
    return "".join(f"{label}: {text}\n" for label, texts in submission.answers.items() for text in texts).encode()


def _submission(hand_in: HandIn, handle: str, record: Record) -> Submission:
    """Under the name of its sheet's file, which a corrected student number leaves as it is."""
    paper = record.papers_by_id.get(hand_in.paper)
    online = Online(
        hand_in.receipt,
        handle,
        hand_in.paper,
        hand_in.team,
        hand_in.attempt,
        hand_in.numbers,
        hand_in.time,
        hand_in.changed,
        hand_in.photos,
        hand_in.by_clock,
    )
    return Submission(
        f"{ONLINE}/{paper.file_name if paper else hand_in.paper}, attempt {hand_in.attempt}",
        {label: (text.strip(),) for label, text in hand_in.answers.items()},
        digest=hand_in.receipt,
        online=online,
    )

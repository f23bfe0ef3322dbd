"""Send each student's grade to the courses that link to a homework, and say whose is not there and why."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Literal

from grader.content.numbers import points_text
from grader.errors import InputError
from grader.exams.roster import Student
from grader.files.atomic import locked
from grader.jobs.grades.current import current_results
from grader.jobs.lti.grants import is_live
from grader.lms.lti import require_library
from grader.lms.lti.model import SCORE_SCOPE, Placement
from grader.lms.lti.outbox import Outbox, Posting, Score, ServiceFault
from grader.lms.lti.store import LtiStore
from grader.messages import LANGUAGES, Message, joined, message, say, verbatim
from grader.results.model import Result, Results
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import WorkState

ScoreState = Literal["failed", "unknown", "due", "waiting", "held", "no_work", "sent"]
"""In the order in which they are listed. `held`: the marks are not released. `unknown`: no account is theirs."""
STATES: tuple[ScoreState, ...] = ("failed", "unknown", "due", "waiting", "held", "no_work", "sent")
SENDER_PATIENCE = 120
"""Seconds that somebody who asked to send waits for the server's own round to end."""
_SENDING = "sending"
"""The folder, in the store's, whose lock keeps two senders apart."""
_GENERAL_FAULTS = 3
"""After so many in a row the platform is taken to be down, and the others do not each wait for it."""


@dataclass(frozen=True)
class ScoreLine:
    student: Student
    state: ScoreState
    user: str = ""
    score: Score | None = None
    """Today's, if it may be sent."""
    posting: Posting = field(default_factory=Posting)

    @property
    def is_unsent(self) -> bool:
        return self.state in ("failed", "unknown", "due")


@dataclass(frozen=True)
class SendingState:
    """How one placement's grades stand."""

    placement: Placement
    lines: tuple[ScoreLine, ...] = ()
    zone: str = "UTC"
    obstacle: Message | None = None
    """Why nobody's grade is sent."""

    @property
    def heading(self) -> str:
        return " · ".join(filter(None, (self.placement.course_title or self.placement.context, self.placement.title)))

    @property
    def unsent(self) -> list[ScoreLine]:
        return [line for line in self.lines if line.is_unsent]

    @property
    def may_be_dead(self) -> bool:
        """Whether the link, or its homework, seems to have been deleted."""
        faults = (line.posting.fault for line in self.unsent)
        return bool(self.obstacle) or any(fault and fault.kind == "gone" for fault in faults)

    @property
    def summary(self) -> Message:
        counts = Counter(line.state for line in self.lines)
        others = counts["waiting"] + counts["held"] + counts["no_work"]
        return message("lti_scores.summary", sent=counts["sent"], unsent=len(self.unsent), others=others)

    def why(self, line: ScoreLine) -> Message:
        if line.state != "failed" or not line.posting.fault or not (next_try := line.posting.next_try):
            return message(f"lti_scores.state_{line.state}")
        time = verbatim(*(times.show_time(next_try, self.zone, language) for language in LANGUAGES))
        return message("lti_scores.state_failed", cause=line.posting.fault.cause, time=time)


def placements_of(store: LtiStore, folder: Path) -> list[Placement]:
    return [each for each in store.placements() if (store.workspace / each.folder).resolve() == folder.resolve()]


def linked_inbox(store: LtiStore, placement: Placement) -> Inbox:
    """Next year's exam may lie in the same folder. Its grades and its students are not the old course's."""
    if not is_live(store, placement):
        raise InputError(message("lti_scores.no_homework"))
    return Inbox(store.workspace / placement.folder)


def sending_state(store: LtiStore, placement: Placement, now: datetime) -> SendingState:
    """Nothing is sent or written. A damaged homework is an obstacle of its own placement only."""
    if not placement.line_item or SCORE_SCOPE not in placement.scopes:
        return SendingState(placement, obstacle=message("lti_scores.no_column"))
    try:
        inbox = linked_inbox(store, placement)
        lines = sorted(_lines(store, placement, inbox, now), key=lambda line: STATES.index(line.state))
        return SendingState(placement, tuple(lines), inbox.terms().zone)
    except InputError as error:
        return SendingState(placement, obstacle=joined([error]))


def _lines(store: LtiStore, placement: Placement, inbox: Inbox, now: datetime) -> Iterable[ScoreLine]:
    results, postings = current_results(inbox.folder, now), Outbox(store, placement).postings()
    users: dict[str, list[str]] = {}
    for member in store.members(placement):
        if paper := member.paper_in(results.record):
            users.setdefault(paper.id, []).append(member.user)
    by_student = {result.student.id: result for result in results.students}
    progress = inbox.progress(now)
    for paper in results.record.papers:
        # A numbered sheet goes by the name of whoever wrote on it.
        named = (result for result in results.students if result.paper.id == paper.id)
        result, work = by_student.get(paper.student.id) or next(named, None), progress.get(paper.id)
        for user in users.get(paper.id, [""]):
            line = ScoreLine(paper.student, "no_work", user, posting=postings.get(user, Posting()))
            yield _judged(line, result, results, work) if result and work else line


def _judged(line: ScoreLine, result: Result, results: Results, work: WorkState) -> ScoreLine:
    if results.is_waiting(result):
        return replace(line, state="waiting")
    if not result.submitted:
        return line
    if not work.marks_show:
        return replace(line, state="held")
    score = _score(result, results, work)
    line = replace(line, score=score)
    if not line.user:
        return replace(line, state="unknown")
    if line.posting.holds(score):
        return replace(line, state="sent")
    return replace(line, state="failed" if line.posting.next_try else "due")


def _score(result: Result, results: Results, work: WorkState) -> Score:
    """The grade that the student's page shows, so that it is rounded only once."""
    submitted, comment, terms = result.handed_in, "", work.terms
    # Lateness is already paid for here, so the LMS must find no reason to take a penalty of its own.
    if submitted and terms.late_penalty and terms.deadline:
        submitted = min(submitted, terms.deadline)
    if result.handed_in and result.penalty:
        language = results.record.layout.language
        time = times.show_time(result.handed_in, terms.zone, language)
        points, top = (points_text(each, language) for each in (result.penalty, result.max_points))
        comment = say("lti_scores.late_comment", language, time=time, points=points, top=top)
    return Score(max(result.grade, 0), results.record.exam.scale.top, submitted, comment)


def send_grades(
    store: LtiStore, placements: Sequence[Placement], now: datetime, *, at_once: bool = False, patience: float = 0
) -> list[SendingState]:
    """Send what is due, and say how things then stand. `at_once` does not wait for a failed grade's next try."""
    if not placements:
        return []
    require_library()
    with locked(store.folder / _SENDING, patience):
        return [_send(store, placement, now, at_once) for placement in placements]


def _send(store: LtiStore, placement: Placement, now: datetime, at_once: bool) -> SendingState:
    from grader.lms.lti.services import CourseServices, ServiceError

    state, platform = sending_state(store, placement, now), store.platform(placement.platform)
    due = [
        (line.user, line.score, line.posting)
        for line in state.unsent
        if line.user and line.score and (at_once or not line.posting.is_pausing(line.score, now))
    ]
    if not due or not platform:
        return state
    outbox = Outbox(store, placement)
    general: list[ServiceFault] = []
    with closing(CourseServices(store, platform, placement)) as services:
        # Those who failed least go first, so that a few hopeless ones never keep the others back.
        for user, score, before in sorted(due, key=lambda each: each[2].failures):
            posting = before.begun(score, now)
            if len(general) >= _GENERAL_FAULTS:
                outbox.keep(user, replace(posting, timestamp=before.timestamp).failed(general[-1], now))
                continue
            # Noted before it leaves: the platform may take it, and this process end before the reply.
            if not outbox.keep(user, posting):
                break
            is_new_work = not before.accepted or before.accepted.submitted != score.submitted
            try:
                services.put_score(user, score, posting.timestamp or now, is_new_work=is_new_work)
            except ServiceError as error:
                general = [*general, error.fault] if error.fault.is_general else []
                outbox.keep(user, posting.failed(error.fault, now))
            else:
                general = []
                outbox.keep(user, posting.confirmed())
    return sending_state(store, placement, now)

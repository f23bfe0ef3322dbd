"""What a homework's page says of one student's paper, terms and hand-ins. It gives no key and no mark."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, lru_cache
from pathlib import Path

from grader.content.labels import label_order, printed_label
from grader.content.numbers import points_text
from grader.documents.paper_text import PaperText
from grader.exams.paper import Paper
from grader.exams.settings import Layout
from grader.marking.echo import Echo, echoes
from grader.messages import say
from grader.submissions.online.model import WorkState
from grader.submissions.online.times import show_time
from grader.web.fields import PaperForm, TickWords, as_ticked, paper_form, tick_words
from grader.web.student.homework.links import Found


@dataclass(frozen=True)
class HomeworkView:
    found: Found
    state: WorkState

    @property
    def layout(self) -> Layout:
        return self.found.record.layout

    @property
    def attempt(self) -> int:
        """The number of the latest, or of the one that the first save will start."""
        return len(self.state.attempts) or 1

    @property
    def numbers(self) -> int:
        return self.state.attempt.numbers if self.state.attempt else 1

    @cached_property
    def paper(self) -> Paper:
        return self.found.record.paper_for(self.state.paper, self.numbers)

    @property
    def answers(self) -> Mapping[str, str]:
        return self.state.attempt.answers if self.state.attempt else {}

    @property
    def photos(self) -> tuple[str, ...]:
        return self.state.attempt.photos if self.state.attempt else ()

    @property
    def revision(self) -> int:
        return self.state.attempt.revision if self.state.attempt else 0

    @cached_property
    def draft(self) -> str:
        """It names this attempt at this paper. A form that was made before its student joined a team has another."""
        parts = (self.found.link.path, self.state.paper, str(self.attempt))
        return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:16]

    @cached_property
    def printed(self) -> dict[str, str]:
        """Every label of the paper in order, with its printed form."""
        labels = sorted({key.label for key in self.paper.keys} | self.paper.open_labels, key=label_order)
        return {label: printed_label(label, self.layout.labels) for label in labels}

    @property
    def shows_paper(self) -> bool:
        """Under a time limit, nobody reads the problems before their clock runs."""
        return self.state.can_answer and bool(self.state.attempt or not self.state.minutes)

    @property
    def form(self) -> PaperForm:
        record = self.found.record
        return _form(
            _FormKey(self.found.folder, id(record), self.paper.id, self.numbers, PaperText(record, self.paper))
        )

    @cached_property
    def ticks(self) -> TickWords:
        return tick_words(self.form.problems)

    def as_ticked(self, label: str, text: str) -> str:
        return as_ticked(self.ticks, label, text)

    def echoes(self, answers: Mapping[str, str], numbers: int | None = None) -> dict[str, Echo]:
        paper = self.found.record.paper_for(self.state.paper, numbers) if numbers else self.paper
        return echoes(paper, answers, self.layout)

    @property
    def seconds_left(self) -> float | None:
        """Only under a time limit."""
        ends = self.state.ends
        return max(0.0, (ends - self.state.now).total_seconds()) if ends and self.state.minutes else None

    def time(self, moment: datetime) -> str:
        return show_time(moment, self.state.terms.zone, self.layout.language)

    @property
    def lateness(self) -> str:
        """A warning for work that would be done now; empty before the deadline."""
        late = self.how_late(self.state.now)
        return self._say("past_deadline", late=late) if late else ""

    def how_late(self, moment: datetime) -> str:
        if not (days := self.state.late_days(moment)):
            return ""
        if penalty := self.state.penalty(moment):
            return self._say("late_with_penalty", days=days, percent=self._number(penalty))
        return self._say("late", days=days)

    @property
    def owners(self) -> Iterator[tuple[str, str]]:
        record, language, team = self.found.record, self.layout.language, self.state.team
        student = record.papers_by_id[self.state.student].student
        if record.numbered:
            yield say("typeset.variant", language), student.id
        else:
            yield from [(say("typeset.name", language), student.name)] if student.name else []
            yield say("typeset.student_id", language), student.id
        if len(team.members) > 1:
            members = (record.papers_by_id[member].student for member in team.members)
            names = ", ".join(filter(None, (member.name for member in members)))
            yield self._say("team"), ": ".join(filter(None, (team.name, names)))

    @property
    def terms(self) -> Iterator[tuple[str, str]]:
        state, terms = self.state, self.state.terms
        if terms.opens and not state.has_opened:
            yield self._say("opens"), self.time(terms.opens)
        if deadline := state.deadline:
            yield self._say("deadline" if deadline == terms.deadline else "extended"), self.time(deadline)
        if state.closing and state.closing != state.deadline:
            key = "late_until_with_penalty" if terms.late_penalty else "late_until"
            percent = self._number(terms.late_penalty)
            yield self._say("late_work"), self._say(key, time=self.time(state.closing), percent=percent)
        if state.minutes:
            yield self._say("time_limit"), self._say("minutes", count=state.minutes)
        if state.minutes and state.attempt and state.can_answer and state.ends:
            yield self._say("time_ends"), self.time(state.ends)
        if (most := len(state.attempts) + state.attempts_left) > 1:
            counts = self._say(f"counts_{terms.counts}")
            yield self._say("attempt"), self._say("attempt_of", number=self.attempt, most=most, counts=counts)
        yield self._say("full_marks"), self._number(self.paper.points)

    def _number(self, value: float) -> str:
        return points_text(value, self.layout.language)

    def _say(self, key: str, **fields: object) -> str:
        return say(f"homework_page.{key}", self.layout.language, **fields)


@dataclass(frozen=True)
class _FormKey:
    folder: Path
    record: int
    """Its identity. `worded` keeps it alive, so no later record can have the same."""
    paper: str
    numbers: int
    worded: PaperText = field(compare=False)


@lru_cache(maxsize=400)
def _form(key: _FormKey) -> PaperForm:
    """Drawing a paper takes far longer than serving it."""
    return paper_form(key.worded)

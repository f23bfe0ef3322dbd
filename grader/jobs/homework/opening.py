"""Open an exam as a homework, or change how it is open. All of a change is made, or none of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

from grader.errors import InputError, Place
from grader.exams.matching import Known
from grader.exams.paper import Paper
from grader.exams.record import Record, read_record
from grader.files.atomic import locked
from grader.jobs.homework.links import write_links
from grader.jobs.homework.notes import change_notes, doubts, side_effects
from grader.jobs.homework.retakes import ensure_retakes
from grader.jobs.progress import Progress, silent
from grader.messages import Message, message
from grader.submissions.online import times
from grader.submissions.online.inbox import AttemptsByPaper, Inbox
from grader.submissions.online.setup import HomeworkSetup
from grader.submissions.online.tables import paper_of, read_extensions, read_teams
from grader.submissions.online.teams import regrouped
from grader.submissions.online.terms import Extension, Terms, attempts_for, widest
from grader.submissions.online.typed_terms import extended, is_nothing, with_terms

_PATIENCE = 10


@dataclass(frozen=True)
class HomeworkChange:
    """As the instructor typed it. A student is named by any id or address of theirs."""

    terms: Mapping[str, str] = field(default_factory=dict)
    """By the names of `with_terms`."""
    extensions: Sequence[tuple[str, Mapping[str, str]]] = ()
    """By the names of `extended`."""
    extensions_table: Path | None = None
    teams: Mapping[str, str] = field(default_factory=dict)
    """The new team of single students; an empty name takes one out of theirs."""
    teams_table: Path | None = None
    """It replaces all the teams."""
    disband: bool = False
    revoke: Sequence[str] = ()
    renew: Sequence[str] = ()


@dataclass(frozen=True)
class OpenedHomework:
    record: Record
    inbox: Inbox
    notes: Sequence[Message]
    warnings: Sequence[Message]


def open_homework(folder: Path, change: HomeworkChange | None = None, progress: Progress = silent) -> OpenedHomework:
    """Even with no change, late students get their links and numbers."""
    change, now = change or HomeworkChange(), times.now()
    record, inbox = read_record(folder), Inbox(folder)
    old, work = setup_of(inbox, record), inbox.work() if inbox.exists else {}
    wishes = _Wishes(record, change, now)
    # A trial, so that a refused change leaves nothing behind and no attempt can start before its numbers exist.
    new, warnings = wishes.applied(old, work)
    revoked, renewed = (list(map(wishes.paper, whose)) for whose in (change.revoke, change.renew))
    if new.terms.new_numbers:
        warnings += ensure_retakes(folder, attempts_for(new.terms, widest(list(new.extensions.values()))), progress)
    if not inbox.exists:
        with locked(folder, _PATIENCE):
            if not inbox.exists:
                inbox.create(new.terms)
    before = inbox.progress(now)
    if new != old:
        inbox.change(lambda setup, work: wishes.applied(setup, work)[0])
    inbox.add_links()
    notes = change_notes(record, old, new, work)
    for paper in revoked:
        inbox.revoke(paper.id)
        notes.append(message("online.revoked", student=paper.student.id_and_name))
    for paper in renewed:
        inbox.renew(paper.id)
        notes.append(message("online.renewed", student=paper.student.id_and_name))
    after = inbox.progress(now)
    if new.terms.deadline != old.terms.deadline and new.terms.deadline and new.terms.deadline < now:
        warnings.append(message("online.deadline_past"))
    warnings += [*side_effects(record, before, after), *doubts(record, new, after), *write_links(inbox, record, after)]
    return OpenedHomework(record, inbox, notes, [*inbox.copy_warnings(), *warnings])


def setup_of(inbox: Inbox, record: Record) -> HomeworkSetup:
    """Of an exam that was never opened, what it would start with."""
    if not inbox.exists:
        return HomeworkSetup("", record.code, Terms(times.local_zone()))
    setup = inbox.setup()
    if setup.code not in (record.code, record.former_code):
        raise InputError(message("online.other_exam"), Place(inbox.path.parent))
    return setup


@dataclass(frozen=True)
class _Wishes:
    record: Record
    change: HomeworkChange
    now: datetime

    def paper(self, who: str) -> Paper:
        paper = paper_of(Known(self.record), who)
        if any(paper is other for other in self.record.withdrawn):
            raise InputError(message("online.removed", student=paper.student.id_and_name))
        return paper

    def applied(self, setup: HomeworkSetup, work: AttemptsByPaper) -> tuple[HomeworkSetup, list[Message]]:
        """The new setup, and the tables' warnings."""
        setup, of_extensions = self._extended(self._with_terms(setup, work))
        setup, of_teams = self._regrouped(setup, work)
        return setup, [*of_extensions, *of_teams]

    def _with_terms(self, old: HomeworkSetup, work: AttemptsByPaper) -> HomeworkSetup:
        new = with_terms(old, self.change.terms, self.now)
        if work and new.terms.time_limit and not old.terms.time_limit:
            return replace(new, terms=replace(new.terms, timed_since=self.now))
        return new

    def _extended(self, setup: HomeworkSetup) -> tuple[HomeworkSetup, list[Message]]:
        extensions, table = dict(setup.extensions), self.change.extensions_table

        def extend(paper: Paper, typed: Mapping[str, str]) -> None:
            extensions[paper.id] = extended(extensions.get(paper.id, Extension()), typed, setup.terms, self.now)

        warnings = read_extensions(table, self.record, extend) if table else []
        for who, typed in self.change.extensions:
            extend(self.paper(who), typed)
        return replace(setup, extensions={id: own for id, own in extensions.items() if own != Extension()}), warnings

    def _regrouped(self, setup: HomeworkSetup, work: AttemptsByPaper) -> tuple[HomeworkSetup, list[Message]]:
        change, warnings = self.change, list[Message]()
        if not (change.teams or change.teams_table or change.disband):
            return setup, warnings
        names = {member: team.name for team in setup.teams for member in team.members if not change.disband}
        if change.teams_table:
            names, warnings = read_teams(change.teams_table, self.record)
        names |= {self.paper(who).id: " ".join(name.split()) for who, name in change.teams.items()}
        names = {student: name for student, name in names.items() if not is_nothing(name)}
        students = {paper.id: paper.student.id_and_name for paper in self.record.papers}
        return replace(setup, teams=regrouped(setup.teams, names, work, students)), warnings

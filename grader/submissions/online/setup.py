"""What the instructor has set for a homework, and who its students are today."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property, lru_cache
from pathlib import Path

import msgspec

from grader.exams.record import RECORD, read_outline, record_stamp
from grader.exams.record_file import StoredPaper
from grader.files.stored import stored_in
from grader.submissions.online.durations import extra_minutes
from grader.submissions.online.model import Team
from grader.submissions.online.terms import Extension, Terms, closing_for, widest


@dataclass(frozen=True)
class HomeworkSetup:
    handle: str
    """The homework's part of every link. It is random, and tells nothing of the exam."""
    code: str
    """The exam's, which shows whether the folder still holds the papers that were answered."""
    terms: Terms = field(default_factory=Terms)
    extensions: Mapping[str, Extension] = field(default_factory=dict)
    teams: tuple[Team, ...] = ()
    address: str = ""
    """What stands before a link's path."""

    def team_of(self, student: str) -> Team:
        return self._teams.get(student) or Team("", (student,))

    @cached_property
    def _teams(self) -> dict[str, Team]:
        return {member: team for team in self.teams for member in team.members}

    @cached_property
    def class_closing(self) -> datetime | None:
        return closing_for(self.terms, widest(list(self.extensions.values())))


@dataclass(frozen=True)
class Enrolled:
    """The little that the inbox needs of the exam's record."""

    codes: tuple[str, ...]
    durations: Mapping[str, str]
    """Every student's own, mostly empty. Removed students are not here."""
    printed_duration: str


def enrolled(folder: Path) -> Enrolled:
    """Read from the record itself, so that a removal or extra time counts at once."""
    return _enrolled(folder, record_stamp(folder))


@lru_cache(maxsize=64)
def _enrolled(folder: Path, stamp: tuple[int, ...]) -> Enrolled:
    stored = read_outline(folder)
    with stored_in(folder / RECORD):
        papers = [msgspec.json.decode(raw, type=StoredPaper) for raw in stored.students]
    durations = {paper.paper or paper.id: paper.duration for paper in papers}
    return Enrolled((stored.code, stored.former_code), durations, stored.exam.layout.duration)


def extension_of(team: Team, setup: HomeworkSetup, students: Enrolled) -> Extension:
    extensions = []
    for member in team.members:
        own, duration = setup.extensions.get(member, Extension()), students.durations.get(member)
        if duration and setup.terms.time_limit:
            more = extra_minutes(duration, setup.terms.time_limit, students.printed_duration)
            own = replace(own, minutes=own.minutes + (more or 0))
        extensions.append(own)
    return widest(extensions)

"""An entry's `same_as`: find the givens that each student had for a problem in an earlier exam folder."""

import itertools
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.errors import InputError
from grader.exams.exam import Exam, Item
from grader.exams.matching import Known, Replies, UnsureRows, match
from grader.exams.paper import Design, Paper, Posed
from grader.exams.record import RECORD, Record, read_record
from grader.exams.record_file import GivensSource
from grader.exams.roster import Roster, Student
from grader.messages import Message, listing, message
from grader.problems.model import Derived, Problem
from grader.problems.tolerance import is_fair


@dataclass(frozen=True)
class Continued:
    designs: Mapping[str, Mapping[str, Design]] = field(default_factory=dict)
    """By the student's id, and then by the item's key."""
    sources: Mapping[str, GivensSource] = field(default_factory=dict)
    """By the item's key."""


class Earlier:
    """The exam folders that an exam file names. Each is read only when it is needed, and once."""

    def __init__(self, exam: Exam, folder: Path) -> None:
        self.items = {key: item for key, item in exam.items.items() if item.same_as}
        self.folder = folder.resolve()
        self.records: dict[Path, Record] = {}
        if any(item.same_as == self.folder for item in self.items.values()):
            raise InputError(message("instalments.own_folder", folder=folder))

    def check_unchanged(self, old: Record) -> None:
        """Refuse a `same_as` that was added, or pointed at other numbers, after the sheets were printed."""
        for key, item in self.items.items():
            source = old.sources.get(key)
            is_there = item.same_as and (item.same_as / RECORD).is_file()
            if not source or (is_there and self._source(item).seed != source.seed):
                raise InputError(message("instalments.not_taken", folder=self.folder, earlier=item.same_as))

    def own_replies(self, old: Record, replies: Replies) -> Replies:
        """Without those that name a student whom only an earlier folder has."""
        same = {
            row: student
            for row, student in replies.same.items()
            if Known(old).holders(student) or not self._knows(student)
        }
        return replace(replies, same=same)

    def find(self, students: Sequence[Student], roster: Roster | None, replies: Replies) -> Continued:
        """`roster` is None for numbered sheets."""
        if not students:
            return Continued()
        designs: dict[str, dict[str, Design]] = {student.id: {} for student in students}
        sources = {}
        for key, item in self.items.items():
            source = sources[key] = self._source(item)
            waiting, taken = list(students), set()
            for path, record in self._chain(item):
                if record.numbered != (roster is None):
                    cause = "instalments.has_numbered" if record.numbered else "instalments.has_roster"
                    raise InputError(message(cause, folder=path))
                for student, paper in _papers_of(waiting, roster, replies, record, path).items():
                    if posed := _same_problem(paper, item):
                        _check_givens(item.problem, posed.problem, path)
                        designs[student][key] = Design(given=posed.given)
                taken |= {paper.id for paper in (*record.papers, *record.withdrawn) if _same_problem(paper, item)}
                if not (waiting := [student for student in waiting if key not in designs[student.id]]):
                    break
            for newcomer in waiting:
                # These are the numbers that the first folder would give them, so every instalment agrees.
                names = itertools.chain([newcomer.id], (f"{newcomer.id}#{n}" for n in itertools.count(2)))
                designs[newcomer.id][key] = Design(seed=source.seed, drawn_for=next(n for n in names if n not in taken))
        return Continued(designs, sources)

    def warnings(self, continued: Continued, papers: Sequence[Paper]) -> Iterator[Message]:
        for key, item in self.items.items():
            newcomers, unfair = [], []
            for paper in papers:
                for posed in (posed for posed in paper.problems if posed.item.key == key):
                    if not continued.designs[paper.student.id][key].given:
                        newcomers.append(paper.student.id_and_name)
                    elif not is_fair(posed.variant()):
                        unfair.append(paper.student.id_and_name)
            for cause, students in (("instalments.newcomers", newcomers), ("instalments.unfair", unfair)):
                if students:
                    shown = listing(students, 10, "; ")
                    yield message(cause, problem=key, folder=item.same_as, count=len(students), students=shown)

    def _knows(self, student: str) -> bool:
        records = (record for item in self.items.values() for _, record in self._chain(item))
        return any(Known(record).holders(student) for record in records)

    def _read(self, path: Path) -> Record:
        if path not in self.records:
            if not (path / RECORD).is_file():
                raise InputError(message("instalments.no_folder", folder=path))
            self.records[path] = read_record(path)
        return self.records[path]

    def _source(self, item: Item) -> GivensSource:
        path, record = next(self._chain(item))
        seed = record.sources[item.key].seed if item.key in record.sources else item.seed_in(record.exam)
        # On Windows no relative path leads to another drive.
        with suppress(ValueError):
            path = Path(os.path.relpath(path, self.folder))
        return GivensSource(path.as_posix(), seed)

    def _chain(self, item: Item) -> Iterator[tuple[Path, Record]]:
        """The folder that the entry names, then the one that it continued, and so on while they are there."""
        assert item.same_as
        path, seen = item.same_as, {self.folder}
        record = self._read(path)
        if item.key not in record.exam.items:
            held = listing(list(record.exam.items), 6, ", ")
            raise InputError(message("instalments.no_problem", folder=path, problem=item.key, problems=held))
        while path not in seen and item.key in record.exam.items:
            yield path, record
            seen.add(path)
            if item.key not in record.sources:
                return
            path = (path / record.sources[item.key].folder).resolve()
            if not (path / RECORD).is_file():
                return
            record = self._read(path)


def _same_problem(paper: Paper, item: Item) -> Posed | None:
    """Two pools may hold one problem, so it can have another key on the paper."""
    alike = [posed for posed in paper.problems if posed.problem.id == item.problem.id]
    own = [posed for posed in alike if posed.item.key == item.key]
    return next(iter(own or (alike if item.key == item.problem.id else ())), None)


def _papers_of(
    students: Sequence[Student], roster: Roster | None, replies: Replies, record: Record, path: Path
) -> Mapping[str, Paper]:
    """The papers that these students have in the record, by their ids of today."""
    ids = {student.id for student in students}
    if roster is None:
        return {paper.student.id: paper for paper in record.papers if paper.student.id in ids}
    known = Known(record)
    same = {row: student for row, student in replies.same.items() if row in ids and known.holders(student)}
    try:
        return match(record, replace(roster, students=tuple(students)), Replies(same, ids & set(replies.new))).found
    except InputError as error:
        cause = message("instalments.in_folder", folder=path, cause=error.cause)
        if isinstance(error, UnsureRows):
            raise UnsureRows(cause, error.place, error.questions) from None
        raise InputError(cause, error.place) from None


def _check_givens(problem: Problem, was: Problem, path: Path) -> None:
    for name, given in (problem.whole or problem).givens.items():
        old = was.givens.get(name)
        is_turned = any(each.turn and name in (each.turn.find, each.turn.knowing) for each in (problem, was))
        follows = isinstance(given.source, Derived) and not is_turned
        if not (follows if old is None else (old.unit, old.type) == (given.unit, given.type)):
            raise InputError(message("instalments.other_givens", folder=path, problem=problem.id, name=name))

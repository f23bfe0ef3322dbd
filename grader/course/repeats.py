"""Find the course that an exam folder belongs to, and what its students have met in the course's other exams."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grader.course.coursefile import read_course
from grader.errors import InputError
from grader.exams.exam import Exam
from grader.exams.matching import Known
from grader.exams.met import Met, Numbers
from grader.exams.paper import Paper, Posed
from grader.exams.record import RECORD, Record, read_record
from grader.exams.roster import Student
from grader.files.text import read_text
from grader.messages import Message, message

_LEVELS = 3
"""How far above an exam folder its course file is looked for."""


@dataclass(frozen=True)
class OtherExams:
    records: Sequence[Record]
    warnings: Sequence[Message]

    @classmethod
    def of(cls, folder: Path) -> "OtherExams":
        """Those that exist already. A file that cannot be read does not stop the exam from being set."""
        own, records, warnings = folder.resolve(), {}, []
        for file in _course_files(own):
            try:
                folders = [path.resolve() for path in read_course(file).folders]
                if own not in folders:
                    continue
                for path in folders:
                    if path != own and (path / RECORD).is_file():
                        records[path] = read_record(path)
            except InputError as error:
                warnings.append(message("generate.course_unread", cause=error.cause, file=file))
        return cls(list(records.values()), warnings)

    def met_by(self, students: Sequence[Student], numbered: bool) -> dict[str, Met]:
        """By the student's id. A numbered sheet can go to anybody, so its numbers count as everyone's."""
        anonymous = [record for record in self.records if numbered or record.numbered]
        common = _numbers([posed for record in anonymous for posed in _posed(record, record.papers)])
        named = [(record, Known(record)) for record in self.records if not (numbered or record.numbered)]
        met = {}
        for student in students:
            sat = [(record, known.fits(student)) for record, known in named]
            times = Counter(posed.problem.id for _, papers in sat for paper in papers for posed in paper.problems)
            own = _numbers([posed for record, papers in sat for posed in _posed(record, papers)])
            met[student.id] = Met(times, common | {id: [*common.get(id, ()), *own[id]] for id in own})
        return met


def unavoided(exam: Exam, papers: Sequence[Paper], met: Mapping[str, Met]) -> Iterator[Message]:
    """Warnings of the repeats that were left, because a pool or a problem's ranges are too small."""
    pooled = {key for slot in exam.slots if slot.pick < len(slot.items) for key in slot.items}
    pooled_again: set[str] = set()
    numbers_again: Counter[str] = Counter()
    for paper in papers:
        own = met[paper.student.id]
        for posed in (posed for posed in paper.problems if not posed.item.same_as):
            if posed.item.key in pooled and own.times.get(posed.problem.id):
                pooled_again.add(paper.id)
            if own.has_numbers(posed.problem, posed.given):
                numbers_again[posed.problem.id] += 1
    if pooled_again:
        yield message("generate.pooled_again", count=len(pooled_again))
    for problem, count in numbers_again.items():
        yield message("generate.numbers_again", problem=problem, count=count)


def _course_files(folder: Path) -> Iterator[Path]:
    for parent in folder.parents[:_LEVELS]:
        for path in sorted((*parent.glob("*.yaml"), *parent.glob("*.yml"))):
            with suppress(InputError):
                text = read_text(path)
                if all(word in text for word in ("parts", "roster", folder.name)):
                    yield path


def _posed(record: Record, papers: Sequence[Paper]) -> Iterator[Posed]:
    for paper in papers:
        for attempt in (paper, *record.retakes.get(paper.id, ())):
            yield from attempt.problems


def _numbers(problems: Sequence[Posed]) -> dict[str, list[Numbers]]:
    found = defaultdict(list)
    for posed in problems:
        found[posed.problem.id].append(Numbers.of(posed.problem, posed.given))
    return dict(found)

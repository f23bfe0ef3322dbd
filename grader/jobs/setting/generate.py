"""Generate an exam into its folder, or bring a generated one up to date."""

import itertools
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from grader.course.repeats import OtherExams, unavoided
from grader.documents.tables import TABLES
from grader.errors import InputError, Place
from grader.exams.continuing import Continued, Earlier
from grader.exams.exam import Exam
from grader.exams.matching import Matched, Replies, match
from grader.exams.met import Met
from grader.exams.neighbours import GRADING, REPLACED, folders_beside, records_with_seed
from grader.exams.paper import Design, Key, Paper, Posed, draw_paper
from grader.exams.printed_sheets import ANSWER_SHEETS, LAYOUTS
from grader.exams.record import RECORD, Record, read_record
from grader.exams.roster import Roster, Student
from grader.exams.sittings import repeats, twins, two_designs, with_codes
from grader.files.atomic import locked, remove_partial_files
from grader.files.names import FileNames
from grader.files.staging import settle, staged
from grader.jobs.grades.own_ledger import POINTS
from grader.jobs.pool import batches, spread
from grader.jobs.progress import Progress, silent
from grader.jobs.setting.print_files import further_prints
from grader.jobs.setting.printing import Engine, Printer, late_notes
from grader.messages import Message, message
from grader.problems.doubts import recorded_doubts
from grader.problems.inherited import changed_by_author
from grader.submissions.online import times
from grader.submissions.online.inbox import ONLINE, Inbox

_Drawn = tuple[str, Mapping[str, Any], tuple[Key, ...]]
"""A posed problem with only the key of its item, which would be compiled again if it came back from a worker."""
_FOLDERS = ("sheets", "solutions", "answers", ANSWER_SHEETS, LAYOUTS)
_DOCUMENTS = (*_FOLDERS, "print.pdf", TABLES, "marking-key.pdf", "answers.xlsx", POINTS)
_WORTH_A_POOL = 4000
"""Steps to work out, over all students."""


@dataclass(frozen=True)
class Generated:
    record: Record
    added: int
    """The students who got a paper in this run."""
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...] = ()


def generate(
    exam: Exam,
    students: Roster | int,
    folder: Path,
    engine: Engine = "builtin",
    force: bool = False,
    progress: Progress = silent,
    workers: int | None = None,
    *,
    replies: Replies | None = None,
    reprint: bool = False,
) -> Generated:
    """`students` is a roster, or a number of numbered sheets. Whoever already has a paper in the folder keeps it."""
    job = _Job(folder, engine, progress, workers)
    with locked(folder):
        settle(folder)
        remove_partial_files(folder, *(folder / name for name in _FOLDERS), *folder.glob("*/figures"))
        if (folder / RECORD).exists() and not force:
            generated = job.update(read_record(folder), exam, students, replies or Replies(), reprint)
        else:
            generated = job.create(exam, students, replies or Replies())
        if generated.record.exam.has_working:
            from grader.jobs.grades.points_file import workbook_for_roster

            warnings = (*generated.warnings, *workbook_for_roster(folder, generated.record))
            generated = replace(generated, warnings=warnings)
    kept = (doubt for item in generated.record.exam.items.values() for doubt in recorded_doubts(item.problem))
    return replace(generated, warnings=(*exam.warnings, *kept, *generated.warnings))


@dataclass(frozen=True)
class _Job:
    folder: Path
    engine: Engine
    progress: Progress
    workers: int | None

    def create(self, exam: Exam, students: Roster | int, replies: Replies) -> Generated:
        listed = students.students if isinstance(students, Roster) else _numbered(1, students)
        earlier = Earlier(exam, self.folder)
        continued = earlier.find(listed, students if isinstance(students, Roster) else None, replies)
        papers, of_drawing = self.draw(exam, listed, isinstance(students, int), (), continued)
        record = Record(exam, "", isinstance(students, int), papers, sources=continued.sources)
        others = records_with_seed([*folders_beside(self.folder), self.folder], exam.seed)
        record = with_codes(record, self.folder, others)
        if not (self.folder / RECORD).exists():
            record, warnings = self.printer(self.folder).print_all(record)
        else:
            names = (f"{REPLACED}/{number}" for number in itertools.count(1))
            kept = next(name for name in names if not (self.folder / name).exists())
            online = (ONLINE,) if Inbox(self.folder).exists else ()
            with staged(self.folder, keep_in=kept) as stage:
                # The same exam may be generated afresh after its answer sheets were printed.
                if (self.folder / LAYOUTS).is_dir():
                    shutil.copytree(self.folder / LAYOUTS, stage / LAYOUTS)
                record, warnings = self.printer(stage).print_all(record)
                for name in (*_DOCUMENTS, *further_prints(self.folder), *GRADING, *online, "overrides.yaml"):
                    if not (stage / name).exists():
                        (stage / name).mkdir()
            warnings += (message("generate.replaced", folder=self.folder / kept), *_left_online(self.folder / kept))
            if self.folder in others:
                others[self.folder.resolve() / kept] = others.pop(self.folder)
        shared = (*repeats(record, record.papers, self.folder, others), *twins(record.papers, record.papers))
        designs = (*earlier.warnings(continued, papers), *two_designs(record, papers, self.folder, others))
        return Generated(record, len(listed), (*of_drawing, *warnings, *shared, *designs))

    def update(self, old: Record, exam: Exam, students: Roster | int, replies: Replies, reprint: bool) -> Generated:
        earlier = Earlier(exam, self.folder)
        warnings = self.compare(old, exam, isinstance(students, int))
        earlier.check_unchanged(old)
        # The frozen problems serve late students too, whatever has happened to the bank.
        frozen = replace(old.exam, layout=exam.layout, feedback_solutions=exam.feedback_solutions)
        if isinstance(students, Roster):
            matched = match(old, students, earlier.own_replies(old, replies))
        else:
            matched = Matched(old.papers, _numbered(len(old.papers) + 1, students))
        if matched.absent and replace(frozen.layout, templates="") != replace(old.layout, templates=""):
            warnings += (message("generate.header_for_all", count=matched.absent),)
        continued = earlier.find(matched.new, students if isinstance(students, Roster) else None, replies)
        new, of_drawing = self.draw(frozen, matched.new, old.numbered, (*old.papers, *old.withdrawn), continued)
        record = replace(old, exam=frozen, papers=(*matched.papers, *new), sources={**old.sources, **continued.sources})
        record, of_printing = self.printer(self.folder).print_changes(old, record, reprint)
        others = records_with_seed(folders_beside(self.folder), exam.seed) if new else {}
        shared = (*repeats(record, new, self.folder, others), *twins(record.papers, new))
        shared += (*earlier.warnings(continued, new), *two_designs(record, new, self.folder, others))
        notes = late_notes(old, record, self.folder)
        return Generated(record, len(new), (*warnings, *matched.notes, *of_drawing, *of_printing, *shared), notes)

    def printer(self, folder: Path) -> Printer:
        return Printer(folder, self.engine, self.progress, self.workers)

    def compare(self, old: Record, exam: Exam, numbered: bool) -> tuple[Message, ...]:
        """Refuse an exam that is not the one in the folder."""
        was = old.exam

        def refuse(cause: Message) -> InputError:
            return InputError(message("generate.refused", cause=cause), Place(self.folder))

        if exam.seed != was.seed:
            raise refuse(message("generate.other_seed"))
        if numbered != old.numbered:
            raise refuse(message("generate.other_students"))
        same_entries = exam.outline == was.outline
        if exam.shuffle != was.shuffle or not (same_entries or (exam.slots == was.slots)):
            raise refuse(message("generate.other_problems"))
        shared = [(item, was.items[key]) for key, item in exam.items.items() if key in was.items]
        changed = []
        for new, item in shared:
            differs = new.problem.definition != item.problem.definition
            if not same_entries and (differs or new.newly_asked):
                raise refuse(message("generate.changed_problem", problem=new.problem.id))
            if differs and changed_by_author(new.problem.source, item.problem.definition):
                raise refuse(message("generate.changed_problem", problem=new.problem.id))
            if differs:
                changed.append(new.problem)
        rules = any(new.rules != item.rules for new, item in shared if new.problem not in changed)
        if rules or (exam.credit, exam.scale) != (was.credit, was.scale):
            raise InputError(message("generate.other_marking"), Place(self.folder))
        return tuple(message("generate.frozen", problem=problem.id) for problem in changed)

    def draw(
        self, exam: Exam, students: Sequence[Student], numbered: bool, earlier: Sequence[Paper], continued: Continued
    ) -> tuple[tuple[Paper, ...], list[Message]]:
        """The papers, and warnings of what they repeat from the course's other exams."""
        if not students:
            return (), []
        blanks, others = _blanks(students, earlier), OtherExams.of(self.folder)
        met = others.met_by(students, numbered)
        work = [(blank, continued.designs[blank.student.id], met[blank.student.id]) for blank in blanks]
        steps = sum(len(item.problem.steps) for item in exam.items_for("")) or 1
        workers = self.workers if len(students) * steps > _WORTH_A_POOL else 1
        papers: list[Paper] = []
        for batch in spread(partial(_draw, exam), batches(work, max(1, 1000 // steps)), workers):
            for drawn in batch:
                problems = tuple(Posed(exam.items[item], given, keys) for item, given, keys in drawn)
                papers.append(replace(blanks[len(papers)], problems=problems))
            self.progress("drawing", len(papers), len(students))
        return tuple(papers), [*others.warnings, *unavoided(exam, papers, met)]


def _left_online(replaced: Path) -> Iterator[Message]:
    if (inbox := Inbox(replaced)).exists:
        yield message("intake.links_stopped")
        with suppress(InputError):
            states = inbox.progress(times.now()).values()
            if count := sum(any(attempt.has_work for attempt in state.attempts) for state in states):
                yield message("intake.answers_moved", count=count, folder=replaced)


def _draw(exam: Exam, work: Sequence[tuple[Paper, Mapping[str, Design], Met]]) -> list[list[_Drawn]]:
    papers = (draw_paper(exam, blank.student, blank.file_name, blank.id, designs, met) for blank, designs, met in work)
    return [[(posed.item.key, posed.given, posed.keys) for posed in paper.problems] for paper in papers]


def _numbered(first: int, last: int) -> tuple[Student, ...]:
    return tuple(Student(str(number)) for number in range(first, last + 1))


def _blanks(students: Sequence[Student], earlier: Sequence[Paper]) -> list[Paper]:
    """Papers with no problems yet. An id that an earlier paper had is not used again, nor are its numbers."""
    names, taken = FileNames(paper.file_name for paper in earlier), {paper.id for paper in earlier}
    blanks = {}
    for student in sorted(students, key=lambda student: student.id):
        candidates = itertools.chain([student.id], (f"{student.id}#{n}" for n in itertools.count(2)))
        paper_id = next(candidate for candidate in candidates if candidate not in taken)
        taken.add(paper_id)
        blanks[student.id] = Paper(student, names.of(paper_id), (), paper_id)
    return [blanks[student.id] for student in students]

"""Generate an exam into its folder, or bring a generated one up to date."""

import itertools
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

from grader.errors import InputError, Place
from grader.exams.exam import Exam
from grader.exams.neighbours import GRADING, REPLACED, folders_beside, records_with_seed
from grader.exams.paper import Key, Paper, Posed, draw_paper
from grader.exams.record import RECORD, Record, read_record, write_record
from grader.exams.roster import Student
from grader.exams.sittings import with_codes
from grader.files.atomic import locked, remove_partial_files
from grader.files.locations import BANK
from grader.files.names import FileNames
from grader.files.staging import settle, staged
from grader.jobs.garbage import rare_collections
from grader.jobs.pool import batches, same_workers, spread
from grader.jobs.progress import Progress, silent
from grader.messages import Message, message

Engine = Literal["builtin", "latex", "none"]
_Drawn = tuple[str, Mapping[str, Any], tuple[Key, ...]]
"""A posed problem with only the key of its item, which would be compiled again if it came back from a worker."""
_DOCUMENTS = ("sheets", "solutions", "answers", "print.pdf", "marking-key.pdf", "answers.xlsx")
_WORTH_A_POOL = 4000
"""Steps to work out, over all students."""


@dataclass(frozen=True)
class Generated:
    record: Record
    added: int
    """The students who got a paper in this run."""
    warnings: tuple[Message, ...]


def generate(
    exam: Exam,
    students: Sequence[Student] | int,
    folder: Path,
    engine: Engine = "builtin",
    force: bool = False,
    progress: Progress = silent,
    workers: int | None = None,
) -> Generated:
    """`students` is a roster, or a number of numbered sheets. Whoever already has a paper in the folder keeps it."""
    numbered = isinstance(students, int)
    roster = [Student(str(number)) for number in range(1, students + 1)] if isinstance(students, int) else students
    job = _Job(folder, engine, progress, workers)
    with locked(folder), rare_collections(), same_workers():
        settle(folder)
        remove_partial_files(folder, *(folder / name for name in _DOCUMENTS[:3]), *folder.glob("*/figures"))
        exists = (folder / RECORD).exists()
        if exists and not force:
            return job.update(read_record(folder), exam, roster, numbered)
        others = records_with_seed([*folders_beside(folder), folder], exam.seed)
        record = with_codes(Record(exam, "", numbered, job.draw(exam, roster, ())), folder, others)
        everyone = [student.id for student in roster]
        if not exists:
            return Generated(record, len(roster), job.write(record, folder, everyone))
        kept = next(name for n in itertools.count(1) if not (folder / (name := f"{REPLACED}/{n}")).exists())
        with staged(folder, keep_in=kept) as stage:
            warnings = job.write(record, stage, everyone)
            for name in (*_DOCUMENTS, *GRADING, "overrides.yaml"):
                if not (stage / name).exists():
                    (stage / name).mkdir()
        return Generated(record, len(roster), (*warnings, message("generate.replaced", folder=folder / kept)))


@dataclass(frozen=True)
class _Job:
    folder: Path
    engine: Engine
    progress: Progress
    workers: int | None

    def update(self, old: Record, exam: Exam, roster: Sequence[Student], numbered: bool) -> Generated:
        warnings = self.compare(old, exam, numbered)
        # The frozen problems serve late students too, whatever has happened to the bank.
        frozen = replace(old.exam, layout=exam.layout, feedback_solutions=exam.feedback_solutions)
        listed = {student.id: student for student in roster}
        kept = [
            replace(paper, student=_merged(paper.student, listed.pop(paper.student.id, None))) for paper in old.papers
        ]
        record = replace(old, exam=frozen, papers=(*kept, *self.draw(frozen, list(listed.values()), kept)))
        renamed = any(new.student.name != was.student.name for new, was in zip(kept, old.papers, strict=True))
        if (frozen.layout == old.layout and not renamed) or self.engine == "none":
            return Generated(record, len(listed), warnings + self.write(record, self.folder, list(listed)))
        with staged(self.folder) as stage:
            warnings += self.write(record, stage, [paper.student.id for paper in record.papers])
            keep_typed_answers(self.folder, stage)
        return Generated(record, len(listed), warnings)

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
        changed = [new.problem for new, item in shared if new.problem.definition != item.problem.definition]
        if not (same_entries and all(Path(problem.place.file).is_relative_to(BANK) for problem in changed)) and changed:
            raise refuse(message("generate.changed_problem", problem=changed[0].id))
        rules = any(new.rules != item.rules for new, item in shared if new.problem not in changed)
        if rules or (exam.credit, exam.scale) != (was.credit, was.scale):
            raise InputError(message("generate.other_marking"), Place(self.folder))
        return tuple(message("generate.frozen", problem=problem.id) for problem in changed)

    def draw(self, exam: Exam, students: Sequence[Student], earlier: Sequence[Paper]) -> tuple[Paper, ...]:
        names = FileNames(paper.file_name for paper in earlier)
        file_names = {student.id: names.of(student.id) for student in sorted(students, key=lambda s: s.id)}
        named = [(student, file_names[student.id]) for student in students]
        steps = sum(len(item.problem.steps) for item in exam.items_for("")) or 1
        workers = self.workers if len(students) * steps > _WORTH_A_POOL else 1
        papers: list[Paper] = []
        for batch in spread(partial(_draw, exam), batches(named, max(1, 1000 // steps)), workers):
            for drawn in batch:
                problems = tuple(Posed(exam.items[item], given, keys) for item, given, keys in drawn)
                student, file_name = named[len(papers)]
                papers.append(Paper(student, file_name, problems, student.id))
            self.progress("drawing", len(papers), len(students))
        return tuple(papers)

    def write(self, record: Record, folder: Path, fresh: Sequence[str]) -> tuple[Message, ...]:
        """The record comes last: until it is there, a run that was stopped has changed nobody's key."""
        warnings = write_documents(record, folder, self.engine, fresh, self.progress, self.workers)
        write_record(record, folder)
        return warnings


def write_documents(
    record: Record,
    folder: Path,
    engine: Engine,
    fresh: Sequence[str],
    progress: Progress,
    workers: int | None = None,
    handouts: bool = True,
) -> tuple[Message, ...]:
    if engine == "none":
        return ()
    from grader.jobs.papers import write_papers

    def advance(done: int) -> None:
        progress("typesetting", done, len(record.papers))

    return tuple(write_papers(record, folder, engine, fresh, advance, workers, handouts))


def keep_typed_answers(folder: Path, stage: Path) -> None:
    """Someone may have typed into the forms or the workbook, so those that exist stay as they are."""
    for old in [*(folder / "answers").glob("*"), folder / "answers.xlsx"]:
        if old.is_file():
            shutil.copy2(old, stage / old.relative_to(folder))


def _draw(exam: Exam, named: Sequence[tuple[Student, str]]) -> list[list[_Drawn]]:
    papers = (draw_paper(exam, student, file_name) for student, file_name in named)
    return [[(posed.item.key, posed.given, posed.keys) for posed in paper.problems] for paper in papers]


def _merged(old: Student, new: Student | None) -> Student:
    return Student(old.id, new.name or old.name, tuple(dict.fromkeys(old.aliases + new.aliases))) if new else old

"""The record of a generated exam, key.json: all that grading needs, frozen in one file."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import msgspec

from grader.content.labels import label
from grader.errors import InputError, Place
from grader.exams.exam import Exam, Item
from grader.exams.imprint import imprints
from grader.exams.logo import with_logo
from grader.exams.paper import Key, Paper, Posed
from grader.exams.record_file import (
    GivensSource,
    StoredExam,
    StoredGiven,
    StoredItem,
    StoredKey,
    StoredPaper,
    StoredProblem,
    StoredRecord,
)
from grader.exams.roster import Student
from grader.exams.settings import Layout
from grader.files.atomic import write_file
from grader.files.names import is_file_name
from grader.files.stored import read_stored, stored_in
from grader.messages import message
from grader.problems.build import thaw
from grader.problems.solve import json_value, restore

FORMAT = 1
RECORD = "key.json"
_TYPES = {"number": float, "text": str, "truth": bool, "numbers": tuple, "texts": tuple}


@dataclass(frozen=True)
class Record:
    exam: Exam
    code: str
    """Printed on every sheet. It stays the same through a regrade."""
    numbered: bool
    """The papers are numbered sheets that belong to nobody, with the ids 1, 2, ..."""
    papers: tuple[Paper, ...]
    withdrawn: tuple[Paper, ...] = ()
    """Of students who were removed, or merged into another. They are not printed, and nobody is listed for them."""
    former_code: str = ""
    """Another code that this exam's sheets may carry."""
    printed: Mapping[str, str] = field(default_factory=dict)
    """The imprint that each paper had when its sheet was printed, by the paper's id."""
    late_prints: int = 0
    """How many print files of late or reprinted sheets were written."""
    regrades: int = 0
    sources: Mapping[str, GivensSource] = field(default_factory=dict)
    """For each item that continues an earlier exam, by its key. Grading does not need them."""
    retakes: Mapping[str, tuple[Paper, ...]] = field(default_factory=dict)
    """By the paper's id: the same problems with new numbers, for the second attempt and on. See `paper_for`."""

    @property
    def layout(self) -> Layout:
        return self.exam.layout

    @cached_property
    def papers_by_id(self) -> Mapping[str, Paper]:
        """The withdrawn ones too."""
        return {paper.id: paper for paper in (*self.papers, *self.withdrawn)}

    @cached_property
    def papers_today(self) -> Mapping[str, Paper]:
        """By a paper's id, the one that its student has today. A removed student's is left out.

        A merged student's id is an alias of the paper that was kept. An id that is now another student's own may have
        passed to them from a stranger, so it leads nowhere.
        """
        today = {paper.id: paper for paper in self.papers}
        for gone in self.withdrawn:
            if len(heirs := [paper for paper in self.papers if gone.student.id in paper.student.aliases]) == 1:
                today[gone.id] = heirs[0]
        return today

    def paper_for(self, paper_id: str, numbers: int = 1) -> Paper:
        """A paper with its first set of numbers, or with a later one.

        An attempt has the set that it began with, which is the first for all attempts with the same numbers.
        Raises `LookupError` for a set that was never drawn.
        """
        paper = self.papers_by_id[paper_id]
        return paper if numbers <= 1 else replace(paper, problems=self.retakes[paper_id][numbers - 2].problems)


def write_record(record: Record, folder: Path) -> None:
    stored = StoredRecord(
        format=FORMAT,
        code=record.code,
        former_code=record.former_code,
        numbered=record.numbered,
        exam=_stored_exam(record.exam),
        printed=dict(record.printed),
        late_prints=record.late_prints,
        regrades=record.regrades,
        sources=dict(record.sources),
        withdrawn=list(map(_stored_paper, record.withdrawn)),
        retakes={paper: list(map(_stored_paper, own)) for paper, own in record.retakes.items()},
        students=list(map(_stored_paper, record.papers)),
    )
    write_file(folder / RECORD, msgspec.json.encode(stored) + b"\n")


def record_path(folder: Path) -> Path:
    """Refuses a folder that holds no exam."""
    path = folder / RECORD
    if not path.is_file():
        raise InputError(message("exams.no_record"), Place(folder))
    return path


def read_outline(folder: Path) -> StoredRecord:
    """The record without compiling its problems or decoding its papers."""
    return read_stored(record_path(folder), FORMAT, StoredRecord)


def record_stamp(folder: Path) -> tuple[int, ...]:
    """It changes whenever the record is written."""
    status = record_path(folder).stat()
    return status.st_ino, status.st_size, status.st_mtime_ns


def read_record(folder: Path) -> Record:
    stored = read_outline(folder)
    with stored_in(folder / RECORD):
        exam = _exam(stored.exam, str(folder / RECORD))
        papers, withdrawn = (tuple(_paper(raw, exam) for raw in own) for own in (stored.students, stored.withdrawn))
        if len({paper.student.id for paper in papers}) < len(papers):
            raise ValueError("id")
        if len({paper.id for paper in (*papers, *withdrawn)}) < len(papers) + len(withdrawn):
            raise ValueError("paper")
        # Release 1.0 did not note what it printed, so its sheets count as up to date.
        printed = imprints(exam, papers) if stored.printed is None else stored.printed
        retakes = {paper: tuple(_paper(raw, exam) for raw in own) for paper, own in stored.retakes.items()}
        return Record(
            exam=exam,
            code=stored.code,
            former_code=stored.former_code,
            numbered=stored.numbered,
            papers=papers,
            withdrawn=withdrawn,
            printed=printed,
            late_prints=stored.late_prints,
            regrades=stored.regrades,
            sources=stored.sources,
            retakes=retakes,
        )


def recorded_exam(folder: Path) -> Exam | None:
    """None if the folder holds no sound record. The job that then opens the folder says what is wrong with it."""
    try:
        with stored_in(folder / RECORD):
            return _exam(read_outline(folder).exam, str(folder / RECORD))
    except InputError:
        return None


def _stored_exam(exam: Exam) -> StoredExam:
    return StoredExam(
        seed=exam.seed,
        layout=exam.layout,
        credit=exam.credit,
        scale=exam.scale,
        shuffle=exam.shuffle,
        feedback_solutions=exam.feedback_solutions,
        outline=exam.outline,
        slots=exam.slots,
        items={key: StoredItem(i.problem.id, i.rules, i.problem.definition) for key, i in exam.items.items()},
    )


def _exam(stored: StoredExam, file: str) -> Exam:
    if stored.scale.step <= 0 or stored.scale.top <= 0:
        raise ValueError("scale")
    if any(item.rules.by_hand < 0 for item in stored.items.values()):
        raise ValueError("by_hand")
    items = {
        key: Item(key, thaw(item.id, json.dumps(item.definition, ensure_ascii=False), file), item.rules)
        for key, item in stored.items.items()
    }
    fields: dict[str, Any] = {**msgspec.structs.asdict(stored), "items": items}
    if (logo := stored.layout.logo) and not stored.layout.logo_digest:
        # Release 1.0 kept the logo as it came. One that cannot be scaled must not stop the grading.
        with suppress(InputError):
            fields["layout"] = with_logo(stored.layout, logo.data)
    return Exam(**fields)


def _stored_paper(paper: Paper) -> msgspec.Raw:
    """On a line of its own, so that the file is easy to search."""
    problems = []
    for posed in paper.problems:
        units = {name: given.unit for name, given in posed.problem.givens.items()}
        givens = {name: StoredGiven(json_value(value), units.get(name, "")) for name, value in posed.given.items()}
        keys = [
            StoredKey(key.label, key.name, json_value(key.value), key.unit, key.low, key.high, key.points)
            for key in posed.keys
        ]
        # msgspec leaves out the default 0, but would write the 0.0 of a record that was read.
        problems.append(StoredProblem(posed.problem.id, posed.item.key, givens, keys, posed.by_hand or 0))
    student = paper.student
    own_id = paper.id if paper.id != student.id else ""
    stored = StoredPaper(student.id, student.name, student.aliases, paper.file_name, problems, own_id, student.duration)
    return msgspec.Raw(b"\n" + msgspec.json.encode(stored))


def _paper(raw: msgspec.Raw, exam: Exam) -> Paper:
    """Damage must not become a wrong mark, or a file outside the folder."""
    stored = msgspec.json.decode(raw, type=StoredPaper)
    if not is_file_name(stored.file) or not stored.problems:
        raise ValueError(stored.file)
    problems = []
    for number, own in enumerate(stored.problems, 1):
        keys = tuple(Key(**msgspec.structs.asdict(key)) for key in own.answers)
        posed = Posed(exam.items[own.key], {name: given.value for name, given in own.given.items()}, keys)
        if not _is_sound(posed, number):
            raise ValueError(own.key)
        problems.append(posed)
    student = Student(stored.id, stored.name, stored.aliases, stored.duration)
    return Paper(student, stored.file, tuple(problems), stored.paper or student.id)


def _is_sound(posed: Posed, number: int) -> bool:
    problem, points = posed.problem, posed.item.rules.points
    for at, (key, name) in enumerate(zip(posed.keys, problem.asked, strict=True)):
        is_number = name in problem.steps and problem.steps[name].type == "number"
        if (key.label, key.name, key.points) != (label(number, at), name, points[name]):
            return False
        if is_number == isinstance(key.value, str) or (is_number and None in (key.low, key.high)):
            return False
    if problem.question:
        return bool(restore(problem, posed.given))
    return all(isinstance(posed.given[name], _TYPES[given.type]) for name, given in problem.givens.items())

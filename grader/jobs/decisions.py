"""The review list as work to do, and the instructor's decisions on it, which go into overrides.yaml."""

import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from unicodedata import normalize

from grader.errors import InputError, Place, suggest
from grader.exams.paper import Posed
from grader.exams.record import RECORD, read_record
from grader.files.archives import entry_names, open_zip, read_entry
from grader.files.limits import FILE_BYTES
from grader.files.text import read_bytes
from grader.jobs.grade import RESULTS, current_results
from grader.marking.mark import Mark
from grader.messages import Message, message
from grader.results.model import Result, Results
from grader.results.overrides import (
    OVERRIDES,
    AnswerOverride,
    Overrides,
    StudentOverride,
    read_overrides,
    write_overrides,
)
from grader.submissions.memory import remembered
from grader.submissions.model import Review, Submission

_UNREADABLE = "grade.unreadable"


@dataclass(frozen=True)
class OpenAnswer:
    result: Result
    posed: Posed
    mark: Mark
    override: AnswerOverride | None


@dataclass(frozen=True)
class OpenFile:
    file: str
    reasons: tuple[Message, ...]
    submission: Submission | None
    """What was read from it, if anything."""
    students: tuple[Result, ...]
    """Whose it may be."""


def open_answers(results: Results, overrides: Overrides) -> list[OpenAnswer]:
    by_id, found = {result.student.id: result for result in results.students}, []
    for item in results.review:
        if item.reason.key == _UNREADABLE:
            result, label = by_id[item.students[0]], str(item.reason.fields["label"])
            posed, mark = next(pair for pair in result.by_answer() if pair[1].key.label == label)
            own = overrides.students.get(result.student.id, StudentOverride()).by_label(result.paper)
            found.append(OpenAnswer(result, posed, mark, own.get(label)))
    return found


def open_files(results: Results, folder: Path) -> list[OpenFile]:
    entries: dict[str, list[Review]] = {}
    for item in results.review:
        if item.reason.key != _UNREADABLE and item not in entries.setdefault(item.file, []):
            entries[item.file].append(item)
    batches = remembered(folder / RESULTS, results.record.code) if entries else []
    read = {submission.file: submission for batch in batches for submission in batch.collected.submissions}
    return [
        OpenFile(
            file,
            tuple(item.reason for item in own),
            read.get(file),
            tuple(result for result in results.students if any(result.student.id in item.students for item in own)),
        )
        for file, own in entries.items()
    ]


def original(folder: Path, file: str) -> tuple[str, bytes]:
    """The name and content of a file on the review list, or of the table or inner zip that holds it."""
    batches = remembered(folder / RESULTS, read_record(folder).code)
    for batch in reversed(batches):
        read: list[Submission | Review] = [*batch.collected.submissions, *batch.collected.review]
        for source in map(Path, batch.sources if any(item.file == file for item in read) else ()):
            # Namesakes are listed with their folders, and a name may have been normalised on the way.
            shown = (normalize("NFC", "/".join(source.parts[-depth:])) for depth in range(1, len(source.parts)))
            if name := next((name for name in shown if _is_within(file, name)), None):
                return _part_of(source, file.removeprefix(name).removeprefix("/"))
    raise InputError(message("web.not_here"), Place(file))


def _is_within(file: str, holder: str) -> bool:
    return file == holder or file.startswith((f"{holder}/", f"{holder}, "))


def _part_of(path: Path, rest: str) -> tuple[str, bytes]:
    if path.is_dir():
        for child in path.iterdir():
            if _is_within(rest, name := normalize("NFC", child.name)):
                return _part_of(child, rest.removeprefix(name).removeprefix("/"))
    elif rest and zipfile.is_zipfile(path):
        with path.open("rb") as source, open_zip(source) as archive:
            for name, entry in zip(entry_names(archive), archive.filelist, strict=True):
                if _is_within(rest, name):
                    return name.rpartition("/")[2], read_entry(archive, entry, FILE_BYTES)
    return path.name, read_bytes(path)


def result_of(results: Results, student: str) -> Result:
    by_id = {result.student.id: result for result in results.students}
    if student not in by_id:
        raise InputError(message("grade.override_student", name=student, remedy=suggest(student, by_id)))
    return by_id[student]


def decide_file(folder: Path, file: str, owner: str | None) -> None:
    """Give a file to a student, or with None ignore it."""
    overrides = read_overrides(folder)
    _keep(replace(overrides, files={**overrides.files, file: owner}), folder)


def reopen_file(folder: Path, file: str) -> None:
    overrides = read_overrides(folder)
    _keep(replace(overrides, files={name: owner for name, owner in overrides.files.items() if name != file}), folder)


def decide_marks(
    folder: Path, student: str, answers: Mapping[str, AnswerOverride], whole: tuple[float, str] | None = None
) -> None:
    """`answers` goes by label; an empty override takes a decision back. `whole` is an adjustment and a comment."""
    paper, overrides = result_of(current_results(folder), student).paper, read_overrides(folder)
    old = overrides.students.get(student, StudentOverride())
    names = {key.label: f"{posed.item.key}.{key.name}" for posed in paper.problems for key in posed.keys}
    strays = {name: own for name, own in old.answers.items() if name not in (*names, *names.values())}
    merged = {names.get(label, label): own for label, own in {**strays, **old.by_label(paper), **answers}.items()}
    adjust, comment = whole or (old.adjust, old.comment)
    new = StudentOverride({name: own for name, own in merged.items() if own != AnswerOverride()}, adjust, comment)
    students = {name: own for name, own in {**overrides.students, student: new}.items() if own != StudentOverride()}
    _keep(replace(overrides, students=students), folder)


def is_behind(folder: Path) -> bool:
    """Whether the results' files were written before the latest decision or the latest key."""
    written = folder / RESULTS / "results.json"
    changed = [path.stat().st_mtime_ns for path in (folder / RECORD, folder / OVERRIDES) if path.exists()]
    return written.exists() and max(changed) > written.stat().st_mtime_ns


def _keep(overrides: Overrides, folder: Path) -> None:
    """Decisions that grading would refuse are not written."""
    results = current_results(folder, overrides)
    write_overrides(overrides, folder, results.record.layout.language)

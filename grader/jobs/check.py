"""Check the problems that a user names: ids, topics, files, folders or exams."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from grader.checking.check import Report, check
from grader.errors import InputError, Place
from grader.exams.examfile import read_exam
from grader.files.locations import BANK
from grader.files.yamlfile import read_yaml
from grader.jobs.pool import spread
from grader.jobs.progress import Progress, silent
from grader.messages import message
from grader.problems import bank
from grader.problems.doubts import book_notes, doubts
from grader.problems.library import Library
from grader.problems.model import Problem
from grader.problems.topics import ABOUT_A_TOPIC, LAYOUTS, topics

_WORTH_A_POOL = 400
"""Variants in all."""
_A_FEW = 5
"""Of more problems than this, only the authors' own get their keys printed."""


def check_all(names: Sequence[str], variants: int, count: bool = False, progress: Progress = silent) -> list[Report]:
    """With no names, the whole bank."""
    problems = [problem for name in names for problem in _named(name)] or _in_bank()
    workers = None if count or len(problems) * variants > _WORTH_A_POOL else 1
    reports = []
    for report in spread(partial(check, variants=variants, count=count), problems, workers):
        reports.append(report)
        progress("checking", len(reports), len(problems))
    for problem, report in zip(problems, reports, strict=True):
        if len(problems) > _A_FEW and Path(problem.place.file).is_relative_to(BANK):
            report.specimen = None
        # Decided here: a worker gets a problem without its retirement, its file's lines and what `extends` changed.
        report.faults |= {f"doubt {name}": doubt for name, doubt in doubts(problem)}
        report.warnings[:0] = book_notes(problem)
        if problem.retired:
            report.sameness.clear()
        if problem.retired and names:
            report.warnings.append(bank.retirement_notice(problem))
    return reports


def _named(name: str) -> list[Problem]:
    path = Path(name)
    if path.is_dir():
        files = sorted(file for file in path.rglob("*.y*ml") if _is_to_check(file))
        if not files:
            raise InputError(message("cli.no_problem_files"), Place(path))
        return [problem for file in files for problem in _in_file(file, Library((path,)))]
    if name in topics():
        return _in_bank(name)
    return _in_file(path, Library()) if path.is_file() else [bank.load(name)]


def _in_bank(topic: str | None = None) -> list[Problem]:
    """Retired problems are checked too, since exams may still name them."""
    return [bank.load(entry.id) for entry in bank.entries(topic=topic, with_retired=True)]


def _is_to_check(file: Path) -> bool:
    return file.parent.name != LAYOUTS and (file.name not in ABOUT_A_TOPIC or bank.is_problem_file(file))


def _in_file(path: Path, library: Library) -> list[Problem]:
    if "problems" in read_yaml(path).mapping():
        return [item.problem for item in read_exam(path).items.values()]
    return [bank.load(path, library)]

"""How far an exam file has moved from the papers that were generated from it."""

from dataclasses import replace
from pathlib import Path
from typing import Literal

from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.exams.record import Record
from grader.jobs.setting.printing import outdated
from grader.problems.inherited import changed_by_author

Drift = Literal["problems", "marking", "sheets"]
"""In turn, these need new papers, a regrade, and printing again."""


def drift(file: Path, record: Record, folder: Path) -> Drift | None:
    """None if the papers are up to date, or if the file cannot be read."""
    try:
        exam, was = read_exam(file, folder), record.exam
    except InputError:
        return None
    is_reworked = exam.outline != was.outline
    if (exam.seed, exam.shuffle) != (was.seed, was.shuffle) or (is_reworked and exam.slots != was.slots):
        return "problems"
    for new, old in ((item, was.items[key]) for key, item in exam.items.items() if key in was.items):
        if new.problem.definition == old.problem.definition:
            if new.rules != old.rules:
                return "marking"
        elif is_reworked or changed_by_author(new.problem.source, old.problem.definition):
            return "marking"
    if (exam.credit, exam.scale) != (was.credit, was.scale):
        return "marking"
    if exam.feedback_solutions != was.feedback_solutions:
        return "sheets"
    return "sheets" if outdated(replace(record, exam=replace(was, layout=exam.layout)), folder) else None

"""Tell one sitting of an exam from another: the code on its sheets, and numbers that were set before."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from grader.exams.exam import Exam
from grader.exams.neighbours import REPLACED, is_graded
from grader.exams.paper import Paper, Posed
from grader.exams.record import Record
from grader.messages import Message, listing, message
from grader.problems import seeds


def with_codes(record: Record, folder: Path, others: Mapping[Path, Record]) -> Record:
    """A new exam's record, with a code that none of the graded `others` has. Neither code reveals the seed."""
    exam, layout = record.exam, record.layout
    heading = (
        layout.title, layout.institution, layout.course, layout.date, layout.duration, layout.instructions,
        layout.language,
    )  # fmt: skip
    taken = {other.code for path, other in others.items() if is_graded(path)}
    code = next(code for salt in count() if (code := _code(exam, *heading, salt)) not in taken)
    # Release 1.0 left the heading out. Its sheets stay valid, unless they may be those of another sitting.
    other_sittings = {path: other for path, other in others.items() if other.code != code}
    former = "" if repeats(record, record.papers, folder, other_sittings) else _code(exam)
    return replace(record, code=code, former_code=former)


def _code(exam: Exam, *more: str | int) -> str:
    problems = (item.problem.frozen for item in exam.items.values())
    return seeds.digest("exam", exam.seed, json.dumps(exam.outline), *problems, *more).hex()[:8]


def repeats(record: Record, new: Sequence[Paper], folder: Path, others: Mapping[Path, Record]) -> list[Message]:
    """A warning for each other exam in which the `new` papers had the same numbers."""
    warnings = []
    for path, other in others.items():
        same_sitting = (other.layout.title, other.layout.date) == (record.layout.title, record.layout.date)
        if _is_replaced(path, folder) and same_sitting and not is_graded(path):
            continue  # An exam that was only corrected before anyone sat it.
        earlier = {paper.id: _answers(paper.problems) for paper in (*other.papers, *other.withdrawn)}
        same = []
        for paper in new:
            drawn = [posed for posed in _calculations(paper) or paper.problems if posed.item.key not in record.sources]
            if _answers(drawn) & earlier.get(paper.id, set()):
                same.append(paper)
        if same:
            warnings.append(message("generate.repeats", folder=path, count=len(same)))
    return warnings


def two_designs(record: Record, new: Sequence[Paper], folder: Path, others: Mapping[Path, Record]) -> Iterator[Message]:
    """A warning for each exam beside this one in which the same seed gave a student another design of a project."""
    projects = [key for key, item in record.exam.items.items() if item.problem.stages and key not in record.sources]
    for path, other in others.items():
        if _is_replaced(path, folder):
            continue
        for key in (key for key in projects if key not in other.sources):
            problem = record.exam.items[key].problem
            here, there = (_givens(papers, key) for papers in (new, other.papers))
            names = (problem.whole or problem).givens
            differing = sum(
                any(given[name] != there[paper].get(name, given[name]) for name in names)
                for paper, given in here.items()
                if paper in there
            )
            if differing:
                yield message("instalments.two_designs", problem=key, folder=path, count=differing)


def _is_replaced(path: Path, folder: Path) -> bool:
    """Whether it holds an exam that the one in `folder` takes the place of, now or earlier."""
    return path == folder or path.parent == folder.resolve() / REPLACED


def _givens(papers: Sequence[Paper], key: str) -> dict[str, Mapping[str, Any]]:
    return {paper.id: posed.given for paper in papers for posed in paper.problems if posed.item.key == key}


def twins(papers: Sequence[Paper], new: Sequence[Paper]) -> Iterator[Message]:
    """One warning, if one of the `new` papers has the same numbers as another. Theory has no numbers."""
    by_numbers: dict[frozenset[str], list[Paper]] = {}
    for paper in papers:
        if numbers := _numbers(_calculations(paper)):
            by_numbers.setdefault(frozenset(numbers), []).append(paper)
    ids = {paper.id for paper in new}
    groups = [group for group in by_numbers.values() if len(group) > 1 and any(paper.id in ids for paper in group)]
    if groups:
        shown = [listing([paper.student.id for paper in group], 4, " = ") for group in groups]
        yield message("generate.twins", count=sum(map(len, groups)), sheets=listing(shown, 3, "; "))


def _calculations(paper: Paper) -> list[Posed]:
    return [posed for posed in paper.problems if posed.problem.kind == "calculation"]


def _answers(problems: Sequence[Posed]) -> set[tuple[str, str]]:
    """Two instalments of a project share their numbers, but no answer."""
    return {
        (numbers, name)
        for posed in problems
        for numbers in _numbers([posed])
        for name in (posed.problem.asked if posed.problem.stages else [""])
    }


def _numbers(problems: Sequence[Posed]) -> set[str]:
    return {json.dumps([posed.problem.id, posed.given], sort_keys=True) for posed in problems}

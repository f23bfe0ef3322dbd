"""Mark a whole class, on several cores if it is large."""

from collections.abc import Sequence
from functools import partial
from itertools import chain

from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.settings import Credit
from grader.jobs.pool import batches, cores, spread
from grader.jobs.progress import Progress
from grader.results.model import Marks, Result, Sitter, mark_paper, totalled
from grader.results.overrides import Overrides, StudentOverride
from grader.submissions.identity.merging import Work

_WORTH_A_POOL = 50_000
_BATCH = 5000
"""Both in answers."""
_MOST_WORKERS = 5
"""Sending a batch and taking its marks back is a fifth of the work, so more would only wait."""


def mark_class(
    record: Record, everyone: Sequence[Sitter], overrides: Overrides, progress: Progress, workers: int | None
) -> list[Result]:
    papers = [(sitter.paper, sitter.work, overrides.students.get(sitter.student.id)) for sitter in everyone]
    answers = len(everyone[0].paper.keys) if everyone else 1
    workers = min(workers or cores(), _MOST_WORKERS) if answers * len(everyone) > _WORTH_A_POOL else 1
    marked = spread(partial(_mark, record.exam.credit), batches(papers, _BATCH // answers + 1), workers)
    results = []
    for marks, sitter in zip(chain.from_iterable(marked), everyone, strict=True):
        results.append(totalled(sitter, marks, overrides.students.get(sitter.student.id), record.exam.scale))
        progress("marking", len(results), len(everyone))
    return results


def _mark(credit: Credit, papers: Sequence[tuple[Paper, Work | None, StudentOverride | None]]) -> list[Marks]:
    return [mark_paper(paper, work, override, credit) for paper, work, override in papers]

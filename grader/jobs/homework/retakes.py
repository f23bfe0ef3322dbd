"""Draw the new numbers of a homework's later attempts, and freeze them in the record."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from grader.exams.paper import Paper, Posed, pose
from grader.exams.record import Record, write_record
from grader.jobs.locking import held_record
from grader.jobs.progress import Progress, silent
from grader.messages import Message, message
from grader.problems.draw import draw

_TRIES = 8
_FEW = 1 / 3
"""The share of a problem's answers that may stay right from an earlier attempt, such as a standard size."""
_PATIENCE = 10


def ensure_retakes(folder: Path, attempts: int, progress: Progress = silent) -> list[Message]:
    """Give every paper numbers for that many attempts. Those that were drawn before stay. Returns warnings.

    It takes the folder's lock.
    """
    with held_record(folder, _PATIENCE) as old:
        retakes = {}
        # A removed student's link works again as soon as they are restored.
        for done, paper in enumerate(old.papers_by_id.values(), 1):
            papers = [paper, *old.retakes.get(paper.id, ())]
            while len(papers) < attempts:
                papers.append(_retake(old, papers))
            retakes[paper.id] = tuple(papers[1:])
            progress("drawing", done, len(old.papers_by_id))
        record = replace(old, retakes={**old.retakes, **{id: own for id, own in retakes.items() if own}})
        if record.retakes != old.retakes:
            write_record(record, folder)
    return [message("intake.same_numbers", title=title) for title in _unchanged_titles(record)]


def _retake(record: Record, earlier: Sequence[Paper]) -> Paper:
    """The same problems in the same order."""
    paper = earlier[0]
    problems = []
    for number, posed in enumerate(paper.problems, 1):
        # A project keeps its numbers from one instalment to the next.
        is_project = posed.problem.whole or posed.item.key in record.sources
        before = [own.problems[number - 1] for own in earlier]
        problems.append(posed if is_project else _drawn_anew(record.exam.seed, paper.id, number, before))
    return replace(paper, problems=tuple(problems))


def _drawn_anew(seed: str, paper_id: str, number: int, earlier: Sequence[Posed]) -> Posed:
    """With numbers for which the earlier attempts' answers are of little use, if the problem has such."""
    item, found = earlier[0].item, []
    for trial in range(_TRIES):
        variant = draw(item.problem, f"{seed} {item.key} attempt {len(earlier) + 1}.{trial}", paper_id)
        found.append(pose(variant, number, item))
        if _likeness(found[-1], earlier) <= _FEW:
            break
    return min(found, key=lambda posed: _likeness(posed, earlier))


def _likeness(new: Posed, earlier: Sequence[Posed]) -> float:
    """The greatest share of its numerical answers that an earlier key would get right; 2 for the same givens."""
    if any(dict(new.given) == dict(old.given) for old in earlier):
        return 2
    shares = []
    for old in earlier:
        fits = [
            key.low <= float(was.value) <= key.high
            for key, was in zip(new.keys, old.keys, strict=True)
            if key.low is not None and key.high is not None
        ]
        shares.append(sum(fits) / len(fits) if fits else 0)
    return max(shares)


def _unchanged_titles(record: Record) -> list[str]:
    """Of the problems with numbers to work out that some student meets twice with the same givens."""
    titles = {}
    for paper in record.papers:
        for same in zip(*(own.problems for own in (paper, *record.retakes.get(paper.id, ()))), strict=True):
            givens = [dict(posed.given) for posed in same]
            if not same[0].problem.question and any(givens.count(given) > 1 for given in givens):
                titles[same[0].item.key] = same[0].problem.title[record.layout.language]
    return list(titles.values())

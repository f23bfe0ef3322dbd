"""Mark a whole class, on several cores if it is large, and list what needs review."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain
from pathlib import Path

from grader.content.labels import Lettering
from grader.content.spelling import loose_id
from grader.errors import InputError
from grader.exams.neighbours import folders_beside
from grader.exams.record import Record, read_record, record_stamp
from grader.exams.settings import Credit
from grader.jobs.grades.grading import Grading, MarkingTask
from grader.jobs.grades.hand_ins import lost_hand_ins
from grader.jobs.grades.own_ledger import kept_roster
from grader.jobs.grades.stored_files import stored_file_entries
from grader.jobs.pool import batches, cores, spread
from grader.jobs.progress import Progress, silent
from grader.jobs.scans.certainties import Certainties
from grader.marking.mark import Certainty
from grader.messages import Message, listing, message
from grader.problems.doubts import recorded_doubts
from grader.results.attempts import abandoned, only_photos, overlooked
from grader.results.drift import drifted
from grader.results.examinees import Examinee
from grader.results.history import LastRun, Standing, checksum, compared
from grader.results.model import Marks, Result, Results
from grader.results.other_papers import PaperIndex, other_papers
from grader.results.scan_review import blank_sheets, missing_pages
from grader.results.sketches import without_sketches
from grader.results.totals import mark_paper, outdated_hand_marks, to_review, totalled, without_answers
from grader.submissions.model import Review, usual_lms
from grader.submissions.online.inbox import Inbox

_WORTH_A_POOL = 50_000
_BATCH = 5000
"""Both in answers."""
_BOX = 100
"""Trying the readings of a scanned box takes as long as marking this many typed answers."""
_MOST_WORKERS = 5
"""Sending a batch and taking its marks back is a fifth of the work, so more would only wait."""

_Job = tuple[MarkingTask, dict[str, Certainty]]


def mark_one(grading: Grading, examinee: Examinee) -> Result:
    exam, decisions = grading.record.exam, grading.decisions(examinee)
    known = Certainties(grading.ledger, grading.record).known(examinee.paper, examinee.work, decisions)
    marks = mark_paper(examinee.paper, examinee.work, decisions, exam.credit, exam.layout.labels, known)
    return totalled(examinee, decisions, marks, exam.scale)


def mark_class(grading: Grading, progress: Progress = silent, workers: int | None = 1) -> Results:
    """Today's grades are noted in the ledger, and kept if it is saved."""
    record, everyone, marked = grading.record, grading.examinees, grading.marked
    tasks = {(e.identity, e.receipt): (e.paper, e.work, grading.decisions(e)) for e in everyone}
    new = {whose: task for whose, task in tasks.items() if marked.get(whose, (None,))[0] != task}
    certainties = Certainties(grading.ledger, record)
    jobs = [(task, certainties.known(*task)) for task in new.values()]
    for whose, marks in zip(new, _marks(jobs, record, progress, workers), strict=True):
        marked[whose] = new[whose], marks
    certainties.note((*task, marks) for task, marks in map(marked.__getitem__, tasks))
    decided = [decisions for _, _, decisions in tasks.values()]
    marks_of = [marked[whose][1] for whose in tasks]
    students = [totalled(*own, record.exam.scale) for own in zip(everyone, decided, marks_of, strict=True)]

    answered = {result.student.id for result in students if result.is_answered}
    review = [i for i in grading.intake.sorted_out.review if i.kind != "not-typed-in" or i.students[0] not in answered]
    review = without_sketches(review, students)
    in_review = {(item.students, item.page) for item in review}
    is_scanned = grading.ledger.has_scans
    for examinee, decisions, result in zip(everyone, decided, students, strict=True):
        missing = missing_pages(examinee, decisions, result) if is_scanned else ()
        review += (item for item in missing if (item.students, item.page) not in in_review)
        review += to_review(examinee, decisions, result, grading.record.layout.labels)
        review += only_photos(result)
        if len(examinee.attempts) > 1:
            tried = grading.tried(examinee)
            counted = next(own for own in tried if own.work is examinee.work)
            review += (*overlooked(counted, tried), *abandoned(counted, tried))
    review += outdated_hand_marks(students, record.layout.language)
    # Who is marked against another's paper may since have handed in answers to their own.
    confirmed = {examinee.student.id for examinee in everyone if examinee.is_paper_confirmed}
    fitting = other_papers(students, record, partial(_exams_beside, grading.folder))
    review += (item for item in fitting if item.students[0] not in confirmed or item.students == (item.paper,))
    stored = list(stored_file_entries(grading.folder, grading.ledger))
    warnings = (*grading.warnings, *_warnings(grading), *without_answers(students), *(item.reason for item in stored))
    lms = usual_lms(grading.ledger.received)
    results = _with_falls(Results(record, tuple(students), (*stored, *review), warnings, lms), grading)
    return replace(results, review=tuple(_once_each(results.review, everyone)), pictures=grading.pictures)


def _marks(tasks: Sequence[_Job], record: Record, progress: Progress, workers: int | None) -> Iterator[Marks]:
    papers = [paper for (paper, _, _), _ in tasks]
    boxes = sum(len(work.boxes) - len(known) for (_, work, _), known in tasks if work)
    answers = max(len(papers[0].keys), 1) + _BOX * boxes // len(papers) if papers else 1
    workers = min(workers or cores(), _MOST_WORKERS) if answers * len(tasks) > _WORTH_A_POOL else 1
    marked = spread(
        partial(_mark, record.exam.credit, record.layout.labels), batches(tasks, _BATCH // answers + 1), workers
    )
    for done, marks in enumerate(chain.from_iterable(marked), 1):
        progress("marking", done, len(tasks))
        yield marks


def _mark(credit: Credit, lettering: Lettering, tasks: Sequence[_Job]) -> list[Marks]:
    return [mark_paper(*task, credit, lettering, known) for task, known in tasks]


def _exams_beside(folder: Path) -> Iterator[PaperIndex]:
    for other in folders_beside(folder):
        with suppress(InputError):
            yield _indexed(other, other.relative_to(folder.resolve().parent).as_posix(), record_stamp(other))


@lru_cache(maxsize=8)
def _indexed(folder: Path, name: str, stamp: tuple[int, ...]) -> PaperIndex:
    """The pages ask again after each decision."""
    return PaperIndex(read_record(folder), name)


def _warnings(grading: Grading) -> Iterator[Message]:
    record = grading.record
    yield from grading.intake.sorted_out.notices
    yield from _absent(grading)
    yield from _online_warnings(grading)
    yield from blank_sheets(grading.examinees)
    yield from drifted(record)
    yield from grading.rubric_warnings()
    for problem in dict.fromkeys(item.problem for item in record.exam.items.values()):
        yield from recorded_doubts(problem)
    yield from (message("grade.override_unused", file=name) for name in grading.intake.unused)
    if (templates := record.layout.templates) and not Path(templates).is_dir():
        yield message("grade.templates_gone", folder=templates)


def _online_warnings(grading: Grading) -> Iterator[Message]:
    if inbox := grading.inbox:
        yield from Inbox(grading.folder).copy_warnings()
        papers = [paper for paper in grading.record.papers if paper.id in inbox.at_work]
        if names := [paper.student.id_and_name for paper in papers]:
            yield message("intake.at_work", count=len(names), students=listing(names))
        if files := lost_hand_ins(inbox, grading.ledger):
            yield message("online.inbox_older", files=listing(files, separator="; "))
        if inbox.may_try_again:
            yield message("intake.may_try_again", count=len(inbox.may_try_again))
    if names := [e.student.id for e in grading.examinees if e.receipt and grading.has_left_behind(e)]:
        yield message("intake.left_behind", count=len(names), students=listing(names))


def _absent(grading: Grading) -> Iterator[Message]:
    """With numbered sheets the results hold only those who handed in."""
    if not grading.record.numbered or not grading.ledger.has_scans:
        return
    found = grading.intake.sorted_out
    present = set(map(loose_id, chain(found.works, *(item.students for item in found.review))))
    if absent := [s for s in kept_roster(grading.ledger) if present.isdisjoint(map(loose_id, s.identifiers))]:
        yield message("scans.no_pages", count=len(absent), students=listing([s.id_and_name for s in absent], 50))


def forget_standing(grading: Grading, identity: str | None) -> None:
    """The student's next grade is not compared with their last."""
    standings = grading.ledger.facts("standings", Standing)
    grading.ledger.note("standings", {whose: own for whose, own in standings.items() if whose != identity})


def _with_falls(results: Results, grading: Grading) -> Results:
    ledger = grading.ledger
    run = LastRun(ledger.last_delivery, checksum(sorted(grading.overrides.files.items())), grading.record.regrades)
    earlier = ledger.facts("standings", Standing), ledger.facts("run", LastRun).get("last", run)
    standings, falls, causes = compared(results, grading.examinees, *earlier, run)
    ledger.note("standings", standings)
    ledger.note("run", {"last": run})
    return replace(results, review=(*results.review, *falls), causes=causes)


def _once_each(review: Iterable[Review], everyone: Sequence[Examinee]) -> Iterator[Review]:
    """What concerns a group's work is listed once, for all its members."""
    teams = {e.student.id: e.work.team for e in everyone if e.work and e.work.team}
    same: dict[object, list[Review]] = defaultdict(list)
    for at, item in enumerate(review):
        team = teams.get(item.students[0]) if len(item.students) == 1 else None
        is_shared = team and item.kind not in ("grade-fell", "outdated-adjustment", "outdated-points", "unused")
        same[(team, item.kind, item.file, item.label) if is_shared else at].append(item)
    for first, *others in same.values():
        yield replace(first, students=first.students + tuple(other.students[0] for other in others))

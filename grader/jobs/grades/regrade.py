"""Bring a corrected exam file to an exam that has been sat: new keys and rules, the same givens."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place
from grader.exams.exam import Exam
from grader.exams.paper import rekeyed
from grader.exams.record import Record, read_record, write_record
from grader.files.staging import staged_together
from grader.jobs.grades.grade import chosen_gradebook
from grader.jobs.grades.grading import Grading, holding
from grader.jobs.grades.hand_ins import view_inbox
from grader.jobs.grades.marking import mark_class
from grader.jobs.grades.own_ledger import RESULTS, is_usual, keep_gradebook, kept_gradebook
from grader.jobs.grades.points_file import renew_workbook
from grader.jobs.grades.publishing import Graded, changes_since, publish
from grader.jobs.progress import Progress, silent
from grader.jobs.setting.printing import write_documents
from grader.messages import Message, message
from grader.problems.doubts import corrected_keys
from grader.problems.gaps import have_moved
from grader.problems.model import Question
from grader.problems.theory import places
from grader.submissions.online import times


def regrade(
    folder: Path,
    exam: Exam,
    *,
    out: Path | None = None,
    feedback: bool = True,
    gradebook: Path | None = None,
    grade_column: str = "",
    progress: Progress = silent,
) -> Graded:
    """Rewrite the record, the solutions, the marking key and the results: all of them, or none.

    `exam` is the file as read for this folder. What the students were handed stays as it is.
    """
    out = out or folder / RESULTS
    with holding(folder, out, changes_exam=True):
        old = read_record(folder)
        record, grading = _rekeyed(old, _fitted(exam, old, folder), progress), Grading(folder, out, old)
        book = chosen_gradebook(gradebook, grade_column, kept_gradebook(grading.ledger))
        usual = grading if is_usual(folder, out) else Grading(folder, folder / RESULTS, old)
        for own in {grading, usual}:
            own.judge_what_was_seen()
        grading.take_hand_ins(view_inbox(folder, old, times.now()))
        grading.rekey(record)
        keep_gradebook(grading.ledger, book)
        grading.judge()
        grading.notice_losses()
        results = mark_class(grading, progress, workers=None)
        notes = (*_rule_warnings(old.exam, record.exam), *_corrected(old, record))
        results = replace(results, warnings=(*exam.warnings, *notes, *results.warnings))
        changes = changes_since(out, results)
        with staged_together([folder, out]) as (stage, results_stage):
            if (folder / "solutions").is_dir():
                everyone = [paper.student.id for paper in record.papers]
                found = write_documents(record, stage, "builtin", everyone, progress, handouts=False)
                results = replace(results, warnings=(*found, *results.warnings))
            write_record(record, stage)
            graded = publish(
                results, changes, book, out, results_stage, feedback=feedback, progress=progress, workers=None
            )
            grading.save()
            if usual.ledger.received:
                usual.save()
        return replace(graded, results=replace(results, warnings=(*results.warnings, *renew_workbook(grading))))


def _rule_warnings(old: Exam, new: Exam) -> Iterator[Message]:
    pairs = [(item.rules, new.items[key].rules) for key, item in old.items.items()]
    if any(was.edition != now.edition for was, now in pairs):
        yield message("generate.regrade_edition")
    if any(now.figures not in (0, was.figures) for was, now in pairs):
        yield message("generate.regrade_figures")


def _corrected(old: Record, new: Record) -> Iterator[Message]:
    for key, item in old.exam.items.items():
        yield from corrected_keys(item.problem, new.exam.items[key].problem)


def _rekeyed(old: Record, exam: Exam, progress: Progress) -> Record:
    papers = []
    for paper in old.papers:
        papers.append(rekeyed(paper, exam))
        progress("drawing", len(papers), len(old.papers))
    withdrawn = tuple(rekeyed(paper, exam) for paper in old.withdrawn)
    retakes = {id: tuple(rekeyed(paper, exam) for paper in own) for id, own in old.retakes.items()}
    return replace(
        old, exam=exam, papers=tuple(papers), withdrawn=withdrawn, retakes=retakes, regrades=old.regrades + 1
    )


def _fitted(exam: Exam, old: Record, folder: Path) -> Exam:
    """The corrected exam, if it still asks what the sheets asked."""
    if exam.seed != old.exam.seed:
        raise InputError(message("generate.regrade_seed"), Place(folder))
    for key, item in old.exam.items.items():
        if key not in exam.items:
            raise InputError(message("generate.regrade_missing", problem=key), Place(folder))
        new, was = exam.items[key].problem, item.problem
        if not _is_same_kind(was.question, new.question) or have_moved(was, new):
            raise InputError(message("generate.regrade_kind", problem=key), new.place)
        if new.asked != was.asked:
            raise InputError(message("generate.regrade_asked", problem=key, asked=", ".join(was.asked)), new.place)
        for name in {*was.givens, *was.asked} & set(new.quantities):
            now, before = new.quantities[name], was.quantities[name]
            if (now.unit, now.type) != (before.unit, before.type):
                raise InputError(message("generate.regrade_unit", name=name, unit=before.unit or "1"), now.place)
            if lost := [option for option in before.options if option not in now.options]:
                raise InputError(message("generate.regrade_option", name=name, option=lost[0]), now.place)
    if exam.outline != old.exam.outline and len(exam.slots) != len(old.exam.slots):
        raise InputError(message("generate.regrade_added"), Place(folder))
    items = {key: exam.items[key] for key in old.exam.items}
    return replace(exam, items=items, slots=old.exam.slots, shuffle=old.exam.shuffle, layout=old.layout)


def _is_same_kind(was: Question | None, new: Question | None) -> bool:
    """A second option may turn out right too; but the numbered rows of a matching question must stay in place."""
    if not was or not new:
        return was is new
    if was.type != new.type and {was.type, new.type} != {"single", "multiple"}:
        return False
    return len(was.rows) == len(new.rows) and places(was.rows, new.rows) == list(range(len(was.rows)))

"""Bring a corrected exam file to an exam that has been sat: new keys and rules, the same givens."""

from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place
from grader.exams.exam import Exam
from grader.exams.paper import rekeyed
from grader.exams.record import Record, read_record, record_path, write_record
from grader.files.atomic import locked
from grader.files.staging import settle, staged
from grader.jobs.printing import write_documents
from grader.jobs.progress import Progress, silent
from grader.messages import Message, message
from grader.problems.model import Question
from grader.problems.theory import places


def rekey(folder: Path, exam: Exam, progress: Progress = silent) -> tuple[Message, ...]:
    """Rewrite the record, the solutions and the marking key. What the students were handed stays as it is."""
    # Before the lock, which would leave its file in any folder.
    record_path(folder)
    with locked(folder):
        settle(folder)
        old = read_record(folder)
        exam = _fitted(exam, old, folder)
        papers = []
        for paper in old.papers:
            papers.append(rekeyed(paper, exam))
            progress("drawing", len(papers), len(old.papers))
        withdrawn = tuple(rekeyed(paper, exam) for paper in old.withdrawn)
        record = replace(old, exam=exam, papers=tuple(papers), withdrawn=withdrawn)
        with staged(folder) as stage:
            warnings: tuple[Message, ...] = ()
            if (folder / "solutions").is_dir():
                everyone = [paper.student.id for paper in papers]
                warnings = write_documents(record, stage, "builtin", everyone, progress, handouts=False)
            write_record(record, stage)
    return warnings


def _fitted(exam: Exam, old: Record, folder: Path) -> Exam:
    """The corrected exam, if it still asks what the sheets asked."""
    if exam.seed != old.exam.seed:
        raise InputError(message("generate.regrade_seed"), Place(folder))
    for key, item in old.exam.items.items():
        if key not in exam.items:
            raise InputError(message("generate.regrade_missing", problem=key), Place(folder))
        new, was = exam.items[key].problem, item.problem
        if not _is_same_kind(was.question, new.question):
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

"""What an instructor can do to the students of a generated exam. No change touches a paper's numbers."""

from dataclasses import replace

from grader.errors import InputError
from grader.exams.matching import Known
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.roster import Student, check_student
from grader.messages import Message, message

Changed = tuple[Record, Message]
"""The new record, and what was done."""


def remove(record: Record, who: str) -> Changed:
    paper = _active(record, who)
    if len(record.papers) == 1:
        raise InputError(message("students.last"))
    return _withdrawn(record, paper), message("students.removed", student=paper.student.id_and_name)


def restore(record: Record, who: str) -> Changed:
    """A student who was merged into another takes their own ids back."""
    found = Known(replace(record, papers=())).holders(who.strip())
    if len(found) != 1:
        raise InputError(message("students.not_removed", id=who))
    paper, student = found[0], found[0].student
    _check_free(student.id, [each.student for each in record.papers])
    ids = {each.student.id for each in record.papers}
    back = replace(student, aliases=tuple(text for text in student.aliases if text not in ids))
    papers = (*(_without(each, student) for each in record.papers), replace(paper, student=back))
    withdrawn = tuple(each for each in record.withdrawn if each.id != paper.id)
    return replace(record, papers=papers, withdrawn=withdrawn), message("students.restored", student=back.id_and_name)


def merge(record: Record, keep: str, other: str) -> Changed:
    kept, given_up = _active(record, keep), _active(record, other)
    if kept.id == given_up.id:
        raise InputError(message("students.one_already", first=keep, second=other))
    first, second = kept.student, given_up.student
    student = replace(first, name=first.name or second.name, duration=first.duration or second.duration)
    record = _with_student(_withdrawn(record, given_up), kept, student.known_also_as(second.identifiers))
    return record, message("students.merged", kept=first.id_and_name, other=second.id_and_name, file=kept.file_name)


def set_id(record: Record, who: str, identifier: str) -> Changed:
    paper = _active(record, who)
    student = paper.student.with_id(identifier.strip())
    if not student.id:
        raise InputError(message("students.empty_id"))
    _check_free(student.id, [each.student for each in record.papers if each.id != paper.id])
    # The id may have been another student's before a correction; it now means only this one.
    papers = tuple(_without(each, Student(student.id)) for each in record.papers)
    done = message("students.id_set", student=paper.student.id_and_name, id=student.id)
    return _with_student(replace(record, papers=papers), paper, student), done


def set_name(record: Record, who: str, name: str) -> Changed:
    paper = _active(record, who)
    student = replace(paper.student, name=" ".join(name.split()))
    return _with_student(record, paper, student), message("students.name_set", id=student.id, name=student.name)


def set_duration(record: Record, who: str, duration: str) -> Changed:
    """An empty duration, or a dash, gives the student the exam's own again."""
    paper = _active(record, who)
    student = replace(paper.student, duration=" ".join(duration.strip("- ").split()))
    shown = student.time_allowed(record.layout.duration) or "–"
    done = message("students.duration_set", student=student.id_and_name, duration=shown)
    return _with_student(record, paper, student), done


def _active(record: Record, who: str) -> Paper:
    found = Known(record).holders(who.strip())
    if len(found) != 1:
        raise InputError(message("students.unknown", id=who))
    if any(found[0].id == paper.id for paper in record.withdrawn):
        raise InputError(message("students.is_removed", student=found[0].student.id_and_name, id=found[0].student.id))
    return found[0]


def _check_free(identifier: str, others: list[Student]) -> None:
    if holder := next((other for other in others if other.id == identifier), None):
        raise InputError(message("students.id_taken", id=identifier, student=holder.id_and_name))


def _withdrawn(record: Record, paper: Paper) -> Record:
    papers = tuple(each for each in record.papers if each.id != paper.id)
    return replace(record, papers=papers, withdrawn=(*record.withdrawn, paper))


def _with_student(record: Record, paper: Paper, student: Student) -> Record:
    check_student(student)
    papers = tuple(replace(each, student=student) if each.id == paper.id else each for each in record.papers)
    return replace(record, papers=papers)


def _without(paper: Paper, other: Student) -> Paper:
    aliases = tuple(text for text in paper.student.aliases if text not in other.identifiers)
    return replace(paper, student=replace(paper.student, aliases=aliases))

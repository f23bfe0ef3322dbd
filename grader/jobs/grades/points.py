"""Take the points of a table into an exam: all of them, or none if any cell is at fault."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from grader.content.numbers import points_field
from grader.content.spelling import loose_id
from grader.errors import InputError, Place, first_faults, suggest
from grader.exams.paper import Posed
from grader.exams.roster import Student, check_student
from grader.jobs.grades.grading import Grading
from grader.messages import Message, clipped, joined, listing, message
from grader.results.examinees import Examinee
from grader.results.hand_marks import HandMark, StoredMark, check_hand_points, counted, most_by_hand
from grader.results.overrides import StudentOverride
from grader.results.point_cells import at_cell
from grader.results.points_table import CLEAR, CellValue, PointsCell, PointsRow, read_points
from grader.results.points_workbook import WrittenCell, as_written
from grader.results.rubrics import ROUNDING
from grader.submissions.identity.directory import Directory

Effect = Literal["none", "given", "replaces_page", "too_old", "other_attempt"]


@dataclass(frozen=True)
class FilledCell:
    """A filled cell, and what it does."""

    examinee: Examinee
    posed: Posed
    cell: PointsCell
    effect: Effect

    @property
    def is_new(self) -> bool:
        return self.effect in ("given", "replaces_page")


def take_points(path: Path, grading: Grading) -> Message:
    """Returns what was done. The warnings are added to `grading`'s."""
    entries, warnings = read_entries(path, grading)
    new = [entry for entry in entries if entry.is_new]
    for entry in new:
        problem, value = entry.posed.item.key, entry.cell.value
        earlier = grading.hand_marks(entry.examinee).get(problem)
        mark = HandMark() if value == CLEAR else HandMark(value, comment=earlier.mark.comment if earlier else "")
        grading.give(entry.examinee, problem, mark, path.name, value)
    for effect in ("too_old", "replaces_page", "other_attempt"):
        if cells := [f"{e.examinee.student.id} ({e.cell.heading.number})" for e in entries if e.effect == effect]:
            warnings.append(message(f"hand.{effect}", file=path.name, count=len(cells), cells=listing(cells)))
    if whole := sorted({e.cell.heading.number for e in new if not e.posed.by_hand and e.cell.value != CLEAR}):
        numbers = ", ".join(map(str, whole))
        done = message("hand.taken_whole", file=path.name, count=len(new), problems=numbers)
    else:
        done = message("hand.taken", file=path.name, count=len(new))
    grading.warnings += warnings
    grading.judge()
    return done


def read_entries(path: Path, grading: Grading) -> tuple[list[FilledCell], list[Message]]:
    """The filled cells and the warnings. Nothing is changed."""
    people = _People(grading)
    table = read_points(path, people.directory)
    written = as_written(table.hidden, path)
    if written and written.code not in (grading.record.code, grading.record.former_code):
        raise InputError(message("hand.other_exam", code=written.code), Place(path))
    before = {
        student: cells
        for name, cells in (written.cells if written else {}).items()
        for student in people.directory.by_id(name)
    }
    receipts = {
        student: receipt
        for name, receipt in (written.receipts if written else {}).items()
        for student in people.directory.by_id(name)
    }
    entries, faults = [], list(table.faults)
    # A student may have a row in each worksheet, as long as no problem is in two of them.
    seen: dict[str, list[PointsRow]] = defaultdict(list)
    for row in table.rows:
        try:
            examinee = people.of(row)
            _check_once(row, seen[examinee.identity], examinee)
        except InputError as fault:
            faults.append(at_cell(row.where, fault.cause))
            continue
        seen[examinee.identity].append(row)
        own = before.get(examinee.student.id, {}) if written else None
        receipt = receipts.get(examinee.student.id, "")
        for cell in row.cells:
            try:
                entry = _entry(cell, examinee.at(receipt) or examinee, grading, own)
                is_doubtful = entry.is_new and _may_mean_other_work(entry, receipt, grading)
                entries.append(replace(entry, effect="other_attempt") if is_doubtful else entry)
            except InputError as fault:
                faults.append(at_cell(cell.where, fault.cause))
    if faults:
        raise InputError(joined([message("hand.nothing_taken"), first_faults(faults)]), Place(path))
    return entries, [*table.warnings, *_other_maxima(entries, path)]


class _People:
    def __init__(self, grading: Grading) -> None:
        self.record = grading.record
        self.examinees = {examinee.student.id: examinee for examinee in grading.examinees}
        self.directory = Directory([examinee.student for examinee in grading.examinees])

    def of(self, row: PointsRow) -> Examinee:
        named = self.directory.by_name(row.name or row.id)
        found = self.directory.by_login(row.id) if row.id else named
        if not found and row.id and not row.name:
            found = named
        if len(found) > 1:
            raise InputError(message("hand.several", id=row.id or row.name, students=listing(sorted(found))))
        if not found:
            return self._newcomer(row)
        (student,) = found
        if named and student not in named:
            raise InputError(message("hand.other_name", id=student, name=row.name, other=min(named)))
        return self.examinees[student]

    def _newcomer(self, row: PointsRow) -> Examinee:
        """On a numbered exam, somebody who handed in no answers."""
        if not row.id:
            raise InputError(message("hand.no_id"))
        if not self.record.numbered:
            if Directory([paper.student for paper in self.record.withdrawn]).by_id(row.id):
                raise InputError(message("hand.removed", id=row.id))
            raise InputError(message("hand.unknown", id=clipped(row.id), remedy=suggest(row.id, self.examinees)))
        paper = next((paper for paper in self.record.papers if paper.student.id == loose_id(row.sheet)), None)
        if paper is None:
            raise InputError(message("hand.no_sheet", id=clipped(row.id), count=len(self.record.papers)))
        check_student(student := Student(row.id, row.name))
        return Examinee(student, loose_id(row.id), "", paper, None, StudentOverride())


def _check_once(row: PointsRow, earlier: list[PointsRow], examinee: Examinee) -> None:
    numbers = {cell.heading.number for cell in row.cells}
    for other in earlier:
        if other.worksheet == row.worksheet or any(cell.heading.number in numbers for cell in other.cells):
            raise InputError(message("hand.twice", id=examinee.student.id, other=other.where))


def _entry(
    cell: PointsCell, examinee: Examinee, grading: Grading, written: Mapping[int, WrittenCell] | None
) -> FilledCell:
    """`written` is what a prepared workbook held for this student."""
    number, problems = cell.heading.number, examinee.paper.problems
    if not 1 <= number <= len(problems):
        raise InputError(message("hand.no_problem", number=number, count=len(problems)))
    posed = problems[number - 1]
    most = most_by_hand(posed)
    was = None if written is None else written.get(number, WrittenCell(None, most))
    stored = grading.hand_marks(examinee).get(posed.item.key)
    now = counted(stored, posed, grading.rubric(posed.item.key)).points if stored else None
    entry = FilledCell(examinee, posed, cell, _effect(cell.value, posed, examinee, stored, now, was))
    if cell.value == CLEAR or not (entry.is_new or cell.out_of):
        return entry
    out_of = was.most if was and cell.out_of is None else cell.out_of
    if most and out_of is not None and not _is_same(out_of, most):
        key = "hand.maximum_changed" if cell.out_of is None else "hand.out_of"
        raise InputError(message(key, was=points_field(out_of), most=points_field(most)))
    check_hand_points(cell.value, posed)
    return entry


def _may_mean_other_work(entry: FilledCell, receipt: str, grading: Grading) -> bool:
    """Only a prepared workbook says, by a `receipt`, which online hand-in a row is for."""
    examinee, problem = entry.examinee, entry.posed.item.key
    if receipt or not examinee.receipt:
        return receipt != examinee.receipt
    if examinee.receipt in grading.arrived and not grading.arrived.issuperset(a.receipt for a in examinee.attempts):
        return True
    return any(_is_same(entry.cell.value, other.last_cell) for other in grading.marks_of_other_work(examinee, problem))


def _effect(
    value: CellValue,
    posed: Posed,
    examinee: Examinee,
    stored: StoredMark | None,
    now: float | None,
    was: WrittenCell | None,
) -> Effect:
    if was and _is_same(value, was.points):
        return "none" if _is_same(value, now) else "too_old"
    # What a member has from their group is not yet their own.
    if stored is None or stored.identity != examinee.identity:
        return "none" if value == CLEAR and stored is None else "given"
    if _is_same(value, now) or (value == CLEAR and not stored.mark.is_given):
        return "none"
    is_repeat = _is_same(value, stored.last_cell)
    if was and is_repeat and not _is_same(was.most, most_by_hand(posed)):
        return "too_old"
    if stored.table:
        return "given"
    if was:
        return "given" if _is_same(was.points, now) else "too_old"
    return "too_old" if is_repeat else "replaces_page" if now is not None else "given"


def _is_same(first: float | str | None, second: float | str | None) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return abs(first - second) < ROUNDING
    return first == second


def _other_maxima(entries: list[FilledCell], path: Path) -> Iterator[Message]:
    """A heading that states another maximum may mean that the points were given on another scale."""
    odd = {
        heading.number: (heading.most, most)
        for entry in entries
        if entry.is_new and (heading := entry.cell.heading).most is not None
        if (most := most_by_hand(entry.posed)) and not _is_same(heading.most, most)
    }
    for number, (stated, most) in odd.items():
        amounts = {"stated": points_field(stated), "most": points_field(most)}
        yield message("hand.other_maximum", file=path.name, number=number, **amounts)

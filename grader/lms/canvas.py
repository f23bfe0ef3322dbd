"""Canvas: the gradebook's CSV import."""

import re
from pathlib import Path

from grader.content.numbers import points_field
from grader.content.spelling import words
from grader.errors import InputError, Place, suggest
from grader.files.csvfile import OutputCell, copied, csv_text
from grader.lms.gradebook import Gradebook, number_in
from grader.lms.grades import GradeList, Upload, Uploads, left_out, paired, scaled
from grader.messages import message

GRADES = "canvas-gradebook.csv"
_ASSIGNMENT = re.compile(r"(.*) \((\d+)\)", re.DOTALL)
_POINTS_POSSIBLE = "Points Possible"
_NAME_COLUMN = message("lms.canvas_column_option")
# Canvas finds these by their position.
_IDENTITY = ("Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID", "Section")


def canvas_uploads(grades: GradeList, book: Gradebook | None) -> Uploads:
    """Only one assignment and the graded students, since Canvas takes even an empty cell for a new grade."""
    if book is None:
        return Uploads(notes=[message("lms.canvas_needs_gradebook")])
    assignments = assignments_in(book)
    column = _column(book, assignments, grades)
    if column is None and assignments:
        titles = "; ".join(found[0] for found in assignments.values())
        return Uploads(notes=[message("lms.canvas_which", titles=titles)], options=[_NAME_COLUMN])
    title = (grades.title or "Exam") if column is None else copied(book.header[column])
    top = grades.scale.top if column is None else _maximum(book, column)
    identity = {name: at for name in _IDENTITY if (at := book.column(name)) is not None}
    if "SIS Login ID" not in identity:
        identity.pop("SIS User ID", None)
    rows: list[list[OutputCell]] = [
        [*identity, title],
        [f"    {_POINTS_POSSIBLE}", *[""] * (len(identity) - 1), f"{top:.2f}"],
    ]
    pairs = paired(grades, book.people, "canvas")
    for listed, person in pairs:
        grade = "EX" if person.row.cell(column).upper() == "EX" else f"{scaled(listed, grades, top):.2f}"
        rows.append([*(copied(person.row.cell(at)) for at in identity.values()), grade])
    notes = left_out(grades, pairs, message("lms.not_in", file=Path(book.file)))
    # Canvas compares the whole first cell with "LastName", but only looks for "Student" inside it.
    content = csv_text(rows, byte_order_mark="Student" in identity)
    where = message("lms.canvas_grades", title=title, top=points_field(top))
    return Uploads([Upload(GRADES, content, where)], notes, [_NAME_COLUMN])


def assignments_in(book: Gradebook) -> dict[int, re.Match[str]]:
    """Each assignment's column, with its title and its number."""
    return {at: found for at, cell in enumerate(book.header) if (found := _ASSIGNMENT.fullmatch(cell))}


def _maximum(book: Gradebook, column: int) -> float:
    maxima = (number_in(row.cell(column)) for row in book.rows if _POINTS_POSSIBLE in row.cells)
    if not (top := next(maxima, None)):
        raise InputError(message("lms.canvas_no_points", title=book.header[column]), Place(book.file))
    return top


def _column(book: Gradebook, assignments: dict[int, re.Match[str]], grades: GradeList) -> int | None:
    """The assignment that was named, or has the exam's title, or is the only one, or the only one without grades."""

    def called(name: str) -> list[int]:
        return [at for at, found in assignments.items() if words(name) in map(words, (found[0], *found.groups()))]

    if book.chosen:
        if len(named := called(book.chosen)) != 1:
            remedy = suggest(book.chosen, [found[0] for found in assignments.values()])
            raise InputError(message("lms.no_such_column", name=book.chosen, remedy=remedy), Place(book.file))
        return named[0]
    empty = [at for at in assignments if all(p.row.cell(at) in ("", "N/A", "EX") for p in book.people)]
    guesses = (called(grades.title), list(assignments) if grades.may_overwrite else [], empty)
    return next((columns[0] for columns in guesses if len(columns) == 1), None)

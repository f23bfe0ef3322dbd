"""Moodle: an assignment's grading worksheet and feedback zip, and the gradebook's CSV import."""

import re
from html import escape
from pathlib import Path

from grader.errors import InputError, Place
from grader.files.csvfile import Cell, csv_text
from grader.lms.gradebook import Gradebook, number_in
from grader.lms.grades import Upload, Uploads, accounts_in, comment, left_out, paired, scaled
from grader.lms.people import Person, people_of
from grader.messages import Message, message
from grader.results.model import Results

WORKSHEET, FEEDBACK, GRADEBOOK = "moodle-worksheet.csv", "moodle-feedback.zip", "moodle-gradebook.csv"

_GRADE = ("Grade", "Βαθμός")
_MAXIMUM = ("Maximum grade", "Μέγιστος βαθμός")
_MODIFIED = ("Last modified (grade)", "Τελευταία τροποποίηση (βαθμολόγηση)")
_COMMENTS = ("Feedback comments", "Σχόλια ανατροφοδότησης")
_OUR_COMMENT = re.compile(r"\w+: [\d.,]+/[\d.,]+ \(1: ")


def moodle_uploads(results: Results, book: Gradebook | None, feedback: Path | None) -> Uploads:
    """`feedback` is the folder of the feedback documents, if they were written."""
    uploads, accounts = Uploads(), accounts_in(results, "moodle")
    people = people_of(account for account in accounts.values() if account.number)
    if book is None and accounts and not people:
        # A quiz's report has addresses and no participant numbers.
        _gradebook(results, people_of(accounts.values()), message("lms.moodle_needs_export"), uploads)
    elif book is None:
        uploads.notes.append(message("lms.moodle_needs_worksheet"))
    elif book.kind == "moodle-list":
        _gradebook(results, book.people, message("lms.not_in", file=book.file), uploads)
    else:
        _worksheet(results, book, uploads)
        people, numbered = book.people, {person.number: person for person in book.people}
        known = (a.number in numbered and numbered[a.number].has(a) for a in accounts.values())
        if accounts and not any(known):
            uploads.notes.append(message("lms.other_assignment", file=book.file))
    if feedback and (pairs := paired(results, people, "moodle")):
        entries = {entry_name(person, "feedback.pdf"): feedback / f"{r.file_name}.pdf" for r, person in pairs}
        uploads.files.append(Upload(FEEDBACK, entries, message("lms.moodle_feedback")))
    return uploads


def entry_name(person: Person, file: str) -> str:
    """Moodle reads only the number, and drops a name that has an underscore or begins with a point."""
    name = " ".join(re.findall(r"[^\W_]+", person.name))[:60].strip() or "Participant"
    return f"{name}_{person.number}_assignsubmission_file_{file}"


def _worksheet(results: Results, book: Gradebook, uploads: Uploads) -> None:
    grade, maximum, comments = (book.column(*titles) for titles in (_GRADE, _MAXIMUM, _COMMENTS))
    if grade is None or book.column(*_MODIFIED) is None:
        raise InputError(message("lms.worksheet_edited"), Place(book.file))
    pairs = paired(results, book.people, "moodle")
    by_number = {person.number: result for result, person in pairs}
    rows: list[list[Cell]] = [list(book.header)]
    for person in book.people:
        if any(person.row.cells[len(book.header) :]):
            raise InputError(message("lms.worksheet_edited"), Place(book.file, person.row.number))
        if not (top := number_in(person.row.cell(maximum))):
            raise InputError(message("lms.worksheet_scale"), Place(book.file, person.row.number))
        cells: list[Cell] = [person.row.cell(column) for column in range(len(book.header))]
        result = by_number.get(person.number)
        # Moodle skips an empty grade, but an empty comment erases the one that it has.
        cells[grade] = f"{scaled(result, results, top):.2f}" if result else ""
        if comments is not None:
            old = person.row.cell(comments)
            if result and (result.comment or not old or _OUR_COMMENT.match(old)):
                cells[comments] = escape(comment(result, results), quote=False)
        rows.append(cells)
    if pairs:
        uploads.files.append(Upload(WORKSHEET, csv_text(rows), message("lms.moodle_worksheet")))
    uploads.notes += left_out(results, [result for result, _ in pairs], message("lms.not_in", file=book.file))


def _gradebook(results: Results, people: list[Person], why: Message, uploads: Uploads) -> None:
    pairs = [(result, person) for result, person in paired(results, people, "moodle") if person.email]
    rows: list[list[Cell]] = [["email", results.record.layout.title or "grade"]]
    rows += ([person.email, result.grade] for result, person in pairs)
    where = message("lms.moodle_gradebook", top=f"{results.record.exam.scale.top:g}")
    if pairs:
        uploads.files.append(Upload(GRADEBOOK, csv_text(rows), where))
    uploads.notes += left_out(results, [result for result, _ in pairs], why)

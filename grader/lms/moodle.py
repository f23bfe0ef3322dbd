"""Moodle: an assignment's grading worksheet and feedback zip, and the gradebook's CSV import."""

import re
from collections.abc import Callable
from html import escape
from pathlib import Path

from grader.content.numbers import points_field, points_text
from grader.errors import InputError, Place
from grader.files.csvfile import Cell, Verbatim, copied, csv_text
from grader.lms import scales
from grader.lms.gradebook import GRADE, MAXIMUM, MODIFIED, Gradebook, number_in
from grader.lms.grades import Upload, Uploads, accounts_in, comment, left_out, paired, scaled
from grader.lms.people import Person, match, people_of
from grader.lms.teams import group_named, groups_in
from grader.messages import Message, listing, message, verbatim
from grader.results.model import Result, Results
from grader.submissions.model import Account

WORKSHEET, FEEDBACK, GRADEBOOK = "moodle-worksheet.csv", "moodle-feedback.zip", "moodle-gradebook.csv"

_SCALE = ("Scale", "Κλίμακα")
_COMMENTS = ("Feedback comments", "Σχόλια ανατροφοδότησης")
_OUR_COMMENT = re.compile(r"\w+: [\d.,]+/[\d.,]+ \(1: ")

MatchedResults = list[tuple[Result, Person]]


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
        people = book.people
        if accounts and not _lists_any(book, list(accounts.values())):
            uploads.notes.append(message("lms.other_assignment", file=book.file))
    if feedback:
        if book and book.has_groups:
            pairs = _group_feedback(results, book, uploads)
        else:
            pairs = paired(results, people, "moodle")
        if entries := {entry_name(person, "feedback.pdf"): feedback / f"{r.file_name}.pdf" for r, person in pairs}:
            uploads.files.append(Upload(FEEDBACK, entries, message("lms.moodle_feedback")))
    return uploads


def entry_name(person: Person, file: str) -> str:
    """Moodle reads only the number, and drops a name that has an underscore or begins with a point."""
    name = " ".join(re.findall(r"[^\W_]+", person.name))[:60].strip() or "Participant"
    return f"{name}_{person.number}_assignsubmission_file_{file}"


def _lists_any(book: Gradebook, accounts: list[Account]) -> bool:
    if groups := groups_in(book):
        return any(group_named(account, groups) for account in accounts)
    by_number = {person.number: person for person in book.people}
    return any(account.number in by_number and by_number[account.number].has(account) for account in accounts)


def _group_results(results: Results, book: Gradebook) -> dict[str, tuple[Result, Account]]:
    """The result of what each group handed in: that of a member who has no comment or adjustment of their own."""
    groups, accounts = groups_in(book), accounts_in(results, "moodle")
    found: dict[str, tuple[Result, Account]] = {}
    for result in sorted(results.graded, key=lambda r: (bool(r.comment or r.adjustment), r.student.id)):
        account = accounts.get(result.student.id)
        if account and (group := group_named(account, groups)):
            found.setdefault(group, (result, account))
    return found


def _graded_users(results: Results, book: Gradebook) -> MatchedResults:
    """Members who are no students of the exam, as with numbered sheets, get their group's result."""
    pairs = paired(results, book.people, "moodle")
    if groups := groups_in(book):
        known = {person.number for person in match(book.people, [r.student for r in results.students], {}).values()}
        for group, (result, _) in _group_results(results, book).items():
            pairs += ((result, person) for person in groups[group] if person.number not in known)
    return pairs


def _group_feedback(results: Results, book: Gradebook, uploads: Uploads) -> MatchedResults:
    """Moodle gives one file to a whole group, by the id that only the group's download tells."""
    with_id = {group: found for group, found in _group_results(results, book).items() if found[1].number}
    graded = {person.number for _, person in _graded_users(results, book)}
    without = [
        group
        for group, members in groups_in(book).items()
        if group not in with_id and any(person.number in graded for person in members)
    ]
    if without:
        uploads.notes.append(message("lms.no_group_feedback", groups=listing(without)))
    return [(result, Person(group, account.number)) for group, (result, account) in with_id.items()]


def _worksheet(results: Results, book: Gradebook, uploads: Uploads) -> None:
    grade, comments = book.column(*GRADE), book.column(*_COMMENTS)
    if grade is None or book.column(*MODIFIED) is None:
        raise InputError(message("lms.worksheet_edited"), Place(book.file))
    grade_text = _grade_text(results, book, uploads)
    pairs = _graded_users(results, book)
    by_number = {person.number: result for result, person in pairs}
    rows: list[list[Cell]] = [list(map(copied, book.header))]
    for person in book.people:
        if any(person.row.cells[len(book.header) :]):
            raise InputError(message("lms.worksheet_edited"), Place(book.file, person.row.number))
        cells: list[Cell] = [copied(person.row.cell(column)) for column in range(len(book.header))]
        result = by_number.get(person.number)
        # Moodle skips an empty grade, but an empty comment erases the one that it has.
        cells[grade] = Verbatim(grade_text(result) if result else "")
        if comments is not None:
            old = person.row.cell(comments)
            if result and (result.comment or not old or _OUR_COMMENT.match(old)):
                cells[comments] = escape(comment(result, results), quote=False)
            else:
                cells[comments] = Verbatim(old)
        rows.append(cells)
    if pairs:
        uploads.files.append(Upload(WORKSHEET, csv_text(rows), message("lms.moodle_worksheet")))
    uploads.notes += left_out(results, [result for result, _ in pairs], message("lms.not_in", file=book.file))


def _grade_text(results: Results, book: Gradebook, uploads: Uploads) -> Callable[[Result], str]:
    """How this assignment writes a grade: as points, or as an item of its scale. Every row says the same."""
    first = book.people[0].row
    if top := number_in(first.cell(book.column(*MAXIMUM))):
        return lambda result: f"{scaled(result, results, top):.2f}"
    if not (items := scales.items_in(first.cell(book.column(*_SCALE)))):
        raise InputError(message("lms.worksheet_scale"), Place(book.file, first.number))
    scale = results.record.exam.scale
    thresholds = scales.thresholds(items, scale)
    steps = verbatim(
        "; ".join(f"{item} ≥ {points_text(lowest, 'en')}" for lowest, item in thresholds),
        " | ".join(f"{item} ≥ {points_text(lowest, 'el')}" for lowest, item in thresholds),
    )
    uploads.notes.append(message("lms.moodle_scale", top=points_field(scale.top), steps=steps))
    if below := [result.student.id for result in results.graded if not scales.item_for(result.grade, thresholds)]:
        uploads.notes.append(message("lms.below_scale", count=len(below), students=listing(below)))
    return lambda result: scales.item_for(result.grade, thresholds)


def _gradebook(results: Results, people: list[Person], why: Message, uploads: Uploads) -> None:
    pairs = [(result, person) for result, person in paired(results, people, "moodle") if person.email]
    rows: list[list[Cell]] = [["email", results.record.layout.title or "grade"]]
    rows += ([copied(person.email), result.grade] for result, person in pairs)
    where = message("lms.moodle_gradebook", top=points_field(results.record.exam.scale.top))
    if pairs:
        uploads.files.append(Upload(GRADEBOOK, csv_text(rows), where))
    uploads.notes += left_out(results, [result for result, _ in pairs], why)

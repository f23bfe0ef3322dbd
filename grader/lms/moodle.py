"""Moodle: an assignment's grading worksheet and feedback zip, and the gradebook's CSV import."""

import re
from collections.abc import Callable
from html import escape
from pathlib import Path

from grader.content.numbers import points_field, points_text
from grader.errors import InputError, Place
from grader.exams.columns import MOODLE_GRADE
from grader.files.csvfile import OutputCell, Verbatim, copied, csv_text
from grader.lms import scales
from grader.lms.gradebook import MAXIMUM, MODIFIED, Gradebook, number_in
from grader.lms.grades import GradeList, ListedGrade, Pairs, Upload, Uploads, accounts_in, left_out, paired, scaled
from grader.lms.people import Person, match, people_of
from grader.lms.teams import group_named, groups_in
from grader.messages import Message, listing, message, verbatim
from grader.submissions.model import Account

WORKSHEET, FEEDBACK, GRADEBOOK = "moodle-worksheet.csv", "moodle-feedback.zip", "moodle-gradebook.csv"

_SCALE = ("Scale", "Κλίμακα")
_COMMENTS = ("Feedback comments", "Σχόλια ανατροφοδότησης")
_OUR_COMMENT = re.compile(r"\w+: [\d.,]+/[\d.,]+ \(1: ")


def moodle_uploads(grades: GradeList, book: Gradebook | None, feedback: Path | None) -> Uploads:
    """`feedback` is the folder of the feedback documents, if they were written."""
    uploads, accounts = Uploads(), accounts_in(grades, "moodle")
    people = people_of(account for account in accounts.values() if account.number)
    if book is None and accounts and not people:
        # A quiz's report has addresses and no participant numbers.
        _gradebook(grades, people_of(accounts.values()), message("lms.moodle_needs_export"), uploads)
    elif book is None:
        uploads.notes.append(message("lms.moodle_needs_worksheet"))
    elif book.kind == "moodle-list":
        _gradebook(grades, book.people, message("lms.not_in", file=Path(book.file)), uploads)
    else:
        _worksheet(grades, book, uploads)
        people = book.people
        if accounts and not _lists_any(book, list(accounts.values())):
            uploads.notes.append(message("lms.other_assignment", file=Path(book.file)))
    if feedback:
        pairs = _group_feedback(grades, book, uploads) if book and book.has_groups else paired(grades, people, "moodle")
        if entries := {entry_name(person, "feedback.pdf"): feedback / f"{own.file_name}.pdf" for own, person in pairs}:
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


def _group_grades(grades: GradeList, book: Gradebook) -> dict[str, tuple[ListedGrade, Account]]:
    """The grade of what each group handed in: that of a member who has no comment or adjustment of their own."""
    groups, accounts = groups_in(book), accounts_in(grades, "moodle")
    found: dict[str, tuple[ListedGrade, Account]] = {}
    for listed in sorted(grades.graded, key=lambda own: (bool(own.comment or own.is_adjusted), own.student.id)):
        account = accounts.get(listed.student.id)
        if account and (group := group_named(account, groups)):
            found.setdefault(group, (listed, account))
    return found


def _graded_users(grades: GradeList, book: Gradebook) -> Pairs:
    """Members who are no students of the exam, as with numbered sheets, get their group's grade."""
    pairs = paired(grades, book.people, "moodle")
    if groups := groups_in(book):
        known = {person.number for person in match(book.people, grades.students, {}).values()}
        for group, (listed, _) in _group_grades(grades, book).items():
            pairs += ((listed, person) for person in groups[group] if person.number not in known)
    return pairs


def _group_feedback(grades: GradeList, book: Gradebook, uploads: Uploads) -> Pairs:
    """Moodle gives one file to a whole group, by the id that only the group's download tells."""
    with_id = {group: found for group, found in _group_grades(grades, book).items() if found[1].number}
    graded = {person.number for _, person in _graded_users(grades, book)}
    without = [
        group
        for group, members in groups_in(book).items()
        if group not in with_id and any(person.number in graded for person in members)
    ]
    if without:
        uploads.notes.append(message("lms.no_group_feedback", groups=listing(without)))
    return [(listed, Person(group, account.number)) for group, (listed, account) in with_id.items()]


def _worksheet(grades: GradeList, book: Gradebook, uploads: Uploads) -> None:
    grade, comments = book.column(*MOODLE_GRADE), book.column(*_COMMENTS)
    if grade is None or book.column(*MODIFIED) is None:
        raise InputError(message("lms.worksheet_edited"), Place(book.file))
    grade_text = _grade_text(grades, book, uploads)
    pairs = _graded_users(grades, book)
    by_number = {person.number: listed for listed, person in pairs}
    rows: list[list[OutputCell]] = [list(map(copied, book.header))]
    for person in book.people:
        if any(person.row.cells[len(book.header) :]):
            raise InputError(message("lms.worksheet_edited"), Place(book.file, person.row.number))
        cells: list[OutputCell] = [copied(person.row.cell(column)) for column in range(len(book.header))]
        listed = by_number.get(person.number)
        # Moodle skips an empty grade, but an empty comment erases the one that it has.
        cells[grade] = Verbatim(grade_text(listed) if listed else "")
        if comments is not None:
            old = person.row.cell(comments)
            if listed and (listed.comment or not old or _OUR_COMMENT.match(old)):
                cells[comments] = escape(listed.feedback, quote=False)
            else:
                cells[comments] = Verbatim(old)
        rows.append(cells)
    if pairs:
        uploads.files.append(Upload(WORKSHEET, csv_text(rows), message("lms.moodle_worksheet")))
    uploads.notes += left_out(grades, pairs, message("lms.not_in", file=Path(book.file)))


def _grade_text(grades: GradeList, book: Gradebook, uploads: Uploads) -> Callable[[ListedGrade], str]:
    """How this assignment writes a grade: as points, or as an item of its scale. Every row says the same."""
    first = book.people[0].row
    if top := number_in(first.cell(book.column(*MAXIMUM))):
        return lambda listed: f"{scaled(listed, grades, top):.2f}"
    if not (items := scales.items_in(first.cell(book.column(*_SCALE)))):
        raise InputError(message("lms.worksheet_scale"), Place(book.file, first.number))
    scale = grades.scale
    thresholds = scales.thresholds(items, scale)
    steps = verbatim(
        "; ".join(f"{item} ≥ {points_text(lowest, 'en')}" for lowest, item in thresholds),
        " | ".join(f"{item} ≥ {points_text(lowest, 'el')}" for lowest, item in thresholds),
    )
    uploads.notes.append(message("lms.moodle_scale", top=points_field(scale.top), steps=steps))
    if below := [listed.student.id for listed in grades.graded if not scales.item_for(listed.grade, thresholds)]:
        uploads.notes.append(message("lms.below_scale", count=len(below), students=listing(below)))
    return lambda listed: scales.item_for(listed.grade, thresholds)


def _gradebook(grades: GradeList, people: list[Person], why: Message, uploads: Uploads) -> None:
    pairs = [(listed, person) for listed, person in paired(grades, people, "moodle") if person.email]
    rows: list[list[OutputCell]] = [["email", grades.title or "grade"]]
    rows += ([copied(person.email), listed.grade] for listed, person in pairs)
    where = message("lms.moodle_gradebook", top=points_field(grades.scale.top))
    if pairs:
        uploads.files.append(Upload(GRADEBOOK, csv_text(rows), where))
    uploads.notes += left_out(grades, pairs, why)

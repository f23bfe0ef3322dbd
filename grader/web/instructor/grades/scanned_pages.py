"""Scanned pages as the instructor sorts them, and what the scans of an exam still wait for."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from typing import Literal

from grader.exams.printed_sheets import PrintedSheets
from grader.exams.roster import Student
from grader.jobs.grades.grading import Grading
from grader.messages import Message, message
from grader.results.model import Result, Results
from grader.submissions.model import Review
from grader.submissions.scan import Scan, StudentPage
from grader.web.instructor.grades.review import field_key, is_about_file

PagePile = Literal["unplaced", "doubled", "working", "settled"]
PILES: tuple[PagePile, ...] = ("unplaced", "doubled", "working", "settled")
_DOUBLED = ("pages-disagree", "set-aside", "replaced")


@dataclass(frozen=True)
class ShownPage:
    file: str
    scan: Scan
    shown: str
    """What tells later whether the name still means this page."""
    reasons: tuple[Message, ...] = ()
    students: tuple[Student, ...] = ()
    """Whose it may be."""
    counting: Scan | None = None
    """The other scan of the same page, which counts now."""

    @property
    def key(self) -> str:
        return field_key("page", self.file)


def piles_of(results: Results, grading: Grading) -> dict[PagePile, list[list[ShownPage]]]:
    """The pages in each inner list stand side by side, as they are scans of the same page."""
    versions = {version.name: version for version in grading.intake.versions if version.reading.scan}
    by_id = {result.student.id: result for result in results.students}

    def shown(file: str, *reasons: Message, ids: tuple[str, ...] = (), counting: Scan | None = None) -> ShownPage:
        reading = versions[file].reading
        assert reading.scan
        students = tuple(by_id[own].student if own in by_id else Student(own) for own in ids)
        return ShownPage(file, reading.scan, reading.id, reasons, students, counting)

    piles: dict[PagePile, list[list[ShownPage]]] = {pile: [] for pile in PILES}
    doubled: dict[object, list[ShownPage]] = defaultdict(list)
    listed = _entries_by_page(results, grading)
    for file, entries in listed.items():
        ids = tuple(dict.fromkeys(student for item in entries for student in item.students))
        page = shown(file, *(item.reason for item in entries), ids=ids)
        if entries[0].kind in _DOUBLED:
            place = page.scan.paper, page.scan.page
            own = (own.scan for student in ids for own in _pages(by_id.get(student)))
            counting = next((scan for scan in own if (scan.paper, scan.page) == place), None)
            doubled[ids, place].append(replace(page, counting=counting))
        else:
            piles["unplaced"].append([page])
    piles["doubled"] = list(doubled.values())
    for result in results.students:
        reason = message("confirm.guessed", student=result.student.id_and_name)
        guessed = (page.file for page in _pages(result) if page.is_guessed)
        piles["working"] += ([shown(file, reason, ids=(result.student.id,))] for file in guessed)
    for file, version in versions.items():
        if version.decision != "" and file not in listed:
            said = message("confirm.given", owner=version.decision) if version.decision else message("confirm.ignored")
            piles["settled"].append([shown(file, said)])
    return piles


def _pages(result: Result | None) -> tuple[StudentPage, ...]:
    return result.work.pages if result and result.work else ()


def _entries_by_page(results: Results, grading: Grading) -> dict[str, list[Review]]:
    scanned = {version.name for version in grading.intake.versions if version.reading.scan}
    entries = defaultdict(list)
    for item in results.review:
        if item.file in scanned and is_about_file(item):
            entries[item.file].append(item)
    return entries


def missing_of(results: Results) -> dict[str, Review]:
    """By the key in which the names of their fields end."""
    missing = (item for item in results.review if item.kind == "missing-page")
    return {field_key("missing", item.students[0], str(item.page)): item for item in missing}


def most_pages(grading: Grading) -> int:
    """Of any answer sheet that is known to have been used, or else of the first."""
    first = PrintedSheets(grading.folder, grading.record).codes_of(grading.record.papers[0])
    return max([len(first), *(len(own.scan.sheet) for own in grading.ledger.received if own.scan)])


def next_steps(results: Results, grading: Grading) -> dict[str, int] | None:
    """How many boxes and pages wait for the instructor. None if nothing was scanned."""
    if not grading.ledger.has_scans:
        return None
    kinds, piles = Counter(item.kind for item in results.review), piles_of(results, grading)
    return {
        "boxes": kinds["doubtful-box"] + kinds["doubtful-id"],
        "unplaced": len(piles["unplaced"]) - kinds["doubtful-id"],
        "doubled": len(piles["doubled"]),
        "missing": kinds["missing-page"],
    }

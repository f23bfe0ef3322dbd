"""What a scanned student waits for: doubtful boxes, and pages that are missing."""

from collections.abc import Iterator, Sequence

from grader.content.labels import Lettering, printed_label
from grader.marking.mark import Mark
from grader.messages import Message, clipped, listing, message
from grader.results.decisions import Decisions
from grader.results.examinees import Examinee
from grader.results.model import Result
from grader.results.overrides import OVERRIDES
from grader.submissions.identity.merging import StudentWork
from grader.submissions.model import Review


def doubtful_box(student: str, work: StudentWork, mark: Mark, lettering: Lettering) -> Review:
    label, page = mark.key.label, work.page_with(mark.key.label)
    assert page
    read = message("scans.read_as", text=clipped(mark.text)) if mark.text else message("scans.read_as_blank")
    if flaw := work.boxes[label].flaw:
        cause = message(f"scans.flaw_{flaw}")
    else:
        cause = message("scans.no_answer" if mark.status == "unreadable" else "scans.unsure")
    printed = printed_label(label, lettering)
    reason = message("scans.doubtful_box", id=student, printed=printed, label=label, read=read, cause=cause)
    return Review("doubtful-box", page.file, reason, (student,), label)


def missing_pages(examinee: Examinee, decisions: Decisions, result: Result) -> Iterator[Review]:
    """Of an exam that was scanned. A page is not missed if all its answers are known some other way."""
    work, student = examinee.work, examinee.student.id
    pages = work.pages if work else ()
    placed = {page.scan.page: page.scan for page in pages if page.scan.kind == "placed"}
    is_typed = len(work.files) > len(pages) if work else bool(decisions.answers)
    if not placed and (is_typed or not (pages or result.hand)):
        return
    # A hand mark stands for the whole of a problem that has no points for working.
    problems = (posed for posed in result.paper.problems if posed.by_hand or result.by_hand(posed).points is None)
    unknown = {key.label for posed in problems for key in posed.keys if key.points}
    unknown -= {*(work.answers if work else ()), *decisions.answers}
    sheet = next(iter(placed.values())).sheet if placed else (tuple(unknown),)
    for number, labels in enumerate(sheet, 1):
        # A page with no labels is the sheet's own page for working.
        is_needed = unknown.intersection(labels) if labels else result.unmarked
        if is_needed and number not in placed and number not in examinee.override.missing_pages:
            key = "scans.missing_page" if placed else "scans.missing_sheet"
            reason = message(key, id=student, page=number, pages=len(sheet))
            yield Review("missing-page", pages[0].file if pages else OVERRIDES, reason, (student,), page=number)


def blank_sheets(examinees: Sequence[Examinee]) -> Iterator[Message]:
    """The unused sheet of an absent student easily goes through the copier with the others, and would earn a 0."""
    blank = [
        f"{examinee.student.id_and_name} ({listing([page.file for page in work.pages], 10, '; ')})"
        for examinee in examinees
        if (work := examinee.work) and work.boxes and len(work.files) == len(work.pages)
        if not any(box.text or box.flaw for box in work.boxes.values())
    ]
    if blank:
        yield message("scans.blank_sheets", count=len(blank), students=listing(blank, 50))


def summarised(review: Sequence[Review]) -> list[tuple[str, Message]]:
    """The file and the reason of each entry, with all the doubtful boxes as one."""
    boxes = [item for item in review if item.kind == "doubtful-box"]
    rest = [(item.file, item.reason) for item in review if item.kind != "doubtful-box"]
    if len(boxes) < 2:
        return [(item.file, item.reason) for item in boxes] + rest
    students = {student for item in boxes for student in item.students}
    files = listing(list(dict.fromkeys(item.file for item in boxes)), 1)
    return [(files, message("scans.doubtful_boxes", count=len(boxes), students=len(students))), *rest]

"""Pages that the instructor has assigned by hand. Each is read once as that page, and the ledger keeps the reading."""

from pathlib import Path

from grader.exams.printed_sheets import PrintedSheets
from grader.exams.record import Record
from grader.messages import Message, message
from grader.submissions.ledger import Ledger
from grader.submissions.model import Note, Submission
from grader.submissions.scan import Scan

_TOPIC = "scans.assigned"


def read_as(
    folder: Path, record: Record, ledger: Ledger, submission: Submission, paper_id: str, page: int | None
) -> Submission:
    """The page may be left out if the answer sheet has answers on one page only."""
    assert submission.scan
    was, sheets = submission.scan, PrintedSheets(folder, record)

    def unplaced(cause: Message) -> Submission:
        return submission.with_scan(Scan("unplaced", was.number, was.kept), Note("unreadable", cause))

    paper = next(paper for paper in (*record.papers, *record.withdrawn) if paper.id == paper_id)
    known, name = ledger.facts(_TOPIC, Scan), f"{submission.digest} {paper_id} {page}"
    if name not in known:
        codes = sheets.codes_of(paper)
        if was.layout and codes:
            # Its own code names the layout, which may be an earlier one.
            codes = [codes[0]._replace(layout=was.layout, page=number) for number in range(1, len(was.sheet) + 1)]
        answered = [code for code in codes if (own := sheets.geometry_of(code)) and own.answers]
        if len(fitting := [code for code in codes if code.page == page] if page else answered) != 1:
            return unplaced(message("scans.which_page", pages=len(codes)))
        if (data := ledger.original(submission.original)) is None:
            return unplaced(message("scans.scan_lost"))
        from grader.jobs.scans.scan_pages import read_assigned

        read = read_assigned(sheets, data, was.number, fitting[0])
        if read.scan.kind == "placed":
            ledger.keep(read.scan.kept, read.pictures)
        known[name] = read.scan
        ledger.note(_TOPIC, known)
    if known[name].kind != "placed":
        return unplaced(message("scans.not_as_assigned", id=paper.student.id, page=page or 1))
    return submission.with_scan(known[name])

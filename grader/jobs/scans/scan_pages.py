"""Read the pages of scans, on all cores, into what the ledger keeps of them."""

import hashlib
from collections.abc import Iterator, Mapping
from concurrent.futures import BrokenExecutor
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.exams.printed_sheets import PrintedSheets
from grader.exams.record import read_record, record_stamp
from grader.files import limits
from grader.files.confined import Overrun, confined
from grader.jobs.pool import cores, spread
from grader.messages import Message, message
from grader.submissions.handwriting import Handwriting, Reading
from grader.submissions.pictures import packed
from grader.submissions.scan import STUDENT_ID, Scan
from grader.submissions.scans.files import FilePage, pages_in, pages_of
from grader.submissions.scans.model import ScannedBox, ScannedPage
from grader.typeset.sheet_geometry import PageCode

_BATCH = 6
_WORTH_A_POOL = 6
"""Both in pages."""
_MOST_WORKERS = 8
"""Each needs memory of its own."""

_Task = tuple[Path, range]


class PageRead(NamedTuple):
    scan: Scan
    fault: Message | None = None
    pictures: bytes = b""
    is_blank: bool = False

    @property
    def is_answer_sheet(self) -> bool:
        return self.scan.kind != "working" and bool(self.scan.kept)


def read_files(folder: Path, counts: Mapping[Path, int], workers: int | None) -> Iterator[tuple[Path, PageRead]]:
    """`counts` holds the number of pages in each file. They come in order."""
    tasks = [
        (path, range(first, min(first + _BATCH, count + 1)))
        for path, count in counts.items()
        for first in range(1, count + 1, _BATCH)
    ]
    workers = min(workers or cores(), _MOST_WORKERS) if sum(counts.values()) > _WORTH_A_POOL else 1
    while tasks:
        try:
            for pages in spread(partial(_read_batch, folder), list(tasks), workers):
                path, _ = tasks.pop(0)
                yield from ((path, page) for page in pages)
        except BrokenExecutor:
            # Some page has crashed its worker. Going on from the next batch, a page at a time, comes to it in the end.
            path, numbers = tasks.pop(0)
            yield from ((path, _read_apart(folder, path, number)) for number in numbers)


def read_assigned(sheets: PrintedSheets, data: bytes, number: int, code: PageCode) -> PageRead:
    """One page, as the page that the instructor says it is."""
    (page,) = pages_in(data, [number])
    return _read(sheets, page, code)


def _read_apart(folder: Path, path: Path, number: int) -> PageRead:
    try:
        return confined(limits.PAGE_SECONDS, _read_batch, folder, (path, range(number, number + 1)))[0]
    except Overrun:
        return PageRead(Scan("unplaced", number), message("scan_pages.damaged_page"))


def _read_batch(folder: Path, task: _Task) -> list[PageRead]:
    sheets = _sheets(folder, record_stamp(folder))
    return [_read(sheets, page) for page in pages_of(*task)]


@lru_cache(maxsize=1)
def _sheets(folder: Path, stamp: tuple[int, ...]) -> PrintedSheets:
    return PrintedSheets(folder, read_record(folder))


def _read(sheets: PrintedSheets, page: FilePage, assigned: PageCode | None = None) -> PageRead:
    # It brings numpy, which typed files do not need.
    from grader.submissions.scans.page import read_page

    if page.image is None:
        return PageRead(Scan("unplaced", page.number), page.fault)
    try:
        scanned = read_page(page.image, sheets.geometry_of, assigned)
    except InputError:
        # The fault is in the exam's folder, and not in the page.
        raise
    except Exception as error:
        return PageRead(Scan("unplaced", page.number), message("scans.failed", cause=type(error).__name__))
    return _as_kept(sheets, page.number, scanned)


def _as_kept(sheets: PrintedSheets, number: int, page: ScannedPage) -> PageRead:
    if page.kind == "blank":
        return PageRead(Scan("working", number), is_blank=True)
    boxes = page.answers | ({STUDENT_ID: page.student_id} if page.student_id else {})
    pictures = packed(page.picture, {label: box.crop for label, box in boxes.items()})
    printed = sheets.find(page.code) if page.code else None
    scan = Scan(
        page.kind,
        number,
        kept=hashlib.sha256(pictures).hexdigest(),
        paper=printed.paper.id if printed else "",
        page=page.code.page if page.code and printed else 0,
        layout=page.code.layout if page.code and printed else "",
        sheet=tuple(tuple(place.label for place in own.answers) for own in printed.sheet.pages) if printed else (),
        boxes={label: _stored(box) for label, box in page.answers.items()},
        student_id=_stored(page.student_id) if page.student_id else None,
    )
    fault = sheets.why_unknown(page.code) if page.code and not printed else page.fault
    return PageRead(scan, fault, pictures)


def _stored(box: ScannedBox) -> Handwriting:
    """A chance with all its digits would treble the ledger."""
    readings = tuple(Reading(text, float(f"{chance:.4g}")) for text, chance in box.handwriting.readings)
    return Handwriting(readings, box.handwriting.flaw)

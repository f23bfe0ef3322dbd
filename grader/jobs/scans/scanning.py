"""Read a delivery that may hold scanned answer sheets. Each page with ink becomes one submission."""

import hashlib
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.errors import InputError
from grader.exams.record import Record
from grader.files import limits
from grader.files.atomic import write_error
from grader.jobs.progress import Progress
from grader.jobs.scans.scan_pages import PageRead, read_files
from grader.messages import message
from grader.submissions.collect import digest_of, origin_of, read_all, read_found
from grader.submissions.finding import FoundFile
from grader.submissions.ledger import Ledger
from grader.submissions.model import Note, Submission, fault_of
from grader.submissions.open_labels import OpenLabels
from grader.submissions.readers.draft import Origin
from grader.submissions.readers.formats import is_pdf, may_be_scan
from grader.submissions.scans.files import count_pages


@dataclass
class _ScanFile:
    """Its content waits on the disk, so that no process holds more than a page of it."""

    file: FoundFile
    origin: Origin
    path: Path
    count: int
    pages: list[PageRead] = field(default_factory=list)


class Delivery:
    """`is_instructors` is as for `read_all`."""

    def __init__(self, folder: Path, record: Record, ledger: Ledger, is_instructors: Callable[[Path], bool]) -> None:
        self._folder, self._ledger, self._is_instructors = folder, ledger, is_instructors
        self._lettering = record.layout.labels
        self._open_labels = OpenLabels(record.papers, record.numbered)
        self._scans: list[_ScanFile] = []
        self._unopened: list[Submission] = []

    def read(self, files: Iterable[FoundFile], progress: Progress, workers: int | None) -> list[Submission]:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as spool:
            submissions = self._typed(self._without_scans(files, Path(spool)))
            by_path, total = {scan.path: scan for scan in self._scans}, sum(scan.count for scan in self._scans)
            counts = {path: scan.count for path, scan in by_path.items()}
            for done, (path, page) in enumerate(read_files(self._folder, counts, workers), 1):
                progress("scanning", done, total)
                if page.pictures:
                    self._ledger.keep(page.scan.kept, page.pictures)
                if not page.is_blank:
                    by_path[path].pages.append(page._replace(pictures=b""))
            for scan in self._scans:
                submissions += self._submissions(scan)
        return submissions + self._unopened

    def _typed(self, files: Iterable[FoundFile]) -> list[Submission]:
        return read_all(files, self._is_instructors, self._ledger.keep, self._lettering, self._open_labels)

    def _without_scans(self, files: Iterable[FoundFile], spool: Path) -> Iterator[FoundFile]:
        """A scan that the ledger has already is left out."""
        kept = self._ledger.zips()
        scanned = {s.original for s in self._ledger.received if s.scan and s.original in kept}
        typed = {s.original for s in self._ledger.received if not s.scan and not s.fault}
        for file in files:
            if file.fault or not file.data or not may_be_scan(file.data) or (digest := digest_of(file)) in typed:
                yield file
            elif digest not in scanned:
                self._set_aside(file, file.data, spool / str(len(self._scans)))

    def _set_aside(self, file: FoundFile, data: bytes, path: Path) -> None:
        origin = origin_of(file, self._lettering)
        try:
            path.write_bytes(data)
        except OSError as error:
            raise write_error(error, Path(tempfile.gettempdir())) from None
        try:
            self._scans.append(_ScanFile(file._replace(data=None), origin, path, count_pages(path)))
        except InputError as error:
            self._ledger.keep(origin.digest, data)
            self._unopened.append(replace(origin.unread(fault_of(error)), original=origin.digest))

    def _submissions(self, scan: _ScanFile) -> list[Submission]:
        data, origin = scan.path.read_bytes(), scan.origin
        file = scan.file._replace(data=data)
        # A copier adds the text that it recognises to its PDFs, so the pages decide before the text does.
        if not any(page.is_answer_sheet for page in scan.pages) and self._is_typed(file, data):
            return self._typed([file])
        if scan.pages or origin.account:
            self._ledger.keep(origin.digest, data)
        if not scan.pages and origin.account:
            return [replace(origin.unread(Note("empty", message("scans.all_blank"))), original=origin.digest)]
        return [_page_submission(scan, page) for page in scan.pages]

    def _is_typed(self, file: FoundFile, data: bytes) -> bool:
        if not is_pdf(data) or len(data) > limits.FILE_BYTES:
            return False
        if file.source and self._is_instructors(file.source):
            return True
        return any(found.answers or found.doubts for found in read_found(file, self._lettering))


def _page_submission(scan: _ScanFile, page: PageRead) -> Submission:
    origin, number = scan.origin, page.scan.number
    submission = Submission(
        f"{origin.file}, page {number}" if scan.count > 1 else origin.file,
        path=origin.path,
        account=origin.account,
        digest=hashlib.sha256(f"{origin.digest} {number}".encode()).hexdigest(),
        original=origin.digest,
        part_of=origin.file if scan.count > 1 else "",
    )
    return submission.with_scan(page.scan, Note("unreadable", page.fault) if page.fault else None)

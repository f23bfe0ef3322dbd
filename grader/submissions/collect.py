"""Find and read everything that was handed in: files, folders, zips and zips in zips. Nothing is written."""

import hashlib
import io
import os
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, Place
from grader.files import limits
from grader.files.archives import ZIP_START, entry_names, open_zip, read_entry
from grader.files.codepages import legacy_encoding
from grader.files.text import cannot_open, read_bytes
from grader.messages import message
from grader.submissions.identity.accounts import find_account, is_lms_listing
from grader.submissions.model import Lms, Review, Submission
from grader.submissions.readers.draft import Origin
from grader.submissions.readers.formats import is_document, read_file, refuse_by_name

_LITTER = re.compile(
    r"(?:^|/)(?:(?:__MACOSX|\.git|\.ipynb_checkpoints)(?:/|$)"
    r"|(?:\._[^/]*|~\$[^/]*|\.~lock\.[^/]*|\.DS_Store|\.gitkeep|[Tt]humbs\.db|[Dd]esktop\.ini)$)"
)


@dataclass(frozen=True)
class Collected:
    """`lms` is the one that most files came through."""

    submissions: tuple[Submission, ...]
    review: tuple[Review, ...]
    lms: Lms | None = None


def collect(
    paths: Iterable[Path],
    skip: Callable[[Path], bool] | None = None,
    progress: Callable[[int, int], None] | None = None,
    is_instructors: Callable[[Path], bool] | None = None,
) -> Collected:
    """Read the submissions under `paths`. Only a path that does not exist is an error.

    `skip` leaves out files and folders that are met inside a folder, and `is_instructors` those of them that turn out
    to hold no answer. `progress` gets the number of files done and their total, which grows as zips are opened.
    """
    collector = _Collector(progress)
    named = {str(path): shown for path, shown in _shown_names(paths)}
    files = [file for path, shown in named.items() for file in collector.walk(Path(path), shown, skip)]
    collector.total = len(files)
    for path, shown, whole in files:
        read, unread = len(collector.submissions), len(collector.review)
        collector.read_from_disk(path, shown, whole)
        is_blank = _is_blank(collector.submissions[read:], collector.review[unread:])
        if is_blank and is_instructors and path not in named and is_instructors(Path(path)):
            del collector.submissions[read:], collector.review[unread:]
    accounts = [submission.account for submission in collector.submissions]
    accounts += [find_account(item.file)[0] for item in collector.review]
    counts = Counter(account.lms for account in accounts if account)
    lms = counts.most_common(1)[0][0] if counts else None
    return Collected(tuple(collector.submissions), tuple(collector.review), lms)


def _is_blank(submissions: list[Submission], review: list[Review]) -> bool:
    for submission in submissions:
        if submission.answers or submission.doubts or submission.notes:
            return False
    return all(item.reason.key in ("submissions.no_answers", "submissions.empty_table") for item in review)


def _shown_names(paths: Iterable[Path]) -> Iterator[tuple[Path, str]]:
    """Each path once, under its own name, so that the working folder does not matter; namesakes add their folders."""
    found: dict[Path, None] = {}
    for path in paths:
        try:
            path.stat()
        except OSError as error:
            raise InputError(cannot_open(error), Place(path)) from error
        found[Path(os.path.normpath(path.absolute()))] = None
    namesakes: dict[str, list[Path]] = {}
    for path in found:
        namesakes.setdefault(path.name, []).append(path)
    for same in namesakes.values():
        depth = 1
        while len({path.parts[-depth:] for path in same}) < len(same):
            depth += 1
        yield from ((path, _readable("/".join(path.parts[-depth:]))) for path in same)


def _readable(name: str) -> str:
    """A name from the disk, where unzipping may have left bytes of an old code page."""
    if name.isascii():
        return name
    try:
        name.encode("utf-8")
    except UnicodeEncodeError:
        raw = os.fsencode(name)
        name = raw.decode(legacy_encoding(raw))
    return unicodedata.normalize("NFC", name)


class _Collector:
    def __init__(self, progress: Callable[[int, int], None] | None) -> None:
        self.submissions: list[Submission] = []
        self.review: list[Review] = []
        self.total = 0
        self._done = 0
        self._progress = progress
        self._folders: set[str] = set()
        self._names: Counter[str] = Counter()
        # What the zip inside a zip that is being read may still unpack to.
        self._bytes_left = self._entries_left = 0

    def walk(self, path: Path, shown: str, skip: Callable[[Path], bool] | None) -> Iterator[tuple[str, str, str]]:
        """Each file's path, its name as shown, and that name with the folder that may tell whose it is."""
        if not path.is_dir():
            yield str(path), shown, shown if "/" in shown else f"{_readable(path.parent.name)}/{shown}"
            return
        # A link may lead back to a folder above.
        if (real := os.path.realpath(path)) in self._folders:
            return
        self._folders.add(real)
        try:
            entries = sorted(os.scandir(path), key=lambda entry: entry.name)
        except OSError as error:
            self.review.append(Review(shown, cannot_open(error)))
            return
        for entry in entries:
            if _LITTER.match(entry.name) or (skip and skip(path / entry.name)):
                continue
            name = f"{shown}/{_readable(entry.name)}"
            if entry.is_file(follow_symlinks=False) or os.path.isfile(entry):  # noqa: PTH113 (never raises)
                yield entry.path, name, name
            elif os.path.isdir(entry):  # noqa: PTH112
                yield from self.walk(path / entry.name, name, skip)
            else:
                self.review.append(Review(name, message("submissions.not_a_file")))

    def read_from_disk(self, path: str, shown: str, whole: str) -> None:
        try:
            if path.lower().endswith(".zip"):
                # An LMS's download may be of any size, so it is not read into memory.
                with Path(path).open("rb") as file:
                    self._read_zip(open_zip(file), shown, whole, 1, None)
            elif not is_lms_listing(whole):
                refuse_by_name(shown)
                self._read(read_bytes(path), shown, whole, 0, None)
        except OSError as error:
            self.review.append(Review(shown, cannot_open(error)))
        except InputError as error:
            self.review.append(Review(shown, error.cause))
        self._advance()

    def _read_zip(self, archive: zipfile.ZipFile, shown: str, whole: str, depth: int, time: int | None) -> None:
        if depth > limits.ZIP_DEPTH:
            raise InputError(message("submissions.deep_zip", depth=limits.ZIP_DEPTH))
        entries = [
            (name, entry)
            for name, entry in zip(entry_names(archive), archive.filelist, strict=True)
            if not name.endswith("/") and not _LITTER.search(name) and not is_lms_listing(f"{whole}/{name}")
        ]
        if not entries:
            raise InputError(message("submissions.empty_zip"))
        if depth > 1:
            self._spend(entries, depth)
        self.total += len(entries)
        for name, entry in sorted(entries, key=lambda named: named[0]):
            # Moodle stamps an uploaded file with the time of its upload, and typed text with that of the download.
            uploaded = _minutes(entry) if time is None and "_assignsubmission_file" in name else time
            try:
                refuse_by_name(name)
                data = read_entry(archive, entry, limits.FILE_BYTES)
                self._read(data, f"{shown}/{name}", f"{whole}/{name}", depth, uploaded)
            except InputError as error:
                self.review.append(Review(f"{shown}/{name}", error.cause))
            self._advance()

    def _spend(self, entries: list[tuple[str, zipfile.ZipInfo]], depth: int) -> None:
        if depth == 2:
            self._bytes_left, self._entries_left = limits.INNER_ZIP_BYTES, limits.INNER_ZIP_ENTRIES
        self._entries_left -= len(entries)
        self._bytes_left -= sum(entry.file_size for _, entry in entries if entry.file_size <= limits.FILE_BYTES)
        if self._entries_left < 0:
            raise InputError(message("reading_files.too_many_entries", entries=limits.INNER_ZIP_ENTRIES))
        limits.check_size(limits.INNER_ZIP_BYTES - self._bytes_left, limits.INNER_ZIP_BYTES)

    def _read(self, data: bytes, shown: str, whole: str, depth: int, time: int | None) -> None:
        # A zip may hold two entries of one name, and the instructor must be able to tell them apart.
        self._names[shown] += 1
        if self._names[shown] > 1:
            shown = f"{shown} ({self._names[shown]})"
        archive = open_zip(io.BytesIO(data)) if data.startswith(ZIP_START) else None
        if archive and not is_document(archive):
            self._read_zip(archive, shown, whole, depth + 1, time)
            return
        account, path = find_account(whole)
        order = int(account.attachment[:18]) if account and account.attachment else time
        origin = Origin(shown, path, account, order, hashlib.sha256(data).hexdigest())
        try:
            found = read_file(data, archive, whole, origin)
        except InputError:
            raise
        except Exception as error:
            # Whatever a stranger's file makes a library raise, the rest of the class must still be graded.
            raise InputError(message("submissions.failed", cause=type(error).__name__)) from error
        for item in found:
            if item.fault:
                self.review.append(Review(item.file, item.fault.said, (item.student,)))
            else:
                self.submissions.append(item)

    def _advance(self) -> None:
        self._done += 1
        if self._progress:
            self._progress(self._done, self.total)


def _minutes(entry: zipfile.ZipInfo) -> int:
    return int("{:04}{:02}{:02}{:02}{:02}".format(*entry.date_time[:5]))

"""Find every file that was handed in: in folders, zips and zips in zips. Nothing is written."""

import io
import os
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError, Place
from grader.files import limits
from grader.files.archives import ZIP_START, entry_names, open_zip, read_entry
from grader.files.codepages import legacy_encoding
from grader.files.text import cannot_open, read_bytes
from grader.messages import Message, message
from grader.submissions.identity.accounts import is_lms_listing
from grader.submissions.readers.formats import is_document, size_limit

_LITTER = re.compile(
    r"(?:^|/)(?:(?:__MACOSX|\.git|\.ipynb_checkpoints)(?:/|$)"
    r"|(?:\._[^/]*|~\$[^/]*|\.~lock\.[^/]*|\.DS_Store|\.gitkeep|[Tt]humbs\.db|[Dd]esktop\.ini)$)"
)


class FoundFile(NamedTuple):
    shown: str
    """Its name on the review list."""
    whole: str
    """That name with the folder that may tell whose it is."""
    source: Path | None = None
    """Where it, or the zip that holds it, was met inside a folder. None if it was named itself."""
    time: int | None = None
    """When an LMS received it."""
    data: bytes | None = None
    fault: Message | None = None
    """Why it cannot be opened."""


def find_files(
    paths: Iterable[Path],
    skip: Callable[[Path], bool] | None = None,
    progress: Callable[[int, int], None] | None = None,
    takes_scans: bool = False,
) -> Iterator[FoundFile]:
    """Only a path that does not exist is an error.

    `skip` leaves out files and folders that are met inside a folder. `progress` gets the number of files done and
    their total, which grows as zips are opened. A scan may be larger than other files.
    """
    finder, named = _Finder(skip, progress, takes_scans), dict(_shown_names(paths))
    files = [file for path, shown in named.items() for file in finder.walk(path, shown)]
    finder.total = len(files)
    for path, file in files:
        yield from finder.on_disk(path, file._replace(source=None if path in named else path))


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


class _Finder:
    def __init__(
        self, skip: Callable[[Path], bool] | None, progress: Callable[[int, int], None] | None, takes_scans: bool
    ) -> None:
        self._limit = partial(size_limit, takes_scans=takes_scans)
        self.total = 0
        self._done = 0
        self._skip, self._progress = skip, progress
        self._folders: set[str] = set()
        self._names: Counter[str] = Counter()
        # What the zip inside a zip that is being read may still unpack to.
        self._bytes_left = self._entries_left = 0

    def walk(self, path: Path, shown: str) -> Iterator[tuple[Path, FoundFile]]:
        if not path.is_dir():
            yield path, FoundFile(shown, shown if "/" in shown else f"{_readable(path.parent.name)}/{shown}")
            return
        # A link may lead back to a folder above.
        if (real := os.path.realpath(path)) in self._folders:
            return
        self._folders.add(real)
        try:
            entries = sorted(os.scandir(path), key=lambda entry: entry.name)
        except OSError as error:
            yield path, FoundFile(shown, shown, fault=cannot_open(error))
            return
        for entry in entries:
            inner, name = path / entry.name, f"{shown}/{_readable(entry.name)}"
            if _LITTER.match(entry.name) or (self._skip and self._skip(inner)):
                continue
            if os.path.isfile(entry):  # noqa: PTH113 (never raises)
                yield inner, FoundFile(name, name)
            elif os.path.isdir(entry):  # noqa: PTH112
                yield from self.walk(inner, name)
            else:
                yield inner, FoundFile(name, name, fault=message("submissions.not_a_file"))

    def on_disk(self, path: Path, file: FoundFile) -> Iterator[FoundFile]:
        try:
            if file.fault:
                yield file
            elif path.suffix.lower() == ".zip":
                # An LMS's download may be of any size, so it is not read into memory.
                with path.open("rb") as stream:
                    yield from self._in_zip(open_zip(stream), file, 1)
            elif not is_lms_listing(file.whole):
                yield from self._unpacked(file, read_bytes(path, self._limit(path.name)), 0)
        except OSError as error:
            yield file._replace(fault=cannot_open(error))
        except InputError as error:
            yield file._replace(fault=error.cause)
        self._advance()

    def _in_zip(self, archive: zipfile.ZipFile, outer: FoundFile, depth: int) -> Iterator[FoundFile]:
        if depth > limits.ZIP_DEPTH:
            raise InputError(message("submissions.deep_zip", depth=limits.ZIP_DEPTH))
        entries = [
            (name, entry)
            for name, entry in zip(entry_names(archive), archive.infolist(), strict=True)
            if not name.endswith("/") and not _LITTER.search(name) and not is_lms_listing(f"{outer.whole}/{name}")
        ]
        if not entries:
            raise InputError(message("submissions.empty_zip"))
        if depth > 1:
            self._spend(entries, depth)
        self.total += len(entries)
        for name, entry in sorted(entries, key=lambda named: named[0]):
            # Moodle stamps an uploaded file with the time of its upload, and typed text with that of the download.
            time = _minutes(entry) if outer.time is None and "_assignsubmission_file" in name else outer.time
            file = FoundFile(f"{outer.shown}/{name}", f"{outer.whole}/{name}", outer.source, time)
            try:
                yield from self._unpacked(file, read_entry(archive, entry, self._limit(name)), depth)
            except InputError as error:
                yield file._replace(fault=error.cause)
            self._advance()

    def _spend(self, entries: list[tuple[str, zipfile.ZipInfo]], depth: int) -> None:
        if depth == 2:
            self._bytes_left, self._entries_left = limits.INNER_ZIP_BYTES, limits.INNER_ZIP_ENTRIES
        self._entries_left -= len(entries)
        self._bytes_left -= sum(entry.file_size for name, entry in entries if entry.file_size <= self._limit(name))
        if self._entries_left < 0:
            raise InputError(message("reading_files.too_many_entries", entries=limits.INNER_ZIP_ENTRIES))
        limits.check_size(limits.INNER_ZIP_BYTES - self._bytes_left, limits.INNER_ZIP_BYTES)

    def _unpacked(self, file: FoundFile, data: bytes, depth: int) -> Iterator[FoundFile]:
        # A zip may hold two entries of one name, and the instructor must be able to tell them apart.
        self._names[file.shown] += 1
        if (count := self._names[file.shown]) > 1:
            file = file._replace(shown=f"{file.shown} ({count})")
        try:
            if data.startswith(ZIP_START) and not is_document(archive := open_zip(io.BytesIO(data))):
                yield from self._in_zip(archive, file, depth + 1)
            else:
                yield file._replace(data=data)
        except InputError as error:
            yield file._replace(data=data, fault=error.cause)

    def _advance(self) -> None:
        self._done += 1
        if self._progress:
            self._progress(self._done, self.total)


def _minutes(entry: zipfile.ZipInfo) -> int:
    return int("{:04}{:02}{:02}{:02}{:02}".format(*entry.date_time[:5]))

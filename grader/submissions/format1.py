"""Bring into the ledger what release 1.0 remembered in `results/submissions.json`. The keys here are that release's."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

from grader.errors import InputError
from grader.messages import Message, from_wordings, message, wordings
from grader.submissions.collect import digest_of
from grader.submissions.finding import find_files
from grader.submissions.identity.accounts import find_account
from grader.submissions.ledger import Ledger, restored
from grader.submissions.model import NoteKind, Submission

_NOTES: Mapping[str, NoteKind] = {
    "submissions.greek_label": "unused",
    "submissions.also_written_on": "unused",
    "submissions.unplaced": "unplaced",
}
_FAULTS: Mapping[str, NoteKind] = {"submissions.split_cells": "shifted-row", "submissions.no_answers": "no-answers"}
_ROW = re.compile(r"(.*), row \d+")


def migrate(data: Mapping[str, Any], ledger: Ledger, folder: Path) -> None:
    """All of it is one delivery, since that release had dropped whatever a later file replaced. For `stored_in`."""
    submissions: list[Submission] = []
    for batch in data["batches"]:
        own = [*map(_read, batch["submissions"]), *map(_unread, batch["review"])]
        originals = dict(_originals(batch["sources"], own, ledger, folder))
        submissions += (_with_original(submission, originals) for submission in own)
    ledger.receive(submissions)


def _read(fields: Mapping[str, Any]) -> Submission:
    notes = [{"kind": _NOTES.get(note["key"], "remark"), "said": note} for note in fields.get("notes", ())]
    return restored({**fields, "notes": notes, "table": _table(fields["file"])}, _said)


def _unread(entry: Mapping[str, Any]) -> Submission:
    account, path = find_account(file := entry["file"])
    fault = {"kind": _FAULTS.get(entry["reason"]["key"], "unreadable"), "said": entry["reason"]}
    fields = {"file": file, "student": "".join(entry.get("students", ())), "table": _table(file), "fault": fault}
    return replace(restored(fields, _said), account=account, path=path)


def _table(file: str) -> str:
    return found[1] if (found := _ROW.fullmatch(file)) else ""


def _said(stored: Mapping[str, Any]) -> Message:
    fields = {name: _said(value) if isinstance(value, dict) else value for name, value in stored["fields"].items()}
    try:
        return from_wordings(wordings(Message(stored["key"], fields)))
    except (LookupError, OSError):
        return message("submissions.earlier_release")


def _originals(sources: list[str], own: list[Submission], ledger: Ledger, folder: Path) -> Iterator[tuple[str, str]]:
    """The name and digest of each file that is still where it was read, or in the folder's uploads."""
    paths = []
    for source in sources:
        # Both kinds of slash part a Windows path.
        places = (folder.joinpath(*PureWindowsPath(source).parts[-3:]), Path(source))
        paths += [place for place in places if place.exists()][:1]
    digests = {submission.file: submission.digest for submission in own if not submission.table}
    tables = {submission.table for submission in own}
    with suppress(InputError):
        for file in find_files(paths):
            digest = digest_of(file)
            if file.data is not None and (digests.get(file.shown) in ("", digest) or file.shown in tables):
                ledger.keep(digest, file.data)
                yield file.shown, digest


def _with_original(submission: Submission, originals: Mapping[str, str]) -> Submission:
    if submission.table:
        return replace(submission, original=originals.get(submission.table, ""), part_of=submission.table)
    original = originals.get(submission.file, "")
    return replace(submission, original=original, digest=submission.digest or original)

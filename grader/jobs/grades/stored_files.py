"""Notice stored files that were lost, emptied or doubled by a sync tool."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from grader.exams.record import RECORD
from grader.messages import Language, Message, listing, message
from grader.results.overrides import OVERRIDES, Overrides, as_data, write_overrides
from grader.submissions.ledger import LEDGER, Ledger
from grader.submissions.model import Review

RECOVERED = "overrides-recovered.yaml"
# "overrides (conflicted copy).yaml", "key.sync-conflict-1.json", "overrides-LAPTOP.yaml", "overrides.yaml.txt"
_NAMESAKES = {
    OVERRIDES: re.compile(r"overrides(?:[\W_].*)?\.ya?ml(?:\.txt| ?\(.*|.*conflict.*)?", re.IGNORECASE),
    RECORD: re.compile(r"key(?:[\W_].*)?\.json(?: ?\(.*|.*conflict.*)?", re.IGNORECASE),
}
_SECTIONS = ("files", "students")


def stored_file_entries(folder: Path, ledger: Ledger) -> Iterator[Review]:
    for path in sorted(folder.iterdir()):
        own = next((name for name, pattern in _NAMESAKES.items() if pattern.fullmatch(path.name)), path.name)
        if path.name == RECOVERED:
            yield Review("stored-file", RECOVERED, message("grade.overrides_lost", file=RECOVERED))
        elif own != path.name and path.is_file() and not _is_copy(path, folder / own):
            yield Review("stored-file", path.name, message("grade.conflicted", file=path.name, own=own))
    for path in ledger.strays():
        name = f"{LEDGER}/{path.name}"
        yield Review("stored-file", name, message("grade.conflicted_ledger", file=name))
    for path in ledger.lost_originals():
        name = f"{LEDGER}/{path.name}"
        yield Review("stored-file", name, message("grade.originals_lost", file=name))


def _is_copy(path: Path, own: Path) -> bool:
    return own.is_file() and path.stat().st_size == own.stat().st_size and path.read_bytes() == own.read_bytes()


def are_overrides_lost(folder: Path, overrides: Overrides, ledger: Ledger) -> bool:
    return (folder / RECOVERED).exists() or (not overrides.is_written and any(_noted(ledger).values()))


def recover_overrides(folder: Path, overrides: Overrides, ledger: Ledger, language: Language) -> None:
    """Write the last known decisions beside an overrides.yaml that is gone or emptied."""
    if not overrides.is_written and any((noted := _noted(ledger)).values()):
        write_overrides(noted, folder / RECOVERED, language)


def note_overrides(overrides: Overrides, ledger: Ledger) -> list[Message]:
    """Keep the decisions in the ledger. Warns, once, of the students and files that no longer have any."""
    earlier, now = _noted(ledger), as_data(overrides)
    for section in _SECTIONS:
        ledger.note(f"overrides.{section}", now[section])
    gone = [name for section in _SECTIONS for name in earlier[section] if name not in now[section]]
    return [message("grade.overrides_gone", names=listing(gone))] if gone and overrides.is_written else []


def _noted(ledger: Ledger) -> dict[str, dict[str, Any]]:
    return {section: ledger.facts(f"overrides.{section}", object) for section in _SECTIONS}

"""A scanned page as the ledger holds it. Its pictures are kept beside it, under the name in `kept`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.submissions.handwriting import Handwriting

ScanKind = Literal["placed", "working", "unplaced", "foreign"]
STUDENT_ID = "id"
"""The label of the box for the student's id."""


@dataclass(frozen=True)
class Scan:
    """An answer sheet's page is placed or unplaced; a page with ink and no code is working.

    A foreign page has a code that this exam does not know.
    """

    kind: ScanKind
    number: int
    """In its file, from 1."""
    kept: str = ""
    paper: str = ""
    """The permanent id of the paper that its code names."""
    page: int = 0
    """Of that paper's answer sheet, from 1."""
    layout: str = ""
    """As in its code."""
    sheet: tuple[tuple[str, ...], ...] = ()
    """The labels on each page of that answer sheet, as it was printed."""
    boxes: Mapping[str, Handwriting] = field(default_factory=dict)
    student_id: Handwriting | None = None


@dataclass(frozen=True)
class StudentPage:
    """A page that counts for a student."""

    file: str
    """Its name in the review list and in overrides.yaml."""
    scan: Scan
    is_guessed: bool = False
    """Working that is the student's only because it follows their answer sheet."""

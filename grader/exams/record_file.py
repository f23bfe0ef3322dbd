"""The shape of key.json. msgspec checks a file against it. A field that a later release added has a default."""

from typing import Any

import msgspec

from grader.exams.exam import Slot
from grader.exams.settings import Credit, Layout, Rules, Scale


class StoredGiven(msgspec.Struct):
    value: float | str | bool | tuple[float | str, ...]
    unit: str


class StoredKey(msgspec.Struct):
    label: str
    name: str
    value: float | str
    unit: str
    low: float | None
    high: float | None
    points: float


class StoredProblem(msgspec.Struct, omit_defaults=True):
    id: str
    key: str
    given: dict[str, StoredGiven]
    answers: list[StoredKey]
    by_hand: float = 0
    """For programs that read the file. Marking takes it from the item's rules."""


class StoredPaper(msgspec.Struct, omit_defaults=True):
    id: str
    name: str
    aliases: tuple[str, ...]
    file: str
    problems: list[StoredProblem]
    paper: str = ""
    """The paper's id, where it is not the student's."""
    duration: str = ""


class StoredItem(msgspec.Struct):
    id: str
    rules: Rules
    definition: Any


class StoredExam(msgspec.Struct):
    seed: str
    layout: Layout
    credit: Credit
    scale: Scale
    shuffle: bool
    feedback_solutions: bool
    outline: Any
    slots: tuple[Slot, ...]
    items: dict[str, StoredItem]


class GivensSource(msgspec.Struct, frozen=True):
    """Where an item with `same_as` took its givens from."""

    folder: str
    """Relative to this exam's folder."""
    seed: str
    """That of the first instalment, which gives a newcomer the same numbers in every later one."""


class StoredRecord(msgspec.Struct, kw_only=True):
    """Each paper is decoded on its own, so that a large class is not in memory twice."""

    format: int
    code: str
    former_code: str = ""
    numbered: bool
    exam: StoredExam
    printed: dict[str, str] | None = None
    late_prints: int = 0
    regrades: int = 0
    sources: dict[str, GivensSource] = {}
    withdrawn: list[msgspec.Raw] = []
    retakes: dict[str, list[msgspec.Raw]] = {}
    """By the paper's id, the same paper with the numbers of each later attempt."""
    students: list[msgspec.Raw]

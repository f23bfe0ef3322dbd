"""A problem's rubric while it is marked. A hand mark names its items, so a changed item changes all who have it.

It begins as the files give it. From its first use the ledger keeps it, because the marks depend on its ids.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import msgspec
from msgspec.structs import replace

from grader.content.numbers import points_field
from grader.errors import InputError
from grader.exams.settings import Rules
from grader.messages import Language, message
from grader.problems import seeds
from grader.problems.model import Criterion
from grader.problems.rubrics import MAX_CRITERIA

LONGEST_TEXT = 500
ROUNDING = 0.005
"""By how much typed points may miss: 3.33 means all of 10/3."""


class RubricItem(msgspec.Struct, frozen=True):
    id: str
    """Never that of another item, not even of a deleted one."""
    text: str
    """In the exam's language."""
    points: float


class Rubric(msgspec.Struct, frozen=True):
    items: tuple[RubricItem, ...]
    out_of: float
    """The problem's points by hand, in which the items are counted."""
    source: tuple[Criterion, ...] = ()
    """What the files gave when it began."""
    version: int = 0
    """How many changes it has had."""

    def chosen(self, ids: Collection[str]) -> list[RubricItem]:
        return [item for item in self.items if item.id in ids]

    def earned(self, ids: Collection[str]) -> float:
        total = sum(item.points for item in self.chosen(ids))
        return round(min(max(total, 0.0), self.out_of), 6)


@dataclass(frozen=True)
class ItemChange:
    """With no id it adds an item. What is None stays as it is."""

    id: str = ""
    text: str | None = None
    points: float | None = None
    is_deleted: bool = False


def rubric_today(stored: Rubric | None, rules: Rules, language: Language) -> Rubric:
    """A stored rubric keeps its proportions when the problem's points change."""
    if stored is None:
        items = (
            RubricItem(seeds.digest(at, each.en).hex()[:8], each.text(language), each.points)
            for at, each in enumerate(rules.rubric)
        )
        return Rubric(tuple(items), rules.by_hand, rules.rubric)
    if not rules.by_hand or not stored.out_of or rules.by_hand == stored.out_of:
        return stored
    factor = rules.by_hand / stored.out_of
    scaled = tuple(replace(item, points=item.points * factor) for item in stored.items)
    return replace(stored, items=scaled, out_of=rules.by_hand)


def has_left_its_files(stored: Rubric, rules: Rules) -> bool:
    """Whether the files' rubric was changed, other than in scale, after marking with it began."""
    return bool(rules.by_hand) and _proportions(stored.source) != _proportions(rules.rubric)


def _proportions(criteria: Sequence[Criterion]) -> list[tuple[str, str, float]]:
    whole = sum(abs(each.points) for each in criteria) or 1
    return [(each.en, each.el, round(each.points / whole, 6)) for each in criteria]


def changed(rubric: Rubric, change: ItemChange) -> Rubric:
    items, version = {item.id: item for item in rubric.items}, rubric.version + 1
    if change.id and change.id not in items:
        raise InputError(message("rubric.item_gone"))
    if change.is_deleted:
        del items[change.id]
        return replace(rubric, items=tuple(items.values()), version=version)
    if not change.id and len(items) >= MAX_CRITERIA:
        raise InputError(message("rubric.too_many", limit=MAX_CRITERIA))
    if not change.id and change.points is None:
        raise InputError(message("rubric.needs_points"))
    old = items.get(change.id) or RubricItem(f"added-{version}", "", 0)
    text = old.text if change.text is None else " ".join(change.text.split())
    if not text or (change.text is not None and len(text) > LONGEST_TEXT):
        raise InputError(message("rubric.needs_text", limit=LONGEST_TEXT))
    if change.points is not None and not abs(change.points) <= rubric.out_of + ROUNDING:
        raise InputError(message("rubric.over_problem", most=points_field(rubric.out_of)))
    items[old.id] = RubricItem(old.id, text, old.points if change.points is None else change.points)
    return replace(rubric, items=tuple(items.values()), version=version)

"""An exam, as its file describes it, and the problems that it gives each student."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grader.exams.met import NOTHING_MET, Met
from grader.exams.settings import Credit, Layout, Rules, Scale
from grader.messages import Message
from grader.problems import seeds
from grader.problems.model import Problem


@dataclass(frozen=True)
class Item:
    """A problem as this exam sets it."""

    key: str
    """The problem's id; with #2, #3 after it when the exam sets the same problem again."""
    problem: Problem
    rules: Rules
    newly_asked: tuple[str, ...] = ()
    """What the problem asks today, but did not when the exam was generated. `problem` leaves these out."""
    same_as: Path | None = None
    """The exam folder whose givens it keeps. It is known only from the exam file; a record has `sources`."""

    def seed_in(self, exam: "Exam") -> str:
        """The same problem set again must get other numbers, so its #2 joins the exam's seed."""
        return exam.seed + self.key.removeprefix(self.problem.id)


@dataclass(frozen=True)
class Slot:
    """One entry of the exam file: `pick` of its items for each student."""

    items: tuple[str, ...]
    pick: int = 1


@dataclass(frozen=True)
class Exam:
    seed: str
    items: Mapping[str, Item]
    slots: tuple[Slot, ...]
    layout: Layout = field(default_factory=Layout)
    credit: Credit = field(default_factory=Credit)
    scale: Scale = field(default_factory=Scale)
    shuffle: bool = False
    feedback_solutions: bool = True
    """Whether a student's feedback holds the worked solutions."""
    outline: Any = None
    """The file's `problems` field as plain data, to tell later whether it has changed."""
    warnings: tuple[Message, ...] = ()
    """From reading the file. They are not recorded."""

    @property
    def has_working(self) -> bool:
        """Whether any of its points must be given by hand."""
        return any(item.rules.by_hand for item in self.items.values())

    def items_for(self, student: str, met: Met = NOTHING_MET) -> list[Item]:
        """A student's problems, in the order of the sheet. No pool gives a problem that the student already has.

        A pool prefers what the student has `met` least often, but a project that goes on is to be met again.
        """

        def rank(item: Item) -> tuple[bool, int, bytes]:
            times = met.times.get(item.problem.id, 0) * (-1 if item.same_as else 1)
            return item.problem.id in taken, times, seeds.digest(self.seed, student, "pick", item.key)

        fixed = [slot for slot in self.slots if slot.pick == len(slot.items)]
        taken = {self.items[key].problem.id for slot in fixed for key in slot.items}
        chosen: list[Item] = []
        for slot in self.slots:
            items = [self.items[key] for key in slot.items]
            if slot not in fixed:
                picked = {item.key for item in sorted(items, key=rank)[: slot.pick]}
                items = [item for item in items if item.key in picked]
                taken |= {item.problem.id for item in items}
            chosen += items
        if self.shuffle:
            chosen.sort(key=lambda item: seeds.digest(self.seed, student, "order", item.key))
        return chosen

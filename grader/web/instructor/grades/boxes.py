"""The boxes of scanned answer sheets as the confirm page shows them, and the readings that come back.

A box carries no key, so that the page cannot lead the person who reads it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from flask import request

from grader.content.labels import printed_label
from grader.documents.replies import reply
from grader.engine.units import printed
from grader.errors import InputError
from grader.exams.paper import Key, Posed
from grader.exams.settings import Layout
from grader.jobs.grades.decisions import OnBox, OnFile
from grader.jobs.grades.grading import Grading
from grader.marking.mark import Mark
from grader.messages import Message, message
from grader.problems.wording import statement
from grader.results.decisions import answer_token
from grader.results.model import Result, Results
from grader.submissions.handwriting import Handwriting
from grader.submissions.identity.sorting import owner_and_paper
from grader.submissions.scan import STUDENT_ID, Scan
from grader.typeset.answer_sheet.blocks import Letters, Options
from grader.web.base import words
from grader.web.instructor.grades.review import field_key

View = Literal["doubtful", "wrong", "confirmed"]
VIEWS: tuple[View, ...] = ("doubtful", "wrong", "confirmed")


@dataclass(frozen=True)
class TickRow:
    number: str
    options: dict[str, str]
    """The words beside each tick, by what the key calls its value."""
    is_single: bool = True


@dataclass(frozen=True)
class ShownBox:
    owner: str
    """The student's id; for the box of an id, the page's name."""
    label: str
    title: str
    scan: Scan
    text: str
    views: tuple[View, ...]
    seen: str
    """What tells later whether it still is as the page showed it."""
    printed_label: str
    unit: str = ""
    note: Message | None = None
    tick_rows: Callable[[], tuple[TickRow, ...]] = tuple
    """Wording a problem takes a moment, so it is left to the boxes that are shown."""

    @property
    def key(self) -> str:
        """The names of its fields end in this."""
        return field_key(self.owner, self.label)

    @property
    def is_id(self) -> bool:
        return self.label == STUDENT_ID

    @property
    def ticks(self) -> tuple[TickRow, ...]:
        """None for a reading that names no tick, as one typed in overrides.yaml may. It is then shown as text."""
        rows = self.tick_rows()
        return rows if ticked_in(self.text) <= {value for row in rows for value in row.options} else ()

    @property
    def handwriting(self) -> Handwriting | None:
        return self.scan.student_id if self.is_id else self.scan.boxes.get(self.label)

    @property
    def is_wide(self) -> bool:
        """Its crop holds the correction box too, or words."""
        return self.handwriting is not None and self.handwriting.flaw in ("corrected", "words")

    @property
    def remark(self) -> str:
        if "confirmed" in self.views:
            return words("confirm.scan_confirmed")
        if "doubtful" not in self.views:
            return ""
        flaw = self.handwriting.flaw if self.handwriting else None
        return words(f"confirm.flaw_{flaw}" if flaw else "confirm.unclear")


def boxes_of(results: Results, grading: Grading) -> list[ShownBox]:
    """All that were scanned: the ids, and then student by student, as one hand is read best in a run."""
    return [*_ids(results, grading), *(box for result in results.students for box in _answers(result, grading))]


def _ids(results: Results, grading: Grading) -> Iterator[ShownBox]:
    doubts = {item.file: item.reason for item in results.review if item.kind == "doubtful-id"}
    for version in grading.intake.versions:
        scan, doubt = version.reading.scan, doubts.get(version.name)
        if scan and scan.student_id:
            yield ShownBox(
                owner=version.name,
                label=STUDENT_ID,
                title=version.name,
                scan=scan,
                text=owner_and_paper(version.decision)[0] if version.decision else scan.student_id.text,
                views=("doubtful",) if doubt else ("confirmed",) if version.decision else (),
                seen=version.reading.id,
                printed_label=words("typeset.student_id"),
                note=doubt,
            )


def _answers(result: Result, grading: Grading) -> Iterator[ShownBox]:
    if not result.work or not result.work.pages:
        return
    examinee, layout = grading.examinee(result.student.id), grading.record.layout
    for posed, mark in result.by_answer():
        label = mark.key.label
        if mark.scan and (page := result.work.page_with(label)):
            yield ShownBox(
                owner=result.student.id,
                label=label,
                title=result.student.id_and_name,
                scan=page.scan,
                text=mark.text,
                views=_views(mark),
                seen=answer_token(examinee, mark.key),
                printed_label=printed_label(label, layout.labels),
                unit=printed(mark.key.unit),
                tick_rows=partial(_tick_rows, posed, mark.key, layout),
            )


def _views(mark: Mark) -> tuple[View, ...]:
    if mark.scan == "doubtful":
        return ("doubtful",)
    wrong: tuple[View, ...] = () if mark.is_accepted else ("wrong",)
    return (*wrong, "confirmed") if mark.scan == "confirmed" else wrong


def _tick_rows(posed: Posed, key: Key, layout: Layout) -> tuple[TickRow, ...]:
    """As they are printed on the sheet, so in its language."""
    ask = next(ask for ask in statement(posed.variant(), layout.language, layout.labels).asks if ask.name == key.name)
    way = reply(posed, key, ask, layout.labels)
    if not isinstance(way, Options | Letters):
        return ()
    if isinstance(way, Options) or not way.rows:
        return (TickRow("", way.captions, is_single=ask.choosing == "one"),)
    numbers = map(str, range(1, way.rows + 1))
    return tuple(TickRow(row, {row + value: text for value, text in way.captions.items()}) for row in numbers)


def ticked_in(text: str) -> set[str]:
    return set(filter(None, map(str.strip, text.split(","))))


def posted_reading(key: str) -> str:
    """Ticks are joined as a student would type them."""
    return ", ".join(request.form.getlist(f"text-{key}")).strip()


def posted_boxes(only_changed: bool) -> Iterator[tuple[str, OnBox | OnFile | InputError]]:
    for key in request.form.getlist("box"):
        owner, label, seen, was = (request.form[f"{field}-{key}"] for field in ("owner", "label", "seen", "was"))
        text = posted_reading(key)
        if only_changed and text == was:
            continue
        if label != STUDENT_ID:
            yield key, OnBox(owner, label, text, seen)
        elif text:
            yield key, OnFile(owner, text, shown=seen)
        else:
            yield key, InputError(message("confirm.needs_id"))

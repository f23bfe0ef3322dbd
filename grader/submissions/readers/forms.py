"""The response tables of Google Forms and Microsoft Forms: class tables with columns of the service's own."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.content.spelling import fold, words
from grader.exams.columns import columns_by_role
from grader.files.spreadsheets import Row
from grader.submissions.model import Account, Lms
from grader.submissions.readers.dates import CLOCK, hour_of_day

_GOOGLE_TIME = ("timestamp", "χρονικη σημανση", "χρονοσημανση")
_MICROSOFT_START = ("start time", "ωρα εναρξησ")
# Microsoft Forms begins with these, in any language.
_NUMBER, _START, _COMPLETION, _EMAIL, _NAME = range(5)
_ABOUT_AN_ANSWER = re.compile(r"\[(score|feedback|βαθμολογια|βαθμοσ|σχολια)\]$")
_TIME = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4}),?[ t]+" + CLOCK)


@dataclass(frozen=True)
class FormExport:
    """`own` are the columns that the service filled in, not the student."""

    lms: Lms
    own: frozenset[int]
    time: int
    email: int | None
    name: int | None = None

    def account(self, row: Row) -> Account:
        email = row.cell(self.email)
        return Account(self.lms, name=row.cell(self.name), login=email if "@" in email else "")

    def order(self, rows: Sequence[Row]) -> Sequence[int | None]:
        """When each row was sent. 2/3 may be in February or in March: the reading must fit all the rows."""
        readings = [[_seconds(row.cell(self.time), day_first) for row in rows] for day_first in (True, False)]
        whole = [known for times in readings if len(known := [t for t in times if t is not None]) == len(rows)]
        if len(whole) == 2 and whole[0] != whole[1]:
            in_turn = [times for times in whole if times == sorted(times)]
            same_ranks = len({tuple(sorted(range(len(rows)), key=times.__getitem__)) for times in whole}) == 1
            whole = in_turn or (whole if same_ranks else [])
        if whole:
            return whole[0]
        return [first if first == second else None for first, second in zip(*readings, strict=True)]


def recognise_form(header: Row) -> FormExport | None:
    titles = [" ".join(words(cell)) for cell in header.cells]
    scores = {column for column, cell in enumerate(header.cells) if _ABOUT_AN_ANSWER.search(fold(cell))}
    if times := [column for column, title in enumerate(titles) if title in _GOOGLE_TIME]:
        roles = columns_by_role(header.cells)
        email = min(roles.get("email", []) + roles.get("username", []), default=None)
        return FormExport("google-forms", frozenset({*times, *scores}), times[0], email)
    if len(titles) > _NAME and titles[_START] in _MICROSOFT_START:
        return FormExport(
            "microsoft-forms", frozenset({_NUMBER, _START, _COMPLETION, _EMAIL, _NAME}), _COMPLETION, _EMAIL, _NAME
        )
    return None


def _seconds(text: str, day_first: bool) -> int | None:
    if not (found := _TIME.match(fold(text))):
        return None
    first, second, third, hour, minute, seconds = (int(number or 0) for number in found.groups()[:6])
    if len(found[1]) == 4:
        year, month, day = first, second, third
    else:
        year, month, day = third % 100 + 2000, *((second, first) if day_first else (first, second))
    hour = hour_of_day(hour, found[7])
    try:
        return int((datetime(year, month, day, hour, minute, seconds) - datetime(1970, 1, 1)).total_seconds())
    except ValueError:
        return None

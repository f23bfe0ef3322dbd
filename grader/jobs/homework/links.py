"""The mail-merge table of a homework's links."""

from collections.abc import Mapping

from grader.errors import InputError
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.files.atomic import write_file
from grader.files.csvfile import csv_text
from grader.files.xlsxfile import OutputSheet, xlsx_bytes
from grader.messages import Message, message, say
from grader.submissions.online.inbox import ONLINE, Inbox
from grader.submissions.online.model import WorkState
from grader.submissions.online.times import show_time

LINKS = f"{ONLINE}/links"
"""In the exam folder, without the suffix."""
LOCAL_ADDRESS = "http://localhost:8000"
_COLUMNS = {"id": 14, "name": 32, "email": 32, "link": 90, "deadline": 56, "team": 14}


def links_files(
    inbox: Inbox, record: Record, states: Mapping[str, WorkState], local_address: str = LOCAL_ADDRESS
) -> dict[str, bytes]:
    """By suffix, in the exam's language. A revoked link has no row, so that it is not sent."""
    language, links, address = record.layout.language, inbox.links(), inbox.setup().address or local_address
    rows = [[say(f"online.column_{column}", language) for column in _COLUMNS]]
    for paper in record.papers:
        if (link := links.get(paper.id)) and not link.revoked:
            student, state = paper.student, states[paper.id]
            deadline = show_time(state.deadline, state.terms.zone, language) if state.deadline else ""
            rows.append([student.id, student.name, _email(student), address + link.path, deadline, state.team.name])
    workbook = xlsx_bytes([OutputSheet(say("online.links", language), rows, list(_COLUMNS.values()))])
    return {"csv": csv_text(rows).encode(), "xlsx": workbook}


def write_links(inbox: Inbox, record: Record, states: Mapping[str, WorkState]) -> list[Message]:
    """Returns warnings: a table that is open in a spreadsheet must not undo an extension."""
    warnings = []
    for suffix, content in links_files(inbox, record, states).items():
        path = inbox.folder / f"{LINKS}.{suffix}"
        try:
            if not path.is_file() or path.read_bytes() != content:
                write_file(path, content)
        except (InputError, OSError):
            warnings.append(message("online.links_outdated", file=path.name))
    return warnings


def _email(student: Student) -> str:
    """The one that a roster gave last."""
    return next((text for text in (student.id, *reversed(student.aliases)) if "@" in text), "")

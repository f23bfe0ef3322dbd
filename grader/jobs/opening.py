"""Open an exam as a homework, or change how it is open."""

from dataclasses import replace
from pathlib import Path

from grader.exams.record import record_path
from grader.files.atomic import locked
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Terms


def open_homework(folder: Path, until: str | None = None) -> Inbox:
    record_path(folder)
    inbox = Inbox(folder)
    with locked(folder):
        terms = inbox.terms() if inbox.exists else Terms(times.local_zone())
        if until:
            terms = replace(terms, deadline=times.parse_time(until, terms.zone))
        if not inbox.exists:
            inbox.create(terms)
        inbox.set_terms(terms)
        inbox.add_links()
    return inbox

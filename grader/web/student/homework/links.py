"""From a student's link to their homework. Wrong, revoked and unknown links all get the same reply."""

from dataclasses import dataclass
from pathlib import Path

from flask import Flask, abort, current_app, request

from grader.exams.record import Record
from grader.submissions.online import whereabouts
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Link
from grader.web.student.homework.rationing import WrongLinks
from grader.web.student.homework.served import Homeworks, Served, current_record


@dataclass(frozen=True)
class Found:
    folder: Path
    record: Record
    inbox: Inbox
    link: Link


@dataclass(frozen=True)
class _Gate:
    homeworks: Homeworks
    wrong: WrongLinks


def accept_links(site: Flask, homeworks: Homeworks) -> None:
    site.extensions["gate"] = _Gate(homeworks, WrongLinks())


def find(handle: str, secret: str) -> Found:
    """Aborts with 404, or with 429 after many wrong links. A right link always works: a class may share an address."""
    gate: _Gate = current_app.extensions["gate"]
    address, search = request.remote_addr or "", gate.homeworks.by_handle
    is_suspect = gate.wrong.are_too_many(address)
    known = (search.latest or {}).get(handle)
    if known and known.is_settled and (found := _opened_by(known, handle, secret)):
        return found
    served = search.get(at_any_cost=not is_suspect).get(handle)
    found = _opened_by(served, handle, secret) if served else None
    if found is None:
        if is_suspect:
            abort(429)
        gate.wrong.count(address)
        abort(404)
    return found


def _opened_by(served: Served, handle: str, secret: str) -> Found | None:
    for folder in served.folders:
        inbox = Inbox(folder)
        if inbox.exists and (link := inbox.find(secret)) and link.handle == handle:
            if not served.is_settled:
                abort(503)
            whereabouts.note_in_use(folder)
            return Found(folder, current_record(folder), inbox, link)
    return None

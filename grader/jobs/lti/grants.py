"""Which course may link to which homework. Its owner decides, by giving the course's instructor a code.

A homework belongs to one course. Any other course gets a copy with new numbers, and none of the students or dates.
"""

import secrets
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path

from grader.errors import InputError, Place
from grader.exams.record import RECORD
from grader.files.atomic import locked
from grader.jobs.lti.copies import copy_for_new_class, free_name
from grader.jobs.lti.papers import PATIENCE
from grader.lms.lti.claims import Launch
from grader.lms.lti.model import Grant, LmsCourse, Placement
from grader.lms.lti.store import TRIALS, LtiStore
from grader.messages import message
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.setup import enrolled

CODE_DAYS = 14
_CODE_LETTERS = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"


@dataclass(frozen=True)
class _Offer:
    handles: dict[str, str]
    """By the homework's folder."""


def offer(store: LtiStore, folders: Sequence[Path], now: datetime) -> str:
    """A code that serves once, for one course."""
    handles = {folder_name(store, folder): Inbox(folder).handle() for folder in folders}
    code = "".join(secrets.choice(_CODE_LETTERS) for _ in range(12))
    store.keep_ticket(code, _Offer(handles), now, now + timedelta(days=CODE_DAYS))
    return "-".join((code[:4], code[4:8], code[8:]))


def withdraw(store: LtiStore, folder: str) -> None:
    """Its course reaches the homework no more, and gets no more grades. The students' work stays."""
    grants = [grant for grant in store.grants() if grant.folder == folder]
    if not grants:
        raise InputError(message("lti.not_linked"), Place(folder))
    store.withdraw(folder)
    for grant in grants:
        shutil.rmtree(store.workspace / TRIALS / grant.token, ignore_errors=True)


def follow_moves(store: LtiStore, course: LmsCourse, find: Callable[[str], Path | None]) -> None:
    """A homework's folder may be renamed. `find` gives the one that has a handle today."""
    for grant in store.grants(course):
        if not is_live(store, grant) and (found := find(grant.handle)) and _is_there(found, grant.handle):
            store.move(grant.folder, grant.handle, folder_name(store, found))


def folder_name(store: LtiStore, folder: Path) -> str:
    path, root = folder.resolve(), store.workspace.resolve()
    if not path.is_relative_to(root):
        raise InputError(message("lti.outside_workspace", workspace=root), Place(folder))
    return path.relative_to(root).as_posix()


def redeem(store: LtiStore, launch: Launch, code: str, now: datetime) -> bool:
    """Grant the code's homeworks to the launch's course. False for a code that is wrong, used or too old."""
    secret = "".join(filter(str.isalnum, code.upper()))
    with locked(store.folder, PATIENCE):
        if not (found := store.ticket(secret, _Offer, now)):
            return False
        for folder, handle in found.handles.items():
            if not _is_there(store.workspace / folder, handle):
                continue
            holder = next((each for each in store.grants() if each.handle == handle), None)
            if not holder:
                store.add_grant(_grant(launch, folder, handle))
            elif holder.course != launch.course:
                _copy_for(store, launch, replace(holder, folder=folder))
        # Last, so that a copy which fails does not use the code up.
        store.take_ticket(secret, _Offer, now)
    return True


def live_grants(store: LtiStore, launch: Launch) -> list[Grant]:
    return [grant for grant in store.grants(launch.course) if is_live(store, grant)]


def is_live(store: LtiStore, link: Grant | Placement) -> bool:
    """False once the folder is gone, or holds another homework."""
    return _is_there(store.workspace / link.folder, link.handle)


def _is_there(folder: Path, handle: str) -> bool:
    inbox = Inbox(folder)
    if not inbox.exists or not (folder / RECORD).is_file():
        return False
    setup = inbox.setup()
    return setup.handle == handle and setup.code in enrolled(folder).codes


def grant_of(store: LtiStore, launch: Launch) -> Grant | None:
    """What the launch's link opens. Only a grant of its own course can be that, whatever token it carries."""
    own = store.grants(launch.course)
    fits = [grant for grant in own if grant.token == launch.homework]
    placed = store.placement(launch.course, launch.resource_link)
    if placed and placed.token == launch.homework:
        fits = [grant for grant in own if (grant.folder, grant.handle) == (placed.folder, placed.handle)] + fits
    original = _original(store, launch.homework)
    fits += [grant for grant in own if grant.original == original]
    return next((grant for grant in fits if is_live(store, grant)), None)


def follow_course_copy(store: LtiStore, launch: Launch) -> Grant | None:
    """A copy of the link's homework, if this very instructor was given it in another course.

    The token alone is not enough: every student of the old course could have read it.
    """
    original, instructor = _original(store, launch.homework), (launch.course.platform, launch.user.id)
    theirs = [
        grant
        for grant in store.grants()
        if grant.original == original and (grant.course.platform, grant.instructor) == instructor
    ]
    if not (source := next((grant for grant in reversed(theirs) if is_live(store, grant)), None)):
        return None
    with locked(store.folder, PATIENCE):
        return _copy_for(store, launch, source)


def _original(store: LtiStore, token: str) -> str:
    return next((grant.original for grant in store.grants() if grant.token == token), token)


def _grant(launch: Launch, folder: str, handle: str) -> Grant:
    return Grant(secrets.token_hex(8), launch.course, launch.course_title, folder, handle, launch.user.id)


def _copy_for(store: LtiStore, launch: Launch, source: Grant) -> Grant:
    if made := next((grant for grant in live_grants(store, launch) if grant.original == source.original), None):
        return made
    first = next((grant.folder for grant in store.grants() if grant.token == source.original), source.folder)
    name = free_name(store.workspace, "homework" if first == "." else first)
    inbox = copy_for_new_class(store.workspace, store.workspace / source.folder, store.workspace / name)
    grant = replace(_grant(launch, name, inbox.handle()), copy_of=source.original)
    store.add_grant(grant)
    return grant


def needs_dates(store: LtiStore, grant: Grant) -> bool:
    """Nobody answers a copy until it has a deadline of its own."""
    return bool(grant.copy_of) and Inbox(store.workspace / grant.folder).terms().deadline is None

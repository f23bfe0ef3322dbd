"""Give a platform's users their papers in a homework, and draw new ones for those whom it does not know."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from grader.content.spelling import loose_id
from grader.errors import InputError
from grader.exams.exam import Exam
from grader.exams.matching import Known, Replies
from grader.exams.record import RECORD, Record, read_record
from grader.exams.roster import Roster, Student
from grader.files.atomic import locked
from grader.jobs.homework.retakes import ensure_retakes
from grader.jobs.setting.generate import generate
from grader.lms.lti.matching import account_of, newcomer, own_paper
from grader.lms.lti.model import LmsUser, Member, Placement, Platform
from grader.lms.lti.store import LtiStore
from grader.submissions.online.inbox import Inbox

PATIENCE = 20
"""Seconds to wait for a lock, while a student waits for their page."""


def members_for(store: LtiStore, platform: Platform, placement: Placement, users: Sequence[LmsUser]) -> list[Member]:
    """A member for each user, in their order. Pass learners only, and no test student.

    A user keeps the paper that they first got, whatever they later type into their profile.
    """
    members = {member.user: member for member in store.members(placement)}
    if any(user.id not in members for user in users):
        # Two first launches at once must not get one paper, nor one user two.
        with locked(store.folder, PATIENCE):
            members = {member.user: member for member in store.members(placement)}
            unknown = list({user.id: user for user in users if user.id not in members}.values())
            added = _seated(store, platform, placement, unknown, list(members.values()))
            store.add_members(placement, added)
        members |= {member.user: member for member in added}
    return [members[user.id] for user in users]


def _seated(
    store: LtiStore, platform: Platform, placement: Placement, users: Sequence[LmsUser], earlier: Sequence[Member]
) -> list[Member]:
    folder = store.workspace / placement.folder
    record = read_record(folder)
    # A sheet's number is nobody's student number.
    known = Known(replace(record, papers=(), withdrawn=()) if record.numbered else record)
    held = {member.paper for member in earlier} | {paper.id for each in earlier if (paper := each.paper_in(record))}
    # Reading the other homeworks is slow, and most classes never need it.
    settled = cache(partial(_settled_elsewhere, store, placement))
    members: list[Member] = []
    newcomers: dict[str, Student] = {}
    taken: set[str] = set()
    for user in users:
        account = account_of(platform, user)
        paper = own_paper(known, user, [account]) or own_paper(known, user, settled().get(user.id, ()))
        if paper and (paper.id not in held or account in paper.student.identifiers):
            held.add(paper.id)
            members.append(Member(user.id, paper.id))
        else:
            newcomers[user.id] = student = newcomer(known, user, account, taken)
            taken.update(map(loose_id, student.identifiers))
    papers = add_papers(folder, record, list(newcomers.values()))
    return [*members, *(Member(user, paper) for user, paper in zip(newcomers, papers, strict=True))]


def _settled_elsewhere(store: LtiStore, placement: Placement) -> dict[str, list[str]]:
    """The student ids that the instructor gave to users in the course's other homeworks, by a merge or a correction."""
    ids: dict[str, list[str]] = {}
    others = {each.folder: each for each in store.placements() if each.course == placement.course}
    for name in others.keys() - {placement.folder}:
        try:
            record = read_record(store.workspace / name)
        except InputError:
            continue
        withdrawn = {paper.student.id for paper in record.withdrawn}
        for member in store.members(others[name]):
            if paper := member.paper_in(record):
                student = paper.student
                corrected = [student.id] if student.id != member.paper else []
                ids.setdefault(member.user, []).extend([*corrected, *withdrawn.intersection(student.aliases)])
    return ids


def add_papers(folder: Path, record: Record, students: Sequence[Student]) -> list[str]:
    """The ids of their new papers. No sheets are printed; the next `generate` prints those that are missing."""
    if not students:
        return []
    # `generate` does not wait for another run to end.
    with locked(folder, PATIENCE):
        pass
    roster = len(record.papers) + len(students) if record.numbered else Roster(tuple(students))
    replies = Replies(new=[student.id for student in students])
    papers = generate(_continuing(record, folder), roster, folder, "none", workers=1, replies=replies).record.papers
    if record.numbered:
        return [paper.id for paper in papers[-len(students) :]]
    by_student = {paper.student.id: paper.id for paper in papers}
    return [by_student[student.id] for student in students]


def _continuing(record: Record, folder: Path) -> Exam:
    """An instalment takes a late student's numbers from the earlier folder, while that is there."""
    earlier = {key: (folder / source.folder).resolve() for key, source in record.sources.items()}
    items = {
        key: replace(item, same_as=earlier[key]) if key in earlier and (earlier[key] / RECORD).is_file() else item
        for key, item in record.exam.items.items()
    }
    return replace(record.exam, items=items)


def link_path(folder: Path, paper: str) -> str | None:
    """None if the instructor revoked this student's link."""
    inbox = Inbox(folder)
    if paper not in inbox.links():
        complete_links(inbox)
    link = inbox.links().get(paper)
    return link.path if link and not link.revoked else None


def complete_links(inbox: Inbox) -> None:
    """The numbers of later attempts come first, so that no attempt can start without them."""
    if (terms := inbox.terms()).new_numbers:
        ensure_retakes(inbox.folder, terms.attempts)
    inbox.add_links()

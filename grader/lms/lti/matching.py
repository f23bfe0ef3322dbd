"""Whose paper a platform's user has. A wrong match would show them another student's work, so doubt means none."""

import hashlib
from collections.abc import Collection

from grader.content.spelling import loose_id
from grader.exams.matching import Known
from grader.exams.names import may_be_same
from grader.exams.paper import Paper
from grader.exams.roster import CANVAS_ALIAS, Student
from grader.files import limits
from grader.lms.lti.model import LmsUser, Platform


def account_of(platform: Platform, user: LmsUser) -> str:
    """An id for a student of whom nothing else is known. It is the same in every homework."""
    digest = hashlib.sha256(f"{platform.issuer}\n{user.id}".encode(errors="replace")).hexdigest()
    return f"lti-{digest[:12]}"


def own_paper(known: Known, user: LmsUser, accounts: Collection[str]) -> Paper | None:
    """`accounts` are ids that are surely theirs. The paper may be a withdrawn one."""
    by_account = _only([paper for text in accounts for paper in known.holders(text) if _has(paper, text)])
    if by_account:
        return by_account
    by_number = known.holders(user.number) if user.number else []
    by_email = known.holders(user.email) if user.email else []
    by_canvas = known.holders(CANVAS_ALIAS + user.canvas_id) if user.canvas_id else []
    # An address that several students share says nothing.
    paper = _only([*by_number, *by_canvas, *(by_email if len(by_email) == 1 else ())])
    if not paper:
        return None
    if _has(paper, CANVAS_ALIAS + user.canvas_id) or (len(by_email) == 1 and _has(paper, user.email)):
        return paper
    # In some LMSs people type their own number, and anybody can get an address that begins with one.
    student = paper.student
    if user.name and student.name:
        return paper if may_be_same(student.name, user.name) else None
    return paper if by_number else None


def newcomer(known: Known, user: LmsUser, account: str, taken: Collection[str]) -> Student:
    """With only those ids that nobody else has. `taken` are those of the other newcomers, as `loose_id` gives them."""
    texts = (user.number, user.email, CANVAS_ALIAS + user.canvas_id if user.canvas_id else "")
    fit = [text for text in texts if text and len(text) <= limits.ID_CHARACTERS and text.isprintable()]
    free = [text for text in fit if not known.holders(text) and loose_id(text) not in taken]
    identifier = next((text for text in (user.number, user.email) if text in free), account)
    name = "".join(filter(str.isprintable, user.name))[: limits.NAME_CHARACTERS]
    return Student(identifier, name).known_also_as([*free, account])


def _has(paper: Paper, text: str) -> bool:
    return text.casefold() in (each.casefold() for each in paper.student.identifiers)


def _only(papers: list[Paper]) -> Paper | None:
    return papers[0] if len({paper.id for paper in papers}) == 1 else None

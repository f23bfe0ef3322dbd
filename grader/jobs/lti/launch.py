"""Where a checked launch leads: a learner to their own link, and anybody who only tries a homework to a spare copy."""

import secrets
import shutil
from dataclasses import replace

from grader.exams.record import read_outline, read_record
from grader.exams.roster import Student
from grader.files.atomic import locked
from grader.jobs.lti.copies import copy_homework
from grader.jobs.lti.grants import grant_of, needs_dates
from grader.jobs.lti.papers import PATIENCE, add_papers, complete_links, link_path, members_for
from grader.lms.lti.claims import Launch, LaunchRefused
from grader.lms.lti.matching import account_of
from grader.lms.lti.model import Grant, Platform
from grader.lms.lti.store import TRIALS, LtiStore
from grader.messages import message
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.setup import enrolled


def learner_path(store: LtiStore, platform: Platform, launch: Launch) -> str:
    if not launch.is_learner and not launch.user.is_test:
        raise LaunchRefused(message("lti.no_role"))
    grant = grant_of(store, launch)
    if not grant or needs_dates(store, grant):
        raise LaunchRefused(message("lti.not_ready"))
    placement = store.place(launch.placement(grant))
    # Moodle calls a teacher who has switched role a learner, and nothing else.
    if launch.user.is_test or launch.user.id == grant.instructor:
        return trial_path(store, grant, Student(account_of(platform, launch.user), launch.user.name[:60]))
    (member,) = members_for(store, platform, placement, [launch.user])
    folder = store.workspace / grant.folder
    path = link_path(folder, member.paper) if member.paper in enrolled(folder).durations else None
    if not path and (paper := member.paper_in(read_record(folder))):
        path = link_path(folder, paper.id)
    if not path:
        raise LaunchRefused(message("lti.shut_out"))
    return path


def trial_path(store: LtiStore, grant: Grant, student: Student | None = None) -> str:
    """A link into a copy that nothing grades, counts or sends. Without a `student`, it is to a fresh paper."""
    source = store.workspace / grant.folder
    student = student or Student(f"test-{secrets.token_hex(3)}")
    folder = store.workspace / TRIALS / grant.token / str(read_outline(source).regrades)
    terms, inbox = replace(Inbox(source).terms(), opens=None), Inbox(folder)
    with locked(store.folder, PATIENCE):
        if not inbox.exists:
            shutil.rmtree(folder, ignore_errors=True)
            copy_homework(source, folder, terms)
        inbox.set_terms(terms)
        record = read_record(folder)
        if student.id not in record.papers_by_id:
            add_papers(folder, record, [student])
        complete_links(inbox)
    return inbox.links()[student.id].path

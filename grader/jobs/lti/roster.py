"""Fetch a course's students from its platform. New ones get a paper and a link; nobody is removed or renamed."""

from collections.abc import Iterator, Sequence
from contextlib import closing

from grader.errors import InputError
from grader.exams.names import may_be_same
from grader.exams.paper import Paper
from grader.exams.record import read_record
from grader.jobs.homework.opening import open_homework
from grader.jobs.lti.papers import members_for
from grader.jobs.lti.scores import linked_inbox
from grader.jobs.setting.students import ChangeReport
from grader.lms.lti import require_library
from grader.lms.lti.model import Placement
from grader.lms.lti.store import LtiStore
from grader.messages import Message, listing, message


def fetch_roster(store: LtiStore, placement: Placement) -> ChangeReport:
    """Each student gets the paper that their own launch would give them."""
    require_library()
    from grader.lms.lti.services import CourseServices, ServiceError

    folder = linked_inbox(store, placement).folder
    if not placement.roster_url or not (platform := store.platform(placement.platform)):
        raise InputError(message("lti_scores.no_roster"))
    try:
        with closing(CourseServices(store, platform, placement)) as services:
            people = services.people()
    except ServiceError as error:
        raise InputError(message("lti_scores.not_fetched", cause=error.fault.cause)) from None
    # With nothing to match them by, the whole class would get a second paper.
    seen = {member.user for member in store.members(placement)}
    users = [user for user in people.learners if user.number or user.email or user.id in seen]
    before = read_record(folder).papers_by_id
    members = members_for(store, platform, placement, users)
    open_homework(folder)

    record = read_record(folder)
    listed = {paper.id for member in members if (paper := member.paper_in(record))}
    new = [paper for paper in record.papers if paper.id not in before]
    notes = [message("lti_scores.fetched", count=len(people.learners), new=len(new), others=people.others)]
    if new:
        notes.append(message("lti_scores.added", students=_named(new)))
    if absent := [paper for paper in record.papers if paper.id not in listed]:
        notes.append(message("lti_scores.not_listed", count=len(absent), students=_named(absent)))
    warnings = list(_namesakes(new, absent))
    if anonymous := len(people.learners) - len(users):
        warnings.append(message("lti_scores.anonymous", count=anonymous))
    gone = {member.paper for member in members if not member.paper_in(record)}
    if removed := [paper for paper in record.withdrawn if paper.id in gone]:
        warnings.append(message("lti_scores.stay_removed", students=_named(removed)))
    return ChangeReport(tuple(notes), tuple(warnings))


def _namesakes(new: Sequence[Paper], absent: Sequence[Paper]) -> Iterator[Message]:
    others = [paper.student for paper in absent if paper.student.name]
    for student in (paper.student for paper in new if paper.student.name):
        if namesake := next((other for other in others if may_be_same(other.name, student.name)), None):
            yield message("lti_scores.namesake", new=student.id_and_name, old=namesake.id_and_name)


def _named(papers: Sequence[Paper]) -> str:
    return listing([paper.student.id_and_name for paper in papers], separator="; ")

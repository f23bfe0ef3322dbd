"""What the instructor's decisions leave of the review list, and whom each entry may concern."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from grader.messages import message
from grader.submissions.identity.accounts import find_account
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.merging import Assignment
from grader.submissions.identity.owners import named_students, person
from grader.submissions.model import Review, Submission

Decisions = Mapping[str, str | None]
_PART = re.compile(r"/|, ")


def decisions_by_file(decisions: Decisions, files: Collection[str]) -> tuple[Decisions, list[str]]:
    """A decision about a table, a zip or a folder holds for all that is in it. Also gives those that name nothing."""
    found, used = {}, set()
    for file in files if decisions else ():
        holders = [file[: part.start()] for part in _PART.finditer(file)]
        if names := [name for name in (*holders, file) if name in decisions]:
            found[file] = decisions[names[-1]]
            used.update(names)
    return found, [name for name in decisions if name not in used]


def as_submission(unread: Review) -> Submission:
    """All that is known of a file that could not be read."""
    account, path = find_account(unread.file)
    return Submission(unread.file, student="".join(unread.students), path=path, account=account)


def with_students(
    review: Iterable[Review], submissions: Iterable[Submission], assignment: Assignment, directory: Directory
) -> Iterator[Review]:
    """Each entry with the students whose file it may be, where it does not know its student yet."""
    by_file = {submission.file: submission for submission in submissions}
    of_person = {person(work.account): name for name, work in assignment.works.items() if work.account}
    of_person.pop(None, None)
    for item in review:
        if item.students:
            yield item
        else:
            submission = by_file[item.file]
            students = {*named_students(submission, directory), of_person.get(person(submission.account), "")} - {""}
            yield replace(item, students=tuple(sorted(students)))


def still_unread(
    unread: Iterable[Review], decisions: Decisions, directory: Directory, answered: Collection[str], numbered: bool
) -> Iterator[Review]:
    """Giving a photo to a student settles it only once their answers are known some other way."""
    for item in unread:
        if not (decision := decisions.get(item.file)):
            continue
        students = directory.by_id(decision) or directory.by_id(decision.partition(",")[0])
        if len(students) != 1 and not numbered:
            yield Review(item.file, message("submissions.settled_unknown", id=decision))
        elif (student := min(students, default=decision)) not in answered:
            yield Review(item.file, message("submissions.settled_unread", id=student, cause=item.reason), (student,))

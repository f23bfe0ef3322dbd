"""Sort the submissions that stand by student, and send every doubtful one to review."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from grader.content.labels import Lettering
from grader.content.spelling import loose_id
from grader.exams.assembled import sources
from grader.exams.roster import Student
from grader.messages import Message, listing, message
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.merging import Claim, StudentWork, merged
from grader.submissions.identity.owners import Owner, named_students, own_owners, person, roster_owners
from grader.submissions.model import Account, Review, ReviewKind, Submission

_VARIANT = re.compile(r"(?:[^\W\d]+\W*)?0*(\d+)(?:[.,]0|η|st|nd|rd|th)?")
# The instructor may also say which paper a file answers: "1001, variant 3".
_WITH_PAPER = re.compile(r"(.+?),\s*(?:variant|group|paper|παραλλαγή|ομάδα|φύλλο)\s*(\S.*)", re.IGNORECASE)
# And which page a scan is: "1001, page 2", "1001, working".
_WITH_PAGE = re.compile(r"(.+?),\s*(?:(?:page|σελίδα)\s*(\d{1,3})|working|πρόχειρο)", re.IGNORECASE)


class FileDecision(NamedTuple):
    owner: str | None
    """None to ignore the file."""
    decided_at: int = 0
    """The last delivery that the instructor had seen."""


@dataclass(frozen=True)
class Sitting:
    """Who sat which exam. With `numbered`, `students` are the sheets, and the real students are those who submit."""

    students: Sequence[Student]
    codes: tuple[str, ...]
    numbered: bool = False
    removed: Sequence[Student] = ()
    team_of: Callable[[Account], Sequence[Student]] = lambda account: ()
    """The members of the group that an account stands for. The first one's paper is the group's."""
    lettering: Lettering = "latin"


@dataclass(frozen=True)
class Sorted:
    """`works` is keyed by student id, and holds only those who have something that counts."""

    works: Mapping[str, StudentWork]
    review: tuple[Review, ...]
    notices: tuple[Message, ...] = ()
    attempts: Mapping[str, tuple[StudentWork, ...]] = field(default_factory=dict)
    """Of those whose work is online, the oldest first. `works` holds the last; only marking tells which counts."""


class SortedPages(NamedTuple):
    """The scanned pages that count, each with its student."""

    claims: Sequence[tuple[Student, Claim]] = ()
    review: Sequence[Review] = ()
    notices: Sequence[Message] = ()


_NO_PAGES = SortedPages()


def owner_and_paper(decision: str) -> tuple[str, str]:
    decision = found[1] if (found := _WITH_PAGE.fullmatch(decision)) else decision
    return (both[1], both[2]) if (both := _WITH_PAPER.fullmatch(decision)) else (decision, "")


def page_in(decision: str) -> int | None:
    """0 for working."""
    return int(found[2] or 0) if (found := _WITH_PAGE.fullmatch(decision)) else None


def with_page(decision: str, page: int | None) -> str:
    if page is None:
        return decision
    return f"{decision}, page {page}" if page else f"{decision}, working"


def with_paper(owner: str, paper: str) -> str:
    """A decision on a file, as overrides.yaml spells it."""
    return f"{owner}, variant {paper}" if paper else owner


def sort_out(
    submissions: Sequence[Submission],
    sitting: Sitting,
    decisions: Mapping[str, FileDecision],
    pages: SortedPages = _NO_PAGES,
) -> Sorted:
    """`decisions` goes by the submissions' names, which are distinct."""
    sorter = _Sorter(sitting, decisions)
    counted = [s for s in submissions if s.file not in decisions or decisions[s.file].owner is not None]
    sorter.claim_pages(pages)
    sorter.claim([submission for submission in counted if not submission.fault])
    works = dict(sorter.works())
    sorter.list_doubtful([submission for submission in counted if submission.fault], works)
    return Sorted(works, tuple(sorted(sorter.review, key=lambda item: item.file)), tuple(pages.notices))


class _Sorter:
    def __init__(self, sitting: Sitting, decisions: Mapping[str, FileDecision]) -> None:
        self.sitting, self.decisions, self.directory = sitting, decisions, Directory(sitting.students)
        self.review: list[Review] = []
        self.students: dict[str, Student] = {}
        self.claims: dict[str, list[Claim]] = defaultdict(list)
        self.ownerless: list[tuple[ReviewKind, Submission, Message]] = []

    def claim(self, submissions: Sequence[Submission]) -> None:
        undecided, codes = [], self.sitting.codes
        for submission in submissions:
            if submission.assembled and not self.sitting.numbered:
                self.ownerless.append(("other-exam", submission, message("quiz.not_exported")))
            elif decision := self.decisions.get(submission.file):
                self._claim_decided(submission, decision)
            elif submission.exam and submission.exam not in codes:
                reason = message("submissions.other_exam", code=submission.exam, own=codes[0])
                self.ownerless.append(("other-exam", submission, reason))
            elif team := self._team(submission):
                self._claim_for_team(Claim(self._with_sheet(submission)), team)
            else:
                undecided.append(submission)
        for submission, owner in zip(undecided, self._owners(undecided), strict=True):
            if isinstance(owner, Student):
                self._add(owner, Claim(self._with_sheet(submission)))
            else:
                self.ownerless.append(("owner", submission, self._of_removed(submission) or owner))

    def claim_pages(self, pages: SortedPages) -> None:
        self.review += pages.review
        for student, claim in pages.claims:
            team = self._team(claim.submission)
            if any(loose_id(member.id) == loose_id(student.id) for member in team):
                for member in team:
                    self._add(member, claim._replace(team=tuple(mate.id for mate in team)))
            else:
                self._add(student, claim)

    def works(self) -> Iterator[tuple[str, StudentWork]]:
        for key, claims in self.claims.items():
            work, review = merged(self.students[key], claims, self.sitting.lettering)
            if work and self.sitting.numbered and (reason := self._no_such_sheet(work, claims)):
                self.review += (Review("variant", file, reason, (work.student.id,)) for file in work.files)
                continue
            self.review += review
            if work:
                yield work.student.id, work

    def list_doubtful(self, unread: Sequence[Submission], works: Mapping[str, StudentWork]) -> None:
        """Each with the students whose it may be."""
        directory = Directory(list(self.students.values())) if self.sitting.numbered else self.directory
        of_person = {person(work.account): name for name, work in works.items() if work.account}
        of_person.pop(None, None)

        def concerned(submission: Submission) -> tuple[str, ...]:
            team = [member.id for member in self._team(submission)]
            named = {*(team or named_students(submission, directory)), of_person.get(person(submission.account), "")}
            return tuple(sorted(named - {""}))

        self.review += (Review(kind, s.file, reason, concerned(s)) for kind, s, reason in self.ownerless)
        for submission in unread:
            assert submission.fault
            if (decision := self.decisions.get(submission.file)) and decision.owner:
                self.review.append(self._given_unread(submission, decision.owner, directory))
                continue
            students = concerned(submission)
            is_alone = not students or not all(name in works or name in self.students for name in students)
            if submission.fault.kind != "empty" or is_alone:
                self.review.append(Review("unread", submission.file, submission.fault.said, students))

    def _given_unread(self, submission: Submission, decision: str, directory: Directory) -> Review:
        """It is settled only once the student's answers are known some other way, which marking tells."""
        assert submission.fault
        name, _ = owner_and_paper(decision)
        students = directory.by_id(name)
        if len(students) != 1 and not self.sitting.numbered:
            return Review("owner", submission.file, message("submissions.settled_unknown", id=decision))
        student = min(students, default=name)
        reason = message("submissions.settled_unread", id=student, cause=submission.fault.said)
        return Review("not-typed-in", submission.file, reason, (student,))

    def _owners(self, submissions: Sequence[Submission]) -> list[Owner]:
        return own_owners(submissions) if self.sitting.numbered else roster_owners(submissions, self.directory)

    def _team(self, submission: Submission) -> Sequence[Student]:
        return self.sitting.team_of(submission.account) if submission.account else ()

    def _add(self, student: Student, claim: Claim) -> None:
        key = loose_id(student.id) if self.sitting.numbered else student.id
        self.students.setdefault(key, student)
        self.claims[key].append(claim)

    def _with_sheet(self, submission: Submission) -> Submission:
        """On a roster, what a file calls its group or variant is no paper."""
        found = _VARIANT.fullmatch(submission.variant)
        variant = (found[1] if found else submission.variant) if self.sitting.numbered else ""
        return submission if variant == submission.variant else replace(submission, variant=variant)

    def _claim_decided(self, submission: Submission, decision: FileDecision) -> None:
        assert decision.owner
        name, paper = owner_and_paper(decision.owner)
        (evident,) = self._owners([submission])
        if self.sitting.numbered:
            student = Student(name, submission.name)
            submission = self._with_sheet(replace(submission, variant=paper or submission.variant))
        else:
            ids = self.directory.by_id(name)
            papers = self.directory.by_id(paper) or Directory(self.sitting.removed).by_id(paper)
            if len(ids) != 1 or (paper and len(papers) != 1):
                reason = message("submissions.settled_unknown", id=paper if len(ids) == 1 else name)
                self.ownerless.append(("owner", submission, reason))
                return
            student = self.directory.students[min(ids)]
            submission = replace(submission, variant=min(papers, default=""))
        is_own = isinstance(evident, Student) and loose_id(evident.id) == loose_id(student.id)
        claim, team = Claim(submission, decision.decided_at, is_own, bool(paper)), self._team(submission)
        if any(member.id == student.id for member in team):
            variant = submission.variant or ("" if self.sitting.numbered else student.id)
            self._claim_for_team(claim._replace(submission=replace(submission, variant=variant), is_own=True), team)
        else:
            self._add(student, claim)

    def _claim_for_team(self, claim: Claim, team: Sequence[Student]) -> None:
        """A group's file counts for every member. On a roster it answers the paper of the member whom it names."""
        submission, members = claim.submission, tuple(member.id for member in team)
        if not self.sitting.numbered and claim.decided_at is None:
            named = named_students(replace(submission, account=None), self.directory)
            if outsiders := sorted(named - set(members)):
                reason = message("submissions.outside_team", ids=listing(outsiders), members=listing(members))
                self.ownerless.append(("owner", submission, reason))
                return
            submission = replace(submission, variant=min(named) if len(named) == 1 else "")
        for member in team:
            self._add(member, claim._replace(submission=submission, team=members))

    def _of_removed(self, submission: Submission) -> Message | None:
        if not self.sitting.removed or named_students(submission, self.directory):
            return None
        named = named_students(submission, Directory(self.sitting.removed))
        return message("submissions.removed_student", ids=listing(sorted(named))) if named else None

    def _no_such_sheet(self, work: StudentWork, claims: Sequence[Claim]) -> Message | None:
        """Only a quiz may take problems from several sheets; a student who types such a variant may not."""
        from_quiz = any(claim.submission.assembled and claim.submission.variant == work.variant for claim in claims)
        sheets = [sheet for sheet, _ in sources(work.variant)] if from_quiz else [work.variant]
        if all(sheet in self.directory.students for sheet in sheets):
            return None
        if not work.variant:
            return message("submissions.no_variant")
        return message("submissions.unknown_variant", variant=work.variant, last=len(self.sitting.students))

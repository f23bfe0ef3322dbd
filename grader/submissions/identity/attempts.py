"""Give each online hand-in to its students, with its lateness. Its link says whose it is, so nothing is guessed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.exams.record import Record
from grader.exams.roster import Student
from grader.messages import LANGUAGES, Message, listing, message, verbatim
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.merging import StudentWork
from grader.submissions.identity.sorting import FileDecision, Sorted, owner_and_paper
from grader.submissions.model import Answers, Online, Review, Submission, same_text
from grader.submissions.online.terms import Extension, Terms, late_days, penalty, widest
from grader.submissions.online.times import show_time


@dataclass(frozen=True)
class KeptTerms:
    """A homework's terms and extensions as the ledger last saw them."""

    terms: Terms = field(default_factory=Terms)
    extensions: Mapping[str, Extension] = field(default_factory=dict)
    """By the paper's id."""


def with_hand_ins(
    of_files: Sorted,
    hand_ins: Sequence[Submission],
    record: Record,
    kept: KeptTerms,
    decisions: Mapping[str, FileDecision],
) -> Sorted:
    """`decisions` are on files and hand-ins alike, by their names."""
    sorter = _HandInSorter(record, kept, decisions)
    for submission in hand_ins:
        if submission.file not in decisions or decisions[submission.file].owner is not None:
            sorter.claim(submission)
    works, attempts = dict(of_files.works), {}
    for student in sorter.claims:
        if own := sorter.attempts(student, works.get(student.id)):
            attempts[student.id], works[student.id] = own, own[-1]
    return replace(of_files, works=works, attempts=attempts, review=(*of_files.review, *sorter.review))


class _HandInSorter:
    def __init__(self, record: Record, kept: KeptTerms, decisions: Mapping[str, FileDecision]) -> None:
        self.record, self.kept, self.decisions = record, kept, decisions
        self.holders = {paper: today.id for paper, today in record.papers_today.items()}
        self.directory = Directory([paper.student for paper in record.papers])
        self.claims: dict[Student, list[tuple[Submission, Online, tuple[str, ...]]]] = defaultdict(list)
        self.review: list[Review] = []

    def claim(self, submission: Submission) -> None:
        online, papers = submission.online, self.record.papers_by_id
        assert online
        held = dict.fromkeys(self.holders[member] for member in online.team if member in self.holders)
        students = [papers[paper].student for paper in held]
        if online.paper not in papers or online.numbers > 1 + len(self.record.retakes.get(online.paper, ())):
            concerned = tuple(student.id for student in students)
            self.review.append(Review("variant", submission.file, message("intake.numbers_lost"), concerned))
            return
        if decision := self.decisions.get(submission.file):
            if not (named := self._named(decision)):
                reason = message("submissions.settled_unknown", id=decision.owner)
                self.review.append(Review("owner", submission.file, reason))
                return
            students = students if named.id in {student.id for student in students} else [named]
        if not students:
            removed = [papers[member].student.id for member in online.team if member in papers]
            reason = message("submissions.removed_student", ids=listing(removed))
            namesakes = tuple(name for name in removed if name in self.directory.students)
            self.review.append(Review("owner", submission.file, reason, namesakes))
        team = tuple(student.id for student in students) if len(students) > 1 else ()
        for student in students:
            self.claims[student].append((submission, online, team))

    def attempts(self, student: Student, filed: StudentWork | None) -> tuple[StudentWork, ...]:
        """The oldest first. There are none if a file counts in their place."""
        claims = sorted(self.claims[student], key=lambda claim: (claim[1].time, claim[1].attempt))
        submissions = [submission for submission, _, _ in claims]
        if filed and not any(_agrees(filed, submission) for submission in submissions):
            if filed.seen:
                self.review += self._set_aside(student, submissions, filed.seen, is_own=filed.is_own)
                return ()
            self.review += _conflict(filed, submissions)
            filed = replace(filed, files=(), pages=())
        chosen = [submission.file for submission in submissions if submission.file in self.decisions]
        eligible = chosen or [submission.file for submission in submissions]
        if chosen:
            others = [submission for submission in submissions if submission.file not in chosen]
            is_own = all(self._is_own(student, online) for s, online, _ in claims if s.file in chosen)
            self.review += self._set_aside(student, others, chosen, is_own=is_own)
        if self.kept.terms.counts == "last":
            eligible = eligible[-1:]
        works = (self._work(student, *claim, may_count=claim[0].file in eligible) for claim in claims)
        return tuple(_with_files(work, filed) if filed else work for work in works)

    def _named(self, decision: FileDecision) -> Student | None:
        name, _ = owner_and_paper(decision.owner or "")
        if len(ids := self.directory.by_id(name)) == 1:
            return self.directory.students[min(ids)]
        return Student(name) if self.record.numbered else None

    def _is_own(self, student: Student, online: Online) -> bool:
        today = self.record.papers_today
        return any(today[member].student.id == student.id for member in online.team if member in today)

    def _set_aside(
        self, student: Student, losers: Sequence[Submission], winners: Sequence[str], *, is_own: bool
    ) -> Iterator[Review]:
        """Nothing where the instructor chose among the student's own, with all of it before them."""
        decided_at = max(self.decisions[name].decided_at for name in winners if name in self.decisions)
        for loser in losers:
            if loser.delivery > decided_at or not is_own:
                reason = message("intake.set_aside", id=student.id, winner=winners[-1])
                yield Review("set-aside", loser.file, reason, (student.id,))

    def _work(
        self, student: Student, submission: Submission, online: Online, team: tuple[str, ...], *, may_count: bool
    ) -> StudentWork:
        # An extension follows a student who was merged, whichever of the two papers it was given for.
        holders = {self.holders.get(member, member) for member in online.team}
        extension = widest(
            [e for paper, e in self.kept.extensions.items() if self.holders.get(paper, paper) in holders]
        )
        terms = self.kept.terms
        return StudentWork(
            student,
            submission.answers,
            {},
            files=(submission.file,),
            notes=(_receipt_note(online, terms),),
            variant=self.record.papers_by_id[online.paper].student.id,
            seen=(submission.file,) if submission.file in self.decisions else (),
            team=team,
            online=online,
            late_days=late_days(terms, extension, online.changed),
            penalty_percent=penalty(terms, extension, online.changed),
            may_count=may_count,
        )


def _agrees(filed: StudentWork, hand_in: Submission) -> bool:
    """Whether the files say nothing that the hand-in does not."""
    if hand_in.online and _is_copied_from(filed, hand_in.online, hand_in.answers):
        return True
    return all(same_text(texts, hand_in.answers.get(label, ())) for label, texts in filed.answers.items())


def _is_copied_from(filed: StudentWork, online: Online, answers: Answers) -> bool:
    """Whether the instructor typed in what a hand-in's photos show. The answers then are that hand-in's."""
    agree = all(same_text(filed.answers[label], answers[label]) for label in filed.answers.keys() & answers.keys())
    return filed.is_typed_in and bool(online.photos) and agree


def _conflict(filed: StudentWork, hand_ins: Sequence[Submission]) -> Iterator[Review]:
    """A file has no time that can be trusted, so only the instructor can tell which counts."""
    student = filed.student.id
    reason = message("intake.online_and_file", id=student, hand_in=hand_ins[-1].file)
    return (Review("online-and-file", file, reason, (student,)) for file in filed.files)


def _with_files(work: StudentWork, filed: StudentWork) -> StudentWork:
    """The files add their working, and the account to which a grade is uploaded."""
    working = tuple(page for page in filed.pages if not page.scan.boxes)
    if work.online and _is_copied_from(filed, work.online, work.answers):
        work = replace(work, answers={**filed.answers, **work.answers})
    return replace(work, files=(*filed.files, *work.files), pages=working, account=filed.account)


def _receipt_note(online: Online, terms: Terms) -> Message:
    time = verbatim(*(show_time(online.time, terms.zone, language) for language in LANGUAGES))
    key = "intake.by_clock" if online.by_clock else "intake.handed_in"
    return message(key, attempt=online.attempt, time=time, receipt=online.receipt)

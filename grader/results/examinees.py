"""Who is marked, against which paper, and under which of the instructor's overrides."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from grader.content.spelling import loose_id
from grader.errors import InputError, suggest
from grader.exams.assembled import assembled
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.files.names import FileNames
from grader.messages import message
from grader.results.overrides import Overrides, StudentOverride, named_keys
from grader.submissions.identity.merging import StudentWork
from grader.submissions.identity.sorting import Sorted


@dataclass(frozen=True)
class Examinee:
    student: Student
    identity: str
    """What the ledger knows them by. It outlives a corrected student number."""
    file_name: str
    paper: Paper
    work: StudentWork | None
    override: StudentOverride
    is_paper_confirmed: bool = False
    """The instructor has said which paper they answered."""
    attempts: tuple["Examinee", ...] = ()
    """The same student with each of their online attempts, the oldest first."""
    is_later_attempt: bool = False
    is_at_work: bool = False
    """As a `Result`'s."""

    @property
    def receipt(self) -> str:
        """Of the online attempt that `work` is; empty for any other work."""
        return self.work.online.receipt if self.work and self.work.online else ""

    def at(self, receipt: str) -> "Examinee | None":
        """With that attempt as their work."""
        found = next((attempt for attempt in self.attempts if attempt.receipt == receipt), None)
        return found and replace(found, attempts=self.attempts)


class Identities:
    """The identity behind each id that a student has had."""

    def __init__(self, record: Record) -> None:
        self._numbered = record.numbered
        # A present id outranks an alias, and a merged student's ids lead to the paper that was kept.
        self.papers: dict[str, Paper] = {}
        for papers in (record.withdrawn, record.papers):
            self.papers |= {alias: paper for paper in papers for alias in paper.student.aliases}
            self.papers |= {paper.student.id: paper for paper in papers}

    def of(self, name: str) -> str | None:
        if self._numbered:
            return loose_id(name)
        return self.papers[name].id if name in self.papers else None


def examinees(
    record: Record,
    sorted_out: Sorted,
    overrides: Overrides,
    hand_marked: Mapping[Student, str],
    at_work: Collection[str] = (),
) -> list[Examinee]:
    """On a numbered exam, the students are those who submitted, and the `hand_marked`, who come with their sheets.

    Whoever has online attempts comes with the last. `at_work` holds papers' ids.
    """
    identities, works = Identities(record), sorted_out.works
    own: dict[str | None, StudentOverride] = {}
    for name, override in overrides.students.items():
        earlier = own.get(identity := identities.of(name))
        own[identity] = earlier.joined(override) if earlier else override
    sheets: dict[str, str] = {}
    if record.numbered:
        names = FileNames()
        people = [(works[name].student, loose_id(name), names.of(name)) for name in sorted(works)]
        submitted = set(map(loose_id, works))
        others = [student for student in hand_marked if loose_id(student.id) not in submitted]
        people += [(student, loose_id(student.id), names.of(student.id)) for student in others]
        sheets = {student.id: hand_marked[student] for student in others}
    else:
        people = [(paper.student, paper.id, paper.file_name) for paper in record.papers]
    # A paper is named by the id that is printed on it, also after its student was merged into another.
    papers = identities.papers | {paper.student.id: paper for paper in (*record.withdrawn, *record.papers)}

    def mates_of(work: StudentWork | None) -> list[StudentOverride]:
        return [own[mate] for mate in map(identities.of, work.team if work else ()) if mate in own]

    found = []
    for student, identity, file_name in people:
        work, override = works.get(student.id), own.get(identity, StudentOverride())
        if online := sorted_out.attempts.get(student.id):
            each = _online_attempts(online, override, list(map(mates_of, online)), record)
            attempts = tuple(
                Examinee(student, identity, file_name, *sat, is_later_attempt=at > 0, is_at_work=identity in at_work)
                for at, sat in enumerate(each)
            )
            found.append(replace(attempts[-1], attempts=attempts))
            continue
        mates = mates_of(work)
        override = replace(
            override, paper=next((o.paper for o in (override, *mates) if o.paper), sheets.get(student.id, ""))
        )
        paper = _paper(student, work, override, papers)
        is_confirmed = bool(override.paper or (work and work.is_variant_decided))
        shared, is_at_work = _shared(override, mates, paper), identity in at_work
        found.append(Examinee(student, identity, file_name, paper, work, shared, is_confirmed, is_at_work=is_at_work))
    return found


def _online_attempts(
    works: Sequence[StudentWork], override: StudentOverride, mates: Sequence[list[StudentOverride]], record: Record
) -> Iterator[tuple[Paper, StudentWork, StudentOverride]]:
    """The page showed the paper, so no decision changes it. A merged student's attempts may be at different papers."""
    papers = [record.paper_for(work.online.paper, work.online.numbers) for work in works if work.online]
    anywhere = {name for paper in papers for name in named_keys(paper)}
    for paper, work, of_mates in zip(papers, works, mates, strict=True):
        elsewhere = anywhere - named_keys(paper).keys()
        fitting, *others = (
            replace(own, answers={name: answer for name, answer in own.answers.items() if name not in elsewhere})
            for own in (override, *of_mates)
        )
        yield paper, work, _shared(fitting, others, paper)


def _paper(student: Student, work: StudentWork | None, override: StudentOverride, papers: Mapping[str, Paper]) -> Paper:
    if override.paper and override.paper not in papers:
        cause = message("grade.override_paper", name=override.paper, remedy=suggest(override.paper, papers))
        raise InputError(cause, override.place)
    name = override.paper or (work and (work.variant or next(iter(work.team), ""))) or student.id
    return papers.get(name) or assembled(name, papers)


def _shared(override: StudentOverride, mates: list[StudentOverride], paper: Paper) -> StudentOverride:
    """What is decided about one member's answer holds for the group, unless a member has a decision of their own."""
    if not mates:
        return override
    answers = {label: own for mate in (*mates, override) for label, own in mate.answers.items() if own.answer == ""}
    answers = {label: own for label, own in answers.items() if label[0].isdigit()}
    for mate in (*mates, override):
        answers |= mate.by_label(paper)
    return replace(override, answers=answers)


def check_names(overrides: Overrides, record: Record, sorted_out: Sorted, decided_before: Collection[str]) -> None:
    """Refuse an override for somebody who was never heard of. One whose files are in review keeps theirs."""
    identities = Identities(record)
    names: Iterable[str] = [paper.student.id for paper in (*record.papers, *record.withdrawn)]
    if record.numbered:
        names = [*sorted_out.works, *chain.from_iterable(item.students for item in sorted_out.review)]
    known = {*map(identities.of, names), *decided_before}
    for name, override in overrides.students.items():
        if identities.of(name) not in known:
            raise InputError(message("grade.override_student", name=name, remedy=suggest(name, names)), override.place)

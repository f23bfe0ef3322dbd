"""From the ledger to each student's work: repeats and replaced forms apart, and the decisions on files applied."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import msgspec

from grader.content.labels import Lettering, label_order, printed_label
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.jobs.grades.hand_ins import kept_terms, standing_hand_ins
from grader.lms.gradebook import Gradebook
from grader.lms.people import identified
from grader.lms.teams import group_named, groups_in, teams
from grader.messages import listing, message
from grader.submissions.identity.attempts import with_hand_ins
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.pages import Printed, sort_pages
from grader.submissions.identity.sorting import FileDecision, Sitting, Sorted, sort_out
from grader.submissions.identity.typed_in import standing_typed
from grader.submissions.identity.versions import Version, called, distinct, give_names, mark_replaced, only_called
from grader.submissions.ledger import Ledger
from grader.submissions.model import Account, Review


class JudgedFiles(msgspec.Struct, frozen=True):
    """What a name in overrides.yaml stood for when the decision was made. A later namesake is not among them."""

    owner: str | None
    ids: tuple[str, ...]
    decided_at: int
    spares_repeats: bool = False
    """The same content counts if it was also received under another name."""


@dataclass(frozen=True)
class Intake:
    versions: Sequence[Version]
    sorted_out: Sorted
    unused: tuple[str, ...]
    """The names in decisions that stand for nothing."""


def versions_in(ledger: Ledger, record: Record, judged: Mapping[str, JudgedFiles]) -> list[Version]:
    """Each with its name and its decision."""
    directory = None if record.numbered else Directory([paper.student for paper in record.papers])
    spare = {id for own in judged.values() if own.spares_repeats and own.owner is None for id in own.ids}
    files = distinct(
        [submission for submission in ledger.received if not (submission.online or submission.typed_in)], directory
    )
    versions = [*files, *standing_typed(ledger.received, record), *standing_hand_ins(ledger)]
    for version in versions if spare else ():
        version.receipts = [receipt for receipt in version.receipts if receipt.id not in spare] or version.receipts
    # The decision on a file outranks that on the zip which holds it.
    by_id = {id: (len(name), own) for name, own in sorted(judged.items(), key=lambda n: len(n[0])) for id in own.ids}
    for version in versions if by_id else ():
        if found := [by_id[receipt.id] for receipt in version.receipts if receipt.id in by_id]:
            _, own = max(found, key=lambda ranked: ranked[0])
            version.decision, version.decided_at = own.owner, own.decided_at
    mark_replaced(files, directory)
    give_names(versions, {name: own.ids for name, own in judged.items()})
    return versions


def judged_files(
    decisions: Mapping[str, str | None], earlier: Mapping[str, JudgedFiles], ledger: Ledger, record: Record
) -> dict[str, JudgedFiles]:
    """A new name stands for what the review list called so, before these decisions."""
    versions = versions_in(ledger, record, earlier) if decisions.keys() - earlier.keys() else []
    judged = {}
    for name, owner in decisions.items():
        if was := earlier.get(name):
            decided_at = was.decided_at if was.owner == owner else ledger.last_delivery
            judged[name] = msgspec.structs.replace(was, owner=owner, decided_at=decided_at)
            continue
        only = only_called(name, versions)
        if receipts := only or [receipt for version in called(name, versions) for receipt in version.receipts]:
            ids = tuple(dict.fromkeys(receipt.id for receipt in receipts))
            judged[name] = JudgedFiles(owner, ids, ledger.last_delivery, spares_repeats=bool(only))
    return judged


def take_in(
    ledger: Ledger,
    record: Record,
    names: Sequence[str],
    judged: Mapping[str, JudgedFiles],
    book: Gradebook | None,
    printed: Printed,
) -> Intake:
    """`names` are those of all the decisions on files."""
    versions, roster = versions_in(ledger, record, judged), [paper.student for paper in record.papers]
    standing = [version for version in versions if not version.replaced_by]
    submissions = [version.submission for version in standing if not version.reading.online]
    if book:
        submissions = identified(submissions, book.people, Directory(() if record.numbered else roster))
    sitting = Sitting(
        roster,
        codes=tuple(filter(None, (record.code, record.former_code))),
        numbered=record.numbered,
        removed=[paper.student for paper in record.withdrawn],
        team_of=_teams(book, record),
        lettering=record.layout.labels,
    )
    decisions = {v.name: FileDecision(v.decision, v.decided_at) for v in standing if v.decision != ""}
    pages = sort_pages([submission for submission in submissions if submission.scan], sitting, printed, decisions)
    sorted_out = sort_out([submission for submission in submissions if not submission.scan], sitting, decisions, pages)
    sorted_out = replace(
        sorted_out, review=(*sorted_out.review, *_changed_forms(standing, sorted_out, sitting.lettering))
    )
    if hand_ins := [version.submission for version in standing if version.reading.online]:
        sorted_out = with_hand_ins(sorted_out, hand_ins, record, kept_terms(ledger), decisions)
    present = {submission.id for submission in ledger.received} if judged else set()
    unused = tuple(name for name in names if name not in judged or present.isdisjoint(judged[name].ids))
    return Intake(versions, sorted_out, unused)


def _teams(book: Gradebook | None, record: Record) -> Callable[[Account], Sequence[Student]]:
    if record.numbered:
        members = {
            group: [Student(next(iter(p.ids), f"{p.name} {p.number}".strip()), p.name) for p in people]
            for group, people in groups_in(book).items()
        }
    else:
        students = {paper.student.id: paper.student for paper in record.papers}
        found = teams(book, list(students.values()))
        members = {group: [students[name] for name in names] for group, names in found.items()}
    return lambda account: members.get(group_named(account, members), ()) if members else ()


def _changed_forms(standing: Sequence[Version], sorted_out: Sorted, lettering: Lettering) -> Iterator[Review]:
    """Where a later version left something out, the earlier answers still count, and the instructor is asked."""
    open_versions = {v.name: v for v in standing if not v.decision and (v.has_left or v.inherited)}
    for student, work in sorted_out.works.items() if open_versions else ():
        for version in filter(None, map(open_versions.get, work.files)):
            if version.has_left:
                key = "submissions.left_table" if version.reading.table else "submissions.signed_anew"
                yield Review("left-table", version.name, message(key, id=student), (student,))
            elif not version.reading.table or _may_be_emptied(version):
                labels = listing(
                    [printed_label(label, lettering) for label in sorted(version.inherited, key=label_order)]
                )
                earlier = ", ".join(dict.fromkeys(old.name for old in version.inherited.values()))
                reason = message("submissions.completed", id=student, labels=labels, earlier=earlier)
                yield Review("completed", version.name, reason, (student,))


def _may_be_emptied(row: Version) -> bool:
    """Two markers' rows that share no answer complete each other beyond doubt."""
    own = row.reading
    return any(label in own.blank and own.answers.keys() & old.reading.answers for label, old in row.inherited.items())

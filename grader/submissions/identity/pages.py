"""Whose each scanned page is: by its code, by the id written on it, by the page before it, or by a decision."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.content.spelling import loose_id
from grader.exams.roster import Student
from grader.messages import Message, listing, message
from grader.submissions.identity.copies import choose, is_rescan, is_same_ink
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.merging import Claim
from grader.submissions.identity.owners import named_students, own_owners, person, roster_owners
from grader.submissions.identity.sorting import FileDecision, Sitting, SortedPages, owner_and_paper, page_in
from grader.submissions.identity.written_ids import ClassList
from grader.submissions.model import Note, Review, ReviewKind, Submission
from grader.submissions.scan import Scan


@dataclass(frozen=True)
class Printed:
    papers: Mapping[str, Student]
    """Whom each paper was made for, by its permanent id; withdrawn ones too."""
    class_list: ClassList
    """Of an exam with numbered sheets."""
    read_as: Callable[[Submission, str, int | None], Submission]
    """Reads a page again, as that page of that paper. The number may be left out if there is only one."""


@dataclass(eq=False)
class _Page:
    submission: Submission
    decision: FileDecision | None
    owner: Student | None = None
    variant: str = ""
    """The paper that the instructor says it answers."""

    @property
    def scan(self) -> Scan:
        assert self.submission.scan
        return self.submission.scan

    @property
    def is_ignored(self) -> bool:
        return self.decision is not None and self.decision.owner is None


def sort_pages(
    submissions: Sequence[Submission], sitting: Sitting, printed: Printed, decisions: Mapping[str, FileDecision]
) -> SortedPages:
    pages = [_Page(submission, decisions.get(submission.file)) for submission in submissions]
    sorter = _PageSorter(sitting, printed)
    for page in pages:
        # The record may have been put back from a copy that is older than the paper.
        if page.scan.paper and page.scan.paper not in printed.papers:
            fault = Note("unreadable", message("scans.unknown_paper"))
            page.submission = page.submission.with_scan(Scan("foreign", page.scan.number, page.scan.kept), fault)
        if page.decision and page.decision.owner:
            sorter.apply(page, page.decision.owner)
    placed = [page for page in pages if page.scan.kind == "placed" and not page.is_ignored]
    for sheet in _grouped(placed, lambda page: page.scan.paper):
        (sorter.own_by_ids if sitting.numbered else sorter.own_by_code)(sheet)
    sorter.one_sheet_each(placed)
    sorter.claim_sheets([page for page in placed if page.owner])
    sorter.claim_working(pages)
    sorter.list_unplaced(pages, placed)
    return SortedPages(sorter.claims, sorter.review, sorter.notices)


def _grouped(pages: Iterable[_Page], key: Callable[[_Page], object]) -> list[list[_Page]]:
    groups: dict[object, list[_Page]] = defaultdict(list)
    for page in pages:
        groups[key(page)].append(page)
    return list(groups.values())


def _owners(pages: Iterable[_Page]) -> list[Student]:
    return list({loose_id(page.owner.id): page.owner for page in pages if page.owner}.values())


class _PageSorter:
    def __init__(self, sitting: Sitting, printed: Printed) -> None:
        self.sitting, self.printed = sitting, printed
        self.directory, self.removed = Directory(sitting.students), Directory(sitting.removed)
        self.paper_ids = {student.id: paper for paper, student in printed.papers.items()}
        self.claims: list[tuple[Student, Claim]] = []
        self.review: list[Review] = []
        self.notices: list[Message] = []

    def apply(self, page: _Page, decision: str) -> None:
        name, variant = owner_and_paper(decision)
        ids, papers = self.directory.by_id(name), self.directory.by_id(variant) or self.removed.by_id(variant)
        is_known = self.sitting.numbered or len(ids) == 1
        if not is_known or (variant and len(papers) != 1):
            self._list("owner", page, message("submissions.settled_unknown", id=variant if is_known else name))
            return
        page.owner = self.printed.class_list.named(name) if self.sitting.numbered else self.directory.students[min(ids)]
        page.variant, number, scan = min(papers, default=""), page_in(decision), page.scan
        # A page of another layout is never read by this one. It can still be marked by hand.
        if number == 0 or scan.kind == "foreign" or (scan.kind == "working" and number is None):
            page.submission = page.submission.with_scan(Scan("working", scan.number, scan.kept))
        elif scan.kind != "placed":
            own = "" if self.sitting.numbered else self.paper_ids[page.owner.id]
            if paper := scan.paper or self.paper_ids.get(page.variant, own):
                page.submission = self.printed.read_as(page.submission, paper, number or scan.page or None)
            else:
                fault = Note("unreadable", message("scans.which_sheet", id=name))
                page.submission = page.submission.with_scan(replace(scan, kind="unplaced"), fault)

    def own_by_code(self, sheet: Sequence[_Page]) -> None:
        """A sheet that the instructor gave to another student goes to them whole, unless there are two of it."""
        given, rest = [page for page in sheet if page.decision], [page for page in sheet if not page.decision]
        named, takers = self.printed.papers[sheet[0].scan.paper], _owners(given)
        is_copied = any(
            page.scan.page == other.scan.page and other.submission.delivery <= page.decision.decided_at
            for page in given
            for other in rest
            if page.decision
        )
        for page in rest:
            account = page.submission.account
            senders = named_students(Submission("", account=account), self.directory) if account else frozenset()
            if len(takers) == 1 and not is_copied:
                page.owner = takers[0]
            elif named.id not in self.directory.students:
                self._list("owner", page, message("scans.withdrawn", id=named.id), self.directory.by_id(named.id))
            elif senders and named.id not in senders and not (account and self.sitting.team_of(account)):
                reason = message("scans.other_sender", id=named.id, ids=listing(sorted(senders)))
                self._list("owner", page, reason, {named.id, *senders})
            else:
                page.owner = named

    def own_by_ids(self, sheet: Sequence[_Page]) -> None:
        """A numbered sheet may have been photocopied for a whole row of students."""
        given = [page for page in sheet if page.decision and page.owner]
        firsts = [page for page in sheet if page.scan.page == 1 and not page.decision]
        for page in firsts:
            page.owner = self._writer(page)
        known = [*given, *(page for page in firsts if page.owner)]
        for page in firsts:
            # What the instructor has read outranks what was read again, and a clear scan settles a doubtful one.
            twins = _owners(other for other in (given if page.owner else known) if _is_twin(other, page))
            page.owner = twins[0] if len(twins) == 1 else page.owner
        if unsure := [page for page in firsts if not page.owner and not _is_unused(page)]:
            for page in unsure:
                self._ask_id(page)
            return
        owners = _owners(sheet)
        for page in (page for page in sheet if page.scan.page > 1 and not page.decision):
            if len(owners) == 1:
                page.owner = owners[0]
            elif owners or not (firsts and _is_unused(page)):
                fields = {"page": page.scan.page, "variant": self.printed.papers[page.scan.paper].id}
                key = "scans.several_first" if owners else "scans.no_first"
                self._list("unplaced-page", page, message(key, **fields), [owner.id for owner in owners])

    def one_sheet_each(self, placed: Sequence[_Page]) -> None:
        owned = [page for page in placed if page.owner and self.sitting.numbered]
        for own in _grouped(owned, lambda page: page.owner and loose_id(page.owner.id)):
            if len(papers := {page.scan.paper for page in own}) == 1:
                continue
            given, student = {page.scan.paper for page in own if page.decision}, _owners(own)[0].id
            variants = listing(sorted(self.printed.papers[paper].id for paper in papers))
            for sheet in _grouped(own, lambda page: page.scan.paper):
                if given != {sheet[0].scan.paper}:
                    reason = message("scans.two_sheets", id=student, variants=variants)
                    self._list("doubtful-id", min(sheet, key=lambda page: page.scan.page), reason, [student])
                    for page in sheet:
                        page.owner = None

    def claim_sheets(self, owned: Sequence[_Page]) -> None:
        doubled: list[str] = []
        for own in _grouped(owned, self._owner_key):
            owner = _owners(own)[0]
            variants = {page.scan.paper: page.variant for page in own if page.variant}
            for copies in _grouped(own, lambda page: (page.scan.paper, page.scan.page)):
                if not copies[0].scan.boxes:
                    # The sheet's own page for working.
                    kept = _without_rescanned(copies, {page.submission.delivery for page in copies})
                    self.claims += ((owner, self._claim(page, variants.get(page.scan.paper, ""))) for page in kept)
                    continue
                claims = [self._claim(page, variants.get(page.scan.paper, "")) for page in copies]
                chosen = choose(owner.id, claims, self.sitting.lettering)
                self.review += chosen.review
                doubled += chosen.doubled
                if chosen.claim:
                    self.claims.append((owner, chosen.claim))
        if doubled:
            self.notices.append(message("scans.doubled", count=len(doubled), files=listing(doubled, 10, "; ")))

    def claim_working(self, pages: Sequence[_Page]) -> None:
        for in_file in _grouped(pages, lambda page: (page.submission.original, page.submission.delivery)):
            self._own_working(sorted(in_file, key=lambda page: page.scan.number), pages)
        working = [page for page in pages if page.scan.kind == "working" and page.owner]
        guessed, deliveries = 0, defaultdict(set)
        for page in (page for page in pages if page.scan.kind == "placed"):
            deliveries[self._owner_key(page)].add(page.submission.delivery)
        for own in _grouped(working, self._owner_key):
            for page in _without_rescanned(own, deliveries[self._owner_key(own[0])]):
                assert page.owner
                said = message("scans.working_taken", file=page.submission.file)
                notes = () if page.decision else (Note("remark", said),)
                submission = replace(page.submission, notes=notes, order=None)
                self.claims.append((page.owner, Claim(submission, is_guessed=not page.decision)))
                guessed += not page.decision
        if guessed:
            self.notices.append(message("scans.working_guessed", count=guessed))

    def list_unplaced(self, pages: Sequence[_Page], placed: Sequence[_Page]) -> None:
        latest = {(page.scan.paper, page.scan.page): page.submission.delivery for page in placed}
        for page in pages:
            fault, scan = page.submission.fault, page.scan
            if not fault or page.is_ignored or (page.decision and not page.owner):
                continue
            named = None if self.sitting.numbered else self.printed.papers.get(scan.paper)
            if named and latest.get((scan.paper, scan.page), 0) > page.submission.delivery:
                continue
            students = [student.id] if (student := page.owner or named) else self._senders(page)
            self._list("other-exam" if scan.kind == "foreign" else "unplaced-page", page, fault.said, students)

    def _own_working(self, in_file: Sequence[_Page], pages: Sequence[_Page]) -> None:
        """It goes with the sheet before it. While that one is in review, so is its working."""
        sheets = [page for page in in_file if page.scan.kind != "working"]
        before = sheets[0] if sheets and all(page.owner for page in sheets) and len(_owners(sheets)) == 1 else None
        for page in in_file:
            if page.scan.kind != "working":
                before = page
            elif not page.decision:
                if before:
                    page.owner = self._owner_of(before, pages)
                elif not sheets:
                    page.owner = self._sender(page, pages)
                if not page.owner and (not before or before.is_ignored or _is_unused(before)):
                    self._list("unplaced-page", page, message("scans.whose_working"), self._senders(page))

    def _owner_of(self, sheet: _Page, pages: Sequence[_Page]) -> Student | None:
        """A page that was ignored or scanned again still tells by its code whose working follows."""
        if sheet.owner or not sheet.scan.paper or (sheet.scan.kind == "placed" and not sheet.is_ignored):
            return sheet.owner
        owners = _owners(page for page in pages if page.scan.paper == sheet.scan.paper)
        return owners[0] if len(owners) == 1 else None

    def _sender(self, page: _Page, pages: Sequence[_Page]) -> Student | None:
        """Of a file with no answer sheet in it."""
        if not self.sitting.numbered:
            (owner,) = roster_owners([page.submission], self.directory)
        elif sender := person(page.submission.account):
            same = _owners(other for other in pages if person(other.submission.account) == sender)
            (owner,) = same[:1] or own_owners([page.submission])
        else:
            return None
        return owner if isinstance(owner, Student) else None

    def _senders(self, page: _Page) -> Iterable[str]:
        return () if self.sitting.numbered else named_students(page.submission, self.directory)

    def _writer(self, page: _Page) -> Student | None:
        box = page.scan.student_id
        if box and (box.text or box.flaw):
            return self.printed.class_list.writer(box).student
        if person(page.submission.account):
            (owner,) = own_owners([page.submission])
            return owner if isinstance(owner, Student) else None
        return None

    def _ask_id(self, page: _Page) -> None:
        box, class_list = page.scan.student_id, self.printed.class_list
        candidates = class_list.writer(box).candidates if box and box.readings else ()
        if not box or not box.text:
            cause = message("scans.no_id")
        elif candidates:
            cause = message("scans.id_may_be", text=box.text, ids=listing(candidates))
        else:
            cause = message("scans.id_not_listed" if class_list.students else "scans.id_unsure", text=box.text)
        reason = message("scans.doubtful_id", variant=self.printed.papers[page.scan.paper].id, cause=cause)
        self.review.append(Review("doubtful-id", page.submission.file, reason, candidates))

    def _claim(self, page: _Page, variant: str) -> Claim:
        made_for = self.printed.papers[page.scan.paper].id
        submission = replace(page.submission, variant=variant or made_for, order=None)
        decided_at = page.decision.decided_at if page.decision else None
        is_own = self.sitting.numbered or (page.owner is not None and page.owner.id == made_for)
        return Claim(submission, decided_at, is_own, is_variant_decided=bool(variant))

    def _owner_key(self, page: _Page) -> str:
        if not page.owner:
            return ""
        return loose_id(page.owner.id) if self.sitting.numbered else page.owner.id

    def _list(self, kind: ReviewKind, page: _Page, reason: Message, students: Iterable[str] = ()) -> None:
        self.review.append(Review(kind, page.submission.file, reason, tuple(sorted(students))))


def _is_twin(one: _Page, other: _Page) -> bool:
    """Whether two first pages are scans of the same paper sheet."""
    earlier, later = sorted((one, other), key=lambda page: page.submission.delivery)
    old, new = earlier.scan, later.scan
    if old.page != new.page or not (old.student_id and new.student_id and old.student_id.text):
        return False
    is_later = later.submission.delivery > earlier.submission.delivery
    is_alike = is_rescan(old, new) if is_later else is_same_ink(old, new)
    # Two students with copies of one sheet may have the same answers, and ids that differ in one digit.
    return is_alike and old.student_id.text == new.student_id.text


def _is_unused(page: _Page) -> bool:
    """A spare sheet, on which nobody wrote."""
    boxes = [*page.scan.boxes.values(), *filter(None, [page.scan.student_id])]
    return page.scan.kind == "placed" and not page.owner and not any(box.text or box.flaw for box in boxes)


def _without_rescanned(working: Sequence[_Page], rescans: Collection[int]) -> list[_Page]:
    """Working cannot be compared, so it is replaced only if the sheet came again with at least as many pages of it."""
    counts = Counter(page.submission.delivery for page in working)
    standing = [
        page
        for page in working
        if page.decision
        or not any(
            later > (own := page.submission.delivery) and own in rescans and counts[later] >= counts[own]
            for later in rescans
        )
    ]
    return list({page.scan.kept: page for page in standing}.values())

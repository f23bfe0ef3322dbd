"""An exam while it is graded: its record, its ledger and the instructor's decisions, held together."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

import msgspec

from grader.errors import InputError, suggest
from grader.exams.paper import Paper
from grader.exams.record import Record, record_path
from grader.files.atomic import locked, remove_partial_files
from grader.files.staging import is_unsettled, settle
from grader.jobs.grades.hand_ins import InboxView, inbox_news
from grader.jobs.grades.intake import Intake, JudgedFiles, judged_files, take_in
from grader.jobs.grades.own_ledger import is_usual, kept_gradebook, kept_roster, open_ledger, save_ledger
from grader.jobs.grades.stored_files import are_overrides_lost, note_overrides, recover_overrides
from grader.jobs.scans.assigned_pages import read_as
from grader.messages import Message, message
from grader.results.attempts import counting
from grader.results.decisions import Decisions, Judged, as_judged, in_force, judged
from grader.results.examinees import Examinee, Identities, check_names, examinees
from grader.results.hand_marks import (
    HandMark,
    StoredMark,
    by_identity,
    check_hand_points,
    counted,
    known_by_marks,
    marked_work,
    standing_marks,
)
from grader.results.model import Marks, Result
from grader.results.overrides import StudentOverride, read_overrides
from grader.results.rubrics import Rubric, has_left_its_files, rubric_today
from grader.results.totals import mark_paper, totalled
from grader.submissions.identity.merging import StudentWork
from grader.submissions.identity.pages import Printed
from grader.submissions.identity.written_ids import ClassList
from grader.submissions.ledger import LEDGER, Ledger
from grader.submissions.pictures import Pictures

_FILES, _STUDENTS, _HAND, _RUBRICS = "judged.files", "judged.students", "hand", "rubrics"
MarkingTask = tuple[Paper, StudentWork | None, Decisions]
ClassMarks = dict[tuple[str, str], tuple[MarkingTask, Marks]]
"""Marks under one record, by identity and receipt, with what they were made from. Only a new task is marked again."""


@contextmanager
def holding(folder: Path, out: Path, patience: float = 2, changes_exam: bool = False) -> Iterator[None]:
    """Take the locks. A page holds them for a moment. A run into another results folder leaves the exam folder free."""
    # Before the lock, which would leave its file in any folder.
    if not is_unsettled(folder):
        record_path(folder)
    with ExitStack() as stack:
        if locks_exam := is_usual(folder, out) or changes_exam or is_unsettled(folder):
            stack.enter_context(locked(folder, patience))
            settle(folder)
        if out.resolve() != folder.resolve() or not locks_exam:
            stack.enter_context(locked(out, patience))
        settle(out)
        remove_partial_files(out)
        yield


class Grading:
    """After changing its overrides or its ledger, call `judge`. `save` writes the ledger."""

    def __init__(self, folder: Path, out: Path, record: Record, fresh: bool = False) -> None:
        self.folder, self.out, self.record = folder, out, record
        self.overrides = read_overrides(folder)
        self.ledger, self._is_migrated = open_ledger(folder, out, record.code, fresh)
        self.warnings: list[Message] = []
        self._is_restarted = fresh or not self.ledger.pages
        self._files = self.ledger.facts(_FILES, JudgedFiles)
        self._students = self.ledger.facts(_STUDENTS, Judged)
        self._hand = self.ledger.facts(_HAND, StoredMark)
        usual_hand: dict[str, StoredMark] = {}
        self._rubrics = self.ledger.facts(_RUBRICS, Rubric)
        # What the usual results know of a decision holds in any other results folder too.
        self._usual: dict[str, Judged] = {}
        if not is_usual(folder, out):
            with suppress(InputError):
                usual = Ledger.open(folder / LEDGER, record.code)
                self._files = usual.facts(_FILES, JudgedFiles) | self._files
                self._usual = usual.facts(_STUDENTS, Judged)
                usual_hand = usual.facts(_HAND, StoredMark)
                self._rubrics |= usual.facts(_RUBRICS, Rubric)
        self._hand_marks = by_identity(usual_hand.values(), record) | by_identity(self._hand.values(), record)
        self._last_order = max((own.order for own in self._hand_marks.values()), default=0)
        self._identities = Identities(record)
        self.inbox: InboxView | None = None
        self.has_news = False
        """Whether the inbox changed the ledger."""
        self.arrived: set[str] = set()
        """The receipts of the hand-ins that the ledger did not have."""
        self._turned_to: set[str] = set()
        self.marked: ClassMarks = {}
        self._tried: dict[str, list[Result]] = {}

    def rekey(self, record: Record) -> None:
        """Go on under the corrected record of a regrade. Call `judge` afterwards."""
        self.record, self.marked = record, {}

    def take_hand_ins(self, inbox: InboxView | None) -> None:
        """Enter what is new in the inbox into the ledger. Call `judge` afterwards."""
        self.inbox = inbox
        if inbox and (news := inbox_news(inbox, self.ledger, self.record)):
            self.judge_what_was_seen()
            news.enter(self.ledger)
            self.has_news, self.arrived = True, {submission.digest for submission in news.hand_ins}

    @cached_property
    def intake(self) -> Intake:
        book = kept_gradebook(self.ledger)
        record, ledger = self.record, self.ledger
        papers = {paper.id: paper.student for paper in (*record.papers, *record.withdrawn)}
        class_list = ClassList(kept_roster(ledger) if record.numbered else ())
        printed = Printed(papers, class_list, partial(read_as, self.folder, record, ledger))
        return take_in(ledger, record, list(self.overrides.files), self._in_use(), book, printed)

    @cached_property
    def examinees(self) -> list[Examinee]:
        """Each with the online attempt that counts, or with one that was turned to."""
        marked, at_work = known_by_marks(self._hand_marks), self.inbox.at_work if self.inbox else ()
        everyone = examinees(self.record, self.intake.sorted_out, self.overrides, marked, at_work)
        self._tried = {}
        return [self._at_attempt(examinee) if len(examinee.attempts) > 1 else examinee for examinee in everyone]

    def tried(self, examinee: Examinee) -> list[Result]:
        """The marks of each of a student's online attempts, without any adjustment of the total."""
        if examinee.identity not in self._tried:
            about = self._students.get(examinee.identity) or self._usual.get(examinee.identity) or Judged()
            exam, results = self.record.exam, []
            for attempt in examinee.attempts:
                own = as_judged(replace(attempt, attempts=examinee.attempts), about)
                decisions = replace(self._with_hand_marks(own, in_force(own, about)), adjust=0)
                whose, task = (own.identity, own.receipt), (own.paper, own.work, decisions)
                known = self.marked.get(whose)
                if not known or known[0] != task:
                    known = self.marked[whose] = task, mark_paper(*task, exam.credit, exam.layout.labels)
                results.append(totalled(own, decisions, known[1], exam.scale))
            self._tried[examinee.identity] = results
        return self._tried[examinee.identity]

    def turn_to(self, receipt: str) -> None:
        """From now on decisions and marks are about that online attempt, which a page showed. Empty for none."""
        if not receipt or receipt in self._turned_to:
            return
        if not any(examinee.at(receipt) for examinee in self.examinees):
            raise InputError(message("web.changed_meanwhile"))
        self._turned_to.add(receipt)
        self.examinees = [examinee.at(receipt) or examinee for examinee in self.examinees]

    def _at_attempt(self, examinee: Examinee) -> Examinee:
        if turned := next(filter(None, map(examinee.at, self._turned_to)), None):
            return turned
        work = counting(self.tried(examinee)).work
        assert work and work.online
        return examinee.at(work.online.receipt) or examinee

    @property
    def pictures(self) -> Pictures:
        return Pictures(self.ledger.zips() if self.ledger.has_scans else {})

    def examinee(self, student: str) -> Examinee:
        by_id = {examinee.student.id: examinee for examinee in self.examinees}
        if student not in by_id:
            raise InputError(message("grade.override_student", name=student, remedy=suggest(student, by_id)))
        return by_id[student]

    def decisions(self, examinee: Examinee) -> Decisions:
        return self._with_hand_marks(examinee, in_force(examinee, self._students.get(examinee.identity) or Judged()))

    def _with_hand_marks(self, examinee: Examinee, decisions: Decisions) -> Decisions:
        if not (stored := self.hand_marks(examinee)):
            return decisions
        problems = {posed.item.key: posed for posed in examinee.paper.problems}
        return replace(
            decisions, hand={key: counted(own, problems[key], self.rubric(key)) for key, own in stored.items()}
        )

    def rubric(self, problem: str) -> Rubric:
        rules, language = self.record.exam.items[problem].rules, self.record.layout.language
        return rubric_today(self._rubrics.get(problem), rules, language)

    def keep_rubric(self, problem: str, rubric: Rubric) -> None:
        self._rubrics[problem] = rubric

    def rubric_warnings(self) -> Iterator[Message]:
        for problem, item in self.record.exam.items.items():
            if problem in self._rubrics and has_left_its_files(self._rubrics[problem], item.rules):
                yield message("rubric.files_changed", problem=problem)

    def hand_marks(self, examinee: Examinee) -> Mapping[str, StoredMark]:
        """By the problem's `Item.key`."""
        mates = map(self._identities.of, examinee.work.team if examinee.work else ())
        return standing_marks(examinee, self._hand_marks, filter(None, mates))

    def has_left_behind(self, examinee: Examinee) -> bool:
        """Whether a decision, or a mark in place of a problem's points, is about a hand-in that does not count."""
        decisions, identity = self.decisions(examinee), examinee.identity
        problems = (posed.item.key for posed in examinee.paper.problems if not posed.by_hand)
        others = (key for key in problems if (identity, key) in self._ever_marked and key not in decisions.hand)
        return bool(decisions.left_behind) or any(others)

    @cached_property
    def _ever_marked(self) -> set[tuple[str, str]]:
        return {(own.identity, own.problem) for own in self._hand_marks.values() if own.mark.is_given}

    def marks_of_other_work(self, examinee: Examinee, problem: str) -> list[StoredMark]:
        """The hand marks that the student's other online hand-ins were given for a problem."""
        own = self.hand_marks(examinee).get(problem)
        marks = (stored for key, stored in self._hand_marks.items() if key[:2] == (examinee.identity, problem))
        return [stored for stored in marks if stored is not own and stored.mark.is_given]

    def give(
        self, examinee: Examinee, problem: str, mark: HandMark, table: str = "", cell: float | str | None = None
    ) -> None:
        """A hand mark, in place of any earlier one. One from a table names the table and what its cell said."""
        identity, student = examinee.identity, examinee.student.id
        posed = next((posed for posed in examinee.paper.problems if posed.item.key == problem), None)
        if posed is None:
            raise InputError(message("hand.not_on_paper", id=student, problem=problem))
        if mark.points is not None:
            check_hand_points(mark.points, posed)
        about = marked_work(examinee, problem)
        if not table and (earlier := self._hand_marks.get((identity, problem, about))):
            cell = earlier.last_cell
        if mark.items and problem not in self._rubrics:
            self.keep_rubric(problem, self.rubric(problem))
        self._last_order += 1
        worths = tuple(key.points for key in posed.keys)
        stored = StoredMark(
            identity, student, problem, mark, self._last_order, posed.by_hand, worths, table, cell, about=about
        )
        if self.record.numbered and not examinee.work:
            stored = msgspec.structs.replace(stored, sat=(examinee.student.name, examinee.paper.student.id))
        self._hand_marks[identity, problem, about] = self._hand[f"{identity} {problem} {about}".rstrip()] = stored

    def judge_what_was_seen(self) -> None:
        """Before new files or keys come in: decisions written since the last run are about what that run showed."""
        if not self.ledger.received or not (self.overrides.files or self.overrides.students):
            return
        self._judge_files()
        # A decision that does not fit yet may be meant for what comes.
        with suppress(InputError):
            for examinee in self.examinees:
                with suppress(InputError):
                    if examinee.work:
                        self._judge_student(examinee)

    def judge(self) -> None:
        """Tie each new decision to what it is about. Raises `InputError` for one that does not fit."""
        self._judge_files()
        if self._is_restarted:
            now = self.ledger.last_delivery
            self._files = {name: msgspec.structs.replace(own, decided_at=now) for name, own in self._files.items()}
        check_names(
            self.overrides,
            self.record,
            self.intake.sorted_out,
            {*self._students, *(identity for identity, _, _ in self._hand_marks)},
        )
        before = dict(self._students)
        if not are_overrides_lost(self.folder, self.overrides, self.ledger):
            identities = Identities(self.record)
            named = {identities.of(name) for name in self.overrides.students}
            named |= {examinee.identity for examinee in self.examinees if examinee.override.answers}
            self._students = {identity: own for identity, own in self._students.items() if identity in named}
            self._files = self._in_use()
        for examinee in self.examinees:
            self._judge_student(examinee)
        if self._students != before and self.intake.sorted_out.attempts:
            # The new decisions may make another attempt the best.
            del self.examinees

    def notice_losses(self) -> None:
        """Warn of decisions that are gone. If the whole file is, write them beside it."""
        if is_usual(self.folder, self.out):
            recover_overrides(self.folder, self.overrides, self.ledger, self.record.layout.language)
            self.warnings += note_overrides(self.overrides, self.ledger)

    def save(self) -> None:
        self.ledger.note(_FILES, self._files)
        self.ledger.note(_STUDENTS, self._students)
        self.ledger.note(_HAND, self._hand)
        self.ledger.note(_RUBRICS, self._rubrics)
        save_ledger(self.ledger, self.out)

    def _in_use(self) -> dict[str, JudgedFiles]:
        return {name: own for name, own in self._files.items() if name in self.overrides.files}

    def _judge_files(self) -> None:
        self._files |= judged_files(self.overrides.files, self._files, self.ledger, self.record)
        vars(self).pop("intake", None)
        vars(self).pop("examinees", None)

    def _judge_student(self, examinee: Examinee) -> None:
        identity, own = examinee.identity, examinee.override
        if own != StudentOverride():
            earlier = [known[identity] for known in (self._usual, self._students) if identity in known]
            # Release 1.0 took an unreadable `answer`, so one that it left goes to review and is not refused.
            self._students[identity] = judged(
                examinee, earlier, self.record.layout.labels, check_answers=not self._is_migrated
            )

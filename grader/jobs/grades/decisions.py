"""Decisions made on the pages. Each is checked on its own, and those that fit go into overrides.yaml."""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from grader.content.labels import Lettering
from grader.errors import InputError, Place, suggest
from grader.exams.record import RECORD
from grader.files.atomic import Busy, write_file
from grader.jobs.grades.current import grading_now
from grader.jobs.grades.grading import Grading, holding
from grader.jobs.grades.hand_ins import as_text
from grader.jobs.grades.marking import mark_one
from grader.jobs.grades.own_ledger import RESULTS, RESULTS_JSON
from grader.jobs.grades.publishing import FEEDBACK
from grader.messages import listing, message
from grader.results.decisions import answer_token, check_answer, check_points, stray_answers, strays_token, total_token
from grader.results.examinees import Examinee, Identities
from grader.results.overrides import OVERRIDES, AnswerOverride, StudentOverride, as_data, named_keys, write_overrides
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.sorting import owner_and_paper, with_page, with_paper
from grader.submissions.identity.versions import Version, called

PAGE_CHANGES = Path(RESULTS, ".hand-marked")
"""An empty file, whose time is that of the last mark given on a page, or of the last hand-in that a page took."""
_PATIENCE = 10
"""Seconds to wait for another decision, or a short run, to give up the lock."""
_Name = TypeVar("_Name", bound=Hashable)


@dataclass(frozen=True)
class OnFile:
    file: str
    owner: str | None
    """None to ignore it; empty to take the decision back."""
    paper: str = ""
    shown: str = ""
    """The id of the submission that the page showed under this name."""
    page: int | None = None
    """For a scanned page: which of the owner's answer sheet it is, from 1, or 0 for working."""


@dataclass(frozen=True)
class OnAnswer:
    """An empty override takes the decision back. Its `seen` is the token of what the page showed, if known."""

    student: str
    label: str
    override: AnswerOverride
    receipt: str = ""
    """Of the online attempt that the page showed, if known."""


@dataclass(frozen=True)
class OnStudent:
    """What is None stays as it is."""

    student: str
    adjust: float | None = None
    comment: str | None = None
    paper: str | None = None
    accept: float | None = None
    missing_page: int | None = None
    """A page of the answer sheet that was not handed in."""


@dataclass(frozen=True)
class OnBox:
    """What the instructor reads in a scanned box. The answer's points and comment stay as they are."""

    student: str
    label: str
    text: str | None = None
    """None to confirm the best reading, and empty for a blank."""
    seen: str = ""
    """The `answer_token` of what the page showed, if known."""


@dataclass(frozen=True)
class OnStrays:
    """Answers under labels that the student's sheet does not have."""

    student: str
    moves: Mapping[str, str]
    """From each such label to the one that was meant; empty to ignore its answer."""
    seen: str = ""
    """The `strays_token` of what the page showed, if known."""


Decision = OnFile | OnAnswer | OnStudent | OnBox | OnStrays


@contextmanager
def deciding(folder: Path) -> Iterator[Grading]:
    """Holds the folder, and saves the ledger at the end."""
    with holding(folder, folder / RESULTS, _PATIENCE):
        grading = grading_now(folder)
        grading.notice_losses()
        yield grading
        _save(grading)


def decide(folder: Path, decisions: Mapping[_Name, Decision]) -> dict[_Name, InputError]:
    """Returns why each of the others was not kept. Nobody is marked."""
    with deciding(folder) as grading:
        return decide_in(grading, decisions)


def decide_in(grading: Grading, decisions: Mapping[_Name, Decision]) -> dict[_Name, InputError]:
    """As `decide`, inside `deciding`."""
    faults = {}
    before = grading.overrides
    # Answers come first, while they still are what the page showed.
    for on_files in (False, True):
        unchanged = grading.overrides
        for name, decision in decisions.items():
            try:
                if isinstance(decision, OnFile) == on_files:
                    _apply(decision, grading)
            except InputError as fault:
                faults[name] = InputError(fault.cause)
        if grading.overrides != unchanged:
            grading.judge()
    if grading.overrides != before:
        write_overrides(as_data(grading.overrides), grading.folder / OVERRIDES, grading.record.layout.language)
        grading.notice_losses()
    return faults


def opened(folder: Path) -> Grading:
    """Decisions typed into overrides.yaml are tied to what they are about, unless a run is at work in the folder."""
    with ExitStack() as stack:
        is_held = False
        if (folder / RESULTS).is_dir():
            with suppress(Busy):
                stack.enter_context(holding(folder, folder / RESULTS, patience=0))
                is_held = True
        grading = grading_now(folder)
        if is_held:
            grading.notice_losses()
            _save(grading)
    return grading


def _save(grading: Grading) -> None:
    grading.save()
    if grading.has_news:
        note_page_change(grading.folder)


def note_page_change(folder: Path) -> None:
    """So that `is_behind` knows of a change that is in the ledger alone."""
    write_file(folder / PAGE_CHANGES, b"")


def version_called(grading: Grading, file: str) -> Version:
    if version := next(called(file, grading.intake.versions), None):
        return version
    raise InputError(message("web.not_here"), Place(file))


def original(grading: Grading, file: str) -> tuple[str, bytes]:
    """The name and content of a file on the review list, or of the table that holds it."""
    version = version_called(grading, file)
    if version.reading.online or version.reading.typed_in:
        return f"{file.rpartition('/')[2]}.txt", as_text(version.reading)
    for receipt in (version.reading, *version.receipts):
        if (content := grading.ledger.original(receipt.original)) is not None:
            return (receipt.part_of or receipt.file).rpartition("/")[2], content
    raise InputError(message("web.not_here"), Place(file))


def is_behind(folder: Path) -> bool:
    """Whether the results' files were written before the latest decision, key or hand-in."""
    written = folder / RESULTS / RESULTS_JSON
    sources = (folder / RECORD, folder / OVERRIDES, folder / PAGE_CHANGES)
    changed = [path.stat().st_mtime_ns for path in sources if path.exists()]
    return written.exists() and max(changed) > written.stat().st_mtime_ns


def renew_feedback(folder: Path, file_name: str) -> None:
    """One student's, so that it never contradicts their page."""
    from grader.jobs.grades.feedback import write_some

    with holding(folder, folder / RESULTS, _PATIENCE):
        grading = grading_now(folder)
        own = [mark_one(grading, examinee) for examinee in grading.examinees if examinee.file_name == file_name]
        write_some(grading.record, grading.pictures, folder / RESULTS / FEEDBACK, own)


def _apply(decision: Decision, grading: Grading) -> None:
    overrides = grading.overrides
    if isinstance(decision, OnFile):
        given_up = {decision.file, *_chosen_before(decision, grading)}
        files = {name: owner for name, owner in overrides.files.items() if name not in given_up}
        if decision.owner != "":
            files[decision.file] = _checked_owner(decision, grading)
        grading.overrides = replace(overrides, files=files, is_written=True)
        return
    if isinstance(decision, OnAnswer):
        grading.turn_to(decision.receipt)
    examinee, identities = grading.examinee(decision.student), Identities(grading.record)
    # What was decided under a student's earlier ids moves under the present one.
    own, others = StudentOverride(), {}
    for name, override in overrides.students.items():
        if identities.of(name) == examinee.identity:
            own = own.joined(override)
        else:
            others[name] = override
    if isinstance(decision, OnBox):
        decision = _confirming(decision, own, examinee)
    if isinstance(decision, OnAnswer):
        own = _with_answer(own, decision, examinee, grading.record.layout.labels)
    elif isinstance(decision, OnStrays):
        own = _with_strays(own, decision, examinee, grading.record.layout.labels)
    else:
        own = _with_whole(own, decision, examinee, identities)
    students = others if own == StudentOverride() else others | {decision.student: own}
    grading.overrides = replace(overrides, students=students, is_written=True)


def _chosen_before(decision: OnFile, grading: Grading) -> list[str]:
    """To choose one of a student's online attempts takes back the choice of another."""
    works = grading.intake.sorted_out.attempts.get(decision.owner or "", ())
    is_theirs = any(work.files[-1] == decision.file for work in works)
    return [name for work in works if is_theirs for name in work.seen]


def _checked_owner(decision: OnFile, grading: Grading) -> str | None:
    version, record = version_called(grading, decision.file), grading.record
    if decision.shown and all(receipt.id != decision.shown for receipt in version.receipts):
        raise InputError(message("web.changed_meanwhile"))
    if decision.owner is None:
        return None
    students = [paper.student for paper in record.papers]
    owner = decision.owner if record.numbered else _one_student(decision.owner, Directory(students))
    _check_paper(decision.paper, Identities(record))
    return with_page(with_paper(owner, decision.paper), decision.page)


def _one_student(typed: str, directory: Directory) -> str:
    """An id stays as it is typed. A whole name that only one student has becomes their id."""
    if len(directory.by_id(owner_and_paper(typed)[0])) == 1:
        return typed
    named = sorted(directory.by_name(typed))
    if len(named) > 1:
        students = listing([directory.students[student].id_and_name for student in named])
        raise InputError(message("grade.namesakes", name=typed, students=students))
    if not named:
        raise InputError(message("grade.override_student", name=typed, remedy=suggest(typed, directory.students)))
    return named[0]


def _check_paper(name: str, identities: Identities) -> None:
    if name and name not in identities.papers:
        raise InputError(message("grade.override_paper", name=name, remedy=suggest(name, identities.papers)))


def _confirming(decision: OnBox, own: StudentOverride, examinee: Examinee) -> OnAnswer:
    read = " ".join(examinee.work.answers.get(decision.label, ())) if examinee.work else ""
    earlier = own.by_label(examinee.paper).get(decision.label, AnswerOverride())
    new = replace(earlier, answer=read if decision.text is None else decision.text.strip(), seen=decision.seen)
    return OnAnswer(decision.student, decision.label, new)


def _with_answer(own: StudentOverride, decision: OnAnswer, examinee: Examinee, lettering: Lettering) -> StudentOverride:
    names = {key.label: name for name, key in named_keys(examinee.paper).items()}
    if decision.label not in names:
        raise InputError(message("grade.override_answer", name=decision.label, remedy=suggest(decision.label, names)))
    posed, key = next((p, key) for p in examinee.paper.problems for key in p.keys if key.label == decision.label)
    new, token = decision.override, answer_token(examinee, key)
    if new.seen not in ("", token):
        raise InputError(message("web.changed_meanwhile"))
    check_points(new, key)
    check_answer(new, posed, key, lettering)
    answers = {names.get(name, name): override for name, override in own.answers.items()}
    answers.pop(names[key.label], None)
    if replace(new, seen="") != AnswerOverride():
        answers[names[key.label]] = replace(new, seen=token)
    return replace(own, answers=answers)


def _with_strays(own: StudentOverride, decision: OnStrays, examinee: Examinee, lettering: Lettering) -> StudentOverride:
    strays, targets = stray_answers(examinee), [target for target in decision.moves.values() if target]
    if decision.seen not in ("", strays_token(examinee)) or decision.moves.keys() - strays.keys():
        raise InputError(message("web.changed_meanwhile"))
    if len(set(targets)) < len(targets):
        raise InputError(message("web.one_choice"))
    for label, target in decision.moves.items():
        if target:
            moved = OnAnswer(decision.student, target, AnswerOverride(" | ".join(strays[label])))
            own = _with_answer(own, moved, examinee, lettering)
        own = replace(own, answers={**own.answers, label: AnswerOverride("")})
    return own


def _with_whole(
    own: StudentOverride, decision: OnStudent, examinee: Examinee, identities: Identities
) -> StudentOverride:
    if decision.adjust is not None:
        own = replace(own, adjust=decision.adjust, seen=total_token(examinee) if decision.adjust else "")
    if decision.comment is not None:
        own = replace(own, comment=decision.comment)
    if decision.accept is not None:
        own = replace(own, accept=decision.accept)
    if decision.missing_page is not None:
        own = replace(own, missing_pages=tuple(sorted({*own.missing_pages, decision.missing_page})))
    if decision.paper is not None:
        _check_paper(decision.paper, identities)
        own = replace(own, paper=decision.paper)
        if own.answers:
            # Decisions by problem and step may name answers that the other paper lacks.
            own.by_label(identities.papers.get(decision.paper or examinee.student.id, examinee.paper))
    return own

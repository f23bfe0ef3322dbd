"""How a generated exam stands: what needs the instructor's attention, and the next step."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from flask import url_for

from grader.errors import InputError
from grader.jobs.grades.by_question import piles
from grader.jobs.grades.current import file_stamps, folder_stamps, grading_now
from grader.jobs.grades.decisions import PAGE_CHANGES, is_behind
from grader.jobs.grades.grading import Grading
from grader.jobs.grades.hand_ins import inbox_news, view_inbox
from grader.jobs.grades.marking import mark_class
from grader.jobs.grades.own_ledger import RESULTS, RESULTS_JSON, open_ledger
from grader.jobs.lti.scores import placements_of, sending_state
from grader.jobs.setting.drift import drift
from grader.jobs.setting.printing import outdated
from grader.lms.lti.store import LtiStore
from grader.messages import Message, message
from grader.results.model import Results
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Terms
from grader.submissions.online.times import ZonedTime
from grader.web.instructor.grades.review import cases_of
from grader.web.instructor.grades.scanned_pages import next_steps
from grader.web.workspace import Workspace

SOON = timedelta(days=2)


@dataclass(frozen=True)
class Todo:
    """Something to do, and the page on which it is done. `values` are those of `url_for`."""

    text: Message
    endpoint: str
    values: Mapping[str, Any] = field(default_factory=dict)

    @property
    def url(self) -> str:
        return url_for(self.endpoint, **self.values)


@dataclass(frozen=True)
class ExamState:
    summary: Message
    needs: tuple[Todo, ...]
    """What needs attention, in the order in which it is best done."""
    next_step: Todo
    """The first of the needs, or else what usually follows."""


def exam_state(workspace: Workspace, name: str) -> ExamState:
    """Of the exam folder `name`. Nothing is written. Raises `InputError` if the folder is damaged."""
    grading = grading_now(workspace.path_of(name))
    return state_when_marked(workspace, name, grading, mark_class(grading))


def state_when_marked(workspace: Workspace, name: str, grading: Grading, results: Results) -> ExamState:
    folder, now, inbox = grading.folder, times.now(), Inbox(grading.folder)
    needs = (
        *_marking_needs(name, grading, results),
        # Once the exam was sat, nobody needs its sheets again.
        *(() if results.submitted else _exam_needs(workspace, name, grading)),
        *_file_needs(name, grading, results, now),
        *(_homework_needs(name, inbox, now) if inbox.exists else ()),
        *_lms_needs(name, LtiStore(workspace.root), folder, now),
    )
    count = len(results.record.papers)
    summary = message("overview.graded", graded=len(results.graded), count=count)
    return ExamState(
        summary if results.submitted else message("web.paper_count", count=count),
        needs,
        needs[0] if needs else _usual_step(name, results, inbox, now),
    )


def exam_sources(workspace: Workspace, name: str) -> object:
    """It is quick to get, and stays the same for as long as `exam_state` does, unless the exam file changes."""
    folder, now = workspace.path_of(name), times.now()
    files = folder_stamps(folder), file_stamps([folder / RESULTS / RESULTS_JSON, folder / PAGE_CHANGES])
    inbox, store = Inbox(folder), LtiStore(workspace.root)
    if not inbox.exists:
        return files
    try:
        setup, states = inbox.setup(), inbox.progress(now).values()
        sent = file_stamps([store.path] if placements_of(store, folder) else [])
    except InputError:
        return files, file_stamps([inbox.path, store.path])
    work = [(len(each.attempts), each.status, each.hand_ins, each.can_answer, each.marks_show) for each in states]
    return files, setup, work, [each.has_closed for each in states], _is_closing(setup.terms, now), sent


def _counted(key: str, count: int, endpoint: str, **values: str) -> Iterator[Todo]:
    if count:
        yield Todo(message(f"overview.{key}", count=count), endpoint, values)


def _marking_needs(name: str, grading: Grading, results: Results) -> Iterator[Todo]:
    """Pages come first, because a page that is sorted may bring boxes to confirm."""
    if scans := next_steps(results, grading):
        for pile in ("unplaced", "doubled", "missing"):
            yield from _counted(f"pages_{pile}", scans[pile], "sorting.scanned", name=name, show=pile)
        yield from _counted("boxes", scans["boxes"], "confirming.confirm", name=name)
    yield from _counted("review", len(cases_of(results, grading)), "grading.folder", name=name, _anchor="review")
    unmarked = [result.paper.problems[number - 1].item.key for result in results.students for number in result.unmarked]
    if unmarked:
        first = next((key for key in piles(grading) if key in unmarked), unmarked[0])
        yield from _counted("by_hand", len(unmarked), "by_question.question", name=name, problem=first)


def _exam_needs(workspace: Workspace, name: str, grading: Grading) -> Iterator[Todo]:
    """Outdated sheets are told of once, whether they are behind the exam file or behind their own record."""
    if behind := outdated(grading.record, grading.folder):
        yield from _counted("sheets", len(behind), "students.listing", name=name)
        return
    for file in workspace.files_of(name):
        is_its_own = workspace.folder_for(file.name) == name
        if is_its_own and drift(workspace.path_of(file.name), grading.record, grading.folder):
            yield Todo(message("exam_page.behind"), "composing.exam", {"name": file.name})


def _file_needs(name: str, grading: Grading, results: Results, now: datetime) -> Iterator[Todo]:
    folder = grading.folder
    if new := _new_hand_ins(grading, now):
        yield from _counted("hand_ins", new, "grading.folder", name=name, _anchor="results")
    elif is_behind(folder) or (results.submitted and not (folder / RESULTS / RESULTS_JSON).exists()):
        yield Todo(message("overview.results_behind"), "grading.folder", {"name": name, "_anchor": "results"})


def _new_hand_ins(grading: Grading, now: datetime) -> int:
    """Those that the ledger on the disk does not hold yet."""
    if not (view := view_inbox(grading.folder, grading.record, now)) or not view.hand_ins:
        return 0
    stored, _ = open_ledger(grading.folder, grading.folder / RESULTS, grading.record.code)
    news = inbox_news(view, stored, grading.record)
    return len(news.hand_ins) if news else 0


def _is_closing(terms: Terms, now: datetime) -> bool:
    return terms.deadline is not None and now <= terms.deadline <= now + SOON


def _homework_needs(name: str, inbox: Inbox, now: datetime) -> Iterator[Todo]:
    terms, states = inbox.terms(), inbox.progress(now).values()
    if terms.deadline and _is_closing(terms, now):
        time, rest = ZonedTime(terms.deadline, terms.zone, with_zone=False), sum(not each.hand_ins for each in states)
        yield Todo(message("overview.closing", time=time, count=rest), "opening.homework", {"name": name})
    is_over = all(each.is_finished for each in states)
    # Marks that will show by themselves at a later time need nobody.
    if is_over and terms.marks.rule == "never" and any(each.hand_ins and not each.marks_show for each in states):
        yield Todo(message("overview.unreleased"), "opening.homework", {"name": name, "_anchor": "release"})


def _lms_needs(name: str, store: LtiStore, folder: Path, now: datetime) -> Iterator[Todo]:
    unsent = sum(len(sending_state(store, each, now).unsent) for each in placements_of(store, folder))
    yield from _counted("unsent", unsent, "lti_scores.listing", name=name)


def _usual_step(name: str, results: Results, inbox: Inbox, now: datetime) -> Todo:
    if inbox.exists and not all(each.is_over for each in inbox.progress(now).values()):
        return Todo(message("overview.follow_homework"), "opening.homework", {"name": name})
    if results.submitted:
        return Todo(message("overview.see_results"), "grading.folder", {"name": name, "_anchor": "results"})
    has_sheets = (inbox.folder / "sheets").is_dir() and not inbox.exists
    step, anchor = ("overview.print", "hand-out") if has_sheets else ("overview.upload", "collect")
    return Todo(message(step), "grading.folder", {"name": name, "_anchor": anchor})

"""The marks and the solutions on a homework's page. Only this module may put a key there."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from grader.documents.feedback import AnswerFeedback, Feedback, HandFeedback, ProblemFeedback, feedback_document
from grader.documents.paper_text import PaperText, look_of
from grader.jobs.grades.current import current_results
from grader.results.attempts import lateness
from grader.results.feedback import feedback
from grader.results.model import Result, Results
from grader.typeset.html import parts_html
from grader.web.student.homework.view import HomeworkView


@dataclass(frozen=True)
class ShownMarks:
    grade: str
    points: float
    max_points: float
    attempt: int
    comments: tuple[str, ...]
    details: Markup
    may_change: bool


@dataclass(frozen=True)
class Released:
    marks: ShownMarks | None = None
    is_waiting: bool = False
    solutions: Markup | None = None


def released(view: HomeworkView) -> Released:
    state = view.state
    if not state.marks_show or not (state.hand_ins or state.solutions_show):
        return Released()
    results = current_results(view.found.folder, state.now)
    student = view.found.record.papers_by_id[state.student].student
    result = next((each for each in results.students if each.student.id == student.id), None)
    # A sheet's number may also be the id of a student who answered another sheet.
    if result and results.record.numbered and result.paper.id not in (state.student, state.paper):
        result = None
    is_waiting = bool(result and results.is_waiting(result))
    if result and (is_waiting or not result.submitted):
        result = None
    marks = _marks(result, results, with_keys=state.solutions_show) if result else None
    if not state.solutions_show:
        return Released(marks, is_waiting)
    worded = PaperText(results.record, result.paper if result else view.paper)
    return Released(marks, is_waiting, Markup(parts_html(worded.worked(with_marking=False))))


def _marks(result: Result, results: Results, *, with_keys: bool) -> ShownMarks:
    told = feedback(result, results.record, results.pictures)
    told = replace(told, solutions=()) if with_keys else _without_keys(told)
    if not with_keys and (late := lateness(result)):
        told = replace(told, comments=(late.text(results.record.layout.language),))
    details = Markup(parts_html(feedback_document(told, look_of(results.record.layout)).parts))
    is_unread = any(mark.status == "unreadable" for _, mark in result.by_answer())
    may_change = is_unread and result.student.id in results.open_entries
    return ShownMarks(told.grade, result.points, result.max_points, result.attempt, told.comments, details, may_change)


def _without_keys(told: Feedback) -> Feedback:
    """It names what stays, because a reason, a rubric's item or a comment may also tell the key."""
    problems = tuple(
        ProblemFeedback(
            problem.title,
            tuple(
                AnswerFeedback(a.label, a.prompt, a.status, a.points, a.max_points, a.typed, is_right=a.is_right)
                for a in problem.answers
            ),
            HandFeedback(hand.about, hand.points, hand.max_points) if (hand := problem.hand) else None,
        )
        for problem in told.problems
    )
    return Feedback(told.student, told.name, problems, told.points, told.max_points, told.grade)

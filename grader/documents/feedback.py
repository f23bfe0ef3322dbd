"""One student's feedback: the mark and the reason for each answer, with or without the worked solutions.

Write `feedback_document(...)` with `typst.typst_pdf` or `html.page_html`.
"""

from dataclasses import dataclass

from grader.content.blocks import Rich, Solution
from grader.content.numbers import points_text
from grader.messages import Language, clipped, say
from grader.typeset.document import Document, Fact, Look, Marked, Part
from grader.typeset.parts import labelled, problem_title

_LONGEST_TYPED = 300


@dataclass(frozen=True)
class AnswerFeedback:
    """All texts are literal and in the exam's language. An empty one is left out."""

    label: str
    prompt: Rich
    status: str
    """The word for it: "correct"."""
    points: float
    max_points: float
    typed: str = ""
    read_as: str = ""
    reason: str = ""
    key: str = ""
    """With its unit."""
    accepted: str = ""
    """The range, with its unit; `key_texts.accepted_text` writes it."""
    comment: str = ""
    """The instructor's."""
    name: str = ""
    """The step's name, by which the solution gets this answer's label."""


@dataclass(frozen=True)
class ProblemFeedback:
    title: str
    answers: tuple[AnswerFeedback, ...]
    solution: Solution | None = None


@dataclass(frozen=True)
class Feedback:
    student: str
    name: str
    problems: tuple[ProblemFeedback, ...]
    points: float
    max_points: float
    grade: str = ""
    """As printed: "7,5 / 10"."""
    comments: tuple[str, ...] = ()
    """Paragraphs about the whole submission."""
    exam_code: str = ""


def feedback_document(feedback: Feedback, look: Look) -> Document:
    language = look.language
    parts: list[Part] = []
    for number, problem in enumerate(feedback.problems, 1):
        answers = problem.answers
        total = _share(sum(a.points for a in answers), sum(a.max_points for a in answers), language)
        parts.append(problem_title(number, problem.title, language, total))
        parts += (_marked(answer, language) for answer in answers)
    for number, problem in enumerate(feedback.problems, 1):
        if problem.solution:
            parts.append(problem_title(number, problem.title, language, say("typeset.solution", language)))
            parts += labelled(problem.solution.blocks, {answer.name: answer.label for answer in problem.answers})
    facts = (
        Fact(say("typeset.name", language), feedback.name),
        Fact(say("typeset.student_id", language), feedback.student),
        Fact(say("typeset.total", language), _share(feedback.points, feedback.max_points, language)),
        Fact(say("typeset.grade", language), feedback.grade),
    )
    return Document(
        look,
        tuple(parts),
        say("typeset.feedback", language),
        tuple(fact for fact in facts if fact.value),
        feedback.comments,
        " · ".join(filter(None, (feedback.student, feedback.exam_code))),
    )


def _share(points: float, out_of: float, language: Language) -> str:
    return f"{points_text(points, language)} / {points_text(out_of, language)}"


def _marked(answer: AnswerFeedback, language: Language) -> Marked:
    typed = clipped(answer.typed, _LONGEST_TYPED)
    remarks = (
        (say("typeset.typed", language), typed),
        (say("typeset.read_as", language), answer.read_as),
        (say("typeset.key", language), answer.key),
        (say("typeset.accepted", language), answer.accepted),
        (say("typeset.reason", language), answer.reason),
        (say("typeset.comment", language), answer.comment),
    )
    return Marked(
        answer.label,
        answer.prompt,
        answer.status,
        _share(answer.points, answer.max_points, language),
        "full" if answer.points >= answer.max_points - 1e-9 else "part" if answer.points > 0 else "none",
        tuple((name, text) for name, text in remarks if text),
    )

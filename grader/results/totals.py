"""One student's marks and grade, with the instructor's decisions, and what in them needs review."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from grader.content.labels import Lettering
from grader.content.numbers import points_text
from grader.exams.paper import Paper, Posed
from grader.exams.settings import Credit, Scale
from grader.marking.mark import Certainty, Mark
from grader.marking.marker import mark_problem
from grader.messages import Language, Message, clipped, listing, message
from grader.results.decisions import Decisions, answer_token, stray_answers
from grader.results.doubt import with_certainty
from grader.results.examinees import Examinee
from grader.results.hand_marks import UNMARKED
from grader.results.model import Marks, Result, earned
from grader.results.overrides import OVERRIDES, AnswerOverride
from grader.results.scan_review import doubtful_box
from grader.submissions.identity.merging import StudentWork
from grader.submissions.model import Review


def mark_paper(
    paper: Paper,
    work: StudentWork | None,
    decisions: Decisions,
    credit: Credit,
    lettering: Lettering = "latin",
    known: Mapping[str, Certainty] | None = None,
) -> Marks:
    """`known` is as for `with_certainty`."""
    meant = {label: (own.answer,) for label, own in decisions.answers.items() if own.answer is not None}
    answers = {**(work.answers if work else {}), **meant}
    doubts = {label: doubt for label, doubt in (work.doubts if work else {}).items() if label not in meant}
    granted = {label for label, own in decisions.answers.items() if own.points}

    def marked(posed: Posed, label: str = "", text: str = "") -> tuple[Mark, ...]:
        """With that text under that label, if one is given."""
        own = answers | {label: (text,)} if label else answers
        marks = mark_problem(posed, own, credit, doubts, lettering, granted=granted)
        return tuple(_decided(mark, decisions.answers.get(mark.key.label), work) for mark in marks)

    if not work or not work.boxes:
        return tuple(map(marked, paper.problems))
    return tuple(with_certainty(partial(marked, posed), work.boxes, decisions, known or {}) for posed in paper.problems)


def _decided(mark: Mark, decided: AnswerOverride | None, work: StudentWork | None) -> Mark:
    if decided is None:
        return mark
    # What the instructor reads in a scanned box is the student's own text, and its mark is the marker's.
    is_typed = not work or mark.key.label not in work.boxes
    typed = " | ".join(work.answers.get(mark.key.label, ())) if work and is_typed else ""
    is_settled = is_typed and decided.answer is not None and mark.status != "unreadable"
    mark = mark._replace(text=typed or mark.text, comment=decided.comment, overridden=is_settled)
    if decided.points is None:
        return mark
    if mark.withheld:
        mark = mark._replace(withheld=False, reason=None)
    return mark._replace(share=decided.points / mark.key.points if mark.key.points else 1.0, overridden=True)


def totalled(examinee: Examinee, decisions: Decisions, marks: Marks, scale: Scale) -> Result:
    problems, max_points = zip(examinee.paper.problems, marks, strict=True), examinee.paper.points
    total = sum(earned(posed, own, decisions.hand.get(posed.item.key, UNMARKED)) for posed, own in problems)
    work, online = examinee.work, examinee.work.online if examinee.work else None
    # The instructor's adjustment comes after the penalty, so that it is worth what it says.
    penalty = round(total * work.penalty_percent / 100, 6) if work else 0
    points = round(min(max(total - penalty + decisions.adjust, 0.0), max_points), 6)
    grade = scale.grade(points, max_points)
    is_hand_marked = any(hand.mark.is_given for hand in decisions.hand.values())
    submitted = examinee.work is not None or is_hand_marked or bool(decisions.adjust or decisions.answers)
    return Result(
        examinee.student,
        examinee.file_name,
        examinee.paper,
        examinee.work,
        marks,
        submitted=submitted,
        points=points,
        max_points=max_points,
        grade=grade,
        passed=submitted and grade >= scale.pass_mark,
        comment=examinee.override.comment,
        adjustment=decisions.adjust,
        hand=decisions.hand,
        attempt=online.attempt if online else 0,
        handed_in=online.time if online else None,
        late_days=work.late_days if work else 0,
        penalty=penalty,
        is_at_work=examinee.is_at_work,
    )


def to_review(
    examinee: Examinee, decisions: Decisions, result: Result, lettering: Lettering = "latin"
) -> Iterator[Review]:
    work, student = examinee.work, examinee.student.id
    file = work.files[-1] if work else OVERRIDES
    for posed, mark in result.by_answer():
        label = mark.key.label
        if result.is_replaced(posed):
            continue
        if work and mark.scan == "doubtful":
            yield doubtful_box(student, work, mark, lettering)
        if outdated := decisions.outdated.get(label):
            seen = answer_token(examinee, mark.key)
            reason = message("grade.outdated", student=student, label=label, cause=outdated.cause, seen=seen)
            yield Review("outdated-decision", file, reason, (student,), label)
        elif mark.status == "unreadable" and not mark.overridden and mark.key.points and mark.scan != "doubtful":
            fields = {"student": student, "label": label, "text": clipped(mark.text), "cause": mark.reason}
            yield Review("unreadable-answer", file, message("grade.unreadable", **fields), (student,), label)
    if decisions.adjust_doubt:
        yield Review("outdated-adjustment", OVERRIDES, decisions.adjust_doubt, (student,))
    if result.submitted and not result.max_points:
        yield Review("no-points", file, message("grade.no_points", id=student), (student,))
    if not work:
        return
    strays = list(stray_answers(examinee))
    if strays and file not in work.seen:
        reason = message("grade.strays", student=student, labels=", ".join(strays[:12]), label=strays[0])
        yield Review("stray-label", file, reason, (student,))
    if result.has_blank:
        yield from work.unplaced


def outdated_hand_marks(students: Sequence[Result], language: Language) -> Iterator[Review]:
    """One entry for each problem, as a regrade outdates the whole class's marks at once."""
    found: dict[str, list[tuple[Result, Posed]]] = defaultdict(list)
    for result in students:
        for posed in result.paper.problems:
            if result.by_hand(posed).is_outdated:
                found[posed.item.key].append((result, posed))
    for key, own in found.items():
        marks = [f"{r.student.id}: {points_text(r.by_hand(posed).mark.points or 0, language)}" for r, posed in own]
        title = own[0][1].problem.title[language]
        reason = message("hand.outdated", title=title, count=len(own), marks="; ".join(marks))
        yield Review("outdated-points", key, reason, tuple(result.student.id for result, _ in own))


def without_answers(students: Sequence[Result]) -> Iterator[Message]:
    """Points by hand give a student a grade, though their answers may only be missing from the files so far."""
    marked = (result for result in students if result.hand and result.submitted and not result.work)
    if names := [result.student.id for result in marked if result.has_blank]:
        yield message("hand.no_answers", count=len(names), students=listing(names))

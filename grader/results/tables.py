"""The results as JSON and as CSV, and what changed since the last run."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from grader.files.csvfile import OutputCell, csv_text
from grader.messages import Language, Message
from grader.results.hand_marks import most_by_hand
from grader.results.model import Result, Results

FORMAT = 1


@dataclass(frozen=True)
class Change:
    student: str
    label: str
    """Empty for the total."""
    before: float
    after: float
    status_before: str = ""
    status_after: str = ""
    cause: Message | None = None
    """Of a change in the total."""


def results_json(results: Results) -> str:
    language = results.record.layout.language
    students = [
        _totals(result, results) | {"answers": _answers(result)} | _by_hand(result) for result in results.students
    ]
    review = [
        {"file": item.file, "reason": item.reason.text(language), "students": item.students, "kind": item.kind}
        | ({"label": item.label} if item.label else {})
        | ({"page": item.page} if item.page else {})
        for item in results.review
    ]
    data = {"format": FORMAT, "code": results.record.code, "students": students, "review": review}
    return json.dumps(data, ensure_ascii=False) + "\n"


def _answers(result: Result) -> list[dict[str, Any]]:
    answers = []
    for posed, mark in result.by_answer():
        answer: dict[str, Any] = {"label": mark.key.label, "problem": posed.item.key, "name": mark.key.name}
        answer |= {"text": mark.text, "status": mark.status, "points": mark.points}
        if mark.mistake:
            answer["mistake"] = mark.mistake
        if mark.withheld:
            answer["withheld"] = True
        if mark.overridden:
            answer["overridden"] = True
        if mark.scan:
            answer["scan"] = mark.scan
        answers.append(answer)
    return answers


def _by_hand(result: Result) -> dict[str, Any]:
    """Nothing for a paper that is marked by its answers alone."""
    problems = [
        {
            "number": number,
            "problem": posed.item.key,
            "points": hand.points,
            "max_points": most_by_hand(posed),
            "replaces": not posed.by_hand,
            "comment": hand.mark.comment,
        }
        | ({"rubric": [{"text": item.text, "points": item.points} for item in hand.items]} if hand.rubric else {})
        for number, posed in enumerate(result.paper.problems, 1)
        if (hand := result.by_hand(posed)).points is not None or hand.is_outdated or posed.by_hand
    ]
    return {"by_hand": problems, "unmarked": result.unmarked} if problems else {}


def _totals(result: Result, results: Results) -> dict[str, Any]:
    language, sheet = results.record.layout.language, result.paper.student.id
    return {
        "id": result.student.id,
        "name": result.student.name,
        **({"variant": sheet} if results.record.numbered or sheet != result.student.id else {}),
        "submitted": result.submitted,
        "waiting": results.is_waiting(result),
        "points": result.points,
        "max_points": result.max_points,
        "grade": result.grade,
        "passed": result.passed,
        "files": result.work.files if result.work else (),
        "notes": [note.text(language) for note in result.work.notes] if result.work else (),
        **_online(result),
    }


def _online(result: Result) -> dict[str, Any]:
    """Nothing for a student who has not answered online."""
    fields: dict[str, Any] = {"at_work": True} if result.is_at_work else {}
    if result.work and (online := result.work.online):
        fields |= {"attempt": result.attempt, "handed_in": online.time.isoformat(), "receipt": online.receipt}
        fields |= {"late_days": result.late_days, "penalty": result.penalty}
    return fields


def grades_csv(results: Results) -> str:
    """Whoever handed in nothing, or waits for review, has no points and no grade, which is not the same as a zero."""
    count = max((len(result.marks) for result in results.students), default=0)
    online = ("attempt", "late_days", "penalty") if results.has_hand_ins else ()
    problems = (f"problem_{number}" for number in range(1, count + 1))
    head = ("id", "name", "submitted", "points", "max_points", "grade", "passed", *problems, *online)
    rows: list[list[OutputCell]] = [list(head)]
    for result in results.students:
        row: list[OutputCell] = [result.student.id, result.student.name]
        if results.is_waiting(result):
            row += ["review", None, result.max_points, None, None, *[None] * count]
        elif result.submitted:
            row += ["yes", round(result.points, 2), result.max_points, result.grade, "yes" if result.passed else "no"]
            row += [round(points, 2) for points in result.problem_points]
        else:
            row += ["no", None, result.max_points, None, None, *[None] * count]
        if online:
            row += [result.attempt, result.late_days, round(result.penalty, 2)] if result.attempt else [None] * 3
        rows.append(row)
    return csv_text(rows)


def changes(earlier: Iterable[Mapping[str, Any]], results: Results) -> Iterator[Change]:
    """Against an earlier results.json, for the students who were graded then."""
    before = {student["id"]: student for student in earlier if student["submitted"]}
    for result in results.students:
        if not (old := before.get(result.student.id)):
            continue
        answers = {answer["label"]: answer for answer in old["answers"]}
        for _, mark in result.by_answer():
            was = answers.get(mark.key.label)
            if was and (abs(was["points"] - mark.points) > 1e-6 or was["status"] != mark.status):
                yield Change(
                    result.student.id,
                    mark.key.label,
                    float(was["points"]),
                    mark.points,
                    str(was["status"]),
                    mark.status,
                )
        if old.get("waiting") or result.unmarked:
            continue
        if old["grade"] != result.grade or abs(old["points"] - result.points) > 1e-6:
            yield Change(
                result.student.id, "", float(old["grade"]), result.grade, cause=results.causes.get(result.student.id)
            )


def changes_csv(changed: list[Change], language: Language) -> str:
    rows: list[list[OutputCell]] = [["id", "answer", "before", "after", "status_before", "status_after", "cause"]]
    for change in changed:
        row: list[OutputCell] = [
            change.student,
            change.label or "grade",
            round(change.before, 2),
            round(change.after, 2),
        ]
        cause = change.cause.text(language) if change.cause else ""
        rows.append([*row, change.status_before, change.status_after, cause])
    return csv_text(rows)

"""The results as JSON and as CSV, and what changed since the last run."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from json.encoder import encode_basestring
from typing import Any

from grader.files.csvfile import Cell, csv_text
from grader.results.model import Result, Results

FORMAT = 1
_ENCODER = json.JSONEncoder(ensure_ascii=False)


@dataclass(frozen=True)
class Change:
    student: str
    label: str
    """Empty for the total."""
    before: float
    after: float
    status_before: str = ""
    status_after: str = ""


def results_json(results: Results) -> str:
    """A student a line."""
    language = results.record.layout.language
    students = ",\n".join([_student(result, results) for result in results.students])
    review = [
        {"file": item.file, "reason": item.reason.text(language), "students": item.students} for item in results.review
    ]
    head = f'{{"format": {FORMAT}, "code": {json.dumps(results.record.code)}, "students": ['
    return f'{head}\n{students}\n], "review": {json.dumps(review, ensure_ascii=False, indent=1)}}}\n'


def _student(result: Result, results: Results) -> str:
    answers = []
    for posed, marks in zip(result.paper.problems, result.marks, strict=True):
        problem = posed.item.key
        for key, text, status, share, _, mistake, _, _, overridden in marks:
            before, after = _around_text(key.label, problem, key.name, status, share * key.points, mistake, overridden)
            answers.append(before + encode_basestring(text) + after)
    return f'{_ENCODER.encode(_totals(result, results))[:-1]}, "answers": [{", ".join(answers)}]}}'


@lru_cache(maxsize=4096)
def _around_text(
    label: str, problem: str, name: str, status: str, points: float, mistake: str | None, overridden: bool
) -> tuple[str, str]:
    """An answer's JSON before and after what was typed. A class has few of these, and encoding is slow."""
    before = {"label": label, "problem": problem, "name": name}
    after: dict[str, Any] = {"status": status, "points": points}
    after |= ({"mistake": mistake} if mistake else {}) | ({"overridden": True} if overridden else {})
    return _ENCODER.encode(before)[:-1] + ', "text": ', ", " + _ENCODER.encode(after)[1:]


def _totals(result: Result, results: Results) -> dict[str, Any]:
    language = results.record.layout.language
    return {
        "id": result.student.id,
        "name": result.student.name,
        **({"variant": result.paper.student.id} if results.record.numbered else {}),
        "submitted": result.submitted,
        "waiting": results.is_waiting(result),
        "points": result.points,
        "max_points": result.max_points,
        "grade": result.grade,
        "passed": result.passed,
        "files": result.work.files if result.work else (),
        "notes": [note.text(language) for note in result.work.notes] if result.work else (),
    }


def grades_csv(results: Results) -> str:
    """Whoever handed in nothing, or waits for review, has no points and no grade, which is not the same as a zero."""
    count = max((len(result.marks) for result in results.students), default=0)
    rows: list[list[Cell]] = [
        [
            "id",
            "name",
            "submitted",
            "points",
            "max_points",
            "grade",
            "passed",
            *(f"problem_{n + 1}" for n in range(count)),
        ]
    ]
    for result in results.students:
        row: list[Cell] = [result.student.id, result.student.name]
        if results.is_waiting(result):
            row += ["review", None, result.max_points, None, None, *[None] * count]
        elif result.submitted:
            row += ["yes", round(result.points, 2), result.max_points, result.grade, "yes" if result.passed else "no"]
            row += [round(sum([mark.points for mark in marks]), 2) for marks in result.marks]
        else:
            row += ["no", None, result.max_points, None, None, *[None] * count]
        rows.append(row)
    return csv_text(rows)


def changes(earlier: Mapping[str, Any], results: Results) -> Iterator[Change]:
    """Against an earlier results.json, for the students who were graded then."""
    before = {student["id"]: student for student in earlier["students"] if student["submitted"]}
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
        if old["grade"] != result.grade or abs(old["points"] - result.points) > 1e-6:
            yield Change(result.student.id, "", float(old["grade"]), result.grade)


def changes_csv(changed: list[Change]) -> str:
    rows: list[list[Cell]] = [["id", "answer", "before", "after", "status_before", "status_after"]]
    rows += (
        [c.student, c.label or "grade", round(c.before, 2), round(c.after, 2), c.status_before, c.status_after]
        for c in changed
    )
    return csv_text(rows)

"""One student's course grade from what they earned in each assessment. Nothing here reads a file."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.course.exact import exact, rounded
from grader.course.model import (
    Assessment,
    AssessmentGrade,
    Course,
    CoursePart,
    Earned,
    PartGrade,
    StudentGrade,
    Verdict,
)
from grader.exams.roster import Student

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Transcript:
    """All that is known of a student. Assessments are given by their names."""

    student: Student
    earned: Mapping[str, Earned]
    excused: Collection[str] = ()
    bonus: Fraction = _ZERO
    not_held: Collection[str] = ()


def student_grade(course: Course, transcript: Transcript) -> StudentGrade:
    student, top, pass_mark = transcript.student, exact(course.scale.top), exact(course.scale.pass_mark)
    parts = _weighted([_part_grade(part, transcript, top) for part in course.parts])
    if any(part.is_waiting for part in parts):
        return StudentGrade(student, parts, "waiting")
    if (mean := _mean(parts)) is None:
        return StudentGrade(student, parts, "excused")
    misses_minimum = any(part.misses_minimum for part in parts)
    offered = transcript.bonus + sum(part.part.bonus * (part.grade or _ZERO) / top for part in parts)
    passes_without = not misses_minimum and rounded(mean, course.scale) >= pass_mark
    bonus = offered if course.bonus_can_pass or passes_without else _ZERO
    total = min(mean + bonus, top)
    uncapped = rounded(total, course.scale)
    grade = min(uncapped, course.cap) if misses_minimum and course.cap is not None else uncapped
    verdict: Verdict = "below-minimum" if misses_minimum else "passed" if grade >= pass_mark else "below-pass"
    return StudentGrade(
        student,
        parts,
        verdict,
        bonus=bonus,
        total=total,
        grade=grade,
        is_capped=grade < uncapped,
        withheld_bonus=offered - bonus,
        so_far=_so_far(course, transcript, top),
    )


def _so_far(course: Course, transcript: Transcript, top: Fraction) -> Fraction | None:
    held_only = replace(transcript, excused={*transcript.excused, *transcript.not_held})
    return _mean(_weighted([_part_grade(part, held_only, top) for part in course.parts]))


def _weighted(parts: Sequence[PartGrade]) -> tuple[PartGrade, ...]:
    """The weight of a part that is excused is shared out among the others."""
    whole = sum(part.part.weight for part in parts if not part.is_excused)
    return tuple(
        part if part.is_excused or not whole else replace(part, weight=part.part.weight / whole) for part in parts
    )


def _mean(parts: Sequence[PartGrade]) -> Fraction | None:
    if not any(part.weight for part in parts):
        return None
    return sum((part.weight * (part.grade or _ZERO) for part in parts), _ZERO)


def _part_grade(part: CoursePart, transcript: Transcript, top: Fraction) -> PartGrade:
    scores = _best_of([_score(each, transcript, top) for each in part.assessments], part.best)
    resit = _score(part.resit, transcript, top) if part.resit else None
    counting = [score.grade or _ZERO for score in scores if score.counts]
    grade = sum(counting, _ZERO) / len(counting) if counting else None
    if resit and resit.state == "counted" and resit.grade is not None:
        if grade is None or not part.keeps_better or resit.grade > grade:
            scores, grade = [_replaced(score) for score in scores], resit.grade
        else:
            resit = _dropped(resit)
    elif resit:
        resit = replace(resit, counts=False)
    graded = PartGrade(part, tuple(scores), resit, grade)
    return replace(graded, grade=None) if graded.is_waiting else graded


def _score(assessment: Assessment, transcript: Transcript, top: Fraction) -> AssessmentGrade:
    earned = transcript.earned.get(assessment.name)
    if earned and earned.is_waiting:
        return AssessmentGrade(assessment, "waiting", None, counts=True, earned=earned)
    grade = earned.share * top if earned else None
    if assessment.name in transcript.excused:
        return AssessmentGrade(assessment, "excused", grade, counts=False, earned=earned)
    if earned:
        return AssessmentGrade(assessment, "counted", grade, counts=True, earned=earned)
    return AssessmentGrade(
        assessment, "not-held" if assessment.name in transcript.not_held else "not-sat", None, counts=True
    )


def _best_of(scores: Sequence[AssessmentGrade], best: int | None) -> list[AssessmentGrade]:
    """An excuse does not use up a dropped score: as many are dropped as for everybody, but one always counts."""
    if best is None or any(score.state == "waiting" for score in scores):
        return list(scores)
    candidates = [score for score in scores if score.counts]
    kept = max(1, len(candidates) - (len(scores) - best))
    ranked = sorted(candidates, key=lambda score: (score.grade is None, -(score.grade or _ZERO)))
    return [_dropped(score) if score in ranked[kept:] else score for score in scores]


def _dropped(score: AssessmentGrade) -> AssessmentGrade:
    return replace(score, state="dropped" if score.state == "counted" else score.state, counts=False)


def _replaced(score: AssessmentGrade) -> AssessmentGrade:
    return replace(score, state="replaced" if score.state in ("counted", "dropped") else score.state, counts=False)

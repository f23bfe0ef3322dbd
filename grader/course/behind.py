"""Who is falling behind, judged only on what has been held."""

from collections.abc import Iterator
from fractions import Fraction

from grader.course.exact import exact, rounded
from grader.course.model import PartGrade, StudentGrade
from grader.course.wording import CourseWording, missed_minimums

_FALL = Fraction(3, 10)
"""Of the scale."""


def falling_behind(words: CourseWording) -> list[tuple[StudentGrade, list[str]]]:
    """Each with the reasons, the lowest first. Those who wait, have passed or took part in nothing are not judged."""
    judged = (own for own in words.grades.students if own.passed is False and own.has_sat)
    found = [(own, reasons) for own in judged if (reasons := _reasons(own, words))]
    return sorted(found, key=lambda pair: pair[0].so_far or 0)


def _reasons(own: StudentGrade, words: CourseWording) -> list[str]:
    scale = words.grades.course.scale
    reasons = []
    if own.so_far is not None and rounded(own.so_far + own.bonus, scale) < exact(scale.pass_mark):
        reasons.append(words.say("behind_low", grade=words.unrounded(own.so_far), mark=words.stated(scale.pass_mark)))
    reasons += map(words.below_minimum, missed_minimums(own))
    # A part that gives a bonus is optional, and a resit makes up for what went before.
    parts = [part for part in own.parts if part.part.weight and not (part.resit and part.resit.counts)]
    reasons += (reason for part in parts for reason in _fall(part, words))
    absences = (score for part in parts for score in part.scores if score.state == "not-sat")
    missed = list(dict.fromkeys(score.assessment.label for score in absences))
    if len(missed) > (0 if reasons else 1):
        reasons.append(words.say("behind_missed", names=", ".join(missed)))
    return reasons


def _fall(part: PartGrade, words: CourseWording) -> Iterator[str]:
    """The part's latest grade is a fail, and far below the mean of the earlier ones."""
    scale = words.grades.course.scale
    sat = [(s.assessment.label, s.grade) for s in part.scores if s.grade is not None and s.state != "excused"]
    if len(sat) > 1:
        *earlier, (name, latest) = sat
        before = sum((grade for _, grade in earlier), Fraction(0)) / len(earlier)
        if latest < exact(scale.pass_mark) and before - latest >= _FALL * exact(scale.top):
            yield words.say("behind_fall", name=name, grade=words.unrounded(latest), before=words.unrounded(before))

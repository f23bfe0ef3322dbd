"""The instructor's report on a course, as one page that needs no other file."""

import statistics
from functools import partial
from html import escape

from grader.content.numbers import points_text
from grader.course.behind import falling_behind
from grader.course.exact import exact, rounded
from grader.course.model import CourseGrades
from grader.course.statistics import assessment_statistics, scores_of, topic_statistics
from grader.course.uploads import looks_passed
from grader.course.wording import CourseWording, still_to_come, waits_in
from grader.messages import Language
from grader.problems.topics import topic_name
from grader.results.statistics import BARS, FEWEST, distribution
from grader.typeset.document import Look
from grader.typeset.templates import render


def course_report(grades: CourseGrades, language: Language) -> str:
    """While exams are still to come, the figures are those of the grades so far."""
    wording, scale = CourseWording(grades, language), grades.course.scale
    present = [own for own in grades.students if own.has_sat]
    if grades.is_provisional:
        shown = [rounded(own.so_far + own.bonus, scale) for own in present if own.so_far is not None]
        passed = sum(grade >= exact(scale.pass_mark) for grade in shown)
    else:
        shown = [own.grade for own in present if own.grade is not None]
        passed = sum(own.passed is True for own in present)
    values = [float(grade) for grade in shown]
    topics = topic_statistics(grades, language)
    return render(
        "html",
        "course_report.html",
        Look(language, wording.title),
        escape,
        wording=wording,
        t=wording.say,
        words=lambda key, **fields: wording.say(f"report.{key}", **fields),
        figure=lambda value, digits=2: points_text(value, language, digits),
        mean=statistics.fmean,
        median=statistics.median,
        grades=grades,
        scale=scale,
        to_come=still_to_come(grades),
        values=values,
        passed=passed,
        bars=[(bar * scale.top / BARS, count) for bar, count in enumerate(distribution(values, scale.top))],
        assessments=list(assessment_statistics(grades)),
        topics=topics,
        topic_name=partial(topic_name, language=language),
        topic_exams=[e for e in grades.course.assessments if any(e.name in found.by_exam for found in topics)],
        fewest=FEWEST,
        behind=falling_behind(wording),
        scores_of=scores_of,
        looks_passed=looks_passed(grades),
        waiting=[(own.student, waits_in(own)) for own in grades.students if own.verdict == "waiting"],
        absent=[own.student.id_and_name for own in grades.students if not own.has_sat and own.grade is not None],
    )

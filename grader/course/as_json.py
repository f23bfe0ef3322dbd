"""A course's grades as JSON. Only `grade` is rounded."""

from typing import Any

from grader.course.exact import as_float
from grader.course.model import CourseGrades, StudentGrade

FORMAT = 1


def course_json(grades: CourseGrades) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "students": [_student(graded) for graded in grades.students],
        "provisional": grades.is_provisional,
        "not_held": [each.name for each in grades.not_held],
        "warnings": [warning.text(grades.language) for warning in grades.warnings],
    }


def _student(graded: StudentGrade) -> dict[str, Any]:
    return {
        "id": graded.student.id,
        "name": graded.student.name,
        "parts": {part.part.name: as_float(part.grade) for part in graded.parts},
        "grade": as_float(graded.grade),
        "passed": graded.passed,
        "status": graded.verdict,
        "bonus": as_float(graded.bonus),
        "total": as_float(graded.total),
        "exams": [
            {
                "part": part.part.name,
                "name": score.assessment.name,
                "status": score.state,
                "grade": as_float(score.grade),
                "counts": score.counts,
            }
            for part in graded.parts
            for score in part.with_resit
        ],
    }

"""How the class did in each assessment, and in each topic across the exams."""

import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from grader.course.model import Assessment, AssessmentGrade, CourseGrades, StudentGrade
from grader.messages import Language


@dataclass(frozen=True)
class AssessmentStatistics:
    assessment: Assessment
    grades: list[float]
    """Of those who sat it, lowest first."""
    states: Counter[str]

    @property
    def mean(self) -> float:
        return statistics.fmean(self.grades)

    @property
    def quartiles(self) -> list[float]:
        return statistics.quantiles(self.grades, method="inclusive") if len(self.grades) > 1 else self.grades * 3


@dataclass
class TopicStatistics:
    """Each list has the share of a problem's points that a student earned: exams give out points differently."""

    topic: str
    by_exam: dict[str, list[float]] = field(default_factory=dict)
    by_problem: dict[str, list[float]] = field(default_factory=dict)
    """By the problem's title."""

    @property
    def shares(self) -> list[float]:
        return [share for shares in self.by_exam.values() for share in shares]

    @property
    def hardest(self) -> str:
        return min(self.by_problem, key=lambda title: statistics.fmean(self.by_problem[title]))


def scores_of(student: StudentGrade) -> dict[str, AssessmentGrade]:
    """By the assessment's name, so that one which is in two parts is there once."""
    return {score.assessment.name: score for part in student.parts for score in part.with_resit}


def assessment_statistics(grades: CourseGrades) -> Iterator[AssessmentStatistics]:
    everyones = [scores_of(student) for student in grades.students]
    for assessment in grades.course.assessments:
        scores = [own[assessment.name] for own in everyones]
        sat = sorted(float(score.grade) for score in scores if score.grade is not None)
        yield AssessmentStatistics(assessment, sat, Counter(score.state for score in scores if score.grade is None))


def topic_statistics(grades: CourseGrades, language: Language) -> list[TopicStatistics]:
    """The weakest first. Only settled papers count, and before any penalty for lateness."""
    topics: dict[str, TopicStatistics] = {}
    for student in grades.students:
        for name, score in scores_of(student).items():
            if score.grade is None or not score.earned or not (result := score.earned.result):
                continue
            for posed, points in zip(result.paper.problems, result.problem_points, strict=True):
                problem, possible = posed.item.problem, posed.item.rules.total
                if possible:
                    found = topics.setdefault(problem.topic, TopicStatistics(problem.topic))
                    found.by_exam.setdefault(name, []).append(points / possible)
                    found.by_problem.setdefault(problem.title[language], []).append(points / possible)
    return sorted(topics.values(), key=lambda found: statistics.fmean(found.shares))

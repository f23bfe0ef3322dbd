"""The course's grades as a workbook that shows how each arose, and as a plain table for the registry."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from grader.course.exact import as_float, cut
from grader.course.model import CourseGrades
from grader.course.wording import CourseWording
from grader.files.csvfile import OutputCell, csv_text
from grader.files.xlsxfile import OutputSheet, xlsx_bytes

Rows = Iterator[Sequence[OutputCell]]
_DECIMALS = 4


def course_workbook(grades: CourseGrades) -> bytes:
    """It holds values and no formulas: a spreadsheet's arithmetic could round a total the other way."""
    words, parts = CourseWording(grades, grades.language), grades.course.parts
    exams = sum(len(part.with_resit) for part in parts)
    return xlsx_bytes(
        [
            OutputSheet(
                words.say("report.grades"), _grades(words), (14, 32, 10, 20, *[14] * (2 * len(parts) + 2), 56, 90)
            ),
            OutputSheet(words.say("exams"), _exams(words), (14, 32, *[14, 32] * exams)),
            OutputSheet(words.say("report.points"), _points(words), (14, 32, 20, 20, 12, 12, 12, 70)),
            OutputSheet(words.say("rules"), _rules(words), (24, 160)),
        ]
    )


def registry_csv(grades: CourseGrades) -> str:
    words = CourseWording(grades, grades.language)
    rows: list[Sequence[OutputCell]] = [["id", "name", "grade", "passed", "remark"]]
    for own in grades.students:
        passed = None if own.passed is None else "yes" if own.passed else "no"
        remark = words.result(own) if own.verdict == "excused" else words.why(own)
        rows.append([own.student.id, own.student.name, as_float(own.grade), passed, remark])
    return csv_text(rows)


def _cut(value: Fraction | None) -> float | None:
    return None if value is None else cut(value, _DECIMALS)


def _grades(words: CourseWording) -> Rows:
    head: list[OutputCell] = [*map(words.say, ("report.id", "report.name", "report.grade", "report.state"))]
    for part in words.grades.course.parts:
        head += [part.name, words.say("weight_of" if part.weight else "adds_at_most", part=part.name)]
    yield [*head, *map(words.say, ("bonus", "total", "sum", "why"))]
    for own in words.grades.students:
        row: list[OutputCell] = [own.student.id, own.student.name, as_float(own.grade), words.result(own)]
        for graded in own.parts:
            state = words.say("state_waiting" if graded.is_waiting else "state_excused")
            row.append(state if graded.grade is None else _cut(graded.grade))
            row.append(round(float(100 * graded.weight or graded.part.bonus), _DECIMALS))
        yield [*row, _cut(own.bonus or None), _cut(own.total), words.sum(own), words.why(own)]


def _exams(words: CourseWording) -> Rows:
    head: list[OutputCell] = [words.say("report.id"), words.say("report.name")]
    for part in words.grades.course.parts:
        for each in part.with_resit:
            head += [each.label, words.say("in_part", name=each.label, part=part.name)]
    yield head
    for own in words.grades.students:
        cells = ((_cut(score.grade), words.state(score, part)) for part in own.parts for score in part.with_resit)
        yield [own.student.id, own.student.name, *(cell for pair in cells for cell in pair)]


def _points(words: CourseWording) -> Rows:
    head = ("report.id", "report.name", "part", "exam", "report.points", "report.max_points", "report.grade", "state")
    yield [*map(words.say, head)]
    for own in words.grades.students:
        for part in own.parts:
            for score in part.with_resit:
                earned = score.earned if score.grade is not None else None
                points = [_cut(earned.points), _cut(earned.max_points)] if earned else [None, None]
                names = [own.student.id, own.student.name, part.part.name, score.assessment.label]
                yield [*names, *points, _cut(score.grade), words.state(score, part)]


def _rules(words: CourseWording) -> Rows:
    yield [words.say("rules"), words.title]
    yield from ([part.name, words.rule(part)] for part in words.grades.course.parts)
    yield [words.say("scale"), words.scale_rule]
    yield [words.say("digits"), words.say("digits_about")]
    yield from ([words.say("warning"), warning.text(words.language)] for warning in words.grades.warnings)

"""What the terminal says about a course's grades."""

from collections.abc import Iterator, Sequence

from grader.cli.terminal import words
from grader.content.numbers import number_text
from grader.course.exact import cut
from grader.course.model import CourseGrades, PartGrade, StudentGrade
from grader.messages import clipped, listing, user_language

_NAME_WIDTH = 28


def summary_lines(grades: CourseGrades) -> Iterator[str]:
    has_bonus = any(graded.bonus for graded in grades.students)
    headings = [words("course.heading_id"), words("course.heading_name"), *(part.name for part in grades.course.parts)]
    headings += [*([words("course.heading_bonus")] if has_bonus else []), words("course.heading_grade")]
    headings.append(words("course.heading_so_far") if grades.is_provisional else "")
    yield from _aligned([headings, *(_row(graded, has_bonus, grades.is_provisional) for graded in grades.students)])
    done = [graded for graded in grades.students if graded.grade is not None]
    passed = sum(bool(graded.passed) for graded in done)
    yield ""
    if not grades.is_provisional:
        yield words("course.summary", graded=len(done), count=len(grades.students), passed=passed)
    for each in grades.course.assessments:
        if waiting := [graded.student.id for graded in grades.students if each.name in _waits_in(graded)]:
            yield words("course.waiting_in", name=each.name, students=listing(waiting, 20))
    if grades.not_held:
        names = listing([each.name for each in grades.not_held])
        yield words("course.provisional" if grades.is_provisional else "course.to_come", names=names)


def _waits_in(graded: StudentGrade) -> set[str]:
    return {score.assessment.name for part in graded.parts for score in part.with_resit if score.state == "waiting"}


def _row(graded: StudentGrade, has_bonus: bool, is_provisional: bool) -> list[str]:
    language = user_language()
    bonus = number_text(cut(graded.bonus), language) if graded.bonus else ""
    grade = "" if graded.grade is None else number_text(float(graded.grade), language)
    missed = ", ".join(part.part.name for part in graded.parts if part.misses_minimum)
    verdict = words(f"course.verdict_{graded.verdict.replace('-', '_')}", parts=missed)
    if is_provisional and graded.grade is not None:
        verdict = "" if graded.so_far is None else number_text(cut(graded.so_far), language)
    student = [graded.student.id, clipped(graded.student.name, _NAME_WIDTH)]
    return [*student, *map(_part_text, graded.parts), *([bonus] if has_bonus else []), grade, verdict]


def _part_text(part: PartGrade) -> str:
    if part.grade is None:
        return "?" if part.is_waiting else "-"
    return number_text(cut(part.grade), user_language())


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()

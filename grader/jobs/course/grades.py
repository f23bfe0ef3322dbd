"""Gather a course's marks from its exam folders and tables, and grade every student. Nothing is written."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import datetime
from fractions import Fraction
from pathlib import Path

from grader.course.coursefile import read_course
from grader.course.grading import Transcript, student_grade
from grader.course.locating import as_named, exists, unnamed_exams
from grader.course.marks_table import read_marks
from grader.course.matching import AssessmentMarks, Entrant, Register, exam_entrants
from grader.course.model import Assessment, Course, CourseGrades, Personal, StudentGrade
from grader.exams.roster import Student, read_roster
from grader.jobs.grades.current import current_results
from grader.messages import Message, listing, message
from grader.results.model import Results
from grader.submissions.identity.directory import Directory
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox


def course_grades(path: Path, now: datetime | None = None, *, titles: Mapping[Path, str] | None = None) -> CourseGrades:
    """`path` is the course file, or its folder. `now` decides which online answers count as handed in.

    `titles` are what readers are to call the exams, by their folders.
    """
    now = now or times.now()
    course = read_course(path).with_titles(titles or {})
    roster = read_roster(course.roster, course.id_column, course.name_columns)
    warnings = [*course.warnings, *roster.warnings]
    results: dict[str, Results] = {}
    entrants: dict[str, list[Entrant]] = {}
    for each in [each for each in course.assessments if exists(each, course)]:
        if each.column:
            table = read_marks(each.path, each.column, Directory(roster.students))
            entrants[each.name] = table.entrants
            warnings += table.warnings
        else:
            results[each.name] = current_results(each.path, now)
            entrants[each.name] = exam_entrants(results[each.name], _with_time(each.path, now))
            warnings += _open_reviews(each.label, results[each.name])
            warnings += _unnamed_links(each.label, results[each.name])
            warnings += Inbox(each.path).copy_warnings()

    register = Register(course, roster.students, [entrants[name] for name in results])
    found = {
        each.name: register.find(each.label, entrants[each.name])
        for each in course.assessments
        if each.name in entrants
    }
    not_held = [each for each in course.assessments if not any(own.earned for own in entrants.get(each.name, ()))]
    personal: dict[str, list[Personal]] = {}
    for entry in course.personal:
        personal.setdefault(register.named(entry), []).append(entry)
    to_come = {each.name for each in not_held}
    students = tuple(
        student_grade(course, _transcript(student, found, personal.get(student.id, ()), to_come))
        for student in roster.students
    )

    warnings += _not_held(course, not_held, entrants)
    warnings += (warning for own in found.values() for warning in own.warnings)
    warnings += register.listed_twice(entrant for name in results for entrant in entrants[name])
    warnings += _unlisted(course, found, students)
    warnings += _surprises(course, students)
    distinct = {warning.text("en"): warning for warning in warnings}
    return CourseGrades(course, students, results, tuple(not_held), tuple(distinct.values()), personal)


def _transcript(
    student: Student, found: Mapping[str, AssessmentMarks], personal: Sequence[Personal], not_held: Collection[str]
) -> Transcript:
    return Transcript(
        student,
        earned={name: own.earned[student.id] for name, own in found.items() if student.id in own.earned},
        excused={name for entry in personal for name in entry.excused},
        bonus=sum((entry.bonus for entry in personal), Fraction(0)),
        not_held={*not_held, *(name for name, own in found.items() if student.id in own.with_time)},
    )


def _with_time(folder: Path, now: datetime) -> set[str]:
    """Homework without a deadline never closes, so there only those with saved answers are still expected."""
    states = inbox.progress(now) if (inbox := Inbox(folder)).exists else {}
    return {
        paper for paper, state in states.items() if (state.closing and not state.is_over) or state.status == "saved"
    }


def _open_reviews(name: str, results: Results) -> Iterator[Message]:
    """What is in review without making anybody wait."""
    if files := list(dict.fromkeys(item.file for item in results.review if item.ungraded and not item.students)):
        yield message("course.nobodys_files", name=name, files=listing(files, 5))
    if students := [result.student.id for result in results.graded if result.student.id in results.open_entries]:
        yield message("course.may_change", name=name, students=listing(students))


def _unnamed_links(name: str, results: Results) -> Iterator[Message]:
    """A numbered sheet's link names nobody, yet its number may well be somebody's id."""
    online = (result for result in results.students if result.work and result.work.online)
    sheets = [result.student.id for result in online if result.student.id == result.paper.student.id]
    if results.record.numbered and sheets:
        yield message("course.unnamed_links", name=name, sheets=listing(sheets))


def _not_held(
    course: Course, not_held: Sequence[Assessment], present: Mapping[str, Sequence[Entrant]]
) -> Iterator[Message]:
    """A resit that does not exist yet is the usual state of things."""
    usual = {each for part in course.parts for each in part.assessments}
    missing = [each for each in not_held if each.name not in present and each in usual]
    for each in missing:
        yield message("course.not_held", name=each.title or as_named(each.path, course))
    if any(not each.column for each in missing) and (others := unnamed_exams(course)):
        yield message("course.unnamed_exams", folders=listing([as_named(path, course) for path in others]))
    for each in not_held:
        if each.name in present and not any(entrant.has_time for entrant in present[each.name]):
            yield message("course.empty_column" if each.column else "course.not_graded", name=each.label)


def _unlisted(
    course: Course, found: Mapping[str, AssessmentMarks], students: Sequence[StudentGrade]
) -> Iterator[Message]:
    """A 0 for somebody whom an exam or a table does not know may come from a wrong id or a forgotten mark."""
    zeros = {
        (score.assessment.name, graded.student.id)
        for graded in students
        for part in graded.parts
        for score in part.scores
        if score.state == "not-sat" and part.part.weight and not (part.resit and part.resit.counts)
    }
    for each in course.assessments:
        unlisted = found[each.name].unlisted if each.name in found else []
        if names := [student.id_and_name for student in unlisted if (each.name, student.id) in zeros]:
            yield message("course.unlisted", name=each.label, count=len(names), students=listing(names, separator="; "))


def _surprises(course: Course, students: Sequence[StudentGrade]) -> Iterator[Message]:
    def ids(chosen: Iterator[StudentGrade]) -> str:
        return listing([graded.student.id for graded in chosen])

    failed = (graded for graded in students if graded.verdict == "below-minimum")
    if names := ids(graded for graded in failed if float(graded.grade or 0) >= course.scale.pass_mark):
        yield message("course.looks_passed", students=names)
    if names := ids(graded for graded in students if graded.verdict == "excused"):
        yield message("course.all_excused", students=names)
    for each in course.assessments:
        scores = ((graded, score) for graded in students for part in graded.parts for score in part.with_resit)
        sat = (
            graded for graded, score in scores if score.assessment == each and score.state == "excused" and score.earned
        )
        if names := ids(sat):
            yield message("course.excused_but_sat", name=each.label, students=names)

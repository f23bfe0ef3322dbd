"""The course's grades for an LMS."""

from fractions import Fraction

from grader.course.exact import exact
from grader.course.model import CourseGrades, StudentGrade
from grader.course.wording import CourseWording, open_to, still_to_come
from grader.lms.grade_files import uploads_for
from grader.lms.gradebook import Gradebook
from grader.lms.grades import GradeList, ListedGrade, Uploads
from grader.messages import Message, listing, message


def course_uploads(grades: CourseGrades, book: Gradebook | None) -> Uploads:
    """The accounts through which exams came are not used: Moodle numbers them anew in each assignment."""
    if book is None:
        return Uploads(options=[message("course_report.needs_gradebook")])
    words, students = CourseWording(grades, grades.language), grades.students
    graded = [_listed(own, own.grade, words) for own in students if own.grade is not None]
    listed = GradeList(words.title, grades.course.scale, [own.student for own in students], graded, may_overwrite=False)
    uploads = uploads_for(book.lms, listed, book)
    if uploads.files and grades.is_provisional:
        uploads.notes.append(message("course_report.upload_provisional", names=", ".join(still_to_come(grades))))
    elif uploads.files:
        uploads.notes += _about("upload_has_time", [own for own in students if own.grade is not None and open_to(own)])
    uploads.notes += _about("upload_waiting", [own for own in students if own.verdict == "waiting"])
    uploads.notes += _about("upload_excused", [own for own in students if own.verdict == "excused"])
    if uploads.files:
        uploads.notes += _about("upload_looks_passed", looks_passed(grades))
    return uploads


def looks_passed(grades: CourseGrades) -> list[StudentGrade]:
    """Those who missed a minimum, which the grade alone does not show."""
    pass_mark = exact(grades.course.scale.pass_mark)
    return [own for own in grades.students if own.grade is not None and own.grade >= pass_mark and not own.passed]


def _about(key: str, students: list[StudentGrade]) -> list[Message]:
    ids = [own.student.id for own in students]
    return [message(f"course_report.{key}", count=len(ids), students=listing(ids, 40))] if ids else []


def _listed(own: StudentGrade, grade: Fraction, words: CourseWording) -> ListedGrade:
    """On another scale the LMS gets the same share as the rounded grade, so that both say the same of a pass."""
    top = words.grades.course.scale.top
    # Numbered like an exam's problems, by which Moodle's writer knows a comment that it may replace.
    parts = "; ".join(f"{n}: {part.part.name} {words.unrounded(part.grade)}" for n, part in enumerate(own.parts, 1))
    summary = words.say("upload_comment", grade=words.stated(grade), top=words.stated(top), parts=parts)
    if own.verdict == "below-minimum":
        summary += f" {words.result(own)}. {words.why(own)}"
    return ListedGrade(own.student, float(grade), float(grade / exact(top)), summary)

"""The page of one student in a course: how the grade arose, and their excuses, bonus and other ids."""

from dataclasses import dataclass
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.coursefile import course_from
from grader.course.model import CourseGrades, StudentGrade
from grader.course.wording import CourseWording
from grader.errors import InputError
from grader.files.yamlfile import parse_yaml
from grader.messages import message
from grader.web.base import language
from grader.web.instructor.course.faults import number_faults, typed_number
from grader.web.instructor.course.form import comma_list
from grader.web.instructor.course.grades import ExamLinks, titled_grades
from grader.web.instructor.file_draft import FileDraft
from grader.web.instructor.file_fields import Fields, section, without_empty
from grader.web.instructor.typed_numbers import with_point

pages = Blueprint("course_student", __name__)


@dataclass(frozen=True)
class PersonalForm:
    excused: frozenset[str]
    bonus: str
    other_ids: str


@pages.route("/course-student/<path:name>", methods=["GET", "POST"])
def student(name: str) -> ResponseReturnValue:
    graded = titled_grades(name)
    own = next((each for each in graded.students if each.student.id == request.args.get("id")), None) or abort(404)
    wording = CourseWording(graded, language())
    personal = graded.personal.get(own.student.id, [])
    bonus = sum(entry.bonus for entry in personal)
    form = saved = PersonalForm(
        frozenset(name for entry in personal for name in entry.excused),
        wording.stated(bonus) if bonus else "",
        ", ".join(other for entry in personal for other in entry.other_ids),
    )
    faults = {}
    if request.method == "POST":
        typed = request.form
        form = PersonalForm(frozenset(typed.getlist("excused")), typed["bonus"].strip(), typed["other_ids"].strip())
        faults = dict(number_faults("bonus", form.bonus or "0", 0, graded.course.scale.top))
        try:
            if not faults:
                _save(graded, own, saved, form)
                return redirect(url_for(".student", name=name, id=own.student.id, saved=1), 303)
        except InputError as fault:
            faults["other_ids" if form.other_ids != saved.other_ids else "file"] = fault.cause
    page = render_template(
        "instructor/course_student.html",
        name=name,
        own=own,
        wording=wording,
        exam_links=ExamLinks.of_workspace(),
        form=form,
        faults=faults,
    )
    return page, 400 if faults else 200


def _save(graded: CourseGrades, own: StudentGrade, saved: PersonalForm, form: PersonalForm) -> None:
    draft = FileDraft.read(graded.course.path)
    values: dict[str, Any] = {}
    if form.excused != saved.excused:
        values["excused"] = [each.name for each in graded.course.assessments if each.name in form.excused]
    if form.bonus != saved.bonus:
        values["bonus"] = with_point(form.bonus) if typed_number(form.bonus) else ""
    if form.other_ids != saved.other_ids:
        values["same"] = comma_list(form.other_ids)
        _check_ids(graded, own, values["same"])
    names = [entry.student for entry in graded.personal.get(own.student.id, [])]
    changed = draft.with_fields(
        {key: _entries(section(draft.fields, key), own.student.id, names, value) for key, value in values.items()}
    )
    course_from(parse_yaml(changed.text, changed.path.name), changed.path)
    changed.save()


def _check_ids(graded: CourseGrades, own: StudentGrade, ids: list[str]) -> None:
    for other in graded.students:
        taken = {
            other.student.id,
            *(text for entry in graded.personal.get(other.student.id, []) for text in entry.other_ids),
        }
        if other is not own and (shared := taken.intersection(ids)):
            raise InputError(message("course_pages.id_taken", id=min(shared), student=other.student.id_and_name))


def _entries(entries: Fields, student: str, names: list[str], value: Any) -> dict[str, Any]:
    """`names` are what the file calls the student, which need not be their id."""
    keys = [key for key in entries if key.strip() in names]
    entries |= dict.fromkeys(keys) | {keys[0] if keys else student: value}
    return without_empty(entries)

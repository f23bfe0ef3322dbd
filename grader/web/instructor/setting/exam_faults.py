"""Read an exam file for its page, and tell each fault by the control beside which it is to be said."""

from grader.errors import InputError
from grader.exams.exam import Exam
from grader.exams.examfile import exam_from
from grader.messages import Message
from grader.web.instructor.file_fields import Route, route_of, routed_node
from grader.web.instructor.setting.exam_controls import ENTRY, SETTINGS
from grader.web.instructor.setting.exam_editor import ExamDraft

WHOLE_FILE = "text"
"""The control for a fault that no other can mend."""
_STAND_IN = "fits/analyse"
"""The settings of an exam without problems are checked as if it had this one."""


def checked(draft: ExamDraft) -> tuple[Exam | None, dict[str, Message]]:
    """The exam, if it is complete and sound. Whatever is faulty is left out of the next reading, to find the rest."""
    faults: dict[str, Message] = {}
    left_out: set[Route] = set()
    while True:
        fields = draft.fields
        if all(("problems", at) in left_out for at in range(len(draft.entries))):
            fields["problems"] = _STAND_IN
        try:
            exam = exam_from(routed_node(fields, draft.path, left_out), draft.path.parent)
        except InputError as error:
            control, faulty = _control(route_of(error))
            faults.setdefault(control, error.cause)
            if not faulty or faulty in left_out:
                return None, faults
            left_out.add(faulty)
        else:
            return (exam if draft.entries and not faults else None), faults


def _control(route: Route) -> tuple[str, Route]:
    """Its name, and the part of the file to leave out."""
    match route:
        case ("problems", int(at), "from", int(member), *inside):
            return _entry_control(f"{at}.{member}", inside), route[:2]
        case ("problems", int(at), *inside):
            return _entry_control(str(at), inside), route[:2]
        case ("logo", *_):
            return "logo", route[:1]
    for control in SETTINGS:
        own = (control.field, control.part) if control.part else (control.field,)
        if route[: len(own)] == own:
            return control.name, own
    return WHOLE_FILE, ()


def _entry_control(number: str, inside: list[str | int]) -> str:
    has_control = inside and inside[0] in ("rubric", *(control.field for control in ENTRY))
    return f"{inside[0] if has_control else 'entry'}-{number}"

"""The page on which a paper's answers are typed in, one student after another."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.content.labels import printed_label
from grader.content.spelling import latin, words
from grader.errors import InputError
from grader.exams.paper import Paper
from grader.exams.roster import Student
from grader.jobs.grades.current import grading_now
from grader.jobs.grades.grading import Grading
from grader.jobs.grades.marking import mark_one
from grader.jobs.grades.originals import originals_of
from grader.jobs.grades.own_ledger import kept_roster
from grader.jobs.grades.typing_in import TypedMeanwhile, TypedPaper, type_in, typed_papers
from grader.marking.echo import Echo, echoes
from grader.marking.mark import Mark
from grader.messages import Message, message
from grader.results.examinees import Examinee, Identities
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.written_ids import ClassList
from grader.submissions.model import Submission
from grader.web.base import language, said
from grader.web.instructor.desk import desk
from grader.web.instructor.grades.posted import typed
from grader.web.instructor.grades.typed_fields import TypedField, typed_fields

pages = Blueprint("typing_in", __name__)
_ANSWER = "answer-"
_WHOLE = "whole"
_Faults = dict[str, InputError]


@pages.get("/typing/<path:name>")
def paper(name: str) -> ResponseReturnValue:
    """With no student named, that of the first who has no answers; on a numbered exam it asks whose paper it is."""
    grading, faults = _grading(name), _Faults()
    head = {field: request.args.get(field, "").strip() for field in ("id", "student", "sheet")}
    if not grading.record.numbered and not (head["id"] or request.args.keys() & {"file", "done"}):
        following = _next_without_answers(grading, "")
        head["id"] = following.student.id if following else ""
    if grading.record.numbered and head["id"]:
        head = _known_head(grading, head)
    shown = _whose(grading, head, faults) if any(head.values()) else None
    earlier = _typed_for(grading, head["id"])
    if shown and earlier:
        texts = {label: own[0] for label, own in earlier.answers.items()}
        shown = replace(shown, answers=texts, corrects=earlier.digest)
    return _page(name, grading, head, shown, faults), 400 if faults else 200


@pages.post("/typing/<path:name>")
def save(name: str) -> ResponseReturnValue:
    """Every button saves the paper, apart from the one that only shows how it is read."""
    grading, faults = _grading(name), _Faults()
    head = _posted_head()
    shown = _posted_paper(grading, faults) if "shown" in request.form else None
    wanted = _matches(grading, typed("find"), faults) if typed("find") or not shown else []
    is_check = "check" in request.form and not wanted
    if shown and not faults and not is_check:
        shown = _keep(name, grading, shown, faults)
    if faults or is_check:
        return _page(name, grading, head, shown, faults, wanted), 400 if faults else 200
    following = next(iter(wanted), None) or _next_without_answers(grading, head["id"])
    onward = url_for(
        ".paper",
        name=name,
        id=following.student.id if following else None,
        after=shown.student.id if shown and (shown.answers or shown.corrects) else None,
        file=None if shown else typed("file") or None,
        done=None if following or grading.record.numbered else 1,
    )
    return redirect(onward, 303)


@pages.post("/typing-echo/<path:name>")
def echo(name: str) -> dict[str, object]:
    """How each answer of the form is read. Nothing is saved."""
    grading = _grading(name)
    shown = _posted_paper(grading, {})
    return {label: asdict(own) for label, own in _echoes(grading, shown).items()} if shown else {}


def _grading(name: str) -> Grading:
    return grading_now(desk().workspace.exam_folder(name))


def _typed_for(grading: Grading, student: str) -> Submission | None:
    return typed_papers(grading).get(Identities(grading.record).of(student)) if student else None


def _examinee(grading: Grading, student: str) -> Examinee | None:
    identity = Identities(grading.record).of(student)
    return next((examinee for examinee in grading.examinees if examinee.identity == identity), None)


def _known_head(grading: Grading, head: Mapping[str, str]) -> dict[str, str]:
    """On a numbered exam: with the id, the name and the sheet that are known of the student."""
    student = ClassList(kept_roster(grading.ledger)).named(head["id"])
    if earlier := _typed_for(grading, student.id):
        return {"id": earlier.student, "student": earlier.name, "sheet": earlier.variant}
    known = _examinee(grading, student.id)
    student, sheet = (known.student, known.paper.student.id) if known else (student, "")
    return {"id": student.id, "student": head["student"] or student.name, "sheet": head["sheet"] or sheet}


def _whose(grading: Grading, head: Mapping[str, str], faults: _Faults) -> TypedPaper | None:
    if not grading.record.numbered:
        examinee = grading.examinee(head["id"])
        return TypedPaper(examinee.student, examinee.paper)
    if not head["id"]:
        faults["id"] = InputError(message("typing.needs_id"))
    if sheet := _sheet(grading, head["sheet"]):
        return TypedPaper(Student(head["id"], head["student"]), sheet)
    faults["sheet"] = InputError(message("typing.needs_sheet", last=len(grading.record.papers)))
    return None


def _sheet(grading: Grading, number: str) -> Paper | None:
    return next((paper for paper in grading.record.papers if paper.student.id == number.lstrip("0")), None)


def _posted_head() -> dict[str, str]:
    return {field: typed(field) for field in ("id", "student", "sheet")}


def _posted_paper(grading: Grading, faults: _Faults) -> TypedPaper | None:
    """With the texts as they were typed. A sheet that is refused leaves the fields of the one that was shown."""
    head = _posted_head()
    shown = _whose(grading, head, faults)
    if grading.record.numbered and (before := _sheet(grading, typed("shown-sheet"))):
        texts = [key.label for key in before.keys if typed(_ANSWER + key.label)]
        if shown and (lacking := [label for label in texts if label not in {key.label for key in shown.paper.keys}]):
            faults["sheet"] = InputError(message("typing.other_labels", labels=", ".join(lacking)))
        if "sheet" in faults:
            shown = TypedPaper(Student(head["id"], head["student"]), before)
    if shown is None:
        return None
    answers = {key.label: text for key in shown.paper.keys if (text := typed(_ANSWER + key.label))}
    return replace(shown, answers=answers, corrects=typed("shown"), photos=request.form.getlist("photo"))


def _fields(grading: Grading, paper: Paper) -> dict[str, TypedField]:
    return {field.asked.label: field for _, fields in typed_fields(grading.record, paper) for field in fields}


def _spelt_out(grading: Grading, shown: TypedPaper) -> tuple[dict[str, str], _Faults]:
    """The answers, and by label why any is refused."""
    fields, answers, faults = _fields(grading, shown.paper), {}, {}
    for label in filter(fields.__contains__, shown.answers):
        try:
            answers[label] = fields[label].spelt_out(shown.answers[label])
        except InputError as fault:
            faults[label] = fault
    return answers, faults


def _echoes(grading: Grading, shown: TypedPaper) -> dict[str, Echo]:
    answers, faults = _spelt_out(grading, shown)
    told = echoes(shown.paper, answers, replace(grading.record.layout, language=language()))
    return told | {label: Echo(said(fault), needs_mending=True) for label, fault in faults.items()}


def _keep(name: str, grading: Grading, shown: TypedPaper, faults: _Faults) -> TypedPaper:
    """Returns the paper as the page should show it again, if it is refused."""
    answers, refused = _spelt_out(grading, shown)
    faults |= {_ANSWER + label: fault for label, fault in refused.items()}
    try:
        if not refused:
            type_in(desk().workspace.exam_folder(name), replace(shown, answers=answers))
    except TypedMeanwhile as fault:
        where = "id" if grading.record.numbered else _WHOLE
        if any(own.digest == shown.corrects for own in typed_papers(grading).values()):
            # The page corrects another student's paper, and one typing cannot replace two.
            faults[where] = InputError(message("typing.id_taken", id=shown.student.id))
            return shown
        faults[where] = fault
        return replace(shown, corrects=fault.digest)
    except InputError as fault:
        faults[_WHOLE] = InputError(fault.cause)
    return shown


def _matches(grading: Grading, text: str, faults: _Faults) -> list[Examinee]:
    """By an id, a whole name, or the beginnings of its words in either alphabet. Only one match is no fault."""
    directory = Directory([examinee.student for examinee in grading.examinees])
    exact = directory.by_id(text) or directory.by_name(text)
    found = [e for e in grading.examinees if (e.student.id in exact if exact else _begins_with(e.student, text))]
    if len(found) != 1:
        faults["find"] = InputError(message("typing.several" if found else "typing.nobody", text=text))
    return found


def _begins_with(student: Student, text: str) -> bool:
    own = [latin(word) for word in words(f"{student.id} {student.name}")]
    return all(any(word.startswith(latin(start)) for word in own) for start in words(text))


def _next_without_answers(grading: Grading, after: str) -> Examinee | None:
    """After the last student of the roster it goes on from the first."""
    if grading.record.numbered:
        return None
    everyone, done = grading.examinees, typed_papers(grading)
    at = next((at for at, examinee in enumerate(everyone) if examinee.student.id == after), -1)
    others = [*everyone[at + 1 :], *everyone[: max(at, 0)]]
    return next((e for e in others if e.identity not in done and not (e.work and e.work.answers)), None)


def _after_saving(grading: Grading, student: str) -> Iterator[tuple[Message, str]]:
    """What became of the paper before this one: each sentence with the kind of its notice."""
    if not (saved := _typed_for(grading, student)):
        yield message("typing.nothing_saved", student=student), "doubt"
        return
    examinee = _examinee(grading, student)
    who = examinee.student.id_and_name if examinee else student
    yield message("typing.saved", student=who, count=len(saved.answers)), "good"
    if not (examinee and examinee.work and saved.file in examinee.work.files):
        yield message("typing.disagrees"), "doubt"
    elif unread := [mark.key.label for _, mark in mark_one(grading, examinee).by_answer() if _is_unread(mark)]:
        labels = (printed_label(label, grading.record.layout.labels) for label in unread)
        yield message("typing.unreadable", labels=", ".join(labels)), "doubt"


def _is_unread(mark: Mark) -> bool:
    return mark.status == "unreadable" and not mark.overridden


def _page(
    name: str,
    grading: Grading,
    head: Mapping[str, str],
    shown: TypedPaper | None,
    faults: _Faults,
    matches: Sequence[Examinee] = (),
) -> str:
    examinee = _examinee(grading, head["id"]) if head["id"] else None
    work, file = examinee.work if examinee else None, request.values.get("file", "")
    earlier = _typed_for(grading, head["id"])
    typed_labels = earlier.answers if earlier else {}
    after = request.args.get("after", "")
    return render_template(
        "instructor/typing.html",
        name=name,
        record=grading.record,
        head=head,
        shown=shown,
        problems=list(typed_fields(grading.record, shown.paper)) if shown else [],
        echoes=_echoes(grading, shown) if shown else {},
        handed_in={label: own for label, own in (work.answers if work else {}).items() if label not in typed_labels},
        work=work,
        file=file,
        originals=originals_of(grading, shown.student if shown else None, also=[file]),
        students=kept_roster(grading.ledger) if grading.record.numbered else [e.student for e in grading.examinees],
        matches=matches,
        typed_count=len(typed_papers(grading)),
        after=after,
        notices=list(_after_saving(grading, after)) if after else [],
        faults=faults,
    )

"""The last step of an exam's page: for whom the papers are, generating them, and exporting a quiz."""

import secrets
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from flask import abort, current_app, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.coursefile import read_course
from grader.course.model import Course
from grader.errors import InputError
from grader.exams.exam import Exam
from grader.exams.examfile import exam_from, read_exam
from grader.exams.matching import Replies, RowQuestion, UnsureRows
from grader.exams.record import RECORD, Record, read_record
from grader.exams.roster import Roster, read_roster
from grader.files.yamlfile import parse_yaml
from grader.jobs.progress import Progress
from grader.jobs.setting.export import Target, default_file, exam_folder, export
from grader.jobs.setting.generate import generate
from grader.messages import Message, joined, message
from grader.web.instructor.desk import JobResult, desk, start, uploads
from grader.web.instructor.setting.exam_editor import ExamDraft
from grader.web.workspace import safe_name

TARGETS: dict[Target, str] = {"moodle": "Moodle XML", "qti": "Canvas (QTI)", "scorm": "SCORM", "eclass": "Open eClass"}
UPLOADED, AS_BEFORE = "uploaded", "as before"
"""Where the students come from, if not from a course."""
NEW_PERSON = " "
"""The reply that a row is nobody whom the exam has. No id is blank."""
_FIELDS = ("students", "variants", "id_column", "out", "target", "export_variants", "force", "new_numbers")
_POOL_FIELDS = ("pool-pick", "pool-topic", "pool-kind")


class Refused(Exception):
    """Its argument holds the faults, by their controls."""


@dataclass
class Order:
    """What was chosen on an exam's page and has no place in its file. It waits here until the papers are made."""

    typed: dict[str, str] = field(default_factory=dict)
    roster_name: str = ""
    roster: bytes = b""
    """A browser cannot be given a chosen file back."""
    questions: Sequence[RowQuestion] = ()
    replies: dict[str, str] = field(default_factory=dict)
    """By the row's id."""
    faults: dict[str, Message] = field(default_factory=dict)
    """Of the last job, until the page has shown them."""

    @classmethod
    def of(cls, name: str) -> "Order":
        orders: dict[str, Order] = current_app.extensions.setdefault("orders", {})
        return orders.setdefault(name, cls())

    def take_form(self) -> None:
        form = request.form
        self.typed = {key: form[key].strip() for key in (*_FIELDS, *_POOL_FIELDS) if key in form}
        self.replies |= {asked.row.id: form.get(f"reply-{at}", "") for at, asked in enumerate(self.questions)}
        for upload in uploads("roster"):
            chosen = safe_name(upload.filename or ""), upload.read()
            if chosen != (self.roster_name, self.roster):
                self.questions, self.replies = (), {}
            self.roster_name, self.roster = chosen
            self.typed["students"] = UPLOADED

    def clear(self) -> None:
        vars(self).update(vars(Order()))

    @property
    def starts_over(self) -> bool:
        return "force" in self.typed or "new_numbers" in self.typed

    def count(self, key: str, most: int) -> int | None:
        if not (text := self.typed.get(key)):
            return None
        if not (text.isdecimal() and len(text) < 10 and 1 <= int(text) <= most):
            raise Refused({key: message("exam_page.needs_count", most=most)})
        return int(text)


def record_in(folder: Path) -> Record | None:
    with suppress(InputError):
        return read_record(folder)
    return None


def courses_of(folder: Path) -> dict[str, Course]:
    """Those that list the exam folder, by their names."""
    workspace, found = desk().workspace, {}
    for listed in workspace.course_files():
        with suppress(InputError):
            course = read_course(workspace.path_of(listed.name))
            if course.roster.is_file() and folder.resolve() in (path.resolve() for path in course.folders):
                found[listed.name] = course
    return found


def exported_file(path: Path, target: Target) -> Path:
    return desk().workspace.root / default_file(path, target)


def start_generating(name: str, path: Path, reprint: bool) -> ResponseReturnValue:
    """With `reprint`, the papers that exist are brought up to date, and nothing else is done."""
    workspace, order = desk().workspace, Order.of(name)
    usual = workspace.folder_for(name)
    folder = usual if reprint else order.typed.get("out") or usual
    try:
        out = workspace.folder_to_write(folder)
    except InputError as error:
        raise Refused({"out": error.cause}) from None
    earlier = out if (out / RECORD).exists() else workspace.path_of(usual)
    students = _as_before(earlier) if reprint else _students(order, earlier, workspace.path_of(usual))
    force, replies = order.starts_over and not reprint, Replies() if reprint else _replies(order)
    exam = _exam(path, out, force, force and "new_numbers" in order.typed)

    def work(progress: Progress) -> JobResult:
        done = generate(exam, students, out, force=force, progress=progress, replies=replies, reprint=reprint)
        _keep_seed(path, exam)
        if not reprint:
            order.clear()
        return JobResult(done.notes, (*(students.warnings if isinstance(students, Roster) else ()), *done.warnings))

    def refused(error: InputError) -> None:
        if isinstance(error, UnsureRows):
            order.questions = error.questions
        order.faults = {"replies" if isinstance(error, UnsureRows) else "papers": error.cause}

    back = url_for("composing.exam", name=name)
    return start(message("web.generating"), work, back, url_for("grading.folder", name=folder), refused)


def start_exporting(name: str, path: Path) -> ResponseReturnValue:
    order = Order.of(name)
    target = next((each for each in TARGETS if each == order.typed.get("target")), None) or abort(400)
    count, file, force = order.count("export_variants", 1000), exported_file(path, target), order.starts_over
    exam = _exam(path, exam_folder(file, target), force, "new_numbers" in order.typed)

    def work(progress: Progress) -> JobResult:
        exported = export(exam, target, file, count, force=force, progress=progress)
        _keep_seed(path, exam)
        order.typed = {key: text for key, text in order.typed.items() if key not in ("force", "new_numbers")}
        return JobResult(exported.advice, exported.warnings, [exported.file])

    def refused(error: InputError) -> None:
        order.faults = {"target": error.cause}

    back = url_for("composing.exam", name=name)
    return start(message("web.exporting"), work, back, f"{back}#generate", refused)


def _exam(path: Path, folder: Path | None, force: bool, new_numbers: bool) -> Exam:
    if not new_numbers:
        return read_exam(path, None if force else folder)
    draft = ExamDraft.read(path).with_fields({"seed": secrets.token_hex(8)})
    return exam_from(parse_yaml(draft.text, str(path)), path.parent)


def _keep_seed(path: Path, exam: Exam) -> None:
    """Only once the papers are made: until then the old seed ties the file to the old papers."""
    draft = ExamDraft.read(path)
    if str(draft.fields.get("seed")).strip() != exam.seed:
        draft.with_fields({"seed": exam.seed}).save()


def _students(order: Order, earlier: Path, usual: Path) -> Roster | int:
    """`earlier` holds the papers that there are, and `usual` is the folder that a course would list."""
    source, count = order.typed.get("students", ""), order.count("variants", 100_000)
    if count and source == UPLOADED:
        raise Refused({"variants": message("web.roster_or_count")})
    if count:
        return count
    if source == AS_BEFORE:
        return _as_before(earlier)
    id_column = order.typed.get("id_column") or None
    try:
        if course := courses_of(usual).get(source):
            return read_roster(course.roster, id_column or course.id_column, course.name_columns)
        if source == UPLOADED and order.roster_name:
            return _uploaded_roster(order, id_column)
    except InputError as error:
        raise Refused({"roster": joined([error])}) from None
    raise Refused({"roster": message("exam_page.needs_students")})


def _uploaded_roster(order: Order, id_column: str | None) -> Roster:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / order.roster_name
        path.write_bytes(order.roster)
        try:
            return replace(read_roster(path, id_column), file=path.name)
        except InputError as error:
            raise InputError(error.cause, error.place and replace(error.place, file=path.name)) from None


def _as_before(out: Path) -> Roster | int:
    if not (record := record_in(out)):
        raise Refused({"roster": message("exam_page.needs_students")})
    students = tuple(paper.student for paper in record.papers)
    lines = {student.id: line for line, student in enumerate(students, 1)}
    return len(students) if record.numbered else Roster(students, lines=lines)


def _replies(order: Order) -> Replies:
    """A program may also send `same` and `new` as the command line takes them, with commas between."""
    same, new = ([text for text in request.form.get(key, "").split(",") if text.strip()] for key in ("same", "new"))
    sent = Replies.typed(same, new)
    return Replies(
        {row: reply for row, reply in order.replies.items() if reply.strip()} | dict(sent.same),
        [*(row for row, reply in order.replies.items() if reply == NEW_PERSON), *sent.new],
    )

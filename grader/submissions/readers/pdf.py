"""Answers in a PDF: the fields of a fillable sheet, or else what is printed on its pages."""

import io
from collections.abc import Iterator

import pikepdf

from grader.errors import InputError
from grader.exams.columns import ColumnRole, role_of
from grader.files import limits
from grader.messages import message
from grader.submissions.model import Note
from grader.submissions.readers.draft import Draft
from grader.submissions.readers.labels import whole_label
from grader.submissions.readers.printed import printed_in_frames, read_printed
from grader.submissions.readers.remarks import Remarks

_DOCUMENT_INFO: dict[str, ColumnRole] = {
    "/GraderExam": "exam",
    "/GraderStudent": "student",
    "/GraderVariant": "variant",
}
_WRITTEN_ON_TOP = ("/FreeText", "/Ink", "/Stamp", "/Text", "/StrikeOut", "/Caret", "/Line", "/PolyLine", "/Circle")
_MAY_HOLD_A_NOTE = ("/Highlight", "/Underline", "/Squiggly", "/Square", "/Polygon", "/FileAttachment")
_FIELD_DEPTH = 10


def read_pdf(data: bytes) -> Draft:
    try:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            if len(pdf.pages) > limits.PDF_PAGES:
                raise InputError(message("submissions.long_pdf", pages=limits.PDF_PAGES))
            annotations = [note for page in pdf.pages for note in _dictionaries(page.obj.get("/Annots"))]
            written_on = any(map(_is_written, annotations))
            draft = _read_fields(pdf, annotations)
            info = {role: _text(pdf.docinfo.get(key)) for key, role in _DOCUMENT_INFO.items()}
    except pikepdf.PasswordError:
        raise InputError(message("reading_files.password")) from None
    except pikepdf.PdfError as error:
        raise InputError(message("reading_files.damaged")) from error
    if written_on and not draft.is_answered():
        raise InputError(message("submissions.written_on"))
    if not draft.labels:
        draft = read_printed(data)
    elif blank := [label for label in draft.labels if label.key not in draft.answers]:
        # Some editors put typed text on the page itself, and leave the field above it empty.
        for label, text in printed_in_frames(data, blank):
            draft.answer(label, text, message("submissions.under_field"))
    if written_on:
        draft.notes.append(Note("unused", message("submissions.also_written_on")))
    # Whatever the fields were changed to, the sheet's numbers are those of the student that it was made for.
    for role, text in info.items():
        draft.state(role, text)
    return draft


def _is_written(note: pikepdf.Object) -> bool:
    kind = str(note.get("/Subtype"))
    return kind in _WRITTEN_ON_TOP or (kind in _MAY_HOLD_A_NOTE and bool(_text(note.get("/Contents")).strip()))


def _read_fields(pdf: pikepdf.Pdf, annotations: list[pikepdf.Object]) -> Draft:
    form = pdf.Root.get("/AcroForm")
    listed = _dictionaries(form.get("/Fields")) if isinstance(form, pikepdf.Dictionary) else []
    draft = Draft()
    others: dict[str, None] = {}
    # Some viewers save a value only in the form's list of fields, and others only in the page's widget.
    for field in (*listed, *annotations):
        if "/T" not in field and "/Parent" not in field:
            continue
        name, text = _inherited(field, "/T"), _inherited(field, "/V")
        kind = _inherited(field, "/FT")
        if kind == "/Sig":
            continue
        if kind == "/Btn":
            text = "" if text == "/Off" else text.removeprefix("/")
        if label := whole_label(name):
            draft.answer(label, text)
        elif role := role_of(name):
            draft.state(role, text)
        else:
            others[text] = None
    remarks = Remarks(draft)
    for text in others:
        remarks.aside(None, text)
    remarks.settle()
    return draft


def _dictionaries(array: pikepdf.Object | None) -> Iterator[pikepdf.Object]:
    if isinstance(array, pikepdf.Array):
        yield from (item for item in array.as_list() if isinstance(item, pikepdf.Dictionary))


def _inherited(field: pikepdf.Object, key: str) -> str:
    for _ in range(_FIELD_DEPTH):
        parent = field.get("/Parent")
        if key in field or not isinstance(parent, pikepdf.Dictionary):
            break
        field = parent
    return _text(field.get(key))


def _text(value: pikepdf.Object | None) -> str:
    if isinstance(value, pikepdf.Stream):
        value = pikepdf.String(value.read_bytes()[: limits.MB])
    if isinstance(value, pikepdf.Array):
        return ", ".join(str(item) for item in value.as_list())
    return "" if value is None else str(value).replace("\0", "")

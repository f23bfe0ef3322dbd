from dataclasses import replace
from io import BytesIO

import pikepdf
import pypdfium2
import pypdfium2.raw as pdfium
import pytest

from grader.typeset.document import Fact, Form
from tests.typeset.samples import fields, sheet


@pytest.fixture(scope="module")
def sheets(to_pdfs):
    blanks = (Fact("Name", field="name"), Fact("ID", field="student"))
    return to_pdfs(sheet(), replace(sheet(form=Form("K7QM2", variant="3")), facts=blanks))


def properties(pdf):
    with pikepdf.open(BytesIO(pdf)) as document:
        return {key: str(value) for key, value in document.docinfo.items() if key.startswith("/Grader")}


def test_a_sheet_knows_its_student_and_exam(sheets):
    assert fields(sheets[0]) == {"1a": "", "1b": "/Off", "student": "0012345", "exam": "K7QM2"}
    assert properties(sheets[0]) == {"/GraderExam": "K7QM2", "/GraderStudent": "0012345"}


def test_a_numbered_sheet_asks_for_the_student(sheets):
    assert fields(sheets[1]) == {"name": "", "student": "", "1a": "", "1b": "/Off", "variant": "3", "exam": "K7QM2"}
    assert properties(sheets[1]) == {"/GraderExam": "K7QM2", "/GraderVariant": "3"}


def test_fields_cover_their_boxes_and_known_ones_are_read_only(sheets):
    with pikepdf.open(BytesIO(sheets[0])) as document:
        by_name = {str(field.T): field for field in document.Root.AcroForm.Fields}
        left, bottom, right, top = (float(edge) * 25.4 / 72 for edge in by_name["1a"].Rect)
        assert (right - left, top - bottom) == pytest.approx((28, 7.5), abs=0.3)
        assert {name for name, field in by_name.items() if field.Ff & 1} == {"student", "exam"}
        assert {str(annotation.Subtype) for annotation in document.pages[0].Annots} == {"/Widget"}


def test_greek_typed_in_pdfium_is_saved_and_shown(sheets):
    with pikepdf.open(BytesIO(sheets[0])) as document:
        left, bottom, _, top = map(float, document.Root.AcroForm.Fields[0].Rect)
    document = pypdfium2.PdfDocument(sheets[0])
    document.init_forms()
    page = document[0]
    for event in (pdfium.FORM_OnMouseMove, pdfium.FORM_OnLButtonDown, pdfium.FORM_OnLButtonUp):
        event(document.formenv, page, 0, left + 5, bottom + 5)
    for letter in "όχι":
        pdfium.FORM_OnChar(document.formenv, page, ord(letter), 0)
    pdfium.FORM_ForceToKillFocus(document.formenv)
    saved = BytesIO()
    document.save(saved)
    inside = (left + 2, bottom + 2, page.get_width() - left - 60, page.get_height() - top + 2)
    darkest = min(page.render(2, crop=inside, grayscale=True).to_pil().tobytes())
    document.close()
    assert fields(saved.getvalue())["1a"] == "όχι"
    assert darkest < 128

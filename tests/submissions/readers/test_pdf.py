import io
import subprocess
from dataclasses import replace
from functools import cache

import pikepdf
import pytest
import typst

from grader.content.blocks import Ask, Asks, Statement
from grader.documents.problems import Numbering, statement_parts
from grader.typeset.document import Fact, Form
from grader.typeset.format1 import simplified
from grader.typeset.latex.engine import tex_pdfs
from grader.typeset.latex.source import latex
from grader.typeset.typst.engine import typst_pdf
from tests.submissions import samples as submissions
from tests.submissions.filling import changed, printed, typed
from tests.submissions.samples import hand_in, read_one, reasons
from tests.typeset import samples

CODE = "0a1b2c3d"
ANSWERS = {"1a": "-132,6 μm", "1b": "yes"}
SHEET = replace(samples.sheet(), footer=f"0012345 · {CODE}", form=Form(CODE, student="0012345"))
NUMBERED = replace(
    SHEET, footer=f"Ομάδα 3 · {CODE}", form=Form(CODE, variant="3"), facts=(Fact("Αριθμός μητρώου", field="student"),)
)


@cache
def blank(document=SHEET):
    return typst_pdf(document)


def texts(submission):
    """A printed tick is read as the word beside it."""
    return {label: {"ναι": "yes", "όχι": "no"}.get(text, text) for label, text in submissions.texts(submission).items()}


def identity(submission):
    return submission.student, submission.variant, submission.exam


@pytest.mark.parametrize("save", [typed, printed])
@pytest.mark.parametrize("answers", [ANSWERS, {"1b": "no"}])
def test_a_filled_sheet_tells_its_answers_student_and_exam(tmp_path, save, answers):
    submission = read_one(tmp_path, "any name.pdf", save(blank(), answers))
    assert (texts(submission), identity(submission)) == (answers, ("0012345", "", CODE))


@pytest.mark.parametrize("save", [typed, printed])
def test_a_numbered_sheet_has_a_box_for_the_student(tmp_path, save):
    submission = read_one(tmp_path, "a.pdf", save(blank(NUMBERED), {"student": "0042", **ANSWERS}))
    assert (texts(submission), identity(submission)) == (ANSWERS, ("0042", "3", CODE))


@pytest.mark.parametrize("save", [typed, printed])
def test_a_sheet_from_latex_is_read_too(tmp_path, program, save):
    (data,) = tex_pdfs([latex(SHEET)], program("pdflatex"))
    assert texts(read_one(tmp_path, "a.pdf", save(data, ANSWERS))) == ANSWERS


@pytest.mark.parametrize("paper", [[], ["-paper", "letter"]])
def test_a_sheet_printed_by_poppler_is_read(tmp_path, program, paper):
    (tmp_path / "filled.pdf").write_bytes(typed(blank(), ANSWERS))
    command = [program("pdftocairo"), "-pdf", *paper, tmp_path / "filled.pdf", "-"]
    submission = read_one(tmp_path, "a.pdf", subprocess.run(command, capture_output=True, check=True).stdout)
    assert (texts(submission), identity(submission)) == (ANSWERS, ("0012345", "", CODE))


def test_a_numbered_sheet_from_latex_keeps_its_student_when_printed(tmp_path, program):
    (data,) = tex_pdfs([latex(NUMBERED)], program("pdflatex"))
    assert read_one(tmp_path, "a.pdf", printed(data, {"student": "0042", **ANSWERS})).student == "0042"


def test_a_blank_sheet_is_a_submission_without_answers(tmp_path):
    submission = read_one(tmp_path, "a.pdf", blank())
    assert (submission.answers, submission.student) == ({}, "0012345")


@pytest.mark.filterwarnings("ignore:This document has")
def test_widgets_are_read_when_the_list_of_fields_is_lost(tmp_path):
    data = changed(typed(blank(), ANSWERS), lambda pdf: pdf.Root.__delitem__("/AcroForm"))
    assert texts(read_one(tmp_path, "a.pdf", data)) == ANSWERS


def page_of(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


def test_typed_text_in_a_pdf_is_read_with_its_powers(tmp_path):
    data = page_of("#set super(typographic: false)\nΑΜ: 0012\n\n1α: 2·10#super[-3] N/mm#super[2]\n\n1b: 4")
    submission = read_one(tmp_path, "a.pdf", data)
    assert (submission.student, texts(submission)) == ("0012", {"1a": "2·10^−3 N/mm^2", "1b": "4"})


def write_on(pdf):
    ink = pikepdf.Dictionary(Type=pikepdf.Name.Annot, Subtype=pikepdf.Name.Ink, Rect=[0, 0, 9, 9])
    pdf.pages[0].Annots.append(pdf.make_indirect(ink))


def draw_in_first_box(pdf):
    left, bottom, *_ = next(field.Rect for field in pdf.Root.AcroForm.Fields if field.T == "1a")
    pdf.pages[0].contents_add(f"q 0 g {left + 20} {bottom + 6} 5 8 re f Q".encode(), prepend=True)


def scan(pdf):
    page = pdf.add_blank_page(page_size=(100, 100))
    look = {"Width": 1, "Height": 1, "BitsPerComponent": 8, "ColorSpace": pikepdf.Name.DeviceGray}
    name = page.add_resource(pdf.make_stream(b"\x80", Subtype=pikepdf.Name.Image, **look), pikepdf.Name.XObject)
    page.contents_add(f"100 0 0 100 0 0 cm {name} Do".encode())


def locked():
    with pikepdf.new() as pdf:
        pdf.save(out := io.BytesIO(), encryption=pikepdf.Encryption(user="sample", owner="sample"))
    return out.getvalue()


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: changed(blank(), write_on), "written_on"),
        (lambda: printed(blank(), {}), "uncertain_pdf"),
        (lambda: printed(blank(), {"1a": "5000 / (2 * 18.85) = 132.6"}), "uncertain_pdf"),
        (lambda: printed(changed(blank(), draw_in_first_box), {"1b": "no"}), "uncertain_pdf"),
        (lambda: changed(printed(blank(), ANSWERS), lambda pdf: pdf.pages.remove(p=2)), "uncertain_pdf"),
        (lambda: typst_pdf(replace(samples.solution(), footer=SHEET.footer)), "uncertain_pdf"),
        (lambda: page_of("1a: $display(5000 / 37)$ \\ = 135"), "uncertain_pdf"),
        (lambda: changed(page_of("1a: 5"), scan), "picture"),
        (lambda: b"%PDF-1.7\nbroken", "damaged"),
        (locked, "password"),
    ],
    ids=["ink", "unfilled", "overflow", "outlines", "page lost", "solution", "fraction", "scan", "broken", "locked"],
)
def test_a_pdf_that_is_not_certain_goes_to_review(tmp_path, make, reason):
    assert reasons(hand_in(tmp_path, {"a.pdf": make()})) == {"a.pdf": reason}


@pytest.mark.parametrize("save", [typed, printed])
@pytest.mark.parametrize(("label", "long"), [("1a", True), ("100a", True), ("10aa", False)])
def test_wide_boxes_and_long_labels_are_read(tmp_path, save, label, long):
    question = Statement("Parts", (Asks((Ask("answer", ("the answer",), long=long),)),))
    sheet = replace(SHEET, parts=tuple(simplified(statement_parts(question, Numbering(1, {"answer": label}), "el"))))
    answers = {label: "1-D, 2-A, 3-G, 4-B, 5-E, 6-H, 7-C, 8-F" if long else "12"}
    assert texts(read_one(tmp_path, "a.pdf", save(blank(sheet), answers))) == answers


def test_text_that_a_program_put_on_a_group_of_ticks_is_the_answer(tmp_path):
    def change(pdf):
        box = pikepdf.Dictionary(T="A", FT=pikepdf.Name.Btn, V=pikepdf.Name.Off)
        group = pdf.make_indirect(pikepdf.Dictionary(T="9a", V="A, C", Kids=[pdf.make_indirect(box)]))
        group.Kids[0].Parent = group
        pdf.Root.AcroForm.Fields.append(group)

    assert texts(read_one(tmp_path, "a.pdf", changed(blank(), change))) == {"9a": "A, C"}

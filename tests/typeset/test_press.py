"""Pages made up from stencils are compared with those that Typst sets from the same document."""

from dataclasses import replace
from io import BytesIO
from itertools import islice

import pikepdf
import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageFilter

from grader.content.blocks import Paragraph, Picture
from grader.content.maths import Digits, Root
from grader.exams.exam import Exam
from grader.exams.paper import Paper, pose
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.exams.settings import Layout
from grader.problems.bank import entries, load
from grader.problems.draw import draw
from grader.typeset import press
from grader.typeset.document import Document, Fact, Title
from grader.typeset.exam_papers import Worded
from grader.typeset.latex import latex
from grader.typeset.marking_key import marking_key
from grader.typeset.press import Press
from grader.typeset.typst import picture_pdf, typst_pdf
from tests.typeset.samples import LOOK, fields, pages

CALCULATIONS = [entry.id for entry in entries() if entry.kind == "calculation"]
TOPICS = sorted({name.partition("/")[0] for name in CALCULATIONS})
QUESTIONS = [entry.id for entry in entries() if entry.kind == "theory"][::15]


def documents_of(names, layout, students=2, numbered=False):
    documents = []
    for student in map(str, range(1, students + 1)):
        problems = (pose(draw(load(name), "press", student), number) for number, name in enumerate(names, 1))
        paper = Paper(Student(student, "Δείγμα"), student, tuple(problems))
        worded = Worded(Record(Exam("", {}, (), layout), "c0de", numbered, (paper,)), paper)
        documents += [worded.sheet(), worded.solution()]
    return documents


def printed(documents):
    """The first two."""
    return [pdf for pdf, _ in islice(Press(documents[0].look, documents).pdfs(), 2)]


def letters(pdf, bottom):
    """Every letter above `bottom`, with its page and place, in the order of the file."""
    with pypdfium2.PdfDocument(pdf) as document:
        for number, page in enumerate(document):
            text = page.get_textpage()
            for index in range(text.count_chars()):
                letter = chr(pypdfium2.raw.FPDFText_GetUnicode(text, index))
                if letter.strip() and (box := text.get_charbox(index))[1] > bottom:
                    yield letter, number, *box[:2]


def assert_alike(ours, typsts, same_pages=True):
    """Digits differ by a hair, and a stencil has room for those that it was set with. That may move a page's end."""
    ours, typsts = (list(letters(pdf, 0 if same_pages else 50)) for pdf in (ours, typsts))
    assert [letter[0] for letter in ours] == [letter[0] for letter in typsts]
    drift, on_pages = 0, (0, 0)
    for (letter, page, x, y), (_, their_page, their_x, their_y) in zip(ours, typsts, strict=True):
        assert abs(x - their_x) < 1.5, letter
        if same_pages:
            assert page == their_page and abs(y - their_y) < 1, letter
        elif (page, their_page) == on_pages:
            assert abs(y - their_y - drift) < 2, letter
        drift, on_pages = y - their_y, (page, their_page)


@pytest.fixture
def no_help(monkeypatch):
    monkeypatch.setattr(press, "typst_pdf_with_warnings", lambda document: pytest.fail("left to Typst"))


@pytest.mark.parametrize("topic", TOPICS)
def test_every_letter_of_the_bank_is_where_typst_puts_it(topic, no_help):
    documents = documents_of([name for name in CALCULATIONS if name.startswith(f"{topic}/")], Layout("Bank", "el"))
    sheet, solution = printed(documents)
    assert_alike(sheet, typst_pdf(documents[0]))
    assert_alike(solution, typst_pdf(documents[1]), same_pages=False)


def test_the_options_of_a_sheet_are_kept(no_help):
    image = BytesIO()
    Image.new("RGB", (4, 4), "red").save(image, "png")
    logo = Picture(image.getvalue(), "png", 15, 15, "")
    layout = Layout("Exam", "en", logo=logo, paper="letter", formula_sheet=True, working_room=60, course="ME 201")
    documents = documents_of(["keys/check", "bearings/life", *QUESTIONS], layout, numbered=True)[::2]
    for ours, document in zip(printed(documents), documents, strict=True):
        typsts = typst_pdf(document)
        assert_alike(ours, typsts)
        assert fields(ours) == fields(typsts)
        assert boxes(ours) == pytest.approx(boxes(typsts), abs=0.05)
        assert image_of(ours, "RGB").getpixel((240, 200)) == (255, 0, 0)
        with pikepdf.open(BytesIO(ours)) as pdf:
            assert pdf.check_pdf_syntax() == []


def test_the_marking_key_is_as_typst_sets_it(no_help):
    # Forty students fill enough pages for a number of two digits.
    names = ["fits/analyse", "lathe/drive", "keys/check", "shafts/two-planes", *QUESTIONS]
    problems = [[pose(draw(load(name), "key", str(n)), at) for at, name in enumerate(names, 1)] for n in range(40)]
    papers = tuple(Paper(Student(str(n), "Δείγμα"), str(n), tuple(posed)) for n, posed in enumerate(problems))
    key = marking_key(Record(Exam("", {}, (), Layout("Key", "el")), "c0de", False, papers))
    (ours,) = printed([key])
    assert len(pages(ours)) >= 10
    assert_alike(ours, typst_pdf(key))


@pytest.mark.parametrize(
    "name", ["Δείγμα", "ΔΕΙΓΜΑ ΜΕ ΠΟΛΥ ΜΑΚΡΥ ΟΝΟΜΑ ΠΟΥ ΘΕΛΕΙ ΔΥΟ ΓΡΑΜΜΕΣ", "W" * 9 + " " + "W" * 14]
)
def test_a_name_of_any_length_is_where_typst_puts_it(name):
    documents = [Document(LOOK, (), facts=(Fact("Name", name), Fact("Student number", n))) for n in ("1234", "5678")]
    for ours, document in zip(printed(documents), documents, strict=True):
        assert_alike(ours, typst_pdf(document))


def boxes(data):
    with pikepdf.open(BytesIO(data)) as pdf:
        return [float(edge) for field in pdf.Root.AcroForm.Fields for edge in field.Rect]


def image_of(pdf, mode="L", page=0):
    with pypdfium2.PdfDocument(pdf) as document:
        return document[page].render(scale=3).to_pil().convert(mode)


@pytest.mark.parametrize("name", ["keys/check", "gears/forces", "shafts/two-planes", "fits/analyse", "lathe/project"])
def test_a_figure_has_ink_where_typst_has(name):
    documents = documents_of([name], Layout("Bank", "el"))
    machine = Press(documents[0].look, documents)
    figures = [figure for document in documents[:2] for figure in latex(document).figures.values()]
    assert figures
    for figure, page in [(each, page) for each in figures for page in range(len(each))]:
        ours, typsts = image_of(machine.figure(figure), page=page), image_of(picture_pdf(*figure), page=page)
        for one, other in ((ours, typsts), (typsts, ours)):
            assert ImageChops.subtract(one.filter(ImageFilter.MinFilter(3)), other).getextrema()[1] < 128


def test_digits_that_cannot_be_read_back_are_set_one_by_one(no_help):
    # The 3 of a cube root is printed, yet it is in no string.
    documents = [Document(LOOK, (Title(""), Paragraph((Root(Digits(text), 3),)))) for text in ("512", "729")]
    for ours, document in zip(printed(documents), documents, strict=True):
        assert_alike(ours, typst_pdf(document))


def test_a_paragraph_that_runs_over_a_page_is_left_to_typst():
    document = Document(LOOK, (Title("Long"), *[Paragraph(("Some words of a long text. " * 150,))] * 3))
    assert printed([document]) == [typst_pdf(document)]


def test_an_instructors_own_style_is_obeyed(tmp_path):
    (tmp_path / "typst").mkdir()
    (tmp_path / "typst" / "document.typ").write_text("Our own", encoding="utf-8")
    assert pages(printed([Document(replace(LOOK, templates=tmp_path), ())])[0]) == ["Our own"]

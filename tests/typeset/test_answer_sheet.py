"""The answer sheet as it is printed: its size, its frames and its codes."""

from dataclasses import replace
from functools import cache

import msgspec
import numpy as np
import pypdfium2
import pytest
import zxingcpp
from PIL import Image

from grader.documents.answer_sheet import answer_sheet, long_key_warnings
from grader.documents.paper_text import PaperText
from grader.exams.exam import Exam
from grader.exams.paper import Paper, pose
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.problems.bank import entries, load
from grader.problems.draw import draw
from grader.typeset.answer_sheet.blocks import Letters, Options, SheetAnswer, frames
from grader.typeset.latex.engine import tex_pdfs
from grader.typeset.latex.fixed_pages import fixed_latex
from grader.typeset.latex.source import latex
from grader.typeset.page_codes import code_modules, code_text, parse_code
from grader.typeset.sheet_geometry import AnswerPlace, Cell, PageCode, SheetGeometry, SheetPage
from grader.typeset.typst.engine import typst_pdf
from grader.typeset.typst.fixed_pages import fixed_pdf
from tests.typeset.samples import pages
from tests.typeset.test_sheet import CALCULATIONS, HEADER

LAYOUT = replace(HEADER, answer_sheet=True, tables="separate", labels="greek")
MIDTERM = (
    *CALCULATIONS,
    "fits/theory-three-fits",
    "rivets/theory-heads",
    "keys/theory-purpose",
    "shafts/theory-keyway",
)
EVERY_KIND = (
    "fits/analyse", "bolts/core-tension", "fits/choose-shaft", "fits/shaft-basis", "bearings/select",
    "gears/directions", "fits/roughness-process", "lathe/project-bearings", "keys/theory-gaps-joint",
    "gears/theory-order-lengths", "lathe/theory-parts", "fits/theory-three-fits", "keys/theory-purpose",
)  # fmt: skip
CODE = PageCode("0a1b2c3d", "K3X9ZQ", "7F2M", 1)
PER_MM = 10


@cache
def variant(name, seed):
    return draw(load(name), seed)


def worded(names, layout=LAYOUT, numbered=False, seed="1"):
    problems = tuple(pose(variant(name, seed), number) for number, name in enumerate(names, 1))
    paper = Paper(Student("0000001", "Sample Student"), "1", problems, "1")
    return PaperText(Record(Exam("", {}, (), layout), CODE.exam, numbered, (paper,)), paper)


def places(names, seed="1"):
    return {
        place.label: place for page in answer_sheet(worded(names, seed=seed)).geometry.pages for place in page.answers
    }


def images(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [np.array(page.render(scale=PER_MM * 25.4 / 72, grayscale=True).to_pil()) for page in document]


def area(image, x, y, width, height):
    return image[round(y * PER_MM) : round((y + height) * PER_MM), round(x * PER_MM) : round((x + width) * PER_MM)]


def check_printed(sheet, pdf):
    """Every frame is within 0.2 mm of its place, and there is no other ink in it or within 2 mm of it."""
    for number, (page, image) in enumerate(zip(sheet.geometry.pages, images(pdf), strict=True), 1):
        assert image.shape == pytest.approx((page.height * PER_MM, page.width * PER_MM), abs=1.5)
        cells = [*page.student_id, *(cell for place in (*page.answers, *page.corrections) for cell in frames(place))]
        rest = image.copy()
        for x, y, width, height in cells:
            for edge in (x, x + width):
                assert area(image, edge - 0.2, y, 0.4, height).min(axis=1).max() < 200
                area(rest, edge - 0.3, y - 0.3, 0.6, height + 0.6)[:] = 255
            for edge in (y, y + height):
                assert area(image, x, edge - 0.2, width, 0.4).min(axis=0).max() < 200
                area(rest, x - 0.3, edge - 0.3, width + 0.6, 0.6)[:] = 255
        assert [c for c in cells if area(rest, c.x - 2, c.y - 2, c.width + 4, c.height + 4).min() < 200] == []
        rows, columns = np.nonzero(image < 200)
        assert min(rows.min(), columns.min(), len(image) - rows.max(), image.shape[1] - columns.max()) > 6.4 * PER_MM
        for corner, (x, y, side, _) in enumerate(page.codes):
            (found,) = zxingcpp.read_barcodes(area(image, x - 2.4, y - 2.4, side + 4.8, side + 4.8).copy())
            assert parse_code(found.text) == (CODE._replace(page=number), corner)
            assert (found.position.top_left.x, found.position.top_left.y) == pytest.approx((24, 24), abs=2)


def crowded(language, paper):
    """Every kind of answer of the bank, and the largest that an author may write."""
    layout = replace(LAYOUT, language=language, paper=paper, title="A very long title & 100 % " * 9)
    sheet = answer_sheet(worded(EVERY_KIND, layout, numbered=True))
    extremes = [
        SheetAnswer("20a", "20κστ", Letters({letter: letter for letter in "ABCDEFGHIJKL"}, 12)),
        SheetAnswer("20b", "20b", Letters({letter: letter for letter in "ABCDE"}, 4)),
        SheetAnswer("20c", "20c", Options({"long": "many words of an option " * 8, "word": "Wm" * 30})),
        SheetAnswer("20d", "20d", Options({str(n): "one of far too many options" for n in range(40)})),
    ]
    return replace(sheet, problems=[*sheet.problems, extremes], has_working_page=True)


@pytest.mark.parametrize(("language", "paper"), [("el", "a4"), ("en", "letter")])
def test_the_builtin_engine_prints_where_the_geometry_says(language, paper):
    sheet = crowded(language, paper)
    check_printed(sheet, fixed_pdf(sheet.printed(CODE)))


def test_latex_prints_where_the_geometry_says(program):
    sheet = crowded("el", "letter")
    check_printed(sheet, next(tex_pdfs([fixed_latex(sheet.printed(CODE))], program("pdflatex"))))


def test_boxes_are_2_mm_apart():
    for page in crowded("el", "a4").geometry.pages:
        boxes = [(c.x, c.y, c.x + c.width, c.y + c.height) for c in page.codes]
        for place in (*page.answers, *page.corrections):
            runs = [place.cells] if place.cells else [[cell] for cell in frames(place)]
            boxes += [(run[0].x, run[0].y, run[-1].x + run[-1].width, run[0].y + run[0].height) for run in runs]
        for at, a in enumerate(boxes):
            assert all(max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]) >= 2 for b in boxes[:at])


@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize("numbered", [False, True])
def test_a_midterm_has_one_answer_page(paper, numbered):
    (page,) = answer_sheet(worded(MIDTERM, replace(LAYOUT, paper=paper), numbered)).geometry.pages
    assert len(page.answers) == 34
    assert [place.label for place in page.corrections] == [place.label for place in page.answers]
    assert bool(page.student_id) == numbered


def test_a_midterms_problems_take_two_pages_and_have_no_fields():
    pdf = typst_pdf(worded(MIDTERM, numbered=True).sheet())
    first, second = pages(pdf)
    assert b"/Widget" not in pdf
    assert b"/Link" not in pdf
    assert "1γ τη μέγιστη διάσταση της οπής" in first
    assert "[mm] (0,9 μ.)" in first
    assert "8α · 1 μονάδα" in second


def test_they_take_two_pages_in_latex_too(program):
    assert len(pages(next(tex_pdfs([latex(worded(MIDTERM).sheet())], program("pdflatex"))))) == 2


def test_the_geometry_is_always_written_alike():
    """A page's code holds a digest of its JSON, so a sheet that is already printed needs the same bytes for good."""
    page = SheetPage(210.0, 297.0, (), (AnswerPlace("1a", cells=(Cell(1.0, 2.0, 7.0, 9.0),)),))
    assert msgspec.json.encode(SheetGeometry(1, (page,))) == (
        b'{"format":1,"pages":[{"width":210.0,"height":297.0,"codes":[],'
        b'"answers":[{"label":"1a","cells":[[1.0,2.0,7.0,9.0]]}]}]}'
    )


def test_a_project_goes_on_to_further_pages():
    text = worded(["lathe/project"])
    sheet = answer_sheet(text).geometry
    assert len(sheet.pages) > 1
    assert [place.label for page in sheet.pages for place in page.answers] == [key.label for key in text.paper.keys]


def test_the_codes_are_the_smallest_and_can_be_read_in_a_small_photo():
    assert len(code_modules(code_text(PageCode("ffffffff", "ZZZZZZ", "ZZZZ", 300), 3))) == 21
    (image,) = images(fixed_pdf(answer_sheet(worded(MIDTERM)).printed(CODE)))
    photo = Image.fromarray(image).rotate(3, expand=True, fillcolor=255).resize((1100, 1500), Image.Resampling.BOX)
    assert sorted(parse_code(found.text) for found in zxingcpp.read_barcodes(photo)) == [(CODE, n) for n in range(4)]


@pytest.mark.parametrize("text", ["", "https://example.invalid/", "0A1B2C3DK3X9ZQ7F2M0", "GA1B2C3DK3X9ZQ7F2M07"])
def test_a_strangers_code_is_no_page(text):
    assert parse_code(text) is None


def written(key, step):
    """As a student would: an exact value whole, any other to three digits, and a deviation with its sign."""
    digits = 12 if step.kind == "exact" else 3
    return np.format_float_positional(key.value, digits, fractional=False, trim="-", sign=step.signed)


def test_every_key_of_the_bank_has_a_place_that_holds_it():
    read_by_a_person = set()
    for entry in entries():
        text = worded([entry.id])
        (posed,), found = text.paper.problems, places([entry.id])
        for key in posed.keys:
            place = found[key.label]
            if place.cells:
                own = key.value if isinstance(key.value, str) else written(key, posed.problem.steps[key.name])
                assert set(own) <= set("0123456789.+-")
                assert len(own) <= len(place.cells) == 8
            elif place.ticks:
                assert set(key.value.split(",")) <= set(place.ticks), entry.id
            elif entry.kind == "calculation":
                read_by_a_person.add((entry.id, key.name))
    assert read_by_a_person == {("fits/shaft-basis", "equivalent")}


def test_a_designation_is_ticked_among_all_that_it_could_be():
    def ticks(name, seed):
        return next(list(place.ticks) for place in places([name], seed).values() if place.ticks)

    threads = [f"M{size}" for size in (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48)]
    assert ticks("bolts/core-tension", "1") == ticks("bolts/core-tension", "2") == threads
    assert ticks("fits/choose-shaft", "1") == list(variant("fits/choose-shaft", "1").given["candidates"])


@pytest.mark.parametrize(
    ("value", "fits"), [(98765432.0, True), (99999999.0, False), (-0.00123, True), (1.23e-5, False)]
)
def test_a_key_that_is_too_long_gives_its_whole_problem_boxes(value, fits):
    text = worded(["shafts/two-planes"])
    (posed,) = text.paper.problems
    paper = replace(
        text.paper, problems=(replace(posed, keys=(*posed.keys[:-1], posed.keys[-1]._replace(value=value))),)
    )
    (page,) = answer_sheet(PaperText(text.record, paper)).geometry.pages
    assert {(len(place.cells), bool(place.box)) for place in page.answers} == {(8, False) if fits else (0, True)}
    assert len(long_key_warnings(paper)) == (0 if fits else 1)

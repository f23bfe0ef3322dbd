"""What both engines must put on the page."""

from dataclasses import replace
from io import BytesIO

import pypdfium2
import pytest
from PIL import Image

from grader.content.blocks import Ask, Asks, Grid, Heading, Paragraph, Picture, Solution, Statement, Working
from grader.content.maths import Digits, Fraction, Letter, MathsRow, Sign, Word
from grader.documents.feedback import AnswerFeedback, Feedback, ProblemFeedback, feedback_document
from grader.documents.problems import Numbering, statement_parts
from grader.typeset.document import Document, Keys, Look
from tests.typeset.samples import DRAWING, LOOK, pages, right_edge, sheet, solution

AWKWARD = [
    "ME_201 #2",
    "O'Neil & Co 50% {A} $\\x",
    "Ώρα Ήβης: Δύναμη σε μm",
    "İğdır Łódź",
    '"a" -- b --- c <<d>> ,,e ~f ^g [h] *i* `j` @k',
    '\\input{x} #read("x") $y$ << 1 + 1 >> // z',
]


def problem(number, blocks, room=0):
    labels = {ask.name: ask.name for ask in Statement("", blocks).asks}
    return statement_parts(Statement(f"T{number}", blocks), Numbering(number, labels), "en", room)


def test_a_sheet_has_its_header_problem_tables_and_footers(to_pdfs):
    first, second = pages(*to_pdfs(sheet()))
    for words in ("Sample Institute", "Στοιχεία Μηχανών", "2026-06-15", "Sample Student", "Show your working."):
        assert words in first
    assert "Θέμα 1. Ήλοι για μια ένωση 10 μονάδες" in first
    assert "12,5" in first
    assert "ναι όχι" in first
    assert first.endswith("0012345 · K7QM2 σελίδα 1 από 2")
    assert second.endswith("0012345 · K7QM2 σελίδα 2 από 2")
    assert second.count("Sizes") == 1
    assert "69 4761" in second


def test_names_print_as_typed(to_pdfs):
    documents = [sheet(replace(LOOK, language="en", course=name), name) for name in AWKWARD]
    for name, pdf in zip(AWKWARD, to_pdfs(*documents), strict=True):
        assert pages(pdf)[0].count(name) == 2


def test_mathematics_is_never_run_as_markup(to_pdfs):
    hostile = ('")#panic("', "\\undefined}", "$", "%", "#", "\\", "&", "_")
    line = tuple(kind(text) for text in hostile for kind in (Word, Letter, Digits, Sign))
    worked = Solution("T", (Working("x", (), None, line, (), False),))
    text = pages(*to_pdfs(solution(worked)))[0]
    assert '")#panic("' in text
    assert "\\undefined}" in text


def test_a_short_problem_stays_with_its_drawing_and_boxes(to_pdfs):
    parts = [
        part
        for number in range(1, 10)
        for part in problem(number, (Paragraph(("Text. " * 60,)), DRAWING, Asks((Ask(f"{number}a", ("Load",)),))))
    ]
    printed = pages(*to_pdfs(Document(Look("en"), tuple(parts))))
    assert len(printed) > 1
    for page in printed:
        assert [f"T{n}" in page for n in range(1, 10)] == [f"{n}a" in page for n in range(1, 10)]


def test_a_long_problem_breaks_between_stages(to_pdfs):
    blocks = tuple(
        block
        for stage in "ABCDEFG"
        for block in (Heading((f"Stage {stage}",)), Asks(tuple(Ask(f"{stage}{n}", ("Load",)) for n in range(8))))
    )
    printed = pages(*to_pdfs(Document(Look("en"), tuple(problem(1, blocks)))))
    assert len(printed) > 1
    for stage in "ABCDEFG":
        assert [f"Stage {stage}" in page for page in printed] == [f"{stage}7" in page for page in printed]


def test_a_problem_taller_than_a_page_loses_nothing(to_pdfs):
    asks = Asks(tuple(Ask(f"n{n}", ("Load",)) for n in range(80)))
    printed = pages(*to_pdfs(Document(Look("en"), tuple(problem(1, (asks,))))))
    assert "n0 " in printed[0]
    assert "n79" in printed[1]


def test_long_lines_and_wide_tables_stay_within_the_margin(to_pdfs):
    terms = MathsRow(tuple(item for n in range(30) for item in (Digits(f"{1000 + n}"), Sign("+")))[:-1])
    line = (Letter("F"), MathsRow((Sign("="), terms)), MathsRow((Sign("="), Fraction(terms, Digits("2")))))
    wide = Grid(("Wide",), (("Heading",),) * 24, ((("123456",),) * 24,))
    wordy = Grid(("Wordy",), (("Case",), ("Use",)), ((("a long phrase " * 12,), ("another phrase " * 9,)),))
    (pdf,) = to_pdfs(solution(Solution("T", (Working("x", (), None, line, (), False), wide, wordy))))
    assert pages(pdf)[0].count("1029") == 2
    assert right_edge(pdf) < 195.5


def test_an_asked_step_has_its_label_and_accepted_range(to_pdfs):
    text = pages(*to_pdfs(solution()))[0]
    assert "1a Η τάση:" in text
    assert "Δεκτές τιμές: 131,9 έως 133,3" in text


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_paper_sizes(to_pdfs, paper, size):
    (pdf,) = to_pdfs(Document(Look("en", paper=paper), tuple(problem(1, (), room=60))))
    with pypdfium2.PdfDocument(pdf) as document:
        assert document[0].get_size() == pytest.approx(size, abs=0.5)
    assert "Working" in pages(pdf)[0]


def test_feedback_and_keys_show_every_entry(to_pdfs):
    answer = AnswerFeedback(
        "1a",
        ("Stress",),
        "unit slip",
        2.5,
        5,
        "132 kN",
        "132000 N",
        ("Wrong unit.",),
        "132 N",
        "131 to 133 N",
        "See me.",
    )
    feedback = Feedback(
        "007", "Sample", (ProblemFeedback("Rivets", (answer,)),), 2.5, 5, "5 / 10", solutions=solution().parts
    )
    keys = Document(Look("en"), (Keys("007 Sample", (("1a", "132 N", "131 to 133"), ("1b", "yes", ""))),))
    marks, key = (
        " ".join(pages(pdf)).replace(":", "") for pdf in to_pdfs(feedback_document(feedback, Look("en")), keys)
    )
    for words in ("unit slip 2.5 / 5", "You wrote 132 kN", "Read as 132000 N", "See me.", "5 / 10", "Worked solution"):
        assert words in marks
    assert "007 Sample 1a 132 N 131 to 133 1b yes" in key


@pytest.mark.parametrize(("kind", "suffix"), [("PNG", "png"), ("JPEG", "jpg")])
def test_a_logo_may_be_a_photograph(to_pdfs, kind, suffix):
    data = BytesIO()
    Image.new("RGB", (40, 20), "red").save(data, kind)
    (pdf,) = to_pdfs(sheet(replace(LOOK, logo=Picture(data.getvalue(), suffix, 32, 16, "Logo"))))
    with pypdfium2.PdfDocument(pdf) as document:
        colour = document[0].render(25.4 / 72).to_pil().getpixel((35, 26))
    assert colour == pytest.approx((255, 0, 0), abs=8)


def test_the_same_document_gives_the_same_bytes(to_pdfs):
    assert to_pdfs(sheet()) == to_pdfs(sheet())

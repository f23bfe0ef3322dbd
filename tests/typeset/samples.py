"""Small hand-made documents, and ways to read a PDF back."""

from io import BytesIO

import pikepdf
import pypdfium2

from grader.content.blocks import Ask, Asks, Grid, Items, Paragraph, Picture, Solution, Statement, Strong, Working
from grader.content.maths import Digits, Fenced, Fraction, Letter, MathsRow, Root, Scripts, Sign, Word, quantity
from grader.documents.problems import Numbering, statement_parts
from grader.documents.solution import working_parts
from grader.documents.tables import table_appendix
from grader.typeset.document import Document, Fact, Form, Look, NewPage

STRESS = Scripts(Letter("σ"), Word("επ"))
DRAWING = Picture(
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 30"><rect x="1" y="1" width="78" height="28"'
    b' fill="none" stroke="black" stroke-width="0.4"/><text x="30" y="17" font-size="4"'
    b' font-family="Libertinus Serif">Plate</text></svg>',
    "svg",
    80,
    30,
    "A plate",
)
SIZES = Grid(
    ("Sizes",),
    ((Letter("d"), " [mm]"), ("Area [mm²]",)),
    tuple(((str(size),), (str(size * size),)) for size in range(10, 70)),
    ("Square bars.",),
)
STATEMENT = Statement(
    "Ήλοι για μια ένωση",
    (
        Paragraph(("Ένα έλασμα φέρει δύναμη ", quantity(12.5, "kN", "el"), " με ", STRESS, ". ", Strong("Προσοχή."))),
        Items((("A", ("πρώτη",)), ("B", ("δεύτερη",)))),
        DRAWING,
        Asks(
            (
                Ask("stress", ("Η τάση",), STRESS, "N/mm²"),
                Ask("holds", ("Αντέχει;",), options=("ναι", "όχι"), values=("yes", "no")),
            )
        ),
    ),
    (SIZES,),
)
FORMULA = MathsRow((Sign("="), Fraction(Letter("F"), Root(Scripts(Fenced(Letter("d")), above=Digits("2")), 3))))
RESULT = quantity(132.6, "N/mm^2", "el")
SOLUTION = Solution(
    "Ήλοι για μια ένωση",
    (Working("stress", ("Η τάση:",), FORMULA, (STRESS, FORMULA, MathsRow((Sign("="), RESULT))), (RESULT,), True),),
)
NUMBERING = Numbering(1, {"stress": "1a", "holds": "1b"}, 10, {"stress": "131,9 έως 133,3 N/mm²"})
LOOK = Look("el", "Στοιχεία Μηχανών", "Sample Institute", "ME_201 #2", "2026-06-15")
FORM = Form("K7QM2", student="0012345")


def sheet(look=LOOK, name="Sample Student", form=FORM, statement=STATEMENT):
    parts = (
        *statement_parts(statement, NUMBERING, look.language),
        NewPage(),
        *table_appendix([statement] * 2, look.language),
    )
    return Document(look, parts, "", (Fact("Name", name),), ("Show your working.",), "0012345 · K7QM2", form)


def solution(worked=SOLUTION):
    return Document(LOOK, tuple(working_parts(Statement("", ()), worked, NUMBERING, "el")), "Λύση", footer="0012345")


def pages(pdf):
    """The text of each page, with single spaces."""
    with pypdfium2.PdfDocument(pdf) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def fields(pdf):
    with pikepdf.open(BytesIO(pdf)) as document:
        return {str(field.T): str(field.get("/V", "")) for field in document.Root.AcroForm.Fields}


def right_edge(pdf):
    """Of all the text, in mm."""
    with pypdfium2.PdfDocument(pdf) as document:
        texts = (page.get_textpage() for page in document)
        return max(text.get_rect(index)[2] for text in texts for index in range(text.count_rects())) * 25.4 / 72

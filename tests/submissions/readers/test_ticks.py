import io
import subprocess

import pikepdf
import pytest
from PIL import Image

from grader.content.blocks import Ask, Asks, Items, Statement
from grader.content.labels import label
from grader.documents.problems import Numbering, statement_parts
from grader.typeset.document import Document, Form, Look
from grader.typeset.latex.engine import tex_pdfs
from grader.typeset.latex.source import latex
from grader.typeset.typst.engine import typst_pdf
from tests.submissions.filling import changed, flattened, printed, typed, widgets
from tests.submissions.samples import hand_in, read_one, reasons, texts

CODE = "0a1b2c3d"
OPTIONS = Items(tuple((f"{letter}.", ("μια επιλογή",)) for letter in ["α", "β", "γ", "δ", "ε", "στ", "ζ"]))
ROWS = Items((("1.", ("πρώτο",)), ("2.", ("δεύτερο",)), ("3.", ("τρίτο",))))
CALCULATION = (
    *(Ask(f"n{at}", ("Η τάση στη διατομή του άξονα, με τη δύναμη 1β " * (1 + at % 2),), unit="MPa") for at in range(6)),
    Ask("holds", ("Αντέχει;",), options=("ναι", "όχι"), values=("yes", "no")),
    Ask("kind", ("Το είδος",), options=("Off", "a=b ή 50%"), values=("Off", "a=b ή 50%")),
)
ANSWERS = {"1b": "12,5", "1c": "3", "1f": "-7", "1g": "no", "1h": "a=b ή 50%", "2a": "F", "3a": "A,G", "4a": "1F,3A"}


def question(choosing, *lists):
    return Statement(
        "Θεωρία", (*lists, Asks((Ask("answer", ("γράμμα",), values=tuple("ABCDEFG"), choosing=choosing),)))
    )


@pytest.fixture(scope="module", params=["builtin", "latex"])
def sheet(request, program):
    calculation = Statement("Άξονας", (Asks(CALCULATION),))
    statements = (calculation, question("one", OPTIONS), question("several", OPTIONS), question("pairs", ROWS, OPTIONS))
    parts = []
    for number, statement in enumerate(statements, 1):
        labels = {ask.name: label(number, at) for at, ask in enumerate(statement.asks)}
        parts += statement_parts(statement, Numbering(number, labels, lettering="greek"), "el")
    document = Document(Look("el"), tuple(parts), footer=f"7 · {CODE}", form=Form(CODE, "7"))
    return typst_pdf(document) if request.param == "builtin" else next(tex_pdfs([latex(document)], program("pdflatex")))


def edited(sheet, change):
    return changed(sheet, lambda pdf: change({name: widget for name, (_, widget) in widgets(pdf).items()}))


def test_a_verdict_is_one_radio_group_whose_states_are_the_keys_values(sheet):
    with pikepdf.open(io.BytesIO(sheet)) as pdf:
        (group,) = (field for field in pdf.Root.AcroForm.Fields if field.T == "1g")
        assert (group.FT, group.Ff, group.V) == ("/Btn", 1 << 15, "/Off")
        assert [set(kid.AP.N.keys()) for kid in group.Kids] == [{"/yes", "/Off"}, {"/no", "/Off"}]


def test_clicked_ticks_are_read(tmp_path, sheet):
    assert texts(read_one(tmp_path, "a.pdf", typed(sheet, ANSWERS))) == ANSWERS


def test_a_second_click_moves_the_tick_and_an_option_may_be_called_off(tmp_path, sheet):
    data = typed(sheet, {"1g": "yes,no", "1h": "Off ", "3a": "A,B,A"})
    assert texts(read_one(tmp_path, "a.pdf", data)) == {"1g": "no", "1h": "Off", "3a": "B"}


@pytest.mark.parametrize("save", [printed, flattened])
def test_a_flattened_sheet_is_read(tmp_path, sheet, save):
    submission = read_one(tmp_path, "a.pdf", save(sheet, ANSWERS))
    assert texts(submission) == ANSWERS | {"1g": "όχι"} and not submission.doubts


def test_poppler_shows_the_tick(sheet, program):
    def ink(data):
        image = subprocess.run([program("pdftoppm"), "-gray", "-l", "1"], input=data, capture_output=True, check=True)
        return sum(Image.open(io.BytesIO(image.stdout)).histogram()[:128])

    assert ink(typed(sheet, {"1g": "no"})) > ink(sheet) + 30


def in_value(ticks):
    ticks["1g=no"].Parent.V, ticks["3a.B=B"].V, ticks["4a.2=C"].Parent.V = map(pikepdf.Name, ("/no", "/B", "/C"))


def in_appearance(ticks):
    ticks["1g=no"].AS, ticks["3a.B=B"].AS, ticks["4a.2=C"].AS = map(pikepdf.Name, ("/no", "/B", "/C"))


@pytest.mark.parametrize("change", [in_value, in_appearance])
def test_a_tick_is_read_wherever_the_viewer_kept_it(tmp_path, sheet, change):
    assert texts(read_one(tmp_path, "a.pdf", edited(sheet, change))) == {"1g": "no", "3a": "B", "4a": "2C"}


@pytest.mark.parametrize("save", [lambda data, _: data, flattened])
def test_two_ticks_of_a_verdict_are_in_doubt(tmp_path, sheet, save):
    def both(ticks):
        ticks["1g=no"].AS, ticks["1g=yes"].AS = pikepdf.Name.no, pikepdf.Name.yes

    assert read_one(tmp_path, "a.pdf", save(edited(sheet, both), {})).doubts.keys() == {"1g"}


def painted(sheet, name, rectangle):
    """With a rectangle painted on the page, placed from a widget's lower left corner."""

    def paint(pdf):
        left, bottom, *_ = map(float, widgets(pdf)[name][1].Rect)
        pdf.pages[0].contents_add(b"q", prepend=True)
        pdf.pages[0].contents_add(f"Q q 1 0 0 1 {left} {bottom} cm 0 g {rectangle} re f Q".encode())

    return changed(sheet, paint)


def test_a_tick_drawn_on_the_page_under_its_field_is_in_doubt(tmp_path, sheet):
    data = typed(painted(sheet, "1g=yes", "3 3 4 4"), {"1a": "5"})
    assert read_one(tmp_path, "a.pdf", data).doubts.keys() == {"1g"}


def test_a_drawing_with_the_shape_of_a_box_is_no_box(tmp_path, sheet):
    data = printed(painted(sheet, "4a.3=A", "1.4 w 0 -90 79.4 21.3 re S 0 0 0 0"), {"1a": "5"})
    assert texts(read_one(tmp_path, "a.pdf", data)) == {"1a": "5"}


def test_a_mark_in_a_corner_goes_to_review(tmp_path, sheet):
    data = printed(painted(sheet, "1g=yes", "1 1 2.2 2.2"), {"1a": "5"})
    assert reasons(hand_in(tmp_path, {"a.pdf": data})) == {"a.pdf": "uncertain_pdf"}


@pytest.mark.parametrize("lost", ["n1", "n4", "holds", "kind"])
def test_a_label_that_cannot_be_read_goes_to_review(tmp_path, lost):
    labels = {ask.name: "?" if ask.name == lost else label(1, at) for at, ask in enumerate(CALCULATION)}
    parts = statement_parts(Statement("Άξονας", (Asks(CALCULATION),)), Numbering(1, labels), "el")
    data = typst_pdf(Document(Look("el"), tuple(parts), footer=f"7 · {CODE}", form=Form(CODE, "7")))
    answers = {"1a": "5", "?": {"holds": "no", "kind": "Off "}.get(lost, "6")}
    assert reasons(hand_in(tmp_path, {"a.pdf": printed(data, answers)})) == {"a.pdf": "uncertain_pdf"}

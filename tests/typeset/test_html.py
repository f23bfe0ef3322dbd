from base64 import b64encode
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from grader.content.blocks import Strong
from grader.content.maths import Digits, Fenced, Fraction, Letter, MathsRow, Root, Scripts, Sign, Word
from grader.documents.feedback import AnswerFeedback, Feedback, ProblemFeedback, feedback_document
from grader.typeset.html import blocks_html, maths_html, page_html, rich_html
from tests.typeset.samples import DRAWING, LOOK, STATEMENT, STRESS


@pytest.mark.parametrize(
    ("node", "expected"),
    [
        (STRESS, "<msub><mi>σ</mi><mtext>επ</mtext></msub>"),
        (Word("m"), '<mi mathvariant="normal">m</mi>'),
        (Fraction(Digits("0,8"), Root(Letter("x"))), "<mfrac><mn>0,8</mn><msqrt><mi>x</mi></msqrt></mfrac>"),
        (Root(Letter("x"), 3), "<mroot><mi>x</mi><mn>3</mn></mroot>"),
        (Scripts(Digits("45"), Digits("0"), Digits("1")), "<msubsup><mn>45</mn><mn>0</mn><mn>1</mn></msubsup>"),
        (MathsRow((Sign("<"), Sign("−"), Digits("2"))), '<mrow><mo>&lt;</mo><mo form="prefix">−</mo><mn>2</mn></mrow>'),
        (Fenced(Letter("x"), "⌈⌉"), "<mrow><mo>⌈</mo><mi>x</mi><mo>⌉</mo></mrow>"),
    ],
)
def test_maths_becomes_mathml(node, expected):
    assert maths_html(node) == f'<math xmlns="http://www.w3.org/1998/Math/MathML">{expected}</math>'


def test_text_is_never_markup():
    root = ElementTree.fromstring(f"<p>{rich_html(('<b>&', Strong('<i>'), Word('</math>')))}</p>")
    assert "".join(root.itertext()) == "<b>&<i></math>"


def test_a_fragment_holds_its_picture_labels_and_options():
    html = blocks_html(STATEMENT.blocks + STATEMENT.tables, {"stress": "2a"})
    assert f'src="data:image/svg+xml;base64,{b64encode(DRAWING.data).decode()}" alt="A plate"' in html
    for words in (">2a</strong>", "[N/mm²]", "(ναι / όχι)", "<td>4761</td>"):
        assert words in html


def test_a_feedback_page_stands_alone_and_escapes_what_was_typed():
    answer = AnswerFeedback("1a", ("Η τάση",), "λάθος", 0, 2.5, typed="<script>x</script>")
    feedback = Feedback("007", "<b>", (ProblemFeedback("Ήλοι", (answer,)),), 0, 2.5)
    page = page_html(feedback_document(feedback, replace(LOOK, logo=DRAWING)))
    assert "<dt>Γράψατε</dt><dd>&lt;script&gt;x&lt;/script&gt;</dd>" in page
    assert "0 / 2,5" in page
    assert "<b>" not in page
    assert "href=" not in page

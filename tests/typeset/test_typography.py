import pytest

from grader.content.markup import paragraphs, rich
from grader.content.plain import plain
from grader.typeset.document import Document, Look
from grader.typeset.html import blocks_html
from grader.typeset.latex.source import latex
from grader.typeset.typography import in_paragraph, tied
from grader.typeset.typst.source import TypstWriter


@pytest.mark.parametrize(
    "text",
    ["20~mm to ISO~286", "90~% of St~37", "~kN and 3~mm², 5~N/mm²", "3 holes, 2 more, 4 teeth", "κατά DIN~6885"],
)
def test_a_number_is_tied_to_its_unit_or_standard(text):
    assert tied(text.replace("~", " ")) == text.replace("~", "\u00a0")


def test_a_conversion_stays_on_one_line():
    assert tied("with 1 PS = 75 daN·m/s") == "with 1~PS~=~75~daN·m/s".replace("~", "\u00a0")


@pytest.mark.parametrize(
    ("text", "full_size"),
    [(r"- Use $\frac{a}{b}$", True), (r"$x = \sqrt{\frac{a}{b}}$.", True), (r"Use $\frac{a}{b}$ here.", False)],
)
def test_a_fraction_is_full_size_unless_it_is_within_a_sentence(text, full_size):
    blocks = paragraphs(text, "en")
    body = latex(Document(Look("en"), blocks)).source.partition(r"\begin{document}")[2]
    assert ["display" in source for source in (body, TypstWriter("en").parts(blocks), blocks_html(blocks))] == [
        full_size
    ] * 3


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (r"\frac{a * b}{c} + d", "a·b/c + d"),
        (r"\frac{a + b}{2 c}", "(a + b)/(2c)"),
        (r"\frac{a}{b} * c", "(a/b)·c"),
        (r"2\frac{1}{2} + a / \frac{b}{c}", "2(1/2) + a/(b/c)"),
        (r"\frac{a}{b}^2", "(a/b)²"),
        (r"\sqrt{\frac{a}{\frac{b}{c}}}", "√(a/(b/c))"),
    ],
)
def test_a_fraction_within_a_sentence_takes_a_slash(formula, printed):
    text = in_paragraph(rich(f"Use ${formula}$", "en"))
    assert plain(text) == f"Use {printed}"
    assert "Fraction" not in repr(text)


@pytest.mark.parametrize(("lower", "printed"), [("-0.05", "40 ± 0,05"), ("-0.1", "40 (+0,05/−0,1)")])
def test_equal_and_opposite_deviations_are_written_once(lower, printed):
    assert plain(rich(rf"$40\,^{{+0.05}}_{{{lower}}}$", "el")) == printed

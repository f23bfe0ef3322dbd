from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.content.blocks import Paragraph
from grader.content.maths import Letter, MathsRow, Sign, Word
from grader.errors import InputError
from grader.typeset.document import Document, Look
from grader.typeset.typst.engine import typst_pdf, typst_pdf_with_warnings
from tests.typeset.samples import DRAWING, pages, sheet


def test_a_letter_that_the_fonts_lack_gives_a_warning_and_a_box():
    pdf, (warning,) = typst_pdf_with_warnings(sheet(name="Li 李 Иван"))
    assert "李 (U+674E), in 'Li 李 Иван'" in str(warning)
    assert "Li □ Иван" in pages(pdf)[0]


@given(st.text(st.sampled_from('\\"#$[](){};,_*@</=\n\x00\u2028ax'), max_size=12))
def test_no_text_breaks_the_source(text):
    parts = (Paragraph((text, MathsRow((Word(text), Letter(text), Sign(text))), text)), Paragraph(("The end",)))
    assert "The end" in pages(typst_pdf(Document(Look("en", text), parts, footer=text)))[0]


@pytest.mark.parametrize("data", [b"no picture", b"<svg \xff"])
def test_a_broken_image_is_bad_input(data):
    with pytest.raises(InputError, match="images"):
        typst_pdf(Document(Look("en"), (replace(DRAWING, data=data),)))


def test_threads_share_the_compiler():
    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(typst_pdf, [sheet()] * 3))) == 1

import pytest

from grader.typeset.latex.engine import tex_pdfs
from grader.typeset.latex.source import latex
from grader.typeset.typst.engine import typst_pdf


@pytest.fixture(scope="session", params=["builtin", "latex"])
def to_pdfs(request, program):
    """Typeset some documents with each engine in turn."""
    if request.param == "builtin":
        return lambda *documents: [typst_pdf(document) for document in documents]
    pdflatex = program("pdflatex")
    return lambda *documents: list(tex_pdfs([latex(document) for document in documents], pdflatex))

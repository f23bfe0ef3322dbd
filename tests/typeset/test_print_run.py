from io import BytesIO

import pikepdf
import pypdfium2

from grader.typeset.print_run import PrintRun
from tests.typeset.samples import pages, sheet, solution


def joined(pdfs, duplex):
    out = BytesIO()
    run = PrintRun(out, duplex)
    for pdf in pdfs:
        run.add(pdf)
    run.close()
    return out.getvalue()


def pixels(pdf, index):
    with pypdfium2.PdfDocument(pdf) as document:
        return bytes(document[index].render(0.5, draw_annots=False).buffer)


def test_each_document_starts_on_a_fresh_leaf_and_looks_the_same(to_pdfs):
    single, double = to_pdfs(solution(), sheet())
    run = joined([single, double, single], duplex=True)
    assert pages(run) == [*pages(single), "", *pages(double), *pages(single), ""]
    assert pixels(run, 2) == pixels(double, 0)
    with pikepdf.open(BytesIO(run), attempt_recovery=False) as document:
        assert document.check_pdf_syntax() == []
        assert "/AcroForm" not in document.Root
        assert not any("/Annots" in page for page in document.pages)


def test_fonts_that_repeat_are_stored_once(to_pdfs):
    (single,) = to_pdfs(solution())
    run = joined([single] * 5, duplex=False)
    assert len(pages(run)) == 5
    assert len(run) < 4 * len(single)

from io import BytesIO

import pikepdf
import pypdfium2
import pytest

from grader.typeset.pdf.print_run import join_pdfs
from tests.typeset.samples import pages, sheet, solution


@pytest.fixture
def joined(tmp_path):
    def join(pdfs, duplex):
        join_pdfs(pdfs, tmp_path / "print.pdf", duplex)
        return (tmp_path / "print.pdf").read_bytes()

    return join


def pixels(pdf, index):
    with pypdfium2.PdfDocument(pdf) as document:
        return bytes(document[index].render(0.5, draw_annots=False).buffer)


def test_each_document_starts_on_a_fresh_leaf_and_looks_the_same(to_pdfs, joined):
    single, double = to_pdfs(solution(), sheet())
    run = joined([single, double, single], duplex=True)
    assert pages(run) == [*pages(single), "", *pages(double), *pages(single), ""]
    assert pixels(run, 2) == pixels(double, 0)
    with pikepdf.open(BytesIO(run), attempt_recovery=False) as document:
        assert document.check_pdf_syntax() == []
        assert "/AcroForm" not in document.Root
        assert not any("/Annots" in page for page in document.pages)


def test_a_large_class_is_joined_in_parts_and_keeps_its_order(to_pdfs, joined, monkeypatch):
    monkeypatch.setattr("grader.typeset.pdf.print_run._AT_ONCE", 2)
    single, double = to_pdfs(solution(), sheet())
    run = joined([single, double, double, single, single], duplex=True)
    assert pages(run) == [*pages(single), "", *pages(double) * 2, *(*pages(single), "") * 2]

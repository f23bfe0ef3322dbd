"""Finishing the PDFs of either engine: form fields, and cutting a batch into its documents."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import TYPE_CHECKING

from grader.typeset.document import Document, Form
from grader.typeset.fields import add_fields

if TYPE_CHECKING:
    from pikepdf import Pdf


def fillable(data: bytes, form: Form) -> bytes:
    from pikepdf import Pdf

    with Pdf.open(BytesIO(data)) as pdf:
        add_fields(pdf, form)
        return _saved(pdf)


def split(data: bytes, documents: Sequence[Document], ends: Sequence[int]) -> Iterator[bytes]:
    """The documents of a batch, each of which ends after so many of its pages."""
    from pikepdf import Name, Pdf

    with Pdf.open(BytesIO(data)) as batch:
        pages = list(batch.pages)
        for document, start, end in zip(documents, (0, *ends[:-1]), ends, strict=True):
            with Pdf.new() as pdf:
                pdf.pages.extend(pages[start:end])
                pdf.docinfo[Name.Title] = document.name
                pdf.Root.Lang = document.look.language
                if document.form:
                    add_fields(pdf, document.form)
                yield _saved(pdf, batch.pdf_version)


def _saved(pdf: "Pdf", version: str = "") -> bytes:
    from pikepdf import StreamDecodeLevel

    out = BytesIO()
    pdf.save(
        out,
        deterministic_id=True,
        min_version=version,
        fix_metadata_version=False,
        stream_decode_level=StreamDecodeLevel.none,
    )
    return out.getvalue()

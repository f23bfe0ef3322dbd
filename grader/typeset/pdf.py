"""Finishing the PDFs of either engine: form fields, and cutting a batch into its documents."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import TYPE_CHECKING

from grader.typeset.document import Document, Form

if TYPE_CHECKING:
    from pikepdf import Object, Pdf

FIELD_LINK = "field:"
"""The templates set each box as a link to this, followed by its field's name. A link knows where it is on the page."""
_STYLE = "/Helv 11 Tf 0 0 0.45 rg"
_HIDDEN, _PRINTED = 2, 4
_READ_ONLY, _NO_SPELL_CHECK = 1, 1 << 22


def fillable(data: bytes, form: Form) -> bytes:
    from pikepdf import Pdf

    with Pdf.open(BytesIO(data)) as pdf:
        _add_form(pdf, form)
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
                    _add_form(pdf, document.form)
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


def _add_form(pdf: "Pdf", form: Form) -> None:
    from pikepdf import Array, Dictionary, Name

    known = {"student": form.student, "exam": form.exam, "variant": form.variant}
    fields = []
    for index, page in enumerate(pdf.pages):
        annotations = []
        for link in page.obj.get("/Annots", Array()).as_list():
            target = str(link.A.get("/URI", "")) if "/A" in link else ""
            if target.startswith(FIELD_LINK):
                fields.append(_field(pdf, page.obj, target.removeprefix(FIELD_LINK), link.Rect))
            annotations.append(fields[-1] if target.startswith(FIELD_LINK) else link)
        for name, value in known.items():
            if value and index == 0:
                field = _field(pdf, page.obj, name, Array([0, 0, 1, 1]))
                field.V, field.DV, field.F, field.Ff = value, value, _HIDDEN, _READ_ONLY
                fields.append(field)
                annotations.append(field)
                pdf.docinfo[f"/Grader{name.capitalize()}"] = value
        page.obj.Annots = Array(annotations)
    # Viewers replace a standard font for letters that it lacks, such as Greek; a subset of ours would get in their way.
    font = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica, Encoding=Name.WinAnsiEncoding)
    resources = Dictionary(Font=Dictionary(Helv=pdf.make_indirect(font)))
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array(fields), DA=_STYLE, DR=resources))


def _field(pdf: "Pdf", page: "Object", name: str, box: "Object") -> "Object":
    from pikepdf import Dictionary, Name

    return pdf.make_indirect(
        Dictionary(
            Type=Name.Annot,
            Subtype=Name.Widget,
            FT=Name.Tx,
            T=name,
            TU=name,
            Rect=box,
            P=page,
            DA=_STYLE,
            F=_PRINTED,
            Ff=_NO_SPELL_CHECK,
        )
    )

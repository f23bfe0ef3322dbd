"""Turning a sheet's boxes into form fields."""

import zlib
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from grader.typeset.document import Form

if TYPE_CHECKING:
    from pikepdf import Object, Pdf

_LINK = "field:"
"""The templates set each box as a link to this, followed by its field's name. A link knows where it is on the page."""
_STYLE = "/Answers 10 Tf 0 0 0.45 rg"
_HIDDEN, _PRINTED = 2, 4
_READ_ONLY, _NO_SPELL_CHECK = 1, 1 << 22
_SPARE_CODES = {0x81: "−", 0x88: "≈", 0xD2: "×", 0xFF: "Ø"}


def add_fields(pdf: "Pdf", form: Form) -> None:
    """Make the fields, and note what the sheet knows of itself in hidden ones and in the document's properties."""
    from pikepdf import Array, Dictionary

    known = {"student": form.student, "exam": form.exam, "variant": form.variant}
    fields = []
    for index, page in enumerate(pdf.pages):
        annotations = []
        for link in page.obj.get("/Annots", Array()).as_list():
            target = str(link.A.get("/URI", "")) if "/A" in link else ""
            if target.startswith(_LINK):
                fields.append(_field(pdf, page.obj, target.removeprefix(_LINK), link.Rect))
            annotations.append(fields[-1] if target.startswith(_LINK) else link)
        for name, value in known.items():
            if value and index == 0:
                field = _field(pdf, page.obj, name, Array([0, 0, 1, 1]))
                field.V, field.DV, field.F, field.Ff = value, value, _HIDDEN, _READ_ONLY
                fields.append(field)
                annotations.append(field)
                pdf.docinfo[f"/Grader{name.capitalize()}"] = value
        page.obj.Annots = Array(annotations)
    font = _font(pdf)
    for field in fields:
        field.AP = Dictionary(N=_blank(pdf, field.Rect, font))
    resources = Dictionary(Font=Dictionary(Answers=font))
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array(fields), DA=_STYLE, DR=resources))


def _field(pdf: "Pdf", page: "Object", name: str, box: "Object") -> "Object":
    from pikepdf import Object

    syntax = f"<</Type/Annot /Subtype/Widget /FT/Tx /DA({_STYLE}) /F {_PRINTED} /Ff {_NO_SPELL_CHECK}>>"
    field = pdf.make_indirect(Object.parse(syntax.encode()))
    field.T, field.TU, field.Rect, field.P = name, name, box, page
    return field


def _blank(pdf: "Pdf", box: "Object", font: "Object") -> "Object":
    """An empty field's appearance.

    PDFium (Chrome, Edge) writes Greek in code page 1253 with a font that it calls _A1 where the system has no Arial.
    It keeps a font that already has that name.
    """
    from pikepdf import Dictionary, Name, Rectangle

    frame = Rectangle(*map(float, box.as_list()))
    resources = Dictionary(Font=Dictionary(Answers=font, _A1=font))
    size = [0, 0, round(frame.width, 2), round(frame.height, 2)]
    return pdf.make_stream(b"/Tx BMC EMC", Subtype=Name.Form, BBox=size, Resources=resources)


def _font(pdf: "Pdf") -> "Object":
    """The font of what is typed. PDF's standard fonts have no Greek, and not every viewer finds one that has."""
    from pikepdf import Name, Object

    syntax, compressed, length = _font_data()
    font = pdf.make_indirect(Object.parse(syntax))
    font.FontDescriptor = pdf.make_indirect(font.FontDescriptor)
    font.FontDescriptor.FontFile2 = pdf.make_stream(compressed, Filter=Name.FlateDecode, Length1=length)
    return font


@cache
def _font_data() -> tuple[bytes, bytes, int]:
    upper_half = {code: bytes([code]).decode("cp1253", "replace") for code in range(128, 256)} | _SPARE_CODES
    names = "".join("/.notdef" if glyph == "\ufffd" else f"/uni{ord(glyph):04X}" for glyph in upper_half.values())
    syntax = (
        f"<</Type/Font /Subtype/TrueType /BaseFont/GraderAnswers /FirstChar 32 /LastChar 255 /Widths[{'602 ' * 224}]"
        f" /Encoding<</Type/Encoding /BaseEncoding/WinAnsiEncoding /Differences[128{names}]>>"
        " /FontDescriptor<</Type/FontDescriptor /FontName/GraderAnswers /Flags 33 /FontBBox[-196 -236 603 981]"
        " /ItalicAngle 0 /Ascent 928 /Descent -236 /CapHeight 729 /StemV 80>> >>"
    )
    data = (Path(__file__).parent / "font" / "answers.ttf").read_bytes()
    return syntax.encode(), zlib.compress(data), len(data)

"""Turning a sheet's boxes into form fields."""

from functools import cache
from io import BytesIO
from pathlib import Path

from pikepdf import Array, Dictionary, Name, Object, Page, Pdf, String

from grader.typeset.document import Form

_LINK = "field:"
"""The templates set each box as a link to this, followed by its field's name. A link knows where it is on the page."""
_STYLE = "/Answers 10 Tf 0 0 0.45 rg"
_HIDDEN, _PRINTED = 2, 4
_READ_ONLY, _NOT_SPELL_CHECKED = 1, 1 << 22
_SPARE_CODES = {0x81: "−", 0x88: "≈", 0xD2: "×", 0xFF: "Ø"}


def fillable(data: bytes, form: Form) -> bytes:
    """A finished sheet with its fields. What it knows of itself goes in hidden ones and in its properties."""
    out = BytesIO()
    with Pdf.open(BytesIO(data)) as pdf:
        font, fields = _font(pdf), list[Object]()
        for page in pdf.pages:
            annotations = page.get("/Annots", Array()).as_list()
            own = [_text_field(pdf, page, link, name, font) for link in annotations if (name := _field_name(link))]
            page.Annots = Array([*own, *(other for other in annotations if not _field_name(other))])
            fields += own
        for name, text in vars(form).items():
            if text:
                field = _text_field(pdf, pdf.pages[0], Dictionary(Rect=[0, 0, 1, 1]), name, font)
                field.F, field.Ff, field.V, field.DV = _HIDDEN, _READ_ONLY, String(text), String(text)
                pdf.pages[0].Annots.append(field)
                fields.append(field)
                pdf.docinfo[f"/Grader{name.capitalize()}"] = text
        resources = Dictionary(Font=Dictionary(Answers=font))
        pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=fields, DA=_STYLE, DR=resources))
        pdf.save(out, deterministic_id=True, fix_metadata_version=False)
    return out.getvalue()


def _field_name(annotation: Object) -> str:
    target = str(annotation.A.get("/URI", "")) if "/A" in annotation else ""
    return target.removeprefix(_LINK) if target.startswith(_LINK) else ""


def _text_field(pdf: Pdf, page: Page, link: Object, name: str, font: Object) -> Object:
    left, bottom, right, top = map(float, link.Rect.as_list())
    # Where the system has no Arial, PDFium (Chrome, Edge) writes Greek in code page 1253 with a font that it
    # calls _A1, and it keeps a font that already has that name.
    blank = pdf.make_stream(
        b"/Tx BMC EMC",
        Subtype=Name.Form,
        BBox=[0, 0, abs(right - left), abs(top - bottom)],
        Resources=Dictionary(Font=Dictionary(Answers=font, _A1=font)),
    )
    field = Dictionary(Type=Name.Annot, Subtype=Name.Widget, FT=Name.Tx, T=name, TU=name, P=page.obj, Rect=link.Rect)
    field.AP, field.DA, field.F, field.Ff = Dictionary(N=blank), _STYLE, _PRINTED, _NOT_SPELL_CHECKED
    return pdf.make_indirect(field)


def _font(pdf: Pdf) -> Object:
    """The font of what is typed. PDF's standard fonts have no Greek, and not every viewer finds one that has."""
    names, data = _font_data()
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=Name.GraderAnswers,
        Flags=33,
        FontBBox=[-196, -236, 603, 981],
        ItalicAngle=0,
        Ascent=928,
        Descent=-236,
        CapHeight=729,
        StemV=80,
        FontFile2=pdf.make_stream(data, Length1=len(data)),
    )
    encoding = Dictionary(Type=Name.Encoding, BaseEncoding=Name.WinAnsiEncoding, Differences=[128, *map(Name, names)])
    font = Dictionary(Type=Name.Font, Subtype=Name.TrueType, BaseFont=Name.GraderAnswers, FirstChar=32, LastChar=255)
    font.Widths, font.Encoding, font.FontDescriptor = [602] * 224, encoding, pdf.make_indirect(descriptor)
    return pdf.make_indirect(font)


@cache
def _font_data() -> tuple[list[str], bytes]:
    upper_half = {code: bytes([code]).decode("cp1253", "replace") for code in range(128, 256)} | _SPARE_CODES
    names = ["/.notdef" if glyph == "\ufffd" else f"/uni{ord(glyph):04X}" for glyph in upper_half.values()]
    return names, (Path(__file__).parent / "font" / "answers.ttf").read_bytes()

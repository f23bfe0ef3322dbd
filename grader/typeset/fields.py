"""Turning a sheet's boxes into form fields.

A finished PDF gets its form as an update, which takes a fifth of the time of writing the whole file again.
"""

import zlib
from collections.abc import Iterable
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from grader.typeset.document import Form
from grader.typeset.pdf_objects import Objects, pdf_text, syntax

if TYPE_CHECKING:
    from pikepdf import Object

_LINK = "field:"
"""The templates set each box as a link to this, followed by its field's name. A link knows where it is on the page."""
_STYLE = "/DA(/Answers 10 Tf 0 0 0.45 rg)"
_OPEN = "/F 4 /Ff 4194304"
"""Printed, and not spell-checked."""
_KNOWN = "/F 2 /Ff 1"
"""Hidden and read-only."""
_SPARE_CODES = {0x81: "−", 0x88: "≈", 0xD2: "×", 0xFF: "Ø"}


Box = tuple[float, ...]
"""Left, bottom, right and top, in points."""


class Fields:
    """The fields of one sheet. What it knows of itself goes in hidden ones and in the document's properties."""

    def __init__(self, objects: Objects, form: Form) -> None:
        self.objects = objects
        self.known = {name: text for name, text in vars(form).items() if text}
        self.font = _font(objects)
        self.fields: list[str] = []

    def on_page(self, number: int, links: Iterable[tuple[str, Box]], is_first: bool) -> list[str]:
        """The annotations of the page with this object number, from its links to fields."""
        own = [self._field(target.removeprefix(_LINK), number, box, _OPEN) for target, box in links]
        for name, text in self.known.items() if is_first else ():
            own.append(self._field(name, number, (0, 0, 1, 1), f"{_KNOWN}/V{pdf_text(text)}/DV{pdf_text(text)}"))
        self.fields += own
        return own

    def catalogue_entry(self) -> str:
        form = f"<</Fields[{' '.join(self.fields)}]{_STYLE}/DR<</Font<</Answers {self.font}>> >> >>"
        return f"/AcroForm {self.objects.add(form)}"

    def properties(self) -> str:
        return "".join(f"/Grader{name.capitalize()}{pdf_text(text)}" for name, text in self.known.items())

    def _field(self, name: str, page: int, box: Box, entries: str) -> str:
        left, bottom, right, top = box
        # Where the system has no Arial, PDFium (Chrome, Edge) writes Greek in code page 1253 with a font that it
        # calls _A1, and it keeps a font that already has that name.
        blank = self.objects.stream(
            f"/Subtype/Form/BBox[0 0 {abs(right - left):.2f} {abs(top - bottom):.2f}]"
            f"/Resources<</Font<</Answers {self.font}/_A1 {self.font}>> >>",
            b"/Tx BMC EMC",
        )
        return self.objects.add(
            f"<</Type/Annot/Subtype/Widget/FT/Tx/T{pdf_text(name)}/TU{pdf_text(name)}/P {page} 0 R"
            f"/Rect[{left:.2f} {bottom:.2f} {right:.2f} {top:.2f}]/AP<</N {blank}>>{_STYLE}{entries} >>"
        )


def fillable(data: bytes, form: Form) -> bytes:
    """A finished sheet with its fields."""
    from pikepdf import Array, Pdf

    with Pdf.open(BytesIO(data)) as pdf:
        update = Objects(data + b"\n", int(pdf.trailer.Size))
        fields = Fields(update, form)
        for index, page in enumerate(sheet_page.obj for sheet_page in pdf.pages):
            links, others = [], []
            for link in page.get("/Annots", Array()).as_list():
                if (found := link_of(link))[0].startswith(_LINK):
                    links.append(found)
                else:
                    others.append(_syntax(link))
            if own := fields.on_page(page.objgen[0], links, is_first=index == 0):
                if "/Annots" in page:
                    del page.Annots
                update.add(_extended(page, f"/Annots[{' '.join(own + others)}]"), page.objgen[0])
        root = update.add(_extended(pdf.Root, fields.catalogue_entry()), pdf.Root.objgen[0])
        info = update.add(_extended(pdf.docinfo, fields.properties()))
        previous = int(data.rpartition(b"startxref")[2].split()[0])
        return update.finished(f"/Prev {previous}/Root {root}/Info {info}/ID{_syntax(pdf.trailer.ID)}")


def link_of(annotation: "Object") -> tuple[str, Box]:
    """Its target, which is empty if it is no link to an address, and its place."""
    target = str(annotation.A.get("/URI", "")) if "/A" in annotation else ""
    return target, tuple(float(edge) for edge in annotation.Rect.as_list())


def _syntax(value: "Object", resolved: bool = False) -> str:
    return syntax(value, resolved).decode("latin-1")


def _extended(dictionary: "Object", entries: str) -> str:
    return _syntax(dictionary, resolved=True).removesuffix(">>") + f"{entries}>>"


def _font(objects: Objects) -> str:
    """The font of what is typed. PDF's standard fonts have no Greek, and not every viewer finds one that has."""
    names, compressed, length = _font_data()
    file = objects.stream(f"/Filter/FlateDecode/Length1 {length}", compressed)
    descriptor = objects.add(
        "<</Type/FontDescriptor/FontName/GraderAnswers/Flags 33/FontBBox[-196 -236 603 981]/ItalicAngle 0"
        f"/Ascent 928/Descent -236/CapHeight 729/StemV 80/FontFile2 {file}>>"
    )
    return objects.add(
        f"<</Type/Font/Subtype/TrueType/BaseFont/GraderAnswers/FirstChar 32/LastChar 255/Widths[{'602 ' * 224}]"
        f"/Encoding<</Type/Encoding/BaseEncoding/WinAnsiEncoding/Differences[128{names}]>>"
        f"/FontDescriptor {descriptor}>>"
    )


@cache
def _font_data() -> tuple[str, bytes, int]:
    upper_half = {code: bytes([code]).decode("cp1253", "replace") for code in range(128, 256)} | _SPARE_CODES
    names = "".join("/.notdef" if glyph == "\ufffd" else f"/uni{ord(glyph):04X}" for glyph in upper_half.values())
    data = (Path(__file__).parent / "font" / "answers.ttf").read_bytes()
    return names, zlib.compress(data), len(data)

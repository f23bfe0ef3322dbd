"""Turning a sheet's boxes into form fields.

The form is appended to the PDF as an update, which takes a fifth of the time of writing the whole file again.
"""

import zlib
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from grader.typeset.document import Form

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


def fillable(data: bytes, form: Form) -> bytes:
    """The sheet with its fields. What it knows of itself goes in hidden ones and in the document's properties."""
    from pikepdf import Array, Pdf

    known = {name: text for name, text in vars(form).items() if text}
    with Pdf.open(BytesIO(data)) as pdf:
        update = _Update(data, int(pdf.trailer.Size))
        font = _font(update)
        fields = []
        for index, page in enumerate(sheet_page.obj for sheet_page in pdf.pages):
            own, others = [], []
            for link in page.get("/Annots", Array()).as_list():
                target = str(link.A.get("/URI", "")) if "/A" in link else ""
                if target.startswith(_LINK):
                    box = [float(edge) for edge in link.Rect.as_list()]
                    own.append(_field(update, target.removeprefix(_LINK), page, box, font, _OPEN))
                else:
                    others.append(_syntax(link))
            for name, text in known.items() if index == 0 else ():
                own.append(_field(update, name, page, [0, 0, 1, 1], font, f"{_KNOWN}/V{_text(text)}/DV{_text(text)}"))
            if own:
                if "/Annots" in page:
                    del page.Annots
                update.add(_extended(page, f"/Annots[{' '.join(own + others)}]"), page.objgen[0])
            fields += own
        acro_form = update.add(f"<</Fields[{' '.join(fields)}]{_STYLE}/DR<</Font<</Answers {font}>> >> >>")
        root = update.add(_extended(pdf.Root, f"/AcroForm {acro_form}"), pdf.Root.objgen[0])
        properties = "".join(f"/Grader{name.capitalize()}{_text(text)}" for name, text in known.items())
        info = update.add(_extended(pdf.docinfo, properties))
        return update.finished(f"/Root {root}/Info {info}/ID{_syntax(pdf.trailer.ID)}")


class _Update:
    """Objects to append to a PDF. Their syntax is text, one character to a byte."""

    def __init__(self, data: bytes, size: int) -> None:
        self.data = bytearray(data + b"\n")
        self.previous = int(data.rpartition(b"startxref")[2].split()[0])
        self.size = size
        self.offsets: dict[int, int] = {}

    def add(self, syntax: str, number: int = 0) -> str:
        """Add an object, or replace the one with this number. Returns a reference to it."""
        if not number:
            number, self.size = self.size, self.size + 1
        self.offsets[number] = len(self.data)
        self.data += f"{number} 0 obj\n{syntax}\nendobj\n".encode("latin-1")
        return f"{number} 0 R"

    def stream(self, entries: str, content: str) -> str:
        return self.add(f"<<{entries}/Length {len(content)}>>\nstream\n{content}\nendstream")

    def finished(self, entries: str) -> bytes:
        table = "".join(f"{number} 1\n{offset:010} 00000 n \n" for number, offset in sorted(self.offsets.items()))
        trailer = f"trailer\n<</Size {self.size}/Prev {self.previous}{entries}>>\nstartxref\n{len(self.data)}\n%%EOF\n"
        return bytes(self.data) + f"xref\n0 1\n0000000000 65535 f \n{table}{trailer}".encode("latin-1")


def _syntax(value: "Object", resolved: bool = False) -> str:
    return value.unparse(resolved=resolved).decode("latin-1")


def _extended(dictionary: "Object", entries: str) -> str:
    return _syntax(dictionary, resolved=True).removesuffix(">>") + f"{entries}>>"


def _text(text: str) -> str:
    return f"({text})" if text.isascii() and text.isalnum() else f"<FEFF{text.encode('utf-16-be').hex()}>"


def _field(update: _Update, name: str, page: "Object", box: list[float], font: str, entries: str) -> str:
    left, bottom, right, top = box
    # Where the system has no Arial, PDFium (Chrome, Edge) writes Greek in code page 1253 with a font that it
    # calls _A1, and it keeps a font that already has that name.
    blank = update.stream(
        f"/Subtype/Form/BBox[0 0 {abs(right - left):.2f} {abs(top - bottom):.2f}]"
        f"/Resources<</Font<</Answers {font}/_A1 {font}>> >>",
        "/Tx BMC EMC",
    )
    return update.add(
        f"<</Type/Annot/Subtype/Widget/FT/Tx/T{_text(name)}/TU{_text(name)}/P {page.objgen[0]} 0 R"
        f"/Rect[{left:.2f} {bottom:.2f} {right:.2f} {top:.2f}]/AP<</N {blank}>>{_STYLE}{entries} >>"
    )


def _font(update: _Update) -> str:
    """The font of what is typed. PDF's standard fonts have no Greek, and not every viewer finds one that has."""
    names, compressed, length = _font_data()
    file = update.stream(f"/Filter/FlateDecode/Length1 {length}", compressed)
    descriptor = update.add(
        "<</Type/FontDescriptor/FontName/GraderAnswers/Flags 33/FontBBox[-196 -236 603 981]/ItalicAngle 0"
        f"/Ascent 928/Descent -236/CapHeight 729/StemV 80/FontFile2 {file}>>"
    )
    return update.add(
        f"<</Type/Font/Subtype/TrueType/BaseFont/GraderAnswers/FirstChar 32/LastChar 255/Widths[{'602 ' * 224}]"
        f"/Encoding<</Type/Encoding/BaseEncoding/WinAnsiEncoding/Differences[128{names}]>>"
        f"/FontDescriptor {descriptor}>>"
    )


@cache
def _font_data() -> tuple[str, str, int]:
    upper_half = {code: bytes([code]).decode("cp1253", "replace") for code in range(128, 256)} | _SPARE_CODES
    names = "".join("/.notdef" if glyph == "\ufffd" else f"/uni{ord(glyph):04X}" for glyph in upper_half.values())
    data = (Path(__file__).parent / "font" / "answers.ttf").read_bytes()
    return names, zlib.compress(data).decode("latin-1"), len(data)

"""The font in which answers are typed into a sheet."""

from functools import cache
from pathlib import Path

from pikepdf import Dictionary, Name, Object, Pdf

_SPARE_CODES = {0x81: "−", 0x88: "≈", 0xD2: "×", 0xFF: "Ø"}


def typing_font(pdf: Pdf) -> Object:
    """PDF's standard fonts have no Greek, and not every viewer finds one that has."""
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

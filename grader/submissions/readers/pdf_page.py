"""The letters, rules and boxes on a page of a PDF, and where they stand. Lengths are in points."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as pdfium_c

from grader.errors import InputError
from grader.messages import message
from grader.submissions.readers import prose
from grader.submissions.readers.formatting import raised, with_powers

RULE = 3
"""The most that a rule is wide."""
_JOINT = 1.6
"""The most by which the ends of two rules that meet may differ."""
_BOX_HEIGHTS = (12, 32)
"""Of an answer box, on paper of any usual size."""
_CHARACTERS, _RULES, _SHAPES = 20_000, 500, 2000


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2

    def inset(self, by: float) -> "Rect":
        return Rect(self.left + by, self.bottom + by, self.right - by, self.top - by)

    def is_level_with(self, other: "Rect") -> bool:
        return self.bottom < other.middle < self.top

    def holds(self, other: "Rect") -> bool:
        return self.is_level_with(other) and self.left < (other.left + other.right) / 2 < self.right

    def strikes(self, letter: "Rect") -> bool:
        """Whether this rule runs through the middle of a letter, and not below it."""
        rise = self.middle - letter.bottom
        return (
            0.33 * letter.height < rise < 0.7 * letter.height
            and self.left < (letter.left + letter.right) / 2 < self.right
        )


class PlacedText(NamedTuple):
    """One letter or more, with the place where they stand."""

    text: str
    box: Rect


def uncertain() -> InputError:
    return InputError(message("submissions.uncertain_pdf"))


def is_legible(text: str) -> bool:
    return not any(letter == "\ufffd" or unicodedata.category(letter) in ("Cc", "Co", "Cn") for letter in text)


def _lines(letters: Sequence[PlacedText]) -> Iterator[str]:
    line, base, last = "", None, None
    for text, box in letters:
        if base and last:
            shared = min(base.top, box.top) - max(base.bottom, box.bottom)
            if shared < 0.3 * min(base.height, box.height) or box.right < last.left:
                yield with_powers(" ".join(line.split()))
                line, base = "", None
            elif box.left - last.right > 0.15 * base.height:
                line += " "
        if base and box.height < 0.9 * base.height and box.bottom > base.bottom + 0.25 * base.height:
            line += raised(text)
        else:
            line += text
            base = box if base is None or box.height > 0.9 * base.height else base
        last = box
    if line.strip():
        yield with_powers(" ".join(line.split()))


class PrintedPage:
    def __init__(self, page: pdfium.PdfPage) -> None:
        self.page = page
        text = page.get_textpage()
        if text.count_chars() > _CHARACTERS:
            raise uncertain()
        written = [
            PlacedText(_character(text, at), _place(text, at))
            for at in range(text.count_chars())
            if not pdfium_c.FPDFText_IsGenerated(text, at)
        ]
        rules = [box for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_PATH) if box.height < RULE < box.width]
        strikes = {rule for rule in rules[:_RULES] if any(rule.strikes(box) for _, box in written)}
        self.has_rules = len(strikes) < len(set(rules))
        # A letter that is struck out keeps its place, or its neighbours would seem to be parted by a space.
        self.letters = [
            PlacedText("" if any(rule.strikes(box) for rule in strikes) else text, box) for text, box in written
        ]
        self.lines = list(_lines(self.letters))

    def text_in(self, frame: Rect) -> str:
        return " ".join(_lines([letter for letter in self.letters if frame.holds(letter.box)]))

    def body(self, number: int) -> list[str]:
        """The lines without the page's number, which stands apart in the upper or the lower margin."""
        letters, height = self.letters, self.page.get_height()
        for edge in (min, max):
            if not letters:
                break
            outer = edge((box for _, box in letters), key=lambda box: box.bottom)
            row = [letter for letter in letters if outer.is_level_with(letter.box)]
            rest = [letter for letter in letters if not outer.is_level_with(letter.box)]
            gap = min((abs(box.bottom - outer.bottom) for _, box in rest), default=height)
            is_indented = min(box.left for _, box in row) > min(box.left for _, box in self.letters) + 100
            in_margin = not 0.09 * height < outer.bottom < 0.93 * height
            is_outer = not 0.18 * height < outer.bottom < 0.9 * height
            if found := re.fullmatch(r"(\d{1,3})(?: ?[/|] ?\w+)?", " ".join(_lines(row))):
                # A cover page shifts the numbers. An answer may open a page, or be its last line.
                is_placed = is_indented or (in_margin and gap > 1.8 * outer.height)
                is_own = int(found[1]) == number and gap > (2.5 if edge is min else 1.8) * outer.height
                letters = rest if is_outer and (is_placed or is_own) else letters
        return [line for line in _lines(letters) if not prose.is_page_number(line)]

    def lost_letters(self) -> list[Rect]:
        """Where text is set in a font that has no shapes for it. PDFium leaves it out, as it does a lone space."""
        empty = [box for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_TEXT) if box.width < 0.01]
        return [
            place
            for place in empty
            if not any(
                box.is_level_with(place) and -0.1 < box.left - place.left < 0.35 * box.height for _, box in self.letters
            )
        ]

    def has_picture(self) -> bool:
        return any(self._shapes(pdfium_c.FPDF_PAGEOBJ_IMAGE))

    def is_picture(self) -> bool:
        """A scan may carry recognised text, which is not certain."""
        area = self.page.get_width() * self.page.get_height()
        return any(box.width * box.height > area / 2 for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_IMAGE))

    def overflows(self, frame: Rect) -> bool:
        """Text that reaches the frame may go on beyond it."""
        return any(frame.holds(box) and box.right > frame.right - RULE - 1 for _, box in self.letters)

    def has_ink(self, area: Rect) -> bool:
        width, height = self.page.get_size()
        crop = (area.left, area.bottom, width - area.right, height - area.top)
        bitmap = self.page.render(scale=3, crop=crop, grayscale=True)
        pixels = bytes(bitmap.buffer)
        return any(min(pixels[at : at + bitmap.width]) < 170 for at in range(0, len(pixels), bitmap.stride))

    def phrases(self, strip: Rect) -> list[PlacedText]:
        """The text in a strip one line high, parted at the gaps that are wider than a space."""
        found: list[PlacedText] = []
        for text, box in sorted((each for each in self.letters if strip.holds(each.box)), key=lambda e: e.box.left):
            if found and (gap := box.left - found[-1].box.right) <= 0.45 * box.height:
                words, place = found.pop()
                text = words + (" " if gap > 0.2 * box.height else "") + text
                box = place._replace(right=max(place.right, box.right))
            found.append(PlacedText(text, box))
        return [PlacedText(" ".join(text.split()), box) for text, box in found if text.strip()]

    @cached_property
    def frames(self) -> list[Rect]:
        """The rectangles that have the shape of a box to write in."""
        low, high = _BOX_HEIGHTS
        return _distinct([box for box in self._rectangles if low < box.height < high and box.width > 3 * box.height])

    @cached_property
    def squares(self) -> list[Rect]:
        squares = [box for box in self._rectangles if abs(box.width - box.height) < 0.2 * box.height]
        # The largest first, as the cross in a ticked box is a square shape too.
        return _distinct(sorted(squares, key=lambda box: -box.height))

    @cached_property
    def _rectangles(self) -> list[Rect]:
        """A box is one shape from Typst, and four rules from TeX."""
        paths = sorted(self._shapes(pdfium_c.FPDF_PAGEOBJ_PATH))
        shapes = [box for box in paths if 2 * RULE < box.height < _BOX_HEIGHTS[1]][:_SHAPES]
        level = [box for box in paths if box.height < RULE < box.width][:_SHAPES]
        upright = [box for box in shapes if box.width < RULE]
        found = [box for box in shapes if box.width >= RULE]
        for side in upright:
            for top in level:
                if abs(top.left - side.left) < _JOINT and abs(top.top - side.top) < _JOINT:
                    box = side._replace(right=top.right)
                    if any(abs(o.right - box.right) < _JOINT and abs(o.bottom - box.bottom) < _JOINT for o in upright):
                        found.append(box)
        return found

    def outline_widths(self, box: Rect) -> list[float]:
        """Of the lines that make a rectangle, or its left side."""
        return [
            width
            for _, shape, width in self._objects
            if width
            and max(abs(shape.left - box.left), abs(shape.bottom - box.bottom), abs(shape.top - box.top)) < _JOINT
        ]

    def _shapes(self, kind: int) -> Iterator[Rect]:
        return (box for shape_kind, box, _ in self._objects if shape_kind == kind)

    @cached_property
    def _objects(self) -> list[tuple[int, Rect, float]]:
        """Each one's kind, place and width of line."""
        objects = []
        for shape in self.page.get_objects(
            [pdfium_c.FPDF_PAGEOBJ_PATH, pdfium_c.FPDF_PAGEOBJ_IMAGE, pdfium_c.FPDF_PAGEOBJ_TEXT]
        ):
            bounds, outer = shape.get_bounds(), shape.container
            line = _line_width(shape) * _scale(shape) if shape.type == pdfium_c.FPDF_PAGEOBJ_PATH else 0.0
            while outer is not None:
                bounds, line, outer = outer.get_matrix().on_rect(*bounds), line * _scale(outer), outer.container
            objects.append((shape.type, Rect(*bounds), line))
        return objects


def _line_width(path: pdfium.PdfObject) -> float:
    width, fill, is_stroked = ctypes.c_float(), ctypes.c_int(), ctypes.c_int()
    pdfium_c.FPDFPath_GetDrawMode(path, fill, is_stroked)
    pdfium_c.FPDFPageObj_GetStrokeWidth(path, width)
    return width.value if is_stroked.value else 0.0


def _scale(shape: pdfium.PdfObject) -> float:
    matrix = shape.get_matrix()
    return math.hypot(matrix.a, matrix.b)


def _place(text: pdfium.PdfTextPage, at: int) -> Rect:
    """From the baseline and the size of type: a mathematical font claims the height of several lines."""
    left, _, right, _ = text.get_charbox(at, loose=True)
    x, baseline, matrix = ctypes.c_double(), ctypes.c_double(), pdfium_c.FS_MATRIX()
    pdfium_c.FPDFText_GetCharOrigin(text, at, x, baseline)
    pdfium_c.FPDFText_GetMatrix(text, at, matrix)
    size = abs(pdfium_c.FPDFText_GetFontSize(text, at)) * math.hypot(matrix.c, matrix.d)
    return Rect(left, baseline.value - 0.2 * size, right, baseline.value + 0.8 * size)


def _character(text: pdfium.PdfTextPage, at: int) -> str:
    if pdfium_c.FPDFText_IsHyphen(text, at):
        return "-"
    code = pdfium_c.FPDFText_GetUnicode(text, at)
    unknown = pdfium_c.FPDFText_HasUnicodeMapError(text, at) or not 0 < code < 0x110000
    # Mathematical letters come as two halves; they are in questions, not in answers.
    return "\ufffd" if unknown or 0xD800 <= code <= 0xDFFF else chr(code)


def _distinct(boxes: list[Rect]) -> list[Rect]:
    """From the top down. A viewer paints a field's background in the same place as its box."""
    kept: list[Rect] = []
    for box in boxes:
        if not any(other.holds(box) and box.holds(other) for other in kept):
            kept.append(box)
    return sorted(kept, key=lambda box: -box.top)

"""Answers printed on the pages of a PDF: a sheet that was flattened, or typed text. Read only when certain."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import cached_property
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as pdfium_c

from grader.errors import InputError
from grader.exams.columns import role_of
from grader.messages import message
from grader.submissions.model import NotRead
from grader.submissions.readers.draft import Draft
from grader.submissions.readers.formatting import raised, with_powers
from grader.submissions.readers.labels import whole_label
from grader.submissions.readers.lines import read_lines

_FOOTER = re.compile(r"(?:(?:Variant|Ομάδα) (?P<variant>\d+)|(?P<student>.+?)) ?· ?(?P<exam>[0-9a-f]{8})(?P<rest>.*)")
_LABEL = re.compile(r"\d+[a-z]{1,2}")
# In points: the heights of an answer box, on paper of any usual size, and the most that a rule is wide.
_BOX_HEIGHTS, _RULE = (12, 32), 3
_CHARACTERS = 20_000


class _Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def is_level_with(self, other: "_Box") -> bool:
        return self.bottom < (other.bottom + other.top) / 2 < self.top

    def holds(self, other: "_Box") -> bool:
        return self.is_level_with(other) and self.left < (other.left + other.right) / 2 < self.right


class _Letter(NamedTuple):
    text: str
    box: _Box


def read_printed(data: bytes) -> Draft:
    try:
        with closing(pdfium.PdfDocument(data)) as pdf:
            pages = [_Page(page) for page in pdf]
            if any(page.is_picture() for page in pages) or not any(page.letters for page in pages):
                raise InputError(message("submissions.picture"))
            footers = [next(filter(None, map(_FOOTER.match, reversed(page.lines))), None) for page in pages]
            if any(footers):
                return _read_sheet(pages, [footer for footer in footers if footer])
            return _read_typed([line for page in pages for line in page.lines])
    except pdfium.PdfiumError as error:
        raise InputError(message("reading_files.damaged")) from error


def _uncertain() -> InputError:
    return InputError(message("submissions.uncertain_pdf"))


def _read_typed(lines: list[str]) -> Draft:
    """A PDF keeps no structure, so a fraction or a table's row would leave stray pieces: there must be none."""
    draft = read_lines("\n".join(lines))
    prompts = any(re.match(r"\d+[a-z] [^\W\d]{3}", line) for line in lines)
    several = any(len(texts) > 1 for texts in draft.answers.values())
    if draft.unplaced or several or prompts or not all(map(_is_legible, lines)):
        raise _uncertain()
    if not draft.is_answered():
        raise NotRead(message("submissions.no_answers"))
    return draft


def _read_sheet(pages: Sequence["_Page"], footers: Sequence[re.Match[str]]) -> Draft:
    """Each row is a label at the margin, the question, and a frame with the answer in it."""
    whose = {(footer["student"], footer["variant"], footer["exam"]) for footer in footers}
    page_count = re.search(r"\d+$", footers[0]["rest"])
    if len(whose) > 1 or (page_count and int(page_count[0]) > len(footers)):
        raise _uncertain()
    draft = Draft()
    for role in ("student", "variant", "exam"):
        draft.state(role, footers[0][role] or "")
    for page in pages:
        for frame, before in page.rows():
            inside = [letter for letter in page.letters if frame.holds(letter.box)]
            text = " ".join(_lines(inside))
            # Text that reaches the frame may go on beyond it.
            if any(letter.box.right > frame.right - _RULE - 1 for letter in inside):
                raise _uncertain()
            if label := _LABEL.fullmatch(before[0]) and whole_label(before[0]):
                if label.latin in draft.labels or not _is_legible(text) or (not text and page.has_ink(frame)):
                    raise _uncertain()
                draft.answer(label, text)
            elif stated := role_of(before[-1]):
                draft.state(stated, text)
        # A label whose frame was not found would pass for a blank answer.
        if any(label not in draft.labels for label in page.labels()):
            raise _uncertain()
    if not draft.is_answered():
        raise _uncertain()
    return draft


def _is_legible(text: str) -> bool:
    return not any(letter == "\ufffd" or unicodedata.category(letter) in ("Cc", "Co", "Cn") for letter in text)


def _lines(letters: Sequence[_Letter]) -> Iterator[str]:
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


class _Page:
    def __init__(self, page: pdfium.PdfPage) -> None:
        self.page = page
        text = page.get_textpage()
        if text.count_chars() > _CHARACTERS:
            raise _uncertain()
        self.letters = [
            _Letter(_character(text, at), _place(text, at))
            for at in range(text.count_chars())
            if not pdfium_c.FPDFText_IsGenerated(text, at)
        ]
        self.lines = list(_lines(self.letters))

    def is_picture(self) -> bool:
        """A scan may carry recognised text, which is not certain."""
        area = self.page.get_width() * self.page.get_height()
        return any((box.right - box.left) * box.height > area / 2 for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_IMAGE))

    def labels(self) -> list[str]:
        margin = min((letter.box.left for letter in self.letters), default=0)
        starts = [letter.box for letter in self.letters if letter.box.left < margin + 2 and letter.text.isdigit()]
        rows = (
            self._phrases([letter for letter in self.letters if start.is_level_with(letter.box)]) for start in starts
        )
        return [row[0] for row in rows if row and _LABEL.fullmatch(row[0])]

    def rows(self) -> Iterator[tuple[_Box, list[str]]]:
        """Each frame, with the phrases to its left."""
        for frame in self._frames():
            left = [
                letter for letter in self.letters if letter.box.right < frame.left and frame.is_level_with(letter.box)
            ]
            if phrases := self._phrases(left):
                yield frame, phrases

    def has_ink(self, frame: _Box) -> bool:
        """Some printers turn the answers into outlines or pictures."""
        width, height = self.page.get_size()
        margins = (frame.left, frame.bottom, width - frame.right, height - frame.top)
        bitmap = self.page.render(crop=[margin + _RULE for margin in margins], grayscale=True)
        pixels = bytes(bitmap.buffer)
        return any(min(pixels[at : at + bitmap.width]) < 170 for at in range(0, len(pixels), bitmap.stride))

    @staticmethod
    def _phrases(letters: list[_Letter]) -> list[str]:
        phrases: list[str] = []
        edge = -1e9
        for text, box in sorted(letters, key=lambda letter: letter.box.left):
            if box.left - edge > 0.45 * box.height or not phrases:
                phrases.append("")
            phrases[-1] += text
            edge = max(edge, box.right)
        return [phrase.strip() for phrase in phrases if phrase.strip()]

    def _frames(self) -> list[_Box]:
        """A frame is one rectangle from Typst, and four rules from TeX."""
        low, high = _BOX_HEIGHTS
        shapes = sorted(box for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_PATH) if low < box.height < high)
        found = [box for box in shapes if box.right - box.left > 3 * box.height]
        sides: dict[int, list[_Box]] = {}
        for box in shapes:
            if box.right - box.left < _RULE:
                sides.setdefault(round(box.bottom), []).append(box)
        for rules in sides.values():
            found += [one._replace(right=other.right) for one, other in zip(rules[::2], rules[1::2], strict=False)]
        frames: list[_Box] = []
        for box in found[:500]:
            # A viewer paints the field's background in the same place.
            if box.right - box.left > 3 * box.height and not any(frame.holds(box) for frame in frames):
                frames.append(box)
        return sorted(frames, key=lambda frame: -frame.top)

    def _shapes(self, kind: int) -> Iterator[_Box]:
        return (box for shape_kind, box in self._objects if shape_kind == kind)

    @cached_property
    def _objects(self) -> list[tuple[int, _Box]]:
        objects = []
        for shape in self.page.get_objects([pdfium_c.FPDF_PAGEOBJ_PATH, pdfium_c.FPDF_PAGEOBJ_IMAGE]):
            bounds, outer = shape.get_bounds(), shape.container
            while outer is not None:
                bounds, outer = outer.get_matrix().on_rect(*bounds), outer.container
            objects.append((shape.type, _Box(*bounds)))
        return objects


def _place(text: pdfium.PdfTextPage, at: int) -> _Box:
    """From the baseline and the size of type: a mathematical font claims the height of several lines."""
    left, _, right, _ = text.get_charbox(at, loose=True)
    x, baseline, matrix = ctypes.c_double(), ctypes.c_double(), pdfium_c.FS_MATRIX()
    pdfium_c.FPDFText_GetCharOrigin(text, at, x, baseline)
    pdfium_c.FPDFText_GetMatrix(text, at, matrix)
    size = abs(pdfium_c.FPDFText_GetFontSize(text, at)) * math.hypot(matrix.c, matrix.d)
    return _Box(left, baseline.value - 0.2 * size, right, baseline.value + 0.8 * size)


def _character(text: pdfium.PdfTextPage, at: int) -> str:
    if pdfium_c.FPDFText_IsHyphen(text, at):
        return "-"
    code = pdfium_c.FPDFText_GetUnicode(text, at)
    unknown = pdfium_c.FPDFText_HasUnicodeMapError(text, at) or not 0 < code < 0x110000
    # Mathematical letters come as two halves; they are in questions, not in answers.
    return "\ufffd" if unknown or 0xD800 <= code <= 0xDFFF else chr(code)

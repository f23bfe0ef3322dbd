"""Answers printed on the pages of a PDF: a sheet that was flattened, or typed text. Read only when certain."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from functools import cached_property
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as pdfium_c

from grader.errors import InputError
from grader.exams.columns import NAME_ROLES, role_of
from grader.messages import message
from grader.submissions.model import NotRead
from grader.submissions.readers import prose
from grader.submissions.readers.draft import Draft
from grader.submissions.readers.formatting import UNREAD, raised, with_powers
from grader.submissions.readers.labels import Label, whole_label
from grader.submissions.readers.lines import read_lines

_FOOTER = re.compile(r"(?P<owner>.+?) ?· ?(?P<exam>[0-9a-f]{8})(?P<rest>.*)")
_LABEL = re.compile(r"\d+[a-z]{1,2}")
# In points: the heights of an answer box, on paper of any usual size, and the most that a rule is wide.
_BOX_HEIGHTS, _RULE = (12, 32), 3
_CHARACTERS, _RULES = 20_000, 500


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

    def strikes(self, letter: "_Box") -> bool:
        """Whether this rule runs through the middle of a letter, and not below it."""
        rise = (self.bottom + self.top) / 2 - letter.bottom
        return (
            0.33 * letter.height < rise < 0.7 * letter.height
            and self.left < (letter.left + letter.right) / 2 < self.right
        )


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
            return _read_typed(pages)
    except pdfium.PdfiumError as error:
        raise InputError(message("reading_files.damaged")) from error


def _uncertain() -> InputError:
    return InputError(message("submissions.uncertain_pdf"))


def printed_in_frames(data: bytes, labels: Sequence[Label]) -> Iterator[tuple[Label, str]]:
    """What the pages themselves have in the frames of these labels."""
    wanted = {label.key: label for label in labels}
    with suppress(pdfium.PdfiumError, InputError), closing(pdfium.PdfDocument(data)) as pdf:
        for page in pdf:
            if wanted.keys().isdisjoint(page.get_textpage().get_text_bounded().split()):
                continue
            printed = _Page(page)
            for frame, before in printed.rows():
                if before[0] in wanted and (text := printed.text_in(frame)):
                    yield wanted[before[0]], text


def _read_typed(pages: Sequence["_Page"]) -> Draft:
    """A PDF keeps no structure, so where there are rules, stray pieces may be those of a fraction or a table."""
    lines = [line for number, page in enumerate(pages, 1) for line in page.body(number)]
    draft = read_lines("\n".join(lines))
    prompts = any(re.match(r"\d+[a-z] (?!(?i:yes|ναι|[οό]χι|true|false)$)[^\W\d]{3}", line) for line in lines)
    strays = draft.unplaced or any(re.match(r"[\d=(√]", line) for line in draft.other_lines)
    several = any(len(texts) > 1 or "; " in texts[0].text for texts in draft.answers.values() if texts)
    has_rules = any(page.has_rules for page in pages)
    if (has_rules and (strays or several or prompts)) or not all(map(_is_legible, lines)):
        raise _uncertain()
    if not draft.is_answered():
        raise NotRead(message("submissions.no_answers"))
    if any(page.has_picture() for page in pages):
        draft.unplaced.append(UNREAD)
    return draft


def _read_sheet(pages: Sequence["_Page"], footers: Sequence[re.Match[str]]) -> Draft:
    """Each row is a label at the margin, the question, and a frame with the answer in it."""
    whose = {(footer["owner"], footer["exam"]) for footer in footers}
    page_count = re.search(r"\d+$", footers[0]["rest"])
    if len(whose) > 1 or (page_count and int(page_count[0]) > len(footers)):
        raise _uncertain()
    draft = Draft()
    draft.state("exam", footers[0]["exam"])
    asks_who = False
    for page in pages:
        for frame, before in page.rows():
            text = page.text_in(frame)
            # Text that reaches the frame may go on beyond it.
            if any(frame.holds(box) and box.right > frame.right - _RULE - 1 for _, box in page.letters):
                raise _uncertain()
            is_incomplete = any(map(frame.holds, page.lost_letters()))
            if label := _LABEL.fullmatch(before[0]) and whole_label(before[0]):
                if (
                    label in draft.labels
                    or not _is_legible(text)
                    or (not text and not is_incomplete and page.has_ink(frame))
                ):
                    raise _uncertain()
                draft.answer(label, text)
                if is_incomplete:
                    draft.doubt(label, message("submissions.lost_letters"))
                continue
            asks_who = asks_who or not draft.labels
            if stated := role_of(before[-1]):
                if is_incomplete and stated not in NAME_ROLES:
                    raise _uncertain()
                draft.state(stated, "" if is_incomplete else text)
        # A label whose frame was not found would pass for a blank answer.
        if any(whole_label(label) not in draft.labels for label in page.labels()):
            raise _uncertain()
    if not draft.is_answered():
        raise _uncertain()
    # Only a numbered sheet has a frame for the student, and its footer is a word and the number.
    numbered = re.fullmatch(r"(\D+) (\d+)", footers[0]["owner"])
    if numbered and (asks_who or role_of(numbered[1]) == "variant"):
        draft.state("variant", numbered[2])
    else:
        draft.state("student", footers[0]["owner"])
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
        written = [
            _Letter(_character(text, at), _place(text, at))
            for at in range(text.count_chars())
            if not pdfium_c.FPDFText_IsGenerated(text, at)
        ]
        rules = [box for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_PATH) if box.height < _RULE < box.right - box.left]
        strikes = {rule for rule in rules[:_RULES] if any(rule.strikes(box) for _, box in written)}
        self.has_rules = len(strikes) < len(set(rules))
        # A letter that is struck out keeps its place, or its neighbours would seem to be parted by a space.
        self.letters = [
            _Letter("" if any(rule.strikes(box) for rule in strikes) else text, box) for text, box in written
        ]
        self.lines = list(_lines(self.letters))

    def text_in(self, frame: _Box) -> str:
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

    def lost_letters(self) -> list[_Box]:
        """Where text is set in a font that has no shapes for it. PDFium leaves it out, as it does a lone space."""
        empty = [box for box in self._shapes(pdfium_c.FPDF_PAGEOBJ_TEXT) if box.right - box.left < 0.01]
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
        for shape in self.page.get_objects(
            [pdfium_c.FPDF_PAGEOBJ_PATH, pdfium_c.FPDF_PAGEOBJ_IMAGE, pdfium_c.FPDF_PAGEOBJ_TEXT]
        ):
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

"""The pages of an answer sheet: where each answer goes, and what is printed around the answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from textwrap import shorten

from grader.content.blocks import Strong
from grader.messages import say
from grader.typeset.answer_sheet.blocks import (
    CLEAR,
    CORRECTION_LEFT,
    TICK,
    WIDTH,
    AnswerBlock,
    FreeBox,
    SheetAnswer,
    block,
    cell,
    comb,
    frames,
    length,
    wrapped,
)
from grader.typeset.document import Document, Look
from grader.typeset.fixed_pages import FRAME_GREY, FixedPage, FixedPages, Inscription
from grader.typeset.page_codes import code_modules, code_text
from grader.typeset.sheet_geometry import CELL_HEIGHT, CELL_WIDTH, FORMAT, Cell, PageCode, SheetGeometry, SheetPage

ID_CELLS = 13
"""As many as the longest student numbers of Greek universities have."""
_SIZES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
_GUTTER = 3.0
_WIDTH = 2 * WIDTH + _GUTTER
_MARGIN = 9.0
"""Above and below the codes. A4 has as much at the sides, and printers need up to 6.4 mm."""
_CODE, _QUIET = 12.6, 3.0
_FOOT = _MARGIN + _CODE + _QUIET
_BESIDE_CODE = _CODE + _QUIET + 0.5
_BETWEEN_CODES = _WIDTH - 2 * _BESIDE_CODE
_GUIDE_TOP = _MARGIN + 5.5
_BELOW_GUIDE = _GUIDE_TOP + CELL_HEIGHT + CLEAR + 0.5
_OWNER_HEIGHT, _HEADING_HEIGHT = CELL_HEIGHT + CLEAR, 5.0
_BETWEEN_PROBLEMS = 0.75
_SMALL, _SMALL_LINE = 8.0, 3.4
_RULING = 8.0
_LONGEST_TITLE = 80


@dataclass(frozen=True)
class AnswerSheet:
    look: Look
    owner: str
    """As the heading names them."""
    footer: str
    problems: Sequence[Sequence[SheetAnswer]]
    notes: Sequence[str] = ()
    """Printed at the foot of each page of answers."""
    asks_for_id: bool = False
    has_working_page: bool = False

    @cached_property
    def geometry(self) -> SheetGeometry:
        """It does not depend on the title, the owner or the notes."""
        width, height = _SIZES[self.look.paper]
        lefts, tops = (self._left, self._left + _WIDTH - _CODE), (_MARGIN, height - _MARGIN - _CODE)
        codes = tuple(cell(x, y, _CODE, _CODE) for y in tops for x in lefts)
        id_cells = comb(self._left + _WIDTH - ID_CELLS * CELL_WIDTH, _BELOW_GUIDE, ID_CELLS)
        pages = (
            SheetPage(
                width,
                height,
                codes,
                answers=tuple(each.place for each in blocks),
                corrections=tuple(each.correction for each in blocks),
                student_id=id_cells if self.asks_for_id and index == 0 else (),
            )
            for index, blocks in enumerate(self._blocks)
        )
        return SheetGeometry(FORMAT, tuple(pages))

    def printed(self, code: PageCode) -> FixedPages:
        """`code` is that of any of its pages."""
        pages = (self._page(code._replace(page=index + 1)) for index in range(len(self._blocks)))
        return FixedPages(Document(self.look, (), self._say("title"), footer=self.footer), tuple(pages))

    @cached_property
    def _blocks(self) -> list[list[AnswerBlock]]:
        """Each page's answers, down the left column and then down the right one."""
        bottom = _SIZES[self.look.paper][1] - _FOOT
        placed: list[tuple[int, AnswerBlock]] = []
        column, y = 0, self._top(0)
        for answers in self.problems:
            for answer in answers:
                laid = block(answer, self._column_left(column), y)
                if laid.bottom > bottom:
                    column += 1
                    x, y = self._column_left(column), self._top(column // 2)
                    laid = block(answer, x, y)
                    if laid.bottom > bottom:
                        # Its ticks need more than a whole column.
                        laid = block(replace(answer, reply=FreeBox()), x, y)
                placed.append((column // 2, laid))
                y = laid.bottom + CLEAR
            y += _BETWEEN_PROBLEMS
        pages = [[laid for _, laid in page] for _, page in groupby(placed, lambda each: each[0])]
        return [*pages, []] if self.has_working_page or not pages else pages

    @property
    def _left(self) -> float:
        return (_SIZES[self.look.paper][0] - _WIDTH) / 2

    def _column_left(self, column: int) -> float:
        return self._left + column % 2 * (WIDTH + _GUTTER)

    def _top(self, page_index: int) -> float:
        return _BELOW_GUIDE + (_OWNER_HEIGHT if self.asks_for_id and page_index == 0 else 0) + _HEADING_HEIGHT

    def _say(self, key: str, **fields: object) -> str:
        return say(f"answer_sheet.{key}", self.look.language, **fields)

    def _page(self, code: PageCode) -> FixedPage:
        geometry, blocks = self.geometry.pages[code.page - 1], self._blocks[code.page - 1]
        page = FixedPage(geometry.width, geometry.height)
        for corner, square in enumerate(geometry.codes):
            page.fill(_black_modules(code_text(code, corner), square))
        self._heading(page, self._say("title" if blocks else "working"))
        if geometry.student_id:
            self._owner_blanks(page, geometry.student_id)
        if blocks:
            self._guide(page)
        else:
            self._ruling(page, self._top(code.page - 1))
        for x in sorted({each.correction.box.x for each in blocks if each.correction.box}):
            baseline = self._top(code.page - 1) - CLEAR - 0.7
            page.write(Inscription((self._say("correction"),), x, baseline, WIDTH - CORRECTION_LEFT, 8, "center"))
        for each in blocks:
            page.inscriptions += each.inscriptions
            for frame in (*frames(each.place), *frames(each.correction)):
                page.frame(frame)
        self._foot(page, code.page, self.notes if blocks else ())
        return page

    def _heading(self, page: FixedPage, kind: str) -> None:
        left, baseline, kind_width = self._left + _BESIDE_CODE, _MARGIN + 3, 45.0
        page.write(Inscription((Strong(self.owner),), left, baseline, _BETWEEN_CODES - kind_width - 3, 12))
        page.write(Inscription((Strong(kind),), left + _BETWEEN_CODES - kind_width, baseline, kind_width, 12, "right"))

    def _foot(self, page: FixedPage, number: int, notes: Sequence[str]) -> None:
        left, top, count_width = self._left + _BESIDE_CODE, page.height - _MARGIN - _CODE, 55.0
        _paragraph(page, " ".join(notes), left, top + 2, _BETWEEN_CODES)
        count = f"{self.footer} · {self._say('page', number=number, count=len(self._blocks))}"
        title_width = _BETWEEN_CODES - count_width
        title = shorten(self.look.title, _LONGEST_TITLE, placeholder=" …")
        page.write(Inscription((Strong(title),), left, top + _CODE, title_width - 3, 10))
        page.write(Inscription((count,), left + title_width, top + _CODE, count_width, _SMALL, "right"))

    def _owner_blanks(self, page: FixedPage, id_cells: Sequence[Cell]) -> None:
        first, language = id_cells[0], self.look.language
        bottom, caption_width = first.y + CELL_HEIGHT, 15.0
        caption_left = first.x - CLEAR - caption_width
        page.write(Inscription((say("typeset.name", language),), self._left, first.y + 2, 40, _SMALL))
        page.line((self._left, bottom), (caption_left - CLEAR, bottom), FRAME_GREY, 0.2)
        for index, line in enumerate(wrapped(say("typeset.student_id", language), caption_width, _SMALL)):
            baseline = first.y + 3.8 + index * _SMALL_LINE
            page.write(Inscription((line,), caption_left, baseline, caption_width, _SMALL, "right"))
        for each in id_cells:
            page.frame(each)

    def _guide(self, page: FixedPage) -> None:
        """How to write, with an example of a number and of a tick at the right."""
        left, top, example = self._left + _BESIDE_CODE, _GUIDE_TOP, self._say("example")
        tick = cell(left + _BETWEEN_CODES - TICK, top + (CELL_HEIGHT - TICK) / 2, TICK, TICK)
        cells = comb(tick.x - CLEAR - len(example) * CELL_WIDTH, top, len(example))
        for character, each in zip(example, cells, strict=True):
            page.frame(each)
            page.write(Inscription((character,), each.x, each.y + 6.6, each.width, 18, "center"))
        page.frame(tick)
        near, far = 0.8, TICK - 0.8
        for start, end in ((near, far), (far, near)):
            page.line((tick.x + start, tick.y + near), (tick.x + end, tick.y + far), "black", 0.4)
        _paragraph(page, self._say("guide"), left, top + 2, cells[0].x - left - 3)

    def _ruling(self, page: FixedPage, top: float) -> None:
        _paragraph(page, self._say("working_guide"), self._left + _BESIDE_CODE, _GUIDE_TOP + 2, _BETWEEN_CODES)
        y = top + _RULING / 2
        while y < page.height - _FOOT:
            page.line((self._left, y), (self._left + _WIDTH, y), "#b0b0b0", 0.1)
            y += _RULING


def _paragraph(page: FixedPage, text: str, x: float, baseline: float, width: float) -> None:
    """Three lines at most. A line that is too long for the width is set smaller."""
    room = max(width, length(text, _SMALL) / 3 + 8)
    for index, line in enumerate(wrapped(text, room, _SMALL)):
        page.write(Inscription((line,), x, baseline + index * _SMALL_LINE, width, _SMALL))


def _black_modules(text: str, square: Cell) -> list[Cell]:
    rows = code_modules(text)
    side = square.width / len(rows)
    return [
        Cell(square.x + column * side, square.y + row * side, side, side)
        for row, modules in enumerate(rows)
        for column, is_black in enumerate(modules)
        if is_black
    ]

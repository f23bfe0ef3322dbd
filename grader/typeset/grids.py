"""Fitting a table to the page: column widths, type size, folding, and where a long one is cut."""

from dataclasses import dataclass
from math import ceil

from grader.content.blocks import Grid, Rich
from grader.messages import Language, say
from grader.typeset.document import TEXT_WIDTH
from grader.typeset.measures import rich_width

GridRows = tuple[tuple[Rich, ...], ...]

_SIZE = 9.0
_ROOM = TEXT_WIDTH / 25.4 * 72 / _SIZE
"""The width of the page in em. Each column has 1 em of padding, and folds are `_GAP` apart."""
_GAP = 1.6
_LINES_ON_A_PAGE = 44
_SHORTEST_FOLD = 6
_PROSE = 11.0
"""A column wider than this holds phrases, which may wrap and are set flush left."""


@dataclass(frozen=True)
class GridColumn:
    heading: Rich
    width: float
    """In em, without padding."""
    prose: bool


@dataclass(frozen=True)
class GridPage:
    """As much of a grid as one page holds, in one or more folds that stand side by side."""

    title: Rich
    columns: tuple[GridColumn, ...]
    folds: tuple[GridRows, ...]
    note: Rich
    size: float
    """Of the type, in points."""


def fitted(grid: Grid, language: Language) -> list[GridPage]:
    count = max(1, len(grid.headings), *map(len, grid.rows))
    headings, *rows = (row + ((),) * (count - len(row)) for row in (grid.headings, *grid.rows))
    columns = _columns(headings, rows)
    width = sum(column.width + 1 for column in columns)
    across = max(1, min(int((_ROOM + _GAP) / (width + _GAP)), len(rows) // _SHORTEST_FOLD))
    lines = sum(_lines(row, columns) for row in rows)
    pages = max(1, ceil(lines / across / _LINES_ON_A_PAGE))
    depth = max(1, ceil(len(rows) / pages / across))
    folds = [tuple(rows[start : start + depth]) for start in range(0, max(1, len(rows)), depth)]
    return [
        GridPage(
            (*grid.title, say("typeset.continued", language)) if start and grid.title else grid.title,
            columns,
            tuple(folds[start : start + across]),
            grid.note if start + across >= len(folds) else (),
            round(_SIZE * min(1, _ROOM / width) - 0.004, 2),
        )
        for start in range(0, len(folds), across)
    ]


def _columns(headings: tuple[Rich, ...], rows: list[tuple[Rich, ...]]) -> tuple[GridColumn, ...]:
    widths, least, prose = [], [], []
    for heading, *cells in zip(headings, *rows, strict=True):
        natural = max(map(rich_width, cells), default=0)
        heading_needs = max(_longest_word(heading), min(rich_width(heading), 5), rich_width(heading) / 2.4, 1)
        prose.append(natural > _PROSE)
        widths.append(max(natural, heading_needs))
        least.append(max(heading_needs, *map(_longest_word, cells), _PROSE) if prose[-1] else widths[-1])
    excess, slack = sum(widths) + len(widths) - _ROOM, sum(widths) - sum(least)
    squeeze = min(1, excess / slack) if excess > 0 and slack > 0 else 0
    return tuple(
        GridColumn(heading, round(width - squeeze * (width - minimum), 1), wraps)
        for heading, width, minimum, wraps in zip(headings, widths, least, prose, strict=True)
    )


def _longest_word(text: Rich) -> float:
    words = (word for part in text for word in (part.split(" ") if isinstance(part, str) else (part,)))
    return max((rich_width((word,)) for word in words), default=0)


def _lines(row: tuple[Rich, ...], columns: tuple[GridColumn, ...]) -> int:
    return max(1, *(ceil(rich_width(cell) / (column.width + 0.1)) for cell, column in zip(row, columns, strict=True)))

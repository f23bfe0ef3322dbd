"""Fitting a table to the page: column widths, folding, and where a long or a wide one is cut."""

from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from math import ceil

from grader.content.blocks import Grid, Rich
from grader.messages import Language, say
from grader.typeset.document import LEAST_TEXT_WIDTH
from grader.typeset.measures import longest_word, rich_width

GridRows = tuple[tuple[Rich, ...], ...]

_SIZE = 8.0
_EM = _SIZE * 25.4 / 72
"""In mm. Widths here are in em: each column has 1 of padding, and folds are `_GAP` apart."""
_GAP = 1.6
_LINE = 3.6
"""In mm."""
_MOST_LINES = 24
"""A table never breaks, so a longer one is cut; else it could leave much of a page empty."""
_SHORTEST_FOLD = 5
_PROSE = 11.0
"""A column wider than this holds phrases, which may wrap and are set flush left."""
_ROOMY_HEADING = 3.7
"""Where there is room, a heading gets this much before it wraps, which often saves a line."""
_LEAST_WIDTH = 45.0
"""In mm, so that a narrow table's title and note have room."""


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


@lru_cache(maxsize=512)
def fitted(grid: Grid, language: Language, width: float = LEAST_TEXT_WIDTH) -> tuple[GridPage, ...]:
    """The grid within `width` mm, in as many tables as it needs."""
    room = width / _EM
    tables = [table for band in _bands(_filled(grid), room) for table in _folded(band, room)]
    continued = (*grid.title, say("typeset.continued", language)) if grid.title else ()
    return tuple(
        replace(table, title=continued if index else grid.title, note=grid.note if index == len(tables) - 1 else ())
        for index, table in enumerate(tables)
    )


@lru_cache(maxsize=512)
def table_height(grid: Grid, language: Language, width: float) -> float:
    """In mm, with its title and note."""
    lines = 0.0
    for table in fitted(grid, language, width):
        lines += 2 + _lines(tuple(column.heading for column in table.columns), table.columns)
        lines += sum(_lines(row, table.columns) for row in table.folds[0])
        lines += (1.3 * rich_width(table.title) * _EM) // width + ceil(rich_width(table.note) * _EM / width)
    return lines * _LINE


@lru_cache(maxsize=512)
def widths_to_try(grid: Grid) -> tuple[float, ...]:
    """In mm, what the table needs in one, two or three folds, without wrapping its cells."""
    width = _width(_columns(_filled(grid), float("inf")))
    folds = range(1, min(3, max(1, len(grid.rows) // _SHORTEST_FOLD)) + 1)
    return tuple(max(_LEAST_WIDTH, ceil((count * (width + _GAP) - _GAP) * _EM + 0.5)) for count in folds)


def _filled(grid: Grid) -> GridRows:
    """The headings and the rows, all of one length."""
    count = max(1, len(grid.headings), *map(len, grid.rows))
    return tuple(row + ((),) * (count - len(row)) for row in (grid.headings, *grid.rows))


def _bands(lines: GridRows, room: float) -> list[GridRows]:
    """A table that is too wide is cut into the fewest that fit, each of which repeats the columns that name a row."""
    count = len(lines[0])
    if count <= 2 or _width(_columns(lines, room)) <= room:
        return [lines]
    keys = _key_columns(lines)
    for pieces in range(2, count - keys + 1):
        step = ceil((count - keys) / pieces)
        bands = [
            tuple(line[:keys] + line[start : start + step] for line in lines) for start in range(keys, count, step)
        ]
        if step == 1 or all(_width(_columns(band, room)) <= room for band in bands):
            return bands
    return [lines]


def _key_columns(lines: GridRows) -> int:
    """How many of the first columns tell the rows apart. A range, such as "over" and "up to", takes two."""
    rows = lines[1:]
    is_range = len(rows) > 1 and all(above[1] == below[0] for above, below in pairwise(rows))
    most = min(3, len(lines[0]) - 2)
    distinct = (count for count in range(1, most + 1) if len({row[:count] for row in rows}) == len(rows))
    return min(most, max(next(distinct, most), 2 if is_range else 1))


def _folded(lines: GridRows, room: float) -> list[GridPage]:
    columns, rows = _columns(lines, room), lines[1:]
    width = _width(columns)
    across = max(1, min(int((room + _GAP) / (width + _GAP)), len(rows) // _SHORTEST_FOLD))
    if across == 1 and _width(roomy := _columns(lines, room, _ROOMY_HEADING)) <= room:
        columns = roomy
    pages = max(1, ceil(sum(_lines(row, columns) for row in rows) / across / _MOST_LINES))
    depth = max(1, ceil(len(rows) / pages / across))
    folds = [rows[start : start + depth] for start in range(0, max(1, len(rows)), depth)]
    # Only a single word that is as wide as the page makes the type smaller.
    size = _SIZE if width <= room else round(_SIZE * room / width - 0.005, 2)
    return [
        GridPage((), columns, tuple(folds[start : start + across]), (), size) for start in range(0, len(folds), across)
    ]


def _width(columns: tuple[GridColumn, ...]) -> float:
    return sum(column.width + 1 for column in columns)


def _columns(lines: GridRows, room: float, heading_room: float = 0) -> tuple[GridColumn, ...]:
    widths, least, prose = [], [], []
    for heading, *cells in zip(*lines, strict=True):
        natural = max(map(rich_width, cells), default=0)
        heading_needs = max(longest_word(heading), min(rich_width(heading), heading_room), rich_width(heading) / 2.4, 1)
        prose.append(natural > _PROSE)
        widths.append(max(natural, heading_needs))
        least.append(max(heading_needs, *map(longest_word, cells), _PROSE) if prose[-1] else widths[-1])
    excess, slack = sum(widths) + 1.05 * len(widths) - room, sum(widths) - sum(least)
    squeeze = min(1, excess / slack) if excess > 0 and slack > 0 else 0
    return tuple(
        GridColumn(heading, round(width - squeeze * (width - minimum), 1), wraps)
        for heading, width, minimum, wraps in zip(lines[0], widths, least, prose, strict=True)
    )


def _lines(row: tuple[Rich, ...], columns: tuple[GridColumn, ...]) -> int:
    return max(1, *(ceil(rich_width(cell) / (column.width + 0.1)) for cell, column in zip(row, columns, strict=True)))

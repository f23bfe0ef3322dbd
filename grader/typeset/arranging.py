"""Arranging a sheet: drawings beside their text, tables side by side, and the places where a page may end."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from grader.content.blocks import Block, Grid, Heading, Items, Paragraph, Picture
from grader.messages import Language
from grader.typeset.answer_layout import answer_rows, in_columns, matching, question_choices, with_options
from grader.typeset.document import (
    LEAST_TEXT_WIDTH,
    TEXT_WIDTH,
    AnswerRow,
    NarrowGrid,
    Pane,
    Part,
    SideBySide,
    Title,
    Together,
)
from grader.typeset.grids import table_height, widths_to_try
from grader.typeset.heights import GAP, height, length
from grader.typeset.parts import labelled

_KEPT = 78.0
"""In mm, the most that moves to the next page as a whole. It leaves less than a third of a page empty."""
_LEAST_PANE = 55.0
_LEAD_IN = 60.0
"""In mm, the length of a paragraph such as "Find:", which must not end a page."""

Run = list[Part]


def arranged(title: Title, blocks: Sequence[Block], answers: Mapping[str, AnswerRow], language: Language) -> list[Part]:
    """A problem in the pieces between which a page may end. `answers` go by the step's name."""
    lists = [block for block in blocks if isinstance(block, Items)]
    pieces: list[Part] = []
    for head, *parts in _stages(title, labelled(blocks, {})):
        told: Run = [part for part in parts if not isinstance(part, AnswerRow)]
        asked = [answers[part.ask.name] for part in parts if isinstance(part, AnswerRow)]
        if asked and asked[0].ask.values and not asked[0].ask.options:
            telling, asking = _question(told, asked[0], lists, language)
        else:
            lead_in = [told.pop()] if asked and told and _is_lead_in(told[-1]) else []
            telling, asking = illustrated(told), [*lead_in, *(answer_rows(asked) if asked else [])]
        runs = _joined([*_cut([head, *telling]), *_cut(asking)])
        pieces += (Together(tuple(run), follows=index > 0) for index, run in enumerate(runs))
    return pieces


def _stages(title: Title, parts: Iterable[Part]) -> list[Run]:
    """Each begins with its title or heading."""
    stages: list[Run] = [[title]]
    for part in parts:
        if isinstance(part, Heading) and len(stages[-1]) > 1:
            stages.append([])
        stages[-1].append(part)
    return stages


def _question(told: Run, answer: AnswerRow, lists: Sequence[Items], language: Language) -> tuple[Run, Run]:
    """A theory question ends in its rows, if it has any, and its options."""
    options = lists[-1]
    if answer.ask.choosing != "pairs":
        return illustrated(told[:-1], lambda width: question_choices(answer, options, width, language)), []
    rows = lists[-2]
    pairs = matching(answer, rows, options, language)
    if rows.in_figure:
        return illustrated(told[:-1], lambda width: in_columns(options, width)), [pairs]
    beside = with_options(pairs, options)
    return illustrated(told[:-2]), [beside] if beside else [in_columns(options, TEXT_WIDTH), pairs]


def illustrated(parts: Run, closing: Callable[[float], Part] | None = None) -> Run:
    """The lowest way to set some text and the drawings that follow it. `closing` gives the options, for a width."""
    start = next((index for index, part in enumerate(parts) if isinstance(part, Picture)), len(parts))
    pictures = [part for part in parts[start:] if isinstance(part, Picture)]
    text = parts[:start]
    rest: Run = [part for part in parts[start:] if not isinstance(part, Picture)]

    def within(run: Run, width: float, closes: bool = False) -> Run:
        listed = [in_columns(part, width) if isinstance(part, Items) else part for part in run]
        return [*listed, closing(width)] if closing and closes else listed

    small = [_shrunk(picture) for picture in pictures]
    ways = [within([*text, *small, *rest], TEXT_WIDTH, closes=True)]
    for side in (pictures, small) if pictures else ():
        pane = Pane(tuple(side), round(max(picture.width for picture in side) + 0.1, 1))
        width = TEXT_WIDTH - GAP - (pane.width or 0)
        for cut in range(len(text)) if width >= _LEAST_PANE else ():
            for closes in (True, False) if closing else (False,):
                beside = SideBySide((Pane(tuple(within(text[cut:], width, closes))), pane))
                if height([beside]) <= max(_KEPT, height(side) + 10):
                    ways.append([*within(text[:cut], TEXT_WIDTH), beside, *within(rest, TEXT_WIDTH, not closes)])
    return min(ways, key=height)


def _shrunk(picture: Picture) -> Picture:
    scale = picture.least_scale
    return replace(picture, width=picture.width * scale, height=picture.height * scale)


def _is_lead_in(part: Part) -> bool:
    return isinstance(part, Paragraph) and length(part.text) < _LEAD_IN


def _cut(run: Run) -> list[Run]:
    """A run that is too tall to move as a whole may break between its parts, but not after a heading."""
    if height(run) <= _KEPT:
        return [run] if run else []
    runs: list[Run] = []
    for part in run:
        if runs and (isinstance(runs[-1][-1], Title | Heading) or _is_lead_in(runs[-1][-1])):
            runs[-1].append(part)
        else:
            runs.append([part])
    return runs


def _joined(runs: list[Run]) -> list[Run]:
    whole = [part for run in runs for part in run]
    return [whole] if height(whole) <= _KEPT else runs


def packed(title: Title, grids: Iterable[Grid], language: Language) -> list[Part]:
    """Tables under a title. Each joins the first row in which it saves paper."""
    rows: list[list[NarrowGrid]] = []
    for grid in grids:
        for row in rows:
            if shared := _shared([*(each.grid for each in row), grid], row, language):
                row[:] = shared
                break
        else:
            rows.append([NarrowGrid(grid, LEAST_TEXT_WIDTH)])
    return [
        title,
        *(SideBySide(tuple(Pane((each,), each.width) for each in row)) if row[1:] else row[0].grid for row in rows),
    ]


def _shared(grids: Sequence[Grid], row: Sequence[NarrowGrid], language: Language) -> list[NarrowGrid] | None:
    """The lowest row of these tables, if it is lower than `row` with the last of them below it."""

    def row_height(tables: Iterable[NarrowGrid]) -> float:
        return max(table_height(each.grid, language, each.width) for each in tables)

    room = LEAST_TEXT_WIDTH - GAP * (len(grids) - 1)
    ways = [
        list(map(NarrowGrid, grids, widths)) for widths in product(*map(widths_to_try, grids)) if sum(widths) <= room
    ]
    best = min(ways, key=row_height, default=None)
    apart = row_height(row) + table_height(grids[-1], language, LEAST_TEXT_WIDTH)
    return best if best and row_height(best) < min(apart, _KEPT) else None

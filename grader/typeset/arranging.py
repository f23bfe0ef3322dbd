"""Arranging a sheet: drawings beside their text, tables side by side, and the places where a page may end."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from grader.content.blocks import Block, Grid, Heading, Items, Paragraph, Picture
from grader.messages import Language
from grader.typeset.answer_layout import (
    answer_column,
    answer_rows,
    in_columns,
    matching,
    pairs_width,
    question_choices,
    with_options,
)
from grader.typeset.asking import how_to_answer, questions
from grader.typeset.document import (
    LEAST_TEXT_WIDTH,
    TEXT_WIDTH,
    AnswerCells,
    AnswerRow,
    NarrowGrid,
    Pane,
    Part,
    SideBySide,
    Title,
    Together,
)
from grader.typeset.grids import table_height, widths_to_try
from grader.typeset.heights import EM, GAP, MARKER, NARROWING, height, length
from grader.typeset.measures import longest_word
from grader.typeset.parts import labelled
from grader.typeset.typography import is_tall

_KEPT = 82.0
"""In mm, the most that moves to the next page as a whole. It leaves less than a third of a page empty."""
_LEAST_PANE = 56.0
_FORMULA_PANE = 100.0
"""In mm, the least for text with fractions that are set full size."""
_LEAD_IN = 60.0
"""In mm, the length of a paragraph such as "Find:", which must not end a page."""

Run = list[Part]
Closing = Callable[[float], Run | None]
"""Gives what follows a text, such as its answers, for a width in mm; or nothing, if that is too narrow."""


def arranged(
    title: Title,
    blocks: Sequence[Block],
    answers: Mapping[str, AnswerRow],
    language: Language,
    *,
    has_boxes: bool = True,
) -> list[Part]:
    """A problem in the pieces between which a page may end. `answers` go by the step's name."""
    lists = [block for block in blocks if isinstance(block, Items)]
    pieces: list[Part] = []
    for head, *parts in _stages(title, labelled(blocks, {})):
        told: Run = [part for part in parts if not isinstance(part, AnswerRow)]
        asked = [answers[part.ask.name] for part in parts if isinstance(part, AnswerRow)]
        if asked and not has_boxes:
            runs = _without_boxes(head, told, asked, language)
        elif asked and asked[0].ask.is_by_letter:
            runs = _question(head, told, asked[0], lists, language)
        elif asked and asked[0].ask.long:
            runs = _cut([head, *illustrated(told), *asked])
        else:
            runs = _calculation(head, told, asked)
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


def _calculation(head: Part, told: Run, asked: Sequence[AnswerRow]) -> list[Run]:
    if not asked:
        return _cut([head, *illustrated(told)])
    text, lead_in = (told[:-1], told[-1:]) if told and _is_lead_in(told[-1]) else (told, [])
    asking = [*lead_in, *answer_rows(asked)]

    def closing(width: float) -> Run | None:
        if width == TEXT_WIDTH:
            return asking
        # An instructor's copy of the page may be narrower, and it is the text's pane that gives way.
        column = answer_column(asked, width - NARROWING)
        return [*lead_in, *column] if column else None

    whole = [head, *illustrated(text, closing)]
    return [whole] if height(whole) <= _KEPT else [*_cut([head, *illustrated(text)]), *_cut(asking)]


def _without_boxes(head: Part, told: Run, asked: Sequence[AnswerRow], language: Language) -> list[Run]:
    first = asked[0]
    is_theory = first.ask.long or first.ask.is_by_letter
    if is_theory:
        # A theory question has one answer, whose label joins the points in the title.
        head = replace(head, aside=f"{first.label} · {head.aside}") if isinstance(head, Title) else head
        told = [*told, *how_to_answer(first, language)]
    elif told and isinstance(last := told[-1], Paragraph) and _is_lead_in(last):
        told = [*told[:-1], questions(last.text, asked)]
    else:
        told = [*told, questions((), asked)]
    # What follows the drawings, such as the options of a question, may stand beside them.
    end = max((index + 1 for index, part in enumerate(told) if isinstance(part, Picture)), default=len(told))
    run = [head, *illustrated(told[:end], lambda width: _listed(told[end:], width))]
    if not is_theory and isinstance(run[-2], SideBySide | Picture):
        # A page may end between the drawing and the questions, or a whole problem would often move on for two lines.
        return [*_cut(run[:-1]), run[-1:]]
    return _cut(run)


def _question(head: Part, told: Run, answer: AnswerRow, lists: Sequence[Items], language: Language) -> list[Run]:
    """A theory question ends in its rows, if it has any, and its options."""
    options = lists[-1]
    if answer.ask.choosing != "pairs":
        return _cut([head, *illustrated(told[:-1], lambda width: [question_choices(answer, options, width, language)])])
    rows = lists[-2]
    pairs = matching(answer, rows, options, TEXT_WIDTH, language)
    if not rows.in_figure:
        beside = with_options(pairs, options)
        return _cut(
            [head, *illustrated(told[:-2]), *([beside] if beside else [in_columns(options, TEXT_WIDTH), pairs])]
        )
    if not any(text for _, text in rows.items):
        # Gaps and places are bare numbers, whose ticks follow the list to choose from.
        return _cut([head, *illustrated(told[:-1]), in_columns(options, TEXT_WIDTH), pairs])

    def closing(width: float) -> Run | None:
        return [matching(answer, rows, options, width, language)] if pairs_width(pairs) <= width else None

    # The options join the text, so that they may stand beside the drawing whose numbers are the rows.
    first = next((index for index, part in enumerate(told) if isinstance(part, Picture)), 0)
    ways = ([*told[:-1], options], [*told[:first], options, *told[first:-1]])
    return _cut([head, *min((illustrated(way, closing) for way in ways), key=height)])


def illustrated(parts: Run, closing: Closing = lambda width: []) -> Run:
    """The lowest way to set some text, the drawings that follow it, and the closing."""
    start = next((index for index, part in enumerate(parts) if isinstance(part, Picture)), len(parts))
    pictures = [part for part in parts[start:] if isinstance(part, Picture)]
    text = parts[:start]
    rest = _listed([part for part in parts[start:] if not isinstance(part, Picture)], TEXT_WIDTH)
    below = [*rest, *(closing(TEXT_WIDTH) or [])]
    small = [_shrunk(picture) for picture in pictures]
    ways = [[*_listed(text, TEXT_WIDTH), *small, *below]]
    if not pictures:
        return ways[0]
    for side in (pictures, small):
        room = round(max(picture.width for picture in side) + 0.1, 1)
        width = TEXT_WIDTH - GAP - room
        # The text may go on below the drawing's end, but not far in a narrow column.
        most = max(height(side) + 12, _KEPT - 10 if width > TEXT_WIDTH / 2 else 0)
        for cut in range(len(text)):
            if not all(_suits(part, width) for part in text[cut:]):
                continue
            above, pane = _listed(text[:cut], TEXT_WIDTH), _listed(text[cut:], width)
            inside = None if rest else closing(width)
            for left, after in [(pane, below), *([([*pane, *inside], [])] if inside else [])]:
                if height(left, width) <= most:
                    ways.append([*above, SideBySide((Pane(tuple(left)), Pane(tuple(side), room))), *after])
    return min(ways, key=height)


def _listed(parts: Iterable[Part], width: float) -> Run:
    return [in_columns(part, width) if isinstance(part, Items) else part for part in parts]


def _suits(part: Part, width: float) -> bool:
    """Whether text reads well in a pane: its formulas should not have to break."""
    if width < _LEAST_PANE or not isinstance(part, Paragraph | Items):
        return False
    texts = [part.text] if isinstance(part, Paragraph) else [text for _, text in part.items]
    return all(
        longest_word(text) * EM < width - MARKER and (width > _FORMULA_PANE or not any(map(is_tall, text)))
        for text in texts
    )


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
    # A last row of answers is not left alone on a page, where it could be overlooked.
    if len(runs) > 1 and isinstance(run[-1], AnswerCells):
        runs[-2:] = [[*runs[-2], *runs[-1]]]
    return runs


def packed(grids: Iterable[Grid], language: Language) -> list[Part]:
    """Each table joins the first row in which it saves paper."""
    rows: list[list[NarrowGrid]] = []
    for grid in grids:
        for row in rows:
            if shared := _shared([*(each.grid for each in row), grid], row, language):
                row[:] = shared
                break
        else:
            rows.append([NarrowGrid(grid, LEAST_TEXT_WIDTH)])
    return [SideBySide(tuple(Pane((each,), each.width) for each in row)) if row[1:] else row[0].grid for row in rows]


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

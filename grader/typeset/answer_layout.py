"""A sheet's answers in columns: boxes, verdicts, options and matching rows."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from math import ceil

from grader.content.blocks import Items, Rich
from grader.messages import Language, say
from grader.typeset.document import (
    LEAST_TEXT_WIDTH,
    TEXT_WIDTH,
    AnswerCells,
    AnswerRow,
    Choices,
    Pairs,
    Pane,
    Part,
    SideBySide,
)
from grader.typeset.heights import (
    EM,
    GAP,
    MARKER,
    NARROWING,
    TAG,
    TICK,
    height,
    length,
    letters_width,
    longest,
    pair_words_width,
    prompt_lines,
    prompt_room,
)
from grader.typeset.measures import longest_word
from grader.typeset.ticks import own_options

_HALF = TEXT_WIDTH / 2 - 2
_MOST_LINES = 3
"""Of a prompt in half the line. A longer one gets the whole line."""
_LEAST_PROMPT = 24.0
_MOST_COLUMNS = 5
_BETWEEN_PAIRS = 7.0
_MARGIN_OF_ERROR = 1.06


def answer_rows(answers: Sequence[AnswerRow]) -> list[Part]:
    """Two answers in a row, in reading order, where their prompts and options leave room."""
    unit_width = _unit_width(answers)
    rows: list[Part] = []
    for is_half, run in groupby(answers, lambda answer: _fits(answer, _HALF, unit_width)):
        if is_half:
            halves = tuple(run)
            rows += (AnswerCells(halves[start : start + 2], 2, unit_width) for start in range(0, len(halves), 2))
        else:
            # An answer that is alone in its row lines up with the whole row below it.
            if rows and isinstance(last := rows[-1], AnswerCells) and len(last.answers) == 1:
                rows[-1] = replace(last, columns=1)
            rows += (_whole_row(answer, unit_width) for answer in run)
    return rows


def answer_column(answers: Sequence[AnswerRow], width: float) -> list[Part] | None:
    """One answer in each row of a pane, if all of them fit."""
    unit_width = _unit_width(answers)
    if not all(_fits(answer, width, unit_width) for answer in answers):
        return None
    return [AnswerCells((answer,), 1, unit_width) for answer in answers]


def _unit_width(answers: Sequence[AnswerRow]) -> float:
    return round(max(length((answer.ask.unit,)) for answer in answers) * _MARGIN_OF_ERROR + 2.5, 1)


def _fits(answer: AnswerRow, width: float, unit_width: float) -> bool:
    ask = answer.ask
    widest = max(longest_word(ask.prompt) * EM, length((ask.symbol, " =")) if ask.symbol else 0, _LEAST_PROMPT)
    is_wide_enough = widest * _MARGIN_OF_ERROR <= prompt_room(answer, width, unit_width)
    return is_wide_enough and prompt_lines(answer, width, unit_width) <= _MOST_LINES


def _whole_row(answer: AnswerRow, unit_width: float) -> Part:
    room = prompt_room(answer, LEAST_TEXT_WIDTH, unit_width)
    if answer.ask.options and room < max(_LEAST_PROMPT, length(answer.ask.prompt) / 2):
        return _choices(answer, answer.ask.prompt, own_options(answer), TEXT_WIDTH)
    return AnswerCells((answer,), 1, unit_width)


def question_choices(answer: AnswerRow, options: Items, width: float, language: Language) -> Choices:
    """The options of a theory question that is not one of matching."""
    prompt = (say("typeset.tick_several", language),) if answer.ask.choosing == "several" else ()
    return _choices(answer, prompt, options, width)


def _choices(answer: AnswerRow, prompt: Rich, options: Items, width: float) -> Choices:
    each = longest(options) * _MARGIN_OF_ERROR + TICK + MARKER + 2
    most = max(1, min(int((width - TAG) / each), _MOST_COLUMNS))
    return Choices(answer, prompt, options, most if most >= len(options.items) else _even(len(options.items), most))


def matching(answer: AnswerRow, rows: Items, options: Items, width: float, language: Language) -> Pairs:
    letters = tuple(marker.rstrip(".") for marker, _ in options.items)
    # Rows that are drawn are bare numbers with their ticks, which need no more words.
    prompt = () if rows.in_figure else (say("typeset.tick_pairs", language),)
    pairs = Pairs(answer, prompt, rows, letters, 1)
    most = max(1, int((width - TAG + _BETWEEN_PAIRS) / (_row_width(pairs) + _BETWEEN_PAIRS)))
    return replace(pairs, columns=_even(len(rows.items), most))


def pairs_width(pairs: Pairs) -> float:
    """The least that they need."""
    return TAG + max(_row_width(pairs), length(pairs.prompt) * _MARGIN_OF_ERROR)


def with_options(pairs: Pairs, options: Items) -> Part | None:
    """The rows at the left and the options at the right, if that is hardly taller than one above the other."""
    width = pairs_width(pairs) + GAP
    if LEAST_TEXT_WIDTH - width < min(45, longest(options) + MARKER + GAP):
        return None
    beside = SideBySide((Pane((replace(pairs, columns=1),), round(width, 1)), Pane((options,))))
    return beside if height([beside]) <= height([pairs, in_columns(options, TEXT_WIDTH)]) + 6 else None


def _row_width(pairs: Pairs) -> float:
    return pair_words_width(pairs) + letters_width(pairs.letters)


def in_columns(items: Items, width: float) -> Part:
    """A list of short items runs down as many columns as fit."""
    for depth in range(1, len(items.items)):
        runs = [Items(items.items[start : start + depth]) for start in range(0, len(items.items), depth)]
        needs = [longest(run) * _MARGIN_OF_ERROR + MARKER for run in runs]
        spare = width - sum(needs) - GAP * (len(runs) - 1)
        # The last column takes what is left, so it must have room to wrap in an instructor's narrower page.
        if spare >= 0 and needs[-1] + spare - NARROWING >= _LEAST_PROMPT:
            extra = max(0, spare - NARROWING) / len(runs)
            widths = [*(round(need + extra, 1) for need in needs[:-1]), None]
            return SideBySide(tuple(Pane((run,), each) for run, each in zip(runs, widths, strict=True)))
    return items


def _even(count: int, most: int) -> int:
    """The fewest columns that need no more rows than `most` columns do."""
    return ceil(count / ceil(count / most))

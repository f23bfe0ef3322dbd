"""A sheet's answers in columns: boxes, verdicts, options and matching rows."""

from collections.abc import Sequence
from dataclasses import replace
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
    GAP,
    MARKER,
    TAG,
    TICK,
    height,
    length,
    letters_width,
    longest,
    pair_words_width,
    prompt_lines,
    ticks_width,
)
from grader.typeset.ticks import own_options

_HALF = TEXT_WIDTH / 2 - 2
_MOST_LINES = 4
"""Of a prompt in half the line. A longer one gets the whole line."""
_LEAST_PROMPT = 24.0
_MOST_COLUMNS = 5
_MARGIN_OF_ERROR = 1.06


def answer_rows(answers: Sequence[AnswerRow]) -> list[Part]:
    """Two answers in a row, in reading order, where their prompts and options leave room."""
    unit_width = round(max(length((answer.ask.unit,)) for answer in answers) * _MARGIN_OF_ERROR + 2.5, 1)
    rows: list[Part] = []
    for answer in answers:
        last = rows[-1] if rows else None
        if not _fits(answer, _HALF, unit_width):
            is_one_line = not answer.ask.options or _fits(answer, LEAST_TEXT_WIDTH, unit_width)
            rows.append(
                AnswerCells((answer,), 1, unit_width)
                if is_one_line
                else _choices(answer, answer.ask.prompt, own_options(answer), TEXT_WIDTH)
            )
        elif isinstance(last, AnswerCells) and len(last.answers) < last.columns:
            rows[-1] = replace(last, answers=(*last.answers, answer))
        else:
            rows.append(AnswerCells((answer,), 2, unit_width))
    return rows


def _fits(answer: AnswerRow, width: float, unit_width: float) -> bool:
    if width - TAG - ticks_width(answer) < _LEAST_PROMPT:
        return False
    return prompt_lines(answer, width, unit_width) <= _MOST_LINES


def question_choices(answer: AnswerRow, options: Items, width: float, language: Language) -> Choices:
    """The options of a theory question that is not one of matching."""
    prompt = (say("typeset.tick_several", language),) if answer.ask.choosing == "several" else ()
    return _choices(answer, prompt, options, width)


def _choices(answer: AnswerRow, prompt: Rich, options: Items, width: float) -> Choices:
    each = longest(options) * _MARGIN_OF_ERROR + TICK + MARKER + 2
    # A few short options stay near each other.
    most = max(1, min(int((width - TAG) / each), _MOST_COLUMNS))
    return Choices(answer, prompt, options, most if most >= len(options.items) else _even(len(options.items), most))


def matching(answer: AnswerRow, rows: Items, options: Items, language: Language) -> Pairs:
    letters = tuple(marker.rstrip(".") for marker, _ in options.items)
    pairs = Pairs(answer, (say("typeset.tick_pairs", language),), rows, letters, 1)
    most = max(1, int((LEAST_TEXT_WIDTH - TAG + 7) / (_row_width(pairs) + 7)))
    return replace(pairs, columns=_even(len(rows.items), most))


def with_options(pairs: Pairs, options: Items) -> Part | None:
    """The rows at the left and the options at the right, if that is hardly taller than one above the other."""
    width = TAG + max(_row_width(pairs), length(pairs.prompt) * _MARGIN_OF_ERROR) + GAP
    if LEAST_TEXT_WIDTH - width < min(45, longest(options) + MARKER + GAP):
        return None
    beside = SideBySide((Pane((replace(pairs, columns=1),), round(width, 1)), Pane((options,))))
    return beside if height([beside]) <= height([pairs, in_columns(options, TEXT_WIDTH)]) + 6 else None


def _row_width(pairs: Pairs) -> float:
    return pair_words_width(pairs) + letters_width(pairs.letters)


def in_columns(items: Items, width: float) -> Part:
    """A list of short items runs down several columns."""
    most = min(int((width + GAP) / (longest(items) * _MARGIN_OF_ERROR + MARKER + GAP)), _MOST_COLUMNS)
    if most < 2 or len(items.items) < 2:
        return items
    depth = ceil(len(items.items) / most)
    runs = (items.items[start : start + depth] for start in range(0, len(items.items), depth))
    return SideBySide(tuple(Pane((Items(run),)) for run in runs))


def _even(count: int, most: int) -> int:
    """The fewest columns that need no more rows than `most` columns do."""
    return ceil(count / ceil(count / most))

"""A sheet's boxes and ticks as LaTeX."""

from collections.abc import Iterable

from grader.content.blocks import Rich
from grader.typeset.document import AnswerCells, AnswerRow, Choices, Pairs
from grader.typeset.heights import pair_words_width
from grader.typeset.latex.text import escaped, maths_latex, rich_latex
from grader.typeset.ticks import Tick, option_ticks, row_ticks


def answer_row(row: AnswerCells) -> str:
    cells = "".join(f"\n  {_cell(answer, row.unit_width)}" for answer in row.answers)
    return _command("answerrow", str(row.columns), cells)


def choices(part: Choices) -> str:
    ticks = option_ticks(part.answer, part.options)
    return _listed(part.answer, part.prompt, (_command("choice", str(part.columns), *_tick(tick)) for tick in ticks))


def pairs(part: Pairs) -> str:
    room = f"{pair_words_width(part):.1f}mm"
    rows = (
        _command("pair", room, escaped(number), rich_latex(text), _ticks(ticks))
        + (r"\par" if index % part.columns == 0 else "")
        for index, (number, text, ticks) in enumerate(row_ticks(part), 1)
    )
    return _listed(part.answer, part.prompt, rows)


def _cell(answer: AnswerRow, unit_width: float) -> str:
    ask = answer.ask
    head = _head(answer, ask.prompt)
    if ask.options:
        return _command("ticked", *head, _ticks(option_ticks(answer)))
    symbol = rf"\({maths_latex(ask.symbol)} =\)" if ask.symbol else ""
    return _command("written", *head, symbol, escaped(answer.field), escaped(ask.unit), f"{unit_width:.1f}mm")


def _head(answer: AnswerRow, prompt: Rich) -> list[str]:
    return [escaped(answer.label), escaped(answer.points), rich_latex(prompt)]


def _tick(tick: Tick) -> list[str]:
    return [tick.link.replace("%", r"\%"), escaped(tick.marker), rich_latex(tick.text, full_size=True)]


def _ticks(ticks: Iterable[Tick]) -> str:
    return "".join(_command("tick", *_tick(tick)) for tick in ticks)


def _listed(answer: AnswerRow, prompt: Rich, lines: Iterable[str]) -> str:
    return "\n  ".join((_command("begin", "listed", *_head(answer, prompt)), *lines)) + "\n" + _command("end", "listed")


def _command(name: str, *arguments: str) -> str:
    from pylatex import Command, NoEscape

    return str(Command(name, list(map(NoEscape, arguments))).dumps())

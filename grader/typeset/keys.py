"""The layout of the marking key, as far as the writers share it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.content.plain import plain
from grader.typeset.document import TEXT_WIDTH, KeyEntry, Keys, PaperKey
from grader.typeset.measures import rich_width, text_width

_EM = 2.82
"""In mm, of the key's 8 pt type."""
_LINE, _AROUND_KEY = TEXT_WIDTH / _EM, 2.6
"""In em: the width of the text, and of the gaps in an entry."""
_LINES_ON_A_PAGE, _MOST_ON_A_PAGE = 50, 45


class KeyColumn(NamedTuple):
    share: float
    """Of the width of the text."""
    entries: Sequence[KeyEntry]


def key_columns(entries: Sequence[KeyEntry]) -> list[KeyColumn]:
    """The entries in as many columns as fit, to be read downwards."""
    widths = [min(_width(entry), _LINE / 2) for entry in entries]
    for count in (4, 3, 2):
        depth = math.ceil(len(entries) / count)
        widest = {start: max(widths[start : start + depth]) for start in range(0, len(entries), depth)}
        if sum(widest.values()) <= _LINE:
            break
    whole = sum(widest.values())
    return [KeyColumn(width / whole, entries[start : start + depth]) for start, width in widest.items()]


def fits_a_page(paper: PaperKey) -> bool:
    """Whether it surely does, which saves measuring it."""
    lines = 0.0
    for problem in paper.problems:
        texts = ((problem.title,), *problem.givens, *problem.intermediates)
        lines += 3 + sum(1 + rich_width(text) for text in texts) / _LINE
        columns = key_columns(problem.entries)
        lines += max(sum(1 + _width(entry) // (_LINE / 2) for entry in column.entries) for column in columns)
    return lines < _LINES_ON_A_PAGE


def _width(entry: KeyEntry) -> float:
    return _AROUND_KEY + rich_width(entry.key) + text_width(entry.label + entry.accepted + entry.points)


def key_lists(paper: PaperKey) -> Iterator[Keys]:
    """The same as plain lists, one for each problem. A list cannot break between pages, so a long one is cut."""
    for problem in paper.problems:
        entries = [
            *(("", plain(given), "") for given in problem.givens),
            *((each.label, plain(each.key), f"{each.accepted} {each.points}".strip()) for each in problem.entries),
            *(("", "", plain(value)) for value in problem.intermediates),
        ]
        title = " · ".join(filter(None, (paper.student, problem.title)))
        for start in range(0, len(entries), _MOST_ON_A_PAGE):
            yield Keys(title, tuple(entries[start : start + _MOST_ON_A_PAGE]))

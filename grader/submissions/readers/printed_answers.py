"""The answers on a page of a sheet that has lost its fields: each label, and the frame or the ticks that are its own.

A label stands at the left margin, or level with such a one after that one's box. Its boxes lie to its right and below.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase

from grader.content.labels import GREEK_NUMERALS
from grader.content.labels import label as latin_label
from grader.submissions.readers.draft import SEVERAL
from grader.submissions.readers.labels import Label, make_label, whole_label
from grader.submissions.readers.pdf_page import PlacedText, PrintedPage, Rect

_LABEL = re.compile(r"([0-9]{1,3})([a-z]{1,2}|[α-ωϟ]{1,4})")
_BOX_WIDTH, _BOX_HEIGHT, _BOX_LINE = 79.4, 21.3, 0.6
"""In points: 28 by 7.5 mm."""
_TICK_SIDES = (0.85, 1.3)
"""The least and the most, in the size of the letters after the tick box."""


@dataclass(frozen=True)
class _Tick:
    box: Rect
    words: str


@dataclass(frozen=True)
class PrintedAnswer:
    label: Label
    place: Rect
    """Of the label."""
    frame: Rect | None
    ticks: Sequence[_Tick]

    def text(self, page: PrintedPage) -> str | None:
        """What is written or ticked. None if that is not certain."""
        if self.frame:
            return page.text_in(self.frame)
        values = _values(self.ticks, page)
        marks = [_is_ticked(tick.box, page) for tick in self.ticks]
        if not values or None in marks:
            return None
        chosen = [value for value, is_ticked in zip(values, marks, strict=True) if is_ticked]
        # Only the marker knows whether several letters may be ticked; several words never may.
        is_worded = values == [tick.words for tick in self.ticks]
        return SEVERAL.join(chosen) if is_worded else ",".join(sorted(chosen, key=lambda tick: (len(tick), tick)))


def sheet_label(text: str) -> Label | None:
    """The Latin label that the sheet prints so."""
    if not (found := _LABEL.fullmatch(unicodedata.normalize("NFKC", text))):
        return None
    number, letters = found.groups()
    if letters in GREEK_NUMERALS:
        return make_label(number, latin_label(0, GREEK_NUMERALS.index(letters))[1:])
    return whole_label(found[0]) if letters.isascii() else None


def printed_answers(page: PrintedPage) -> list[PrintedAnswer]:
    ticks = _ticks(page)
    rows = list(_label_rows(page, [*page.frames, *(tick.box for tick in ticks)]))
    answers = []
    for at, row in enumerate(rows):
        floor = rows[at + 1][0][1].middle if at + 1 < len(rows) else 0.0
        walls = [*(place.left for _, place in row[1:]), page.page.get_width()]
        for (label, place), wall in zip(row, walls, strict=True):
            # A box begins lower than its label's middle, even one that is level with it.
            area = Rect(place.right, floor, wall, place.middle)
            frames = [frame for frame in page.frames if _begins_in(area, frame)]
            own = [tick for tick in ticks if _begins_in(area, tick.box)]
            answers.append(_answer(label, place, frames, own, page))
    return answers


def _begins_in(area: Rect, box: Rect) -> bool:
    return area.left < box.left < area.right and area.bottom < box.bottom < area.top


def _answer(label: Label, place: Rect, frames: list[Rect], ticks: list[_Tick], page: PrintedPage) -> PrintedAnswer:
    """Other rectangles belong to drawings and tables, or on a sheet of release 1.0 are level with their label."""
    if len(ticks) > 1:
        return PrintedAnswer(label, place, None, ticks)
    own = [frame for frame in frames if _is_standard(frame, page)] or [f for f in frames if f.is_level_with(place)]
    return PrintedAnswer(label, place, min(own, key=lambda frame: (-round(frame.top), frame.left), default=None), ())


def _is_standard(frame: Rect, page: PrintedPage) -> bool:
    """The standard templates' answer box, on a page that a printer may have scaled. The outline adds to its size."""
    scale = frame.width / _BOX_WIDTH
    if not 0.8 < scale < 1.12 or not 0.98 < frame.height / scale / _BOX_HEIGHT < 1.07:
        return False
    return any(abs(line / scale - _BOX_LINE) < 0.04 for line in page.outline_widths(frame))


def is_whole(page: PrintedPage, answers: Sequence[PrintedAnswer]) -> bool:
    """Whether every box has found a label. The answer in one that has not would pass for a blank."""
    frames = {frame for frame in page.frames if _is_standard(frame, page)}
    loose = set(_ticks(page)) - {tick for answer in answers for tick in answer.ticks}
    return len(loose) < 2 and frames <= {answer.frame for answer in answers}


def has_gap(labels: Sequence[Label]) -> bool:
    return any(one.number == other.number and other.key != _after(one) for one, other in pairwise(labels))


def _after(label: Label) -> str:
    place = 0
    for letter in label.letters:
        place = 26 * place + ord(letter) - ord("a") + 1
    return latin_label(int(label.number), place)


def _label_rows(page: PrintedPage, boxes: Sequence[Rect]) -> Iterator[list[tuple[Label, Rect]]]:
    """From the top down."""
    margin, width = min((letter.box.left for letter in page.letters), default=0), page.page.get_width()
    starts = {box for text, box in page.letters if box.left < margin + 2 and text.isdigit()}
    for start in sorted(starts, key=lambda box: -box.top):
        first, *others = page.phrases(start._replace(left=0, right=width))
        if not (label := sheet_label(first.text)):
            continue
        row = [(label, first.box)]
        for text, place in others:
            last, before = row[-1]
            if (label := sheet_label(text)) and label.key == _after(last) and _has_box(before, place, boxes):
                row.append((label, place))
        yield row


def _has_box(one: Rect, other: Rect, boxes: Sequence[Rect]) -> bool:
    """Whether a box stands between two labels, or a few lines lower."""
    return any(
        one.right < box.left and box.right < other.left and one.bottom - 6 * one.height < box.bottom < one.middle
        for box in boxes
    )


def _ticks(page: PrintedPage) -> list[_Tick]:
    """The squares that are followed closely by words, in the order of reading."""
    ticks: list[_Tick] = []
    least, most = _TICK_SIDES
    for box in page.squares:
        after = page.phrases(box._replace(left=box.right - 1, right=page.page.get_width()))
        if after and after[0].box.left - box.right < 0.45 * box.height:
            size = max(place.height for _, place in page.letters if after[0].box.holds(place))
            if least < box.height / size < most:
                ticks.append(_Tick(box, _wrapped(after[0], page)))
    lines: list[list[_Tick]] = []
    for tick in ticks:
        if not lines or not lines[-1][0].box.is_level_with(tick.box):
            lines.append([])
        lines[-1].append(tick)
    return [tick for line in lines for tick in sorted(line, key=lambda tick: tick.box.left)]


def _wrapped(first: PlacedText, page: PrintedPage) -> str:
    """With the lines that go on directly below."""
    text, line = first
    while True:
        strip = Rect(line.left - 2 * line.height, line.bottom - 1.3 * line.height, line.right, line.bottom - 1)
        below = page.phrases(strip._replace(right=page.page.get_width()))
        if not below or abs(below[0].box.left - line.left) > 0.5 or any(map(strip.holds, page.squares)):
            return text
        text, line = f"{text} {below[0].text}", below[0].box


def _values(ticks: Sequence[_Tick], page: PrintedPage) -> list[str]:
    """What each tick stands for: an option's letter, a row's number and a letter, or its words. Empty if unclear."""
    words = [unicodedata.normalize("NFKC", tick.words) for tick in ticks]
    marks = [found[1] for text in words if (found := re.match(r"([A-Z]|[α-ω]{1,2})\.", text))]
    for letters in (tuple(ascii_uppercase), GREEK_NUMERALS[: len(ascii_uppercase)]):
        if marks and len(marks) == len(ticks) and set(marks) == set(letters[: len(ticks)]):
            return [ascii_uppercase[letters.index(mark)] for mark in marks]
        rows = words.count(letters[0])
        if rows > 1 and words == list(letters[: (count := len(words) // rows)]) * rows:
            if not all(_is_row(row + 1, ticks[row * count].box, page) for row in range(rows)):
                return []
            return [f"{at // count + 1}{ascii_uppercase[at % count]}" for at in range(len(words))]
    is_one_list = len(set(words)) == len(words) and all(_follows(*pair, page) for pair in pairwise(ticks))
    return [tick.words for tick in ticks] if not marks and is_one_list else []


def _follows(one: _Tick, other: _Tick, page: PrintedPage) -> bool:
    """Whether only the first tick's own words stand between the two. More would be another question."""
    is_level = one.box.is_level_with(other.box)
    between = page.phrases(other.box._replace(left=one.box.right - 1 if is_level else 0, right=other.box.left))
    if is_level:
        return len(between) == 1
    # The next line of a list begins below the first tick, where only the answer's points stand before it.
    return other.box.left < one.box.left + 1 and len(between) <= 1


def _is_row(number: int, first: Rect, page: PrintedPage) -> bool:
    """Whether this number begins the words before a row of ticks."""
    earlier = [box.right for box in page.squares if first.is_level_with(box) and box.right < first.left]
    before = page.phrases(first._replace(left=max(earlier, default=0), right=first.left))
    return any(text.startswith(f"{number}.") for text, _ in before)


def _is_ticked(box: Rect, page: PrintedPage) -> bool | None:
    """Every viewer's mark covers the centre. None for ink that is only beside it."""
    if not page.has_ink(box.inset(0.24 * box.height)):
        return False
    return page.has_ink(box.inset(0.38 * box.height)) or None

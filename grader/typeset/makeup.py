"""Making up pages from typeset parts, as Typst would from templates/typst/style.typ.

The lengths here repeat those of that template; a test holds the two together.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations_with_replacement
from typing import NamedTuple

from grader.content.blocks import Grid, Heading, Items, Paragraph, Picture
from grader.typeset.document import TEXT_WIDTH, Answer, Document, Keys, NewPage, Part, Room, Step, Title, Together
from grader.typeset.measures import text_width
from grader.typeset.outlines import Outline, outline
from grader.typeset.stencils import MARGIN, NeedsTypst, Slug, Stencils
from grader.typeset.templates import Source, render
from grader.typeset.typst_source import key_entry, literal, plain_result, step_boxes, step_source, table_sources

MM = 72 / 25.4
PAPER = {"a4": (210 * MM, 297 * MM), "letter": (612.0, 792.0)}
_EM = 10.5
_WIDTH, _TOP, _BOTTOM = TEXT_WIDTH * MM, 18 * MM, 22 * MM
_FOOTER_DROP = 0.3 * _BOTTOM
_PARAGRAPH_GAP, _STEP_GAP, _LEADING = 0.9 * _EM, 0.65 * _EM, 0.62 * _EM
_FIRST_INDENT, _HANGING_INDENT = 13 * MM, 19 * MM
_THREE_LINES = 4 * _EM
"""So short a text is never broken, as that would leave one line alone."""
_KEY_COLUMN, _KEY_LEADING = (_WIDTH + 2 * MM) / 3, 4.5
_PAGE_NUMBERS = (1, 2, 10, 20, 100, 200)
"""Two of each length, which give a stencil for all others."""
_LONG_NAME = 19
"""In em. A longer one may need two lines."""
_SPACE = 'inline("\u00a0")'
_SPACING = {
    Title: (1.9, 0.8), Heading: (1.4, 0.8), Picture: (1, 1), Answer: (0.5, 0.5), Step: (1.05, 1.05),
    Grid: (1.6, 1.2), Together: (1.9, 0), Keys: (0.9, 0), Room: (0, 0), Paragraph: (0, 0), Items: (0, 0),
}  # fmt: skip
"""Above and below, in em. 0 leaves it to the neighbour, or else it is the gap between paragraphs."""


Placed = tuple[float, float, Slug]
"""How far right and down a slug's top left corner is, in points."""


class Frame(NamedTuple):
    height: float
    slugs: list[Placed]


class Block(NamedTuple):
    """A part on its way to a page. Its frame can be had once the stencils are typeset."""

    frame: Callable[[], Frame]
    above: float = 0
    below: float = 0
    sticky: bool = False
    breakable: bool = False
    inner: Sequence["Block"] = ()
    """What it falls into if it is taller than a page."""


Sections = list[list[Block]]
"""Each starts a page."""


class Makeup:
    def __init__(self, stencils: Stencils) -> None:
        self.stencils = stencils
        self.outlines: dict[bytes, Outline | None] = {}
        self.drawings: dict[bytes, Slug] = {}
        self.paper = PAPER[stencils.look.paper]
        stencils.order(_SPACE)
        for page, pages in combinations_with_replacement(_PAGE_NUMBERS, 2):
            stencils.order(_of_pages(page, pages))

    def plan(self, document: Document) -> Sections:
        """Order all that a document needs."""
        sections = [[Block(self._header(document))]]
        for part in document.parts:
            if isinstance(part, NewPage):
                sections.append([])
            else:
                sections[-1] += self._blocks(part)
        self.stencils.order(_name(document))
        return sections

    def pages(self, sections: Sections) -> list[list[Placed]]:
        left, room = (self.paper[0] - _WIDTH) / 2, self.paper[1] - _TOP - _BOTTOM
        return [
            [(left + x, _TOP + top + y, slug) for top, frame in page for x, y, slug in frame.slugs]
            for section in sections
            for page in _paginated(list(_framed(section, room)), room)
        ]

    def footer(self, document: Document, page: int, pages: int) -> list[Placed]:
        left, top = (self.paper[0] - _WIDTH) / 2, self.paper[1] - _BOTTOM + _FOOTER_DROP
        return [(left, top, self.stencils[source]) for source in (_name(document), _of_pages(page, pages))]

    def drawing(self, picture: Picture) -> Slug | None:
        """None unless it is one of our own drawings, in a planned document."""
        if picture.data not in self.drawings and (drawn := self.outlines.get(picture.data)):
            self.drawings[picture.data] = self._drawn(drawn, picture.width * MM)
        return self.drawings.get(picture.data)

    def _header(self, document: Document) -> Callable[[], Frame]:
        """The student's name is set apart, so that all headers share a stencil."""
        look, stencils, name = document.look, self.stencils, ""
        if document.facts and (first := document.facts[0]).value and text_width(first.value) < _LONG_NAME:
            name = stencils.order(f"inline(strong({literal(first.value)}))")
            document = replace(document, facts=(replace(first, value=Source("gap")), *document.facts[1:]))
        header = render("typst", "header.typ", look, literal, document=document, logo=stencils.writer.logo(look))
        source = stencils.order(f"full[{header}]")

        def frame() -> Frame:
            slug = stencils[source].holding(stencils[name]) if name else stencils[source]
            return Frame(slug.height, [(0, 0, slug)])

        return frame

    def _blocks(self, part: Part) -> list[Block]:
        above, below = _SPACING[type(part)]
        if isinstance(part, Step):
            return [Block(self._step(part), above, below)]
        if isinstance(part, Together):
            inner = [block for each in part.parts for block in self._blocks(each)]
            return [Block(partial(_stacked, inner), above, below, inner=inner)]
        if isinstance(part, Keys):
            head = self._order(self.stencils.writer.part(Keys(part.student, ())))
            entries = [self.stencils.order(f"key-cell({key_entry(entry)})") for entry in part.entries]
            return [Block(partial(self._keys_frame, head, entries), above, below)]
        if isinstance(part, Grid):
            tables = table_sources(part, self.stencils.look.language)
            return [Block(partial(self._whole, self._order(table, exact=True)), above, below) for table in tables]
        if isinstance(part, Picture) and self._is_outlined(part):
            return [Block(partial(self._centred, part), above, below)]
        source = self._order(self.stencils.writer.part(part), exact=isinstance(part, Answer | Picture))
        sticky, breakable = isinstance(part, Title | Heading), isinstance(part, Paragraph | Items)
        return [Block(partial(self._whole, source), above, below, sticky, breakable)]

    def _order(self, source: str, exact: bool = False) -> str:
        return self.stencils.order(f"full({source})", exact)

    def _whole(self, source: str) -> Frame:
        slug = self.stencils[source]
        return Frame(slug.height, [(0, 0, slug)])

    def _step(self, step: Step) -> Callable[[], Frame]:
        working, order = step.working, self.stencils.order
        head = self._order(step_source(step.label, working.explanation))
        lines = [[order(f"piece({box})") for box in boxes] for boxes in step_boxes(working)]
        rest = [self._order(step_source(lines=[line])) for line in plain_result(working)]
        rest += [self._order(step_source(note=step.note))] if step.note else []
        return partial(self._step_frame, head, lines, rest)

    def _step_frame(self, head: str, lines: list[list[str]], rest: list[str]) -> Frame:
        first, space = self.stencils[head], self.stencils[_SPACE]
        slugs: list[Placed] = [(0, 0, first)]
        # A label without an explanation takes no room.
        bottom = first.height if first.height > 0.01 else -_STEP_GAP
        for line in lines:
            gap = _STEP_GAP
            for row in _rows([self.stencils[piece] for piece in line], space.width):
                ascent = max([slug.ascent for _, slug in row] + [space.ascent if len(row) > 1 else 0])
                baseline = bottom + gap + ascent
                slugs += [(x, baseline - slug.ascent, slug) for x, slug in row]
                bottom, gap = baseline + max([slug.height - slug.ascent for _, slug in row]), _LEADING
        for source in rest:
            slugs.append((0, bottom + _STEP_GAP, self.stencils[source]))
            bottom += _STEP_GAP + self.stencils[source].height
        return Frame(bottom, slugs)

    def _keys_frame(self, head: str, entries: list[str]) -> Frame:
        first = self.stencils[head]
        slugs: list[Placed] = [(0, 0, first)]
        depth, bottom = -(-len(entries) // 3), first.height
        for column in range(3):
            top = first.height
            for entry in entries[column * depth : (column + 1) * depth]:
                slugs.append((column * _KEY_COLUMN, top, slug := self.stencils[entry]))
                top += slug.height + _KEY_LEADING
            bottom = max(bottom, top - _KEY_LEADING)
        return Frame(bottom, slugs)

    def _is_outlined(self, picture: Picture) -> bool:
        if picture.data not in self.outlines:
            drawn = self.outlines[picture.data] = outline(picture)
            for label in drawn.labels if drawn else ():
                self.stencils.order(label.source)
        return self.outlines[picture.data] is not None

    def _centred(self, picture: Picture) -> Frame:
        slug = self.drawing(picture)
        assert slug
        return Frame(slug.height, [((_WIDTH - slug.width) / 2, 0, slug)])

    def _drawn(self, drawn: Outline, width: float) -> Slug:
        scale = width / drawn.width
        origin = MARGIN - scale * drawn.left, MARGIN + scale * (drawn.top + drawn.height)
        content = f"{scale:.5f} 0 0 {-scale:.5f} {origin[0]:.3f} {origin[1]:.3f} cm q {drawn.paths}Q\n"
        resources: set[str] = set()
        for label in drawn.labels:
            slug = self.stencils[label.source]
            along, across = MARGIN + label.anchor * slug.width, MARGIN + slug.height - slug.ascent
            if label.turned:
                matrix = f"0 -1 -1 0 {label.x + across:.3f} {label.y + along:.3f}"
            else:
                matrix = f"1 0 0 -1 {label.x - along:.3f} {label.y + across:.3f}"
            content += f"q {matrix} cm\n{slug.content}\nQ\n"
            resources |= slug.resources
        return Slug(content, width, scale * drawn.height, resources=frozenset(resources))


def _name(document: Document) -> str:
    return f"text(9pt, {literal(document.footer)})"


def _of_pages(page: int, pages: int) -> str:
    return f'full(footer("", "{page}", "{pages}"))'


def _rows(pieces: Iterable[Slug], space: float) -> list[list[tuple[float, Slug]]]:
    """The pieces of a formula, each with its x, on as many rows as they need."""
    rows: list[list[tuple[float, Slug]]] = [[]]
    x = _FIRST_INDENT
    for piece in pieces:
        if rows[-1] and x + piece.width > _WIDTH:
            rows.append([])
            x = _HANGING_INDENT
        rows[-1].append((x, piece))
        x += piece.width + space
    return rows


def _gap(before: Block, after: Block) -> float:
    return _EM * max(before.below, after.above) or _PARAGRAPH_GAP


def _stacked(blocks: Sequence[Block]) -> Frame:
    slugs: list[Placed] = []
    top = 0.0
    for index, block in enumerate(blocks):
        top += _gap(blocks[index - 1], block) if index else 0
        frame = block.frame()
        slugs += [(x, top + y, slug) for x, y, slug in frame.slugs]
        top += frame.height
    return Frame(top, slugs)


def _framed(blocks: Iterable[Block], room: float) -> Iterator[tuple[Block, Frame]]:
    for block in blocks:
        frame = block.frame()
        if frame.height <= room - MM:
            yield block, frame
        elif len(block.inner) > 1:
            first, *middle, last = block.inner
            yield from _framed([first._replace(above=block.above), *middle, last._replace(below=block.below)], room)
        else:
            raise NeedsTypst


def _paginated(blocks: Sequence[tuple[Block, Frame]], room: float) -> Iterator[list[tuple[float, Frame]]]:
    """The frames of each page, each with how far down it is."""
    start = 0
    while start < len(blocks):
        page: list[tuple[float, Frame]] = []
        top, end = 0.0, start
        for block, frame in blocks[start:]:
            top += _gap(blocks[end - 1][0], block) if page else 0
            if top + frame.height > room:
                if block.breakable and frame.height > _THREE_LINES:
                    raise NeedsTypst
                # A heading goes along with what follows it.
                while end > start + 1 and blocks[end - 1][0].sticky:
                    end -= 1
                break
            page.append((top, frame))
            top, end = top + frame.height, end + 1
        yield page[: end - start]
        start = end

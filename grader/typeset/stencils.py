"""Parts of documents, typeset once for a whole batch.

Papers differ in little but their digits, and all digits are equally wide. So the parts that differ only in digits
share a stencil, which Typst lays out once and each part fills with its own. A stencil is set with digits that look
random, and is used only if exactly those are read back from its glyphs. Otherwise its parts are set one by one.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from hashlib import shake_128
from io import BytesIO
from operator import getitem
from typing import TYPE_CHECKING, NamedTuple

from grader.typeset.document import Look
from grader.typeset.fields import Box, link_of
from grader.typeset.templates import Source, render
from grader.typeset.typst import forget_layouts, project_pdf, without_glyph
from grader.typeset.typst_source import Writer, literal

if TYPE_CHECKING:
    from pikepdf import Object, Pdf

MARGIN = 10
"""Around each part, in points: a PDF page cannot be as small as some parts are."""
_DIGITS = "0123456789"
_SPECIMENS = tuple(
    style.replace("?", f'"{_DIGITS}"')
    for style in ("?", "strong(?)", "lettering(?)", "$?$", "$script(?)$", "$sscript(?)$")
)
"""Each set of digits that a stencil may use, so that the fonts hold all ten."""
_LITERAL = re.compile(r'("[^"\\]*(?:\\.[^"\\]*)*")')
_DIGIT = re.compile("[0-9]")
_ZEROS = bytes.maketrans(_DIGITS.encode(), b"0" * 10)
_NOT_DIGITS = bytes(set(range(256)) - set(_DIGITS.encode()))
_VALUES = bytes.maketrans(_DIGITS.encode(), bytes(range(10)))
_RESOURCE = re.compile(r"/[a-z]+\d+\b")
_TEXT = re.compile(r"(/\w+) [\d.]+ Tf|(\\00[0-7](?:\\[0-7]{3}|\\.|.))|(?<!ActualText)<([0-9A-F]+)>", re.DOTALL)
"""A change of font, a glyph in a literal string, or a hexadecimal string of glyphs."""
_ESCAPED = {r"\n": 10, r"\r": 13, r"\t": 9, r"\b": 8, r"\f": 12}


class NeedsTypst(Exception):
    """A document must be set whole: it has a character that the fonts lack, or a part to break across pages."""


class Slug(NamedTuple):
    """A typeset part. Its content and links are placed from a point `MARGIN` left of and below it."""

    content: str
    width: float
    height: float
    ascent: float = 0
    """From its top to its baseline, if it goes within a line."""
    links: tuple[tuple[str, Box], ...] = ()
    resources: frozenset[str] = frozenset()


class Resource(NamedTuple):
    kind: str
    """Such as /Font."""
    pdf: "Pdf"
    original: "Object"


class Stencils:
    """`order` each part, given as a Typst expression; then `typeset`; then look each up by its source."""

    def __init__(self, look: Look) -> None:
        self.look = look
        self.writer = Writer(look.language)
        self.ordered: dict[str, bool] = {}
        self.slugs: dict[str, Slug] = {}
        self.resources: dict[str, Resource] = {}

    def order(self, source: str, exact: bool = False) -> str:
        """It is `exact` if its strings hold more than what is printed, such as the name of a field."""
        self.ordered[source] = exact
        return source

    def __getitem__(self, source: str) -> Slug:
        try:
            return self.slugs[source]
        except KeyError:
            raise NeedsTypst from None

    def typeset(self) -> None:
        lacking = set(without_glyph("".join(self.ordered)))
        shapes: defaultdict[object, list[tuple[str, bytes]]] = defaultdict(list)
        for source, exact in self.ordered.items():
            if not lacking or lacking.isdisjoint(source):
                shape, digits = (source, b"") if exact else _masked(source)
                shapes[shape].append((source, digits))
        single = [group[0][0] for group in shapes.values() if len(group) == 1]
        shared = [group for group in shapes.values() if len(group) > 1]
        trials = [_trial(group[0][0]) for group in shared]
        slugs = self._compiled([*_SPECIMENS, *single, *trials])
        glyphs = _digit_glyphs([next(slugs) for _ in _SPECIMENS])
        self.slugs.update({source: next(slugs) for source in single})
        failed = []
        for group, trial, slug in zip(shared, trials, slugs, strict=True):
            template, rows, found = _stencil(slug.content, glyphs)
            if found != _masked(trial)[1]:
                failed += [source for source, _ in group]
                continue
            for source, digits in group:
                self.slugs[source] = Slug(template % tuple(map(getitem, rows, digits)), *slug[1:])
        if failed:
            self.slugs.update(zip(failed, self._compiled(failed), strict=True))

    def _compiled(self, sources: Sequence[str]) -> Iterator[Slug]:
        from pikepdf import Pdf

        body = Source("\n#pagebreak()\n".join(f"#{{{source}}}" for source in sources))
        main = render("typst", "stencils.typ", self.look, literal, margin=Source(MARGIN), body=body)
        data = project_pdf(self.writer.project(main, self.look), self.look.title)
        forget_layouts()
        pdf, prefix = Pdf.open(BytesIO(data)), f"/R{len(self.resources)}_"
        return iter([self._slug(page.obj, pdf, prefix) for page, _ in zip(pdf.pages, sources, strict=True)])

    def _slug(self, page: "Object", pdf: "Pdf", prefix: str) -> Slug:
        # Each page has names of its own for fonts and colours; these are the same on all.
        names = {}
        for kind, entries in page.Resources.items():
            for name, original in entries.items() if kind != "/ProcSet" else ():
                names[name] = f"{prefix}{original.objgen[0]}"
                if names[name] not in self.resources:
                    self.resources[names[name]] = Resource(kind, pdf, original)
        content = _RESOURCE.sub(lambda name: names[name[0]], page.Contents.read_bytes().decode("latin-1"))
        _, _, right, top = map(float, page.MediaBox.as_list())
        links = [link_of(link) for link in page.Annots.as_list()] if "/Annots" in page else []
        ascent = top - MARGIN - links.pop(0)[1][3] if links and links[0][0] == "baseline:" else 0
        return Slug(content, right - 2 * MARGIN, top - 2 * MARGIN, ascent, tuple(links), frozenset(names.values()))


def _masked(source: str) -> tuple[object, bytes]:
    """What the parts of one stencil have in common, and the values of the digits in this one's strings."""
    runs = _LITERAL.split(source)
    texts = "".join(runs[1::2]).encode()
    return ("\0".join(runs[::2]), texts.translate(_ZEROS)), texts.translate(_VALUES, _NOT_DIGITS)


def _trial(source: str) -> str:
    """The part with other digits, in an order that no misreading would give by chance. Neighbours differ."""
    digit, steps = 0, iter(shake_128().digest(len(source)))

    def following(_: re.Match[str]) -> str:
        nonlocal digit
        digit = (digit + 1 + next(steps) % 9) % 10
        return _DIGITS[digit]

    return _LITERAL.sub(lambda text: _DIGIT.sub(following, text[0]), source)


_Glyph = tuple[str, str]
"""A font's name, and a code as it is written in a string."""
_DigitGlyphs = dict[_Glyph, tuple[int, tuple[str, ...]]]
"""The value of each glyph that is a digit, and the ten codes of its style."""


def _digit_glyphs(specimens: Sequence[Slug]) -> _DigitGlyphs:
    found: _DigitGlyphs = {}
    for specimen in specimens:
        glyphs = [run for run in _runs(specimen.content) if isinstance(run, tuple)]
        if len(glyphs) == len(_DIGITS):
            row = tuple(code for _, code in glyphs)
            found |= {glyph: (value, row) for value, glyph in enumerate(glyphs)}
    return found


def _stencil(content: str, glyphs: _DigitGlyphs) -> tuple[str, list[tuple[str, ...]], bytes]:
    """The content with %s for each digit, the codes that may fill each, and the values that it has now."""
    template, rows, values = [], [], []
    for run in _runs(content):
        if isinstance(run, str):
            template.append(run.replace("%", "%%"))
        elif run in glyphs:
            template.append("%s")
            values.append(glyphs[run][0])
            rows.append(glyphs[run][1])
        else:
            template.append(run[1])
    return "".join(template), rows, bytes(values)


def _runs(content: str) -> Iterator[str | _Glyph]:
    """The content as its glyphs, all written in one way, and what lies between them."""
    font, start = "", 0
    for found in _TEXT.finditer(content):
        if found[1]:
            font = found[1]
            continue
        yield content[start : found.start()]
        start = found.end()
        if found[2]:
            low = found[2][4:]
            code = int(low[1:], 8) if len(low) == 4 else _ESCAPED.get(low, ord(low[-1]))
            yield font, f"{found[2][:4]}\\{code:03o}"
        else:
            codes = bytes.fromhex(found[3])
            yield "("
            yield from ((font, f"\\{high:03o}\\{low:03o}") for high, low in zip(codes[::2], codes[1::2], strict=True))
            yield ")"
    yield content[start:]

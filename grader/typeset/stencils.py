"""Parts of documents, typeset once for a whole batch.

Papers differ in little but their digits, and all digits are equally wide. So the parts that differ only in digits
share a stencil, which Typst lays out once and each part fills with its own. A stencil is set with digits that look
random, and is used only if exactly those are read back from its glyphs. Otherwise its parts are set one by one.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import TYPE_CHECKING, NamedTuple

from grader.typeset.digits import SPECIMENS, Glyphs, Stencil, masked, trial
from grader.typeset.document import Look
from grader.typeset.fields import Box, link_of
from grader.typeset.templates import Source, render
from grader.typeset.typst import forget_layouts, project_pdf, without_glyph
from grader.typeset.typst_source import Writer, literal

if TYPE_CHECKING:
    from pikepdf import Object, Pdf

MARGIN = 10
"""Around each part, in points: a PDF page cannot be as small as some parts are."""
_BASELINE = re.compile(r"q 1 0 0 -1 \S+ (\S+) cm[^\n]* 0\.0123 w [^\n]*\nS\nQ")
"""The line by which stencils.typ marks it."""
_GAP = re.compile(r"q 1 0 0 -1 (\S+) (\S+) cm[^\n]* 0\.0124 w [^\n]* (\S+) 0 l\nS\nQ")
_NAMED = re.compile(
    r"q 1 0 0 -1 (\S+ \S+) cm/c\d+ cs 0 scn\nBT 0 Tr(/f\d+)( \S+ Tf) 1 0 0 -1 0 0 Tm([^\n]*T[jJ])\nET\nQ|/[a-z]+\d+\b"
)
"""A run of black text, which can be written in half the length; or else the name of a resource."""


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

    def holding(self, line: "Slug") -> "Slug":
        """With a line of text in its `gap`, which is also its place in the order of reading."""
        gap = _GAP.search(self.content)
        if not gap or line.width > float(gap[3]):
            raise NeedsTypst
        x, y = float(gap[1]) - MARGIN, float(gap[2]) - MARGIN - line.height + line.ascent
        content = (
            f"{self.content[: gap.start()]}q 1 0 0 1 {x:.3f} {y:.3f} cm\n{line.content}\nQ{self.content[gap.end() :]}"
        )
        return self._replace(content=content, resources=self.resources | line.resources)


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
        self.shared: dict[object, tuple[Stencil, Slug]] = {}
        self.resources: dict[str, Resource] = {}
        self.names: dict[tuple[str, bytes], dict[str, str]] = {}

    def order(self, source: str, exact: bool = False) -> str:
        """It is `exact` if its strings hold more than what is printed, such as the name of a field."""
        self.ordered[source] = exact
        return source

    def __getitem__(self, source: str) -> Slug:
        """A part that was not ordered can still be had, if two others of its shape were."""
        if slug := self.slugs.get(source):
            return slug
        shape, digits = masked(source)
        if shape not in self.shared:
            raise NeedsTypst
        stencil, slug = self.shared[shape]
        return self.slugs.setdefault(source, Slug(stencil.filled(digits), *slug[1:]))

    def typeset(self) -> None:
        lacking = set(without_glyph("".join(self.ordered)))
        shapes: defaultdict[object, list[tuple[str, bytes]]] = defaultdict(list)
        for source, exact in self.ordered.items():
            if not lacking or lacking.isdisjoint(source):
                shape, digits = (source, b"") if exact else masked(source)
                shapes[shape].append((source, digits))
        single = [group[0][0] for group in shapes.values() if len(group) == 1]
        shared = [group for group in shapes.values() if len(group) > 1]
        trials = [trial(group[0][0]) for group in shared]
        slugs = self._compiled([*SPECIMENS, *single, *trials])
        specimens = [next(slugs) for _ in SPECIMENS]
        if not any(specimen.ascent for specimen in specimens):
            # A later Typst may write its pages in another way. Then it sets every document whole.
            return
        glyphs = Glyphs(specimen.content for specimen in specimens)
        self.slugs.update({source: next(slugs) for source in single})
        failed = []
        for group, tried, slug in zip(shared, trials, slugs, strict=True):
            stencil, rest = glyphs.stencil(slug.content), slug[1:]
            shape, digits = masked(tried)
            if stencil.values == digits:
                self.shared[shape] = stencil, slug
                self.slugs.update({source: Slug(stencil.filled(digits), *rest) for source, digits in group})
            else:
                failed += [source for source, _ in group]
        if failed:
            self.slugs.update(zip(failed, self._compiled(failed), strict=True))

    def _compiled(self, sources: Sequence[str]) -> Iterator[Slug]:
        from pikepdf import Pdf

        body = Source("\n#pagebreak()\n".join(f"#{{{source}}}" for source in sources))
        main = render("typst", "stencils.typ", self.look, literal, margin=Source(MARGIN), body=body)
        forget_layouts()
        data = project_pdf(self.writer.project(main, self.look), self.look.title)
        pdf, prefix = Pdf.open(BytesIO(data), inherit_page_attributes=False), f"/R{len(self.resources)}_"
        return iter([self._slug(page.obj, pdf, prefix) for page, _ in zip(pdf.pages, sources, strict=True)])

    def _slug(self, page: "Object", pdf: "Pdf", prefix: str) -> Slug:
        names = self._names(page["/Resources"], pdf, prefix)

        def renamed(found: re.Match[str]) -> str:
            place, font, size, glyphs = found.groups()
            return f"BT{names[font]}{size} {place} Td{glyphs} ET" if font else names[found[0]]

        content, ascent = page["/Contents"].read_bytes().decode("latin-1"), 0.0
        right, top = map(float, page["/MediaBox"].unparse().split()[3:5])
        if baseline := _BASELINE.match(content):
            content, ascent = content[baseline.end() :], top - MARGIN - float(baseline[1])
        links = tuple(map(link_of, page["/Annots"].as_list())) if "/Annots" in page else ()
        size = right - 2 * MARGIN, top - 2 * MARGIN
        return Slug(_NAMED.sub(renamed, content), *size, ascent, links, frozenset(names.values()))

    def _names(self, resources: "Object", pdf: "Pdf", prefix: str) -> dict[str, str]:
        """Each page has names of its own for fonts and colours; these are the same on all."""
        if (key := (prefix, resources.unparse(resolved=True))) not in self.names:
            names = self.names[key] = {}
            for kind, entries in resources.items():
                for name, original in entries.items() if kind != "/ProcSet" else ():
                    names[name] = f"{prefix}{original.objgen[0]}"
                    self.resources.setdefault(names[name], Resource(kind, pdf, original))
        return self.names[key]

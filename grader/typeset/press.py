"""The builtin engine for many sheets and solutions at once: their pages are made up from shared stencils."""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from hashlib import sha256

from grader.messages import Message
from grader.typeset.document import Document, Look
from grader.typeset.fields import Box, Fields
from grader.typeset.latex import Figure, figure_file
from grader.typeset.makeup import Makeup, Placed, Sections
from grader.typeset.pdf_objects import DIGEST, Copier, Objects, pdf_text, syntax
from grader.typeset.stencils import MARGIN, NeedsTypst, Stencils
from grader.typeset.templates import own_templates
from grader.typeset.typst import typst_pdf_with_warnings

_LONG = 3000
"""Content of this length is probably a table, which many documents have, or a drawing, which a figure has too."""


class Press:
    """Typesets documents of one look. One that stencils cannot serve is left to Typst, and looks the same."""

    def __init__(self, look: Look, documents: Sequence[Document]) -> None:
        self.documents = documents
        self.stencils = Stencils(look)
        self.makeup = Makeup(self.stencils)
        self.openings: dict[frozenset[str], tuple[Objects, str]] = {}
        self.long_streams: dict[str, bytes] = {}
        self.plans: list[Sections] = []
        # An instructor's own templates may lay pages out in any way.
        if documents and not own_templates(look, "typst"):
            self.plans = [self.makeup.plan(document) for document in documents]
            self.stencils.typeset()

    def pdfs(self) -> Iterator[tuple[bytes, list[Message]]]:
        """Each document, with its warnings."""
        for index, document in enumerate(self.documents):
            pdf = None
            with suppress(NeedsTypst):
                pdf = self._document(document, self.plans[index]) if self.plans else None
            yield (pdf, []) if pdf else typst_pdf_with_warnings(document)

    def figure(self, figure: Figure) -> bytes:
        """Pictures of one of the documents, as a file that LaTeX can include."""
        with suppress(NeedsTypst):
            slugs = [slug for picture in figure if (slug := self.makeup.drawing(picture))]
            if len(slugs) == len(figure):
                return self._pdf([[(0, 0, slug)] for slug in slugs], [(slug.width, slug.height) for slug in slugs])
        return figure_file(figure)

    def _document(self, document: Document, plan: Sections) -> bytes:
        pages = self.makeup.pages(plan)
        for number, page in enumerate(pages, 1):
            page += self.makeup.footer(document, number, len(pages))
        return self._pdf(pages, [self.makeup.paper] * len(pages), document)

    def _pdf(
        self, pages: list[list[Placed]], sizes: list[tuple[float, float]], document: Document | None = None
    ) -> bytes:
        used = frozenset[str]().union(*{slug.resources for page in pages for _, _, slug in page})
        if used not in self.openings:
            self.openings[used] = self._opening(used)
        objects, resources = self.openings[used][0].fork(), self.openings[used][1]
        start = len(objects.data)
        fields = Fields(objects, document.form) if document and document.form else None
        parent, kids = objects.reserve(), list[str]()
        for page, size in zip(pages, sizes, strict=True):
            number = objects.reserve()
            streams = " ".join([objects.stream("/Filter/FlateDecode", data) for data in self._streams(page, size[1])])
            own = fields.on_page(number, _links(page, size[1]), is_first=not kids) if fields else []
            entries = f"/MediaBox[0 0 {size[0]:.4f} {size[1]:.4f}]/Resources {resources}/Contents[{streams}]"
            annotations = f"/Annots[{' '.join(own)}]" if own else ""
            kids.append(objects.add(f"<</Type/Page/Parent {parent} 0 R{entries}{annotations}>>", number))
        tree = objects.add(f"<</Type/Pages/Count {len(kids)}/Kids[{' '.join(kids)}]>>", parent)
        if not document:
            return objects.finished(f"/Root {objects.add(f'<</Type/Catalog/Pages {tree}>>')}")
        form, properties = (fields.catalogue_entry(), fields.properties()) if fields else ("", "")
        root = objects.add(f"<</Type/Catalog/Pages {tree}/Lang({document.look.language}){form}>>")
        info = objects.add(f"<</Title{pdf_text(document.name)}/Creator(grader){properties}>>")
        identity = sha256(objects.data[start:]).hexdigest()[:32]
        return objects.finished(f"/Root {root}/Info {info}/ID[<{identity}><{identity}>]")

    def _opening(self, names: Iterable[str]) -> tuple[Objects, str]:
        """The start of every file that uses these fonts and images, and a reference to their dictionary."""
        objects = Objects()
        copiers: dict[int, Copier] = {}
        kinds: defaultdict[str, str] = defaultdict(str)
        for name in sorted(names):
            kind, pdf, original = self.stencils.resources[name]
            copier = copiers.setdefault(id(pdf), Copier(pdf, objects.write))
            kinds[kind] += f"{name} {copier.renumbered(syntax(original)).decode('latin-1')}"
        entries = "".join(f"{kind}<<{named}>>" for kind, named in kinds.items())
        return objects, objects.add(f"<<{entries}{DIGEST}({sha256(objects.data).hexdigest()[:32]})>>")

    def _streams(self, page: Iterable[Placed], height: float) -> Iterator[bytes]:
        """The compressed content of a page."""
        run: list[str] = []
        for x, y, slug in page:
            move = f"q 1 0 0 1 {x - MARGIN:.3f} {height - y - slug.height - MARGIN:.3f} cm\n"
            if len(slug.content) < _LONG:
                run += (move, slug.content, "\nQ\n")
                continue
            if slug.content not in self.long_streams:
                self.long_streams[slug.content] = _compressed(slug.content)
            yield _compressed("".join([*run, move]))
            yield self.long_streams[slug.content]
            run = ["\nQ\n"]
        yield _compressed("".join(run))


def _compressed(content: str) -> bytes:
    return zlib.compress(content.encode("latin-1"), 1)


def _links(page: Iterable[Placed], height: float) -> Iterator[tuple[str, Box]]:
    for x, y, slug in page:
        for target, (left, bottom, right, top) in slug.links:
            across, up = x - MARGIN, height - y - slug.height - MARGIN
            yield target, (left + across, bottom + up, right + across, top + up)

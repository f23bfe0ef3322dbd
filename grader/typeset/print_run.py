"""Many PDFs joined into one for the printer.

pikepdf would hold every page until it saves; here each object is written as it is read, so any class fits in memory.
"""

from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import IO, TYPE_CHECKING

from grader.errors import InputError
from grader.messages import message
from grader.typeset.pdf_objects import DIGEST, HEADER, Copier, syntax

if TYPE_CHECKING:
    from pikepdf import Object, Pdf

_CATALOGUE, _PAGES = 1, 2
_PAGE_KEYS = ("/MediaBox", "/CropBox", "/Rotate", "/Resources", "/Contents", "/Group")
_WORTH_SHARING = 2000
_MOST_SHARED = 5000


class PrintRun:
    """Writes the pages of the PDFs that are added, with no form fields. With `duplex`, each starts on a fresh leaf."""

    def __init__(self, out: IO[bytes], duplex: bool) -> None:
        self.out = out
        self.duplex = duplex
        self.position = out.write(HEADER)
        self.offsets = [0, 0]
        self.pages: list[int] = []
        self.shared: dict[bytes, int] = {}

    def add(self, source: bytes | Path) -> None:
        from pikepdf import PasswordError, Pdf, PdfError

        if len(self.shared) > _MOST_SHARED:
            self.shared.clear()
        try:
            with Pdf.open(BytesIO(source) if isinstance(source, bytes) else source) as pdf:
                self._add(pdf)
        except (PdfError, PasswordError, RecursionError) as error:
            raise InputError(message("typeset.damaged_sheet")) from error

    def _add(self, pdf: "Pdf") -> None:
        copier = Copier(pdf, self._store)
        resources: dict[bytes, bytes] = {}
        for page in pdf.pages:
            entries = {key: syntax(page.obj[key]) for key in _PAGE_KEYS if key in page.obj}
            own = entries.pop("/Resources", b"<<>>")
            if own not in resources:
                resources[own] = self._resources(page.obj.get("/Resources"), copier)
            rest = copier.renumbered(b" ".join(key.encode() + b" " + value for key, value in entries.items()))
            self._page(b"/Resources %b %b" % (resources[own], rest))
        if self.duplex and len(pdf.pages) % 2:
            self._page(b"/Resources <<>> /MediaBox " + pdf.pages[-1].mediabox.unparse(resolved=True))

    def _resources(self, resources: "Object | None", copier: Copier) -> bytes:
        """Those that bear a digest are copied for the first sheet that has them, and not even read for the rest."""
        if resources is None:
            return b"<<>>"
        if DIGEST not in resources:
            return copier.renumbered(syntax(resources))
        # An editor may have added to the resources and left the digest.
        key = syntax(resources, resolved=True)
        if key not in self.shared:
            self.shared[key] = copier.copy(resources)
        return b"%d 0 R" % self.shared[key]

    def _page(self, entries: bytes) -> None:
        self.pages.append(self._write(b"<</Type/Page/Parent %d 0 R %s>>" % (_PAGES, entries)))

    def _store(self, body: bytes) -> int:
        if len(body) < _WORTH_SHARING:
            return self._write(body)
        # The logo, the tables and often the fonts are the same from one sheet to the next.
        digest = sha256(body).digest()
        if digest not in self.shared:
            self.shared[digest] = self._write(body)
        return self.shared[digest]

    def _write(self, body: bytes, number: int = 0) -> int:
        if not number:
            self.offsets.append(0)
            number = len(self.offsets)
        self.offsets[number - 1] = self.position
        self.position += self.out.write(b"%d 0 obj\n%s\nendobj\n" % (number, body))
        return number

    def close(self) -> None:
        kids = b" ".join(b"%d 0 R" % page for page in self.pages)
        self._write(b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(self.pages), kids), _PAGES)
        self._write(b"<</Type/Catalog/Pages %d 0 R>>" % _PAGES, _CATALOGUE)
        size = len(self.offsets) + 1
        self.out.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.out.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets)
        self.out.write(
            b"trailer\n<</Size %d/Root %d 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, _CATALOGUE, self.position)
        )

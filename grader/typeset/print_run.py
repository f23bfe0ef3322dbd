"""Many PDFs joined into one for the printer.

pikepdf would hold every page until it saves; here each object is written as it is read, so any class fits in memory.
"""

import re
from hashlib import sha256
from io import BytesIO
from typing import IO, TYPE_CHECKING

from grader.errors import InputError
from grader.messages import message

if TYPE_CHECKING:
    from pikepdf import Pdf

_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(\d+) (\d+) R\b", re.DOTALL)
"""An indirect reference, or else a string, whose content only looks like one."""
_CATALOGUE, _PAGES = 1, 2
_PAGE_KEYS = ("/MediaBox", "/CropBox", "/Rotate", "/Resources", "/Contents", "/Group")
_WORTH_SHARING = 2000
_MOST_SHARED = 5000


class PrintRun:
    """Writes the pages of the PDFs that are added, with no form fields. With `duplex`, each starts on a fresh leaf."""

    def __init__(self, out: IO[bytes], duplex: bool) -> None:
        self.out = out
        self.duplex = duplex
        self.position = out.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self.offsets = [0, 0]
        self.pages: list[int] = []
        self.shared: dict[bytes, int] = {}

    def add(self, data: bytes) -> None:
        from pikepdf import PasswordError, Pdf, PdfError

        try:
            with Pdf.open(BytesIO(data)) as pdf:
                self._add(pdf)
        except (PdfError, PasswordError, RecursionError) as error:
            raise InputError(message("typeset.damaged_sheet")) from error

    def _add(self, pdf: "Pdf") -> None:
        copied: dict[tuple[int, int], int] = {}
        for page in pdf.pages:
            entries = (key.encode() + b" " + _syntax(page.obj[key]) for key in _PAGE_KEYS if key in page.obj)
            self._page(self._renumbered(b" ".join(entries), pdf, copied))
        if self.duplex and len(pdf.pages) % 2:
            self._page(b"/Resources <<>> /MediaBox " + pdf.pages[-1].mediabox.unparse(resolved=True))

    def _page(self, entries: bytes) -> None:
        self.pages.append(self._write(b"<</Type/Page/Parent %d 0 R %s>>" % (_PAGES, entries)))

    def _renumbered(self, syntax: bytes, pdf: "Pdf", copied: dict[tuple[int, int], int]) -> bytes:
        def copy(found: re.Match[bytes]) -> bytes:
            if not found[1]:
                return found[0]
            key = int(found[1]), int(found[2])
            if key not in copied:
                copied[key] = self._copy(key, pdf, copied)
            return b"%d 0 R" % copied[key]

        return _REFERENCE.sub(copy, syntax)

    def _copy(self, key: tuple[int, int], pdf: "Pdf", copied: dict[tuple[int, int], int]) -> int:
        from pikepdf import Stream

        original = pdf.get_object(key)
        if not isinstance(original, Stream):
            return self._write(self._renumbered(_syntax(original, resolved=True), pdf, copied))
        head = self._renumbered(original.stream_dict.unparse(resolved=True), pdf, copied)
        body = b"%s\nstream\n%s\nendstream" % (head, original.read_raw_bytes())
        if len(body) < _WORTH_SHARING:
            return self._write(body)
        # The logo, and often the fonts, are the same from one sheet to the next.
        if len(self.shared) > _MOST_SHARED:
            self.shared.clear()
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


def _syntax(value: object, resolved: bool = False) -> bytes:
    from pikepdf import Array, Object

    # pikepdf hands numbers over as Python's own; in an array they are PDF again.
    return value.unparse(resolved=resolved) if isinstance(value, Object) else Array([value]).unparse()[1:-1]

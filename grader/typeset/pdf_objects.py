"""PDF at the level of its objects: writing them, and copying them out of another file."""

import re
from collections.abc import Callable
from itertools import groupby
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pikepdf import Object, Pdf

HEADER = b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"
DIGEST = "/GraderDigest"
"""An entry by which the resources of one file are known to be the same as those of another."""
_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(\d+) (\d+) R\b", re.DOTALL)
"""An indirect reference, or else a string, whose content only looks like one."""


class Objects:
    """The objects of a new PDF, or those to append to one. Their syntax is text, one character to a byte."""

    def __init__(self, data: bytes = HEADER, size: int = 1) -> None:
        self.data = bytearray(data)
        self.size = size
        self.offsets: dict[int, int] = {}

    def fork(self) -> "Objects":
        """Another file that starts with the objects added so far."""
        other = Objects(bytes(self.data), self.size)
        other.offsets = dict(self.offsets)
        return other

    def reserve(self) -> int:
        self.size += 1
        return self.size - 1

    def write(self, body: bytes, number: int = 0) -> int:
        """Add an object, or replace the one with this number."""
        number = number or self.reserve()
        self.offsets[number] = len(self.data)
        self.data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
        return number

    def add(self, syntax: str, number: int = 0) -> str:
        """As `write`, but returns a reference to the object."""
        return f"{self.write(syntax.encode('latin-1'), number)} 0 R"

    def stream(self, entries: str, content: bytes) -> str:
        body = b"<<%b/Length %d>>\nstream\n%b\nendstream" % (entries.encode("latin-1"), len(content), content)
        return f"{self.write(body)} 0 R"

    def finished(self, entries: str) -> bytes:
        table = "xref\n"
        for _, run in groupby(enumerate([0, *sorted(self.offsets)]), lambda pair: pair[1] - pair[0]):
            numbers = [number for _, number in run]
            rows = [f"{self.offsets[n]:010} 00000 n \n" if n else "0000000000 65535 f \n" for n in numbers]
            table += f"{numbers[0]} {len(numbers)}\n{''.join(rows)}"
        trailer = f"trailer\n<</Size {self.size}{entries}>>\nstartxref\n{len(self.data)}\n%%EOF\n"
        return bytes(self.data) + (table + trailer).encode("latin-1")


class Copier:
    """Copies objects out of a PDF, each once. `write` stores a body and returns its number."""

    def __init__(self, pdf: "Pdf", write: Callable[[bytes], int]) -> None:
        self.pdf, self.write = pdf, write
        self.copied: dict[tuple[int, int], int] = {}

    def renumbered(self, source: bytes) -> bytes:
        """The same syntax, referring to copies."""
        return _REFERENCE.sub(self._reference, source)

    def _reference(self, found: re.Match[bytes]) -> bytes:
        if not found[1]:
            return found[0]
        key = int(found[1]), int(found[2])
        if key not in self.copied:
            self.copied[key] = self.copy(self.pdf.get_object(key))
        return b"%d 0 R" % self.copied[key]

    def copy(self, original: "Object") -> int:
        from pikepdf import Stream

        if not isinstance(original, Stream):
            return self.write(self.renumbered(syntax(original, resolved=True)))
        head = self.renumbered(original.stream_dict.unparse(resolved=True))
        return self.write(b"%b\nstream\n%b\nendstream" % (head, original.read_raw_bytes()))


def syntax(value: object, resolved: bool = False) -> bytes:
    from pikepdf import Array, Object

    # pikepdf hands numbers over as Python's own; in an array they are PDF again.
    return value.unparse(resolved=resolved) if isinstance(value, Object) else Array([value]).unparse()[1:-1]


def pdf_text(text: str) -> str:
    return f"({text})" if text.isascii() and text.isalnum() else f"<FEFF{text.encode('utf-16-be').hex()}>"

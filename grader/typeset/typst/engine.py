"""The builtin engine: PDF through Typst, which needs no TeX and no font of the system's."""

import os
import re
from functools import cache
from itertools import filterfalse
from threading import Lock
from typing import TYPE_CHECKING, Any

from grader.content.blocks import Picture
from grader.errors import InputError
from grader.files.locations import TEMPLATES
from grader.messages import Message, message
from grader.typeset.document import Document
from grader.typeset.glyphs import glyph_warnings
from grader.typeset.templates import own_templates, within_limits
from grader.typeset.tooltips import tooltips
from grader.typeset.typst.source import literal, picture_files, typst_files

if TYPE_CHECKING:
    from typst import Compiler

_BUSY = Lock()
_UNCOMMON = re.compile(r"[^\n -~\u00a0-\u017fΆΈ-ΊΌΎ-ΡΣ-ώ]")


def typst_pdf(document: Document) -> bytes:
    return typst_pdf_with_warnings(document)[0]


def typst_pdf_with_warnings(document: Document) -> tuple[bytes, list[Message]]:
    files = typst_files(document)
    missing: set[str] = set()
    for name in [name for name in files if name.endswith(".typ")]:
        for character in _without_glyph(files[name].decode()):
            missing.add(character)
            files[name] = files[name].replace(character.encode(), "□".encode())
    own, work = own_templates(document.look, "typst"), (files, document.name, document.look.accessible)
    pdf, warnings = within_limits(own, _document_pdf, *work) if own else _document_pdf(*work)
    if document.form:
        from grader.typeset.pdf.fields import fillable

        pdf = fillable(pdf, document.form, tooltips(document))
    return pdf, [*warnings, *glyph_warnings(document, missing)]


def _document_pdf(files: dict[str, bytes], name: str, is_accessible: bool) -> tuple[bytes, list[Message]]:
    """Typst checks an accessible PDF against PDF/UA-1. One that falls short is still tagged."""
    if not is_accessible:
        return project_pdf(files, name), []
    try:
        return _compile(files, pdf_standards=["ua-1"]), []
    except RuntimeError as error:
        cause = str(error).partition("\n")[0].partition(", ")[0][:160]
        return project_pdf(files, name, is_tagged=True), [message("typeset.not_accessible", cause=cause)]


def picture_pdf(*pictures: Picture) -> bytes:
    """Pictures, each alone on a page of its own size, for LaTeX to include or an export to turn into pixels."""
    return project_pdf(picture_files(pictures), pictures[0].description)


def project_pdf(files: dict[str, bytes], name: str, is_tagged: bool = False) -> bytes:
    try:
        return _compile(files, pdf_tags=is_tagged)
    except RuntimeError as error:
        report = getattr(error, "diagnostic", str(error))
        log = "\n".join(line[:160] for line in report.strip().splitlines()[:12])
        raise InputError(message("typeset.typst_failed", document=name, log=log)) from error


def forget_layouts() -> None:
    """Free the memory of a long document. Typst keeps each layout until ten later documents have not used it."""
    for _ in range(11):
        _compile({"main.typ": b""})


def _without_glyph(source: str) -> list[str]:
    return list(filterfalse(_has_glyph, set(_UNCOMMON.findall(source))))


@cache
def _has_glyph(character: str) -> bool:
    """Typst reports a missing glyph only when it writes PDF/A."""
    from typst import TypstError

    main = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{literal(character)}"
    try:
        _compile({"main.typ": main.encode()}, pdf_standards=["a-2b"])
    except TypstError:
        return False
    return True


def _compile(files: Any, **options: Any) -> bytes:
    # A compiler serves one thread at a time, and the web pages have several.
    with _BUSY:
        pdf = _compiler().compile(files, **options)
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler() -> "Compiler":
    from typst import Compiler

    # The cores are shared out between processes; threads within one would only wait for each other.
    os.environ.setdefault("RAYON_NUM_THREADS", "1")
    # Typst reads nothing outside its root, and this one holds nothing of the user's.
    return Compiler(root=TEMPLATES / "typst", ignore_system_fonts=True)

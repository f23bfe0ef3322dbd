"""Read one file by what it holds, whatever it is called."""

import re
import zipfile
from contextlib import suppress

from grader.errors import InputError
from grader.files import limits
from grader.files.images import is_heif
from grader.files.spreadsheets import OLD_OFFICE_START, all_worksheets, parse_csv
from grader.files.text import decode
from grader.messages import message
from grader.submissions.model import Submission
from grader.submissions.readers.draft import Draft, Origin
from grader.submissions.readers.labels import whole_label
from grader.submissions.readers.lines import read_lines
from grader.submissions.readers.structured import read_json_answers, read_yaml_answers
from grader.submissions.readers.tables import read_answer_tables, read_many

_PICTURES = {"jpg", "jpeg", "png", "heic", "heif", "gif", "bmp", "tif", "tiff", "webp", "avif", "svg"}
_SCANS = {"pdf", "tif", "tiff", "jpg", "jpeg", "png"}
_SCAN_START = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*")
_PICTURE_START = (*_SCAN_START, b"GIF8")
_OTHER_ARCHIVES = {"rar", "7z", "gz", "tgz", "tar", "xz", "bz2"}
# Several of these are text, in which a label's line would be misread.
_OTHER_FORMATS = {"doc", "rtf", "pages", "numbers", "ppt", "pptx", "odp", "tex", "xml", "dwg", "dxf", "mp4", "mov"}
_HTML = re.compile(r"\s*<(?:!doctype html|html|head|body|meta|p|div|table|pre)\b", re.IGNORECASE)
_DOCUMENT_PARTS = ("[Content_Types].xml", "mimetype", "content.xml")


def _suffix(name: str) -> str:
    return name.rpartition(".")[2].lower()


def refuse_by_name(name: str) -> None:
    """Spare the reading of a file that cannot hold answers as text."""
    suffix = _suffix(name)
    if suffix in _PICTURES:
        raise InputError(message("submissions.picture"))
    if suffix in _OTHER_ARCHIVES:
        raise InputError(message("submissions.other_archive"))
    if suffix in _OTHER_FORMATS:
        raise InputError(message("submissions.other_format"))


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def may_be_scan(data: bytes) -> bool:
    """An iPhone's HEIC counts, so that it is refused with the remedy."""
    return is_heif(data) or data.startswith(_SCAN_START) or (is_pdf(data) and not data.startswith(b"PK"))


def size_limit(name: str, takes_scans: bool) -> int:
    return limits.SCAN_BYTES if takes_scans and _suffix(name) in _SCANS else limits.FILE_BYTES


def is_document(archive: zipfile.ZipFile) -> bool:
    return any(part in archive.namelist() for part in _DOCUMENT_PARTS)


def read_file(data: bytes, archive: zipfile.ZipFile | None, name: str, origin: Origin) -> list[Submission]:
    """`archive` is the opened `data`, if that is an office document."""
    if archive:
        return _read_office(data, archive, origin)
    if data.startswith(OLD_OFFICE_START):
        return read_answer_tables(all_worksheets(data), origin)
    if is_pdf(data):
        from grader.files.confined import Overrun, confined

        try:
            return [confined(limits.PDF_SECONDS, _read_pdf, data, origin.open_labels).finish(origin)]
        except Overrun:
            raise InputError(message("submissions.heavy_pdf", seconds=limits.PDF_SECONDS)) from None
    if data.startswith(_PICTURE_START):
        raise InputError(message("submissions.picture"))
    try:
        text = decode(data)
    except InputError as error:
        raise InputError(message("submissions.other_format")) if len(data) <= limits.TEXT_BYTES else error from None
    return _read_text(text, _suffix(name), origin)


def _read_pdf(data: bytes, open_labels: frozenset[str]) -> Draft:
    from grader.submissions.readers.pdf import read_pdf

    return read_pdf(data, open_labels)


def _read_office(data: bytes, archive: zipfile.ZipFile, origin: Origin) -> list[Submission]:
    from grader.submissions.readers.documents import is_odt, read_docx, read_odt

    if "word/document.xml" in archive.namelist():
        return read_answer_tables([read_docx(archive)], origin)
    return read_answer_tables([read_odt(archive)] if is_odt(archive) else all_worksheets(data), origin)


def _read_text(text: str, suffix: str, origin: Origin) -> list[Submission]:
    if not text.strip():
        raise InputError(message("submissions.empty_file"))
    if suffix in ("csv", "tsv"):
        return read_answer_tables([parse_csv(text)], origin)
    if suffix in ("html", "htm") or _HTML.match(text):
        from grader.submissions.readers.webpages import read_html

        return read_answer_tables([read_html(text)], origin)
    if text.startswith("{\\rtf"):
        raise InputError(message("submissions.other_format"))
    if suffix == "json" or re.match(r'[\s\[]*\{\s*"', text):
        return [*read_json_answers(text, origin)]
    if suffix in ("yaml", "yml"):
        # What is not quite YAML, such as `1a:132`, is still lines of answers.
        with suppress(InputError):
            return [*read_yaml_answers(text, origin)]
    if _may_be_table(text) and (found := read_many(parse_csv(text), origin)):
        return found
    return [read_lines(text, origin.open_labels).finish(origin)]


def _may_be_table(text: str) -> bool:
    """Spreadsheets also save tables as .txt: some early line then has a label after a delimiter."""
    cells = re.findall(r'(?m)^[^#:\n]*?[\t;,] *"?(\d[^\t;,"\n]{0,4})"? *(?=[\t;,]|$)', text[:5000])
    return any(whole_label(cell) for cell in cells if not cell[-1].isdigit() or cell == "1")

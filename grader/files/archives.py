"""Zip files, read in memory and within limits, and written the same to the byte each time.

Office documents are zips too.
"""

import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable
from typing import IO
from xml.etree import ElementTree

from grader.errors import InputError
from grader.files import limits
from grader.files.codepages import legacy_encoding
from grader.messages import message

ZIP_START = (b"PK\x03\x04", b"PK\x05\x06")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError, OverflowError)
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_UNICODE_PATH_FIELD = 0x7075


def open_zip(file: IO[bytes]) -> zipfile.ZipFile:
    size = file.seek(0, 2)
    try:
        archive = zipfile.ZipFile(file)
    except _DAMAGE as error:
        raise InputError(message("reading_files.damaged")) from error
    if len(archive.infolist()) > limits.ZIP_ENTRIES:
        raise InputError(message("reading_files.too_many_entries", entries=limits.ZIP_ENTRIES))
    # Entries that share their data make a small zip unpack without end.
    if sum(entry.compress_size for entry in archive.infolist()) > size:
        raise InputError(message("reading_files.damaged"))
    return archive


def read_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, limit: int) -> bytes:
    limits.check_size(entry.file_size, limit)
    if entry.flag_bits & _ENCRYPTED:
        raise InputError(message("reading_files.password"))
    # zipfile cannot bound what the other methods unpack to.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(message("reading_files.compression"))
    try:
        with archive.open(entry) as file:
            return file.read(entry.file_size + 1)
    except _DAMAGE as error:
        raise InputError(message("reading_files.damaged")) from error


def entry_names(archive: zipfile.ZipFile) -> list[str]:
    """The name of each entry. Old programs write them in the computer's code page, without saying which."""
    names = [_stated_name(entry) for entry in archive.infolist()]
    encoding = legacy_encoding(
        b"/".join(name for name in names if isinstance(name, bytes)), ("cp737", "cp1253", "cp869", "cp850", "cp1252")
    )
    decoded = (name if isinstance(name, str) else name.decode(encoding) for name in names)
    return [unicodedata.normalize("NFC", name).replace("\\", "/") for name in decoded]


def _stated_name(entry: zipfile.ZipInfo) -> str | bytes:
    if entry.flag_bits & _UTF8_NAME:
        return entry.filename
    extra = entry.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        if kind == _UNICODE_PATH_FIELD:
            return extra[9 : 4 + size].decode("utf-8", "replace")
        extra = extra[4 + size :]
    raw = entry.filename.encode("cp437")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw


def write_entries(file: IO[bytes], entries: Iterable[tuple[str, bytes]], method: int, comment: bytes = b"") -> None:
    with zipfile.ZipFile(file, "w") as archive:
        archive.comment = comment
        for name, content in entries:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, method)


class _PlainTree(ElementTree.TreeBuilder):
    def doctype(self, name: str, pubid: str, system: str) -> None:
        """No office program declares entities, which can expand without bound."""
        raise InputError(message("reading_files.damaged"))


def read_xml(archive: zipfile.ZipFile, name: str, tags: int = limits.TEXT_BYTES) -> ElementTree.Element:
    """A part of an office document, with the namespaces dropped from its names; empty if it is absent."""
    if name not in archive.namelist():
        return ElementTree.Element("absent")
    data = read_entry(archive, archive.getinfo(name), limits.TEXT_BYTES)
    if data.count(b"<") > tags:
        raise InputError(message("reading_files.long_document"))
    try:
        root = ElementTree.fromstring(data, ElementTree.XMLParser(target=_PlainTree()))
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise InputError(message("reading_files.damaged")) from error
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        if element.attrib:
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root

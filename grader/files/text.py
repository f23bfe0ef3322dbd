"""Text files, in whichever encoding people and their programs saved them."""

import codecs
import io
import os
import re
import stat
import unicodedata
from collections.abc import Callable
from os import PathLike

from grader.errors import InputError, Place, placed
from grader.files import limits
from grader.files.codepages import legacy_encoding
from grader.messages import Message, message

Guess = Callable[[bytes], str]
"""Names the code page of bytes that are not Unicode."""

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1a\x1b"))
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_USUAL = re.compile("[¡-ÿΆ-ώ]")
_FENCED = re.compile(r"```\w* *(\n.*\n)```\s*", re.DOTALL)


def read_bytes(path: str | PathLike[str], limit: int = limits.FILE_BYTES) -> bytes:
    try:
        status = os.stat(path)  # noqa: PTH116 (a Path for each of 10,000 files costs more than reading them)
        # Windows would say that permission is denied.
        if stat.S_ISDIR(status.st_mode):
            raise InputError(message("reading_files.folder"))
        limits.check_size(status.st_size, limit)
        with io.FileIO(path) as file:
            if stat.S_ISREG(status.st_mode):
                return file.readall()
            data = io.BufferedReader(file).read(limit + 1)
        limits.check_size(len(data), limit)
    except OSError as error:
        raise InputError(cannot_open(error), Place(path)) from error
    except InputError as error:
        raise error.at(Place(path)) from None
    return data


def read_text(path: str | PathLike[str]) -> str:
    data = read_bytes(path, limits.TEXT_BYTES)
    with placed(Place(path)):
        return decode(data)


def cannot_open(error: OSError) -> Message:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return message("reading_files.missing")
    if isinstance(error, IsADirectoryError):
        return message("reading_files.folder")
    return message("reading_files.cannot_open", cause=error.strerror or error.__class__.__name__)


def decode(data: bytes, guess: Guess = legacy_encoding) -> str:
    """The text of a file, composed (NFC), with no byte-order mark and with `\\n` at the ends of lines."""
    limits.check_size(len(data), limits.TEXT_BYTES)
    text = _decode(data, guess)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.replace("\ufeff", ""))
    # Text copied from a chat or a wiki comes between fences. The first line stays, empty, to keep the numbering.
    if text.startswith("```") and (fenced := _FENCED.fullmatch(text)):
        text = fenced[1]
    # Old DOS programs end a file with Ctrl-Z.
    return text.rstrip("\x1a")


def _decode(data: bytes, guess: Guess) -> str:
    if wide := _wide_encoding(data):
        try:
            text = data.decode(wide)
        except UnicodeDecodeError:
            raise InputError(message("reading_files.binary")) from None
        if "\0" in text:
            raise InputError(message("reading_files.binary"))
        return text
    data = data.rstrip(b"\0")
    if len(data.translate(None, _CONTROL)) < len(data):
        raise InputError(message("reading_files.binary"))
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        pass
    text = data.decode("utf-8", "surrogateescape")
    strays = [_raw(run) for run in _STRAY_BYTES.findall(text)]
    if 4 * len(_USUAL.findall(text)) < sum(map(len, strays)):
        data = data.removeprefix(codecs.BOM_UTF8)
        return data.decode(guess(data))
    # A file that two programs wrote to is UTF-8 in parts only.
    encoding = guess(b" ".join(strays))
    return _STRAY_BYTES.sub(lambda run: _raw(run[0]).decode(encoding), text)


def _raw(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def _wide_encoding(data: bytes) -> str | None:
    if data[:1] in (b"\xff", b"\xfe", b"\0"):
        for mark, encoding in _MARKS:
            if data.startswith(mark):
                return encoding
    start = data[:400]
    if b"\0" in start and len(data) % 2 == 0:
        # The high byte is 0 for a Latin letter and 3 for a Greek one.
        for high, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
            if high.count(0) + high.count(3) > 0.8 * len(high):
                return encoding
    return None

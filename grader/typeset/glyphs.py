"""Text as the PDF writers print it, and the warning for letters that their fonts lack."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Set
from dataclasses import astuple

from grader.messages import Message, clipped, message
from grader.typeset.document import Document

_LONGEST_WORD = 60
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_INVISIBLE = re.compile(r"[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufe0f\ud800-\udfff]")


def printable(text: str) -> str:
    """The text on one line, with its accents composed and nothing invisible in it."""
    if not text.isprintable() or "\ufe0f" in text:
        text = _INVISIBLE.sub("", _CONTROLS.sub(" ", text))
    return unicodedata.normalize("NFC", text)


def glyph_warnings(document: Document, missing: Set[str]) -> list[Message]:
    """One warning for each text of the document that holds a missing character."""
    if not missing:
        return []
    texts = dict.fromkeys(map(printable, _texts(astuple(document))))
    return [
        message(
            "typeset.missing_glyphs",
            characters=", ".join(f"{character} (U+{ord(character):04X})" for character in lacking),
            text=clipped(text),
        )
        for text in texts
        if (lacking := [character for character in dict.fromkeys(text) if character in missing])
    ]


def long_word_warnings(texts: Iterable[str]) -> list[Message]:
    """No engine breaks a word, so a very long one may run off the page."""
    words = dict.fromkeys(word for text in texts for word in text.split() if len(word) > _LONGEST_WORD)
    return [message("typeset.long_word", word=clipped(word, _LONGEST_WORD)) for word in words]


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, tuple):
        for item in value:
            yield from _texts(item)

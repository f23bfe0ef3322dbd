"""Documents for an instructor's copy of release 1.0's style, which replaces the standard one whole.

Such a copy knows only the parts of that release, so each later part is set with those.
"""

import re
from collections.abc import Iterable, Iterator

from grader.content.blocks import Items
from grader.typeset.document import FirstPage, Look, PaperKey, Part, Scores, Together
from grader.typeset.keys import key_lists
from grader.typeset.templates import Writer

_STYLES = {"typst": "style.typ", "latex": "style.tex"}
_FORMAT = re.compile(rb"Template format \d+")


def for_style(parts: Iterable[Part], look: Look, writer: Writer) -> tuple[Part, ...]:
    """A style says which format it has. Those of release 1.0 did not."""
    style = look.templates / writer / _STYLES[writer] if look.templates else None
    if style and style.is_file() and not _FORMAT.search(style.read_bytes()):
        return tuple(_simplified(parts))
    return tuple(parts)


def _simplified(parts: Iterable[Part]) -> Iterator[Part]:
    for part in parts:
        match part:
            case Together(inner):
                yield Together(tuple(_simplified(inner)))
            case PaperKey():
                yield from key_lists(part)
            case FirstPage():
                pass  # Such a style numbers its pages by itself.
            case Scores(rows):
                yield Items(tuple((number, (f"{title}: {points}",)) for number, title, points in rows))
            case _:
                yield part

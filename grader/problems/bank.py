"""Load one problem, or list many without loading them."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal
from unicodedata import combining, normalize

from grader.errors import InputError, suggest
from grader.files.locations import BANK
from grader.messages import message
from grader.problems.build import build
from grader.problems.definition import definition
from grader.problems.fields import words
from grader.problems.library import Library, problem_id
from grader.problems.model import Problem, Words

TOPICS = ("fits", "strength", "rivets", "bolts", "keys", "bearings", "belts", "gears", "shafts", "lathe")
"""The bank's topics, in the order of the course."""


@dataclass(frozen=True)
class Entry:
    """A problem as a list shows it."""

    id: str
    topic: str
    title: Words
    kind: Literal["calculation", "theory"]
    level: int
    text: Words
    is_project: bool
    """It has stages."""


def load(name: str | Path, library: Library | None = None) -> Problem:
    """A problem by its id (``keys/check``) or its file. Raises `InputError` for a fault in it."""
    library = library or Library()
    path = name if isinstance(name, Path) else library.locate(name)
    if path.is_relative_to(BANK):
        return _from_bank(path)
    return build(problem_id(path), definition(path, library))


@lru_cache(maxsize=512)
def _from_bank(path: Path) -> Problem:
    return build(problem_id(path), definition(path, Library()))


def entries(
    library: Library | None = None,
    topic: str | None = None,
    level: int | None = None,
    kind: str | None = None,
    word: str | None = None,
) -> list[Entry]:
    """The problems that pass every given filter, in the order of the course."""
    library = library or Library()
    own_topics = bool(library.folders)
    if topic is not None and not own_topics and topic not in TOPICS:
        raise InputError(message("problems.unknown_topic", name=topic, remedy=suggest(topic, TOPICS)))
    found = [
        entry
        for name, path in library.paths.items()
        if own_topics or topic is None or name.startswith(f"{topic}/")
        for entry in [_entry(name, path, library)]
        if topic in (None, entry.topic) and level in (None, entry.level) and kind in (None, entry.kind)
        if not word
        or _folded(word) in _folded(" ".join([name, entry.title.en, entry.title.el, entry.text.en, entry.text.el]))
    ]
    return sorted(found, key=lambda e: ([*TOPICS, e.topic].index(e.topic), e.topic, e.kind, e.level, e.id))


def _entry(name: str, path: Path, library: Library) -> Entry:
    node = definition(path, library)
    fields = node.fields(node.mapping(), required=("title", "text"))
    topic = fields["topic"].text() if "topic" in fields else name.partition("/")[0]
    level = fields["level"].whole(1, 3) if "level" in fields else 2
    kind: Literal["calculation", "theory"] = "theory" if "question" in fields else "calculation"
    return Entry(name, topic, words(fields["title"]), kind, level, words(fields["text"]), "stages" in fields)


def _folded(text: str) -> str:
    return "".join(letter for letter in normalize("NFD", text.casefold()) if not combining(letter))

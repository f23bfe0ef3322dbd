"""Load one problem, or list many without loading them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

from grader.errors import InputError, Place, suggest
from grader.files.locations import BANK
from grader.files.yamlfile import Node, read_yaml
from grader.messages import LANGUAGES, Message, message
from grader.problems.definition import adjusted, definition
from grader.problems.doubts import doubt_warnings
from grader.problems.fields import level_of, retirement, topic_of, words
from grader.problems.inherited import build_fitting
from grader.problems.library import Library, problem_id
from grader.problems.model import OPEN_QUESTIONS, Problem, Words
from grader.problems.search import Query
from grader.problems.topics import topic_name, topics

_FIELD = re.compile(r"{{.*?}}|{%.*?%}", re.DOTALL)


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
    is_retired: bool = False
    is_open: bool = False
    """A question to explain or sketch, which a person marks."""


def load(name: str | Path, library: Library | None = None) -> Problem:
    """A problem by its id (``keys/check``) or its file. Raises `InputError` for a fault in it."""
    library = library or Library()
    path = name if isinstance(name, Path) else library.locate(name)
    if _is_in_bank(path):
        return _from_bank(path)
    return build_fitting(problem_id(path), definition(path, library))


@lru_cache(maxsize=512)
def turned(problem: Problem, find: str | None, knowing: str | None) -> Problem:
    """The problem turned round as a command's options or a page's address say; as it is, if they say nothing."""
    named = {"find": find, "knowing": knowing}
    changes = {key: Node(name, Place(f"--{key} {name}"), key) for key, name in named.items() if name}
    return build_fitting(problem.id, adjusted(problem.source, changes)) if changes else problem


@lru_cache(maxsize=512)
def _from_bank(path: Path) -> Problem:
    return build_fitting(problem_id(path), definition(path, Library()))


def entries(
    library: Library | None = None,
    topic: str | None = None,
    level: int | None = None,
    kind: str | None = None,
    word: str | None = None,
    faults: list[InputError] | None = None,
    *,
    with_retired: bool = False,
) -> list[Entry]:
    """The problems that pass every given filter, in the order of the course, or with the best fits of a `word` first.

    A faulty file is an error, unless there is a list of `faults` to note it in.
    """
    library = library or Library()

    def read(name: str, path: Path) -> Entry | None:
        try:
            return _bank_entry(path) if _is_in_bank(path) else _entry(name, path, library)
        except InputError as fault:
            if faults is None:
                raise
            faults.append(fault)
            return None

    own = [read(name, path) for name, path in library.paths.items() if not _is_in_bank(path)]
    order = [*topics(), *sorted({entry.topic for entry in own if entry} - topics().keys())]
    if topic is not None and topic not in order:
        raise InputError(message("problems.unknown_topic", name=topic, remedy=suggest(topic, order)))
    in_bank = [
        read(name, path)
        for name, path in library.paths.items()
        if _is_in_bank(path) and topic in (None, path.parent.name)
    ]
    found = [
        entry
        for entry in (*in_bank, *own)
        if entry and topic in (None, entry.topic) and level in (None, entry.level) and kind in (None, entry.kind)
        if with_retired or not entry.is_retired
    ]
    found.sort(key=lambda entry: (order.index(entry.topic), entry.kind, entry.level, entry.id))
    return _best_first(found, Query(word)) if word else found


def _best_first(listed: Iterable[Entry], query: Query) -> list[Entry]:
    """A fitting topic counts most, then the title, then the statement."""
    ranked = []
    for entry in listed:
        topic = " ".join((entry.topic, *(topic_name(entry.topic, language) for language in LANGUAGES)))
        title, text = (" ".join(each[language] for language in LANGUAGES) for each in (entry.title, entry.text))
        heading = f"{topic} {entry.id} {title}"
        fits = (
            query.fits(topic),
            query.is_in(entry.id),
            query.fits(heading),
            query.fits(heading, _FIELD.sub("", text)),
        )
        if any(fits) or query.is_in(f"{title} {text}"):
            ranked.append((fits, entry))
    return [entry for _, entry in sorted(ranked, key=lambda pair: pair[0], reverse=True)]


def own_warnings(names: Iterable[str], library: Library) -> list[Message]:
    """The doubts about those that are not the bank's. A file that does not load is reported when it is used."""
    found: list[Message] = []
    for name in names:
        if name in library.paths and not _is_in_bank(library.paths[name]):
            with suppress(InputError):
                found += doubt_warnings(load(name, library))
    return found


def is_problem_file(path: Path) -> bool:
    return not {"steps", "question", "extends"}.isdisjoint(read_yaml(path).mapping())


def retirement_notice(problem: Problem) -> Message:
    if problem.retired and problem.retired.successor:
        return message("problems.retired_for", name=problem.id, successor=problem.retired.successor)
    return message("problems.retired", name=problem.id)


@lru_cache(maxsize=4096)
def _is_in_bank(path: Path) -> bool:
    return path.is_relative_to(BANK)


@cache
def _bank_entry(path: Path) -> Entry | None:
    """The bank does not change while grader runs, and many pages list it."""
    return _entry(problem_id(path), path, Library())


def _entry(name: str, path: Path, library: Library) -> Entry | None:
    """None for a file that is no problem, such as an exam that lies in the same folder."""
    if not _is_in_bank(path) and not is_problem_file(path):
        return None
    node = definition(path, library)
    fields = node.fields(node.mapping(), required=("title", "text"))
    return Entry(
        id=name,
        topic=topic_of(fields, name),
        level=level_of(fields),
        title=words(fields["title"]),
        text=words(fields["text"]),
        kind="theory" if "question" in fields else "calculation",
        is_project="stages" in fields,
        is_retired=bool(retirement(fields)),
        is_open="question" in fields and fields["question"].value in OPEN_QUESTIONS,
    )

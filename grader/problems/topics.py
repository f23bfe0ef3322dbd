"""The bank's topics: one for each of its folders."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from grader.content.spelling import fold
from grader.errors import Place
from grader.files.locations import BANK
from grader.files.yamlfile import read_yaml
from grader.messages import LANGUAGES, Language
from grader.problems.fields import words
from grader.problems.model import Words
from grader.problems.search import Query

TOPIC_FILE = "topic.yaml"
FORMULAS = "formulas.yaml"
ABOUT_A_TOPIC = (TOPIC_FILE, FORMULAS)
"""The files in a topic's folder that are no problems."""
LAYOUTS = "tables"
"""The one folder that is no topic."""


@dataclass(frozen=True)
class Topic:
    id: str
    title: Words
    order: float


@cache
def topics() -> dict[str, Topic]:
    """By id, in the order of the course."""
    found = [_topic(folder) for folder in BANK.iterdir() if folder.name != LAYOUTS and any(folder.glob("*.yaml"))]
    return {topic.id: topic for topic in sorted(found, key=lambda topic: (topic.order, topic.id))}


def topic_name(topic: str, language: Language) -> str:
    """An instructor's own topic is called by its id."""
    return topics()[topic].title[language] if topic in topics() else topic


def topic_called(typed: str, own: Collection[str] = ()) -> str:
    """The id of the one topic that a search for this finds. An id, one of `own`, or anything unclear stays as it is."""
    if typed in topics() or typed in own:
        return typed
    titles = {topic.id: [fold(topic.title[language]) for language in LANGUAGES] for topic in topics().values()}
    query = Query(typed)
    found = [topic for topic, names in titles.items() if fold(typed) in names]
    found = found or [topic for topic, names in titles.items() if query.fits(" ".join(names))]
    return found[0] if len(found) == 1 else typed


def _topic(folder: Path) -> Topic:
    if not (folder / TOPIC_FILE).is_file():
        return Topic(folder.name, Words(folder.name, folder.name, Place(folder)), math.inf)
    fields = read_yaml(folder / TOPIC_FILE).fields(("title", "order"), required=("title", "order"))
    return Topic(folder.name, words(fields["title"]), fields["order"].number())

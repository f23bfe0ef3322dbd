"""The words that users read, in English and Greek.

Each YAML file here is the catalogue of one area: ``key: {en: ..., el: ...}``. A message is named
``area.key`` and takes ``str.format`` fields. An entry that speaks of flags, commands or the insides of
files also has ``page_en`` and ``page_el``, which the web pages and the report show instead.
"""

import os
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path, PurePath
from typing import Literal

Language = Literal["en", "el"]
LANGUAGES: tuple[Language, ...] = ("en", "el")


@cache
def catalogue(area: str) -> dict[str, dict[str, str]]:
    import yaml

    source = (Path(__file__).parent / f"{area}.yaml").read_text(encoding="utf-8")
    entries: dict[str, dict[str, str]] = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return entries


class Phrase(ABC):
    """Whatever can be put in words in either language."""

    @abstractmethod
    def text(self, language: Language) -> str: ...

    def page_text(self, language: Language) -> str:
        """The words for a reader who has no terminal."""
        return self.text(language)


def say(key: str, language: Language, /, **fields: object) -> str:
    """The message `key` in one language. A field may itself be a `Phrase`."""
    area, _, name = key.partition(".")
    words = {k: v.text(language) if isinstance(v, Phrase) else v for k, v in fields.items()}
    return catalogue(area)[name][language].format(**words)


def say_on_page(key: str, language: Language, /, **fields: object) -> str:
    """As `say`, in the entry's wording for pages if it has one, and with each path cut to its last name."""
    area, _, name = key.partition(".")
    entry = catalogue(area)[name]
    words = {k: v.page_text(language) if isinstance(v, Phrase) else v for k, v in fields.items()}
    names = {k: v.name for k, v in fields.items() if isinstance(v, PurePath)}
    return entry.get(f"page_{language}", entry[language]).format(**words | names)


@dataclass(frozen=True)
class Message(Phrase):
    """Something to say, before the reader's language is known."""

    key: str
    fields: Mapping[str, object] = field(default_factory=dict)

    def text(self, language: Language) -> str:
        return say(self.key, language, **self.fields)

    def page_text(self, language: Language) -> str:
        return say_on_page(self.key, language, **self.fields)

    def __str__(self) -> str:
        return self.text("en")


def message(key: str, /, **fields: object) -> Message:
    return Message(key, fields)


def verbatim(en: str, el: str | None = None) -> Message:
    """A message whose words come from elsewhere, such as a problem file."""
    return message("common.verbatim", en=en, el=en if el is None else el)


def wordings(*phrases: Phrase, separator: str = "\n") -> dict[str, str]:
    """The finished words, under the names that a catalogue entry has. They can be stored."""
    words: dict[str, str] = {language: separator.join(p.text(language) for p in phrases) for language in LANGUAGES}
    on_pages = {f"page_{language}": separator.join(p.page_text(language) for p in phrases) for language in LANGUAGES}
    return words if list(on_pages.values()) == list(words.values()) else words | on_pages


def from_wordings(words: Mapping[str, str]) -> Message:
    en, el = words["en"], words["el"]
    if "page_en" not in words:
        return verbatim(en, el)
    return message("common.verbatim_with_pages", en=en, el=el, page_en=words["page_en"], page_el=words["page_el"])


def joined(lines: Sequence[Phrase], separator: str = "\n") -> Message:
    """Several messages as one, each on its own line."""
    return from_wordings(wordings(*lines, separator=separator))


def listing(names: Sequence[str], most: int = 10, separator: str = ", ") -> str:
    """The first few names, and dots for any others."""
    return separator.join([*names[:most], "…"] if len(names) > most else names)


def clipped(text: str, most: int = 60) -> str:
    return text if len(text) <= most else text[:most] + "…"


def user_language() -> Language:
    """The language of the terminal: GRADER_LANGUAGE if set, else the system's."""
    for variable in ("GRADER_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(variable):
            return "el" if setting.lower().startswith("el") else "en"
    import locale

    return "el" if (locale.getlocale()[0] or "").lower().startswith(("el", "greek")) else "en"

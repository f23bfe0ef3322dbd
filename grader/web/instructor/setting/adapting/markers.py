"""A text as the form shows it: [d] stands for the student's own diameter, in place of a template's tag."""

import re
from collections.abc import Iterable

from grader.messages import Language, say
from grader.problems.model import Problem
from grader.web.instructor.setting.adapting.labels import short_name

_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_FIELD = re.compile(r"\{\{\s*(\w+)(?:\.(value|number|symbol|unit|formula))?\s*\}\}")
_KEYWORDS = ("if", "elif", "else", "endif")


class Markers:
    """Those of each given and step, and of any other tag in `texts`."""

    def __init__(self, problem: Problem, texts: Iterable[str], language: Language) -> None:
        self._problem, self._language = problem, language
        self._texts = "\n".join(texts)
        self._by_tag: dict[str, str] = {}
        for tag in (*("{{ " + name + " }}" for name in problem.quantities), *_TAG.findall(self._texts)):
            if _tidy(tag) not in self._by_tag:
                self._by_tag[_tidy(tag)] = self._unused(self._words(tag))

    def of(self, name: str) -> str:
        return self._by_tag["{{ " + name + " }}"]

    def shown(self, text: str) -> str:
        return _TAG.sub(lambda tag: self._by_tag[_tidy(tag[0])], text)

    def written(self, text: str) -> str:
        tags = {marker: tag for tag, marker in self._by_tag.items()}
        if not tags:
            return text

        def tag(found: re.Match[str]) -> str:
            # In mathematics a marker may follow a brace, and three braces would be read wrongly.
            return (" " if text[: found.start()].endswith("{") else "") + tags[found[0]]

        return re.sub("|".join(map(re.escape, tags)), tag, text)

    def _words(self, tag: str) -> str:
        if (field := _FIELD.fullmatch(tag)) and field[2]:
            return f"{self._word(field[1])}: {say(f'adapt.part_{field[2]}', self._language)}"
        inside = " ".join(tag[2:-2].split()).replace("==", "=")
        return re.sub(r"\w+", lambda word: self._word(word[0]), inside)

    def _word(self, word: str) -> str:
        if word in self._problem.quantities:
            return short_name(self._problem.quantities[word], self._language)
        return say(f"adapt.tag_{word}", self._language) if word in _KEYWORDS else word

    def _unused(self, words: str) -> str:
        """Two quantities may share a symbol, and the text may have square brackets of its own."""
        words = words.replace("[", "(").replace("]", ")")
        marker, number = f"[{words}]", 1
        while marker in self._by_tag.values() or marker in self._texts:
            number += 1
            marker = f"[{words} #{number}]"
        return marker


def _tidy(tag: str) -> str:
    field = _FIELD.fullmatch(tag)
    return "{{ " + ".".join(filter(None, field.groups())) + " }}" if field else tag

"""Givens and answers in the words of the statement, as their names in the file mean nothing to an instructor."""

import re

from grader.content.blocks import Rich
from grader.content.plain import plain_maths
from grader.messages import Language
from grader.problems.model import Given, OneOf, Problem, Quantity, Words
from grader.problems.text import symbol_of, texts_of

_LEADING_WORDS = 5
_FIELD = re.compile(r"\{\{-?\s*(\w+)[^}]*\}\}")
_CONDITION = re.compile(r"\{%.*?%\}", re.DOTALL)


def short_name(item: Quantity, language: Language) -> str:
    """Its symbol, or else a value that it may have."""
    if not item.symbol and item.options:
        return " ".join(next(iter(item.options.values())).words[language].split()[:2]) + "…"
    source = item.source if isinstance(item, Given) else None
    if not item.symbol and item.type == "text" and isinstance(source, OneOf) and not source.values.names:
        return f"{source.values.value({})[0]}…"
    return plain_maths(symbol_of(item, language))


def in_words(words: Words, problem: Problem, language: Language) -> str:
    """A prompt or a caption with symbols in place of its values."""
    return _with_symbols(words[language], problem, language)


def given_label(given: Given, problem: Problem, language: Language) -> Rich:
    """The words that lead up to it in the statement, and its symbol."""
    name = symbol_of(given, language) if given.symbol else short_name(given, language)
    if own := given.caption or given.prompt:
        return in_words(own, problem, language), " ", name
    for words, on_sheet in texts_of(problem):
        text = words[language]
        for found in _FIELD.finditer(text) if on_sheet else ():
            if found[1] == given.name:
                sentence = re.split(r"(?<=[.:;])\s|\n", _with_symbols(text[: found.start()], problem, language))[-1]
                leading = sentence.split()
                dots = ["…"] if len(leading) > _LEADING_WORDS else []
                return " ".join([*dots, *leading[-_LEADING_WORDS:], ""]), name
    return (name,)


def _with_symbols(text: str, problem: Problem, language: Language) -> str:
    def symbol(found: re.Match[str]) -> str:
        return short_name(problem.quantities[found[1]], language) if found[1] in problem.quantities else "…"

    return re.sub(r"[$]|\*\*", "", _FIELD.sub(symbol, _CONDITION.sub(" ", text)))

"""Numbers as an instructor types them, with either decimal mark."""

import re

from grader.content.numbers import with_decimal_mark
from grader.errors import InputError
from grader.files.yamlfile import NUMBER
from grader.messages import Language, Message, clipped, message

_TIMES_TEN = re.compile(r"(\S+?)\s*[·×⋅∙*x\u0387]\s*10(?:\^\(?([-−–]?\d+)\)?|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_GROUPED = re.compile(r"[-+−–]?[1-9]\d{0,2}([.,])(\d{3})")


def with_point(typed: str) -> str:
    """As a file holds it. A comma would split the number inside YAML's braces."""
    return typed.replace(",", ".").replace("−", "-").replace("–", "-")


def number_for_file(typed: str, language: Language) -> str:
    """Whatever could be read in two ways is refused."""
    text = typed.strip()
    if found := _TIMES_TEN.fullmatch(text):
        text = f"{found[1]}e{found[2] or found[3].translate(_LOWERED)}"
    if not NUMBER.fullmatch(with_point(text)):
        raise InputError(message("authoring.not_a_number", text=clipped(typed.strip())))
    if doubt := thousands_doubt(text, language):
        raise InputError(doubt)
    return with_point(text)


def thousands_doubt(text: str, language: Language) -> Message | None:
    if not _may_be_thousands(text, language):
        return None
    return message("authoring.thousands", text=text, whole=re.sub("[.,]", "", text), decimal=f"{text}0")


def is_one_number(typed: str) -> bool:
    """Whether it is meant as a number and not as a formula, however badly it is written."""
    found = _TIMES_TEN.fullmatch(typed)
    return re.fullmatch(r"[-+−–]?[\d.,]+(?:[eE][+-]?\d+)?", found[1] if found else typed) is not None


def number_for_form(text: str, language: Language) -> str:
    shown = with_decimal_mark(text, language)
    return f"{shown}0" if _may_be_thousands(shown, language) else shown


def _may_be_thousands(typed: str, language: Language) -> bool:
    """Such as 1.500 in Greek, 1,500 in English, and 20,000 in both."""
    found = _GROUPED.fullmatch(typed)
    return bool(found and (found[2] == "000" or found[1] == ("." if language == "el" else ",")))


def listed_values(typed: str) -> list[str]:
    """A semicolon, a bar or a space parts two values; a comma does so only with a space after it.

    It gives none for 1 450; 2 900 or 1 000 2 000, where a space parts the thousands.
    """
    if re.search(r",\s|[;\u037e|]", typed) and re.search(r"\d\s\d{3}(?!\d)", typed):
        return []
    values = [value for value in re.split(r",\s|[;\u037e|\s]", f"{typed} ") if value]
    return [] if any(re.fullmatch(r"0\d+", value) for value in values) else values

"""Valid YAML that does not say what its author meant: it is refused, where it would be misread in silence."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from grader.errors import InputError, Place
from grader.messages import message

_ENDS_IN_WHOLE_NUMBER = re.compile(r"(?<![\w.])\d+$")
_NUMBERED = re.compile(r" +#\d+")
# The commands whose first letter YAML takes for an escape between double quotes.
_EATEN_COMMAND = re.compile(
    r"(?<!\\)\\(alpha|approx|beta|ell|epsilon|eta|exp|frac|neq?|nu|rho|right|tan|tau|text|tfrac|theta|times|to"
    r"|varphi|varepsilon|Lambda|Nu|Phi|Pi|Psi)(?![a-z])"
)


def without_traps(events: Iterator[Any], text: str, file: str) -> Iterator[Any]:
    """The parser's events, up to the first trap."""
    run: list[Any] = []
    key = ""
    for event in events:
        if isinstance(event, yaml.ScalarEvent):
            _check_value(event, text, file)
            run.append(event)
        else:
            _check_commas(run, text, file, key if isinstance(event, yaml.SequenceEndEvent) else None)
            key, run = run[-1].value if run else "", []
        yield event


def _trap(name: str, event: Any, file: str, found: str) -> InputError:
    return InputError(message(f"yaml.{name}", found=found[:80]), Place(file, event.start_mark.line + 1))


def _check_value(event: Any, text: str, file: str) -> None:
    start, end = event.start_mark.index, event.end_mark.index
    if event.tag and event.tag.startswith("!"):
        raise _trap("tagged", event, file, text[start:end])
    if event.style == '"' and (command := _EATEN_COMMAND.search(text, start, end)):
        raise _trap("backslash", event, file, command[0])
    if not event.style and (cut := _NUMBERED.match(text, end)) and any(map(str.isalpha, event.value)):
        raise _trap("hash", event, file, event.value[-50:] + cut[0])


def _check_commas(run: list[Any], text: str, file: str, list_name: str | None) -> None:
    """Between brackets or braces a decimal comma makes two values of one. `run` holds neighbouring values."""
    cut, spaced = [], False
    for left, right in pairwise(run):
        if text[left.end_mark.index : right.start_mark.index] != "," or left.style or right.style:
            spaced = True
        elif _ENDS_IN_WHOLE_NUMBER.search(left.value[-40:]) and right.value[:1].isdecimal():
            cut.append((left, right))
    if not cut:
        return
    if list_name is None:
        # In {1: a,2: b} the number after the comma is a field's name.
        cut = [(left, right) for left, right in cut if not text.startswith(":", right.end_mark.index)]
    elif not spaced and _is_plain_list([event.value for event in run], list_name):
        return
    if cut:
        left, right = cut[0]
        raise _trap("decimal_comma", left, file, f"{left.value},{right.value}")


def _is_plain_list(values: list[str], name: str) -> bool:
    """[10,12,14] and a range's [10,90] are plain enough; [2,5; 3,5] and a choice of [2,5] or [1,5,2,5] are not."""
    if any(re.search(r"[\s;]", value) for value in values):
        return False
    all_differ = len(set(values)) == len(values)
    return name != "one_of" or (all_differ and len(values) > 2)

"""Terms and extensions as an instructor types them, at the terminal, on the page or in a table."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any
from urllib.parse import urlsplit

from grader.content.spelling import fold
from grader.errors import FaultyFields, InputError
from grader.messages import Message, clipped, message
from grader.submissions.online import times
from grader.submissions.online.durations import read_minutes
from grader.submissions.online.setup import HomeworkSetup
from grader.submissions.online.terms import Counts, Extension, Showing, ShowingRule, Terms, days_later

MOST_ATTEMPTS = 20
SHOWING_RULES: tuple[ShowingRule, ...] = ("never", "now", "hand-in", "closed")
TIMED_TERMS = ("opens", "deadline", "marks", "solutions")
_COUNTING_RULES: tuple[Counts, ...] = ("best", "last")
_MOST_DAYS = 365
_MOST_MINUTES = 30 * 24 * 60
_NOTHING = ("", "-", "–", "none", "no", "never", "καμια", "κανενα", "οχι", "ποτε")
_DAYS = re.compile(r"\+? ?(\d{1,3}) ?(?:d|days?|η?μερα|η?μερεσ)")


def with_terms(setup: HomeworkSetup, typed: Mapping[str, str], now: datetime) -> HomeworkSetup:
    """`typed` names fields of `Terms`, and `address`. The others keep their values."""
    faults: dict[str, Message] = {}
    values = _read(typed, {"zone": times.zone_named}, faults)
    zone = values.get("zone", setup.terms.zone)
    readers: dict[str, Callable[[str], object]] = {
        "opens": lambda text: _time(text, zone, now, is_start=True),
        "deadline": lambda text: _time(text, zone, now),
        "time_limit": lambda text: _minutes(text) or None,
        "late_penalty": _per_cent,
        "late_days": lambda text: None if is_nothing(text) else _whole(text, 0, _MOST_DAYS),
        "attempts": lambda text: _whole(text, 1, MOST_ATTEMPTS),
        "new_numbers": lambda text: not is_nothing(text),
        "counts": _counts,
        "marks": lambda text: _showing(text, zone),
        "solutions": lambda text: _showing(text, zone),
        "address": _address,
    }
    values |= _read(typed, readers, faults)
    address = values.pop("address", setup.address)
    terms = replace(setup.terms, **values)
    if terms.opens and terms.deadline and terms.opens >= terms.deadline and not {"opens", "deadline"} & set(faults):
        moments = {"opens": times.ZonedTime(terms.opens, zone), "deadline": times.ZonedTime(terms.deadline, zone)}
        faults["deadline" if "deadline" in typed else "opens"] = message("online.opens_late", **moments)
    if faults:
        raise FaultyFields("online", faults)
    return replace(setup, terms=terms, address=address)


def as_typed(setup: HomeworkSetup) -> dict[str, str]:
    """What `with_terms` reads back as the same."""
    terms = setup.terms
    return {
        "zone": terms.zone,
        "opens": _typed_time(terms.opens, terms),
        "deadline": _typed_time(terms.deadline, terms),
        "time_limit": str(terms.time_limit or ""),
        "late_penalty": f"{terms.late_penalty:g}" if terms.late_penalty else "",
        "late_days": "" if terms.late_days is None else str(terms.late_days),
        "attempts": str(terms.attempts),
        "new_numbers": "yes" if terms.new_numbers else "no",
        "counts": terms.counts,
        "marks": _typed_time(terms.marks.time, terms) or terms.marks.rule,
        "solutions": _typed_time(terms.solutions.time, terms) or terms.solutions.rule,
        "address": setup.address,
    }


def extended(extension: Extension, typed: Mapping[str, str], terms: Terms, now: datetime) -> Extension:
    """`typed` may name `own_deadline`, `extra_minutes` and `extra_attempts`."""
    faults: dict[str, Message] = {}
    readers: dict[str, Callable[[str], object]] = {
        "own_deadline": lambda text: _own_deadline(text, terms, now),
        "extra_minutes": _minutes,
        "extra_attempts": lambda text: 0 if is_nothing(text) else _whole(text, 0, MOST_ATTEMPTS),
    }
    values = _read(typed, readers, faults)
    if faults:
        raise FaultyFields("online", faults)
    return Extension(
        values.get("own_deadline", extension.deadline),
        values.get("extra_minutes", extension.minutes),
        values.get("extra_attempts", extension.attempts),
    )


def extension_as_typed(extension: Extension, terms: Terms) -> dict[str, str]:
    return {
        "own_deadline": _typed_time(extension.deadline, terms),
        "extra_minutes": str(extension.minutes or ""),
        "extra_attempts": str(extension.attempts or ""),
    }


def is_nothing(text: str) -> bool:
    """Whether the text takes a value away."""
    return fold(text).strip() in _NOTHING


def _read(
    typed: Mapping[str, str], readers: Mapping[str, Callable[[str], object]], faults: dict[str, Message]
) -> dict[str, Any]:
    values = {}
    for name, reader in readers.items():
        try:
            if name in typed:
                values[name] = reader(typed[name].strip())
        except InputError as fault:
            faults[name] = fault.cause
    return values


def _typed_time(moment: datetime | None, terms: Terms) -> str:
    return times.typed_time(moment, terms.zone) if moment else ""


def _time(text: str, zone: str, now: datetime, *, is_start: bool = False) -> datetime | None:
    if is_nothing(text):
        return None
    return now if fold(text) in ("now", "τωρα") else times.parse_time(text, zone, is_start=is_start)


def _own_deadline(text: str, terms: Terms, now: datetime) -> datetime | None:
    if not (days := _DAYS.fullmatch(fold(text))):
        return _time(text, terms.zone, now)
    if terms.deadline is None:
        raise InputError(message("online.days_from_nothing"))
    return days_later(terms.deadline, int(days[1]), terms.zone)


def _minutes(text: str) -> int:
    minutes = 0 if is_nothing(text) else read_minutes(text.lstrip("+ "))
    if minutes is None or minutes > _MOST_MINUTES:
        raise InputError(message("online.bad_minutes", text=clipped(text), days=_MOST_MINUTES // (24 * 60)))
    return minutes


def _whole(text: str, least: int, most: int) -> int:
    found = re.fullmatch(r"\+? ?([0-9]{1,4})(?:[.,]0{1,2})?", text)
    if not found or not least <= int(found[1]) <= most:
        raise InputError(message("online.bad_count", text=clipped(text), least=least, most=most))
    return int(found[1])


def _per_cent(text: str) -> float:
    if is_nothing(text):
        return 0
    found = re.fullmatch(r"([0-9]{1,3}(?:[.,][0-9]{1,2})?) ?(%?)", text)
    value = float(found[1].replace(",", ".")) if found else -1
    # 0.1 may mean a tenth of the points.
    if not found or value > 100 or (0 < value < 1 and not found[2]):
        raise InputError(message("online.bad_penalty", text=clipped(text)))
    return value


def _counts(text: str) -> Counts:
    for rule in _COUNTING_RULES:
        if text == rule:
            return rule
    raise InputError(message("common.one_of", names=", ".join(_COUNTING_RULES)))


def _showing(text: str, zone: str) -> Showing:
    for rule in SHOWING_RULES:
        if text.casefold().replace("_", "-") == rule:
            return Showing(rule)
    if text and not any(letter.isdigit() for letter in text):
        if is_nothing(text):
            return Showing()
        raise InputError(message("online.bad_showing", text=clipped(text), names=", ".join(SHOWING_RULES)))
    # The end of the day, as for a deadline: the same date for both must not release anything early.
    return Showing("time", times.parse_time(text, zone))


def _address(text: str) -> str:
    if is_nothing(text):
        return ""
    bad = InputError(message("online.bad_address", text=clipped(text)))
    try:
        parts = urlsplit(text)
        is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        raise bad from None
    if not is_sound or parts.path.strip("/") or re.search(r"[\s@?#\\<>\"]", text):
        raise bad
    return f"{parts.scheme}://{parts.netloc}"

"""Lengths of time as people write them: a time limit, or a roster's extra time."""

import math
import re

from grader.content.spelling import fold

# A spreadsheet may write 45 as 4.5E+01.
_NUMBER = r"(\d(?:[.,]\d{1,15})?e\+?0?[0-5]|\d{1,6}(?:[.,]\d{1,4})?)"
_HOURS = r"(?:h|hrs?|hours?|ω|ωρ|ωρα|ωρεσ)\.?"
_MINUTES = r"(?:m|mins?|minutes?|λ|λεπ|λεπτα|λεπτο|′)\.?"
_LENGTH = re.compile(rf"(?:{_NUMBER} ?{_HOURS},? ?(?:and |και )?)?(?:{_NUMBER} ?(?:{_MINUTES})?)?")
_CLOCK = re.compile(rf"(\d{{1,3}}):([0-5]\d)(?::00)? ?(?:{_HOURS})?")
_DOUBTFUL_MINUTES = re.compile(r"[1-9]\d{0,2}[.,]\d{3}|\d[.,]0*[1-9]\d*")
"""1.200 may be more than a thousand, and 1.30 or 1,5 are more likely hours."""
_SHARE = re.compile(rf"{_NUMBER} ?%")


def read_minutes(text: str) -> int | None:
    """From `90`, `90 λεπτά`, `1,5 hours`, `1h 30` or `1:30`. None for anything else."""
    plain = " ".join(fold(text).split())
    found = _CLOCK.fullmatch(plain) or _LENGTH.fullmatch(plain)
    if not plain or not found or _DOUBTFUL_MINUTES.fullmatch(found[2] or ""):
        return None
    return _whole(60 * _number(found[1]) + _number(found[2]))


def extra_minutes(duration: str, time_limit: int, printed: str = "") -> int | None:
    """What a student's own duration adds to a time limit; None if it cannot be read.

    `+ 30 minutes` and `+ 25 %` say so themselves. `3 hours` adds what it has beyond the exam's `printed` duration, or
    else beyond the limit.
    """
    text = duration.strip()
    is_added, text = text.startswith("+"), text.lstrip("+ ")
    if share := _SHARE.fullmatch(text):
        per_cent = _number(share[1])
        return _whole(time_limit * (per_cent if is_added or per_cent < 100 else per_cent - 100) / 100)
    minutes = read_minutes(text) if text else 0
    if minutes is None or is_added:
        return minutes
    return max(minutes - (read_minutes(printed) or time_limit), 0)


def _number(text: str | None) -> float:
    return float(text.replace(",", ".")) if text else 0


def _whole(minutes: float) -> int:
    return math.ceil(round(minutes, 6))

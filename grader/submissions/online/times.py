"""Times as people type them, and as they are shown with their zone."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from grader.content.spelling import fold
from grader.errors import InputError, suggest
from grader.messages import Language, Phrase, clipped, message, say
from grader.submissions.readers.dates import MONTHS, hour_of_day

_YEARS = range(1970, 3000)
_TIME = re.compile(
    r"""(?:(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)
         | (?P<day_first>\d\d?)[-/.](?P<month_second>\d\d?)[-/.](?P<year_last>\d{4}|\d\d))
        (?:(?:t|,?\ (?:at\ |στισ\ |ωρα\ )?)
           (?P<hour>\d\d?)(?:[:.](?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?|(?=\ ?[apπμ]))
           \ ?(?:(?P<half>[apπμ])\.?[mμ]\.?)?
           \ ?(?P<offset>z|utc|gmt|(?:utc|gmt)?[-+]\d\d?(?::?[0-5]\d)?)?)?""",
    re.VERBOSE,
)
_COMPACT = re.compile(r"^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)?(?!\d)")
_NAMED_ZONE = re.compile(r"(?P<time>.*?)[ (\[]+(?P<zone>[A-Za-z]{2,}(?:/[A-Za-z_-]{3,})+)(?:, UTC[-+][\d:]+)?[)\]]?")
_WEEKDAY, _MONTH = r"(?:[^\W\d]+\.?,? )?", r"(?P<month>[^\W\d]{3,})\.?"
_DAY, _YEAR = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<year>\d{4}|\d\d)(?![\d:.])"
_DAY_THEN_MONTH = re.compile(rf"{_WEEKDAY}{_DAY}[- /]{_MONTH},?[- /]{_YEAR}")
_MONTH_THEN_DAY = re.compile(rf"{_WEEKDAY}{_MONTH} {_DAY},? {_YEAR}")


def now() -> datetime:
    """The only reading of the clock. In whole seconds, so that 20:00:00.4 is not after 20:00."""
    return datetime.now(UTC).replace(microsecond=0)


def local_zone() -> str:
    """This computer's zone, or UTC if it has no name."""
    import warnings

    from tzlocal import get_localzone_name

    with suppress(LookupError, ValueError, OSError, InputError), warnings.catch_warnings(action="ignore"):
        return zone_named(get_localzone_name() or "UTC")
    return "UTC"


@cache
def zone_names() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def zone_named(text: str) -> str:
    """The IANA name, from itself or from its city."""
    names, wanted = zone_names(), text.strip().replace(" ", "_").casefold()
    found = [name for name in names if name.casefold() == wanted]
    found = found or [name for name in names if name.casefold().endswith(f"/{wanted}")]
    if not found:
        raise InputError(message("online.no_zone", text=clipped(text), remedy=suggest(text, names)))
    return found[0]


def parse_time(text: str, zone: str, *, is_start: bool = False) -> datetime:
    """In UTC. The day comes before the month. A date alone is the end of that day, or with `is_start` its start."""
    bad = InputError(message("online.bad_time", text=clipped(text)))
    bare = " ".join(text.replace("−", "-").split())
    if named := _NAMED_ZONE.fullmatch(bare):
        bare, zone = named["time"], zone_named(named["zone"])
    found = _TIME.fullmatch(_with_month_as_number(_with_separators(fold(bare))))
    if not found:
        raise bad
    try:
        wall = _wall_clock(found, is_start)
        offset = _offset(found["offset"]) if found["offset"] else None
    except ValueError:
        raise bad from None
    is_american = zone.startswith(("America/", "US/", "Canada/")) or found["half"] in ("a", "p")
    day, month = int(found["day_first"] or 0), int(found["month_second"] or 0)
    if is_american and day <= 12 and day != month:
        raise InputError(message("online.which_month", text=text))
    if offset:
        return wall.replace(tzinfo=offset).astimezone(UTC)
    first, second = (wall.replace(tzinfo=ZoneInfo(zone), fold=which) for which in (0, 1))
    readings = first.astimezone(UTC), second.astimezone(UTC)
    if readings[0] == readings[1] or not found["hour"]:
        return readings[0] if is_start else max(readings)
    if readings[0] > readings[1]:
        raise InputError(message("online.skipped_time", text=text, zone=zone))
    choices = {"first": first.isoformat(" ", "minutes"), "second": second.isoformat(" ", "minutes")}
    raise InputError(message("online.repeated_time", text=text, zone=zone, **choices))


def _with_separators(text: str) -> str:
    """A calendar's `20270115t200000z` becomes `2027-01-15 20:00:00z`."""
    return _COMPACT.sub(lambda found: "{}-{}-{} {}:{}:{}".format(*found.groups("00")), text)


def _with_month_as_number(text: str) -> str:
    """`Monday 18 January 2027` and `Jan 18, 2027` become `2027-1-18`."""
    if not (found := _DAY_THEN_MONTH.match(text) or _MONTH_THEN_DAY.match(text)):
        return text
    month = next((number for start, number in MONTHS.items() if found["month"].startswith(start)), 0)
    year = found["year"] if len(found["year"]) == 4 else f"20{found['year']}"
    return f"{year}-{month}-{found['day']}{text[found.end() :]}"


def _wall_clock(found: re.Match[str], is_start: bool) -> datetime:
    year = int(found["year"] or found["year_last"])
    month, day = int(found["month"] or found["month_second"]), int(found["day"] or found["day_first"])
    on = date(year + 2000 if year < 100 else year, month, day)
    if on.year not in _YEARS:
        raise ValueError(year)
    if not found["hour"]:
        return datetime.combine(on, time() if is_start else time(23, 59, 59))
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    if found["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(hour)
        hour = hour_of_day(hour, found["half"])
    if (hour, minute, second) == (24, 0, 0):
        return datetime.combine(on + timedelta(days=1), time())
    return datetime.combine(on, time(hour, minute, second))


def _offset(text: str) -> timezone:
    found = re.search(r"([-+])(\d\d?):?(\d\d)?$", text)
    if not found:
        return UTC
    size = timedelta(hours=int(found[2]), minutes=int(found[3] or 0))
    return timezone(-size if found[1] == "-" else size)


def typed_time(moment: datetime, zone: str) -> str:
    """For a field: `parse_time` reads it back as the same moment."""
    wall = moment.astimezone(ZoneInfo(zone))
    is_repeated = wall.replace(fold=0).utcoffset() != wall.replace(fold=1).utcoffset()
    return (wall if is_repeated else wall.replace(tzinfo=None)).isoformat(" ", "seconds" if wall.second else "minutes")


def show_time(moment: datetime, zone: str, language: Language, *, with_zone: bool = True) -> str:
    """As `Friday 15 January 2027, 20:00 (Europe/Athens, UTC+2)`, whatever this computer's zone."""
    wall = moment.astimezone(ZoneInfo(zone))
    weekday = say("online.weekdays", language).split()[wall.weekday()]
    month = say("online.months", language).split()[wall.month - 1]
    text = f"{weekday} {wall.day} {month} {wall.year}, {wall:%H:%M}"
    if not with_zone:
        return text
    offset = f"{wall:%z}"
    name = f"UTC{offset[0]}{int(offset[1:3])}" + (f":{offset[3:5]}" if offset[3:5] != "00" else "")
    return f"{text} (UTC)" if zone in ("UTC", "Etc/UTC") else f"{text} ({zone}, {name})"


@dataclass(frozen=True)
class ZonedTime(Phrase):
    """A time as the field of a message."""

    moment: datetime
    zone: str
    with_zone: bool = True

    def text(self, language: Language) -> str:
        return show_time(self.moment, self.zone, language, with_zone=self.with_zone)

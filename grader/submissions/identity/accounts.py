"""Who handed a file in, from the names that Moodle, Canvas and Open eClass give to the files of a download."""

import re

from grader.content.spelling import fold
from grader.submissions.model import Account

_MOODLE = re.compile(r"(?:^|/)([^/]*?)_(?:(\d+)_)?assignsubmission_[a-z0-9]+(?:_?/|_)(.*)")
_MOODLE_ANONYMOUS = re.compile(r"Participant|Συμμετέχ\w+")
_CANVAS = re.compile(
    r"(?:^|/)(?:(?P<name>[^\W\dA-Z_][^\WA-Z]{2,80}?)_(?:LATE_|late_)?(?P<user>\d+)|(?:LATE_)?anon_[A-Za-z0-9]+)"
    r"_(?:(?:text|link)\.html$|(?P<attachment>\d\d+)_(?P<own>.+))"
)
_DATE = re.compile(r"20\d\d_[01]\d|[0-3]?\d_[01]\d|\d+_20\d\d(?:[01]\d[0-3]\d)")
_ECLASS = re.compile(r"(?:^|/)(?:[A-Z0-9][A-Z0-9._-]*_work_\d+[^/]*/(?:work_\d+/)?|work_\d+/)(.+)")
_ECLASS_STEM = re.compile(r"(?P<name>.*?)(?: (?P<number>[^\s(]*\d[^\s(]*))? ?\((?P<login>[^()]+)\)")
# Older releases write no username, and join the student number to the name.
_OLD_ECLASS_STEM = re.compile(r"(?P<name>.*?)(?: ?(?P<number>(?:(?<= )[^\W\d]{1,3})?\d[^\s(]*))?(?P<login>)")
_GROUP = re.compile(r"(?:group|team|omada|ομαδα)(?:\d+|\w)?\b")


def find_account(path: str) -> tuple[Account | None, str]:
    """The account in a path, and the part of the path that the student chose."""
    if "_" not in path:
        return None, path
    if "_assignsubmission_" in path and (found := _MOODLE.search(path)):
        name = "" if _MOODLE_ANONYMOUS.fullmatch(found[1]) else found[1]
        return Account("moodle", name, found[2] or ""), found[3]
    if own := _eclass_part(path):
        first, _, rest = own.partition("/")
        plain = re.sub(r"\.\w+$", "", first)
        stem = _ECLASS_STEM.fullmatch(plain) or _OLD_ECLASS_STEM.fullmatch(plain)
        if stem and (stem["login"] or " " in stem["name"]):
            account = Account("eclass", stem["name"].strip(), login=stem["login"], student_number=stem["number"] or "")
            # eClass numbers a student's files, and those numbers are nobody's ids.
            return account, "" if re.fullmatch(r"\d+\.\w+", rest) else rest
    if (found := _CANVAS.search(path)) and not _DATE.fullmatch(f"{found['user']}_{found['attachment']}"):
        account = Account("canvas", found["name"] or "", found["user"] or "", attachment=found["attachment"] or "")
        return account, found["own"] or ""
    return None, path


def looks_like_group(account: Account) -> bool:
    """A download does not say whether a name is a person's or a group's, so this only chooses what to advise."""
    return account.lms in ("moodle", "canvas", "eclass") and bool(_GROUP.search(fold(account.name)))


def is_lms_listing(path: str) -> bool:
    """eClass adds a page that lists the submissions."""
    return path.endswith("/index.html") and _eclass_part(path) == "index.html"


def _eclass_part(path: str) -> str:
    found = _ECLASS.search(path) if "work_" in path else None
    return found[1] if found else ""

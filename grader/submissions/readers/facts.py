"""What a line says of its file: `student: 0012`, `Name: Sample One, ΑΜ: 12`, `Sample One (ΑΜ 12)`."""

import re

from grader.exams.columns import ColumnRole, role_of
from grader.submissions.readers.draft import SEVERAL

_FACT = re.compile(r"([^\d:=\t,;]{1,40}?)\s*(?:[:=\t,;]\s*(.*)|\s(\S*\d\S*))")
_NEXT_FACT = re.compile(r"[,;\s]+(?=[^:]{1,20}:|\D{2,20} \d+$)")
_SIGNED = re.compile(r"[^\d=]{3,80}?[\s,(]+([^\W\d][^\d\s,(]*(?: [^\d\s]+)??)[\s:]+(\w*\d+)\)?")
# `ID 7001, 2nd year`
_NUMBER_FIRST = re.compile(r"([^\d:=\t,;]{1,40}?):? (\d{4,}), (?:\d(?:st|nd|rd|th|[οo]) )?[^\W\d]+(?: [^\W\d]+)*$")
_LONGEST = 300


def facts_in(line: str) -> list[tuple[ColumnRole, str]]:
    line = line[:_LONGEST]
    for gap in _NEXT_FACT.finditer(line):
        first, rest = _fact(line[: gap.start()]), line[gap.end() :]
        if first and first[1] and _fact(rest):
            return [first, *facts_in(rest)]
    if (found := _NUMBER_FIRST.match(line)) and role_of(found[1]) in ("number", "id") and "=" not in line:
        return [("number", found[2])]
    if fact := _fact(line):
        return [fact]
    signed = _SIGNED.fullmatch(line)
    return [("number", signed[2])] if signed and role_of(signed[1]) == "number" else []


def _fact(text: str) -> tuple[ColumnRole, str] | None:
    if (found := _FACT.fullmatch(text)) and (role := role_of(found[1])):
        return role, SEVERAL.join((found[2] or found[3] or "").strip(",;\t ").split("\t"))
    return None

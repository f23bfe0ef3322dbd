"""What a roster says beyond who a person is: staff, students who left, lines that are no people, and extra time."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from grader.content.spelling import words
from grader.files.spreadsheets import Row


def _pattern(text: str) -> re.Pattern[str]:
    """For `_plain` text: in small letters, with no accents and no final sigma."""
    return re.compile(text.replace("ς", "σ"))


_ROLE_HEADER = _pattern(r"(user |course |enroll?ment )?(roles?|type)( name)?|ρολο[ςι]( χρηστη)?|ιδιοτητα|δικαιωματα")
_STATUS_HEADER = _pattern(
    r"(student |enroll?ment |registration )?(status|state)|enroll?ment"
    r"|κατασταση( φοιτητη| εγγραφης| φοιτησης| δηλωσης)?"
)
_ACTIVE_HEADER = _pattern(r"(is )?(active|enrolled)|ενεργ(ος|η|ος η)")
_LEFT_HEADER = _pattern(r"dropped|withdrawn|suspended|διαγραφη|σε αναστολη")
_DURATION_HEADER = _pattern(r"(exam )?duration|time allowed|διαρκεια( εξετασης)?|χρονος εξετασης")
_EXTRA_HEADER = _pattern(r"(extra|additional) (time|minutes)|(επιπλεον|προσθετος|εξτρα) χρονος|παραταση( χρονου)?")
# In the report of a quiz or a meeting, a duration is the time that somebody took.
_REPORT_HEADER = _pattern(r"started( on)?|completed|(first )?join( time)?|ξεκινησε( στις)?|εναρξη|ολοκληρωθηκε")

_STUDENT = _pattern(r"\b(student|learner|φοιτητ|σπουδαστ|μαθητ|εκπαιδευομεν)")
_STAFF = _pattern(
    r"teacher|instructor|professor|lecturer|\btutor|assistant|\bta\b|taenrollment|grader|admin|manager|designer|observer"
    r"|\bstaff|faculty|guest|creator|διδασκ|καθηγητ|εκπαιδευτ|βοηθ|διαχειριστ|επισκεπτ|δασκαλ"
)
_LEFT = _pattern(
    r"\b(drop|withdr[ae]w|suspended|inactive|un ?enroll?ed|not (enroll?ed|active|current|registered)|de ?registered"
    r"|cancell?ed|deleted|removed|διαγρα[φμ]|διεγρα|διαγεγρ|αναστολ|ανεσταλ|ανενεργ|μη ενεργ|αποχωρ|ακυρ|διακοπ"
    r"|απεγγρ|μη εγγεγρ)"
)
_STAFF_NAME = _pattern(r"\b(teacher|instructor|admin|administrator|διδασκων|διδασκουσα|καθηγητης|διαχειριστης)\b")
_CLOSING = _pattern(
    r"(the |course |ο |η |οι |ο η )*(signature|signed|date|printed|instructor|teacher|lecturer|examiner|professor|page"
    r"|υπογραφ\w+|ημερομηνια|ημ νια|διδασκ\w+|καθηγητ\w+|καθηγητρια|εξεταστ\w+|εισηγητ\w+|επιτηρητ\w+|υπευθυν\w+"
    r"|γραμματ\w+|προεδρος|σελιδα|σφραγιδα)\b.*"
)
_DATED = re.compile(
    r"(\D*\s)?(\d\d?([/.-])\d\d?\3(19|20)\d\d|(19|20)\d\d-\d\d-\d\d|\d\d? [^\W\d]{3,} 20\d\d)([ T][\d:]+)?"
)
_NO = _pattern(r"|no|n|false|0|none|n a|οχι")
_YES = _pattern(r"yes|y|true|1|x|ναι")


def _plain(text: str) -> str:
    return " ".join(words(text))


@dataclass(frozen=True)
class Enrolment:
    """Reads the columns of a roster that have these headers."""

    roles: Sequence[int]
    statuses: Sequence[int]
    active: Sequence[int]
    left: Sequence[int]
    durations: Sequence[int]
    extras: Sequence[int]
    header: Row

    @classmethod
    def under(cls, header: Row) -> "Enrolment":
        titles = [_plain(re.sub(r"[(\[].*", "", cell)) for cell in header.cells]

        def columns(pattern: re.Pattern[str]) -> list[int]:
            return [column for column, title in enumerate(titles) if pattern.fullmatch(title)]

        return cls(
            columns(_ROLE_HEADER),
            columns(_STATUS_HEADER),
            columns(_ACTIVE_HEADER),
            columns(_LEFT_HEADER),
            [] if columns(_REPORT_HEADER) else columns(_DURATION_HEADER),
            columns(_EXTRA_HEADER),
            header,
        )

    def why_no_paper(self, row: Row) -> str:
        """The cell, with its header, which says that this person is staff or has left the course."""
        for column, cell in enumerate(row.cells):
            if self._excludes(column, cell):
                return f"{self.header.cell(column)}: {cell}"
        return ""

    def _excludes(self, column: int, cell: str) -> bool:
        if column in self.roles or column in self.statuses:
            text = _plain(cell)
            # Someone who is both a student and an assistant still sits the exam.
            return bool(_LEFT.search(text) or (_STAFF.search(text) and not _STUDENT.search(text)))
        if column in self.active:
            return bool(_plain(cell) and _NO.fullmatch(_plain(cell)))
        return column in self.left and bool(_YES.fullmatch(_plain(cell)))

    def duration(self, row: Row) -> str:
        """A student's own duration; or their extra time, after a plus. A header's `(min)` is a bare number's unit."""
        for column in (*self.durations, *self.extras):
            text = " ".join(row.cell(column).split())
            if _NO.fullmatch(_plain(text)):
                continue
            if text.lstrip("+ ").isdigit() and (unit := re.search(r"\((.+)\)", self.header.cell(column))):
                text += f" {unit[1]}"
            return f"+ {text.lstrip('+ ')}" if column in self.extras else text
        return ""


def is_only_a_tick(duration: str) -> bool:
    """A "yes" says that there is extra time, but not how much."""
    return not _plain(duration).isdigit() and bool(_YES.fullmatch(_plain(duration)))


def is_closing_line(text: str) -> bool:
    """What stands below a printed list: "Ο Διδάσκων", "Date: ……", "Athens, 12/6/2026", or a line to sign on."""
    if "@" in text:
        return False
    return not _plain(text) or bool(_CLOSING.fullmatch(_plain(text)) or _DATED.fullmatch(text))


def sounds_like_staff(name: str) -> bool:
    return bool(_STAFF_NAME.search(_plain(name)))

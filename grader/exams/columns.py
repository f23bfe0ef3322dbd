"""What a column's header, or the word before a colon, says about a student: in English or Greek, or an LMS's words."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal

from grader.content.spelling import latin, words

ColumnRole = Literal["number", "id", "student", "email", "username", "name", "first", "last", "variant", "exam"]
ID_ROLES: tuple[ColumnRole, ...] = ("number", "id", "student", "email", "username")
NAME_ROLES: tuple[ColumnRole, ...] = ("name", "first", "last")
MOODLE_IDENTIFIER = ("Identifier", "Αναγνωριστικό")
MOODLE_GRADE = ("Grade", "Βαθμός")

_HEADERS: dict[ColumnRole, str] = {
    "number": """student id, student number, student no, student code, id number, sis user id, registration number,
        reg no, matriculation number, matric no, roll number, roll no, org defined id, sid,
        ΑΜ, ΑΕΜ, ΑΓΜ, αριθμός μητρώου, αρ μητρώου,
        αριθμ μητρώου, μητρώο, αριθμός ειδικού μητρώου, αριθμός γενικού μητρώου, αναγνωριστικός αριθμός,
        κωδικός φοιτητή, κωδικός μαθητή, κωδικός σπουδαστή""",
    "id": "id, identifier, user id, αναγνωριστικό, κωδικός",
    "student": "student, pupil, φοιτητής, φοιτήτρια, φοιτητής τρια, μαθητής, μαθήτρια, μαθητής τρια, σπουδαστής",
    "email": """email, e-mail address, mail, διεύθυνση ηλε ταχυδρομείου, διεύθυνση ηλεκτρονικού ταχυδρομείου,
        ηλεκτρονικό ταχυδρομείο, ηλεκτρονική διεύθυνση, ηλ ταχυδρομείο, διεύθυνση email""",
    "username": "username, login, login id, sis login id, όνομα χρήστη",
    "name": "name, full name, student name, ονοματεπώνυμο, ον/μο, ονομ/νυμο, ονομ/μο, πλήρες όνομα",
    "first": "first name, given name, forename, όνομα, μικρό όνομα, μικρό/βαπτιστικό όνομα",
    "last": "last name, surname, family name, επώνυμο, επίθετο",
    "variant": "variant, group, version, παραλλαγή, ομάδα, ομάδα θεμάτων",
    "exam": "exam, exam code, εξέταση, διαγώνισμα, κωδικός εξέτασης",
}
# Words that a form's question, or a secretariat, puts around a header.
_IGNORED_WORDS = (
    "your what is please enter type write the ο η το τον σας σου ποιος είναι γράψτε συμπληρώστε φοιτητή μαθητή"
)


def _key(text: str) -> str:
    return latin("".join(words(text)))


@cache
def _roles() -> dict[str, ColumnRole]:
    return {_key(header): role for role, headers in _HEADERS.items() for header in headers.split(",")}


@lru_cache(maxsize=4096)
def role_of(header: str) -> ColumnRole | None:
    if len(header) > 120:
        return None
    fillers = words(_IGNORED_WORDS)
    plain = "".join(word for word in words(re.sub(r"[(\[].*", "", header)) if word not in fillers)
    # Microsoft Forms numbers a repeated title: Name2.
    return _roles().get(_key(header)) or _roles().get(latin(plain).removesuffix("2"))


def columns_by_role(headers: Sequence[str]) -> dict[ColumnRole, list[int]]:
    columns: dict[ColumnRole, list[int]] = {}
    for column, header in enumerate(headers):
        if role := role_of(header):
            columns.setdefault(role, []).append(column)
    return columns


def id_columns(columns: dict[ColumnRole, list[int]]) -> list[int]:
    """The columns that may tell whose a row is, the best first."""
    return [column for role in ID_ROLES for column in columns.get(role, ())]


def name_parts(columns: dict[ColumnRole, list[int]]) -> list[int]:
    """The columns that together hold a name, in the table's order. Beside a surname, `Name` is the given name."""
    whole, first, last = (columns.get(role, [])[:1] for role in NAME_ROLES)
    return sorted((first or whole) + last) if last else whole or first


def heads_moodle_worksheet(headers: Sequence[str]) -> bool:
    found = list(map(words, headers))
    return all(any(words(title) in found for title in titles) for titles in (MOODLE_IDENTIFIER, MOODLE_GRADE))

"""Moodle's group assignments: who is in which group, and which group a download names."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from html import escape, unescape

from grader.exams.roster import Student
from grader.lms.gradebook import Gradebook
from grader.lms.people import Person, match
from grader.submissions.model import Account

_DEFAULT_GROUP = ("Default group", "Προεπιλεγμένη ομάδα")
# What Moodle writes in place of a group for a student who is in none, or in several, and so cannot submit.
_NO_GROUP = re.compile(r"Not a member of any group|Δεν (είναι|είστε) μέλος|Member of more than one|Μέλος περισσότερων")
# Moodle drops most of these from a file's name, and Windows the rest.
_DROPPED = re.compile(r"""[&<>"`|':\\/*?]""")


def groups_in(book: Gradebook | None) -> dict[str, list[Person]]:
    """The users of each group, by the group's name. Empty unless this is the worksheet of a group assignment."""
    if not book:
        return {}
    groups: dict[str, list[Person]] = {}
    for person in book.people:
        if person.group and not _NO_GROUP.match(person.group):
            groups.setdefault(unescape(person.group), []).append(person)
    return dict(sorted(groups.items()))


def teams(book: Gradebook | None, students: Sequence[Student]) -> dict[str, tuple[str, ...]]:
    """The student ids of each group's members. The first member's paper is the group's paper.

    They are sorted by id, so that the order of the roster and of the worksheet does not matter.
    A group with nobody on the roster has no members.
    """
    groups = groups_in(book)
    if book is None or not groups:
        return {}
    student_of = {person.number: student for student, person in match(book.people, students, {}).items()}
    return {
        name: tuple(sorted(student_of[person.number] for person in people if person.number in student_of))
        for name, people in groups.items()
    }


def team_of(account: Account, teams: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
    """The members of the group that handed a file in."""
    return teams.get(group_named(account, teams), ())


def group_named(account: Account, groups: Iterable[str]) -> str:
    """The one group that a download's account names, or nothing."""
    if account.lms != "moodle":
        return ""
    if not account.number and is_default_group(account.name):
        fitting = [group for group in groups if is_default_group(group)]
    else:
        name = _in_file_names(account.name)
        # Moodle escapes the name for HTML first, so R&D becomes Ramp;D.
        fitting = [g for g in groups if name in (_in_file_names(g), _in_file_names(escape(g, quote=False)))]
    return fitting[0] if len(fitting) == 1 else ""


def is_default_group(name: str) -> bool:
    """Students who are in no group share one submission. It has no id, so Moodle takes no feedback files for it."""
    return unicodedata.normalize("NFC", name) in _DEFAULT_GROUP


def _in_file_names(name: str) -> str:
    return " ".join(_DROPPED.sub("", unicodedata.normalize("NFC", name)).replace("_", " ").split())

"""Look students up by whatever a file offers. Every look-up gives all who fit, so that nobody is guessed."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from grader.content.spelling import fold, is_greek, latin, loose_id, sound, words
from grader.exams.roster import CANVAS_ALIAS, Student
from grader.submissions.identity.accounts import looks_like_group
from grader.submissions.model import Account

Ids = frozenset[str]
NOBODY: Ids = frozenset()

_NOT_IN_ECLASS_NAMES = re.compile(r"""[?*<>/\\"|:'.]""")
_EMAIL = re.compile(r"[\w.+-]+@[^\W_][^\s_(),;]*\.[a-z]+", re.IGNORECASE)
_COPY = re.compile(r" ?\(\d+\)$| - (?:Copy|Αντίγραφο)$", re.IGNORECASE)
_FATHERS_NAME = re.compile(r"\sτου\s.*")
# A shorter number in a file's name is more likely to number an exercise than a student.
_SHORTEST_NUMBER = 3
_LONGEST_NAME = 5
_LONGEST_PREFIX = 6


def eclass_spelling(text: str) -> str:
    """A username or student number as it stands in the file names of an eClass download, in lower case.

    >>> eclass_spelling("ΠΗ.12/2020")
    'ph_12_2020'
    """
    return latin(fold(_NOT_IN_ECLASS_NAMES.sub("_", re.sub("[ΗΉ]", "H", text)))).replace("–", "-")


def _index(pairs: Iterable[tuple[str, str]]) -> dict[str, Ids]:
    index: dict[str, set[str]] = {}
    for key, student in pairs:
        index.setdefault(key, set()).add(student)
    return {key: frozenset(students) for key, students in index.items() if key}


class Directory:
    """Each index is built when it is first needed: most classes need none."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = {student.id: student for student in students}
        self._by_sound: dict[bool, dict[str, Ids]] = {}
        self._by_part: dict[str, Ids] = {}

    def by_id(self, text: str) -> Ids:
        """An id, an e-mail address or a username."""
        if text in self.students:
            return frozenset((text,))
        return self._aliases.get(text) or self._loose.get(loose_id(text)) or NOBODY

    def by_login(self, login: str) -> Ids:
        """As `by_id`, but a username and the start of an e-mail address may stand for each other."""
        start, at, _ = login.partition("@")
        return self.by_id(login) or (self.by_id(start) if at else self._email_starts.get(fold(login), NOBODY))

    def by_name(self, name: str) -> Ids:
        """A whole name, surname first or last, in Greek or in Latin letters."""
        joined = "".join(words(name))
        return self._names.get(joined) or self._sounds(not is_greek(joined)).get(sound(joined)) or NOBODY

    def by_account(self, account: Account) -> Iterator[tuple[str, Ids]]:
        """What the LMS says, and who fits each part of it."""
        if account.lms == "canvas" and account.number:
            yield account.name or account.number, self._aliases.get(CANVAS_ALIAS + account.number, NOBODY)
        if account.student_number:
            yield account.student_number, self.by_student_number(account)
        if account.login:
            mangled = self._in_eclass.get(loose_id(account.login)) if account.lms == "eclass" else None
            yield account.login, mangled or self.by_login(account.login)
        if account.name:
            yield account.name, self.by_name(account.name)

    def by_student_number(self, account: Account) -> Ids:
        """eClass rewrites the number, and its first letters may seem to be the end of the name."""
        number, name = account.student_number, account.name
        if account.lms != "eclass":
            return self.by_id(number)
        if looks_like_group(account):
            # In "Group 2" the number is the group's.
            return NOBODY
        if found := self._in_eclass.get(loose_id(number)) or self.by_id(number):
            return found
        longer = (loose_id(name[-letters:] + number) for letters in range(1, _LONGEST_PREFIX + 1))
        found = NOBODY.union(*(self._in_eclass.get(text, NOBODY) for text in longer))
        return frozenset(student for student in found if self.may_be_called(student, name))

    def in_path(self, path: str) -> tuple[str, Ids]:
        """The last part of a path that names any students, and those students."""
        for part in reversed(path.split("/")):
            if part not in self._by_part:
                stem = _COPY.sub("", part.rpartition(".")[0] or part)
                self._by_part[part] = self.by_id(stem) or self.by_id(part) or self.in_text(stem) or self.by_name(stem)
            if self._by_part[part]:
                return part, self._by_part[part]
        return "", NOBODY

    def in_text(self, text: str) -> Ids:
        """The students whose id, e-mail address or name stands among other words."""
        ids = NOBODY
        for email in _EMAIL.findall(text):
            pieces = re.split(r"(?<=[_-])", email)[:10]
            ids |= next(filter(None, (self.by_id("".join(pieces[at:])) for at in range(len(pieces)))), NOBODY)
        if not ids:
            for token in re.findall(r"[^\W_]+(?:[-./][^\W_]+)*", text):
                ids |= self._in_token(token)
        names, letters = NOBODY, [word for word in words(text) if word.isalpha()][:20]
        for length in range(min(_LONGEST_NAME, len(letters)), 1, -1):
            for start in range(len(letters) - length + 1):
                names |= self.by_name(" ".join(letters[start : start + length]))
            if names:
                break
        return (ids & names) or (ids | names)

    def _in_token(self, token: str) -> Ids:
        # A date's year is nobody's id.
        if re.fullmatch(r"\d{4}[-.]\d\d?[-.]\d\d?|\d\d?[-.]\d\d?[-.]\d{4}", token):
            return NOBODY
        for pieces in ([token], re.split("[-./]", token), re.findall(r"\d{4,}", token)):
            long_enough = (piece for piece in pieces if len(piece) >= _SHORTEST_NUMBER)
            if found := NOBODY.union(*map(self.by_id, long_enough)):
                return found
        return NOBODY

    def may_be_called(self, student: str, name: str) -> bool:
        """Whether a name that fits nobody exactly could still be this student's: it shares a word with theirs."""
        own = [sound(word) for word in words(self.students[student].name) if len(word) > 2]
        other = sound("".join(words(name)))
        return not own or not other or any(word in other for word in own)

    def _identifiers(self) -> Iterator[tuple[str, str]]:
        for student in self.students.values():
            yield from ((text, student.id) for text in (student.id, *student.aliases))

    def _spellings(self) -> Iterator[tuple[str, str]]:
        for student in self.students.values():
            for parts in (words(student.name), words(_FATHERS_NAME.sub("", fold(student.name)))):
                yield from (("".join(parts[at:] + parts[:at]), student.id) for at in range(len(parts)))

    @cached_property
    def _aliases(self) -> dict[str, Ids]:
        return _index(self._identifiers())

    @cached_property
    def _loose(self) -> dict[str, Ids]:
        return _index((loose_id(text), student) for text, student in self._identifiers())

    @cached_property
    def _email_starts(self) -> dict[str, Ids]:
        return _index((fold(text.partition("@")[0]), student) for text, student in self._identifiers() if "@" in text)

    @cached_property
    def _in_eclass(self) -> dict[str, Ids]:
        return _index((loose_id(eclass_spelling(text)), student) for text, student in self._identifiers())

    @cached_property
    def _names(self) -> dict[str, Ids]:
        return _index(self._spellings())

    def _sounds(self, greek: bool) -> dict[str, Ids]:
        """The students by the sound of their names: those written in Greek, or those in other letters.

        Match by sound only between Greek and Latin spellings. Within one alphabet it would confuse different names.
        """
        if greek not in self._by_sound:
            names = ((name, students) for name, students in self._names.items() if is_greek(name) == greek)
            self._by_sound[greek] = _index((sound(name), student) for name, students in names for student in students)
        return self._by_sound[greek]

"""Which of an LMS's users is which student of the exam."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.content.spelling import words
from grader.exams.roster import Student
from grader.files.spreadsheets import Row
from grader.submissions.identity.directory import NOBODY, Directory, Ids
from grader.submissions.model import Account, Submission


@dataclass(frozen=True)
class Person:
    """`number` is Moodle's participant number or Canvas's user id; `ids` are all that a roster may know them by."""

    name: str
    number: str = ""
    ids: tuple[str, ...] = ()
    email: str = ""
    username: str = ""
    row: Row = Row(0, ())  # noqa: RUF009 (frozen)
    group: str = ""
    """Their group, in the worksheet of a Moodle group assignment."""

    def has(self, account: Account) -> bool:
        """Moodle numbers its participants anew in each assignment, so there the name must agree too."""
        if self.group:
            # The download then holds the ids of groups, which may equal somebody's participant number.
            return False
        if account.lms != "moodle" or not account.name or not self.name:
            return account.number == self.number
        return account.number == self.number and "".join(words(account.name)) == "".join(words(self.name))


def people_of(accounts: Iterable[Account]) -> list[Person]:
    """The users that a download tells of, when there is no gradebook."""
    people = []
    for account in accounts:
        ids = tuple(text for text in (account.student_number, account.login) if text)
        email = account.login if "@" in account.login else ""
        people.append(Person(account.name, account.number, ids, email, account.login))
    return list(dict.fromkeys(people))


def identified(submissions: Sequence[Submission], people: Sequence[Person], directory: Directory) -> list[Submission]:
    """The submissions, with the id or e-mail address that the gradebook gives for each one's account."""
    by_number = {person.number: person for person in people if person.number}

    def completed(submission: Submission) -> Submission:
        account = submission.account
        if not account or account.login or not (person := by_number.get(account.number)) or not person.has(account):
            return submission
        login = next((text for text in person.ids if directory.by_login(text)), person.email or person.username)
        return replace(submission, account=replace(account, login=login))

    return [completed(submission) for submission in submissions]


def match(people: Sequence[Person], students: Sequence[Student], accounts: Mapping[str, Account]) -> dict[str, Person]:
    """Each student's user: by id, else by name, else by the account that handed in their work. Nobody is guessed."""
    directory = Directory(students)
    through: dict[str, list[str]] = {}
    for student, account in accounts.items():
        through.setdefault(account.number or account.login, []).append(student)

    def by_id(person: Person) -> Ids:
        fits = [ids for text in person.ids if (ids := directory.by_id(text))]
        fits = fits or [ids for text in person.ids if (ids := directory.by_login(text))]
        return fits[0].intersection(*fits) if fits else NOBODY

    def by_name(person: Person) -> Ids:
        return directory.by_name(person.name) if person.name else NOBODY

    def by_account(person: Person) -> Ids:
        key = person.number or person.username
        own = frozenset(student for student in through.get(key, ()) if key and person.has(accounts[student]))
        named = by_name(person)
        return own & named if named else own

    matched: dict[str, Person] = {}
    left = list(people)
    for fitting in (by_id, by_name, by_account):
        fits = [ids - {s for s in ids if s in matched} for ids in map(fitting, left)]
        claims = Counter(student for ids in fits for student in ids)
        sure = {at: min(ids) for at, ids in enumerate(fits) if len(ids) == 1 and claims[min(ids)] == 1}
        matched |= {student: left[at] for at, student in sure.items()}
        left = [person for at, person in enumerate(left) if at not in sure]
    return matched

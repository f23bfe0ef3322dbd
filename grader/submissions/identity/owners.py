"""Whose a submission is. All that it says, its account and its path must point to one and the same student."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

from grader.content.spelling import loose_id, words
from grader.exams.roster import Student
from grader.messages import Message, listing, message
from grader.submissions.identity.accounts import looks_like_group
from grader.submissions.identity.directory import NOBODY, Directory, Ids
from grader.submissions.model import Account, Submission
from grader.submissions.readers.draft import SEVERAL

# The student, or the reason why there is none.
Owner = Student | Message

_GENERAL_WORDS = re.compile(
    r"my|answers?|sheet|form|variant|group|exam|test|final|copy|hw|homework|submissions?|download|onlinetext|untitled"
    r"|document|new|text|απαντησ\w+|λυσ\w+|φυλλο|παραλλαγη|ομαδα|εργασια|ασκησ\w+|διαγωνισμα|εγγραφο|\d{1,2}|hw\d+"
)


def person(account: Account | None) -> tuple[str, ...] | None:
    """What is the same in all the accounts of one person."""
    if account is None or not (account.number or account.login or account.student_number or account.name):
        return None
    return account.lms, account.number, account.login.casefold(), account.student_number, account.name


def _described(account: Account) -> str:
    return " ".join(filter(None, (account.name, account.student_number, account.login))) or account.number


def roster_owners(submissions: Sequence[Submission], directory: Directory) -> list[Owner]:
    """The owner of each submission, among the students of a roster."""
    fits = [_fitting(submission, directory) for submission in submissions]
    # A file that does not say whose it is goes with the other files of its account.
    of_person: dict[tuple[str, ...] | None, set[str]] = defaultdict(set)
    for submission, fit in zip(submissions, fits, strict=True):
        if submission.account and isinstance(fit, frozenset) and len(fit) == 1:
            of_person[person(submission.account)] |= fit
    of_person.pop(None, None)
    owners: list[Owner] = []
    for submission, fit in zip(submissions, fits, strict=True):
        if isinstance(fit, frozenset) and submission.account and (same := of_person.get(person(submission.account))):
            if len(same) > 1:
                fit = message("submissions.one_account", account=_described(submission.account), ids=_listed(same))
            elif not fit or same <= fit:
                fit = frozenset(same)
        if isinstance(fit, frozenset) and len(fit) == 1:
            owners.append(directory.students[next(iter(fit))])
        else:
            owners.append(_why_nobody(submission.account, fit))
    return _one_account_each(submissions, owners)


def _why_nobody(account: Account | None, fit: Ids | Message) -> Message:
    if account and looks_like_group(account):
        if account.lms == "moodle":
            return message("lms.group_needs_worksheet", group=account.name)
        return message("lms.group_unsupported", group=_described(account))
    if isinstance(fit, Message):
        return fit
    if fit:
        return message("submissions.several_fit", ids=_listed(fit))
    if account and (account.name or account.student_number or account.login):
        return message("submissions.unknown_student", who=_described(account))
    if account and account.lms == "moodle" and account.number:
        return message("lms.anonymous", number=account.number)
    return message("submissions.nobody")


def named_students(submission: Submission, directory: Directory) -> Ids:
    """The students to whom a doubtful file may belong. A shared name does not count where an id tells them apart."""
    fits = [ids for _, _, ids in _clues(submission, directory) if ids]
    return NOBODY.union(*(ids for ids in fits if not any(other < ids for other in fits)))


def _listed(ids: Ids | set[str]) -> str:
    return listing(sorted(ids))


def _fitting(submission: Submission, directory: Directory) -> Ids | Message:
    fit, source = NOBODY, None
    unknown: list[tuple[str, str]] = []
    for text, kind, ids in _clues(submission, directory):
        if not ids:
            unknown.append((kind, text))
        elif source is None:
            fit, source = ids, (kind, text)
        elif fit & ids:
            fit &= ids
        else:
            first, second = _source(*source), _source(kind, text)
            return message("submissions.disagree", first=first, ids=_listed(fit), second=second, other=_listed(ids))
    for kind, text in unknown:
        if source is None and kind in ("id", "name"):
            return message("submissions.unknown_student", who=text)
        if len(fit) == 1 and source and _contradicts(kind, text, next(iter(fit)), directory):
            known = _source(*source)
            return message("submissions.unknown_but", unknown=_source(kind, text), known=known, id=next(iter(fit)))
    return fit


def _source(kind: str, text: str) -> Message:
    if kind in ("id", "name"):
        return message("submissions.from_content", text=text)
    return message("submissions.from_path" if kind == "path" else "submissions.from_lms", text=text)


def _clues(submission: Submission, directory: Directory) -> Iterator[tuple[str, str, Ids]]:
    """Each thing that names a student: its text, its kind, and who fits it."""
    stated, account = submission.student, submission.account
    texts = [stated] if stated in directory.students else [text for text in stated.split(SEVERAL) if text]
    for text in texts:
        ids = directory.by_login(text) or directory.by_name(text) or directory.in_text(text)
        yield text, "id" if re.search(r"[\d@]", text) else "name", ids
    if submission.name:
        ids = directory.by_name(submission.name)
        # When a file states an id, its name casts doubt on that id only if it is the name of another student.
        if ids or not stated:
            yield submission.name, "name", ids
    if account:
        clues = list(directory.by_account(account))
        yield from ((text, "account", ids) for text, ids in clues if ids)
        if account.student_number and not directory.by_student_number(account):
            yield account.student_number, "number", NOBODY
        if account.name and not any(ids for _, ids in clues):
            yield account.name, "account", NOBODY
    if submission.path and not (stated and submission.path.rpartition("/")[2].rpartition(".")[0] == stated):
        part, ids = directory.in_path(submission.path)
        if ids:
            yield part, "path", ids


def _contradicts(kind: str, text: str, student: str, directory: Directory) -> bool:
    """Whether something that fits nobody on the roster shows that the file is not this student's."""
    if kind in ("name", "account"):
        return not directory.may_be_called(student, text)
    # An unknown address proves nothing, as people have several. Nor does a number, if the roster holds no numbers.
    return "@" not in text and "@" not in student and any(map(str.isdigit, student))


def _one_account_each(submissions: Sequence[Submission], owners: list[Owner]) -> list[Owner]:
    """Two people of one download cannot both be one student: they are namesakes, or one has the other's form."""
    people: dict[tuple[str, str, str], dict[str, Account]] = defaultdict(dict)
    keys = {}
    for at, (submission, owner) in enumerate(zip(submissions, owners, strict=True)):
        account = submission.account
        if account and isinstance(owner, Student):
            keys[at] = (owner.id, account.lms, _download(submission.file) if account.lms == "moodle" else "")
            if who := account.number or account.login.casefold():
                people[keys[at]][who] = account
    for at, key in keys.items():
        if len(people[key]) > 1:
            accounts = "; ".join(f"{a.name} ({who})".strip() for who, a in islice(people[key].items(), 5))
            owners[at] = message("submissions.two_accounts", id=key[0], accounts=accounts)
    return owners


def _download(file: str) -> str:
    """The zip or the folder that a file came in, since Moodle numbers its participants anew in each assignment."""
    holder = file.partition("_assignsubmission_")[0]
    return holder.rpartition(".zip/")[0] or file.partition("/")[0]


def own_owners(submissions: Sequence[Submission]) -> list[Owner]:
    """The owner of each submission when there is no roster, and the students are those who submitted."""
    stated: dict[tuple[str, ...] | None, dict[str, str]] = defaultdict(dict)
    namesakes: dict[str, set[str]] = defaultdict(set)
    for submission in submissions:
        if account := submission.account:
            namesakes[account.name].add(account.number)
            if submission.student and (who_is := person(account)):
                stated[who_is].setdefault(loose_id(submission.student), submission.student)
    students: dict[str, Student] = {}
    owners: list[Owner] = []
    for submission in submissions:
        account = submission.account
        ids = list(stated.get(person(account), {}).values()) or [submission.student]
        who = ids[0] or (_account_id(account, len(namesakes[account.name]) > 1) if account else "")
        who = who or submission.name or _named_in(submission)
        if account and len(ids) > 1:
            owners.append(message("submissions.one_account", account=_described(account), ids=_listed(set(ids))))
        elif SEVERAL in who:
            owners.append(message("submissions.several_fit", ids=who))
        elif not who:
            owners.append(message("submissions.nobody"))
        else:
            name = (account.name if account and account.lms != "canvas" else "") or submission.name
            aliases = (account.login,) if account and account.login not in ("", who) else ()
            owners.append(students.setdefault(loose_id(who), Student(who, name, aliases)))
    return _one_account_each(submissions, owners)


def _account_id(account: Account, has_namesake: bool) -> str:
    if account.student_number or account.login:
        return account.student_number or account.login
    if account.number and (has_namesake or not account.name):
        return f"{account.name or account.lms.title()} {account.number}"
    return account.name


def _named_in(submission: Submission) -> str:
    """A file's name, or its folder's, unless it is only something like `answers 3`."""
    *folders, file = submission.path.split("/")
    for part in (file.rpartition(".")[0] or file, *folders[1:][-1:]):
        is_variant = loose_id(part) == loose_id(submission.variant)
        if not is_variant and (part.isdigit() or not all(map(_GENERAL_WORDS.fullmatch, words(part)))):
            return part.removesuffix(".zip")
    return ""

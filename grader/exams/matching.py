"""Find the students of an exam again in a changed roster. Where that is not sure, the instructor is asked."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.content.spelling import loose_id, words
from grader.errors import InputError, Place
from grader.exams.names import may_be_same, sounds
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.roster import Roster, Student
from grader.files.codepages import is_misread
from grader.messages import Message, joined, listing, message

_MOST_QUESTIONS = 4


@dataclass(frozen=True)
class Replies:
    """What the instructor says about rows of the roster, each known by its id there."""

    same: Mapping[str, str] = field(default_factory=dict)
    """The row is the student who has this id in the exam."""
    new: Collection[str] = ()
    """The row is nobody whom the exam has."""

    @classmethod
    def typed(cls, same: Iterable[str], new: Iterable[str]) -> "Replies":
        """Each of `same` is written as 1010=1001."""
        pairs = {}
        for text in same:
            row, _, student = (part.strip() for part in text.partition("="))
            if not row or not student:
                raise InputError(message("roster.bad_same", text=text))
            pairs[row] = student
        new_ids = [text.strip() for text in new]
        if both := next((row for row in new_ids if row in pairs), None):
            raise InputError(message("roster.same_and_new", id=both))
        return cls(pairs, new_ids)


@dataclass(frozen=True)
class RowQuestion:
    """Whether a row of the roster is one of these students of the exam."""

    row: Student
    candidates: tuple[Student, ...]
    words: Message


class UnsureRows(InputError):
    """With its questions, so that a page can offer their replies."""

    def __init__(self, cause: Message, place: Place | None = None, questions: Sequence[RowQuestion] = ()) -> None:
        super().__init__(cause, place)
        self.questions = questions


@dataclass(frozen=True)
class Matched:
    papers: tuple[Paper, ...]
    """The exam's papers, in their order, with their students as the roster now has them."""
    new: tuple[Student, ...]
    notes: tuple[Message, ...] = ()
    absent: int = 0
    """How many students with a paper the roster does not list."""
    found: Mapping[str, Paper] = field(default_factory=dict)
    """The paper that each row was matched to, by the row's id. It may be a withdrawn one."""


class Known:
    """Papers by every id, e-mail address and account of their students. A withdrawn paper is found only last."""

    def __init__(self, record: Record) -> None:
        groups = (record.papers, record.withdrawn)
        self._tiers = [(_index(papers, exact=True), _index(papers, exact=False)) for papers in groups]

    def holders(self, text: str) -> list[Paper]:
        found = [exact.get(text, []) for exact, _ in self._tiers]
        found += [loose.get(loose_id(text), []) for _, loose in self._tiers]
        if "@" in text:
            # Many universities make the address from the student number.
            found += [exact.get(text.partition("@")[0], []) for exact, _ in self._tiers]
        papers = next(filter(None, found), [])
        return [paper for paper in papers if paper.student.id == text][-1:] or papers

    def fits(self, student: Student) -> list[Paper]:
        """An address that several students share says nothing."""
        by_alias = [papers[0] for papers in map(self.holders, student.aliases) if len(papers) == 1]
        by_id = self.holders(student.id)
        agreed = [paper for paper in by_id if any(paper is other for other in by_alias)]
        return list({paper.id: paper for paper in (*(agreed or by_id), *by_alias)}.values())


def _index(papers: Sequence[Paper], exact: bool) -> dict[str, list[Paper]]:
    index: dict[str, list[Paper]] = {}
    for paper in papers:
        texts = paper.student.identifiers
        starts = (text.partition("@")[0] for text in texts)
        for key in set(texts if exact else map(loose_id, (*texts, *starts))):
            index.setdefault(key, []).append(paper)
    return index


def match(record: Record, roster: Roster, replies: Replies) -> Matched:
    return _Matching(record, roster, replies).run()


class _Matching:
    def __init__(self, record: Record, roster: Roster, replies: Replies) -> None:
        self.record, self.roster, self.replies = record, roster, replies
        self.known = Known(record)
        self.rows: dict[str, list[Student]] = {}
        """The rows that were found for each paper, by its id. The first gives the student's id and name."""
        self.replied: set[str] = set()
        """The ids of the rows that a reply settled."""
        self.questions: list[RowQuestion] = []

    def run(self) -> Matched:
        self._check_replies()
        # A row with a student's very id comes first, so that a question is about the other row that fits them.
        own_ids = {paper.student.id for paper in self.record.papers}
        in_order = sorted(self.roster.students, key=lambda row: row.id not in own_ids)
        unknown = {row.id for row in in_order if not self._place(row)}
        new = [row for row in self.roster.students if row.id in unknown]
        self._ask_about_namesakes([row for row in new if row.id not in self.replies.new])
        if self.questions:
            shown = joined([question.words for question in self.questions[:_MOST_QUESTIONS]])
            cause = message("roster.unsure", count=len(self.questions), questions=shown)
            raise UnsureRows(cause, Place(self.roster.file), self.questions)
        papers = self._updated(new)
        absent = sum(paper.id not in self.rows for paper in papers)
        everyone = (*self.record.papers, *self.record.withdrawn)
        found = {row.id: paper for paper in everyone for row in self.rows.get(paper.id, ())}
        return Matched(papers, tuple(new), tuple(self._notes(papers, new)), absent, found)

    def _check_replies(self) -> None:
        listed = {row.id for row in self.roster.students}
        for row in (*self.replies.same, *self.replies.new):
            if row not in listed:
                raise InputError(message("roster.no_such_row", id=row), Place(self.roster.file))
        for student in self.replies.same.values():
            if len(self.known.holders(student)) != 1:
                raise InputError(message("students.unknown", id=student))

    def _place(self, row: Student) -> bool:
        """Give the row to a paper, or ask about it. False if it fits nobody."""
        fits = self.known.fits(row)
        doubt = self._doubt(row, fits) if fits else None
        # A reply does not move a row that already matches, so repeating the command does not undo it.
        if fits and not doubt:
            self.rows.setdefault(fits[0].id, []).append(row)
        elif row.id in self.replies.same:
            self.replied.add(row.id)
            self.rows.setdefault(self.known.holders(self.replies.same[row.id])[0].id, []).append(row)
        elif not doubt or row.id in self.replies.new:
            return False
        else:
            self.questions.append(doubt)
        return True

    def _doubt(self, row: Student, fits: Sequence[Paper]) -> RowQuestion | None:
        paper, student = fits[0], fits[0].student
        if len(fits) > 1:
            return self._which_of(row, student, fits[1].student)
        # The row of a student who was merged into this one still has its own name.
        merged = (each.student for each in self.record.withdrawn if each.student.id in student.aliases)
        names = [student.name, *(each.name for each in merged if each.id == row.id)]
        is_called_so = any(_is_respelt(name, row.name) for name in names)
        if (earlier := self.rows.get(paper.id)) and not (is_called_so and row.id in student.identifiers):
            return self._question("roster.two_rows", row, student, other=self._row_text(earlier[0]))
        if is_called_so:
            return None
        others = (each.student for each in self.record.papers if each.student.name)
        if namesake := next((other for other in others if may_be_same(other.name, row.name)), None):
            return self._which_of(row, student, namesake)
        if row.id == student.id and self._is_active(paper):
            return self._question("roster.id_of_another", row, student)
        return self._question("roster.other_name", row, student)

    def _which_of(self, row: Student, first: Student, second: Student) -> RowQuestion:
        question = self._question("roster.fits_two", row, first, other=second.id_and_name, other_id=second.id)
        return replace(question, candidates=(first, second))

    def _is_active(self, paper: Paper) -> bool:
        return all(paper.id != each.id for each in self.record.withdrawn)

    def _ask_about_namesakes(self, rows: Sequence[Student]) -> None:
        """An unknown id with the name of a student whom the roster no longer lists may be a corrected id."""
        present = {text for paper in self.record.papers if paper.id in self.rows for text in paper.student.aliases}
        present |= {paper.student.id for row in self.roster.students for paper in self.known.fits(row)}
        absent: dict[str, list[Student]] = {}
        for paper in (*self.record.papers, *self.record.withdrawn):
            if paper.id not in self.rows and paper.student.id not in present:
                for word in sounds(paper.student.name):
                    absent.setdefault(word, []).append(paper.student)
        for row in rows:
            sharing_a_word = (student for word in sounds(row.name) for student in absent.get(word, ()))
            if namesake := next((each for each in sharing_a_word if may_be_same(each.name, row.name)), None):
                self.questions.append(self._question("roster.same_name", row, namesake))

    def _question(self, key: str, row: Student, student: Student, **more: object) -> RowQuestion:
        fields = {"row": self._row_text(row), "id": row.id, "student": student.id_and_name, "old": student.id}
        return RowQuestion(row, (student,), message(key, **fields, **more))

    def _row_text(self, row: Student) -> Message:
        return message("roster.row", line=self.roster.lines[row.id], student=row.id_and_name)

    def _updated(self, new: Sequence[Student]) -> tuple[Paper, ...]:
        students = {paper.id: self._student(paper) for paper in self.record.papers}
        ids: dict[str, Student] = {}
        for paper in self.record.papers:
            _claim(ids, students[paper.id].id, paper.student)
        for row in new:
            _claim(ids, row.id, row)
        # An id belongs to one student, and so does whatever stands in a row that the instructor placed.
        placed = [row for row in self.roster.students if row.id in self.replied]
        taken = {*ids, *(text for row in placed for text in row.identifiers)}
        papers = []
        for paper in self.record.papers:
            student = students[paper.id]
            own = {text for row in self.rows.get(paper.id, ()) for text in row.identifiers}
            aliases = tuple(text for text in student.aliases if text not in taken or (text in own and text not in ids))
            papers.append(replace(paper, student=replace(student, aliases=aliases)))
        return tuple(papers)

    def _student(self, paper: Paper) -> Student:
        old = paper.student
        if not (rows := self.rows.get(paper.id)):
            return old
        row = rows[0]
        is_renamed = words(row.name) and (row.id in self.replied or _is_respelt(old.name, row.name))
        student = replace(old, name=row.name if is_renamed else old.name, duration=row.duration or old.duration)
        student = student.known_also_as(text for each in rows for text in each.identifiers)
        return student.with_id(row.id) if self._takes_id(old, row) else student

    def _takes_id(self, old: Student, row: Student) -> bool:
        if loose_id(row.id) == loose_id(old.id):
            # A spreadsheet takes zeros away and adds separators, never the reverse.
            return row.id.isdigit() and (row.id.endswith(old.id) or not old.id.isdigit())
        if loose_id(row.id) in map(loose_id, old.aliases) and row.id not in self.replied:
            return False  # An older roster does not undo a correction.
        return row.id not in self.roster.stand_ins or ("@" in row.id and "@" in old.id)

    def _notes(self, papers: Sequence[Paper], new: Sequence[Student]) -> Iterator[Message]:
        pairs = [(was.student, now.student) for was, now in zip(self.record.papers, papers, strict=True)]
        changes = [
            f"{was.id_and_name} → {now.id_and_name}"
            for was, now in pairs
            if was.id != now.id or (was.name and was.name != now.name)
        ]
        if changes:
            yield message("roster.changed", count=len(changes), students=listing(changes, 5, "; "))
        for paper in self.record.withdrawn:
            if paper.id in self.rows:
                yield message("roster.was_removed", student=paper.student.id_and_name, id=paper.student.id)
        for row in self.roster.left_out:
            for paper in self.known.fits(row)[:1]:
                if self._is_active(paper) and paper.id not in self.rows:
                    yield message("roster.has_left", student=paper.student.id_and_name, id=paper.student.id)
        if new and papers and not self.rows:
            everyone = [*(paper.student for paper in papers), *new]
            if len({"@" in each.id for each in everyone}) > 1 and not all(each.name for each in everyone):
                yield message("roster.nobody_found")


def _is_respelt(old: str, new: str) -> bool:
    """A roster whose encoding was guessed wrongly is saved again, and then every name changes."""
    return may_be_same(old, new) or is_misread(old, new)


def _claim(ids: dict[str, Student], identifier: str, student: Student) -> None:
    if (other := ids.setdefault(identifier, student)) is not student:
        raise InputError(
            message("roster.id_wanted_twice", id=identifier, first=other.id_and_name, second=student.id_and_name)
        )

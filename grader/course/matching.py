"""Find the roster's students in each exam and table. Where that is not sure, the students concerned wait."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from grader.content.spelling import loose_id
from grader.course.exact import exact
from grader.course.model import Course, Earned, Personal
from grader.errors import InputError, suggest
from grader.exams.names import may_be_same
from grader.exams.roster import Student
from grader.files.codepages import is_misread
from grader.messages import Message, listing, message
from grader.results.model import Results
from grader.submissions.identity.directory import NOBODY, Directory, Ids

UNSETTLED = Earned(Fraction(0), Fraction(0), is_waiting=True)
_POINTS_DECIMALS = 6
"""An exam keeps its points to so many."""
_MOST_NAMED = 30


@dataclass(frozen=True)
class Entrant:
    """Somebody as one exam or table knows them. They have `earned` nothing if they did not sit."""

    student: Student
    earned: Earned | None
    has_time: bool = False
    """They have handed nothing in online, and their deadline has not passed."""

    @property
    def label(self) -> str:
        """What the course file calls them by."""
        return self.student.id or self.student.name


def exam_entrants(results: Results, with_time: Collection[str]) -> list[Entrant]:
    """`with_time` are the ids of the papers that can still be handed in."""
    entrants = []
    for result in results.students:
        points, max_points = exact(result.points, _POINTS_DECIMALS), exact(result.max_points, _POINTS_DECIMALS)
        earned = Earned(points, max_points, results.is_waiting(result), result)
        if result.submitted or earned.is_waiting:
            entrants.append(Entrant(result.student, earned))
        else:
            entrants.append(Entrant(result.student, None, has_time=result.paper.id in with_time))
    if results.record.numbered:
        # On numbered sheets, somebody whose only file is in review has no result yet.
        listed = {loose_id(result.student.id) for result in results.students}
        entrants += [Entrant(Student(name), UNSETTLED) for name in results.open_entries if loose_id(name) not in listed]
    return entrants


@dataclass
class AssessmentMarks:
    """Whose the marks of one assessment are."""

    earned: dict[str, Earned] = field(default_factory=dict)
    """By the id in the roster."""
    warnings: list[Message] = field(default_factory=list)
    unlisted: list[Student] = field(default_factory=list)
    """The students of the roster whom the assessment does not know at all."""
    with_time: list[str] = field(default_factory=list)
    """The ids of those who can still hand it in."""


class Register:
    """The roster, with every id, address and account that the course's exams know for its students."""

    def __init__(self, course: Course, students: Sequence[Student], exams: Iterable[Sequence[Entrant]]) -> None:
        self.students = {student.id: student for student in students}
        self._roster = Directory(students)
        self._learned = Directory(())
        self._ignored = set(map(loose_id, course.ignored))
        self._stated: dict[str, str] = {}
        self._learn([entrant.student for entrants in exams for entrant in entrants])
        for personal in course.personal:
            for other in personal.other_ids:
                if self._stated.setdefault(loose_id(other), self.named(personal)) != self.named(personal):
                    raise InputError(message("course.same_twice", id=other), personal.place)

    def named(self, personal: Personal) -> str:
        """The roster's id of a student whom the course file names."""
        fits = self._holders(personal.student) or self._roster.by_name(personal.student)
        if len(fits) > 1:
            cause = message("course.fits_several", id=personal.student, students=self._names(fits))
            raise InputError(cause, personal.place)
        if not fits:
            cause = message("course.not_listed", id=personal.student, remedy=suggest(personal.student, self.students))
            raise InputError(cause, personal.place)
        return min(fits)

    def find(self, name: str, entrants: Sequence[Entrant]) -> AssessmentMarks:
        """`name` is what the warnings call the assessment."""
        owners = [(entrant, self._owner(entrant)) for entrant in entrants]
        marked: dict[str, list[Entrant]] = {}
        for entrant, owner in owners:
            if owner and entrant.earned:
                marked.setdefault(owner, []).append(entrant)
        found = AssessmentMarks({owner: own[0].earned for owner, own in marked.items() if own[0].earned})
        strangers = []
        doubts = list(self._marked_twice(name, marked))
        for entrant, owner in owners:
            if owner or not entrant.earned or loose_id(entrant.label) in self._ignored:
                continue
            if candidates := self._candidates(entrant.student, marked):
                fields = {"who": entrant.student.id_and_name, "other": entrant.label, "id": min(candidates)}
                doubts.append(
                    (candidates, message("course.unsure", name=name, students=self._names(candidates), **fields))
                )
            else:
                strangers.append(entrant)
        for students, doubt in doubts:
            found.earned |= dict.fromkeys(students, UNSETTLED)
            found.warnings.append(doubt)
        if strangers:
            names = listing([entrant.student.id_and_name for entrant in strangers], _MOST_NAMED, "; ")
            found.warnings.append(message("course.strangers", name=name, students=names, other=strangers[0].label))
        found.with_time = [owner for entrant, owner in owners if owner and entrant.has_time and owner not in marked]
        if found.with_time:
            found.warnings.append(message("course.still_open", name=name, students=listing(found.with_time)))
        known = {*found.earned, *(owner for _, owner in owners)}
        found.unlisted = [student for student in self.students.values() if student.id not in known]
        return found

    def listed_twice(self, entrants: Iterable[Entrant]) -> Iterator[Message]:
        """Two rows of the roster that an exam has merged into one student."""
        for entrant in entrants:
            if not (owner := self._sure(entrant.student)):
                continue
            for other in sorted(self._by_aliases(entrant.student) - {owner}):
                if self._is_called(other, entrant.student.name):
                    yield message("course.one_student", students=self._names(frozenset((owner, other))), other=other)

    def _learn(self, people: Sequence[Student]) -> None:
        """A number that was corrected in one exam thus finds the student in the exams that still have the old one."""
        known: dict[str, set[str]] = {student: set() for student in self.students}
        while new := [(owner, person) for person in people if (owner := self._sure(person))]:
            for owner, person in new:
                known[owner].update(text for text in person.identifiers if not self._roster.by_id(text))
            self._learned = Directory([Student(owner, aliases=tuple(texts)) for owner, texts in known.items()])
            placed = {person for _, person in new}
            people = [person for person in people if person not in placed]

    def _holders(self, text: str) -> Ids:
        return (self._roster.by_login(text) or self._learned.by_id(text)) if text else NOBODY

    def _by_aliases(self, person: Student) -> Ids:
        """An address that several students share says nothing."""
        return NOBODY.union(*(ids for ids in map(self._holders, person.aliases) if len(ids) == 1))

    def _fits(self, person: Student) -> Ids:
        """A present id outranks an alias."""
        if not person.identifiers[0] and not person.aliases:
            return self._roster.by_name(person.name)
        by_id, by_alias = self._holders(person.id), self._by_aliases(person)
        named = frozenset(student for student in by_id if self._is_called(student, person.name))
        return (named & by_alias) or named or (by_id | by_alias)

    def _sure(self, person: Student) -> str | None:
        fits = self._fits(person)
        return min(fits) if len(fits) == 1 and (not person.id or self._is_called(min(fits), person.name)) else None

    def _owner(self, entrant: Entrant) -> str | None:
        """What the course file states does not move somebody who fits the roster as they are."""
        return self._sure(entrant.student) or self._stated.get(loose_id(entrant.label))

    def _is_called(self, student: str, name: str) -> bool:
        own = self.students[student].name
        return may_be_same(own, name) or is_misread(own, name) or is_misread(name, own)

    def _candidates(self, person: Student, marked: Mapping[str, object]) -> Ids:
        """Whom the ids fit, and those of that name who have no other marks here: the id may be mistyped."""
        others = (student for student in self.students.values() if student.id not in marked)
        namesakes = {each.id for each in others if each.name and person.name and may_be_same(each.name, person.name)}
        return self._fits(person) | namesakes

    def _marked_twice(self, name: str, marked: Mapping[str, Sequence[Entrant]]) -> Iterator[tuple[Ids, Message]]:
        for owner, own in marked.items():
            if len({entrant.earned for entrant in own}) > 1:
                student, others = self.students[owner].id_and_name, "; ".join(each.student.id_and_name for each in own)
                yield frozenset((owner,)), message("course.marked_twice", name=name, student=student, others=others)

    def _names(self, students: Ids) -> str:
        return listing([self.students[student].id_and_name for student in sorted(students)], separator=" / ")

"""Papers that an LMS assembles: it draws each of a student's problems from another numbered sheet."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from grader.content.labels import label
from grader.errors import InputError
from grader.exams.paper import Paper
from grader.exams.roster import Student
from grader.messages import message


def assembled_id(problems: Iterable[tuple[str, int]]) -> str:
    """7/1+3/2 is problem 1 of sheet 7, then problem 2 of sheet 3."""
    return "+".join(f"{sheet}/{number}" for sheet, number in problems)


def sources(name: str) -> list[tuple[str, int]]:
    return [(sheet, int(number)) for sheet, number in (source.split("/") for source in name.split("+"))]


def assembled(name: str, sheets: Mapping[str, Paper]) -> Paper:
    """The answers are labelled anew, in the order of the quiz."""
    problems = []
    for place, (sheet, number) in enumerate(sources(name), 1):
        if not 1 <= number <= len(sheets[sheet].problems):
            raise InputError(message("quiz.unknown_problem", sheet=sheet, number=number))
        posed = sheets[sheet].problems[number - 1]
        keys = tuple(key._replace(label=label(place, index)) for index, key in enumerate(posed.keys))
        problems.append(replace(posed, keys=keys))
    return Paper(Student(name), "", tuple(problems))

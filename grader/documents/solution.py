"""The parts of a worked solution."""

from grader.content.blocks import Solution
from grader.documents.problems import Numbering
from grader.messages import Language, say
from grader.typeset.document import Part
from grader.typeset.parts import labelled, problem_title, worth


def solution_parts(solution: Solution, numbering: Numbering, language: Language) -> list[Part]:
    notes = {
        name: say("typeset.accepted_range", language, range=text) for name, text in numbering.accepted.items() if text
    }
    points = "" if numbering.points is None else worth(numbering.points, language)
    title = problem_title(numbering.number, solution.title, language, points)
    return [title, *labelled(solution.blocks, numbering.labels, notes)]

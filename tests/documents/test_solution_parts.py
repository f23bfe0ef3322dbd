import pytest

from grader.content.blocks import Heading, Paragraph, Picture
from grader.content.plain import plain
from grader.documents.paper_text import numbering
from grader.documents.solution import solution_parts, working_parts
from grader.errors import InputError
from grader.exams.paper import pose
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solution import solution
from grader.problems.wording import statement
from grader.typeset.document import AnswerRow, SideBySide, SolutionStep, Together
from tests.fixed_problems import SPLICE, problem


def parts_of(loaded, make=solution_parts):
    variant = draw(loaded, "1")
    parts = make(statement(variant, "en"), solution(variant, "en"), numbering(pose(variant, 1), 1, "en"), "en")
    return list(flat(parts))


def flat(parts):
    for part in parts:
        if isinstance(part, SideBySide):
            yield from flat(inner for pane in part.panes for inner in pane.parts)
        else:
            yield from flat(part.parts) if isinstance(part, Together) else (part,)


def text_of(parts):
    return " ".join(plain(part.text) for part in parts if isinstance(part, Paragraph)).replace("\u00a0", " ")


def test_a_solution_has_the_statement_what_is_asked_and_the_drawing_before_the_working():
    parts = parts_of(load("keys/check"))
    posed = parts[: parts.index(Heading(("Solution",)))]
    assert "A hub is joined to a shaft" in text_of(posed)
    assert "1a the width of the key, b" in text_of(posed)
    assert sum(isinstance(part, Picture) for part in posed) == 1
    assert not any(isinstance(part, AnswerRow) for part in parts)
    assert [part.label for part in parts[len(posed) + 1 :]] == ["1a", "1b", "1c", "1d", "1e"]


def test_a_question_is_printed_once_and_not_again_after_a_sheet():
    question = load("keys/theory-axial-hold")
    assert text_of(parts_of(question)).count("A parallel key by itself") == 1
    assert text_of(parts_of(question, working_parts)) == ""


def test_each_stage_is_worked_below_its_own_statement():
    project = load("lathe/project")
    headings = [plain(part.text) for part in parts_of(project) if isinstance(part, Heading)]
    for stage in project.stages:
        assert headings.count(stage.title["en"]) == 1
        assert headings[headings.index(stage.title["en"]) + 1] == "Solution"


def with_figure(before, more=""):
    return problem(f"{SPLICE}\n{more}\nsolution_figure: [{{drawing: 'tie_bar(force=force)', before: {before}}}]")


def test_a_figure_stands_before_its_step_and_goes_with_it():
    parts = parts_of(with_figure("count"))
    following = parts[next(n for n, part in enumerate(parts) if isinstance(part, Picture)) + 1]
    assert isinstance(following, SolutionStep)
    assert following.working.name == "count"
    assert not any(isinstance(part, Picture) for part in parts_of(with_figure("count", "ask: [capacity]")))


def test_a_figure_before_an_unknown_step_is_refused():
    with pytest.raises(InputError, match="'count'"):
        with_figure("cuont")

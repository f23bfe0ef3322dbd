"""A record holds its problems' definitions, but calls today's engine and today's drawings."""

import json
from pathlib import Path

import pytest

from grader.content.blocks import Picture
from grader.problems.build import thaw
from grader.problems.solution import solution
from grader.problems.solve import restore
from grader.problems.wording import statement

HERE = Path(__file__).parent
RECORDS = sorted(HERE.glob("format1*/*/key.json"))


def figures_in(definition):
    """How many figures the sheet and the solution hold between them."""
    named = [definition.get("figure"), definition.get("solution_figure")]
    named += [stage.get("figure") for stage in definition.get("stages", ())]
    return sum(len(figure) if isinstance(figure, list) else 1 for figure in named if figure)


def test_the_records_are_found():
    assert len(RECORDS) >= 4


@pytest.mark.parametrize("language", ["en", "el"])
@pytest.mark.parametrize("path", RECORDS, ids=lambda path: path.parent.name)
def test_every_frozen_problem_loads_and_draws_its_figures(path, language):
    record = json.loads(path.read_text(encoding="utf-8"))
    for item in record["exam"]["items"].values():
        problem = thaw(item["id"], json.dumps(item["definition"]), str(path))
        posed = [each for student in record["students"] for each in student["problems"] if each["id"] == item["id"]]
        for each in posed[:3]:
            variant = restore(problem, {name: given["value"] for name, given in each["given"].items()})
            blocks = (*statement(variant, language).blocks, *solution(variant, language).blocks)
            assert sum(isinstance(block, Picture) for block in blocks) == figures_in(item["definition"]), item["id"]

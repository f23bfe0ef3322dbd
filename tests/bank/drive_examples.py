"""Run a worked example through a problem."""

import pytest

from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solve import solve
from grader.problems.tolerance import mistaken_values


def worked(name, settings):
    return solve(draw(load(name), "1"), settings.split()).variant.values


def accepts(name, settings, step, typed):
    answers = solve(draw(load(name), "1"), settings.split()).variant.answers
    answer = next(answer for answer in answers if answer.name == step)
    return answer.low <= typed <= answer.high


def near(printed):
    return {step: v if isinstance(v, str | bool) else pytest.approx(v, rel=1e-3) for step, v in printed.items()}


def slipped(name, settings, mistake):
    """What a student gets who makes `step.mistake`."""
    problem = load(name)
    step, wanted = mistake.split(".")
    shown, found = next((k, m) for k, ms in problem.mistakes.items() for m in ms if (m.step, m.name) == (step, wanted))
    return mistaken_values(problem, found, shown, worked(name, settings))[step]


def share_that_holds(name):
    return sum(draw(load(name), str(seed)).values["holds"] for seed in range(40)) / 40

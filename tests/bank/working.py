"""Working a bank problem with chosen givens, and comparing it with worked numbers."""

import re

from pytest import approx

from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solve import solve
from grader.problems.tolerance import mistaken_values


def worked(name, settings):
    """The variant with these givens, written as "force=60 kN; count=3" or "force=60 count=3"."""
    return solve(draw(load(name), "1"), re.split(r";? (?=\w+=)", settings)).variant


def mistaken(variant, name, step):
    """What a step comes to after the named mistake. Of namesakes, the step's own is taken."""
    problem = variant.problem
    steps = (problem.steps[step], *problem.steps.values())
    mistake = next(mistake for item in steps for mistake in item.mistakes if mistake.name == name)
    return mistaken_values(problem, mistake, step, variant.values)[step]


def accepts(variant, step, typed):
    answer = next(answer for answer in variant.answers if answer.name == step)
    return answer.low <= typed <= answer.high


def outcomes(name, step, variants=25):
    problem = load(name)
    return {draw(problem, str(seed)).values[step] for seed in range(variants)}


def share_that_holds(name):
    problem = load(name)
    return sum(draw(problem, str(seed)).values["holds"] for seed in range(40)) / 40


def close_to(expected, share=5e-4):
    """Numbers to the four digits of a worked example; texts and verdicts exactly."""
    return {
        step: value if isinstance(value, str | bool) else approx(value, rel=share, abs=1e-6 if value == 0 else 0)
        for step, value in expected.items()
    }


def has(variant, share=1e-3, **expected):
    assert {step: variant.values[step] for step in expected} == close_to(expected, share)

"""Working a bank problem with chosen givens."""

from pytest import approx

from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solve import solve
from grader.problems.tolerance import mistaken_values


def worked(name, settings):
    """The variant with these givens, written as "force=60 kN; count=3"."""
    return solve(draw(load(name), "1"), settings.split("; ")).variant


def mistaken(variant, name, step):
    """What a step comes to after the named mistake."""
    problem = variant.problem
    mistake = next(mistake for item in problem.steps.values() for mistake in item.mistakes if mistake.name == name)
    return mistaken_values(problem, mistake, step, variant.values)[step]


def outcomes(name, step, variants=25):
    problem = load(name)
    return {draw(problem, str(seed)).values[step] for seed in range(variants)}


def close_to(expected):
    """Numbers to the four digits of a worked example; texts and verdicts exactly."""
    return {
        step: value if isinstance(value, str | bool) else approx(value, rel=5e-4) for step, value in expected.items()
    }

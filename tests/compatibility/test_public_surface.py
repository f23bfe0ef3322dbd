"""Programs and stored files rely on what public_surface.txt lists. Add lines to it; never change or remove one.

Print today's lines with: python -m tests.compatibility.test_public_surface
"""

import importlib
import inspect
import pkgutil
from pathlib import Path

import click

import grader
import grader.engine
from grader.cli import COMMANDS, main
from grader.engine.quantities import ROLES
from grader.engine.tables import table, table_names
from grader.problems.bank import entries, load

PLUMBING = {"maths", "quantities", "tables", "units"}


def function_lines(name, function):
    parameters = list(inspect.signature(function).parameters.values())
    needed = [p.name for p in parameters if p.default is p.empty and p.kind is not p.VAR_POSITIONAL]
    yield f"{name}({', '.join(needed)})"
    for position, parameter in enumerate(parameters):
        if parameter.name not in needed:
            place = "by name" if parameter.kind is parameter.KEYWORD_ONLY else f"at {position}"
            default = "..." if parameter.default is parameter.empty else repr(parameter.default)
            yield f"{name}: {parameter.name}={default} {place}"


def problem_lines(problem):
    """Users' files name its givens and steps, and one that borrows a step must supply every name in it."""
    yield f"problem {problem.id}"
    for name, given in problem.givens.items():
        yield f"given {problem.id}.{name} [{given.unit}]"
    for name, step in problem.steps.items():
        formulas = [formula for mistake in step.mistakes for formula in (mistake.formula, mistake.when) if formula]
        names = sorted(step.inputs.union(*(formula.names for formula in formulas)))
        yield f"step {problem.id}.{name}({', '.join(names)}) [{step.unit}]{' asked' * (name in problem.asked)}"


def surface():
    for name in grader.__all__:
        item = getattr(grader, name)
        yield from function_lines(f"grader.{name}", item) if inspect.isfunction(item) else [f"grader.{name}"]
    for topic in (
        module.name for module in pkgutil.iter_modules(grader.engine.__path__) if module.name not in PLUMBING
    ):
        module = importlib.import_module(f"grader.engine.{topic}")
        for name, item in sorted(vars(module).items()):
            if not name.startswith("_") and getattr(item, "__module__", "") == module.__name__:
                is_function = inspect.isfunction(inspect.unwrap(item)) or item in ROLES
                yield from function_lines(f"engine.{topic}.{name}", item) if is_function else [f"engine.{topic}.{name}"]
    # Frozen problems name tables and their columns.
    for name in table_names():
        yield from (f"table {name}.{column} [{unit}]" for column, unit in table(name).units.items())
    for name in sorted(entry.id for entry in entries()):
        yield from problem_lines(load(name))
    for name in COMMANDS:
        options = [p for p in main.get_command(click.Context(main), name).params if isinstance(p, click.Option)]
        yield from (f"command {name} {flag}" for option in options for flag in option.opts)


def test_nothing_that_was_released_has_changed():
    released = Path(__file__).with_name("public_surface.txt").read_text(encoding="utf-8").splitlines()
    assert len(released) > 500
    assert sorted(set(released) - set(surface())) == []


if __name__ == "__main__":
    print(*surface(), sep="\n")

"""Programs and stored files rely on what public_surface.txt lists. Add lines to it; never change or remove one.

Print today's lines with: python -m tests.compatibility.test_public_surface
"""

import dataclasses
import importlib
import inspect
import json
import pkgutil
import re
import shutil
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import click
import pytest

import grader
import grader.engine
from grader.cli import COMMANDS, main
from grader.course.coursefile import read_course
from grader.drawings import catalogue
from grader.engine.quantities import ROLES
from grader.engine.tables import table, table_names
from grader.exams.examfile import read_exam
from grader.files.locations import TEMPLATES
from grader.files.yamlfile import Node
from grader.practice.shelf import Shelf
from grader.practice.store import Store
from grader.problems.bank import entries, load
from grader.typeset.document import Document, Fact, Look
from grader.web.instructor import instructor_site
from grader.web.student import practice_site
from grader.web.workspace import Workspace
from tests.compatibility.test_release2 import NOW, TERM
from tests.fixed_problems import generated, keys, run, write

PLUMBING = {"maths", "quantities", "tables", "units"}
STEP = re.compile(r"step (?P<id>\S+)\((?P<names>.*)\) (?P<unit>\[.*\])(?P<asked> asked)?")
BY_USERS_NAMES = (".given", ".steps", ".parts")
EXAM = """
seed: s
points: {theory: 1}
credit: {mistake: 0}
scale: {max: 10}
problems: [{id: keys/check, answers: {pressure: {points: 1}}}, {pick: 1, from: [bearings/life]}]
"""
COURSE = "roster: {file: class.csv}\nparts: [{name: lab, weight: 1, marks: {file: lab.csv, column: A, max: 1}}]"
JSON_TYPES = {bool: "truth", int: "number", float: "number", str: "text", type(None): "null"}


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
    """Users' files name its givens and steps, and one that borrows a step must supply the names in its main formula."""
    yield f"problem {problem.id}"
    for name, given in problem.givens.items():
        yield f"given {problem.id}.{name} [{given.unit}]"
    for name, step in problem.steps.items():
        names, asked = sorted(step.formula.names), " asked" if name in problem.asked else ""
        yield f"step {problem.id}.{name}({', '.join(names)}) [{step.unit}]{asked}"


def route_lines(folder):
    with closing(Store(folder / "home")) as store:
        sites = {"instructor": instructor_site(Workspace(folder), "", ""), "practice": practice_site(Shelf([]), store)}
    for name, site in sites.items():
        for rule in site.url_map.iter_rules():
            # What a variable is called is no part of the address.
            address = re.sub(r"<(\w+:)?\w+>", r"<\1>", rule.rule)
            yield from (f"route {name} {method} {address}" for method in sorted(rule.methods - {"HEAD", "OPTIONS"}))


def json_fields(value, path):
    if isinstance(value, list):
        for item in value:
            yield from json_fields(item, f"{path}[]")
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from json_fields(item, f"{path}.{'NAME' if path.endswith(BY_USERS_NAMES) else name}")
    else:
        yield f"json {path}: {JSON_TYPES[type(value)]}"


def json_lines(folder):
    term = shutil.copytree(Path(__file__).with_name("format1-term") / "roster", folder / "term")
    for command, *arguments in (
        ("fit", "45 H7/g6", "45 H7", "45 g6"),
        ("list", "--topic", "keys"),
        ("solve", "keys/check"),
        ("grade", term, "--no-feedback"),
    ):
        yield from json_fields(json.loads(run(command, *arguments, "--json").stdout), command)
    generated(folder)
    wrong_sign = write(folder / "001.txt", f"1a: -{keys(folder)['001']['problems'][0]['answers'][0]['value']}")
    graded = run("grade", folder / "exam", wrong_sign, "--no-feedback", "--json")
    yield from json_fields(json.loads(graded.stdout), "grade")
    yield from json_fields(list(keys(folder).values()), "key.students")


def term_lines(folder):
    """The JSON of online homework, scans, points by hand, the course and the LMS."""
    term = shutil.copytree(TERM, folder / "release2")
    # So that a scanned box is doubtful again, and a problem waits for its points.
    (term / "final/overrides.yaml").unlink()
    points = write(folder / "points.csv", "id,1\n1003,1\n")
    with patch("grader.submissions.online.times.now", lambda: NOW):
        for name, *arguments in (
            ("open", "open", term / "hw1"),
            ("lti", "lti", "status", "--folder", term),
            ("grade", "grade", term / "hw1", "--no-feedback"),
            ("grade", "grade", term / "final", "--points", points, "--no-feedback"),
            ("course", "course", term / "course.yaml"),
        ):
            yield from json_fields(json.loads(run(*arguments, "--json").stdout), name)


def command_lines(name, command):
    options = [parameter for parameter in command.params if isinstance(parameter, click.Option)]
    yield from (f"command {name} {flag}" for option in options for flag in (*option.opts, *option.secondary_opts))
    for own_name, own in getattr(command, "commands", {}).items():
        yield f"command {name} {own_name}"
        yield from command_lines(f"{name} {own_name}", own)


def field_lines(kind, read, path):
    """The fields that the reader allows in each part of that file."""
    with patch.object(Node, "fields", autospec=True, side_effect=Node.fields) as fields:
        read(path)
    for (node, known, *_), _ in fields.call_args_list:
        # The names under `answers` are the problem's steps, which have lines of their own.
        if Path(node.place.file) == path and node.name != "answers":
            part = {"": "", "pressure": "answers.NAME."}.get(node.name, f"{node.name}.")
            yield from (f"field {kind} {part}{name}" for name in known)


def template_lines():
    """A user's copy of one template, such as the header, calls what our others define and reads what it is given."""
    yield from (
        f"template {path.relative_to(TEMPLATES).as_posix()}"
        for writer in ("typst", "latex", "html")
        for path in sorted((TEMPLATES / writer).iterdir())
    )
    typst = (TEMPLATES / "typst/style.typ").read_text(encoding="utf-8")
    for name, parameters in re.findall(r"(?m)^#let ([\w-]+)(?:\((.*?)\))? =", typst):
        # A named parameter has a default, so more may be added.
        yield f"style.typ {name}"
        if parameters:
            parts = re.sub(r"\(.*?\)", "tuple", parameters).split(", ")
            yield f"style.typ {name} takes {sum(':' not in part for part in parts)}"
            yield from (f"style.typ {name} takes {part.partition(':')[0]}:" for part in parts if ":" in part)
    latex = (TEMPLATES / "latex/style.tex").read_text(encoding="utf-8")
    defined = r"(?m)^\\(newcommand|newenvironment|newcolumntype|definecolor)[\\{](\w+)\}?((?:\[\d\])?)"
    yield from (f"style.tex {kind} {name}{count}" for kind, name, count in re.findall(defined, latex))
    for name, kind in (("look", Look), ("document", Document), ("fact", Fact)):
        properties = [key for key, item in vars(kind).items() if isinstance(item, property)]
        for key in (*(field.name for field in dataclasses.fields(kind)), *properties):
            yield f"template value {name}.{key}"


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
    for name in sorted(entry.id for entry in entries(with_retired=True)):
        yield from problem_lines(load(name))
    for name in COMMANDS:
        yield from command_lines(name, main.get_command(click.Context(main), name))
    # Users' files and frozen problems call the drawings.
    for name in catalogue.names():
        yield from function_lines(f"drawing {name}", catalogue.drawing(name))
    with TemporaryDirectory() as folder:
        yield from route_lines(Path(folder))
        yield from dict.fromkeys([*json_lines(Path(folder)), *term_lines(Path(folder))])
        yield from dict.fromkeys(field_lines("exam", read_exam, write(Path(folder, "e.yaml"), EXAM)))
        yield from dict.fromkeys(field_lines("course", read_course, write(Path(folder, "c.yaml"), COURSE)))
    yield from template_lines()


def broken(released, today):
    """A step may drop names and may come to be asked. Every other line must stand as it is."""
    today = set(today)
    steps = {step["id"]: step for step in map(STEP.fullmatch, today) if step}

    def holds(line):
        was = STEP.fullmatch(line)
        if not was or was["id"] not in steps:
            return line in today
        now = steps[was["id"]]
        no_new_name = set(re.findall(r"\w+", now["names"])) <= set(re.findall(r"\w+", was["names"]))
        return no_new_name and now["unit"] == was["unit"] and bool(now["asked"] or not was["asked"])

    return [line for line in released if not holds(line)]


@pytest.mark.parametrize(
    ("today", "holds"),
    [
        ("step t/p.a(x) [mm] asked", True),
        ("step t/p.a() [mm] asked", True),
        ("step t/p.a(x, z) [mm] asked", False),
        ("step t/p.a(x, y) [m] asked", False),
        ("step t/p.a(x, y) [mm]", False),
        ("step t/p.b(x, y) [mm] asked", False),
    ],
)
def test_what_a_pinned_step_allows(today, holds):
    assert (broken(["step t/p.a(x, y) [mm] asked"], [today]) == []) == holds
    assert broken(["step t/p.a(x) [mm]"], ["step t/p.a(x) [mm] asked"]) == []


def test_nothing_that_was_released_has_changed():
    released = Path(__file__).with_name("public_surface.txt").read_text(encoding="utf-8").splitlines()
    assert len(released) > 500
    assert broken(released, surface()) == []


if __name__ == "__main__":
    print(*surface(), sep="\n")

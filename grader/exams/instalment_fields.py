"""The fields with which an exam's entry sets a project in instalments: `stages` and `same_as`."""

import os
from collections.abc import Mapping
from pathlib import Path

from grader.exams.exam import Exam
from grader.files.yamlfile import Node
from grader.problems.instalments import INSTALMENT
from grader.problems.model import Problem


def chosen_stages(problem: Problem, entry: Mapping[str, Node], sat: Exam | None) -> dict[str, Node]:
    """The change to the problem's definition.

    An entry that only narrows a project with `ask` or `state` is an instalment of all its stages, so that its design
    does not depend on what it asks. An exam that was generated without that rule stays as it is.
    """
    if "stages" in entry:
        if problem.question:
            raise entry["stages"].fault("instalments.no_stages", problem=problem.id)
        return {INSTALMENT: entry["stages"]}
    narrowing = entry.get("ask") or entry.get("state")
    was = [item.problem for item in sat.items.values() if item.problem.id == problem.id] if sat else []
    if not narrowing or not problem.stages or problem.whole:
        return {}
    if was and not any(each.whole for each in was):
        return {}
    return {INSTALMENT: Node.of([str(n) for n in range(1, len(problem.stages) + 1)], narrowing.place)}


def check_asked(problem: Problem, entry: Mapping[str, Node]) -> None:
    if "ask" not in entry or "stages" not in entry:
        return
    for node in entry["ask"].items():
        if node.text() not in problem.asked:
            raise node.fault("instalments.asked_elsewhere", name=node.text())


def earlier_folder(problem: Problem, entry: Mapping[str, Node], folder: Path) -> Path | None:
    """It need not be there: only drawing a paper reads it."""
    if not (node := entry.get("same_as")):
        return None
    if problem.question:
        raise node.fault("instalments.theory")
    if not isinstance(node.value, str) or not node.text() or "\0" in node.text():
        raise node.fault("instalments.needs_folder")
    # An exam file that was written on Windows must also work elsewhere.
    return Path(os.path.realpath(folder / node.text().replace("\\", "/")))

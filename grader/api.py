"""The public functions. They take paths and return the same plain data as the commands' JSON."""

import warnings
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from grader.errors import InputError
from grader.messages import Message, message

_Path = str | PathLike[str]


class GraderWarning(UserWarning):
    """What a command would print as a warning."""


def generate(
    exam: _Path,
    out: _Path,
    *,
    roster: _Path | None = None,
    variants: int | None = None,
    engine: Literal["builtin", "latex", "none"] = "builtin",
    force: bool = False,
    workers: int = 1,
    same: Mapping[str, str] | None = None,
    new: Iterable[str] = (),
    reprint: bool = False,
) -> list[str]:
    """Generate an exam file into the folder `out`, for a roster or as numbered sheets. Returns the ids of its papers.

    `same` and `new` reply to questions about a changed roster, as the command's options do: ``{"1010": "1001"}``.
    More than one worker needs the caller's script to be guarded by ``if __name__ == "__main__"``.
    """
    from grader.exams.examfile import read_exam
    from grader.exams.matching import Replies
    from grader.exams.roster import read_roster
    from grader.jobs.setting.generate import generate

    if (roster is None) == (variants is None) or (variants is not None and variants < 1):
        raise InputError(message("generate.roster_or_variants"))
    listed = read_roster(roster) if roster is not None else None
    students, replies = listed or variants or 0, Replies(same or {}, tuple(new))
    loaded = read_exam(Path(exam), None if force else Path(out))
    generated = generate(loaded, students, Path(out), engine, force, workers=workers, replies=replies, reprint=reprint)
    _warn([*(listed.warnings if listed else ()), *generated.warnings])
    return [paper.student.id for paper in generated.record.papers]


def grade(
    folder: _Path,
    *submissions: _Path,
    out: _Path | None = None,
    fresh: bool = False,
    gradebook: _Path | None = None,
    points: _Path | None = None,
    roster: _Path | None = None,
    feedback: bool = True,
    workers: int = 1,
) -> dict[str, Any]:
    """Grade files, folders or zips against a generated exam. Returns what results.json holds.

    `points` is a table of points given by hand. `roster` is the class, for the ids on scanned numbered sheets.
    """
    import json

    from grader.jobs.grades.grade import grade

    results, book, table, listed = (None if path is None else Path(path) for path in (out, gradebook, points, roster))
    paths = [Path(path) for path in submissions]
    graded = grade(
        Path(folder),
        paths,
        out=results,
        fresh=fresh,
        feedback=feedback,
        gradebook=book,
        points=table,
        roster=listed,
        workers=workers,
    )
    _warn(graded.results.warnings)
    data: dict[str, Any] = json.loads(graded.json)
    return data


def solve(problem: _Path, values: Mapping[str, str | float] | None = None, *, seed: str = "1") -> dict[str, Any]:
    """Work a problem, by its id or its file. `values` sets givens or steps: ``{"force": "60 kN"}``."""
    from grader.problems.bank import load
    from grader.problems.doubts import doubt_warnings
    from grader.problems.draw import draw
    from grader.problems.solve import solve, to_json

    loaded = load(problem if isinstance(problem, str) else Path(problem))
    solved = solve(draw(loaded, str(seed)), [f"{name}={value}" for name, value in (values or {}).items()])
    _warn([*doubt_warnings(loaded), *solved.warnings])
    return to_json(solved.variant)


def _warn(messages: Iterable[Message]) -> None:
    for item in messages:
        warnings.warn(str(item), GraderWarning, stacklevel=3)

"""Where problems are found: the bank, and an instructor's own folders."""

import os
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from grader.errors import InputError, suggest
from grader.files.locations import BANK
from grader.messages import message
from grader.problems.topics import ABOUT_A_TOPIC, LAYOUTS


@dataclass(frozen=True)
class Library:
    """A problem in an own folder is named like one in the bank: its folder, a slash, its file's name."""

    folders: tuple[Path, ...] = ()

    @cached_property
    def paths(self) -> dict[str, Path]:
        """By id. An own problem takes the place of a bank problem with the same id."""
        found = dict(_in_bank())
        for folder in self.folders:
            for pattern in ("*.yaml", "*.yml", "*/*.yaml", "*/*.yml"):
                found |= {problem_id(path): path.resolve() for path in sorted(folder.glob(pattern)) if path.is_file()}
        return found

    def find(self, name: str) -> Path:
        if name not in self.paths:
            remedy = suggest(name, self.paths)
            raise InputError(message("problems.unknown_problem", name=name, remedy=remedy))
        return self.paths[name]

    def locate(self, name: str, folder: Path = Path()) -> Path:
        """A problem by its id, or by the path of its file from `folder`."""
        if name not in self.paths and (name.endswith((".yaml", ".yml")) or os.path.isfile(folder / name)):  # noqa: PTH113
            return folder / name
        return self.find(name)


@cache
def _in_bank() -> dict[str, Path]:
    paths = sorted(path for path in BANK.glob("*/*.yaml") if path.parent.name != LAYOUTS)
    return {problem_id(path): path for path in paths if path.name not in ABOUT_A_TOPIC}


def problem_id(path: Path) -> str:
    return f"{path.absolute().parent.name}/{path.stem}"

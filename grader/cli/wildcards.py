"""Windows leaves `*.pdf` and `~` to the program. They are expanded in paths only: `--set torque=3*100` stays."""

import glob
import os
import sys
from pathlib import Path
from typing import Any, TypeVar

import click

_Name = TypeVar("_Name", str, Path)
SHELL_EXPANDS = sys.platform != "win32"


class TypedPath(click.Path):
    """Takes `~`, and a pattern that fits one file."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        found = _matches(os.fspath(value))
        return super().convert(found[0] if len(found) == 1 else value, param, ctx)


def expanded(ctx: click.Context, param: click.Parameter, names: tuple[_Name, ...]) -> tuple[_Name, ...]:
    """The callback of an argument that takes many files."""
    return tuple(type(name)(found) for name in names for found in _matches(str(name)))


def _matches(name: str) -> list[str]:
    if SHELL_EXPANDS or os.path.lexists(name):
        return [name]
    if name.replace("\\", "/").partition("/")[0] == "~":
        name = str(Path.home()) + name[1:]
    # Brackets are ordinary in a name, as in "answers [2].pdf".
    return sorted(glob.glob(name.replace("[", "[[]"), recursive=True)) or [name]  # noqa: PTH207 (it may be absolute)

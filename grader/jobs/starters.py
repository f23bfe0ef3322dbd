"""Commented starting files."""

import secrets
from pathlib import Path
from typing import Literal

from grader.errors import InputError, Place
from grader.files.atomic import write_file
from grader.files.locations import TEMPLATES
from grader.messages import Language, message


def write_starter(kind: Literal["exam", "problem", "course"], path: Path, language: Language) -> Path:
    """A new exam gets a seed that nobody can guess."""
    path = path / f"{kind}.yaml" if path.is_dir() else path if path.suffix else path.with_suffix(".yaml")
    if path.exists():
        raise InputError(message("cli.exists"), Place(path))
    text = (TEMPLATES / "new" / f"{kind}.{language}.yaml").read_text(encoding="utf-8")
    write_file(path, text.replace("SEED", secrets.token_hex(8)))
    return path

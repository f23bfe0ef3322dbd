"""Commented starting files."""

import secrets
from pathlib import Path
from typing import Literal

from grader.errors import InputError, Place
from grader.files.atomic import write_file
from grader.files.locations import TEMPLATES
from grader.messages import Language, message

StarterKind = Literal["exam", "problem", "course"]


def write_starter(kind: StarterKind, path: Path, language: Language) -> Path:
    if path.is_dir():
        path /= f"{kind}.yaml"
    elif not path.suffix:
        path = path.with_suffix(".yaml")
    if path.exists():
        raise InputError(message("cli.exists"), Place(path))
    write_file(path, starter_text(kind, language))
    return path


def starter_text(kind: StarterKind, language: Language) -> str:
    """A new exam gets a seed that nobody can guess."""
    text = (TEMPLATES / "new" / f"{kind}.{language}.yaml").read_text(encoding="utf-8")
    return text.replace("SEED", secrets.token_hex(8))

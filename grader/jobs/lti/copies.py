"""A homework again, with the same problems and marking, a new seed, and no students yet."""

import itertools
import secrets
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import yaml

from grader.errors import InputError
from grader.exams.record import read_outline, read_record
from grader.exams.roster import Roster
from grader.files.atomic import locked, write_file
from grader.files.text import read_text
from grader.files.yaml_editing import patched
from grader.files.yamlfile import read_yaml
from grader.jobs.lti.papers import PATIENCE
from grader.jobs.setting.generate import generate
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Showing, Terms


def copy_homework(source: Path, target: Path, terms: Terms) -> Inbox:
    exam = read_record(source).exam
    # With a letter first, no YAML reader takes the seed for a number.
    exam = replace(exam, seed=f"s{secrets.token_hex(8)}", layout=replace(exam.layout, date=""))
    generate(exam, Roster(()), target, "none", workers=1)
    inbox = Inbox(target)
    with locked(target, PATIENCE):
        inbox.create(terms)
    return inbox


def copy_for_new_class(workspace: Path, source: Path, target: Path) -> Inbox:
    """Without the dates, and with an exam file of its own if the source's lies in a folder above it."""
    terms = Inbox(source).terms()
    undated = replace(terms, opens=None, deadline=None, marks=_anew(terms.marks), solutions=_anew(terms.solutions))
    inbox = copy_homework(source, target, undated)
    old_seed, seed = (read_outline(folder).exam.seed for folder in (source, target))
    above = [folder for folder in (source, *source.parents) if folder.is_relative_to(workspace)]
    for path in (path for folder in above for path in sorted(folder.glob("*.y*ml"))):
        if text := _with_seed(path, old_seed, seed):
            write_file(path.with_name(free_name(path.parent, path.stem, path.suffix)), text)
            break
    return inbox


def free_name(folder: Path, stem: str, suffix: str = "") -> str:
    names = (f"{stem}-{number}{suffix}" for number in itertools.count(2))
    return next(name for name in names if not (folder / name).exists())


def _anew(showing: Showing) -> Showing:
    """What was released to the old class is not released to the new one."""
    return Showing() if showing.rule in ("now", "time") else showing


def _with_seed(path: Path, old_seed: str, seed: str) -> str | None:
    """A regrade needs an exam file with the copy's seed. None if this is not the file of the old one."""
    with suppress(InputError, yaml.YAMLError):
        old, text = read_yaml(path).plain(), read_text(path).replace("\r\n", "\n").removesuffix("\n") + "\n"
        is_its_file = isinstance(old, dict) and "problems" in old and str(old.get("seed")).strip() == old_seed
        if is_its_file and (root := yaml.compose(text, yaml.BaseLoader)):
            return patched(text, root, old, {key: old[key] for key in old if key != "date"} | {"seed": seed})
    return None

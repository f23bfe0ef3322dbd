"""What next year's course takes from this one. Only what is known to hold no students, marks or secrets is taken."""

import os
import re
import secrets
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from grader.course.model import Course
from grader.errors import InputError
from grader.exams.record import RECORD
from grader.files.text import read_text
from grader.files.yaml_editing import patched, yaml_text
from grader.files.yamlfile import parse_yaml, read_yaml
from grader.problems.topics import FORMULAS

_PERSONAL = ("excused", "bonus", "same", "ignore")
_COURSE_PATHS = ("roster", "file", "exams", "resit")
_EXAM_PATHS = ("logo", "templates", "folders", "problems", "id", "from", "image", "same_as")
_YAML = (".yaml", ".yml")
_IN_TEMPLATES = (".typ", ".tex", ".sty", ".cls", ".svg", ".png", ".jpg", ".jpeg", ".ttf", ".otf")
_PROBLEM_FIELDS = frozenset(("steps", "question", "extends", "stages", "text", "title"))


@dataclass
class NextYear:
    """Each file by its path from the course's folder."""

    course: str
    exams: dict[Path, str] = field(default_factory=dict)
    others: dict[Path, Path] = field(default_factory=dict)
    """Problems, their images and tables, templates and logos: where each is copied from."""
    seeds: dict[str, str] = field(default_factory=dict)
    """The new one for each old one. Exams that shared a seed, to share a design, still do."""
    unreadable: list[InputError] = field(default_factory=list)


def next_year(course: Course, folder: Path) -> NextYear:
    """For a copy in `folder`. Nothing is written."""
    return _Collector(course, folder).run()


class _Collector:
    def __init__(self, course: Course, folder: Path) -> None:
        self.old, self.new = course.path.parent.resolve(), folder.resolve()
        self.private = {path.resolve() for path in (course.roster, *(each.path for each in course.assessments))}
        self.copy = NextYear(self._course_text(course.path))

    def run(self) -> NextYear:
        for path in _files(self.old):
            if path.suffix.lower() in _YAML:
                try:
                    data = read_yaml(path).plain()
                except InputError as error:
                    # Students' answer files may be YAML too, and are none of the copy's business.
                    if b"seed" in path.read_bytes():
                        self.copy.unreadable.append(error)
                    continue
                if _is_exam(data):
                    self._exam(path, data)
        return self.copy

    def _course_text(self, path: Path) -> str:
        """Its roster, folders and tables all lie in the new folder, so that none can be last year's."""

        def within(key: str, text: str) -> str:
            named = Path(text.replace("\\", "/"))
            if key not in _COURSE_PATHS or not (named.is_absolute() or ".." in named.parts):
                return text
            whole = (self.old / named).resolve()
            return whole.relative_to(self.old).as_posix() if whole.is_relative_to(self.old) else whole.name

        text, old = read_text(path), read_yaml(path).plain()
        return _rewritten(text, old, _mapped({key: old[key] for key in old if key not in _PERSONAL}, within))

    def _exam(self, path: Path, data: dict[str, Any]) -> None:
        new = _mapped(data, lambda key, text: self._follow(path, key, text) if key in _EXAM_PATHS else text)
        # With a letter first, no YAML reader takes it for a number.
        new["seed"] = self.copy.seeds.setdefault(str(data["seed"]).strip(), "s" + secrets.token_hex(8))
        self.copy.exams[path.relative_to(self.old)] = _rewritten(read_text(path), data, new)

    def _follow(self, exam: Path, key: str, text: str) -> str:
        """Take what an exam file names, and say how the copy names it. What lies outside the course stays shared."""
        named = Path(text.strip().replace("\\", "/"))
        is_folder = key in ("folders", "templates", "same_as")
        if not text or not (os.path.isdir if is_folder else os.path.isfile)(exam.parent / named):
            return text
        path, home = (exam.parent / named).resolve(), self.new / exam.parent.relative_to(self.old)
        if not path.is_relative_to(self.old):
            return text if (home / named).resolve() == path else _from(home, path)
        if key == "folders":
            for each in _files(path):
                if each.suffix.lower() in _YAML:
                    self._problem(each)
        elif key == "templates":
            for each in _files(path):
                if each.suffix.lower() in _IN_TEMPLATES:
                    self._take(each)
        elif path.suffix.lower() in _YAML:
            self._problem(path)
        elif key != "same_as":
            self._take(path)
        twin = self.new / path.relative_to(self.old)
        return text if (home / named).resolve() == twin else _from(home, twin)

    def _problem(self, path: Path) -> None:
        """With every file that it names."""
        with suppress(InputError):
            data = read_yaml(path).plain()
            is_problem = isinstance(data, dict) and not _PROBLEM_FIELDS.isdisjoint(data)
            is_wanted = (is_problem or path.name == FORMULAS) and not (_is_exam(data) or _is_course(data))
            if not is_wanted or not self._take(path):
                return
            for named in filter(os.path.isfile, (path.parent / text for text in (FORMULAS, *_texts(data)))):
                if named.suffix.lower() in _YAML:
                    self._problem(Path(os.path.normpath(named)))
                else:
                    self._take(Path(os.path.normpath(named)))

    def _take(self, path: Path) -> bool:
        """Whether it is taken for the first time."""
        if path in self.private or not path.is_relative_to(self.old) or path.relative_to(self.old) in self.copy.others:
            return False
        self.copy.others[path.relative_to(self.old)] = path
        return True


def _is_exam(data: Any) -> bool:
    return isinstance(data, dict) and "seed" in data and "problems" in data


def _is_course(data: Any) -> bool:
    return isinstance(data, dict) and "roster" in data and "parts" in data


def _files(folder: Path, is_top: bool = True) -> Iterator[Path]:
    """Without hidden files, other courses, and the folders inside an exam folder."""
    paths = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
    if not is_top and any(map(_is_course_file, paths)):
        return
    yield from (path for path in paths if path.is_file())
    if is_top or not (folder / RECORD).is_file():
        for path in paths:
            if path.is_dir() and not path.is_symlink():
                yield from _files(path, is_top=False)


def _is_course_file(path: Path) -> bool:
    with suppress(InputError):
        return path.suffix.lower() in _YAML and path.is_file() and _is_course(read_yaml(path).plain())
    return False


def _from(home: Path, path: Path) -> str:
    """On Windows no relative path leads to another drive."""
    return Path(os.path.relpath(path, home) if path.drive == home.drive else path).as_posix()


def _texts(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data.strip()
    else:
        for item in data.values() if isinstance(data, dict) else data:
            yield from _texts(item)


def _mapped(data: Any, change: Callable[[str, str], str], key: str = "") -> Any:
    """`change` is given each text, after the key that it stands under."""
    if isinstance(data, dict):
        return {name: _mapped(item, change, name) for name, item in data.items()}
    return [_mapped(item, change, key) for item in data] if isinstance(data, list) else change(key, data)


def _rewritten(text: str, old: dict[str, Any], new: dict[str, Any]) -> str:
    """With its comments, unless anchors stand in the way. Those indented under a field that goes, go with it."""
    text = text.replace("\r\n", "\n").removesuffix("\n") + "\n"
    for key in old.keys() - new.keys():
        text = re.sub(rf"(?m)^({key}[ \t]*:.*\n)((?:[ \t-].*\n|\n)*)", _without_comments, text)
    with suppress(yaml.YAMLError, InputError, KeyError):
        root = yaml.compose(text, yaml.BaseLoader)
        assert root
        result = patched(text, root, old, new)
        if parse_yaml(result, "").plain() == new:
            return result
    return yaml_text(new)


def _without_comments(found: re.Match[str]) -> str:
    return found[1] + re.sub(r"(?m)^[ \t]+#.*\n", "", found[2])

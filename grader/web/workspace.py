"""An instructor's folder: its exam files, its generated exams, and what they hold."""

import hashlib
import os
import re
import shutil
import zipfile
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import IO

from grader.course.coursefile import read_course
from grader.errors import InputError, Place
from grader.exams import record
from grader.files.atomic import replacing
from grader.files.names import FileNames
from grader.files.text import read_text
from grader.files.yamlfile import read_yaml
from grader.messages import message

UPLOADS = "uploads"
OWN_PROBLEMS = "my-problems"
_HERE = "~"
"""The workspace, when it is an exam folder itself. A browser would drop a dot from an address."""
_NO_DIGITS = str.maketrans("0123456789", "ghijklmnop")


@dataclass(frozen=True)
class Listed:
    """An exam file or an exam folder. `name` is its path from the workspace."""

    name: str
    title: str
    seed: str


@dataclass(frozen=True)
class Workspace:
    root: Path

    def exam_files(self) -> list[Listed]:
        """Those in the workspace, and those beside a course file, as next year's are."""
        paths = (path for folder in (self.root, *self._course_folders()) for path in _yaml_files(folder, ""))
        return [replace(listed, name=self.name_of(path)) for path in paths if (listed := _exam_file(path))]

    def course_files(self) -> list[Listed]:
        """Those in the workspace and in its folders."""
        paths = [*_yaml_files(self.root, ""), *_yaml_files(self.root, "[!.]*/")]
        return [Listed(self.name_of(path), title, "") for path in paths if (title := _course_title(path)) is not None]

    def course_file(self, name: str) -> Path:
        return self._one_of(name, self.course_files())

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def _course_folders(self) -> list[Path]:
        return sorted({self.path_of(course.name).parent for course in self.course_files()} - {self.root})

    def exam_folders(self) -> list[Listed]:
        """The workspace, and the folders up to two levels below it or below a course's folder, as in `output`."""
        paths = [path for depth in range(3) for path in self.root.glob("*/" * depth + record.RECORD)]
        paths += (path for folder in self._course_folders() for path in folder.glob(f"*/*/{record.RECORD}"))
        found = []
        for path in sorted(paths):
            name = "/".join(path.parent.relative_to(self.root).parts) or _HERE
            if "/." not in f"/{name}":
                found.append(Listed(name, *_record_facts(path, path.stat().st_mtime_ns)))
        return found

    def exam_file(self, name: str) -> Path:
        return self._one_of(name, self.exam_files())

    def exam_folder(self, name: str) -> Path:
        return self._one_of(name, self.exam_folders())

    def folder_for(self, exam_file: str) -> str:
        """Where an exam file was generated before; or else where a course expects it, or `grader generate` puts it."""
        usual = self._expected(exam_file) or (Path(exam_file).parent / "output" / Path(exam_file).stem).as_posix()
        # An export's folder has the same seed, and no sheets.
        own = [folder.name for folder in self.folders_of(exam_file) if (self.path_of(folder.name) / "sheets").is_dir()]
        return usual if usual in own or not own else own[0]

    def _expected(self, exam_file: str) -> str:
        """The folder of the same name that a course beside the exam file lists."""
        file = self.path_of(exam_file)
        for path in (self.path_of(course.name) for course in self.course_files()):
            with suppress(InputError):
                for folder in read_course(path).folders if path.parent == file.parent else ():
                    if is_folder_for(file, folder):
                        return self.name_of(folder)
        return ""

    def folder_to_write(self, name: str) -> Path:
        """A place where `exam_folders` will find the exam."""
        parts = name.split("/")
        deepest = 3 if self.root / parts[0] in self._course_folders() else 2
        if len(parts) > deepest or any(not part or part[0] == "." or set(part) & set("\\:\0") for part in parts):
            raise InputError(message("web.bad_folder", name=name))
        return self.path_of(name)

    def folders_of(self, exam_file: str) -> list[Listed]:
        seeds = {listed.seed for listed in self.exam_files() if listed.name == exam_file and listed.seed}
        return [folder for folder in self.exam_folders() if folder.seed in seeds]

    def files_of(self, exam_folder: str) -> list[Listed]:
        seeds = {listed.seed for listed in self.exam_folders() if listed.name == exam_folder and listed.seed}
        return [file for file in self.exam_files() if file.seed in seeds]

    def inside(self, name: str) -> Path:
        """A file or a folder that lies in one of the exam folders, links followed."""
        path = self.path_of(name)
        if "\0" not in name and path.exists():
            real = path.resolve()
            if any(real.is_relative_to(self.path_of(folder.name).resolve()) for folder in self.exam_folders()):
                return real
        raise InputError(message("web.not_here"), Place(name))

    def path_of(self, name: str) -> Path:
        first, _, rest = name.partition("/")
        return self.root / (rest if first == _HERE else name)

    def _one_of(self, name: str, listed: list[Listed]) -> Path:
        if not any(item.name == name for item in listed):
            raise InputError(message("web.not_here"), Place(name))
        return self.path_of(name)


def is_folder_for(exam_file: Path, folder: Path) -> bool:
    """Whether a course that names this folder expects that exam in it."""
    return folder.name == exam_file.stem and exam_file.parent in folder.parents[:2] and ".." not in folder.parts


def relative_name(path: Path, folder: Path) -> str:
    """As a file in `folder` names it."""
    return Path(os.path.relpath(path, folder)).as_posix()


def _yaml_files(folder: Path, prefix: str) -> list[Path]:
    return sorted(path for pattern in ("*.yaml", "*.yml") for path in folder.glob(prefix + pattern))


def _course_title(path: Path) -> str | None:
    """None for any other file. A course file with a slip in it stays a course, so that it can be mended."""
    title = None
    with suppress(InputError):
        if len(set(re.findall(r"(?m)(?:^|[{,] *)(roster|parts) *:", read_text(path)))) == 2:
            title = ""
            fields = read_yaml(path).mapping()
            title = fields["title"].text() if "title" in fields else ""
    return title


def _exam_file(path: Path) -> Listed | None:
    try:
        fields = read_yaml(path).mapping()
        title, seed = (fields[key].text() if key in fields else "" for key in ("title", "seed"))
    except InputError:
        # An exam file with a slip in it stays on the list, so that it can be mended.
        is_other = path.name.startswith("overrides.") or _course_title(path) is not None
        return Listed(path.name, "", "") if path.is_file() and not is_other else None
    return Listed(path.name, title, seed) if {"seed", "problems"} & set(fields) else None


@lru_cache(maxsize=256)
def _record_facts(path: Path, changed: int) -> tuple[str, str]:
    try:
        stored = record.read_outline(path.parent)
    except InputError:
        return "", ""
    return stored.exam.layout.title, stored.exam.seed


def safe_name(name: str) -> str:
    """The name that a browser gave, as the name of one file. Spaces stay, as an LMS's names depend on them."""
    path = Path(name.replace("\\", "/").rpartition("/")[2].replace("\0", ""))
    stem = " ".join(FileNames().of(word).partition("~")[0] for word in path.stem.split())
    return (stem.encode()[:200].decode(errors="ignore") or "file") + "".join(
        letter for letter in path.suffix[:10] if letter.isalnum() or letter == "."
    )


def keep_upload(folder: Path, name: str, content: IO[bytes]) -> Path:
    """Under `uploads`, where namesakes never overwrite each other."""
    digest = hashlib.sha256()
    while chunk := content.read(1 << 20):
        digest.update(chunk)
    content.seek(0)
    # A file's folder may tell whose it is, so this one must not look like a student number.
    path = folder / UPLOADS / digest.hexdigest()[:12].translate(_NO_DIGITS) / safe_name(name)
    with replacing(path) as temporary, temporary.open("wb") as file:
        shutil.copyfileobj(content, file)
    return path


def visible_files(folder: Path) -> list[Path]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink())
    return [path for path in paths if not any(part.startswith(".") for part in path.relative_to(folder).parts)]


def pack(folder: Path, target: IO[bytes]) -> None:
    with zipfile.ZipFile(target, "w", strict_timestamps=False) as archive:
        for path in visible_files(folder):
            archive.write(path, path.relative_to(folder))

"""An instructor's folder: its exam files, its generated exams, and what they hold."""

import hashlib
import shutil
import zipfile
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import IO

from grader.errors import InputError, Place
from grader.exams import record
from grader.files.atomic import replacing
from grader.files.names import FileNames
from grader.files.yamlfile import read_yaml
from grader.messages import message

UPLOADS = "uploads"
_HERE = "~"
"""The workspace, when it is an exam folder itself. A browser would drop a dot from an address."""
_NO_DIGITS = str.maketrans("0123456789", "ghijklmnop")


@dataclass(frozen=True)
class Listed:
    """An exam file or an exam folder. `name` is its path from the workspace."""

    name: str
    title: str
    seed: str
    papers: int = 0


@dataclass(frozen=True)
class Workspace:
    root: Path

    def exam_files(self) -> list[Listed]:
        paths = sorted(path for pattern in ("*.yaml", "*.yml") for path in self.root.glob(pattern))
        return [listed for path in paths if (listed := _exam_file(path))]

    def exam_folders(self) -> list[Listed]:
        """The workspace itself, the folders in it, and those one level down, as in `output`."""
        found = []
        for path in sorted(path for depth in range(3) for path in self.root.glob("*/" * depth + record.RECORD)):
            name = "/".join(path.parent.relative_to(self.root).parts) or _HERE
            if "/." not in f"/{name}":
                found.append(Listed(name, *_record_facts(path, path.stat().st_mtime_ns)))
        return found

    def exam_file(self, name: str) -> Path:
        return self._one_of(name, self.exam_files())

    def exam_folder(self, name: str) -> Path:
        return self._one_of(name, self.exam_folders())

    def folder_for(self, exam_file: str) -> str:
        """Where an exam file was generated before; or else where `grader generate` would put it."""
        usual = f"output/{Path(exam_file).stem}"
        # An export's folder has the same seed, and no sheets.
        own = [folder.name for folder in self.folders_of(exam_file) if (self._path(folder.name) / "sheets").is_dir()]
        return usual if usual in own or not own else own[0]

    def folder_to_write(self, name: str) -> Path:
        """A place where `exam_folders` will find the exam."""
        parts = name.split("/")
        if len(parts) > 2 or any(not part or part[0] == "." or set(part) & set("\\:\0") for part in parts):
            raise InputError(message("web.bad_folder", name=name))
        return self._path(name)

    def folders_of(self, exam_file: str) -> list[Listed]:
        seeds = {listed.seed for listed in self.exam_files() if listed.name == exam_file and listed.seed}
        return [folder for folder in self.exam_folders() if folder.seed in seeds]

    def files_of(self, exam_folder: str) -> list[Listed]:
        seeds = {listed.seed for listed in self.exam_folders() if listed.name == exam_folder and listed.seed}
        return [file for file in self.exam_files() if file.seed in seeds]

    def inside(self, name: str) -> Path:
        """A file or a folder that lies in one of the exam folders, links followed."""
        path = self._path(name)
        if "\0" not in name and path.exists():
            real = path.resolve()
            if any(real.is_relative_to(self._path(folder.name).resolve()) for folder in self.exam_folders()):
                return real
        raise InputError(message("web.not_here"), Place(name))

    def _path(self, name: str) -> Path:
        first, _, rest = name.partition("/")
        return self.root / (rest if first == _HERE else name)

    def _one_of(self, name: str, listed: list[Listed]) -> Path:
        if not any(item.name == name for item in listed):
            raise InputError(message("web.not_here"), Place(name))
        return self._path(name)


def _exam_file(path: Path) -> Listed | None:
    try:
        fields = read_yaml(path).mapping()
        title, seed = (fields[key].text() if key in fields else "" for key in ("title", "seed"))
    except InputError:
        # An exam file with a slip in it stays on the list, so that it can be mended.
        return Listed(path.name, "", "") if path.is_file() and not path.name.startswith("overrides.") else None
    return Listed(path.name, title, seed) if {"seed", "problems"} & set(fields) else None


@lru_cache(maxsize=256)
def _record_facts(path: Path, changed: int) -> tuple[str, str, int]:
    try:
        stored = record.read_outline(path.parent)
    except InputError:
        return "", "", 0
    return stored.exam.layout.title, stored.exam.seed, len(stored.students)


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

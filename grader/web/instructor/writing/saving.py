"""Where a problem's file and picture go, and what a change means for the exams that use it."""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import IO

from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.exams.record import read_outline
from grader.files.atomic import remove_file, write_file
from grader.files.images import inspect_image
from grader.files.locations import BANK
from grader.messages import listing, message
from grader.problems import bank
from grader.problems.definition import MAX_IMAGE_BYTES
from grader.problems.library import Library
from grader.problems.topics import ABOUT_A_TOPIC
from grader.web.instructor.file_draft import free_path
from grader.web.workspace import Listed, Workspace


def new_problem_path(folder: Path, title: str) -> Path:
    """Its name is part of the problem's id, so only the title's letters and digits go into it."""
    return free_path(folder, "".join(sign if sign.isalnum() else " " for sign in title), "problem", ABOUT_A_TOPIC)


def keep_picture(folder: Path, upload: IO[bytes]) -> str:
    """Its name follows from its content, so it never replaces another problem's picture."""
    if len(content := upload.read(MAX_IMAGE_BYTES + 1)) > MAX_IMAGE_BYTES:
        raise InputError(message("problems.image_too_large", limit=MAX_IMAGE_BYTES // 10**6))
    name = f"picture-{hashlib.sha256(content).hexdigest()[:10]}.{inspect_image(content)[0]}"
    write_file(folder / name, content)
    return name


def generated_with(workspace: Workspace, problem: str) -> list[Listed]:
    found = []
    for folder in workspace.exam_folders():
        with suppress(InputError):
            if any(item.id == problem for item in read_outline(workspace.path_of(folder.name)).exam.items.values()):
                found.append(folder)
    return found


def replace_problem(workspace: Workspace, path: Path, text: str) -> None:
    """Refused, with the file as it was, if an exam that opens now would not open afterwards."""
    sound = [exam for exam in workspace.exam_files() if not _fault_of(workspace, exam)]
    before = path.read_bytes()
    write_file(path, text)
    for exam in sound:
        if fault := _fault_of(workspace, exam):
            write_file(path, before)
            raise InputError(
                message("authoring.breaks_exam", exam=exam.title or Path(exam.name).stem, cause=fault.cause)
            )


def delete_problem(workspace: Workspace, path: Path) -> None:
    """Refused, with the file as it was, if an exam or another problem needs it."""
    sound, before = _all_that_opens(workspace), path.read_bytes()
    remove_file(path)
    still = _all_that_opens(workspace)
    if users := [title for file, title in sound.items() if file != path and file not in still]:
        write_file(path, before)
        raise InputError(message("authoring.still_needed", users=listing(users)))


def _all_that_opens(workspace: Workspace) -> dict[Path, str]:
    """The title of each exam file and own problem that has no fault."""
    exams = (exam for exam in workspace.exam_files() if not _fault_of(workspace, exam))
    found = {workspace.path_of(exam.name): exam.title or Path(exam.name).stem for exam in exams}
    library = Library((workspace.root,))
    for path in (path for path in library.paths.values() if not path.is_relative_to(BANK)):
        with suppress(InputError):
            bank.load(path, library)
            found[path] = path.stem
    return found


def _fault_of(workspace: Workspace, exam: Listed) -> InputError | None:
    try:
        read_exam(workspace.path_of(exam.name))
    except InputError as fault:
        return fault
    return None

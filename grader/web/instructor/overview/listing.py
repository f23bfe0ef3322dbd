"""A workspace as the instructor thinks of it: each exam once, under its title, and in its course."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.coursefile import read_course
from grader.course.model import Course
from grader.errors import InputError
from grader.exams.record import RECORD, read_outline
from grader.submissions.ledger import LEDGER
from grader.submissions.online.inbox import Inbox
from grader.web.instructor.file_draft import file_name_for
from grader.web.workspace import Listed, Workspace, is_folder_for


@dataclass(frozen=True)
class ListedExam:
    """`folder` and `file` are names in the workspace. An exam that a course still expects has neither."""

    title: str
    folder: str = ""
    file: str = ""
    is_exported: bool = False
    is_elsewhere: bool = False
    """It exists, but outside the workspace."""
    can_be_created: bool = False
    """An exam that is created with this title will take its place in the course."""


@dataclass(frozen=True)
class ListedCourse:
    name: str
    title: str
    course: Course | None
    """None if its file has a fault."""
    exams: Mapping[Path, ListedExam]
    """By the folder that the course names."""


@dataclass(frozen=True)
class Listing:
    courses: Sequence[ListedCourse]
    others: Sequence[ListedExam]
    """The exams that no course names."""


def listing_of(workspace: Workspace) -> Listing:
    exams = _exams(workspace)
    courses = [_course(workspace, listed, exams) for listed in workspace.course_files()]
    named = {(exam.folder, exam.file) for course in courses for exam in course.exams.values()}
    return Listing(courses, _told_apart([exam for exam in exams if (exam.folder, exam.file) not in named]))


def title_from(folder: Path) -> str:
    """For an exam that has no title of its own, as it is damaged or does not exist yet."""
    words = folder.name.replace("-", " ")
    return words[:1].upper() + words[1:]


def folder_titles(workspace: Workspace) -> dict[str, str]:
    """Of every exam folder, by its name. No two are the same."""
    exams = _told_apart([ListedExam(_title(each), each.name) for each in workspace.exam_folders()])
    return {exam.folder: exam.title for exam in exams}


def course_titles(workspace: Workspace, name: str) -> dict[Path, str]:
    """Of the exams of one course, by the folders that it names."""
    course = _course(workspace, Listed(name, "", ""), _exams(workspace))
    return {folder: exam.title for folder, exam in course.exams.items()}


def _exams(workspace: Workspace) -> list[ListedExam]:
    files, generated, exported = workspace.exam_files(), [], set()
    for folder in workspace.exam_folders():
        path = workspace.path_of(folder.name)
        file = next((file.name for file in files if _is_made_from(workspace, folder, file)), "")
        if file and _is_only_exported(path):
            exported.add(file)
        else:
            generated.append(ListedExam(_title(folder), folder.name, file))
    used = {exam.file for exam in generated}
    return generated + [ListedExam(_title(f), "", f.name, f.name in exported) for f in files if f.name not in used]


def _is_made_from(workspace: Workspace, folder: Listed, file: Listed) -> bool:
    """Where either is too damaged to tell its seed, their names decide."""
    if folder.seed and file.seed:
        return folder.seed == file.seed
    return is_folder_for(workspace.path_of(file.name), workspace.path_of(folder.name))


def _title(listed: Listed) -> str:
    return listed.title or title_from(Path(listed.name.removesuffix(".yaml")))


def _is_only_exported(folder: Path) -> bool:
    """It holds the numbers of a quiz in an LMS, and nothing to print or to grade."""
    if (folder / "sheets").is_dir() or (folder / LEDGER).is_dir() or Inbox(folder).exists:
        return False
    try:
        return read_outline(folder).numbered
    except InputError:
        return False


def _course(workspace: Workspace, listed: Listed, exams: Sequence[ListedExam]) -> ListedCourse:
    try:
        course = read_course(workspace.path_of(listed.name))
    except InputError:
        return ListedCourse(listed.name, _title(listed), None, {})
    own = _told_apart([_exam_in(workspace, folder, exams) for folder in course.folders])
    return ListedCourse(listed.name, _title(listed), course, dict(zip(course.folders, own, strict=True)))


def _exam_in(workspace: Workspace, folder: Path, exams: Sequence[ListedExam]) -> ListedExam:
    real = folder.resolve()
    generated = (exam for exam in exams if exam.folder and workspace.path_of(exam.folder).resolve() == real)
    drafts = (exam for exam in exams if not exam.folder and is_folder_for(workspace.path_of(exam.file), folder))
    if found := next(generated, None) or next(drafts, None):
        return found
    title = title_from(folder)
    if (folder / RECORD).exists():
        return ListedExam(title, is_elsewhere=True)
    return ListedExam(title, can_be_created=is_folder_for(workspace.root / file_name_for(title, "exam"), folder))


def _told_apart(exams: Sequence[ListedExam]) -> list[ListedExam]:
    """Exams of the same title get the words of their names too, such as the year of a course's copy."""
    counts = Counter(exam.title for exam in exams)
    told = []
    for exam in exams:
        words = [
            word for word in (exam.folder or exam.file.rpartition(".")[0]).split("/") if word not in ("", "output")
        ]
        is_unclear = counts[exam.title] > 1 and words
        told.append(replace(exam, title=f"{exam.title} ({', '.join(words)})") if is_unclear else exam)
    return told

"""Copy a course for next year."""

import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.course.coursefile import COURSE, read_course
from grader.course.model import Course
from grader.course.next_year import NextYear, next_year
from grader.errors import InputError, Place
from grader.exams.examfile import read_exam
from grader.exams.record import recorded_exam
from grader.files.atomic import replacing, write_file
from grader.messages import Message, listing, message


@dataclass(frozen=True)
class CopiedCourse:
    path: Path
    exams: tuple[Path, ...]
    warnings: tuple[Message, ...]


def copy_course(old: Path, new: Path) -> CopiedCourse:
    """`new` is a folder, or the course file in it. No file that is there is replaced by a different one."""
    course = read_course(old)
    path = new if new.suffix.lower() in (".yaml", ".yml") else new / COURSE
    folder = path.parent
    if folder.resolve() == course.path.parent.resolve():
        raise InputError(message("course.copy_in_place"), Place(new))
    copy = next_year(course, folder)
    texts = {**{folder / name: text for name, text in copy.exams.items()}, path: copy.course}
    others = {folder / name: source for name, source in copy.others.items()}
    changed = (target for target, source in others.items() if target.exists() and not _is_same(target, source))
    if taken := next((target for target in (path, *texts, *changed) if target.exists()), None):
        raise InputError(message("cli.exists"), Place(taken))
    for target, source in others.items():
        with replacing(target) as temporary:
            shutil.copyfile(source, temporary)
    for target, text in texts.items():
        write_file(target, text)
    return CopiedCourse(path, tuple(folder / name for name in copy.exams), tuple(_to_look_at(course, copy, folder)))


def _is_same(first: Path, second: Path) -> bool:
    return first.is_file() and first.read_bytes() == second.read_bytes()


def _to_look_at(course: Course, copy: NextYear, folder: Path) -> Iterator[Message]:
    for error in copy.unreadable:
        yield message("course.not_copied", cause=error)
    exams = ((each.name, recorded_exam(each.path)) for each in course.assessments if not each.column)
    if lost := [name for name, exam in exams if exam and exam.seed not in copy.seeds]:
        yield message("course.no_exam_file", names=listing(lost))
    dated = []
    for name in copy.exams:
        try:
            dated += [name.as_posix()] if read_exam(folder / name).layout.date else []
        except InputError as error:
            yield message("course.copy_faulty", cause=error)
    if dated:
        yield message("course.old_dates", files=listing(dated))

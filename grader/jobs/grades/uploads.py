"""Write the files that give an LMS its grades back."""

import zipfile
from collections.abc import Mapping
from pathlib import Path

from grader.files.archives import write_entries
from grader.files.atomic import replacing, write_file
from grader.lms import canvas, eclass, moodle
from grader.lms.grade_files import LMS_NAMES, uploads_for
from grader.lms.gradebook import Gradebook
from grader.lms.grades import Uploads, exam_grade_list
from grader.messages import Message, listing, message
from grader.results.model import Results
from grader.submissions.identity.accounts import looks_like_group

UPLOAD = "upload"
_NAMES = (moodle.WORKSHEET, moodle.FEEDBACK, moodle.GRADEBOOK, canvas.GRADES, eclass.ASSIGNMENT, eclass.GRADEBOOK)


def plan_uploads(results: Results, book: Gradebook | None, feedback: Path | None) -> Uploads:
    """Nothing is written, so that a faulty gradebook leaves the earlier results whole."""
    lms = book.lms if book else results.lms or ""
    if lms not in LMS_NAMES:
        return Uploads()
    uploads = uploads_for(lms, exam_grade_list(results), book, feedback)
    if book and results.lms in LMS_NAMES and results.lms != lms:
        uploads.notes.append(message("lms.other_lms", file=Path(book.file)))
    if lms != "moodle" and (alone := _graded_for_groups(results)):
        uploads.notes.append(message("lms.group_graded_alone", count=len(alone), students=listing(alone)))
    unsure = [result.student.id for result in results.graded if result.student.id in results.open_entries]
    if uploads.files and unsure:
        uploads.notes.append(message("lms.may_change", count=len(unsure), students=listing(unsure)))
    return uploads


def _graded_for_groups(results: Results) -> list[str]:
    """Canvas and eClass name only the member who uploaded a group's work."""
    return [r.student.id for r in results.graded if r.work and r.work.account and looks_like_group(r.work.account)]


def write_uploads(uploads: Uploads, stage: Path, out: Path) -> list[Message]:
    """Write into `stage` what will lie in `out`. Returns what to tell the instructor."""
    for upload in uploads.files:
        if isinstance(upload.content, str | bytes):
            write_file(stage / UPLOAD / upload.name, upload.content)
        else:
            write_zip(stage / UPLOAD / upload.name, upload.content)
    places = [message("lms.upload", path=out / UPLOAD / upload.name, where=upload.where) for upload in uploads.files]
    return [*places, *uploads.notes, *uploads.options]


def is_upload(path: Path) -> bool:
    return path.name in _NAMES


def write_zip(path: Path, entries: Mapping[str, Path], comment: bytes = b"") -> None:
    with replacing(path) as temporary, temporary.open("wb") as file:
        contents = ((name, source.read_bytes()) for name, source in entries.items())
        write_entries(file, contents, zipfile.ZIP_STORED, comment)

"""What a student handed in, made safe to look at: plain text, or pictures that we draw ourselves."""

import io
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

from grader.errors import InputError
from grader.exams.roster import Student
from grader.files.text import decode
from grader.jobs.grades.grading import Grading
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.owners import named_students
from grader.submissions.identity.sorting import owner_and_paper
from grader.submissions.identity.versions import Version

MOST_PAGES = 30
_TEXT_SUFFIXES = (".txt", ".md", ".yaml", ".yml", ".json")
_LONGEST_TEXT = 100_000


@dataclass(frozen=True)
class Original:
    """With neither text nor pages, it can only be downloaded."""

    name: str
    text: str = ""
    pages: int = 0

    @property
    def shown_pages(self) -> int:
        return min(self.pages, MOST_PAGES)


def originals_of(grading: Grading, whose: Student | None, also: Collection[str] = ()) -> list[Original]:
    """Apart from scans, online hand-ins and what was typed in. `also` names files to show whoever sent them.

    A photo gives no answers, and is shown even if the instructor has set it aside for that.
    """
    whose, record = whose or Student(""), grading.record
    student, work = whose.id, grading.intake.sorted_out.works.get(whose.id)
    names = {*also, *(work.files if work else ())}
    names |= {entry.file for entry in grading.intake.sorted_out.review if entry.students == (student,)}
    directory = Directory([whose] if record.numbered else [paper.student for paper in record.papers])

    def is_own(version: Version) -> bool:
        if version.name in names or (version.decision and owner_and_paper(version.decision)[0] == student):
            return True
        is_set_aside = version.decision is None and version.reading.fault is not None
        return is_set_aside and set(named_students(version.submission, directory)) == {student}

    standing = (version for version in grading.intake.versions if not version.replaced_by)
    files = (
        version
        for version in standing
        if not (version.reading.scan or version.reading.online or version.reading.typed_in)
    )
    return [_original(grading, version) for version in files if is_own(version)]


def _original(grading: Grading, version: Version) -> Original:
    # A row of a class table is not shown, as the file holds everybody's answers.
    data = None if version.reading.part_of else grading.ledger.original(version.reading.original)
    if data and version.reading.file.lower().endswith(_TEXT_SUFFIXES):
        with suppress(InputError):
            return Original(version.name, text=decode(data)[:_LONGEST_TEXT])
    return Original(version.name, pages=_page_count(data) if data else 0)


def _page_count(data: bytes) -> int:
    import pikepdf
    from PIL import Image

    # A stranger's file can make these libraries raise anything, and it can still be downloaded.
    with suppress(Exception), Image.open(io.BytesIO(data), formats=("JPEG", "PNG", "TIFF")) as image:
        return int(getattr(image, "n_frames", 1)) if image.format == "TIFF" else 1
    if b"%PDF-" in data[:1024]:
        with suppress(Exception), pikepdf.open(io.BytesIO(data)) as pdf:
            return len(pdf.pages)
    return 0


def drawn_page(data: bytes, number: int, quarter_turns: int) -> bytes | None:
    """One page of a PDF or a picture, as a JPEG that keeps nothing of the file but what it looks like."""
    from grader.submissions.scans.files import pages_in

    images = [page.image for page in pages_in(data, only=(number,)) if page.image]
    if not images:
        return None
    out = io.BytesIO()
    images[0].rotate(-90 * quarter_turns, expand=True).save(out, "JPEG", quality=80)
    return out.getvalue()

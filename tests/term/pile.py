"""The splice on answer sheets of three pages, scanned by a reader that sees just what a test has written on them.

Each page is one even grey, by which the reader knows it. Real ink is read in the tests of the pages themselves.
"""

import io

from PIL import Image

from grader.exams.printed_sheets import page_code, write_geometry
from grader.exams.record import read_record
from grader.messages import verbatim
from grader.submissions.handwriting import Handwriting, Reading
from grader.submissions.scans.model import ScannedBox, ScannedPage
from grader.typeset.sheet_geometry import FORMAT, AnswerPlace, SheetGeometry, SheetPage
from tests.fixed_problems import run
from tests.term.course import Course

LABELS = {1: ("1a", "1b"), 2: ("1c", "1d"), 3: ()}
GEOMETRY = SheetGeometry(
    FORMAT, tuple(SheetPage(210.0, 297.0, (), tuple(map(AnswerPlace, own))) for own in LABELS.values())
)
_GREY_STEP = 4


def ink(*readings, flaw=None):
    """ink("12") is certain, and ink(("12", 0.6), ("17", 0.4)) is not."""
    return Handwriting(tuple(Reading(*((r, 1.0) if isinstance(r, str) else r)) for r in readings), flaw)


class Pile(Course):
    def __init__(self, home, monkeypatch, numbered=False, **settings):
        super().__init__(home, **settings)
        if numbered:
            run("generate", home / "exam.yaml", "--variants", 3, "--out", home / "numbered", "--engine", "none")
            self.exam.rename(home / "named")
            (home / "numbered").rename(self.exam)
        self.record, self.pages, self.read = read_record(self.exam), [], 0
        for paper in self.record.papers:
            write_geometry(self.record, paper, GEOMETRY, self.exam)
        monkeypatch.setattr("grader.submissions.scans.page.read_page", self._read_page)

    def code(self, student, number=1):
        paper = next(paper for paper in self.record.papers if paper.student.id == student)
        return page_code(self.record, paper, GEOMETRY, number)

    def right(self, student, label):
        value = self.key(student, label)
        return value if isinstance(value, str) else f"{value:.5g}"

    def page(self, student, number=1, id=None, **changed):
        """All right, except that a1b=ink("7") changes box 1b."""
        boxes = {label: changed.get(f"a{label}") or ink(self.right(student, label)) for label in LABELS[number]}
        answers = {label: ScannedBox(box, f"crop {label}".encode()) for label, box in boxes.items()}
        student_id = ScannedBox(id, b"crop id") if id else None
        return self._added("placed", code=self.code(student, number), answers=answers, student_id=student_id)

    def sheet(self, student, id=None, **changed):
        return [self.page(student, 1, id, **changed), self.page(student, 2, **changed)]

    def other(self, kind, code=None, truly=None):
        """`truly` is the page that it shows when it is assigned by hand."""
        fault = verbatim("No codes.", "Χωρίς κωδικούς.") if kind == "unplaced" else None
        return self._added(kind, truly, code=code, fault=fault)

    def file(self, name, *pages):
        first, *rest = (Image.new("L", (21, 30), page * _GREY_STEP) for page in pages)
        stream, path = io.BytesIO(), self.home / "in" / name
        kind = Image.registered_extensions()[path.suffix]
        first.save(stream, kind, **({"save_all": True, "append_images": rest} if rest else {}))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(stream.getvalue())
        return path

    def scan(self, *pages, name="scan.tif"):
        return self.grade(self.file(name, *pages))

    def _added(self, kind, truly=None, **fields):
        self.pages.append((ScannedPage(kind, f"picture {len(self.pages)}".encode(), **fields), truly))
        return len(self.pages) - 1

    def _read_page(self, image, geometry_of, assigned=None):
        self.read += 1
        page, truly = self.pages[round(image.getpixel((image.width // 2, image.height // 2)) / _GREY_STEP)]
        if page.kind == "explosive":
            raise ZeroDivisionError
        return self.pages[truly][0] if truly is not None and assigned == self.pages[truly][0].code else page


def boxes(graded, student):
    return {answer["label"]: answer for answer in graded.students[student]["answers"]}


def certainty(graded, student):
    return [answer.get("scan") for answer in graded.students[student]["answers"]]


def waiting(graded):
    return [name for name, student in graded.students.items() if student["waiting"]]

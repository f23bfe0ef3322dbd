import pypdfium2 as pdfium
import pytest

from grader.errors import InputError
from grader.jobs.setting import print_files, printing
from grader.messages import message
from tests.fixed_problems import run
from tests.jobs.course import ANNA, BEN, Course

CARA, DAN = "1003,Cara Gamma,cara@example.invalid", "1004,Dan Delta,dan@example.invalid"


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path, "builtin")
    course.generate(ANNA, BEN)
    return course


def sheets_in_print(course):
    """Whose sheets each holds."""
    found = {}
    for path in course.folder.glob("print*.pdf"):
        pdf = pdfium.PdfDocument(path.read_bytes())
        text = "".join(page.get_textpage().get_text_bounded() for page in pdf)
        found[path.stem] = [name for name in ("Anna", "Ben", "Cara", "Dan") if name in text]
    return found


def test_a_very_large_class_is_printed_in_volumes_and_none_is_left_over(course, monkeypatch):
    monkeypatch.setattr(print_files, "_MOST_IN_ONE_FILE", 3)
    monkeypatch.setattr(print_files, "_VOLUME", 2)
    assert "also print print-part-2.pdf" in course.generate(ANNA, BEN, CARA, DAN)
    volumes = {"print": ["Anna", "Ben"], "print-part-2": ["Cara", "Dan"], "print-late-1": ["Cara", "Dan"]}
    assert sheets_in_print(course) == volumes
    course.students("--remove", "1002")
    assert sheets_in_print(course) == {"print": ["Anna", "Cara", "Dan"], "print-late-1": ["Cara", "Dan"]}


def test_each_late_run_has_a_print_file_and_names_it(course):
    course.generate(ANNA, BEN, CARA)
    course.generate(ANNA, BEN, CARA)
    (course.root / "late.csv").write_text(f"id,name,email\n{DAN}\n")
    said = run("generate", course.exam, "--roster", course.root / "late.csv", "--out", course.folder).stdout
    assert "print-late-2.pdf" in said
    assert sheets_in_print(course) == {
        "print": ["Anna", "Ben", "Cara", "Dan"],
        "print-late-1": ["Cara"],
        "print-late-2": ["Dan"],
    }


def test_a_reprinted_sheet_has_one_too(course):
    assert "print-late-1.pdf" in course.students("--duration", "1002", "3 hours")
    assert sheets_in_print(course)["print-late-1"] == ["Ben"]


@pytest.mark.parametrize("options", ["", "--force"])
def test_printing_everything_again_removes_them(course, options):
    course.generate(ANNA, BEN, CARA)
    course.set_exam("title: Another")
    course.generate(ANNA, BEN, CARA, options=options)
    assert sheets_in_print(course) == {"print": ["Anna", "Ben", "Cara"]}


def test_a_stopped_run_leaves_no_second_copy(course, monkeypatch):
    def stop(*_):
        raise InputError(message("writing.disk_full"))

    with monkeypatch.context() as patch:
        patch.setattr(printing, "write_record", stop)
        course.generate(ANNA, BEN, CARA, status=2)
    course.generate(ANNA, BEN, CARA, DAN)
    assert sheets_in_print(course) == {"print": ["Anna", "Ben", "Cara", "Dan"], "print-late-1": ["Cara", "Dan"]}


def test_it_is_not_graded_as_a_submission(course):
    course.generate(ANNA, BEN, CARA)
    (course.folder / "answers/1001.txt").write_text("student: 1001\n1a: 5\n")
    assert "print-late" not in run("grade", course.folder, course.folder, "--no-feedback", "--json").stdout

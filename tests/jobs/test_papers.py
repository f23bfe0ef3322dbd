import re
import subprocess
import zipfile
from dataclasses import replace

import pikepdf
import pytest
import xlsxwriter

from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.exams.paper import draw_paper
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.files.spreadsheets import read_tables
from grader.jobs.setting.papers import write_papers
from grader.typeset.latex.engine import PROGRAMS
from tests.fixed_problems import contents, run
from tests.typeset.samples import fields, pages

PROBLEM = """
title: {en: A tie, el: Ένας ελκυστήρας}
given:
  force: {symbol: F, unit: kN, one_of: [10]}
  area: {symbol: A, unit: mm^2, one_of: [75]}
  allowable: {symbol: σ_a, unit: MPa, range: [150, 200], step: 5}
steps:
  stress: {symbol: σ, formula: force / area, unit: MPa, ask: {en: The stress, el: Η τάση}}
  holds: {formula: stress <= allowable, ask: {en: "Does it hold?", el: "Αντέχει;"}}
text:
  en: A tie of {{ area }} carries {{ force }} and may take {{ allowable }}.
  el: Ελκυστήρας διατομής {{ area }} φέρει {{ force }}, με {{ allowable }}.
"""
EXAM = """
title: Στοιχεία Μηχανών
language: el
duration: 2 ώρες
seed: the-secret-seed
tolerance: 2%
problems: [tie.yaml]
"""
CLASS = [Student("0012345", "=Δείγμα Ένα"), Student("a/b", "Sample Two")]


def record_of(folder, students=CLASS, numbered=False, settings=""):
    (folder / "tie.yaml").write_text(PROBLEM, encoding="utf-8")
    (folder / "exam.yaml").write_text(EXAM + settings, encoding="utf-8")
    exam = read_exam(folder / "exam.yaml")
    papers = (draw_paper(exam, student, student.id.replace("/", "_")) for student in students)
    return Record(exam, "c0de", numbered, tuple(papers))


def write(record, folder, engine="builtin", **options):
    return write_papers(record, folder, engine, [paper.student.id for paper in record.papers], **options)


@pytest.fixture(scope="module", params=["builtin", "latex"])
def written(request, tmp_path_factory, program):
    if request.param == "latex":
        program("pdflatex")
    folder = tmp_path_factory.mktemp("φάκελος με κενά")
    assert write(record_of(folder), folder / "out", request.param) == []
    return contents(folder / "out")


def test_every_file_is_written(written):
    each = ("sheets/{}.pdf", "sheets/{}.tex", "solutions/{}.pdf", "solutions/{}.tex", "answers/{}.txt")
    own = {name.format(student) for name in each for student in ("0012345", "a_b")}
    assert set(written) == own | {"print.pdf", "marking-key.pdf", "answers.xlsx"}


def test_a_sheet_is_its_students_and_holds_no_key(written):
    sheet = written["sheets/a_b.pdf"]
    (text,) = pages(sheet)
    assert fields(sheet) == {"1a": "", "1b": "/Off", "student": "a/b", "exam": "c0de"}
    for words in ("Sample Two", "Διάρκεια 2 ώρες", "Μονάδες 10", "a/b · c0de σελίδα 1 από 1"):
        assert words in text
    for secret in ("133,3", "the-secret-seed"):
        assert secret not in text + written["sheets/a_b.tex"].decode().replace("{,}", ",")


def test_the_solution_and_the_key_show_the_accepted_range(written):
    # 10 kN / 75 mm² = 133.33 MPa, and 2 % either way is 130.667 to 136.
    assert "130,67 έως 13" in pages(written["solutions/a_b.pdf"])[0]
    (key,) = pages(written["marking-key.pdf"])
    assert key.count("= 133,3 MPa 130,67 έως 13") == key.count("1b ναι [5]") == 2


def test_each_student_starts_on_a_fresh_leaf(written):
    assert [page.partition(" · ")[0][-3:] for page in pages(written["print.pdf"])] == ["345", "", "a/b", ""]


def test_the_blank_form_names_its_student_and_each_answer(written):
    lines = written["answers/0012345.txt"].decode().splitlines()
    assert [line for line in lines if line and line[0] != "#"] == ["student: 0012345", "exam: c0de", "1a:", "1b:"]
    assert lines[lines.index("1a:") - 1] == "# Η τάση, σ [MPa]"
    assert lines[lines.index("1b:") - 1] == "# Αντέχει; (ναι / όχι)"


def test_the_workbook_keeps_text_as_text(tmp_path):
    write(record_of(tmp_path), tmp_path)
    rows = [list(filter(None, row.cells)) for row in read_tables(tmp_path / "answers.xlsx")[0].rows]
    assert rows == [["student", "name", "1a", "1b"], ["0012345", "=Δείγμα Ένα"], ["a/b", "Sample Two"]]
    with zipfile.ZipFile(tmp_path / "answers.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_a_name_that_looks_like_the_workbooks_own_markup_stays_a_name(tmp_path):
    write(record_of(tmp_path, [Student("1", "<r>A & B</r>")]), tmp_path)
    assert read_tables(tmp_path / "answers.xlsx")[0].rows[1].cells[:2] == ("1", "<r>A & B</r>")


def test_numbered_sheets_ask_for_their_student(tmp_path):
    write(record_of(tmp_path, [Student("1"), Student("2")], numbered=True), tmp_path)
    sheet = (tmp_path / "sheets" / "2.pdf").read_bytes()
    assert fields(sheet) == {"name": "", "student": "", "1a": "", "1b": "/Off", "variant": "2", "exam": "c0de"}
    assert "Ομάδα 2 · c0de" in pages(sheet)[0]
    assert "\nstudent:\nvariant: 2\n" in (tmp_path / "answers" / "2.txt").read_text(encoding="utf-8")
    (header,) = read_tables(tmp_path / "answers.xlsx")[0].rows
    assert header.cells == ("student", "name", "variant", "1a", "1b")


def test_room_for_working_and_a_formula_sheet_are_options(tmp_path):
    write(record_of(tmp_path, settings="working_room: 60\nformula_sheet: true\n"), tmp_path)
    (page,) = pages((tmp_path / "sheets" / "a_b.pdf").read_bytes())
    assert "Υπολογισμοί για το θέμα 1 Τυπολόγιο Ένας ελκυστήρας" in page
    assert "133" not in page


def test_a_second_run_adds_late_students_and_missing_files_only(tmp_path):
    record = record_of(tmp_path)
    write(replace(record, papers=record.papers[:1]), tmp_path)
    (tmp_path / "sheets" / "0012345.tex").write_text("edited", encoding="utf-8")
    (tmp_path / "sheets" / "0012345.pdf").unlink()
    advanced = []
    write_papers(record, tmp_path, "builtin", ["a/b"], advanced.append)
    assert (tmp_path / "sheets" / "0012345.tex").read_text(encoding="utf-8") == "edited"
    with pikepdf.open(tmp_path / "print.pdf") as run:
        assert len(run.pages) == 4
    assert len(read_tables(tmp_path / "answers.xlsx")[0].rows) == 3
    assert advanced == [2]


def test_a_workbook_that_was_typed_in_is_never_replaced(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "answers.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["student", "name", "1a"])
        sheet.write_row(1, 0, ["0012345", "", "133"])
    typed = (tmp_path / "answers.xlsx").read_bytes()
    (warning,) = write(record_of(tmp_path), tmp_path)
    assert "left as it is" in str(warning)
    assert (tmp_path / "answers.xlsx").read_bytes() == typed


def test_a_damaged_sheet_is_named(tmp_path):
    record = record_of(tmp_path)
    write(record, tmp_path)
    (tmp_path / "sheets" / "a_b.pdf").write_bytes(b"damaged")
    with pytest.raises(InputError, match=r"a_b\.pdf: .*Delete it"):
        write_papers(record, tmp_path, "builtin", [])


def test_a_missing_glyph_is_reported_once(tmp_path):
    (warning,) = write(record_of(tmp_path, [Student("7", "Sample 李")]), tmp_path)
    assert "Sample 李" in str(warning)


DRAWN = """
title: Three shafts
given: {a: {unit: mm, value: 31}, b: {unit: mm, value: 47}, c: {unit: mm, value: 59}}
steps: {total: {unit: mm, formula: a + b + c, ask: The sum}}
figure: [round_shaft(a), round_shaft(b), round_shaft(c)]
text: Add the diameters.
"""


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_written_source_finds_each_of_its_drawings_in_their_one_file(name, program, tmp_path):
    (tmp_path / "drawn.yaml").write_text(DRAWN, encoding="utf-8")
    (tmp_path / "exam.yaml").write_text("title: T\nseed: s\nproblems: [drawn.yaml]\n", encoding="utf-8")
    run("generate", tmp_path / "exam.yaml", "--variants", 1, "--out", tmp_path / "out")
    sheets = tmp_path / "out" / "sheets"
    (figures,) = (sheets / "figures").iterdir()
    assert [re.findall("31|47|59", page) for page in pages(figures.read_bytes())] == [["31"], ["47"], ["59"]]
    (sheets / "1.pdf").unlink()
    subprocess.run([program(name), "-interaction=batchmode", "1.tex"], cwd=sheets, check=True, capture_output=True)
    assert re.findall(r"(\d+) ?mm", " ".join(pages((sheets / "1.pdf").read_bytes()))) == ["31", "47", "59"]

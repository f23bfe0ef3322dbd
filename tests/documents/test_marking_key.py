import re
import unicodedata

import pytest

from grader.documents.marking_key import marking_key
from grader.exams.examfile import read_exam
from grader.exams.paper import draw_paper
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.jobs.setting import papers
from grader.problems.bank import entries, load
from grader.problems.draw import draw
from grader.typeset.typst.engine import typst_pdf
from tests.typeset.samples import pages

TIE = """
title: A tie
given:
  force: {symbol: F, unit: kN, one_of: [10]}
  side: {symbol: a, unit: mm, one_of: [5]}
  secret: {symbol: k, one_of: [777], hidden: yes}
steps:
  area: {symbol: A, unit: mm^2, formula: side^2}
  unused: {symbol: U, unit: mm, formula: 111 * side}
  stress: {symbol: s, formula: force / area, unit: MPa, ask: the stress}
  holds: {formula: "stress <= 100 [MPa]", ask: whether it holds}
text: A square tie of side {{ side }} carries {{ force }}.
"""
MIDTERM = """
language: el
problems:
  - fits/analyse
  - rivets/lap-check
  - keys/check
  - shafts/two-planes
  - {pick: 4, topic: [fits, rivets, keys, shafts], kind: theory}
"""


def record_of(folder, count, settings="tolerance: 2%\nproblems: [tie.yaml]"):
    (folder / "tie.yaml").write_text(TIE, encoding="utf-8")
    (folder / "exam.yaml").write_text(f"title: Midterm\nseed: s\n{settings}", encoding="utf-8")
    exam = read_exam(folder / "exam.yaml")
    students = (Student(str(number), "Sample") for number in range(count))
    return Record(exam, "c0de", False, tuple(draw_paper(exam, student, student.id) for student in students))


def key_of(record, folder, engine):
    papers.write_papers(record, folder / "out", engine, [], workers=1, handouts=False)
    return [unicodedata.normalize("NFKC", page) for page in pages((folder / "out/marking-key.pdf").read_bytes())]


@pytest.fixture(params=["builtin", "latex"])
def engine(request, program):
    if request.param == "latex":
        program("pdflatex")
    return request.param


def test_the_key_has_givens_intermediate_values_symbols_ranges_and_points(tmp_path, engine):
    (page,) = key_of(record_of(tmp_path, 1), tmp_path, engine)
    # 10 kN on 5 mm × 5 mm is 400 MPa, and 2 % of that is 8.
    text = page.replace(" ", "")
    assert "1.Atie[10]F=10kNa=5mmIntermediate:A=25mm21as=400MPa392to408[5]1bno[5]" in text
    assert "777" not in text and "555" not in text


def test_page_numbers_run_through_the_pieces_of_a_large_key(tmp_path, engine, monkeypatch):
    monkeypatch.setattr(papers, "_KEY_BATCH", 2)
    key = key_of(record_of(tmp_path, 5), tmp_path, engine)
    assert [re.search("page (.*)", page)[1] for page in key] == ["1", "2", "3"]
    assert ["Midterm" in page for page in key] == [True, False, False]


def test_three_students_of_a_midterm_share_a_page_and_none_is_split(tmp_path):
    key = pages(typst_pdf(marking_key(record_of(tmp_path, 8, MIDTERM))))
    assert [page.count("Sample") for page in key] == [page.count("8a") for page in key]
    assert len(key) == key[1].count("Sample") == 3


def test_a_student_who_needs_several_pages_loses_no_answer(tmp_path, engine):
    record = record_of(tmp_path, 1, "problems: [lathe/project, lathe/project]")
    text = " ".join(key_of(record, tmp_path, engine))
    assert {key.label for key in record.papers[0].keys} <= set(re.findall(r"\d[a-z]+", text))


def test_greek_labels_and_options(tmp_path):
    (page,) = pages(typst_pdf(marking_key(record_of(tmp_path, 1, MIDTERM + "labels: greek"))))
    assert "1στ" in page and re.search(r"8α \d?[α-ω]", page) and "1a" not in page


def test_no_number_of_the_bank_is_listed_by_its_english_name():
    for entry in entries(kind="calculation"):
        problem = load(entry.id)
        unnamed = [name for name, given in problem.givens.items() if not given.symbol and not given.hidden]
        if listed := problem.needed.intersection(unnamed):
            values = draw(problem, "1").given
            assert [name for name in listed if not isinstance(values[name], str | tuple)] == [], entry.id

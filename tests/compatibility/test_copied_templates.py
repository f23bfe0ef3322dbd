"""An instructor's copies of release 1.0.0's templates must still make every document, together or one by one."""

import json
import shutil
import zipfile
from pathlib import Path

import pypdfium2 as pdfium
import pytest

from tests.fixed_problems import keys, right_answers, run, write

COPIES = Path(__file__).parent / "format1-term/templates"
# Between them these have every part of a page: stages, drawings, tables, options, long answers and working room.
EXAM = """
title: Copied templates
institution: Sample School
course: Machine Elements
date: June
duration: 2 h
instructions: Write clearly.
language: {language}
seed: copies
templates: templates
formula_sheet: yes
working_room: 20
folders: [own]
problems: [keys/check, own/staged, own/matching]
"""
STAGED = """
title: Staged
text: A bar of {{ x }}.
given: {x: {symbol: x, unit: mm, range: [20, 60], step: 1}}
steps:
  double: {symbol: y, unit: mm, formula: 2 * x, ask: the double}
  kind: {formula: '"long"', options: {long: long, short: short}, ask: the kind}
stages: [{first: double, title: First}, {first: kind, title: Second}]
"""
MATCHING = """
title: Matching
question: matching
text: Match them.
pairs: [{item: rivet, match: shear}, {item: belt, match: friction}, {item: key, match: pressure}]
"""


def exam_with(folder, pattern, language="en"):
    for path in COPIES.glob(pattern):
        (folder / "templates" / path.parent.name).mkdir(parents=True, exist_ok=True)
        shutil.copy(path, folder / "templates" / path.parent.name)
    write(folder / "own/staged.yaml", STAGED)
    write(folder / "own/matching.yaml", MATCHING)
    return write(folder / "exam.yaml", EXAM.format(language=language))


def generate(exam, engine):
    roster = write(exam.with_name("class.csv"), "id,name\n001,Sample One\n")
    run("generate", exam, "--roster", roster, "--out", exam.with_name("exam"), "--engine", engine)
    return exam.with_name("exam")


def text_of(path):
    with pdfium.PdfDocument(path) as pdf:
        return " ".join(page.get_textpage().get_text_range() for page in pdf)


def check_papers(folder):
    for name in ("sheets/001.pdf", "solutions/001.pdf", "marking-key.pdf"):
        text = text_of(folder / name)
        assert "Copied templates" in text and "Sample One" in text and "3a" in text, name
    # The blank sheet can be handed in, so its fields are there.
    results = json.loads(run("grade", folder, shutil.copy(folder / "sheets/001.pdf", folder.parent), "--json").stdout)
    assert results["students"][0]["files"] == ["001.pdf"]


@pytest.mark.parametrize(
    ("pattern", "language"),
    [("*/*", "en"), ("*/*", "el"), ("typst/header.typ", "en"), ("typst/style.typ", "en"), ("typst/document.typ", "en")],
)
def test_the_builtin_engine_makes_papers_and_feedback(tmp_path, pattern, language):
    folder = generate(exam_with(tmp_path, pattern, language), "builtin")
    check_papers(folder)
    run("grade", folder, write(tmp_path / "answers.txt", right_answers(keys(tmp_path)["001"], a1a="999")), "--fresh")
    assert "999" in text_of(folder / "results/feedback/001.pdf")
    assert "999" in (folder / "results/feedback/001.html").read_text(encoding="utf-8")
    assert "Copied templates" in (folder / "results/report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("pattern", ["*/*", "latex/header.tex", "latex/style.tex", "latex/[df]*.tex"])
def test_latex_makes_papers(tmp_path, program, pattern):
    program("pdflatex")
    check_papers(generate(exam_with(tmp_path, pattern), "latex"))


@pytest.mark.parametrize(("name", "engine"), [("typst/header.typ", "builtin"), ("latex/header.tex", "latex")])
def test_a_change_in_the_copy_is_printed(tmp_path, program, name, engine):
    if engine == "latex":
        program("pdflatex")
    exam, copy = exam_with(tmp_path, "*/*"), tmp_path / "templates" / name
    write(copy, copy.read_text(encoding="utf-8") + "\nGood luck\n")
    assert "Good luck" in text_of(generate(exam, engine) / "sheets/001.pdf")


def test_a_practice_package_is_exported(tmp_path):
    run("export", "scorm", exam_with(tmp_path, "*/*"), "--variants", 1, "--out", tmp_path / "practice.zip")
    with zipfile.ZipFile(tmp_path / "practice.zip") as package:
        assert "Copied templates" in package.read("index.html").decode()

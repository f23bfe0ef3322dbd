import subprocess
import unicodedata
from dataclasses import replace

import pytest

from grader.content.blocks import Paragraph
from grader.content.maths import SIGNS, Fenced, Letter, MathsRow, Sign
from grader.errors import InputError
from grader.typeset.document import Document, Look
from grader.typeset.latex.engine import PROGRAMS, find_tex, tex_pdfs
from grader.typeset.latex.source import figure_file, latex
from grader.typeset.latex.text import escaped, missing_characters
from tests.typeset.samples import DRAWING, LOOK, fields, pages, sheet, solution

NAME = "O'Neil & Co 50% {A} $\\x -- İğ Łę Ήβη"


def everything_printable():
    characters = (chr(code) for code in range(33, 0x2800))
    accepted = " ".join(character for character in characters if not missing_characters(escaped(character)))
    letters = "αβγδεζηθικλμνξοπρστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩℓ"
    maths = (*map(Sign, SIGNS), *map(Letter, letters), *(Fenced(Letter("x"), pair) for pair in ("||", "⌈⌉", "⌊⌋")))
    return Document(LOOK, (Paragraph((accepted,)), Paragraph((MathsRow(maths),))))


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_source_compiles_as_it_is_in_one_run(name, program, tmp_path):
    source = latex(sheet(replace(LOOK, logo=replace(DRAWING, width=24, height=9)), NAME))
    (tmp_path / "sheet.tex").write_text(source.source, encoding="utf-8")
    (tmp_path / "figures").mkdir()
    for path, picture in source.figures.items():
        (tmp_path / path).write_bytes(figure_file(picture))
    command = [program(name), "-interaction=nonstopmode", "-no-shell-escape", "sheet.tex"]
    log = subprocess.run(command, cwd=tmp_path, check=True, capture_output=True).stdout
    first = unicodedata.normalize("NFKC", pages((tmp_path / "sheet.pdf").read_bytes())[0])
    assert NAME in first
    assert "Ένα έλασμα φέρει δύναμη 12,5" in first
    assert "σελίδα 1 από 2" in first
    assert b"Overfull" not in log
    assert len(source.figures) == 2


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_batch_is_cut_into_its_documents(name, program):
    sources = [latex(document) for document in (sheet(), solution(), everything_printable())]
    first, second, third = tex_pdfs(sources, program(name))
    assert set(fields(first)) == {"1a", "1b", "student", "exam"}
    assert [page[-14:] for page in pages(first) + pages(second)] == [
        f"σελίδα {n} από {m}" for n, m in ("12", "22", "11")
    ]
    assert "ψ" in pages(third)[0]


def test_a_letter_that_the_fonts_lack_gives_a_warning():
    (warning,) = latex(sheet(name="Иван")).warnings
    assert "U+0418" in str(warning)
    assert "'Иван'" in str(warning)
    assert latex(sheet(name=NAME)).warnings == []


def test_a_failure_shows_the_lines_of_the_log(program, tmp_path):
    (tmp_path / "latex").mkdir()
    (tmp_path / "latex" / "header.tex").write_text("\\nosuchcommand", encoding="utf-8")
    with pytest.raises(InputError, match=r"(?s)Undefined control sequence.*nosuchcommand"):
        list(tex_pdfs([latex(sheet(Look("en", templates=tmp_path)))], program("pdflatex")))


def test_without_tex_the_error_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match="texlive-lang-greek"):
        find_tex()


def test_a_misspelt_program_is_refused(monkeypatch):
    monkeypatch.setenv("GRADER_TEX", "xetex")
    with pytest.raises(InputError, match="Did you mean 'xelatex'"):
        find_tex()

"""Write the answer sheets of a paper exam."""

from collections.abc import Sequence
from pathlib import Path

from grader.documents.answer_sheet import answer_sheet, long_key_warnings
from grader.documents.paper_text import PaperText
from grader.exams.printed_sheets import ANSWER_SHEETS, page_code, write_geometry
from grader.files.atomic import write_file
from grader.messages import Message
from grader.typeset.latex.engine import tex_pdfs
from grader.typeset.latex.fixed_pages import fixed_latex
from grader.typeset.typst.fixed_pages import fixed_pdf


def write_answer_sheets(papers: Sequence[PaperText], folder: Path, tex: str | None) -> list[Message]:
    """`tex` is the program to use in place of the builtin engine. Returns warnings."""
    printed = []
    for worded in papers:
        sheet = answer_sheet(worded)
        # Before the PDF, so that no sheet exists which could not be read.
        write_geometry(worded.record, worded.paper, sheet.geometry, folder)
        printed.append(sheet.printed(page_code(worded.record, worded.paper, sheet.geometry)))
    pdfs = tex_pdfs(list(map(fixed_latex, printed)), tex) if tex else map(fixed_pdf, printed)
    for worded, pdf in zip(papers, pdfs, strict=True):
        write_file(folder / ANSWER_SHEETS / f"{worded.paper.file_name}.pdf", pdf)
    return [warning for worded in papers for warning in long_key_warnings(worded.paper)]

"""Write the one file of tables of an exam with `tables: separate`."""

from pathlib import Path

from grader.documents.paper_text import look_of
from grader.documents.tables import TABLES, class_tables
from grader.exams.record import Record
from grader.files.atomic import write_file
from grader.messages import say
from grader.typeset.arranging import packed
from grader.typeset.document import Document
from grader.typeset.latex.engine import find_tex, tex_pdfs
from grader.typeset.latex.source import latex
from grader.typeset.typst.engine import typst_pdf


def write_class_tables(record: Record, folder: Path, with_tex: bool) -> None:
    if not (grids := class_tables(record)):
        return
    language = record.layout.language
    title = say("typeset.tables", language)
    document = Document(look_of(record.layout), tuple(packed(grids, language)), title, footer=record.code)
    write_file(folder / TABLES, next(tex_pdfs([latex(document)], find_tex())) if with_tex else typst_pdf(document))

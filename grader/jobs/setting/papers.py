"""Write an exam's documents: each student's sheet, solution and form, then the print run, key and workbook."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Literal

from grader.documents.blanks import blank_form, blank_workbook
from grader.documents.marking_key import marking_key
from grader.documents.paper_text import PaperText
from grader.errors import InputError
from grader.exams.paper import Paper
from grader.exams.printed_sheets import ANSWER_SHEETS
from grader.exams.record import Record
from grader.files.atomic import replacing, write_file
from grader.files.spreadsheets import read_tables
from grader.jobs.pool import batches, spread
from grader.jobs.setting.answer_sheets import write_answer_sheets
from grader.jobs.setting.print_files import write_volumes
from grader.messages import Message, message
from grader.typeset.glyphs import long_word_warnings
from grader.typeset.latex.engine import find_tex, tex_pdfs
from grader.typeset.latex.source import Latex, Pictures, figure_file, latex
from grader.typeset.pdf.print_run import join_pdfs, page_count
from grader.typeset.typst.engine import forget_layouts, typst_pdf, typst_pdf_with_warnings

Typesetter = Literal["builtin", "latex"]

_SOLUTION_FILES = ("solutions/{}.pdf", "solutions/{}.tex")
_HANDOUT_FILES = ("sheets/{}.pdf", "sheets/{}.tex", "answers/{}.txt")
_ANSWER_SHEET_FILES = (f"{ANSWER_SHEETS}/{{}}.pdf", f"{ANSWER_SHEETS}/{{}}.json")
_BATCH = {"builtin": 15, "latex": 25}
"""Students in a task. It does not depend on the workers, so neither does the output."""
_KEY_BATCH = 120
"""Students in one piece of the marking key, which bounds the memory."""


def write_papers(
    record: Record,
    folder: Path,
    engine: Typesetter,
    fresh: Collection[str],
    progress: Callable[[int], None] | None = None,
    workers: int | None = None,
    handouts: bool = True,
) -> list[Message]:
    """Write every file of the `fresh` students, and any file that is missing. Returns warnings.

    `progress` is told how many students are done, counting those who needed nothing. Without `handouts`, only the
    solutions and the marking key are written.
    """
    tex, fresh = find_tex() if engine == "latex" else None, set(fresh)
    handed_out = (*_HANDOUT_FILES, *(_ANSWER_SHEET_FILES if record.layout.answer_sheet else ()))
    patterns = (*handed_out, *_SOLUTION_FILES) if handouts else _SOLUTION_FILES
    wanted = {paper.id: _wanted(paper, patterns, folder, paper.student.id in fresh) for paper in record.papers}
    groups = batches([paper for paper in record.papers if wanted[paper.id]], _BATCH[engine])
    tasks = [(_only(record, papers), {name for paper in papers for name in wanted[paper.id]}) for papers in groups]
    warnings: dict[str, Message] = {}
    done = len(record.papers) - sum(map(len, groups))
    # TeX cannot tag a PDF. The sources are written all the same.
    paper_tex = None if record.layout.accessible else tex
    for papers, found in zip(groups, spread(partial(_write, folder, paper_tex), tasks, workers), strict=True):
        warnings |= {str(warning): warning for warning in found}
        done += len(papers)
        if progress:
            progress(done)
    kept = [message("typeset.tex_untagged")] if tex and not paper_tex else []
    if handouts:
        kept += write_volumes(record, folder)
        kept += _write_workbook(record, folder / "answers.xlsx")
    with replacing(folder / "marking-key.pdf") as path:
        join_pdfs(list(_key_pieces(record, tex)), path, duplex=False)
    layout = record.layout
    names = (paper.student.id_and_name for paper in record.papers)
    headings = (layout.title, layout.institution, layout.course, layout.date, layout.duration, layout.instructions)
    return [*warnings.values(), *long_word_warnings((*headings, *names)), *kept]


def _only(record: Record, papers: Sequence[Paper]) -> Record:
    """What a worker needs."""
    return replace(record, papers=tuple(papers), withdrawn=(), printed={}, retakes={})


def _wanted(paper: Paper, patterns: Sequence[str], folder: Path, is_fresh: bool) -> list[str]:
    names = (pattern.format(paper.file_name) for pattern in patterns)
    return [name for name in names if is_fresh or not (folder / name).is_file()]


def _write(folder: Path, tex: str | None, task: tuple[Record, set[str]]) -> list[Message]:
    record, wanted = task
    papers = {paper.file_name: PaperText(record, paper) for paper in record.papers}
    sources = {
        f"{kind}/{name}": latex(document(paper))
        for kind, document in (("sheets", PaperText.sheet), ("solutions", PaperText.solution))
        for name, paper in papers.items()
        if f"{kind}/{name}.tex" in wanted or f"{kind}/{name}.pdf" in wanted
    }
    printed = {f"{stem}.pdf": source for stem, source in sources.items() if f"{stem}.pdf" in wanted}
    figure, warnings = cache(figure_file), []
    for name, (pdf, found) in zip(printed, _typeset(list(printed.values()), tex, figure), strict=True):
        write_file(folder / name, pdf)
        warnings += found
    answered = [paper for name, paper in papers.items() if any(f.format(name) in wanted for f in _ANSWER_SHEET_FILES)]
    warnings += write_answer_sheets(answered, folder, tex)
    # After the PDFs, so that a template which fails leaves nothing behind.
    for name, paper in papers.items():
        if f"answers/{name}.txt" in wanted:
            write_file(folder / "answers" / f"{name}.txt", blank_form(paper))
    for stem, source in sources.items():
        if f"{stem}.tex" in wanted:
            _write_source(source, folder / f"{stem}.tex", figure)
    return warnings


def _typeset(
    sources: Sequence[Latex], tex: str | None, figure: Callable[[Pictures], bytes]
) -> Iterator[tuple[bytes, list[Message]]]:
    """Each PDF with its warnings."""
    if tex:
        return zip(tex_pdfs(sources, tex, figure), (source.warnings for source in sources), strict=True)
    return (typst_pdf_with_warnings(source.document) for source in sources)


def _write_source(source: Latex, path: Path, figure: Callable[[Pictures], bytes]) -> None:
    """After its figures, so that a source that exists is complete."""
    for name, pictures in source.figures.items():
        if not (file := path.parent / name).is_file():
            try:
                write_file(file, figure(pictures))
            except InputError:
                # Another worker may be writing the same logo, and Windows lets only one of them.
                if not file.is_file():
                    raise
    write_file(path, source.source)


def _key_pieces(record: Record, tex: str | None) -> Iterator[bytes]:
    """One after another, as each piece's page numbers go on from the last one's."""
    pieces, pages = batches(record.papers, _KEY_BATCH), 0
    for papers in pieces:
        # Its names are those of the sheets, which give the warnings.
        document = marking_key(_only(record, papers), pages + 1 if len(pieces) > 1 else None)
        if tex:
            pdf = next(tex_pdfs([latex(document)], tex))
        else:
            pdf = typst_pdf(document)
            forget_layouts()
        pages += page_count(pdf)
        yield pdf


def untouched_forms(record: Record, papers: Sequence[Paper], folder: Path) -> set[Path]:
    """The text forms of these papers that nobody has typed into."""
    forms = {folder / "answers" / f"{paper.file_name}.txt": paper for paper in papers}
    return {
        path
        for path, paper in forms.items()
        if path.is_file() and path.read_bytes() == blank_form(PaperText(record, paper)).encode("utf-8", "replace")
    }


def _write_workbook(record: Record, path: Path) -> list[Message]:
    if path.exists() and _is_typed_in(path):
        return [message("typeset.workbook_kept", file=path.name)]
    write_file(path, blank_workbook(record))
    return []


def _is_typed_in(path: Path) -> bool:
    try:
        tables = read_tables(path)
    except InputError:
        return True
    return len(tables) > 1 or any(any(row.cells[2:]) for table in tables for row in table.rows[1:])

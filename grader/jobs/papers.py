"""Write an exam's documents: each student's sheet, solution and form, then the print run, key and workbook."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from functools import cache, partial
from itertools import chain, product
from operator import call
from pathlib import Path
from typing import Any, Literal

from grader.errors import InputError, Place, placed
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.files.atomic import replacing, write_file
from grader.files.spreadsheets import read_tables
from grader.jobs.pool import batches, spread
from grader.messages import Message, message
from grader.typeset.blanks import blank_form, blank_workbook
from grader.typeset.document import Document
from grader.typeset.exam_papers import Worded, look_of, word_by_problem
from grader.typeset.glyphs import long_word_warnings
from grader.typeset.latex import Figure, Latex, latex
from grader.typeset.marking_key import marking_key
from grader.typeset.press import Press
from grader.typeset.print_run import PrintRun
from grader.typeset.tex import find_tex, tex_pdfs

Engine = Literal["builtin", "latex"]

_Kind = Literal["sheets", "solutions"]

_FILES = {
    "sheets": ("sheets/{}.pdf", "sheets/{}.tex", "answers/{}.txt"),
    "solutions": ("solutions/{}.pdf", "solutions/{}.tex"),
}
_SMALLEST_BATCH, _LARGEST_BATCH = 40, {"builtin": 150, "latex": 100}
"""Documents in a task. The smallest is done before another process would have started."""
_KEY_BATCH = 150


def write_papers(
    record: Record,
    folder: Path,
    engine: Engine,
    fresh: Collection[str],
    progress: Callable[[int], None] | None = None,
    workers: int | None = None,
    handouts: bool = True,
) -> list[Message]:
    """Write every file of the `fresh` students, and any file that is missing. Returns warnings.

    `progress` is told how many students are done, counting those who needed nothing. Without `handouts`, only the
    solutions and the marking key are written.
    """
    tex = find_tex() if engine == "latex" else None
    fresh = set(fresh)
    # Sheets have few stencils in common with solutions, so a batch holds one kind. The print run follows the sheets.
    kinds: Sequence[_Kind] = ("sheets", "solutions") if handouts else ("solutions",)
    groups = list(product(kinds, batches(record.papers, _batch_size(len(record.papers), engine))))
    wanted = [_wanted(kind, papers, folder, fresh) for kind, papers in groups]
    tasks: list[Callable[[], Any]] = [
        partial(_write, kind, _some(record, papers), folder, tex, names)
        for (kind, papers), names in zip(groups, wanted, strict=True)
    ]
    tasks += [partial(_key, _some(record, papers), tex) for papers in batches(record.papers, _KEY_BATCH)]
    workers = 1 if sum(name.endswith(".pdf") for name in chain(*wanted)) <= _SMALLEST_BATCH else workers
    results: Iterator[Any] = spread(call, tasks, workers)

    warnings: dict[str, Message] = {}
    written = 0
    with _print_run(folder / "print.pdf", duplex=True) if handouts else nullcontext() as run:
        for (kind, papers), found in zip(groups, results, strict=False):
            warnings |= {str(warning): warning for warning in found}
            if run and kind == "sheets":
                for paper in papers:
                    _print(folder / "sheets" / f"{paper.file_name}.pdf", run)
            written += len(papers)
            if progress:
                progress(written // len(kinds))
    kept = _write_workbook(record, folder / "answers.xlsx") if handouts else []
    with _print_run(folder / "marking-key.pdf", duplex=False) as run:
        for part in results:
            run.add(part)
    layout = record.layout
    names = (paper.student.id_and_name for paper in record.papers)
    headings = (layout.title, layout.institution, layout.course, layout.date, layout.duration, layout.instructions)
    return [*warnings.values(), *long_word_warnings((*headings, *names)), *kept]


@contextmanager
def _print_run(path: Path, duplex: bool) -> Iterator[PrintRun]:
    with replacing(path) as temporary, temporary.open("wb") as out:
        run = PrintRun(out, duplex=duplex)
        yield run
        run.close()


def _batch_size(students: int, engine: Engine) -> int:
    """Large batches share more work. The size does not depend on the workers, so neither does the output."""
    return max(_SMALLEST_BATCH, min(_LARGEST_BATCH[engine], -(-students // 2)))


def _some(record: Record, papers: Sequence[Paper]) -> Record:
    return replace(record, papers=tuple(papers), withdrawn=(), printed={})


def _wanted(kind: _Kind, papers: Sequence[Paper], folder: Path, fresh: set[str]) -> set[str]:
    names = ((paper, pattern.format(paper.file_name)) for paper in papers for pattern in _FILES[kind])
    return {name for paper, name in names if paper.student.id in fresh or not (folder / name).is_file()}


def _write(kind: _Kind, record: Record, folder: Path, tex: str | None, wanted: set[str]) -> list[Message]:
    sources: dict[str, Latex] = {}
    forms = {}
    needed = [paper for paper in record.papers if any(name.format(paper.file_name) in wanted for name in _FILES[kind])]
    papers = [Worded(record, paper) for paper in needed]
    word_by_problem(papers, Worded.statement if kind == "sheets" else Worded.working)
    for paper, worded in zip(needed, papers, strict=True):
        stem = f"{kind}/{paper.file_name}"
        if f"{stem}.tex" in wanted or f"{stem}.pdf" in wanted:
            sources[stem] = latex(worded.sheet() if kind == "sheets" else worded.solution())
        if (form_name := f"answers/{paper.file_name}.txt") in wanted:
            forms[form_name] = blank_form(worded)
    printed = {f"{stem}.pdf": source for stem, source in sources.items() if f"{stem}.pdf" in wanted}
    pdfs, figure = _typeset(list(printed.values()), record, tex)
    warnings: list[Message] = []
    for name, (pdf, found) in zip(printed, pdfs, strict=True):
        write_file(folder / name, pdf)
        warnings += found
    # After the PDFs, so that a template which fails leaves nothing behind.
    for name, form in forms.items():
        write_file(folder / name, form)
    for stem, source in sources.items():
        if f"{stem}.tex" in wanted:
            _write_source(source, folder / f"{stem}.tex", figure)
    return warnings


def _typeset(
    sources: Sequence[Latex], record: Record, tex: str | None
) -> tuple[Iterator[tuple[bytes, list[Message]]], Callable[[Figure], bytes]]:
    """Each PDF with its warnings, and the way to make the file of a figure."""
    look = look_of(record.layout)
    if tex:
        pictures = tuple(picture for source in sources for figure in source.figures.values() for picture in figure)
        figure = cache(Press(look, [Document(look, pictures)] if pictures else []).figure)
        return zip(tex_pdfs(sources, tex, figure), (source.warnings for source in sources), strict=True), figure
    press = Press(look, [source.document for source in sources])
    return press.pdfs(), press.figure


def _write_source(source: Latex, path: Path, figure: Callable[[Figure], bytes]) -> None:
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


def _key(record: Record, tex: str | None) -> bytes:
    # Its names are those of the sheets, which give the warnings.
    document = marking_key(record)
    if tex:
        return next(tex_pdfs([latex(document)], tex))
    return next(Press(document.look, [document]).pdfs())[0]


def _print(sheet: Path, run: PrintRun) -> None:
    with placed(Place(sheet)):
        run.add(sheet)


def untouched_forms(record: Record, papers: Sequence[Paper], folder: Path) -> set[Path]:
    """The text forms of these papers that nobody has typed into."""
    forms = {folder / "answers" / f"{paper.file_name}.txt": paper for paper in papers}
    return {
        path
        for path, paper in forms.items()
        if path.is_file() and path.read_bytes() == blank_form(Worded(record, paper)).encode("utf-8", "replace")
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

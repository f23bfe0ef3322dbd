"""Write an exam's documents: each student's sheet, solution and form, then the print run, key and workbook."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from operator import call
from pathlib import Path
from typing import Literal

from grader.errors import InputError, Place
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.files.atomic import replacing, write_file
from grader.files.spreadsheets import read_tables
from grader.jobs.pool import batches, spread
from grader.messages import Message, message
from grader.typeset.blanks import blank_form, blank_workbook
from grader.typeset.exam_papers import Worded
from grader.typeset.latex import Latex, figure_file, latex
from grader.typeset.marking_key import marking_key
from grader.typeset.print_run import PrintRun
from grader.typeset.tex import find_tex, tex_pdfs
from grader.typeset.typst import typst_pdf, typst_pdf_with_warnings

Engine = Literal["builtin", "latex"]

_FILES = (("sheets", "pdf"), ("sheets", "tex"), ("solutions", "pdf"), ("solutions", "tex"), ("answers", "txt"))
_BATCH = 20
"""Students in a task. It does not depend on the number of workers, so neither does the output."""
_KEY_BATCH = 300
_FEW = 12
"""So few students are done before other processes would have started."""


@dataclass
class _Done:
    warnings: list[Message] = field(default_factory=list)
    key: bytes = b""


def write_papers(
    record: Record,
    folder: Path,
    engine: Engine,
    fresh: Collection[str],
    progress: Callable[[int], None] | None = None,
    workers: int | None = None,
) -> list[Message]:
    """Write every file of the `fresh` students, and any file that is missing. Returns warnings.

    `progress` is told of all the record's students, also those who needed nothing.
    """
    tex = find_tex() if engine == "latex" else None
    fresh = set(fresh)
    keys = [_some(record, papers) for papers in batches(record.papers, _KEY_BATCH)]
    groups = batches(record.papers, _BATCH)
    wanted = [{name for paper in papers for name in _wanted(paper, folder, fresh)} for papers in groups]
    tasks = [partial(_key, part, tex) for part in keys]
    tasks += [partial(_write, _some(record, p), folder, tex, names) for p, names in zip(groups, wanted, strict=True)]
    results = spread(call, tasks, 1 if sum(map(len, wanted)) <= _FEW * len(_FILES) else workers)

    key_parts = [next(results) for _ in keys]
    warnings: dict[str, Message] = {}
    with replacing(folder / "print.pdf") as path, path.open("wb") as out:
        run = PrintRun(out, duplex=True)
        for papers, done in zip(groups, results, strict=True):
            warnings |= {str(warning): warning for warning in done.warnings}
            for paper in papers:
                _print(folder / _name(paper, "sheets", "pdf"), run)
            if progress:
                progress(len(papers))
        run.close()
    with replacing(folder / "marking-key.pdf") as path, path.open("wb") as out:
        run = PrintRun(out, duplex=False)
        for part in key_parts:
            run.add(part.key)
        run.close()
    return [*warnings.values(), *_write_workbook(record, folder / "answers.xlsx")]


def _some(record: Record, papers: Sequence[Paper]) -> Record:
    return replace(record, papers=tuple(papers))


def _name(paper: Paper, kind: str, suffix: str) -> str:
    return f"{kind}/{paper.file_name}.{suffix}"


def _wanted(paper: Paper, folder: Path, fresh: set[str]) -> list[str]:
    names = (_name(paper, kind, suffix) for kind, suffix in _FILES)
    return [name for name in names if paper.student.id in fresh or not (folder / name).is_file()]


def _write(record: Record, folder: Path, tex: str | None, wanted: set[str]) -> _Done:
    sources: dict[str, Latex] = {}
    for paper in record.papers:
        worded = Worded(record, paper)
        for kind, make in (("sheets", worded.sheet), ("solutions", worded.solution)):
            source_name, pdf_name = _name(paper, kind, "tex"), _name(paper, kind, "pdf")
            if source_name in wanted or pdf_name in wanted:
                source = latex(make())
                if source_name in wanted:
                    _write_source(source, folder / source_name)
                if pdf_name in wanted:
                    sources[pdf_name] = source
        if (form_name := _name(paper, "answers", "txt")) in wanted:
            write_file(folder / form_name, blank_form(worded))
    # Typst keeps layouts for only a few documents, so those that are alike follow each other, after the figures.
    names = sorted(sources)
    done = _Done()
    for name, (pdf, warnings) in zip(names, _typeset([sources[name] for name in names], tex), strict=True):
        write_file(folder / name, pdf)
        done.warnings += warnings
    return done


def _typeset(sources: Sequence[Latex], tex: str | None) -> Iterator[tuple[bytes, list[Message]]]:
    if tex:
        return zip(tex_pdfs(sources, tex), (source.warnings for source in sources), strict=True)
    return (typst_pdf_with_warnings(source.document) for source in sources)


def _write_source(source: Latex, path: Path) -> None:
    # Figures come first, so that a source that exists is complete.
    for name, picture in source.figures.items():
        if not (path.parent / name).is_file():
            write_file(path.parent / name, figure_file(picture))
    write_file(path, source.source)


def _key(record: Record, tex: str | None) -> _Done:
    # Its names are those of the sheets, which give the warnings.
    document = marking_key(record)
    return _Done(key=next(tex_pdfs([latex(document)], tex)) if tex else typst_pdf(document))


def _print(sheet: Path, run: PrintRun) -> None:
    try:
        run.add(sheet.read_bytes())
    except InputError as error:
        raise error.at(Place(sheet)) from error


def _write_workbook(record: Record, path: Path) -> list[Message]:
    if path.exists() and _is_typed_in(path):
        return [message("typeset.workbook_kept", file=path)]
    write_file(path, blank_workbook(record))
    return []


def _is_typed_in(path: Path) -> bool:
    try:
        tables = read_tables(path)
    except InputError:
        return True
    return len(tables) > 1 or any(any(row.cells[2:]) for table in tables for row in table.rows[1:])

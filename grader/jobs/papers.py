"""Write an exam's documents: each student's sheet, solution and form, then the print run, key and workbook."""

from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import chain
from operator import call
from pathlib import Path
from typing import Literal

from grader.content.blocks import Picture
from grader.errors import InputError, Place, placed
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.files.atomic import replacing, write_file
from grader.files.spreadsheets import read_tables
from grader.jobs.garbage import rare_collections
from grader.jobs.pool import batches, cores, spread
from grader.messages import Message, message
from grader.typeset.blanks import blank_form, blank_workbook
from grader.typeset.document import Document
from grader.typeset.exam_papers import Worded, look_of
from grader.typeset.glyphs import long_word_warnings
from grader.typeset.latex import Latex, latex
from grader.typeset.marking_key import marking_key
from grader.typeset.press import Press
from grader.typeset.print_run import PrintRun
from grader.typeset.tex import find_tex, tex_pdfs
from grader.typeset.typst import forget_layouts, typst_pdf

Engine = Literal["builtin", "latex"]

_FILES = (("sheets", "pdf"), ("sheets", "tex"), ("solutions", "pdf"), ("solutions", "tex"), ("answers", "txt"))
_SMALLEST_BATCH, _LARGEST_BATCH = 20, {"builtin": 75, "latex": 50}
"""Students in a task. The smallest is done before another process would have started."""
_KEY_BATCH = 300


@dataclass
class _Done:
    warnings: list[Message] = field(default_factory=list)
    sources: dict[str, bytes] = field(default_factory=dict)
    """The .tex files, each after its figures, so that a source that exists is complete."""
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
    groups = batches(record.papers, _batch_size(len(record.papers), engine))
    wanted = [{name for paper in papers for name in _wanted(paper, folder, fresh)} for papers in groups]
    tasks = [partial(_write, _some(record, p), folder, tex, names) for p, names in zip(groups, wanted, strict=True)]
    workers = 1 if sum(map(len, wanted)) <= _SMALLEST_BATCH * len(_FILES) else workers
    # A key in one part would keep one worker busy after the others have finished, so it is set here, meanwhile.
    is_aside = len(keys) == 1 and (workers or cores()) > 1
    results = spread(call, tasks if is_aside else [*tasks, *(partial(_key, part, tex) for part in keys)], workers)

    warnings: dict[str, Message] = {}
    with ThreadPoolExecutor(1) as aside:
        key_parts = aside.map(partial(_key, tex=tex), keys if is_aside else ())
        with _print_run(folder / "print.pdf", duplex=True) as run:
            for papers, done in zip(groups, results, strict=False):
                _write_sources(done.sources, folder)
                warnings |= {str(warning): warning for warning in done.warnings}
                for paper in papers:
                    _print(folder / _name(paper, "sheets", "pdf"), run)
                if progress:
                    progress(len(papers))
        kept = _write_workbook(record, folder / "answers.xlsx")
        with _print_run(folder / "marking-key.pdf", duplex=False) as run:
            for part in chain(key_parts, results):
                run.add(part.key)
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
    return max(_SMALLEST_BATCH, min(_LARGEST_BATCH[engine], -(-students // 4)))


def _some(record: Record, papers: Sequence[Paper]) -> Record:
    return replace(record, papers=tuple(papers))


def _name(paper: Paper, kind: str, suffix: str) -> str:
    return f"{kind}/{paper.file_name}.{suffix}"


def _wanted(paper: Paper, folder: Path, fresh: set[str]) -> list[str]:
    names = (_name(paper, kind, suffix) for kind, suffix in _FILES)
    return [name for name in names if paper.student.id in fresh or not (folder / name).is_file()]


@rare_collections()
def _write(record: Record, folder: Path, tex: str | None, wanted: set[str]) -> _Done:
    sources: dict[str, Latex] = {}
    forms = {}
    for paper in record.papers:
        worded = Worded(record, paper)
        for kind, make in (("sheets", worded.sheet), ("solutions", worded.solution)):
            if _name(paper, kind, "tex") in wanted or _name(paper, kind, "pdf") in wanted:
                sources[f"{kind}/{paper.file_name}"] = latex(make())
        if (form_name := _name(paper, "answers", "txt")) in wanted:
            forms[form_name] = blank_form(worded)
    printed = {f"{stem}.pdf": source for stem, source in sources.items() if f"{stem}.pdf" in wanted}
    pdfs, figure = _typeset(list(printed.values()), record, tex)
    done = _Done()
    for name, (pdf, warnings) in zip(printed, pdfs, strict=True):
        write_file(folder / name, pdf)
        done.warnings += warnings
    # After the PDFs, so that a template which fails leaves nothing behind.
    for name, form in forms.items():
        write_file(folder / name, form)
    for stem, source in sources.items():
        if f"{stem}.tex" in wanted:
            kind = stem.partition("/")[0]
            done.sources |= {f"{kind}/{name}": figure(picture) for name, picture in source.figures.items()}
            done.sources[f"{stem}.tex"] = source.source.encode()
    return done


def _typeset(
    sources: Sequence[Latex], record: Record, tex: str | None
) -> tuple[Iterator[tuple[bytes, list[Message]]], Callable[[Picture], bytes]]:
    """Each PDF with its warnings, and the way to make the file of a figure."""
    look = look_of(record.layout)
    if tex:
        pictures = tuple(picture for source in sources for picture in source.figures.values())
        figure = cache(Press(look, [Document(look, pictures)] if pictures else []).figure)
        return zip(tex_pdfs(sources, tex, figure), (source.warnings for source in sources), strict=True), figure
    press = Press(look, [source.document for source in sources])
    return press.pdfs(), press.figure


def _write_sources(sources: dict[str, bytes], folder: Path) -> None:
    """Batches may share a figure. Written here, in their order, it always comes from the same one."""
    for name, content in sources.items():
        if name.endswith(".tex") or not (folder / name).is_file():
            write_file(folder / name, content)


def _key(record: Record, tex: str | None) -> _Done:
    # Its names are those of the sheets, which give the warnings.
    document = marking_key(record)
    if tex:
        return _Done(key=next(tex_pdfs([latex(document)], tex)))
    done = _Done(key=typst_pdf(document))
    forget_layouts()
    return done


def _print(sheet: Path, run: PrintRun) -> None:
    with placed(Place(sheet)):
        run.add(sheet.read_bytes())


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

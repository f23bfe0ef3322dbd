"""The latex engine: many sources compiled in one run of the installed TeX."""

import os
import re
import shutil
import subprocess
from collections import ChainMap
from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.errors import InputError, suggest
from grader.messages import message
from grader.typeset.document import Document
from grader.typeset.latex.source import Latex, Pictures, figure_file
from grader.typeset.templates import own_templates
from grader.typeset.tooltips import tooltips

PROGRAMS = ("pdflatex", "xelatex", "lualatex")
_SECONDS, _OWN_SECONDS = 600, 120
"""For one run, which may have to fetch packages; and for one with an instructor's templates, which may loop."""
_PARTS = re.compile(r"(.*?)^\\begin\{document\}(.*)^\\end\{document\}", re.DOTALL | re.MULTILINE)
_OPENING = r"\def\markfields{}\ifdefined\pdfcompresslevel\pdfcompresslevel=2 \pdfobjcompresslevel=0 \fi"
_REPORT = "\n\\clearpage\\typeout{Pages so far: \\the\\ReadonlyShipoutCounter}\\setcounter{page}{1}\n"
_GREEK = re.compile(r"[Ά-ώ]{2,}(?:[ ,.]+[Ά-ώ]+)*")
"""pdflatex changes font for each Greek letter, unless a run is marked. Marks halve its time, but clutter a source."""
_SETTINGS = {"openin_any": "p", "openout_any": "p", "max_print_line": "200", "SOURCE_DATE_EPOCH": "0"}


def find_tex() -> str:
    """The path of the program that GRADER_TEX names, or else of the first one installed."""
    chosen = os.environ.get("GRADER_TEX", "")
    if chosen and chosen not in PROGRAMS:
        raise InputError(message("typeset.unknown_tex", program=chosen, remedy=suggest(chosen, PROGRAMS)))
    names = (chosen,) if chosen else PROGRAMS
    for name in names:
        if path := shutil.which(name):
            return path
    raise InputError(message("typeset.no_tex", programs=names[0]))


def tex_pdfs(
    sources: Sequence[Latex], program: str, figure: Callable[[Pictures], bytes] = figure_file
) -> Iterator[bytes]:
    """A PDF for each source. Neighbours with the same preamble share a run, as starting TeX is most of the work."""
    for preamble, group in groupby(sources, lambda source: _parts(source)[0]):
        batch = list(group)
        bodies = "".join(f"\\begingroup{_parts(source)[1]}\\endgroup{_REPORT}" for source in batch)
        is_own = bool(own_templates(batch[0].document.look, "latex"))
        if not is_own and Path(program).stem.lower() == "pdflatex":
            bodies = _GREEK.sub(r"\\ensuregreek{\g<0>}", bodies)
        with TemporaryDirectory(prefix="grader-") as name:
            folder = Path(name)
            (folder / "figures").mkdir()
            for path, pictures in ChainMap(*(source.figures for source in batch)).items():
                (folder / path).write_bytes(figure(pictures))
            text = f"{_OPENING}{preamble}\\begin{{document}}{bodies}\\end{{document}}\n"
            (folder / "papers.tex").write_text(text, encoding="utf-8")
            log = _run(program, folder, _OWN_SECONDS if is_own else _SECONDS)
            pdf = (folder / "papers.pdf").read_bytes()
        ends = [int(pages) for pages in re.findall(r"^Pages so far: (\d+)", log, re.MULTILINE)]
        yield from _split(pdf, [source.document for source in batch], ends)


def _split(data: bytes, documents: Sequence[Document], ends: Sequence[int]) -> Iterator[bytes]:
    """The documents of a batch, each of which ends after so many of its pages."""
    from pikepdf import Name, Pdf

    from grader.typeset.pdf.fields import fillable

    with Pdf.open(BytesIO(data)) as batch:
        pages = list(batch.pages)
        for document, start, end in zip(documents, (0, *ends[:-1]), ends, strict=True):
            out = BytesIO()
            with Pdf.new() as pdf:
                pdf.pages.extend(pages[start:end])
                pdf.docinfo[Name.Title] = document.name
                pdf.Root.Lang = document.look.language
                pdf.save(out, deterministic_id=True, min_version=batch.pdf_version)
            yield fillable(out.getvalue(), document.form, tooltips(document)) if document.form else out.getvalue()


def _parts(source: Latex) -> tuple[str, str]:
    found = _PARTS.match(source.source)
    if not found:
        raise InputError(message("typeset.no_tex_document"))
    return found[1], found[2]


def _run(program: str, folder: Path, seconds: int) -> str:
    name = Path(program).stem
    try:
        done = subprocess.run(
            [program, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "papers.tex"],
            cwd=folder,
            env=os.environ | _SETTINGS,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise InputError(message("typeset.tex_too_slow", program=name, seconds=seconds)) from None
    log = done.stdout.decode("utf-8", "replace")
    if done.returncode or not (folder / "papers.pdf").exists():
        raise InputError(message("typeset.tex_failed", program=name, log=_relevant(log)))
    return log


def _relevant(log: str) -> str:
    """The first error and where it happened, or else the end of the log."""
    lines = [line for line in log.splitlines() if line.strip()]
    start = next((index for index, line in enumerate(lines) if line.startswith("!")), max(0, len(lines) - 10))
    return "\n".join(f"  {line}" for line in lines[start : start + 10])

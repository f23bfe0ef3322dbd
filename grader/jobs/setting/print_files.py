"""The files for the printer: the whole class, in volumes if it is very large, and the sheets of each later run."""

from collections.abc import Sequence
from pathlib import Path

from grader.exams.paper import Paper
from grader.exams.printed_sheets import ANSWER_SHEETS
from grader.exams.record import Record
from grader.exams.settings import Layout
from grader.files.atomic import replacing
from grader.jobs.pool import batches
from grader.messages import Message, message

LATE_PRINT = "print-late-{}.pdf"
LATER_VOLUME = "print-part-{}.pdf"
_MOST_IN_ONE_FILE, _VOLUME = 2000, 1000
"""Sheets. Joining takes half a megabyte for each, so a larger class's print run comes in volumes."""


def write_print_run(papers: Sequence[Paper], layout: Layout, folder: Path, name: str) -> None:
    """An answer sheet follows its problems, on a leaf of its own."""
    from grader.typeset.pdf.print_run import join_pdfs

    kinds = ("sheets", ANSWER_SHEETS) if layout.answer_sheet else ("sheets",)
    with replacing(folder / name) as path:
        join_pdfs([folder / kind / f"{paper.file_name}.pdf" for paper in papers for kind in kinds], path, duplex=True)


def write_volumes(record: Record, folder: Path) -> list[Message]:
    papers = record.papers
    volumes = batches(papers, _VOLUME) if len(papers) > _MOST_IN_ONE_FILE else [papers]
    names = ["print.pdf", *(LATER_VOLUME.format(number) for number in range(2, len(volumes) + 1))]
    for name, volume in zip(names, volumes, strict=True):
        write_print_run(volume, record.layout, folder, name)
    for name in set(_numbered(folder, LATER_VOLUME)) - set(names):
        (folder / name).unlink()
    return [message("typeset.volumes", count=_VOLUME, files=", ".join(names[1:]))] if names[1:] else []


def further_prints(folder: Path) -> list[str]:
    """The names of the print files after print.pdf: its later volumes, then those of late or reprinted sheets."""
    return [*_numbered(folder, LATER_VOLUME), *_numbered(folder, LATE_PRINT)]


def _numbered(folder: Path, pattern: str) -> list[str]:
    return sorted((path.name for path in folder.glob(pattern.format("[0-9]*"))), key=lambda name: (len(name), name))

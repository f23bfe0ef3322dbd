"""Tell the instructor's own files from submissions, when both lie in the folder that is graded."""

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from grader.documents.tables import TABLES
from grader.errors import InputError
from grader.exams.printed_sheets import ANSWER_SHEETS, LAYOUTS
from grader.exams.record import RECORD, Record
from grader.exams.roster import read_roster
from grader.files.text import decode, read_bytes
from grader.jobs.grades.own_ledger import POINTS, RESULTS
from grader.jobs.grades.stored_files import RECOVERED
from grader.jobs.setting.handout import SECRET, is_handout
from grader.jobs.setting.print_files import further_prints
from grader.lms.gradebook import read_gradebook
from grader.results.overrides import OVERRIDES
from grader.submissions.finding import FoundFile
from grader.submissions.ledger import LEDGER
from grader.submissions.online.inbox import ONLINE, Inbox

_NEVER_ANSWERS = (
    RECORD, OVERRIDES, SECRET, RESULTS, "solutions", "replaced", "sheets/figures", "print.pdf", "marking-key.pdf",
    TABLES, ANSWER_SHEETS, LAYOUTS, LEDGER, POINTS, RECOVERED, ".lock", ".staged",
)  # fmt: skip
_EXAM_OR_PROBLEM = re.compile(r"^(?:problems|steps|question|options|pairs)\s*:", re.MULTILINE)


class OwnFiles:
    def __init__(self, folder: Path, out: Path, record: Record, graded: Sequence[Path]) -> None:
        self._folder, self._record, self._graded = folder.resolve(), record, graded
        self._skipped = {(folder / name).resolve() for name in (*_NEVER_ANSWERS, *further_prints(folder))} | {
            out.resolve()
        }
        self._online = (folder / ONLINE).resolve() if Inbox(folder).exists else None
        self._names = {path.name for path in self._skipped}

    def is_skipped(self, path: Path) -> bool:
        """What is not even opened."""
        if (name := path.name).endswith(".tex"):
            return path.parent.resolve() == self._folder / "sheets"
        if self._online and ONLINE in path.parts[-2:] and self._online in (path.resolve(), path.parent.resolve()):
            return True
        if name == TABLES and is_handout(path):
            return True
        return name in self._names and path.resolve() in self._skipped

    def is_packed_tables(self, file: FoundFile) -> bool:
        """Whether it is a copy of the class's tables in a handout's zip that was met in a folder."""
        return file.source is not None and file.shown.endswith(TABLES) and is_handout(file.source)

    def is_instructors(self, path: Path) -> bool:
        """Of a file that holds no answer: whether nobody handed it in."""
        place = path.parent.resolve()
        if place in (self._folder / "answers", self._folder / "sheets") or place / path.name == self._workbook:
            return True
        return any(map(place.is_relative_to, self._around)) and (is_handout(path) or self._is_source(path))

    @cached_property
    def _workbook(self) -> Path:
        return self._folder / "answers.xlsx"

    @cached_property
    def _around(self) -> list[Path]:
        """The graded folders that hold the exam's folder."""
        return [path for path in map(Path.resolve, self._graded) if self._folder.is_relative_to(path)]

    def _is_source(self, path: Path) -> bool:
        """An exam file, a problem file, the roster or a gradebook."""
        try:
            if path.suffix.lower() in (".yaml", ".yml"):
                return bool(_EXAM_OR_PROBLEM.search(decode(read_bytes(path))))
            listed = {student.id for student in read_roster(path).students}
            known = sum(paper.student.id in listed for paper in self._record.papers)
            return (known > 1 and 2 * known >= len(self._record.papers)) or bool(read_gradebook(path))
        except InputError:
            return False

"""An instructor's tables of extensions and of teams."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path

from grader.content.spelling import loose_id, words
from grader.errors import InputError, Place, first_faults
from grader.exams.columns import columns_by_role, id_columns, name_parts, role_of
from grader.exams.enrolment import is_closing_line
from grader.exams.matching import Known
from grader.exams.names import may_be_same
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.files.codepages import names_encoding
from grader.files.spreadsheets import HEADER_ROWS, Row, read_tables
from grader.messages import Message, clipped, listing, message
from grader.submissions.online.durations import read_minutes
from grader.submissions.online.typed_terms import is_nothing

_MORE = r"(extra|additional|more|επιπλεον|προσθετ\w+) "
_EXTENSION_HEADINGS = {
    "extra_minutes": rf"({_MORE})?(minutes?|mins?|λεπτα)|{_MORE}(time|χρονοσ)( .*)?",
    "extra_attempts": rf"{_MORE}(attempts?|tries|προσπαθει\w+)",
    "attempts": r"attempts?|tries|προσπαθει\w+",
    "days": rf"({_MORE}|(extension|παραταση) (in |σε )?)?(days|η?μερεσ)( of extension| παρατασησ)?",
    "own_deadline": r"((new|own|extended|νεα) )?(deadline|due|due date|until|extension|extended to|προθεσμια|παραταση"
    r"|εωσ|μεχρι|ληξη|καταληκτικη ημερομηνια)( (until|to|date|εωσ|μεχρι|υποβολησ|παραδοσησ))?",
    "date": r"((new|νεα) )?(date|ημερομηνια|ημ νια)( (and |και )?(time|ωρα)| (παρατασησ|παραδοσησ|υποβολησ|ληξησ))?",
    "clock": r"time|hour|ωρα( (παραδοσησ|υποβολησ|ληξησ))?",
}
_TEAM_HEADINGS = {
    "team": r"(group|team)s?( (name|number|no))?|((ονομα|αριθμοσ|αρ) )?ομαδ(α|ασ|εσ)( εργασιασ)?",
    "members": r"((group|team) )?members|μελη( ομαδασ)?"
    r"|((id|αμ|αεμ|email|e mail) )?((member|student|partner|μελοσ|μελουσ|φοιτητησ|αμ|αεμ|id) ?\d\d?"
    r"|\d\d?(ο|ου|οσ) (μελοσ|μελουσ|φοιτητησ))( (id|id number|αμ|αεμ|email|e mail))?",
}
_TOTAL = re.compile(r"(grand )?(totals?|sum|count)|(γενικο )?συνολο|πληθοσ")
_FORMULA_ERROR = re.compile(r"#[^\W\d]\S*[!?]|#N/A|#Δ/Υ")
_SERIAL_DATE = re.compile(r"[4-6]\d{4}([.,]\d+)?")
_FIRST_SERIAL_DAY = datetime(1899, 12, 30)

Extend = Callable[[Paper, Mapping[str, str]], None]


def read_extensions(path: Path, record: Record, extend: Extend) -> list[Message]:
    """Calls `extend` with each row's student and filled cells, by the names of `extended`. Returns warnings."""
    table = _opened(path, record, _EXTENSION_HEADINGS, "online.extension_headings")
    if "attempts" in table.kinds:
        heading = table.header.cell(table.kinds.pop("attempts")[0])
        raise InputError(message("online.which_attempts", heading=heading), Place(path))
    if "date" in table.kinds and not {"own_deadline", "days"} & set(table.kinds):
        table.kinds["own_deadline"] = table.kinds["date"]
    # Beside a deadline, a plain date is that of the request.
    table.kinds.pop("date", None)
    if not table.has_students or not set(table.kinds) - {"clock"}:
        raise table.lacks_headings()
    seen: dict[str, tuple[int, dict[str, str]]] = {}

    def take(row: Row) -> None:
        if not (paper := table.student(row)) or not (typed := _extension(table, row)):
            return
        first, earlier = seen.setdefault(paper.id, (row.number, typed))
        if earlier != typed:
            raise InputError(message("online.listed_twice", student=paper.student.id_and_name, row=first))
        extend(paper, typed)

    warnings = table.read(take)
    if not seen:
        raise InputError(message("online.no_extensions"), Place(path))
    return warnings


def _extension(table: "_Table", row: Row) -> dict[str, str]:
    typed = {kind: row.cell(table.column(kind)) for kind in ("extra_minutes", "extra_attempts")}
    if typed["extra_minutes"] and (column := table.column("extra_minutes")) is not None:
        bracket = re.search(r"[(\[](.+)[)\]]", table.header.cell(column))
        with_unit = f"{typed['extra_minutes']} {row.suffixes.get(column) or (bracket[1] if bracket else '')}"
        if "%" in with_unit or read_minutes(with_unit.lstrip("+ ")) is not None:
            typed["extra_minutes"] = with_unit.strip()
    deadline, days = _deadline(table, row), row.cell(table.column("days"))
    typed["own_deadline"] = deadline or (f"{days} days" if days.lstrip("+").isdigit() else days)
    return {kind: text for kind, text in typed.items() if text}


def _deadline(table: "_Table", row: Row) -> str:
    column = table.column("own_deadline")
    text, is_date = row.cell(column), column in row.dates
    if _SERIAL_DATE.fullmatch(text):
        minutes = round(float(text.replace(",", ".")) * 24 * 60)
        text, is_date = str(_FIRST_SERIAL_DAY + timedelta(minutes=minutes)), True
    if is_date:
        # A spreadsheet keeps a date alone as its midnight.
        text = text.removesuffix(" 00:00:00")
    if text and not is_nothing(text) and (clock := row.cell(table.column("clock"))):
        text += f" {clock}"
    if re.search(r"[ T]0?0:00(:00)?$", text):
        table.warnings.append(message("online.midnight", row=row.number, text=text))
    return text


def read_teams(path: Path, record: Record) -> tuple[dict[str, str], list[Message]]:
    """Each student's team, from a row for each student or for each team; and warnings."""
    table = _opened(path, record, _TEAM_HEADINGS, "online.team_headings")
    is_by_team = "members" in table.kinds
    if not is_by_team and not (table.has_students and "team" in table.kinds):
        raise table.lacks_headings()
    teams: dict[str, str] = {}
    rows: dict[str, int] = {}
    unnamed: list[int] = []

    def take(row: Row) -> None:
        name = " ".join(row.cell(table.column("team")).split())
        if _FORMULA_ERROR.fullmatch(name):
            raise InputError(message("online.formula_error", text=name))
        papers = list(table.members(row)) if is_by_team else [table.student(row)]
        if is_by_team and not name:
            name = f"#{table.rows.index(row) + 1}"
        for paper in filter(None, papers):
            if not name:
                unnamed.append(row.number)
            elif not _is_no_team(name):
                first = rows.setdefault(paper.id, row.number)
                if loose_id(teams.setdefault(paper.id, name)) != loose_id(name):
                    raise InputError(message("online.listed_twice", student=paper.student.id_and_name, row=first))

    warnings = table.read(take)
    if unnamed and teams and len(set(map(loose_id, teams.values()))) == len(teams):
        raise InputError(message("online.merged_cells", row=unnamed[0]), Place(path))
    if not teams:
        raise InputError(message("online.no_teams"), Place(path))
    if unnamed:
        warnings.append(message("online.without_team", rows=listing(list(map(str, unnamed)))))
    return teams, warnings


def _is_no_team(name: str) -> bool:
    """People and spreadsheets have many ways to say nothing, and each would otherwise be a team's name."""
    plain = " ".join(words(name))
    return is_nothing(name) or plain in ("", "n a", "na", "null", "no group", "no team", "χωρισ ομαδα", "ατομικα")


def paper_of(known: Known, who: str) -> Paper:
    """By an id or an address, however a spreadsheet has changed it. It may be a removed student's."""
    found = known.holders(who.strip())
    if len(found) != 1:
        raise InputError(message("online.shared_id" if found else "online.unknown_student", id=clipped(who)))
    return found[0]


@dataclass
class _Table:
    path: Path
    record: Record
    header: Row
    rows: Sequence[Row]
    kinds: dict[str, list[int]]
    """The columns that are about the homework, by what they hold."""
    remedy: str
    warnings: list[Message] = field(default_factory=list)

    @cached_property
    def known(self) -> Known:
        return Known(self.record)

    @cached_property
    def ids(self) -> list[int]:
        return id_columns(columns_by_role(self.header.cells))

    @cached_property
    def names(self) -> list[int]:
        return name_parts(columns_by_role(self.header.cells))

    @property
    def has_students(self) -> bool:
        return bool(self.ids or self.names)

    def lacks_headings(self) -> InputError:
        found = clipped(", ".join(filter(None, self.header.cells)), 200)
        return InputError(message(self.remedy, found=found), Place(self.path))

    def column(self, kind: str) -> int | None:
        return self.kinds[kind][0] if kind in self.kinds else None

    def read(self, take: Callable[[Row], None]) -> list[Message]:
        """Every row that is wrong is named at once. Returns the warnings."""
        for kind, columns in self.kinds.items():
            if kind != "members" and len(columns) > 1:
                first, second = map(self.header.cell, columns[:2])
                raise InputError(message("online.two_columns", first=first, second=second), Place(self.path))
        faults = []
        for row in self.rows:
            try:
                if any(row.cells[len(self.header.cells) :]):
                    raise InputError(message("online.too_many_cells"))
                if self._is_note(row):
                    text = clipped(next(filter(None, row.cells)))
                    self.warnings.append(message("online.row_left_out", row=row.number, text=text))
                else:
                    take(row)
            except InputError as fault:
                faults.append(message("online.in_row", row=row.number, fault=fault.cause))
        if faults:
            raise InputError(first_faults(faults), Place(self.path))
        used = {column for columns in self.kinds.values() for column in columns}
        unused = [
            heading
            for column, heading in enumerate(self.header.cells)
            if column not in used and heading and not role_of(heading) and any(row.cell(column) for row in self.rows)
        ]
        return [*self.warnings, *([message("online.unused_columns", headings=listing(unused))] if unused else [])]

    def student(self, row: Row) -> Paper | None:
        """None for a removed student."""
        texts = [text for text in map(row.cell, self.ids) if text and text != "-"]
        name = " ".join(map(row.cell, self.names)).strip()
        found = {holders[0].id: holders[0] for holders in map(self.known.holders, texts) if len(holders) == 1}
        if len(found) > 1:
            first, second, *_ = (paper.student.id_and_name for paper in found.values())
            raise InputError(message("online.two_students", first=first, second=second))
        paper = next(iter(found.values()), None) or self._named(texts[0] if texts else name)
        if name and paper.student.name and not may_be_same(name, paper.student.name):
            other = {"row": row.number, "name": clipped(name), "student": paper.student.id_and_name}
            self.warnings.append(message("online.other_name", **other))
        return self._unless_removed(paper, row)

    def members(self, row: Row) -> Iterator[Paper | None]:
        for cell in map(row.cell, (*self.ids[:1], *self.kinds["members"])):
            for part in [cell] if self.known.holders(cell) else re.split(r"[,;/\n]", cell):
                pieces = part.split() if all(map(self.known.holders, part.split())) else [part]
                for who in (piece.strip() for piece in pieces if not is_nothing(piece)):
                    yield self._unless_removed(self._named(who), row)

    def _named(self, who: str) -> Paper:
        """By an id, or by a name that only one student has."""
        if not who:
            raise InputError(message("online.no_student"))
        if self.known.holders(who):
            return paper_of(self.known, who)
        wanted = sorted(words(who))
        namesakes = [paper for paper in self.record.papers if wanted and sorted(words(paper.student.name)) == wanted]
        if len(namesakes) != 1:
            raise InputError(message("online.shared_id" if namesakes else "online.unknown_student", id=clipped(who)))
        return namesakes[0]

    def _unless_removed(self, paper: Paper, row: Row) -> Paper | None:
        if any(paper is other for other in self.record.withdrawn):
            self.warnings.append(message("online.removed_in_row", row=row.number, student=paper.student.id_and_name))
            return None
        return paper

    def _is_note(self, row: Row) -> bool:
        """A comment, a total, or the signature below the list."""
        filled = [cell for cell in row.cells if cell]
        if any(self.known.holders(row.cell(column)) for column in (*self.ids, *self.kinds.get("members", ()))):
            return False
        is_total = _TOTAL.fullmatch(" ".join(word for word in words(filled[0]) if word.isalpha()))
        return filled[0].startswith("# ") or bool(is_total) or (len(filled) == 1 and is_closing_line(filled[0]))


def _opened(path: Path, record: Record, headings: Mapping[str, str], remedy: str) -> _Table:
    """The worksheet and the header that fit best. `remedy` is the message that says which headings are needed."""

    def fit(row: Row) -> tuple[bool, int]:
        kinds, roles = _kinds(row, headings), columns_by_role(row.cells)
        return bool(kinds), len(kinds) + len(roles.keys() - {"variant", "exam"})

    tables = [table for table in read_tables(path, names_encoding) if table.rows]
    if not tables:
        raise InputError(message("online.empty_table"), Place(path))
    headers = [max(table.rows[:HEADER_ROWS], key=fit) for table in tables]
    table, header = max(zip(tables, headers, strict=True), key=lambda found: fit(found[1]))
    rows = [row for row in table.rows if row.number > header.number and row.cells != header.cells and any(row.cells)]
    opened = _Table(path, record, header, rows, _kinds(header, headings), remedy)
    if opened.kinds and not rows:
        raise InputError(message("online.empty_table"), Place(path))
    if sum(fit(each)[0] for each in headers) > 1:
        opened.warnings.append(message("roster.other_worksheets", name=table.name))
    return opened


def _kinds(header: Row, headings: Mapping[str, str]) -> dict[str, list[int]]:
    kinds: dict[str, list[int]] = {}
    for column, cell in enumerate(header.cells):
        spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell)
        for text in (" ".join(words(spaced)), " ".join(words(re.sub(r"[(\[].*", "", spaced)))):
            if kind := next((kind for kind, pattern in headings.items() if re.fullmatch(pattern, text)), None):
                kinds.setdefault(kind, []).append(column)
                break
    return kinds

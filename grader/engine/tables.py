"""Standard tables, kept as CSV in ``data/``.

Lines that start with ``#`` name the source. A heading carries its unit: ``b [mm]``; ``[text]`` keeps a column
of digits as text. An empty cell has no value. The columns ``d_over`` and ``d_upto`` form the band ``d``, which
means over the first, up to and including the second.
"""

import csv
import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from grader.engine.errors import NoValue
from grader.engine.maths import at_most
from grader.engine.units import unit

Cell = float | str | None
_DATA = Path(__file__).parent / "data"
_HEADING = re.compile(r"\s*(\w+)\s*(?:\[(.*)\])?\s*")
_NUMBER = re.compile(r"[+-]?\d{1,15}(\.\d+)?([eE][+-]?\d{1,2})?")


@dataclass(frozen=True)
class Row:
    table: str
    cells: dict[str, Cell]

    def value(self, column: str) -> float | str:
        cell = self.cells[column]
        if cell is None:
            raise NoValue(
                f"Table {self.table} has no {column} in that row.",
                f"Ο πίνακας {self.table} δεν έχει τιμή {column} σε αυτή τη γραμμή.",
            )
        return cell

    def number(self, column: str) -> float:
        return float(self.value(column))

    def text(self, column: str) -> str:
        return str(self.value(column))

    def matches(self, key: str, wanted: float | str) -> bool:
        if key in self.cells:
            cell = self.cells[key]
            if isinstance(cell, float) and not isinstance(wanted, str):
                return at_most(cell, wanted) and at_most(wanted, cell)
            return cell == wanted
        over, upto = self.number(f"{key}_over"), self.number(f"{key}_upto")
        return not at_most(float(wanted), over) and at_most(float(wanted), upto)


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    units: dict[str, str | None]
    """Each column's unit: "" for plain numbers, None for text."""
    rows: tuple[Row, ...]
    source: str = ""
    _selections: dict[object, tuple[Row, ...]] = field(default_factory=dict, repr=False)

    def where(self, **keys: float | str) -> tuple[Row, ...]:
        """The rows whose columns equal, or whose bands hold, the given values."""
        asked = tuple(keys.items())
        if (found := self._selections.get(asked)) is None:
            if len(self._selections) > 4096:
                self._selections.clear()
            found = tuple(row for row in self.rows if all(row.matches(key, value) for key, value in asked))
            self._selections[asked] = found
        return found

    def row(self, **keys: float | str) -> Row:
        """The first such row."""
        if rows := self.where(**keys):
            return rows[0]
        asked = ", ".join(f"{k} = {v if isinstance(v, str) else format(v, 'g')}" for k, v in keys.items())
        raise NoValue(
            f"Table {self.name} has no row for {asked}.",
            f"Ο πίνακας {self.name} δεν έχει γραμμή για {asked}.",
        )

    def numbers(self, column: str, /, **keys: float | str) -> list[float]:
        """A column of those rows, without its empty cells."""
        return [cell for row in self.where(**keys) if isinstance(cell := row.cells[column], float)]


def parse_table(name: str, text: str) -> Table:
    """Read a table from CSV text, separated by commas, or by semicolons or tabs with decimal commas."""
    lines = text.splitlines()
    source = " ".join(line.lstrip("# ") for line in lines if line.startswith("#"))
    body = [(n, line) for n, line in enumerate(lines, 1) if line.strip(" ,;\t") and not line.startswith("#")]
    if len(body) < 2:
        raise NoValue("A table needs headings and a row.", "Ένας πίνακας χρειάζεται επικεφαλίδες και μία γραμμή.")
    separator = max(",;\t", key=body[0][1].count)
    headings, *records = ([c.strip() for c in next(csv.reader([line], delimiter=separator))] for _, line in body)
    for (line, _), record in zip(body[1:], records, strict=True):
        if len(record) != len(headings):
            raise NoValue(
                f"Line {line} has {len(record)} cells under {len(headings)} headings.",
                f"Η γραμμή {line} έχει {len(record)} κελιά κάτω από {len(headings)} επικεφαλίδες.",
            )
    units: dict[str, str | None] = {}
    columns: list[list[Cell]] = []
    for heading, texts in zip(headings, zip(*records, strict=True), strict=True):
        parts = _HEADING.fullmatch(heading)
        if not parts or parts[1] in units:
            raise NoValue(
                f"The heading '{heading}' must be a new one-word name with its unit, such as 'width [mm]'.",
                f"Η επικεφαλίδα «{heading}» πρέπει να είναι νέο μονολεκτικό όνομα με μονάδα, όπως «width [mm]».",
            )
        units[parts[1]], cells = _column(heading, parts[2], texts, decimal_comma=separator != ",")
        columns.append(cells)
    rows = tuple(Row(name, dict(zip(units, cells, strict=True))) for cells in zip(*columns, strict=True))
    return Table(name, units, rows, source)


def _column(
    heading: str, declared: str | None, texts: tuple[str, ...], decimal_comma: bool
) -> tuple[str | None, list[Cell]]:
    numbers = [text.replace(",", ".") if decimal_comma else text for text in texts]
    odd = next((text for text in numbers if text and not _NUMBER.fullmatch(text)), None)
    if declared == "text" or (declared is None and odd is not None):
        return None, [text or None for text in texts]
    if odd is not None:
        raise NoValue(
            f"'{odd}' under '{heading}' is no number.", f"Το «{odd}» στη στήλη «{heading}» δεν είναι αριθμός."
        )
    return unit(declared or "").name, [float(text) if text else None for text in numbers]


def table_names() -> list[str]:
    return sorted(path.stem for path in _DATA.glob("*.csv"))


@cache
def table(name: str) -> Table:
    """One of the standard tables."""
    return parse_table(name, (_DATA / f"{name}.csv").read_text(encoding="utf-8"))

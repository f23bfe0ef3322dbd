"""The cells of XLSX, XLS and ODS files.

Calamine reads the values. It does not tell that 0.95 is shown as 95 %, and it ends the whole process when
one far-off cell makes a sheet too large for memory, so the cells are surveyed first.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any
from xml.etree.ElementTree import Element

from grader.errors import InputError
from grader.files import limits
from grader.files.archives import ZIP_START, open_zip, read_entry, read_xml
from grader.files.cell_formats import NumberFormat, from_code, from_shown
from grader.messages import message

_BUILT_IN_FORMATS = {"1": "0", "3": "#,##0", "9": "0%", "10": "0.00%"}
_REFERENCE = re.compile(r"\$?([A-Z]+)\$?(\d+)")


@dataclass(frozen=True)
class Detail:
    """What a cell has beside its value."""

    look: NumberFormat = field(default_factory=NumberFormat)
    # Stands for a missing value: an error, or a formula that was never calculated.
    instead: str = ""
    comment: str = ""
    is_struck: bool = False


@dataclass
class Worksheet:
    """`values` start at cell A1, and `details` go by row and column from 0."""

    values: list[list[Any]] = field(default_factory=list)
    details: dict[tuple[int, int], Detail] = field(default_factory=dict)
    is_hidden: bool = False
    # The text of boxes that lie over the cells.
    boxes: list[str] = field(default_factory=list)
    has_picture: bool = False


_PLAIN = Detail()
# A row and a column from 0.
_Cell = tuple[int, int, Detail]


def read_worksheets(data: bytes) -> dict[str, Worksheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        surveyed = _survey(open_zip(io.BytesIO(data))) if data.startswith(ZIP_START) else {}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets: dict[str, Worksheet] = {}
        cells = 0
        for about in workbook.sheets_metadata:
            found = workbook.get_sheet_by_name(about.name)
            last_row, last_column = found.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            check_cells(cells)
            sheet = sheets[about.name] = surveyed.get(about.name, Worksheet())
            sheet.values = found.to_python(skip_empty_area=False)
            sheet.is_hidden = about.visible != SheetVisibleEnum.Visible
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # When calamine crashes, what it raises is not a subclass of Exception.
        raise InputError(message("reading_files.bad_workbook")) from error
    return sheets


def _check_extent(last_row: int, last_column: int) -> None:
    check_cells((last_row + 1) * (last_column + 1))


def check_cells(count: int) -> None:
    if count > limits.TABLE_CELLS:
        raise InputError(message("reading_files.too_many_cells", cells=limits.TABLE_CELLS))


def _survey(archive: zipfile.ZipFile) -> dict[str, Worksheet]:
    limits.check_size(sum(entry.file_size for entry in archive.infolist()), limits.UNPACKED_BYTES)
    for entry in archive.infolist():
        # Proves that the stated sizes are true.
        read_entry(archive, entry, limits.UNPACKED_BYTES)
    sheets = {}
    last_row = last_column = 0
    is_ods = "content.xml" in archive.namelist()
    found = _ods_sheets(archive) if is_ods else _xlsx_sheets(archive)
    for name, sheet, cells in found:
        sheets[name] = sheet
        for row, column, detail in cells:
            if row > last_row or column > last_column:
                last_row, last_column = max(row, last_row), max(column, last_column)
                _check_extent(last_row, last_column)
            if detail != _PLAIN:
                sheet.details[row, column] = detail
    return sheets


def _xlsx_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, Worksheet, Iterator[_Cell]]]:
    styles = _xlsx_styles(archive)
    parts = {link.get("Id"): link.get("Target", "") for link in read_xml(archive, "xl/_rels/workbook.xml.rels")}
    workbook = read_xml(archive, "xl/workbook.xml")
    if workbook.find(".//sheet") is None:
        raise InputError(message("reading_files.bad_workbook"))
    # A program that cannot calculate stores 0 for each formula, and asks the next one to do it.
    is_uncalculated = workbook.find("calcPr[@fullCalcOnLoad='1']") is not None
    for sheet in workbook.iter("sheet"):
        part = archive.getinfo("xl/" + parts[sheet.get("id")].removeprefix("/").removeprefix("xl/")).filename
        drawings = _linked(archive, part, "/drawing")
        boxes = ["".join(line.itertext()) for drawing in drawings for line in drawing.iter("p")]
        has_picture = any(drawing.find(".//pic") is not None for drawing in drawings)
        comments = {
            comment.get("ref", ""): "".join(text.text or "" for text in comment.iter("t"))
            for listed in _linked(archive, part, "/comments")
            for comment in listed.iter("comment")
        }
        for listed in _linked(archive, part, "/threadedComment"):
            # The plain comment of such a cell only repeats these, below a notice from Excel.
            for place in {comment.get("ref", "") for comment in listed}:
                comments[place] = "\n".join(each.findtext("text", "") for each in listed if each.get("ref") == place)
        cells = _xlsx_cells(read_xml(archive, part), styles, comments, is_uncalculated)
        yield sheet.get("name", ""), Worksheet(boxes=boxes, has_picture=has_picture), cells


def _linked(archive: zipfile.ZipFile, part: str, kind: str) -> list[Element]:
    folder, name = posixpath.split(part)
    links = [link for link in read_xml(archive, f"{folder}/_rels/{name}.rels") if link.get("Type", "").endswith(kind)]
    targets = {posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/") for link in links}
    return [read_xml(archive, target) for target in sorted(targets)]


def _xlsx_cells(
    sheet: Element, styles: dict[str, Detail], comments: dict[str, str], is_uncalculated: bool
) -> Iterator[_Cell]:
    row = -1
    for row_element in sheet.iter("row"):
        row, column = int(row_element.get("r", row + 2)) - 1, -1
        for cell in row_element:
            column += 1
            if place := _REFERENCE.fullmatch(cell.get("r", "").upper()):
                row, column = int(place[2]) - 1, column_number(place[1])
            if not len(cell):
                continue
            detail, formula, value = styles.get(cell.get("s", "0"), _PLAIN), cell.find("f"), cell.findtext("v")
            if cell.get("t") == "e":
                detail = replace(detail, instead="#VALUE!")
            elif formula is not None and ((not value and cell.get("t") != "str") or (is_uncalculated and value == "0")):
                detail = replace(detail, instead=f"={formula.text or ''}")
            if comment := comments.pop(cell.get("r", ""), ""):
                detail = replace(detail, comment=comment)
            yield row, column, detail
    for reference, comment in comments.items():
        if place := _REFERENCE.fullmatch(reference):
            yield int(place[2]) - 1, column_number(place[1]), Detail(comment=comment)


def column_number(letters: str) -> int:
    """A is 0 and AA is 26."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def column_letters(number: int) -> str:
    """0 is A and 26 is AA."""
    return (column_letters(number // 26 - 1) if number >= 26 else "") + chr(65 + number % 26)


def _xlsx_styles(archive: zipfile.ZipFile) -> dict[str, Detail]:
    styles = read_xml(archive, "xl/styles.xml")
    written = _BUILT_IN_FORMATS | {f.get("numFmtId", ""): f.get("formatCode", "") for f in styles.iter("numFmt")}
    struck = {
        str(number)
        for number, font in enumerate(styles.iterfind("fonts/font"))
        if any(strike.get("val", "1") in ("1", "true") for strike in font.iter("strike"))
    }
    return {
        str(number): Detail(
            from_code(written.get(style.get("numFmtId", ""), "")), is_struck=style.get("fontId") in struck
        )
        for number, style in enumerate(styles.iterfind("cellXfs/xf"))
    }


def _ods_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, Worksheet, Iterator[_Cell]]]:
    content = read_xml(archive, "content.xml")
    struck = {
        style.get("name", "")
        for style in content.iter("style")
        if any(look.get("text-line-through-style", "none") != "none" for look in style.iter("text-properties"))
    }
    for table in content.iter("table"):
        shapes = [*table.iter("text-box"), *table.iter("custom-shape")]
        boxes = ["".join(line.itertext()) for shape in shapes for line in shape.iter("p")]
        sheet = Worksheet(boxes=boxes, has_picture=table.find(".//image") is not None)
        yield table.get("name", ""), sheet, _ods_cells(table, struck)


def _ods_cells(table: Element, struck: set[str]) -> Iterator[_Cell]:
    row = 0
    for row_element in table.iter("table-row"):
        rows, column = int(row_element.get("number-rows-repeated", 1)), 0
        for cell in row_element:
            columns = int(cell.get("number-columns-repeated", 1))
            if len(cell) or cell.get("value-type") or cell.get("formula"):
                _check_extent(row + rows - 1, column + columns - 1)
                detail = _ods_detail(cell, struck)
                for down in range(row, row + rows):
                    for across in range(column, column + columns):
                        yield down, across, detail
            column += columns
        row += rows


def _ods_detail(cell: Element, struck: set[str]) -> Detail:
    shown = "\n".join(_ods_text(line) for line in cell.iterfind("p")).strip()
    kind, formula = cell.get("value-type"), cell.get("formula", "")
    is_number = kind in ("float", "percentage") and cell.get("value")
    return Detail(
        from_shown(shown, float(cell.get("value", 0)), kind == "percentage") if is_number else NumberFormat(),
        instead="=" + formula.partition("=")[2] if formula and not kind and cell.find("p") is None else "",
        comment="\n".join(map(_ods_text, cell.iterfind("annotation/p"))),
        is_struck=any(element.get("style-name") in struck for element in cell.iter()),
    )


def _ods_text(line: Element) -> str:
    return "".join(line.itertext())

"""The cells of XLSX, XLS and ODS files.

Calamine reads the values. It does not tell that 0.95 is shown as 95 %, and it ends the whole process when
one far-off cell makes a sheet too large for memory, so the cells are surveyed first.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from grader.errors import InputError
from grader.files import limits
from grader.files.archives import ZIP_START, open_zip, read_entry, read_xml
from grader.messages import message

# A worksheet's name, a row and a column from 0, and the format if it matters: "%", "error" or a run of zeros.
Cell = tuple[str, int, int, str]
Formats = dict[tuple[str, int, int], str]

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_REFERENCE = re.compile(r"\$?([A-Z]+)\$?(\d+)")


def read_worksheets(data: bytes) -> dict[str, list[list[Any]]]:
    """The values of each visible worksheet, from cell A1 on."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        formats = _survey(open_zip(io.BytesIO(data))) if data.startswith(ZIP_START) else {}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets: dict[str, list[list[Any]]] = {}
        cells = 0
        for about in workbook.sheets_metadata:
            if about.visible == SheetVisibleEnum.Visible:
                sheet = workbook.get_sheet_by_name(about.name)
                last_row, last_column = sheet.end or (0, 0)
                check_cells(cells := cells + (last_row + 1) * (last_column + 1))
                sheets[about.name] = sheet.to_python(skip_empty_area=False)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine is no Exception.
        raise InputError(message("reading_files.bad_workbook")) from error
    for (name, row, column), code in formats.items():
        rows = sheets.get(name, [])
        if row < len(rows) and column < len(rows[row]):
            rows[row][column] = _formatted(rows[row][column], code)
    return sheets


def _formatted(value: object, code: str) -> object:
    if code == "error":
        return "#VALUE!"
    if not isinstance(value, int | float):
        return value
    return f"{value * 100:.13g}%" if code == "%" else f"{value:.15g}".zfill(len(code))


def _check_extent(last_row: int, last_column: int) -> None:
    check_cells((last_row + 1) * (last_column + 1))


def check_cells(count: int) -> None:
    if count > limits.TABLE_CELLS:
        raise InputError(message("reading_files.too_many_cells", cells=limits.TABLE_CELLS))


def _survey(archive: zipfile.ZipFile) -> Formats:
    limits.check_size(sum(entry.file_size for entry in archive.filelist), limits.UNPACKED_BYTES)
    for entry in archive.filelist:
        # Proves that the stated sizes are true.
        read_entry(archive, entry, limits.UNPACKED_BYTES)
    formats: Formats = {}
    last_row = last_column = 0
    for name, row, column, code in _ods_cells(archive) if "content.xml" in archive.NameToInfo else _xlsx_cells(archive):
        if row > last_row or column > last_column:
            last_row, last_column = max(row, last_row), max(column, last_column)
            _check_extent(last_row, last_column)
        if code:
            formats[name, row, column] = code
    return formats


def _xlsx_cells(archive: zipfile.ZipFile) -> Iterator[Cell]:
    codes = _xlsx_formats(archive)
    parts = {link.get("Id"): link.get("Target", "") for link in read_xml(archive, "xl/_rels/workbook.xml.rels")}
    sheets = list(read_xml(archive, "xl/workbook.xml").iter("sheet"))
    if not sheets:
        raise InputError(message("reading_files.bad_workbook"))
    for sheet in sheets:
        part = "xl/" + parts[sheet.get("id")].removeprefix("/").removeprefix("xl/")
        row = -1
        for row_element in read_xml(archive, archive.getinfo(part).filename).iter("row"):
            row, column = int(row_element.get("r", row + 2)) - 1, -1
            for cell in row_element:
                column += 1
                if place := _REFERENCE.fullmatch(cell.get("r", "").upper()):
                    row, column = int(place[2]) - 1, column_number(place[1])
                if len(cell):
                    code = "error" if cell.get("t") == "e" else codes.get(cell.get("s", "0"), "")
                    yield sheet.get("name", ""), row, column, code


def column_number(letters: str) -> int:
    """A is 0 and AA is 26."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _xlsx_formats(archive: zipfile.ZipFile) -> dict[str, str]:
    styles = read_xml(archive, "xl/styles.xml")
    written = _BUILT_IN_FORMATS | {f.get("numFmtId", ""): f.get("formatCode", "") for f in styles.iter("numFmt")}
    codes = {}
    for number, style in enumerate(styles.iterfind("cellXfs/xf")):
        code = re.sub(r'"[^"]*"|\\.', "", written.get(style.get("numFmtId", ""), ""))
        if "%" in code or re.fullmatch("0{2,30}", code):
            codes[str(number)] = "%" if "%" in code else code
    return codes


def _ods_cells(archive: zipfile.ZipFile) -> Iterator[Cell]:
    for table in read_xml(archive, "content.xml").iter("table"):
        row = 0
        for row_element in table.iter("table-row"):
            rows, column = int(row_element.get("number-rows-repeated", 1)), 0
            for cell in row_element:
                columns = int(cell.get("number-columns-repeated", 1))
                if len(cell) or cell.get("value-type"):
                    _check_extent(row + rows - 1, column + columns - 1)
                    shown = "".join(cell.itertext()).strip()
                    code = "0" * len(shown) if re.fullmatch(r"0\d+", shown) else ""
                    code = "%" if cell.get("value-type") == "percentage" else code
                    for down in range(row, row + rows):
                        for across in range(column, column + columns):
                            yield table.get("name", ""), down, across, code
                column += columns
            row += rows

"""Word and OpenDocument texts as rows of text: a paragraph is a row of one cell.

Formatting that changes what an answer says is kept: 10³ typed as a raised 3 becomes `10^3`, text that is struck
out or deleted is dropped, and a list's automatic numbers are written out. Comments and footnotes go with their row.
"""

import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.files import limits
from grader.files.archives import read_entry, read_xml
from grader.files.spreadsheets import Table
from grader.submissions.readers.formatting import UNREAD, Cells, as_table, aside, item_number, raised

# What the Symbol font shows for these codes.
_SYMBOL_FONT = dict(zip(("2D", "6D", "70", "73", "74", "B0", "B1", "B4", "BB", "D7"), "-μπστ°±×≈·", strict=True))
_MARGINS = 12
_LIST_STYLES = {"lowerLetter": "a", "upperLetter": "a", "lowerRoman": "i", "upperRoman": "I"}


def _cell(rows: Iterator[Cells]) -> str:
    return "\n".join(" ".join(cells) for cells in rows)


class _Docx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        numbering = read_xml(archive, "word/numbering.xml")
        kinds = {kind.get("abstractNumId"): kind.findall("lvl") for kind in numbering.iterfind("abstractNum")}
        self.lists = {n.get("numId"): kinds.get(_value(n, "abstractNumId"), []) for n in numbering.iterfind("num")}
        styles = read_xml(archive, "word/styles.xml")
        self.styles = {style.get("styleId"): style.find("pPr/numPr") for style in styles.iterfind("style")}
        self.counts: dict[str, list[int]] = {}
        self.asides: dict[tuple[str, str | None], str] = {}
        for kind in ("comment", "footnote", "endnote"):
            for note in read_xml(archive, f"word/{kind}s.xml", limits.DOCUMENT_TAGS):
                self.asides[f"{kind}Reference", note.get("id")] = _cell(self.rows(note))[: limits.ASIDE_CHARACTERS]

    def rows(self, parent: Element) -> Iterator[Cells]:
        for child in parent:
            if child.tag == "p":
                yield [self._number(child) + self._text(child)]
            elif child.tag == "tr":
                yield [_cell(self.rows(cell)) for cell in _cells_of(child)]
            elif child.tag == "altChunk":
                yield [UNREAD]
            else:
                yield from self.rows(child)

    def _text(self, element: Element) -> str:
        if element.tag == "t":
            return element.text or ""
        if element.tag.endswith("Reference"):
            return aside(self.asides.pop((element.tag, element.get("id")), ""))
        if element.tag == "sym":
            return _SYMBOL_FONT.get(element.get("char", "")[-2:].upper(), "?")
        if element.tag in ("del", "moveFrom", "pPr", "Fallback") or _is_struck(element):
            return ""
        parts = self.rows(element) if element.tag == "txbxContent" else None
        text = _cell(parts) if parts else "".join(map(self._text, element))
        if element.tag == "sup" or _value(element, "rPr/vertAlign") == "superscript":
            return raised(text)
        # An equation's brackets, fractions and roots are structure, not characters.
        shapes = {"num": "({})/", "den": "({})", "d": "({})", "rad": "√({})", "txbxContent": "\n{}\n"}
        marks = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "ptab": "\t"}
        if element.tag in ("blip", "imagedata", "contentPart"):
            return UNREAD
        return marks.get(element.tag) or shapes.get(element.tag, "{}").format(text)

    def _number(self, paragraph: Element) -> str:
        numbered = paragraph.find("pPr/numPr")
        numbered = self.styles.get(_value(paragraph, "pPr/pStyle")) if numbered is None else numbered
        if numbered is None:
            return ""
        levels, depth = self.lists.get(_value(numbered, "numId"), []), int(_value(numbered, "ilvl") or 0)
        if depth >= len(levels) or _value(levels[depth], "numFmt") in ("bullet", "none"):
            return ""
        counts = self.counts.setdefault(_value(numbered, "numId"), [0] * len(levels))
        counts[depth:] = [counts[depth] + 1] + [0] * (len(levels) - depth - 1)
        text = _value(levels[depth], "lvlText")
        for at, level in enumerate(levels[: depth + 1]):
            count = max(counts[at], 1) + int(_value(level, "start") or 1) - 1
            text = text.replace(f"%{at + 1}", item_number(count, _LIST_STYLES.get(_value(level, "numFmt"), "1")))
        return text + " "


def _cells_of(row: Element) -> Iterator[Element]:
    """A cell that is a form's control is wrapped in it."""
    for child in row:
        yield from [child] if child.tag == "tc" else _cells_of(child)


def _value(element: Element, path: str) -> str:
    found = element.find(path)
    return "" if found is None else found.get("val", "true")


def _is_struck(element: Element) -> bool:
    return element.tag == "r" and any(_value(element, f"rPr/{s}") in ("true", "1", "on") for s in ("strike", "dstrike"))


def read_docx(archive: zipfile.ZipFile) -> Table:
    reader = _Docx(archive)
    body = list(reader.rows(read_xml(archive, "word/document.xml", limits.DOCUMENT_TAGS)))
    parts = [name for name in archive.namelist() if re.fullmatch(r"word/(?:header|footer)\d?\d?\.xml", name)]
    margins = [read_xml(archive, name, limits.DOCUMENT_TAGS) for name in parts[:_MARGINS]]
    return as_table(body, [cells for margin in margins for cells in reader.rows(margin)])


class _Odt:
    def __init__(self, content: Element, styles: Element) -> None:
        self.looks = {
            style.get("name"): look.attrib
            for root in (styles, content)
            for style in root.iter("style")
            if (look := style.find("text-properties")) is not None
        }
        self.lists = {style.get("name"): list(style) for root in (styles, content) for style in root.iter("list-style")}
        self.counts: Counter[int] = Counter()

    def rows(self, parent: Element, levels: list[Element], depth: int = 0) -> Iterator[Cells]:
        for child in parent:
            if child.tag in ("p", "h"):
                yield [self._text(child)]
            elif child.tag in ("image", "object"):
                yield [UNREAD]
            elif child.tag == "table-row":
                yield [_cell(self.rows(cell, [])) for cell in child]
            elif child.tag == "list":
                yield from self._items(child, self.lists.get(child.get("style-name"), levels), depth)
            elif child.tag != "tracked-changes":
                yield from self.rows(child, levels, depth)

    def _items(self, items: Element, levels: list[Element], depth: int) -> Iterator[Cells]:
        if items.get("continue-numbering") != "true" and not items.get("continue-list"):
            self.counts[depth] = 0
        level = levels[depth].attrib if depth < len(levels) else {}
        for item in items:
            number = ""
            if level.get("num-format") and item.find("p") is not None:
                self.counts[depth] = int(item.get("start-value", self.counts[depth] + 1))
                count = self.counts[depth] + int(level.get("start-value", 1)) - 1
                number = item_number(count, level["num-format"][0]) + level.get("num-suffix", ".") + " "
            for cells in self.rows(item, levels, depth + 1):
                yield [number + cells[0], *cells[1:]] if cells else cells
                number = ""

    def _text(self, element: Element) -> str:
        look = self.looks.get(element.get("style-name"), {})
        if look.get("text-line-through-style", "none") != "none":
            return ""
        if element.tag in ("annotation", "note"):
            return aside(_cell(self.rows(element, []))[: limits.ASIDE_CHARACTERS])
        if element.tag in ("text-box", "custom-shape"):
            return f"\n{_cell(self.rows(element, []))}\n"
        text = (element.text or "") + "".join(self._text(child) + (child.tail or "") for child in element)
        if re.match(r"super|[1-9]", look.get("text-position", "")):
            return raised(text)
        return {"s": " ", "tab": "\t", "line-break": "\n", "object": UNREAD, "image": UNREAD}.get(element.tag, text)


def is_odt(archive: zipfile.ZipFile) -> bool:
    return "mimetype" in archive.namelist() and b".text" in read_entry(archive, archive.getinfo("mimetype"), limits.MB)


def read_odt(archive: zipfile.ZipFile) -> Table:
    content = read_xml(archive, "content.xml", limits.DOCUMENT_TAGS)
    styles = read_xml(archive, "styles.xml")
    reader = _Odt(content, styles)
    body = [cells for part in content.iterfind("body") for cells in reader.rows(part, [])]
    return as_table(body, [cells for page in styles.iter("master-page") for cells in reader.rows(page, [])])

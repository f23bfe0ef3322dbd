"""Word, OpenDocument and HTML documents as rows of text: a paragraph is a row of one cell.

Formatting that changes what an answer says is kept: 10³ typed as a raised 3 becomes `10^3`, text that is struck
out or deleted is dropped, and a list's automatic numbers are written out.
"""

import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser
from xml.etree.ElementTree import Element

from grader.files import limits
from grader.files.archives import read_entry, read_xml
from grader.files.spreadsheets import Row, Table, tidy
from grader.submissions.powers import raised, with_powers

Cells = list[str]

_LATIN, _GREEK = "abcdefghijklmnopqrstuvwxyz", "αβγδε"
_SYMBOL_FONT = {
    "2D": "-",
    "6D": "μ",
    "B0": "°",
    "B4": "×",
    "D7": "·",
    "B1": "±",
    "BB": "≈",
    "70": "π",
    "74": "τ",
    "73": "σ",
}


def _table(rows: Iterable[Cells]) -> Table:
    tidied = (tuple(tidy(unicodedata.normalize("NFC", with_powers(cell))) for cell in cells) for cells in rows)
    return Table(tuple(Row(number, cells) for number, cells in enumerate(tidied, 1) if cells))


def _cell(rows: Iterator[Cells]) -> str:
    return "\n".join(" ".join(cells) for cells in rows)


def _counted(count: int, style: str) -> str:
    """An item's number, in a list that counts in the style "1", "a" or "α"."""
    letters = {"a": _LATIN, "α": _GREEK}.get(style)
    if letters is None:
        return str(count)
    return letters[count - 1] if 0 < count <= len(letters) else "ω"


class _Docx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        numbering = read_xml(archive, "word/numbering.xml")
        kinds = {kind.get("abstractNumId"): kind.findall("lvl") for kind in numbering.iterfind("abstractNum")}
        self.lists = {n.get("numId"): kinds.get(_value(n, "abstractNumId"), []) for n in numbering.iterfind("num")}
        styles = read_xml(archive, "word/styles.xml")
        self.styles = {style.get("styleId"): style.find("pPr/numPr") for style in styles.iterfind("style")}
        self.counts: dict[str, list[int]] = {}

    def rows(self, parent: Element) -> Iterator[Cells]:
        for child in parent:
            if child.tag == "p":
                yield [self._number(child) + self._text(child)]
            elif child.tag == "tr":
                yield [_cell(self.rows(cell)) for cell in child.iterfind("tc")]
            else:
                yield from self.rows(child)

    def _text(self, element: Element) -> str:
        if element.tag == "t":
            return element.text or ""
        if element.tag == "sym":
            return _SYMBOL_FONT.get(element.get("char", "")[-2:].upper(), "?")
        if element.tag in ("del", "moveFrom", "pPr", "Fallback") or _is_struck(element):
            return ""
        text = "".join(map(self._text, element))
        if element.tag == "sup" or _value(element, "rPr/vertAlign") == "superscript":
            return raised(text)
        # An equation's brackets, fractions and roots are structure, not characters.
        shapes = {"num": "({})/", "den": "({})", "d": "({})", "rad": "√({})", "txbxContent": "\n{}\n"}
        marks = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
        if element.tag == "txbxContent":
            text = _cell(self.rows(element))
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
            text = text.replace(f"%{at + 1}", _counted(count, "a" if "Letter" in _value(level, "numFmt") else "1"))
        return text + " "


def _value(element: Element, path: str) -> str:
    found = element.find(path)
    return "" if found is None else found.get("val", "true")


def _is_struck(element: Element) -> bool:
    return element.tag == "r" and any(_value(element, f"rPr/{s}") in ("true", "1", "on") for s in ("strike", "dstrike"))


def read_docx(archive: zipfile.ZipFile) -> Table:
    return _table(_Docx(archive).rows(read_xml(archive, "word/document.xml")))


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
                number = _counted(count, level["num-format"][0].lower()) + level.get("num-suffix", ".") + " "
            for cells in self.rows(item, levels, depth + 1):
                yield [number + cells[0], *cells[1:]] if cells else cells
                number = ""

    def _text(self, element: Element) -> str:
        look = self.looks.get(element.get("style-name"), {})
        if element.tag in ("annotation", "note") or look.get("text-line-through-style", "none") != "none":
            return ""
        text = (element.text or "") + "".join(self._text(child) + (child.tail or "") for child in element)
        if re.match(r"super|[1-9]", look.get("text-position", "")):
            return raised(text)
        # A formula is an embedded object, which is not read: the mark keeps the rest from passing for the answer.
        return {"s": " ", "tab": "\t", "line-break": "\n", "object": "[?]"}.get(element.tag, text)


def is_odt(archive: zipfile.ZipFile) -> bool:
    return "mimetype" in archive.NameToInfo and b".text" in read_entry(archive, archive.getinfo("mimetype"), limits.MB)


def read_odt(archive: zipfile.ZipFile) -> Table:
    content = read_xml(archive, "content.xml")
    reader = _Odt(content, read_xml(archive, "styles.xml"))
    return _table([cells for body in content.iterfind("body") for cells in reader.rows(body, [])])


class _Html(HTMLParser):
    _BLOCKS = frozenset(("p", "div", "li", "pre", "table", "blockquote", "dt", "h1", "h2", "h3", "h4", "h5", "h6"))
    _UNSEEN = frozenset(("script", "style", "title", "s", "del", "strike"))

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Cells] = [[""]]
        self.in_row = False
        self.is_raised = False
        self.preformatted = False
        self.unseen: list[str] = []
        # The style and the count of each open list; a bulleted one has no style.
        self.lists: list[tuple[str, int]] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        about = {name: value or "" for name, value in attrs}
        style = about.get("style", "")
        if tag in self._UNSEEN or (tag == "span" and "line-through" in style) or self.unseen[-1:] == [tag]:
            self.unseen.append(tag)
        self.is_raised = self.is_raised or tag == "sup" or bool(re.search(r"vertical-align:\s*super", style))
        self.preformatted = self.preformatted or tag == "pre"
        if tag == "tr":
            self.in_row = True
            self.rows.append([])
        elif tag in ("td", "th") and self.in_row:
            self.rows[-1].append("")
        elif tag == "br":
            self._write("\n")
        elif tag in ("ol", "ul"):
            kind = "α" if "greek" in style else "a" if "alpha" in style else about.get("type", "1").lower()
            start = int(about["start"]) if re.fullmatch("[0-9]{1,3}", about.get("start", "")) else 1
            self.lists.append((kind if tag == "ol" else "", start))
        elif tag in self._BLOCKS:
            self._break()
        if tag == "li" and self.lists and self.lists[-1][0]:
            kind, count = self.lists[-1]
            self.lists[-1] = kind, count + 1
            self._write(_counted(count, kind) + ") ")

    def handle_endtag(self, tag: str) -> None:
        if self.unseen[-1:] == [tag]:
            self.unseen.pop()
        self.is_raised = False
        self.preformatted = self.preformatted and tag != "pre"
        if tag in ("tr", "table"):
            self.in_row = False
            self.rows.append([""])
        elif tag in ("ol", "ul"):
            del self.lists[-1:]
        elif tag in self._BLOCKS:
            self._break()

    def handle_data(self, data: str) -> None:
        if not self.unseen:
            # Typed text that no editor wrapped in tags still has its lines.
            keeps_lines = self.preformatted or re.search(r"\n\s*\d+\w[:=)]", data)
            self._write(raised(data) if self.is_raised else data if keeps_lines else re.sub(r"\s+", " ", data))
            self.is_raised = False

    def _write(self, text: str) -> None:
        if self.rows[-1]:
            self.rows[-1][-1] += text

    def _break(self) -> None:
        if self.in_row:
            self._write("\n")
        elif self.rows[-1][-1].strip():
            self.rows.append([""])


def read_html(text: str) -> Table:
    parser = _Html()
    parser.feed(text)
    parser.close()
    return _table(parser.rows)

"""HTML, such as the text that a student typed into an LMS, as rows: a paragraph is a row of one cell."""

import re
from html.parser import HTMLParser

from grader.files import limits
from grader.files.spreadsheets import Table
from grader.submissions.readers.formatting import UNREAD, Cells, as_table, item_number, raised
from grader.submissions.readers.lines import too_long

_EMBEDDED_PICTURE = re.compile(r";base64,[\w+/=]*+")
# Python's parser searches to the end of the page for each tag that is never closed.
_UNCLOSED_TAG = re.compile(r"<(?!!--)(?![^<>]*+>)")
_LIST_STYLES = {"greek": "α", "alpha": "a", "lower-roman": "i", "upper-roman": "I"}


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
        elif tag in ("br", "img", "svg", "object", "embed", "iframe", "video", "audio"):
            self._write("\n" if tag == "br" else UNREAD)
        elif tag == "input":
            self._write(about.get("value", ""))
        elif tag in ("ol", "ul"):
            kind = next((kind for name, kind in _LIST_STYLES.items() if name in style), about.get("type", "1"))
            start = int(about["start"]) if re.fullmatch("[0-9]{1,3}", about.get("start", "")) else 1
            self.lists.append((kind if tag == "ol" else "", start))
        elif tag in self._BLOCKS:
            self._break()
        if tag == "li" and self.lists and self.lists[-1][0]:
            kind, count = self.lists[-1]
            self.lists[-1] = kind, count + 1
            self._write(item_number(count, kind) + ") ")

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
            keeps_lines = self.preformatted or re.search(r"\n[ \t]*+\d{1,3}\w[:=)]", data)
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
    text = _EMBEDDED_PICTURE.sub("", text)
    if len(text) > limits.ANSWER_FILE_CHARACTERS:
        raise too_long()
    parser = _Html()
    parser.feed(_UNCLOSED_TAG.sub("&lt;", text))
    parser.close()
    return as_table(parser.rows)

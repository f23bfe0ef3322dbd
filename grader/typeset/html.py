"""HTML with MathML: fragments for web pages and LMS questions, and self-contained pages.

All text is escaped here. Fragments read well with no style sheet; `stylesheet` gives the one that pages use.
"""

from collections.abc import Iterable, Mapping
from html import escape

from grader.content.blocks import Block, Grid, Heading, Inline, Items, Paragraph, Picture, PictureLabel, Rich, Strong
from grader.content.maths import (
    Digits,
    Fenced,
    Fraction,
    Letter,
    Maths,
    MathsRow,
    Root,
    Scripts,
    Sign,
    Space,
    Word,
    is_unary,
)
from grader.typeset.document import (
    AnswerCells,
    AnswerRow,
    Choices,
    Document,
    FirstPage,
    Keys,
    Look,
    Marked,
    NarrowGrid,
    NewPage,
    Pairs,
    PaperKey,
    Part,
    Room,
    Scores,
    SideBySide,
    SolutionStep,
    Title,
    Together,
)
from grader.typeset.format1 import simplified
from grader.typeset.keys import key_lists
from grader.typeset.measures import pieces
from grader.typeset.parts import data_uri, labelled, options_text, prompt
from grader.typeset.templates import Source, render
from grader.typeset.typography import is_tall, stands_alone, tied

PIXELS_PER_MM = 4.4
"""A little over life size, as a screen's text is larger than print."""
_LABEL_SIZE = 3.2
"""In mm, as on paper."""


def page_html(document: Document) -> str:
    """A page that needs no other file."""
    logo = document.look.logo
    return render(
        "html",
        "page.html",
        document.look,
        escape,
        document=document,
        logo=Source(picture_html(logo) if logo else ""),
        body=Source(parts_html(document.parts)),
    )


def stylesheet() -> str:
    """The CSS for the classes in fragments."""
    return render("html", "content.css", Look("en"), escape)


def blocks_html(blocks: Iterable[Block], labels: Mapping[str, str] | None = None) -> str:
    """A statement's or a solution's blocks, or tables. `labels` gives the answers' labels by step name."""
    return parts_html(labelled(blocks, labels or {}))


def rich_html(text: Rich, full_size: bool = False) -> str:
    return "".join(_inline(part, full_size) for part in text)


def _inline(part: Inline, full_size: bool) -> str:
    if isinstance(part, str):
        return escape(tied(part))
    if isinstance(part, Strong):
        return _tag("strong", escape(part.text))
    return maths_html(part, full_size and is_tall(part))


def maths_html(node: Maths, display: bool = False) -> str:
    """One `<math>` element within the line; `display` sets its fractions full size."""
    style = ' displaystyle="true"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{style}>{_mathml(node)}</math>'


def picture_html(picture: Picture) -> str:
    width = f"{picture.width * PIXELS_PER_MM:.0f}"
    image = (
        f'<img src="{data_uri(picture)}" alt="{escape(picture.description)}"'
        f' width="{width}" style="max-width:100%;height:auto;background:#fff">'
    )
    if not picture.labels:
        return image
    frame = f"display:inline-block;position:relative;container-type:inline-size;width:{width}px;max-width:100%"
    labels = "".join(_picture_label(label, picture) for label in picture.labels)
    return f'<span style="{frame};line-height:0">{image}{labels}</span>'


def _picture_label(label: PictureLabel, picture: Picture) -> str:
    """Centred on its position but kept within the picture, whose width is 100cqw. The alternative text repeats it."""
    height = 100 * picture.height / picture.width
    x, y = 100 * label.x, height * label.y
    shift = f"clamp(-{x:.1f}cqw,-50%,{100 - x:.1f}cqw - 100%),clamp(-{y:.1f}cqw,-50%,{height - y:.1f}cqw - 100%)"
    style = (
        f"position:absolute;left:{label.x:.1%};top:{label.y:.1%};transform:translate({shift});padding:0 .15em;"
        f"font-size:max(10px,{100 * _LABEL_SIZE / picture.width:.2f}cqw);line-height:1.2;white-space:nowrap;"
        "color:#000;background:#fff"
    )
    return f'<span aria-hidden="true" style="{style}">{rich_html(label.text)}</span>'


def _mathml(node: Maths) -> str:
    match node:
        case Letter(text):
            return f"<mi>{escape(text)}</mi>"
        case Word(text) | Sign("°" | "%" | "Ø" | "∞" | "…" | "/" | "′" | "″" as text):
            return f'<mi mathvariant="normal">{escape(text)}</mi>' if len(text) == 1 else _tag("mtext", escape(text))
        case Digits(text):
            return f"<mn>{escape(text)}</mn>"
        case Sign(text):
            return f"<mo>{escape(text.replace('·', '⋅'))}</mo>"
        case Space(wide):
            return f'<mspace width="{1 if wide else 0.2}em"></mspace>'
        case MathsRow(items):
            return _tag("mrow", "".join(_in_row(items, index) for index in range(len(items))))
        case Fraction(above, below):
            return _tag("mfrac", _mathml(above) + _mathml(below))
        case Root(body, 2):
            return _tag("msqrt", _mathml(body))
        case Root(body, degree):
            return _tag("mroot", f"{_mathml(body)}<mn>{degree}</mn>")
        case Scripts(base, below, above):
            name = "msubsup" if below and above else "msub" if below else "msup" if above else "mrow"
            return _tag(name, "".join(_mathml(part) for part in (base, below, above) if part))
        case Fenced(body, fences):
            return _tag("mrow", f"<mo>{escape(fences[0])}</mo>{_mathml(body)}<mo>{escape(fences[1])}</mo>")


def _in_row(items: tuple[Maths, ...], index: int) -> str:
    element = _mathml(items[index])
    if not isinstance(sign := items[index], Sign):
        return element
    if sign.text == "⇒":
        # Where it opens a piece, a browser would leave no space after it.
        return element.replace("<mo>", '<mo form="infix">')
    return element.replace("<mo>", '<mo form="prefix">') if is_unary(items, index) else element


def _tag(name: str, inner: str, kind: str = "") -> str:
    if kind and not inner:
        return ""
    return f'<{name} class="{kind}">{inner}</{name}>' if kind else f"<{name}>{inner}</{name}>"


def parts_html(parts: Iterable[Part]) -> str:
    return "\n".join(map(_part, parts))


def _part(part: Part) -> str:
    match part:
        case Paragraph(text):
            return _tag("p", rich_html(text, stands_alone(text)))
        case Heading(text):
            return _tag("h3", rich_html(text))
        case Title(text, aside):
            return _tag("h2", f"{escape(text)} {_tag('small', escape(aside), 'aside')}")
        case Items(items):
            rows = (
                _tag("li", f"{_tag('span', escape(mark), 'marker')} {rich_html(text, full_size=True)}")
                for mark, text in items
            )
            return f'<ul class="items" style="list-style:none">{"".join(rows)}</ul>'
        case Picture():
            return _tag("p", picture_html(part), "picture")
        case Grid():
            return _grid(part)
        case AnswerRow(label, ask):
            unit = _tag("span", escape(f"[{ask.unit}]" if ask.unit else ""), "unit")
            options = _tag("span", escape(f"({options_text(ask)})" if ask.options else ""), "options")
            return _tag("p", " ".join(filter(None, (_label(label), rich_html(prompt(ask)), options, unit))), "answer")
        case AnswerCells() | Choices() | Pairs() | NarrowGrid() | SideBySide():
            return parts_html(simplified([part]))
        case SolutionStep():
            return _step(part)
        case PaperKey():
            return parts_html(key_lists(part))
        case Scores(scores):
            cells = ("".join(_tag("td", escape(cell)) for cell in row) for row in scores)
            return _tag("table", "".join(_tag("tr", row) for row in cells), "scores")
        case Keys(student, entries):
            rows = (_tag("li", f"{_label(label)} {escape(key)} {escape(span)}") for label, key, span in entries)
            return _tag("h3", escape(student)) + _tag("ul", "".join(rows), "keys")
        case Marked():
            return _marked(part)
        case Together(parts):
            return _tag("section", parts_html(parts))
        case Room() | NewPage() | FirstPage():
            return ""


def _label(label: str) -> str:
    return _tag("strong", escape(label), "label")


def _grid(grid: Grid) -> str:
    caption = _tag("caption", rich_html(grid.title)) if grid.title else ""
    head = "".join(f'<th scope="col">{rich_html(heading)}</th>' for heading in grid.headings)
    rows = "".join(_tag("tr", "".join(_tag("td", rich_html(cell)) for cell in row)) for row in grid.rows)
    table = f'<table class="table">{caption}<thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>'
    return f'<div class="grid" style="overflow-x:auto">{table}</div>' + _tag("p", rich_html(grid.note), "note")


def _step(step: SolutionStep) -> str:
    working = step.working
    inner = _tag("p", f"{_label(step.label)} {rich_html(working.explanation)}".strip(), "explanation")
    for line in working.lines:
        inner += _tag("p", " ".join(maths_html(piece, display=True) for piece in pieces(line)), "line")
    if not working.line:
        inner += _tag("p", rich_html(working.result), "line")
    return _tag("div", inner + _tag("p", escape(step.note), "note"), "step asked" if working.asked else "step")


def _marked(marked: Marked) -> str:
    head = _tag("span", f"{_label(marked.label)} {rich_html(marked.prompt)}")
    mark = _tag("span", f"{_tag('strong', escape(marked.status))} {escape(marked.points)}", "mark")
    remarks = "".join(_tag("dt", escape(name)) + _tag("dd", rich_html(text)) for name, text in marked.remarks)
    return _tag("div", _tag("p", f"{head} {mark}") + _tag("dl", remarks, "remarks"), f"marked {marked.credit}")

"""A document as Typst source. Text goes in as string literals only, so none of it is ever markup."""

from collections.abc import Iterable
from functools import lru_cache

from grader.content.blocks import Grid, Heading, Inline, Items, Paragraph, Picture, Rich, Strong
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
)
from grader.content.plain import plain_maths
from grader.messages import Language, say
from grader.typeset.document import (
    LEAST_TEXT_WIDTH,
    AnswerCells,
    AnswerRow,
    Choices,
    Document,
    FirstPage,
    KeyEntry,
    Keys,
    Marked,
    NarrowGrid,
    NewPage,
    Pairs,
    PaperKey,
    Part,
    ProblemKey,
    Room,
    Scores,
    SideBySide,
    SolutionStep,
    Title,
    Together,
)
from grader.typeset.format1 import for_style
from grader.typeset.glyphs import printable
from grader.typeset.grids import GridPage, fitted
from grader.typeset.heights import is_short
from grader.typeset.keys import fits_a_page, key_columns
from grader.typeset.measures import LONG, pieces, width
from grader.typeset.parts import data_uri, options_text
from grader.typeset.templates import Source, render
from grader.typeset.ticks import Tick, option_ticks, row_ticks
from grader.typeset.typography import is_tall, needs_headroom, stands_alone, tied
from grader.typeset.typst.labelled import LABELLED

_IMPORT = '#import "style.typ": *\n'


def typst_files(document: Document) -> dict[str, bytes]:
    """`main.typ` and the files that it reads."""
    look = document.look
    writer = TypstWriter(look.language)
    logo = Source(writer.image(look.logo) if look.logo else "none")
    body = Source(
        "".join(writer.included(writer.parts(run)) for run in _runs(for_style(document.parts, look, "typst")))
    )
    main = render("typst", "document.typ", look, literal, document=document, logo=logo, body=body)
    style = render("typst", "style.typ", look, literal)
    return {"main.typ": main.encode(), "style.typ": style.encode()} | {
        name: data for data, name in writer.names.items()
    }


def picture_files(pictures: Iterable[Picture]) -> dict[str, bytes]:
    """The same, for pictures that are each alone on a page of its own size."""
    files = {f"part-{index}.svg": picture for index, picture in enumerate(pictures)}
    main = (
        '#set document(date: none)\n#set text(font: "New Computer Modern")\n'
        "#set page(width: auto, height: auto, margin: 0pt, fill: none)\n"
    ) + "#pagebreak()".join(
        "#" + _with_labels(f'image("{name}", width: {picture.width:.2f}mm)', picture) for name, picture in files.items()
    )
    return {"main.typ": main.encode()} | {name: _as_svg(picture) for name, picture in files.items()}


@lru_cache(maxsize=4096)
def literal(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=4096)
def _prose(text: str) -> str:
    """Text that may hold units. The text font sets a dot as wide as a letter, which does not suit N·m."""
    return literal(tied(text).replace("N·", "N⋅").replace("kp·", "kp⋅"))


def _with_labels(image: str, picture: Picture) -> str:
    labels = _array(f"({label.x:.4f}, {label.y:.4f}, {rich_typst(label.text)})" for label in picture.labels)
    return f"({LABELLED})({image}, {labels})" if picture.labels else image


def _as_svg(picture: Picture) -> bytes:
    """Typst takes only text files from memory, so a PNG or JPEG travels inside an SVG."""
    if picture.format == "svg":
        return picture.data
    size = f'width="{picture.width:.3f}" height="{picture.height:.3f}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{data_uri(picture)}"/></svg>'.encode()


class TypstWriter:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.names: dict[bytes, str] = {}

    def file(self, data: bytes, suffix: str) -> str:
        # Typst remembers every file name for good, so the same few serve all documents.
        return literal(self.names.setdefault(data, f"part-{len(self.names)}.{suffix}"))

    def included(self, source: str) -> str:
        """Typst reuses a layout while the shape of its file stays the same, so each problem gets its own."""
        return f"#include {self.file((_IMPORT + source).encode(), 'typ')}\n"

    def image(self, picture: Picture) -> str:
        alt = literal(picture.description or say("typeset.logo", self.language))
        return f"image({self.file(_as_svg(picture), 'svg')}, width: {picture.width:.2f}mm, alt: {alt})"

    def parts(self, parts: Iterable[Part]) -> str:
        return _statements(map(self.part, parts))

    def part(self, part: Part) -> str:
        match part:
            case Paragraph(text):
                return f"paragraph({rich_typst(text, stands_alone(text))})"
            case Heading(text):
                return f"stage({rich_typst(text)})"
            case Title(text, aside):
                return f"problem({literal(text)}, {literal(aside)})"
            case Items(items):
                return f"items({', '.join(_item(marker, text) for marker, text in items)})"
            case Picture():
                return f"drawing({_with_labels(self.image(part), part)})"
            case Grid():
                return f"[{self.included(_statements(_table_sources(part, self.language)))}]"
            case AnswerRow(label, ask, field) if ask.long:
                return f"long-answer({literal(label)}, {rich_typst(ask.prompt)}, {literal(field)})"
            case AnswerRow(label, ask, field):
                symbol = _equal_to(ask.symbol) if ask.symbol else "none"
                words = ", ".join((_prose(ask.unit), literal(options_text(ask)), literal(field)))
                return f"answer({literal(label)}, {rich_typst(ask.prompt)}, {symbol}, {words})"
            case AnswerCells(answers, columns, unit_width):
                return f"answer-row({columns}, {', '.join(_cell(answer, unit_width) for answer in answers)})"
            case Choices(answer, prompt, options, columns):
                return f"choices({_head(answer, prompt)}, {columns}, {_ticks(option_ticks(answer, options))})"
            case Pairs(answer, prompt, _, _, columns):
                rows = (
                    _array((literal(number), rich_typst(text), _ticks(ticks)))
                    for number, text, ticks in row_ticks(part)
                )
                return f"pairs({_head(answer, prompt)}, {columns}, {_array(rows)})"
            case NarrowGrid(grid, room):
                return f"[{self.included(_statements(_table_sources(grid, self.language, room)))}]"
            case SideBySide(panes):
                widths = _array(f"{pane.width:.1f}mm" if pane.width else "1fr" for pane in panes)
                return f"side-by-side({widths})" + "".join(f"[\n{self.parts(pane.parts)}]" for pane in panes)
            case SolutionStep():
                return _step(part)
            case PaperKey(student, points, problems):
                inner, short = _array(map(_problem_key, problems)), str(fits_a_page(part)).lower()
                return f"paper-key({literal(student)}, {literal(points)}, {inner}, short: {short})"
            case FirstPage(number):
                return f"[#metadata({number:d}) <first-page>]"
            case Scores(rows):
                return f"scores({_array(_array(map(literal, row)) for row in rows)})"
            case Keys(student, entries):
                return f"keys({literal(student)}, {_array(_array(map(_prose, entry)) for entry in entries)})"
            case Marked(label, prompt, status, points, credit, remarks):
                words = ", ".join(map(literal, (status, points, credit)))
                pairs = _array(_array((literal(name), rich_typst(text))) for name, text in remarks)
                return f"marked({literal(label)}, {rich_typst(prompt)}, {words}, {pairs})"
            case Room(caption, height, field) if field:
                return f"typing-room({literal(caption)}, {height:.1f}mm, {literal(field)})"
            case Room(caption, height):
                return f"room({literal(caption)}, {height:.1f}mm)"
            case NewPage():
                return "pagebreak(weak: true)"
            case Together(parts, follows):
                settings = f"short: {str(is_short(parts)).lower()}{', follows: true' if follows else ''}"
                return f"together({settings})[\n{self.parts(parts)}]"


def _runs(parts: Iterable[Part]) -> list[list[Part]]:
    runs: list[list[Part]] = []
    for part in parts:
        if not runs or isinstance(part, Title | Heading | Together):
            runs.append([])
        runs[-1].append(part)
    return runs


def _statements(calls: Iterable[str]) -> str:
    return "".join(f"#{call}\n" for call in calls)


def _array(items: Iterable[str]) -> str:
    return f"({', '.join([*items, ''])})"


def _item(marker: str, text: Rich) -> str:
    if any(is_tall(part) or needs_headroom(part) for part in text):
        # In a cell of its own, the marker would stand level with the numerator or the root's bar.
        line = f"[#{literal(marker)};#h(0.6em);#{rich_typst(text, full_size=True)}]"
        return f"grid.cell(colspan: 2, par(hanging-indent: 1.38em, {line}))"
    return f"{literal(marker)}, {rich_typst(text)}"


def _head(answer: AnswerRow, prompt: Rich) -> str:
    return f"{literal(answer.label)}, {literal(answer.points)}, {rich_typst(prompt)}"


def _cell(answer: AnswerRow, unit_width: float) -> str:
    ask = answer.ask
    if ask.options:
        return f"ticked({_head(answer, ask.prompt)}, {_ticks(option_ticks(answer))})"
    symbol = _equal_to(ask.symbol) if ask.symbol else "none"
    box = f"{literal(answer.field)}, {_prose(ask.unit)}, {unit_width:.1f}mm"
    return f"written({_head(answer, ask.prompt)}, {symbol}, {box})"


def _ticks(ticks: Iterable[Tick]) -> str:
    return _array(_array((literal(tick.link), literal(tick.marker), rich_typst(tick.text, True))) for tick in ticks)


def rich_typst(text: Rich, full_size: bool = False) -> str:
    if len(words := [part for part in text if isinstance(part, str)]) == len(text):
        return _prose("".join(words))
    return "[" + "".join([_inline(part, full_size) for part in text]) + "]"


def _inline(part: Inline, full_size: bool) -> str:
    if isinstance(part, str):
        return f"#{_prose(part)};"
    if isinstance(part, Strong):
        return f"#strong({literal(part.text)});"
    if full_size and is_tall(part):
        whole = _equation(part, full_size=True)
        kept = whole if width(part) > LONG / 2 else f"box({whole})"
        return f'#text(top-edge: "bounds", bottom-edge: "bounds", {kept});'
    inline = f"#{_equation(part)};" if width(part) > LONG / 2 else f"#box({_equation(part)});"
    return f'#text(top-edge: "bounds")[{inline}];' if needs_headroom(part) else inline


def _equation(node: Maths, full_size: bool = False) -> str:
    """With the text that a screen reader says in its place."""
    body = f"display({_maths(node)})" if full_size else _maths(node)
    return f"math.equation(alt: {literal(plain_maths(node).strip() or '…')}, ${body}$.body)"


def _equal_to(symbol: Maths) -> str:
    return rich_typst((MathsRow((symbol, Sign("="))),))


def _problem_key(problem: ProblemKey) -> str:
    givens, between = (_array(map(rich_typst, values)) for values in (problem.givens, problem.intermediates))
    columns = _array(
        f"(width: {column.share:.3f}fr, lines: {_array(map(_key_line, column.entries))})"
        for column in key_columns(problem.entries)
    )
    return f"problem-key({literal(problem.title)}, {givens}, {columns}, {between})"


def _key_line(entry: KeyEntry) -> str:
    return (
        f"key-line({literal(entry.label)}, {rich_typst(entry.key)}, {literal(entry.accepted)}, {literal(entry.points)})"
    )


def _step(step: SolutionStep) -> str:
    working = step.working
    lines = [f"[#{' #'.join(map(_box, pieces(line)))}]" for line in working.lines if line]
    if not working.line:
        lines.append(rich_typst(working.result))
    return f"step({literal(step.label)}, {rich_typst(working.explanation)}, {_array(lines)}, {_prose(step.note)})"


def _box(piece: Maths) -> str:
    return f"{'long-piece' if width(piece) > LONG else 'box'}({_equation(piece, full_size=True)})"


@lru_cache(maxsize=128)
def _table_sources(grid: Grid, language: Language, room: float = LEAST_TEXT_WIDTH) -> tuple[str, ...]:
    return tuple(map(_table, fitted(grid, language, room)))


def _table(table: GridPage) -> str:
    columns = _array(
        f"(heading: {rich_typst(column.heading)}, width: {column.width}em, prose: {str(column.prose).lower()})"
        for column in table.columns
    )
    folds = _array(_array(rich_typst(cell) for row in rows for cell in row) for rows in table.folds)
    return f"data({rich_typst(table.title)}, {columns}, {folds}, {rich_typst(table.note)}, {table.size}pt)"


def _maths(node: Maths) -> str:
    """Letters and signs are written as escapes and nothing is spaced, so no two can join into a name or an operator."""
    match node:
        case MathsRow():
            return "".join(map(_maths, node.items)) or '""'
        case Sign() | Letter():
            return '"Ø"' if node.text == "Ø" else _symbols(node.text)
        case Digits() | Word():
            return literal(node.text)
        case Space():
            return "#h(1em);" if node.wide else "#h(0.2em);"
        case Fraction(above, below):
            return f"frac({_maths(above)},{_maths(below)})"
        case Root(body, degree):
            return f"sqrt({_maths(body)})" if degree == 2 else f"root({degree:d},{_maths(body)})"
        case Scripts(base, below, above):
            scripts = (f",tr:{_maths(above)}" if above else "") + (f",br:{_maths(below)}" if below else "")
            return f"attach({_maths(base)}{scripts})"
        case Fenced(body, fences):
            # A fraction of digits lies between two sizes of bracket, and would get either, depending on its digits.
            size = ",size:#95%" if is_tall(body) else ""
            return f"lr({_symbols(fences[0])}{_maths(body)}{_symbols(fences[1])}{size})"


@lru_cache(maxsize=512)
def _symbols(text: str) -> str:
    return "".join(f"\\u{{{ord(character):x}}}" for character in printable(text).replace("·", "⋅")) or '""'

"""HTML for Moodle and Canvas, which take no style sheet and keep pictures as files of their own."""

import hashlib
import io
from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape

from grader.content.blocks import Asks, Block, Grid, Heading, Inline, Items, Paragraph, Picture, Rich, Strong, Working
from grader.lms.export.fields import Field
from grader.lms.export.notation import displayed, inline
from grader.typeset.html import PIXELS_PER_MM
from grader.typeset.measures import pieces
from grader.typeset.typst.engine import picture_pdf

_SHARPNESS = 2
"""Pixels of a picture to one of the page."""
_CELL = ' style="border:1px solid #999;padding:2px 8px;text-align:center"'


def rich(text: Rich) -> str:
    return "".join(map(_inline, text))


def _inline(part: Inline) -> str:
    if isinstance(part, Strong):
        return f"<strong>{escape(part.text, quote=False)}</strong>"
    return escape(part, quote=False) if isinstance(part, str) else inline(part)


def asking(field: Field) -> str:
    return f"{_label(field.label)}{rich(field.prompt)}"


def _label(label: str) -> str:
    return f"<strong>{escape(label)}</strong> " if label else ""


class HtmlWriter:
    """Writes blocks, and gathers in `files` the pictures that they cite under `folder`."""

    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.files: dict[str, bytes] = {}

    def blocks(self, blocks: Iterable[Block], labels: Mapping[str, str] | None = None) -> str:
        return "\n".join(
            _working(block, (labels or {}).get(block.name, "")) if isinstance(block, Working) else self.block(block)
            for block in blocks
        )

    def block(self, block: Block) -> str:
        assert not isinstance(block, Asks | Working)
        match block:
            case Paragraph(text):
                return f"<p>{rich(text)}</p>"
            case Heading(text):
                return f"<h4>{rich(text)}</h4>"
            case Items(items):
                lines = "<br>".join(f"{escape(marker)} {rich(text)}" for marker, text in items)
                return f'<p style="margin-left:1.5em">{lines}</p>'
            case Grid():
                return _grid(block)
            case Picture():
                name, content = _raster(block)
                self.files[name] = content
                return (
                    f'<p><img src="{self.folder}/{name}" alt="{escape(block.description)}"'
                    f' width="{block.width * PIXELS_PER_MM:.0f}" style="max-width:100%;height:auto"></p>'
                )


def _working(working: Working, label: str) -> str:
    shown = (" ".join(map(displayed, pieces(line))) or rich(working.result) for line in working.lines)
    head = _label(label) + rich(working.explanation)
    return (f"<p>{head}</p>" if head else "") + "".join(f'<p style="margin-left:1.5em">{line}</p>' for line in shown)


def _grid(grid: Grid) -> str:
    head = "".join(f'<th scope="col"{_CELL}>{rich(heading)}</th>' for heading in grid.headings)
    # One style for the table and none for its cells: a long table is repeated in every variant.
    body = "".join("<tr>" + "".join(f"<td>{rich(cell)}</td>" for cell in row) + "</tr>" for row in grid.rows)
    return (
        (f"<p><strong>{rich(grid.title)}</strong></p>" if grid.title else "")
        + '<div style="overflow-x:auto;margin-bottom:1em"><table class="table table-sm table-bordered" border="1"'
        + ' cellpadding="4" style="width:auto;border-collapse:collapse;text-align:center">'
        + f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
        + (f"<p><small>{rich(grid.note)}</small></p>" if grid.note else "")
    )


@lru_cache(maxsize=256)
def _raster(picture: Picture) -> tuple[str, bytes]:
    """A name and a content. Sites may refuse to show an uploaded SVG, so drawings become PNG.

    They may also drop the styles that would place a label, so labels become part of the pixels.
    """
    name = hashlib.sha256(picture.data + (repr(picture.labels).encode() if picture.labels else b"")).hexdigest()[:16]
    if picture.format != "svg" and not picture.labels:
        return f"{name}.{picture.format}", picture.data
    import pypdfium2
    from PIL.Image import Quantize

    out = io.BytesIO()
    with pypdfium2.PdfDocument(picture_pdf(picture)) as pdf:
        image = pdf[0].render(scale=_SHARPNESS * PIXELS_PER_MM * 25.4 / 72).to_pil().convert("RGB")
    if picture.format == "jpg":
        image.save(out, "JPEG", quality=85)
        return f"{name}.jpg", out.getvalue()
    # An author's PNG may be a photograph, which needs more colours than a drawing.
    image.quantize(64 if picture.format == "svg" else 256, Quantize.FASTOCTREE).save(out, "PNG")
    return f"{name}.png", out.getvalue()

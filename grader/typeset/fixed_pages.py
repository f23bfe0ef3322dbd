"""Pages on which everything has a fixed place. No template changes them, so both engines print them alike.

Lengths are in mm from the page's top left corner.
"""

from dataclasses import dataclass, field
from typing import Literal

from grader.content.blocks import Picture, Rich
from grader.typeset.document import Document
from grader.typeset.sheet_geometry import Cell

FRAME_GREY = "#333333"  # A lighter line vanishes in a black-and-white scan.


@dataclass(frozen=True)
class Inscription:
    """One line of text, which is set smaller if it is longer than `width`."""

    text: Rich
    x: float
    baseline: float
    width: float
    size: float = 9
    """In points."""
    align: Literal["left", "center", "right"] = "left"


@dataclass
class FixedPage:
    width: float
    height: float
    inscriptions: list[Inscription] = field(default_factory=list)
    shapes: list[str] = field(default_factory=list)
    """SVG elements."""

    def write(self, inscription: Inscription) -> None:
        self.inscriptions.append(inscription)

    def frame(self, cell: Cell) -> None:
        """Its lines are centred on the cell's edges."""
        self._stroke(_rectangle(cell), FRAME_GREY, 0.2)

    def line(self, start: tuple[float, float], end: tuple[float, float], colour: str, thickness: float) -> None:
        self._stroke(f"M{start[0]:.2f} {start[1]:.2f}L{end[0]:.2f} {end[1]:.2f}", colour, thickness)

    def fill(self, cells: list[Cell]) -> None:
        """As one shape, so that no seam shows between neighbours."""
        self.shapes.append(f'<path d="{"".join(map(_rectangle, cells))}"/>')

    def picture(self, description: str) -> Picture:
        """All but the text."""
        size = f'width="{self.width}mm" height="{self.height}mm" viewBox="0 0 {self.width} {self.height}"'
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(self.shapes)}</svg>'
        return Picture(svg.encode(), "svg", self.width, self.height, description)

    def _stroke(self, path: str, colour: str, thickness: float) -> None:
        self.shapes.append(f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{thickness}"/>')


@dataclass(frozen=True)
class FixedPages:
    """A document whose pages are all of one size."""

    document: Document
    """Gives the language and the name. It has no parts."""
    pages: tuple[FixedPage, ...]


def _rectangle(cell: Cell) -> str:
    return f"M{cell.x:.2f} {cell.y:.2f}h{cell.width:.2f}v{cell.height:.2f}h{-cell.width:.2f}z"

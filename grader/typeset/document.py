"""A whole document, described once for the Typst, LaTeX and HTML writers.

As in `grader.content`, every `str` is literal text in the document's language.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from grader.content.blocks import Ask, Grid, Heading, Items, Paragraph, Picture, Rich, Working
from grader.messages import Language

PaperSize = Literal["a4", "letter"]
TEXT_WIDTH = 170.0
"""In mm, on either paper."""


@dataclass(frozen=True)
class Look:
    """What the documents of one exam have in common."""

    language: Language
    title: str = ""
    institution: str = ""
    course: str = ""
    date: str = ""
    logo: Picture | None = None
    paper: PaperSize = "a4"
    templates: Path | None = None
    """The instructor's folder, whose `typst`, `latex` and `html` templates replace those of the same name."""


@dataclass(frozen=True)
class Fact:
    """A named entry in the header."""

    name: str
    value: str = ""
    field: str = ""
    """The form field in which the student types the value, if it is not known."""


@dataclass(frozen=True)
class Title:
    """The title of a problem or of an appendix, with its points or the like at the right."""

    text: str
    aside: str = ""


@dataclass(frozen=True)
class AnswerRow:
    """An answer's row on a sheet. Its box becomes the form field `field`, if that is set."""

    label: str
    ask: Ask
    field: str = ""


@dataclass(frozen=True)
class SolutionStep:
    """A step of a solution. One that is asked has its label, and a note of what is accepted."""

    working: Working
    label: str = ""
    note: str = ""


@dataclass(frozen=True)
class Keys:
    """One student's part of the marking key: label, key and accepted range of each answer."""

    student: str
    entries: tuple[tuple[str, str, str], ...]


@dataclass(frozen=True)
class Marked:
    """A marked answer, with its named remarks."""

    label: str
    prompt: Rich
    status: str
    points: str
    credit: Literal["full", "part", "none"]
    remarks: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Room:
    """Room for working, in mm."""

    caption: str
    height: float


@dataclass(frozen=True)
class NewPage:
    pass


@dataclass(frozen=True)
class Together:
    """Parts that stay on one page, unless they are taller than a page."""

    parts: tuple["Part", ...]


Part = (
    Paragraph
    | Heading
    | Items
    | Picture
    | Grid
    | Title
    | AnswerRow
    | SolutionStep
    | Keys
    | Marked
    | Room
    | NewPage
    | Together
)


@dataclass(frozen=True)
class Form:
    """What a fillable sheet knows of itself. `student` is empty on a numbered sheet, and `variant` on any other."""

    exam: str
    student: str = ""
    variant: str = ""


@dataclass(frozen=True)
class Document:
    look: Look
    parts: tuple[Part, ...]
    subtitle: str = ""
    """The kind of document, unless it is a sheet: "Worked solution"."""
    facts: tuple[Fact, ...] = ()
    instructions: tuple[str, ...] = ()
    footer: str = ""
    form: Form | None = None

    @property
    def name(self) -> str:
        """For a window's title bar."""
        return " · ".join(filter(None, (self.look.title, self.subtitle, self.footer)))

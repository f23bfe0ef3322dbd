"""The templates of each writer, ours or the instructor's, rendered in a sandbox."""

import traceback
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeVar

from grader.errors import InputError, Place
from grader.files import limits
from grader.files.locations import TEMPLATES
from grader.messages import message, say
from grader.typeset.document import Look

if TYPE_CHECKING:
    from jinja2 import Environment

Writer = Literal["typst", "latex", "html", "lms"]
_Result = TypeVar("_Result")


class Source(str):
    """Markup that a writer has made, which a template prints as it is. All else is escaped."""


def render(writer: Writer, name: str, look: Look, escape: Callable[[str], str], /, **values: object) -> str:
    if not (own := own_templates(look, writer)):
        return _render(writer, name, look, escape, values)
    return within_limits(own, _render, writer, name, look, escape, values)


def own_templates(look: Look, writer: Writer) -> Path | None:
    """The instructor's folder for this writer, if it holds anything."""
    return look.templates / writer if look.templates and any(look.templates.glob(f"{writer}/*")) else None


def within_limits(own: Path, work: Callable[..., _Result], *arguments: object) -> _Result:
    """Do work that the templates in a folder could make endless."""
    from grader.files.confined import Overrun, confined

    try:
        return confined(limits.TEMPLATE_SECONDS, work, *arguments)
    except Overrun:
        raise InputError(message("typeset.endless_template", seconds=limits.TEMPLATE_SECONDS), Place(own)) from None


def _render(writer: Writer, name: str, look: Look, escape: Callable[[str], str], values: dict[str, object]) -> str:
    def words(key: str, /, **fields: object) -> str:
        return say(f"typeset.{key}", look.language, **fields)

    environment = _environment(writer, look.templates, escape)
    try:
        text = environment.get_template(name).render(look=look, say=words, **values)
        limits.check_size(len(text), limits.UNPACKED_BYTES)
        return text
    except InputError as error:
        raise error.at(Place(look.templates / writer) if look.templates else None) from None
    except MemoryError:
        raise
    except Exception as error:
        if look.templates is None:
            raise
        # Whatever an instructor's template raises is that template's fault.
        place = _place(error, look.templates) or Place(look.templates / writer)
        raise InputError(message("typeset.bad_template", cause=str(error)), place) from error


def _place(error: Exception, folder: Path) -> Place | None:
    frames = reversed(traceback.extract_tb(error.__traceback__))
    return next((Place(at.filename, at.lineno) for at in frames if Path(at.filename).is_relative_to(folder)), None)


@cache
def _environment(writer: Writer, own: Path | None, escape: Callable[[str], str]) -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    class Sandbox(ImmutableSandboxedEnvironment):
        def is_safe_attribute(self, obj: object, attr: str, value: object) -> bool:
            # A path's methods would let a template read and write any file.
            return not isinstance(value, Path) and super().is_safe_attribute(obj, attr, value)

    class Loader(FileSystemLoader):
        def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
            source, file, is_current = super().get_source(environment, template)
            if own and Path(file).is_relative_to(own) and not Path(file).resolve().is_relative_to(own.resolve()):
                raise InputError(message("typeset.linked_template"), Place(file))
            return source, file, is_current

    # Braces and hashes are everywhere in LaTeX and Typst, so all three writers mark Jinja with angle brackets.
    return (Sandbox if own else Environment)(
        "<%",
        "%>",
        "<<",
        ">>",
        "<#",
        "#>",
        loader=Loader([folder / writer for folder in (own, TEMPLATES) if folder], encoding="utf-8-sig"),
        undefined=StrictUndefined,
        finalize=lambda value: value if isinstance(value, Source) else escape(str(value)),
        auto_reload=own is not None,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )

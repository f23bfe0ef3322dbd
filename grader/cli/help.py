"""The commands' help, from the catalogue. click's own few words are English only, so they are replaced too."""

from collections.abc import Callable, Iterable
from typing import Any

import click

from grader.cli.terminal import words


class _Formatter(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, words("help.usage") + " ")

    def write_heading(self, heading: str) -> None:
        super().write_heading(words(f"help.{heading.lower()}") if heading in ("Options", "Commands") else heading)

    def write_dl(self, rows: Iterable[tuple[str, str]], col_max: int = 30, col_spacing: int = 2) -> None:
        default, required = f"[{words('help.default')}", f"[{words('help.required')}]"
        rows = [(name, text.replace("[default:", default).replace("[required]", required)) for name, text in rows]
        super().write_dl(rows, col_max, col_spacing)


class _Context(click.Context):
    formatter_class = _Formatter


class Command(click.Command):
    context_class = _Context

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        if found := super().get_help_option(ctx):
            found.help = words("help.option_help")
        return found


def helped(command: str, cls: type[Command] = Command) -> dict[str, Any]:
    """A command's help: its first line, what follows, and its examples, which start with $."""
    lines = words(f"help.{command}").strip().splitlines()
    examples = [line[2:] for line in lines if line.startswith("$ ")]
    text = "\n".join(line for line in lines if not line.startswith("$ "))
    epilog = "\n".join(["\b", words("help.examples"), *(f"  {line}" for line in examples)])
    return {"cls": cls, "help": text, "short_help": lines[0], "epilog": epilog}


def option(*names: str, **settings: Any) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """An option whose help is `help.option_<about>` in the catalogue, by default its own name."""
    about = settings.pop("about", names[0].lstrip("-").replace("-", "_"))
    return click.option(*names, help=words(f"help.option_{about}"), **settings)

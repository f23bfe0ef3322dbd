"""The commands' help, from the catalogue. click's own few words are English only, so they are replaced too."""

from collections.abc import Callable
from typing import Any

import click

from grader.cli.terminal import words
from grader.cli.usage import LeftOver


class _Option(click.Option):
    def get_help_extra(self, ctx: click.Context) -> Any:
        """`option` has put it into the help that an option is required."""
        return {name: value for name, value in super().get_help_extra(ctx).items() if name != "required"}


class Command(click.Command):
    allow_extra_args = True

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        try:
            rest = super().parse_args(ctx, args)
        except click.UsageError as error:
            error.ctx = error.ctx or ctx
            raise
        if rest and not isinstance(self, click.Group) and not ctx.resilient_parsing:
            raise LeftOver(" ".join(rest), ctx)
        return rest

    def format_usage(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_usage(ctx.command_path, " ".join(self.collect_usage_pieces(ctx)), words("help.usage") + " ")

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        options = [param for param in self.get_params(ctx) if isinstance(param, click.Option)]
        with formatter.section(words("help.options")):
            formatter.write_dl([row for each in options if (row := each.get_help_record(ctx))])
        if isinstance(self, click.Group):
            commands = {name: self.get_command(ctx, name) for name in self.list_commands(ctx)}
            with formatter.section(words("help.commands")):
                formatter.write_dl([(name, each.get_short_help_str()) for name, each in commands.items() if each])

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        if found := super().get_help_option(ctx):
            found.help = words("help.option_help")
        return found


class Group(Command, click.Group):
    pass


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
    text = words(f"help.option_{about}")
    if settings.pop("show_default", False):
        text += f"  [{words('help.default')} {settings['default']}]"
    if settings.get("required"):
        text += f"  [{words('help.required')}]"
    return click.option(*names, cls=_Option, help=text, **settings)

"""A mistyped command line, explained in the user's language: click has only English, and a programmer's at that."""

import click

from grader.errors import suggest
from grader.messages import Message, message, verbatim


class LeftOver(click.UsageError):
    """Its message is the words that the command has no place for."""


def explain(error: click.UsageError) -> Message:
    command = f"grader {error.ctx.info_name}" if error.ctx and error.ctx.parent else "grader"
    return message("cli.usage", cause=_cause(error), command=command)


def _cause(error: click.UsageError) -> Message:
    if isinstance(error, click.NoSuchOption) and error.ctx:
        options = [name for param in error.ctx.command.params for name in param.opts if name.startswith("--")]
        return message("cli.no_option", name=error.option_name, remedy=suggest(error.option_name, options))
    if isinstance(error, click.BadParameter) and (param := error.param):
        name = param.opts[0] if isinstance(param, click.Option) else param.human_readable_name.rstrip(".")
        if isinstance(param.type, click.Choice) and isinstance(param, click.Argument):
            return message("common.one_of", names=", ".join(map(str, param.type.choices)))
        if isinstance(error, click.MissingParameter):
            return message("cli.missing", name=name)
        if isinstance(param.type, click.Choice):
            return message("cli.needs_choice", name=name, choices=", ".join(map(str, param.type.choices)))
        if isinstance(param.type, click.IntRange):
            return message("cli.needs_range", name=name, least=param.type.min, most=param.type.max)
        if isinstance(param.type, click.Path) and not param.type.file_okay:
            return message("cli.needs_folder", name=name)
    if isinstance(error, click.BadOptionUsage) and error.ctx:
        flags = [param for param in error.ctx.command.params if isinstance(param, click.Option) and param.is_flag]
        is_flag = any(error.option_name in (*flag.opts, *flag.secondary_opts) for flag in flags)
        return message("cli.takes_no_value" if is_flag else "cli.needs_value", name=error.option_name)
    if isinstance(error, LeftOver):
        return message("cli.extra", words=error.message)
    return verbatim(error.format_message().rstrip(".") + ".")

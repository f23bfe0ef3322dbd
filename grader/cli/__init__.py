"""The command line: one small module a command. Each imports its work only when it runs, to keep start-up quick."""

import importlib
import os
import sys
from typing import Any

import click

from grader import __version__
from grader.cli.help import Group, helped
from grader.cli.stand_ins import use_stand_ins
from grader.cli.terminal import fail, words
from grader.cli.usage import explain
from grader.errors import InputError, Place, suggest
from grader.messages import message

COMMANDS = (
    "demo", "new", "list", "show", "catalogue", "solve", "fit", "check", "generate", "students", "handout", "grade",
    "regrade", "open", "course", "export", "practice", "verify", "serve", "start", "lti",
)  # fmt: skip


class _Commands(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"grader.cli.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not ctx.resilient_parsing:
            raise InputError(message("cli.no_command", name=args[0], remedy=suggest(args[0], COMMANDS)))
        return super().resolve_command(ctx, args)

    def main(self, *args: Any, **settings: Any) -> Any:
        if sys.getfilesystemencoding() == "ascii" and not args and settings.get("args") is None:
            # In this locale Python cannot open a file with a Greek name, and only a restart can change that.
            os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
        use_stand_ins()
        return super().main(*args, windows_expand_args=False, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            fail(error)
        except click.UsageError as error:
            fail(InputError(explain(error)))
        except KeyboardInterrupt:
            click.echo("\n" + words("cli.interrupted"), err=True)
            raise SystemExit(130) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            fail(InputError(message("cli.system", cause=error.strerror or error), Place(error.filename or "grader")))


@click.group(context_settings={"help_option_names": ["-h", "--help"]}, **helped("grader", _Commands))
@click.version_option(__version__, prog_name="grader", help=words("help.option_version"))
def main() -> None:
    pass

from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import LANGUAGE, PATH, printable
from grader.cli.wildcards import expanded
from grader.messages import Language, say, user_language


@click.command("verify", **helped("verify"))
@click.argument("files", nargs=-1, callback=expanded, required=True, type=PATH, metavar="FILE...")
@option("--language", type=LANGUAGE)
def command(files: tuple[Path, ...], language: Language | None) -> None:
    from grader.practice.verify import verify

    read, language = verify(files), language or user_language()
    for file in read:
        lines = [file.file, *(f"  {name.text(language)}: {text}" for name, text in file.facts)]
        for answer in file.answers:
            remark = answer.remark.text(language) if answer.remark else ""
            lines.append(
                f"{'!' if answer.is_doubtful else ' '} {answer.label:>4}  {answer.text:<18}  {remark}".rstrip()
            )
        lines += [f"! {fault.text(language)}" for fault in file.faults]
        lines += [f"  {note.text(language)}" for note in file.notes]
        lines.append(say("practice.readable" if file.is_sound else "practice.needs_mending", language))
        click.echo(printable("\n".join(lines)) + "\n")
    if not all(file.is_sound for file in read):
        raise SystemExit(1)

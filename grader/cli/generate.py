from pathlib import Path
from typing import Literal

import click

from grader.cli.help import helped, option
from grader.cli.terminal import ENGINE, PATH, advise, progress, warn, words
from grader.errors import InputError
from grader.messages import message


@click.command("generate", **helped("generate"))
@click.argument("exam", type=PATH, metavar="EXAM.yaml")
@option("--roster", type=PATH, metavar="FILE")
@option("--variants", type=click.IntRange(1, 100_000), metavar="N")
@option("--out", type=PATH, metavar="DIR", about="exam_folder")
@option("--engine", type=ENGINE, default="builtin", show_default=True)
@option("--force", is_flag=True)
@option("--id-column", metavar="COLUMN")
@option("--name-column", "name_columns", multiple=True, metavar="COLUMN")
@option("--same", multiple=True, metavar="ID=OLD")
@option("--new", multiple=True, metavar="ID", about="new_student")
@option("--reprint", is_flag=True)
def command(
    exam: Path,
    roster: Path | None,
    variants: int | None,
    out: Path | None,
    engine: Literal["builtin", "latex", "none"],
    force: bool,
    id_column: str | None,
    name_columns: tuple[str, ...],
    same: tuple[str, ...],
    new: tuple[str, ...],
    reprint: bool,
) -> None:
    from grader.exams.examfile import read_exam
    from grader.exams.matching import Replies
    from grader.exams.roster import read_roster
    from grader.jobs.setting.generate import generate

    if (roster is None) == (variants is None):
        raise InputError(message("generate.roster_or_variants"))
    out = out or Path("output") / exam.stem
    loaded = read_exam(exam, None if force else out)
    listed = read_roster(roster, id_column, name_columns) if roster else None
    replies = Replies.typed(same, new)
    with progress() as advance:
        generated = generate(
            loaded, listed or variants or 0, out, engine, force, advance, replies=replies, reprint=reprint
        )
    warn(*(listed.warnings if listed else ()), *generated.warnings)
    click.echo(words("generate.done", folder=out, count=len(generated.record.papers), added=generated.added))
    if engine != "none":
        if generated.record.layout.answer_sheet:
            click.echo(words("answer_sheet.next", print=out / "print.pdf", folder=out))
        else:
            click.echo(words("generate.next", print=out / "print.pdf", sheets=out / "sheets"))
        if (out / "tables.pdf").is_file():
            click.echo(words("generate.tables", file=out / "tables.pdf"))
    advise(*generated.notes)

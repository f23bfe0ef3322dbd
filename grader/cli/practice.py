from contextlib import closing
from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import FOLDER, KIND, LANGUAGE, LEVEL, PATH, warn
from grader.errors import InputError
from grader.messages import Language, message, say, user_language


@click.command("practice", **helped("practice"))
@click.argument("subject", default="", metavar="[TOPIC|PROBLEM]")
@option("--level", type=LEVEL)
@option("--kind", type=KIND)
@option("--code")
@option("--turned", is_flag=True)
@option("--find", metavar="GIVEN")
@option("--knowing", metavar="STEP")
@option("--sheet", type=PATH, metavar="FILE")
@option("--mock", "minutes", type=int, metavar="MINUTES")
@option("--progress", "progress_only", is_flag=True)
@option("--folder", "folders", multiple=True, type=FOLDER)
@option("--language", type=LANGUAGE)
def command(
    subject: str,
    level: int | None,
    kind: str | None,
    code: str | None,
    turned: bool,
    find: str | None,
    knowing: str | None,
    sheet: Path | None,
    minutes: int | None,
    progress_only: bool,
    folders: tuple[Path, ...],
    language: Language | None,
) -> None:
    from grader.cli.tutor import Tutor
    from grader.practice import choosing
    from grader.practice.shelf import Shelf
    from grader.practice.store import Store, home
    from grader.problems.topics import topic_called

    shelf, language = Shelf(folders), language or user_language()
    for fault in shelf.faults:
        warn(message("practice.left_out", cause=fault.text(user_language())))
    if subject.endswith((".yaml", ".yml")):
        subject = shelf.add_file(Path(subject))
    subject = topic_called(subject, (*shelf.topics, *shelf.entries))
    entries = shelf.matching(subject, level, kind)
    warn(*shelf.warnings(entries))
    if code and subject not in shelf.entries:
        raise InputError(message("practice.code_needs_problem"))
    turning = choosing.Turning(find, knowing) if turned or find or knowing else None
    if (find or knowing) and subject not in shelf.entries:
        raise InputError(message("turning.needs_problem"))
    if turning and minutes is not None:
        raise InputError(message("turning.no_mock"))
    first = shelf.linked(subject, code) if code else None
    if sheet:
        from grader.files.atomic import write_pdf
        from grader.jobs.previews import practice_pdf

        exercises = [first] if first else choosing.sheet(shelf, entries, turning)
        write_pdf(sheet, practice_pdf([exercise.variant for exercise in exercises], language))
        click.echo(say("cli.wrote", language, path=sheet))
        return
    with closing(Store(home())) as store:
        tutor = Tutor(shelf, store, language)
        if minutes is not None:
            tutor.sit_mock(entries, minutes)
        elif not progress_only:
            tutor.practise(entries, first, turning)
        tutor.print_progress(every_topic=progress_only)

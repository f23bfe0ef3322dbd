from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import FOLDER, KIND, LANGUAGE, LEVEL, print_json, warn, words
from grader.messages import Language, user_language


@click.command("list", **helped("list"))
@click.argument("word", nargs=-1)
@option("--topic")
@option("--level", type=LEVEL)
@option("--kind", type=KIND)
@option("--folder", "folders", multiple=True, type=FOLDER)
@option("--language", type=LANGUAGE)
@option("--json", "as_json", is_flag=True)
def command(
    word: tuple[str, ...],
    topic: str | None,
    level: int | None,
    kind: str | None,
    folders: tuple[Path, ...],
    language: Language | None,
    as_json: bool,
) -> None:
    from grader.problems.bank import entries, own_warnings
    from grader.problems.library import Library
    from grader.problems.topics import topic_called

    library = Library(folders)
    topic = topic and topic_called(topic, {entry.topic for entry in entries(library)} if folders else ())
    found, language = entries(library, topic, level, kind, " ".join(word)), language or user_language()
    warn(*own_warnings((entry.id for entry in found), library))
    if as_json:
        print_json(
            [
                {"id": e.id, "topic": e.topic, "title": e.title[language], "kind": e.kind, "level": e.level}
                for e in found
            ]
        )
        return
    width = max((len(entry.id) for entry in found), default=0)
    for entry in found:
        sort = words(
            "cli.open_question" if entry.is_open else "cli.theory" if entry.kind == "theory" else "cli.calculation"
        )
        click.echo(f"{entry.id:<{width}}  {sort:<11} {'•' * entry.level:<3}  {entry.title[language]}")
    click.echo(words("cli.listed", count=len(found)), err=True)

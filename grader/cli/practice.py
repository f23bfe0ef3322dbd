import click

from grader.cli.terminal import LANGUAGE, helped, option
from grader.messages import Language, user_language


@click.command("practice", **helped("practice"))
@click.argument("subject", required=False, metavar="[TOPIC|PROBLEM]")
@option("--language", type=LANGUAGE)
def command(subject: str | None, language: Language | None) -> None:
    from grader.cli.reading import blocks_text
    from grader.problems.bank import load
    from grader.problems.draw import draw
    from grader.problems.model import label
    from grader.problems.wording import statement

    variant = draw(load(subject or "keys/check"), "practice")
    labels = {answer.name: label(1, index) for index, answer in enumerate(variant.answers)}
    click.echo(blocks_text(statement(variant, language or user_language()).blocks, labels))

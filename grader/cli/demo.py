from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import LANGUAGE, PATH, progress, words
from grader.messages import Language, user_language


@click.command("demo", **helped("demo"))
@option("--out", type=PATH, default=Path("output/demo"), show_default=True, metavar="DIR", about="exam_folder")
@option("--language", type=LANGUAGE)
def command(out: Path, language: Language | None) -> None:
    from grader.cli.summary import print_summary
    from grader.jobs.demo import run_demo

    with progress() as advance:
        graded = run_demo(out, language or user_language(), advance)
    click.echo(words("cli.demo_done", count=len(graded.results.students), submissions=out / "submissions") + "\n")
    print_summary(graded, out)
    name = graded.results.submitted[1].file_name + ".pdf"
    paths = {"sheet": out / "sheets", "solution": out / "solutions", "feedback": graded.out / "feedback"}
    shown = {kind: folder / name for kind, folder in paths.items()}
    click.echo("\n" + words("cli.demo_open", **shown, grades=graded.out / "grades.csv"))

from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, progress


@click.command("regrade", **helped("regrade"))
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("exam", type=PATH, metavar="EXAM.yaml")
@option("--out", type=PATH, metavar="DIR", about="results")
@option("--gradebook", type=PATH, metavar="FILE")
@option("--grade-column", default="", metavar="NAME")
@option("--no-feedback", is_flag=True)
def command(
    folder: Path, exam: Path, out: Path | None, gradebook: Path | None, grade_column: str, no_feedback: bool
) -> None:
    from grader.cli.summary import print_summary
    from grader.exams.examfile import read_exam
    from grader.jobs.grades.regrade import regrade

    with progress() as advance:
        graded = regrade(
            folder,
            read_exam(exam, folder),
            out=out,
            feedback=not no_feedback,
            gradebook=gradebook,
            grade_column=grade_column,
            progress=advance,
        )
    print_summary(graded, folder)

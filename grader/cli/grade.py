from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, print_json_text, progress
from grader.cli.wildcards import expanded


@click.command("grade", **helped("grade"))
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("submissions", nargs=-1, callback=expanded, type=PATH, metavar="[SUBMISSION]...")
@option("--out", type=PATH, metavar="DIR", about="results")
@option("--fresh", is_flag=True)
@option("--points", type=PATH, metavar="TABLE", about="points_table")
@option("--gradebook", type=PATH, metavar="FILE")
@option("--grade-column", default="", metavar="NAME")
@option("--roster", type=PATH, metavar="FILE", about="id_roster")
@option("--no-feedback", is_flag=True)
@option("--json", "as_json", is_flag=True)
def command(
    folder: Path,
    submissions: tuple[Path, ...],
    out: Path | None,
    fresh: bool,
    points: Path | None,
    gradebook: Path | None,
    grade_column: str,
    roster: Path | None,
    no_feedback: bool,
    as_json: bool,
) -> None:
    from grader.cli.summary import print_summary
    from grader.jobs.grades.grade import grade

    with progress() as advance:
        graded = grade(
            folder,
            submissions,
            out=out,
            fresh=fresh,
            feedback=not no_feedback,
            points=points,
            gradebook=gradebook,
            grade_column=grade_column,
            roster=roster,
            progress=advance,
        )
    print_summary(graded, folder, to_stderr=as_json)
    if as_json:
        print_json_text(graded.json)

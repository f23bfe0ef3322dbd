from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, print_json, printable, warn


@click.command("course", **helped("course"))
@click.argument("path", type=PATH, metavar="COURSE.yaml")
@option("--json", "as_json", is_flag=True)
def command(path: Path, as_json: bool) -> None:
    from grader.cli.course_summary import summary_lines
    from grader.course.as_json import course_json
    from grader.jobs.course import course_grades

    grades = course_grades(path)
    warn(*grades.warnings)
    if as_json:
        print_json(course_json(grades))
    else:
        click.echo(printable("\n".join(summary_lines(grades))))

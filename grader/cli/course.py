from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, print_json, printable, warn
from grader.messages import user_language


@click.command("course", **helped("course"))
@click.argument("path", type=PATH, metavar="COURSE.yaml")
@option("--out", type=PATH, metavar="DIR", about="course_results")
@option("--gradebook", type=PATH, metavar="FILE")
@option("--grade-column", metavar="NAME")
@option("--json", "as_json", is_flag=True)
def command(path: Path, out: Path | None, gradebook: Path | None, grade_column: str | None, as_json: bool) -> None:
    from grader.cli.course_summary import summary_lines
    from grader.course.as_json import course_json
    from grader.jobs.course.files import write_course_files
    from grader.jobs.course.grades import course_grades

    grades = course_grades(path)
    warn(*grades.warnings)
    advice = write_course_files(grades, out, gradebook=gradebook, grade_column=grade_column)
    if as_json:
        print_json(course_json(grades))
    else:
        click.echo(printable("\n".join(summary_lines(grades))))
    for line in advice:
        click.echo(printable(line.text(user_language())), err=as_json)

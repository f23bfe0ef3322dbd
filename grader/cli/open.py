from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, print_json


@click.command("open", **helped("open"))
@click.argument("folder", type=PATH, metavar="DIR")
@option("--until", metavar="TIME")
@option("--json", "as_json", is_flag=True)
def command(folder: Path, until: str | None, as_json: bool) -> None:
    from grader.exams.record import read_record
    from grader.jobs.opening import open_homework

    links = open_homework(folder, until).links()
    students = [{"id": paper.student.id, "path": links[paper.id].path} for paper in read_record(folder).papers]
    print_json({"format": 1, "students": students})

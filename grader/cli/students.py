from functools import partial
from pathlib import Path
from typing import Literal

import click

from grader.cli.help import helped, option
from grader.cli.terminal import ENGINE, PATH, advise, printable, progress, warn, words

_Pairs = tuple[tuple[str, str], ...]


@click.command("students", **helped("students"))
@click.argument("folder", type=PATH, metavar="DIR")
@option("--remove", multiple=True, metavar="ID")
@option("--restore", multiple=True, metavar="ID")
@option("--merge", multiple=True, nargs=2, metavar="KEEP OTHER")
@option("--set-id", multiple=True, nargs=2, metavar="ID NEW")
@option("--set-name", multiple=True, nargs=2, metavar="ID NAME")
@option("--duration", multiple=True, nargs=2, metavar="ID TIME", about="own_duration")
@option("--reprint", is_flag=True)
@option("--engine", type=ENGINE)
def command(
    folder: Path,
    remove: tuple[str, ...],
    restore: tuple[str, ...],
    merge: _Pairs,
    set_id: _Pairs,
    set_name: _Pairs,
    duration: _Pairs,
    reprint: bool,
    engine: Literal["builtin", "latex", "none"] | None,
) -> None:
    from grader.exams import changes
    from grader.jobs.setting.students import RecordChange, change_students

    wanted: list[RecordChange] = [
        *(partial(changes.remove, who=who) for who in remove),
        *(partial(changes.restore, who=who) for who in restore),
        *(partial(changes.merge, keep=keep, other=other) for keep, other in merge),
        *(partial(changes.set_id, who=who, identifier=new) for who, new in set_id),
        *(partial(changes.set_name, who=who, name=name) for who, name in set_name),
        *(partial(changes.set_duration, who=who, duration=time) for who, time in duration),
    ]
    if not wanted and not reprint:
        _list(folder)
        return
    with progress() as advance:
        done = change_students(folder, wanted, reprint=reprint, engine=engine, progress=advance)
    warn(*done.warnings)
    advise(*done.notes)


def _list(folder: Path) -> None:
    from grader.exams.record import read_record

    record = read_record(folder)
    for heading, papers in (("students.listed", record.papers), ("students.listed_removed", record.withdrawn)):
        if not papers:
            continue
        click.echo(words(heading, count=len(papers)))
        students = [paper.student for paper in papers]
        id_width, name_width = max(len(each.id) for each in students), max(len(each.name) for each in students)
        for student in students:
            duration = student.time_allowed(record.layout.duration) if student.duration else ""
            more = "; ".join(filter(None, (", ".join(student.aliases), duration)))
            click.echo(printable(f"  {student.id:{id_width}}  {student.name:{name_width}}  {more}".rstrip()))

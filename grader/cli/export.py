from pathlib import Path
from typing import Literal

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, advise, progress, warn


@click.command("export", **helped("export"))
@click.argument("target", type=click.Choice(["moodle", "qti", "scorm", "eclass"]), metavar="moodle|qti|scorm|eclass")
@click.argument("exam", type=PATH, metavar="EXAM.yaml")
@option("--variants", type=click.IntRange(1, 1000), metavar="N", about="export_variants")
@option("--out", type=PATH, metavar="FILE", about="export_file")
@option("--all-parts", is_flag=True)
@option("--force", is_flag=True, about="export_force")
def command(
    target: Literal["moodle", "qti", "scorm", "eclass"],
    exam: Path,
    variants: int | None,
    out: Path | None,
    all_parts: bool,
    force: bool,
) -> None:
    from grader.exams.examfile import read_exam
    from grader.jobs.setting.export import default_file, exam_folder, export

    file = out or default_file(exam, target)
    loaded = read_exam(exam, None if force else exam_folder(file, target))
    with progress() as advance:
        exported = export(loaded, target, file, variants, all_parts, force, advance)
    warn(*exported.warnings)
    advise(*exported.advice)

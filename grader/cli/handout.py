from pathlib import Path

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, advise, warn


@click.command("handout", **helped("handout"))
@click.argument("folder", type=PATH, metavar="DIR")
@option("--gradebook", type=PATH, metavar="FILE", about="worksheet")
@option("--out", type=PATH, metavar="PATH", required=True, about="handout")
@option("--base-url", default="", metavar="ADDRESS")
@option("--group-ids", type=PATH, metavar="ZIP")
def command(folder: Path, gradebook: Path | None, out: Path, base_url: str, group_ids: Path | None) -> None:
    from grader.jobs.setting.handout import handout

    handed = handout(folder, out, gradebook, base_url, group_ids=group_ids)
    warn(*handed.warnings)
    advise(*handed.advice)

import textwrap

import click

from grader.cli.help import helped, option
from grader.cli.terminal import printable, progress, warn, words
from grader.cli.wildcards import expanded
from grader.messages import user_language


@click.command("check", **helped("check"))
@click.argument("problems", nargs=-1, callback=expanded, metavar="[PROBLEM|PATH]...")
@option("--variants", type=click.IntRange(1, 1_000_000), default=40, show_default=True, about="checked_variants")
@option("--count", is_flag=True)
@option("--why", is_flag=True)
def command(problems: tuple[str, ...], variants: int, count: bool, why: bool) -> None:
    from grader.jobs.check import check_all

    with progress() as advance:
        reports = check_all(problems, variants, count, advance)
    width = max(len(report.problem) for report in reports)
    for report in reports:
        line = words("check.line", distinct=report.distinct, drawn=report.drawn, redrawn=round(100 * report.redrawn))
        if report.widest:
            line += words("check.widest", width=f"{100 * report.widest:.1f}", step=report.widest_step)
        if report.ways:
            line += words("turning.proved", count=report.ways)
        click.echo(f"{report.problem:<{width}}  {words('check.fault' if report.faults else 'check.ok')}  {line}")
        for fault in report.faults.values():
            click.echo(f"    {fault.text(user_language())}")
        if why:
            for reason, times in report.redraws.most_common(8):
                example = f" ({reason.detail.text(user_language())})" if reason.detail else ""
                click.echo(f"    {times:>6} × {reason}{example}")
        if report.specimen:
            click.echo(textwrap.indent(printable(report.specimen.text(user_language())), "    "))
        warn(*report.warnings, *report.sameness)
    faulty = sum(bool(report.faults) for report in reports)
    click.echo(words("check.total", count=len(reports), faulty=faulty))
    if faulty:
        raise SystemExit(1)

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.help import helped, option
from grader.cli.terminal import PATH, advise, print_json, printable, progress, warn
from grader.messages import message, user_language

if TYPE_CHECKING:
    from grader.jobs.homework.notes import States
    from grader.jobs.homework.opening import OpenedHomework

_Pairs = tuple[tuple[str, str], ...]


@click.command("open", **helped("open"))
@click.argument("folder", type=PATH, metavar="DIR")
@option("--until", "deadline", metavar="TIME")
@option("--from", "opens", metavar="TIME", about="opens")
@option("--zone", metavar="NAME")
@option("--time-limit", metavar="MINUTES")
@option("--late-penalty", metavar="PERCENT")
@option("--late-days", metavar="N")
@option("--attempts", metavar="N")
@option("--new-numbers/--same-numbers", default=None, about="new_numbers")
@option("--counts", type=click.Choice(["best", "last"]))
@option("--marks", metavar="WHEN", about="show_marks")
@option("--solutions", metavar="WHEN", about="show_solutions")
@option("--address", metavar="URL", about="homework_address")
@option("--extend", multiple=True, nargs=2, metavar="ID TIME")
@option("--extra-minutes", multiple=True, nargs=2, metavar="ID N")
@option("--extra-attempts", multiple=True, nargs=2, metavar="ID N")
@option("--extensions", type=PATH, metavar="TABLE")
@option("--groups", type=PATH, metavar="TABLE")
@option("--revoke", multiple=True, metavar="ID")
@option("--renew", multiple=True, metavar="ID")
@option("--receipt", metavar="CODE")
@option("--json", "as_json", is_flag=True)
def command(
    folder: Path,
    new_numbers: bool | None,
    extend: _Pairs,
    extra_minutes: _Pairs,
    extra_attempts: _Pairs,
    extensions: Path | None,
    groups: Path | None,
    revoke: tuple[str, ...],
    renew: tuple[str, ...],
    receipt: str | None,
    as_json: bool,
    **terms: str | None,
) -> None:
    from grader.jobs.homework.notes import checked_receipt
    from grader.jobs.homework.opening import HomeworkChange, open_homework
    from grader.submissions.online import times
    from grader.submissions.online.inbox import Inbox

    if receipt is not None:
        # Asking about a receipt must not open an exam.
        Inbox(folder).setup()
    if new_numbers is not None:
        terms["new_numbers"] = "yes" if new_numbers else "no"
    own = {"own_deadline": extend, "extra_minutes": extra_minutes, "extra_attempts": extra_attempts}
    disband = groups == Path("none")
    change = HomeworkChange(
        terms={name: text for name, text in terms.items() if text is not None},
        extensions=[(who, {name: text}) for name, pairs in own.items() for who, text in pairs],
        extensions_table=extensions,
        teams_table=None if disband else groups,
        disband=disband,
        revoke=revoke,
        renew=renew,
    )
    with progress() as advance:
        opened = open_homework(folder, change, advance)
    warn(*opened.warnings)
    states = opened.inbox.progress(times.now())
    is_known, verdict = (True, None) if receipt is None else checked_receipt(opened.record, states, receipt)
    if as_json:
        print_json(_as_json(opened, states))
    elif verdict:
        advise(*opened.notes, verdict)
    else:
        _show(opened, states)
    if not is_known:
        raise SystemExit(1)


def _show(opened: "OpenedHomework", states: "States") -> None:
    from grader.jobs.homework.links import LINKS, LOCAL_ADDRESS
    from grader.jobs.homework.notes import described, hand_in_text, status_of, tally

    setup, links, language = opened.inbox.setup(), opened.inbox.links(), user_language()
    listed = [paper for paper in opened.record.papers if states[paper.id].attempt or links[paper.id].revoked]
    for paper in listed:
        state = states[paper.id]
        lines = [hand_in_text(each, state) for each in state.hand_ins]
        lines += [] if state.status == "handed_in" else [status_of(state)]
        lines += [message("online.link_revoked")] if links[paper.id].revoked else []
        click.echo(printable(paper.student.id_and_name + "".join(f"\n  {line.text(language)}" for line in lines)))
    if listed:
        click.echo()
    advise(*opened.notes, *described(setup.terms), tally(states))
    advise(message("online.links_written", file=opened.inbox.folder / f"{LINKS}.xlsx"))
    if not setup.address:
        advise(message("online.give_address", address=LOCAL_ADDRESS))


def _as_json(opened: "OpenedHomework", states: "States") -> dict[str, object]:
    links, papers = opened.inbox.links(), opened.record.papers
    students = [{"id": each.student.id, "path": links[each.id].path} for each in papers if not links[each.id].revoked]
    standing = []
    for paper in papers:
        state = states[paper.id]
        hand_ins = [
            {
                "attempt": each.attempt,
                "time": each.time.isoformat(),
                "receipt": each.receipt,
                "late_days": state.late_days(each.changed),
            }
            for each in state.hand_ins
        ]
        deadline = state.deadline.isoformat() if state.deadline else None
        facts = {"status": state.status, "deadline": deadline, "team": state.team.name, "hand_ins": hand_ins}
        standing.append({"id": paper.student.id, "revoked": links[paper.id].revoked, **facts})
    return {"format": 1, "students": students, "progress": standing}

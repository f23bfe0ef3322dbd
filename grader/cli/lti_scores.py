"""`grader lti send`, `status` and `roster`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.help import helped, option
from grader.cli.terminal import FOLDER, PATH, advise, print_json, printable, warn
from grader.errors import InputError, Place
from grader.messages import message, user_language

if TYPE_CHECKING:
    from grader.jobs.lti.scores import SendingState
    from grader.lms.lti.model import Placement
    from grader.lms.lti.store import LtiStore

workspace_option = option("--folder", "workspace", type=FOLDER, default=".", about="workspace")


@click.command("send", **helped("lti_send"))
@click.argument("folder", type=PATH, metavar="[DIR]", required=False)
@workspace_option
@option("--json", "as_json", is_flag=True)
def send(folder: Path | None, workspace: Path, as_json: bool) -> None:
    from grader.jobs.lti.scores import SENDER_PATIENCE, send_grades
    from grader.submissions.online import times

    states = send_grades(*_links(workspace, folder), times.now(), at_once=True, patience=SENDER_PATIENCE)
    _print(states, as_json)
    if any(state.unsent for state in states):
        raise SystemExit(1)


@click.command("status", **helped("lti_status"))
@click.argument("folder", type=PATH, metavar="[DIR]", required=False)
@workspace_option
@option("--json", "as_json", is_flag=True)
def status(folder: Path | None, workspace: Path, as_json: bool) -> None:
    from grader.jobs.lti.scores import sending_state
    from grader.submissions.online import times

    store, placements = _links(workspace, folder)
    _print([sending_state(store, placement, times.now()) for placement in placements], as_json)


@click.command("roster", **helped("lti_roster"))
@click.argument("folder", type=PATH, metavar="DIR")
@workspace_option
def roster(folder: Path, workspace: Path) -> None:
    from grader.jobs.lti.grants import is_live
    from grader.jobs.lti.roster import fetch_roster

    store, placements = _links(workspace, folder)
    # A homework belongs to one course, so any of today's links to it gives the same people.
    best = max(placements, key=lambda each: (is_live(store, each), bool(each.roster_url), each.id))
    done = fetch_roster(store, best)
    warn(*done.warnings)
    advise(*done.notes)


def _links(workspace: Path, folder: Path | None) -> tuple["LtiStore", list["Placement"]]:
    from grader.jobs.lti.scores import placements_of
    from grader.lms.lti.store import LtiStore

    store = LtiStore(workspace.resolve())
    if not store.placements():
        raise InputError(message("lti_scores.no_links_at_all", folder=store.workspace))
    if not (placements := placements_of(store, folder) if folder else store.placements()):
        raise InputError(message("lti_scores.no_links"), Place(folder or workspace))
    return store, placements


def _print(states: Sequence["SendingState"], as_json: bool) -> None:
    if as_json:
        print_json({"format": 1, "links": [_as_json(state) for state in states]})
        return
    language = user_language()
    for state in states:
        click.echo(printable(f"{state.placement.folder} → {state.heading}"))
        lines = [f"{line.student.id_and_name}: {state.why(line).text(language)}" for line in state.unsent]
        for text in ((state.obstacle or state.summary).text(language), *lines):
            click.echo(printable(f"  {text}"))


def _as_json(state: "SendingState") -> dict[str, object]:
    students = [
        {
            "id": line.student.id,
            "name": line.student.name,
            "state": line.state,
            "why": state.why(line).text(user_language()),
            "grade": line.score.given if line.score else None,
            "accepted": line.posting.accepted.given if line.posting.accepted else None,
        }
        for line in state.lines
    ]
    placement, obstacle = state.placement, state.obstacle.text(user_language()) if state.obstacle else None
    return {
        "folder": placement.folder,
        "course": placement.course_title,
        "title": placement.title,
        "obstacle": obstacle,
        "students": students,
    }

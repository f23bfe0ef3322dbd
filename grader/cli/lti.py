from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import lti_scores
from grader.cli.help import Group, helped, option
from grader.cli.lti_scores import workspace_option
from grader.cli.terminal import PATH, printable, words
from grader.cli.wildcards import expanded
from grader.errors import InputError
from grader.messages import message, user_language

if TYPE_CHECKING:
    from grader.lms.lti.store import LtiStore

_UNTIL_SET = "http://127.0.0.1:8000"


@click.group("lti", **helped("lti", Group))
def command() -> None:
    pass


def store_in(workspace: Path) -> "LtiStore":
    from grader.lms.lti import require_library
    from grader.lms.lti.store import LtiStore

    require_library()
    return LtiStore(workspace.resolve())


@click.command("address", **helped("lti_address"))
@click.argument("url")
@workspace_option
def address(url: str, workspace: Path) -> None:
    from grader.jobs.lti.platforms import set_address

    store = store_in(workspace)
    set_address(store, url)
    _print_addresses(store)


@click.command("register", **helped("lti_register"))
@click.argument("kind", type=click.Choice(["moodle", "canvas", "other"]))
@click.argument("site", metavar="URL")
@option("--client-id", required=True, metavar="ID")
@option("--deployment", required=True, multiple=True, metavar="ID")
@option("--issuer", metavar="URL", default="")
@option("--login-url", metavar="URL", default="")
@option("--token-url", metavar="URL", default="")
@option("--keys-url", metavar="URL", default="")
@workspace_option
def register(workspace: Path, deployment: tuple[str, ...], **fields: str) -> None:
    from grader.jobs.lti import platforms as lti_platforms

    store = store_in(workspace)
    platform = lti_platforms.register(store, fields | {"deployments": " ".join(deployment)})
    click.echo(words("lti.registered", number=platform.id, site=platform.site))
    _print_addresses(store)


@click.command("list", **helped("lti_list"))
@workspace_option
def listing(workspace: Path) -> None:
    store = store_in(workspace)
    _print_addresses(store)
    for platform in store.platforms():
        ids = words("lti.ids", client=platform.client_id, deployments=", ".join(platform.deployments))
        click.echo(printable(f"\n{platform.id}. {platform.site}  {ids}"))
        for grant in store.grants():
            if grant.course.platform == platform.id:
                click.echo(printable(f"   {grant.folder} → {grant.course_title or grant.course.context}"))
    if not store.platforms():
        click.echo("\n" + words("lti.no_platforms"))


@click.command("remove", **helped("lti_remove"))
@click.argument("number", type=int)
@workspace_option
def remove(number: int, workspace: Path) -> None:
    store = store_in(workspace)
    if not (platform := store.platform(number)):
        raise InputError(message("lti.no_such_platform", number=number))
    store.remove(number)
    click.echo(words("lti.removed", site=platform.site))


@click.command("offer", **helped("lti_offer"))
@click.argument("folders", nargs=-1, callback=expanded, required=True, type=PATH, metavar="DIR...")
@workspace_option
def offer(folders: tuple[Path, ...], workspace: Path) -> None:
    from grader.jobs.lti import grants as lti_grants
    from grader.submissions.online import times

    store = store_in(workspace)
    if not store.platforms():
        raise InputError(message("lti.register_first"))
    click.echo(lti_grants.offer(store, folders, times.now()))
    click.echo(words("lti.use_code", days=lti_grants.CODE_DAYS))


@click.command("withdraw", **helped("lti_withdraw"))
@click.argument("folder", type=PATH, metavar="DIR")
@workspace_option
def withdraw(folder: Path, workspace: Path) -> None:
    from grader.jobs.lti import grants as lti_grants

    store = store_in(workspace)
    lti_grants.withdraw(store, lti_grants.folder_name(store, folder))
    click.echo(words("lti.withdrawn"))


def _print_addresses(store: "LtiStore") -> None:
    from grader.jobs.lti.platforms import tool_addresses

    click.echo(words("lti.enter_these"))
    for label, url in tool_addresses(store.address() or _UNTIL_SET):
        click.echo(f"  {url}\n      {label.text(user_language())}")
    if not store.address():
        click.echo(words("lti.no_address_yet"))


for each in (
    address,
    register,
    listing,
    remove,
    offer,
    withdraw,
    lti_scores.send,
    lti_scores.status,
    lti_scores.roster,
):
    command.add_command(each)

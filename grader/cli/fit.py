from collections.abc import Iterator
from decimal import Decimal
from typing import TYPE_CHECKING

import click

from grader.cli.help import helped, option
from grader.cli.terminal import LANGUAGE, print_json
from grader.errors import placed
from grader.messages import Language, say, user_language

if TYPE_CHECKING:
    from grader.engine.iso286 import Fit, Zone


@click.command("fit", **helped("fit"))
@click.argument("callouts", nargs=-1, required=True, metavar='"SIZE CLASS[/CLASS]"...')
@option("--language", type=LANGUAGE)
@option("--json", "as_json", is_flag=True)
def command(callouts: tuple[str, ...], language: Language | None, as_json: bool) -> None:
    from grader.engine.callouts import read_callouts
    from grader.engine.iso286 import Fit, zone

    with placed(None):
        # Joined, because the shell splits an unquoted 45 H7/g6 in two.
        found = [
            {part: zone(each.size, name) for part, name in (("hole", each.hole), ("shaft", each.shaft)) if name}
            for each in read_callouts(" ".join(callouts))
        ]
    results = [(zones, Fit(**zones) if len(zones) == 2 else None) for zones in found]
    if as_json:
        print_json([_record(*result) for result in results])
    else:
        click.echo("\n\n".join("\n".join(_lines(*result, language or user_language())) for result in results))


def _plain(value: Decimal) -> int | float:
    return int(value) if value == int(value) else float(value)


def _record(zones: dict[str, "Zone"], fit: "Fit | None") -> dict[str, object]:
    members = {
        part: {"class": zone.name, "upper_um": _plain(zone.upper), "lower_um": _plain(zone.lower)}
        for part, zone in zones.items()
    }
    return {
        "size": _plain(next(iter(zones.values())).size),
        "hole": members.get("hole"),
        "shaft": members.get("shaft"),
        "clearance_max_um": _plain(fit.clearance_max) if fit else None,
        "clearance_min_um": _plain(fit.clearance_min) if fit else None,
        "kind": fit.kind if fit else None,
    }


def _lines(zones: dict[str, "Zone"], fit: "Fit | None", language: Language) -> Iterator[str]:
    from grader.content.numbers import with_decimal_mark

    def number(value: Decimal, sign: str = "", decimals: int = 0) -> str:
        places = max(decimals, len(f"{value.normalize():f}".partition(".")[2]))
        text = f"{value:{sign if value else ''}.{places}f}"
        return with_decimal_mark(text, language)

    def row(key: str, cells: list[str], unit: str = "") -> str:
        return f"  {say(key, language) if key else '':<20}{''.join(f'{cell:>13}' for cell in cells)} {unit}".rstrip()

    members = list(zones.values())
    title = f"Ø{number(members[0].size)} {'/'.join(zone.name for zone in members)}"
    yield f"{title}: {say(f'fit.{fit.kind}', language)}" if fit else title
    yield row("", [f"{say(f'fit.{part}', language)} {zone.name}" for part, zone in zones.items()])
    yield row("fit.upper", [number(zone.upper, "+") for zone in members], "µm")
    yield row("fit.lower", [number(zone.lower, "+") for zone in members], "µm")
    yield row("fit.tolerance", [number(zone.tolerance) for zone in members], "µm")
    yield row("fit.largest", [number(zone.largest, decimals=3) for zone in members], "mm")
    yield row("fit.smallest", [number(zone.smallest, decimals=3) for zone in members], "mm")
    if fit:
        yield ""
        for key, clearance in (("fit.clearance_max", fit.clearance_max), ("fit.clearance_min", fit.clearance_min)):
            remark = f" ({say('fit.negative', language)})" if clearance < 0 else ""
            yield row(key, [number(clearance, "+")], f"µm{remark}")
        yield row("fit.fit_tolerance", [number(fit.clearance_max - fit.clearance_min)], "µm")

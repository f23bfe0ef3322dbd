"""A given that a file or an exam changes to another unit: with its sizes kept, or with its bare numbers kept."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from grader.engine.errors import NoValue
from grader.engine.units import ZEROS, unit, zero_shift
from grader.errors import placed
from grader.files.yamlfile import Node
from grader.problems.fields import measure
from grader.problems.formulas.rounding import is_power_of_ten
from grader.problems.temperatures import is_temperature

_NUMBERED = ("range", "step", "one_of", "between", "value")


@dataclass(frozen=True)
class NewUnit(Node):
    """A unit under which the numbers of an earlier one were left, so that the sizes changed."""

    former: str = ""


def with_new_unit(kept: Mapping[str, Node], changed: Mapping[str, Node]) -> dict[str, Node]:
    """The changes to a given, of which the fields `kept` remain."""
    changes, former = dict(changed), kept["unit"].text() if "unit" in kept else ""
    if target := changes.pop("convert_to", None):
        with placed(target.place):
            factor = unit(former).to(measure(target))
        shift = 0.0
        if unit(former).name in ZEROS:
            # In the new scale the numbers no longer show which of the two it is.
            is_counted = is_temperature({**kept, **changes}, None)
            shift = zero_shift(unit(former).name, measure(target).name) if is_counted else 0.0
            changes.setdefault("difference", Node("no" if is_counted else "yes", target.place, "difference"))
        numbered = {key: kept[key] for key in _NUMBERED if key in kept}
        if "range" in kept:
            numbered.setdefault("step", Node("1", target.place, "step"))
        return (
            {key: _scaled(node, factor, 0 if key == "step" else shift) for key, node in numbered.items()}
            | changes
            | {"unit": target}
        )
    sources = (kept[key] for key in ("range", "one_of", "value") if key in kept)
    if (new := changes.get("unit")) and any(item.is_number() for source in sources for item in source.items()):
        try:
            if unit(former).to(unit(new.text())) != 1:
                changes["unit"] = NewUnit(new.value, new.place, new.name, former)
        except NoValue:
            return changes
    return changes


def _scaled(node: Node, factor: float, shift: float) -> Node:
    """Formulas convert themselves."""
    if isinstance(node.value, list):
        return replace(node, value=[_scaled(item, factor, shift) for item in node.value])
    if not node.is_number():
        return node
    return replace(node, value=f"{rescaled(node.number(), factor, shift, is_step=node.name == 'step'):.12g}")


def rescaled(number: float, factor: float, shift: float = 0, *, is_step: bool = False) -> float:
    """Where the factor is no power of ten, the number is rounded as in a book."""
    digits = 12 if is_power_of_ten(factor) else 1 if is_step else 3
    return float(f"{number * factor + shift:.{digits}g}")

"""A given that a file or an exam changes to another unit: with its sizes kept, or with its bare numbers kept."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from grader.engine.errors import NoValue
from grader.engine.units import unit
from grader.errors import placed
from grader.files.yamlfile import Node
from grader.problems.fields import measure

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
        if {unit(former).name, measure(target).name} == {"degC", "K"}:
            raise target.fault("problems.convert_temperature")
        numbered = {key: kept[key] for key in _NUMBERED if key in kept}
        if "range" in kept:
            numbered.setdefault("step", Node("1", target.place, "step"))
        return {key: _scaled(node, factor) for key, node in numbered.items()} | changes | {"unit": target}
    sources = (kept[key] for key in ("range", "one_of", "value") if key in kept)
    if (new := changes.get("unit")) and any(item.is_number() for source in sources for item in source.items()):
        try:
            if unit(former).to(unit(new.text())) != 1:
                changes["unit"] = NewUnit(new.value, new.place, new.name, former)
        except NoValue:
            return changes
    return changes


def _scaled(node: Node, factor: float) -> Node:
    """Formulas convert themselves. Where the factor is no power of ten, numbers are rounded as in a book."""
    if isinstance(node.value, list):
        return replace(node, value=[_scaled(item, factor) for item in node.value])
    if not node.is_number():
        return node
    is_decimal = math.isclose(math.log10(factor), round(math.log10(factor)), abs_tol=1e-9)
    digits = 12 if is_decimal else 1 if node.name == "step" else 3
    return replace(node, value=f"{float(f'{node.number() * factor:.{digits}g}'):.12g}")

"""The drawings by name, as problem files call them."""

from collections.abc import Callable, Mapping
from importlib import import_module

from grader.content.blocks import Picture
from grader.engine.errors import NoValue
from grader.figures.drawing import Drawing
from grader.messages import Language

_MODULES = {
    "fits": ("fitted_parts", "toleranced_part", "tolerance_zones", "dimension_chain", "roughness_profile"),
    "joints": ("riveted_joint", "bolted_joint", "holed_bar", "staggered_bar"),
    "members": ("cross_section", "beam", "strut", "stocky_strut", "tie_bar"),
    "screws": ("loaded_bolt", "screw_and_nut"),
    "keys": ("keyed_joint",),
    "bearings": ("rolling_bearing", "journal", "shaft_on_bearings"),
    "belts": ("belt_drive", "belt_section"),
    "gears": ("gear_pair", "gear_teeth", "gear_train", "sliding_pair"),
    "shafts": ("round_shaft", "loaded_shaft", "shaft_seat"),
    "diagrams": ("beam_diagrams", "shaft_diagrams"),
    "lathe": ("turning", "lathe_gearbox"),
    "parts": ("lathe_parts", "bearing_parts", "bolt_parts", "tooth_parts"),
    "kinds": ("rivet_heads", "key_kinds", "fit_kinds", "loading_kinds", "belt_layouts"),
}
_MODULE_OF = {name: module for module, held in _MODULES.items() for name in held}


def names() -> list[str]:
    return sorted(_MODULE_OF)


def drawing(name: str) -> Callable[..., Drawing]:
    if name not in _MODULE_OF:
        raise NoValue(f"There is no drawing '{name}'.", f"Δεν υπάρχει σχέδιο «{name}».")
    function: Callable[..., Drawing] = getattr(import_module(f"grader.figures.{_MODULE_OF[name]}"), name)
    return function


def picture(name: str, arguments: Mapping[str, object], language: Language) -> Picture:
    drawn = drawing(name)(**arguments)
    return Picture(drawn.svg(language).encode(), "svg", drawn.width, drawn.height, drawn.description.text(language))

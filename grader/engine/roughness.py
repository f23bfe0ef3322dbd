"""Surface roughness, in µm. A process reaches a roughness if its finest result is no rougher."""

from collections.abc import Sequence
from statistics import fmean
from typing import Literal

from grader.engine.errors import NoValue
from grader.engine.maths import at_most
from grader.engine.quantities import Um, formula, lookup, reading
from grader.engine.tables import table

Measure = Literal["Ra", "Rz"]


@reading
def mean_line(ordinates: Sequence[Um]) -> Um:
    """The height of the mean line of equally spaced ordinates."""
    return fmean(ordinates)


@reading
def mean_roughness(ordinates: Sequence[Um]) -> Um:
    """Ra: the mean distance of the ordinates from their mean line.

    >>> mean_roughness([4, 7, 2, 9, 5, 1, 6, 6])
    2.0
    """
    mean = mean_line(ordinates)
    return fmean(abs(ordinate - mean) for ordinate in ordinates)


@formula
def mean_depth(z1: Um, z2: Um, z3: Um, z4: Um, z5: Um) -> Um:
    """Rz, from the peak-to-valley heights of five consecutive lengths."""
    return (z1 + z2 + z3 + z4 + z5) / 5


@formula
def max_depth(z1: Um, z2: Um, z3: Um, z4: Um, z5: Um) -> Um:
    """Rmax, the largest of those heights."""
    return max(z1, z2, z3, z4, z5)


@lookup
def finest(process: str, measure: Measure) -> Um:
    """The least roughness that a process gives."""
    if measure not in ("Ra", "Rz"):
        raise NoValue(f"The measure is Ra or Rz, not {measure}.", f"Το μέγεθος είναι Ra ή Rz, όχι {measure}.")
    return table("roughness_by_process").row(process=process).number(f"{measure.lower()}_min")


@lookup
def processes(required: Um, measure: Measure) -> list[str]:
    """The processes that reach a roughness, from the coarsest to the finest.

    >>> processes(0.8, "Ra")
    ['turning', 'grinding', 'polishing']
    """
    least = {row.text("process"): finest(row.text("process"), measure) for row in table("roughness_by_process").rows}
    return sorted((name for name in least if at_most(least[name], required)), key=lambda name: -least[name])


@lookup
def process_count(required: Um, measure: Measure) -> int:
    return len(processes(required, measure))


@lookup
def coarsest_process(required: Um, measure: Measure) -> str:
    """Of the processes that reach a roughness, the one whose finest result is roughest."""
    if found := processes(required, measure):
        return found[0]
    raise NoValue(
        f"No listed process reaches {measure} = {required:g} µm.",
        f"Καμία κατεργασία του πίνακα δεν επιτυγχάνει {measure} = {required:g} µm.",
    )

"""Preferred numbers: the Renard series R5, R10, R20 and R40, named here by 5, 10, 20 and 40.

Terms come from the table, because the rounded ones differ from the exact powers by up to 1.3 %. They are typed as
lengths, in mm, which is what problems round; as a library the functions serve any quantity.
"""

from grader.engine.errors import NoValue
from grader.engine.maths import at_most, floor, log10
from grader.engine.quantities import Length, formula, lookup
from grader.engine.tables import table

SERIES = (5, 10, 20, 40)


@formula
def ratio(series: int) -> float:
    """The ratio of neighbouring terms, before they are rounded."""
    return 10 ** (1 / series)


@lookup
def quoted_ratio(series: int) -> float:
    """The ratio as it is quoted: 1.6, 1.25, 1.12 or 1.06."""
    return _term(1, series)


@lookup
def next_up(value: Length, series: int) -> Length:
    """The smallest term that is at least `value`.

    >>> next_up(43, 10), next_up(0.64, 5), next_down(43, 20)
    (50.0, 1.0, 40.0)
    """
    return _term(_place_up(value, series), series)


@lookup
def next_down(value: Length, series: int) -> Length:
    """The largest term that is at most `value`."""
    return _term(_place_down(value, series), series)


@lookup
def after(value: Length, series: int, places: int) -> Length:
    """The term so many places after the first one that is at least `value`."""
    return _term(_place_up(value, series) + places, series)


@lookup
def between(low: Length, high: Length, series: int) -> list[Length]:
    """The terms from `low` to `high`, ends included.

    >>> between(50, 260, 5)
    [63.0, 100.0, 160.0, 250.0]
    """
    return [_term(place, series) for place in range(_place_up(low, series), _place_down(high, series) + 1)]


@lookup
def count(low: Length, high: Length, series: int) -> int:
    """How many terms lie from `low` to `high`, ends included."""
    return len(between(low, high, series))


def _term(place: int, series: int) -> float:
    """Place 0 holds the term 1."""
    decade, index = divmod(place * 40 // _known(series), 40)
    return float(f"{table('preferred_numbers').rows[index].number('value')}e{decade}")


def _known(series: int) -> int:
    if series not in SERIES:
        raise NoValue(
            f"The series are R5, R10, R20 and R40, not R{series}.",
            f"Οι σειρές είναι R5, R10, R20 και R40, όχι R{series}.",
        )
    return series


def _place_up(value: float, series: int) -> int:
    if value <= 0:
        raise NoValue("Preferred numbers are positive.", "Οι τυποποιημένοι αριθμοί είναι θετικοί.")
    place = floor(series * log10(value)) - 1
    while not at_most(value, _term(place, series)):
        place += 1
    return place


def _place_down(value: float, series: int) -> int:
    place = _place_up(value, series)
    return place if at_most(_term(place, series), value) else place - 1

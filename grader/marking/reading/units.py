"""Read a unit as students type it, and find its size in the sheet's unit."""

import math
import re
from collections.abc import Callable
from functools import lru_cache, reduce
from itertools import islice, product
from operator import mul
from typing import NamedTuple

from grader.engine import units as strict
from grader.marking.reading import spellings
from grader.marking.reading.text import fold_upper, split_words


class Conversion(NamedTuple):
    unit: str | None
    """The typed unit in ASCII; None where the words name no unit."""
    factor: float | None
    """Turns the typed number into the sheet's unit; None for a unit of another dimension."""


Terms = list[tuple[str, float]]

BARE = (Conversion(None, 1.0),)
EVERY_UNIT = "every unit"
"""Among the conventions, it lets psi answer a question in MPa. The rules' first edition sent that to review."""
_UNITS = strict.KNOWN | {"mN": strict.Unit(1e-3, strict.NAMED["N"].dimension)}
_CONVENTIONS = {
    "kp=daN": dict.fromkeys(("kp", "kgf", "Mp", "t", "at", "kpm", "kpcm"), 10 / _UNITS["kp"].factor),
    "HP=PS": {"HP": _UNITS["PS"].factor / _UNITS["HP"].factor},
}
_FORCE, _LENGTH, _RATE = (_UNITS[name].dimension for name in ("N", "mm", "rpm"))
_ANGULAR_SPEED = strict.unit("rad/s").dimension
_FAMILIAR = {unit.dimension for unit in strict.NAMED.values()} | {strict.unit(f"mm^{n}").dimension for n in (2, 3, 4)}
_VISCOSITY = _UNITS["cP"].dimension
_DEGREES = re.compile(r" ?(?:° ?|\bdeg(?:rees?)? |βαθμο\w+ )(?=[cfkκφ])", re.IGNORECASE)
_MOST_JOINED = 3
_TERM = re.compile(r"([^\W\d_]+|[%°])\.?(?:(?: ?\^ ?|\*\*)\(?([-+]?[1-4])\)?|(-?[1-4]))?(?![0-9])")
_JOINT = re.compile(r" ?(/) ?| ?[-*] ?| [xχ] | ?")
_MOST_TERMS = 4
_MOST_READINGS = 16
_LONGEST = 60


@lru_cache(maxsize=4096)
def read_unit(text: str, sheet: str, equal: frozenset[str]) -> tuple[Conversion, ...]:
    """The readings of the cleaned text after a number, likeliest first; none if it is no unit."""
    if not text:
        return BARE
    if len(text) > _LONGEST:
        return ()
    folded = fold_upper(text)
    if counted := _counted(folded, sheet):
        return counted
    text = spellings.PHRASES.get(folded.rstrip("."), text)
    candidates = _candidates(text, _usual_terms)
    fitting = _fitting(candidates, sheet, equal)
    if not fitting and (EVERY_UNIT in equal or _is_further(sheet)):
        further = _candidates(_DEGREES.sub(" ", text).strip(), _any_terms) + _under_a_root(text)
        fitting = _fitting(further, sheet, equal)
    if fitting:
        # A lone μ is a micron beside millimetres, and a metre beside anything larger.
        if text.rstrip(".") == "μ" and sheet in ("um", "mm"):
            fitting.reverse()
        return tuple(c for i, c in enumerate(fitting) if all(c.factor != before.factor for before in fitting[:i]))
    if candidates and spellings.LOOSE.isdisjoint(split_words(fold_upper(text))) and _is_familiar(candidates[0]):
        return (Conversion(strict.compose(candidates[0]), None),)
    return ()


def _is_further(sheet: str) -> bool:
    """Whether release 1.0 could not ask in this unit."""
    return "(" in sheet or not set(re.findall("[A-Za-z]+", sheet)) <= strict.NAMED.keys()


def _fitting(candidates: list[Terms], sheet: str, equal: frozenset[str]) -> list[Conversion]:
    if strict.unit(sheet).dimension == _VISCOSITY:
        # However it is capitalised, no oil is measured in megapascal seconds.
        candidates = [[("mPa" if name == "MPa" else name, power) for name, power in terms] for terms in candidates]
    return [
        Conversion(strict.compose(terms), factor) for terms in candidates for factor in _factors(terms, sheet, equal)
    ]


def _under_a_root(text: str) -> list[Terms]:
    found = re.fullmatch(r"(?:√|sqrt) ?(.+)|(.+)\^\(?(?:0[.,]5|1/2)\)?", text)
    inner = _candidates((found[1] or found[2]).strip("()"), _any_terms) if found else []
    return [[(name, power / 2) for name, power in terms] for terms in inner]


def _counted(folded: str, sheet: str) -> tuple[Conversion, ...]:
    """Words that only say what is counted. Bearing life is asked in millions, so "million" changes nothing there."""
    named = set(re.split(r"[-. ]+", folded.rstrip(".")))
    if (
        not sheet
        and named - {"M", "OF", "V"}
        and named - {"M"} <= spellings.COUNTED | spellings.TURNS | spellings.MILLIONS
    ):
        return BARE
    if sheet == "rev" and named & spellings.MILLIONS and named <= spellings.TURNS | spellings.MILLIONS:
        return (Conversion("rev", 1e6),)
    # In speech a motor runs at "1450 στροφές".
    if len(named) == 1 and named <= spellings.TURNS and sheet in ("rpm", "1/min"):
        return (Conversion("rpm", 1.0),)
    return ()


def _meanings(word: str) -> list[tuple[str, ...]]:
    """The products of units that one word may stand for: kgcm is kp times cm, or kg times cm."""
    found: list[tuple[str, ...]] = [(name,) for name in _names(word)]
    if not found or fold_upper(word) == "MN":
        for cut in range(1, len(word)):
            pairs = product(_names(word[:cut]), _names(word[cut:]))
            found += [pair for pair in pairs if {_UNITS[name].dimension for name in pair} == {_FORCE, _LENGTH}]
    return found


def _names(word: str) -> tuple[str, ...]:
    return ("deg",) if word == "°" else spellings.CASED.get(word) or spellings.SPELLINGS.get(fold_upper(word), ())


def _usual_terms(word: str, sign: int, power: int) -> list[Terms]:
    return [[(name, sign * power) for name in names] for names in _meanings(word)]


def _any_terms(word: str, sign: int, power: int) -> list[Terms]:
    """With the further units, and with units that are run together. In kgm² the power is the last one's alone."""
    readings = _run_together(word) + ([("kp", "m")] if fold_upper(word) == "KPM" else [])
    return [[*((name, sign) for name in first), (last, sign * power)] for *first, last in readings]


def _run_together(word: str, most: int = _MOST_JOINED) -> list[tuple[str, ...]]:
    """The readings with the fewest units."""

    def known(part: str) -> tuple[str, ...]:
        return (*_names(part), *spellings.FURTHER.get(fold_upper(part), ()))

    if known(word) or most == 1:
        return [(name,) for name in known(word)]
    found = [
        (name, *rest)
        for cut in range(1, len(word))
        for name in known(word[:cut])
        for rest in _run_together(word[cut:], most - 1)
        # Two of one kind, or a turn, would make a unit out of an ordinary word.
        if len({strict.ONE.dimension, *(_UNITS[each].dimension for each in (name, *rest))}) == len(rest) + 2
    ]
    return [names for names in found if len(names) == min(map(len, found))]


def _candidates(text: str, terms_of: Callable[[str, int, int], list[Terms]]) -> list[Terms]:
    """Every way to read the text as a product of units. All that follows a stroke is below it."""
    text = re.sub(r"/ ?\(([^()]*)\)$", r"/\1", text)
    text = re.sub(r"^1 ?(?=/)", "", text)
    choices: list[list[Terms]] = []
    position, sign, raised = 0, 1, 1
    while position < len(text):
        joint = _JOINT.match(text, position)
        term = joint and _TERM.match(text, joint.end())
        if not joint or not term or (position == 0 and joint[0] and not joint[1]):
            return []
        position, word = term.end(), fold_upper(term[1])
        if joint[1] or word in spellings.PER:
            sign = -1
        if word in spellings.POWERS or word in spellings.PER:
            if position == len(text) or term[2] or term[3]:
                return []
            raised = spellings.POWERS.get(word, 1)
            continue
        power, raised = raised * int(term[2] or term[3] or 1), 1
        choices.append(terms_of(term[1], sign, power))
    if not 0 < len(choices) <= _MOST_TERMS:
        return []
    return [[term for part in parts for term in part] for parts in islice(product(*choices), _MOST_READINGS)]


def _size(terms: Terms) -> strict.Unit:
    return reduce(mul, (_UNITS[name] ** power for name, power in terms), strict.ONE)


def _is_familiar(terms: Terms) -> bool:
    """Whether a unit of the wrong dimension is one that somebody would mean, rather than words that look like one."""
    if len({name for name, _ in terms}) < len(terms):
        return False
    return _size(terms).dimension in _FAMILIAR or terms[0][1] > 0 > terms[-1][1]


def _factors(terms: Terms, sheet: str, equal: frozenset[str]) -> list[float]:
    """The unit's size in the sheet's unit: by the problem's conventions, then exactly."""
    typed, wanted = _size(terms), strict.unit(sheet)
    if typed.dimension != wanted.dimension:
        if {typed.dimension, wanted.dimension} != {_RATE, _ANGULAR_SPEED}:
            return []
        # 1/s is how many write rad/s; any other rate counts whole turns.
        in_radians = terms == [("s", -1)] or sheet == "1/s"
        angle = _UNITS["rad"].factor if in_radians else 360
        return [strict.tidy(typed.factor / wanted.factor * (angle if typed.dimension == _RATE else 1 / angle))]
    exact = typed.to(wanted)
    shift = _shift(terms, equal) / _shift(next(iter(_candidates(sheet, _any_terms)), []), equal)
    return [exact] if math.isclose(shift, 1) else [float(f"{exact * shift:.13g}"), exact]


def _shift(terms: Terms, equal: frozenset[str]) -> float:
    """How much larger the conventions make a unit."""
    scales = [scale for convention, scale in _CONVENTIONS.items() if convention in equal]
    return math.prod(scale.get(name, 1.0) ** power for scale in scales for name, power in terms)

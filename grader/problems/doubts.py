"""What may give a problem a wrong key or hide its data, in a valid file. `check` fails, and other commands warn."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path

from grader.engine.units import ZEROS, printed
from grader.files.locations import BANK
from grader.files.yamlfile import Node
from grader.messages import Message, joined, message, verbatim
from grader.problems.crowding import covered_labels
from grader.problems.formulas.compiler import compile_tree, parse
from grader.problems.formulas.textbook import Finding, as_a_book_means, expects_radians
from grader.problems.formulas.tree import Formula, Name, Product, Sum, walk
from grader.problems.model import Given, Problem, Requirement, Step
from grader.problems.rescaling import NewUnit
from grader.problems.temperatures import converts_scales_itself, is_difference

_Owner = Given | Step | Requirement


def doubts(problem: Problem) -> Iterator[tuple[str, Message]]:
    """Each with the name of what it is about."""
    yield from covered_labels(problem)
    if problem.question:
        return
    for owner, formula in problem.formulas():
        if doubt := _formula_doubt(problem, owner, formula):
            yield _name(owner), doubt
    for name, given in _written_givens(problem).items():
        if isinstance(given.value, dict) and isinstance(new := given.value.get("unit"), NewUnit):
            yield name, message("problems.unit_changed", place=new.place, name=name, unit=new.text(), former=new.former)
    for name, table in problem.scope.tables.items():
        if table.unclear:
            place = problem.source.mapping()["data"].mapping()[name].place
            yield name, message("problems.unclear_cell", place=place, cell=table.unclear)


def book_notes(problem: Problem) -> Iterator[Message]:
    """For each formula that is computed as a textbook means it."""
    for owner, formula in problem.formulas():
        if formula.is_reread:
            certain = [finding for finding in _findings(problem, owner, formula) if finding.is_certain]
            constant = ", ".join(dict.fromkeys(finding.constant for finding in certain if finding.constant))
            units = _in_brackets(_units(problem, formula, certain))
            yield message(
                "problems.read_as_book", place=owner.place, formula=formula.source, constant=constant, units=units
            )


@lru_cache(maxsize=512)
def doubt_warnings(problem: Problem) -> tuple[Message, ...]:
    """The doubts and the notes. None for a problem as the bank has it, which was checked before its release."""
    items = (problem, *problem.quantities.values(), *problem.requirements)
    if all(Path(item.place.file).is_relative_to(BANK) for item in items) and not problem.images:
        return ()
    return (*(doubt for _, doubt in doubts(problem)), *book_notes(problem))


@lru_cache(maxsize=512)
def recorded_doubts(problem: Problem) -> tuple[Message, ...]:
    """For a generated exam's problem. One that was just read from its file has been warned of."""
    return () if problem.scope.as_meant is None else tuple(doubt for _, doubt in doubts(problem))


def warnings_of(problems: Iterable[Problem]) -> list[Message]:
    return [warning for problem in dict.fromkeys(problems) for warning in doubt_warnings(problem)]


def corrected_keys(was: Problem, now: Problem) -> Iterator[Message]:
    """For the formulas that a recorded exam computed to the letter, and that a regrade computes as they are meant."""
    to_the_letter = {formula.source for _, formula in was.formulas() if not (formula.is_reread or formula.is_shifted)}
    for name, step in now.steps.items():
        if step.formula.source in to_the_letter and (step.formula.is_reread or step.formula.is_shifted):
            yield message("problems.keys_corrected", name=name, problem=now.id, formula=step.formula.source)


def _name(owner: _Owner) -> str:
    return "require" if isinstance(owner, Requirement) else owner.name


def _written_givens(problem: Problem) -> dict[str, Node]:
    fields = problem.source.mapping()
    return fields["given"].mapping() if "given" in fields else {}


def _are_constants_meant(owner: _Owner) -> bool:
    return not isinstance(owner, Requirement) and owner.constants_meant


def _findings(problem: Problem, owner: _Owner, formula: Formula) -> list[Finding]:
    if formula.is_empirical or _are_constants_meant(owner):
        return []
    target = formula.unit if formula.type == "number" else None
    return as_a_book_means(parse(formula.source), problem.scope, target)[1]


def _units(problem: Problem, formula: Formula, findings: Iterable[Finding]) -> dict[str, str]:
    """The unit in which a book takes each name."""
    units = {name: own for name in formula.names if (own := problem.quantities[name].unit)}
    for finding in findings:
        units |= finding.units or {}
    return units


def _in_brackets(units: Mapping[str, str]) -> Message:
    """Such as " (P in kW, n in rpm)"; nothing for no units."""
    each = [message("problems.name_in_unit", name=name, unit=printed(own)) for name, own in units.items()]
    return message("problems.units_taken", units=joined(each, ", ")) if each else verbatim("")


def _formula_doubt(problem: Problem, owner: _Owner, formula: Formula) -> Message | None:
    about = {"place": owner.place, "name": _name(owner)}
    # A mistake is wrong on purpose, and gives no key.
    if isinstance(owner, Step) and owner.is_mistaken(formula):
        return None
    is_meant = _are_constants_meant(owner)
    if formula.is_empirical and not is_meant and expects_radians(parse(formula.source), problem.scope):
        return message("problems.empirical_radians", **about)
    for finding in _findings(problem, owner, formula):
        if finding.constant is None:
            return message("problems.no_turn", **about)
        if finding.is_certain and formula.is_reread:
            continue
        if finding.is_certain and problem.scope.as_meant is not None:
            return message("problems.kept_wrong_key", problem=problem.id, formula=formula.source, **about)
        key = "problems.converts_torque" if finding.is_torque else "problems.converts_twice"
        units = ", ".join(f"{name}: {own}" for name, own in _units(problem, formula, [finding]).items())
        return message(key, constant=finding.constant, units=f"{{{units}}}", **about)
    return _temperature_doubt(problem, owner, formula)


def _temperature_doubt(problem: Problem, owner: _Owner, formula: Formula) -> Message | None:
    used = [item for name in formula.names if (item := problem.quantities[name]).unit in ZEROS]
    scales = {item.unit for item in used} | ({formula.unit} & ZEROS.keys())
    if len(scales) < 2 or formula.is_empirical or converts_scales_itself(tree := parse(formula.source)):
        return None
    about = {"place": owner.place, "name": _name(owner), "formula": formula.source}
    givens = _written_givens(problem)
    unsure = {
        item.name
        for item in used
        if item.name in givens and not item.is_temperature and not is_difference(givens[item.name].mapping())
    }
    counted = {item.name: item.unit for item in used if item.is_temperature}
    is_unclear = formula.zeros not in (0, 1) and len({item.unit for item in used}) > 1
    for part in walk(formula.expression):
        if isinstance(part, Sum):
            # A few kelvins that are taken away may be a drop, or the cold of liquid nitrogen.
            is_unclear |= any(sign < 0 and isinstance(term, Name) and term.name in unsure for sign, term in part.terms)
        elif isinstance(part, Product):
            names = [factor.name for _, factor in part.factors if isinstance(factor, Name)]
            is_unclear |= len({counted[name] for name in names if name in counted}) > 1
    if counted and is_unclear:
        return message("problems.unclear_temperature", **about)
    gives_a_temperature = formula.zeros == 0 or (not isinstance(owner, Requirement) and owner.is_temperature)
    if problem.scope.as_meant is not None and not (formula.is_shifted or formula.is_reread) and gives_a_temperature:
        meant = as_a_book_means(tree, problem.scope, formula.unit)[0]
        if compile_tree(meant, formula.source, problem.scope, formula.unit).is_shifted:
            return message("problems.kept_wrong_key", problem=problem.id, **about)
    return None

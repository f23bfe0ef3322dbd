"""The functions that every formula may call: mathematics, standard series and tables."""

import ast
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from grader.engine import maths
from grader.engine.tables import Table, table, table_names
from grader.engine.units import ONE, ZEROS, Unit, unit
from grader.errors import InputError, suggest
from grader.messages import message
from grader.problems.formulas.context import Context
from grader.problems.formulas.readings import Direction, TableReading
from grader.problems.formulas.tree import PI, Call, Constant, Expression, Product, Sum
from grader.problems.formulas.typed import LEAST_KELVIN, Scope, Typed

_DEGREES = unit("deg")
_FIXED: dict[str, tuple[Callable[[float], float], Unit, Unit]] = {
    **{name: (getattr(maths, name), _DEGREES, ONE) for name in ("sin", "cos", "tan")},
    **{name: (getattr(maths, name), ONE, _DEGREES) for name in ("asin", "acos", "atan")},
    **{name: (getattr(maths, name), ONE, ONE) for name in ("exp", "log", "log10")},
    **{name: (getattr(math, name), ONE, ONE) for name in ("sinh", "cosh", "tanh")},
}
ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_ROUNDINGS = {"ceil": maths.ceil, "floor": maths.floor, "round": maths.round_half_up}
_SERIES = ("next_up", "next_down", "nearest")
_TABLES = ("lookup", "column", "interpolate")
_TOTALS: dict[str, Callable[[tuple[float, ...]], float]] = {
    "sum": math.fsum,
    "mean": lambda numbers: math.fsum(numbers) / len(numbers),
}
_OTHER_NAMES = {
    "round_half_up": "round", "ln": "log", "lg": "log10", "arcsin": "asin", "arccos": "acos", "arctan": "atan",
    "tg": "tan", "arctg": "atan", "ημ": "sin", "συν": "cos", "εφ": "tan", "average": "mean", "avg": "mean",
}  # fmt: skip
_WRITTEN_OUT = {
    "pow": "x^y", "power": "x^y", "cot": "1 / tan(x)", "sec": "1 / cos(x)", "csc": "1 / sin(x)",
    "log2": "ln(x) / ln(2)", "hypot": "sqrt(x^2 + y^2)", "inv": "tan(x) - x", "involute": "tan(x) - x",
    "degrees": "x * 1 [rad]", "pi": "pi", "if": "a if x > y else b", "log": "log10(x), ln(x)",
}  # fmt: skip
NAMES = (*_FIXED, *ROOTS, *_ROUNDINGS, *_SERIES, *_TABLES, *_TOTALS, "radians", "abs", "min", "max")


def call(compiler: Context, node: ast.Call) -> Typed:
    written = ast.unparse(node.func)
    name = _OTHER_NAMES.get(written.lower(), written.lower())
    # A spreadsheet's LOG is to base 10 and ours is natural, so that one name must be written exactly.
    if (name not in NAMES and name != "quantity") or (written.lower() == "log" and written != "log"):
        raise _unknown(compiler, written, node)
    if name in _TABLES and compiler.frame is None:
        return _from_table(compiler, name, node)
    arguments = [] if node.keywords else [compiler.visit(argument) for argument in node.args]
    units = compiler.units
    # Inside a formula with fixed units every value is a bare number, angles included.
    bare = compiler.empirical is not None or (compiler.frame is not None and compiler.frame.bare)
    match arguments:
        case [Typed(Constant(float()) as number), Typed(Constant(str(text)))] if name == "quantity":
            own = unit(text.replace("**", "^"))
            is_temperature = own.name in ZEROS and (own.name != "K" or number.value({}) >= LEAST_KELVIN)
            return compiler.leaf(Typed(number, unit=own, zeros=int(is_temperature)))
        case [value] if name in _FIXED:
            function, takes, gives = _FIXED[name]
            argument = units.to(units.expect(value, "number"), ONE if bare else takes)
            return Typed(Call(name, function, (argument.node,), "function"), unit=ONE if bare else gives)
        case [value] if name == "radians":
            return _in_radians(units.to(units.expect(value, "number"), ONE if bare else _DEGREES))
        case [value] if name in _TOTALS and not isinstance(node.args[0], ast.List | ast.Tuple):
            total = Call(name, _TOTALS[name], (units.expect(value, "numbers").node,), "function")
            return compiler.leaf(Typed(total, unit=value.unit))
        case [value] if name in _TOTALS and isinstance(listed := node.args[0], ast.List | ast.Tuple):
            return _total(compiler, name, [compiler.visit(item) for item in listed.elts])
        case [_, _, *_] if name in _TOTALS:
            return _total(compiler, name, arguments)
        case [_, _] if name == "log":
            raise InputError(message("formulas.written_out", name=ast.unparse(node)[:80], form="ln(x) / ln(base)"))
        case [value] if name in ROOTS:
            root = Call(name, getattr(maths, name), (units.expect(value, "number").node,), "function")
            return Typed(root, unit=value.unit ** ROOTS[name])
        case [value] if name in _ROUNDINGS:
            if any(value.unit.dimension):
                raise InputError(message("formulas.rounding_step", name=name))
            return Typed(Call(name, _ROUNDINGS[name], (units.to(units.expect(value, "number"), ONE).node,), "rounding"))
        case [value, step] if name in _ROUNDINGS:
            step, value = units.alike([units.expect(step, "number"), value])
            whole = _ROUNDINGS[name]
            return replace(step, node=Call(name, lambda x, s: whole(x / s) * s, (value.node, step.node), "rounding"))
        case [value, series] if name in _SERIES:
            wanted = units.to(units.expect(value, "number"), units.expect(series, "numbers").unit)
            return replace(wanted, node=Call(name, getattr(maths, name), (wanted.node, series.node), "rounding"))
        case [value] if name == "abs":
            return replace(units.expect(value, "number"), node=Call(name, abs, (value.node,), "selection"))
        case [first, _, *_] if name in ("min", "max"):
            units.expect(first, "number")
            alike = units.alike(arguments)
            nodes = tuple(argument.node for argument in alike)
            return replace(alike[0], node=Call(name, min if name == "min" else max, nodes, "selection"))
    raise InputError(message("formulas.arguments", name=name, call=ast.unparse(node)[:120]))


def _unknown(compiler: Context, name: str, node: ast.Call) -> InputError:
    if name.lower().startswith(("interp", "bilin")):
        return _interpolation_form(node)
    is_factor = name in (*compiler.scope.names, "pi", "π") or not isinstance(node.func, ast.Name | ast.Attribute)
    if is_factor and len(node.args) == 1:
        return InputError(message("formulas.missing_times", name=name[:80]))
    if form := _WRITTEN_OUT.get(name.lower()):
        return InputError(message("formulas.written_out", name=name, form=form))
    return InputError(message("formulas.unknown_function", name=name[:80], remedy=suggest(name, NAMES)))


def _total(compiler: Context, name: str, items: list[Typed]) -> Typed:
    alike = compiler.units.alike([compiler.units.expect(item, "number") for item in items])
    total = Sum(tuple((1, item.node) for item in alike))
    return replace(alike[0], node=total if name == "sum" else Product(((1, total), (-1, Constant(float(len(items)))))))


def _in_radians(degrees: Typed) -> Typed:
    return Typed(Product(((1, degrees.node), (1, PI), (-1, Constant(180.0)))))


def with_arcs(compiler: Context, left: Typed, right: Typed) -> list[Typed]:
    """Two terms of a sum. Beside its own tangent or sine an angle is in radians, as in tan α − α."""

    def term(own: Typed, other: Typed) -> Typed:
        if own.unit.dimension != _DEGREES.dimension or other.unit != ONE:
            return own
        terms = [part for _, part in other.node.terms] if isinstance(other.node, Sum) else [other.node]
        written = compiler.units.to(own, _DEGREES).node
        for part in terms:
            if isinstance(part, Call) and part.name in ("tan", "sin"):
                arc = _in_radians(Typed(part.arguments[0]))
                if written in (part.arguments[0], arc.node):
                    return arc
        return own

    return [term(left, right), term(right, left)]


def list_of(compiler: Context, items: list[Typed]) -> Typed:
    alike = compiler.units.alike(items)
    first = compiler.units.expect(alike[0], "number", "text")
    node = Call("list", lambda *values: values, tuple(item.node for item in alike), "lookup")
    return Typed(node, "numbers" if first.type == "number" else "texts", first.unit)


def whole_column(compiler: Context, node: ast.expr) -> Typed:
    return _from_table(compiler, "column", ast.Call(ast.Name("column"), [node], []))


def find_table(name: str, scope: Scope) -> Table:
    if name in scope.tables:
        return scope.tables[name]
    if name not in table_names():
        remedy = suggest(name, [*scope.tables, *table_names()])
        raise InputError(message("formulas.unknown_table", name=name, remedy=remedy))
    return table(name)


def column_unit(source: Table, column: str) -> Unit | None:
    """The unit of a column; None for text."""
    if column not in source.units:
        remedy = suggest(column, source.units)
        raise InputError(message("formulas.unknown_column", table=source.name, name=column, remedy=remedy))
    name = source.units[column]
    return None if name is None else unit(name)


def _column(compiler: Context, node: ast.expr) -> tuple[Table, str, Unit | None]:
    if not isinstance(node, ast.Attribute) or not isinstance(node.value, ast.Name):
        raise InputError(message("formulas.needs_column", part=ast.unparse(node)[:80]))
    source = find_table(node.value.id, compiler.scope)
    compiler.tables.add(node.value.id)
    return source, node.attr, column_unit(source, node.attr)


def _key(compiler: Context, source: Table, keyword: ast.keyword) -> Expression:
    name = keyword.arg or ""
    stems = [column.removesuffix("_upto") for column in source.units if column.endswith("_upto")]
    keys = [*(stem for stem in stems if f"{stem}_over" in source.units), *source.units]
    if name not in keys:
        raise InputError(message("formulas.unknown_column", table=source.name, name=name, remedy=suggest(name, keys)))
    wanted = column_unit(source, name if name in source.units else f"{name}_upto")
    value = compiler.visit(keyword.value)
    if wanted is None:
        return compiler.units.expect(value, "text").node
    return compiler.units.to(compiler.units.expect(value, "number"), wanted).node


def _from_table(compiler: Context, name: str, node: ast.Call) -> Typed:
    if name == "interpolate":
        if len(node.args) == 1:
            return _by_named_directions(compiler, node)
        if len(node.args) != 3 or not all(isinstance(column, ast.Attribute) for column in node.args[1:]):
            raise _interpolation_form(node)
    elif len(node.args) != 1 or (name == "lookup" and not node.keywords):
        form = f"{name}(table.column, key=value)"
        raise InputError(message("formulas.lookup_form", form=form, call=ast.unparse(node)[:120]))
    source, column, result = _column(compiler, node.args[-1])
    keys = tuple(_key(compiler, source, keyword) for keyword in node.keywords)
    key_names = [keyword.arg or "" for keyword in node.keywords]

    def named(values: tuple[Any, ...]) -> dict[str, Any]:
        return dict(zip(key_names, values, strict=True))

    if name == "lookup":
        cell = Call(name, lambda *values: source.row(**named(values)).value(column), keys, "lookup")
        return Typed(cell, "number" if result else "text", result or ONE)
    if name == "column":

        def cells(*values: Any) -> tuple[Any, ...]:
            found = (row.cells[column] for row in source.where(**named(values)))
            return tuple(dict.fromkeys(cell for cell in found if cell is not None))

        return Typed(Call(name, cells, keys, "lookup"), "numbers" if result else "texts", result or ONE)
    other, along, along_unit = _column(compiler, node.args[1])
    if other is not source or not along_unit or not result:
        raise _interpolation_form(node)
    x = compiler.units.to(compiler.number(node.args[0]), along_unit)
    reading = TableReading(source, column, (Direction(along, ast.unparse(node.args[0])),), tuple(key_names))
    return Typed(Call(name, reading, (x.node, *keys), "reading"), unit=result)


def _by_named_directions(compiler: Context, node: ast.Call) -> Typed:
    """interpolate(table.column, a=x, b=y) reads along each column of numbers that it names. Other keys choose rows."""
    cells = node.args[0]
    if isinstance(cells, ast.Name) and cells.id in compiler.scope.tables and compiler.scope.tables[cells.id].corner:
        cells = ast.Attribute(cells, "value")
    if not isinstance(cells, ast.Attribute):
        raise _interpolation_form(node)
    source, column, result = _column(compiler, cells)
    given = {keyword.arg or "": (keyword, _key(compiler, source, keyword)) for keyword in node.keywords}
    along = [name for name in given if source.units.get(name) is not None]
    is_whole = len(given) == len(node.keywords) and (len(given) == 2 or not source.corner)
    if not result or len(along) not in (1, 2) or not is_whole:
        raise _interpolation_form(node)
    keys = tuple(name for name in given if name not in along)
    directions = tuple(Direction(name, ast.unparse(given[name][0].value)) for name in along)
    arguments = tuple(given[name][1] for name in (*along, *keys))
    return Typed(Call("interpolate", TableReading(source, column, directions, keys), arguments, "reading"), unit=result)


def _interpolation_form(node: ast.Call) -> InputError:
    return InputError(message("formulas.interpolation_form", call=ast.unparse(node)[:120]))

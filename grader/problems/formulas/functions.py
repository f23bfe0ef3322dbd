"""The functions that every formula may call: mathematics, standard series and tables."""

import ast
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from grader.engine import maths
from grader.engine.tables import Table, table, table_names
from grader.engine.units import ONE, Unit, unit
from grader.errors import InputError, suggest
from grader.messages import message
from grader.problems.formulas.context import Context
from grader.problems.formulas.tree import PI, Call, Constant, Expression, Product
from grader.problems.formulas.typed import Scope, Typed

_DEGREES = unit("deg")
_FIXED: dict[str, tuple[Callable[[float], float], Unit, Unit]] = {
    **{name: (getattr(maths, name), _DEGREES, ONE) for name in ("sin", "cos", "tan")},
    **{name: (getattr(maths, name), ONE, _DEGREES) for name in ("asin", "acos", "atan")},
    **{name: (getattr(maths, name), ONE, ONE) for name in ("exp", "log", "log10")},
}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_ROUNDINGS = {"ceil": maths.ceil, "floor": maths.floor, "round": maths.round_half_up}
_SERIES = ("next_up", "next_down", "nearest")
_TABLES = ("lookup", "column", "interpolate")
_OTHER_NAMES = {"round_half_up": "round", "ln": "log", "lg": "log10"}
NAMES = (*_FIXED, *_ROOTS, *_ROUNDINGS, *_SERIES, *_TABLES, "radians", "abs", "min", "max")


def call(compiler: Context, node: ast.Call) -> Typed:
    name = _OTHER_NAMES.get(written := ast.unparse(node.func), written)
    if name not in NAMES and name != "quantity":
        raise InputError(message("formulas.unknown_function", name=name[:80], remedy=suggest(name, NAMES)))
    if name in _TABLES and compiler.frame is None:
        return _from_table(compiler, name, node)
    arguments = [] if node.keywords else [compiler.visit(argument) for argument in node.args]
    units = compiler.units
    # Inside a formula with fixed units every value is a bare number, angles included.
    bare = compiler.empirical is not None or (compiler.frame is not None and compiler.frame.bare)
    match arguments:
        case [Typed(Constant(float()) as number), Typed(Constant(str(text)))] if name == "quantity":
            return compiler.leaf(Typed(number, unit=unit(text.replace("**", "^"))))
        case [value] if name in _FIXED:
            function, takes, gives = _FIXED[name]
            argument = units.to(units.expect(value, "number"), ONE if bare else takes)
            return Typed(Call(name, function, (argument.node,), "function"), unit=ONE if bare else gives)
        case [value] if name == "radians":
            angle = units.to(units.expect(value, "number"), ONE if bare else _DEGREES)
            return Typed(Product(((1, angle.node), (1, PI), (-1, Constant(180.0)))))
        case [value] if name in _ROOTS:
            root = Call(name, getattr(maths, name), (units.expect(value, "number").node,), "function")
            return Typed(root, unit=value.unit ** _ROOTS[name])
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
    if len(node.args) != (3 if name == "interpolate" else 1) or (name == "lookup" and not node.keywords):
        form = f"{name}({'x, table.along, ' if name == 'interpolate' else ''}table.column, key=value)"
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
        raise InputError(message("formulas.arguments", name=name, call=ast.unparse(node)[:120]))

    def between(x: float, *values: Any) -> float:
        rows = [row for row in source.where(**named(values)) if None not in (row.cells[along], row.cells[column])]
        return maths.interpolate(x, [row.number(along) for row in rows], [row.number(column) for row in rows])

    x = compiler.units.to(compiler.number(node.args[0]), along_unit)
    return Typed(Call(name, between, (x.node, *keys), "reading"), unit=result)

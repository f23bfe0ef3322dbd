"""What the compiler offers to the modules that compile calls."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from grader.engine.units import Unit
from grader.problems.formulas.tree import PI, Constant
from grader.problems.formulas.typed import Converter, Scope, Typed


@dataclass(frozen=True)
class Frame:
    """The names that the body of an engine formula sees."""

    arguments: Mapping[str, Typed]
    module: Mapping[str, Any]
    bare: bool
    """Its units are fixed, so its body computes on bare numbers."""

    def name(self, name: str) -> Typed:
        if name in self.arguments:
            return self.arguments[name]
        return Typed(PI) if name == "pi" else constant(self.module[name])


def constant(value: Any) -> Typed:
    if isinstance(value, str | bool):
        return Typed(Constant(value), "text" if isinstance(value, str) else "truth")
    return Typed(Constant(value), "numbers") if isinstance(value, tuple) else Typed(Constant(float(value)))


class Context(Protocol):
    scope: Scope
    units: Converter
    frame: Frame | None
    empirical: Mapping[str, Unit] | None
    tables: set[str]

    def visit(self, node: ast.expr) -> Typed: ...

    def number(self, node: ast.expr) -> Typed: ...

    def leaf(self, typed: Typed) -> Typed: ...

"""The standard tables: at the end of each sheet, or in one file for the class."""

from collections.abc import Iterable, Sequence

from grader.content.blocks import Grid, Statement
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.settings import Layout
from grader.messages import Language, say
from grader.problems.appendix import class_grids, is_personal
from grader.typeset.arranging import packed
from grader.typeset.document import Part, Title

TABLES = "tables.pdf"


def table_appendix(statements: Iterable[Statement], language: Language) -> list[Part]:
    """The tables that the problems need, each once."""
    return _appendix([table for statement in statements for table in statement.tables], language)


def sheet_tables(paper: Paper, statements: Sequence[Statement], layout: Layout) -> list[Part]:
    """With `tables: separate`, a line points to the class's file, and only a student's own tables are printed."""
    if layout.tables != "separate":
        return table_appendix(statements, layout.language) if layout.tables else []
    own = [
        grid
        for posed, statement in zip(paper.problems, statements, strict=True)
        for table, grid in zip(posed.problem.tables, statement.tables, strict=True)
        if is_personal(table)
    ]
    return _appendix(own, layout.language)


def tables_notice(paper: Paper, layout: Layout) -> tuple[str, ...]:
    """For the instructions of a sheet that needs the class's file."""
    return (say("typeset.tables_apart", layout.language, file=TABLES),) if _needs_file(paper, layout) else ()


def has_class_tables(record: Record) -> bool:
    return any(_needs_file(paper, record.layout) for paper in record.papers)


def class_tables(record: Record) -> list[Grid]:
    """What the class's file holds."""
    if not has_class_tables(record):
        return []
    variants = (posed.variant() for paper in record.papers for posed in paper.problems if posed.problem.tables)
    return _distinct(class_grids(variants, record.layout.language))


def _needs_file(paper: Paper, layout: Layout) -> bool:
    tables = (table for posed in paper.problems for table in posed.problem.tables)
    return layout.tables == "separate" and not all(map(is_personal, tables))


def _appendix(grids: Sequence[Grid], language: Language) -> list[Part]:
    return [Title(say("typeset.tables", language)), *packed(_distinct(grids), language)] if grids else []


def _distinct(grids: Iterable[Grid]) -> list[Grid]:
    """Two problems may print more or fewer rows of one table. The longer serves both."""
    listed = list(dict.fromkeys(grids))
    return [grid for grid in listed if not any(_is_part_of(grid, other) for other in listed)]


def _is_part_of(grid: Grid, other: Grid) -> bool:
    is_same_table = (grid.title, grid.headings, grid.note) == (other.title, other.headings, other.note)
    return is_same_table and set(grid.rows) < set(other.rows)

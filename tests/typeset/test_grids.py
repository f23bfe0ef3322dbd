from grader.content.blocks import Grid
from grader.typeset.grids import fitted


def grid(rows, columns):
    cells = tuple(tuple((f"{row}.{column}",) for column in range(columns)) for row in range(rows))
    return Grid(("Sizes",), (("d",),) * columns, cells, ("A note",))


def test_a_long_narrow_table_is_folded_with_its_rows_in_order():
    (table,) = fitted(grid(60, 3), "en")
    assert len(table.folds) > 2
    assert sum(table.folds, ()) == grid(60, 3).rows


def test_a_short_table_is_not_folded():
    assert [len(table.folds) for table in fitted(grid(8, 2), "en")] == [1]


def test_a_long_wide_table_continues_on_the_next_page():
    first, second = fitted(grid(80, 14), "en")
    assert (first.note, second.note, second.title) == ((), ("A note",), ("Sizes", " (continued)"))
    assert first.folds[0] + second.folds[0] == grid(80, 14).rows

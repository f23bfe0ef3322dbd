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


def test_a_long_wide_table_is_continued():
    first, second = fitted(grid(40, 14), "en")
    assert (first.note, second.note, second.title) == ((), ("A note",), ("Sizes", " (continued)"))
    assert first.folds[0] + second.folds[0] == grid(40, 14).rows


def test_each_piece_of_a_wide_table_repeats_both_ends_of_a_range():
    rows = tuple(((str(low),), (str(low + 10),), *grid(1, 40).rows[0]) for low in (0, 10, 20))
    tables = fitted(Grid(("Sizes",), (("d",),) * 42, rows), "en")
    assert [table.size for table in tables] == [8] * len(tables) and len(tables) > 1
    assert {table.folds[0][1][:2] for table in tables} == {(("10",), ("20",))}
    assert sum((table.folds[0][1][2:] for table in tables), ()) == rows[1][2:]

import datetime

import pytest

from grader.errors import InputError
from grader.files.spreadsheets import parse_csv, parse_workbook
from tests.submissions.samples import ods, xlsx


def cells(table):
    return [list(row.cells) for row in table.rows]


@pytest.mark.parametrize(
    "text",
    [
        'id,1a,1b\n007,"1,5","2,5"\n008,"3,5","4,5"',
        "id;1a;1b\n007;1,5;2,5\n008;3,5;4,5",
        "id\t1a\t1b\n007\t1,5\t2,5\n\n\n008\t3,5\t4,5\n\t\t",
        "sep=|\nid|1a|1b\n007|1,5|2,5\n008|3,5|4,5",
        'id , 1a, 1b\n="007", "1,5", "2,5"\n\'008\u00a0, "3,5", "4,5"',
    ],
)
def test_any_delimiter_gives_the_same_cells(text):
    assert cells(parse_csv(text)) == [["id", "1a", "1b"], ["007", "1,5", "2,5"], ["008", "3,5", "4,5"]]


def test_semicolons_inside_cells_are_no_delimiter():
    assert cells(parse_csv("id,1a\n7,A;C\n8,B;C")) == [["id", "1a"], ["7", "A;C"], ["8", "B;C"]]


def test_a_row_keeps_the_number_of_its_line():
    assert [row.number for row in parse_csv('a,b\n\n"two\nlines",c\nd,e').rows] == [1, 3, 5]


def test_a_quote_that_would_swallow_rows_is_an_error():
    with pytest.raises(InputError, match="line 2"):
        parse_csv('id,name\n1,"Sample One\n2,Sample Two\n')


def test_a_workbook_is_read_as_it_is_shown():
    row = [1115202600012, 0.1 + 0.2, (0.955, "0.0%"), (12, "00000"), (datetime.date(2026, 5, 12), "d-mmm"), " a "]
    (table,) = parse_workbook(xlsx(Empty=[], Data={2: row}))
    assert cells(table) == [["1115202600012", "0.3", "95.5%", "00012", "2026-05-12", "a"]]
    assert (table.name, table.rows[0].number, table.rows[0].dates) == ("Data", 3, {4})


def test_an_ods_file_is_read_as_it_is_shown():
    percent = ('office:value-type="percentage" office:value="0.95"', "95%")
    padded = ('office:value-type="float" office:value="12" table:number-columns-repeated="2"', "0012")
    assert cells(parse_workbook(ods([["a", padded, percent]]))[0]) == [["a", "0012", "0012", "95%"]]


@pytest.mark.parametrize(
    "workbook",
    [
        xlsx(S={0: ["a"], 1_048_575: [None] * 16_383 + ["b"]}),
        ods([[('office:value-type="string" table:number-columns-repeated="999999999"', "a")]]),
    ],
    ids=["xlsx", "ods"],
)
def test_a_small_file_that_spans_billions_of_cells_is_refused(workbook):
    with pytest.raises(InputError, match="cells"):
        parse_workbook(workbook)

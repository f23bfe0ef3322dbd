"""Matching questions on paper."""

import re

import pytest

from grader.content.blocks import Items
from grader.content.plain import plain
from grader.documents.problems import Numbering, statement_parts
from grader.errors import InputError
from grader.problems.bank import entries, load
from grader.problems.draw import draw
from grader.problems.wording import statement
from grader.typeset.document import Document
from tests.fixed_problems import problem
from tests.typeset.samples import LOOK, pages


def printed(name):
    return statement_parts(statement(draw(load(name), "1"), "en"), Numbering(1, {"answer": "1a"}), "en", 0)


def test_rows_that_are_drawn_stay_off_the_page_and_others_are_listed(to_pdfs):
    parts = (*printed("lathe/theory-parts"), *printed("gears/theory-kinds"))
    text = " ".join(pages(*to_pdfs(Document(LOOK, parts))))
    assert "Part 1" not in text
    assert "Tailstock" in text and "8. A B C D E F G H" in text
    assert "1. Spur gears" in text


def test_no_question_of_the_bank_lists_the_numbers_of_its_figure():
    for entry in entries():
        if entry.kind == "theory":
            blocks = statement(draw(load(entry.id), "1"), "en").blocks
            listed = [
                text for block in blocks if isinstance(block, Items) and not block.in_figure for _, text in block.items
            ]
            assert not any(re.fullmatch(r"(Part|Sketch|Mark) \d", plain(text)) for text in listed), entry.id


def test_drawn_items_need_a_figure():
    pairs = "pairs: [{item: Part 1, match: a}, {item: Part 2, match: b}]"
    with pytest.raises(InputError, match="figure"):
        problem(f"title: T\ntext: Match.\nquestion: matching\nitems_drawn: yes\n{pairs}")

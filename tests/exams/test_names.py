import pytest

from grader.exams.names import may_be_same


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Anna Alpha", "ALPHA, Anna"),
        ("Anna Alhpa", "Anna Alpha"),
        ("Anna Alpha", "Anna Maria Alpha"),
        ("A. Alpha", "Anna Alpha"),
        ("Άννα Άλφα", "Anna Alpha"),
        ("Γεώργιος Δειγματόπουλος του Ιωάννη", "Giorgos Deigmatopoulos"),
        ("Χρήστος Μπάμπης", "Christos Babis"),
        ("Cleo Van der Sample", "Vandersample Cleo"),
        ("José Müster", "Jose Muester"),
        ("", "Anna Alpha"),
    ],
)
def test_another_spelling_is_not_another_name(first, second):
    assert may_be_same(first, second) and may_be_same(second, first)


@pytest.mark.parametrize(
    ("first", "second"),
    [("Anna Alpha", "Ben Alpha"), ("Anna Alpha", "Anna Beta"), ("Sample 101", "Sample 102"), ("Μαρία Α", "Μάριος Α")],
)
def test_another_given_name_or_surname_is_another_name(first, second):
    assert not may_be_same(first, second) and not may_be_same(second, first)

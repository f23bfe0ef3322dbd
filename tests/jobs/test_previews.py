import pytest

from grader.jobs.previews import catalogue_pdf, practice_pdf, preview_pdf
from grader.problems.bank import load
from grader.problems.draw import draw
from tests.typeset.samples import pages

IDS = ("keys/check", "bearings/life")


@pytest.mark.parametrize("with_solution", [False, True])
def test_a_preview_has_the_solution_only_on_request(with_solution):
    text = " ".join(pages(preview_pdf(draw(load("keys/check"), "1"), "en", with_solution)))
    assert "Tables" in text
    assert ("Accepted:" in text) == with_solution


def test_practice_has_its_solutions_after_all_the_problems():
    printed = pages(practice_pdf([draw(load(name), "1") for name in IDS], "el"))
    start = next(index for index, page in enumerate(printed) if page.startswith("Αναλυτικές λύσεις"))
    for half in (printed[:start], printed[start:]):
        assert "Θέμα 1." in " ".join(half)
        assert "Θέμα 2." in " ".join(half)
    assert "Δεκτές τιμές" not in " ".join(printed[:start])


def test_the_catalogue_lists_each_problem_and_then_shows_it():
    contents, *rest = pages(catalogue_pdf([load(name) for name in IDS], "en"))
    for name in IDS:
        assert name in contents
        assert name in " ".join(rest)

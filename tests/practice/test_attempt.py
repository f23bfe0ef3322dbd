import pytest

from grader.content.plain import plain
from grader.practice.attempt import Attempt, answered, hinted, marks, revealed, verdicts
from grader.practice.hints import hints
from tests.practice.room import RIGHT, SECRETS


def told(pin, **answers):
    return verdicts(pin, marks(pin, answers), "en")


def hint_texts(pin, name, found=()):
    return {hint.kind: [plain(line) for line in hint.lines] for hint in hints(pin, name, found, "en")}


def test_a_verdict_gives_the_reading_the_mistake_and_follow_through(pin):
    verdict = told(pin, stress="49,3 N/mm2", safety="3.04")
    assert (verdict["stress"].read_as, verdict["stress"].reason) == ("49.3 N/mm²", "There is one shear plane.")
    assert [item.status for item in verdict.values()] == ["wrong", "follow-through", "blank"]


def test_feedback_that_would_print_the_key_is_withheld(pin):
    assert told(pin, stress="197.4")["stress"].reason == "A known mistake: doubled."


def test_hints_give_the_idea_the_formula_and_the_numbers(pin):
    texts = hint_texts(pin, "stress")
    assert list(texts) == ["idea", "formula", "numbers"]
    assert texts["idea"] == ["The section is a circle.", "Force over area."]
    assert texts["formula"][1] == "τ = F/A"
    assert "20²" in texts["numbers"][0]
    assert texts["numbers"][1:] == ["F = 31 kN", "From your own working: A"]


@pytest.mark.parametrize("name", RIGHT)
def test_no_hint_holds_a_result_that_is_still_to_be_found(pin, name):
    assert [secret for secret in SECRETS if secret in str(hint_texts(pin, name))] == []


def test_a_result_that_was_found_enters_the_next_hint_but_never_settles_a_comparison(pin):
    assert hint_texts(pin, "safety", {"stress"})["numbers"] == ["S = 150/98.68"]
    assert hint_texts(pin, "holds", {"stress"})["numbers"] == ["τ = 98.68 MPa", "τ_a = 150 MPa"]


@pytest.mark.parametrize(
    ("moves", "earned"),
    [
        (["98.7"], 1),
        (["98.7", "98.7", "solution"], 1),
        (["about", "98.7"], 1),
        (["12", "98.7"], 0.5),
        (["hint", "98.7"], 0.5),
        (["solution", "98.7"], 0),
    ],
)
def test_help_lowers_what_an_answer_counts(pin, moves, earned):
    attempt = Attempt()
    for move in moves:
        if move in ("hint", "solution"):
            attempt = hinted(attempt, "stress", 1) if move == "hint" else revealed(attempt, pin)
        else:
            attempt = answered(attempt, pin, {"stress": move})
    assert attempt.earned["stress"] == earned

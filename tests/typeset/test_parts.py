import pytest

from grader.content.blocks import Ask, Asks, Paragraph
from grader.typeset.parts import labelled
from tests.typeset.samples import DRAWING, STRESS


@pytest.mark.parametrize(
    ("text", "above", "below"),
    [
        (("A bar. It is thin. Find:",), [("A bar. It is thin.",)], [("Find:",)]),
        (("Δίνεται ", STRESS, ". Να βρείτε:"), [("Δίνεται ", STRESS, ".")], [("Να βρείτε:",)]),
        (("Find:",), [], [("Find:",)]),
        (("For ", STRESS, " find:"), [("For ", STRESS, " find:")], []),
        (("A bar.",), [("A bar.",)], []),
    ],
)
def test_a_lead_in_goes_below_the_drawing(text, above, below):
    parts = labelled([Paragraph(text), DRAWING, Asks((Ask("x", ("the load",)),))], {})
    assert parts[:-1] == [*map(Paragraph, above), DRAWING, *map(Paragraph, below)]

import pytest

from grader.drawings.diagrams import beam_diagrams, shaft_diagrams
from tests.drawings.cases import measure
from tests.drawings.reading import words


def given(value, unit):
    return measure("", value, unit, "en")


def values(drawn):
    return [float(word.replace("−", "-")) for word in words(drawn.svg) if word[-1].isdigit()]


@pytest.mark.parametrize(
    ("arguments", "shears", "moments"),
    [
        ({"force": given(4, "kN")}, [2, -2], [2]),  # P·ℓ/4
        ({"force": given(4, "kN"), "position": given(0.5, "m")}, [3, -1], [1.5]),  # P·a·(ℓ − a)/ℓ
        ({"load": given(3, "kN/m")}, [3, -3], [1.5]),  # q·ℓ²/8
        ({"force": given(4, "kN"), "support": "cantilever"}, [4], [-8]),  # P·ℓ
        ({"load": given(3, "kN/m"), "support": "cantilever"}, [6], [-6]),  # q·ℓ²/2
        ({"force": given(100, "kp")}, [50, -50], [5000]),  # in kp·cm
    ],
)
def test_a_beam_shows_the_textbook_values(arguments, shears, moments):
    assert values(beam_diagrams(given(2, "m"), **arguments)) == shears + moments


def test_a_shaft_shows_the_published_reactions_and_resultant_moments():
    # The lathe's second shaft in low gear: Ay = 416, Az = 1143 N; Mb = 91.2 and 17.4 N·m.
    drawn = shaft_diagrams(
        given(148, "mm"),
        (given(75, "mm"), given(113, "mm")),
        (given(1080, "N"), given(-494, "N")),
        (given(2968, "N"), given(-1357, "N")),
    )
    assert {415.9, 1143, 91.23, 17.43} <= set(values(drawn))


def test_an_overhung_load_bends_the_shaft_most_at_the_bearing():
    drawn = shaft_diagrams(given(200, "mm"), (given(250, "mm"),), (given(1000, "N"),))
    assert values(drawn)[1:] == [-250, 1000, -50]

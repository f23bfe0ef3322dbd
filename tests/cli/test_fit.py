import json

import pytest
from click.testing import CliRunner

from grader.cli import main


def run(*arguments):
    return CliRunner().invoke(main, ["fit", *arguments])


def test_json_has_the_documented_shape():
    result = run("45 H6/k5", "25,5 js7", "--json")
    assert json.loads(result.stdout) == [
        {
            "size": 45,
            "hole": {"class": "H6", "upper_um": 16, "lower_um": 0},
            "shaft": {"class": "k5", "upper_um": 13, "lower_um": 2},
            "clearance_max_um": 14,
            "clearance_min_um": -13,
            "kind": "transition",
        },
        {
            "size": 25.5,
            "hole": None,
            "shaft": {"class": "js7", "upper_um": 10.5, "lower_um": -10.5},
            "clearance_max_um": None,
            "clearance_min_um": None,
            "kind": None,
        },
    ]
    assert ".0" not in result.stdout


def test_quotes_are_not_needed():
    assert run("45", "H7", "g6", "29", "n6").stdout == run("Ø45H7/g6", "29 n6").stdout != ""


@pytest.mark.parametrize(
    ("language", "parts"),
    [("en", ["transition fit", "45.016", "-13 µm (interference)"]), ("el", ["αμφίβολη συναρμογή", "45,016", "+14 µm"])],
)
def test_the_table_is_in_the_language_asked_for(language, parts):
    shown = run("45 H6/k5", "--language", language).stdout
    assert [part for part in parts if part not in shown] == []


@pytest.mark.parametrize(("text", "cause"), [("20 t6", "t6 at 20 mm"), ("45 h7/G6", "G6/h7"), ("what", "'what'")])
def test_bad_input_exits_with_2_and_prints_no_result(text, cause):
    result = run("45 H7", text, "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr

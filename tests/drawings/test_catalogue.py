import inspect
import re
from itertools import combinations, pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.drawings.catalogue import drawing, names, picture
from grader.engine.errors import NoValue
from tests.drawings.cases import cases, changed, measure
from tests.drawings.reading import elements, words

LOW, HIGH = list(cases(False)), list(cases(True))
ENDS = [pytest.param(*case, id=case[0]) for case in LOW + HIGH]
STRUCTURAL = {"covers", "signs", "only"}
STATEMENTS = [case for case in ENDS if not case.id.endswith(("_diagrams", "_free_body"))]


def parameters(name):
    return {key: value for key, value in inspect.signature(drawing(name)).parameters.items() if key != "language"}


def required(name):
    return {key for key, value in parameters(name).items() if value.default is value.empty}


def straight_strokes(svg):
    for path in elements(svg, "path"):
        for run in re.findall(r"M([-\d. ]+)", path.get("d")):
            numbers = [float(number) for number in run.split()]
            points = list(zip(numbers[::2], numbers[1::2], strict=True))
            if path.get("stroke") != "none":
                yield from pairwise(points)


def assert_legible(drawn):
    assert drawn.width <= 160
    assert drawn.height <= 90
    assert drawn.width / (drawn.frame.right - drawn.frame.left) > 0.75, "the lettering is shrunk too far"
    frame = drawn.frame
    strokes = list(straight_strokes(drawn.svg))
    for box in drawn.labels:
        assert frame.left < box.left < box.right < frame.right
        assert frame.top < box.top < box.bottom < frame.bottom
        assert not box.grown(-0.1).is_crossed(strokes)
    assert not any(one.overlaps_any([other]) for one, other in combinations(drawn.labels, 2))


def test_the_cases_and_the_manual_cover_every_drawing():
    assert sorted({name for name, _ in LOW}) == names()
    manual = (Path(__file__).parents[2] / "docs/reference/drawings.md").read_text(encoding="utf-8")
    documented = {name: listed.split(", ") for name, listed in re.findall(r"^\| `(\w+)\((.*?)\)`", manual, re.M)}
    assert documented == {name: list(parameters(name)) for name in names()}


@pytest.mark.parametrize(("name", "arguments"), ENDS)
def test_labels_keep_clear_at_both_ends_of_the_ranges(name, arguments):
    assert_legible(drawing(name)(**arguments))


@settings(max_examples=300)
@given(st.sampled_from(STATEMENTS), st.data())
def test_labels_keep_clear_whatever_is_hidden_or_left_out(case, data):
    name, arguments = case.values
    kept = {}
    for key, value in arguments.items():
        paired = name == "tolerance_zones" and key.endswith(("upper", "lower"))
        paired |= name == "shaft_with_discs" and key == "positions" and len(value) > 1
        fates = ["shown"] + ["hidden"] * (key not in STRUCTURAL) + ["out"] * (key not in required(name) and not paired)
        fate = data.draw(st.sampled_from(fates))
        if fate != "out":
            kept[key] = changed(value, text=None) if fate == "hidden" else value
    assert_legible(drawing(name)(**kept))


@pytest.mark.parametrize(("name", "arguments"), STATEMENTS)
def test_a_hidden_number_changes_nothing(name, arguments):
    for key in arguments.keys() - STRUCTURAL:
        first, second = (changed(arguments[key], text=None, number=number) for number in (2, -37.5))
        if first != second:
            assert picture(name, arguments | {key: first}, "el") == picture(name, arguments | {key: second}, "el"), key


@pytest.mark.parametrize(("name", "arguments"), STATEMENTS)
def test_every_visible_value_is_written(name, arguments):
    written = " ".join(words(drawing(name)(**arguments).svg))
    drawn_not_written = {*STRUCTURAL, "rows", "columns", "per_row", "holes", "keys", "pitch"}
    for key in arguments.keys() - drawn_not_written:
        for value in arguments[key] if isinstance(arguments[key], tuple) else [arguments[key]]:
            if getattr(value, "number", 0):
                assert value.text.split()[0].lstrip("−") in written, key


@pytest.mark.parametrize("name", [name for name in names() if not required(name)])
def test_a_drawing_needs_no_arguments_and_is_described_in_both_languages(name):
    english, greek = (picture(name, {}, language) for language in ("en", "el"))
    assert english.format == "svg"
    assert english.description.endswith(".")
    assert re.search("[α-ω]", greek.description)


@pytest.mark.parametrize(("name", "arguments"), ENDS)
def test_only_plain_svg_is_used(name, arguments):
    root = ElementTree.fromstring(picture(name, arguments, "el").data)
    assert {element.tag.partition("}")[2] for element in root.iter()} <= {"svg", "g", "path", "text", "tspan"}
    assert not {"id", "style", "class"} & {key for element in root.iter() for key in element.attrib}


def test_text_is_never_markup():
    assert "<b>&amp;" in words(picture("rolling_bearing", {"designation": "<b>&amp;"}, "en").data)


@pytest.mark.parametrize(("language", "expected"), [("en", "shaft g6"), ("el", "άξονας g6")])
def test_words_are_in_the_sheets_language(language, expected):
    assert expected in words(picture("tolerance_zones", {"fit": "H7/g6"}, language).data)


def count(number):
    return measure("", number)


@pytest.mark.parametrize(
    ("name", "arguments", "complaint"),
    [
        ("gearbox", {}, "no drawing 'gearbox'"),
        ("strut", {"ends": "glued"}, "fixed-free"),
        ("strut", {"length": "long"}, "'length' of the drawing strut"),
        ("gear_train", {"teeth": count(20)}, "wrong kind"),
        ("gear_train", {"teeth": (count(20),) * 3}, "has 3 items"),
        ("riveted_joint", {"covers": count(3)}, "from 0 to 2"),
        ("riveted_joint", {"count": count(2.5)}, "whole number"),
        ("riveted_joint", {"covers": changed(count(2), text=None)}, "without showing 'covers'"),
        ("riveted_joint", {"count": count(9), "rows": count(2), "per_row": count(3)}, "do not make"),
        ("dimension_chain", {"links": (count(9),) * 2, "signs": (count(-1),) * 2}, "at least one"),
        ("dimension_chain", {"links": (count(9),) * 2, "uppers": (count(1),)}, "'uppers'"),
        ("tolerance_zones", {"hole_upper": count(0), "hole_lower": count(5)}, "upper one above"),
        ("loaded_shaft", {"span": count(0), "positions": (count(1),), "forces_y": (count(1),)}, "above zero"),
        ("beam_diagrams", {"span": count(5), "force": changed(count(1), text=None)}, "in the solution"),
        ("lathe_parts", {"only": count(9)}, "from 1 to 8"),
    ],
)
def test_a_senseless_call_is_explained(name, arguments, complaint):
    with pytest.raises(NoValue, match=complaint):
        picture(name, arguments, "en")

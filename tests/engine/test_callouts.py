from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import iso286
from grader.engine.callouts import Callout, read_callouts, read_fit
from grader.engine.errors import NoValue

GREEK = str.maketrans("ABEZHKMNPTYX", "ΑΒΕΖΗΚΜΝΡΤΥΧ")
shafts = st.builds(str.__add__, st.sampled_from(iso286.LETTERS), st.sampled_from(iso286.GRADES))
holes = shafts.map(str.upper)


@st.composite
def typed_callouts(draw):
    def one(*texts):
        return draw(st.sampled_from(texts))

    size = draw(st.decimals("0.01", "3150", places=2))
    hole, shaft = draw(st.tuples(holes, shafts) | st.tuples(holes, st.none()) | st.tuples(st.none(), shafts))
    classes = one("/", " / ", " ", "-", "").join(filter(None, (hole, shaft)))
    number = str(size).replace(".", one(".", ","))
    text = one("", "Ø", "Φ ", "⌀") + number + one("", " ", "\t", " mm ", "mm") + one(classes, classes.translate(GREEK))
    return text, Callout(size, hole, shaft)


@given(st.lists(typed_callouts(), min_size=1, max_size=3), st.sampled_from([" ", ", ", ";", "\n"]))
def test_any_spelling_reads_as_what_was_meant(typed, between):
    assert read_callouts(between.join(text for text, _ in typed)) == [meant for _, meant in typed]


@given(st.text(max_size=20) | st.text("0123456789HhgjsJSΗκm/ ,.Ø-", max_size=14))
def test_any_text_is_refused_or_read_with_all_its_digits(text):
    try:
        callouts = read_callouts(text)
    except NoValue:
        return
    spelt = "".join(f"{each.size:f}{each.hole or ''}{each.shaft or ''}" for each in callouts)
    assert [c for c in spelt if c in "123456789"] == [c for c in text if c.isdigit() and c != "0"]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("45e7", (45, None, "e7")),
        ("45 m6", (45, None, "m6")),
        ("45 Js7", (45, "JS7", None)),
        ("45 Η7/κ6", (45, "H7", "k6")),
    ],
)
def test_look_alikes_are_told_apart(text, meant):
    assert read_callouts(text) == [Callout(Decimal(meant[0]), *meant[1:])]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "45",
        "H7",
        "4 5 H7",
        "45 H7/",
        "45 H7/g6/h6",
        "45 g6/H7",
        "45 H7/G6",
        "45 η7",
        "-45 H7",
        "45² h6",
        "1,250 H7",
    ],
)
def test_a_doubtful_callout_is_refused(text):
    with pytest.raises(NoValue):
        read_callouts(text)


def test_a_fit_needs_both_classes_and_no_size():
    assert read_fit(" Η7 g6") == ("H7", "g6")
    for text in ("H7", "45 H7/g6"):
        with pytest.raises(NoValue, match="is no fit"):
            read_fit(text)

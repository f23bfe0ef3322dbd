import pytest

from grader.marking.reading import Unreadable, read_choice

FITS = {
    "clearance": ["clearance fit", "ελεύθερη συναρμογή", "χάρη"],
    "transition": ["transition fit", "αμφίβολη συναρμογή", "αμφίβολης σύσφιγξης"],
    "interference": ["interference fit", "σφικτή συναρμογή", "σύσφιγξη"],
}
SUPPORTS = {"A": ["bearing A", "έδρανο Α"], "B": ["bearing B", "έδρανο Β"]}
SHEAR = {"single": ["single shear", "μονότμητη"], "double": ["double shear", "δίτμητη"]}
LOCKING = {"locks": ["self-locking", "αυτοπέδηση"], "free": ["not self-locking", "χωρίς αυτοπέδηση"]}


@pytest.mark.parametrize(
    ("options", "key", "text"),
    [
        (options, key, text)
        for options, key, texts in [
            (FITS, "clearance", ["clearance", "Clearance Fit.", "it is a clearance fit", "ΕΛΕΥΘΕΡΗ", "ελευθερη",
                                 "συναρμογή ελεύθερη", "ελεύθερης συναρμογής", "EΛEYΘEPH", "ελεύθερo", "με χάρη",
                                 "ελεύθερη, γιατί δεν υπάρχει σύσφιξη", "clearance (Smin = 9 > 0)", "eleftheri",
                                 "eleutheri", "clearence"]),
            (FITS, "transition", ["αμφίβολη", "αμφιβολησ συσφιγξησ", "συναρμογή αμφίβολης σύσφιξης", "amfivoli"]),
            (FITS, "interference", ["σφιχτή", "Σφικτή", "σύσφιξης", "INTERFERENCE", "sfixti", "σφυκτή",
                                    "interferance"]),
            (FITS, "transition", ["neither clearance nor interference: transition", "όχι σφικτή, είναι αμφίβολη"]),
            (SUPPORTS, "A", ["A", "a", "α", "το Α", "bearing a", "A is worse"]),
            (SUPPORTS, "B", ["Β", "έδρανο β", "it is a bearing B"]),
            (SHEAR, "double", ["double", "δίτμητος ήλος"]),
            (LOCKING, "locks", ["Self locking"]),
            (LOCKING, "free", ["not self locking", "Χωρίς αυτοπέδηση"]),
            ({"H": [], "h": []}, "h", ["h", "h."]),
            ({"yes": ["ναι"], "no": ["όχι"]}, "no", ["δεν αντέχει"]),
        ]
        for text in texts
    ],
)  # fmt: skip
def test_the_one_option_named_is_read(options, key, text):
    assert read_choice(text, options) == key


@pytest.mark.parametrize(
    ("options", "text"),
    [
        *((FITS, text) for text in ["fit", "συναρμογή", "not clearance", "όχι ελεύθερη", "δεν είναι σφικτή", "12",
                                    "no clearance", "clearance or tight", "ελεύθερη ή σφικτή", "clearance/transition",
                                    "isn't clearance", "χωρίς χάρη", "negative clearance", "αρνητική χάρη"]),
        (SUPPORTS, "a guess"),
        (SUPPORTS, "A and B"),
        (SUPPORTS, "Α και Β"),
        (SHEAR, "shear"),
        (LOCKING, "not"),
        ({"yes": ["ναι"], "no": ["όχι"]}, "no idea"),
        ({"stable": [], "buckles": []}, "unstable"),
        ({"driver": [], "wheel": []}, "driven"),
    ],
)  # fmt: skip
def test_none_several_or_a_negated_option_is_unreadable(options, text):
    assert isinstance(read_choice(text, options), Unreadable)


def test_the_reason_lists_the_options_in_the_readers_language():
    reason = read_choice("tight", SHEAR).reason
    assert "single shear, double shear" in reason.text("en")
    assert "μονότμητη, δίτμητη" in reason.text("el")


@pytest.mark.parametrize("text", ["not clearance", "clearance, not clearance", "transition, not really"])
def test_a_denial_names_no_option(text):
    assert isinstance(read_choice(text, FITS), Unreadable)

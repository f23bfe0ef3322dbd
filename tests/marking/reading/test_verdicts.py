import pytest

from grader.marking.reading import Unreadable, read_verdict


@pytest.mark.parametrize(
    "text",
    ["yes", "YES!", "y", "Ναι", "ΝΑΙ", "ναί", "vαι", "nai", "Ν", "OK", "ΟΚ", "o.k.", "✓", "✔️", "true", "Σωστό",
     "holds",
     "Αντέχει.", "antexei", "the key holds", "it is safe", "strong enough", "does not fail", "δεν αστοχεί", "επαρκεί",
     "73,5 < 80, άρα ναι", "p = 73.5 MPa < 80 MPa -> OK", "ναι, δεν ξεπερνά το όριο", "Ναι αντέχει",
     "it does not exceed the limit so it holds", "η σφήνα αντέχει το φορτίο", "yes (73.5 < 80)", "ναι 73,5<80"],
)  # fmt: skip
def test_yes(text):
    assert read_verdict(text) == "yes"


@pytest.mark.parametrize(
    "text",
    ["no", "No.", "ΝΟ", "Όχι", "ΟΧΙ", "οχι", "oxi", "✗", "false", "fails", "δεν αντέχει", "ΔΕΝ ΑΝΤΕΧΕΙ",
     "δε θα αντέξει",
     "den antexei", "not OK", "not-ok", "doesn’t hold", "it won't hold", "unsafe", "δεν είναι ασφαλής",
     "not safe enough",
     "όχι δεν αντέχει", "no, it fails", "no it does not", "93 > 80, άρα όχι", "ανεπαρκής", "the answer is no",
     "no because 93 > 80", "όχι 93>80", "μη αποδεκτή", "not strong enough", "δεν το αντέχει"],
)  # fmt: skip
def test_no(text):
    assert read_verdict(text) == "no"


@pytest.mark.parametrize(
    "text",
    ["yes/no", "ναι ή όχι", "ναι, δεν αντέχει", "no, it holds", "όχι αντέχει", "maybe", "ίσως ναι", "no idea", "N", "x",
     "δεν ξέρω", "δεν ξέρω αν αντέχει", "73,5 < 80", "1", "no problem", "no failure", "the safe load is exceeded",
     "αντέχει μόνο 50 Nm", "holds if it is longer", "not yes", "I can't say it holds", "no key holds", "hardly safe",
     "nothing breaks", "fails to hold", "far from safe", "it holds not", "the pressure is high enough"],
)  # fmt: skip
def test_doubt_and_contradiction_are_unreadable(text):
    assert isinstance(read_verdict(text), Unreadable)

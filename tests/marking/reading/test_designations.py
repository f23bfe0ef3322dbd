import pytest

from grader.marking.reading import Unreadable, read_designation


@pytest.mark.parametrize(
    ("like", "expected", "text"),
    [
        (like, expected, text)
        for like, expected, texts in [
            ("M12", "M12", ["M 12", "m12", "Μ12", "μ12", "M-12", "12", "κοχλίας Μ12.", "d ≥ 10,2 → M12", "M12 (big)"]),
            ("M12", "M16", ["m 16", "επιλέγω Μ16", "M16 bolt"]),
            ("M12", "M12", ["M12x1,75", "Μ 12 × 1.75"]),
            ("M12x1.5", "M16x1.5", ["m16×1,5"]),
            ("M8", "M2.5", ["m2,5"]),
            ("H7", "H7", ["Η7", "H 7", "Ø45 H7", "οπή Η7"]),
            ("H7", "h7", ["h7"]),
            ("k6", "K6", ["K6", "Κ6"]),
            ("m6", "k6", ["κ6"]),
            ("m6", "M6", ["M6"]),
            ("js6", "JS7", ["Js7"]),
            ("H7/g6", "H7/g6", ["Ø45 H7 / g6", "Η7/g6", "45H7g6", "H7-g6", "φ45 H7/g6", "fit H7/g6", "45 mm H7/g6"]),
            ("H7/g6", "H7/G6", ["H7/G6"]),
            ("45 H7/g6", "45 H8/f7", ["H8/f7", "Ø45H8/f7"]),
            ("6208", "6208", ["no. 6208", "No 6208", "#6208", "№ 6208", "SKF 6208", "ρουλεμάν 6208", "6208.0",
                              "6208 (C = 30,7 kN)", "6208-2RS", "6208 ZZ"]),
            ("6208", "6308", ["6308"]),
            ("6208", "NU 208", ["nu208"]),
            ("NA 4904", "NA 4904", ["na4904", "ΝΑ 4904", "NA-4904"]),
            ("NA 4904", "6204", ["6204"]),
            ("12x8", "12x8", ["12 × 8", "12X8", "12χ8", "12*8", "b x h = 12 x 8 mm", "12mm x 8mm"]),
            ("12x8", "14x9", ["14 x 9"]),
            ("8.8", "8.8", ["8,8", "class 8.8", "8.80"]),
            ("8.8", "10.9", ["10,9"]),
            ("SPA 1600", "SPA 1600", ["spa1600", "SPA 1.600", "SPA-1600 mm"]),
            ("SPA 1600", "SPZ 2000", ["spz 2.000"]),
            ("SPA", "B", ["β", "διατομή Β"]),
            ("R10", "R20", ["r 20"]),
            ("IT7", "IT8", ["it8", "ΙΤ 8", "8"]),
            ("St 37", "St 52", ["ST52"]),
            ("Tr 24x5", "Tr 28x5", ["tr28×5"]),
        ]
        for text in texts
    ],
)  # fmt: skip
def test_a_designation_is_spelt_like_the_key(like, expected, text):
    assert read_designation(text, like) == expected


@pytest.mark.parametrize(
    ("like", "text"),
    [("M12", "M12 or M16"), ("M12", "M12, M16"), ("M12", "M12/M16"), ("M12", "M12 (M16)"), ("M12", "not M12"),
     ("M12", "M12,16"), ("M12", "big"), ("6208", "6208 6308"), ("6208", "6208,6308"), ("6208", "6208-6308"),
     ("6208", "no idea"), ("6208", "6208 (6308)"), ("H7", "H7 H8"), ("H7/g6", "H7"), ("n6", "η6"), ("p6", "ρ6"),
     ("12x8", "12"), ("6208", "A = 6208 B = 6308"), ("SPA 1600", "1600"), ("SPA", "SPA or SPB"), ("SPA", "dunno"),
     ("NA 4904", "4904"),
     ("6208", "6208 (or 6308)"), ("M12", "M12x50"), ("SPA", "SPA (SPB)")],
)  # fmt: skip
def test_two_designations_or_half_of_one_are_unreadable(like, text):
    assert isinstance(read_designation(text, like), Unreadable)


def test_the_reason_shows_the_pattern_without_giving_the_key_away():
    assert "□□□ ####" in str(read_designation("long", "SPA 1600").reason)


def test_the_hole_m6_is_not_the_shaft_m6():
    assert read_designation("m6", "M6", of_fits=True) == "m6"


def test_a_size_that_was_tried_and_rejected_does_not_count():
    assert read_designation("M20 is too small so use M24", "M20") == "M24"
    assert isinstance(read_designation("M20 is too small", "M20"), Unreadable)

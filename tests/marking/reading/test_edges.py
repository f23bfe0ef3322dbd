"""Each reader of words and units, just inside and just outside what it takes."""

import math

import pytest

from grader.marking.reading import (
    is_blank,
    read_choice,
    read_designation,
    read_letters,
    read_pairs,
    read_truth,
    read_verdict,
)
from grader.marking.reading.gap_words import is_close, is_same, read_gap_words
from grader.marking.reading.greek_options import in_latin_letters
from grader.marking.reading.option_texts import is_about, quoted
from grader.marking.reading.orders import read_order
from grader.marking.reading.respelling import respell
from grader.marking.reading.text import (
    before_reason,
    clean,
    fold_upper,
    prepare,
    sentence,
    split_heading,
    transliterated,
    vocabulary,
)
from grader.marking.reading.units import EVERY_UNIT, read_unit
from tests.marking.reading.shortcuts import outcome, rows

OPTIONS = [("the shaft bends", "η άτρακτος"), ("the key shears",), ("the key shears twice",), ("it does not slip",)]
FITS = {
    "loose": ("clearance fit", "ελεύθερη συναρμογή"),
    "tight": ("interference fit", "σφικτή συναρμογή"),
    "mid": ("transition fit",),
}


@pytest.mark.parametrize(
    ("text", "cleaned"),
    [
        ("1½", "1 1/2"), ("m²·s⁻¹", "m^2*s^-1"), ("d₁₂", "d_12"), ("a\u200bb—c", "ab-c"), ("ｍ α", "m α"),
        ("α\u0301", "ά"),
        ("a\x00b", "a b"), ("1\t2  3 4", "1; 2; 3 4"), ("a --> b >= c <> d", "a → b ≥ c ≠ d"), ("µΩ", "μΩ"),
    ],
)  # fmt: skip
def test_each_sign_has_one_form(text, cleaned):
    assert clean(text) == cleaned


def test_words_are_compared_without_case_accents_and_look_alikes():
    assert [fold_upper(text) for text in ("ab", "ναί", "vαι", "οu", "ϊ xX")] == ["AB", "NAI", "NAI", "OY", "I XX"]
    assert sentence("Doesn't Ή ή η") == "DOES NOT OR OR H"
    assert transliterated("Ψυχή Ab") == "psyxi ab"
    assert (vocabulary("βίδα"), vocabulary("δεν word")) == ({"BIΔA", "VIDA", "BIDA"}, {"ΔEN", "WORD"})
    assert [before_reason(text.split()) for text in ("A BECAUSE B", "SINCE A")] == [["A"], ["SINCE", "A"]]


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("[ cm ] = 5", ("cm", "5")), ("[a] = [b] = 5", ("a, b", "5")), ("[1] = B", ("1", "B")),
        ("[a] = B [2]", ("a", "B [2]")),
        ("[1] = B, [2] = A", ("", "[1] = B, [2] = A")), ("5", ("", "5")),
    ],
)  # fmt: skip
def test_a_heading_is_split_off(text, parts):
    assert split_heading(text) == parts


@pytest.mark.parametrize(
    "read",
    [
        prepare, read_truth, read_verdict, lambda text: read_choice(text, FITS),
        lambda text: read_designation(text, "M8"),
        lambda text: read_letters(text, OPTIONS), lambda text: read_pairs(text, 2, OPTIONS),
        lambda text: read_order(text, OPTIONS), lambda text: read_gap_words(text, 2),
    ],
)  # fmt: skip
def test_every_reader_refuses_nothing_and_too_much(read):
    assert [outcome(read(text)) for text in (" ", "a" * 5000)] == ["empty", "too_long"]


@pytest.mark.parametrize(
    ("text", "blank"),
    rows({
        True: ["-._?; ", "[mm] = ", "n/a.", "no idea", "I have no clue", "not a clue", "den 3erw", "idk",
         "I don't know"],
        False: ["X", "5", "know", "not", "A, not sure", "idk =", "idk maybe shear", "no", "N/AX"],
    }),
)  # fmt: skip
def test_only_an_excuse_alone_is_blank(text, blank):
    assert is_blank(text) is blank


@pytest.mark.parametrize(
    ("word", "respelt"),
    [
        ("sfikth", "sfikth"), ("sfixti", "σφικτή"), ("SFIKTI", "σφικτή"), ("aplos", "απλός"), ("opoi", "opoi"),
        ("transiton", "transition"), ("transitionn", "transition"), ("transitio", "transition"),
        ("tramsition", "transition"), ("tronsition", "tronsition"), ("sfikta", "sfikta"),
        ("standart", "standard"), ("clearanca", "clearanca"),
    ],
)  # fmt: skip
def test_a_long_word_may_have_one_slip_after_its_start(word, respelt):
    assert respell(word, ["σφικτή", "απλός", "οπή", "transition", "standard", "clearance", "clearanco"]) == respelt


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        "loose": ["clearance", "ελεύθερης", "clearence fit", "tight, sorry clearance",
         "clearance because not interference"],
        "tight": ["σφιχτή", "not clearance, it is interference", "not clearance nor transition; interference",
         "tight."],
        "no_choice": ["fit", "not clearance", "maybe clearance", "not clearance, clearance", "clearance not, fit"],
        "several_choices": ["clearance, interference", "not not clearance, interference",
         "clearance not, interference"],
    }),
)  # fmt: skip
def test_a_choice(text, expected):
    assert outcome(read_choice(text, FITS)) == expected


@pytest.mark.parametrize(
    ("options", "text", "expected"),
    [
        ("A B", "bearing A", "A"), ("A B", "A is better", "A"), ("A B", "B takes more", "B"),
        ("A B", "a bearing B", "B"),
        ("A B", "A bearing", "no_choice"), ("H h", "h.", "h"), ("yes no", "it holds", "yes"),
        ("1.5 2", "use 1,5", "1.5"),
        ("σύσφιξη χάρη", "η σύσφιγξη", "σύσφιξη"), ("gear worm-gear", "the worm gear", "worm-gear"),
        ("as bs", "a", "no_choice"),
    ],
)  # fmt: skip
def test_options_that_are_letters_numbers_or_parts_of_each_other(options, text, expected):
    assert outcome(read_choice(text, dict.fromkeys(options.split(), ()))) == expected


@pytest.mark.parametrize("text", ["fit", "loose, tight"])
def test_the_options_are_listed_in_the_readers_language(text):
    reason = read_choice(text, FITS).reason
    assert ": clearance fit, interference fit, transition fit." in reason.text("en")
    assert "ελεύθερη συναρμογή, σφικτή συναρμογή, mid" in reason.text("el")


@pytest.mark.parametrize(
    ("like", "text", "expected"),
    [
        (like, text, expected)
        for like, table in {
            "6208": {
                "6208": [
                    "no 6208", "αρ. 6208", "6208-2RS", "6.208", "C = 29000, 6208", "6208 (C = 29000)", "d1 = 400, 6208",
                    "6208, 29,1 kN",
                    "A = 6208, C = 29,1", "bearing = 6208, x = 3", "6208, table 3", "not 6308, 6208", "no 6308, 6208",
                    "6308, sorry 6208", "6208, not sure", "6208 with 40 bore ring 2", "6208 (sealed)", "C = 6208",
                    "6208,0",
                    "C = 29000 A = 6208", "6208 = 6208", "6308 is too small, so 6208", "Cmin = 29000, 6208", "#6208",
                ],
                "16008": ["16008", "16.008"],
                "6000": ["6.000"],
                "NU 208": ["NU208", "nu-208"],
                "several": [
                    "6208, 6308", "6208 6308", "A = 6208 B = 6308", "it = 6208, 6308", "6208 or", "above 6208",
                    "6208, no 6308",
                    "6208 is not good", "6208 fails", "6208, x7y", "6208 (or more)", "160,008,1",
                ],
                "no_result": ["6208 =", "6208 <"],
                "no_designation": ["6208,6308", "foo", "NU 6208", "62*08", "maybe 6208", "not 6208", "6208/6308",
                 "62x08"],
            },
            "NA 4904": {"NA 4904": ["na4904"], "6204": ["6204"], "no_designation": ["4904"], "NK 4904": ["NK 4904"]},
            "M12": {
                "M12": [
                    "12", "m 12", "Μ12", "M12x1,75", "M12 × 1.75", "M12.0", "d = 10,2, M12", "d = M12, As = 84",
                    "M12 = 84 mm2",
                    "όχι M10 αλλά M12", "M12 > 10,2", "Ø12", "I need M12",
                ],
                "M2.5": ["M2,5"],
                "M120": ["M120"],
                "ABC12": ["ABC12"],
                "no_designation": ["M12x1,5", "M13x1", "ABCD12x", "Ψ12", "no M12", "M12%"],
                "several": ["M12, M16"],
            },
            "12x8": {"12x8": ["12 X 8", "12*8", "key 12x8 mm"], "14x9": ["14x9"], "no_designation": ["12", "12 8 5"]},
            "H7/g6": {
                "H7/g6": ["Η7 g6", "H7g6", "Ø40 H7/g6", "H7-g6"], "H8/k6": ["H8/κ6"], "JS7/js6": ["Js7/jS6"],
                "h7/G6": ["h7/G6"],
                "no_designation": ["H7", "H7/η6"],
            },
            "40H7": {"40H7": ["H7"], "12.5H8": ["12,5 H8"], "no_designation": ["H7/g6"]},
            "IT7": {"IT7": ["7", "it 7", "T = 25, IT7"], "IT8": ["IT8"]},
            "SPZ": {"SPZ": ["spz", "profile SPZ"], "SPA": ["SPA"], "several": ["SPA, SPZ"]},
            "St 37": {"St 37": ["ST37", "st-37"], "St 52": ["steel st 52"]},
            "Ø40": {"Ø50": ["50", "Φ 50"]},
            "8.8": {"8.8": ["8,8", "class 8.80"], "10.9": ["10,9"]},
        }.items()
        for text, expected in rows(table)
    ],
)  # fmt: skip
def test_a_designation(like, text, expected):
    assert outcome(read_designation(text, like)) == expected


def test_m6_is_a_thread_unless_the_problem_is_about_fits():
    assert [read_designation("m 6", "M6", *of_fits) for of_fits in ((), (False,), (True,))] == ["M6", "M6", "m6"]


@pytest.mark.parametrize(("like", "shape"), [("M12x1.5", "□##x###"), ("H7/g6", "□#/□#"), ("NA 4904", "□□ ####")])
def test_a_designations_pattern_is_told_without_its_letters_and_digits(like, shape):
    assert f"form {shape} (" in str(read_designation("%", like).reason)


@pytest.mark.parametrize(
    ("text", "single", "multiple"),
    [
        ("abd", "ABD", "ABD"), ("DBA", "ABD", "ABD"), ("ba", "AB", "AB"), ("a-b-d", "ABD", "ABD"),
        ("I think it's B", "B", "B"),
        ("η β και η δ", "BD", "BD"), ("shaft bends", "A", "A"), ("the key shears twice", "C", "C"),
        ("B the key shears", "B", "B"),
        ("B because it is weak", "B", "B"), ("B) it breaks across", "B", "B"), ("D. does not move", "D", "D"),
        ("the shaft bends and the key shears", "AB", "AB"), ("B because the shaft bends", "B", "no_letters"),
        ("A, sorry B", "B", "no_letters"), *((text, "no_letters", "no_letters") for text in (
            "bad", "AA", "A or B", "A ή B", "2", "and", "A the key shears", "B because A is", "B) the shaft twists",
            "B) not this one", "B) maybe breaks", "B) like C does", "A) well the key shears here",
            "really the key shears",
        )),
        ("E", "no_such_option", "no_such_option"), ("ζ", "greek_letter", "greek_letter"),
        ("στ", "greek_letter", "greek_letter"),
    ],
)  # fmt: skip
def test_ticks(text, single, multiple):
    found = [outcome(read_letters(text, OPTIONS, **how)) for how in ({"is_single": True}, {})]
    assert [each if isinstance(each, str) else "".join(sorted(each)) for each in found] == [single, multiple]


@pytest.mark.parametrize(
    ("read", "said"),
    [
        (lambda: read_letters("e", OPTIONS), "no option 'e'. The options run from A to D."),
        (lambda: read_letters("ζ", OPTIONS), "option 'ζ' means. Write the Latin letter on the sheet, from A to D."),
        (lambda: read_letters("xyz", OPTIONS), "from A to D,"),
        (lambda: read_letters("7", OPTIONS), "from A to D,"),
        (lambda: read_letters("7", [()] * 30), "from A to Z,"),
        (lambda: read_letters("ψψ", [()] * 30), "from A to Z,"),
        (lambda: read_pairs("3A", 2, OPTIONS), "no item 3. The items run from 1 to 2."),
        (lambda: read_pairs("2AB", 2, OPTIONS), "Item 2 has"),
        (lambda: read_order("A", OPTIONS), "each of the 4 letters"),
        (lambda: read_gap_words("one", 3), "from 1 to 3,"),
    ],
)
def test_a_refusal_says_which_letters_and_numbers_there_are(read, said):
    assert said in str(read().reason)


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        "A": ["not false", "✓", "I think it's true", "false, sorry true", "η πρόταση είναι σωστή",
         "true because of the false key"],
        "B": ["not true", "False, the rivet shears", "False - the rivet shears. It bends", "False (a rivet shears)"],
        "no_truth": [
            "False, rivet shears", "False, or the rivet shears", "False, it is rather true",
            "False, yes the rivet shears",
            "true false", "not A", "very true", "not true false",
        ],
    }),
)  # fmt: skip
def test_true_or_false(text, expected):
    assert outcome(read_truth(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        "1B 2A": ["BA", "b, a", "B1 A2", "2-A, 1-B", "1B 2A 1B", "1 the key shears 2 η άτρακτος",
         "1 B) the key shears, 2A",
                  "1 an key shears, 2 την άτρακτος"],
        "2A": ["1-, 2A", "1? 2A"],
        "no_pairs": ["B", "BAC", "B ? A", "1, 2 A", "1 A B", "A 1 2", "1", "1A %", "and", "1 xyz",
         "1 A the key shears"],
        "no_such_option": ["1E"],
        "no_such_row": ["0A", "3A"],
        "row_twice": ["1A 1B", "1AB"],
    }),
)  # fmt: skip
def test_pairs(text, expected):
    found = outcome(read_pairs(text, 2, OPTIONS))
    assert (found if isinstance(found, str) else " ".join(f"{n}{found[n]}" for n in sorted(found))) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        "BADC": ["B<A<D<C", "B>A>D>C", "first B then A then D, last C", "1st B 2nd A 3rd D 4th C",
         "key shears, A, D, C"],
        "BB": ["1B 2B"],
        "no_order": ["B<A>D<C", "BBDC", "BAD"],
    }),
)  # fmt: skip
def test_an_order(text, expected):
    found = outcome(read_order(text, OPTIONS))
    assert (found if isinstance(found, str) else "".join(found.values())) == expected


def test_a_copied_option_is_found_with_its_place():
    assert quoted("so Key shears twice, the shaft bends", OPTIONS) == [(3, 19, "C"), (21, 36, "A")]
    short = [("2",), ("H7",), ("h7",), ("x",), ("the",), ("",), ("120",)]
    found = [quoted(text, short) for text in ("2", "is 2", "is H7", "is x", "the", "120")]
    assert found == [[], [(3, 4, "A")], [], [], [(0, 3, "E")], [(0, 3, "G")]]
    assert [is_about("it shears", letter, OPTIONS) for letter in "ABC"] == [False, True, True]


@pytest.mark.parametrize(
    ("text", "gaps", "expected"),
    [
        ("1 shaft and 2: (hub)", 2, {1: "shaft", 2: "hub"}), ("2nd hub", 2, {2: "hub"}), ("1 ?, 2 hub", 2, {2: "hub"}),
        ("shaft, hub.", 2, {1: "shaft", 2: "hub"}), ("shaft - hub", 2, {1: "shaft", 2: "hub"}),
        ("a, X", 1, {1: "a, X"}),
        ("a b, c and d", 3, {1: "a b", 2: "c", 3: "d"}), ("a and b, c", 2, {1: "a and b", 2: "c"}),
        ("a, and b", 3, "no_gap_words"), ("1 a AND 2 b", 2, {1: "a", 2: "b"}), ("1 (a) and 2 b", 2, {1: "a", 2: "b"}),
        *((text, 2, "no_gap_words") for text in ("a 2 b", "1 a 1 b", "0 a", "3 a", "a, b, c", "1 ?")),
    ],
)  # fmt: skip
def test_words_in_gaps(text, gaps, expected):
    assert outcome(read_gap_words(text, gaps)) == expected


@pytest.mark.parametrize(
    ("typed", "word", "same", "close"),
    [
        ("Η", "H", True, True), ("H", "Η", True, True), ("h7", "H7", False, True), ("HUB", "hub", True, True),
        ("the key-way", "keyway", True, True), ("big hub", "hub", False, True), ("shafting gear", "shaft", False, True),
        ("sharp", "shaft", False, False), ("chaft", "shaft", False, True), ("plimni", "πλήμνη", False, True),
        ("the rim", "the hub", False, False), ("the", "hub", False, False), ("%", "hub", False, False),
        ("a b c d e", "abcde", False, True), ("ke yw", "k eyw", True, True), ("xxxdefghij", "abcdefghij", False, True),
    ],
)  # fmt: skip
def test_a_word_is_the_same_or_close_or_another(typed, word, same, close):
    assert (is_same(typed, word), is_close(typed, word)) == (same, close)


@pytest.mark.parametrize(
    ("text", "count", "is_single", "latin"),
    [
        ("ε, ΣΤ, ζ.", 6, False, "ε, F, ζ."), ("α η β", 8, False, None),
        ("η απάντηση είναι ζ", 8, False, "η απάντηση είναι G"),
        ("1 - η β", 8, False, "1 - H β"), ("η και α", 8, False, "H και α"), ("α η β", 7, False, "α η β"),
        ("η ζ", 8, True, "η G"),
    ],
)  # fmt: skip
def test_greek_options_after_the_fifth(text, count, is_single, latin):
    assert in_latin_letters(text, count, is_single=is_single) == latin


@pytest.mark.parametrize(
    ("text", "expected"),
    rows({
        "yes": [
            "Y.", "O.K.", "does not fail", "it is safe enough", "yes, no need for more", "yes, it almost works",
            "no, sorry yes",
            "Does it hold? Yes", "safe in shear", "it holds, 73 of 80", "holds - good", "is enough", "yes of course",
            "holds because no crack forms", "sure, yes", "not unsafe so it holds", "it does not break it holds",
        ],
        "no": ["ο", "not-safe", "not enough", "not strong enough", "no it breaks", "no I say", "no that key fails",
         "no, only just"],
        "no_verdict": [
            "yes, not sure", "maybe yes", "no problem", "not yes", "high enough", "almost safe", "it holds?",
            "good question",
            "not very clearly safe", "not not safe", "holds not", "almost safe, really", "no, no crack forms", "N",
        ],
        "contradiction": ["yes, it fails", "yes/no"],
    }),
)  # fmt: skip
def test_a_verdict(text, expected):
    assert outcome(read_verdict(text)) == expected


@pytest.mark.parametrize(
    ("text", "sheet", "conventions", "expected"),
    [
        ("μ", "mm", "", [0.001, 1000]), ("μ.", "um", "", [1, 1e6]), ("μ", "cm", "", [100, 1e-4]),
        ("kp", "N", "kp=daN", [10, 9.80665]), ("N", "kp", "kp=daN", [0.1, 1 / 9.80665]),
        ("kp/cm2", "daN/cm^2", "kp=daN", [1, 0.980665]), ("mm/kp", "mm/N", "kp=daN", [0.1, 1 / 9.80665]),
        ("kp", "N", "HP=PS", [9.80665]), ("kgcm", "N*m", "", [0.0980665]), ("mN", "N*m", "", [1]),
        ("1/s", "rad/s", "", [1]), ("rad/s", "1/s", "", [1]), ("rpm", "rad/s", "", [math.pi / 30]),
        ("rad/s", "rpm", "", [30 / math.pi]), ("στροφές", "1/min", "", [1]), ("turns", "rpm", "", [1]),
        ("million turns.", "rev", "", [1e6]), ("turns", "rev", "", [1]), ("r.p.m.", "rpm", "", [1]),
        ("N per sq mm", "MPa", "", [1]), ("N/(mm*mm)", "MPa", "", [1]), ("cubic cm", "mm^3", "", [1000]),
        ("sq m N", "N*mm^2", "", [1e6]), ("N mm-2", "MPa", "", [1]), ("°", "rad", "", [math.pi / 180]),
        ("psi", "MPa", EVERY_UNIT, [0.00689476]), ("ksi", "psi", "", [1000]), ("MPa s", "cP", "", [1]),
        ("kgm2", "kg*m^2", EVERY_UNIT, [1]), ("W/m2K", "W/(m^2*K)", "", [1]),
        ("J/kgK", "J/(kg*K)", "", [1]), ("Nms", "N*m*s", EVERY_UNIT, [1]),
        ("degrees F", "degF", "", [1]), ("√MPa", "MPa^0.5", EVERY_UNIT, [1]),
        ("(N/mm2)^0.5", "MPa^0.5", EVERY_UNIT, [1]), ("sqrt GPa", "MPa^0.5", EVERY_UNIT, [1000**0.5]),
        ("kg/h", "mm", "", [None]), ("mm2", "N", "", [None]), ("million", "mm", "", []), ("million", "rpm", "", []),
        *((text, "MPa", "", []) for text in ("psi", "mm mm", "N h", "in", "N per", "N per2 mm", "sq", "*MPa",
         "N N N/N/N", "MPa " * 16)),
        ("of", "", "", []), ("V", "", "", []),
    ],
)  # fmt: skip
def test_a_units_size_in_the_sheets_unit(text, sheet, conventions, expected):
    found = read_unit(text, sheet, frozenset({conventions} - {""}))
    assert [factor for _, factor in found] == [size and pytest.approx(size, rel=1e-6) for size in expected]

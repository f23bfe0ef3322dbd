"""Texts as students write them. Each is given with what a teacher reads in it, model-labelled."""

import pytest

from grader.submissions.model import NotRead
from grader.submissions.readers.draft import Origin
from grader.submissions.readers.lines import read_lines
from tests.submissions.samples import texts


def read(text):
    return read_lines(text).finish(Origin("a.txt"))


def lettered(number, values):
    return {f"{number}{letter}": str(value) for letter, value in zip("abcdefghijklmnop", values, strict=False)}


def listed(number, letters):
    return "".join(f"{number}{each}: {value}\n" for value, each in enumerate(letters.split(), 101))


LABELS = [
    (listed(1, "α β γ δ ε στ ζ η θ ι ια ιβ"), lettered(1, range(101, 113))),
    (listed(1, "Α Β Γ Δ Ε ΣΤ Ζ"), lettered(1, range(101, 108))),
    (listed(1, "α β γ δ ε ζ η θ ι κ"), lettered(1, range(101, 111))),
    ("1στ: 5\n2ζ: 6", {"1f": "5", "2g": "6"}),
    ("Θέμα 1\nα) 1\nβ) 2\nγ) 3\nδ) 4\nε) 5\nστ) 6\nζ) 7", lettered(1, range(1, 8))),
    (listed("1.", "i ii iii iv v vi"), lettered(1, range(101, 107))),
    (listed(1, "a b c d e f g h i j"), lettered(1, range(101, 111))),
    ("1 i) 12\n1 ii) 8\n2 i) 5", {"1a": "12", "1b": "8", "2a": "5"}),
    ("1(i) 12\n1(ii) 8", {"1a": "12", "1b": "8"}),
    ("1.i 12\n1.ii 8", {"1a": "12", "1b": "8"}),
    ("1i: 12, 1ii: 8", {"1a": "12", "1b": "8"}),
    ("1ι) 12\n1ιι) 8", {"1a": "12", "1b": "8"}),
    ("1i: 12", {"1i": "12"}),
    ("1a: 5\n2i: 12", {"1a": "5", "2i": "12"}),
    ("Problem 1\n(i) 12\n(ii) 8\n(iii) 63\n(iv) 73.5\n(v) yes", lettered(1, [12, 8, 63, 73.5, "yes"])),
    ("Θέμα I\nα) 12\nΘέμα II\nα) 5\nβ) 6", {"1a": "12", "2a": "5", "2b": "6"}),
    ("ΘΕΜΑ ΙΙ\ni. 5\nii. 6", {"2a": "5", "2b": "6"}),
    ("I.a: 12\nI.b) 8\nII.a = 5\nIIb: 6", {"1a": "12", "1b": "8", "2a": "5", "2b": "6"}),
    ("I.\na) 12\nII.\na) 5\nIII. B", {"1a": "12", "2a": "5", "3a": "B"}),
    ("Θέμα Α\nα) 12\nΘέμα Β\nα) 5", {"1a": "12", "2a": "5"}),
    ("1ο Θέμα\nα) 12\nΔεύτερο θέμα\nα) 5", {"1a": "12", "2a": "5"}),
    ("Θέμα 1\nΑ) 12\nΒ) 8", {"1a": "12", "1b": "8"}),
    ("1: B\n2: A\n3: C", {"1a": "B", "2a": "A", "3a": "C"}),
    ("1.\nB\n2.\nA", {"1a": "B", "2a": "A"}),
    ("## 1a\n12\n## 1b\n8", {"1a": "12", "1b": "8"}),
    ("1. a) 12 b) 8 c) 63", {"1a": "12", "1b": "8", "1c": "63"}),
    ("Θέμα 1: α) 12, β) ναι", {"1a": "12", "1b": "ναι"}),
    ("1.\n1a: 12\n1b:\n\n2.\n2a: 5\n2a + 3 = 8\n2b: 8", {"1a": "12", "2a": "5", "2b": "8"}),
    ("1a:12,1b:8", {"1a": "12", "1b": "8"}),
]
UNITS = [
    *(
        (text, {"1c": "[cm] = 5.1"})
        for text in (
            *("1c [cm]: 5.1", "1c (cm) = 5.1", "1c) [cm]: 5.1", "1c (length in cm): 5.1", "1γ (σε cm): 5.1"),
            *("1c [cm]:\n5.1", "1c: [cm] 5.1", "1c cm: 5.1", "1c in cm: 5.1", "1c [cm] 5.1", "1c: # cm\n5.1"),
            *("Θέμα 1\nγ) [cm] 5.1", "1c) Find the length of the key in cm.\n5.1", "1c [cm]\n5.1"),
        )
    ),
    *((f"1c: 5.1{rest}", {"1c": "5.1 cm"}) for rest in ("\ncm", "\n(in cm)", " # cm", " // σε cm", "\n# cm")),
    ("1c:\n5.1\ncm", {"1c": "5.1 cm"}),
    ("3: 5.1\ncm", {"3a": "5.1 cm"}),
    ("1e [-]: yes", {"1e": "yes"}),
]
CORRECTED = [
    (f"1d: 70\n1e: yes\n\n{line}", {"1d": "73.5", "1e": "yes"})
    for line in (
        *("Correction: 1d: 73.5", "διόρθωση 1δ 73.5", "ΔΙΟΡΘΩΣΗ: 1δ) 73.5", "1d (corrected): 73.5", "EDIT: 1d = 73.5"),
        *("PS: 1d should be 73.5", "P.S. 1d should be 73.5, not 70.", "1d: 73.5 (corrected)", "Corrections:\n1d: 73.5"),
        *("ΥΓ: το 1δ πρέπει να είναι 73.5", "ignore my 1d above\n1d: 73.5", "Please ignore my 1d above, it is 73.5"),
        *("Sorry, 1d is actually 73.5", "change 1d to 73.5", "Διόρθωση στο 1δ: 73.5 αντί για 70", "1d corrected: 73.5"),
        "Αγνοήστε το 1δ παραπάνω.\n1δ: 73.5",
    )
] + [("3: B\n4: A\nCorrection: 3: C", {"3a": "C", "4a": "A"}), ("3a: B\nCorrection: question 3 is C", {"3a": "C"})]
CONTINUED = [
    ("1a: τ = F/A\n= 132 MPa", {"1a": "τ = F/A = 132 MPa"}),
    ("1a: τ = 5000/37.7 =\n132", {"1a": "τ = 5000/37.7 = 132"}),
    ("1a: τ = F/A\nA = 37.7\nτ = 5000/37.7 = 132", {"1a": "τ = 5000/37.7 = 132"}),
    ("1a: τ = F/A\n132.6", {"1a": "τ = F/A = 132.6"}),
    ("1b) Number of rivets\n4", {"1b": "4"}),
    ("3a: Β\nΗ απάντηση Α είναι λάθος γιατί δεν ισχύει", {"3a": "Β"}),
    (
        "1a: T = 300 Nm\np = 2T/(d·t·l) = 73.5 MPa\nl = 63 - 12 = 51\n1b: 51",
        {"1a": "T = 300 Nm; p = 73.5 MPa", "1b": "51"},
    ),
    ("1a: 2.1\nx10^4", {"1a": "2.1 x10^4"}),
    ("2a: 1B\n2A\n3C\n3a: A,\nC", {"2a": "1B,2A,3C", "3a": "A,C"}),
    ("1a:\nA = π·d²/4 = 37.7\nτ = 5000/37.7\n132.6 MPa\n1b: 4", {"1a": "132.6 MPa", "1b": "4"}),
    ("1a:\n132.6\nτ = F/A = 5000/37.7\n1b: 4", {"1a": "132.6", "1b": "4"}),
    ("1a:\nτ = F/A\nτ = 5000/37.7 = 132.6\n1b: 4", {"1a": "τ = 5000/37.7 = 132.6", "1b": "4"}),
    ("1a:\nA = 37.7\nτ = 132.6\n1b: 4", {"1a": "A = 37.7; τ = 132.6", "1b": "4"}),
    ("1a) Υπολογίστε την τάση για F = 5000 N\nτ = F/A\nΑπάντηση: 132,6", {"1a": "132,6"}),
    ("1e:\n73.5 < 80\nναι", {"1e": "ναι"}),
]
AROUND = [
    (f"{before}\n1a: 132.6 MPa\n{between}\n1b: 4\n1c:\n{after}", {"1a": "132.6 MPa", "1b": "4"})
    for before, between, after in [
        ("Dear Professor Sample,", "", "\nThank you,\nSample One"),
        ("Καλησπέρα σας,\nσας στέλνω τις απαντήσεις μου", "", "\nΜε εκτίμηση,\nΔείγμα Ένα"),
        ("Machine Elements I\n24/12/2026", "Page 1 of 2", "Σελίδα 2"),
        ("Αθήνα, 12 Μαΐου 2026", "\n1\n", "- 2 -"),
        ("Date: 2026-05-12", "", "\nSample One"),
        ("F = 5000 N\nd = 12 mm", "A = π·d²/4 = 37.7\nτ = F/A = 5000/37.7 = 132.6", "\nSent from my iPhone"),
        ("", "A = π·d²/4 = 37.7 mm²\nz = 3.8, so 4 rivets", "-----"),
        ("Problem 1. A joint with 2 plates carries 5000 N at 20 °C.", "Find the number of rivets for 5000 N.", ""),
        ("", "132.6 < 140, so the rivets hold", ""),
        ("", "Using 1a, z = 5000/1326 = 3.8", ""),
        ("", "από το 1α: z = 3,8", ""),
        ("", "I used table 3 instead of the formula", ""),
        ("", "Good luck with the final exam 2026", ""),
        ("", "L = 2d + 5 = 29", ""),
        ("", "(from table 3, page 41)", ""),
        ("", "τ_επ = 140 MPa\nOK", ""),
        ("", "i) area = 37.7\nii) stress = 132.6", ""),
        ("ΑΜ: 7001", "", "\nΔείγμα Ένα, ΑΜ 7001"),
        ("ΑΜ: 7001", "\n7001", ""),
        ("", "Sorry for my handwriting in the other file", ""),
        ("", "# number of rivets in the final row [-]", ""),
        ("", "The answer to 1a is 132.6 MPa as shown.", ""),
    ]
]


@pytest.mark.parametrize(("text", "expected"), [*LABELS, *UNITS, *CORRECTED, *CONTINUED, *AROUND])
def test_a_clear_text_is_read_and_needs_no_review(text, expected):
    submission = read(text)
    assert (texts(submission), submission.doubts, submission.notes) == (expected, {}, ())


def for_review(submission):
    return {*submission.doubts, *(label for label, given in submission.answers.items() if len(given) > 1)}


@pytest.mark.parametrize(
    "rest",
    [
        *("\n73.5", "\n73.5 MPa", " # 73.5", " # or 73.5", "\nno wait, 73.5", "\nor maybe 73.5", "\nόχι, 73,5"),
        *("\nCorrection: 73.5", "\nfinal answer: 73.5", "\nτελικά βγαίνει 73,5", "\n(this is wrong)", "\nλάθος αυτό"),
        *("\nthat is in kPa", "\nin thousands", "\np = 2T/(d·t·l) = 73.5", "\n# correction: 73.5"),
        *(
            f"\n1e: yes\n{line}"
            for line in (
                *("1d: 73.5", "PS: 1d: 73.5", "I think 1d is 73.5", "ignore my 1d above", "for 1d I also got 73.5"),
                *("Στο 1δ βρήκα και 73,5", "my 1d is wrong", "# correction: 1d 73.5", "1d should be less than 80"),
                *("Correction: 1d: 73.5 or 74", "1d is 73.5", "1d (old): 73.5"),
            )
        ),
        *("\nuse 73.5", "\nδηλαδή 73,5", "\n(73.5)", "\n73.5?", "\nεπιλέγω 75", "\nso p = 73.5", "\n*1d: 73.5"),
        "\n1e: yes (and 1d should be 73.5)",
    ],
)
def test_what_may_change_an_answer_sends_it_to_review(rest):
    assert for_review(read(f"1c: 63\n1d: p = 70{rest}")) == {"1d"}


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("1a: 5\nfor 1b I got 8", {"1b"}),
        ("1a: 5\n1b: 8\nI swapped 1a and 1b", {"1a", "1b"}),
        ("1d: 70\np = 73.5 MPa", {"1d"}),
        ("3. Which is permanent?\na) Bolt\nb) Rivet\nAnswer: b", {"3a"}),
        ("3a: A\nC", {"3a"}),
        ("3a: A\n3: C", {"3a"}),
        ("3: A\nsorry, I meant C", {"3a"}),
        ("1e: yes\nno", {"1e"}),
        ("1a (x10^3 N): 1.77", {"1a"}),
        ("1c: 5.1 cm\nCorrection: 1c: 5.3", {"1c"}),
        ("# whether it holds (yes / no) yes\n1e:", {"1e"}),
        ("# length [mm] 51\n1c: 63", {"1c"}),
        ("1.i: 5", {"1a", "1i"}),
        ("1ε: 5\n1ζ: 6", {"1f", "1g"}),
        ("1στ: 5\n1κ: 6", {"1j", "1k"}),
        ("".join(f"1a: 5.{'0' * count}\n" for count in range(25)), {"1a"}),
    ],
)
def test_only_the_unclear_answers_go_to_review(text, labels):
    assert for_review(read(text)) == labels


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("1a:\n1b:\nstudent: 7\n12\n8", "unused"),
        ("the width is twelve\n1a:\n1b:", "unused"),
        ("1d: 70\n1e: yes\n\nPS the pressure is 73.5", "unused"),
        ("All lengths are in cm\n1a: 1.2", "unused"),
        ("1a: 1.2\nΌλες οι τιμές σε cm.", "unused"),
        ("1a: 5 " + "and so on " * 250 + " 1b: 6", "unused"),
        ("1a: 12\nh = 8\n1c: 63", "unplaced"),
        ("1a: 12\n[?]", "unplaced"),
    ],
)
def test_what_belongs_to_no_label_is_noted(text, kind):
    assert [note.kind for note in read(text).notes] == [kind]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        *((text, "empty") for text in ("", "see attached, thanks", "Καλησπέρα, επισυνάπτω την εργασία μου.")),
        *(
            (text, "empty")
            for text in ("Hello,\nmy answers are in answers.pdf\nBest regards,\nSample One", "Ευχαριστώ!")
        ),
        *((text, "no-answers") for text in ("12", "B", "yes", "thanks, it is 73.5", "[?]", "Hello, the answer is B")),
        *((text, "no-answers") for text in ("the key holds", "see attached, the answer is A", "Thanks. Yes")),
    ],
)
def test_only_a_text_with_nothing_that_could_be_an_answer_is_empty(text, kind):
    with pytest.raises(NotRead) as raised:
        read(text)
    assert raised.value.kind == kind

import pytest

from grader.exams.roster import Student
from grader.messages import message
from grader.submissions.identity.sorting import FileDecision, Sitting, sort_out
from grader.submissions.model import Account, Note, Submission
from tests.submissions.samples import reasons, texts

CODE = "0a1b2c3d"
ROSTER = [
    Student("0012345", "Sample O'One", ("s.one@example.invalid", "s.one", "canvas:501")),
    Student("1002", "Ευθυμίου Χρήστος του Ηλία", ("s2@example.invalid",)),
    Student("007", "Same Name"),
    Student("0007", "Same Name"),
    Student("501", "ΔΗΜΗΤΡΗΣ ΔΕΙΓΜΑ"),
    Student("MH21", "Kim Yu"),
    Student("2", "Short Id"),
]
SHEETS = [Student(str(number)) for number in (1, 2, 3)]


def sent(file="a.txt", answers=None, **fields):
    given = {label: (text,) for label, text in ({"1a": "5"} if answers is None else answers).items()}
    return Submission(file, given, **{"path": file, **fields})


def moodle(name, number="31"):
    return Account("moodle", name, number)


def assign(submissions, students, code, numbered, settled):
    decisions = {file: FileDecision(owner) for file, owner in settled.items()}
    return sort_out(submissions, Sitting(students, (code,), numbered), decisions)


def assigned(*submissions, numbered=False, settled=None):
    return assign(submissions, SHEETS if numbered else ROSTER, CODE, numbered, settled or {})


@pytest.mark.parametrize(
    ("submission", "student"),
    [
        (sent(student="0012345", exam=CODE), "0012345"),
        (sent(student="12345"), "0012345"),
        (sent(student="12345.0"), "0012345"),
        (sent(student="007"), "007"),
        (sent(student="μη21"), "MH21"),
        (sent(student="S.One@Example.invalid"), "0012345"),
        (sent(student="s2"), "1002"),
        (sent(student="1002 Ευθυμίου Χρήστος"), "1002"),
        (sent(student="ΧΡΗΣΤΟΣ ΕΥΘΥΜΙΟΥ"), "1002"),
        (sent(name="Christos Efthymiou"), "1002"),
        (sent("1002.txt", student="Χρήστος"), "1002"),
        (sent("in/12345.txt"), "0012345"),
        (sent("in/2 (1).txt"), "2"),
        (sent("in/hw_2_1002_final.txt"), "1002"),
        (sent("in/AM1002.txt"), "1002"),
        (sent("501/1002/answers.txt"), "1002"),
        (sent("in/hw_s2@example.invalid.txt"), "1002"),
        (sent("in/OOne_Sample_answers.txt"), "0012345"),
        (sent("in/Same Name 0007.txt"), "0007"),
        (sent("in/answers (2).txt", student="1002"), "1002"),
        (sent(account=moodle("Sample OOne", "1002")), "0012345"),
        (sent(account=moodle("Same Name"), student="007"), "007"),
        (sent(account=moodle("Chris Efthymiou"), student="1002"), "1002"),
        (sent(account=moodle(""), student="1002"), "1002"),
        (sent(account=Account("canvas", "renamed", "501")), "0012345"),
        (sent(account=Account("canvas", "ευθυμίουχρήστος", "2")), "1002"),
        (sent(account=Account("eclass", "Other Spelling", login="s_one")), "0012345"),
        (sent(account=Account("eclass", "Eythymioy Xristos")), "1002"),
        (sent(account=Account("eclass", "DEIGMA DHMHTRHS")), "501"),
        (sent(account=Account("google-forms", login="home@example.invalid"), student="1002"), "1002"),
    ],
)
def test_a_submission_finds_its_student(submission, student):
    result = assigned(submission)
    assert (list(result.works), reasons(result)) == ([student], {})


@pytest.mark.parametrize(
    ("submission", "reason"),
    [
        (sent(), "nobody"),
        (sent("exercise_2.txt"), "nobody"),
        (sent(student="9999"), "unknown_student"),
        (sent(name="Kim Hu"), "unknown_student"),
        (sent(account=moodle("Not Enrolled", "1002")), "unknown_student"),
        (sent(account=Account("canvas", "notenrolled", "1002")), "unknown_student"),
        (sent(student="7"), "several_fit"),
        (sent("1002_501.txt"), "several_fit"),
        (sent(account=moodle("Same Name")), "several_fit"),
        (sent("501.txt", student="1002"), "disagree"),
        (sent(student="1002 / 501"), "disagree"),
        (sent(student="1002", name="Kim Yu"), "disagree"),
        (sent(student="1002", account=moodle("Kim Yu")), "disagree"),
        (sent("1002.txt", student="1003"), "unknown_but"),
        (sent(student="1002", account=moodle("Not Enrolled")), "unknown_but"),
        (sent(student="1002", exam="ffffffff"), "other_exam"),
    ],
)
def test_nobody_is_guessed(submission, reason):
    result = assigned(submission)
    assert (result.works, reasons(result)) == ({}, {submission.file: reason})
    assert result.review[0].reason.text("el")


def test_a_number_does_not_contradict_a_roster_of_addresses():
    roster = [Student("s1@example.invalid", "Sample One")]
    result = assign([sent(student="1001", account=moodle("Sample One"))], roster, CODE, False, {})
    assert list(result.works) == ["s1@example.invalid"]


def test_a_file_goes_with_the_other_files_of_its_account():
    account = moodle("Same Name")
    result = assigned(sent("d/a", student="007", account=account), sent("d/b", {"1b": "6"}, account=account))
    assert (texts(result.works["007"]), result.works["007"].account) == ({"1a": "5", "1b": "6"}, account)


@pytest.mark.parametrize(
    "accounts",
    [
        (moodle("", "1"), moodle("", "2")),
        (Account("google-forms", login="a@example.invalid"), Account("google-forms", login="b@example.invalid")),
    ],
)
def test_two_accounts_cannot_both_be_one_student(accounts):
    result = assigned(*(sent(f"d/{at}", student="1002", account=a, order=at, path="") for at, a in enumerate(accounts)))
    assert (result.works, set(reasons(result).values())) == ({}, {"two_accounts"})


def test_a_copied_form_does_not_harm_its_owner():
    own = sent("d/a", student="MH21", account=moodle("Kim Yu", "1"))
    result = assigned(own, sent("d/b", {"1a": "9"}, student="MH21", account=moodle("Short Id", "2")))
    assert (texts(result.works["MH21"]), reasons(result)) == ({"1a": "5"}, {"d/b": "disagree"})


def test_files_that_agree_or_complement_each_other_merge():
    parts = [{"1a": "1,5 mm"}, {"1a": "1.5mm", "1b": "4"}, {}]
    work = assigned(*(sent(f"p{at}", part, student="1002") for at, part in enumerate(parts))).works["1002"]
    assert (texts(work), work.files) == ({"1a": "1,5 mm", "1b": "4"}, ("p0", "p1", "p2"))


def test_a_plain_answer_in_another_file_lifts_a_doubt():
    doubts = dict.fromkeys(("1f", "1g"), message("submissions.in_comment"))
    result = assigned(sent("a", student="1002", doubts=doubts), sent("b", {"1f": "6"}, student="1002"))
    assert list(result.works["1002"].doubts) == ["1g"]


def test_an_ambiguous_label_goes_to_review_while_the_rest_counts():
    result = assigned(
        sent(student="1002", notes=(Note("unused", message("submissions.greek_label", label="1ζ", text="6")),))
    )
    assert (texts(result.works["1002"]), reasons(result)) == ({"1a": "5"}, {"a.txt": "look"})
    assert "the label 1ζ" in str(result.review[0].reason)


def test_files_that_disagree_all_go_to_review():
    result = assigned(sent("a", student="1002"), sent("b", {"1a": "6"}, student="1002"))
    assert (result.works, reasons(result)) == ({}, {"a": "files_disagree", "b": "files_disagree"})


@pytest.mark.parametrize(("first", "second"), [("1,5", "15"), ("1.5", "15"), ("-4", "4"), ("5 m", "5 mm")])
def test_answers_that_only_look_alike_disagree(first, second):
    result = assigned(sent("a", {"1a": first}, student="1002"), sent("b", {"1a": second}, student="1002"))
    assert (result.works, {item.kind for item in result.review}) == ({}, {"files-disagree"})


def test_the_latest_counts_where_the_lms_tells_the_order():
    form = {"student": "1002", "account": Account("google-forms")}
    result = assigned(sent("new", {"1a": "6"}, order=2, **form), sent("old", {"1a": "5", "1b": "4"}, order=1, **form))
    work = result.works["1002"]
    assert (texts(work), work.files, reasons(result)) == ({"1a": "6"}, ("new",), {"old": "replaced"})
    assert "latest" in str(work.notes[0])


def test_the_instructor_settles_each_case():
    result = assigned(
        sent("own", student="1002"),
        sent("chosen", {"1a": "6"}, student="9999", exam="ffffffff"),
        sent("more", {"1b": "4"}, student="1002"),
        sent("ignored"),
        sent("mistyped"),
        settled={"chosen": "1002", "ignored": None, "mistyped": "8888"},
    )
    assert texts(result.works["1002"]) == {"1a": "6", "1b": "4"}
    assert reasons(result) == {"mistyped": "settled_unknown", "own": "displaced"}


@pytest.mark.parametrize(
    ("submission", "student"),
    [
        (sent(student="0042", variant="3"), "0042"),
        (sent(name="Sample One", variant="03"), "Sample One"),
        (sent("in/sample one.txt", variant="Ομάδα 3"), "sample one"),
        (sent("in/0042/answers 3.txt", variant="3"), "0042"),
        (sent("3.txt", variant="3", account=moodle("Sample One")), "Sample One"),
        (sent(variant="3", account=Account("eclass", "One", "", "s1", "1001")), "1001"),
    ],
)
def test_with_numbered_sheets_the_students_are_those_who_submitted(submission, student):
    assert {who: work.variant for who, work in assigned(submission, numbered=True).works.items()} == {student: "3"}


@pytest.mark.parametrize(
    ("submission", "reason"),
    [
        (sent("in/3.txt", variant="3"), "nobody"),
        (sent(student="42"), "no_variant"),
        (sent(student="42", variant="4"), "unknown_variant"),
        (sent(student="42", variant="Β"), "unknown_variant"),
    ],
)
def test_a_numbered_sheet_needs_a_student_and_a_variant(submission, reason):
    assert reasons(assigned(submission, numbered=True)) == {submission.file: reason}


def test_one_student_cannot_answer_two_variants():
    result = assigned(sent("a", student="42", variant="1"), sent("b", {}, student="042", variant="2"), numbered=True)
    assert set(reasons(result).values()) == {"files_disagree"}


def test_namesakes_without_a_roster_stay_two_students():
    submissions = [sent(f"d/{number}", variant="1", account=moodle("Same Name", number)) for number in ("8", "9")]
    assert list(assigned(*submissions, numbered=True).works) == ["Same Name 8", "Same Name 9"]


def test_the_instructor_may_supply_the_variant():
    assert assigned(sent(), numbered=True, settled={"a.txt": "42, variant 2"}).works["42"].variant == "2"


def test_of_many_namesakes_the_same_ones_are_named_in_every_run():
    namesakes = [Student(str(number), "Same Name") for number in range(100, 140)]
    (entry,) = assign([sent(name="Same Name")], namesakes, CODE, False, {}).review
    assert entry.reason.fields["ids"] == "100, 101, 102, 103, 104, 105, 106, 107, 108, 109, …"

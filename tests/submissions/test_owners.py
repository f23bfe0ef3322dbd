"""Whose a file is, and what the instructor is told where that is not sure."""

from dataclasses import replace

import pytest

from grader.exams.roster import Student
from grader.messages import verbatim
from grader.submissions.identity.accounts import find_account, is_lms_listing, looks_like_group
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.merging import Claim, merged
from grader.submissions.identity.owners import named_students, own_owners, person, roster_owners
from grader.submissions.identity.sorting import (
    FileDecision,
    Sitting,
    SortedPages,
    owner_and_paper,
    page_in,
    sort_out,
    with_page,
)
from grader.submissions.identity.versions import called, distinct, give_names, mark_replaced, only_called
from grader.submissions.model import Account, Note, Submission
from grader.submissions.readers.draft import SEVERAL
from grader.submissions.scan import Scan

ANNA = Student("1001", "Anna Alpha", ("a.alpha@example.invalid", "canvas:501", "AB1001"))
BEN, CHLOE = Student("1002", "Ben Beta", ("b.beta",)), Student("ΠΗ.12/2020", "Chloe Gamma")
ROSTER = [
    ANNA,
    BEN,
    CHLOE,
    Student("107", "Same Name"),
    Student("0107", "Same Name"),
    Student("2020", "Al Bo Cy Di Ed"),
]
DIRECTORY, SHEETS = Directory(ROSTER), [Student("1"), Student("2")]
WHY = verbatim("Why.")


def sent(file="a.txt", answers="5", **fields):
    """`answers` are those to 1a, 1b and so on; a dash leaves one blank."""
    given = dict(zip(("1a", "1b", "1c"), answers, strict=False))
    typed, blank = (
        {label: (x,) for label, x in given.items() if x != "-"},
        tuple(k for k, x in given.items() if x == "-"),
    )
    return Submission(file, typed, **{"blank": blank, "digest": f"{answers}{fields.get('student', '')}", **fields})


def moodle(name, number="31"):
    return Account("moodle", name, number)


def eclass(name="", **fields):
    return Account("eclass", name, **fields)


@pytest.mark.parametrize(
    ("path", "account", "own"),
    [
        ("z/Anna Alpha_31_assignsubmission_file_/a.txt", moodle("Anna Alpha"), "a.txt"),
        ("Anna Alpha_assignsubmission_file/a.txt", moodle("Anna Alpha", ""), "a.txt"),
        ("Participant_31_assignsubmission_file_a.txt", moodle(""), "a.txt"),
        ("work_3/Alpha Anna 1001 (anna).txt", eclass("Alpha Anna", login="anna", student_number="1001"), ""),
        ("work_3/Alpha (anna)/1.txt", eclass("Alpha", login="anna"), ""),
        ("work_3/Alpha Anna/my/a.txt", eclass("Alpha Anna"), "my/a.txt"),
        ("work_3/Alpha Anna1001.PDF", eclass("Alpha Anna", student_number="1001"), ""),
        ("alphaanna_LATE_501_77_a.txt", Account("canvas", "alphaanna", "501", attachment="77"), "a.txt"),
        ("alphaanna_501_text.html", Account("canvas", "alphaanna", "501"), ""),
        ("anon_x1_77_a.txt", Account("canvas", attachment="77"), "a.txt"),
        *((path, None, path) for path in ("a.txt", "work_3/answers.txt", "exam_2027_01_a.txt")),
    ],
)
def test_the_account_in_a_downloads_path(path, account, own):
    assert find_account(path) == (account, own)


def test_groups_and_listings_are_told_from_people_and_their_files():
    kinds = ("moodle", "canvas", "eclass", "google-forms")
    assert [looks_like_group(Account(lms, "Ομάδα 2")) for lms in kinds] == [True, True, True, False]
    assert [is_lms_listing(path) for path in ("work_3/index.html", "work_3/A/index.html", "a/index.html")] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize(
    ("text", "ids"),
    [
        ("hw-1_a.alpha@example.invalid 1002", "1001"), ("nobody@example.invalid 1002", "1002"),
        ("1001 and 1002", "1001 1002"),
        ("a.alpha@example.invalid; x_b.beta@example.invalid", "1001"), ("hw-107", "107"), ("AM1002x", "1002"),
        ("2020-01-05", ""),
        ("5.1.2020", ""), ("ΠΗ.12/2020 hw", "ΠΗ.12/2020"), ("hw Beta 3 Ben", "1002"), ("Ben", ""),
        ("Same Name 107", "107"),
        ("Ben Beta 1001", "1001 1002"), ("Ben Beta Anna Alpha", "1001 1002"), ("Al Bo Cy Di Ed Ben Beta", "2020"),
        ("x " * 18 + "Ben Beta", "1002"), ("x " * 19 + "Ben Beta", ""),
    ],
)  # fmt: skip
def test_students_among_other_words(text, ids):
    assert DIRECTORY.in_text(text) == set(ids.split())


@pytest.mark.parametrize(
    ("account", "clues"),
    [
        (Account("canvas", "renamed", "501"), [("renamed", {"1001"}), ("renamed", set())]),
        (Account("canvas", "", "9"), [("9", set())]),
        (moodle("Ben Beta", "501"), [("Ben Beta", {"1002"})]),
        (eclass(login="b_beta", student_number="PH_12_2020"), [("PH_12_2020", {CHLOE.id}), ("b_beta", {"1002"})]),
        (
            Account("google-forms", login="b_beta", student_number="PH_12_2020"),
            [("PH_12_2020", set()), ("b_beta", set())],
        ),
        (
            Account("google-forms", login="b.beta@x.invalid", student_number="1001"),
            [("1001", {"1001"}), ("b.beta@x.invalid", {"1002"})],
        ),
        (eclass(login="A.Alpha"), [("A.Alpha", {"1001"})]),
        (eclass("Gamma ChloeP", student_number="H_12_2020"), [("H_12_2020", {CHLOE.id}), ("Gamma ChloeP", set())]),
        (eclass("Other WordsP", student_number="H_12_2020"), [("H_12_2020", set()), ("Other WordsP", set())]),
        (eclass("Group", student_number="1001"), [("1001", set()), ("Group", set())]),
    ],
)
def test_each_part_of_an_account_is_looked_up(account, clues):
    assert list(DIRECTORY.by_account(account)) == clues


def test_a_path_is_read_from_its_end_and_a_name_may_share_one_word():
    paths = ("1001/1002 (1).txt", "1001/b.beta", "Ben Beta/a.txt", "x/y.txt", "b.beta.txt")
    found = [
        ("1002 (1).txt", {"1002"}),
        ("b.beta", {"1002"}),
        ("Ben Beta", {"1002"}),
        ("", set()),
        ("b.beta.txt", {"1002"}),
    ]
    assert [DIRECTORY.in_path(path) for path in paths] == found
    names = [("1002", "Ben Other"), ("1002", "Other"), ("1002", ""), ("2020", "Other")]
    assert [DIRECTORY.may_be_called(*pair) for pair in names] == [True, False, True, True]


@pytest.mark.parametrize(
    ("submission", "said"),
    [
        (
            sent(student="1001", path="1002.txt"),
            "'1001' inside the file is student 1001, but '1002.txt' in the file's path is student 1002.",
        ),
        (
            sent(name="Anna Alpha", account=moodle("Ben Beta")),
            "'Anna Alpha' inside the file is student 1001, but 'Ben Beta' from the LMS",
        ),
        (sent(student=f"1001{SEVERAL}1002"), "is student 1001, but '1002' inside"),
        (
            sent(student="99", path="1002.txt"),
            "'1002.txt' in the file's path is student 1002, but '99' inside the file is not",
        ),
        (sent(student="Other Words", path="1002.txt"), "but 'Other Words' inside the file is not"),
        (sent(student="1002", account=moodle("Other Words")), "but 'Other Words' from the LMS is not"),
        (sent(account=eclass("Ben Beta", student_number="99")), "but '99' from the LMS is not"),
        (sent(student="99"), "Unknown student: '99'"),
        (sent(name="Other Words"), "Unknown student: 'Other Words'"),
        (sent(account=eclass("Other", student_number="99", login="o")), "Unknown student: 'Other 99 o'"),
        (sent(account=eclass(login="o")), "Unknown student: 'o'"),
        (sent(account=eclass(student_number="99")), "Unknown student: '99'"),
        (sent(name="Same Name"), "more than one student: 0107, 107."),
        (sent(account=moodle("")), "of participant 31,"),
        (sent(account=Account("canvas", number="31")), "Neither the file"),
        (sent(account=moodle("Group 2")), "'Group 2' seems to be a group, and its members"),
        (sent(account=eclass("Group", student_number="2")), "'Group 2' seems to be a group, and this LMS"),
        (sent(student="x@example.invalid", path="1002.txt"), "Student(id='1002'"),
        (sent(student="1002", name="Other Words"), "Student(id='1002'"),
        (sent(student="Ben", path="1002.txt"), "Student(id='1002'"),
        (sent(student="Same Name", path="107.txt"), "Student(id='107'"),
        (sent(student="Ben Beta", path="1001/Ben Beta.txt"), "Student(id='1002'"),
    ],
)
def test_all_that_a_file_says_must_name_one_student(submission, said):
    assert said in str(*roster_owners([submission], DIRECTORY))


def test_an_unknown_number_says_nothing_where_the_roster_holds_none():
    for id in ("anna", "a1@example.invalid"):
        student = Student(id, "Anna Alpha")
        assert roster_owners([sent(student="99", name="Anna Alpha")], Directory([student])) == [student]


def test_the_files_of_one_account_go_together():
    def owners(*files):
        found = roster_owners([sent(student=text, account=account) for text, account in files], DIRECTORY)
        return [owner.id if isinstance(owner, Student) else str(owner).partition(". ")[0] for owner in found]

    one, namesake = moodle(""), moodle("Same Name")
    assert owners(("1001", one), ("", one)) == ["1001"] * 2
    assert owners(("107", namesake), ("", namesake)) == ["107"] * 2
    assert owners(("1001", one), ("Same Name", one)) == ["1001", "It fits more than one student: 0107, 107"]
    assert (
        owners(("1001", one), ("1002", one))
        == ["The account '31' handed in files of different students: 1001, 1002"] * 2
    )
    assert owners(("1001", Account("canvas")), ("1002", Account("canvas"))) == ["1001", "1002"]
    assert owners(("1001", one), ("1001", moodle("Anna A", "32")))[1].endswith("as student 1001: (31); Anna A (32)")
    assert owners(*(("1001", eclass(login=f"x{n}")) for n in range(7)))[0].endswith("(x3); (x4)")
    assert owners(("1001", eclass(login="x")), ("1001", eclass(login="X")), ("1001", one)) == ["1001"] * 3
    assert [
        bool(person(Account("moodle", **{part: "x"}))) for part in ("name", "number", "login", "student_number")
    ] == [True] * 4


@pytest.mark.parametrize(
    ("first", "second", "is_one"),
    [("a.zip/", "b.zip/", False), ("a/", "b/", False), ("d/a.zip/", "d/b.zip/", False), ("a/x/", "a/y/", True)],
)
def test_moodle_numbers_its_participants_anew_in_each_download(first, second, is_one):
    files = [
        sent(f"{at}A_{n}_assignsubmission_file/{n}.zip/a.txt", account=moodle("Anna Alpha", n))
        for at, n in ((first, "1"), (second, "2"))
    ]
    assert (roster_owners(files, DIRECTORY) != [ANNA, ANNA]) is is_one


def test_a_doubtful_file_concerns_everyone_whom_it_names():
    assert named_students(sent(student="107", name="Same Name", path="1002.txt"), DIRECTORY) == {"107", "1002"}


@pytest.mark.parametrize(
    ("submissions", "owners"),
    [
        ([sent(student="07", name="Anna"), sent(student="7")], [Student("07", "Anna")] * 2),
        ([sent(account=moodle("Anna"), name="A"), sent(student="7", account=moodle("Anna"))],
         [Student("7", "Anna")] * 2),
        ([sent(account=moodle("Anna"))], [Student("Anna", "Anna")]),
        ([sent(account=moodle("Anna", n)) for n in "12"], [Student(f"Anna {n}", "Anna") for n in "12"]),
        ([sent(account=moodle(""))], [Student("Moodle 31")]),
        ([sent(account=Account("canvas", "alphaanna", "5"), name="Anna")], [Student("alphaanna", "Anna")]),
        ([sent(account=eclass("Anna", login="a", student_number="7"))], [Student("7", "Anna", ("a",))]),
        ([sent(account=eclass("Anna", login="a"))], [Student("a", "Anna")]),
        ([sent(name="Anna", path="Ben.txt")], [Student("Anna", "Anna")]),
        ([sent(path=p) for p in ("in/A.B.txt", "in/x/Ben.zip/answers 3.txt", "7.txt", "Cy")],
         list(map(Student, ("A.B", "Ben", "7", "Cy")))),
        ([sent(path="Anna/answers.txt"), sent(path="in/07.txt", variant="7")], ["Neither the file"] * 2),
        ([sent(student=f"7{SEVERAL}8")], [f"more than one student: 7{SEVERAL}8."]),
        ([sent(student=n, account=moodle("Anna")) for n in "87"],
         ["'Anna' handed in files of different students: 7, 8."] * 2),
    ],
)  # fmt: skip
def test_without_a_roster_the_students_are_those_who_submit(submissions, owners):
    for found, expected in zip(own_owners(submissions), owners, strict=True):
        assert expected in str(found) if isinstance(expected, str) else found == expected


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("7", ("7", "", None)),
        ("7, variant 3", ("7", "3", None)),
        ("7, variant 3, page 2", ("7", "3", 2)),
        ("7, working", ("7", "", 0)),
    ],
)
def test_a_decision_may_name_a_paper_and_a_page(text, parts):
    assert (*owner_and_paper(text), page_in(text)) == parts
    assert with_page("7, variant 3" if parts[1] else "7", parts[2]) == text


def listed(review):
    return [(item.kind, item.file, *item.students) for item in review]


def sorted_out(*submissions, numbered=False, given=None, team=(), **more):
    removed = [] if numbered else [Student("55", "Gone Away"), Student("56", "Ben Beta")]
    sitting = Sitting(
        SHEETS if numbered else ROSTER,
        ("c0de", "old"),
        numbered,
        removed,
        lambda account: team if account.name == "Team" else (),
    )
    return sort_out(submissions, sitting, {"a.txt": FileDecision(given, 1)} if given else {}, **more)


@pytest.mark.parametrize(
    ("submission", "options", "entry", "said"),
    [
        (sent(student="1001", exam="x"), {}, ("other-exam", "1001"), "its code is x, not c0de."),
        (sent(student="1001", assembled=True), {}, ("other-exam", "1001"), "Moodle quiz"),
        (sent(student="55"), {}, ("owner",), "This is from 55, who was removed"),
        (sent(student="55", path="1001.txt"), {}, ("owner", "1001"), "disagree"),
        (sent(), {"given": "99"}, ("owner",), "to '99', which"),
        (sent(student="1002"), {"given": "1001, paper 99"}, ("owner", "1002"), "to '99', which"),
        (sent(student="7"), {"numbered": True}, ("variant", "7"), "does not say which variant"),
        (sent(student="7", variant="B"), {"numbered": True}, ("variant", "7"),
         "variant 'B', but the variants are 1 to 2."),
        (sent(student="1001", fault=Note("empty", WHY)), {}, ("unread", "1001"), "Why."),
        (sent(fault=Note("empty", WHY)), {}, ("unread",), "Why."),
        (sent(fault=Note("empty", WHY)), {"given": "01001, paper 1002"}, ("not-typed-in", "1001"),
         "is 1001's, who has no answers yet. Why."),
        (sent(fault=Note("empty", WHY)), {"given": "99"}, ("owner",), "to '99', which"),
        (sent(fault=Note("empty", WHY)), {"given": "99", "numbered": True}, ("not-typed-in", "99"), "is 99's"),
        (sent(student="107", account=moodle("Team")), {"team": (ANNA, BEN)}, ("owner", "1001", "1002"),
         "names 107, and the group's members are 1001, 1002."),
    ],
)  # fmt: skip
def test_a_file_that_is_not_graded_is_listed_with_the_students_it_may_concern(submission, options, entry, said):
    found = sorted_out(submission, **options)
    assert (found.works, listed(found.review)) == ({}, [(entry[0], "a.txt", *entry[1:])])
    assert said in str(found.review[0].reason)


@pytest.mark.parametrize("numbered", [False, True])
def test_an_unread_file_goes_with_its_senders_other_files_and_an_empty_one_is_passed_over(numbered):
    unread = [sent(f"{kind}.txt", "", fault=Note(kind, WHY), account=moodle("")) for kind in ("unreadable", "empty")]
    named = sent("b.txt", "", fault=Note("unreadable", WHY), path="1001.jpg")
    found = sorted_out(*unread, named, sent(student="1001", variant="1", account=moodle("")), numbered=numbered)
    assert listed(found.review) == [("unread", "b.txt", "1001"), ("unread", "unreadable.txt", "1001")]


TEAM = {"team": (ANNA, BEN)}


@pytest.mark.parametrize(
    ("submission", "options", "works"),
    [
        (sent(student="1001", variant="2", exam="old"), {}, {"1001": ("", True, False)}),
        (sent(student="1001", variant="2", exam="x"), {"given": "1001"}, {"1001": ("", True, False)}),
        (sent(student="1001"), {"given": "1002, paper 01001"}, {"1002": ("1001", False, True)}),
        (sent(), {"given": "1002, paper 55"}, {"1002": ("55", False, True)}),
        (sent(student="07", variant="Group 02"), {"numbered": True}, {"07": ("2", True, False)}),
        (sent(student="07", variant="2"), {"numbered": True, "given": "7"}, {"7": ("2", True, False)}),
        (sent(student="7", variant="2"), {"numbered": True, "given": "8, variant 01"}, {"8": ("1", False, True)}),
        (sent(account=moodle("Team"), variant="2"), TEAM, dict.fromkeys(("1001", "1002"), ("", True, False))),
        (sent(account=moodle("Team"), student="1002"), TEAM, dict.fromkeys(("1001", "1002"), ("1002", True, False))),
        (sent(account=moodle("Team"), student="107"), {**TEAM, "given": "1002"},
         dict.fromkeys(("1001", "1002"), ("1002", True, False))),
        (sent(account=moodle("Team")), {**TEAM, "given": "1002, paper 107"},
         dict.fromkeys(("1001", "1002"), ("107", True, True))),
        (sent(account=moodle("Team")), {**TEAM, "given": "107"}, {"107": ("", False, False)}),
        (sent(account=moodle("Team"), variant="02"), {**TEAM, "numbered": True},
         dict.fromkeys(("1001", "1002"), ("2", True, False))),
    ],
)  # fmt: skip
def test_which_paper_a_file_answers_and_whether_it_is_the_students_own(submission, options, works):
    found = sorted_out(submission, **options)
    assert {id: (work.variant, work.is_own, work.is_variant_decided) for id, work in found.works.items()} == works
    for work in found.works.values():
        assert (work.team, work.seen) == (tuple(works) if len(works) > 1 else (), ("a.txt",) * ("given" in options))


def test_a_groups_scanned_page_counts_for_every_member():
    page = Claim(sent(account=moodle("Team")))
    found = sorted_out(pages=SortedPages([(BEN, page), (CHLOE, page)], notices=[WHY]), **TEAM)
    assert {id: work.team for id, work in found.works.items()} == {
        "1001": ("1001", "1002"),
        "1002": ("1001", "1002"),
        CHLOE.id: (),
    }
    assert found.notices == (WHY,)


def timed(file, answers, order, lms="moodle"):
    return Claim(sent(file, answers, order=order, account=Account(lms, file)))


@pytest.mark.parametrize(
    ("claims", "files", "review", "said", "note"),
    [
        ([timed("a", "5", 1), timed("b", "6", 2)], "b", [("replaced", "a")], "those count: b.",
         "counts (b), not the earlier one (a)"),
        ([timed("a", "5", 0), timed("b", "6", 1), Claim(sent("c", ""))], "bc", [("replaced", "a")], "", "counts (b)"),
        ([timed("a", "5", 1), timed("b", "56", 2)], "ba", [], "", ""),
        ([timed("a", "55", 1), timed("b", "66", 2, "canvas")], "", [("files-disagree", "a"), ("files-disagree", "b")],
         "1001 disagree (1a, 1b), so none was graded: a; b.", ""),
        ([timed("a", "5", None), timed("b", "6", 2)], "", [("files-disagree", "a"), ("files-disagree", "b")], "", ""),
        ([Claim(sent(name, variant=v)) for name, v in zip("abcdef", ("1", "", "1", "2", "1", "1"), strict=True)], "",
         [("files-disagree", name) for name in "abcdef"], "(1 ≠ 2), so none was graded: a; b; c; d; e; ….", ""),
        ([Claim(sent("a", delivery=2)), Claim(sent("b", "6"), 2)], "b", [], "", "chose b, so a does"),
        ([Claim(sent("a", delivery=3)), Claim(sent("b", "6"), 2)], "b", [("set-aside", "a")],
         "of 1001 came after you chose b,", "chose b"),
        ([Claim(sent("a")), Claim(sent("b", "6"), 0, is_own=False)], "b", [("set-aside", "a")],
         "gave b to 1001, who had handed in a with", "chose b"),
        ([Claim(sent("a", notes=(Note("unused", WHY),)))], "a", [("unused", "a")],
         "Why. (To leave it so, give the file to 1001 ", "Why."),
        ([Claim(sent("a", notes=(Note("unused", WHY),)), 0)], "a", [], "", "Why."),
    ],
)  # fmt: skip
def test_which_of_a_students_files_count(claims, files, review, said, note):
    work, found = merged(ANNA, claims)
    assert ("".join(work.files) if work else "", listed(found)) == (files, [(*entry, "1001") for entry in review])
    assert all(said in str(entry.reason) for entry in found)
    assert not work or (note in str(*work.notes) if note else not work.notes)


def test_files_complement_each_other_and_a_plain_answer_ends_a_doubt():
    first = sent("a", "12", doubts={"1a": WHY, "1c": WHY}, notes=(Note("unplaced", WHY),))
    second = sent("b", "12", doubts={"1b": WHY, "1d": WHY}, account=moodle("B"), variant="2")
    work, review = merged(ANNA, [Claim(first), Claim(second, is_own=False, is_variant_decided=True, team=("1", "2"))])
    assert (list(work.answers), sorted(work.doubts), review, listed(work.unplaced)) == (
        ["1a", "1b"],
        ["1c", "1d"],
        [],
        [("unused", "a", "1001")],
    )
    assert (work.account, work.variant, work.is_own, work.is_variant_decided, work.team) == (
        moodle("B"),
        "2",
        False,
        True,
        ("1", "2"),
    )
    assert merged(ANNA, [Claim(sent("c", "9"), 5), Claim(second)])[0].account == moodle("B")


def versions(*deliveries, directory=DIRECTORY, decisions=None):
    received = [
        replace(s, delivery=n)
        for n, each in enumerate(deliveries, 1)
        for s in (each if isinstance(each, list) else [each])
    ]
    found = distinct(received, directory)
    for at, decision in (decisions or {}).items():
        found[at].decision = decision
    mark_replaced(found, directory)
    give_names(found, {})
    return found


def fates(*deliveries, **options):
    """For each version: the place of its successor, "left", or the answers with which it stands."""
    found = versions(*deliveries, **options)
    answers = [
        "".join(v.submission.answers.get(label, ("-",))[0] for label in ("1a", "1b", "1c")).rstrip("-") for v in found
    ]
    return [
        found.index(v.replaced_by) if v.replaced_by else "left" if v.has_left else own
        for v, own in zip(found, answers, strict=True)
    ]


def anna(answers, file="a.txt", **fields):
    return sent(file, answers, student="1001", **fields)


def broken(file="a.txt", **fields):
    return sent(file, "", **{"fault": Note("unreadable", WHY), "digest": "broken", **fields})


@pytest.mark.parametrize(
    ("deliveries", "options", "expected"),
    [
        ([anna("1"), anna("1", "a (2).txt"), [anna("1", "x/a.txt")]], {}, ["1"]),
        ([[anna("1"), anna("1", "a (2).txt"), anna("1", "x/a.txt")]], {}, ["1", "1"]),
        ([sent(path="1001.txt"), sent("b.txt", path="x/01001.txt"), sent(path="1002.txt")], {}, ["left", "5"]),
        ([sent(account=moodle("A")), sent("b.txt", account=moodle("A")), sent(account=moodle("B"))], {}, ["5", "5"]),
        ([sent(path="107.txt"), sent(path="0107.txt")], {}, ["left", "5"]),
        ([sent(path="107.txt"), sent(path="0107.txt")], {"directory": None}, ["5"]),
        ([sent(exam=code, assembled=True) for code in "xy"], {}, [1, "5"]),
        ([sent(exam=code) for code in "xy"], {}, ["5"]),
        ([anna("12"), anna("3"), anna("--4")], {}, [1, 2, "324"]),
        ([anna("12"), anna("3")], {"decisions": {0: None}}, [1, "3"]),
        ([anna("12"), anna("3")], {"decisions": {1: None}}, ["12", "3"]),
        ([anna("12"), anna("3")], {"decisions": {1: "1002"}}, ["12", "3"]),
        ([sent(answers="12"), anna("3")], {"decisions": {0: "01001, paper 1002"}}, [1, "32"]),
        ([sent(answers="12"), anna("3")], {"decisions": {0: "01001"}, "directory": None}, [1, "32"]),
        ([anna("12", variant="1"), anna("3", variant="2")], {}, [1, "3"]),
        ([anna("12", variant="1"), anna("3", variant="1")], {}, [1, "32"]),
        ([anna("1"), anna("2"), anna("1")], {}, ["1", "2"]),
        ([[anna("1"), anna("2")]], {}, ["1", "2"]),
        ([anna("1"), broken(student="1001")], {}, ["1", ""]),
        ([anna("1", order=2), anna("2", order=1)], {}, ["1", "2"]),
        ([anna("1", order=1), anna("2", order=1)], {}, [1, "2"]),
        ([anna("1", account=moodle("A")), sent(answers="2", account=moodle("A"))], {}, [1, "2"]),
        ([anna("1", account=moodle("A")), anna("2", account=moodle("B"))], {}, ["1", "2"]),
        ([anna("1", account=moodle("Anna Alpha")), anna("2")], {}, [1, "2"]),
        ([anna("1"), sent(answers="1", student="1002")], {}, ["left", "1"]),
        ([anna("1"), sent(answers="1")], {}, ["1", "1"]),
        ([sent(answers="1"), anna("1")], {}, [1, "1"]),
        ([sent(answers="1"), anna("2")], {}, ["1", "2"]),
        ([broken(digest=""), anna("2")], {}, [1, "2"]),
        ([broken(), anna("2")], {}, ["", "2"]),
        ([broken(digest=""), broken()], {}, [""]),
        ([sent(), sent("1001.txt", path="1001.txt")], {}, [1, "5"]),
        ([sent(), sent("b.txt")], {}, ["5", "5"]),
        ([[sent(), sent("1001.txt", path="1001.txt")]], {}, ["5", "5"]),
        ([broken("s.pdf"), sent("s.pdf, page 1", part_of="s.pdf", scan=Scan("working", 1))], {}, [1, "5"]),
        ([[broken("s.pdf"), sent("s.pdf", scan=Scan("working", 1))]], {}, ["", "5"]),
        ([anna(n, "s.jpg", scan=Scan("placed", 1)) for n in "12"], {}, ["1", "2"]),
    ],
)
def test_which_files_are_repeats_and_which_replace_earlier_ones(deliveries, options, expected):
    assert fates(*deliveries, **options) == expected


def table(*rows, name="t.csv", **fields):
    """Each row is a student and their answers, as in "1001 56"."""
    parts = (row.split(" ") for row in rows)
    return [
        sent(f"{name}, row {n}", answers, student=who, table=name, **fields)
        for n, (who, answers) in enumerate(parts, 2)
    ]


@pytest.mark.parametrize(
    ("deliveries", "options", "expected"),
    [
        ([table("1001 12", "1002 3"), table("1002 3", "1001 4", name="t (1).csv")], {}, [2, "3", "42"]),
        ([table("1001 12"), table("1001 4", name="u.csv")], {}, ["12", "4"]),
        ([table("1001 12"), table("1001 1-")], {}, [1, "1"]),
        ([table("1001 12"), table("1001 --3")], {}, [1, "123"]),
        ([table("1001 12"), table("1001 1-2")], {}, [1, "1-2"]),
        ([table("1001 12"), table("1001 1-3")], {}, [1, "123"]),
        ([table("1001 1"), table("1001 -1")], {}, [1, "11"]),
        ([table("1001 1"), table("1001 2"), table("1001 1")], {}, ["1", 0]),
        ([table("1001 1", "1002 2"), table("1002 2")], {}, ["left", "2"]),
        ([table("1001 1", "1002 2"), table("1002 2"), table("1001 1", "1002 2")], {}, ["1", "2"]),
        ([table("1001 1", "1002 2", "107 3"), table("1002 2")], {}, ["1", "2", "3"]),
        ([table("1001 1", "1002 2", order=1), table("1002 2", order=1)], {}, ["1", "2"]),
        ([table("1001 1"), table("1002 2")], {}, ["1", "2"]),
        ([table("1001 1"), table("1002 1")], {}, ["left", "1"]),
        ([table("1001 1", "107 3"), table("1002 1")], {}, ["1", "3", "1"]),
        ([table("1001 1", "107 3"), table("1002 1", "107 3")], {}, [2, "3", "1"]),
        ([table("1001 1", "107 3", variant="1"), table("1002 1", "107 3", variant="1")], {}, ["left", "3", "1"]),
        ([table("99 1"), table("1002 1")], {}, [1, "1"]),
        ([table("99 1"), table("1002 2")], {}, ["1", "2"]),
        ([table("99 1", "107 3"), table("107 3", "1002 2")], {}, [1, "3", "2"]),
        ([table(" 1", fault=Note("shifted-row", WHY)), table("1002 2")], {}, [1, "2"]),
        ([table("1001 1"), table("1001 2", fault=Note("shifted-row", WHY))], {}, ["1", "2"]),
        ([table("1001 12", fault=Note("shifted-row", WHY)), table("1001 3", fault=Note("shifted-row", WHY))], {},
         [1, "3"]),
        ([table("1001 1", order=2), table("1001 2", order=1)], {}, ["1", "2"]),
        ([table(" 1", path="1001.x", variant="1"), table(" 2", path="1001.x", variant="2")], {}, ["1", "2"]),
        ([table(" 1", path="1001.x", variant="1"), table(" 2", path="1001.x", variant="1")], {}, [1, "2"]),
        ([table("1001 1", variant="1"), table("1001 2", variant="2")], {}, [1, "2"]),
        ([table("1001 1"), table("1001 2")], {"decisions": {1: None}}, ["1", "2"]),
        ([broken("t (1).csv"), table("1001 1", "1002 2")], {}, [1, "1", "2"]),
        ([table("1001 1"), broken("t.csv")], {}, ["1", ""]),
    ],
)  # fmt: skip
def test_what_a_later_form_of_a_table_does_to_its_rows(deliveries, options, expected):
    assert fates(*deliveries, **options) == expected


def test_a_version_counts_as_its_latest_receipt_under_its_first_name():
    (version,) = versions(
        [anna("1", "a (1).txt"), anna("1", order=1)], anna("1", name="Later"), anna("1", "a (2).txt", order=7)
    )
    found = version.submission
    assert (found.file, found.name, found.order, found.delivery, version.last) == ("a.txt", "Later", 7, 1, 3)
    new = versions(anna("12", doubts={"1a": WHY, "1b": WHY}), anna("3", doubts={"1c": WHY}))[1]
    assert sorted(new.submission.doubts) == ["1b", "1c"]


def test_a_name_that_means_another_version_gets_a_mark():
    old, new = both = versions(anna("1"), anna("2"))
    marked = [f"a.txt~{version.receipts[0].id[:6]}" for version in both]
    assert [old.submission.file, new.name] == [marked[0], "a.txt"]
    give_names(both, {"a.txt": [old.receipts[0].id]})
    assert [old.name, new.name] == ["a.txt", marked[1]]
    give_names(both, {marked[1]: []})
    assert [old.name, new.name] == ["a.txt", marked[1]]
    assert (list(called("a.txt", both)), list(called(marked[0], both))) == ([old], [old])


@pytest.mark.parametrize(
    ("name", "places", "receipts"),
    [("d/t.csv", [0], ["d/t.csv, row 2"]), ("z.zip", [1], ["z.zip/x/a.txt", "z.zip/x/a (1).txt"]), ("z.zip/x", [1], []),
     ("z.zip/x/a (1).txt", [1], ["z.zip/x/a (1).txt"]), ("z.zip/x/a.txt", [1], []), ("z", [], []), ("a.txt", [1], [])],
)  # fmt: skip
def test_a_decision_may_name_a_table_a_download_or_a_spare_copy(name, places, receipts):
    found = versions(
        table("1002 3", name="d/t.csv"), [anna("1", "z.zip/x/a.txt"), anna("1", "z.zip/x/a (1).txt")], anna("1")
    )
    assert ([found.index(v) for v in called(name, found)], [s.file for s in only_called(name, found)]) == (
        places,
        receipts,
    )

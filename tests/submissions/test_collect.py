import unicodedata
import zipfile

import pytest

from grader.errors import InputError
from grader.files import limits
from grader.submissions.collect import collect
from grader.submissions.finding import find_files
from grader.submissions.identity.accounts import find_account
from grader.submissions.model import Account
from tests.submissions.samples import hand_in, reasons, sorted_by_fault, zipped

ANSWER = "1a: 5"


def files(collected):
    return [submission.file for submission in collected.submissions]


@pytest.mark.parametrize(
    ("path", "account", "own"),
    [
        ("d.zip/Sample One_31_assignsubmission_file/my_a.txt", Account("moodle", "Sample One", "31"), "my_a.txt"),
        ("d.zip/Sample One_31_assignsubmission_file_/x/a.txt", Account("moodle", "Sample One", "31"), "x/a.txt"),
        ("d.zip/Sample One_31_assignsubmission_file_my_a.txt", Account("moodle", "Sample One", "31"), "my_a.txt"),
        ("d/Συμμετέχοντας_4_assignsubmission_onlinetext/o.html", Account("moodle", "", "4"), "o.html"),
        ("s.zip/onesample_501_9001_a_1.txt", Account("canvas", "onesample", "501", attachment="9001"), "a_1.txt"),
        ("s.zip/δύο_LATE_502_9007_a.zip/b.txt", Account("canvas", "δύο", "502", attachment="9007"), "a.zip/b.txt"),
        ("s.zip/onesample_501_text.html", Account("canvas", "onesample", "501"), ""),
        ("s.zip/LATE_anon_aB3dE_9010_a.txt", Account("canvas", attachment="9010"), "a.txt"),
        ("c.zip/work_12/One Sample 1001 (s1).xlsx", Account("eclass", "One Sample", "", "s1", "1001"), ""),
        ("c.zip/work_12/Dyo Deigma (s_two)/2.txt", Account("eclass", "Dyo Deigma", "", "s_two"), ""),
        ("c.zip/work_12/One Sample1001.txt", Account("eclass", "One Sample", student_number="1001"), ""),
        ("ME1_work_12.zip/Δύο Δείγμα.pdf", Account("eclass", "Δύο Δείγμα"), ""),
        ("in/sample_2026_03_02_a.txt", None, "in/sample_2026_03_02_a.txt"),
        ("in/hw_1_1001_a.txt", None, "in/hw_1_1001_a.txt"),
        ("homework_1/1001.txt", None, "homework_1/1001.txt"),
        ("home_work_1/1001.txt", None, "home_work_1/1001.txt"),
    ],
)
def test_the_path_tells_the_account(path, account, own):
    assert find_account(path) == (account, own)


def test_every_file_of_a_download_is_accounted_for_but_litter(tmp_path):
    one, two = "Sample One_31_assignsubmission_file", "Δείγμα Δύο_32_assignsubmission_file"
    inner = zipped({"work/": "", "work/a.txt": ANSWER, "__MACOSX/work/._a.txt": b"\0\5", "work/.DS_Store": b"\0"})
    download = zipped({f"{one}/a.zip": inner, f"{two}/a.txt": ANSWER, f"{two}/p.jpg": "", f"{two}/b.zip": b"PK\3\4"})
    collected = hand_in(tmp_path, {"d.zip": download})
    assert files(collected) == [f"d.zip/{one}/a.zip/work/a.txt", f"d.zip/{two}/a.txt"]
    assert reasons(collected) == {f"d.zip/{two}/p.jpg": "picture", f"d.zip/{two}/b.zip": "damaged"}
    assert (collected.lms, collected.submissions[0].account.number) == ("moodle", "31")
    assert [path.name for path in tmp_path.iterdir()] == ["d.zip"]


def test_the_listing_that_eclass_adds_is_no_submission(tmp_path):
    download = zipped({"work_1/index.html": "<table></table>", "work_1/One Sample (s1).txt": ANSWER})
    collected = hand_in(tmp_path, {"ME_work_1.zip": download})
    assert (len(collected.submissions), collected.review, collected.lms) == (1, (), "eclass")


@pytest.mark.parametrize("encoding", ["cp737", "cp1253", "cp869", "utf-8"])
@pytest.mark.parametrize("name", ["Δείγμα Μαρία.txt", "ΠΑΠΑΔΟΠΟΥΛΟΣ ΝΙΚΟΣ.txt", "απαντήσεις.txt"])
def test_greek_names_in_a_zip_are_read_in_any_code_page(tmp_path, encoding, name):
    raw = name.encode(encoding)
    download = zipped({"x" * len(raw): ANSWER}).replace(b"x" * len(raw), raw)
    assert files(hand_in(tmp_path, {"d.zip": download})) == [f"d.zip/{name}"]


def test_names_from_a_mac_are_composed(tmp_path):
    download = zipped({unicodedata.normalize("NFD", "Δύο.txt"): ANSWER})
    assert files(hand_in(tmp_path, {"d.zip": download})) == ["d.zip/Δύο.txt"]


@pytest.mark.filterwarnings("ignore:Duplicate name")
def test_two_entries_of_one_name_are_told_apart(tmp_path):
    download = zipped({"a.txt": ANSWER, zipfile.ZipInfo("a.txt"): "1a: 6"})
    assert files(hand_in(tmp_path, {"d.zip": download})) == ["d.zip/a.txt", "d.zip/a.txt (2)"]


def test_an_entry_past_a_limit_goes_to_review_and_the_rest_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 5000)
    monkeypatch.setattr(limits, "INNER_ZIP_BYTES", 6000)
    deep = ANSWER
    for _ in range(limits.ZIP_DEPTH):
        deep = zipped({"z.zip": deep})
    entries = {
        "big.txt": "0" * 5001,
        "bomb.zip": zipped({"a.txt": "0" * 4000, "b.txt": "0" * 4000}),
        "bzip.zip": zipped({"a.txt": ANSWER}, zipfile.ZIP_BZIP2),
        "deep.zip": deep,
        "empty.zip": zipped({}),
        "good.txt": ANSWER,
    }
    collected = hand_in(tmp_path, {"d.zip": zipped(entries)})
    assert files(collected) == ["d.zip/good.txt"]
    assert list(reasons(collected).values()) == ["too_large", "too_large", "compression", "deep_zip", "empty_zip"]


def test_an_entry_with_a_password_goes_to_review(tmp_path):
    download = bytearray(zipped({"a.txt": ANSWER}))
    download[download.index(b"PK\1\2") + 8] |= 1
    assert reasons(hand_in(tmp_path, {"d.zip": bytes(download)})) == {"d.zip/a.txt": "password"}


def test_moodle_tells_when_a_file_was_uploaded(tmp_path):
    def entry(name, hour):
        return zipfile.ZipInfo(f"Sample One_3_assignsubmission_{name}", (2026, 3, 2, hour, 0, 0))

    entries = {entry("file/a.txt", 15): ANSWER, entry("file/b.txt", 9): ANSWER, entry("onlinetext/o.html", 20): ANSWER}
    late, early, typed = hand_in(tmp_path, {"d.zip": zipped(entries)}).submissions
    assert (late.order > early.order, typed.order) == (True, None)


def test_a_folder_is_read_in_order_with_progress_and_without_what_is_skipped(tmp_path):
    hand_in(tmp_path, {"in/b.txt": ANSWER, "in/a/c.txt": ANSWER, "in/results/d.txt": ANSWER, "in/Thumbs.db": ""})
    steps = []
    found = find_files([tmp_path / "in"] * 2, lambda path: path.name == "results", lambda *step: steps.append(step))
    assert ([file.shown for file in found], steps) == (["in/a/c.txt", "in/b.txt"], [(1, 2), (2, 2)])


def test_files_of_one_name_are_shown_with_their_folders(tmp_path):
    hand_in(tmp_path, {"1/a.txt": ANSWER, "2/a.txt": ANSWER, "2/b.txt": ANSWER})
    assert [s.file for s in collect(sorted(tmp_path.glob("*/*")))] == ["1/a.txt", "2/a.txt", "b.txt"]


def test_links_that_loop_or_lead_nowhere_do_no_harm(tmp_path):
    hand_in(tmp_path, {"in/a.txt": ANSWER})
    try:
        (tmp_path / "in/loop").symlink_to(tmp_path / "in")
        (tmp_path / "in/gone").symlink_to(tmp_path / "gone")
    except OSError:
        pytest.skip("this account may not make links")
    collected = sorted_by_fault(collect([tmp_path / "in"]))
    assert (files(collected), reasons(collected)) == (["in/a.txt"], {"in/gone": "not_a_file"})


def test_a_path_that_does_not_exist_is_bad_input(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        collect([tmp_path / "missing.zip"])

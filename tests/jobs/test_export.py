import pytest

from tests.fixed_problems import run
from tests.lms.export.exams import exported, sheets
from tests.lms.export.moodle import imported

SPLICE = "[own/splice]"


@pytest.mark.parametrize(
    ("target", "where", "limit"),
    [("moodle", "Question bank", "follow-through"), ("qti", "QTI .zip", "main result"), ("scorm", "SCORM", "keys")],
)
def test_an_export_says_where_it_goes_and_what_it_lacks_and_repeats_to_the_byte(tmp_path, target, where, limit):
    file, result = exported(tmp_path, target, entries=SPLICE)
    first = file.read_bytes()
    assert where in result.stdout and limit in result.stdout.splitlines()[-1]
    assert exported(tmp_path, target, entries=SPLICE)[0].read_bytes() == first


def test_more_or_fewer_variants_keep_the_numbers_that_students_already_have(tmp_path):
    exported(tmp_path, "moodle", entries=SPLICE, variants=2)
    before = sheets(tmp_path)
    exported(tmp_path, "moodle", entries=SPLICE, variants=5)
    file, _ = exported(tmp_path, "moodle", entries=SPLICE, variants=3)
    assert before.items() <= sheets(tmp_path).items()
    assert (len(sheets(tmp_path)), len(imported(file))) == (5, 3)


def test_another_exam_replaces_the_folder_only_by_force(tmp_path):
    first = exported(tmp_path, "moodle", entries=SPLICE)[0].read_bytes()
    file, result = exported(tmp_path, "moodle", entries="[own/truth]", status=2)
    assert "--force" in result.stderr and file.read_bytes() == first
    assert exported(tmp_path, "moodle", "--force", entries="[own/truth]")[0].read_bytes() != first


def test_a_problem_that_no_variant_drew_is_named(tmp_path):
    _, result = exported(tmp_path, "moodle", entries="[{pick: 1, from: [own/single, own/truth]}]", variants=1)
    (missing,) = {"own/single", "own/truth"} - {sheets(tmp_path)["1"][0]["id"]}
    assert missing in result.stderr


@pytest.mark.parametrize(
    ("options", "remedy"), [(["--out", "exam.yaml"], ".xml"), (["--out", "own"], ".xml"), (["--all-parts"], "qti")]
)
def test_bad_options_lose_nothing(tmp_path, monkeypatch, options, remedy):
    exported(tmp_path, "moodle", entries=SPLICE)
    monkeypatch.chdir(tmp_path)
    assert remedy in run("export", "moodle", "exam.yaml", *options, status=2).stderr
    assert (tmp_path / "exam.yaml").read_text(encoding="utf-8").startswith("title")


def test_by_default_twenty_variants_go_to_output(tmp_path, monkeypatch):
    exported(tmp_path, "moodle", entries=SPLICE)
    monkeypatch.chdir(tmp_path)
    run("export", "moodle", "exam.yaml")
    assert imported(tmp_path / "output/exam-moodle.xml")[-1].sheet == "20"
    assert (tmp_path / "output/exam-moodle/key.json").is_file()

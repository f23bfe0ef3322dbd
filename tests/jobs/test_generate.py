import pytest

from tests.fixed_problems import SPLICE, generated, keys, run, write


def test_the_folder_holds_the_documented_files(tmp_path):
    generated(tmp_path, ids=["0012345"], options=())
    names = ["sheets/0012345.pdf", "sheets/0012345.tex", "solutions/0012345.pdf", "solutions/0012345.tex", "print.pdf"]
    assert all((tmp_path / "exam" / name).stat().st_size > 500 for name in names)
    assert "student: 0012345" in (tmp_path / "exam/answers/0012345.txt").read_text(encoding="utf-8-sig")
    answer = keys(tmp_path)["0012345"]["problems"][0]["answers"][3]
    assert answer | {"value": ""} == {
        "label": "1d",
        "name": "fits",
        "value": "",
        "unit": "",
        "low": None,
        "high": None,
        "points": 2.5,
    }


def test_roster_order_and_other_problems_change_nobody(tmp_path):
    generated(tmp_path / "a", ids=["001", "002"])
    generated(tmp_path / "b", "[keys/check, own/splice]", ids=["009", "002", "001"])
    assert keys(tmp_path / "a")["001"]["problems"][0]["given"] == keys(tmp_path / "b")["001"]["problems"][1]["given"]


def test_a_late_student_is_added_and_nobody_else_changes(tmp_path):
    generated(tmp_path, ids=["001", "002"], options=())
    before, sheet = keys(tmp_path), tmp_path / "exam/sheets/001.pdf"
    written = sheet.stat().st_mtime_ns
    assert "3, of which 1 new" in generated(tmp_path, ids=["003", "001"], options=()).output
    assert {name: keys(tmp_path)[name] for name in before} == before
    assert sheet.stat().st_mtime_ns == written and (tmp_path / "exam/sheets/003.pdf").exists()


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"more": "seed: other"}, "its seed differs"),
        ({"entries": "[keys/check]"}, "its problems differ"),
        ({"entries": "[{id: own/splice, points: 3}]"}, "grader regrade"),
        ({"entries": "[{id: own/splice, ask: [count]}]"}, "has changed"),
    ],
)
def test_another_exam_is_refused_unless_forced_and_then_nothing_is_lost(tmp_path, change, said):
    generated(tmp_path)
    record = (tmp_path / "exam/key.json").read_bytes()
    assert said in generated(tmp_path, **change, status=2).stderr
    assert (tmp_path / "exam/key.json").read_bytes() == record
    generated(tmp_path, **change, options=("--engine", "none", "--force"))
    assert (tmp_path / "exam/key.json").read_bytes() != record == (tmp_path / "exam/replaced/1/key.json").read_bytes()


def test_forcing_leaves_no_sheet_of_the_old_exam(tmp_path):
    generated(tmp_path, ids=["001"], options=())
    generated(tmp_path, ids=["002"], more="seed: other", options=("--engine", "none", "--force"))
    assert not (tmp_path / "exam/sheets").exists() and not (tmp_path / "exam/print.pdf").exists()


def test_an_edited_own_problem_is_refused(tmp_path):
    generated(tmp_path)
    write(tmp_path / "own/splice.yaml", SPLICE.replace("160], step: 2", "150], step: 2"))
    assert "own/splice has changed" in generated(tmp_path, status=2).stderr


def test_a_new_title_reprints_the_sheets_and_keeps_typed_forms(tmp_path):
    generated(tmp_path, ids=["001"], options=())
    before, form = keys(tmp_path), write(tmp_path / "exam/answers/001.txt", "1a: 5")
    generated(tmp_path, ids=["001"], more="course: ME-201", options=())
    assert "201" in (tmp_path / "exam/sheets/001.tex").read_text(encoding="utf-8")
    assert keys(tmp_path) == before and form.read_text(encoding="utf-8") == "1a: 5"


def test_awkward_ids_get_their_own_files_inside_the_folder(tmp_path):
    ids = ["ab1", "AB1", "CON", "../x", "a/b", "a:b", "α1"]
    generated(tmp_path, ids=ids, options=())
    names = [path.name.casefold() for path in (tmp_path / "exam/answers").iterdir()]
    assert len(set(names)) == len(ids) and "con.txt" not in names
    assert sorted(path.name for path in tmp_path.iterdir()) == ["class.csv", "exam", "exam.yaml", "own"]


def test_either_a_roster_or_a_number_of_variants_is_needed(tmp_path):
    assert "either --roster" in run("generate", write(tmp_path / "e.yaml", ""), status=2).stderr

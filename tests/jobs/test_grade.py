import json

import pytest

from tests.fixed_problems import SPLICE, contents, generated, keys, right_answers, run, write


@pytest.fixture
def folder(tmp_path):
    generated(tmp_path)
    return tmp_path


def grade(folder, *arguments):
    data = json.loads(run("grade", folder / "exam", *arguments, "--json", "--no-feedback").stdout)
    return {student["id"]: student for student in data["students"]}, data["review"]


def hand_in(folder, student, name=None, **changed):
    return write(folder / "in" / (name or f"{student}.txt"), right_answers(keys(folder)[student], **changed))


def test_everyone_is_listed_and_a_bad_file_does_not_stop_the_batch(folder):
    hand_in(folder, "001")
    write(folder / "in/002.txt", "student: 002\n1a:\n1b:\n")
    (folder / "in/photo.jpg").write_bytes(b"\xff\xd8\xff\xe0\0\0")
    students, review = grade(folder, folder / "in")
    assert [(s["submitted"], s["points"], s["max_points"]) for s in students.values()] == [
        (True, 10, 10),
        (True, 0, 10),
        (False, 0, 10),
    ]
    assert [item["file"] for item in review] == ["in/photo.jpg"]
    assert json.loads((folder / "exam/results/results.json").read_text(encoding="utf-8"))["review"] == review
    assert (folder / "exam/results/grades.csv").read_text(encoding="utf-8-sig").splitlines()[1:] == [
        "001,Sample 001,yes,10,10,10,yes,10",
        "002,Sample 002,yes,0,10,0,no,0",
        "003,Sample 003,no,,10,,,",
    ]


def test_the_summary_names_who_is_missing_and_what_needs_review(folder):
    output = run("grade", folder / "exam", hand_in(folder, "001", a1a="5 or 6"), "--no-feedback").output
    assert "002 Sample 002, 003 Sample 003" in output and "001, answer 1a ('5 or 6')" in output


def test_an_answer_under_a_label_that_the_sheet_lacks_goes_to_review(folder):
    _, review = grade(folder, write(folder / "001.txt", "1a: 3\n4c: 12"))
    assert "answered 4c" in review[0]["reason"]


def test_late_work_is_added_a_file_read_again_replaces_and_fresh_forgets(folder):
    grade(folder, hand_in(folder, "001", a1d=""))
    students, _ = grade(folder, hand_in(folder, "002"))
    assert (students["001"]["points"], students["002"]["points"]) == (7.5, 10)
    students, review = grade(folder, hand_in(folder, "001"))
    assert (students["001"]["points"], review) == (10, [])
    students, _ = grade(folder, folder / "in/002.txt", "--fresh")
    assert [student["submitted"] for student in students.values()] == [False, True, False]


def test_two_students_may_use_the_same_file_name_in_separate_runs(folder):
    grade(folder, hand_in(folder, "001", "a/answers.txt"))
    students, _ = grade(folder, hand_in(folder, "002", "b/answers.txt"))
    assert (students["001"]["points"], students["002"]["points"]) == (10, 10)


def test_a_corrected_and_resorted_class_table_replaces_its_rows(folder):
    count = {name: student["problems"][0]["answers"][1]["value"] for name, student in keys(folder).items()}
    grade(folder, write(folder / "t.csv", f"student,1a,1b\n001,,99\n002,,{count['002']}\n"))
    students, review = grade(
        folder, write(folder / "t.csv", f"student,1a,1b\n002,,{count['002']}\n001,,{count['001']}\n")
    )
    assert (students["001"]["points"], students["002"]["points"], review) == (2.5, 2.5, [])


def test_overrides_settle_files_and_marks_and_outlive_a_fresh_run(folder):
    hand_in(folder, "001", a1a="5 or 6", a1c="1")
    write(folder / "in/mine.txt", right_answers(keys(folder)["002"]).replace("student: 002\n", ""))
    assert len(grade(folder, folder / "in")[1]) == 2
    meant = keys(folder)["001"]["problems"][0]["answers"][0]["value"]
    own = f"{{adjust: -1, answers: {{1a: {{answer: {meant}}}, own/splice.stress: {{points: 2, comment: Close.}}}}}}"
    write(folder / "exam/overrides.yaml", f"files: {{in/mine.txt: 002}}\nstudents:\n  001: {own}")
    students, review = grade(folder, folder / "in", "--fresh")
    assert (students["001"]["points"], students["002"]["points"], review) == (8.5, 10, [])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("students: {01: {adjust: 1}}", "no student '01'"),
        ("students: {001: {answers: {own/splice.stres: {points: 1}}}}", "'own/splice.stress'"),
        ("students: {001: {answers: {1a: {points: 9}}}}", "more than this answer's 2.5"),
    ],
)
def test_a_fault_in_the_overrides_is_named(folder, text, said):
    write(folder / "exam/overrides.yaml", text)
    output = run("grade", folder / "exam", status=2).stderr
    assert "overrides.yaml, line 1" in output and said in output


def test_a_regrade_keeps_the_givens_and_lists_what_changed(folder):
    before = keys(folder)
    stress = before["001"]["problems"][0]["answers"][2]["value"]
    grade(folder, hand_in(folder, "001", a1c=f"{stress * 2:.4f}"), hand_in(folder, "002"))
    corrected = SPLICE.replace("formula: force / (count", "formula: 2 * force / (count").replace(
        "[40, 160]", "[50, 90]"
    )
    write(folder / "own/splice.yaml", corrected)
    output = run("regrade", folder / "exam", folder / "exam.yaml", "--no-feedback").output
    assert "001 1c: 0 → 2.5" in output and "002 grade: 10 → 7.5" in output
    assert [s["problems"][0]["given"] for s in keys(folder).values()] == [
        s["problems"][0]["given"] for s in before.values()
    ]


def test_a_regrade_rewrites_the_solutions_and_leaves_what_was_handed_out(tmp_path):
    generated(tmp_path, ids=["001"], options=())
    before = contents(tmp_path / "exam")
    corrected = SPLICE.replace("formula: force / (count", "formula: 2 * force / (count").replace("Splice", "Lap")
    write(tmp_path / "own/splice.yaml", corrected)
    run("regrade", tmp_path / "exam", tmp_path / "exam.yaml", "--no-feedback")
    after = contents(tmp_path / "exam")
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"key.json", "marking-key.pdf", "solutions/001.pdf", "solutions/001.tex"}


def test_a_dropped_answer_lowers_the_maximum(folder):
    grade(folder, hand_in(folder, "001", a1c="1"))
    exam = write(
        folder / "new.yaml", "seed: s\nfolders: [own]\nproblems: [{id: own/splice, answers: {stress: {drop: yes}}}]"
    )
    run("regrade", folder / "exam", exam, "--no-feedback")
    student = grade(folder)[0]["001"]
    assert (student["points"], student["max_points"], student["grade"]) == (7.5, 7.5, 10)


def test_grading_needs_only_the_exam_folder_and_keeps_a_key_that_no_longer_reproduces(folder):
    (folder / "own/splice.yaml").unlink()
    record = folder / "exam/key.json"
    write(record, record.read_text(encoding="utf-8").replace("force / (count", "3 * force / (count"))
    result = run("grade", folder / "exam", hand_in(folder, "001"), "--json", "--no-feedback")
    assert "no longer reproduces" in result.stderr and json.loads(result.stdout)["students"][0]["points"] == 10


def test_numbered_sheets_are_graded_for_whoever_submits(folder):
    run("generate", folder / "exam.yaml", "--variants", 2, "--out", folder / "exam", "--force", "--engine", "none")
    count = keys(folder)["2"]["problems"][0]["answers"][1]["value"]
    students, _ = grade(folder, write(folder / "t.csv", f"student,group,1b\n77,2,{count}\n78,2,99\n"))
    assert {name: student["points"] for name, student in students.items()} == {"77": 2.5, "78": 0}


def test_feedback_shows_what_was_typed_how_it_was_read_and_why(folder):
    capacity = keys(folder)["001"]["problems"][0]["answers"][0]["value"]
    run("grade", folder / "exam", hand_in(folder, "001", a1a=f"{capacity:.4f} N", a1c="<b>"))
    page = (folder / "exam/results/feedback/001.html").read_text(encoding="utf-8")
    assert "The number is right in kN" in page and "&lt;b&gt;" in page and "<math" in page
    assert (folder / "exam/results/feedback/001.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("text", "said"),
    [('{"format": 2}', "newer grader"), ('{"format": 1, "stud', "damaged"), ('{"format": 1}', "damaged")],
)
def test_a_record_that_cannot_be_read_is_refused(folder, text, said):
    write(folder / "exam/key.json", text)
    assert said in run("grade", folder / "exam", status=2).stderr

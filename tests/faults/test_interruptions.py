"""A run that is killed, interrupted, out of space or not alone leaves the earlier state whole."""

import errno
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from grader.files.atomic import locked
from tests.fixed_problems import generated, keys, right_answers, run, write


def visible(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    }


def states_at_each_rename(folder, work, monkeypatch):
    """Copies of the folder as a kill just before each rename would leave it, with no clean-up."""
    copies, rename = [], Path.replace

    def copy_then_rename(source, target):
        copies.append(shutil.copytree(folder, folder.parent / f"killed{len(copies)}"))
        return rename(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", copy_then_rename)
        work()
    return copies


def test_a_forced_generate_killed_at_any_moment_never_mixes_two_exams(tmp_path, monkeypatch):
    home = tmp_path / "home"
    generated(home, ids=["001"], options=())
    old = visible(home / "exam")
    force = {"ids": ["001"], "more": "seed: other", "options": ("--force",)}
    copies = states_at_each_rename(home, lambda: generated(home, **force), monkeypatch)
    new = {name: data for name, data in visible(home / "exam").items() if not name.startswith("replaced")}
    assert len(copies) > 10 and old["key.json"] != new["key.json"]
    for copy in copies:
        run("grade", copy / "exam", "--out", copy / "results", "--no-feedback")
        assert {name: data for name, data in visible(copy / "exam").items() if not name.startswith("replaced")} in (
            old,
            new,
        )


def test_adding_a_student_killed_at_any_moment_is_finished_by_running_again(tmp_path, monkeypatch):
    home = tmp_path / "home"
    generated(home, ids=["001"], options=())
    first = keys(home)
    copies = states_at_each_rename(home, lambda: generated(home, ids=["001", "002"], options=()), monkeypatch)
    for copy in copies:
        assert keys(copy) == first
        generated(copy, ids=["001", "002"], options=())
        assert visible(copy / "exam") == visible(home / "exam")
        assert not list(copy.rglob("*.partial"))


def test_grading_killed_at_any_moment_is_finished_by_running_again(tmp_path, monkeypatch):
    home = tmp_path / "home"
    generated(home)
    first, late = (write(tmp_path / f"{name}.txt", right_answers(keys(home)[name])) for name in ("001", "002"))
    run("grade", home / "exam", first)
    earlier = (home / "exam/results/results.json").read_bytes()
    copies = states_at_each_rename(home, lambda: run("grade", home / "exam", late), monkeypatch)
    for copy in copies:
        assert (copy / "exam/results/results.json").read_bytes() == earlier
        run("grade", copy / "exam", late)
        assert visible(copy / "exam/results").keys() == visible(home / "exam/results").keys()
        assert (copy / "exam/results/results.json").read_bytes() == (home / "exam/results/results.json").read_bytes()


@pytest.mark.parametrize(
    ("error", "said"),
    [(OSError(errno.ENOSPC, "full"), "The disk is full"), (PermissionError(), "open in a spreadsheet")],
)
def test_a_file_that_cannot_be_written_is_named_and_the_old_one_stays(tmp_path, monkeypatch, error, said):
    generated(tmp_path)
    run("grade", tmp_path / "exam", write(tmp_path / "001.txt", "1b: 3"), "--no-feedback")
    before, rename = (tmp_path / "exam/results/grades.csv").read_bytes(), Path.replace

    def refuse(source, target):
        if Path(target).name == "grades.csv":
            raise error
        return rename(source, target)

    monkeypatch.setattr(Path, "replace", refuse)
    output = run("grade", tmp_path / "exam", write(tmp_path / "002.txt", "1b: 3"), status=2).stderr
    assert "grades.csv" in output and said in output
    assert (tmp_path / "exam/results/grades.csv").read_bytes() == before


def command(*arguments, **settings):
    line = [sys.executable, "-m", "grader", *map(str, arguments)]
    return subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **settings)


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on file size")
@pytest.mark.parametrize("limit", [2_000, 40_000])
def test_running_out_of_room_gives_a_message_and_keeps_the_record(tmp_path, limit):
    import resource

    generated(tmp_path, ids=["001"], options=())
    before = visible(tmp_path / "exam")
    roster = write(tmp_path / "class.csv", "id\n001\n002\n003\n")
    process = command(
        *("generate", tmp_path / "exam.yaml", "--roster", roster, "--out", tmp_path / "exam"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    errors = process.communicate()[1]
    assert process.returncode == 2 and "The disk is full" in errors and "Traceback" not in errors
    assert before.items() <= visible(tmp_path / "exam").items()


def test_a_second_run_on_the_same_folder_is_turned_away(tmp_path):
    generated(tmp_path)
    with locked(tmp_path / "exam"):
        process = command("generate", tmp_path / "exam.yaml", "--variants", 2, "--force", "--out", tmp_path / "exam")
        assert "Another run" in process.communicate()[1] and process.returncode == 2


@pytest.mark.skipif(os.name != "posix", reason="sends a signal to a process group")
def test_ctrl_c_stops_all_workers_without_a_traceback(tmp_path):
    generated(tmp_path)
    out = tmp_path / "large"
    process = command(
        *("generate", tmp_path / "exam.yaml", "--variants", 500, "--out", out),
        start_new_session=True,
        env=os.environ | {"GRADER_WORKERS": "2"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not any(out.glob("sheets/*.pdf")):
        time.sleep(0.05)
    os.killpg(process.pid, signal.SIGINT)
    errors = process.communicate()[1]
    assert process.returncode == 130 and "Traceback" not in errors and "Run the same command again" in errors
    assert not (out / "key.json").exists()


def test_no_command_changes_a_submission(tmp_path):
    generated(tmp_path, ids=["001"], options=())
    form = write(tmp_path / "exam/answers/001.txt", right_answers(keys(tmp_path)["001"]))
    typed = form.read_bytes()
    graded = json.loads(run("grade", tmp_path / "exam", form.parent, "--json").stdout)
    generated(tmp_path, ids=["001", "002"], options=())
    run("regrade", tmp_path / "exam", tmp_path / "exam.yaml")
    write(tmp_path / "renamed.csv", "id,name\n001,Sample Renamed 001\n")
    run("generate", tmp_path / "exam.yaml", "--roster", tmp_path / "renamed.csv", "--out", tmp_path / "exam")
    assert graded["students"][0]["points"] == 10 and form.read_bytes() == typed
